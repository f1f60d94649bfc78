"""Automorphisms and their orbits, found by fixing nodes one after another and refining colours."""

from collections import Counter
from typing import Any

from .declaration import Cost, declare
from .view import View

Colouring = list[int]


class _Search:
    def __init__(self, g: View) -> None:
        g.spend_linear(3)
        self.g = g
        # For each node and neighbour, a code for the numbers of arcs that lead each way between them.
        self.rows: list[dict[int, int]] = [{} for _ in range(g.order)]
        self.loops = [0] * g.order
        for u, v in g.edges.tolist():
            if u == v:
                self.loops[u] += 1
            else:
                self.rows[u][v] = self.rows[u].get(v, 0) + 1
                self.rows[v][u] = self.rows[v].get(u, 0) + (g.size + 1 if g.directed else 1)
        self.cost = 2 * g.order + sum(map(len, self.rows)) // 3

    def refine(self, colours: Colouring) -> tuple[Colouring, int]:
        """Split colours by their neighbours' until nothing changes. Equivalent inputs give the same fingerprint."""
        count, n = len(set(colours)), len(colours)
        while True:
            self.g.spend(self.cost)
            marks = [
                (colour, *sorted([colours[v] + (n + 1) * code for v, code in row.items()]))
                for colour, row in zip(colours, self.rows, strict=True)
            ]
            tally = sorted(Counter(marks).items())
            ranks = {mark: rank for rank, (mark, _) in enumerate(tally)}
            colours = [ranks[mark] for mark in marks]
            if len(ranks) == count:
                return colours, hash(tuple(tally))
            count = len(ranks)

    def stable(self) -> tuple[Colouring, int]:
        """The refined colouring in which no node is fixed."""
        ranks = {loops: rank for rank, loops in enumerate(sorted(set(self.loops)))}
        return self.refine([ranks[loops] for loops in self.loops])

    def fix(self, colours: Colouring, node: int) -> tuple[Colouring, int]:
        return self.refine(
            [len(colours) if v == node else colour for v, colour in enumerate(colours)]
        )

    def preserves_edges(self, image: dict[int, int]) -> bool:
        """Whether a permutation, given by the nodes that it moves, is an automorphism."""
        self.g.spend(len(image) + sum(len(self.rows[u]) for u in image) // 4)
        return all(
            self.loops[u] == self.loops[to]
            and {image.get(v, v): code for v, code in self.rows[u].items()} == self.rows[to]
            for u, to in image.items()
        )

    def find(
        self, chain: list[tuple[Colouring, int, int]], level: int, node: int
    ) -> dict[int, int] | None:
        """An automorphism that fixes the chain's nodes before `level`, and takes the one at `level` to `node`."""
        stack = [(level, chain[level][0], node)]
        while stack:
            level, colours, node = stack.pop()
            colours, fingerprint = self.fix(colours, node)
            model, expected, next_fixed = chain[level + 1]
            if fingerprint != expected:
                continue
            if next_fixed >= 0:
                alike = [v for v, colour in enumerate(colours) if colour == model[next_fixed]]
                stack += [
                    (level + 1, colours, v) for v in sorted(alike, key=lambda v: v == next_fixed)
                ]
            elif len(by_colour := {colour: v for v, colour in enumerate(colours)}) == len(colours):
                image = {
                    u: by_colour[colour] for u, colour in enumerate(model) if by_colour[colour] != u
                }
                if self.preserves_edges(image):
                    return image
        return None


def _group(g: View) -> tuple[int, int]:
    """Its order, which is the product of the orbits' sizes along a chain of stabilisers, and its number of orbits."""
    from networkx.utils import UnionFind

    search = _Search(g)
    colours, fingerprint = search.stable()
    chain: list[tuple[Colouring, int, int]] = []
    while True:
        sizes = Counter(colours)
        node = next((v for v, colour in enumerate(colours) if sizes[colour] > 1), -1)
        chain.append((colours, fingerprint, node))
        if node < 0:
            break
        colours, fingerprint = search.fix(colours, node)

    # From the deepest stabiliser up, so that the automorphisms found so far already join most of each orbit.
    orbits: Any = UnionFind()
    total = 1
    for level in reversed(range(len(chain) - 1)):
        colours, _, node = chain[level]
        alike = [v for v, colour in enumerate(colours) if colour == colours[node]]
        for other in alike:
            if orbits[other] != orbits[node]:
                swap = {node: other, other: node}
                image = swap if search.preserves_edges(swap) else search.find(chain, level, other)
                for pair in (image or {}).items():
                    orbits.union(*pair)
        total *= sum(orbits[other] == orbits[node] for other in alike)
    return total, len({orbits[node] for node in range(g.order)})


@declare(
    meaning="The number of permutations of the nodes that keep the arcs and their multiplicities. "
    "Weights and data do not count.",
    cost=Cost.EXPONENTIAL,
)
def automorphisms(g: View) -> int:
    return _group(g)[0]


@declare(
    meaning="The number of classes of nodes that the automorphisms map onto each other; 1 if the "
    "graph is vertex-transitive.",
    cost=Cost.EXPONENTIAL,
)
def node_orbits(g: View) -> int:
    return _group(g)[1]


@declare(
    meaning="The number of colours at which colour refinement (1-WL) settles, from one colour. It "
    "sees the arcs and their multiplicities, but no weights or data.",
    cost=Cost.QUADRATIC,
)
def refinement_classes(g: View) -> int:
    return len(set(_Search(g).stable()[0]))

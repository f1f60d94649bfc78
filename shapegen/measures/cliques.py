"""Cliques, independent sets and colourings. These searches are our own, as they have to count their steps."""

import numpy as np

from .counts import max_degree
from .declaration import Cost, declare
from .structure import bipartite, matching_number
from .view import View, bits


def _largest_clique(g: View, rows: list[int]) -> int:
    """Branch and bound. A clique has at most one node of each colour in a greedy colouring of the candidates."""

    def coloured(candidates: int) -> list[tuple[int, int]]:
        g.spend(1 + candidates.bit_count() * g.mask_cost)
        result: list[tuple[int, int]] = []
        colour = 0
        while candidates:
            colour += 1
            free = candidates
            while free:
                node = (free & -free).bit_length() - 1
                free &= ~(rows[node] | 1 << node)
                candidates ^= 1 << node
                result.append((node, colour))
        return result

    best, everything = 0, (1 << g.order) - 1
    stack = [(coloured(everything), [everything])]
    while stack:
        choices, candidates = stack[-1]
        if not choices or len(stack) - 1 + choices[-1][1] <= best:
            stack.pop()
            continue
        node = choices.pop()[0]
        candidates[0] ^= 1 << node
        best = max(best, len(stack))
        rest = candidates[0] & rows[node]
        stack.append((coloured(rest), [rest]))
    return best


@declare(
    meaning="The number of nodes in a largest clique, ignoring direction, loops and repeats.",
    cost=Cost.EXPONENTIAL,
)
def clique_number(g: View) -> int:
    if bipartite(g):
        return 2 if g.size else min(g.order, 1)
    return _largest_clique(g, g.masks(g.links))


@declare(
    meaning="The number of nodes in a largest set with no two joined, ignoring loops.",
    cost=Cost.EXPONENTIAL,
)
def independence_number(g: View) -> int:
    if bipartite(g):
        return g.order - matching_number(g)  # König's theorem
    everything = (1 << g.order) - 1
    return _largest_clique(
        g, [everything ^ row ^ 1 << node for node, row in enumerate(g.masks(g.links))]
    )


@declare(
    meaning="The number of cliques that lie in no larger one. An isolated node is one.",
    cost=Cost.CUBIC,
)
def maximal_cliques(g: View) -> int:
    """Bron and Kerbosch's search, with a pivot."""
    rows, found = g.masks(g.links), 0
    stack = [((1 << g.order) - 1, 0)] if g.order else []
    while stack:
        candidates, excluded = stack.pop()
        g.spend((1 + (candidates | excluded).bit_count()) * g.mask_cost)
        if not candidates:
            found += not excluded
            continue
        _, pivot = max(
            ((rows[node] & candidates).bit_count(), node) for node in bits(candidates | excluded)
        )
        for node in bits(candidates & ~rows[pivot]):
            stack.append((candidates & rows[node], excluded & rows[node]))
            candidates ^= 1 << node
            excluded |= 1 << node
    return found


@declare(
    meaning="The fewest colours that give joined nodes different colours; none if there is a loop.",
    cost=Cost.EXPONENTIAL,
)
def chromatic_number(g: View) -> int | None:
    if g.loops:
        return None
    colours = clique_number(g)
    if not bipartite(g):
        colours = max(colours, 3)
        while not _can_colour(g, g.neighbours, colours):
            colours += 1
    return colours


@declare(
    meaning="The fewest colours that give edges with an end in common different colours, ignoring "
    "direction; none if there is a loop.",
    cost=Cost.EXPONENTIAL,
)
def chromatic_index(g: View) -> int | None:
    if g.loops:
        return None
    most: int = max_degree(g) or 0
    if bipartite(g):
        return most  # König's theorem
    # The edges of one colour are a matching. By Vizing's theorem, the degree plus the multiplicity is enough.
    colours = max(most, -(-g.size // (int(np.count_nonzero(g.degrees)) // 2)))
    enough = most + int(g.links.max())
    if colours < enough:
        g.spend(g.order + g.size + int(g.degrees @ g.degrees) // 4)
        ends = g.edges.tolist()
        at: list[set[int]] = [set() for _ in range(g.order)]
        for edge, (u, v) in enumerate(ends):
            at[u].add(edge)
            at[v].add(edge)
        touching = [sorted((at[u] | at[v]) - {edge}) for edge, (u, v) in enumerate(ends)]
        while colours < enough and not _can_colour(g, touching, colours):
            colours += 1
    return colours


def _can_colour(g: View, rows: list[list[int]], colours: int) -> bool:
    """Backtracking, always at the node that has the fewest colours left."""
    banned = [0] * len(rows)
    waiting = set(range(len(rows)))
    # For each coloured node: the colours not yet tried, the nodes that its colour was banned from, the colours in use.
    trail: list[tuple[int, int, int, list[int], int]] = []
    in_use = 0
    while waiting:
        g.spend(1 + len(waiting) // 2)
        node = max(waiting, key=lambda v: (banned[v].bit_count(), len(rows[v])))
        # All unused colours are alike, so only the first of them is tried.
        options = ~banned[node] & ((1 << min(colours, in_use + 1)) - 1)
        waiting.remove(node)
        while not options:
            waiting.add(node)
            if not trail:
                return False
            node, colour, options, touched, in_use = trail.pop()
            for other in touched:
                banned[other] ^= colour
        colour = options & -options
        g.spend(len(rows[node]) // 4)
        touched = [other for other in rows[node] if not banned[other] & colour]
        for other in touched:
            banned[other] |= colour
        trail.append((node, colour, options ^ colour, touched, in_use))
        in_use = max(in_use, colour.bit_length())
    return True

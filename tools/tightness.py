"""Measure how tight the deterministic manifests are, by mutation testing of their graphs.

    python tools/tightness.py [SHAPE ...]

One edge of a small graph is dropped, added or moved, and the mutant is caught if an invariant
fails on it. A move that gives an isomorphic graph is not counted. The exit status is 1 if a dropped
or added edge goes unnoticed.
"""

import random
import sys
from collections import Counter
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field

import igraph

import shapegen as sg
from shapegen.measures.view import View
from shapegen.registry.calls import Call
from shapegen.testing.pool.ordinary import swept_specimens
from shapegen.verify.claims import Unchecked, check_claim

KINDS = ("dropped", "added", "moved")
MAX_MUTANTS_OF_A_KIND = 40
RANDOM_CASES_PER_SHAPE = 8


@dataclass
class Score:
    """The numbers of mutants, by their kind."""

    caught: Counter[str] = field(default_factory=Counter)
    missed: Counter[str] = field(default_factory=Counter)

    def describe(self, kind: str) -> str:
        caught = self.caught[kind]
        total = caught + self.missed[kind]
        return f"{caught:,} of {total:,} {kind} ({caught / max(total, 1):.1%})"


def mutated(graph: sg.Graph, drop: int | None = None, add: list[int] | None = None) -> sg.Graph:
    """The graph without the edge at the position `drop`, and with the new edge `add`."""
    edges = graph.edges.tolist()
    if drop is not None:
        del edges[drop]
    if add is not None:
        edges.append(add)

    weights = None
    if graph.weights is not None:
        # A moved edge keeps its weight, and an added one takes that of the first edge, if any.
        weights = graph.weights.tolist()
        weight = weights[0] if weights else 1
        if drop is not None:
            weight = weights.pop(drop)
        if add is not None:
            weights.append(weight)
    return sg.Graph(
        graph.order,
        edges,
        directed=graph.directed,
        multigraph=True,
        weights=weights,
        node_data=graph.node_data,
    )


def all_pairs(graph: sg.Graph) -> list[list[int]]:
    """Every place for an edge, loops included."""
    pairs = []
    for u in range(graph.order):
        first_v = 0 if graph.directed else u
        pairs.extend([u, v] for v in range(first_v, graph.order))
    return pairs


def non_edges(graph: sg.Graph) -> list[list[int]]:
    joined = {(u, v) for u, v in graph.edges.tolist()}
    if not graph.directed:
        joined |= {(v, u) for u, v in joined}
    return [[u, v] for u, v in all_pairs(graph) if u != v and (u, v) not in joined]


def mutants(graph: sg.Graph, rng: random.Random) -> Iterator[tuple[str, sg.Graph]]:
    """A sample of each kind of mutant.

    An added edge may be a loop or a repeat. A move takes an edge to a pair that is not joined.
    """

    def sample_below(count: int) -> list[int]:
        return rng.sample(range(count), min(MAX_MUTANTS_OF_A_KIND, count))

    for edge in sample_below(graph.size):
        yield "dropped", mutated(graph, drop=edge)

    pairs = all_pairs(graph)
    for pair in sample_below(len(pairs)):
        yield "added", mutated(graph, add=pairs[pair])

    targets = non_edges(graph)
    for move in sample_below(graph.size * len(targets)):
        edge, target = divmod(move, len(targets))
        mutant = mutated(graph, drop=edge, add=targets[target])
        if not is_isomorphic(graph, mutant):
            yield "moved", mutant


def is_isomorphic(first: sg.Graph, second: sg.Graph) -> bool:
    def topology(graph: sg.Graph) -> igraph.Graph:
        return igraph.Graph(graph.order, graph.edges.tolist(), graph.directed)

    return bool(topology(first).isomorphic(topology(second)))


def is_caught(call: Call, mutant: sg.Graph) -> bool:
    view = View(mutant)
    for claim in call.shape.claims():
        with suppress(Unchecked):
            if check_claim(claim, call, view):
                return True
    return False


def score_shape(shape: sg.Shape) -> Score:
    rng = random.Random(shape.name)
    score = Score()
    for specimen in swept_specimens(shape, RANDOM_CASES_PER_SHAPE):
        for kind, mutant in mutants(specimen.graph, rng):
            if is_caught(specimen.call, mutant):
                score.caught[kind] += 1
            else:
                score.missed[kind] += 1
    return score


def main() -> int:
    shapes = [sg.shape(name) for name in sys.argv[1:]]
    if not shapes:
        shapes = [shape for shape in sg.shapes() if not shape.seeded]

    total = Score()
    for shape in shapes:
        score = score_shape(shape)
        total.caught += score.caught
        total.missed += score.missed
        imperfect = [score.describe(kind) for kind in KINDS if score.missed[kind]]
        if imperfect:
            print(f"{shape.name}: caught {', '.join(imperfect)}")
    print(f"{len(shapes)} shapes: caught {', '.join(total.describe(kind) for kind in KINDS)}")
    if total.missed["dropped"] or total.missed["added"]:
        return 1
    return 0


if __name__ == "__main__":
    sys.exit(main())

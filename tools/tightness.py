"""Measure how tight the deterministic manifests are: change one edge, and see whether an invariant objects.

    python tools/tightness.py [SHAPE ...]

The exit status is 1 if a dropped or added edge goes unnoticed. A move that gives an isomorphic graph is not counted.
"""

import random
import sys
from collections import Counter
from collections.abc import Iterator
from contextlib import suppress

import igraph

import shapegen as sg
from shapegen.measures.view import View
from shapegen.registry.calls import Call
from shapegen.testing.pool import swept_specimens
from shapegen.verify.claims import Unchecked, check_claim

KINDS = ("dropped", "added", "moved")
TRIES = 40


def changes(graph: sg.Graph, rng: random.Random) -> Iterator[tuple[str, sg.Graph]]:
    """A move takes an edge to a pair that is not joined. An added edge may also be a loop or a repeat."""
    edges, weights = graph.edges.tolist(), None if graph.weights is None else graph.weights.tolist()
    pairs = [
        [u, v] for u in range(graph.order) for v in range(graph.order) if graph.directed or u <= v
    ]
    joined = {tuple(edge if graph.directed else sorted(edge)) for edge in edges}
    free = [[u, v] for u, v in pairs if u != v and (u, v) not in joined]

    def changed(without: int | None, extra: list[list[int]]) -> sg.Graph:
        rows = [row for row in range(graph.size) if row != without]
        kept = (
            None
            if weights is None
            else [weights[row] for row in rows] + [(weights or [1])[without or 0]] * len(extra)
        )
        options = {
            "directed": graph.directed,
            "multigraph": True,
            "weights": kept,
            "node_data": graph.node_data,
        }
        return sg.Graph(graph.order, [edges[row] for row in rows] + extra, **options)

    yield from (
        ("dropped", changed(row, []))
        for row in rng.sample(range(graph.size), min(TRIES, graph.size))
    )
    yield from (
        ("added", changed(None, [pair])) for pair in rng.sample(pairs, min(TRIES, len(pairs)))
    )
    for move in rng.sample(range(graph.size * len(free)), min(TRIES, graph.size * len(free))):
        if not is_isomorphic(graph, moved := changed(move // len(free), [free[move % len(free)]])):
            yield "moved", moved


def is_isomorphic(first: sg.Graph, second: sg.Graph) -> bool:
    one, other = (igraph.Graph(g.order, g.edges.tolist(), g.directed) for g in (first, second))
    return bool(one.isomorphic(other))


def is_caught(call: Call, graph: sg.Graph) -> bool:
    view = View(graph)
    for claim in call.shape.claims():
        with suppress(Unchecked):
            if check_claim(claim, call, view):
                return True
    return False


def tally(shape: sg.Shape) -> Counter[tuple[str, bool]]:
    rng = random.Random(shape.name)
    return Counter(
        (kind, is_caught(specimen.call, graph))
        for specimen in swept_specimens(shape, 8)
        for kind, graph in changes(specimen.graph, rng)
    )


def share(counts: Counter[tuple[str, bool]], kind: str) -> str:
    caught, total = counts[kind, True], counts[kind, True] + counts[kind, False]
    return f"{caught:,} of {total:,} {kind} ({caught / max(total, 1):.1%})"


def main() -> int:
    shapes = list(map(sg.shape, sys.argv[1:])) or [
        shape for shape in sg.shapes() if not shape.seeded
    ]
    total: Counter[tuple[str, bool]] = Counter()
    for shape in shapes:
        total += (counts := tally(shape))
        if missed := [share(counts, kind) for kind in KINDS if counts[kind, False]]:
            print(f"{shape.name}: caught {', '.join(missed)}")
    print(f"{len(shapes)} shapes: caught {', '.join(share(total, kind) for kind in KINDS)}")
    return int(bool(total["dropped", False] or total["added", False]))


if __name__ == "__main__":
    sys.exit(main())

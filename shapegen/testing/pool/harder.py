"""Graphs beyond the reach of exhaustive search: middling weighted ones, and awkward sizes."""

import math
from collections.abc import Iterator
from itertools import combinations, pairwise
from random import Random

from ...graph import Graph
from .small_graphs import literal
from .variations import oriented, shuffled, with_loop_or_repeat
from .weights import any_weigher, weighted

Edges = set[tuple[int, int]]

_LEAST_ORDER = 8
_MOST_ORDER = 200
# Just past these, code tends to change its method or its type of integer.
THRESHOLDS = (32, 64, 100, 128, 256, 1000, 65_536)


def _random_pairs(order: int, count: int, rng: Random) -> Edges:
    edges = set()
    for _ in range(count):
        u, v = sorted(rng.sample(range(order), 2))
        edges.add((u, v))
    return edges


def _sparse(order: int, rng: Random) -> Edges:
    """Often in several components."""
    return _random_pairs(order, rng.randint(order // 2, 2 * order), rng)


def _connected(order: int, rng: Random) -> Edges:
    """A random tree and more edges. A search's heap grows deep, and its keys often fall."""
    tree = {(rng.randrange(node), node) for node in range(1, order)}
    return tree | _random_pairs(order, rng.randint(0, 3 * order), rng)


def _dense(order: int, rng: Random) -> Edges:
    if order > 30:
        return _random_pairs(order, 6 * order, rng)
    chance = rng.choice([0.5, 0.8, 1])
    return {pair for pair in combinations(range(order), 2) if rng.random() < chance}


def _long(order: int, rng: Random) -> Edges:
    """A path with short chords, so that shortest paths have many edges."""
    edges = set(pairwise(range(order)))
    for node in range(order - 4):
        if rng.random() < 0.5:
            edges.add((node, node + rng.randint(2, 4)))
    return edges


def _rows_and_columns(order: int, _rng: Random) -> Edges:
    width = math.isqrt(order)
    across = {(node - 1, node) for node in range(order) if node % width}
    down = {(node - width, node) for node in range(width, order)}
    return across | down


def _two_sided(order: int, rng: Random) -> Edges:
    side = rng.randint(order // 3, order // 2)
    count = rng.randint(order, 3 * order)
    return {(rng.randrange(side), rng.randrange(side, order)) for _ in range(count)}


def _odd_ears(order: int, rng: Random) -> Edges:
    """Odd cycles that hang on one another. A search for a matching meets nested blossoms."""
    edges = {(0, 1), (1, 2), (0, 2)}
    used = 3
    while used < order:
        inner = range(used, min(used + rng.choice([1, 2, 2, 4]), order))
        start, end = rng.choices(range(used), k=2)
        edges |= {(start, inner[0]), *pairwise(inner)}
        if len(inner) > 1:
            edges.add((end, inner[-1]))
        used += len(inner)
    return edges


_STRUCTURES = (
    _sparse,
    _connected,
    _connected,
    _dense,
    _long,
    _rows_and_columns,
    _two_sided,
    _odd_ears,
)


def _directed(graph: Graph, rng: Random) -> Graph:
    """One direction for each edge, and half of the time the opposite arc too for many."""
    arcs = oriented(graph, rng).edges.tolist()
    if rng.random() < 0.5:
        arcs += [[v, u] for u, v in arcs if rng.random() < 0.7]
    return literal(graph.order, arcs, directed=True)


def middling_graph(rng: Random, order: int | None = None) -> Graph:
    """An unweighted graph of 8 to 200 nodes. The logarithm of its order is uniform."""
    if order is None:
        order = round(_LEAST_ORDER * (_MOST_ORDER / _LEAST_ORDER) ** rng.random())
    graph = Graph(order, sorted(rng.choice(_STRUCTURES)(order, rng)))
    if rng.random() < 0.45:
        graph = _directed(graph, rng)
    if rng.random() < 0.15:
        for _ in range(3):
            graph = with_loop_or_repeat(graph, rng)
    return shuffled(graph, rng)


def with_unequal_ways(rng: Random) -> Graph:
    """A small digraph whose arcs are heavy in one direction, and mostly have a light opposite.

    The light arcs form cycles with them, and lead a greedy choice the wrong way.
    """
    order = rng.randint(3, 9)
    edges = sorted(rng.choice([_long, _connected, _sparse])(order, rng))
    heavy = rng.choice([5, 20, 1000])
    backward = [(v, u) for u, v in edges if rng.random() < 0.7]
    weights = [heavy + rng.randrange(2) for _ in edges] + [1 + rng.randrange(2) for _ in backward]
    return shuffled(literal(order, edges + backward, True, weights), rng)


def with_negative_cycle_apart(rng: Random) -> Graph:
    """A digraph with a negative cycle that the other nodes cannot reach.

    Half of the time an arc leads from the cycle to them. Most nodes are safe sources.
    """
    order = rng.randint(1, 8)
    length = rng.randint(1, 3)
    arcs = sorted(_connected(order, rng)) if order > 1 else []
    weights = [rng.randint(0, 9) for _ in arcs]
    for step in range(length):
        arcs.append((order + step, order + (step + 1) % length))
        weights.append(-rng.randint(1, 5))
    if rng.random() < 0.5:
        arcs.append((order, rng.randrange(order)))
        weights.append(rng.randint(1, 9))
    return shuffled(literal(order + length, arcs, True, weights), rng)


def past_threshold(threshold: int, rng: Random) -> Iterator[Graph]:
    """Edgeless and nearly edgeless graphs just past a threshold, and fuller ones if it is low."""
    for directed in (False, True):
        yield Graph(threshold + 1, directed=directed)
        # If a node's number wraps round at the threshold, these edges close a cycle and a loop.
        edges = [(0, 1), (1, threshold + 1), (threshold + 1, threshold), (2, threshold + 2)]
        yield Graph(threshold + 3, edges, directed=directed)
        yield Graph(threshold + 3, edges, directed=directed, weights=[3, 1, 4, 2])
    if threshold < 1000:
        for extra in (0, 1, 1, 2):
            graph = middling_graph(rng, threshold + extra)
            yield graph
            yield weighted(graph, any_weigher(rng), rng)

"""The graphs that are one step simpler than a given one, the biggest steps first."""

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from ...graph import Graph
from .small_graphs import literal
from .specimens import SMALL_ORDER
from .variations import weights_of

# A large graph loses edges only if it has no more than this many.
_FEW_EDGES = 20


class Smaller(NamedTuple):
    """A smaller graph, and each old node's number in it, which is None for one that is gone."""

    graph: Graph
    numbers: Sequence[int | None]


def smaller_graphs(graph: Graph) -> Iterator[Smaller]:
    if graph.order > SMALL_ORDER and graph.size > _FEW_EDGES:
        return
    if graph.order <= SMALL_ORDER:
        for removed in _runs(graph.order):
            yield _without_nodes(graph, removed)
    nodes = range(graph.order)
    for removed in _runs(graph.size):
        rows = [row for row in range(graph.size) if row not in removed]
        yield _part(graph, graph.order, nodes, rows)
    if graph.order <= SMALL_ORDER:
        # Contracting an edge shortens a cycle or a path, which no removal can.
        for row, (u, v) in enumerate(graph.edges.tolist()):
            if u != v:
                yield _contracted(graph, row, min(u, v), max(u, v))
    if graph.multigraph:
        plain = literal(graph.order, graph.edges.tolist(), graph.directed, _weights(graph))
        if not plain.multigraph:
            yield Smaller(plain, nodes)


def _runs(count: int) -> Iterator[range]:
    """Each half of 0..count-1, then each quarter, and so on down to each single number."""
    length = (count + 1) // 2
    while length:
        for start in range(0, count, length):
            yield range(start, min(start + length, count))
        length //= 2


def _without_nodes(graph: Graph, removed: range) -> Smaller:
    numbers: list[int | None] = list(range(removed.start))
    numbers += [None] * len(removed)
    numbers += range(removed.start, graph.order - len(removed))
    is_removed = (removed.start <= graph.edges) & (graph.edges < removed.stop)
    rows = np.flatnonzero(~is_removed.any(axis=1)).tolist()
    return _part(graph, graph.order - len(removed), numbers, rows)


def _contracted(graph: Graph, row: int, low: int, high: int) -> Smaller:
    numbers = [*range(high), low, *range(high, graph.order - 1)]
    rows = [other for other in range(graph.size) if other != row]
    return _part(graph, graph.order - 1, numbers, rows)


def _part(graph: Graph, order: int, numbers: Sequence[int | None], rows: list[int]) -> Smaller:
    pairs = [(numbers[u] or 0, numbers[v] or 0) for u, v in graph.edges[rows].tolist()]
    weights = weights_of(graph, rows)
    if graph.multigraph:  # the fault may lie in a library's class of multigraphs
        part = Graph(order, pairs, directed=graph.directed, multigraph=True, weights=weights)
    else:
        part = literal(order, pairs, graph.directed, weights)
    return Smaller(part, numbers)


def _weights(graph: Graph) -> list[float] | None:
    return weights_of(graph, range(graph.size))


def lighter_graphs(graph: Graph) -> Iterator[Graph]:
    """The same edges with no weights, or with plainer ones."""
    weights = _weights(graph)
    if weights is None or (graph.order > SMALL_ORDER and graph.size > _FEW_EDGES):
        return

    def reweighted(new: Sequence[float] | None) -> Graph:
        directed, multigraph = graph.directed, graph.multigraph
        return Graph(
            graph.order, graph.edges, directed=directed, multigraph=multigraph, weights=new
        )

    yield reweighted(None)
    for plainer in _plainer_weights(weights):
        if _awkwardness(plainer) < _awkwardness(weights):
            yield reweighted(plainer)


def _awkwardness(weights: Sequence[float]) -> tuple[int, int, float]:
    """It falls with each step, so that shrinking ends: reals, then digits, then size."""
    reals = sum(isinstance(weight, float) for weight in weights)
    digits = sum(len(repr(weight)) for weight in weights)
    size = sum(abs(weight - 1) for weight in weights if math.isfinite(weight))
    return reals, digits, size


def _plainer_weights(weights: list[float]) -> Iterator[list[float]]:
    yield [1] * len(weights)
    if all(map(math.isfinite, weights)):
        # Small whole numbers with the same signs and in the same order.
        sizes = sorted({0, *map(abs, weights)})
        yield [int(math.copysign(sizes.index(abs(weight)), weight)) for weight in weights]
    are_whole = all(isinstance(weight, int) for weight in weights)
    if are_whole:
        for bits in (32, 16, 8, 4, 2, 1):
            yield [int(weight) >> bits for weight in weights]
    for row, weight in enumerate(weights):
        for plainer in _plainer_weight(weight):
            yield [*weights[:row], plainer, *weights[row + 1 :]]


def _plainer_weight(weight: float) -> list[float]:
    if isinstance(weight, int):
        halved = int(weight / 2) if abs(weight) < 1000 else weight // 1000
        return [plainer for plainer in dict.fromkeys([1, -1, halved]) if plainer != weight]
    if not math.isfinite(weight):
        return [1.0]
    rounded = dict.fromkeys([1.0, round(weight, 0), round(weight, 1), round(weight, 2)])
    return [plainer for plainer in rounded if plainer != weight]

"""Distances by weight, in whole numbers. A node that is not reached is at `inf`."""

import math
from collections.abc import Collection, Sequence
from heapq import heappop, heappush
from typing import Any

import numpy as np

from ....graph.arrays import Array
from ...pool.specimens import NoMeaning, NotAsked, TooCostly
from .sorted_arcs import NO_NODE, SortedArcs
from .traversals import UNREACHED, depth_first, levels_from
from .work_limit import WorkLimit

# Whole numbers and `inf`, which no one type describes.
Distances = list[Any]

_BELLMAN_FORD_STEPS = 3_000_000
_BELLMAN_FORD_STEPS_EACH = 4
_ALL_PAIRS_STEPS = 10_000_000
_MOST_FOR_FLOYD_WARSHALL = 500
# Rounding is taken to move each weight by no more than the largest one, divided by this.
ROUNDING_RATIO = 10**10


def distances_from(arcs: SortedArcs, sources: Collection[int]) -> Distances:
    """From the nearest source. Raises NoMeaning if a source reaches a negative cycle."""
    if not arcs.by_weight:
        levels = levels_from(arcs, sources)
        return [math.inf if level == UNREACHED else level for level in levels]
    if not arcs.has_negative_weight:
        return dijkstra(arcs, sources)
    distances = _unless_negative_cycle(arcs, sources)
    if distances is None:
        raise NoMeaning
    return distances


def has_negative_cycle(arcs: SortedArcs) -> bool:
    if not arcs.has_negative_weight:
        return False
    if not arcs.graph.directed:
        return True  # along a negative edge and back
    return _unless_negative_cycle(arcs, range(arcs.order)) is None


def in_own_units(arcs: SortedArcs, distances: Distances) -> Distances:
    """Whole distances in the units of the graph's weights."""
    if not arcs.by_weight or arcs.weights.denominator is None:
        return distances
    amount = arcs.weights.amount
    return [distance if distance == math.inf else amount(distance) for distance in distances]


def dijkstra(arcs: SortedArcs, sources: Collection[int]) -> Distances:
    """Dijkstra's algorithm: the nearest node that is not yet final can get no nearer.

    A heap entry is distance * order + node, since one number compares faster than a pair.
    """
    order = arcs.order
    starts = arcs.starts
    head_of = arcs.head_of
    weights = arcs.weights.values
    # In an undirected graph, the one arc out of a leaf only leads back.
    useless_arcs = 0 if arcs.graph.directed else 1
    leads_on = (np.diff(starts) > useless_arcs).tobytes()
    distances: Distances = [math.inf] * order
    heap = sorted(sources)
    for source in heap:
        distances[source] = 0
    while heap:
        distance, node = divmod(heappop(heap), order)
        if distance > distances[node]:
            continue
        for arc in range(starts[node], starts[node + 1]):
            head = head_of[arc]
            through_node = distance + weights[arc]
            if through_node < distances[head]:
                distances[head] = through_node
                if leads_on[head]:
                    heappush(heap, through_node * order + head)
    return distances


def _unless_negative_cycle(arcs: SortedArcs, sources: Collection[int]) -> Distances | None:
    """Raises NotAsked if a cycle is so near to 0 that floating point could give it either sign."""
    weights = arcs.weights.values
    distances = _bellman_ford(arcs, weights, sources)
    if arcs.sums_can_round:
        nudge = max(map(abs, weights))
        if distances is not None:
            nudge = -nudge
        nudged = [weight * ROUNDING_RATIO + nudge if weight else 0 for weight in weights]
        if (_bellman_ford(arcs, nudged, sources) is None) != (distances is None):
            raise NotAsked("rounding would decide whether a cycle is negative")
    return distances


def _bellman_ford(
    arcs: SortedArcs, weights: Sequence[int], sources: Collection[int]
) -> Distances | None:
    """The Bellman-Ford algorithm: relax arcs until none improves. None for a negative cycle.

    Each pass goes in reverse postorder, so a DAG needs only one. A cycle among the parents is
    always negative, and a negative cycle leads to one sooner or later.
    """
    limit = WorkLimit(_BELLMAN_FORD_STEPS + _BELLMAN_FORD_STEPS_EACH * (arcs.order + len(arcs)))
    head_of = arcs.head_of
    reached = depth_first(arcs, sources).postorder[::-1]
    distances: Distances = [math.inf] * arcs.order
    parents = [NO_NODE] * arcs.order
    improved = set(sources)
    for source in improved:
        distances[source] = 0
    while improved:
        steps = arcs.order
        for node in reached:
            if node not in improved:
                continue
            improved.remove(node)
            for arc in arcs.out_of(node):
                steps += 1
                head = head_of[arc]
                if distances[node] + weights[arc] < distances[head]:
                    distances[head] = distances[node] + weights[arc]
                    parents[head] = node
                    improved.add(head)
        if _has_cycle(parents, improved):
            return None
        limit.spend(steps)
    return distances


def _has_cycle(parents: list[int], starts: Collection[int]) -> bool:
    """Whether following the parents from one of `starts` leads round a cycle."""
    reached_from: dict[int, int] = {}
    for start in starts:
        node = start
        while node != NO_NODE and node not in reached_from:
            reached_from[node] = start
            node = parents[node]
            if reached_from.get(node) == start:
                return True
    return False


def all_distances(arcs: SortedArcs) -> list[Distances]:
    """A row for each source. Raises NoMeaning if there is a negative cycle."""
    if has_negative_cycle(arcs):
        raise NoMeaning
    if arcs.order <= _MOST_FOR_FLOYD_WARSHALL:
        longest_possible = arcs.order * max(map(abs, arcs.weights.values), default=0)
        if longest_possible < 2**52:
            return _floyd_warshall(arcs, longest_possible)
    steps = arcs.order * (arcs.order + len(arcs))
    if arcs.has_negative_weight:
        steps *= 10  # for the passes of Bellman-Ford
    if steps > _ALL_PAIRS_STEPS:
        raise TooCostly
    return [distances_from(arcs, [source]) for source in range(arcs.order)]


def _floyd_warshall(arcs: SortedArcs, longest_possible: int) -> list[Distances]:
    """The Floyd-Warshall algorithm: allow one more node in the middle of paths at each step.

    It runs on reals, which have an infinity, and only where they hold every sum exactly.
    """
    precision = np.float32 if longest_possible < 2**23 else np.float64
    matrix: Array = np.full((arcs.order, arcs.order), np.inf, precision)
    np.fill_diagonal(matrix, 0)
    np.minimum.at(matrix, (arcs.tails, arcs.heads), np.array(arcs.weights.values, precision))
    for middle in range(arcs.order):
        np.minimum(matrix, matrix[:, middle, None] + matrix[middle], out=matrix)
    is_unreached = np.isinf(matrix)
    wholes = np.where(is_unreached, 0, matrix).astype(np.int64).astype(object)
    wholes[is_unreached] = math.inf
    rows: list[Distances] = wholes.tolist()
    return rows

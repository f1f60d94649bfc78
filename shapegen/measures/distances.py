"""Measures of distance, in edges and along the arcs."""

import math
from typing import NamedTuple

import numpy as np

from ..graph.arrays import Array
from ..parallel import spans
from .connectivity import acyclic, connected, strong_components
from .counts import parallel_edges
from .declaration import Cost, declare
from .sharing import shared
from .view import View

_DISTANCES_PER_BATCH = 1 << 20


class Distances(NamedTuple):
    """For each node, the greatest of its distances to all nodes, and their sum."""

    farthest: Array
    totals: Array


@shared
def all_distances(view: View) -> Distances:
    """A search from each node. The matrix of distances is held a batch of rows at a time."""
    from scipy.sparse.csgraph import dijkstra

    n = view.order
    view.spend(n * (n + view.arcs.nnz // 4) // 50)
    found = Distances(np.empty(n), np.empty(n))
    for span in spans(n, 1 + _DISTANCES_PER_BATCH // n):
        batch = dijkstra(view.arcs, unweighted=True, indices=np.arange(span.start, span.stop))
        found.farthest[span] = batch.max(axis=1)
        found.totals[span] = batch.sum(axis=1)
    return found


def int_or_inf(distance: float) -> int | float:
    return int(distance) if distance < math.inf else math.inf


@declare(
    meaning="The greatest distance between two nodes, counted in edges. Paths follow edge "
    "directions. It is inf if some node cannot reach another.",
    cost=Cost.QUADRATIC,
)
def diameter(view: View) -> int | float | None:
    if not view.order:
        return None
    if strong_components(view) != 1:
        return math.inf
    return int(all_distances(view).farthest.max())


@declare(
    meaning="The minimum eccentricity, where a node's eccentricity is its distance to the "
    "farthest node. It is inf if no node can reach all the others.",
    cost=Cost.QUADRATIC,
)
def radius(view: View) -> int | float | None:
    if not view.order:
        return None
    if not connected(view):
        return math.inf
    return int_or_inf(all_distances(view).farthest.min())


@declare(
    meaning="The sum of the distances between all pairs of nodes (ordered pairs in a digraph). It "
    "is inf if some node cannot reach another.",
    cost=Cost.QUADRATIC,
)
def wiener_index(view: View) -> int | float:
    if not view.order:
        return 0
    if strong_components(view) != 1:
        return math.inf
    total = sum(map(int, all_distances(view).totals.tolist()))
    return total if view.directed else total // 2


@declare(
    meaning="The length of a shortest cycle, or inf if there is no cycle. Cycles follow edge "
    "directions. A loop has length 1, and two parallel undirected edges have length 2.",
    cost=Cost.QUADRATIC,
)
def girth(view: View) -> int | float:
    """A breadth-first search from each node in turn.

    Once the cycles through a node are known it is removed, and so is each node that is then a dead
    end. That keeps a long cycle from taking quadratic time.
    """
    if view.loops:
        return 1
    if acyclic(view):
        return math.inf
    if not view.directed and parallel_edges(view):
        return 2

    view.spend_linear(1)
    successors = [set(row) for row in view.successors]
    if view.directed:
        neighbours = [set(row) for row in view.neighbours]
        shortest_possible = 2
        dead_end_degree = 0
    else:
        neighbours = successors
        shortest_possible = 3
        dead_end_degree = 1

    best: int | float = math.inf
    for start in range(view.order):
        if best <= shortest_possible:
            break
        if successors[start]:
            best = _shortest_cycle(view, successors, start, best)
            _remove_with_dead_ends(start, successors, neighbours, dead_end_degree)
    return best


def _shortest_cycle(
    view: View, successors: list[set[int]], start: int, best: int | float
) -> int | float:
    """`best`, or the length of a shorter cycle that a breadth-first search from `start` meets."""
    # An undirected cycle goes down the search tree and up again, so each level adds two edges.
    edges_per_level = 1 if view.directed else 2
    length = 1  # of a cycle that an edge from this level closes, back to the start or within it
    level = {start}
    seen = {start}
    while level and length < best:
        rows = [successors[u] for u in level]
        view.spend(sum([1 + len(row) // 4 for row in rows]))
        closing = {start} if view.directed else level
        if not all(map(closing.isdisjoint, rows)):
            return length
        if length + 1 == best:
            break
        onward = [v for row in rows for v in row if v not in seen]
        level = set(onward)
        if not view.directed and len(level) < len(onward):  # two edges meet in the next level
            return length + 1
        seen |= level
        length += edges_per_level
    return best


def _remove_with_dead_ends(
    start: int, successors: list[set[int]], neighbours: list[set[int]], dead_end_degree: int
) -> None:
    """Remove a node, and then each node that is left with only `dead_end_degree` successors."""
    to_remove = [start]
    while to_remove:
        node = to_remove.pop()
        for other in neighbours[node]:
            if node in successors[other]:
                successors[other].discard(node)
                if len(successors[other]) == dead_end_degree:
                    to_remove.append(other)
        successors[node].clear()

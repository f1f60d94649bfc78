"""Measures of distance, in edges and along the arcs."""

import math
from collections.abc import Iterator

import numpy as np

from ..graph.arrays import Array
from ..parallel import spans
from .connectivity import acyclic, connected, strong_components
from .counts import parallel_edges
from .declaration import Cost, declare
from .view import View


def _distance_rows(g: View) -> Iterator[Array]:
    """The matrix of all distances, a few rows at a time."""
    from scipy.sparse.csgraph import dijkstra

    g.spend(g.order * (g.order + g.arcs.nnz // 4) // 50)
    for span in spans(g.order, 1 + (1 << 20) // g.order):
        yield dijkstra(g.arcs, unweighted=True, indices=np.arange(span.start, span.stop))


def _whole(distance: float) -> int | float:
    return int(distance) if distance < math.inf else math.inf


@declare(
    meaning="The greatest distance along the arcs, in edges; inf if some node cannot reach "
    "another.",
    cost=Cost.QUADRATIC,
)
def diameter(g: View) -> int | float | None:
    if not g.order:
        return None
    return (
        _whole(max(rows.max() for rows in _distance_rows(g)))
        if strong_components(g) == 1
        else math.inf
    )


@declare(
    meaning="The least, over the nodes, of the distance to the farthest node; inf if no node "
    "reaches all.",
    cost=Cost.QUADRATIC,
)
def radius(g: View) -> int | float | None:
    if not g.order:
        return None
    return (
        _whole(min(rows.max(axis=1).min() for rows in _distance_rows(g)))
        if connected(g)
        else math.inf
    )


@declare(
    meaning="The sum of the distances over all pairs (ordered pairs on a digraph); inf if some "
    "node cannot reach another.",
    cost=Cost.QUADRATIC,
)
def wiener_index(g: View) -> int | float:
    if strong_components(g) != 1:
        return math.inf if g.order else 0
    total = sum(int(rows.sum()) for rows in _distance_rows(g))
    return total if g.directed else total // 2


@declare(
    meaning="The length of a shortest cycle along the arcs; 1 with a loop, 2 with parallel "
    "undirected edges, inf without a cycle.",
    cost=Cost.QUADRATIC,
)
def girth(g: View) -> int | float:
    if g.loops:
        return 1
    if acyclic(g):
        return math.inf
    if not g.directed and parallel_edges(g):
        return 2
    g.spend_linear(1)
    # Once the cycles through a node are known it can go, and so can each node that is then left on no cycle.
    rows = [set(row) for row in g.successors]
    back = [set(row) for row in g.neighbours] if g.directed else rows
    best: int | float = math.inf
    for start in range(g.order):
        if rows[start] and best > (2 if g.directed else 3):
            best = _shortest_cycle(g, rows, start, best)
            doomed = [start]
            while doomed:
                node = doomed.pop()
                for other in back[node]:
                    if node in rows[other]:
                        rows[other].discard(node)
                        doomed += [other] if len(rows[other]) == (0 if g.directed else 1) else []
                rows[node].clear()
    return best


def _shortest_cycle(g: View, rows: list[set[int]], start: int, best: int | float) -> int | float:
    """`best`, or the length of a shorter cycle that a search from `start` meets."""
    depth, level = {start: 0}, [start]
    while level and (1 if g.directed else 2) * depth[level[0]] + 1 < best:
        following = []
        for u in level:
            g.spend(1 + len(rows[u]) // 4)
            for v in rows[u]:
                if v not in depth:
                    depth[v] = depth[u] + 1
                    following.append(v)
                elif v == start if g.directed else depth[v] >= depth[u]:
                    best = min(best, depth[u] + depth[v] + 1)
        level = following
    return best

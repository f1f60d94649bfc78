"""Triangles and core numbers, in time that suits a million edges."""

import numpy as np

from ....graph.arrays import Array
from ...pool.specimens import TooCostly
from .counting_rules import Arcs

_MOST_WEDGES = 20_000_000


def triangles(arcs: Arcs) -> Array:
    """The corners of each triangle of a simple undirected graph, by the forward algorithm.

    Each edge is directed towards its end of higher degree, so that few arcs leave any node. A
    triangle is then two arcs with one tail, whose heads are joined.
    """
    order = arcs.order
    by_degree = np.argsort(arcs.out_degrees())
    ranks = np.argsort(by_degree)
    tails = ranks[arcs.tails]
    heads = ranks[arcs.heads]
    keys = np.sort((tails * order + heads)[tails < heads])
    tails, heads = np.divmod(keys, order)
    leaving = np.bincount(tails)
    if (leaving * (leaving - 1) // 2).sum() > _MOST_WEDGES:
        raise TooCostly

    found = [np.empty((0, 3), np.int64)]
    ends = np.cumsum(leaving)[tails]
    firsts = np.arange(len(keys))
    for gap in range(1, leaving.max(initial=0)):
        firsts = firsts[firsts + gap < ends[firsts]]
        closing = heads[firsts] * order + heads[firsts + gap]
        places = np.searchsorted(keys, closing).clip(max=len(keys) - 1)
        closed = firsts[keys[places] == closing]
        found.append(np.column_stack([tails[closed], heads[closed], heads[closed + gap]]))
    corners: Array = by_degree[np.concatenate(found)]
    return corners


def core_numbers(arcs: Arcs) -> list[int]:
    """Batagelj and Zaversnik's peeling: always remove a node of the least remaining degree.

    Each edge has to be there as two opposite arcs. A degree never falls below the level that is
    being peeled, so it ends as the core number.
    """
    neighbours = arcs.heads[np.argsort(arcs.tails)].tolist()
    degrees: list[int] = arcs.out_degrees().tolist()
    starts = [0, *np.cumsum(degrees).tolist()]
    buckets: dict[int, list[int]] = {}
    for node, degree in enumerate(degrees):
        buckets.setdefault(degree, []).append(node)
    for level in range(max(degrees, default=0) + 1):
        for node in buckets.get(level, ()):  # which grows meanwhile
            if degrees[node] != level:  # it has moved to a lower bucket since
                continue
            for other in neighbours[starts[node] : starts[node + 1]]:
                if degrees[other] > level:
                    degrees[other] -= 1
                    buckets.setdefault(degrees[other], []).append(other)
    return degrees

"""The maximum cut, by variable elimination."""

import heapq
from typing import NamedTuple

import numpy as np

from ..graph.arrays import Array, require_room
from .declaration import Cost, declare
from .structure import bipartite
from .view import View

_ENTRIES_PER_STEP = 100


class _Table(NamedTuple):
    """The most edges cut among nodes that are gone, for each choice of sides for some others."""

    # In ascending order. Each has an axis of length 2.
    nodes: list[int]
    edges_cut: Array


@declare(
    meaning="The maximum number of edges between a set of nodes and the other nodes, ignoring "
    "direction and weights. Each parallel edge counts.",
    cost=Cost.EXPONENTIAL,
)
def max_cut(view: View) -> int:
    """Bucket elimination: put each node on its best side, for all sides of its neighbours.

    The time is exponential only in the width of the order, and is known before any table is made.
    """
    if view.size == view.loops or bipartite(view):
        return view.size - view.loops
    order = _min_degree_order(view)
    place = {node: index for index, node in enumerate(order)}

    # A table waits in the bucket of the first of its nodes, which go by their places from here on.
    buckets: list[list[_Table]] = [[] for _ in order]
    links = view.links.tocoo()
    for u, v, count in zip(*links.coords, links.data, strict=True):
        if place[u] < place[v]:
            table = _Table([place[u], place[v]], np.array([[0, count], [count, 0]], np.int64))
            buckets[place[u]].append(table)

    total = 0
    for bucket in buckets:
        if not bucket:
            continue
        table = _without_first_node(bucket)
        bucket.clear()
        if table.nodes:
            buckets[table.nodes[0]].append(table)
        else:
            total += int(table.edges_cut)
    return total


def _min_degree_order(view: View) -> list[int]:
    """An elimination order that takes a node of least degree each time. It pays for the tables."""
    view.spend_linear(12)
    neighbours = {node: set(row) for node, row in enumerate(view.neighbours)}
    heap = sorted((len(row), node) for node, row in neighbours.items())
    order = []
    widest = 0
    while heap:
        degree, node = heapq.heappop(heap)
        if node not in neighbours or len(neighbours[node]) != degree:
            continue
        view.spend(degree + (degree + 2) * 2**degree // _ENTRIES_PER_STEP)
        widest = max(widest, degree)
        order.append(node)
        around = neighbours.pop(node)
        for other in around:
            neighbours[other] |= around
            neighbours[other] -= {node, other}
            heapq.heappush(heap, (len(neighbours[other]), other))
    require_room(view.order, view.size, per_node=32 * 2**widest // view.order)
    return order


def _without_first_node(tables: list[_Table]) -> _Table:
    """Add up tables that begin with the same node, and take the better side for it."""
    nodes = sorted({node for table in tables for node in table.nodes})
    total = np.zeros([1] * len(nodes), np.int64)
    # The small tables go first, so that the sum grows to its full size late.
    for table in sorted(tables, key=lambda table: len(table.nodes)):
        shape = [2 if node in table.nodes else 1 for node in nodes]
        total = total + table.edges_cut.reshape(shape)
    return _Table(nodes[1:], total.max(axis=0))

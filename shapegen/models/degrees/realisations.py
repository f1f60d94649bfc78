"""Graphs with given degrees, made by the greedy rules of Havel and Hakimi, Ryser, and Kleitman and Wang."""

from array import array
from heapq import heapify, heappop, heappush

import numpy as np

from ...errors import KnobError
from ...graph.arrays import require_room
from ...graph.core import Graph, adopt

# Each node waits in a Python list or heap.
_BYTES_PER_NODE = 200


def _room_for_ends(order: int, size: int) -> "array[int]":
    require_room(order, size, extra_per_edge=24, per_node=_BYTES_PER_NODE)
    return array("q")


def _graph(order: int, ends: "array[int]", directed: bool = False) -> Graph:
    return adopt(order, np.array(ends).reshape(-1, 2), directed)


def havel_hakimi(degrees: list[int]) -> Graph:
    """The degrees must be graphical. A step looks at no more stacks than it makes edges, so the time is linear."""
    ends = _room_for_ends(len(degrees), sum(degrees) // 2)
    lacking: list[list[int]] = [[] for _ in range(max(degrees, default=0) + 1)]
    for node, degree in enumerate(degrees):
        lacking[degree].append(node)
    for most in range(len(lacking) - 1, 0, -1):
        while lacking[most]:
            hub, lack = lacking[most].pop(), most
            partners: list[tuple[int, int]] = []
            while len(partners) < most:
                if lacking[lack]:
                    partners.append((lacking[lack].pop(), lack))
                else:
                    lack -= 1
            for partner, lack in partners:
                ends.extend((hub, partner))
                lacking[lack - 1].append(partner)
    return _graph(len(degrees), ends)


def bipartite(left: list[int], right: list[int]) -> Graph:
    """The degrees must be those of some bipartite graph."""
    order = len(left) + len(right)
    ends = _room_for_ends(order, sum(left))
    # The least key belongs to the node that lacks most, and of those to the highest.
    heap = [-(degree * order + node) for node, degree in enumerate(right, len(left))]
    heapify(heap)
    for degree, hub in sorted(zip(left, range(len(left)), strict=True), reverse=True):
        for key in [heappop(heap) for _ in range(degree)]:
            ends.extend((hub, -key % order))
            heappush(heap, key + order)
    return _graph(order, ends)


def directed(out_degrees: list[int], in_degrees: list[int]) -> Graph:
    """The lists must agree in length and sum, with each degree below the order."""
    order = len(out_degrees)
    ends = _room_for_ends(order, sum(out_degrees))
    # A key spells (arcs to send, arcs to receive, order - 1 - node) in base order, negated so that the most come first.
    arc = order * order
    keys = [
        -(out_degrees[node] * arc + in_degrees[node] * order + order - 1 - node)
        for node in range(order)
    ]
    waiting = sorted(key for key, degree in zip(keys, in_degrees, strict=True) if degree)
    served = sorted(key for key, degree in zip(keys, in_degrees, strict=True) if not degree)
    while waiting:
        key = heappop(waiting)
        head, taken = (key - 1) % order, []
        for _ in range(in_degrees[head]):
            heap = served if not waiting or (served and served[0] < waiting[0]) else waiting
            if heap[0] > -arc:
                raise KnobError("not-graphical", "no simple digraph has these degrees")
            taken.append((heap, heappop(heap)))
        for heap, tail in taken:
            ends.extend(((tail - 1) % order, head))
            heappush(heap, tail + arc)
        heappush(served, key + in_degrees[head] * order)
    return _graph(order, ends, directed=True)

"""Graphs with given degrees, by the greedy rules of Havel and Hakimi, Ryser, and Kleitman and Wang.

A node lacks the edges that its degree calls for and that it has not got yet. Each rule gives one
node all that it lacks, from the nodes that lack most, and succeeds whenever any graph has the
degrees. Nothing here is random.
"""

from array import array
from heapq import heapify, heappop, heappush

import numpy as np

from ...errors import KnobError
from ...graph.arrays import require_room
from ...graph.core import Graph, adopt

# Each node waits in a Python list or heap.
_BYTES_PER_NODE = 200


def havel_hakimi(degrees: list[int]) -> Graph:
    """The Havel-Hakimi algorithm, for degrees that must be graphical.

    The node that lacks most edges is joined to those that lack most after it. The nodes wait in a
    stack for each number of edges lacking. A step looks at no more stacks than it makes edges, so
    the time is linear.
    """
    ends = _new_ends(len(degrees), sum(degrees) // 2)
    max_degree = max(degrees, default=0)
    nodes_lacking: list[list[int]] = [[] for _ in range(max_degree + 1)]
    for node, degree in enumerate(degrees):
        nodes_lacking[degree].append(node)

    for most in range(max_degree, 0, -1):
        while nodes_lacking[most]:
            hub = nodes_lacking[most].pop()
            # All partners leave their stacks before any returns, so that none is taken twice.
            partners: list[tuple[int, int]] = []
            lack = most
            while len(partners) < most:
                if nodes_lacking[lack]:
                    partners.append((nodes_lacking[lack].pop(), lack))
                else:
                    lack -= 1
            for partner, lack in partners:
                ends.extend((hub, partner))
                nodes_lacking[lack - 1].append(partner)
    return _graph_of_ends(len(degrees), ends)


def bipartite(left: list[int], right: list[int]) -> Graph:
    """Ryser's algorithm, for degrees that must be those of some bipartite graph.

    In descending order of degree, each left node is joined to the right nodes that lack most.
    """
    order = len(left) + len(right)
    ends = _new_ends(order, sum(left))
    # A right node's key is -(lack * order + node). So the least key is that of the node that lacks
    # most, and of several such the highest.
    heap = [-(degree * order + node) for node, degree in enumerate(right, start=len(left))]
    heapify(heap)
    hubs = sorted(zip(left, range(len(left)), strict=True), reverse=True)
    for degree, hub in hubs:
        partner_keys = [heappop(heap) for _ in range(degree)]
        for key in partner_keys:
            partner = -key % order
            ends.extend((hub, partner))
            heappush(heap, key + order)  # it lacks one edge less
    return _graph_of_ends(order, ends)


def directed(out_degrees: list[int], in_degrees: list[int]) -> Graph:
    """The Kleitman-Wang algorithm, for lists of equal length and sum, with degrees below the order.

    Nodes rank by the arcs that they have still to send, then by those still to receive, and then
    the lowest first. The first node with arcs to receive takes them all, one from each of the other
    nodes that rank first.
    """
    order = len(out_degrees)
    ends = _new_ends(order, sum(out_degrees))

    # A node's key has the digits (arcs to send, arcs to receive, order - 1 - node) in base `order`.
    # It is negated, so that the first in rank is the least, and (key - 1) % order is the node.
    one_to_send = order * order
    one_to_receive = order
    waiting = []  # a heap of the nodes that have arcs to receive
    served = []  # a heap of the others
    for node, in_degree in enumerate(in_degrees):
        key = -(out_degrees[node] * one_to_send + in_degree * one_to_receive + order - 1 - node)
        if in_degree:
            waiting.append(key)
        else:
            served.append(key)
    waiting.sort()
    served.sort()

    while waiting:
        head_key = heappop(waiting)
        head = (head_key - 1) % order
        # All tails leave their heaps before any returns, so that none is taken twice.
        taken = []
        for _ in range(in_degrees[head]):
            if not waiting or (served and served[0] < waiting[0]):
                heap = served
            else:
                heap = waiting
            if heap[0] > -one_to_send:  # even the first in rank has nothing left to send
                raise KnobError("not-graphical", "no simple digraph has these degrees")
            taken.append((heap, heappop(heap)))
        for heap, tail_key in taken:
            tail = (tail_key - 1) % order
            ends.extend((tail, head))
            heappush(heap, tail_key + one_to_send)
        heappush(served, head_key + in_degrees[head] * one_to_receive)
    return _graph_of_ends(order, ends, directed=True)


def _new_ends(order: int, size: int) -> "array[int]":
    """An empty list for the two ends of each edge in turn, or a refusal if they cannot fit."""
    require_room(order, size, extra_per_edge=24, per_node=_BYTES_PER_NODE)
    return array("q")


def _graph_of_ends(order: int, ends: "array[int]", directed: bool = False) -> Graph:
    return adopt(order, np.array(ends).reshape(-1, 2), directed)

"""The searches behind the measures of long paths and cycles. All follow the arcs.

Sets of nodes are masks. `out[v]` holds the heads of the arcs from v, and `into[v]` the tails of the
arcs to it. For an undirected graph, `out` and `into` are the same list.
"""

from collections import Counter
from itertools import chain

import numpy as np

from .view import View, bits


def arc_masks(view: View) -> tuple[list[int], list[int]]:
    """The lists `out` and `into`."""
    out = view.masks(view.arcs)
    if not view.directed:
        return out, out
    return out, view.masks(view.arcs.T.tocsr())


def topological_order(view: View) -> list[int]:
    """Kahn's algorithm: take a node once all of its predecessors are taken. Loops are ignored."""
    view.spend_linear(1)
    waiting_for: Counter[int] = Counter(chain.from_iterable(view.successors))
    taken = [v for v in range(view.order) if not waiting_for[v]]
    for u in taken:
        for v in view.successors[u]:
            waiting_for[v] -= 1
            if not waiting_for[v]:
                taken.append(v)
    return taken


def longest_path_in_dag(view: View) -> int:
    """Dynamic programming along a topological order."""
    depth = [0] * view.order
    for u in topological_order(view):
        for v in view.successors[u]:
            depth[v] = max(depth[v], depth[u] + 1)
    return max(depth)


def longest_path_in_forest(view: View) -> int:
    """Two sweeps: a longest path of a tree begins at the node farthest from any given one."""
    from scipy.sparse.csgraph import dijkstra

    # All trees are searched at once, each from one node.
    _, roots = np.unique(view.component_labels, return_index=True)
    depths = dijkstra(view.links, unweighted=True, indices=roots, min_only=True)
    deepest_first = np.argsort(-depths, kind="stable")
    _, first_of_each_tree = np.unique(view.component_labels[deepest_first], return_index=True)
    ends = deepest_first[first_of_each_tree]
    return int(dijkstra(view.links, unweighted=True, indices=ends, min_only=True).max())


def longest_path_by_search(view: View) -> int:
    """Branch and bound, for a graph that is known to have no Hamiltonian path.

    A path can grow by no more than the unvisited nodes that its end still reaches.
    """
    out = view.masks(view.arcs)
    everything = view.full_mask
    longest_possible = view.order - 2
    best = 0
    stack = [(node, everything ^ (1 << node), 0) for node in range(view.order)]
    seen = set()
    while stack and best < longest_possible:
        end, unvisited, length = stack.pop()
        best = max(best, length)
        view.spend((1 + unvisited.bit_count()) * view.mask_cost)
        unvisited = reachable(out, end, unvisited)
        state = (end, unvisited, length)
        if length + unvisited.bit_count() > best and state not in seen:
            seen.add(state)
            for node in bits(out[end] & unvisited):
                stack.append((node, unvisited ^ (1 << node), length + 1))
    return best


def reachable(out: list[int], start: int, allowed: int) -> int:
    """The allowed nodes that a path from `start` reaches through allowed nodes."""
    reached = 0
    frontier = out[start] & allowed
    while frontier:
        reached |= frontier
        adjacent = 0
        while frontier:  # `bits`, written out, as the searches spend most of their time here
            node = frontier.bit_length() - 1
            adjacent |= out[node]
            frontier ^= 1 << node
        frontier = adjacent & allowed & ~reached
    return reached


def has_cycle_through(
    view: View, out: list[int], into: list[int], nodes: int, start: int | None = None
) -> bool:
    """Whether one cycle passes through just these nodes, of which there are at least three.

    A depth-first search grows a path from `start`, by default a node of least out-degree. It gives
    up on a path that cannot reach all unvisited nodes, or cannot get back from any of them.
    """
    if start is None:
        start = min(bits(nodes), key=lambda v: (out[v] & nodes).bit_count())
    stack = [(start, nodes ^ (1 << start))]
    seen = set()
    while stack:
        state = stack.pop()
        end, unvisited = state
        if not unvisited:
            if out[end] & (1 << start):
                return True
            continue
        view.spend((1 + unvisited.bit_count()) * view.mask_cost)
        if state in seen or not (into[start] & unvisited):
            continue
        if reachable(out, end, unvisited) != unvisited:
            continue
        seen.add(state)
        for node in next_nodes(out, into, start, end, unvisited):
            stack.append((node, unvisited ^ (1 << node)))
    return False


def next_nodes(out: list[int], into: list[int], start: int, end: int, unvisited: int) -> list[int]:
    """Where a path from `start` to `end` can go on, to come back through all unvisited nodes.

    The node with the fewest ways onward comes last, so that the search tries it first.
    """
    start_bit = 1 << start
    end_bit = 1 << end
    is_undirected = out is into
    must_be_next = []
    must_be_last = 0
    may_come_from = unvisited | end_bit
    may_go_to = unvisited | start_bit
    left = unvisited
    while left:  # `bits`, written out as in `reachable`
        node = left.bit_length() - 1
        left ^= 1 << node
        # Each node needs a way in and another way out. One that has no more must use both.
        ways_in = into[node] & may_come_from
        ways_out = out[node] & may_go_to
        ways = (ways_in | ways_out).bit_count()
        if ways > 2 and is_undirected:  # one of them joins it to another unvisited node
            continue
        if not ways_out or ways < 2:
            return []
        uses_both = is_undirected and end != start and ways == 2
        if ways_in == end_bit or (uses_both and ways_in & end_bit):
            must_be_next.append(node)
        if ways_out == start_bit or (uses_both and ways_out & start_bit):
            must_be_last += 1

    if len(must_be_next) > 1 or must_be_last > 1:
        return []
    if must_be_next:
        return must_be_next
    return sorted(bits(out[end] & unvisited), key=lambda v: -(out[v] & unvisited).bit_count())

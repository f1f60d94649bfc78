"""Searches that ignore the weights, each in linear time."""

from collections.abc import Iterable
from typing import NamedTuple

import numpy as np

from .sorted_arcs import NO_NODE, SortedArcs

UNREACHED = -1


class Search(NamedTuple):
    """The nodes in the order that a search entered and left them, and each node's parent."""

    preorder: list[int]
    postorder: list[int]
    parents: list[int]


def levels_from(arcs: SortedArcs, sources: Iterable[int]) -> list[int]:
    """Breadth-first search: each node's number of edges from the nearest source, or UNREACHED."""
    starts = arcs.starts
    head_of = arcs.head_of
    levels = [UNREACHED] * arcs.order
    queue = list(sources)
    for source in queue:
        levels[source] = 0
    for node in queue:
        next_level = levels[node] + 1
        for head in head_of[starts[node] : starts[node + 1]]:
            if levels[head] == UNREACHED:
                levels[head] = next_level
                queue.append(head)
    return levels


def depth_first(arcs: SortedArcs, roots: Iterable[int]) -> Search:
    """Depth-first search from each root that an earlier one did not reach."""
    starts = arcs.starts
    head_of = arcs.head_of
    next_arcs = list(starts)
    search = Search([], [], [NO_NODE] * arcs.order)
    is_seen = bytearray(arcs.order)
    for root in roots:
        if is_seen[root]:
            continue
        is_seen[root] = True
        search.preorder.append(root)
        stack = [root]
        while stack:
            node = stack[-1]
            for arc in range(next_arcs[node], starts[node + 1]):
                head = head_of[arc]
                if not is_seen[head]:
                    next_arcs[node] = arc + 1
                    is_seen[head] = True
                    search.parents[head] = node
                    search.preorder.append(head)
                    stack.append(head)
                    break
            else:
                search.postorder.append(stack.pop())
    return search


def count_components(arcs: SortedArcs) -> int:
    """Of an undirected graph: a search of all its nodes has one root in each."""
    return depth_first(arcs, range(arcs.order)).parents.count(NO_NODE)


def generations(arcs: SortedArcs) -> list[int]:
    """Kahn's algorithm: each node's number of arcs on the longest path that ends at it.

    A node is taken once all the arcs into it are. One on a cycle, or after one, stays UNREACHED.
    """
    starts = arcs.starts
    head_of = arcs.head_of
    in_degrees = np.bincount(arcs.heads, minlength=arcs.order)
    queue = np.flatnonzero(in_degrees == 0).tolist()
    levels: list[int] = np.where(in_degrees == 0, 0, UNREACHED).tolist()
    arcs_left = in_degrees.tolist()
    for node in queue:
        for head in head_of[starts[node] : starts[node + 1]]:
            arcs_left[head] -= 1
            if arcs_left[head] == 0:
                levels[head] = levels[node] + 1
                queue.append(head)
    return levels


def grouped_by_level(levels: list[int]) -> list[list[int]]:
    """The nodes of level 0, those of level 1, and so on."""
    groups: list[list[int]] = [[] for _ in range(max(levels, default=UNREACHED) + 1)]
    for node, level in enumerate(levels):
        if level != UNREACHED:
            groups[level].append(node)
    return groups

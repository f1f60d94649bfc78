"""The i-th tree on n unlabelled nodes, found by counting and not by listing those before it.

A rooted tree is a root above a forest. Forests are in order of their largest tree's size, then of how many trees have
that size, then of which those are, and then of the rest. A tree is given as the depths of its nodes in preorder.
"""

from bisect import bisect_right
from functools import cache, partial
from math import comb

import numpy as np

from ...graph.core import Graph, adopt


def _multisets(count: int, kinds: int) -> int:
    return comb(kinds + count - 1, count) if count else 1


@cache
def _forests(nodes: int, largest: int) -> int:
    """The number of forests of rooted trees, none of which has more than `largest` nodes."""
    if not nodes or not largest:
        return int(not nodes)
    kinds = _forests(largest - 1, largest - 1)
    return sum(
        _multisets(count, kinds) * _forests(nodes - count * largest, largest - 1)
        for count in range(nodes // largest + 1)
    )


def _equal_trees(size: int, count: int, index: int) -> list[int]:
    """The index-th multiset of rooted trees of one size, in colexicographic order."""
    kinds, depths = range(_forests(size - 1, size - 1)), []
    for left in range(count, 0, -1):
        kind = bisect_right(kinds, index, key=partial(_multisets, left)) - 1
        index -= _multisets(left, kind)
        depths += _under_root(_forest(size - 1, kind))
    return depths


def _forest(nodes: int, index: int) -> list[int]:
    if not nodes:
        return []
    size = bisect_right(range(nodes), index, key=partial(_forests, nodes))
    index -= _forests(nodes, size - 1)
    kinds, count = _forests(size - 1, size - 1), 1
    while index >= (
        ways := _multisets(count, kinds) * (rests := _forests(nodes - count * size, size - 1))
    ):
        index, count = index - ways, count + 1
    return _equal_trees(size, count, index // rests) + _forest(nodes - count * size, index % rests)


def _under_root(forest: list[int]) -> list[int]:
    return [0, *(depth + 1 for depth in forest)]


def free_tree(n: int, index: int) -> Graph:
    """A tree has one node whose branches all hold less than half of it, or else one edge that halves it."""
    if index < (centred := _forests(n - 1, (n - 1) // 2)):
        depths = _under_root(_forest(n - 1, index))
    else:
        halves = _equal_trees(n // 2, 2, index - centred)
        depths = [depth + (node >= n // 2) for node, depth in enumerate(halves)]
    latest, edges = {0: 0}, []
    for node in range(1, n):
        edges.append((latest[depths[node] - 1], node))
        latest[depths[node]] = node
    return adopt(n, np.array(edges).reshape(-1, 2))

"""The i-th tree on n unlabelled nodes, found by unranking: counting, and not listing, those before.

A rooted tree is a root above a forest, so the rooted trees of one size are numbered as the forests
with one node less are. Forests are in order of their largest tree's size, then of how many trees
have that size, then of which those are, and then of the rest of the forest.

A tree or a forest is given as its level sequence: the depths of its nodes in preorder.
"""

from bisect import bisect_right
from functools import cache, partial
from math import comb

import numpy as np

from ...graph.core import Graph, adopt


def free_tree(n: int, index: int) -> Graph:
    """The free tree with the given index, unranked as a tree that is rooted at its centroid.

    By Jordan's theorem a tree has one node whose branches all hold less than half of it, or else
    one edge that halves it. The trees of the first kind come first.
    """
    with_one_centroid = _count_forests(n - 1, (n - 1) // 2)
    if index < with_one_centroid:
        depths = _under_root(_forest(n - 1, index))
    else:
        half = n // 2
        depths = _trees_of_one_size(half, 2, index - with_one_centroid)
        # The second half hangs from the root of the first.
        for node in range(half, n):
            depths[node] += 1

    # In preorder, a node's parent is the latest node one level up.
    latest_at_depth = {0: 0}
    edges = []
    for node in range(1, n):
        edges.append((latest_at_depth[depths[node] - 1], node))
        latest_at_depth[depths[node]] = node
    return adopt(n, np.array(edges).reshape(-1, 2))


def _count_multisets(count: int, kinds: int) -> int:
    """The number of ways to choose `count` things of some kinds, with repeats."""
    return comb(kinds + count - 1, count) if count else 1


def _count_rooted_trees(size: int) -> int:
    return _count_forests(size - 1, size - 1)


@cache
def _count_forests(nodes: int, largest: int) -> int:
    """The number of forests of rooted trees, none of which has more than `largest` nodes."""
    if nodes == 0:
        return 1
    if largest == 0:
        return 0
    kinds = _count_rooted_trees(largest)
    total = 0
    for count in range(nodes // largest + 1):
        rests = _count_forests(nodes - count * largest, largest - 1)
        total += _count_multisets(count, kinds) * rests
    return total


def _forest(nodes: int, index: int) -> list[int]:
    """The index-th forest on this many nodes."""
    if nodes == 0:
        return []
    # The size of the largest tree is the least that allows more than `index` forests.
    size = bisect_right(range(nodes), index, key=partial(_count_forests, nodes))
    index -= _count_forests(nodes, size - 1)

    # Skip the forests that have fewer trees of that size.
    kinds = _count_rooted_trees(size)
    count = 1
    while True:
        nodes_left = nodes - count * size
        rests = _count_forests(nodes_left, size - 1)
        with_this_count = _count_multisets(count, kinds) * rests
        if index < with_this_count:
            break
        index -= with_this_count
        count += 1

    largest_index, rest_index = divmod(index, rests)
    return _trees_of_one_size(size, count, largest_index) + _forest(nodes_left, rest_index)


def _trees_of_one_size(size: int, count: int, index: int) -> list[int]:
    """The index-th multiset of `count` rooted trees of one size, in colexicographic order."""
    kinds = range(_count_rooted_trees(size))
    depths = []
    for trees_left in range(count, 0, -1):
        # The multisets of only the kinds below the highest one all come earlier.
        highest = bisect_right(kinds, index, key=partial(_count_multisets, trees_left)) - 1
        index -= _count_multisets(trees_left, highest)
        depths += _under_root(_forest(size - 1, highest))
    return depths


def _under_root(forest: list[int]) -> list[int]:
    return [0] + [depth + 1 for depth in forest]

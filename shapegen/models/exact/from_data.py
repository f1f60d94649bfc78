"""Graphs that show the structure of intervals, of a series and of words."""

from array import array
from bisect import bisect_left
from decimal import Decimal
from math import lcm

import numpy as np

from ...graph.arrays import BATCH, new_edges, require_room
from ...graph.core import Graph, adopt
from ...parallel import spans
from ..common.fans import fans

# The letter of a trie's root, which is the empty word.
_NO_LETTER = -1


def overlaps(intervals: list[list[float]]) -> Graph:
    """The interval graph of given closed intervals, by a sweep from left to right.

    In the order of their starts, each interval meets a run of those that follow it.
    """
    order = len(intervals)
    starts, ends = np.array(intervals, np.float64).reshape(order, 2).T
    by_start = np.argsort(starts, kind="stable")
    places = np.arange(order)
    run_lengths = np.searchsorted(starts[by_start], ends[by_start], side="right") - places - 1
    edges = fans(order, by_start, places + 1, run_lengths)
    # The heads are still places in the sorted order.
    for span in spans(len(edges), BATCH):
        edges[span, 1] = by_start[edges[span, 1]]
    return adopt(order, edges, node_data={"start": starts.copy(), "end": ends.copy()})


def visibility(series: list[float]) -> Graph:
    """The natural visibility graph: two bars are joined if all between are below their sight line.

    The bars are taken from right to left, and each finds what it sees from the lists of later ones.
    Slopes are compared in integers, so the answer is exact.
    """
    order = len(series)
    require_room(order, order, per_node=300)
    heights = _as_integers(series)
    seen_from = [array("q")] * order
    size = 0
    checked_size = BATCH
    for u in reversed(range(order - 1)):
        seen_from[u] = _later_bars_seen(u, heights, seen_from)
        size += len(seen_from[u])
        # The size is known only at the end, so room is asked for in steps.
        if size > checked_size:
            checked_size = 2 * size
            require_room(order, checked_size, extra_per_edge=24)
    edges = new_edges(order, size)
    edges[:, 0] = np.repeat(np.arange(order), np.fromiter(map(len, seen_from), np.int64))
    edges[:, 1] = np.frombuffer(b"".join(seen_from), np.int64)
    return adopt(order, edges, node_data={"value": np.array(series, np.float64)})


def _as_integers(series: list[float]) -> list[int]:
    """Whole numbers in the ratios of the decimals, so that 0.1, 0.2 and 0.3 lie on a line."""
    ratios = [Decimal(repr(value)).as_integer_ratio() for value in series]
    scale = lcm(*{denominator for _, denominator in ratios})
    return [numerator * (scale // denominator) for numerator, denominator in ratios]


def _later_bars_seen(u: int, heights: list[int], seen_from: list["array[int]"]) -> "array[int]":
    """The bars after u that it sees, given that list for each later bar.

    Two bars that u sees one after the other see each other, and the slopes to those that a bar sees
    ascend. So the next is found by bisecting the list of the last, and no hidden pair is tried.
    """
    v = u + 1  # the last bar seen so far
    seen = array("q", [v])

    def rises_above(w: int) -> bool:
        """Whether the top of w is above the line through the tops of u and v."""
        return (heights[w] - heights[v]) * (v - u) > (heights[v] - heights[u]) * (w - v)

    beyond = seen_from[v]
    while beyond and rises_above(beyond[-1]):
        if rises_above(beyond[0]):
            v = beyond[0]
        else:
            v = beyond[bisect_left(beyond, True, key=rises_above)]
        seen.append(v)
        beyond = seen_from[v]
    return seen


def trie(words: list[list[float]], directed: bool) -> Graph:
    """The trie, or prefix tree, of given words, by inserting them one after another.

    Node 0 is the empty prefix, and the others are numbered as they are first reached.
    """
    total_length = sum(map(len, words))
    require_room(total_length + 1, total_length, per_node=250)
    # From a node and a letter to a child. The keys stay in the order of the children's numbers.
    children: dict[tuple[int, int], int] = {}
    last_nodes = []
    for word in words:
        node = 0
        for letter in word:
            node = children.setdefault((node, int(letter)), len(children) + 1)
        last_nodes.append(node)

    order = len(children) + 1
    parents, letters = np.array([(0, _NO_LETTER), *children], np.int64).T
    edges = np.stack([parents[1:], np.arange(1, order)], axis=1)
    node_data = {
        "letter": letters.copy(),
        "words": np.bincount(np.array(last_nodes, np.int64), minlength=order),
    }
    return adopt(order, edges, directed, node_data=node_data)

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


def overlaps(intervals: list[list[float]]) -> Graph:
    """In the order of their starts, each interval meets a run of those that follow it."""
    order = len(intervals)
    starts, ends = np.array(intervals, np.float64).reshape(order, 2).T
    nodes, places = np.argsort(starts, kind="stable"), np.arange(order)
    counts = np.searchsorted(starts[nodes], ends[nodes], side="right") - places - 1
    edges = fans(order, nodes, places + 1, counts)
    for span in spans(len(edges), BATCH):
        edges[span, 1] = nodes[edges[span, 1]]
    return adopt(order, edges, node_data={"start": starts.copy(), "end": ends.copy()})


def _on_one_scale(series: list[float]) -> list[int]:
    """Whole numbers in the ratios of the decimals, so that 0.1, 0.2 and 0.3 lie on a line."""
    ratios = [Decimal(repr(value)).as_integer_ratio() for value in series]
    scale = lcm(*{bottom for _, bottom in ratios})
    return [top * (scale // bottom) for top, bottom in ratios]


def _seen_from(u: int, heights: list[int], later: list["array[int]"]) -> "array[int]":
    """Two bars that u sees one after the other see each other, and the slopes to those that a bar sees ascend.

    So the next is found by bisecting the list of the last, and no hidden pair is tried.
    """
    seen, v = array("q", [u + 1]), u + 1

    def is_above(w: int) -> bool:
        return (heights[w] - heights[v]) * (v - u) > (heights[v] - heights[u]) * (w - v)

    while (beyond := later[v]) and is_above(beyond[-1]):
        v = beyond[0] if is_above(beyond[0]) else beyond[bisect_left(beyond, True, key=is_above)]
        seen.append(v)
    return seen


def visibility(series: list[float]) -> Graph:
    order, size, room = len(series), 0, BATCH
    require_room(order, order, per_node=300)
    heights, later = _on_one_scale(series), [array("q")] * order
    for u in range(order - 2, -1, -1):
        later[u] = _seen_from(u, heights, later)
        if (
            size := size + len(later[u])
        ) > room:  # the size is known only at the end, so room is asked for in steps
            require_room(order, room := 2 * size, extra_per_edge=24)
    edges = new_edges(order, size)
    edges[:, 0] = np.repeat(np.arange(order), np.fromiter(map(len, later), np.int64))
    edges[:, 1] = np.frombuffer(b"".join(later), np.int64)
    return adopt(order, edges, node_data={"value": np.array(series, np.float64)})


def trie(words: list[list[float]], directed: bool) -> Graph:
    letters = sum(map(len, words))
    require_room(letters + 1, letters, per_node=250)
    children: dict[tuple[int, int], int] = {}
    last_nodes = []
    for word in words:
        node = 0
        for letter in word:
            node = children.setdefault((node, int(letter)), len(children) + 1)
        last_nodes.append(node)
    order = len(children) + 1
    parents, last_letters = np.array([(0, -1), *children], np.int64).T
    node_data = {
        "letter": last_letters.copy(),
        "words": np.bincount(np.array(last_nodes, np.int64), minlength=order),
    }
    return adopt(
        order, np.stack([parents, np.arange(order)], axis=1)[1:], directed, node_data=node_data
    )

"""Graphs whose nodes are permutations, and the graph of one permutation's inversions."""

from math import factorial

import numpy as np

from ...graph.arrays import (
    BATCH,
    Array,
    edge_keys,
    edges_of_keys,
    new_edges,
    pair_up,
    ragged_range,
    require_room,
)
from ...graph.core import Graph, adopt
from ...parallel import spans


def _unrank(n: int, ranks: Array) -> Array:
    """The permutations at these places in lexicographic order, one to a column."""
    entries = np.array([ranks // factorial(n - 1 - i) % (n - i) for i in range(n)], np.int8)
    for i in reversed(range(n - 1)):
        entries[i + 1 :] += entries[i + 1 :] >= entries[i]
    return entries


def _rank(entries: Array) -> Array:
    ranks = np.zeros(entries.shape[1], np.int64)
    for i, entry in enumerate(entries):
        ranks *= len(entries) - i
        ranks += (entries[i + 1 :] < entry).sum(axis=0, dtype=np.int8)
    return ranks


def cayley(n: int, moves: list[list[int]]) -> Graph:
    """Permutation p is joined to [p[i] for i in move], for each of some distinct involutions."""
    order = factorial(n)
    edges, filled = new_edges(order, order * len(moves) // 2), 0
    for span in spans(order if moves else 0, BATCH):
        nodes = np.arange(span.start, span.stop)
        entries = _unrank(n, nodes)
        neighbours = np.stack([_rank(entries[move]) for move in moves], axis=1)
        rows, columns = np.nonzero(neighbours > nodes[:, None])
        edges[filled : filled + len(rows)] = pair_up(order, nodes[rows], neighbours[rows, columns])
        filled += len(rows)
    return adopt(order, edges)


def inversions(permutation: list[int]) -> Graph:
    """As in merge sort, each inversion is found where its two places first share a run, so no pair is tried in vain."""
    n = len(permutation)
    values, by_value = np.array(permutation, np.int64), np.arange(n)
    keys, size = [np.empty(0, np.int64)], 0
    for level in range(max(n - 1, 0).bit_length()):
        by_value = by_value[
            np.argsort((by_value >> level + 1) * n + values[by_value], kind="stable")
        ]
        is_right = (by_value >> level & 1).astype(bool)
        left, right = by_value[~is_right], by_value[is_right]
        starts = left >> level + 1 << level
        counts = np.cumsum(is_right)[~is_right] - starts
        require_room(n, size := size + int(counts.sum()), extra_per_edge=32)
        keys.append(
            edge_keys(
                n,
                pair_up(n, left.repeat(counts), right[ragged_range(starts, counts)]),
                directed=True,
            )
        )
    return adopt(n, edges_of_keys(n, np.sort(np.concatenate(keys))))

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


def cayley(n: int, moves: list[list[int]]) -> Graph:
    """The Cayley graph of the symmetric group, whose generators are some distinct involutions.

    Permutation p is joined to [p[i] for i in move] for each move. A node is its permutation's rank
    in lexicographic order, so a batch of nodes is unranked, moved and ranked again.
    """
    order = factorial(n)
    edges = new_edges(order, order * len(moves) // 2)
    if not moves:
        return adopt(order, edges)
    filled = 0
    for span in spans(order, BATCH):
        nodes = np.arange(span.start, span.stop)
        entries = _unrank(n, nodes)
        neighbours = np.stack([_rank(entries[move]) for move in moves], axis=1)
        rows, columns = np.nonzero(neighbours > nodes[:, None])
        edges[filled : filled + len(rows)] = pair_up(order, nodes[rows], neighbours[rows, columns])
        filled += len(rows)
    return adopt(order, edges)


def _unrank(n: int, ranks: Array) -> Array:
    """The permutations at these places in lexicographic order, one to a column.

    A rank's digits in the factorial number system are the Lehmer code: for each entry, how many
    later entries are smaller. The code is decoded from the right.
    """
    entries = np.empty((n, len(ranks)), np.int8)
    for i in range(n):
        entries[i] = ranks // factorial(n - 1 - i) % (n - i)
    for i in reversed(range(n - 1)):
        entries[i + 1 :] += entries[i + 1 :] >= entries[i]
    return entries


def _rank(entries: Array) -> Array:
    """The inverse of `_unrank`: the Lehmer code of each column, summed by Horner's rule."""
    ranks = np.zeros(entries.shape[1], np.int64)
    for i, entry in enumerate(entries):
        ranks *= len(entries) - i
        ranks += (entries[i + 1 :] < entry).sum(axis=0, dtype=np.int8)
    return ranks


def inversions(permutation: list[int]) -> Graph:
    """The permutation graph: two places are joined if their values are out of order.

    The inversions are listed as bottom-up merge sort counts them. When two runs of places merge,
    each place of the left run is inverted with those of the right run that end up before it. So no
    pair is tried in vain.
    """
    n = len(permutation)
    values = np.array(permutation, np.int64)
    places = np.arange(n)  # within each run, in order of value
    keys = [np.empty(0, np.int64)]
    size = 0
    for level in range(max(n - 1, 0).bit_length()):
        # Each merge makes one run of two that have 2**level places each.
        merges = places >> (level + 1)
        places = places[np.argsort(merges * n + values[places], kind="stable")]
        is_right = ((places >> level) & 1).astype(bool)
        left = places[~is_right]
        right = places[is_right]
        # For each left place, where the right run of its merge begins in `right`.
        right_starts = (left >> (level + 1)) << level
        smaller_counts = np.cumsum(is_right)[~is_right] - right_starts

        size += int(smaller_counts.sum())
        require_room(n, size, extra_per_edge=32)
        keys.append(_keys_of_runs(n, left, right, right_starts, smaller_counts))
    return adopt(n, edges_of_keys(n, np.sort(np.concatenate(keys))))


def _keys_of_runs(n: int, tails: Array, heads: Array, starts: Array, counts: Array) -> Array:
    """The keys of the edges from each tails[i] to the counts[i] heads from heads[starts[i]] on."""
    edges = pair_up(n, tails.repeat(counts), heads[ragged_range(starts, counts)])
    return edge_keys(n, edges, directed=True)

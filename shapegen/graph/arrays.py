"""Small array routines on edges that builders and measures share.

An edge array has the shape (size, 2). Its first column holds the tails, and its second the heads.
"""

from collections.abc import Iterator
from contextvars import ContextVar
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from .. import memory
from ..errors import LimitError, show_count
from ..parallel import for_each, ordered_map, spans

Array = NDArray[Any]

MAX_ORDER = 1 << 62
# Up to this order a node fits four bytes, and an edge fits one 64-bit key.
MAX_INT32_ORDER = 1 << 31
# Rows of one batch of work: a few arrays of this length stay in the processor's cache.
BATCH = 1 << 16
# The most nodes plus edges of a graph, for a caller that builds at knobs of unknown cost.
SIZE_LIMIT: ContextVar[int | None] = ContextVar("size_limit", default=None)

# A graph that needs no more bytes than this is made without a look at the memory.
_FEW_BYTES = 1 << 20
# Up to here, plain Python is quicker than a handful of calls to NumPy.
_FEW_EDGES = 40
# More edges than this are searched for repeats in several passes, whose number is a power of two.
_MOST_EDGES_IN_ONE_PASS = 16 * BATCH
_PASSES = 8
# An edge's fingerprint is a weighted sum of the codes of its ends. The codes are Erdős and Turán's
# Sidon set for the prime 257, in which no two pairs have the same sum.
_NODE_CODES = np.array([2 * 257 * k + k * k % 257 for k in range(257)], np.int64)
_UNORDERED_ENDS = np.array([1, 1], np.int64)
_ORDERED_ENDS = np.array([1 << 20, 1], np.int64)


def id_type(order: int) -> type[np.signedinteger[Any]]:
    """The type of a graph's node numbers: four bytes where they fit, and otherwise eight."""
    return np.int32 if order <= MAX_INT32_ORDER else np.int64


def require_room(order: int, size: int, extra_per_edge: int = 0, per_node: int = 0) -> None:
    """Refuse a graph whose edges, with the given working bytes, cannot fit in memory."""
    limit = SIZE_LIMIT.get()
    if limit is not None and order + size > limit:
        raise LimitError("work-limit", f"the graph has more than {limit:,} nodes plus edges")
    edge_bytes = 8 if order <= MAX_INT32_ORDER else 16
    needed = size * (edge_bytes + extra_per_edge) + order * per_node
    if needed > _FEW_BYTES:
        memory.keep_freed_memory()
        memory.require(needed, f"a graph of {show_count(order)} nodes and {show_count(size)} edges")
    if order > MAX_ORDER:
        message = f"{show_count(order)} nodes are too many to number; the limit is 2**62"
        raise LimitError("too-many-nodes", message)


def new_edges(order: int, size: int) -> Array:
    """An unfilled edge array, or a refusal if it cannot fit."""
    require_room(order, size)
    return np.empty((size, 2), id_type(order))


def pair_up(order: int, tails: ArrayLike, heads: ArrayLike) -> Array:
    """The edge array of two arrays of ends, which broadcast against each other."""
    shape = np.broadcast(tails, heads).shape
    edges = np.empty((*shape, 2), id_type(order))
    edges[..., 0] = tails
    edges[..., 1] = heads
    return edges.reshape(-1, 2)


def edge_keys(order: int, edges: Array, directed: bool) -> Array:
    """One key for each edge. Keys sort as (tail, head) pairs do, and only parallel edges share one.

    A key is the integer (tail << 32) | head. Where nodes need eight bytes, it is both ends as a
    string of 16 bytes, big-endian so that it sorts in the same way.
    """
    tails = edges[:, 0]
    heads = edges[:, 1]
    if not directed:
        tails, heads = np.minimum(tails, heads), np.maximum(tails, heads)
    if order > MAX_INT32_ORDER:
        return np.stack([tails, heads], axis=1).astype(">i8").view("S16").ravel()
    keys = tails.astype(np.int64)
    keys <<= 32
    keys |= heads
    return keys


def edges_of_keys(order: int, keys: Array) -> Array:
    """The inverse of `edge_keys`, for an order up to 2**31."""
    edges = np.empty((len(keys), 2), id_type(order))

    def fill(span: slice) -> None:
        edges[span, 0] = keys[span] >> 32
        edges[span, 1] = keys[span] & 0xFFFF_FFFF

    for_each(fill, spans(len(keys), BATCH))
    return edges


def without_repeats(ascending: Array) -> Array:
    """The distinct values of a sorted array. Sorting and then this far outruns np.unique."""
    is_first = np.empty(len(ascending), bool)
    is_first[:1] = True
    np.not_equal(ascending[1:], ascending[:-1], out=is_first[1:])
    if np.count_nonzero(is_first) == len(ascending):
        return ascending
    distinct: Array = ascending[is_first]
    return distinct


def first_repeat(order: int, edges: Array, directed: bool) -> int | None:
    """The position of the first edge that repeats an earlier one, or None.

    There is seldom a repeat, so cheaper tests that can rule one out come first.
    """
    is_small = order <= len(_NODE_CODES) and len(edges) <= BATCH
    if is_small and _are_distinct(edges, directed):
        return None
    # Most rules list their edges in ascending order, which settles the matter without a copy.
    if _is_strictly_ascending(order, edges, directed):
        return None
    if not _has_repeat(order, edges, directed):
        return None
    require_room(order, len(edges), extra_per_edge=32)
    _, first_positions = np.unique(edge_keys(order, edges, directed), return_index=True)
    is_repeat = np.ones(len(edges), bool)
    is_repeat[first_positions] = False
    return int(is_repeat.argmax())


def _are_distinct(edges: Array, directed: bool) -> bool:
    """Whether a small graph's edges have different fingerprints. Only parallel edges share one."""
    codes = _NODE_CODES.take(edges, mode="clip")
    fingerprints = codes.dot(_ORDERED_ENDS if directed else _UNORDERED_ENDS)
    if len(edges) > _FEW_EDGES:
        return not _has_equal_keys(fingerprints)
    return len(set(fingerprints.tolist())) == len(edges)


def _is_strictly_ascending(order: int, edges: Array, directed: bool) -> bool:
    for span in spans(len(edges), BATCH):
        # One edge more, to compare this batch with the next.
        keys = edge_keys(order, edges[span.start : span.stop + 1], directed)
        if not (keys[1:] > keys[:-1]).all():
            return False
    return True


def _has_repeat(order: int, edges: Array, directed: bool) -> bool:
    """Sort the edges' keys, and look for equal neighbours.

    Many edges are shared among a few passes, so that memory stays small. The sum of an edge's ends
    decides its pass, so parallel edges meet in the same one.
    """
    if len(edges) <= _MOST_EDGES_IN_ONE_PASS:
        return _has_equal_keys(edge_keys(order, edges, directed))

    def keys_in_pass(batch: Array, this_pass: int) -> Array:
        pass_of_edge = (batch[:, 0] + batch[:, 1]) & (_PASSES - 1)
        share = batch.take(np.flatnonzero(pass_of_edge == this_pass), axis=0)
        return edge_keys(order, share, directed)

    def pass_has_repeat(this_pass: int) -> bool:
        batches = (edges[span] for span in spans(len(edges), BATCH))
        return _has_equal_keys(np.concatenate([keys_in_pass(one, this_pass) for one in batches]))

    return any(ordered_map(pass_has_repeat, range(_PASSES)))


def _has_equal_keys(keys: Array) -> bool:
    """It sorts them in place."""
    keys.sort()
    return bool(np.count_nonzero(keys[1:] == keys[:-1]))


def first_stray(order: int, edges: Array) -> int | None:
    """The position of the first edge with an end that is no node, or None."""
    if len(edges) == 0:
        return None
    if edges.min() >= 0 and edges.max() < order:
        return None
    is_stray_end = (edges < 0) | (edges >= order)
    return int(is_stray_end.any(axis=1).argmax())


def ragged_range(starts: Array | int, counts: Array) -> Array:
    """range(start, start + count) for each pair, one after another.

    The starts [10, 20] and the counts [2, 3] give [10, 11, 20, 21, 22].
    """
    first_positions = counts.cumsum() - counts
    values: Array = (starts - first_positions).repeat(counts)
    values += np.arange(len(values), dtype=values.dtype)
    return values


def ragged_batches(counts: Array, width: int = BATCH) -> Iterator[tuple[slice, Array, int]]:
    """Cut rows of the given lengths into batches of `width` items, which may split a row.

    For each batch it yields the rows that the batch touches, how many items it takes of each, and
    how many items of its first row went to earlier batches.
    """
    row_ends = np.cumsum(counts)
    total = int(row_ends[-1]) if len(row_ends) else 0
    if 0 < total <= width:
        yield slice(0, len(counts)), counts, 0
        return
    for span in spans(total, width):
        first_and_last_item = (span.start, span.stop - 1)
        first_row, last_row = np.searchsorted(row_ends, first_and_last_item, side="right").tolist()
        rows = slice(first_row, last_row + 1)
        skipped = span.start - int(row_ends[first_row] - counts[first_row])
        left_for_later = int(row_ends[last_row]) - span.stop
        taken = counts[rows].copy()
        taken[0] -= skipped
        taken[-1] -= left_for_later
        yield rows, taken, skipped


def describe_nodes(order: int) -> str:
    """Which nodes there are, for the message about an end that is none of them."""
    return f"the nodes are 0 to {order - 1}" if order else "there are no nodes"

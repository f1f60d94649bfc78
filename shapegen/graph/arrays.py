"""Small array routines on edges that builders and measures share."""

from collections.abc import Iterator
from typing import Any

import numpy as np
from numpy.typing import NDArray

from .. import memory
from ..errors import LimitError, show_count
from ..parallel import for_each, ordered_map, spans

Array = NDArray[Any]

MAX_ORDER = 1 << 62
# Rows of one block of work: a few arrays of this length stay in the processor's cache.
BATCH = 1 << 16
# Up to here, plain Python is quicker than a handful of calls to NumPy.
_FEW_EDGES = 64


def id_type(order: int) -> type[np.signedinteger[Any]]:
    """Four-byte node ids where they fit."""
    return np.int32 if order <= 1 << 31 else np.int64


def require_room(order: int, size: int, extra_per_edge: int = 0, per_node: int = 0) -> None:
    """Refuse a graph whose edges, with the given working bytes, cannot fit in memory."""
    needed = size * (2 * id_type(order)().itemsize + extra_per_edge) + order * per_node
    if needed > 1 << 20:
        memory.keep_freed_memory()
        memory.require(needed, f"a graph of {show_count(order)} nodes and {show_count(size)} edges")
    if order > MAX_ORDER:
        raise LimitError(
            "too-many-nodes",
            f"{show_count(order)} nodes are too many to number; the limit is 2**62",
        )


def new_edges(order: int, size: int) -> Array:
    """An unfilled edge array, or a refusal if it cannot fit."""
    require_room(order, size)
    return np.empty((size, 2), id_type(order))


def pair_up(order: int, tails: Any, heads: Any) -> Array:
    """The edge array of two arrays of ends, which broadcast against each other."""
    shape = np.broadcast(tails, heads).shape
    edges = np.empty((*shape, 2), id_type(order))
    edges[..., 0], edges[..., 1] = tails, heads
    return edges.reshape(-1, 2)


def edge_keys(order: int, edges: Array, directed: bool) -> Array:
    """One value an edge. Keys sort as (tail, head) pairs do, and are equal just for parallel edges."""
    tails, heads = edges[:, 0], edges[:, 1]
    if not directed:
        tails, heads = np.minimum(tails, heads), np.maximum(tails, heads)
    if order > 1 << 31:
        return np.stack([tails, heads], axis=1).astype(">i8").view("S16").ravel()
    keys = tails.astype(np.int64)
    keys <<= 32
    keys |= heads
    return keys


def edges_of_keys(order: int, keys: Array) -> Array:
    """The inverse of `edge_keys`, for an order up to 2**31."""
    edges = np.empty((len(keys), 2), id_type(order))

    def fill(span: slice) -> None:
        edges[span, 0], edges[span, 1] = keys[span] >> 32, keys[span] & 0xFFFF_FFFF

    for_each(fill, spans(len(keys), BATCH))
    return edges


def without_repeats(ascending: Array) -> Array:
    """Of sorted values, the first of each. With a sort before it, this is many times faster than np.unique."""
    is_first = np.ones(len(ascending), bool)
    np.not_equal(ascending[1:], ascending[:-1], out=is_first[1:])
    return ascending if is_first.all() else ascending[is_first]


def first_repeat(order: int, edges: Array, directed: bool) -> int | None:
    """The position of the first edge that repeats an earlier one, or None."""
    if len(edges) <= _FEW_EDGES:
        pairs = {(u, v) if directed or u < v else (v, u) for u, v in edges.tolist()}
        if len(pairs) == len(edges):
            return None
    # Most rules list their edges in ascending order, which settles the matter without a copy.
    blocks = (
        edge_keys(order, edges[span.start : span.stop + 1], directed)
        for span in spans(len(edges), BATCH)
    )
    if all((keys[1:] > keys[:-1]).all() for keys in blocks):
        return None
    if not _has_repeat(order, edges, directed):
        return None
    require_room(order, len(edges), extra_per_edge=32)
    is_repeat = np.ones(len(edges), bool)
    is_repeat[np.unique(edge_keys(order, edges, directed), return_index=True)[1]] = False
    return int(is_repeat.argmax())


def _has_repeat(order: int, edges: Array, directed: bool) -> bool:
    """Many edges are looked at in a few passes, each of which sorts a share of them, so that memory stays small."""
    passes = 1 if len(edges) <= 16 * BATCH else 8

    def has_repeat(turn: int) -> bool:
        blocks = (edges[span] for span in spans(len(edges), BATCH))
        shares = (
            block.take(np.flatnonzero((block[:, 0] + block[:, 1]) & passes - 1 == turn), axis=0)
            for block in blocks
        )
        keys = np.concatenate([edge_keys(order, share, directed) for share in shares])
        keys.sort()
        return bool((keys[1:] == keys[:-1]).any())

    return any(ordered_map(has_repeat, range(passes)))


def first_stray(order: int, edges: Array) -> int | None:
    """The position of the first edge with an end that is no node, or None."""
    if not len(edges) or (edges.min() >= 0 and edges.max() < order):
        return None
    return int(((edges < 0) | (edges >= order)).any(axis=1).argmax())


def ragged_range(starts: Any, counts: Array) -> Array:
    """range(start, start + count) for each pair, one after another."""
    ends = np.cumsum(counts)
    values: Array = np.repeat(starts - (ends - counts), counts)
    values += np.arange(len(values), dtype=values.dtype)
    return values


def ragged_blocks(counts: Array, width: int = BATCH) -> Iterator[tuple[slice, Array, int]]:
    """Cut rows of the given lengths into blocks of `width` items.

    Yields the rows that a block touches, how many items it takes of each, and how many it skips of the first.
    """
    ends = np.cumsum(counts)
    total = int(ends[-1]) if len(ends) else 0
    if 0 < total <= width:
        yield slice(0, len(counts)), counts, 0
        return
    for span in spans(total, width):
        first, last = np.searchsorted(ends, (span.start, span.stop - 1), side="right").tolist()
        taken = counts[first : last + 1].copy()
        skipped = span.start - int(ends[first] - counts[first])
        taken[0] -= skipped
        taken[-1] -= int(ends[last]) - span.stop
        yield slice(first, last + 1), taken, skipped


def describe_nodes(order: int) -> str:
    return f"the nodes are 0 to {order - 1}" if order else "there are no nodes"

"""Pairing each of some nodes with a run of others."""

from collections.abc import Iterator

from ...graph.arrays import Array, new_edges, ragged_blocks, ragged_range


def fan_blocks(centres: Array, firsts: Array, counts: Array) -> Iterator[tuple[Array, Array]]:
    """Each centre paired with each node of range(first, first + count), a block of pairs at a time."""
    for rows, taken, skipped in ragged_blocks(counts):
        starts = firsts[rows].copy()
        starts[0] += skipped
        yield centres[rows].repeat(taken), ragged_range(starts, taken)


def fans(order: int, centres: Array, firsts: Array, counts: Array) -> Array:
    """The pairs of `fan_blocks` as edges."""
    edges, filled = new_edges(order, int(counts.sum())), 0
    for tails, heads in fan_blocks(centres, firsts, counts):
        block = edges[filled : filled + len(tails)]
        block[:, 0], block[:, 1] = tails, heads
        filled += len(block)
    return edges

"""Fans: each of some nodes, the centres, is paired with a range of consecutive nodes."""

from collections.abc import Iterator

from ...graph.arrays import Array, new_edges, ragged_batches, ragged_range


def fan_batches(centres: Array, firsts: Array, counts: Array) -> Iterator[tuple[Array, Array]]:
    """Pair each centre with each node of its range(first, first + count).

    Yields the tails and the heads, a batch at a time. A large fan is spread over several batches.
    """
    for rows, taken, skipped in ragged_batches(counts):
        starts = firsts[rows].copy()
        starts[0] += skipped  # the batch may begin in the middle of a fan
        yield centres[rows].repeat(taken), ragged_range(starts, taken)


def fans(order: int, centres: Array, firsts: Array, counts: Array) -> Array:
    """All the pairs of `fan_batches`, as one array of edges."""
    edges = new_edges(order, int(counts.sum()))
    filled = 0
    for tails, heads in fan_batches(centres, firsts, counts):
        batch = edges[filled : filled + len(tails)]
        batch[:, 0] = tails
        batch[:, 1] = heads
        filled += len(batch)
    return edges

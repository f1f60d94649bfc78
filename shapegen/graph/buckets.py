"""Sorting and shuffling long arrays by first dealing them into piles that fit the cache, on all threads."""

from collections.abc import Callable

import numpy as np

from ..parallel import for_each, ordered_map, spans
from .arrays import Array, ragged_range

# Values that are dealt at a time. A shuffle's result depends on it.
HAND = 1 << 18


def through_buckets(
    values: Array,
    piles: int,
    pile_of: Callable[[slice], Array],
    finish: Callable[[int, Array], None],
) -> None:
    """`pile_of` gives a byte for each of some values, and `finish` puts one pile in order, in place."""
    dealt = np.empty_like(values)

    def deal(span: slice) -> Array:
        labels = pile_of(span)
        order = np.argsort(labels, kind="stable")  # on bytes this is a radix sort
        values[span].take(order, out=dealt[span], mode="wrap")
        return np.append(
            np.searchsorted(labels.take(order), np.arange(piles, dtype=np.uint8)), len(order)
        )

    bounds = (
        np.array(list(ordered_map(deal, spans(len(values), HAND))))
        + np.arange(0, len(values), HAND)[:, None]
    )
    counts = np.diff(bounds, axis=1)
    starts = np.append(0, np.cumsum(counts.sum(axis=0)))

    def gather(pile: int) -> None:
        own = values[starts[pile] : starts[pile + 1]]
        dealt.take(ragged_range(bounds[:, pile], counts[:, pile]), out=own, mode="wrap")
        finish(pile, own)

    for_each(gather, range(piles))


def sort_in_place(keys: Array) -> None:
    """`keys.sort()` for 64-bit integers that span less than 2**63. A long array takes as much memory again."""
    if len(keys) <= 2 * HAND:
        keys.sort()
        return
    low = keys.min()
    shift = max(int(keys.max() - low).bit_length() - 8, 0)
    through_buckets(
        keys,
        256,
        lambda span: ((keys[span] - low) >> shift).astype(np.uint8),
        lambda _, pile: pile.sort(),
    )

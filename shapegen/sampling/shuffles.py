"""Exactly uniform shuffles in linear time. NumPy's stable sort of one- and two-byte keys is a radix sort."""

import numpy as np

from ..graph.arrays import Array, id_type, without_repeats
from ..graph.buckets import through_buckets
from .rng import Rng

_FEW_VALUES = 1 << 18
_PILE_BITS = 15


def permutation(rng: Rng, length: int) -> Array:
    return shuffled(rng, np.arange(length, dtype=id_type(length)))


def shuffled(rng: Rng, values: Array) -> Array:
    """The values, which may be overwritten, in a random order. Many are first dealt at random into piles."""
    if len(values) <= _FEW_VALUES:
        return values.take(order_within(rng, len(values)))
    piles, own = (
        min(256, 1 << len(values).bit_length() - _PILE_BITS),
        rng.child("piles", int(rng.words(1)[0])),
    )

    def pile_of(span: slice) -> Array:
        return np.asarray(
            _keys(own.child("deal", span.start), span.stop - span.start, "u1") & np.uint8(piles - 1)
        )

    def mix(number: int, pile: Array) -> None:
        pile[:] = pile.take(order_within(own.child("mix", number), len(pile)))

    through_buckets(values, piles, pile_of, mix)
    return values


def _keys(rng: Rng, count: int, kind: str) -> Array:
    return (
        rng.words(-(-count * np.dtype(kind).itemsize // 8))
        .astype("<u8", copy=False)
        .view(kind)[:count]
    )


def order_within(rng: Rng, length: int, groups: Array | None = None) -> Array:
    """A uniform permutation. With `groups`, which ascend from 0 up, each place stays within its group."""
    keys = _keys(rng, length, "<u4")
    columns = [keys.view("<u2")[::2], keys.view("<u2")[1::2]]
    if groups is not None and length:
        columns.append(groups.astype(np.uint16) if groups[-1] < 1 << 16 else groups)
    order: Array = np.lexsort(columns)
    keys = keys.take(order)
    ties = keys[1:] == keys[:-1]
    if groups is not None:
        ties &= groups[1:] == groups[:-1]
    if len(tied := np.flatnonzero(ties)):
        # Where the keys tie, the old order would decide. Each such run is shuffled again.
        places = without_repeats(np.sort(np.concatenate([tied, tied + 1])))
        runs = np.cumsum(np.append(False, ~ties[places[:-1]]))
        order[places] = order[places[order_within(rng, len(places), runs)]]
    return order


def inverse(names: Array) -> Array:
    """The place of each number in a permutation."""
    places = np.empty_like(names)
    places[names] = np.arange(len(names))
    return places

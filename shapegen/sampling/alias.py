"""Walker's alias method: a draw from a fixed table of chances costs one word and two look-ups."""

from collections.abc import Sequence

import numpy as np

from ..graph.arrays import Array
from .rng import Rng

_ALL_WORDS = 1 << 64


class AliasTable:
    """Draws `values[i]` with a chance in proportion to the integer `weights[i]`, to within 2**-64.

    The 2**64 possible random words are cut into equal slots, and a word's top bits name its slot.
    The words below a slot's limit give the slot's own value, and the others give its alias.
    """

    def __init__(self, weights: Sequence[int], values: Array) -> None:
        slot_bits = max(len(weights) - 1, 1).bit_length()
        slots = 1 << slot_bits
        slot_width = _ALL_WORDS // slots
        aliases, own_words = _fill_slots(_word_shares(weights, slots), slot_width)

        limits = [slot * slot_width + own_words[slot] for slot in range(slots)]
        own_values = np.resize(values, slots)
        self._shift = np.uint64(64 - slot_bits)
        self._limits = np.array(limits, np.uint64)
        # A slot's alias is at 2 * slot, and its own value at 2 * slot + 1.
        self._values = np.stack([own_values[aliases], own_values], axis=1).ravel()

    def draw(self, rng: Rng, count: int) -> Array:
        """`count` independent values."""
        words = rng.words(count)
        slots = (words >> self._shift).view(np.int64)
        # No index is out of range, so "wrap" only spares `take` its check.
        is_own = words < self._limits.take(slots, mode="wrap")
        places = np.add(slots, slots, out=slots)
        places += is_own
        return self._values.take(places, mode="wrap")


def _word_shares(weights: Sequence[int], slots: int) -> list[int]:
    """How many of the 2**64 words should give each slot's value."""
    total = sum(weights)
    shares = [weight * _ALL_WORDS // total for weight in weights]
    shares += [0] * (slots - len(weights))
    # The words that rounding leaves over go to the largest share.
    largest = shares.index(max(shares))
    shares[largest] += _ALL_WORDS - sum(shares)
    return shares


def _fill_slots(shares: list[int], slot_width: int) -> tuple[list[int], list[int]]:
    """Each slot's alias, and the number of words that give its own value. It uses up `shares`.

    This is Vose's construction: a share too small for its slot is topped up from one that is too
    large, which becomes the slot's alias. A slot that is exactly full is its own alias.
    """
    slots = range(len(shares))
    too_small = [slot for slot in slots if shares[slot] < slot_width]
    too_large = [slot for slot in slots if shares[slot] > slot_width]
    aliases = list(slots)
    own_words = [0] * len(shares)
    while too_small:
        slot = too_small.pop()
        donor = too_large[-1]
        aliases[slot] = donor
        own_words[slot] = shares[slot]
        shares[donor] -= slot_width - shares[slot]
        if shares[donor] <= slot_width:
            too_large.pop()
        if shares[donor] < slot_width:
            too_small.append(donor)
    return aliases, own_words

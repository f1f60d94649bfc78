"""Walker's alias method: a draw from a fixed table of chances costs one word and two look-ups."""

from collections.abc import Sequence

import numpy as np

from ..graph.arrays import Array
from .rng import Rng


class AliasTable:
    """Draws `values[i]` with a chance in proportion to the integer `weights[i]`, to within 2**-64."""

    def __init__(self, weights: Sequence[int], values: Array) -> None:
        bits = max(len(weights) - 1, 1).bit_length()
        slots, room, total = 1 << bits, 1 << 64 - bits, sum(weights)
        shares = [(weight << 64) // total for weight in weights] + [0] * (slots - len(weights))
        shares[shares.index(max(shares))] += (1 << 64) - sum(shares)
        short = [slot for slot in range(slots) if shares[slot] < room]
        over = [slot for slot in range(slots) if shares[slot] > room]
        other, own = list(range(slots)), [0] * slots
        while short:
            slot, donor = short.pop(), over[-1]
            other[slot], own[slot] = donor, shares[slot]
            shares[donor] -= room - shares[slot]
            if shares[donor] <= room:
                over.pop()
                short += [donor] if shares[donor] < room else []
        padded = np.resize(values, slots)
        self._shift = np.uint64(64 - bits)
        self._limits = np.array([slot * room + own[slot] for slot in range(slots)], np.uint64)
        self._values = np.stack([padded[other], padded], axis=1).ravel()

    def draw(self, rng: Rng, count: int) -> Array:
        words = rng.words(count)
        slots = (words >> self._shift).view(np.int64)
        is_own = words < self._limits.take(slots, mode="wrap")
        slots += slots
        slots += is_own
        return self._values.take(slots, mode="wrap")

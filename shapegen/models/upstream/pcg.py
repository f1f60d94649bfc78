"""The PCG generator of Go's math/rand/v2, with the draws that GoGraph makes from it."""

from collections.abc import Callable, Iterator
from functools import cache
from itertools import chain
from typing import Any

import numpy as np

from ...graph.arrays import Array

_LOW_53_BITS = (1 << 53) - 1
_LOW_64_BITS = (1 << 64) - 1
_LOW_128_BITS = (1 << 128) - 1
_MULTIPLIER = (2549297995355413924 << 64) | 4865540595714422341
_INCREMENT = (6364136223846793005 << 64) | 1442695040888963407
_OUTPUT_MULTIPLIER = 0xDA942042E4DD58B5
# Words are made ahead in batches, which double from the first size to the last.
_FIRST_BATCH = 32
_LAST_BATCH = 1024
# A product of two states, plus a third, fits this many bytes.
_SLOT_BYTES = 32


@cache
def _jumps(count: int) -> tuple[int, int]:
    """Jumping ahead: k steps take a state s to a * s + c, for an a and a c that depend only on k.

    This gives all the a in one long integer, a slot for each k from 1 to `count`, and all the c in
    another. One multiplication then takes a state through all those steps.
    """
    multipliers = bytearray()
    increments = bytearray()
    a = 1
    c = 0
    for _ in range(count):
        a = (a * _MULTIPLIER) & _LOW_128_BITS
        c = (c * _MULTIPLIER + _INCREMENT) & _LOW_128_BITS
        multipliers += a.to_bytes(_SLOT_BYTES, "little")
        increments += c.to_bytes(_SLOT_BYTES, "little")
    return int.from_bytes(multipliers, "little"), int.from_bytes(increments, "little")


def _batches(seed: int, inverted: bool, count: int = _FIRST_BATCH) -> Iterator[Array]:
    """A generator's words, by the output function DXSM: double xorshift and multiply."""
    low_half = (seed ^ _LOW_64_BITS) if inverted else seed
    state = (seed << 64) | low_half
    while True:
        multipliers, increments = _jumps(count)
        slots = (multipliers * state + increments).to_bytes(count * _SLOT_BYTES, "little")
        low, high = np.frombuffer(slots, "<u8").reshape(count, -1).T[:2].copy()  # the rest overflow
        state = int(high[-1]) << 64 | int(low[-1])
        high = (high ^ (high >> 32)) * _OUTPUT_MULTIPLIER
        yield (high ^ (high >> 48)) * (low | 1)
        count = min(2 * count, _LAST_BATCH)


def draws_below_100(seed: int, count: int, inverted: bool = False) -> Array:
    """What `count` calls of `Pcg(seed, inverted).below(100)` give, but much quicker."""
    first_batch = min(max(_FIRST_BATCH, 1 << count.bit_length()), _LAST_BATCH)
    batches = _batches(seed, inverted, first_batch)
    draws = np.empty(count, np.uint8)
    done = 0
    while done < count:
        batch = _below_100(next(batches))[: count - done]
        draws[done : done + len(batch)] = batch
        done += len(batch)
    return draws


def _below_100(words: Array) -> Array:
    """Lemire's method on an array. The top of the product is made from the halves of each word."""
    accepted = words[words * 100 >= (1 << 64) % 100]
    carries = (accepted & 0xFFFFFFFF) * 100 >> 32
    draws: Array = ((accepted >> 32) * 100 + carries) >> 32
    return draws


class Pcg:
    """PCG-DXSM: a 128-bit linear congruential generator, whose state is scrambled for output.

    GoGraph starts some generators from (seed, seed), and the `inverted` ones from (seed, ~seed).

    Attributes:
        word: Gives the next 64 bits.
    """

    __slots__ = ("word",)

    def __init__(self, seed: int, inverted: bool = False) -> None:
        batches = (words.tolist() for words in _batches(seed, inverted))
        self.word: Callable[[], int] = chain.from_iterable(batches).__next__

    def below(self, bound: int) -> int:
        """A uniform integer from 0 to bound - 1, by Lemire's method of multiplying and shifting."""
        if (bound & (bound - 1)) == 0:  # a power of two
            return self.word() & (bound - 1)
        product = self.word() * bound
        # The second test alone decides. The first nearly always spares its division.
        while (product & _LOW_64_BITS) < bound and (product & _LOW_64_BITS) < (1 << 64) % bound:
            product = self.word() * bound
        return product >> 64

    def real(self) -> float:
        """A uniform multiple of 2**-53, from 0 to just below 1."""
        return (self.word() & _LOW_53_BITS) / (1 << 53)

    def shuffle(self, items: list[Any]) -> None:
        """The Fisher-Yates shuffle, in place and from the back."""
        for last in range(len(items) - 1, 0, -1):
            other = self.below(last + 1)
            items[last], items[other] = items[other], items[last]

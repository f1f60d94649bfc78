"""The PCG generator of Go's math/rand/v2, with the draws that GoGraph makes from it."""

from typing import Any

_LOW_53_BITS = (1 << 53) - 1
_LOW_64_BITS = (1 << 64) - 1
_LOW_128_BITS = (1 << 128) - 1
_MULTIPLIER = (2549297995355413924 << 64) | 4865540595714422341
_INCREMENT = (6364136223846793005 << 64) | 1442695040888963407
_OUTPUT_MULTIPLIER = 0xDA942042E4DD58B5


class Pcg:
    """PCG-DXSM: a 128-bit linear congruential generator, whose state is scrambled for output.

    GoGraph starts some generators from (seed, seed), and the `inverted` ones from (seed, ~seed).
    """

    __slots__ = ("state",)

    def __init__(self, seed: int, inverted: bool = False) -> None:
        low_half = (seed ^ _LOW_64_BITS) if inverted else seed
        self.state = (seed << 64) | low_half

    def word(self) -> int:
        """The next 64 bits, by the output function DXSM: double xorshift and multiply."""
        self.state = state = (self.state * _MULTIPLIER + _INCREMENT) & _LOW_128_BITS
        high = state >> 64
        high = ((high ^ (high >> 32)) * _OUTPUT_MULTIPLIER) & _LOW_64_BITS
        odd_low = (state & _LOW_64_BITS) | 1
        return ((high ^ (high >> 48)) * odd_low) & _LOW_64_BITS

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

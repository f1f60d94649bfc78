"""The PCG generator of Go's math/rand/v2, with the draws that GoGraph makes from it."""

from typing import Any

_WORD = (1 << 64) - 1
_STATE = (1 << 128) - 1
_MULTIPLIER = 2549297995355413924 << 64 | 4865540595714422341
_INCREMENT = 6364136223846793005 << 64 | 1442695040888963407


class Pcg:
    """GoGraph starts some generators from (seed, seed), and the `inverted` ones from (seed, ~seed)."""

    __slots__ = ("state",)

    def __init__(self, seed: int, inverted: bool = False) -> None:
        self.state = seed << 64 | (seed ^ _WORD if inverted else seed)

    def word(self) -> int:
        self.state = state = (self.state * _MULTIPLIER + _INCREMENT) & _STATE
        high = state >> 64
        high = (high ^ high >> 32) * 0xDA942042E4DD58B5 & _WORD
        return (high ^ high >> 48) * (state & _WORD | 1) & _WORD

    def below(self, bound: int) -> int:
        if bound & bound - 1 == 0:
            return self.word() & bound - 1
        product = self.word() * bound
        while product & _WORD < bound and product & _WORD < (1 << 64) % bound:
            product = self.word() * bound
        return product >> 64

    def real(self) -> float:
        return (self.word() & (1 << 53) - 1) / (1 << 53)

    def shuffle(self, items: list[Any]) -> None:
        for last in range(len(items) - 1, 0, -1):
            other = self.below(last + 1)
            items[last], items[other] = items[other], items[last]

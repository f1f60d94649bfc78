"""The native source of random bits. Changing anything here changes users' graphs."""

import hashlib
from collections.abc import Callable, Iterator
from itertools import chain, count
from typing import Any

import numpy as np
from numpy.random.bit_generator import ISeedSequence

from ..errors import LimitError
from ..graph.arrays import Array

# Machines that write parts of one graph must agree on this. It rises if any recipe's graph or its chunks change.
STREAM_VERSION = 1

_LARGEST_WORD = np.uint64(2**64 - 1)
# For loops in which each round fails at most about half of the time, so that this many never all fail.
MAX_ROUNDS = 1000


def rounds(what: str, limit: int = MAX_ROUNDS) -> Iterator[int]:
    """The rounds of a retry loop. Running out of them is an error, so no such loop can hang."""
    yield from range(limit)
    raise LimitError("draws-exhausted", f"{what} did not succeed in {limit:,} tries")


class _Digest(ISeedSequence):
    def __init__(self, text: str) -> None:
        self.digest = hashlib.blake2b(text.encode(), digest_size=24).digest()

    def generate_state(self, n_words: int, dtype: Any = np.uint32) -> Array:
        return np.frombuffer(self.digest, "<u8").astype(np.uint64)


class Rng:
    """SFC64, started from the BLAKE2b digest of the seed and a key. Each chunk of a build has a key of its own."""

    __slots__ = ("_bits", "_key")

    def __init__(self, seed: int | str, *key: int | str) -> None:
        self._key = "/".join(map(str, (seed, *key)))
        self._bits = np.random.SFC64(_Digest(self._key))  # type: ignore[arg-type]

    def child(self, *key: int | str) -> "Rng":
        """An independent stream. It does not depend on what has been drawn from this one."""
        return Rng(self._key, *key)

    def words(self, shape: Any) -> Array:
        words: Array = self._bits.random_raw(shape)
        return words

    def real(self) -> float:
        """Uniform between 0 and 1, both left out."""
        return ((int(self._bits.random_raw()) >> 12) + 0.5) * 2.0**-52

    def reals(self, shape: Any) -> Array:
        """Uniform multiples of 2**-53, from 0 to just below 1."""
        words = self.words(shape)
        words >>= np.uint64(11)
        return words.view(np.int64) * 2.0**-53

    def one_by_one(self) -> Callable[[], float]:
        """A function that gives the values of `reals` in turn, for loops that cannot afford a Python call for each.

        For such a value u, `int(u * n)` is always below n.
        """
        batches = (self.reals(min(256 * turn, 8192)).tolist() for turn in count(1))
        return chain.from_iterable(batches).__next__

    def below(self, bound: Any, shape: Any) -> Array:
        """Exactly uniform integers from 0 to bound-1. The bound, at most 2**62, may be an array that broadcasts."""
        bounds = np.asarray(bound).astype(np.uint64)
        steps = _LARGEST_WORD // bounds
        values = self.words(shape)
        values //= steps
        for _ in rounds("drawing an integer"):
            if not (beyond := values >= bounds).any():
                break
            values[beyond] = (
                self.words(int(beyond.sum())) // np.broadcast_to(steps, values.shape)[beyond]
            )
        return values.view(np.int64)


class Draws:
    """Single exactly uniform integers, for the steps that have to run one after another."""

    __slots__ = ("_stream", "_words")

    def __init__(self, stream: Rng) -> None:
        self._stream = stream
        self._words: list[int] = []

    def below(self, bound: int) -> int:
        step = 0xFFFF_FFFF_FFFF_FFFF // bound
        while True:  # a word is passed over with a chance of bound / 2**64 at most
            if not self._words:
                self._words = self._stream.words(256).tolist()
            if (value := self._words.pop() // step) < bound:
                return value

"""The native source of random bits. Changing anything here changes users' graphs."""

import hashlib
from collections.abc import Callable, Iterator
from itertools import chain, count
from typing import Protocol

import numpy as np
from numpy.random.bit_generator import ISeedSequence
from numpy.typing import ArrayLike, DTypeLike

from ..errors import LimitError
from ..graph.arrays import Array

# Machines that write parts of one graph must agree on this. It rises if any recipe's graph or its
# chunks change.
STREAM_VERSION = 1

# For loops in which each round fails at most about half of the time, so that this many never all
# fail.
MAX_ROUNDS = 1000

_LARGEST_WORD = 2**64 - 1
_LARGEST_UINT64 = np.uint64(_LARGEST_WORD)
_BITS_BEYOND_A_REAL = np.uint64(64 - 53)
_LITTLE_ENDIAN_WORD = np.dtype("<u8")
# The words or reals that are drawn ahead for code that takes them one at a time.
_FIRST_BATCH = 256
_LARGEST_BATCH = 8192
# Up to this many integers are drawn in plain Python.
_FEW_VALUES = 48

ArrayShape = int | tuple[int, ...]


def rounds(what: str, limit: int = MAX_ROUNDS) -> Iterator[int]:
    """The rounds of a retry loop. Running out of them is an error, so no such loop can hang."""
    yield from range(limit)
    raise LimitError("draws-exhausted", f"{what} did not succeed in {limit:,} tries")


class Reals(Protocol):
    """What a kernel draws from: `random()` gives the values of `Rng.reals` in turn."""

    def random(self) -> float: ...


class _HashedSeed(ISeedSequence):
    """Gives SFC64 its three words of state straight from a hash, in place of NumPy's seeding."""

    def __init__(self, text: str) -> None:
        self.digest = hashlib.blake2b(text.encode(), digest_size=24).digest()

    def generate_state(self, n_words: int, dtype: DTypeLike = np.uint32) -> Array:
        return np.frombuffer(self.digest, _LITTLE_ENDIAN_WORD).astype(np.uint64)


class Rng:
    """The generator SFC64, started from the BLAKE2b digest of a seed and a key.

    Each chunk of a build has a key of its own, so chunks can be made in any order.
    """

    __slots__ = ("_bits", "_key")

    def __init__(self, seed: int | str, *key: int | str) -> None:
        text = str(seed)
        for part in key:
            text = f"{text}/{part!s}"
        self._key = text
        self._bits: np.random.SFC64 | None = None

    def _start(self) -> np.random.SFC64:
        """This waits for the first draw, as many generators only ever have children."""
        self._bits = np.random.SFC64(_HashedSeed(self._key))  # type: ignore[arg-type]
        return self._bits

    def child(self, *key: int | str) -> "Rng":
        """An independent generator. It does not depend on what has been drawn from this one."""
        return Rng(self._key, *key)

    def words(self, shape: ArrayShape) -> Array:
        """Uniform unsigned 64-bit integers."""
        words: Array = (self._bits or self._start()).random_raw(shape)
        return words

    def real(self) -> float:
        """One uniform real between 0 and 1, both left out."""
        top_52_bits = int((self._bits or self._start()).random_raw()) >> 12
        return (top_52_bits + 0.5) * 2.0**-52

    def reals(self, shape: ArrayShape) -> Array:
        """Uniform multiples of 2**-53, from 0 to just below 1."""
        words = self.words(shape)
        words >>= _BITS_BEYOND_A_REAL
        return words.view(np.int64) * 2.0**-53

    def one_by_one(self) -> Callable[[], float]:
        """A function that gives the values of `reals` in turn.

        It is for loops that cannot afford a Python call for each value: the function itself is
        compiled code. For such a value u, `int(u * n)` is always below n.
        """
        return chain.from_iterable(self._growing_batches()).__next__

    def for_kernel(self) -> Reals:
        """The values of `one_by_one`, in the form that compiled code can draw from."""
        return np.random.Generator(self._bits or self._start())

    def _growing_batches(self) -> Iterator[list[float]]:
        """They start small, so that a small graph does not pay for values that it never uses."""
        for turn in count(1):
            yield self.reals(min(_FIRST_BATCH * turn, _LARGEST_BATCH)).tolist()

    def below(self, bound: ArrayLike, shape: ArrayShape) -> Array:
        """Exactly uniform integers from 0 to bound-1, by rejection sampling.

        Each value is given by equally many words, and the few words left over are drawn again.
        The bound is at most 2**62, and may be an array that broadcasts to `shape`.
        """
        if type(bound) is int and bound > 0 and type(shape) is int and 0 < shape <= _FEW_VALUES:
            return self._few_below(bound, shape)
        bounds = np.asarray(bound).astype(np.uint64)
        words_per_value = _LARGEST_UINT64 // bounds
        values = self.words(shape)
        values //= words_per_value
        for _ in rounds("drawing an integer"):
            is_rejected = values >= bounds
            if not np.count_nonzero(is_rejected):
                break
            divisors = np.broadcast_to(words_per_value, values.shape)[is_rejected]
            values[is_rejected] = self.words(len(divisors)) // divisors
        return values.view(np.int64)

    def _few_below(self, bound: int, count: int) -> Array:
        """The same draws in plain Python, which for so few is quicker."""
        words_per_value = _LARGEST_WORD // bound
        values = [word // words_per_value for word in self.words(count).tolist()]
        for _ in rounds("drawing an integer"):
            if max(values) < bound:
                break
            for place, value in enumerate(values):
                if value >= bound:
                    values[place] = int(self.words(1)[0]) // words_per_value
        return np.array(values, np.int64)


class Draws:
    """Single exactly uniform integers, for the steps that have to run one after another."""

    __slots__ = ("_rng", "_words")

    def __init__(self, rng: Rng) -> None:
        self._rng = rng
        self._words: list[int] = []

    def below(self, bound: int) -> int:
        """An integer from 0 to bound-1, by the same rejection sampling as `Rng.below`."""
        words_per_value = _LARGEST_WORD // bound
        while True:  # a word is rejected with a chance of bound / 2**64 at most
            if not self._words:
                self._words = self._rng.words(_FIRST_BATCH).tolist()
            value = self._words.pop() // words_per_value
            if value < bound:
                return value

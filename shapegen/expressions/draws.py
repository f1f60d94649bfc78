"""`random()`, `randint(a, b)` and `uniform(a, b)`. Changing anything here changes users' graphs.

The generator is counter-based: each row of a rule has a 64-bit key, and a draw is a hash of that
key and of the place where the draw is written. So rows can be taken in any order, one at a time or
on arrays, with the same results. The manual's "Generate random graphs" has the method.

The key travels with the loop variables, under a name that no formula can spell.
"""

import hashlib
import math
from typing import Any, NamedTuple

import numpy as np

from ..errors import ShapegenError
from ..graph.arrays import Array
from . import columns, reals
from .columns import Column, NoArrayForm
from .values import NUMBER, formula_error, show, whole, wrong_type

ROW_KEY = "#key"
# Each function, with the names of its arguments.
DRAWS = {"random": (), "randint": ("a", "b"), "uniform": ("a", "b")}
SEE_GUIDE = 'See "Add a random shape" in the manual, which `shapegen docs DIR` writes'

_WORD = (1 << 64) - 1
_MOST_VALUES = 1 << 63
# The constants of SplitMix64.
_GAMMA = 0x9E3779B97F4A7C15
_FIRST_MULTIPLIER = 0xBF58476D1CE4E5B9
_SECOND_MULTIPLIER = 0x94D049BB133111EB


class Site(NamedTuple):
    """One draw as it is written: its function, and a word that tells it from the rule's others."""

    name: str
    salt: int


def misplaced_draw(name: str) -> ShapegenError:
    message = (
        f"{name}() cannot draw here. Draw in a rule of a manifest with `seeded: true`: in its "
        f"`edge`, `weight` or `if`, or in the rule's own `let`. {SEE_GUIDE}"
    )
    return ShapegenError("misplaced-draw", message)


def word_of(text: str) -> int:
    """A text's BLAKE2b digest of 8 bytes, as a little-endian number."""
    return int.from_bytes(hashlib.blake2b(text.encode(), digest_size=8).digest(), "little")


# One row at a time


def mix(word: int) -> int:
    """The output function of SplitMix64, of a number modulo 2**64."""
    word &= _WORD
    word = (word ^ (word >> 30)) * _FIRST_MULTIPLIER & _WORD
    word = (word ^ (word >> 27)) * _SECOND_MULTIPLIER & _WORD
    return word ^ (word >> 31)


def child(key: int, position: int) -> int:
    """The output of SplitMix64 at a position from 0, when it is started from a key."""
    return mix(key + (position + 1) * _GAMMA)


def draw(site: Site, key: int, arguments: list[Any]) -> int | float:
    """The value of a draw in the row that has this key."""
    word = mix(key ^ site.salt)
    if site.name == "randint":
        return _integer(word, *arguments)
    real = (word >> 11) * 2.0**-53
    if site.name == "uniform":
        return _between(real, *arguments)
    return real


def _integer(word: int, a: Any, b: Any) -> int:
    """Rejection sampling: equally many words give each value, and those left over are replaced."""
    low = whole(a, "each end of randint")
    count = whole(b, "each end of randint") - low + 1
    if count < 1:
        raise formula_error(f"randint(a, b) needs a <= b, and here a is {show(a)} and b {show(b)}")
    if count > _MOST_VALUES:
        raise formula_error("randint draws from at most 2**63 values")
    words_per_value = _WORD // count
    while word // words_per_value >= count:  # at most about half of the words
        word = child(word, 0)
    return low + word // words_per_value


def _between(real: float, a: Any, b: Any) -> float:
    for end in (a, b):
        if not isinstance(end, NUMBER):
            raise wrong_type(end, "each end of uniform", "a number")
    low = float(a)
    high = float(b)
    if not 0 <= high - low < math.inf:
        raise formula_error(
            f"uniform(a, b) needs finite ends with a <= b, and here a is {low} and b {high}"
        )
    return min(low + (high - low) * real, high)


# On arrays. Keys and words are unsigned 64-bit integers, whose arithmetic wraps around.


def key_column(keys: Array) -> Column:
    return Column(keys, 0, _WORD)


def mix_all(words: Array) -> Array:
    """`mix`, in place."""
    words ^= words >> np.uint64(30)
    words *= np.uint64(_FIRST_MULTIPLIER)
    words ^= words >> np.uint64(27)
    words *= np.uint64(_SECOND_MULTIPLIER)
    words ^= words >> np.uint64(31)
    return words


def children(keys: Array, positions: Array) -> Array:
    """`child`, for arrays that broadcast against each other."""
    steps = positions.astype(np.uint64)
    steps += np.uint64(1)
    steps *= np.uint64(_GAMMA)
    return mix_all(keys + steps)


def words_at(keys: Array, salt: int) -> Array:
    """The word of one site in each row."""
    return mix_all(keys ^ np.uint64(salt))


def unit_reals(words: Array) -> Array:
    """Multiples of 2**-53, from 0 to just below 1."""
    return (words >> np.uint64(11)).view(np.int64) * 2.0**-53


def draw_all(site: Site, keys: Array, arguments: list[Any]) -> Any:
    """`draw` in each row. Raises NoArrayForm, also where a row is faulty."""
    words = words_at(keys, site.salt)
    if site.name == "randint":
        return _integers(words, *arguments)
    if site.name == "uniform":
        return _all_between(unit_reals(words), *arguments)
    return reals.column(unit_reals(words))


def _integers(words: Array, a: Any, b: Any) -> Any:
    count = columns.integer("+", columns.integer("-", b, a), 1)
    counts, fewest, most = columns.operand(columns.tightened(count))
    if fewest < 1 or most > _MOST_VALUES:
        raise NoArrayForm
    bounds = np.asarray(counts, np.uint64)
    words_per_value = np.uint64(_WORD) // bounds
    offsets = words // words_per_value
    while (is_rejected := offsets >= bounds).any():
        words[is_rejected] = children(words[is_rejected], np.zeros(1, np.uint64))
        offsets = words // words_per_value
    return columns.integer("+", a, Column(offsets.view(np.int64), 0, most - 1))


def _all_between(units: Array, a: Any, b: Any) -> Column:
    low = reals.rounded(a)
    high = reals.rounded(b)
    with np.errstate(all="ignore"):
        widths = high - low
    if not np.all((widths >= 0) & (widths < math.inf)):
        raise NoArrayForm
    return reals.column(np.minimum(low + widths * units, high))

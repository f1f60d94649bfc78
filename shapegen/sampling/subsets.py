"""Uniform subsets, and independent coin flips over ranges too long to walk."""

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ..graph.arrays import BATCH, Array, ragged_range, without_repeats
from ..parallel import spans
from . import portable
from .counts import binomial, hypergeometric
from .rng import Rng, rounds

# The most items in one chunk of a subset, and the longest range, so that its offsets fit 64-bit arithmetic.
CHUNK = 200_000
_LONGEST_RANGE = 1 << 60
_SHORT_RANGE = 4096
_FEW_ITEMS = 2000
# Up to this length, a gap that is drawn as a float can land on every place of a range.
LONGEST_BY_GAPS = 1 << 40


def subset(rng: Rng, length: int, count: int) -> Array:
    """A uniform subset of range(length), in ascending order."""
    if not count:
        return np.empty(0, np.int64)
    if length <= _SHORT_RANGE:
        return _least_keys(rng, length, count)
    if 2 * count > length:
        is_kept = np.ones(length, bool)
        is_kept[subset(rng, length, length - count)] = False
        return np.flatnonzero(is_kept)
    return (_thinned_gaps if count > _FEW_ITEMS and length <= count << 32 else _sorted_draws)(
        rng, length, count
    )


def _least_keys(rng: Rng, length: int, count: int) -> Array:
    for _ in rounds("drawing a subset"):
        keys = rng.words(length)
        chosen = np.flatnonzero(keys <= np.partition(keys, count - 1)[count - 1])
        if len(chosen) == count:  # or else there was a tie
            break
    return chosen


def _sorted_draws(rng: Rng, length: int, count: int) -> Array:
    chosen = np.empty(0, np.int64)
    for _ in rounds("drawing a subset"):
        chosen = without_repeats(
            np.sort(np.concatenate([chosen, rng.below(length, count - len(chosen))]))
        )
        if len(chosen) == count:
            break
    return chosen


def _thinned_gaps(rng: Rng, length: int, count: int) -> Array:
    """Coin flips give a uniform subset of some size, already in order. The few too many are then dropped."""
    spread = math.sqrt(count)
    scale = 1 / portable.log_of_one_plus(-(count + 3 * spread) / length)
    for _ in rounds("drawing a subset"):
        uniforms = rng.reals(int(count + 7 * spread))
        gaps = portable.log_of_normal(np.subtract(1, uniforms, out=uniforms))
        gaps *= scale
        gaps += 1
        places = gaps.astype(np.int64)
        places[0] -= 1
        found = int(np.searchsorted(np.cumsum(places, out=places), length))
        if count <= found < len(places):
            break
    is_kept = np.ones(found, bool)
    is_kept[subset(rng, found, found - count)] = False
    kept: Array = places[:found][is_kept]
    return kept


class Subrange(NamedTuple):
    """`count` items of a subset lie in range(start, start + length). `before` of them lie below it."""

    start: int
    length: int
    count: int  # type: ignore[assignment]
    before: int

    def offsets(self, rng: Rng) -> Array:
        return subset(rng.child("chunk", self.start), self.length, self.count)


def subset_subranges(
    rng: Rng, length: int, count: int, first: int = 0, stop: int | None = None
) -> Iterator[Subrange]:
    """A uniform subset of range(length) as chunks: those whose first item has a rank from `first` to before `stop`.

    The range is halved, and the count shared out by a draw that is keyed to that half. So any chunk is reached in a
    logarithmic number of draws, without those before it.
    """
    stop = count if stop is None else stop
    stack = [Subrange(0, length, count, 0)]
    while stack:
        start, length, count, before = chunk = stack.pop()
        if not count or before >= stop or before + count <= first:
            continue
        if count <= CHUNK and length <= _LONGEST_RANGE:
            if before >= first:
                yield chunk
            continue
        half = length // 2
        lower = hypergeometric(rng.child("split", start, length), half, length, count)
        stack += [
            Subrange(start + half, length - half, count - lower, before + lower),
            Subrange(start, half, lower, before),
        ]


def coin_flips(rng: Rng, length: int, p: float) -> Array:
    """The places in range(length) at which a coin of chance p comes up, in ascending order."""
    chunks = subset_subranges(rng, length, binomial(rng.child("count"), length, p))
    return np.concatenate(
        [np.empty(0, np.int64), *(chunk.offsets(rng) + chunk.start for chunk in chunks)]
    )


def many_coin_flips(rng: Rng, lengths: Array, chances: Array) -> tuple[Array, Array]:
    """`coin_flips` for many ranges at once: for each success, its range and its place. They come in no set order."""
    is_alone = (lengths > LONGEST_BY_GAPS) | (lengths * chances > 2000)
    found = [(np.empty(0, np.int64), np.empty(0, np.int64))]
    for index in np.flatnonzero(is_alone).tolist():
        places = coin_flips(rng.child("range", index), int(lengths[index]), float(chances[index]))
        found.append((np.full(len(places), index), places))
    rest = np.flatnonzero(~is_alone & (lengths > 0) & (chances > 0))
    for span in spans(len(rest), BATCH // 16):
        found += _by_gaps(rng, rest[span], lengths[rest[span]], chances[rest[span]])
    return np.concatenate([pair[0] for pair in found]), np.concatenate([pair[1] for pair in found])


def _by_gaps(
    rng: Rng, ranges: Array, lengths: Array, chances: Array
) -> Iterator[tuple[Array, Array]]:
    """Walks from success to success in geometric gaps, drawing about as many as each range should still need."""
    is_sure = chances >= 1
    yield ranges[is_sure].repeat(lengths[is_sure]), ragged_range(0, lengths[is_sure])
    ranges, lengths, chances = ranges[~is_sure], lengths[~is_sure], chances[~is_sure]
    if not len(ranges):
        return
    rates = np.minimum(portable.log_one_minus(chances), -1e-300)
    reached = np.zeros(len(ranges), np.int64)
    for _ in rounds("flipping coins"):
        if not len(ranges):
            break
        expected = (lengths - reached) * chances
        counts = (expected + np.sqrt(expected)).astype(np.int64) + 1
        owner = np.arange(len(ranges)).repeat(counts)
        gaps = (
            np.minimum(
                portable.log(1 - rng.reals(len(owner))) / rates[owner], lengths[owner]
            ).astype(np.int64)
            + 1
        )
        totals, lasts = np.cumsum(gaps), np.cumsum(counts) - 1
        places = totals + (reached - 1 - np.append(0, totals[lasts[:-1]]))[owner]
        inside = places < lengths[owner]
        yield ranges[owner[inside]], places[inside]
        going = inside[lasts]
        ranges, lengths, chances, rates = (
            ranges[going],
            lengths[going],
            chances[going],
            rates[going],
        )
        reached = places[lasts[going]] + 1


def row_subsets(rng: Rng, rows: int, length: int, count: int) -> Array:
    """Independent uniform subsets of range(length), one in each row, in ascending order."""
    if 2 * count > length:
        is_kept = np.ones((rows, length), bool)
        np.put_along_axis(is_kept, row_subsets(rng, rows, length, length - count), False, axis=1)
        return np.nonzero(is_kept)[1].reshape(rows, count)
    chosen = rng.below(max(length, 1), (rows, count))
    pending, block = np.arange(rows), chosen
    for _ in rounds("drawing subsets"):
        block.sort(axis=1)
        chosen[pending] = block
        repeats = block[:, 1:] == block[:, :-1]
        if not (again := repeats.any(axis=1)).any():
            break
        pending, block, repeats = pending[again], block[again], repeats[again]
        block[:, 1:][repeats] = rng.below(length, int(repeats.sum()))
    return chosen

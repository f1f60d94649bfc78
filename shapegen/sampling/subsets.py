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

# The most items in one subrange of a subset.
MAX_SUBRANGE_ITEMS = 200_000
# The longest subrange, so that its offsets fit 64-bit arithmetic.
_LONGEST_SUBRANGE = 1 << 60
# Up to this length, a gap that is drawn as a float can land on every place of a range.
LONGEST_BY_GAPS = 1 << 40

# These choose among the methods of `subset`.
_SHORT_RANGE = 4096
_FEW_ITEMS = 2000
_LONGEST_MEAN_GAP = 1 << 32

# In `many_coin_flips`, a range that expects more successes than this is drawn by itself.
_MANY_SUCCESSES = 2000
_RANGES_PER_BATCH = BATCH // 16


def subset(rng: Rng, length: int, count: int) -> Array:
    """A uniform subset of `count` items of range(length), in ascending order."""
    if count == 0:
        return np.empty(0, np.int64)
    if length <= _SHORT_RANGE:
        return _least_keys(rng, length, count)
    if 2 * count > length:
        # It is cheaper to draw the items that are left out.
        is_kept = np.ones(length, bool)
        is_kept[subset(rng, length, length - count)] = False
        return np.flatnonzero(is_kept)
    if count > _FEW_ITEMS and length <= count * _LONGEST_MEAN_GAP:
        return _thinned_gaps(rng, length, count)
    return _sorted_draws(rng, length, count)


def _least_keys(rng: Rng, length: int, count: int) -> Array:
    """Give every item a random key, and take those with the least keys."""
    for _ in rounds("drawing a subset"):
        keys = rng.words(length)
        # NumPy's methods, as its functions of the same names double the time for a short range.
        partitioned = keys.copy()
        partitioned.partition(count - 1)
        chosen: Array = (keys <= partitioned[count - 1]).nonzero()[0]
        if len(chosen) == count:  # or else there was a tie
            break
    return chosen


def _sorted_draws(rng: Rng, length: int, count: int) -> Array:
    """Draw with replacement, drop the repeats, and draw again for those that are missing."""
    chosen = np.empty(0, np.int64)
    for _ in rounds("drawing a subset"):
        drawn = rng.below(length, count - len(chosen))
        chosen = without_repeats(np.sort(np.concatenate([chosen, drawn])))
        if len(chosen) == count:
            break
    return chosen


def _thinned_gaps(rng: Rng, length: int, count: int) -> Array:
    """Bernoulli sampling by geometric gaps, thinned to the exact count. It needs no sort.

    Coin flips give a uniform subset of some size, already in order. The coin's chance aims three
    standard deviations above `count`, and the few items too many are then dropped at random.
    """
    deviation = math.sqrt(count)
    chance = (count + 3 * deviation) / length
    gap_scale = 1 / portable.log_of_one_plus(-chance)
    for _ in rounds("drawing a subset"):
        places = _geometric_gaps(rng.reals(int(count + 7 * deviation)), gap_scale)
        places[0] -= 1
        np.cumsum(places, out=places)
        found = int(np.searchsorted(places, length))
        # There must be items enough, and the gaps must have reached past the end of the range.
        if count <= found < len(places):
            break
    is_kept = np.ones(found, bool)
    is_kept[subset(rng, found, found - count)] = False
    kept: Array = places[:found][is_kept]
    return kept


def _geometric_gaps(uniforms: Array, scale: float) -> Array:
    """1 + floor(log(1 - u) * scale) for each u, by the portable logarithm. It overwrites them.

    This is a floating-point filter. NumPy's logarithm is far quicker, but its last bits vary among
    machines. They can only matter to a gap that is close to a whole number, so only such gaps are
    worked out again. No estimate reaches 2**46, which allows for 64 units in the last place.
    """
    complements = np.subtract(1, uniforms, out=uniforms)
    # The estimates are in fixed point. A logarithm is above -37, and the scale above -2**32.
    fraction_bits = 16 if abs(scale) < (1 << 24) else 8
    estimates = np.log(complements)
    estimates *= scale * (1 << fraction_bits)
    gaps: Array = estimates.astype(np.int64)
    # This adds the 1, and turns the greatest fraction and the least into 0 and 1.
    gaps += (1 << fraction_bits) + 1
    doubtful = np.flatnonzero(gaps.astype(f"uint{fraction_bits}") < 2)
    gaps >>= fraction_bits
    if len(doubtful):
        gaps[doubtful] = portable.log_of_normal(complements[doubtful]) * scale + 1
    return gaps


def row_subsets(rng: Rng, rows: int, length: int, count: int) -> Array:
    """Independent uniform subsets of range(length), one in each row, in ascending order.

    Each row is drawn with replacement, and its repeats are drawn again until it has none.
    """
    if 2 * count > length:
        left_out = row_subsets(rng, rows, length, length - count)
        is_kept = np.ones((rows, length), bool)
        is_kept[np.arange(rows)[:, None], left_out] = False
        _, columns = is_kept.nonzero()
        return columns.reshape(rows, count)

    chosen = rng.below(max(length, 1), (rows, count))
    pending_rows = np.arange(rows)
    pending = chosen
    for _ in rounds("drawing subsets"):
        pending.sort(axis=1)
        chosen[pending_rows] = pending
        is_repeat = pending[:, 1:] == pending[:, :-1]
        repeats = np.count_nonzero(is_repeat)
        if not repeats:
            break
        has_repeat = is_repeat.any(axis=1)
        pending_rows = pending_rows[has_repeat]
        pending = pending[has_repeat]
        is_repeat = is_repeat[has_repeat]
        pending[:, 1:][is_repeat] = rng.below(length, int(repeats))
    return chosen


class Subrange(NamedTuple):
    """`count` items of a subset lie in range(start, start + length), and `before` lie below it."""

    start: int
    length: int
    count: int  # type: ignore[assignment]
    before: int

    def offsets(self, rng: Rng) -> Array:
        """Draw this subrange's items, as ascending distances from `start`."""
        return subset(rng.child("chunk", self.start), self.length, self.count)


def subset_subranges(
    rng: Rng, length: int, count: int, first: int = 0, stop: int | None = None
) -> Iterator[Subrange]:
    """A uniform subset of `count` items of range(length), as subranges that are drawn separately.

    It yields, in order, the subranges whose first item has a rank from `first` to before `stop`.

    This is divide-and-conquer sampling. The range is halved, and a hypergeometric draw shares the
    count between the halves. That draw is keyed to the range that it splits, so any subrange is
    reached in a logarithmic number of draws, without those before it.
    """
    if stop is None:
        stop = count
    stack = [Subrange(0, length, count, 0)]
    while stack:
        subrange = stack.pop()
        overlaps = subrange.before < stop and subrange.before + subrange.count > first
        if subrange.count == 0 or not overlaps:
            continue
        if subrange.count > MAX_SUBRANGE_ITEMS or subrange.length > _LONGEST_SUBRANGE:
            lower, upper = _halves(rng, subrange)
            stack += [upper, lower]
        elif subrange.before >= first:
            yield subrange


def _halves(rng: Rng, whole: Subrange) -> tuple[Subrange, Subrange]:
    start, length, count, before = whole
    half = length // 2
    split_rng = rng.child("split", start, length)
    lower_count = hypergeometric(split_rng, marked=half, total=length, taken=count)
    lower = Subrange(start, half, lower_count, before)
    upper = Subrange(start + half, length - half, count - lower_count, before + lower_count)
    return lower, upper


def coin_flips(rng: Rng, length: int, p: float) -> Array:
    """The places in range(length) at which a coin of chance p comes up, in ascending order.

    The number of successes is one binomial draw, and their places are a uniform subset.
    """
    successes = binomial(rng.child("count"), length, p)
    if length <= _SHORT_RANGE:
        return Subrange(0, length, successes, 0).offsets(rng)
    places = [np.empty(0, np.int64)]
    for subrange in subset_subranges(rng, length, successes):
        places.append(subrange.offsets(rng) + subrange.start)
    return np.concatenate(places)


def many_coin_flips(rng: Rng, lengths: Array, chances: Array) -> tuple[Array, Array]:
    """`coin_flips` for many ranges at once.

    It returns two arrays with an entry for each success: the index of its range, and its place in
    that range. The successes come in no set order.
    """
    found_ranges = [np.empty(0, np.int64)]
    found_places = [np.empty(0, np.int64)]

    is_drawn_alone = (lengths > LONGEST_BY_GAPS) | (lengths * chances > _MANY_SUCCESSES)
    for index in np.flatnonzero(is_drawn_alone).tolist():
        places = coin_flips(rng.child("range", index), int(lengths[index]), float(chances[index]))
        found_ranges.append(np.full(len(places), index))
        found_places.append(places)

    others = np.flatnonzero(~is_drawn_alone & (lengths > 0) & (chances > 0))
    for span in spans(len(others), _RANGES_PER_BATCH):
        batch = others[span]
        is_certain = chances[batch] >= 1
        certain = batch[is_certain]
        found_ranges.append(certain.repeat(lengths[certain]))
        found_places.append(ragged_range(0, lengths[certain]))

        uncertain = batch[~is_certain]
        for ranges, places in _by_gaps(rng, uncertain, lengths[uncertain], chances[uncertain]):
            found_ranges.append(ranges)
            found_places.append(places)
    return np.concatenate(found_ranges), np.concatenate(found_places)


def _by_gaps(
    rng: Rng, ranges: Array, lengths: Array, chances: Array
) -> Iterator[tuple[Array, Array]]:
    """Geometric skipping in many ranges at once: jump from each success straight to the next.

    A round draws about as many gaps as each range should still need, and yields the range and the
    place of each success. The ranges whose gaps did not reach their end go on to the next round.
    """
    if len(ranges) == 0:
        return
    # It is kept away from zero, so that the division below cannot overflow.
    log_failure = np.minimum(portable.log_one_minus(chances), -1e-300)
    next_place = np.zeros(len(ranges), np.int64)
    for _ in rounds("flipping coins"):
        if len(ranges) == 0:
            break
        expected = (lengths - next_place) * chances
        gap_counts = (expected + np.sqrt(expected)).astype(np.int64) + 1
        owner = np.arange(len(ranges)).repeat(gap_counts)  # for each gap, the index of its range
        failures = portable.log(1 - rng.reals(len(owner))) / log_failure[owner]
        gaps = np.minimum(failures, lengths[owner]).astype(np.int64) + 1

        # One running sum serves all ranges, once each takes off the gaps of those before it.
        running_sum = np.cumsum(gaps)
        last_gap = np.cumsum(gap_counts) - 1
        sum_before = np.append(0, running_sum[last_gap[:-1]])
        places = running_sum + (next_place - 1 - sum_before)[owner]
        is_inside = places < lengths[owner]
        yield ranges[owner[is_inside]], places[is_inside]

        is_unfinished = is_inside[last_gap]
        ranges = ranges[is_unfinished]
        lengths = lengths[is_unfinished]
        chances = chances[is_unfinished]
        log_failure = log_failure[is_unfinished]
        next_place = places[last_gap[is_unfinished]] + 1

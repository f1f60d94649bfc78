"""The samplers beside their exact laws.

The seeds are fixed, and a true law fails once in a million.
"""

import math
from collections import Counter
from itertools import combinations, permutations

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import stats
from support import assert_law

from shapegen import parallel
from shapegen.graph import buckets
from shapegen.models.common.pair_spaces import triangle_ends
from shapegen.sampling import counts, portable, shuffles, subsets
from shapegen.sampling.alias import AliasTable
from shapegen.sampling.rng import Draws, Rng

WORDS = [7242105547593791331, 7982303509911990825]


def test_the_generator_is_pinned():
    assert Rng(7, "key", 3).words(2).tolist() == WORDS
    assert Rng(7).child("key", 3).words(2).tolist() == WORDS


def test_portable_functions_are_accurate():
    x = np.concatenate([np.geomspace(5e-324, 1e308, 5000), np.linspace(0.5, 2, 5000)])
    assert np.allclose(portable.log(x), np.log(x), rtol=1e-15, atol=0)
    assert [portable.log_of(value) for value in x.tolist()] == portable.log(x).tolist()
    y = np.linspace(-700, 700, 5001)
    assert np.allclose(portable.exp(y), np.exp(y), rtol=1e-15, atol=0)
    p = np.geomspace(1e-300, 0.999, 5000)
    assert np.allclose(portable.log_one_minus(p), np.log1p(-p), rtol=1e-15, atol=0)
    assert np.allclose(portable.one_minus_exp(p), -np.expm1(-p), rtol=2e-15, atol=0)


def assert_follows(draws, law):
    cuts = np.unique(law.ppf(np.linspace(0.02, 0.98, 25)))
    chances = np.diff([0, *law.cdf(cuts), 1])
    assert_law(np.searchsorted(cuts, np.array(draws, float)).tolist(), dict(enumerate(chances)))


@pytest.mark.slow
@pytest.mark.parametrize(
    ("n", "p"),
    [(1, 0.5), (30, 0.2), (21, 0.5), (100, 0.93), (10**6, 0.3), (10**15, 3e-15), (10**15, 2e-14)],
)
def test_binomial(n, p):
    rng = Rng(1)
    assert_follows([counts.binomial(rng, n, p) for _ in range(8000)], stats.binom(n, p))


@pytest.mark.slow
@pytest.mark.parametrize(
    ("marked", "total", "taken"), [(5, 12, 7), (40, 80, 40), (900, 1000, 300), (500, 1001, 33)]
)
def test_hypergeometric(marked, total, taken):
    rng = Rng(2)
    draws = [counts.hypergeometric(rng, marked, total, taken) for _ in range(8000)]
    assert_follows(draws, stats.hypergeom(total, marked, taken))


@pytest.mark.slow
def test_counts_beyond_64_bits():
    rng = Rng(3)
    assert_follows(
        [counts.binomial(rng, 2**79, 2.0**-40) for _ in range(5000)], stats.norm(2**39, 2**19.5)
    )
    assert_follows(
        [counts.hypergeometric(rng, 2**78, 2**79, 2**40) for _ in range(5000)],
        stats.norm(2**39, 2**19),
    )


def test_bounded_integers_have_no_modulo_bias():
    bound = 3 << 60
    rng = Rng(4)
    thirds = dict.fromkeys(range(3), 1 / 3)
    assert_law((rng.below(bound, 30_000) >> 60).tolist(), thirds)
    draws = Draws(rng)
    assert_law([draws.below(bound) >> 60 for _ in range(30_000)], thirds)


@pytest.mark.slow
@pytest.mark.parametrize("method", [subsets._least_keys, subsets._sorted_draws])
def test_small_subsets_are_uniform(method):
    rng = Rng(5)
    draws = [tuple(method(rng, 6, 3).tolist()) for _ in range(4000)]
    assert_law(draws, dict.fromkeys(combinations(range(6), 3), 1 / 20))


@pytest.mark.slow
def test_subsets_by_gaps_are_uniform():
    rng = Rng(6)
    draws = [subsets._thinned_gaps(rng, 200, 80) for _ in range(6000)]
    assert all(len(draw) == 80 and np.diff(draw).min() > 0 for draw in draws)
    assert_law(np.concatenate(draws).tolist(), dict.fromkeys(range(200), 1 / 200))
    assert_follows([(draw < 100).sum() for draw in draws], stats.hypergeom(200, 100, 80))
    has_last = [draw[-1] == 199 for draw in draws]
    assert_law(has_last, {True: 0.4, False: 0.6})
    has_first_two = [draw[0] == 0 and draw[1] == 1 for draw in draws]
    chance_of_two = 0.4 * 79 / 199
    assert_law(has_first_two, {True: chance_of_two, False: 1 - chance_of_two})


@pytest.mark.parametrize(
    ("length", "count"), [(5000, 5000), (5000, 4999), (10**6, 500_001), (2**62, 3000), (2**79, 50)]
)
def test_subranges_make_a_subset_from_any_start(length, count):
    rng = Rng(7)
    subranges = list(subsets.subset_subranges(rng, length, count))
    items = []
    for subrange in subranges:
        items += [subrange.start + offset for offset in subrange.offsets(rng).tolist()]
    assert len(items) == count
    assert items == sorted(set(items))
    assert 0 <= items[0] <= items[-1] < length
    cut = count // 3
    assert [
        *subsets.subset_subranges(rng, length, count, 0, cut),
        *subsets.subset_subranges(rng, length, count, cut),
    ] == subranges


@pytest.mark.slow
def test_a_subset_of_many_subranges_is_uniform(monkeypatch):
    monkeypatch.setattr(subsets, "MAX_SUBRANGE_ITEMS", 1)
    draws = [tuple(subsets.coin_flips(Rng(seed), 5, 0.4).tolist()) for seed in range(4000)]
    assert_law(
        draws,
        {places: 0.4**k * 0.6 ** (5 - k) for k in range(6) for places in combinations(range(5), k)},
    )


def test_many_coin_flips():
    lengths = np.tile([3, 0, 2, 10**6], 6000)
    chances = np.tile([0.3, 0.5, 1, 2e-6], 6000)
    which, places = subsets.many_coin_flips(Rng(8), lengths, chances)
    patterns = np.bincount(which, 2.0 ** np.minimum(places, 5), len(lengths))
    assert_law(
        patterns[::4].tolist(),
        {bits: 0.3 ** bits.bit_count() * 0.7 ** (3 - bits.bit_count()) for bits in range(8)},
    )
    assert (set(patterns[1::4]), set(patterns[2::4])) == ({0}, {3})
    assert_follows(np.bincount(which, minlength=len(lengths))[3::4], stats.binom(10**6, 2e-6))


@pytest.mark.parametrize("count", [2, 4])
def test_row_subsets_are_uniform(count):
    law = dict.fromkeys(combinations(range(5), count), 1 / math.comb(5, count))
    assert_law(map(tuple, subsets.row_subsets(Rng(9), 5000, 5, count).tolist()), law)


class Coarse(Rng):
    """Keys of one random bit, so that most of them tie."""

    def words(self, shape):
        return super().words(shape) & np.uint64(2**32 + 1)


@pytest.mark.slow
@pytest.mark.parametrize("kind", [Rng, Coarse])
def test_permutations_are_uniform_even_where_keys_tie(kind):
    rng = kind(10)
    draws = [tuple(shuffles.permutation(rng, 4).tolist()) for _ in range(3000)]
    assert_law(draws, dict.fromkeys(permutations(range(4)), 1 / 24))


@pytest.mark.slow
@pytest.mark.parametrize("kind", [Rng, Coarse])
def test_a_shuffle_within_groups(kind):
    rng = kind(12)
    draws = [
        tuple(shuffles.permutation_within_groups(rng, 5, np.array([0, 0, 6, 6, 6])).tolist())
        for _ in range(2000)
    ]
    assert_law(
        draws, {(*a, *b): 1 / 12 for a in permutations([0, 1]) for b in permutations([2, 3, 4])}
    )


@pytest.mark.slow
def test_a_shuffle_through_buckets(monkeypatch):
    monkeypatch.setattr(shuffles, "_FEW_VALUES", 3)
    monkeypatch.setattr(buckets, "DEAL_BATCH", 3)
    monkeypatch.setattr(shuffles, "_BUCKET_SIZE_BITS", 2)
    monkeypatch.setattr(parallel, "thread_count", lambda: 1)
    rng = Rng(13)
    draws = [tuple(shuffles.permutation(rng, 4).tolist()) for _ in range(3000)]
    assert_law(draws, dict.fromkeys(permutations(range(4)), 1 / 24))


def test_a_long_shuffle_is_a_permutation():
    shuffled = shuffles.permutation(Rng(14), 300_000)
    assert np.array_equal(shuffled[shuffles.inverse(shuffled)], np.arange(300_000))
    assert abs(np.corrcoef(shuffled, np.arange(300_000))[0, 1]) < 0.01


def test_alias_table():
    draws = AliasTable([5, 0, 1, 14, 80], np.arange(5)).draw(Rng(11), 200_000)
    assert_law(Counter(draws.tolist()), {0: 0.05, 2: 0.01, 3: 0.14, 4: 0.8})


@given(st.integers(0, 2**79), st.integers(0, 2**60), st.integers(-2, 2))
def test_pair_numbers_are_decoded_exactly(start, offset, nudge):
    row = math.isqrt(2 * (start + offset))
    offsets = [offset, min(max(math.comb(row, 2) - start + nudge, 0), 2**60)]
    for (u, v), at in zip(
        np.transpose(triangle_ends(start, np.array(offsets))).tolist(), offsets, strict=True
    ):
        assert 0 <= u < v
        assert math.comb(v, 2) + u == start + at

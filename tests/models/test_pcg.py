"""Go's generator gives the same in batches as it does a step at a time."""

from itertools import islice

import numpy as np
import pytest

from shapegen.models.upstream import pcg


def words_by_definition(state):
    while True:
        state = (state * pcg._MULTIPLIER + pcg._INCREMENT) % 2**128
        high, low = divmod(state, 2**64)
        high = (high ^ high >> 32) * pcg._OUTPUT_MULTIPLIER % 2**64
        yield (high ^ high >> 48) * (low | 1) % 2**64


@pytest.mark.parametrize("seed", [0, 42, 2**64 - 1])
def test_batches_of_every_size(seed):
    rng = pcg.Pcg(seed)
    expected = list(islice(words_by_definition(seed << 64 | seed), 4000))
    assert [rng.word() for _ in expected] == expected
    rng = pcg.Pcg(seed, inverted=True)
    coins = pcg.draws_below_100(seed, 4000, inverted=True).tolist()
    assert [rng.below(100) for _ in coins] == coins


def test_both_ways_reject_the_same_rare_words():
    words = [-(-(draw << 64) // 100) + step for draw in range(1, 100) for step in (-1, 0)]
    draws = pcg._below_100(np.array(words, np.uint64)).tolist()
    assert len(draws) < len(words)
    rng = pcg.Pcg(0)
    rng.word = iter(words).__next__
    assert [rng.below(100) for _ in draws] == draws

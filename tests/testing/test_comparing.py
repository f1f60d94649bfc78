"""When a number counts as the right one."""

import math

import pytest

from shapegen.testing.comparing import agree, holds_nan


@pytest.mark.parametrize(
    ("expected", "got", "options", "agrees"),
    [
        (1.5, 1.5 + 1e-10, {}, True),
        (1.5, 1.5 + 1e-8, {}, False),
        (0, 5e-10, {}, True),
        (0, 5e-10, {"scale": 1e-10}, False),
        (0.0, 1e-3, {"scale": 1e10}, True),
        (10**12, 10**12 + 0.25, {}, True),
        (10**12, 10**12 + 0.5, {}, False),
        (10**12, 10**12 + 1, {}, False),
        (2**60 + 1, 2.0**60, {}, True),
        (2**60 + 1, 2**60, {}, False),
        (1, 0.0, {"scale": 2.0**60}, True),
        (10**400, 1.0, {}, False),
        (100, 101, {"tolerance": 0.02}, True),
        (100, 103, {"tolerance": 0.02}, False),
        (math.inf, math.inf, {}, True),
        (math.inf, 1e308, {}, False),
        (1.0, math.nan, {}, False),
        (math.nan, 1.0, {}, False),
        (True, 1, {}, True),
        (True, 0, {}, False),
        (1, True, {}, False),
        (None, None, {}, True),
        (None, 0, {}, False),
        (0, None, {}, False),
        (1, "1", {}, False),
        ([1, None], {0: 1}, {}, True),
        ([1, None], {0: 1, 1: None}, {}, True),
        ([1, None], {0: 1, 2: None}, {}, False),
        ([1], {0: 1, 1: 1}, {}, False),
        ([1, 2], [1], {}, False),
        ([1, 2], [True, 2], {}, False),
        ([[1.0], 2], [[1 + 1e-12], 2.0], {}, True),
        ([1], 1, {}, False),
    ],
)
def test_agree(expected, got, options, agrees):
    assert agree(expected, got, **options) is agrees


def test_a_nan_is_found_at_any_depth():
    assert all(map(holds_nan, [math.nan, [1, [math.nan]], {"a": complex(1, math.nan)}]))
    assert not any(map(holds_nan, [math.inf, "nan", [], {"a": [1j, None]}]))

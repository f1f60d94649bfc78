"""The checks of plain arguments, which give the same codes as a shape's knobs."""

import math
from decimal import Decimal
from fractions import Fraction

import numpy as np
import pytest
from support import refusal

import shapegen as sg
from shapegen.arguments import (
    describe_range,
    list_of,
    real_number,
    real_numbers,
    whole_number,
    whole_numbers,
)

WRONG_TYPE = "knob-wrong-type"
OUT_OF_RANGE = "knob-out-of-range"


@pytest.mark.parametrize("value", [3, 3.0, np.int8(3), np.float32(3), Fraction(6, 2), Decimal(3)])
def test_any_type_of_number_takes_the_normal_form(value):
    assert repr(whole_number("n", value, 3, 3)) == "3"
    assert repr(real_number("x", value, 3, 3)) == "3.0"


def test_a_large_whole_number_is_not_rounded():
    assert whole_number("n", Fraction(2**64 + 1)) == 2**64 + 1


def test_negative_zero_becomes_zero():
    assert repr(real_number("x", -0.0, least=0)) == "0.0"


@pytest.mark.parametrize("check", [whole_number, real_number])
@pytest.mark.parametrize(
    ("value", "code"),
    [
        (True, WRONG_TYPE),
        (np.True_, WRONG_TYPE),
        (None, WRONG_TYPE),
        ("3", WRONG_TYPE),
        ([3], WRONG_TYPE),
        (3j, WRONG_TYPE),
        (-1, OUT_OF_RANGE),
        (11, OUT_OF_RANGE),
        (math.nan, OUT_OF_RANGE),
        (math.inf, OUT_OF_RANGE),
        pytest.param(10**5000, OUT_OF_RANGE, id="too long for repr"),
    ],
)
def test_a_bad_number_is_refused(check, value, code):
    error = refusal(check, "n", value, 0, 10)
    assert isinstance(error, sg.KnobError)
    assert error.code == code
    assert len(error.message) < 200


@pytest.mark.parametrize("value", [0.5, Fraction(2**61 + 1, 2), Decimal("1.00000000000000000001")])
def test_a_fraction_is_not_whole_even_where_its_float_is(value):
    assert refusal(whole_number, "n", value).code == WRONG_TYPE


def test_a_message_shows_the_value_and_what_is_accepted():
    error = refusal(whole_number, "n", 0, 1, 100)
    assert error.message == "n=0 is too small; n is a whole number from 1 to 100"


@pytest.mark.parametrize("value", [[0, 1], (0, 1), range(2), np.arange(2), [0.0, 1.0], [0, 1.0]])
def test_any_type_of_list_takes_the_normal_form(value):
    assert list_of("sizes", value) == [0, 1]
    assert repr(whole_numbers("sizes", value, 0, 1)) == "[0, 1]"
    assert repr(real_numbers("sizes", value, 0, 1)) == "[0.0, 1.0]"


@pytest.mark.parametrize("check", [list_of, whole_numbers, real_numbers])
def test_a_list_may_be_empty(check):
    assert check("sizes", ()) == []


@pytest.mark.parametrize("check", [list_of, whole_numbers, real_numbers])
@pytest.mark.parametrize("value", [3, "12", {1, 2}, np.array(3), range(10**30)], ids=repr)
def test_what_is_no_list_is_refused(check, value):
    assert refusal(check, "sizes", value).code == WRONG_TYPE


@pytest.mark.parametrize("check", [whole_numbers, real_numbers])
@pytest.mark.parametrize(
    ("entries", "code"),
    [
        ([1, -1, 2], OUT_OF_RANGE),
        ([1.0, 11.0, 2.0], OUT_OF_RANGE),
        ([1.0, math.nan, 2.0], OUT_OF_RANGE),
        ([1, True, 2], WRONG_TYPE),
        ([-1, "a", 2], WRONG_TYPE),
    ],
)
def test_a_bad_entry_is_named(check, entries, code):
    error = refusal(check, "sizes", entries, 0, 10)
    assert error.code == code
    assert error.message.startswith("sizes[1]=")


@pytest.mark.parametrize(
    ("least", "most", "words"),
    [
        (None, None, ""),
        (0, None, " from 0 up"),
        (None, 0.5, " up to 0.5"),
        (1, 1_000_000, " from 1 to 1_000_000"),
        (2**40, 2**64 - 1, " from 2**40 to 2**64 - 1"),
        (-(2**20), 65_536, " from -1_048_576 to 65536"),
    ],
)
def test_a_range_in_words(least, most, words):
    assert describe_range(least, most) == words

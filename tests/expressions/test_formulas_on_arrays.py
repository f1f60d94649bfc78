"""The vectorised evaluator gives what the exact one gives, and seldom has to fall back to it."""

import math
from itertools import product

import numpy as np
import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st
from support import refusal

import shapegen as sg
from shapegen.expressions import Formula, Scope, arrays
from shapegen.expressions.columns import column_of

LEAVES = ["i", "j", "big", "0", "1", "2", "-3", "7", "0.5", "2**31", "2**62", "true", "(i < j)"]
INFIX = ["+", "-", "*", "/", "//", "%", "&", "|", ">>", "<", "<=", "==", "!=", "and", "or"]
OF_ONE = ["abs", "floor", "ceil", "int", "popcount", "bit_length", "isqrt", "-", "~"]
OF_TWO = ["min", "max", "gcd", "xor"]
# Each {} is filled with a smaller formula.
TEMPLATES = [
    *["({} " + sign + " {})" for sign in INFIX],
    *[name + "({}, {})" for name in OF_TWO],
    *[name + "({})" for name in OF_ONE],
    "(not {})",
    "({} ** 2)",
    "(2 ** ({} % 70))",
    "({} << ({} % 40))",
    "binomial({}, 2)",
    "({} in [1, 2])",
    "({} if {} else {})",
    "[4, 5, 6][{}]",
    "[{}, {}][{} % 2]",
    "[[1, 2], [3, 4]][{} % 2][{} % 2]",
    "sum(k for k in range({} % 5))",
    "is_prime({})",
    "modinv({}, {})",
    "modpow({}, {}, {})",
    "zeckendorf({})",
    "sum({} * k for k in range(3) if {} > k)",
    "max({} for j in [2, -1])",
    "min({} for i in [0])",
]
ROWS = [
    {"i": i, "j": j, "big": big}
    for i, j, big in product(range(-3, 5), range(4), (5, 2**31 - 1, -(2**40)))
]


@st.composite
def filled_templates(draw, smaller_formulas):
    template = draw(st.sampled_from(TEMPLATES))
    operands = [draw(smaller_formulas) for _ in range(template.count("{}"))]
    return template.format(*operands)


def frame_of(rows):
    named = {name: column_of([row[name] for row in rows]) for name in rows[0]}
    return arrays.Frame(arrays.BuildState(Scope({}, {})), len(rows), named)


def row_by_row(formula, rows):
    scope = Scope({}, {})
    return [formula.evaluate(scope, row) for row in rows]


@pytest.mark.slow
@settings(max_examples=1000)
@example("[0, 1][min(i, -3) % 2]")
@example("min(j, -3) in [1, 2]")
@example("2**63 <= (i < j)")
@given(st.recursive(st.sampled_from(LEAVES), filled_templates, max_leaves=7))
def test_arrays_give_what_each_row_gives_alone(text):
    formula = Formula(text)
    frame = frame_of(ROWS)
    try:
        expected = row_by_row(formula, ROWS)
    except sg.ShapegenError:
        refusal(arrays.evaluate, formula, frame)
        return
    column = arrays.as_column(arrays.evaluate(formula, frame), len(ROWS))
    assert column.values.tolist() == expected
    if column.values.dtype != object:
        assert column.low <= min(expected) <= max(expected) <= column.high


@pytest.mark.parametrize(
    "text",
    [
        "i * (i + 1) / 2",
        "7 // i if i else 0",
        "floor(i / 3)",
        "i > 0 and 9 % i == 0",
        "2**(i % 9)",
        "zeckendorf(i)",
        "sum(k // (i - k) for k in range(9) if k < i)",
        "max(i // 3**k % 3 for k in range(7))",
    ],
)
def test_usual_formulas_stay_on_arrays(text):
    formula = Formula(text)
    rows = [{"i": i} for i in range(1000)]
    frame = frame_of(rows)
    assert arrays.evaluate(formula, frame).values.tolist() == row_by_row(formula, rows)
    assert frame.shared.slow_rows == 0


def is_prime_by_trial_division(n):
    return n > 1 and bool(np.all(n % np.arange(2, math.isqrt(n) + 1)))


def inverse_or_zero(a, modulus):
    return pow(a, -1, modulus) if math.gcd(a, modulus) == 1 else 0


# 25,326,001 is the least strong pseudoprime to the bases 2, 3 and 5.
@pytest.mark.slow
@pytest.mark.parametrize("first", [-5, 25_326_001 - 9, 2**31 - 3000])
@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("is_prime(i)", is_prime_by_trial_division),
        ("modpow(i, i + 5, 2**31 - 1)", lambda i: pow(i, i + 5, 2**31 - 1)),
        ("modpow(-3, 2**40 + 1, abs(i) + 1)", lambda i: pow(-3, 2**40 + 1, abs(i) + 1)),
        ("modinv(i, 2**31 - 2)", lambda i: inverse_or_zero(i, 2**31 - 2)),
        ("modinv(-90, abs(i) + 1)", lambda i: inverse_or_zero(-90, abs(i) + 1)),
    ],
)
def test_modular_functions_are_right_and_stay_on_arrays(text, expected, first):
    formula = Formula(text)
    numbers = range(first, first + 3000)
    rows = [{"i": i} for i in numbers]
    frame = frame_of(rows)
    on_arrays = arrays.evaluate(formula, frame).values.tolist()
    assert on_arrays == row_by_row(formula, rows)
    assert on_arrays == [expected(i) for i in numbers]
    assert frame.shared.slow_rows == 0

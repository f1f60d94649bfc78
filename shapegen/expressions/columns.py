"""Exact arithmetic on arrays of integers.

A column carries bounds on its values. They pick the narrowest integer type for each result, and they prove that it
cannot overflow. What cannot be done exactly on arrays raises NoArrayForm, and the caller falls back to exact values.
"""

from fractions import Fraction
from typing import Any, NamedTuple

import numpy as np

from ..graph.arrays import Array


class NoArrayForm(Exception):
    """This operation, on these values, has no exact form on arrays."""


class Column(NamedTuple):
    """Integers or booleans from `low` to `high`. An array of objects holds any other values, and has no bounds."""

    values: Array
    low: int
    high: int


class Ratio(NamedTuple):
    """Fractions, not in lowest terms. Each part is a Column or an int, and the denominators are positive."""

    top: Any
    bottom: Any


def narrowest(low: int, high: int) -> Any:
    if low > -(1 << 31) and high < 1 << 31:
        return np.int32
    if low > -(1 << 63) and high < 1 << 63:
        return np.int64
    raise NoArrayForm


def column_of(items: list[Any]) -> Column:
    kinds = set(map(type, items))
    if kinds == {bool}:
        return Column(np.array(items), 0, 1)
    if kinds <= {int, bool}:
        low, high = int(min(items, default=0)), int(max(items, default=0))
        if low > -(1 << 63) and high < 1 << 63:
            return Column(np.array(items, narrowest(low, high)), low, high)
    return Column(np.fromiter(items, object, len(items)), 0, 0)


def operand(value: Any) -> tuple[Any, int, int]:
    """The values and bounds of a column of integers, or of one integer."""
    kind = type(value)
    if kind is Column and value.values.dtype.kind != "O":
        return value  # type: ignore[no-any-return]
    if kind is int or kind is bool:
        return int(value), int(value), int(value)
    raise NoArrayForm


def tightened(value: Any) -> Any:
    """The same values with their true bounds."""
    values = operand(value)[0]
    return Column(values, int(values.min()), int(values.max())) if type(value) is Column else value


def _bounds(sign: str, a: int, b: int, c: int, d: int) -> tuple[int, int]:
    """Bounds on x `sign` y for a <= x <= b and c <= y <= d."""
    if sign == "+":
        return a + c, b + d
    if sign == "-":
        return a - d, b - c
    if sign in ("min", "max"):
        return (min(a, c), min(b, d)) if sign == "min" else (max(a, c), max(b, d))
    if sign == "*":
        corners = (a * c, a * d, b * c, b * d)
    elif sign in ("//", "%"):
        if c <= 0 <= d:
            raise NoArrayForm
        if sign == "%":
            return (0, d - 1) if c > 0 else (c + 1, 0)
        corners = (a // c, a // d, b // c, b // d)
    elif sign in ("<<", ">>", "**"):
        if c < 0 or d > 62:
            raise NoArrayForm
        if sign == "**":
            reach = max(-a, b, 1) ** d
            return (0 if a >= 0 else -reach), reach
        corners = (
            (a << c, a << d, b << c, b << d) if sign == "<<" else (a >> c, a >> d, b >> c, b >> d)
        )
    else:  # the bit operations and gcd give no more bits than they are given
        reach = (1 << max(-a, b, -c, d).bit_length()) - 1
        return (0 if min(a, c) >= 0 else -reach - 1), reach
    return min(corners), max(corners)


_UFUNCS: dict[str, Any] = {
    "+": np.add, "-": np.subtract, "*": np.multiply, "//": np.floor_divide, "%": np.remainder, "**": np.power,
    "<<": np.left_shift, ">>": np.right_shift, "&": np.bitwise_and, "|": np.bitwise_or,
    "xor": np.bitwise_xor, "min": np.minimum, "max": np.maximum, "gcd": np.gcd,
}  # fmt: skip


def _integer(sign: str, left: Any, right: Any) -> Any:
    (x, a, b), (y, c, d) = operand(left), operand(right)
    low, high = _bounds(sign, a, b, c, d)
    if low == high:
        return low
    kind = narrowest(min(low, a, c), max(high, b, d))
    # NumPy has fast masks, and fast division by one number, but no such %.
    if sign == "%" and type(x) is not int and type(y) is int and y > 0:
        if y & (y - 1) == 0:
            return Column(np.bitwise_and(x, y - 1, dtype=kind), low, high)
        if a >= 0:
            multiples = np.floor_divide(x, y, dtype=kind)
            multiples *= y
            return Column(np.subtract(x, multiples, out=multiples), low, high)
    values = _UFUNCS[sign](x, y, dtype=kind)
    return Column(values, low, high) if type(values) is np.ndarray else int(values)


def integer(sign: str, left: Any, right: Any) -> Any:
    """An operation on integers, given as columns or single values."""
    try:
        return _integer(sign, left, right)
    except NoArrayForm:  # bounds grow loose along a formula, so the true ones may still allow it
        return _integer(sign, tightened(left), tightened(right))


def as_ratio(value: Any) -> Ratio:
    if type(value) is Ratio:
        return value
    return Ratio(value.numerator, value.denominator) if type(value) is Fraction else Ratio(value, 1)


def is_fractional(value: Any) -> bool:
    return type(value) is Ratio or type(value) is Fraction


def common_tops(left: Any, right: Any) -> tuple[Any, Any, Any]:
    """The numerators of two values over one denominator, and that denominator."""
    (p, q), (r, s) = as_ratio(left), as_ratio(right)
    return integer("*", p, s), integer("*", r, q), integer("*", q, s)


def arithmetic(sign: str, left: Any, right: Any) -> Any:
    """An operation on integers or fractions."""
    if sign != "/" and not is_fractional(left) and not is_fractional(right):
        return integer(sign, left, right)
    if sign == "*":
        (p, q), (r, s) = as_ratio(left), as_ratio(right)
        top, bottom = integer("*", p, r), integer("*", q, s)
    elif sign in ("+", "-", "%", "min", "max"):
        x, y, bottom = common_tops(left, right)
        top = integer(sign, x, y)
    elif sign in ("/", "//"):
        top, bottom, _ = common_tops(left, right)
        if sign == "//":
            return integer("//", top, bottom)
        if operand(tightened(bottom))[1] <= 0:
            raise NoArrayForm
    else:
        raise NoArrayForm
    if not np.any(operand(integer("%", top, bottom))[0]):
        return integer("//", top, bottom)
    return Ratio(top, bottom) if Column in (type(top), type(bottom)) else Fraction(top, bottom)

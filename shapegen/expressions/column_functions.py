"""The comparisons and functions of the formula language, on columns.

Each gives exactly what its namesake in `functions` gives row by row, or raises NoArrayForm.
"""

from typing import Any

import numpy as np

from . import columns, modular
from .columns import Column, NoArrayForm, arithmetic, integer, integers_of, operand, tightened
from .functions import COMPARISONS, zeckendorf_terms

# Below 2**52 a float holds an integer exactly, and its square root never rounds up to a whole
# number.
_FLOAT_BITS = 52
_MAX_ZECKENDORF_BITS = 62
_MAX_BINOMIAL_K = 8


def compare(sign: str, left: Any, right: Any) -> Any:
    """The mask of the rows in which a comparison holds."""
    if sign in ("in", "not in"):
        if type(right) is not list:
            raise NoArrayForm
        items = integers_of(left)
        members = integers_of(columns.column_of(right))
        return np.isin(items, members, invert=sign == "not in")
    if columns.is_fractional(left) or columns.is_fractional(right):
        left, right, _ = columns.over_common_denominator(left, right)
    return COMPARISONS[sign](_comparable(left), _comparable(right))


def _comparable(value: Any) -> Any:
    # NumPy compares any integer type, but not its booleans, with a number beyond 64 bits.
    values = integers_of(value)
    if type(values) is not int and values.dtype.kind == "b":
        return values.view(np.int8)
    return values


def call(name: str, arguments: list[Any]) -> Any:
    """The value of a function of the language."""
    first = arguments[0]
    if name in ("min", "max", "gcd", "xor") and len(arguments) > 1:
        result = first
        for argument in arguments[1:]:
            result = arithmetic(name, result, argument)
        return result
    if name in _OF_ANY_VALUES:
        return _OF_ANY_VALUES[name](*arguments)
    if name in _OF_SMALL_COLUMN and type(first) is Column:
        _, _, high = operand(first)
        if high < (1 << _FLOAT_BITS):
            return _OF_SMALL_COLUMN[name](*arguments)
    raise NoArrayForm


def _abs(x: Any) -> Any:
    return arithmetic("max", x, arithmetic("-", 0, x))


def _floor(x: Any) -> Any:
    return arithmetic("//", x, 1)


def _ceil(x: Any) -> Any:
    """-floor(-x)."""
    negated = arithmetic("-", 0, x)
    return integer("-", 0, _floor(negated))


def _int(x: Any) -> Any:
    if columns.is_fractional(x):  # int rounds towards zero, and floor does not
        raise NoArrayForm
    return _floor(x)


def _popcount(n: Column) -> Column:
    return Column(np.bitwise_count(n.values).astype(np.int32), 0, 64)


def _bit_length(n: Column) -> Column:
    if n.low <= -(1 << _FLOAT_BITS):
        raise NoArrayForm
    _, exponents = np.frexp(n.values.astype(float))
    return Column(exponents, 0, _FLOAT_BITS)


def _isqrt(n: Column) -> Column:
    if tightened(n).low < 0:
        raise NoArrayForm
    roots = np.sqrt(n.values.astype(float)).astype(np.int32)
    return Column(roots, 0, 1 << (_FLOAT_BITS // 2))


def _binomial(n: Column, k: Any) -> Any:
    """The multiplicative formula, for one small k: C(n, i + 1) is C(n, i) * (n - i) / (i + 1)."""
    if type(k) is not int or not 0 <= k <= _MAX_BINOMIAL_K:
        raise NoArrayForm
    result = columns.from_mask(n.values >= 0)  # C(n, 0), which is 0 for a negative n
    for i in range(k):
        product = integer("*", result, integer("-", n, i))
        result = integer("//", product, i + 1)
    return integer("+", result, 0)  # for k = 0, this turns the booleans into integers


def _zeckendorf(n: Column) -> Column:
    """The greedy sum of Fibonacci numbers, with one pass over the rows for each of them."""
    rest, low, high = tightened(n)
    terms = zeckendorf_terms(high)
    if low < 0 or len(terms) > _MAX_ZECKENDORF_BITS:
        raise NoArrayForm
    bits = np.zeros(len(rest), np.int64)
    for term in reversed(terms):
        fits = rest >= term
        bits = 2 * bits + fits
        rest = rest - fits * term
    return Column(bits, 0, (1 << len(terms)) - 1)


_OF_ANY_VALUES: dict[str, Any] = {
    "abs": _abs,
    "ceil": _ceil,
    "floor": _floor,
    "int": _int,
    "is_prime": modular.is_prime_column,
    "modinv": modular.modinv_column,
    "modpow": modular.modpow_column,
}
# The first argument of these must be a column of integers below 2**_FLOAT_BITS.
_OF_SMALL_COLUMN: dict[str, Any] = {
    "binomial": _binomial,
    "bit_length": _bit_length,
    "isqrt": _isqrt,
    "popcount": _popcount,
    "zeckendorf": _zeckendorf,
}

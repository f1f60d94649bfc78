"""log, exp, power and the circular functions from correctly rounded operations alone.

NumPy's own differ in the last bit between processors, and a last bit can decide an edge. These are accurate to a few
units in the last place, and give the same bits everywhere.
"""

import math
from typing import Any

import numpy as np

from ..graph.arrays import Array

LN2 = 0.6931471805599453
# ln 2 in two parts. The first ends in zero bits, so its product with an exponent is exact.
_LN2_HIGH, _LN2_LOW = 0.6931471803691238, 1.9082149292705877e-10
_SQRT_HALF = 0.7071067811865476
_SQRT_HALF_BITS = int(np.float64(_SQRT_HALF).view(np.int64))
_ATANH_TERMS = [2 / (2 * k + 1) for k in range(10)]
_EXP_TERMS = [1 / math.factorial(k) for k in range(14)]
_SINE_TERMS = [(-1) ** k / math.factorial(2 * k + 1) for k in range(9)]
_COSINE_TERMS = [(-1) ** k / math.factorial(2 * k) for k in range(10)]
_ARCTAN_TERMS = [(-1) ** k / (2 * k + 1) for k in range(12)]


def _polynomial(terms: list[float], x: Array) -> Array:
    total: Array = x * terms[-1]
    for term in terms[-2:0:-1]:
        total += term
        total *= x
    total += terms[0]
    return total


def log(x: Any) -> Array:
    """For positive finite values."""
    fraction, exponent = np.frexp(np.asarray(x, np.float64))
    result: Array = log_of_normal(np.atleast_1d(fraction), exponent).reshape(fraction.shape)
    return result


def log_of_normal(x: Array, twos: Any = 0) -> Array:
    """log(x * 2**twos), for an array with no subnormal value in it. The array is overwritten."""
    # Taking the exponent off, in the bits, leaves a fraction between the roots of 1/2 and of 2.
    bits = x.view(np.int64)
    exponent = bits - _SQRT_HALF_BITS
    exponent &= -1 << 52
    bits -= exponent
    exponent >>= 52
    exponent += twos
    s = x - 1
    x += 1
    s /= x
    result = _polynomial(_ATANH_TERMS, np.multiply(s, s, out=x))
    result *= s
    result += np.multiply(exponent, LN2, out=x)
    return result


def exp(x: Any) -> Array:
    x = np.clip(np.asarray(x, np.float64), -750, 709)
    twos = np.rint(x / LN2)
    result: Array = np.ldexp(
        _polynomial(_EXP_TERMS, x - twos * _LN2_HIGH - twos * _LN2_LOW), twos.astype(np.int32)
    )
    return result


def power(x: Any, exponent: float) -> Array:
    """For finite values from 0 up. The power of 0 is taken as 0."""
    x = np.asarray(x, np.float64)
    return np.where(x > 0, exp(log(np.where(x > 0, x, 1)) * exponent), 0)


def log_one_minus(p: Array) -> Array:
    """log(1 - p) for p from 0 to just below 1, accurate also where p is tiny."""
    s = p / (p - 2)
    return np.where(p < 0.25, _polynomial(_ATANH_TERMS, s * s) * s, log(1 - p))


def one_minus_exp(x: Array) -> Array:
    """1 - exp(-x) for x from 0 up, accurate also where x is tiny."""
    small = np.minimum(x, 0.3)
    return np.where(x < 0.3, _polynomial(_EXP_TERMS[1:], -small) * small, 1 - exp(-x))


def sine_and_cosine(turns: Array) -> tuple[Array, Array]:
    """Of angles that are given in whole turns, which can be reduced without rounding."""
    quarters = np.rint(4 * turns)
    x = (turns - quarters / 4) * math.tau
    square, quarter = x * x, quarters.astype(np.int64)
    sine, cosine = _polynomial(_SINE_TERMS, square) * x, _polynomial(_COSINE_TERMS, square)
    is_odd, sign = quarter & 1 == 1, 1 - (quarter & 2)
    return np.where(is_odd, cosine, sine) * sign, np.where(is_odd, -sine, cosine) * sign


def arcsine(x: Array) -> Array:
    """For values from -1 to 1. The series is that of the arctangent, at an eighth of the angle."""
    tangent = x / (1 + np.sqrt((1 - x) * (1 + x)))
    for _ in range(2):
        tangent /= 1 + np.sqrt(1 + tangent * tangent)
    angle: Array = 8 * tangent * _polynomial(_ARCTAN_TERMS, tangent * tangent)
    return angle


def _twice_atanh(s: float) -> float:
    total, square = 0.0, s * s
    for term in reversed(_ATANH_TERMS):
        total = total * square + term
    return total * s


def log_of(x: float) -> float:
    """`log` of one number, without the cost of an array."""
    fraction, exponent = math.frexp(x)
    if fraction < _SQRT_HALF:
        fraction, exponent = 2 * fraction, exponent - 1
    return _twice_atanh((fraction - 1) / (fraction + 1)) + exponent * LN2


def log_of_one_plus(x: float) -> float:
    return _twice_atanh(x / (2 + x)) if abs(x) < 0.25 else log_of(1 + x)

"""log, exp, power and the circular functions, from correctly rounded operations alone.

NumPy's own differ in the last bit between processors, and a last bit can decide an edge. These are
accurate to a few units in the last place, and give the same bits everywhere. Each reduces its
argument to a small range, and sums a Taylor series there.

Reordering any arithmetic here changes last bits, and so changes users' graphs.
"""

import math
from collections.abc import Callable

import numpy as np
from numpy.typing import ArrayLike

from ..graph.arrays import Array

LN2 = 0.6931471805599453
# ln 2 as a sum. The first term ends in zero bits, so its product with an exponent is exact.
_LN2_HIGH = 0.6931471803691238
_LN2_LOW = 1.9082149292705877e-10
_SQRT_HALF = 0.7071067811865476
_SQRT_HALF_BITS = int(np.float64(_SQRT_HALF).view(np.int64))
_MANTISSA_BITS = 52
_EXPONENT_MASK = -1 << _MANTISSA_BITS
# Below the first, exp is 0 in floats. Not far above the second, it overflows.
_LEAST_EXP_ARGUMENT = -750
_MOST_EXP_ARGUMENT = 709
# Up to this many values, a loop in Python is quicker than NumPy's two calls for each term.
_FEW_VALUES = 12

# Taylor coefficients, lowest first. All but those of exp are for powers of the argument's square.
_EXP_TERMS = [1 / math.factorial(k) for k in range(14)]
_TWICE_ATANH_TERMS = [2 / (2 * k + 1) for k in range(10)]
_SINE_TERMS = [(-1) ** k / math.factorial(2 * k + 1) for k in range(9)]
_COSINE_TERMS = [(-1) ** k / math.factorial(2 * k) for k in range(10)]
_ARCTAN_TERMS = [(-1) ** k / (2 * k + 1) for k in range(12)]


def _polynomial(terms: list[float], x: Array) -> Array:
    """terms[0] + terms[1] * x + terms[2] * x**2 + ..., by Horner's rule."""
    if x.size <= _FEW_VALUES:
        return np.array([_polynomial_of(terms, one) for one in x.ravel().tolist()]).reshape(x.shape)
    total: Array = x * terms[-1]
    for term in reversed(terms[1:-1]):
        total += term
        total *= x
    total += terms[0]
    return total


def _polynomial_of(terms: list[float], x: float) -> float:
    """The same operations on one number, which give the same bits."""
    total = x * terms[-1]
    for term in terms[-2:0:-1]:
        total = (total + term) * x
    return total + terms[0]


def _one_by_one(function: Callable[[float], float], x: Array) -> Array:
    """For a few values. The functions of one number give the same bits as those of arrays."""
    return np.array(list(map(function, x.ravel().tolist()))).reshape(x.shape)


def log(x: ArrayLike) -> Array:
    """The natural logarithm of positive finite values."""
    values = np.asarray(x, np.float64)
    if values.size <= _FEW_VALUES:
        return _one_by_one(log_of, values)
    fraction, exponent = np.frexp(values)
    return log_of_normal(fraction, exponent)


def log_of_normal(x: Array, twos: Array | int = 0) -> Array:
    """log(x * 2**twos), for an array with no subnormal value in it. The array is overwritten.

    With x = f * 2**e and f between sqrt(1/2) and sqrt(2), log(x) = 2 atanh(s) + e ln 2, where
    s = (f - 1) / (f + 1). This is a hot path, so each step works in place.
    """
    # Take e off the exponent field of the bits, which leaves f in x.
    bits = x.view(np.int64)
    exponent = bits - _SQRT_HALF_BITS
    exponent &= _EXPONENT_MASK
    bits -= exponent
    exponent >>= _MANTISSA_BITS
    exponent += twos

    s = x - 1
    x += 1
    s /= x
    s_squared = np.multiply(s, s, out=x)
    result = _polynomial(_TWICE_ATANH_TERMS, s_squared)
    result *= s
    result += np.multiply(exponent, LN2, out=x)
    return result


def exp(x: ArrayLike) -> Array:
    """e**x, as 2**k * e**r with r = x - k ln 2 near zero (Cody and Waite's range reduction)."""
    clipped = np.maximum(x, _LEAST_EXP_ARGUMENT, dtype=np.float64)
    clipped = np.minimum(clipped, _MOST_EXP_ARGUMENT)
    twos = np.rint(clipped / LN2)
    remainder = clipped - twos * _LN2_HIGH - twos * _LN2_LOW
    result: Array = np.ldexp(_polynomial(_EXP_TERMS, remainder), twos.astype(np.int32))
    return result


def power(x: ArrayLike, exponent: float) -> Array:
    """x**exponent for finite values from 0 up. Any power of 0 is taken as 0."""
    bases = np.asarray(x, np.float64)
    is_positive = bases > 0
    powers = exp(log(np.where(is_positive, bases, 1)) * exponent)
    return np.where(is_positive, powers, 0)


def log_one_minus(p: Array) -> Array:
    """log(1 - p) for p from 0 to just below 1, accurate also where p is tiny."""
    if p.size <= _FEW_VALUES:
        return _one_by_one(log_of_one_plus, -p)
    s = p / (p - 2)  # log(1 - p) = 2 atanh(s)
    by_series = _polynomial(_TWICE_ATANH_TERMS, s * s) * s
    return np.where(p < 0.25, by_series, log(1 - p))


def one_minus_exp(x: Array) -> Array:
    """1 - exp(-x) for x from 0 up, accurate also where x is tiny."""
    series_limit = 0.3
    small = np.minimum(x, series_limit)
    # The series of exp without its first term, which is the one that would cancel.
    by_series = _polynomial(_EXP_TERMS[1:], -small) * small
    return np.where(x < series_limit, by_series, 1 - exp(-x))


def sine_and_cosine(turns: Array) -> tuple[Array, Array]:
    """The sine and cosine of angles in turns, which unlike radians reduce without rounding."""
    nearest_quarter = np.rint(4 * turns)
    radians = (turns - nearest_quarter / 4) * math.tau
    square = radians * radians
    sine = _polynomial(_SINE_TERMS, square) * radians
    cosine = _polynomial(_COSINE_TERMS, square)

    # A quarter turn takes (sine, cosine) to (cosine, -sine), and a half turn negates both.
    quarters = nearest_quarter.astype(np.int64)
    is_odd = (quarters & 1) == 1
    sign = 1 - (quarters & 2)
    return np.where(is_odd, cosine, sine) * sign, np.where(is_odd, -sine, cosine) * sign


def arcsine(x: Array) -> Array:
    """The arcsine of values from -1 to 1, in radians.

    Half-angle formulas give the tangent of an eighth of the angle, where the series of the
    arctangent converges quickly.
    """
    tangent = x / (1 + np.sqrt((1 - x) * (1 + x)))
    for _ in range(2):
        tangent /= 1 + np.sqrt(1 + tangent * tangent)
    angle: Array = 8 * tangent * _polynomial(_ARCTAN_TERMS, tangent * tangent)
    return angle


def log_of(x: float) -> float:
    """`log` of one number, without the cost of an array."""
    fraction, exponent = math.frexp(x)
    if fraction < _SQRT_HALF:
        fraction *= 2
        exponent -= 1
    return _twice_atanh((fraction - 1) / (fraction + 1)) + exponent * LN2


def exp_of(x: float) -> float:
    """`exp` of one number, without the cost of an array."""
    clipped = min(max(x, _LEAST_EXP_ARGUMENT), _MOST_EXP_ARGUMENT)
    twos = round(clipped / LN2)
    remainder = clipped - twos * _LN2_HIGH - twos * _LN2_LOW
    total = 0.0
    for term in reversed(_EXP_TERMS):
        total = total * remainder + term
    return math.ldexp(total, twos)


def log_of_one_plus(x: float) -> float:
    """log(1 + x) of one number, accurate also where x is tiny."""
    if abs(x) < 0.25:
        return _twice_atanh(x / (2 + x))
    return log_of(1 + x)


def _twice_atanh(s: float) -> float:
    """2 atanh(s), which is log((1 + s) / (1 - s)), for a small s."""
    square = s * s
    total = 0.0
    for term in reversed(_TWICE_ATANH_TERMS):
        total = total * square + term
    return total * s

"""log, exp and power from correctly rounded operations alone.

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
_ATANH_TERMS = [2 / (2 * k + 1) for k in range(11)]
_EXP_TERMS = [1 / math.factorial(k) for k in range(14)]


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
    is_low = fraction < _SQRT_HALF
    fraction = fraction + fraction * is_low
    s = (fraction - 1) / (fraction + 1)
    result: Array = _polynomial(_ATANH_TERMS, s * s) * s + (exponent - is_low) * LN2
    return result


def exp(x: Any) -> Array:
    x = np.clip(np.asarray(x, np.float64), -750, 709)
    twos = np.rint(x / LN2)
    result: Array = np.ldexp(_polynomial(_EXP_TERMS, x - twos * _LN2_HIGH - twos * _LN2_LOW), twos.astype(np.int32))
    return result


def power(x: Any, exponent: float) -> Array:
    """For finite values from 0 up. The power of 0 is taken as 0."""
    x = np.asarray(x, np.float64)
    return np.where(x > 0, exp(log(np.where(x > 0, x, 1)) * exponent), 0)

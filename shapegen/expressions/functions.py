"""The operators and functions of the formula language, on exact values."""

import math
import operator
from bisect import bisect_left
from collections.abc import Callable
from fractions import Fraction
from itertools import accumulate
from typing import Any, NamedTuple

from . import modular
from .values import NUMBER, Budget, formula_error, length, require_bits, settle, whole


def _divide(a: Any, b: Any) -> Any:
    return a / b if isinstance(a, float) or isinstance(b, float) else Fraction(a, b)


def _power(base: Any, exponent: Any) -> Any:
    if isinstance(base, float) or not isinstance(exponent, int):
        return float(base) ** float(exponent)
    if base in (0, 1, -1) and exponent > 2:
        exponent = 2 - exponent % 2  # the same value, without a walk over a long exponent
    require_bits(
        (max(base.numerator.bit_length(), base.denominator.bit_length()) - 1) * abs(exponent)
    )
    return base**exponent if exponent >= 0 else Fraction(base) ** exponent


def _shift_left(a: Any, b: Any) -> int:
    require_bits(whole(b, "a shift") if a else 0)
    return whole(a, "a shifted value") << b if a else 0


ARITHMETIC: dict[str, Callable[[Any, Any], Any]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": _divide,
    "//": operator.floordiv,
    "%": operator.mod,
    "**": _power,
    "<<": _shift_left,
    ">>": lambda a, b: whole(a, "a shifted value") >> whole(b, "a shift"),
    "&": lambda a, b: whole(a, "each side of &") & whole(b, "each side of &"),
    "|": lambda a, b: whole(a, "each side of |") | whole(b, "each side of |"),
}
COMPARISONS: dict[str, Callable[[Any, Any], Any]] = {
    "==": operator.eq,
    "!=": operator.ne,
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
}


def _binomial(n: Any, k: Any) -> int:
    n, k = whole(n, "binomial's n"), whole(k, "binomial's k")
    if not 0 <= k <= n:
        return 0
    k = min(k, n - k)
    require_bits(k * ((n // k).bit_length() - 1) if k else 0)  # as (n/k)**k is a lower bound
    return math.comb(n, k)


def _factorial(n: Any) -> int:
    require_bits(whole(n, "factorial's argument") * 4)
    return math.factorial(n)


def _fibonacci(n: Any) -> int:
    require_bits(whole(n, "fibonacci's argument") * 2 // 3)
    if n < 0:
        raise ValueError("fibonacci is not defined for negative values")
    a, b = 0, 1
    for bit in bin(n)[2:]:
        a, b = a * (2 * b - a), a * a + b * b
        if bit == "1":
            a, b = b, a + b
    return a


def zeckendorf_terms(most: int) -> list[int]:
    """The Fibonacci numbers 1, 2, 3, 5, ... that are no greater than `most`."""
    terms, a, b = [], 1, 2
    while a <= most:
        terms.append(a)
        a, b = b, a + b
    return terms


def _zeckendorf(n: Any) -> int:
    if whole(n, "zeckendorf's argument") < 0:
        raise ValueError("zeckendorf is not defined for negative values")
    bits = 0
    for term in reversed(zeckendorf_terms(n)):
        bits, n = (2 * bits + 1, n - term) if term <= n else (2 * bits, n)
    return bits


def _sqrt(x: Any) -> Any:
    if not isinstance(x, float) and x >= 0:
        root = Fraction(math.isqrt(x.numerator), math.isqrt(x.denominator))
        if root * root == x:
            return root
    return math.sqrt(x)


def _log2(x: Any) -> Any:
    if isinstance(x, int) and x > 0 and x.bit_count() == 1:
        return x.bit_length() - 1
    return math.log2(x)


def _graphical(degrees: list[Any]) -> bool:
    """Whether a simple graph has these degrees, by the inequalities of Erdős and Gallai."""
    ascending = sorted(whole(degree, "a degree") for degree in degrees)
    sums, n = [0, *accumulate(ascending)], len(ascending)
    if sums[-1] % 2 or (n and ascending[0] < 0):
        return False
    for k in range(1, n + 1):
        if ascending[-k] < k:  # the inequalities from here on follow from the earlier ones
            break
        small = min(bisect_left(ascending, k), n - k)
        if sums[-1] - sums[n - k] > k * (k - 1) + sums[small] + k * (n - k - small):
            return False
    return True


def _fold(combine: Callable[[Any, Any], Any], start: int) -> Callable[[Budget, list[Any]], Any]:
    def fold(budget: Budget, items: list[Any]) -> Any:
        total = start
        for item in items:
            if not isinstance(item, NUMBER):
                raise formula_error("sum and prod take a list of numbers")
            total = settle(combine(total, item), budget)
        return total

    return fold


class Function(NamedTuple):
    """`takes` is "numbers", "list" (one list), "either" (one list, or several numbers) or "fold" (budget, list).

    `steps` prices a call on numbers, for a function whose result is short even when its work is long.
    """

    run: Callable[..., Any]
    takes: str
    fewest: int = 1
    most: int = 1
    steps: Callable[..., int] | None = None


_MANY = 100
FUNCTIONS = {
    "abs": Function(abs, "numbers"),
    "all": Function(all, "list"),
    "any": Function(any, "list"),
    "binomial": Function(_binomial, "numbers", 2, 2),
    "bit_length": Function(lambda n: whole(n, "bit_length's argument").bit_length(), "numbers"),
    "ceil": Function(math.ceil, "numbers"),
    "cos": Function(math.cos, "numbers"),
    "exp": Function(math.exp, "numbers"),
    "factorial": Function(_factorial, "numbers"),
    "fibonacci": Function(_fibonacci, "numbers"),
    "float": Function(float, "numbers"),
    "floor": Function(math.floor, "numbers"),
    "gcd": Function(lambda items: math.gcd(*items), "either", 1, _MANY),
    "graphical": Function(_graphical, "list"),
    "int": Function(int, "numbers"),
    "is_prime": Function(modular.is_prime, "numbers", steps=lambda n: 16 if n >= 1 << 32 else 0),
    "isqrt": Function(math.isqrt, "numbers"),
    "lcm": Function(math.lcm, "numbers", 2, 2),
    "len": Function(length, "list"),
    "log": Function(math.log, "numbers"),
    "log2": Function(_log2, "numbers"),
    "max": Function(max, "either", 1, _MANY),
    "min": Function(min, "either", 1, _MANY),
    "modinv": Function(modular.modinv, "numbers", 2, 2),
    "modpow": Function(modular.modpow, "numbers", 3, 3),
    "offsets": Function(lambda items: [0, *accumulate(items)], "list"),
    "popcount": Function(lambda n: whole(n, "popcount's argument").bit_count(), "numbers"),
    "prod": Function(_fold(operator.mul, 1), "fold"),
    "range": Function(
        lambda *ends: range(*(whole(end, "each end of a range") for end in ends)), "numbers", 1, 3
    ),
    "round": Function(round, "numbers"),
    "sin": Function(math.sin, "numbers"),
    "sorted": Function(sorted, "list"),
    "sqrt": Function(_sqrt, "numbers"),
    "sum": Function(_fold(operator.add, 0), "fold"),
    "unique": Function(lambda items: sorted(set(items)), "list"),
    "xor": Function(
        lambda a, b: whole(a, "xor's argument") ^ whole(b, "xor's argument"), "numbers", 2, 2
    ),
    "zeckendorf": Function(_zeckendorf, "numbers", steps=lambda n: int(n).bit_length() >> 4),
}

CONSTANTS: dict[str, Any] = {
    "true": True,
    "false": False,
    "none": None,
    "inf": math.inf,
    "pi": math.pi,
}
GRAPH_ATTRIBUTES = ("order", "size", "directed", "multigraph")

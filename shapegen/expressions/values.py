"""The values of formulas, and the limits on them."""

import json
import math
from decimal import Decimal
from fractions import Fraction
from functools import lru_cache
from typing import Any

from ..errors import LimitError, ShapegenError, shorten

# Just under the 4,300 digits that Python agrees to print.
MAX_BITS = 14_000
MAX_STEPS = 500_000
# A formula may walk over the lists that the user gave it, however long they are.
STEPS_PER_GIVEN_ITEM = 32

NUMBER = (int, Fraction, float)


def formula_error(message: str) -> ShapegenError:
    return ShapegenError("bad-formula", message)


def require_bits(bits: float) -> None:
    if bits > MAX_BITS:
        raise LimitError("value-too-large", f"a number in it passes the limit of {MAX_BITS:,} bits")


class Budget:
    """The steps left to one evaluation. A step is about one item of a list or comprehension."""

    __slots__ = ("left",)

    def __init__(self, left: int) -> None:
        self.left = left

    def spend(self, steps: int) -> None:
        self.left -= steps
        if self.left < 0:
            raise LimitError(
                "value-too-large",
                f"its lists and comprehensions pass the limit of {MAX_STEPS:,} items",
            )


def settle(value: Any, budget: Budget) -> Any:
    """A result in its normal form, within the limits. Long numbers cost steps, as arithmetic on them is slow."""
    kind = type(value)
    if kind is int:
        bits = value.bit_length()
    elif kind is Fraction:
        bits = max(value.numerator.bit_length(), value.denominator.bit_length())
        value = value.numerator if value.denominator == 1 else value
    elif kind is complex or (kind is float and math.isnan(value)):
        raise formula_error("the result is not a real number")
    else:
        return value
    if bits > 256:
        require_bits(bits)
        budget.spend(bits >> 7)
    return value


@lru_cache(maxsize=1024)
def _decimal(value: float) -> int | Fraction:
    ratio = Fraction(Decimal(repr(value)))
    return ratio.numerator if ratio.denominator == 1 else ratio


def exact(value: Any) -> Any:
    """A knob as formulas see it. A real is the decimal that it prints as, so that 100 * 0.07 is 7."""
    if type(value) is float and math.isfinite(value):
        return _decimal(value)
    if type(value) is list and not set(map(type, value)) <= {int}:
        return [exact(item) for item in value]
    return value


def plain(value: Any) -> Any:
    """A result as users and builders get it: fractions become floats, and ranges become lists."""
    if type(value) is Fraction:
        try:
            return float(value)
        except OverflowError:
            raise LimitError("value-too-large", "the value is too large for a float") from None
    if type(value) in (list, range):
        return [plain(item) for item in value]
    return value


def length(items: list[Any] | range) -> int:
    """`len`, also for ranges that are too long for it."""
    if isinstance(items, range):
        return max(0, -((items.start - items.stop) // items.step))
    return len(items)


def whole(value: Any, role: str) -> int:
    if type(value) not in (int, bool):
        raise formula_error(f"{role} must be a whole number, not {shorten(show(value), 60)}")
    return int(value)


def show(value: Any) -> str:
    """A value as a formula or a recipe would spell it."""
    if value is None or isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, str):
        return json.dumps(value, ensure_ascii=False)
    if isinstance(value, list | tuple):
        return f"[{', '.join(map(show, value))}]"
    if isinstance(value, int) and value.bit_length() > MAX_BITS:
        return f"<a number of {value.bit_length():,} bits>"
    return str(value)

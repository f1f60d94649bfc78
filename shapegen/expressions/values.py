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

# Arithmetic on long numbers is slow, so a result of more than _FREE_BITS is charged by its length.
_FREE_BITS = 256
_BITS_PER_STEP = 128

# Fraction comes last, as `isinstance` is slow for a class with an abstract base.
NUMBER = (int, float, Fraction)
# A range can stand wherever a list can, and is written out only where it has to be.
SEQUENCE = (list, range)


def formula_error(message: str) -> ShapegenError:
    return ShapegenError("bad-formula", message)


def wrong_type(value: Any, role: str, wanted: str) -> ShapegenError:
    """The error for a value of the wrong type. `role` says where it stands, as in "an index"."""
    return formula_error(f"{role} must be {wanted}, not {shorten(show(value), 60)}")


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


def normalised(value: Any, budget: Budget) -> Any:
    """The result of an operation, checked against the limits. A whole fraction becomes an int."""
    kind = type(value)
    if kind is int:
        bits = value.bit_length()
    elif kind is Fraction:
        bits = max(value.numerator.bit_length(), value.denominator.bit_length())
        if value.denominator == 1:
            value = value.numerator
    elif kind is complex or (kind is float and math.isnan(value)):
        raise formula_error("the result is not a real number")
    else:
        return value
    if bits > _FREE_BITS:
        require_bits(bits)
        budget.spend(bits // _BITS_PER_STEP)
    return value


@lru_cache(maxsize=1024)
def _printed_decimal(value: float) -> int | Fraction:
    ratio = Fraction(Decimal(repr(value)))
    return ratio.numerator if ratio.denominator == 1 else ratio


def exact(value: Any) -> Any:
    """A knob as formulas see it. A real is the decimal that it prints as, so 100 * 0.07 is 7."""
    if type(value) is float and math.isfinite(value):
        return _printed_decimal(value)
    if type(value) is list:
        holds_only_ints = set(map(type, value)) <= {int}
        if not holds_only_ints:
            return [exact(item) for item in value]
    return value


def plain(value: Any) -> Any:
    """A result as users and builders get it: fractions become floats, and ranges become lists."""
    if type(value) is Fraction:
        try:
            return float(value)
        except OverflowError:
            raise LimitError("value-too-large", "the value is too large for a float") from None
    if type(value) in SEQUENCE:
        return [plain(item) for item in value]
    return value


def length(items: list[Any] | range) -> int:
    """`len`, also for ranges that are too long for it."""
    if isinstance(items, range):
        # (stop - start) / step, rounded up.
        return max(0, -((items.start - items.stop) // items.step))
    return len(items)


def whole(value: Any, role: str) -> int:
    """An integer or a boolean as an int. Anything else is an error that names its `role`."""
    if type(value) is int:
        return value
    if type(value) is bool:
        return int(value)
    raise wrong_type(value, role, "a whole number")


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

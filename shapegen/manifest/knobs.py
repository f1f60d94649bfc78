"""Knobs: what each type accepts, from Python and from text."""

import json
import math
import re
from collections.abc import Iterable, Mapping
from contextlib import suppress
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from numbers import Real
from typing import Any

import numpy as np

from ..arguments import MAX_SEED, describe_range
from ..errors import KnobError, ShapegenError, shorten, suggest
from ..expressions import Formula, Scope, plain, show
from ..graph import Graph

LIST_TYPES = ("ints", "reals", "matrix")
_WORDS = {
    "int": "a whole number",
    "real": "a number",
    "probability": "a probability",
    "bool": "true or false",
    "ints": "a list of whole numbers",
    "reals": "a list of numbers",
    "matrix": "a list of rows of numbers",
    "graph": "a graph or a recipe",
}
_TRUTH = {
    "true": True,
    "yes": True,
    "on": True,
    "1": True,
    "false": False,
    "no": False,
    "off": False,
    "0": False,
}


@dataclass(frozen=True)
class Knob:
    """One parameter of a shape. For a list, `min`, `max` and `sweep` are about each entry."""

    name: str
    type: str
    default: Any = None
    min: Any = None
    max: Any = None
    sweep: tuple[Any, Any] | None = None
    summary: str = ""
    choices: tuple[str, ...] = ()
    min_length: int = 0
    max_length: int | None = None
    sweep_length: tuple[int, int] | None = None
    samples: tuple[Any, ...] = ()
    optional: bool = False

    def accepted(self) -> str:
        """What the knob accepts, in words."""
        if self.type == "choice":
            words = f"one of {', '.join(self.choices)}"
        else:
            words = _WORDS[self.type] + describe_range(self.min, self.max)
        if self.min_length or self.max_length is not None:
            words += f", with a length{describe_range(self.min_length, self.max_length)}"
        return words + (", or none" if self.optional else "")

    def accept(self, value: Any) -> Any:
        """The value in its normal form, or a KnobError."""
        if value is None and self.optional:
            return None
        if self.type == "bool" and isinstance(value, bool | np.bool_):
            return bool(value)
        if self.type == "graph" and isinstance(value, Graph | str):
            return value
        if self.type == "choice" and isinstance(value, str):
            if value not in self.choices:
                hint = suggest(value, self.choices, "choices")
                raise KnobError(
                    "knob-out-of-range",
                    f"{self.name}={shorten(show(value), 60)} is no choice{hint}",
                )
            return value
        if self.type in ("int", "real", "probability"):
            return self._bounded(self._number(value, value), value)
        if self.type in LIST_TYPES:
            items = self._list(value, value)
            if len(items) < self.min_length or (
                self.max_length is not None and len(items) > self.max_length
            ):
                raise self._refusal("knob-out-of-range", value, f"has {len(items)} entries")
            if self.type == "matrix":
                return [self._entries(self._list(row, value), value) for row in items]
            return self._entries(items, value)
        raise self._refusal("knob-wrong-type", value, "is of the wrong type")

    def parse(self, text: str) -> Any:
        """The value that a command line or a recipe spells. `accept` still has to check it."""
        text = text.strip()
        if self.optional and text.lower() in ("none", "null"):
            return None
        if self.type == "graph":
            return text
        if self.type == "choice":
            with suppress(ValueError):
                return json.loads(text) if text.startswith('"') else text.strip("'")
            return text
        if self.type == "bool":
            return _TRUTH.get(text.lower(), text)
        try:
            if self.type not in LIST_TYPES:
                return _parse_value(text)
            if text.startswith("["):
                return _parse_value(text)
            items = _parse_value(f"[{text}]")  # 1,2,3
            return (
                items[0]
                if self.type != "matrix" and items and isinstance(items[0], list)
                else items
            )
        except ShapegenError as error:
            reason = f"cannot be read ({error.message.partition(': ')[2]})"
            raise self._refusal("knob-wrong-type", text, reason) from None

    def _list(self, value: Any, given: Any) -> list[Any]:
        if isinstance(value, np.ndarray) and value.ndim:
            return list(value.tolist())
        if isinstance(value, list | tuple) or (isinstance(value, range) and not value[10**8 :]):
            return list(value)
        raise self._refusal("knob-wrong-type", given, "is of the wrong type")

    def _entries(self, items: list[Any], given: Any) -> list[Any]:
        kinds = set(map(type, items))
        if not (
            kinds <= {int}
            if self.type == "ints"
            else kinds <= {float} and math.isfinite(sum(items))
        ):
            items = [self._number(item, given) for item in items]
        for extreme in (min(items), max(items)) if items else ():
            self._bounded(extreme, given)
        return items

    def _number(self, value: Any, given: Any) -> Any:
        wants_integer = self.type in ("int", "ints")
        if type(value) is int and wants_integer:
            return value
        if isinstance(value, bool) or not isinstance(value, Real | Decimal):
            raise self._refusal("knob-wrong-type", given, "is of the wrong type")
        try:
            if wants_integer and int(value) == value:  # type: ignore[arg-type]
                return int(value)  # type: ignore[arg-type]
            number = float(value) + 0.0  # adding zero turns -0.0 into 0.0
        except (OverflowError, ValueError):
            number = math.nan
        if not math.isfinite(number) and number not in (self.min, self.max):
            raise self._refusal("knob-out-of-range", given, "is not a finite number")
        if wants_integer:
            raise self._refusal("knob-wrong-type", given, "is not whole")
        return number

    def _bounded(self, number: Any, given: Any) -> Any:
        if (self.min is None or number >= self.min) and (self.max is None or number <= self.max):
            return number
        side = "too small" if self.min is not None and number < self.min else "too large"
        reason = (
            f"holds {show(number)}, which is {side}" if self.type in LIST_TYPES else f"is {side}"
        )
        raise self._refusal("knob-out-of-range", given, reason)

    def _refusal(self, code: str, given: Any, reason: str) -> KnobError:
        spelt = shorten(show(given[:200] if isinstance(given, list) else given), 60)
        return KnobError(code, f"{self.name}={spelt} {reason}; {self.name} is {self.accepted()}")


SEED = Knob("seed", "int", 0, 0, MAX_SEED, summary="Picks one graph of the model.")


def _parse_value(text: str) -> Any:
    with suppress(ValueError, RecursionError):
        return json.loads(text)  # also lists that are too long for a formula
    if re.fullmatch(r"0[0-9]{1,99}", text):
        return int(text)
    formula = Formula(re.sub(r"%(?=\s*(?:$|[,\]]))", "/100", text))
    if unknown := formula.unknown_names(()):
        raise unknown[0]
    value = formula.evaluate(Scope({}, {}))
    return plain(value) if not isinstance(value, Fraction) or abs(value) < 1e300 else math.inf


def find_knob(knobs: Mapping[str, Knob], name: str, others: Iterable[str] = ()) -> Knob:
    if name not in knobs:
        hint = suggest(name, [*knobs, *others], "knobs") or (
            "" if knobs else "; this shape has no knobs"
        )
        raise KnobError("unknown-knob", f"unknown knob '{shorten(name, 60)}'{hint}")
    return knobs[name]

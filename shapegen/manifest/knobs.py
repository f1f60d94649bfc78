"""Knobs: what each type accepts, from Python and from text."""

import json
import math
import re
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from numbers import Real
from typing import TYPE_CHECKING, Any

import numpy as np

from ..arguments import MAX_SEED, describe_range, entries_of
from ..errors import KnobError, ShapegenError, shorten, suggest
from ..expressions import Formula, Scope, plain, show
from ..graph import Graph
from ..graph.other_types import describe_non_graph

if TYPE_CHECKING:
    from .model import Peer

NUMBER_TYPES = ("int", "real", "probability")
LIST_TYPES = ("ints", "reals", "matrix")

_TYPE_WORDS = {
    "int": "a whole number",
    "real": "a number",
    "probability": "a probability",
    "bool": "true or false",
    "ints": "a list of whole numbers",
    "reals": "a list of numbers",
    "matrix": "a list of rows of numbers",
    "graph": "a graph or a recipe",
}
_BOOLEAN_WORDS = {
    "true": True,
    "yes": True,
    "on": True,
    "1": True,
    "false": False,
    "no": False,
    "off": False,
    "0": False,
}
# A message shows only the ends of a value, so a long list is cut before it is spelt.
_MAX_SHOWN_ENTRIES = 200
# A fraction from here on may be too large for a float, and is read as infinite.
_HUGE_FRACTION = 1e300
# A % that ends a number, as in "10%" or "[5%, 1%]". Anywhere else it is the remainder.
_PERCENT_SIGN = r"%(?=\s*(?:$|[,\]]))"


@dataclass(frozen=True)
class Knob:
    """One parameter of a shape, as its manifest declares it. See `Shape.knobs`.

    For a list or a matrix, `min`, `max` and `sweep` apply to each entry.

    Attributes:
        name: The keyword that `build` and recipes take.
        type: "int", "real", "probability", "bool", "choice", "ints", "reals", "matrix" (rows of
            numbers) or "graph" (a Graph or a recipe).
        default: The value when none is given. Its Python type follows `type`.
        min: The least number that is accepted, or None for no bound. An int for whole numbers.
        max: The greatest number that is accepted, or None for no bound.
        sweep: The range `(low, high)` of the values that `verify` tests, or None if the knob is not
            numeric.
        summary: One line about it.
        choices: The words that a "choice" accepts.
        min_length: The fewest entries of a list, or rows of a matrix.
        max_length: The most entries or rows, or None for no bound.
        sweep_length: The range `(low, high)` of the list lengths that `verify` tests.
        samples: Values that `verify` tests instead of the sweep.
        optional: Whether None is accepted.

    Example:
        >>> import shapegen as sg
        >>> knob = sg.shape("wheel").knobs["n"]
        >>> knob.type, knob.default, knob.min, knob.sweep
        ('int', 6, 0, (0, 13))
    """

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
        """Describe the values that the knob accepts.

        Returns:
            A phrase, as used in error messages and on the site.

        Example:
            >>> import shapegen as sg
            >>> sg.shape("gnp").knobs["p"].accepted()
            'a probability from 0 to 1'
        """
        if self.type == "choice":
            words = f"one of {', '.join(self.choices)}"
        else:
            words = _TYPE_WORDS[self.type] + describe_range(self.min, self.max)
        if self.min_length or self.max_length is not None:
            words += f", with a length{describe_range(self.min_length, self.max_length)}"
        if self.optional:
            words += ", or none"
        return words

    def accept(self, value: object) -> Any:
        """Check a value for this knob, and convert it to its normal form.

        Args:
            value: A Python or NumPy value. Text from a user goes through `parse` first.

        Returns:
            An int, float, bool, str, list, list of lists or Graph, as `type` says. An optional
            knob can also give None.

        Raises:
            KnobError: "knob-wrong-type" if the value is not of the knob's type;
                "knob-out-of-range" if it is outside the bounds or the choices, or is a list of
                the wrong length.

        Example:
            >>> import shapegen as sg
            >>> knob = sg.shape("wheel").knobs["n"]
            >>> knob.accept(1e3)
            1000
            >>> knob.accept(-1)
            Traceback (most recent call last):
            shapegen.errors.KnobError: n=-1 is too small; n is a whole number from 0 to ...
        """
        if value is None and self.optional:
            return None
        if self.type in NUMBER_TYPES:
            number = self._as_number(value, given=value)
            self._check_bounds(number, given=value)
            return number
        if self.type in LIST_TYPES:
            return self._accept_list(value)
        if self.type == "bool" and isinstance(value, bool | np.bool_):
            return bool(value)
        if self.type == "graph" and isinstance(value, Graph | str):
            return value
        if self.type == "graph":
            message = f"{self.name} is {self.accepted()}, not {describe_non_graph(value)}"
            raise KnobError("knob-wrong-type", message)
        if self.type == "choice" and isinstance(value, str):
            return self._accept_choice(value)
        raise self._wrong_type(value)

    def parse(self, text: str) -> Any:
        """Parse a value from a command line or a recipe.

        Args:
            text: The value's text. A number may be a formula or a percentage, and a list may
                leave out its brackets.

        Returns:
            The value, which `accept` still has to check.

        Raises:
            KnobError: "knob-wrong-type" if a number or a list cannot be read.

        Example:
            >>> import shapegen as sg
            >>> knobs = sg.shape("gnp").knobs
            >>> knobs["n"].parse("2**10"), knobs["p"].parse("5%")
            (1024, 0.05)
        """
        text = text.strip()
        if self.optional and text.lower() in ("none", "null"):
            return None
        if self.type == "graph":
            return text
        if self.type == "choice":
            return _unquoted(text)
        if self.type == "bool":
            return _BOOLEAN_WORDS.get(text.lower(), text)
        try:
            if self.type in LIST_TYPES and not text.startswith("["):
                return self._parse_bare_list(text)
            return _parse_value(text)
        except ShapegenError as error:
            # The formula's message begins with its text, which ours shows already.
            _, _, problem = error.message.partition(": ")
            if re.fullmatch(r"[\d.]+ ?[kKMG]", text):
                problem = "write the number in full, as in 10000 or 10**4"
            raise self._refusal("knob-wrong-type", text, f"cannot be read ({problem})") from None

    def _parse_bare_list(self, text: str) -> Any:
        """Entries without brackets, as in `1,2,3`, or a formula for a list, as in `range(3)`."""
        items = _parse_value(f"[{text}]")
        if self.type != "matrix" and items and isinstance(items[0], list):
            return items[0]
        return items

    def _accept_choice(self, word: str) -> str:
        if word not in self.choices:
            hint = suggest(word, self.choices, "choices")
            message = f"{self.name}={shorten(show(word), 60)} is no choice{hint}"
            raise KnobError("knob-out-of-range", message)
        return word

    def _accept_list(self, given: object) -> list[Any]:
        items = self._as_list(given, given)
        is_too_long = self.max_length is not None and len(items) > self.max_length
        if len(items) < self.min_length or is_too_long:
            raise self._refusal("knob-out-of-range", given, f"has {len(items)} entries")
        if self.type == "matrix":
            return [self._accept_entries(self._as_list(row, given), given) for row in items]
        return self._accept_entries(items, given)

    # These methods check one row or entry. `given` is the whole value, for the message.

    def _as_list(self, value: object, given: object) -> list[Any]:
        entries = entries_of(value)
        if entries is None:
            raise self._wrong_type(given)
        return entries

    def _accept_entries(self, items: list[Any], given: object) -> list[Any]:
        # Lists can be long, so entries are converted one by one only if some need it.
        kinds = set(map(type, items))
        if self.type == "ints":
            is_normal = kinds <= {int}
        else:
            is_normal = kinds <= {float} and math.isfinite(sum(items))
        if not is_normal:
            items = [self._as_number(item, given) for item in items]
        if items:
            self._check_bounds(min(items), given)
            self._check_bounds(max(items), given)
        return items

    def _as_number(self, value: Any, given: object) -> int | float:
        wants_integer = self.type in ("int", "ints")
        if type(value) is int and wants_integer:
            return value
        if isinstance(value, bool) or not isinstance(value, Real | Decimal):
            raise self._wrong_type(given)
        try:
            if wants_integer and int(value) == value:  # type: ignore[arg-type]
                return int(value)  # type: ignore[arg-type]
            number = float(value) + 0.0  # adding zero turns -0.0 into 0.0
        except (OverflowError, ValueError):
            number = math.nan
        # Infinity is accepted only where the manifest names it as a bound.
        if not math.isfinite(number) and number not in (self.min, self.max):
            raise self._refusal("knob-out-of-range", given, "is not a finite number")
        if wants_integer:
            raise self._refusal("knob-wrong-type", given, "is not whole")
        return number

    def _check_bounds(self, number: int | float, given: object) -> None:
        if self.min is not None and number < self.min:
            reason = "is too small"
        elif self.max is not None and number > self.max:
            reason = "is too large"
        else:
            return
        if self.type in LIST_TYPES:
            reason = f"holds {show(number)}, which {reason}"
        raise self._refusal("knob-out-of-range", given, reason)

    def _wrong_type(self, given: object) -> KnobError:
        return self._refusal("knob-wrong-type", given, "is of the wrong type")

    def _refusal(self, code: str, given: object, reason: str) -> KnobError:
        if isinstance(given, list):
            given = given[:_MAX_SHOWN_ENTRIES]
        spelt = shorten(show(given), 60)
        return KnobError(code, f"{self.name}={spelt} {reason}; {self.name} is {self.accepted()}")


SEED = Knob("seed", "int", default=0, min=0, max=MAX_SEED, summary="Picks one graph of the model.")


def find_knob(knobs: Mapping[str, Knob], name: str, peers: "Sequence[Peer]" = ()) -> Knob:
    """The knob of this name. If there is none, the shape's `peers` help to find the one meant."""
    if name in knobs:
        return knobs[name]
    from .knob_hints import knob_hint

    hint = knob_hint(name, knobs, peers)
    raise KnobError("unknown-knob", f"unknown knob '{shorten(name, 60)}'{hint}")


def _unquoted(text: str) -> Any:
    if not text.startswith('"'):
        return text.strip("'")
    try:
        return json.loads(text)
    except ValueError:
        return text


def _parse_value(text: str) -> Any:
    """A number or a list: JSON, or else a formula without names."""
    # JSON comes first, as it also reads lists that are too long for a formula.
    with suppress(ValueError, RecursionError):
        return json.loads(text)
    if re.fullmatch(r"0[0-9]{1,99}", text):  # neither JSON nor a formula takes leading zeros
        return int(text)
    formula = Formula(re.sub(_PERCENT_SIGN, "/100", text))
    faults = formula.unknown_names(())
    if faults:
        raise faults[0]
    value = formula.evaluate(Scope({}, {}))
    if isinstance(value, Fraction) and abs(value) >= _HUGE_FRACTION:
        return math.inf
    return plain(value)

"""Reading the knobs and the examples of a manifest.

The bounds, default and sweep of a knob are themselves checked by Knobs, so they can be written in
every way that a user's value can, such as 2**31 or 10%.
"""

import math
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from ..errors import KnobError, ShapegenError
from .document import Keys, whole_as_int
from .knobs import LIST_TYPES, Knob, find_knob
from .model import Example
from .reading import Reading

_NON_NUMERIC_TYPES = ("bool", "choice", "graph")
# With no sweep given, cases are drawn from this many steps around the default.
_DEFAULT_REACH = 4
# The least value is where formulas most often fail, so a default sweep goes down to it if it is at
# most this far below the default.
_REACH_TO_MIN = 100


def read_knobs(reading: Reading) -> dict[str, Knob]:
    """The sound knobs. Formulas may name the faulty ones too, or each use would be reported."""
    knobs = {}
    for name in reading.at("knobs", default={}):
        reading.check_new_name(("knobs", name))
        reading.names.append(name)
        knob = reading.attempt(_read_knob, "knobs", name)
        if knob:
            knobs[name] = knob
    return knobs


def _read_knob(reading: Reading, keys: Keys) -> Knob:
    data = reading.at(*keys)
    name = str(keys[-1])
    knob_type = data["type"]
    for key in data:
        if not _has_meaning(key, knob_type):
            message = f"'{key}' has no meaning for a knob of type {knob_type}; remove it"
            reading.fault((*keys, key), "bad-knob", message)

    low, high = _read_bounds(reading, keys, _number_checker(name, knob_type))
    knob = Knob(
        name,
        knob_type,
        min=low,
        max=high,
        summary=data.get("summary", ""),
        choices=tuple(data["choices"]) if knob_type == "choice" else (),
        min_length=data.get("min_length", 0),
        max_length=data.get("max_length"),
        optional=data["default"] is None,
    )
    default = _checked(reading, (*keys, "default"), knob, data["default"])
    samples = [
        _checked(reading, (*keys, "samples"), knob, sample) for sample in data.get("samples", ())
    ]
    knob = replace(knob, default=default, samples=tuple(samples))
    if knob_type in _NON_NUMERIC_TYPES:
        return knob
    return _with_sweeps(reading, keys, knob)


def _has_meaning(key: str, knob_type: str) -> bool:
    if key in ("min", "max", "sweep"):
        return knob_type not in _NON_NUMERIC_TYPES
    if key in ("min_length", "max_length", "sweep_length"):
        return knob_type in LIST_TYPES
    if key == "choices":
        return knob_type == "choice"
    return True


def _number_checker(name: str, knob_type: str) -> Knob:
    """A knob that accepts any one number of the kind that a knob of this type holds."""
    if knob_type in ("int", "ints"):
        return Knob(name, "int")
    if knob_type == "probability":
        return Knob(name, "probability", min=0, max=1)
    return Knob(name, "real", min=-math.inf, max=math.inf)


def _read_bounds(reading: Reading, keys: Keys, checker: Knob) -> tuple[Any, Any]:
    """A knob's `min` and `max`, each of which is None if there is no such bound."""
    data = reading.at(*keys)
    low = None
    high = None
    if checker.type == "probability":
        low = 0
        high = 1
    if "min" in data:
        low = whole_as_int(_checked(reading, (*keys, "min"), checker, data["min"]))
    if "max" in data:
        high = whole_as_int(_checked(reading, (*keys, "max"), checker, data["max"]))
    if low is not None and high is not None and low > high:
        message = f"knob {checker.name} has min {low} above max {high}; swap them"
        raise ShapegenError("bad-knob", message)
    return low, high


def _with_sweeps(reading: Reading, keys: Keys, knob: Knob) -> Knob:
    """The knob with the sweep of its numbers and, for a list, that of its length."""
    data = reading.at(*keys)
    ends = data.get("sweep", _default_sweep(knob))
    checker = replace(_number_checker(knob.name, knob.type), min=knob.min, max=knob.max)
    sweep = _checked_sweep(reading, (*keys, "sweep"), checker, ends)
    if knob.type not in LIST_TYPES:
        return replace(knob, sweep=sweep)

    ends = data.get("sweep_length", _default_length_sweep(knob))
    checker = Knob(knob.name, "int", min=knob.min_length, max=knob.max_length)
    sweep_length = _checked_sweep(reading, (*keys, "sweep_length"), checker, ends)
    return replace(knob, sweep=sweep, sweep_length=sweep_length)


def _default_sweep(knob: Knob) -> tuple[Any, Any]:
    low = -math.inf if knob.min is None else knob.min
    high = math.inf if knob.max is None else knob.max
    if isinstance(knob.default, int | float) and abs(knob.default) != math.inf:
        centre = knob.default
    else:
        centre = min(max(0, low), high)  # the accepted number that is nearest to 0
    first = low if centre - low <= _REACH_TO_MIN else centre - _DEFAULT_REACH
    last = min(high, centre + _DEFAULT_REACH)
    return first, last


def _default_length_sweep(knob: Knob) -> tuple[int, int]:
    longest = knob.min_length + _DEFAULT_REACH
    if knob.max_length is not None:
        longest = min(longest, knob.max_length)
    return knob.min_length, longest


def _checked_sweep(reading: Reading, keys: Keys, checker: Knob, ends: Any) -> tuple[Any, Any]:
    first, last = (_checked(reading, keys, checker, end) for end in ends)
    if not -math.inf < first <= last < math.inf:
        message = f"the {keys[-1]} of knob {checker.name} must be [low, high], both finite"
        raise ShapegenError("bad-knob", message)
    return first, last


def _checked(reading: Reading, keys: Keys, checker: Knob, value: Any) -> Any:
    """A value from under one key of a knob's declaration, as `checker` accepts it."""
    try:
        return _accept(checker, value)
    except KnobError as error:
        message = f"the {keys[-1]} of knob {checker.name} is not accepted: {error.message}"
        raise ShapegenError("bad-knob", message, reading.document.place(*keys)) from None


def _accept(knob: Knob, value: Any) -> Any:
    if isinstance(value, str):
        value = knob.parse(value)
    return knob.accept(value)


def read_example(reading: Reading, keys: Keys, knobs: Mapping[str, Knob]) -> Example:
    declared = reading.at("knobs", default={})
    values = {}
    for name, value in reading.at(*keys).items():
        if name in declared and name not in knobs:
            continue  # the knob is faulty, and has been reported
        try:
            values[name] = _accept(find_knob(knobs, name), value)
        except KnobError as error:
            reading.fault((*keys, name), error.code, f"in this example, {error.message}")
    return Example(values, reading.document.place(*keys))

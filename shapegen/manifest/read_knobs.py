"""Reading the knobs and the examples of a manifest."""

import math
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from ..errors import KnobError, ShapegenError
from .document import Keys
from .knobs import LIST_TYPES, Knob, find_knob
from .model import Example
from .reading import Reading

_NUMERIC_KEYS = ("min", "max", "sweep")
_LIST_KEYS = ("min_length", "max_length", "sweep_length")
# With no sweep given, tests draw from this many steps around the default.
_DEFAULT_REACH = 4


def read_knob(reading: Reading, keys: Keys) -> Knob:
    data, name = reading.at(*keys), str(keys[-1])
    kind = data["type"]
    for key in data:
        misplaced = (
            (key in _NUMERIC_KEYS and kind in ("bool", "choice", "graph"))
            or (key in _LIST_KEYS and kind not in LIST_TYPES)
            or (key == "choices" and kind != "choice")
        )
        if misplaced:
            reading.fault(
                (*keys, key),
                "bad-knob",
                f"'{key}' has no meaning for a knob of type {kind}; remove it",
            )

    def checked(key: str, knob: Knob, value: Any) -> Any:
        try:
            return _accept(knob, value)
        except KnobError as error:
            message = f"the {key} of knob {name} is not accepted: {error.message}"
            raise ShapegenError("bad-knob", message, reading.document.place(*keys, key)) from None

    entry = (
        Knob(name, "int")
        if kind in ("int", "ints")
        else Knob(name, "real", min=-math.inf, max=math.inf)
    )
    if kind == "probability":
        entry = Knob(name, kind, min=0, max=1)
    low, high = (
        _tidy(checked(key, entry, data[key])) if key in data else None for key in ("min", "max")
    )
    if kind == "probability":
        low, high = 0 if low is None else low, 1 if high is None else high
    if low is not None and high is not None and low > high:
        raise ShapegenError("bad-knob", f"knob {name} has min {low} above max {high}; swap them")
    knob = Knob(
        name,
        kind,
        min=low,
        max=high,
        summary=data.get("summary", ""),
        choices=tuple(data["choices"]) if kind == "choice" else (),
        min_length=data.get("min_length", 0),
        max_length=data.get("max_length"),
        optional=data["default"] is None,
    )
    knob = replace(
        knob,
        default=checked("default", knob, data["default"]),
        samples=tuple(checked("samples", knob, value) for value in data.get("samples", ())),
    )
    if kind in ("bool", "choice", "graph"):
        return knob

    def span(key: str, bounds: Knob, fallback: tuple[Any, Any]) -> tuple[Any, Any]:
        first, last = (checked(key, bounds, end) for end in data.get(key, fallback))
        if not -math.inf < first <= last < math.inf:
            raise ShapegenError(
                "bad-knob", f"the {key} of knob {name} must be [low, high], both finite"
            )
        return first, last

    knob = replace(
        knob, sweep=span("sweep", replace(entry, min=low, max=high), _default_sweep(knob))
    )
    if kind in LIST_TYPES:
        lengths = Knob(name, "int", min=knob.min_length, max=knob.max_length)
        longest = min(
            knob.min_length + _DEFAULT_REACH,
            math.inf if knob.max_length is None else knob.max_length,
        )
        knob = replace(knob, sweep_length=span("sweep_length", lengths, (knob.min_length, longest)))
    return knob


def _tidy(number: Any) -> Any:
    return (
        int(number)
        if isinstance(number, float) and number.is_integer() and abs(number) < 2**53
        else number
    )


def _default_sweep(knob: Knob) -> tuple[Any, Any]:
    low = -math.inf if knob.min is None else knob.min
    high = math.inf if knob.max is None else knob.max
    is_number = isinstance(knob.default, int | float) and abs(knob.default) != math.inf
    centre = knob.default if is_number else min(max(0, low), high)
    # The least value is where formulas most often fail, so the sweep reaches it if it is anywhere near.
    return low if centre - low <= 100 else centre - _DEFAULT_REACH, min(
        high, centre + _DEFAULT_REACH
    )


def _accept(knob: Knob, value: Any) -> Any:
    return knob.accept(knob.parse(value) if isinstance(value, str) else value)


def read_example(reading: Reading, keys: Keys, knobs: Mapping[str, Knob]) -> Example:
    values = {}
    for name, value in reading.at(*keys).items():
        if name in reading.at("knobs", default={}) and name not in knobs:
            continue  # the knob is faulty, and has been reported
        try:
            values[name] = _accept(find_knob(knobs, name), value)
        except KnobError as error:
            reading.fault((*keys, name), error.code, f"in this example, {error.message}")
    return Example(values, reading.document.place(*keys))

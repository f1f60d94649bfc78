"""The table "Values at small sizes" on a shape's page: its invariants at a few small knobs."""

from contextlib import suppress
from itertools import islice
from typing import Any, NamedTuple

from ..errors import shorten
from ..expressions import show
from ..manifest.model import Shape
from ..registry.calls import SPECTRA, Call
from ..registry.recipes import spell_value
from ..verify import cases
from .stated import accepted_calls, stated_order, stated_values

# Columns that follow one knob through its sweep.
_MIN_SWEEP_COLUMNS = 3
_MAX_SWEEP_COLUMNS = 7
_MAX_SWEEP_VALUES = 200
# Columns taken from the cases, where no such knob exists.
_MAX_CASE_COLUMNS = 5
_MAX_CASE_ORDER = 10_000

_MAX_LIST_ITEMS = 8
_MAX_DIGITS = 13
_MAX_KNOB_CHARACTERS = 40
_MAX_CELL_CHARACTERS = 30
_WORDS_BEFORE_VALUES = {"mean": "mean", "min": "≥", "max": "≤"}


class ValueTable(NamedTuple):
    """A column for each call, and a row for each measure."""

    # The knobs that all columns share, each as `name=value`.
    fixed: list[str]
    # For each column, the knobs that vary.
    heads: list[list[str]]
    # For each measure whose value varies, its cells.
    rows: dict[str, list[str]]
    # For each other measure, the value that it has in every column.
    constant: dict[str, str]


def value_table(shape: Shape) -> ValueTable | None:
    """The table of a shape, or None if it has no two columns that differ."""
    measures = dict.fromkeys(claim.measure for claim in shape.invariants)
    calls = []
    columns = []
    for call in _sweep_columns(shape) or _case_columns(shape):
        column = {measure: _cell(call, measure) for measure in measures}
        if any(column.values()):
            calls.append(call)
            columns.append(column)
    if all(column == columns[0] for column in columns):
        return None

    fixed = []
    heads: list[list[str]] = [[] for _ in calls]
    for name in shape.knobs:
        settings = [_knob_setting(call, name) for call in calls]
        if len(set(settings)) == 1:
            fixed.append(settings[0])
            continue
        for head, setting in zip(heads, settings, strict=True):
            head.append(setting)

    rows = {}
    constant = {}
    for measure in measures:
        cells = [column[measure] for column in columns]
        if len(set(cells)) > 1:
            rows[measure] = cells
        elif cells[0]:
            constant[measure] = cells[0]
    return ValueTable(fixed, heads, rows, constant)


def _sweep_columns(shape: Shape) -> list[Call]:
    """Calls along the sweep of the first integer knob that has enough accepted values, if any."""
    for name, knob in shape.knobs.items():
        if knob.type != "int" or not knob.sweep or knob.samples:
            continue
        low, high = knob.sweep
        values = range(low, high + 1)[:_MAX_SWEEP_VALUES]
        calls = list(accepted_calls(shape, [{name: value} for value in values]))
        if len(calls) < _MIN_SWEEP_COLUMNS:
            continue
        if shape.seeded:
            # A random model's columns are spread over its whole sweep.
            stride = max(1, len(calls) // _MAX_SWEEP_COLUMNS)
            calls = calls[::stride]
        return calls[:_MAX_SWEEP_COLUMNS]
    return []


def _case_columns(shape: Shape) -> list[Call]:
    """The first few small cases: the examples, and then the sweep."""
    knob_sets = []
    for case in (*cases.pinned(shape), *cases.swept(shape)):
        knob_sets.append({name: case[name] for name in shape.knobs})
    calls = accepted_calls(shape, knob_sets)
    small = (call for call in calls if stated_order(call) <= _MAX_CASE_ORDER)
    return list(islice(small, _MAX_CASE_COLUMNS))


def _knob_setting(call: Call, name: str) -> str:
    value = shorten(spell_value(call.values[name]), _MAX_KNOB_CHARACTERS)
    return f"{name}={value}"


def _cell(call: Call, measure: str) -> str:
    """A measure's exact value, or else its mean and its bounds."""
    values = stated_values(call, measure)
    if "is" in values and measure in SPECTRA:
        return _abbreviate_spectrum(values["is"])
    if "is" in values:
        return _abbreviate(values["is"])
    phrases = []
    for key, word in _WORDS_BEFORE_VALUES.items():
        if key in values:
            phrases.append(f"{word} {_abbreviate(values[key])}")
    return ", ".join(phrases)


def _abbreviate(value: Any) -> str:
    """A value as text that fits in a cell."""
    if value is None:
        return "none"
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, int):
        return _abbreviate_integer(value)
    if isinstance(value, list):
        items = [_abbreviate(item) for item in value[:_MAX_LIST_ITEMS]]
        if len(value) > _MAX_LIST_ITEMS:
            items.append("…")
        return f"({', '.join(items)})"
    with suppress(OverflowError, ValueError):
        return f"{float(value):.5g}".replace("inf", "∞")
    return shorten(show(value), _MAX_CELL_CHARACTERS)


def _abbreviate_spectrum(spectrum: list[Any]) -> str:
    """The eigenvalues, each with its multiplicity if that is not 1."""
    items = []
    for value, multiplicity in spectrum[:_MAX_LIST_ITEMS]:
        item = _abbreviate(value)
        if multiplicity > 1:
            item += f"\N{NO-BREAK SPACE}(\N{MULTIPLICATION SIGN}{_abbreviate(multiplicity)})"
        items.append(item)
    if len(spectrum) > _MAX_LIST_ITEMS:
        items.append("…")
    return ", ".join(items)


def _abbreviate_integer(value: int) -> str:
    """A long one is cut to four digits, as text, since it may be too large for a float."""
    digits = str(abs(value))
    if len(digits) <= _MAX_DIGITS:
        return str(value)
    sign = "-" if value < 0 else ""
    exponent = len(digits) - 1
    return f"≈{sign}{digits[0]}.{digits[1:4]}e{exponent}"

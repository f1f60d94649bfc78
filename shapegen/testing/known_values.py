"""The graphs that a search by value covers, each with its value of every measure.

They are the graphs that `find` tries at its default effort, and the larger defaults and examples.
As in `find`, a value comes from the manifest if it is stated there, and is otherwise measured.

Measuring the catalogue takes minutes, so goldens/values.txt keeps the built-in shapes' values. Each
row has a digest of its manifest, and is ignored once that has changed. An old file therefore costs
time, but never changes a result. `shapegen goldens --update` renews the rows.
"""

import json
import math
from collections.abc import Iterable
from contextlib import suppress
from fractions import Fraction
from functools import cache
from typing import Any, NamedTuple

from ..errors import ShapegenError
from ..files import write_text
from ..manifest.model import Shape
from ..measures import MEASURES, Form
from ..registry import names
from ..resources import GOLDENS
from ..verify import cases
from .pool.conditions import PROPERTIES
from .pool.ordinary import source_of
from .pool.packed_rows import PackedRow, pack, read_rows, unpack
from .pool.specimens import Extent, Specimen, Unknown, specimen_of
from .search import candidates

VALUES_FILE = GOLDENS / "values.txt"
_HEADER = "# shape, digest of its manifest, and its values as JSON, in zlib and base 64\n"

# What a search may ask about: the measures that are not lists, and `directed` and its like.
NAMES = (*(name for name, measure in MEASURES.items() if measure.form is Form.VALUE), *PROPERTIES)

_LARGEST_EXAMPLE = Extent(order=2_000, size=50_000)
# Reals are rounded, so that an eigenvalue of 3 equals 3 on every machine.
_SIGNIFICANT_DIGITS = 9
# Python refuses to write a much longer integer as text.
_MAX_BITS = 4_096


class ValueColumns(NamedTuple):
    """One shape's graphs, smallest first, and their values.

    Attributes:
        recipes: The recipe of each graph.
        values: For each of `NAMES`, a value for each graph. It is None where the measure has no
            meaning or is beyond the work limit.
    """

    recipes: list[str]
    values: dict[str, list[Any]]


def known_values(shape: str | Shape) -> ValueColumns:
    """The values of a shape. Given a built-in shape's full name, this parses no manifest.

    Example:
        >>> recipes, values = known_values("specials.petersen")
        >>> recipes, values["girth"], values["planar"]
        (['specials.petersen()'], [5], [False])
    """
    stored = None
    if isinstance(shape, str):
        stored = _stored_columns(shape)
    elif shape.builtin:
        stored = _stored_columns(shape.name)
    if stored and tuple(stored.values) == NAMES:
        return stored
    return measured_values(names.shape(shape) if isinstance(shape, str) else shape, stored)


def measured_values(shape: Shape, stored: ValueColumns | None = None) -> ValueColumns:
    """Work the values out. Those in `stored` are reused, so a new measure costs only its own."""
    return _columns(_specimens(shape, with_sweep=True), stored)


def example_values(shape: Shape) -> ValueColumns:
    """The values of the defaults and the examples alone, which are much quicker to measure."""
    return _columns(_specimens(shape, with_sweep=False), None)


def _columns(specimens: list[Specimen], stored: ValueColumns | None) -> ValueColumns:
    recipes = [specimen.recipe for specimen in specimens]
    values = {}
    for name in NAMES:
        if stored and stored.recipes == recipes and name in stored.values:
            values[name] = stored.values[name]
        else:
            values[name] = [_value(specimen, name) for specimen in specimens]
    return ValueColumns(recipes, values)


def _specimens(shape: Shape, with_sweep: bool) -> list[Specimen]:
    """A user's shape may fail to build. `verify` reports that, so here it has fewer graphs."""
    found: list[Specimen | None] = []
    if with_sweep:
        with suppress(ShapegenError, Unknown):
            found += candidates(shape)
    for knobs in cases.pinned(shape):
        with suppress(ShapegenError, Unknown):
            found.append(specimen_of(shape, knobs, _LARGEST_EXAMPLE))
    by_recipe = {specimen.recipe: specimen for specimen in found if specimen}
    return sorted(by_recipe.values(), key=lambda specimen: specimen.extent)


def _value(specimen: Specimen, name: str) -> Any:
    try:
        if name in PROPERTIES:
            return PROPERTIES[name](specimen.graph)
        return _storable(specimen.measure(name).value)
    except (ShapegenError, Unknown):
        return None


def _storable(value: Any) -> Any:
    """The value in a form that JSON keeps."""
    if isinstance(value, int):
        return value if value.bit_length() <= _MAX_BITS else None
    if isinstance(value, float | Fraction):
        rounded = float(f"{float(value):.{_SIGNIFICANT_DIGITS}g}")
        return None if math.isnan(rounded) else rounded
    return value


def is_stored(name: str) -> bool:
    """Whether the file has an up-to-date row for a built-in shape."""
    stored = _stored_columns(name)
    return stored is not None and tuple(stored.values) == NAMES


def store(shapes: Iterable[Shape]) -> None:
    """Renew the rows of some built-in shapes, and drop those of shapes that are gone."""
    rows = dict(_packed_rows())
    for shape in shapes:
        text = json.dumps(known_values(shape), separators=(",", ":"))
        rows[shape.name] = pack(_source(shape.name), text.encode())
    lines = [_HEADER]
    for name, row in sorted(rows.items()):
        if name in names.builtin_files():
            lines.append(row.line(name))
    write_text(VALUES_FILE, "".join(lines))
    _packed_rows.cache_clear()


def _stored_columns(name: str) -> ValueColumns | None:
    """None if the row is missing, out of date or damaged."""
    try:
        contents = unpack(_packed_rows()[name], _source(name))
        if contents is None:
            return None
        recipes, values = json.loads(contents)
    except (KeyError, ValueError):
        return None
    return ValueColumns(recipes, values)


def _source(name: str) -> bytes:
    return source_of(name, keeping=b"invariants:")


@cache
def _packed_rows() -> dict[str, PackedRow]:
    return read_rows(VALUES_FILE)

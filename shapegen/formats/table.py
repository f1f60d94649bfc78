"""Reading rows of two node ids and some numbers, which are the body of most text formats."""

import io
import math
import re
import warnings
from collections.abc import Iterable
from typing import Any, NamedTuple

import numpy as np

from ..errors import shorten
from ..graph.arrays import Array
from .growing import GrowingArray
from .source import LineBatch, Source
from .writing import MAX_EXACT_IN_REAL

INTEGER = re.compile(r"[-+]?[0-9]{1,30}")
_REAL = re.compile(
    r"[-+]?(([0-9]+(\.[0-9]*)?|\.[0-9]+)(e[-+]?[0-9]+)?|inf|infinity|nan)", re.IGNORECASE
)
# The titles that the two columns of an edge's ends go by.
END_NAMES = (
    ("source", "target"),
    ("from", "to"),
    ("src", "dst"),
    ("tail", "head"),
    ("u", "v"),
    ("node1", "node2"),
    ("node_1", "node_2"),
    ("fromnodeid", "tonodeid"),
    (":start_id", ":end_id"),
)
_MIXED_IDS = "there are ids below 0 and ids beyond 2**63, which no integer type holds both of"


def number(text: str) -> int | float | None:
    """The number that a field spells, or None."""
    if INTEGER.fullmatch(text):
        return int(text)
    return float(text) if _REAL.fullmatch(text) else None


def checked_number(source: Source, field: str, line: int, prefix: str = "") -> int | float:
    """The number that a field spells, which must fit 64 bits.

    `prefix` tells the reader of an error what the field was taken for.
    """
    value = number(field)
    if value is None:
        message = f"{prefix}'{shorten(field, 40)}' is not a number"
        if re.fullmatch(r"[-+0-9.,' ]+", field):
            message += "; write it with a decimal point, and no separators"
        raise source.error(message, line)
    if isinstance(value, int) and not -(2**63) <= value < 2**63:
        raise source.error(f"the number {field} does not fit 64 bits", line)
    if isinstance(value, float) and math.isinf(value) and "inf" not in field.lower():
        raise source.error(f"the number {shorten(field, 40)} is too large for a real", line)
    return value


def header_counts(
    source: Source, fields: list[str], line: int, form: str, lengths: tuple[int, ...]
) -> list[int]:
    """The counts on a header line, of which there must be one of `lengths` many."""
    are_counts = all(re.fullmatch(r"[0-9]{1,18}", field) for field in fields)
    if len(fields) not in lengths or not are_counts:
        message = f"this line should be `{form}`, with whole numbers of at most 18 digits"
        raise source.error(message, line)
    return [int(field) for field in fields]


def require_count(source: Source, promised: int, found: int, noun: str, line: int) -> None:
    """Refuse a file that holds more or less than its header, on `line`, says."""
    if found == promised:
        return
    if found < promised:
        cause = "the file is cut short, or the header is wrong"
    else:
        cause = "correct the header"
    message = f"the header promises {promised:,} {noun}, and there are {found:,}; {cause}"
    raise source.error(message, line)


def default_titles(count: int) -> list[str]:
    """Titles for the `count` columns after the two ends: weight, column4, column5 and so on."""
    titles = [f"column{position}" for position in range(3, 3 + count)]
    if titles:
        titles[0] = "weight"
    return titles


class Layout(NamedTuple):
    """What each row holds."""

    # The character that begins a comment.
    comment: str
    # The number of fields. None stands for that of the first row.
    width: int | None = None
    # The least and the greatest id.
    low: int = -(2**63)
    high: int = 2**64 - 1
    # If given, ids are any words, and are numbered in this dictionary as they come.
    names: dict[str, int] | None = None
    id_columns: int = 2


def read_rows(
    source: Source, batches: Iterable[LineBatch], layout: Layout
) -> tuple[Array, list[Array]]:
    """The ids, and each further column.

    NumPy parses a batch at once. If it cannot, each line is looked at, which is slow but exact
    and finds the line at fault.
    """
    ids = GrowingArray(layout.id_columns)
    columns: list[GrowingArray] = []
    width = layout.width
    for first_line, text in batches:
        if width is None:
            width = _first_row_width(text, layout)
        if width is None:
            continue
        if not columns:
            columns = [GrowingArray() for _ in range(width - layout.id_columns)]

        batch = _parse_at_once(text, layout, width)
        if batch is None:
            batch = _parse_line_by_line(source, first_line, text, layout, width)
        batch_ids, *batch_columns = batch
        if _mixes_signed_and_unsigned(batch_ids, ids.array[: ids.size]):
            raise source.error(_MIXED_IDS, first_line)
        ids.add(batch_ids)
        for column, values in zip(columns, batch_columns, strict=True):
            column.add(values)
    return ids.finish(), [column.numbers() for column in columns]


def _first_row_width(text: str, layout: Layout) -> int | None:
    """None if the text has only comments and blank lines."""
    mark = layout.comment
    row = re.search(rf"^[ \t]*([^\s{mark}][^\n{mark}]*)", text, re.MULTILINE)
    if row is None:
        return None
    return max(len(row[1].split()), layout.id_columns)


def _mixes_signed_and_unsigned(ids: Array, other_ids: Array) -> bool:
    if np.uint64 not in (ids.dtype, other_ids.dtype):
        return False
    return bool(ids.min(initial=0) < 0 or other_ids.min(initial=0) < 0)


def _parse_at_once(text: str, layout: Layout, width: int) -> list[Array] | None:
    """The ids and then each column, or None if NumPy cannot give them exactly."""
    if layout.names is not None or not text.isascii():
        return None
    all_reals = ["f8"] * (width - layout.id_columns)
    rows = _load(text, layout, _guess_types(text, layout, width))
    if rows is None:
        rows = _load(text, layout, all_reals)
    if rows is None:
        return None

    ids, *columns = (rows[name] for name in rows.dtype.names or ())
    if len(ids) and (int(ids.min()) < layout.low or int(ids.max()) > layout.high):
        return None
    for column in columns:
        # Such a real may be a long whole number, rounded.
        if column.dtype.kind == "f" and (abs(column) > MAX_EXACT_IN_REAL).any():
            return None
    return [ids, *columns]


def _guess_types(text: str, layout: Layout, width: int) -> list[str]:
    """A NumPy type for each column after the ids, going by the first row."""
    row = re.search(r"^[ \t]*[-+0-9].*", text, re.MULTILINE)
    fields = row[0].split() if row else []
    types = []
    for position in range(layout.id_columns, width):
        is_whole = position < len(fields) and INTEGER.fullmatch(fields[position])
        types.append("i8" if is_whole else "f8")
    return types


def _load(text: str, layout: Layout, column_types: list[str]) -> Array | None:
    """The rows as a structured array, or None if they are not of these types."""
    fields: list[Any] = [("ids", "i8", (layout.id_columns,))]
    for position, column_type in enumerate(column_types):
        fields.append((f"column{position}", column_type))
    try:
        with warnings.catch_warnings():
            # NumPy warns of a text that has no rows.
            warnings.simplefilter("ignore", UserWarning)
            # Older NumPy reads 1.5 as an integer, and only warns.
            warnings.simplefilter("error", DeprecationWarning)
            return np.loadtxt(io.StringIO(text), np.dtype(fields), comments=layout.comment, ndmin=1)
    except (ValueError, OverflowError, DeprecationWarning):
        return None


def row_fields(row: str, layout: Layout) -> list[str]:
    """The fields of a line. A comment or a blank line has none."""
    if row.lstrip().startswith(("#", "%", layout.comment)):
        return []
    if layout.names is None:  # a name may hold the comment mark
        row = row.partition(layout.comment)[0]
    return row.split()


def quoted_row(row: str) -> str:
    """A line as a message shows it."""
    return f"`{shorten(row.strip(), 60)}`"


def _parse_line_by_line(
    source: Source, first_line: int, text: str, layout: Layout, width: int
) -> list[Array]:
    """The ids and then each column."""
    ids = []
    columns: list[list[float]] = [[] for _ in range(width - layout.id_columns)]
    for line, row in enumerate(text.split("\n"), first_line):
        fields = row_fields(row, layout)
        if not fields:
            continue
        if len(fields) != width:
            message = f"{quoted_row(row)} has {len(fields)} field(s), where {width} are expected"
            raise source.error(message, line)
        for field in fields[: layout.id_columns]:
            if layout.names is None:
                ids.append(_checked_id(source, field, row, line, layout))
            else:
                ids.append(layout.names.setdefault(field, len(layout.names)))
        for position, column in enumerate(columns, layout.id_columns):
            column.append(checked_number(source, fields[position], line))

    needs_unsigned = max(ids, default=0) >= 2**63
    if needs_unsigned and min(ids) < 0:
        raise source.error(_MIXED_IDS, first_line)
    id_array = np.array(ids, np.uint64 if needs_unsigned else np.int64)
    # NumPy takes an empty list for reals, which would turn a column of integers into reals.
    arrays = [np.array(column, None if column else np.int64) for column in columns]
    return [id_array.reshape(-1, layout.id_columns), *arrays]


def _checked_id(source: Source, field: str, row: str, line: int, layout: Layout) -> int:
    if not INTEGER.fullmatch(field):
        problem = f"the node '{shorten(field, 40)}' is not a whole number"
    elif not layout.low <= int(field) <= layout.high:
        problem = f"the node {field} is outside {layout.low} to {layout.high}"
    else:
        return int(field)
    raise source.error(f"in {quoted_row(row)}, {problem}", line)

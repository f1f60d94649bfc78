"""Rows of two node ids and some numbers: the body of most text formats."""

import io
import math
import re
import warnings
from collections.abc import Iterable
from typing import Any, NamedTuple

import numpy as np

from .. import memory
from ..errors import shorten
from ..graph.arrays import Array
from .source import Source

INTEGER = re.compile(r"[-+]?[0-9]{1,30}")
_REAL = re.compile(
    r"[-+]?(([0-9]+\.?[0-9]*|\.[0-9]+)(e[-+]?[0-9]+)?|inf|infinity|nan)", re.IGNORECASE
)


def number(text: str) -> int | float | None:
    """The number that a field spells, or None."""
    if INTEGER.fullmatch(text):
        return int(text)
    return float(text) if _REAL.fullmatch(text) else None


class Growing:
    """An array that is filled block by block in place, and widened only if a block needs it."""

    def __init__(self, *shape: int) -> None:
        self.array: Array = np.empty((0, *shape), np.int32)
        self.size = 0

    def add(self, block: Array) -> None:
        if (
            len(block)
            and block.dtype.kind == "i"
            and block.min() >= -(2**31)
            and block.max() < 2**31
        ):
            block = block.astype(np.int32)
        kind = block.dtype if block.dtype == np.uint64 else np.result_type(self.array, block)
        kind = np.dtype(np.uint64) if self.array.dtype == np.uint64 else kind
        end = self.size + len(block)
        if kind != self.array.dtype:
            self.array = self.array[: self.size].astype(kind)
        if end > len(self.array):
            memory.require(self.array.nbytes, "reading on")
            self.array.resize((end + end // 8, *self.array.shape[1:]), refcheck=False)
        self.array[self.size : end] = block
        self.size = end

    def finish(self) -> Array:
        self.array.resize((self.size, *self.array.shape[1:]), refcheck=False)
        return self.array

    def numbers(self) -> Array:
        """As weights are held: 64-bit integers or reals."""
        return self.finish().astype(
            np.float64 if self.array.dtype.kind == "f" else np.int64, copy=False
        )


class Layout(NamedTuple):
    """What each row holds. Without `width`, it is that of the first row."""

    comment: str
    width: int | None = None
    # The least and greatest id. With `names`, ids are any words, and are numbered in that dictionary as they come.
    low: int = -(2**63)
    high: int = 2**64 - 1
    names: dict[str, int] | None = None
    id_columns: int = 2


def read_rows(
    source: Source, blocks: Iterable[tuple[int, str]], layout: Layout
) -> tuple[Array, list[Array]]:
    """The ids, and each further column. NumPy parses a block at once; if it cannot, each line is looked at."""
    ids: Growing = Growing(layout.id_columns)
    columns: list[Growing] = []
    for first, text in blocks:
        if layout.width is None:
            row = re.search(
                rf"^[ \t]*([^\s{layout.comment}][^\n{layout.comment}]*)", text, re.MULTILINE
            )
            if row is None:
                continue
            layout = layout._replace(width=max(len(row[1].split()), layout.id_columns))
        assert layout.width
        columns = columns or [Growing() for _ in range(layout.width - layout.id_columns)]
        found = _at_once(text, layout) or _line_by_line(source, first, text, layout)
        if (
            np.uint64 in (found[0].dtype, ids.array.dtype)
            and min(found[0].min(initial=0), ids.array[: ids.size].min(initial=0)) < 0
        ):
            raise source.error(
                "there are ids below 0 and ids beyond 2**63, which no integer type holds both of",
                first,
            )
        for target, block in zip((ids, *columns), found, strict=True):
            target.add(block)
    return ids.finish(), [column.numbers() for column in columns]


def _at_once(text: str, layout: Layout) -> list[Array] | None:
    if layout.names is not None or not text.isascii():
        return None
    extra = (layout.width or 0) - layout.id_columns
    sample = re.search(r"^[ \t]*[-+0-9].*", text, re.MULTILINE)
    guessed = (
        ["i8" if INTEGER.fullmatch(field) else "f8" for field in sample[0].split()]
        if sample
        else []
    )
    # Whole numbers are tried first. Reals come second, unless they would round a long whole number.
    for kinds in ([*guessed[layout.id_columns :], *["f8"] * extra][:extra], ["f8"] * extra):
        fields: list[Any] = [
            ("ids", "i8", (layout.id_columns,)),
            *((f"c{at}", kind) for at, kind in enumerate(kinds)),
        ]
        try:
            with warnings.catch_warnings():
                warnings.simplefilter("ignore", UserWarning)  # about a block without data
                warnings.simplefilter(
                    "error", DeprecationWarning
                )  # older NumPy reads 1.5 as an integer, and warns
                rows = np.loadtxt(
                    io.StringIO(text), np.dtype(fields), comments=layout.comment, ndmin=1
                )
        except (ValueError, OverflowError, DeprecationWarning):
            continue
        if len(rows) and (
            int(rows["ids"].min()) < layout.low or int(rows["ids"].max()) > layout.high
        ):
            return None
        found = [rows[field[0]] for field in fields]
        may_round = any(
            column.dtype.kind == "f" and (abs(column) > 2**53).any() for column in found
        )
        return None if may_round else found
    return None


def _line_by_line(source: Source, first: int, text: str, layout: Layout) -> list[Array]:
    ids, rows = [], []
    for line_number, line in enumerate(text.split("\n"), first):
        is_comment = line.lstrip().startswith(("#", "%", layout.comment))
        fields = (
            []
            if is_comment
            else (line if layout.names is not None else line.partition(layout.comment)[0]).split()
        )
        if not fields:
            continue
        shown = f"`{shorten(line.strip(), 60)}`"
        if len(fields) != layout.width:
            raise source.error(
                f"{shown} has {len(fields)} field(s), where {layout.width} are expected",
                line_number,
            )
        for field in fields[: layout.id_columns]:
            if layout.names is not None:
                ids.append(layout.names.setdefault(field, len(layout.names)))
            elif not INTEGER.fullmatch(field):
                raise source.error(
                    f"in {shown}, the node '{shorten(field, 40)}' is not a whole number",
                    line_number,
                )
            elif not layout.low <= int(field) <= layout.high:
                raise source.error(
                    f"in {shown}, the node {field} is outside {layout.low} to {layout.high}",
                    line_number,
                )
            else:
                ids.append(int(field))
        rows.append(
            [checked_number(source, field, line_number) for field in fields[layout.id_columns :]]
        )
    if ids and min(ids) < 0 and max(ids) >= 2**63:
        raise source.error(
            "there are ids below 0 and ids beyond 2**63, which no integer type holds both of", first
        )
    pairs = np.array(ids, np.uint64 if ids and max(ids) >= 2**63 else np.int64).reshape(
        -1, layout.id_columns
    )
    extra = range((layout.width or 0) - layout.id_columns)
    return [
        pairs,
        *(np.array([row[at] for row in rows], None if rows else np.int64) for at in extra),
    ]


def checked_number(source: Source, field: str, line: int) -> int | float:
    if (value := number(field)) is None:
        hint = (
            "; write it with a decimal point, and no separators"
            if re.fullmatch(r"[-+0-9.,' ]+", field)
            else ""
        )
        raise source.error(f"'{shorten(field, 40)}' is not a number{hint}", line)
    if isinstance(value, int) and not -(2**63) <= value < 2**63:
        raise source.error(f"the number {field} does not fit 64 bits", line)
    if isinstance(value, float) and math.isinf(value) and "inf" not in field.lower():
        raise source.error(f"the number {shorten(field, 40)} is too large for a real", line)
    return value


def whole_numbers(source: Source, fields: list[str], line: int, form: str) -> list[int]:
    """The counts of a header line, which should read as `form`."""
    if not all(re.fullmatch(r"[0-9]{1,18}", field) for field in fields):
        raise source.error(
            f"this line should be `{form}`, with whole numbers of at most 18 digits", line
        )
    return [int(field) for field in fields]

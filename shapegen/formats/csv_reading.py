"""Reading a CSV table of edges, as Gephi writes it or as people save it from a spreadsheet."""

import csv
import math
import re
from array import array
from collections.abc import Iterator, Sequence
from itertools import islice
from typing import Any, NamedTuple

import numpy as np

from ..errors import shorten
from ..graph.arrays import Array
from ..graph.core import data_column
from .csv_table import unguarded
from .raw_graph import RawGraph, name_nodes, settle_mixed
from .source import Source
from .table import END_NAMES, INTEGER, checked_number, number

_DELIMITERS = ",;\t|"
# The header is looked for in this many lines that are not blank.
_HEADER_WITHIN = 10
# Comments, and Excel's line that names the delimiter.
_PREAMBLE_MARKS = ("#", "sep=")
_MAX_CELL_LENGTH = 1 << 24
_DECIMAL_COMMA = re.compile(r"[-+]?\d+,\d+([eE][-+]?\d+)?")
_BOOLEANS = {"true": True, "false": False}


class HeaderLine(NamedTuple):
    # Its index among the lines that were searched.
    position: int
    delimiter: str


class _Table(NamedTuple):
    header: list[str]
    delimiter: str
    # The number of the line and the cells, for each row under the header that is not empty.
    rows: Iterator[tuple[int, list[str]]]


def find_header(first_lines: Sequence[str]) -> HeaderLine | None:
    """The line that has titles for the two ends of an edge."""
    for position, line in enumerate(first_lines[:_HEADER_WITHIN]):
        for delimiter in _DELIMITERS:
            if _end_columns(_rough_cells(line, delimiter)):
                return HeaderLine(position, delimiter)
    return None


def _rough_cells(line: str, delimiter: str) -> list[str]:
    """The cells of a line that has no delimiter within quotes."""
    return [cell.strip().strip('"') for cell in line.split(delimiter)]


def _end_columns(header: Sequence[str]) -> tuple[int, int] | None:
    titles = [title.strip().lower() for title in header]
    for tail, head in END_NAMES:
        if tail in titles and head in titles:
            return titles.index(tail), titles.index(head)
    return None


def _open_table(source: Source) -> _Table:
    """Find where the table begins and what its delimiter is."""
    filled_lines = ((line, text) for line, text in source.lines() if text.strip())
    first_lines = list(islice(filled_lines, _HEADER_WITHIN + 1))
    found = find_header([text for _, text in first_lines])
    if found is None:
        return _open_headless_table(source, first_lines)

    for line, text in first_lines[: found.position]:
        if not text.startswith(_PREAMBLE_MARKS) and text.strip(found.delimiter):
            source.warn(f"`{shorten(text, 60)}` is passed over as a title", line)
    header_line, _ = first_lines[found.position]
    rows = _rows(source, header_line, found.delimiter)
    _, header = next(rows)
    return _Table([title.strip() for title in header], found.delimiter, rows)


def _open_headless_table(source: Source, first_lines: list[tuple[int, str]]) -> _Table:
    """A table without a header must be two columns of whole numbers, and perhaps weights."""
    content = [(line, text) for line, text in first_lines if not text.startswith(_PREAMBLE_MARKS)]
    # With nothing but a preamble, the error is placed at its first line.
    candidates = content or first_lines or [(1, "")]
    line, text = candidates[0]
    delimiter = max(_DELIMITERS, key=text.count)
    cells = _rough_cells(text, delimiter)
    if len(cells) not in (2, 3) or not all(INTEGER.fullmatch(cell) for cell in cells[:2]):
        raise source.error(
            "there is no header that names the columns Source and Target; "
            "add one as the first line",
            line,
        )
    header = ["source", "target", "weight"][: len(cells)]
    return _Table(header, delimiter, _rows(source, line, delimiter))


def _rows(source: Source, first_line: int, delimiter: str) -> Iterator[tuple[int, list[str]]]:
    """Each row from `first_line` on that is not empty, with the number of the line it begins on.

    Space around a cell is stripped, unless the row has quotes, within which space is content. The
    csv module does not say which cells were quoted, so the lines are watched on their way to it.
    """
    has_quotes = False

    def watched_lines() -> Iterator[str]:
        nonlocal has_quotes
        for line, text in source.lines():
            if line >= first_line:
                has_quotes |= '"' in text
                yield f"{text}\n"

    csv.field_size_limit(max(csv.field_size_limit(), _MAX_CELL_LENGTH))
    reader = csv.reader(watched_lines(), delimiter=delimiter, skipinitialspace=True, strict=True)
    line = first_line
    try:
        for row in reader:
            stripped = [cell.strip() for cell in row]
            if any(stripped):
                yield line, (row if has_quotes else stripped)
            line = first_line + reader.line_num
            has_quotes = False
    except csv.Error as error:
        raise source.error(f"the quotes of this row are not valid CSV ({error})", line) from None


def read_csv(source: Source) -> Iterator[RawGraph]:
    header, delimiter, rows = _open_table(source)
    titles = _plain_titles(source, header)
    end_columns = _end_columns(header) or (0, 1)
    weight_column = titles.index("weight") if "weight" in titles else None
    other_cells: dict[int, list[str]] = {}
    for column in range(len(header)):
        if column not in end_columns and column != weight_column:
            other_cells[column] = []

    names: dict[str, int] = {}
    ends = array("q")
    weights = []
    for line, row in _checked_rows(source, header, rows, untitled=titles.count("")):
        for column in end_columns:
            if not row[column].strip():
                raise source.error(f"this row has no {header[column]}", line)
            ends.append(names.setdefault(unguarded(row[column]), len(names)))
        if weight_column is not None:
            weights.append(_weight(source, row[weight_column], delimiter, line))
        for column, cells in other_cells.items():
            cells.append(row[column])

    raw = RawGraph(np.array(ends, np.int64).reshape(-1, 2), order=None, directed=None)
    if weight_column is not None:
        raw.weights = np.array(weights)
    is_undirected = _take_directions(titles, other_cells)
    for column, cells in other_cells.items():
        if any(cells):
            name = unguarded(header[column]) or f"column{column + 1}"
            raw.edge_data[name] = _typed_column(cells)
    name_nodes(source, raw, names)
    if is_undirected is not None:
        settle_mixed(source, raw, is_undirected)
    return iter([raw])


def _plain_titles(source: Source, header: list[str]) -> list[str]:
    """The titles in lower case and without Neo4j's types of numbers. None may repeat."""
    titles = [title.lower().removesuffix(":double").removesuffix(":long") for title in header]
    for title in titles:
        if title and titles.count(title) > 1:
            raise source.error(f"the header names the column '{title}' twice")
    return titles


def _checked_rows(
    source: Source, header: list[str], rows: Iterator[tuple[int, list[str]]], untitled: int
) -> Iterator[tuple[int, list[str]]]:
    """The rows, padded to the header's width.

    A spreadsheet may save empty cells at the end of any line, the header included. So a row may
    have more if they are empty, and as many fewer as the header has `untitled` columns.
    """
    width = len(header)
    for line, row in rows:
        if any(row[width:]) or len(row) < width - untitled:
            message = f"this row has {len(row)} field(s), and the header has {width}"
            raise source.error(message, line)
        row += [""] * (width - len(row))
        if [cell.strip() for cell in row[:width]] == header:
            raise source.error("the header stands here again; remove it", line)
        yield line, row


def _weight(source: Source, cell: str, delimiter: str, line: int) -> float:
    text = cell.strip()
    if not text:
        return math.nan
    # Files with semicolons come from places that write a decimal comma.
    if delimiter == ";" and _DECIMAL_COMMA.fullmatch(text):
        text = text.replace(",", ".")
    return checked_number(source, text, line)


def _take_directions(titles: list[str], other_cells: dict[int, list[str]]) -> Array | None:
    """If the Type column is Gephi's, remove it from the data and say which edges are undirected."""
    if "type" not in titles:
        return None
    column = titles.index("type")
    types = [cell.strip().lower() for cell in other_cells.get(column, ())]
    if not any(types) or not set(types) <= {"directed", "undirected", ""}:
        return None
    del other_cells[column]
    is_undirected: Array = np.array(types) == "undirected"
    return is_undirected


def _typed_column(cells: list[str]) -> Array:
    """Numbers or booleans if every cell is the usual spelling of one. An empty cell is None."""
    values: list[Any] = []
    for cell in cells:
        value = _BOOLEANS.get(cell, number(cell))
        # 007 and +44 are codes, which would not be written back the same as numbers.
        is_text = bool(cell) and (value is None or re.match(r"0\d|\+", cell))
        if is_text:
            return data_column([unguarded(cell) if cell else None for cell in cells])
        values.append(value)
    return data_column(values)

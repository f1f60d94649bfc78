"""The edges of a table, once its head and the roles of its columns are known."""

import math
import re
from array import array
from collections.abc import Iterator
from typing import Any

import numpy as np

from ..errors import ShapegenError
from ..graph.arrays import Array
from ..graph.core import data_column
from .cells import NumberReader, Row, has_integer_ends, is_numeric, rows_from
from .columns import Roles
from .csv_table import unguarded
from .edge_dictionaries import add_attributes, parse_dictionary, with_bare_weights
from .raw_graph import RawGraph, name_nodes, settle_mixed
from .source import LineBatch, Source
from .table import Layout, number, quoted_row, read_rows
from .table_head import Head

_BOOLEANS = {"true": True, "false": False}


def read_body(source: Source, head: Head, roles: Roles, order: int | None) -> RawGraph:
    """The edges. With an `order`, the nodes are known to be 0 to order-1."""
    if not _is_plain(head, roles):
        return _read_cells(source, head, roles)
    if not head.dialect.has_dictionaries:
        return _read_plain(source, head, roles, order)
    try:
        return _read_plain(source, head, roles._replace(weight=2), order)
    except ShapegenError as error:
        if error.code != "bad-file":
            raise
    return _read_cells(source, head, roles)


def _is_plain(head: Head, roles: Roles) -> bool:
    """Whether the rows are two ends and then numbers, between white space. Those read fast."""
    dialect = head.dialect
    if dialect.delimiter or dialect.has_groups or {roles.source, roles.target} != {0, 1}:
        return False
    rows = head.rows()
    if dialect.has_dictionaries:
        return all(len(row) == 2 for row in rows)
    first_of_data = 3 if roles.weight == 2 else 2
    return all(is_numeric(cell) for row in rows for cell in row[first_of_data:])


def _batches_after(source: Source, last_line: int) -> Iterator[LineBatch]:
    for line, text in source.line_batches():
        if line > last_line:
            yield line, text
        elif line + text.count("\n") > last_line + 1:
            yield last_line + 1, text.split("\n", last_line + 1 - line)[-1]


def _read_plain(source: Source, head: Head, roles: Roles, order: int | None) -> RawGraph:
    if not head.sample:
        return RawGraph(np.empty((0, 2), np.int32), order, directed=None)
    # A first edge between numbers makes a later word an error, unless the caller vouches for it.
    deciding_rows = head.rows() if source.choices.header is False else head.rows()[:1]
    if order is not None:
        layout = Layout("#", low=0, high=order - 1)
    elif all(map(has_integer_ends, deciding_rows)):
        layout = Layout("#")
    else:
        layout = Layout("#", names={})
    batches = _batches_after(source, head.sample[0].number - 1)
    if head.dialect.has_dictionaries:
        batches = with_bare_weights(batches)
    edges, columns = read_rows(source, batches, layout)

    if roles.source == 1:
        edges = np.ascontiguousarray(edges[:, ::-1])
    raw = RawGraph(edges, order, directed=None)
    for position, column in enumerate(columns, 2):
        if position == roles.weight:
            raw.weights = column
        elif position in roles.data:
            raw.edge_data[roles.data[position]] = column
    if layout.names is not None:
        name_nodes(source, raw, layout.names)
    return raw


def _read_cells(source: Source, head: Head, roles: Roles) -> RawGraph:
    """Read a table of any dialect, a row at a time."""
    dialect = head.dialect
    end_titles = {roles.source: "source", roles.target: "target"}
    names: dict[str, int] = {}
    ends = array("q")
    numbers = NumberReader(source, dialect)
    weights = []
    data: dict[int, list[str]] = {position: [] for position in roles.data}
    records = []
    # The lines of the edges that have no weight.
    unweighted = array("q")
    for line, row in _checked_rows(source, head):
        for position, title in end_titles.items():
            name = row[position]
            if not name.strip():
                raise source.error(f"this row has no {title}", line)
            if dialect.delimiter:
                name = unguarded(name)
            ends.append(names.setdefault(name, len(names)))
        if roles.weight is not None:
            cell = row[roles.weight].strip()
            weights.append(numbers.read(cell, line) if cell else math.nan)
            if not cell:
                unweighted.append(line)
        elif dialect.has_dictionaries:
            records.append(parse_dictionary(source, row[-1], line))
            if records[-1].get("weight") is None:
                unweighted.append(line)
        for position, cells in data.items():
            cells.append(row[position])

    raw = RawGraph(np.array(ends, np.int64).reshape(-1, 2), order=None, directed=roles.directed)
    if roles.weight is not None:
        raw.weights = np.array(weights)
    is_undirected = _take_directions(roles, data)
    for position, cells in data.items():
        if any(cells):
            raw.edge_data[unguarded(roles.data[position])] = _typed_column(cells)
    add_attributes(source, raw, records)
    if unweighted and raw.weights is not None:
        source.warn(
            f"this edge has no weight, so it gets NaN; {len(unweighted):,} of the "
            f"{len(raw.edges):,} edges have none",
            unweighted[0],
        )
    name_nodes(source, raw, names)
    if is_undirected is not None:
        settle_mixed(source, raw, is_undirected)
    return raw


def _checked_rows(source: Source, head: Head) -> Iterator[Row]:
    """The rows of edges, padded to one width.

    A spreadsheet may save empty cells at the end of any line, the header included. So a row may
    have more if they are empty, and as many fewer as the header has untitled columns.
    """
    dialect = head.dialect
    if head.titles_line and not head.counts and dialect.delimiter:
        rows = rows_from(source, head.titles_line, dialect)
        next(rows)
    elif head.sample:
        rows = rows_from(source, head.sample[0].number, dialect)
    else:
        return

    titles = head.titles or []
    width = head.width()
    least = width
    if titles and (dialect.delimiter or not head.sample):
        width = len(titles)
        least = width - titles[1:].count("")
    for line, row in rows:
        dictionary = row.pop() if dialect.has_dictionaries else None
        if len(row) != width:
            if any(row[width:]) or len(row) < least:
                shown = quoted_row((dialect.delimiter or " ").join(row))
                message = f"{shown} has {len(row)} field(s), where {width} are expected"
                raise source.error(message, line)
            row = (row + [""] * width)[:width]
        if titles and row[0].strip() == titles[0] and [cell.strip() for cell in row] == titles:
            raise source.error("the header is repeated here; remove it", line)
        if dictionary is not None:
            row.append(dictionary)
        yield line, row


def _take_directions(roles: Roles, data: dict[int, list[str]]) -> Array | None:
    """If a Type column is Gephi's, remove it from the data and say which edges are undirected."""
    for position, title in roles.data.items():
        if title.lower() != "type":
            continue
        types = [cell.strip().lower() for cell in data[position]]
        if any(types) and set(types) <= {"directed", "undirected", ""}:
            del data[position]
            is_undirected: Array = np.array(types) == "undirected"
            return is_undirected
    return None


def _typed_column(cells: list[str]) -> Array:
    """Numbers or booleans if every cell is the usual spelling of one. An empty cell is None.

    A cell with a comma stays text, because 1,200 may be a decimal, a thousand or a list. Only a
    column of weights is known to contain numbers.
    """
    values: list[Any] = []
    for cell in cells:
        value = _BOOLEANS.get(cell, number(cell))
        # 007 and +44 are codes, which would not be written back the same as numbers.
        is_text = bool(cell) and (value is None or re.match(r"0\d|\+", cell))
        if is_text:
            return data_column([unguarded(cell) if cell else None for cell in cells])
        values.append(value)
    return data_column(values)

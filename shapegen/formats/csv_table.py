"""CSV edge tables as Gephi has them, and the tables of Neo4j's bulk import."""

import csv
import io
import math
import re
from array import array
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, islice
from typing import Any

import numpy as np

from ..errors import shorten, warn
from ..graph import Graph
from ..graph.arrays import BATCH, Array
from ..graph.core import data_column
from ..graph.records import edge_columns
from .raw_graph import RawGraph, name_nodes
from .source import Source
from .table import INTEGER, checked_number, number
from .writing import PlainColumn, as_text, edge_lines, integer_ids, plain_columns, spaced, text_ids

END_NAMES = (
    *(("source", "target"), ("from", "to"), ("src", "dst"), ("tail", "head"), ("u", "v")),
    *(
        ("node1", "node2"),
        ("node_1", "node_2"),
        ("fromnodeid", "tonodeid"),
        (":start_id", ":end_id"),
    ),
)
_DELIMITERS = ",;\t|"
_HEADER_WITHIN = 10
# A spreadsheet runs a cell that begins like this. A leading ' stops it, and is taken off again in reading.
_FORMULA = re.compile(r"'*\s*[=+\-@\t\r]")
_RESERVED = ("source", "target", "type")


def guarded(text: str) -> str:
    return f"'{text}" if _FORMULA.match(text) else text


def _unguarded(text: str) -> str:
    return text[1:] if text.startswith("'") and _FORMULA.match(text) else text


def column_cells(column: PlainColumn) -> Iterator[str]:
    spell = guarded if column.kind == "string" else as_text
    return ("" if value is None else spell(value) for value in column.values)


def csv_blocks(rows: Iterable[Sequence[Any]]) -> Iterator[bytes]:
    rest = iter(rows)
    while batch := list(islice(rest, BATCH)):
        # Rows are written with both line-end characters, as only then is a field quoted for holding either.
        text, lines = io.StringIO(), []
        writer = csv.writer(text, lineterminator="\r\n")
        quoting_writer = csv.writer(text, lineterminator="\r\n", quoting=csv.QUOTE_ALL)
        for row in batch:
            # Readers take the space around a bare field for layout.
            is_padded = any(isinstance(cell, str) and cell != cell.strip() for cell in row)
            (quoting_writer if is_padded else writer).writerow(row)
            lines.append(text.getvalue()[:-2])
            text.seek(0)
            text.truncate()
        yield ("\n".join(lines) + "\n").encode(errors="backslashreplace")


def csv_header(weighted: bool) -> bytes:
    return b"Source,Target,Type" + b",Weight" * weighted + b"\n"


def csv_lines(graph: Graph) -> Iterator[bytes]:
    kind, ids = b",Directed" if graph.directed else b",Undirected", integer_ids(graph)

    def parts(edges: Array, weights: list[Array]) -> list[Array | bytes]:
        ends = spaced(*(edges if ids is None else ids[edges]).T, gap=b",")[:-1]
        return [*ends, kind + b",", weights[0], b"\n"] if weights else [*ends, kind + b"\n"]

    return edge_lines(graph, parts)


def write_csv(graph: Graph) -> Iterator[bytes]:
    names = None if integer_ids(graph) is not None else text_ids(graph)
    if names is None and not graph.edge_data:
        return chain([csv_header(graph.weights is not None)], csv_lines(graph))
    labels: Sequence[Any] = (
        list(map(guarded, names)) if names else text_ids(graph) or range(graph.order)
    )
    columns = plain_columns(edge_columns(graph))
    titles = [
        "Weight" if name == "weight" else f"{name}_data" if name.lower() in _RESERVED else name
        for name in columns
    ]
    kind = "Directed" if graph.directed else "Undirected"
    rows = zip(graph.edges.tolist(), *map(column_cells, columns.values()), strict=True)
    body = ((labels[u], labels[v], kind, *cells) for (u, v), *cells in rows)
    return csv_blocks(chain([["Source", "Target", "Type", *map(guarded, titles)]], body))


def neo4j_lines(graph: Graph) -> Iterator[bytes]:
    def parts(edges: Array, weights: list[Array]) -> list[Array | bytes]:
        ends = spaced(*edges.T, gap=b",")[:-1]
        return [*ends, b",EDGE,", weights[0], b"\n"] if weights else [*ends, b",EDGE\n"]

    return edge_lines(graph, parts)


def neo4j_header(is_nodes: bool, kinds: dict[str, str]) -> list[str]:
    own = ["id:ID", ":LABEL"] if is_nodes else [":START_ID", ":END_ID", ":TYPE"]
    # A colon in a name would begin a type.
    names = (
        "original_id" if is_nodes and name == "id" else re.sub(r"[:{}\[\]()]", "_", name)
        for name in kinds
    )
    return [
        *own,
        *(f"{guarded(name)}:{kind}" for name, kind in zip(names, kinds.values(), strict=True)),
    ]


def write_neo4j(graph: Graph, _name: str) -> dict[str, Iterator[bytes]]:
    nodes, edges = plain_columns(graph.node_data), plain_columns(edge_columns(graph))
    texts = [
        text
        for column in (*nodes.values(), *edges.values())
        if column.kind == "string"
        for text in column.values
    ]
    if any(text and _FORMULA.match(text) for text in texts):
        warn("text that a spreadsheet would run as a formula is written with a leading '")
    if any(text and re.search("[\r\n]", text) for text in texts):
        warn("some text holds a line break, so the import needs --multiline-fields=true")

    def table(
        is_nodes: bool, starts: Iterable[Sequence[Any]], columns: dict[str, PlainColumn]
    ) -> Iterator[bytes]:
        header = neo4j_header(is_nodes, {name: column.kind for name, column in columns.items()})
        rows = zip(starts, *map(_java_cells, columns.values()), strict=True)
        return csv_blocks(chain([header], ((*start, *cells) for start, *cells in rows)))

    return {
        "nodes.csv": table(True, ((node, "Node") for node in range(graph.order)), nodes),
        "relationships.csv": table(False, ((u, v, "EDGE") for u, v in graph.edges.tolist()), edges),
    }


def _java_cells(column: PlainColumn) -> Iterator[str]:
    spelling = (
        {"inf": "Infinity", "-inf": "-Infinity", "nan": "NaN"} if column.kind == "double" else {}
    )
    return (spelling.get(cell, cell) for cell in column_cells(column))


def _ends_of(header: Sequence[str]) -> tuple[int, int] | None:
    titles = [title.strip().lower() for title in header]
    return next(
        ((titles.index(a), titles.index(b)) for a, b in END_NAMES if a in titles and b in titles),
        None,
    )


def find_header(first_lines: Sequence[str]) -> tuple[int, str] | None:
    """The place of the line that names the two ends, and its delimiter."""
    for place, line in enumerate(first_lines[:_HEADER_WITHIN]):
        for delimiter in _DELIMITERS:
            if _ends_of([title.strip().strip('"') for title in line.split(delimiter)]):
                return place, delimiter
    return None


def _rows(source: Source) -> tuple[list[str], str, Iterator[tuple[int, list[str]]]]:
    """The header, the delimiter, and each row that is not empty with the number of its line."""
    lines = source.lines()
    first_lines = list(islice((item for item in lines if item[1].strip()), _HEADER_WITHIN + 1))
    texts = [text for _, text in first_lines]
    place, delimiter = find_header(texts) or (None, ",")
    if place is None:
        place = next((at for at, text in enumerate(texts) if not text.startswith(("#", "sep="))), 0)
        delimiter = max(_DELIMITERS, key=texts[place].count) if texts else ","
        fields = (
            [field.strip().strip('"') for field in texts[place].split(delimiter)] if texts else []
        )
        if len(fields) not in (2, 3) or not all(INTEGER.fullmatch(field) for field in fields[:2]):
            message = "there is no header that names the columns Source and Target; add one as the first line"
            raise source.error(message, first_lines[place][0] if texts else 1)
        header = ["source", "target", "weight"][: len(fields)]
    else:
        header = []
    for line, text in first_lines[:place]:
        if not text.startswith(("#", "sep=")) and text.strip(delimiter):
            source.warn(f"`{shorten(text, 60)}` is passed over as a title", line)
    start = first_lines[place][0]

    def rows() -> Iterator[tuple[int, list[str]]]:
        has_quotes = False

        def body() -> Iterator[str]:
            nonlocal has_quotes
            for line, text in source.lines():
                if line >= start:
                    has_quotes |= '"' in text
                    yield f"{text}\n"

        reader = csv.reader(body(), delimiter=delimiter, skipinitialspace=True, strict=True)
        line = start
        csv.field_size_limit(max(csv.field_size_limit(), 1 << 24))
        try:
            for row in reader:
                if any(cell.strip() for cell in row):
                    yield line, row if has_quotes else [cell.strip() for cell in row]
                line, has_quotes = start + reader.line_num, False
        except csv.Error as error:
            raise source.error(
                f"the quotes of this row are not valid CSV ({error})", line
            ) from None

    found = rows()
    return header or [title.strip() for title in next(found)[1]], delimiter, found


def read_csv(source: Source) -> Iterator[RawGraph]:
    header, delimiter, rows = _rows(source)
    titles = [title.lower().removesuffix(":double").removesuffix(":long") for title in header]
    if repeated := next((title for title in titles if title and titles.count(title) > 1), None):
        raise source.error(f"the header names the column '{repeated}' twice")
    ends = _ends_of(header) or (0, 1)
    weight_at = titles.index("weight") if "weight" in titles else None
    names: dict[str, int] = {}
    pairs, weights = array("q"), []
    others: dict[int, list[str]] = {
        at: [] for at in range(len(header)) if at not in (*ends, weight_at)
    }
    for line, row in rows:
        if any(row[len(header) :]) or len(row) < len(header) - titles.count(""):
            raise source.error(
                f"this row has {len(row)} field(s), and the header has {len(header)}", line
            )
        row += [""] * (len(header) - len(row))
        if [cell.strip() for cell in row[: len(header)]] == header:
            raise source.error("the header stands here again; remove it", line)
        for at in ends:
            if not (name := row[at]).strip():
                raise source.error(f"this row has no {header[at]}", line)
            pairs.append(names.setdefault(_unguarded(name), len(names)))
        if weight_at is not None:
            text = row[weight_at].strip()
            if delimiter == ";" and re.fullmatch(r"[-+]?\d+,\d+([eE][-+]?\d+)?", text):
                text = text.replace(
                    ",", "."
                )  # such files come from places that write a decimal comma
            weights.append(checked_number(source, text, line) if text else math.nan)
        for at, cells in others.items():
            cells.append(row[at])

    parsed = RawGraph(np.array(pairs, np.int64).reshape(-1, 2), None, None)
    parsed.weights = None if weight_at is None else np.array(weights)
    kinds = (
        [cell.strip().lower() for cell in others.get(titles.index("type"), ())]
        if "type" in titles
        else [""]
    )
    says_direction = set(kinds) <= {"directed", "undirected", ""} and any(kinds)
    for at, cells in others.items():
        if any(cells) and not (says_direction and titles[at] == "type"):
            parsed.edge_data[_unguarded(header[at]) or f"column{at + 1}"] = _typed(cells)
    name_nodes(source, parsed, names)
    if says_direction:
        settle_mixed(source, parsed, np.array(kinds) == "undirected")
    return iter([parsed])


def settle_mixed(source: Source, parsed: RawGraph, is_undirected: Array) -> None:
    parsed.directed = not is_undirected.all()
    if parsed.directed and is_undirected.any():
        source.warn(
            f"the file mixes directed and undirected edges, so {is_undirected.sum():,} became two arcs each"
        )
        parsed.add_reverses(is_undirected)


def _typed(cells: list[str]) -> Array:
    """Numbers or booleans if every cell is the usual spelling of one. An empty cell is None."""
    values: list[Any] = [{"true": True, "false": False}.get(cell, number(cell)) for cell in cells]
    is_exact = all(
        not cell or (value is not None and not re.match(r"0\d|\+", cell))
        for cell, value in zip(cells, values, strict=True)
    )
    return data_column(
        values if is_exact else [_unguarded(cell) if cell else None for cell in cells]
    )

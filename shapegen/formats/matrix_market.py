"""Matrix Market's coordinate format: the entries of the adjacency matrix, numbered from 1.

Network Repository's files bend the format. Their banner may have one % or be missing, their size
line may be a comment or be missing, and their entries may have commas, or values that the banner
denies. Whatever can be read in only one way is read.
"""

import re
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ..graph import Graph
from ..graph.arrays import MAX_ORDER, Array
from .choices import format_option
from .numbers import Field
from .raw_graph import RawGraph, stated_recipe
from .source import Lines, Source
from .table import Layout, header_counts, read_rows, require_count
from .writing import edge_lines, one_based_fields, recipe_comment

# What is read, for each of the last three words of the banner.
_STORAGES = ("coordinate",)
_VALUE_TYPES = ("pattern", "integer", "real", "double")
_SYMMETRIES = ("general", "symmetric", "skew-symmetric")
_BANNER = re.compile(r"%+\s*matrixmarket\s*(.*)")
_COUNTS_IN_COMMENT = re.compile(r"%+\s*([0-9]{1,18})\s+([0-9]{1,18})\s+([0-9]{1,18})")
_SIZE_FORM = "rows columns entries"
_BANNER_FORM = "the first line should be `%%MatrixMarket matrix coordinate <values> <symmetry>`"


class _Size(NamedTuple):
    order: int
    entries: int
    line: int


def write_matrix_market(graph: Graph) -> Iterator[bytes]:
    if graph.weights is None:
        value_type = "pattern"
    elif graph.weights.dtype.kind == "f":
        value_type = "real"
    else:
        value_type = "integer"
    symmetry = "general" if graph.directed else "symmetric"
    yield f"%%MatrixMarket matrix coordinate {value_type} {symmetry}\n".encode()
    yield recipe_comment(graph, "%", wrapped=True)
    yield f"{graph.order} {graph.order} {graph.size}\n".encode()
    yield from edge_lines(graph, one_based_fields if graph.directed else _lower_triangle_fields)


def _lower_triangle_fields(edges: Array, weights: Array | None) -> list[Field]:
    """A symmetric matrix stores its lower triangle, so the greater end comes first."""
    return one_based_fields(np.sort(edges)[:, ::-1], weights)


def read_matrix_market(source: Source) -> Iterator[RawGraph]:
    lines = Lines(source)
    comments = lines.comments(("%",))
    value_type, symmetry = _read_banner(source, comments)
    size = _read_size(source, lines, comments, value_type)
    if size is None and symmetry is None:
        advice = f"if this is an edge list, say {format_option('edgelist')}"
        raise source.error(f"{_BANNER_FORM}; {advice}", 1)

    lines.comments(("%",))
    first_line = lines.number
    layout = Layout("%", _width(source, lines, value_type), low=1, high=MAX_ORDER)
    if size:
        layout = layout._replace(high=size.order)
    batches = lines.rest()
    if _has_commas(lines):
        batches = ((line, text.replace(",", " ")) for line, text in batches)
    edges, values = read_rows(source, batches, layout)
    if size:
        require_count(source, size.entries, len(edges), "entries", size.line)
        order = size.order
    else:
        order = _order_without_size(source, edges, first_line)

    edges -= 1
    directed = None if symmetry is None else symmetry != "symmetric"
    weights = _weights(values, value_type, len(edges))
    raw = RawGraph(edges, order, directed, weights, recipe=stated_recipe(comments))
    if symmetry == "symmetric":
        _merge_triangles(source, raw)
    elif symmetry == "skew-symmetric":
        raw.add_reverses()
        if raw.weights is not None:
            raw.weights[len(edges) :] *= -1
    return iter([raw])


def _order_without_size(source: Source, edges: Array, line: int) -> int:
    """The greatest node, unless the first entry could as well be a size line that lacks a count."""
    order = int(edges.max())
    first, second = edges[0].tolist()
    if first >= edges[1:].max(initial=0) and second in (first, len(edges) - 1):
        raise source.error(f"this line should be `{_SIZE_FORM}`", line)
    source.warn(
        f"there is no line `{_SIZE_FORM}`, so this line is read as the first entry, "
        f"and the nodes are 1 to {order:,}",
        line,
    )
    return order


def _has_commas(lines: Lines) -> bool:
    """Whether commas separate the current line's fields. In `1 2 0,5` one is a decimal comma."""
    return re.match(r"\s*[0-9]+\s*,", lines.peek() or "") is not None


def _fields(lines: Lines) -> list[str]:
    text = (lines.peek() or "").partition("%")[0]
    if _has_commas(lines):
        text = text.replace(",", " ")
    return text.split()


def _read_size(
    source: Source, lines: Lines, comments: list[str], value_type: str | None
) -> _Size | None:
    """The counts of the size line, which is passed over, or else those of a comment."""
    line = lines.number
    fields = _fields(lines)
    is_entry = len(fields) == 2 or (len(fields) == 3 and fields[0] != fields[1])
    if is_entry or not fields:
        in_comment = _size_in_comment(comments)
        if in_comment:
            return _Size(*in_comment, line=max(line - 1, 1))
    if len(fields) == 2 and value_type in ("pattern", None):
        return None

    rows, columns, entries = header_counts(source, fields, line, _SIZE_FORM, lengths=(3,))
    if rows != columns:
        message = f"an adjacency matrix is square, and this one is {rows:,} by {columns:,}"
        raise source.error(message, line)
    lines.skip()
    return _Size(rows, entries, line)


def _size_in_comment(comments: list[str]) -> tuple[int, int] | None:
    """The order and the number of entries. KONECT's habit is to put the entries first."""
    counts = _COUNTS_IN_COMMENT.fullmatch(comments[-1]) if comments else None
    if counts is None:
        return None
    first, second, third = map(int, counts.groups())
    if first == second:
        return first, third
    return (second, first) if second == third else None


def _width(source: Source, lines: Lines, value_type: str | None) -> int:
    """How many fields an entry has. The first one overrules the banner."""
    promised = 2 if value_type == "pattern" else 3
    found = len(_fields(lines))
    if found not in (2, 3):
        return promised
    if value_type and found != promised:
        outcome = "have values, which are read as weights" if found == 3 else "have no values"
        source.warn(f"the banner says '{value_type}', but the entries {outcome}", lines.number)
    return found


def _merge_triangles(source: Source, raw: RawGraph) -> None:
    """A symmetric matrix should store one triangle. One that stores both lists each edge twice."""
    rows, columns = raw.edges.T
    if (rows < columns).any() and (rows > columns).any():
        merged = raw.merge_reverses()
        if merged:
            source.warn(f"{merged:,} entries appear in both triangles, and each pair is one edge")


def _read_banner(source: Source, comments: list[str]) -> tuple[str | None, str | None]:
    """The type of the values, and the symmetry. Both are None if there is no banner."""
    banner = _BANNER.match(comments[0].lower()) if comments else None
    if banner is None:
        return None, None
    words = banner[1].split()
    if len(words) != 4 or words[0] != "matrix":
        raise source.error(_BANNER_FORM, 1)
    storage, value_type, symmetry = words[1:]
    _require_one_of(source, storage, _STORAGES)
    _require_one_of(source, value_type, _VALUE_TYPES)
    _require_one_of(source, symmetry, _SYMMETRIES)
    return value_type, symmetry


def _require_one_of(source: Source, word: str, options: tuple[str, ...]) -> None:
    if word not in options:
        message = f"the matrix is '{word}', and a graph is read from {' or '.join(options)} only"
        raise source.error(message, 1)


def _weights(values: list[Array], value_type: str | None, count: int) -> Array | None:
    if not count:
        values = [] if value_type in ("pattern", None) else [np.empty(0, np.int64)]
    if not values:
        return None
    return values[0].astype(np.float64) if value_type in ("real", "double") else values[0]

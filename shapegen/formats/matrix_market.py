"""Matrix Market's coordinate format: the entries of the adjacency matrix, numbered from 1."""

from collections.abc import Iterator

import numpy as np

from ..graph import Graph
from ..graph.arrays import Array
from .numbers import Field
from .raw_graph import RawGraph, stated_recipe
from .source import Lines, Source
from .table import Layout, header_counts, read_rows, require_count
from .writing import edge_lines, one_based_fields, recipe_comment

# What is read, for each of the last three words of the banner.
_STORAGES = ("coordinate",)
_VALUE_TYPES = ("pattern", "integer", "real", "double")
_SYMMETRIES = ("general", "symmetric", "skew-symmetric")


def write_matrix_market(graph: Graph) -> Iterator[bytes]:
    if graph.weights is None:
        value_type = "pattern"
    elif graph.weights.dtype.kind == "f":
        value_type = "real"
    else:
        value_type = "integer"
    symmetry = "general" if graph.directed else "symmetric"
    yield f"%%MatrixMarket matrix coordinate {value_type} {symmetry}\n".encode()
    yield recipe_comment(graph, "%")
    yield f"{graph.order} {graph.order} {graph.size}\n".encode()
    yield from edge_lines(graph, one_based_fields if graph.directed else _lower_triangle_fields)


def _lower_triangle_fields(edges: Array, weights: Array | None) -> list[Field]:
    """A symmetric matrix stores its lower triangle, so the greater end comes first."""
    return one_based_fields(np.sort(edges)[:, ::-1], weights)


def read_matrix_market(source: Source) -> Iterator[RawGraph]:
    lines = Lines(source)
    comments = lines.comments(("%",))
    value_type, symmetry = _read_banner(source, comments)

    counts_line = lines.number
    rows, columns, entries = header_counts(
        source, lines.fields(), counts_line, "rows columns entries", lengths=(3,)
    )
    if rows != columns:
        message = f"an adjacency matrix is square, and this one is {rows:,} by {columns:,}"
        raise source.error(message, counts_line)
    lines.skip()

    width = 2 if value_type == "pattern" else 3
    edges, values = read_rows(source, lines.rest(), Layout("%", width, low=1, high=rows))
    require_count(source, entries, len(edges), "entries", counts_line)
    edges -= 1
    raw = RawGraph(
        edges,
        order=rows,
        directed=symmetry != "symmetric",
        weights=_weights(values, value_type),
        recipe=stated_recipe(comments),
    )
    if symmetry == "skew-symmetric":
        raw.add_reverses()
        if raw.weights is not None:
            raw.weights[entries:] *= -1
    return iter([raw])


def _read_banner(source: Source, comments: list[str]) -> tuple[str, str]:
    """The type of the values, and the symmetry."""
    words = comments[0].lower().split() if comments else []
    if len(words) != 5 or words[:2] != ["%%matrixmarket", "matrix"]:
        message = "the first line should be `%%MatrixMarket matrix coordinate <values> <symmetry>`"
        raise source.error(message, 1)
    storage, value_type, symmetry = words[2:]
    _require_one_of(source, storage, _STORAGES)
    _require_one_of(source, value_type, _VALUE_TYPES)
    _require_one_of(source, symmetry, _SYMMETRIES)
    return value_type, symmetry


def _require_one_of(source: Source, word: str, options: tuple[str, ...]) -> None:
    if word not in options:
        message = f"the matrix is '{word}', and a graph is read from {' or '.join(options)} only"
        raise source.error(message, 1)


def _weights(values: list[Array], value_type: str) -> Array | None:
    if value_type == "pattern":
        return None
    weights = values[0] if values else np.empty(0, np.int64)
    return weights if value_type == "integer" else weights.astype(np.float64)

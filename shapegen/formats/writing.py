"""What writers share: the recipe as a comment, the nodes' ids, and data as plain values."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from datetime import datetime
from typing import Any, NamedTuple

import numpy as np

from ..errors import warn
from ..graph import Graph
from ..graph.arrays import BATCH, Array
from ..graph.records import node_names
from ..parallel import ordered_map, spans
from .numbers import format_rows

# A longer recipe spells out a graph or a list, and would double the file.
_MAX_RECIPE = 100_000


def recipe_of(graph: Graph) -> str | None:
    recipe = graph.recipe
    return str(recipe) if recipe and len(recipe) <= _MAX_RECIPE and recipe.isprintable() else None


def recipe_comment(graph: Graph, mark: str) -> bytes:
    return f"{mark} shapegen recipe: {recipe}\n".encode() if (recipe := recipe_of(graph)) else b""


def integer_ids(graph: Graph, least: int = 0) -> Array | None:
    """The node data `id`, if it is of distinct whole numbers from `least` up."""
    ids = graph.node_data.get("id")
    if ids is None or ids.dtype.kind not in "iu" or ids.min(initial=least) < least:
        return None
    return ids if np.diff(np.sort(ids)).all() else None


def text_ids(graph: Graph) -> list[str] | None:
    """The node data `id` as text, if that still tells the nodes apart."""
    names = [as_text(name) for name in node_names(graph) or ()]
    return names if names and len(set(names)) == len(names) else None


def edge_lines(
    graph: Graph, parts: Callable[[Array, list[Array]], Sequence[Array | bytes]]
) -> Iterator[bytes]:
    """The lines of the edges. `parts` lays out a block of edges and of weights, the latter as a list of none or one."""

    def lines(span: slice) -> bytes:
        return format_rows(
            parts(graph.edges[span], [] if graph.weights is None else [graph.weights[span]])
        )

    return ordered_map(lines, spans(graph.size, BATCH))


def spaced(*columns: Array, gap: bytes = b" ") -> list[Array | bytes]:
    """The parts of a line of numbers."""
    return [part for column in columns for part in (column, gap)][:-1] + [b"\n"]  # noqa: RUF005


def plus_one(edges: Array) -> tuple[Array, Array]:
    return edges[:, 0].astype(np.int64) + 1, edges[:, 1].astype(np.int64) + 1


class PlainColumn(NamedTuple):
    """Values of one kind, which is boolean, long, double or string. A missing one is None."""

    kind: str
    values: list[Any]


def as_text(value: Any) -> str:
    if isinstance(value, bool):
        return str(value).lower()
    return (
        value.hex()
        if isinstance(value, bytes)
        else value.isoformat()
        if isinstance(value, datetime)
        else str(value)
    )


def plain_columns(columns: Mapping[str, Array]) -> dict[str, PlainColumn]:
    result = {}
    for name, column in columns.items():
        values = [
            value.item() if isinstance(value, np.generic) else value for value in column.tolist()
        ]
        kinds = set(map(type, values)) - {type(None)}
        largest = max(
            (abs(value + (value < 0)) for value in values if type(value) is int), default=0
        )
        if kinds == {bool}:
            kind = "boolean"
        elif kinds == {int} and largest < 2**63:
            kind = "long"
        elif kinds and kinds <= {int, float} and largest <= 2**53:
            kind = "double"
        else:
            kind, values = (
                "string",
                [value if value is None else as_text(value) for value in values],
            )
            if kinds - {str}:
                warn(
                    f"the data '{name}' is written as text, as the format has no type for its values"
                )
        result[name] = PlainColumn(kind, values)
    return result

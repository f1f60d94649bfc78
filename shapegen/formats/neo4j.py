"""The two CSV tables of Neo4j's bulk import."""

import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain
from typing import Any

from ..errors import warn
from ..graph import Graph
from ..graph.arrays import Array
from ..graph.records import edge_columns
from .csv_table import FORMULA, column_cells, csv_text, neo4j_header
from .numbers import Field
from .writing import JAVA_REALS, PlainColumn, edge_lines, plain_columns, separated


def write_neo4j(graph: Graph, _name: str) -> dict[str, Iterator[bytes]]:
    node_data = plain_columns(graph.node_data)
    edge_data = plain_columns(edge_columns(graph))
    _warn_of_awkward_text([*node_data.values(), *edge_data.values()])
    nodes = ((node, "Node") for node in range(graph.order))
    relationships = ((u, v, "EDGE") for u, v in graph.edges.tolist())
    return {
        "nodes.csv": _table(nodes, node_data, is_nodes=True),
        "relationships.csv": _table(relationships, edge_data, is_nodes=False),
    }


def relationship_lines(graph: Graph) -> Iterator[bytes]:
    """The rows of a part, which has no header and no data but the weights."""

    def fields(edges: Array, weights: Array | None) -> list[Field]:
        return separated(edges[:, 0], edges[:, 1], b"EDGE", weights, by=b",")

    return edge_lines(graph, fields)


def _warn_of_awkward_text(columns: list[PlainColumn]) -> None:
    texts: list[str] = []
    for column in columns:
        if column.kind == "string":
            texts.extend(text for text in column.values if text)
    if any(FORMULA.match(text) for text in texts):
        warn("text that a spreadsheet would run as a formula is written with a leading '")
    if any(re.search("[\r\n]", text) for text in texts):
        warn("some text holds a line break, so the import needs --multiline-fields=true")


def _table(
    first_cells: Iterable[Sequence[Any]], data: dict[str, PlainColumn], *, is_nodes: bool
) -> Iterator[bytes]:
    """The header, and for each node or edge a row of its `first_cells` and its data."""
    header = neo4j_header(is_nodes, {name: column.kind for name, column in data.items()})
    records = zip(first_cells, *map(_java_cells, data.values()), strict=True)
    rows = ((*first, *cells) for first, *cells in records)
    return csv_text(chain([header], rows))


def _java_cells(column: PlainColumn) -> Iterator[str]:
    cells = column_cells(column)
    if column.kind != "double":
        return cells
    return (JAVA_REALS.get(cell, cell) for cell in cells)

"""Between a Graph's columns, and a dictionary of attributes for each node and edge."""

import math
from collections.abc import Hashable, Iterable, Iterator, Mapping, Sequence
from typing import Any

import numpy as np

from .arrays import Array, first_repeat
from .core import Graph, adopt, data_column

Record = Mapping[str, Any]


def columns_of(records: Sequence[Record]) -> dict[str, Array]:
    """A column for each attribute that some record has a value for. It holds None where a record has none."""
    names = dict.fromkeys(
        name for record in records for name, value in record.items() if value is not None
    )
    return {str(name): data_column(record.get(name) for record in records) for name in names}


def records_of(columns: Mapping[str, Array], count: int) -> Iterator[dict[str, Any]]:
    values = {name: column.tolist() for name, column in columns.items()}
    return (
        {name: column[row] for name, column in values.items() if column[row] is not None}
        for row in range(count)
    )


def edge_columns(graph: Graph) -> dict[str, Array]:
    """The edge data with the weights, as libraries that have one kind of attribute hold them."""
    if graph.weights is None:
        return dict(graph.edge_data)
    return {"weight": graph.weights} | {
        "weight_data" if key == "weight" else key: data for key, data in graph.edge_data.items()
    }


def take_weights(edge_data: dict[str, Array], name: str = "weight") -> Array | None:
    """Remove and return a column, if it is of numbers that an array holds exactly. A missing one becomes NaN."""
    column = edge_data.get(name)
    if column is not None and column.dtype.kind == "O":
        values = [math.nan if value is None else value for value in column.tolist()]
        if all(
            isinstance(value, float) or (isinstance(value, int) and abs(value) <= 2**53)
            for value in values
        ):
            column = np.array(values, np.float64)
    if column is None or column.dtype.kind not in "iuf":
        return None
    del edge_data[name]
    return column


def node_names(graph: Graph) -> list[Hashable] | None:
    """The node data `id`, if it can name the nodes."""
    if "id" not in graph.node_data:
        return None
    names: list[Hashable] = graph.node_data["id"].tolist()
    try:
        return names if len(set(names) - {None}) == graph.order else None
    except TypeError:
        return None


def graph_from_records(
    nodes: Mapping[Hashable, Record],
    edges: Iterable[tuple[Hashable, Hashable, Record]],
    directed: bool,
    multigraph: bool,
    weight: str = "weight",
) -> Graph:
    """Nodes that are 0 to order-1 keep their numbers. Others are numbered in order, and kept as the node data `id`."""
    names = list(nodes)
    is_numbered = all(isinstance(name, int | np.integer) for name in names) and set(names) == set(
        range(len(names))
    )
    names = list(range(len(names))) if is_numbered else names
    number = {name: place for place, name in enumerate(names)}
    node_data = columns_of([nodes[name] for name in names])
    if not is_numbered:
        node_data = {"id": data_column(names)} | {
            "id_data" if key == "id" else key: data for key, data in node_data.items()
        }
    rows = list(edges)
    pairs = np.array([(number[u], number[v]) for u, v, _ in rows], np.int64).reshape(-1, 2)
    edge_data = columns_of([row[2] for row in rows])
    multigraph = multigraph or first_repeat(len(names), pairs, directed) is not None
    return adopt(
        len(names),
        pairs,
        directed,
        multigraph,
        take_weights(edge_data, weight),
        node_data,
        edge_data,
    )

"""Between columns and records.

A Graph holds its data as columns: an array for each attribute. Most libraries and files hold
records: a dictionary of attributes for each node or edge.
"""

import math
from collections.abc import Hashable, Iterable, Iterator, Mapping, Sequence
from itertools import chain
from typing import Any

import numpy as np

from ..parallel import spans
from .arrays import Array, first_repeat
from .core import MAX_EXACT_INTEGER, Graph, adopt, data_column

Record = Mapping[str, Any]

_RECORDS_PER_BATCH = 2048


def columns_of(records: Sequence[Record]) -> dict[str, Array]:
    """A column for each attribute that some record has a value for, with None for the others."""
    names: dict[str, None] = {}  # a set that keeps its order
    for record in records:
        for name, value in record.items():
            if value is not None:
                names[name] = None
    columns = {}
    for name in names:
        columns[str(name)] = data_column([record.get(name) for record in records])
    return columns


def records_of(columns: Mapping[str, Array], count: int) -> Iterator[dict[str, Any]]:
    """A record for each of `count` rows. It leaves out the attributes that are None there."""
    if count <= _RECORDS_PER_BATCH:
        return iter(_batch_of_records(columns, slice(0, count)))
    batches = (_batch_of_records(columns, span) for span in spans(count, _RECORDS_PER_BATCH))
    return chain.from_iterable(batches)


def _batch_of_records(columns: Mapping[str, Array], span: slice) -> list[dict[str, Any]]:
    if len(columns) == 1:  # most often the weights
        [(name, column)] = columns.items()
        return [{} if value is None else {name: value} for value in column[span].tolist()]
    records: list[dict[str, Any]] = [{} for _ in range(span.start, span.stop)]
    for name, column in columns.items():
        for record, value in zip(records, column[span].tolist(), strict=True):
            if value is not None:
                record[name] = value
    return records


def edge_columns(graph: Graph) -> dict[str, Array]:
    """The edge data with the weights as `weight`, for libraries with one kind of attribute."""
    if graph.weights is None:
        return dict(graph.edge_data)
    return _with_first_column("weight", graph.weights, graph.edge_data)


def _with_first_column(name: str, column: Array, others: Mapping[str, Array]) -> dict[str, Array]:
    """Put a column before the others. One of them that has its name becomes `<name>_data`."""
    columns = {name: column}
    for key, other in others.items():
        new_key = key
        if key == name:
            new_key = f"{name}_data"
            while new_key in others:
                new_key += "_data"
        columns[new_key] = other
    return columns


def take_weights(edge_data: dict[str, Array], name: str = "weight") -> Array | None:
    """Remove a column and return it, if it is of numbers that an array holds exactly.

    An edge without a value gets NaN. Any other column stays where it is, and None is returned.
    """
    column = edge_data.get(name)
    if column is None:
        return None
    if column.dtype.kind == "O":
        values = [math.nan if value is None else value for value in column.tolist()]
        if not all(map(_fits_a_float, values)):
            return None
        column = np.array(values, np.float64)
    if column.dtype.kind not in "iuf":
        return None
    del edge_data[name]
    return column


def _fits_a_float(value: object) -> bool:
    if isinstance(value, int):
        return abs(value) <= MAX_EXACT_INTEGER
    return isinstance(value, float)


def node_names(graph: Graph) -> list[Hashable] | None:
    """The node data `id`, if it gives every node a hashable name of its own."""
    if "id" not in graph.node_data:
        return None
    names: list[Hashable] = graph.node_data["id"].tolist()
    try:
        distinct = set(names) - {None}
    except TypeError:
        return None
    return names if len(distinct) == graph.order else None


def graph_from_records(
    nodes: Mapping[Hashable, Record],
    edges: Iterable[tuple[Hashable, Hashable, Record]],
    directed: bool,
    multigraph: bool,
    weight: str = "weight",
) -> Graph:
    """The Graph of named nodes and edges, with the edge attribute `weight` as its weights.

    Nodes that are 0 to order-1 keep their numbers. Others are numbered in order, and their names
    are kept as the node data `id`. A repeated edge makes the graph a multigraph.
    """
    order = len(nodes)
    names = list(nodes)
    if _are_node_numbers(names):
        names = list(range(order))
        node_data = columns_of([nodes[name] for name in names])
    else:
        attributes = columns_of([nodes[name] for name in names])
        node_data = _with_first_column("id", data_column(names), attributes)

    number_of = {name: number for number, name in enumerate(names)}
    rows = list(edges)
    pairs = np.array([(number_of[u], number_of[v]) for u, v, _ in rows], np.int64).reshape(-1, 2)
    edge_data = columns_of([record for _, _, record in rows])
    weights = take_weights(edge_data, weight)
    if not multigraph:
        multigraph = first_repeat(order, pairs, directed) is not None
    return adopt(order, pairs, directed, multigraph, weights, node_data, edge_data)


def _are_node_numbers(names: Sequence[Hashable]) -> bool:
    """Whether the names are the integers 0 to len(names)-1, in any order."""
    if not all(isinstance(name, int | np.integer) for name in names):
        return False
    return set(names) == set(range(len(names)))

"""Parquet: a row for each edge, with the note and the node data in the table's metadata."""

from collections.abc import Iterator
from typing import IO, Any

import numpy as np

from ..errors import import_extra, shorten, warn
from ..graph import Graph
from ..graph.arrays import Array
from ..graph.core import data_column
from ..graph.records import edge_columns, take_weights
from .binary import NOTE, as_lists, graph_note, parquet_table, parquet_writer, read_note
from .columns import Roles, chosen_roles
from .raw_graph import RawGraph
from .source import Source
from .title_words import titled_ends
from .titles import distinct_titles

_MAX_NODE_VALUES_IN_NOTE = 2_000_000
# Run-length encoding lets a file state a tiny size for many rows, so each cell counts for this.
_LEAST_BYTES_PER_CELL = 4


def write_parquet(graph: Graph, file: IO[bytes]) -> None:
    note = graph_note(graph)
    if graph.order * len(graph.node_data) <= _MAX_NODE_VALUES_IN_NOTE:
        note["node_data"] = as_lists(graph.node_data)
    else:
        names = ", ".join(graph.node_data)
        warn(f"the node data ({names}) is too long for Parquet, and is left out; npz holds it")

    columns = {"source": graph.edges[:, 0], "target": graph.edges[:, 1]}
    data = edge_columns(graph)
    columns.update(zip(distinct_titles("Parquet", data, columns), data.values(), strict=True))
    table = parquet_table(columns, note)
    with parquet_writer(file, table.schema) as writer:
        writer.write_table(table)


def read_parquet(source: Source) -> Iterator[RawGraph]:
    table = _read_table(source)
    note = (table.schema.metadata or {}).get(NOTE.encode())
    roles = _roles(source, table.column_names, is_ours=note is not None)
    ends = [table.column(roles.source), table.column(roles.target)]
    if any(column.null_count for column in ends):
        raise source.error("it needs the columns source and target, with a value in every row")

    edges = np.stack([_as_array(column) for column in ends], axis=1)
    edge_data = {name: _as_array(table.column(position)) for position, name in roles.data.items()}
    weights = None
    if roles.weight is not None:
        title = table.column_names[roles.weight]
        column = table.column(roles.weight)
        edge_data[title] = _as_array(column)
        weights = take_weights(edge_data, title)
        if weights is None and source.choices.columns is not None:
            raise source.error(f"the column '{title}' is not all numbers", code="bad-columns")
        if weights is not None and column.null_count:
            missing = column.null_count
            source.warn(f"{missing:,} of the {len(edges):,} edges have no weight, so theirs is NaN")

    # The note counts the nodes of the columns that shapegen wrote as the ends.
    has_our_ends = source.choices.columns is None or {roles.source, roles.target} == {0, 1}
    if note is not None and has_our_ends:
        return iter([read_note(source, note, edges, weights, node_data={}, edge_data=edge_data)])
    raw = RawGraph(edges, order=None, directed=None, weights=weights, edge_data=edge_data)
    if edges.dtype.kind not in "iu":
        _number_by_appearance(raw)
    return iter([raw])


def _read_table(source: Source) -> Any:
    """A pyarrow.Table, unless the file would expand too far."""
    arrow = import_extra("pyarrow", "parquet")
    parquet = import_extra("pyarrow.parquet", "parquet")
    with source.opened() as file:
        try:
            reader = parquet.ParquetFile(file)
            metadata = reader.metadata
            groups = map(metadata.row_group, range(metadata.num_row_groups))
            stated_bytes = sum(group.total_byte_size for group in groups)
            least_bytes = metadata.num_rows * metadata.num_columns * _LEAST_BYTES_PER_CELL
            source.require_expansion(max(stated_bytes, least_bytes))
            return reader.read()
        except (arrow.ArrowException, OSError) as error:
            raise source.error(f"this is not a Parquet file, or it is damaged ({error})") from None


def _roles(source: Source, titles: list[str], is_ours: bool) -> Roles:
    if source.choices.columns is not None:
        return chosen_roles(source, titles, len(titles))
    ends = (0, 1) if is_ours and titles[:2] == ["source", "target"] else titled_ends(titles)
    if ends is None:
        raise source.error(
            "it needs the columns source and target; say with `columns` (--columns) "
            f"which of {shorten(', '.join(titles))} they are"
        )
    others = {position: title for position, title in enumerate(titles) if position not in ends}
    weights = [position for position, title in others.items() if title.lower() == "weight"]
    # In our own files the case counts, and `Weight` is data. In others it only breaks a tie.
    if not weights or (is_ours and "weight" not in titles):
        return Roles(*ends, weight=None, data=others)
    weight = titles.index("weight") if "weight" in titles else weights[-1]
    del others[weight]
    return Roles(*ends, weight, others)


def _as_array(column: Any) -> Array:
    types = import_extra("pyarrow", "parquet").types
    is_numeric = types.is_integer(column.type) or types.is_floating(column.type)
    if is_numeric and not column.null_count:
        return np.array(column.to_numpy())
    return data_column(column.to_pylist())


def _number_by_appearance(raw: RawGraph) -> None:
    """For edges between names: the names become the node data `id`, as text."""
    names: dict[str, int] = {}
    ends = [names.setdefault(str(end), len(names)) for end in raw.edges.flat]
    raw.edges = np.array(ends, np.int64).reshape(-1, 2)
    raw.order = len(names)
    raw.node_data = {"id": data_column(names)}

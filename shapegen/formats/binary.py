"""What the binary formats share: a JSON note with all that their arrays cannot say.

Neither uses pickle. The helpers for Parquet's tables serve both whole graphs and streamed ones.
"""

import json
from collections.abc import Mapping
from typing import IO, Any

from ..errors import ShapegenError, import_extra
from ..graph import Graph
from ..graph.arrays import Array
from .raw_graph import RawGraph
from .source import Source
from .writing import plain_columns, recipe_of

VERSION = 1
# The name that the note is stored under.
NOTE = "shapegen"


def note_of(order: int, directed: bool, multigraph: bool, recipe: str | None) -> dict[str, Any]:
    """A note without data. A writer may add "node_data" and "edge_data", as lists by name."""
    return {
        "version": VERSION,
        "order": order,
        "directed": directed,
        "multigraph": multigraph,
        "recipe": recipe,
    }


def graph_note(graph: Graph) -> dict[str, Any]:
    return note_of(graph.order, graph.directed, graph.multigraph, recipe_of(graph))


def as_lists(columns: Mapping[str, Array]) -> dict[str, list[Any]]:
    """Data as values that JSON and Arrow can hold."""
    return {name: column.values for name, column in plain_columns(columns).items()}


def read_note(
    source: Source,
    text: bytes,
    edges: Array,
    weights: Array | None,
    node_data: dict[str, Array],
    edge_data: dict[str, Array],
) -> RawGraph:
    """The graph of a note and a file's arrays. All is checked, as the file may not be ours."""
    try:
        note = json.loads(text)
        if note["version"] > VERSION:
            message = f"this is format version {note['version']}; upgrade shapegen"
            raise source.error(message, code="unknown-version")
        node_data = node_data | note.get("node_data", {})
        edge_data = edge_data | note.get("edge_data", {})
        graph = Graph(
            note["order"],
            edges,
            directed=note["directed"],
            multigraph=True,
            weights=weights,
            node_data=node_data,
            edge_data=edge_data,
        )
        raw = RawGraph.from_graph(graph, note["recipe"])
        raw.multigraph = bool(note["multigraph"])
    except (AttributeError, KeyError, RecursionError, TypeError, ValueError) as error:
        raise source.error(f"its note about the graph is damaged ({error!r})") from None
    except ShapegenError as error:
        if error.place:
            raise
        raise source.error(error.message) from None
    return raw


def parquet_table(columns: Mapping[str, Array], note: Mapping[str, Any] | None = None) -> Any:
    """A pyarrow.Table of the columns, with the note as its metadata."""
    arrow = import_extra("pyarrow", "parquet")
    objects = {name: column for name, column in columns.items() if column.dtype.kind == "O"}
    plain = {**columns, **as_lists(objects)}
    arrays = {name: arrow.array(values) for name, values in plain.items()}
    metadata = None if note is None else {NOTE: json.dumps(note)}
    return arrow.table(arrays, metadata=metadata)


def parquet_writer(file: IO[bytes], schema: Any) -> Any:
    """A pyarrow.parquet.ParquetWriter."""
    parquet = import_extra("pyarrow.parquet", "parquet")
    # A dictionary of node ids is as large as the ids, and slow to build.
    return parquet.ParquetWriter(file, schema, use_dictionary=False)

"""Pieces of edges and of node data as bytes, and back. The bytes depend on the pieces alone."""

import io
from collections.abc import Iterable, Iterator, Mapping
from typing import IO, Any

import numpy as np

from ..engine.chunks import Chunk
from ..errors import ShapegenError, import_extra
from ..formats import csv_table
from ..formats.binary import parquet_table, parquet_writer
from ..formats.declarations import FORMATS, PartLayout
from ..formats.writing import plain_columns
from ..graph.arrays import Array
from ..graph.core import adopt
from ..registry.chunking import ChunkedGraph

DEFAULT_PART_FORMAT = "parquet"


def part_layout(format: str) -> PartLayout:
    """The files that a format's parts are written in. Refuses a format that has none."""
    layout = FORMATS[format].parts
    if layout is None:
        names = [name for name, other in FORMATS.items() if other.parts]
        names.sort(key=lambda name: name != DEFAULT_PART_FORMAT)
        raise ShapegenError(
            "unknown-format", f"{format} is not written in parts; use one of {', '.join(names)}"
        )
    return layout


def require_part_format(name: str) -> None:
    part_layout(name)


def _write_parquet(
    stream: IO[bytes], empty: Mapping[str, Array], tables: Iterable[Any], note: Any = None
) -> None:
    schema = parquet_table(empty, note).schema
    with parquet_writer(stream, schema) as writer:
        for columns in tables:
            writer.write_table((table := parquet_table(columns)).cast(schema), max(len(table), 1))


def _columns(piece: Chunk) -> dict[str, Array]:
    ends = {"source": piece.edges[:, 0], "target": piece.edges[:, 1]}
    return ends if piece.weights is None else ends | {"weight": piece.weights}


def write_edges(
    stream: IO[bytes], graph: ChunkedGraph, format: str, pieces: Iterable[Chunk], note: Any = None
) -> None:
    layout = FORMATS[format].rows
    if layout is None:
        _write_parquet(stream, _columns(graph.joined([])), map(_columns, pieces), note)
        return
    if layout.titles:
        stream.write(layout.titles(graph.weight_type is not None))
    for edges, weights in pieces:
        for block in layout.lines(
            adopt(graph.chunked.order, edges, graph.chunked.directed, weights=weights)
        ):
            stream.write(block)


def has_node_files(graph: ChunkedGraph, format: str) -> bool:
    return part_layout(format).has_header_files or bool(graph.first_node)


def neo4j_headers(graph: ChunkedGraph) -> dict[str, bytes]:
    """Its import takes the header as a file of its own, ahead of the parts."""
    nodes = {name: column.kind for name, column in plain_columns(graph.first_node).items()}
    weight = (
        {}
        if graph.weight_type is None
        else {"weight": "double" if graph.weight_type.kind == "f" else "long"}
    )
    return {
        f"_{name}-header.csv": b"".join(
            csv_table.csv_blocks([csv_table.neo4j_header(name == "nodes", kinds)])
        )
        for name, kinds in (("nodes", nodes), ("relationships", weight))
    }


def write_nodes(
    stream: IO[bytes], graph: ChunkedGraph, format: str, spans: Iterable[slice]
) -> None:
    def table(nodes: slice) -> dict[str, Array]:
        data = {
            "node_data" if name == "node" else name: column
            for name, column in graph.node_data(nodes).items()
        }
        return {"node": np.arange(nodes.start, nodes.stop), **data}

    first = table(slice(0, min(graph.chunked.order, 1)))
    if FORMATS[format].rows is None:
        _write_parquet(stream, first, map(table, spans))
        return
    has_header_files = part_layout(format).has_header_files
    if not has_header_files:
        stream.write(b"".join(csv_table.csv_blocks([list(map(csv_table.guarded, first))])))
    for columns in map(table, spans):
        ids, *data = map(csv_table.column_cells, plain_columns(columns).values())
        label = [["Node"] * len(columns["node"])] if has_header_files else []
        for block in csv_table.csv_blocks(zip(ids, *label, *data, strict=True)):
            stream.write(block)


def read_edges(stream: IO[bytes], format: str, weighted: bool) -> Iterator[Chunk]:
    """A part that `write_edges` wrote, in bounded memory."""
    layout = FORMATS[format].rows
    if layout is None:
        for batch in (
            import_extra("pyarrow.parquet", "parquet").ParquetFile(stream).iter_batches(1 << 20)
        ):
            tails, heads, *weights = (column.to_numpy() for column in batch.columns)
            yield Chunk(np.stack([tails, heads], axis=1), *weights)
        return
    if layout.titles:
        stream.readline()
    kinds: list[Any] = [("ends", "i8", (2,)), *[("weight", "f8")] * weighted]
    while block := stream.read(1 << 23) + stream.readline():
        places = [0, 1, *[layout.weight_column] * weighted]
        rows = np.loadtxt(
            io.BytesIO(block), kinds, delimiter=layout.delimiter, usecols=places, ndmin=1
        )
        yield Chunk(rows["ends"], rows["weight"] if weighted else None)

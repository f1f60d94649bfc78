"""NPZ and Parquet. Both keep a JSON note with what their arrays cannot say, and neither uses pickle."""

import json
import math
import zipfile
import zlib
from collections.abc import Iterator, Mapping
from typing import IO, Any

import numpy as np

from ..errors import ShapegenError, import_extra, warn
from ..graph import Graph
from ..graph.arrays import Array
from ..graph.core import data_column
from ..graph.libraries import from_scipy
from ..graph.records import edge_columns, take_weights
from .csv_table import END_NAMES
from .raw_graph import RawGraph, parsed_graph
from .source import Source
from .writing import plain_columns, recipe_of

VERSION = 1
NOTE = "shapegen"
_MAX_NODE_VALUES_IN_NOTE = 2_000_000


def note_of(order: int, directed: bool, multigraph: bool, recipe: str | None) -> dict[str, Any]:
    return {
        "version": VERSION,
        "order": order,
        "directed": directed,
        "multigraph": multigraph,
        "recipe": recipe,
    }


def _as_lists(columns: Mapping[str, Array]) -> dict[str, list[Any]]:
    return {name: column.values for name, column in plain_columns(columns).items()}


def _from_note(
    source: Source, text: bytes, edges: Array, weights: Any, data: dict[str, dict[str, Array]]
) -> RawGraph:
    """Everything is checked, as the file may not be ours."""
    try:
        note = json.loads(text)
        if note["version"] > VERSION:
            raise source.error(
                f"this is format version {note['version']}; upgrade shapegen",
                code="unknown-version",
            )
        tables = {owner: data[owner] | note.get(owner, {}) for owner in ("node_data", "edge_data")}
        graph = Graph(
            note["order"],
            edges,
            directed=note["directed"],
            multigraph=True,
            weights=weights,
            **tables,
        )
        parsed = parsed_graph(graph, note["recipe"])
        parsed.multigraph = bool(note["multigraph"])
    except (AttributeError, KeyError, RecursionError, TypeError, ValueError) as error:
        raise source.error(f"its note about the graph is damaged ({error!r})") from None
    except ShapegenError as error:
        raise error if error.place else source.error(error.message) from None
    return parsed


def write_npz(graph: Graph, stream: IO[bytes]) -> None:
    note = note_of(graph.order, graph.directed, graph.multigraph, recipe_of(graph))
    arrays = {"edges": graph.edges} | ({} if graph.weights is None else {"weights": graph.weights})
    for owner, table in (("node_data", graph.node_data), ("edge_data", graph.edge_data)):
        is_array = {
            name: column.dtype.kind in "biuf" and name.isidentifier()
            for name, column in table.items()
        }
        arrays |= {f"{owner}.{name}": table[name] for name in table if is_array[name]}
        note[owner] = _as_lists({name: table[name] for name in table if not is_array[name]})
    arrays[NOTE] = np.frombuffer(json.dumps(note).encode(), np.uint8)
    # As np.savez would, but with a fixed date, so that the bytes are the same on every run.
    with zipfile.ZipFile(stream, "w") as archive:
        for name, array in arrays.items():
            with archive.open(zipfile.ZipInfo(f"{name}.npy"), "w", force_zip64=True) as member:
                np.lib.format.write_array(member, array, allow_pickle=False)


def _npz_arrays(source: Source, file: IO[bytes]) -> dict[str, Array]:
    arrays = {}
    with zipfile.ZipFile(file) as archive:
        source.require_expansion(
            sum(member.file_size for member in archive.infolist()), source.path.stat().st_size
        )
        for member in archive.infolist():
            with archive.open(member) as stream:
                is_first_version = np.lib.format.read_magic(stream) == (1, 0)
                header = (
                    np.lib.format.read_array_header_1_0
                    if is_first_version
                    else np.lib.format.read_array_header_2_0
                )
                shape, _, kind = header(stream)
                if math.prod(shape) * kind.itemsize > member.file_size:
                    raise source.error(
                        f"the array {member.filename} promises more values than it holds"
                    )
                stream.seek(0)
                arrays[member.filename.removesuffix(".npy")] = np.lib.format.read_array(
                    stream, allow_pickle=False
                )
    return arrays


def read_npz(source: Source) -> Iterator[RawGraph]:
    with source.opened() as file:
        try:
            arrays = _npz_arrays(source, file)
            if {"format", "shape", "data"} <= arrays.keys():
                from scipy.sparse import load_npz

                matrix = load_npz(source.path)
                if hasattr(matrix, "check_format"):
                    matrix.check_format(full_check=True)
                return iter([parsed_graph(from_scipy(matrix), None)])
        except (
            EOFError,
            KeyError,
            NotImplementedError,
            RuntimeError,
            ValueError,
            zipfile.BadZipFile,
            zlib.error,
        ) as error:
            raise source.error(
                f"this is no NPZ file of plain arrays, or it is damaged ({error})"
            ) from None
    edges = arrays.get("edges", np.empty(0))
    if edges.ndim != 2 or edges.shape[1] != 2 or edges.dtype.kind not in "iu":
        raise source.error(
            "it has no array `edges` of integer pairs, and is no SciPy sparse matrix"
        )
    if NOTE not in arrays:
        weights = arrays.get("weights")
        if weights is not None and (
            weights.shape != (len(edges),) or weights.dtype.kind not in "iuf"
        ):
            raise source.error("its array `weights` does not hold one number for each edge")
        return iter(
            [
                RawGraph(
                    np.ascontiguousarray(edges, None if edges.itemsize == 8 else np.int64),
                    None,
                    None,
                    weights,
                )
            ]
        )
    data = {
        owner: {
            name.partition(".")[2]: array
            for name, array in arrays.items()
            if name.startswith(f"{owner}.")
        }
        for owner in ("node_data", "edge_data")
    }
    return iter([_from_note(source, arrays[NOTE].tobytes(), edges, arrays.get("weights"), data)])


def parquet_table(columns: Mapping[str, Array], note: Mapping[str, Any] | None = None) -> Any:
    arrow = import_extra("pyarrow", "parquet")
    objects = _as_lists(
        {name: column for name, column in columns.items() if column.dtype.kind == "O"}
    )
    arrays = {name: arrow.array(objects.get(name, column)) for name, column in columns.items()}
    return arrow.table(arrays, metadata=None if note is None else {NOTE: json.dumps(note)})


def parquet_writer(stream: IO[bytes], schema: Any) -> Any:
    # A dictionary of node ids is as large as the ids, and slow to build.
    return import_extra("pyarrow.parquet", "parquet").ParquetWriter(
        stream, schema, use_dictionary=False
    )


def write_parquet(graph: Graph, stream: IO[bytes]) -> None:
    note = note_of(graph.order, graph.directed, graph.multigraph, recipe_of(graph))
    if graph.order * len(graph.node_data) <= _MAX_NODE_VALUES_IN_NOTE:
        note["node_data"] = _as_lists(graph.node_data)
    else:
        warn(
            f"the node data ({', '.join(graph.node_data)}) is too long for Parquet, and is left out; npz holds it"
        )
    data = {
        f"{name}_data" if name in ("source", "target") else name: column
        for name, column in edge_columns(graph).items()
    }
    table = parquet_table({"source": graph.edges[:, 0], "target": graph.edges[:, 1], **data}, note)
    with parquet_writer(stream, table.schema) as writer:
        writer.write_table(table)


def read_parquet(source: Source) -> Iterator[RawGraph]:
    arrow, parquet = import_extra("pyarrow", "parquet"), import_extra("pyarrow.parquet", "parquet")
    with source.opened() as stream:
        try:
            file = parquet.ParquetFile(stream)
            about = file.metadata
            stated = sum(
                about.row_group(group).total_byte_size for group in range(about.num_row_groups)
            )
            source.require_expansion(
                max(stated, about.num_rows * about.num_columns * 4), source.path.stat().st_size
            )
            table = file.read()
        except (arrow.ArrowException, OSError) as error:
            raise source.error(f"this is no Parquet file, or it is damaged ({error})") from None
    by_title = {name.lower(): name for name in table.column_names}
    ends = next(
        ([by_title[name] for name in pair] for pair in END_NAMES if set(pair) <= by_title.keys()),
        None,
    )
    if ends is None or any(table[name].null_count for name in ends):
        raise source.error("it needs the columns source and target, with a value in every row")

    def column(name: str) -> Array:
        values = table[name]
        is_plain = not values.null_count and (
            arrow.types.is_integer(values.type) or arrow.types.is_floating(values.type)
        )
        return np.array(values.to_numpy()) if is_plain else data_column(values.to_pylist())

    tails, heads = map(column, ends)
    edge_data = {name: column(name) for name in table.column_names if name not in ends}
    weights = take_weights(edge_data, by_title.get("weight", "weight"))
    if (note := (table.schema.metadata or {}).get(NOTE.encode())) is not None:
        return iter(
            [
                _from_note(
                    source,
                    note,
                    np.stack([tails, heads], axis=1),
                    weights,
                    {"node_data": {}, "edge_data": edge_data},
                )
            ]
        )
    parsed = RawGraph(np.stack([tails, heads], axis=1), None, None, weights, edge_data=edge_data)
    if parsed.edges.dtype.kind not in "iu":
        names: dict[str, int] = {}
        parsed.edges = np.array(
            [names.setdefault(str(end), len(names)) for end in parsed.edges.flat], np.int64
        ).reshape(-1, 2)
        parsed.order, parsed.node_data = len(names), {"id": data_column(names)}
    return iter([parsed])

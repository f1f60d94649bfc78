"""The pool's first level, stored, so that a check need not read and build the whole catalogue.

The file has a row for each built-in shape, and one for the graphs of no shape. A row holds a
digest of the text that it was made from, and is passed over once that has changed. So an old
file costs time, and never changes what is tried. `python tools/store_pool.py` writes it.

A row's graphs are a line of JSON, and then the little-endian bytes of their arrays of numbers.
"""

import io
import json
from functools import cache
from typing import Any, NamedTuple

import numpy as np

from ...graph import Graph
from ...graph.arrays import Array
from ...graph.core import adopt
from ...resources import GOLDENS
from .packed_rows import PackedRow, pack, read_rows, unpack

POOL_FILE = GOLDENS / "pool.txt"
HEADER = "# name, digest of the source, and its graphs, compressed by zlib, in base 64\n"


class Row(NamedTuple):
    """Some graphs.

    Attributes:
        rank: Of two equal graphs, the pool keeps the one whose row has the lower rank.
        graphs: Those of a shape have their recipes.
    """

    rank: tuple[int, ...]
    graphs: list[Graph]


def stored_row(name: str, source: bytes) -> Row | None:
    """The row that was made from this source. None if it is missing or damaged."""
    unpacked = unpack(_packed_rows().get(name), source)
    if unpacked is None:
        return None
    contents = io.BytesIO(unpacked)
    try:
        rank, records = json.loads(contents.readline())
        return Row(tuple(rank), [_read_graph(record, contents) for record in records])
    except (KeyError, TypeError, ValueError):
        return None


@cache
def _packed_rows() -> dict[str, PackedRow]:
    return read_rows(POOL_FILE)


def line_of(name: str, source: bytes, row: Row) -> str:
    """A row as the file holds it."""
    numbers = io.BytesIO()
    records = [_write_graph(graph, numbers) for graph in row.graphs]
    text = json.dumps([row.rank, records], separators=(",", ":"))
    contents = text.encode() + b"\n" + numbers.getvalue()
    return pack(source, contents).line(name)


def _write_graph(graph: Graph, numbers: io.BytesIO) -> list[Any]:
    """Append the graph's numbers, and return its record for the JSON."""
    return [
        graph.order,
        _write_array(graph.edges.ravel(), numbers),
        graph.directed,
        graph.multigraph,
        None if graph.weights is None else _write_array(graph.weights, numbers),
        {name: _write_array(column, numbers) for name, column in graph.node_data.items()},
        {name: _write_array(column, numbers) for name, column in graph.edge_data.items()},
        graph.recipe,
    ]


def _read_graph(record: list[Any], numbers: io.BytesIO) -> Graph:
    order, ends, directed, multigraph, weights, node_data, edge_data, recipe = record
    return adopt(
        order,
        _read_array(ends, numbers).reshape(-1, 2),
        directed,
        multigraph,
        None if weights is None else _read_array(weights, numbers),
        {name: _read_array(column, numbers) for name, column in node_data.items()},
        {name: _read_array(column, numbers) for name, column in edge_data.items()},
        recipe,
    )


def _write_array(array: Array, numbers: io.BytesIO) -> list[Any]:
    """Return its type and its number of bytes, or for Python objects the objects themselves."""
    if array.dtype.hasobject:
        return ["object", array.tolist()]
    portable = array.astype(array.dtype.newbyteorder("<"))
    return [portable.dtype.str, numbers.write(portable.tobytes())]


def _read_array(record: list[Any], numbers: io.BytesIO) -> Array:
    kind, contents = record
    if kind == "object":
        return np.array(contents, object)
    array = np.frombuffer(numbers.read(contents), kind)
    if not array.dtype.isnative:
        return array.astype(array.dtype.newbyteorder())
    return array

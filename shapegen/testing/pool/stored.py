"""The pool's first level, stored, so that a check need not read and build the whole catalogue.

The file has a row for each built-in shape, and one for the graphs of no shape. A row holds a
digest of the text that it was made from, and is passed over once that has changed. So an old
file costs time, and never changes what is tried. `python tools/store_pool.py` writes it.

A row's graphs are a line of JSON, and then the little-endian bytes of their arrays of numbers.
"""

import base64
import io
import json
import zlib
from functools import cache
from typing import Any, NamedTuple

import numpy as np

from ...graph import Graph
from ...graph.arrays import Array
from ...graph.core import adopt
from ...resources import GOLDENS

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


def _digest(source: bytes) -> str:
    return f"{zlib.crc32(source):08x}"


def stored_row(name: str, source: bytes) -> Row | None:
    """The row that was made from this source. None if it is missing or damaged."""
    try:
        packed = _packed_rows()[name, _digest(source)]
        contents = io.BytesIO(zlib.decompress(base64.b64decode(packed)))
        rank, records = json.loads(contents.readline())
        return Row(tuple(rank), [_read_graph(record, contents) for record in records])
    except (KeyError, OSError, TypeError, ValueError, zlib.error):
        return None


@cache
def _packed_rows() -> dict[tuple[str, str], str]:
    rows = {}
    for line in POOL_FILE.read_text(encoding="ascii").splitlines():
        words = line.split(" ")
        if len(words) == 3:
            name, digest, packed = words
            rows[name, digest] = packed
    return rows


def line_of(name: str, source: bytes, row: Row) -> str:
    """A row as the file holds it."""
    numbers = io.BytesIO()
    records = [_write_graph(graph, numbers) for graph in row.graphs]
    text = json.dumps([row.rank, records], separators=(",", ":"))
    contents = text.encode() + b"\n" + numbers.getvalue()
    packed = base64.b64encode(zlib.compress(contents, level=9)).decode()
    return f"{name} {_digest(source)} {packed}\n"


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

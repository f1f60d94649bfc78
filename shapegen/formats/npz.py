"""NumPy's NPZ: the arrays `edges` and `weights`, one for each column of numeric data, and a note.

A file with only `edges` and `weights`, and a sparse matrix that SciPy saved, are read too.
"""

import json
import math
import zipfile
import zlib
from collections.abc import Iterator
from typing import IO

import numpy as np

from ..graph import Graph
from ..graph.arrays import Array
from ..graph.libraries import from_scipy
from .binary import NOTE, as_lists, graph_note, read_note
from .raw_graph import RawGraph
from .source import Source

_SCIPY_ARRAYS = {"format", "shape", "data"}
# What zipfile, NumPy and SciPy raise for a damaged file.
_DAMAGE = (
    EOFError,
    KeyError,
    NotImplementedError,
    RuntimeError,
    ValueError,
    zipfile.BadZipFile,
    zlib.error,
)


def write_npz(graph: Graph, file: IO[bytes]) -> None:
    note = graph_note(graph)
    arrays = {"edges": graph.edges}
    if graph.weights is not None:
        arrays["weights"] = graph.weights
    for owner, data in (("node_data", graph.node_data), ("edge_data", graph.edge_data)):
        for_the_note = {}
        for name, column in data.items():
            if column.dtype.kind in "biuf" and name.isidentifier():
                arrays[f"{owner}.{name}"] = column
            else:
                for_the_note[name] = column
        note[owner] = as_lists(for_the_note)
    arrays[NOTE] = np.frombuffer(json.dumps(note).encode(), np.uint8)

    # As np.savez would, but with a fixed date, so that the bytes are the same on every run.
    with zipfile.ZipFile(file, "w") as archive:
        for name, array in arrays.items():
            with archive.open(zipfile.ZipInfo(f"{name}.npy"), "w", force_zip64=True) as member:
                np.lib.format.write_array(member, array, allow_pickle=False)


def read_npz(source: Source) -> Iterator[RawGraph]:
    with source.opened() as file:
        try:
            arrays = _read_arrays(source, file)
            if arrays.keys() >= _SCIPY_ARRAYS:
                return iter([_from_sparse_matrix(source)])
        except _DAMAGE as error:
            message = f"this is not an NPZ file of plain arrays, or it is damaged ({error})"
            raise source.error(message) from None

    edges = arrays.get("edges")
    if edges is None or edges.shape[1:] != (2,) or edges.dtype.kind not in "iu":
        message = "it has no array `edges` of integer pairs, and is not a SciPy sparse matrix"
        raise source.error(message)
    weights = arrays.get("weights")
    if NOTE not in arrays:
        return iter([_from_bare_arrays(source, edges, weights)])
    node_data = _with_prefix(arrays, "node_data.")
    edge_data = _with_prefix(arrays, "edge_data.")
    return iter([read_note(source, arrays[NOTE].tobytes(), edges, weights, node_data, edge_data)])


def _read_arrays(source: Source, file: IO[bytes]) -> dict[str, Array]:
    """As np.load would, but no memory is taken on the word of a header."""
    arrays = {}
    with zipfile.ZipFile(file) as archive:
        source.require_expansion(sum(entry.file_size for entry in archive.infolist()))
        for entry in archive.infolist():
            with archive.open(entry) as member:
                if _promised_bytes(member) > entry.file_size:
                    message = f"the array {entry.filename} promises more values than it holds"
                    raise source.error(message)
                member.seek(0)
                name = entry.filename.removesuffix(".npy")
                arrays[name] = np.lib.format.read_array(member, allow_pickle=False)
    return arrays


def _promised_bytes(npy_file: IO[bytes]) -> int:
    if np.lib.format.read_magic(npy_file) == (1, 0):
        shape, _, dtype = np.lib.format.read_array_header_1_0(npy_file)
    else:
        shape, _, dtype = np.lib.format.read_array_header_2_0(npy_file)
    return math.prod(shape) * dtype.itemsize


def _from_sparse_matrix(source: Source) -> RawGraph:
    from scipy.sparse import load_npz

    matrix = load_npz(source.path)
    if hasattr(matrix, "check_format"):
        matrix.check_format(full_check=True)
    return RawGraph.from_graph(from_scipy(matrix))


def _from_bare_arrays(source: Source, edges: Array, weights: Array | None) -> RawGraph:
    if weights is not None and (weights.shape != (len(edges),) or weights.dtype.kind not in "iuf"):
        raise source.error("its array `weights` does not hold one number for each edge")
    # Unsigned 64-bit ids stay as they are, since they may not fit a signed type.
    dtype = None if edges.itemsize == 8 else np.int64
    return RawGraph(np.ascontiguousarray(edges, dtype), order=None, directed=None, weights=weights)


def _with_prefix(arrays: dict[str, Array], prefix: str) -> dict[str, Array]:
    names = [name for name in arrays if name.startswith(prefix)]
    return {name.removeprefix(prefix): arrays[name] for name in names}

"""What writing a graph will take."""

import io
import math
import shutil
from pathlib import Path
from typing import NamedTuple

import numpy as np

from ..engine.chunks import Chunk
from ..errors import LimitError, ShapegenError
from ..formats.declarations import FORMATS
from ..graph.arrays import id_type
from ..memory import show_bytes
from ..parallel import thread_count
from ..registry.building import stated_count
from ..registry.calls import Call
from ..registry.chunking import ChunkedGraph
from .encoding import has_node_files, write_edges, write_nodes

_BASE_MEMORY = 150 << 20
_MEMORY_EACH_THREAD = 100 << 20
_SAMPLED_NODES = 1 << 12


class Estimate(NamedTuple):
    edges: int
    is_exact: bool
    bytes: int
    memory: int


def estimate(graph: ChunkedGraph, format: str, with_nodes: bool) -> Estimate:
    """The bytes are those of some chunks, scaled up."""
    order, size = graph.chunked.order, graph.chunked.expected_size

    def written(pieces: list[Chunk]) -> int:
        write_edges(stream := io.BytesIO(), graph, format, pieces)
        return len(stream.getvalue())

    sample, header = graph.joined(graph.samples), written([])
    total = header + (written([sample]) - header) * size // max(len(sample.edges), 1)
    if with_nodes and order and has_node_files(graph, format):
        nodes = slice(order // 2, min(order // 2 + _SAMPLED_NODES, order))
        write_nodes(stream := io.BytesIO(), graph, format, [nodes])
        total += len(stream.getvalue()) * order // (nodes.stop - nodes.start)
    held = 0 if graph.whole is None else graph.whole.edges.nbytes
    return Estimate(size, graph.exact_size is not None, total, held + _working_memory())


def _working_memory() -> int:
    return _BASE_MEMORY + thread_count() * _MEMORY_EACH_THREAD


def estimate_unbuilt(call: Call, format: str) -> Estimate | None:
    """From the manifest alone, for a shape that is built whole. None if it does not say enough."""
    order, size = stated_count(call, "order"), stated_count(call, "size")
    is_exact = size is not None and call.shape.builtin
    if size is None:
        found = call.stated("size", "mean", ShapegenError) or call.stated(
            "size", "max", ShapegenError
        )
        size = math.ceil(found[1]) if found else None
    if order is None or size is None:
        return None
    pair_bytes = 2 * np.dtype(id_type(order)).itemsize
    declared = FORMATS[format]
    if declared.write_binary:
        each = pair_bytes
    else:
        each = 2 * len(str(order)) + (declared.rows.overhead if declared.rows else 2)
    # A builder works on a few arrays as long as the edges.
    return Estimate(size, is_exact, size * each, 3 * size * pair_bytes + _working_memory())


def require_disk(path: Path, needed: int) -> None:
    folder = next(place for place in (path.absolute(), *path.absolute().parents) if place.is_dir())
    require_free(needed, shutil.disk_usage(folder).free, str(folder))


def require_free(needed: int, free: int, where: str) -> None:
    if needed > free:
        message = f"the output would take about {show_bytes(needed)}, and {where} has {show_bytes(free)} free"
        raise LimitError("out-of-disk", message)

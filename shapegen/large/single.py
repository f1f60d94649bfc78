"""A large graph streamed into one file or pipe."""

import os
import stat
from collections.abc import Callable, Iterable, Iterator
from contextlib import ExitStack
from pathlib import Path
from typing import IO

from ..engine.chunks import Chunk
from ..errors import LimitError, show_count, warn
from ..files import whole_file
from ..formats.api import compressing
from ..formats.binary import note_of
from ..formats.declarations import FORMATS
from ..formats.edge_list import snap_header
from ..formats.features import Feature
from ..formats.source import COMPRESSIONS
from ..memory import show_bytes
from ..registry.chunking import ChunkedGraph
from .encoding import write_edges
from .estimates import estimate, require_disk, require_free

_BEST_COMPRESSION = 20
_MAX_EDGES = 1 << 41
# Is told the number of edges of each piece once it is written.
Progress = Callable[[int], None]


def reported(pieces: Iterable[Chunk], progress: Progress) -> Iterator[Chunk]:
    for piece in pieces:
        yield piece
        progress(len(piece.edges))


def _require_room(graph: ChunkedGraph, output: Path | IO[bytes], format: str) -> None:
    needed = estimate(graph, format, with_nodes=False).bytes
    if graph.chunked.expected_size > _MAX_EDGES:
        message = f"{show_count(graph.chunked.expected_size)} edges would need about {show_bytes(needed)} and many hours"
        raise LimitError(
            "stream-too-long", f"{message}; one stream has at most 2**41, so use --parts"
        )
    if not isinstance(output, Path):
        if hasattr(os, "fstatvfs") and stat.S_ISREG(
            os.fstat(output.fileno()).st_mode
        ):  # redirected into a file
            disk = os.fstatvfs(output.fileno())
            require_free(needed, disk.f_bavail * disk.f_frsize, "its disk")
    elif output.is_file() or not output.exists():
        require_disk(
            output.parent,
            needed // (_BEST_COMPRESSION if output.suffix.lower() in COMPRESSIONS else 1),
        )


def write_stream(
    graph: ChunkedGraph, output: Path | IO[bytes], format: str, progress: Progress
) -> None:
    order, directed = graph.chunked.order, graph.chunked.directed
    if names := list(graph.first_node):
        warn(
            f"one streamed file cannot hold the node data {', '.join(names)}, so it is left out; --parts keeps it"
        )
    declared = FORMATS[format]
    if Feature.ISOLATED not in declared.holds and not declared.counts_nodes_in_comment:
        warn(
            f"{format} cannot hold isolated nodes, so any among the {order:,} are left out; use edgelist or parquet"
        )
    _require_room(graph, output, format)
    with ExitStack() as stack:
        if isinstance(output, Path):
            output = stack.enter_context(
                compressing(stack.enter_context(whole_file(output)), output.name)
            )
        if declared.counts_nodes_in_comment:
            output.write(snap_header(order, graph.exact_size, directed, graph.multigraph))
            output.write(f"# shapegen recipe: {graph.recipe}\n".encode())
        note = note_of(order, directed, graph.multigraph, graph.recipe)
        write_edges(output, graph, format, reported(graph.pieces(), progress), note)

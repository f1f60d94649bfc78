"""A large graph streamed into one file or pipe."""

from contextlib import ExitStack
from pathlib import Path
from typing import IO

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
from .disk import require_space_behind, require_space_in
from .encoding import write_edges
from .estimates import estimate
from .progress import Progress, reporting

_MAX_EDGES = 1 << 41
# A compressed file is refused only if it would not fit even at this ratio.
_BEST_COMPRESSION_RATIO = 20


def write_one_file(
    graph: ChunkedGraph, output: Path | IO[bytes], format: str, progress: Progress
) -> None:
    """Write a graph's edges a chunk at a time, in a format that can be streamed."""
    _warn_of_losses(graph, format)
    _require_room(graph, output, format)

    order = graph.plan.order
    directed = graph.plan.directed
    with ExitStack() as stack:
        if isinstance(output, Path):
            file = stack.enter_context(whole_file(output))
            output = stack.enter_context(compressing(file, output.name))
        if FORMATS[format].counts_nodes_in_comment:
            output.write(snap_header(order, graph.exact_size, directed, graph.multigraph))
            output.write(f"# shapegen recipe: {graph.recipe}\n".encode())
        note = note_of(order, directed, graph.multigraph, graph.recipe)
        write_edges(output, graph, format, reporting(graph.chunks(), progress), note)


def _warn_of_losses(graph: ChunkedGraph, format: str) -> None:
    if graph.first_node:
        columns = ", ".join(graph.first_node)
        warn(
            f"one streamed file cannot hold the node data {columns}, so it is left out; "
            "--parts keeps it"
        )
    declared = FORMATS[format]
    if Feature.ISOLATED not in declared.holds and not declared.counts_nodes_in_comment:
        warn(
            f"{format} cannot hold isolated nodes, so any among the {graph.plan.order:,} are "
            "left out; use edgelist or parquet"
        )


def _require_room(graph: ChunkedGraph, output: Path | IO[bytes], format: str) -> None:
    needed = estimate(graph, format, with_nodes=False).bytes
    size = graph.plan.expected_size
    if size > _MAX_EDGES:
        raise LimitError(
            "stream-too-long",
            f"{show_count(size)} edges would need about {show_bytes(needed)} and many hours; "
            "one stream has at most 2**41, so use --parts",
        )
    if not isinstance(output, Path):
        require_space_behind(output, needed)
    elif output.is_file() or not output.exists():  # a device or a named pipe needs no space
        if output.suffix.lower() in COMPRESSIONS:
            needed //= _BEST_COMPRESSION_RATIO
        require_space_in(output.parent, needed)

"""`shapegen build`: a graph, written into one file, a pipe, or a folder of parts."""

import sys
import warnings
from pathlib import Path
from typing import Any

import click

from .. import registry
from ..errors import ShapegenError, ShapegenWarning
from ..manifest.model import Shape
from ..memory import show_bytes
from ..registry.building import build_call, prepare, stated_count, thread_limit
from ..registry.chunking import ChunkedGraph, chunked_graph, streamed
from . import completers, vocabulary
from .graph_files import lossy_option, write_output
from .options import NamesOption
from .session import STANDARD_FILE, Session, catalogue_options, counted, say, say_table
from .shape_command import ShapeCommand, word_arguments
from .words import read_words


@click.command("build", cls=ShapeCommand)
@word_arguments("SHAPE", "[KNOB]...", completers.for_shapes)
@click.option(
    "--output",
    "-o",
    metavar="PATH",
    shell_complete=completers.for_files,
    help="The file to write, or the folder for --parts. The default is standard output.",
)
@click.option(
    "--format",
    "-f",
    cls=NamesOption,
    names=vocabulary.format_names,
    metavar="FORMAT",
    help="The format to write. By default it follows from the file's ending, and is otherwise "
    "edgelist, or parquet for --parts.",
)
@click.option(
    "--no-header", is_flag=True, help="Write a bare edge list, without the recipe and the counts."
)
@click.option(
    "--parts",
    type=int,
    help="Write a folder of this many files, with an index. A second run keeps finished files.",
)
@click.option("--part", type=int, help="Write only this one of the parts, counted from 0.")
@click.option(
    "--scheduler", metavar="ADDRESS", help="Run the parts on this Dask scheduler's workers."
)
@click.option(
    "--dry-run", is_flag=True, help="Estimate the edges, bytes and memory, and write nothing."
)
@click.option("--threads", type=int, help="Use at most this many threads. The graph is the same.")
@lossy_option
@catalogue_options
@click.pass_obj
def build(
    session: Session,
    words: list[str],
    output: str | None,
    format: str | None,
    no_header: bool,
    parts: int | None,
    part: int | None,
    scheduler: str | None,
    dry_run: bool,
    threads: int | None,
    lossy: bool,
) -> None:
    """Build a graph, and print it or write it to a file.

    SHAPE is a name such as petersen or K5, a recipe such as "grid(m=4, n=6)", or a manifest's file.
    Give its knobs (parameters) by position, as name=value, or as flags.
    `shapegen build SHAPE --help` lists the knobs of a shape, and `shapegen list` the shapes.

    \b
    Examples:
      shapegen build grid 3 4
      shapegen build gnp n=100 p=0.05 --seed 4 -o random.graphml
      shapegen build cycle 5 --directed --format dot
      shapegen build weighted "grid(3, 4)"
    """
    request = read_words(session, words)
    # A literal, such as "Graph(order=2, edges=[[0, 1]])", has no shape, and stays as its text.
    shape = request.shape or request.text
    values = request.knobs

    path = None
    if output is not None and output != STANDARD_FILE:
        path = Path(output)
    has_part_option = any(option is not None for option in (parts, part, scheduler))
    in_parts = _names_a_folder(output) or has_part_option
    format = _choose_format(format, path, in_parts, no_header)
    if in_parts and not dry_run and path is None:
        message = "parts need a folder: give -o DIR"
        if request.shape and "parts" in request.shape.knobs:
            message += ". To set the shape's knob of that name, write parts=2,3,4"
        raise click.UsageError(message)

    with thread_limit(threads):
        if dry_run:
            _say_estimate(shape, values, format, in_parts)
        elif in_parts:
            _write_parts(shape, values, str(output), format, parts, part, scheduler)
        else:
            _write_one(shape, values, path, format, lossy)


def _names_a_folder(output: str | None) -> bool:
    if output is None:
        return False
    return output.endswith("/") or "://" in output or Path(output).is_dir()


def _choose_format(asked: str | None, path: Path | None, in_parts: bool, no_header: bool) -> str:
    """The name of the format to write: the one asked for, or else the one that the path implies."""
    from ..formats.api import output_format

    if in_parts:
        default = "edgelist" if no_header else "parquet"
        format = output_format("", asked or default).name
    else:
        file_name = path.name if path else ""
        format = output_format(file_name, asked).name

    if not no_header:
        return format
    if format == "tsv":
        return "tsv-pairs"
    if format != "edgelist":
        raise ShapegenError(
            "unknown-format", f"--no-header is for edge lists, and this is {format}"
        )
    return "pairs"


def _write_one(
    shape: Shape | str, values: dict[str, Any], path: Path | None, format: str, lossy: bool
) -> None:
    """Write one file, or standard output. A large graph is streamed if it can be."""
    from ..formats.declarations import FORMATS

    if isinstance(shape, Shape):
        call = prepare(shape, values)
        declared = FORMATS[format]
        large = streamed(call) if declared.can_stream else None
        if large:
            _stream_one(large, path, format)
            return
        if declared.require_fit:  # before any time goes into building
            order = stated_count(call, "order") or 0
            size = stated_count(call, "size") or 0
            declared.require_fit(order, size)
        graph = build_call(call)
    else:
        graph = registry.build(shape)

    with warnings.catch_warnings():
        if format in ("edgelist", "tsv"):
            # Its recipe brings back the nodes' labels, so a user's first command needs no warning.
            warnings.filterwarnings("ignore", ".* the node data label, so", ShapegenWarning)
        write_output(graph, path, format, lossy)


def _stream_one(graph: ChunkedGraph, path: Path | None, format: str) -> None:
    from ..large.single import write_one_file
    from .edge_progress import edge_progress

    # A bar would get mixed up with edges on the same terminal.
    prints_to_terminal = path is None and sys.stdout.isatty()
    with edge_progress(graph.plan.expected_size, is_wanted=not prints_to_terminal) as progress:
        write_one_file(graph, path or sys.stdout.buffer, format, progress)


def _write_parts(
    shape: Shape | str,
    values: dict[str, Any],
    output: str,
    format: str,
    parts: int | None,
    part: int | None,
    scheduler: str | None,
) -> None:
    from ..large.encoding import require_part_format
    from ..large.folder import Folder
    from ..large.run import part_count, write_graph_parts
    from .edge_progress import edge_progress

    require_part_format(format)  # before any time goes into building
    graph = chunked_graph(shape, values)
    count = part_count(graph, parts)
    expected_edges = graph.plan.expected_size
    if part is not None:
        expected_edges //= count

    with edge_progress(expected_edges) as progress:
        index = write_graph_parts(
            graph,
            Folder(output),
            format,
            parts=parts,
            part=part,
            scheduler=scheduler,
            progress=progress,
        )
    if index:
        say(f"{output} holds {counted(index['size'], 'edge')} in {counted(count, 'part')}")
    else:
        say(f"{output} holds part {part}; its index follows once all {count:,} parts are there")


def _say_estimate(shape: Shape | str, values: dict[str, Any], format: str, in_parts: bool) -> None:
    """Print the edges, bytes and memory that the same command would take without --dry-run."""
    from ..formats.declarations import FORMATS
    from ..large import estimates

    can_stream = in_parts or FORMATS[format].can_stream
    large = None
    estimate = None
    if isinstance(shape, Shape):
        call = prepare(shape, values)
        if can_stream:
            large = streamed(call)
        if large is None:
            estimate = estimates.estimate_unbuilt(call, format)
    if estimate is None:
        # A sample is taken. Unless the graph is streamed, that means building all of it.
        graph = large or chunked_graph(shape, values)
        sampled_format = format if can_stream else "pairs"
        estimate = estimates.estimate(graph, sampled_format, with_nodes=in_parts)

    edges = f"{estimate.edges:,}"
    if not estimate.is_exact:
        edges = f"up to about {edges}"
    if can_stream or FORMATS[format].write_binary:
        output_bytes = f"about {show_bytes(estimate.bytes)} of {format}"
    else:
        output_bytes = "not estimated"
    method = "made chunk by chunk" if large else "built whole"
    memory = f"about {show_bytes(estimate.memory)}, as it is {method}"
    say_table([("edges", edges), ("bytes", output_bytes), ("memory", memory)])

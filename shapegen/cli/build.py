"""The subcommand that builds a graph: into one file, a pipe, or a folder of parts."""

import sys
import warnings
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import click

from .. import registry
from ..errors import ShapegenError, ShapegenWarning
from ..manifest.model import Shape
from ..memory import show_bytes
from ..registry.building import build_call, prepare, stated_count, thread_limit
from ..registry.recipes import is_literal
from .files import lossy_option, write_output
from .session import Session, catalogue_options, counted, say, say_table


@click.command("build")
@click.argument("target", metavar="SHAPE")
@click.argument("knobs", nargs=-1, metavar="[KNOB=VALUE]...")
@click.option(
    "--output",
    "-o",
    metavar="PATH",
    help="A file, in the format that it ends in; or the folder for parts.",
)
@click.option(
    "--format",
    "-f",
    help="docs/formats.md lists them. The default is an edge list, or Parquet for parts.",
)
@click.option(
    "--no-header", is_flag=True, help="Write a bare edge list, without the recipe and the counts."
)
@click.option(
    "--parts",
    type=int,
    help="Write this many files, and an index. Running again keeps the good ones.",
)
@click.option("--part", type=int, help="Write only this part, from 0.")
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
    /,
    target: str,
    knobs: tuple[str, ...],
    output: str | None,
    format: str | None,
    no_header: bool,
    dry_run: bool,
    threads: int | None,
    lossy: bool,
    **parting: Any,
) -> None:
    """Build a graph and write it.

    SHAPE is a name, a recipe such as "grid(m=4, n=6)", or a manifest's file.
    """
    from ..formats.api import output_format

    shape, values = (
        (target, {}) if is_literal(target) and not knobs else session.call(target, knobs)
    )
    path = None if output in (None, "-") else Path(output or "")
    is_folder = output is not None and (
        output.endswith("/") or "://" in output or Path(output).is_dir()
    )
    in_parts = is_folder or any(value is not None for value in parting.values())
    if in_parts:
        kind = output_format("", format or ("edgelist" if no_header else "parquet")).name
    else:
        kind = output_format(path.name if path else "", format).name
    if no_header and kind != "edgelist":
        raise ShapegenError("unknown-format", f"--no-header is for edge lists, and this is {kind}")
    if in_parts and not dry_run and path is None:
        raise click.UsageError("parts need a folder: give -o DIR")
    kind = "pairs" if no_header else kind
    with thread_limit(threads):
        if dry_run:
            _dry_run(shape, values, kind, in_parts)
        elif in_parts:
            _write_parts(shape, values, str(output), kind, **parting)
        else:
            _write_one(shape, values, path, kind, lossy)


def _write_one(
    shape: str | Shape, values: dict[str, Any], path: Path | None, kind: str, lossy: bool
) -> None:
    from ..formats.declarations import FORMATS
    from ..large.single import write_stream
    from ..registry.chunking import streamed

    call = prepare(shape, values) if isinstance(shape, Shape) else None
    declared = FORMATS[kind]
    if call and declared.can_stream and (large := streamed(call)):
        with _progress(
            large.chunked.expected_size, is_shown=path is not None or not sys.stdout.isatty()
        ) as advance:
            write_stream(large, path or sys.stdout.buffer, kind, advance)
        return
    if call and declared.require_fit:
        declared.require_fit(*(stated_count(call, measure) or 0 for measure in ("order", "size")))
    graph = build_call(call) if call else registry.build(shape)
    with warnings.catch_warnings():
        if (
            kind == "edgelist"
        ):  # its recipe brings back the nodes' labels, so a first command needs no warning
            warnings.filterwarnings("ignore", ".* the node data label, so", ShapegenWarning)
        write_output(graph, path, kind, lossy)


def _write_parts(
    shape: str | Shape,
    values: dict[str, Any],
    output: str,
    kind: str,
    parts: int | None,
    part: Any,
    scheduler: Any,
) -> None:
    from ..large.encoding import require_part_format
    from ..large.folder import Folder
    from ..large.run import part_count, write_graph_parts
    from ..registry.chunking import piecewise

    require_part_format(kind)
    graph = piecewise(shape, values)
    count = part_count(graph, parts)
    with _progress(graph.chunked.expected_size // (1 if part is None else count)) as advance:
        index = write_graph_parts(graph, Folder(output), kind, parts, part, scheduler, advance)
    if index:
        say(f"{output} holds {counted(index['size'], 'edge')} in {counted(count, 'part')}")
    else:
        say(f"{output} holds part {part}; its index follows once all {count:,} parts are there")


def _dry_run(shape: str | Shape, values: dict[str, Any], kind: str, in_parts: bool) -> None:
    from ..formats.declarations import FORMATS
    from ..large import estimates
    from ..registry.chunking import piecewise, streamed

    call = prepare(shape, values) if isinstance(shape, Shape) else None
    can_stream = in_parts or FORMATS[kind].can_stream
    large = streamed(call) if call and can_stream else None
    found = estimates.estimate_unbuilt(call, kind) if call and not large else None
    found = found or estimates.estimate(
        large or piecewise(shape, values), kind if can_stream else "pairs", in_parts
    )
    rows = [
        ("edges", f"{'' if found.is_exact else 'up to about '}{found.edges:,}"),
        (
            "bytes",
            f"about {show_bytes(found.bytes)} of {kind}"
            if can_stream or FORMATS[kind].write_binary
            else "not estimated",
        ),
        (
            "memory",
            f"about {show_bytes(found.memory)}, as it is {'made piece by piece' if large else 'built whole'}",
        ),
    ]
    say_table(rows)


@contextmanager
def _progress(total: int, is_shown: bool = True) -> Iterator[Callable[[int], None]]:
    if not is_shown or not sys.stderr.isatty():
        yield lambda _: None
        return
    from rich import console, progress

    class Rate(progress.ProgressColumn):
        def render(self, task: progress.Task) -> str:
            return f"{task.completed / 1e6:,.0f} M edges, {(task.speed or 0) / 1e6:,.1f} M/s"

    columns = (
        progress.BarColumn(),
        progress.TaskProgressColumn(),
        Rate(),
        progress.TimeRemainingColumn(),
        "left",
    )
    with progress.Progress(
        *columns, console=console.Console(stderr=True), transient=True, redirect_stdout=False
    ) as bar:
        task = bar.add_task("", total=total)
        yield lambda edges: bar.advance(task, edges)


COMMANDS = (build,)

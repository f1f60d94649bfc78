"""Reading and writing graph files, and the options for it that several commands share."""

import sys
from collections.abc import Callable
from pathlib import Path
from typing import Any

import click

from .. import registry
from ..graph import Graph
from ..registry.building import build_call, prepare
from . import vocabulary
from .options import NamesOption
from .session import STANDARD_FILE, Session
from .words import Request, read_words

# The options of `reading_options` that are never knobs, by their names and their flags.
_ONLY_FOR_FILES = {
    "format": "--from",
    "columns": "--columns",
    "header": "--header",
    "encoding": "--encoding",
    "merge": "--merge",
    "max_bytes": "--max-bytes",
}

lossy_option = click.option(
    "--lossy",
    is_flag=True,
    help="Drop what the format cannot store, such as weights, with a warning.",
)


def reading_options(function: Callable[..., Any]) -> Callable[..., Any]:
    """Add the options that `graph_of` takes. They have the names of `sg.read`'s arguments."""
    options = [
        click.option(
            "--from",
            "format",
            cls=NamesOption,
            names=vocabulary.readable_format_names,
            metavar="FORMAT",
            help="The input's format. By default it is recognised from the file.",
        ),
        click.option(
            "--directed/--undirected",
            default=None,
            help="Read a file as directed or undirected, whatever it says itself. For a shape, set "
            "its knob `directed`.",
        ),
        click.option(
            "--columns",
            metavar="LIST",
            help="Which columns of a table are the source, the target and the weight. Give titles "
            "(origin,destination), positions from 0 (0,2,1), a title for every column "
            "(source,target,time), or roles (weight=cost, weight=none).",
        ),
        click.option(
            "--header/--no-header",
            default=None,
            help="Whether a table's first line is a header, with titles or counts.",
        ),
        click.option(
            "--encoding",
            metavar="NAME",
            help="The input's text encoding, such as cp1252. UTF-8 and UTF-16 are detected.",
        ),
        click.option(
            "--merge",
            cls=NamesOption,
            names=vocabulary.merge_rules,
            metavar="RULE",
            help="Merge repeated edges into one, whose weight follows this rule.",
        ),
        click.option(
            "--index", type=int, help="Which graph to read from a file of several, from 0."
        ),
        click.option(
            "--max-bytes", type=int, help="The most bytes that a compressed file may expand to."
        ),
    ]
    for option in options:
        function = option(function)
    return function


def read_request(
    session: Session,
    words: list[str],
    reading: dict[str, Any],
    takes_measures: bool = False,
    takes_output: bool = False,
) -> Request:
    """Read the words of a command that takes a shape or a file, and has the `reading_options`."""
    knob_flags = []
    if reading["directed"] is not None:
        knob_flags.append("--directed" if reading["directed"] else "--undirected")
    if reading["index"] is not None:
        knob_flags.append(f"--index={reading['index']}")
    request = read_words(
        session,
        words,
        takes_files=True,
        takes_measures=takes_measures,
        takes_output=takes_output,
        knob_flags=knob_flags,
    )
    for name, flag in _ONLY_FOR_FILES.items():
        if reading[name] is not None and not request.is_file:
            raise click.UsageError(f"{flag} is for reading a file, and {request.text} is a shape")
    return request


def graph_of(request: Request, reading: dict[str, Any]) -> Graph:
    """Build the shape, or read the file."""
    if request.shape is not None:
        return build_call(prepare(request.shape, request.knobs))
    if not request.is_file:
        return registry.build(request.text)

    from ..formats.api import read

    if request.text == STANDARD_FILE:
        return read(sys.stdin.buffer, **reading)
    return read(request.text, **reading)


def write_output(graph: Graph, path: Path | None, format: str | None, lossy: bool) -> None:
    """With no path, the graph goes to standard output."""
    from ..formats.api import write

    if path is None or str(path) == STANDARD_FILE:
        write(graph, sys.stdout.buffer, format=format, lossy=lossy)
    else:
        write(graph, path, format=format, lossy=lossy)

"""`shapegen convert`: a graph file in another format."""

from pathlib import Path
from typing import Any

import click

from . import completers, vocabulary
from .graph_files import graph_of, lossy_option, read_request, reading_options, write_output
from .options import NamesOption
from .session import STANDARD_FILE, Session, catalogue_options
from .shape_command import ShapeCommand


@click.command("convert", cls=ShapeCommand)
@click.argument("first_word", metavar="INPUT", shell_complete=completers.for_graphs)
@click.argument(
    "second_word", required=False, metavar="OUTPUT", shell_complete=completers.for_graphs
)
@click.argument("other_words", nargs=-1, metavar="[KNOB]...", shell_complete=completers.for_graphs)
@click.option(
    "--output", "-o", type=click.Path(), metavar="FILE", help="Another way to give OUTPUT."
)
@click.option(
    "--to",
    "--format",
    "-f",
    "to",
    cls=NamesOption,
    names=vocabulary.format_names,
    metavar="FORMAT",
    help="The output's format. By default it follows from the file's ending.",
)
@lossy_option
@reading_options
@catalogue_options
@click.pass_obj
def convert(
    session: Session,
    /,
    output: str | None,
    to: str | None,
    lossy: bool,
    first_word: str,
    second_word: str | None,
    other_words: tuple[str, ...],
    **reading: Any,
) -> None:
    """Write a graph file in another format.

    INPUT may also be a shape with its knobs. The file - is standard input or standard output. With
    --to and no OUTPUT, the graph goes to standard output.

    \b
    Examples:
      shapegen convert roads.csv roads.graphml
      shapegen convert roads.csv roads.txt --columns origin,destination --undirected
      shapegen convert graph.g6 --to dot
    """
    from ..formats.api import output_format

    words = [word for word in (first_word, second_word, *other_words) if word is not None]
    request = read_request(session, words, reading, takes_output=output is None)
    output = output or request.output
    if output is None and to is None:
        raise click.UsageError("name the OUTPUT file, or give --to FORMAT to print the graph")
    path = Path(output or STANDARD_FILE)
    # An unknown format is refused before any time goes into reading.
    output_format(path.name, to)
    write_output(graph_of(request, reading), path, to, lossy)

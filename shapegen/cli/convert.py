"""`shapegen convert`: a graph file in another format."""

from pathlib import Path
from typing import Any

import click

from .graph_files import FORMAT_HELP, lossy_option, read_input, reading_options, write_output


@click.command("convert")
@click.argument("file", metavar="INPUT")
@click.argument("output", type=click.Path(path_type=Path))
@click.option(
    "-f", "--to", "--format", "to", metavar="FORMAT", help=f"The output's format. {FORMAT_HELP}"
)
@lossy_option
@reading_options
def convert(file: str, output: Path, to: str | None, lossy: bool, **reading: Any) -> None:
    """Read a graph file, and write it in another format. - is standard input or output."""
    from ..formats.api import output_format

    # An unknown format is refused before any time goes into reading.
    output_format(output.name, to)
    graph = read_input(file, reading)
    write_output(graph, output, to, lossy)

"""The subcommands that work on graph files and published datasets."""

import sys
from collections.abc import Callable
from pathlib import Path
from typing import Any

import click

from ..errors import LimitError, shorten
from ..expressions import show
from ..graph import Graph
from .session import CHECK_FAILED, json_option, report, say, say_json, say_table

# What `measure` shows unless asked for others. All take about linear time.
_USUAL_MEASURES = "order size loops parallel_edges min_degree max_degree mean_degree isolated_nodes components acyclic bipartite"
_FORMAT_HELP = "docs/formats.md lists them. By default it follows from the file."
lossy_option = click.option(
    "--lossy", is_flag=True, help="Drop what the format cannot hold, with a warning."
)


def _reading_options(function: Callable[..., Any]) -> Callable[..., Any]:
    for option in (
        click.option(
            "--from", "format", metavar="FORMAT", help=f"The input's format. {_FORMAT_HELP}"
        ),
        click.option(
            "--directed/--undirected",
            default=None,
            help="For a file that does not say, or to convert one.",
        ),
        click.option("--index", type=int, help="Which graph of a file that holds several, from 0."),
        click.option("--max-bytes", type=int, help="How far a compressed file may expand."),
    ):
        function = option(function)
    return function


def _read(file: str, options: dict[str, Any]) -> Graph:
    from ..formats.api import read

    return read(sys.stdin.buffer if file == "-" else file, **options)


def write_output(graph: Graph, output: Path | None, format: str | None, lossy: bool) -> None:
    from ..formats.api import write

    write(
        graph,
        sys.stdout.buffer if output is None or str(output) == "-" else output,
        format=format,
        lossy=lossy,
    )


@click.command("convert")
@click.argument("file", metavar="INPUT")
@click.argument("output", type=click.Path(path_type=Path))
@click.option(
    "--to", "--format", "to", metavar="FORMAT", help=f"The output's format. {_FORMAT_HELP}"
)
@lossy_option
@_reading_options
def convert(file: str, output: Path, to: str | None, lossy: bool, **options: Any) -> None:
    """Read a graph file, and write it in another format. - is standard input or output."""
    from ..formats.api import output_format

    output_format(output.name, to)  # a wrong name should not cost the reading
    write_output(_read(file, options), output, to, lossy)


@click.command("measure")
@click.argument("file")
@click.argument("measures", nargs=-1, metavar="[MEASURE]...")
@click.option("--limit", type=int, help="The most steps that one measure may take.")
@json_option
@_reading_options
def measure(
    file: str, measures: tuple[str, ...], limit: int | None, as_json: bool, **options: Any
) -> int:
    """Compute measures of the graph in a file: those named, or some quick ones. - is standard input."""
    from ..measures import DEFAULT_LIMIT, measure_view
    from ..measures.view import View

    graph = _read(file, options)
    view, status = View(graph), 0
    values: dict[str, Any] = (
        {} if measures else {"directed": graph.directed, "weighted": graph.weights is not None}
    )
    weights = ["min_weight", "max_weight", "total_weight"] * (graph.weights is not None)
    for name in measures or [*_USUAL_MEASURES.split(), *weights]:
        try:
            values[name] = measure_view(view, name, DEFAULT_LIMIT if limit is None else limit)
        except LimitError as error:
            report(error)
            status = CHECK_FAILED
    if as_json:
        say_json(values)
    else:
        say_table([(name, shorten(show(value), 400)) for name, value in values.items()])
    return status


@click.group("dataset")
def dataset() -> None:
    """Published graphs. NAME is a built-in dataset, or a YAML file that declares one."""


_cache_option = click.option(
    "--cache",
    metavar="DIR",
    help="The cache folder. The default is $SHAPEGEN_CACHE, or the platform's.",
)


@dataset.command("list")
@json_option
def list_datasets(as_json: bool) -> None:
    """List the datasets, with their published counts."""
    from .. import datasets

    found = [datasets.info(name) for name in datasets.names()]
    if as_json:
        say_json(
            [
                item._asdict() | {"addresses": [address._asdict() for address in item.addresses]}
                for item in found
            ]
        )
    else:
        say_table(
            [
                (item.name, f"{item.order:>9,} nodes", f"{item.sizes[0]:>10,} edges", item.summary)
                for item in found
            ]
        )


@dataset.command("fetch")
@click.argument("name")
@click.option("--archive", metavar="FILE", help="Take this archive in place of downloading.")
@_cache_option
def fetch_dataset(name: str, archive: str | None, cache: str | None) -> None:
    """Download and check a dataset, and print where its archive is."""
    from .. import datasets

    say(str(datasets.fetch(name, cache=cache, archive=archive)))


@dataset.command("path")
@click.argument("name")
@_cache_option
def dataset_path(name: str, cache: str | None) -> int:
    """Print where a dataset's archive is cached. Exits with 1 if it is not there yet."""
    from .. import datasets

    say(str(file := datasets.path(name, cache=cache)))
    if not file.exists():
        click.echo("It is not fetched yet; `shapegen dataset fetch` does that.", err=True)
    return 0 if file.exists() else CHECK_FAILED


COMMANDS = (convert, measure, dataset)

"""`shapegen dataset list`, `fetch` and `path`: published graphs, and their cache."""

import click

from .. import describe
from .completers import for_datasets
from .session import CHECK_FAILED, json_option, say, say_aside, say_json, say_table

_cache_option = click.option(
    "--cache",
    metavar="DIR",
    help="The cache folder. The default is $SHAPEGEN_CACHE, or the platform's.",
)


@click.group("dataset")
def dataset() -> None:
    """List and download published graphs.

    A dataset's NAME is one that `shapegen dataset list` prints, or a YAML file that declares one.

    \b
    Examples:
      shapegen dataset list
      shapegen dataset fetch NAME
    """


@dataset.command("list")
@json_option
def list_datasets(as_json: bool) -> None:
    """List the datasets, with their published counts."""
    from .. import datasets

    declarations = [datasets.info(name) for name in datasets.names()]
    if as_json:
        say_json([describe.dataset_record(declaration) for declaration in declarations])
        return
    rows = []
    for declaration in declarations:
        nodes = f"{declaration.order:>9,} nodes"
        edges = f"{declaration.sizes[0]:>10,} edges"
        rows.append((declaration.name, nodes, edges, declaration.summary))
    say_table(rows)


@dataset.command("fetch", short_help="Download and check a dataset, and print its path.")
@click.argument("name", shell_complete=for_datasets)
@click.option("--archive", metavar="FILE", help="Take this archive in place of downloading.")
@_cache_option
def fetch_dataset(name: str, archive: str | None, cache: str | None) -> None:
    """Download and check a dataset, and print where its archive is."""
    from .. import datasets

    file = datasets.fetch(name, cache=cache, archive=archive)
    say(str(file))


@dataset.command("path", short_help="Print where a dataset is cached.")
@click.argument("name", shell_complete=for_datasets)
@_cache_option
def dataset_path(name: str, cache: str | None) -> int:
    """Print where a dataset's archive is cached. Exits with 1 if it is not there yet."""
    from .. import datasets

    file = datasets.path(name, cache=cache)
    say(str(file))
    if not file.exists():
        say_aside("It is not fetched yet; `shapegen dataset fetch` does that.")
        return CHECK_FAILED
    return 0

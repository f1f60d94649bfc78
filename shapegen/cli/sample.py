"""shapegen sample"""

import json
from pathlib import Path

import click

from ..files import whole_file
from . import completers, pipes
from .check import where_option
from .progress import progress_bar
from .session import Session, catalogue_options, counted, say, say_aside
from .shape_command import ShapeCommand
from .words import read_recipes


@click.command("sample", cls=ShapeCommand)
@click.argument(
    "words", nargs=-1, required=True, metavar="RECIPE...", shell_complete=completers.for_recipes
)
@click.option(
    "--count",
    "-n",
    type=click.IntRange(min=1),
    default=100,
    show_default=True,
    help="The number of graphs in all. The recipes take turns.",
)
@click.option(
    "--label",
    "-l",
    "labels",
    multiple=True,
    metavar="MEASURE",
    shell_complete=completers.for_labels,
    help="A measure to compute for each graph; `shapegen list measures` prints the choices. "
    "May be repeated, or be a list with commas.",
)
@where_option
@click.option(
    "--balance",
    metavar="FORMULA",
    help='Make this true for half of each recipe\'s graphs, as in "planar" or "diameter > 4".',
)
@click.option("--seed", type=int, default=0, show_default=True, help="Chooses the whole sample.")
@click.option(
    "--allow-duplicates", is_flag=True, help="Keep graphs that are isomorphic to earlier ones."
)
@click.option(
    "--output",
    "-o",
    type=click.Path(dir_okay=False, allow_dash=True, path_type=Path),
    default="-",
    help="The file to write. A final .gz or .zst compresses it. The default is standard output.",
)
@catalogue_options
@click.pass_obj
def sample(
    session: Session,
    words: tuple[str, ...],
    count: int,
    labels: tuple[str, ...],
    where: str | None,
    balance: str | None,
    seed: int,
    allow_duplicates: bool,
    output: Path,
) -> None:
    """Write many labelled graphs as JSON Lines, no two isomorphic.

    Each RECIPE is one class of graphs. A knob written as LOW..HIGH is drawn anew for each graph.

    \b
    Examples:
      shapegen sample gnp 10..20 0.3 --count 50 --label connected
      shapegen sample "gnp(n=10..20, p=0.2..0.4)" "prufer(n=10..20)" -n 200 -l diameter -o g.jsonl
    """
    from ..formats.api import compressing
    from ..testing.labelled import Sampler, describe_rejected

    _refuse_other_format(output)
    measures = [name for label in labels for name in label.replace(",", " ").split()]
    recipes = read_recipes(session, words)
    sampler = Sampler(recipes, seed, where, allow_duplicates, balance)
    lines = (json.dumps(record, default=str) for record in sampler.records(count, measures))
    if str(output) == "-":
        for line in lines:
            say(line)
            if pipes.reader_has_left():
                break
        return
    with (
        whole_file(output) as stored,
        compressing(stored, output.name) as file,
        progress_bar("Drawing graphs") as progress,
    ):
        for done, line in enumerate(lines, start=1):
            file.write(f"{line}\n".encode())
            progress(done, count)
    say(f"Wrote {counted(count, 'graph')} to {output}")
    if sampler.rejected:
        say_aside(f"Rejected draws: {describe_rejected(sampler.rejected)}")


def _refuse_other_format(output: Path) -> None:
    """A name such as graphs.csv promises a format that this command does not write."""
    from ..formats.declarations import by_file_name

    format = by_file_name(output.name)
    if format is not None and ".txt" not in output.suffixes:
        raise click.UsageError(
            f"sample writes JSON Lines, not {format.name}, so end the file's name in .jsonl; "
            "`shapegen corpus` writes a folder with one file for each graph"
        )

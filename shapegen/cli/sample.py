"""shapegen sample"""

import json
from pathlib import Path

import click

from ..files import whole_file
from . import completers, pipes
from .check import progress_bar, where_option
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
    "May be repeated.",
)
@where_option
@click.option("--seed", type=int, default=0, show_default=True, help="Chooses the whole sample.")
@click.option(
    "--allow-duplicates", is_flag=True, help="Keep graphs that are isomorphic to earlier ones."
)
@click.option(
    "--output",
    "-o",
    type=click.Path(dir_okay=False, allow_dash=True, path_type=Path),
    default="-",
    help="The file to write. The default is standard output.",
)
@catalogue_options
@click.pass_obj
def sample(
    session: Session,
    words: tuple[str, ...],
    count: int,
    labels: tuple[str, ...],
    where: str | None,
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
    from ..testing.labelled import Sampler, describe_rejected

    recipes = read_recipes(session, words)
    sampler = Sampler(recipes, seed, where, allow_duplicates)
    lines = (json.dumps(record, default=str) for record in sampler.records(count, labels))
    if str(output) == "-":
        for line in lines:
            say(line)
            if pipes.reader_has_left():
                break
        return
    with whole_file(output) as file, progress_bar("Drawing graphs") as progress:
        for done, line in enumerate(lines, start=1):
            file.write(f"{line}\n".encode())
            progress(done, count)
    say(f"Wrote {counted(count, 'graph')} to {output}")
    if sampler.rejected:
        say_aside(f"Rejected draws: {describe_rejected(sampler.rejected)}")

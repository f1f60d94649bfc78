"""shapegen corpus"""

from functools import partial
from pathlib import Path

import click

from .check import effort_option, format_option, where_option
from .completers import for_answers
from .progress import with_progress
from .session import Session, catalogue_options, counted, say


@click.command("corpus")
@click.argument("folder", type=click.Path(file_okay=False, path_type=Path), metavar="DIR")
@click.option(
    "--answer",
    "-a",
    "answers",
    multiple=True,
    metavar="MEASURE",
    shell_complete=for_answers,
    help="An answer to record; `shapegen list questions` prints the choices. May be repeated.",
)
@format_option
@where_option
@effort_option
@catalogue_options
@click.pass_obj
def corpus(
    session: Session,
    folder: Path,
    answers: tuple[str, ...],
    format: str,
    where: str | None,
    effort: int,
) -> None:
    """Write a folder of test graphs with their right answers.

    An index lists each file's recipe, checksum and answers.

    \b
    Examples:
      shapegen corpus cases --answer diameter --format metis --where connected
    """
    from ..testing.corpus import INDEX, write_corpus

    session.load()
    track = partial(with_progress, description="Examining", noun="graph")
    count = write_corpus(folder, format, where, answers, effort, track)
    say(f"Wrote {counted(count, 'graph')} and {folder / INDEX}")

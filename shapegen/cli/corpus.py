"""shapegen corpus"""

from pathlib import Path

import click

from .check import effort_option, format_option, where_option
from .session import Session, catalogue_options, counted, say


@click.command("corpus")
@click.argument("folder", type=click.Path(file_okay=False, path_type=Path), metavar="DIR")
@click.option(
    "--answer",
    "-a",
    "answers",
    multiple=True,
    metavar="MEASURE",
    help="What to record. May be repeated.",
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
    """Write graph files, and an index of their recipes, checksums and right answers."""
    from ..testing.corpus import INDEX, write_corpus

    session.load()
    count = write_corpus(folder, format, where, answers, effort)
    say(f"Wrote {counted(count, 'graph')} and {folder / INDEX}")

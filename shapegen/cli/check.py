"""The subcommands that test programs in any language."""

import tempfile
from collections.abc import Callable
from pathlib import Path
from typing import Any

import click

from ..files import whole_file
from .session import CHECK_FAILED, Session, catalogue_options, counted, say

effort_option = click.option(
    "--effort", type=int, default=1, show_default=True, help="Try more, and larger, graphs."
)


def _selecting_options(function: Callable[..., Any]) -> Callable[..., Any]:
    for option in (
        click.option(
            "--format", "-f", default="edgelist", help="Graphs that it cannot hold are left out."
        ),
        click.option(
            "--where",
            metavar="FORMULA",
            help='Only such graphs, as in "connected and not directed".',
        ),
        effort_option,
    ):
        function = option(function)
    return function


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
@_selecting_options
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
    say(
        f"Wrote {counted(write_corpus(folder, format, where, answers, effort), 'graph')} and {folder / INDEX}"
    )


@click.command("check")
@click.argument("measure")
@click.argument("program", nargs=-1, required=True, metavar="-- PROGRAM [ARGUMENT]...")
@click.option("--timeout", type=float, default=10, show_default=True, help="Seconds for one graph.")
@click.option(
    "--keep",
    type=click.Path(dir_okay=False, path_type=Path),
    help="Where the smallest failing graph goes.",
)
@click.option(
    "--junit",
    type=click.Path(dir_okay=False, path_type=Path),
    help="Try all graphs, and write JUnit XML.",
)
@_selecting_options
@catalogue_options
@click.pass_obj
def check(
    session: Session,
    measure: str,
    program: tuple[str, ...],
    timeout: float,
    keep: Path | None,
    junit: Path | None,
    format: str,
    where: str | None,
    effort: int,
) -> int:
    """Run a program on each graph, and compare what it prints with the right answer.

    {} stands for the graph's file, which is also standard input, and {source} for the source of distances.

    \b
      shapegen check components --format metis -- ./count {}
    """
    from ..testing.corpus import extension, file_bytes, one_file_format
    from ..testing.oracle import TIMEOUT
    from ..testing.programs import junit_xml, program_trial
    from ..testing.questions import question_named

    session.load()
    question, kind = question_named(measure), one_file_format(format)
    kept = keep or _free_name(f"failing-{question.name}", extension(kind))
    with tempfile.TemporaryDirectory() as scratch:
        trial = program_trial(
            program, question, kind, where, TIMEOUT.accept(timeout), Path(scratch), kept
        )
        outcomes = []
        for specimen, found in trial.outcomes(effort):
            outcomes.append((specimen, found))
            if found and not junit:
                break
        failures = [(specimen, found) for specimen, found in outcomes if found]
        smallest = trial.shrunk(*failures[0]) if failures else None
    if smallest:
        with whole_file(kept) as file:
            file.write(file_bytes(smallest[0].graph, kind))
    say(
        str(smallest[1])
        if smallest
        else f"ok      {question.name} is right on {counted(len(outcomes), 'graph')}"
    )
    if junit:
        for _, found in failures:
            found.reproduction = []  # only the smallest file is kept
        with whole_file(junit) as file:
            file.write(junit_xml(question.name, outcomes))
    return CHECK_FAILED if smallest else 0


def _free_name(stem: str, extension: str) -> Path:
    path, count = Path(stem + extension), 1
    while path.exists():
        path = Path(f"{stem}-{(count := count + 1)}{extension}")
    return path


COMMANDS = (corpus, check)

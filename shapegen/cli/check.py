"""shapegen check"""

import shlex
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from ..errors import ShapegenError
from ..files import whole_file
from . import vocabulary
from .completers import PROGRAM_WORDS, for_programs
from .options import NamesOption, large_integer
from .progress import progress_bar
from .session import CHECK_FAILED, Session, catalogue_options, say

if TYPE_CHECKING:
    from ..testing.findings import Mismatch
    from ..testing.program_trials import Protocol
    from ..testing.questions import Question
    from ..testing.trials import Progress, Result, Trial

effort_option = click.option(
    "--effort", type=int, default=1, show_default=True, help="Try more, and larger, graphs."
)
format_option = click.option(
    "--format",
    "-f",
    default="edgelist",
    cls=NamesOption,
    names=vocabulary.one_file_format_names,
    metavar="FORMAT",
    help="The format of each graph's file. Graphs that it cannot store are skipped. The default is "
    "edgelist.",
)
where_option = click.option(
    "--where", metavar="FORMULA", help='Use only such graphs, as in "connected and not directed".'
)
batch_option = click.option(
    "--batch",
    is_flag=True,
    help="Keep one process, which reads a line of JSON for each graph and prints a line of JSON.",
)
first_node_option = click.option(
    "--first-node",
    type=click.IntRange(0, 1),
    default=0,
    show_default=True,
    help="The number of the first node, in {source} and in the answers.",
)
timeout_option = click.option(
    "--timeout", type=float, default=10, show_default=True, help="Seconds for one graph."
)
PROGRAM_USAGE = "[QUESTION] -- PROGRAM [ARGUMENT]..."
_FILE = click.Path(dir_okay=False, path_type=Path)


class ProgramCommand(click.Command):
    """Notes where `--` stood, which click drops. A program may have the name of a question."""

    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        if "--" in args:
            ctx.meta[PROGRAM_WORDS] = len(args) - args.index("--") - 1
        return super().parse_args(ctx, args)

    @staticmethod
    def split(
        words: tuple[str, ...], is_question_optional: bool
    ) -> tuple["Question | None", tuple[str, ...]]:
        """The question, and the program with its arguments."""
        from ..testing.questions import question_named

        program_words = click.get_current_context().meta.get(PROGRAM_WORDS)
        if not words or program_words == 0:
            raise click.UsageError("name the program to run, after --")
        if program_words == len(words) and is_question_optional:
            return None, words
        try:
            question = question_named(words[0])
        except ShapegenError:
            if program_words == len(words):
                raise click.UsageError("name a question before --, or give --reference") from None
            if program_words is None and is_question_optional:
                return None, words
            raise
        if len(words) == 1:
            raise click.UsageError("name the program to run, after --")
        return question, words[1:]


@click.command("check", cls=ProgramCommand)
@click.argument("first_word", required=False, metavar="[QUESTION]", shell_complete=for_programs)
@click.argument(
    "other_words", nargs=-1, metavar="-- PROGRAM [ARGUMENT]...", shell_complete=for_programs
)
@click.option(
    "--reference", metavar="COMMAND", help="Another program, which must print the same answers."
)
@batch_option
@format_option
@first_node_option
@where_option
@click.option(
    "--max-order",
    type=large_integer,
    metavar="INTEGER",
    help="The largest number of nodes, such as 100000 or 1e5.",
)
@effort_option
@click.option("--tolerance", type=float, help="The error that a number may have.  [default: 1e-9]")
@timeout_option
@click.option("--keep", type=_FILE, help="Where the smallest failing graph goes.")
@click.option("--junit", type=_FILE, help="Try all graphs, and write JUnit XML.")
@catalogue_options
@click.pass_obj
def check(
    session: Session,
    /,
    first_word: str | None,
    other_words: tuple[str, ...],
    batch: bool,
    format: str,
    first_node: int,
    keep: Path | None,
    junit: Path | None,
    **options: Any,
) -> int:
    """Test a program in any language on many graphs.

    QUESTION is what the program computes; `shapegen list questions` prints the choices. You can
    leave it out if you give --reference. The program reads each graph from standard input, and
    prints its answer. In its arguments, {} is replaced by the graph's file, and {source} and
    {target} by those nodes. If an answer is wrong, shapegen saves a small graph that shows it.

    \b
    Examples:
      shapegen check components --format metis -- ./count {}
      shapegen check --reference ./slow --format contest --where weighted -- ./fast
      shapegen check distances --batch -- node distances.js
    """
    from ..testing.explaining import explained
    from ..testing.junit import junit_xml
    from ..testing.program_hints import hints
    from ..testing.program_trials import protocol_of, settle_kind

    session.load()
    words = () if first_word is None else (first_word, *other_words)
    question, command = ProgramCommand.split(words, options["reference"] is not None)
    name = question.name if question else program_name(command)
    protocol = protocol_of(format, batch, first_node, keep, f"failing-{name}")
    with _trial(name, question, command, protocol, **options) as trial:
        kind = None
        with progress_bar(f"Checking {name}") as progress:
            if protocol.needs_one_kind:
                kind = settle_kind(trial)
                trial.restriction = kind.excludes
            failure, by_recipe = _results(trial, progress, stops_early=junit is None)
        if failure:
            with progress_bar("Shrinking the graph that fails"):
                case, found = explained(trial, failure)
                found.notes += hints(trial, protocol, kind, case, found)
            for path, data in trial.judges.runner.kept_files(case).items():
                with whole_file(path) as file:
                    file.write(data)
            say(str(found))
        else:
            say(f"ok      {trial.coverage()!r}")
    if junit:
        with whole_file(junit) as file:
            file.write(junit_xml(name, by_recipe))
    return CHECK_FAILED if failure else 0


def _trial(
    name: str,
    question: "Question | None",
    command: tuple[str, ...],
    protocol: "Protocol",
    *,
    reference: str | None,
    where: str | None,
    max_order: int | None,
    effort: int,
    tolerance: float | None,
    timeout: float,
) -> "Trial":
    from ..testing.function_trials import accept_timeout, accept_tolerance
    from ..testing.judging import Judges
    from ..testing.pool.conditions import Condition
    from ..testing.program_trials import arguments_of, program_reach, program_runner
    from ..testing.trials import Trial

    arguments = arguments_of(question, command)
    reference_runner = None
    if reference is not None:
        reference_runner = program_runner(_words(reference), question, arguments, protocol)
    condition = Condition(where)
    judges = Judges(
        name=name,
        runner=program_runner(command, question, arguments, protocol),
        arguments=arguments,
        condition=condition,
        question=question,
        reference=reference_runner,
    )
    reach = program_reach(question, condition, effort, max_order)
    return Trial(judges, reach, accept_timeout(timeout), accept_tolerance(tolerance))


def program_name(command: tuple[str, ...]) -> str:
    """The last word that names a file, which for an interpreter is its script."""
    files = [word for word in command if Path(word[:255]).is_file()]
    return Path(files[-1] if files else command[0]).stem


def _words(command: str) -> list[str]:
    if Path(command[:255]).is_file():  # a path may hold spaces
        return [command]
    try:
        words = shlex.split(command)
    except ValueError as error:
        raise ShapegenError("cannot-run", f"cannot read --reference: {error}") from None
    if not words:
        raise ShapegenError("cannot-run", "--reference names no program")
    return words


def _results(
    trial: "Trial", progress: "Progress", stops_early: bool
) -> tuple["Result | None", dict[str, "Mismatch | None"]]:
    """The first failure, and unless it stops there, what was found on each graph."""
    first_failure = None
    by_recipe: dict[str, Mismatch | None] = {}
    for result in trial.results(progress):
        found = result.verdict.finding
        if found and first_failure is None:
            first_failure = result
        if not stops_early:
            recipe = result.case.specimen.recipe
            by_recipe[recipe] = by_recipe.get(recipe) or found
        elif found:
            break
    return first_failure, by_recipe

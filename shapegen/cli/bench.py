"""shapegen bench"""

from collections.abc import Iterator, Sequence
from contextlib import closing
from pathlib import Path
from typing import TYPE_CHECKING

import click

from ..files import free_name, whole_file
from .check import (
    PROGRAM_USAGE,
    ProgramCommand,
    batch_option,
    first_node_option,
    format_option,
    program_name,
    timeout_option,
    where_option,
)
from .completers import for_programs
from .options import large_integer
from .progress import progress_bar
from .session import CHECK_FAILED, Session, catalogue_options, counted, say

if TYPE_CHECKING:
    from ..testing.exponents import Table
    from ..testing.ladders import Ladder
    from ..testing.trials import Progress

# Caches alone can bend a linear time up to about this exponent.
_NEARLY_LINEAR = 1.4


@click.command("bench", cls=ProgramCommand)
@click.argument("words", nargs=-1, metavar=PROGRAM_USAGE, shell_complete=for_programs)
@batch_option
@format_option
@first_node_option
@where_option
@click.option(
    "--max-order", type=large_integer, metavar="INTEGER", help="The most nodes.  [default: 20000]"
)
@timeout_option
@click.option(
    "--plot",
    "-o",
    type=click.Path(dir_okay=False, path_type=Path),
    help="Where the SVG plot goes. By default it is a new file named after the program.",
)
@catalogue_options
@click.pass_obj
def bench(
    session: Session,
    /,
    words: tuple[str, ...],
    batch: bool,
    format: str,
    first_node: int,
    where: str | None,
    max_order: int | None,
    timeout: float,
    plot: Path | None,
) -> int:
    """Find the shape on which a program's running time grows fastest.

    The program is run as by `shapegen check`, but its answers are not judged. QUESTION picks the
    kinds of graph, and the arguments; `shapegen list questions` prints the choices.

    \b
    Examples:
      shapegen bench bridges --format contest -- ./bridges
      shapegen bench distances --batch --max-order 200000 -- node distances.js
    """
    from ..testing.function_trials import accept_timeout
    from ..testing.growth_plot import growth_svg
    from ..testing.pool.conditions import Condition
    from ..testing.program_growth import prepare_bench
    from ..testing.program_trials import arguments_of, program_runner, protocol_of
    from ..testing.scaling import accept_top_order, table_of

    session.load()
    question, command = ProgramCommand.split(words, is_question_optional=True)
    name = program_name(command)
    protocol = protocol_of(format, batch, first_node, None, name)
    arguments = arguments_of(question, command)
    condition = Condition(where)
    top_order = accept_top_order(max_order)
    runner = program_runner(command, question, arguments, protocol)
    with closing(runner), progress_bar(f"Timing {name}") as progress:
        climber, ladders, kind = prepare_bench(
            runner, protocol, question, condition, top_order, accept_timeout(timeout)
        )
        table = table_of(climber, _reporting(ladders, progress), where)

    say(str(table))
    say()
    say(
        f"A size is nodes plus edges. Times leave out {1000 * climber.start_up:.2g} ms of start-up."
    )
    if kind:
        say(f"The graphs are {kind}; --where chooses another kind.")
    for line in _conclusions(table):
        say(line)
    if not any(row.sizes for row in table):
        return CHECK_FAILED
    plot = plot or free_name(f"growth-{name}", ".svg")
    with whole_file(plot) as file:
        file.write(growth_svg(table, f"How the time of {name} grows", climber.noise).encode())
    say(f"Wrote {plot}")
    return 0


def _reporting(ladders: Sequence["Ladder"], progress: "Progress") -> Iterator["Ladder"]:
    for done, ladder in enumerate(ladders):
        progress(done, len(ladders))
        yield ladder


def _conclusions(table: "Table") -> list[str]:
    lines = []
    worst = table[0]
    if worst.has_exponent:
        bound = "at least " if worst.has_timed_out else ""
        lines.append(f"Hurts most: {worst.label}, with exponent {bound}{worst.exponent:.2f}")
        if worst.exponent < _NEARLY_LINEAR:
            lines[-1] += ", which is close to linear"
        lines.append(f"Its recipe is {worst.recipe}")
    elif any(row.error is None for row in table):
        lines.append("No shape took long enough to time; raise --max-order.")
    failures = sum(row.error is not None for row in table)
    if failures:
        lines.append(f"It failed or ran out of time on {counted(failures, 'shape')}.")
    return lines

"""The shapegen command. Exit status 0: success; 1: a claim or check failed; 2: bad input.

Each subcommand is in the file of its name. They import what is slow to load inside their
functions, so that `shapegen --help` and a small build start quickly.
"""

import re
import signal
import sys
import warnings
from typing import NoReturn

import click

from .. import __version__
from ..errors import LimitError, ShapegenError, ShapegenWarning
from . import (
    bench,
    build,
    check,
    completion,
    convert,
    corpus,
    dataset,
    docs,
    draw,
    facts,
    goldens,
    guess,
    identify,
    list_shapes,
    measure,
    new,
    pipes,
    sample,
    search,
    show,
    verify,
)
from .help import CommandGroup, help_command
from .session import BAD_INPUT, Session, catalogue_options, report, say_aside

# By the shells' convention, a process that a signal ends exits with this plus the signal's number.
_SIGNAL_STATUS_BASE = 128

# click calls 10k and 10,000 "not a valid integer range", which does not say what to type.
_NOT_AN_INTEGER = r"is not a valid integer( range)?\.$"
_INTEGER_ADVICE = "is not a whole number in plain digits, such as 10000."

_SUBCOMMANDS = (
    bench.bench,
    build.build,
    corpus.corpus,
    check.check,
    completion.completion,
    convert.convert,
    dataset.dataset,
    docs.docs,
    draw.draw,
    facts.facts,
    goldens.goldens,
    guess.guess,
    help_command,
    identify.identify,
    list_shapes.list_shapes,
    measure.measure,
    new.new,
    sample.sample,
    search.search,
    show.show,
    verify.verify,
)


@click.group(
    cls=CommandGroup,
    commands=_SUBCOMMANDS,
    epilog="`shapegen help COMMAND` explains a command. `shapegen docs DIR` writes the manual and "
    "the catalogue as a site in DIR.",
    context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 110},
)
@click.version_option(__version__, prog_name="shapegen")
@catalogue_options
def command() -> None:
    """Graphs that come with their answers.

    \b
    Examples:
      shapegen list
      shapegen build grid 4 6 -o grid.txt
      shapegen facts hypercube 10 diameter
      shapegen draw petersen -o petersen.svg
      shapegen check components -- ./my-program
    """


def run(arguments: list[str] | None = None) -> int:
    """Run the command in this process. Errors are printed, and not raised.

    Args:
        arguments: The words after `shapegen`. The default is those of `sys.argv`.

    Returns:
        The exit status.

    Example:
        >>> import shapegen as sg
        >>> from shapegen.cli import run
        >>> run(["build", "petersen", "-o", "petersen.txt"])
        0
        >>> sg.read("petersen.txt").size
        15
    """
    session = Session()
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("default", ShapegenWarning)
            warnings.showwarning = _print_warning
            status = command.main(arguments, "shapegen", standalone_mode=False, obj=session)
        pipes.flush(sys.stdout)
    except click.ClickException as error:
        _reworded(error).show()
        return BAD_INPUT
    except ShapegenError as error:
        report(error)
        return BAD_INPUT
    except click.Abort:
        return _SIGNAL_STATUS_BASE + signal.SIGINT
    except MemoryError:
        report(LimitError("out-of-memory", "the memory ran out"))
        return BAD_INPUT
    except OSError as error:
        report(ShapegenError("system-error", str(error)))
        pipes.discard(sys.stdout)
        return BAD_INPUT
    return max(status or 0, session.status)


def main() -> NoReturn:
    """The console script: run the command, and exit with its status."""
    signal.signal(signal.SIGTERM, _exit_on_signal)
    if hasattr(sys.stdout, "reconfigure"):
        sys.stdout.reconfigure(errors="backslashreplace")
    status = run()
    pipes.flush(sys.stdout)
    pipes.flush(sys.stderr)
    sys.exit(status)


def _reworded(error: click.ClickException) -> click.ClickException:
    message = re.sub(_NOT_AN_INTEGER, _INTEGER_ADVICE, error.message)
    if isinstance(error, click.BadParameter) and message != error.message:
        return click.BadParameter(message, error.ctx, error.param)
    return error


def _print_warning(message: Warning | str, *_details: object, **_named: object) -> None:
    say_aside(f"warning: {message}")


def _exit_on_signal(number: int, _frame: object) -> NoReturn:
    """Stop by an exception, which lets a half-written file be removed."""
    sys.exit(_SIGNAL_STATUS_BASE + number)

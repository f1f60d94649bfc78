"""The shapegen command. Exit 0: fine; 1: a claim or check failed; 2: bad input."""

import os
import signal
import sys
import warnings
from typing import NoReturn

import click

from .. import __version__
from ..errors import ShapegenError, ShapegenWarning
from . import browse, build, check, files, new, verify
from .session import BAD_INPUT, Session, catalogue_options, printable, report


@click.group(context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 110})
@click.version_option(__version__, prog_name="shapegen")
@catalogue_options
def command() -> None:
    """Graphs that come with their answers.

    \b
      shapegen list
      shapegen facts hypercube d=10
      shapegen build grid m=4 n=6 -o grid.txt
      shapegen new my.shape
    """


for _subcommand in (
    *browse.COMMANDS,
    *build.COMMANDS,
    *new.COMMANDS,
    *verify.COMMANDS,
    *files.COMMANDS,
    *check.COMMANDS,
):
    command.add_command(_subcommand)


def run(arguments: list[str] | None = None) -> int:
    session = Session()
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("default", ShapegenWarning)
            warnings.showwarning = lambda message, *_: click.echo(
                printable(f"warning: {message}"), err=True
            )
            status = command.main(arguments, "shapegen", standalone_mode=False, obj=session)
        sys.stdout.flush()
    except click.ClickException as error:
        error.show()
        return BAD_INPUT
    except ShapegenError as error:
        report(error)
        return BAD_INPUT
    except click.Abort:
        return 128 + signal.SIGINT
    except OSError as error:
        if not isinstance(error, BrokenPipeError):
            report(ShapegenError("system-error", str(error)))
        # Python flushes once more as it exits, and would complain.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 0 if isinstance(error, BrokenPipeError) else BAD_INPUT
    return max(status or 0, session.status)


def main() -> NoReturn:
    # As an exception, a request to stop lets a half-written file be removed.
    signal.signal(signal.SIGTERM, lambda number, _: sys.exit(128 + number))
    if hasattr(sys.stdout, "reconfigure"):
        sys.stdout.reconfigure(errors="backslashreplace")
    sys.exit(run())

"""Printing to a reader that may leave early, as `head` does.

A command's exit status must not depend on whether anyone still reads its output. So a line that
cannot be printed is dropped, and the command goes on to its own verdict.
"""

import os
import select
import sys
from contextlib import suppress
from typing import TextIO

import click

# What a shell reports for a process that a closed pipe ends: 128 plus SIGPIPE.
CUT_SHORT = 141


def echo(text: str, to_stderr: bool = False) -> None:
    """Print a line, or drop it if the reader has left."""
    stream = sys.stderr if to_stderr else sys.stdout
    with suppress(BrokenPipeError):
        # While it shows a progress bar, rich replaces the stream to put each line above the bar.
        # Left to itself, click would write to the stream underneath.
        if hasattr(stream, "rich_proxied_file"):
            click.echo(text, file=stream)
        else:
            click.echo(text, err=to_stderr)


def reader_has_left() -> bool:
    """Whether standard output is a pipe that nobody reads any more.

    This also tells its broken pipe from that of a socket or a child process, which is a failure.
    """
    if not hasattr(select, "poll"):  # Windows
        return False
    watcher = select.poll()
    try:
        watcher.register(sys.stdout.fileno(), select.POLLOUT)
    except (OSError, ValueError):  # standard output has been replaced by something that is no file
        return False
    for _descriptor, events in watcher.poll(0):
        if events & (select.POLLERR | select.POLLHUP):
            return True
    return False


def discard(output: TextIO) -> None:
    """Send the rest to nowhere. Python flushes once more as it exits, and would fail again."""
    os.dup2(os.open(os.devnull, os.O_WRONLY), output.fileno())


def flush(output: TextIO) -> None:
    """Flush an output, or discard it if the reader has left."""
    try:
        output.flush()
    except BrokenPipeError:
        discard(output)

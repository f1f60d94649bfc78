"""Showing on standard error how far long work has come: as a bar, or as lines in a log."""

import sys
import time
from collections.abc import Iterable, Iterator, Sized
from contextlib import contextmanager
from typing import TYPE_CHECKING, TypeVar

from .session import counted, say_aside

if TYPE_CHECKING:
    from ..testing.trials import Progress

Item = TypeVar("Item")
# Work on this many shapes takes some seconds at least.
_MANY_ITEMS = 20
_SECONDS_BETWEEN_LOG_LINES = 10


def with_progress(items: Iterable[Item], description: str, noun: str = "shape") -> Iterator[Item]:
    """Yield the items, and show on standard error how far the work on them has come.

    A terminal gets a bar. A log gets a line before long work, and then one now and again.
    """
    total = len(items) if isinstance(items, Sized) else None
    if sys.stderr.isatty():
        return _with_bar(items, description, total)
    return _with_log_lines(items, description, noun, total)


def _with_bar(items: Iterable[Item], description: str, total: int | None) -> Iterator[Item]:
    from rich import progress
    from rich.console import Console

    bar = progress.Progress(
        progress.TextColumn(description),
        progress.BarColumn(),
        progress.MofNCompleteColumn(),
        progress.TimeElapsedColumn(),
        console=Console(stderr=True, soft_wrap=True),
        transient=True,
        redirect_stdout=sys.stdout.isatty(),
    )
    with bar:
        task = bar.add_task(description, total=total)
        for item in items:
            yield item
            bar.advance(task)


def _with_log_lines(
    items: Iterable[Item], description: str, noun: str, total: int | None
) -> Iterator[Item]:
    if total is None:
        say_aside(f"{description} {noun}s ...")
    elif total >= _MANY_ITEMS:
        say_aside(f"{description} {counted(total, noun)} ...")
    write = _log_writer(description, noun)
    for done, item in enumerate(items):
        if done:
            write(done, total)
        yield item


@contextmanager
def progress_bar(description: str) -> Iterator["Progress"]:
    """A function for work on graphs to report to: it moves a bar, or writes a line to a log."""
    if not sys.stderr.isatty():
        yield _log_writer(description)
        return
    from rich.console import Console
    from rich.markup import escape
    from rich.progress import Progress

    with Progress(console=Console(stderr=True), transient=True) as bar:
        small = bar.add_task(escape(description), total=None)
        large = bar.add_task("Large graphs", total=None, visible=False)

        def show(done: int, total: int | None) -> None:
            if total is None:
                bar.update(small, visible=False)
                bar.update(large, visible=True)
            else:
                bar.update(small, completed=done, total=total)

        yield show


def _log_writer(description: str, noun: str = "") -> "Progress":
    """Short work leaves nothing in the log."""
    last_line = time.monotonic()

    def write(done: int, total: int | None) -> None:
        nonlocal last_line
        if time.monotonic() - last_line >= _SECONDS_BETWEEN_LOG_LINES:
            last = done if total is None else total
            count = counted(last, noun) if noun else f"{last:,}"
            if total is not None:
                count = f"{done:,} of {count}"
            say_aside(f"{description}: {count} done")
            last_line = time.monotonic()

    return write

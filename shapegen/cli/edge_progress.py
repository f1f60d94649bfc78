"""The progress bar of a long build."""

import sys
from collections.abc import Iterator
from contextlib import contextmanager

from ..large.progress import Progress, no_progress


@contextmanager
def edge_progress(total_edges: int, is_wanted: bool = True) -> Iterator[Progress]:
    """A function to report written edges to. It moves a bar if standard error is a terminal."""
    if not is_wanted or not sys.stderr.isatty():
        yield no_progress
        return
    from rich import progress
    from rich.console import Console

    class EdgeRateColumn(progress.ProgressColumn):
        def render(self, task: progress.Task) -> str:
            millions = task.completed / 1e6
            rate = (task.speed or 0) / 1e6
            return f"{millions:,.0f} M edges, {rate:,.1f} M/s"

    bar = progress.Progress(
        progress.BarColumn(),
        progress.TaskProgressColumn(),
        EdgeRateColumn(),
        progress.TimeRemainingColumn(),
        "left",
        console=Console(stderr=True),
        transient=True,
        redirect_stdout=False,
    )
    with bar:
        task = bar.add_task("", total=total_edges)
        yield lambda edges: bar.advance(task, edges)

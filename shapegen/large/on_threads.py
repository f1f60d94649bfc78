"""Making parts on this machine's threads."""

import threading
from contextvars import copy_context

from ..parallel import for_each
from ..registry.chunking import ChunkedGraph
from .folder import Folder
from .parts import make_part
from .plan import Plan
from .progress import Progress


def make_parts(
    graph: ChunkedGraph, folder: Folder, plan: Plan, parts: range, progress: Progress
) -> None:
    """Make some parts. The first failure or interrupt stops them all, and is raised.

    Cancellation is cooperative: a part looks for a failure whenever it reports progress, and then
    removes its partial file. The calling thread only waits, so that it sees an interrupt at once
    and need not wait for whole parts.
    """
    failures: list[BaseException] = []
    finished = threading.Event()

    def report_or_stop(edges: int) -> None:
        if failures:
            raise failures[0]
        progress(edges)

    def make_one(part: int) -> None:
        try:
            make_part(graph, folder, plan, part, report_or_stop)
        except BaseException as error:
            # `for_each` would raise it only after all earlier parts, which should stop too.
            failures.append(error)
            raise

    def make_all() -> None:
        try:
            for_each(make_one, parts)
        except BaseException as error:
            failures.append(error)
        finished.set()

    context = copy_context()  # it holds the limit on threads
    threading.Thread(target=context.run, args=(make_all,)).start()
    try:
        finished.wait()
    except BaseException as interrupt:
        failures.insert(0, interrupt)
        finished.wait()
    if failures:
        raise failures[0]

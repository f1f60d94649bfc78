"""Timing a call so that other work on the machine does not count."""

import gc
import sys
import time
from collections import deque
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any

_SETTLING_SECONDS = 0.001


@contextmanager
def collector_held_off() -> Iterator[None]:
    """The cost of a garbage collection depends on all that is in memory, and comes by chance."""
    was_collecting = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_collecting:
            gc.enable()


def seconds_of_call(function: Callable[..., Any], *inputs: Any) -> float:
    """The processor time of a call, or its elapsed time if it slept, waited or used many cores."""
    with collector_held_off():
        waits_before = _count_waits()
        elapsed_start = time.perf_counter()
        processor_start = time.process_time()
        returned = function(*inputs)
        if isinstance(returned, Iterator):
            deque(returned, maxlen=0)
        processor = time.process_time() - processor_start
        elapsed = time.perf_counter() - elapsed_start
    if waits_before is None or _count_waits() != waits_before:
        return elapsed
    return min(processor, elapsed)


def _count_waits() -> int | None:
    """How often this thread has given up the processor of its own accord, where that is known."""
    if sys.platform != "linux":
        return None
    import resource

    return resource.getrusage(resource.RUSAGE_THREAD).ru_nvcsw


def children_seconds() -> float | None:
    """The processor time of all child processes that have ended, where that is known."""
    if sys.platform == "win32":
        return None
    import resource

    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


def process_seconds(pid: int) -> float | None:
    """The processor time so far of a process that is alive, where that is known."""
    if sys.platform != "linux":
        return None
    # Its count is brought up to date when it stops running, so it gets a moment to block.
    time.sleep(_SETTLING_SECONDS)
    clock = (~pid << 3) | 2  # as clock_getcpuclockid makes it, which Python lacks
    try:
        return time.clock_gettime(clock)
    except OSError:
        return None

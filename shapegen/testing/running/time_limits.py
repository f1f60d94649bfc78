"""Limits on the time of a call, by the alarm signal."""

import signal
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from types import FrameType

from .runner import out_of_time

# How often the limit is put off, when it ends during an import.
_IMPORT_DELAYS = 10


@contextmanager
def raising_limit(seconds: float | None) -> Iterator[None]:
    """Raise OutOfTime in the running Python code. Compiled code sees that only when it returns.

    There is no limit where the alarm cannot be had: off Unix, outside the main thread, or while
    something else has set it.
    """
    if seconds is None or not _is_alarm_free():
        yield
        return

    delays_left = _IMPORT_DELAYS

    def ring(_signal: int, frame: FrameType | None) -> None:
        nonlocal delays_left
        # An import that is cut short leaves its module broken for the rest of the process.
        if delays_left and _is_importing(frame):
            delays_left -= 1
            signal.setitimer(signal.ITIMER_REAL, max(seconds, 1))
            return
        raise out_of_time(seconds)

    earlier_handler = signal.signal(signal.SIGALRM, ring)
    signal.setitimer(signal.ITIMER_REAL, seconds)
    try:
        yield
    finally:
        signal.setitimer(signal.ITIMER_REAL, 0)
        signal.signal(signal.SIGALRM, earlier_handler)


@contextmanager
def killing_limit(seconds: float | None) -> Iterator[None]:
    """Have the system kill this process, which stops compiled code too. For a child process."""
    signal.signal(signal.SIGALRM, signal.SIG_DFL)
    signal.setitimer(signal.ITIMER_REAL, seconds or 0)
    try:
        yield
    finally:
        signal.setitimer(signal.ITIMER_REAL, 0)


def _is_importing(frame: FrameType | None) -> bool:
    """Whether the function under test is in an import. The test itself may run in one, too."""
    while frame is not None and frame.f_globals.get("__package__") != __package__:
        if frame.f_code.co_filename.startswith("<frozen importlib"):
            return True
        frame = frame.f_back
    return False


def _is_alarm_free() -> bool:
    if not hasattr(signal, "setitimer"):
        return False
    if threading.current_thread() is not threading.main_thread():
        return False
    seconds_left, _ = signal.getitimer(signal.ITIMER_REAL)
    return seconds_left == 0

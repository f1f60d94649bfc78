"""What the oracle needs from anything that it can call."""

from pathlib import Path
from typing import Any, NamedTuple

from ..cases import Case
from ..pool.specimens import Specimen


class OutOfTime(BaseException):
    """Not an Exception, so that the function under test cannot take it for an error of its own."""


class Crash(Exception):
    """The process was killed or ended in the middle of a call. That is never a fair refusal."""


class ErrorExit(Exception):
    """A program said that it failed. It is to a program what an exception is to a function."""


class Outcome(NamedTuple):
    """What came of one call.

    Attributes:
        answer: The settled answer, with the nodes by their own numbers.
        error: What went wrong, if there is no answer.
        is_refusal: Whether the error is one that `raises` allows.
        objection: Why the answer fails `holds`, if it does.
        seconds: The time of the call, without that of converting the graph.
        yielded_containers: Whether the answer was an iterator of lists or sets.
    """

    answer: Any = None
    error: BaseException | None = None
    is_refusal: bool = False
    objection: str | None = None
    seconds: float = 0
    yielded_containers: bool = False

    @property
    def is_fatal(self) -> bool:
        return isinstance(self.error, Crash | OutOfTime)


class Runner:
    """The base of the ways to call code under test."""

    # Whether a call is cheap enough to try several sets of arguments on each graph.
    is_cheap = True

    def run(self, case: Case, timeout: float | None) -> Outcome:
        raise NotImplementedError

    def setting_up(self, case: Case) -> list[str]:
        """The lines of a reproduction that come before the call."""
        return []

    def call_line(self, case: Case) -> str:
        """The line of a reproduction that makes the call."""
        raise NotImplementedError

    def cannot_take(self, specimen: Specimen) -> str | None:
        """Why this graph cannot be handed over, or None if it can."""
        return None

    def presentations(self, case: Case) -> list[str]:
        """The names of the other forms in which this case can be handed over."""
        return []

    def kept_files(self, case: Case) -> dict[Path, bytes]:
        """The files that the reproduction names."""
        return {}

    def calling_hints(self, error: BaseException) -> list[str]:
        """Advice for code that always raises this error, as it may have been called wrongly."""
        return []

    def close(self) -> None:
        """End any process that was kept for the next call."""


def out_of_time(seconds: float) -> OutOfTime:
    return OutOfTime(
        f"no answer in {seconds:g} s; if it is only slow, raise the timeout or lower the max order"
    )

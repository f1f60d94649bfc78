"""Calling a function in a child process, so that a crash or a hang in compiled code is a finding.

The child is forked, so it has the function as it is, with its closure and any patched modules. It
serves case after case, and is replaced when it dies.

Threads do not survive a fork. If a library had started a pool of them (OpenMP, Rayon), the child
can wait for them for ever. So the first call that times out while idle gets a second try in a
new interpreter, which receives the function by cloudpickle.
"""

import faulthandler
import os
import pickle
import signal
import sys
import time
import traceback
import warnings
from contextlib import suppress
from dataclasses import replace
from multiprocessing.connection import Connection, Pipe
from typing import Any, NamedTuple, NoReturn

from ...errors import ShapegenError, shorten
from ..cases import Case
from ..pool.specimens import Specimen
from .functions import FunctionRunner
from .processes import describe_ending
from .runner import Crash, Outcome, OutOfTime, Runner, out_of_time
from .time_limits import killing_limit

# The child's own alarm ends a call. This is for a function that has disabled that alarm.
_GRACE_SECONDS = 10
_GRACE_PER_NODE_OR_EDGE = 1e-4
_START_SECONDS = 60
# A child that used less than this share of its time limit was waiting, and not working.
_IDLE_SHARE = 0.5


class Unsendable:
    """Stands for an object of the child's that cannot be pickled."""

    def __init__(self, original: object) -> None:
        self.text = shorten(repr(original))

    def __repr__(self) -> str:
        return self.text

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Unsendable) and self.text == other.text

    def __hash__(self) -> int:
        return hash(self.text)


class ErrorInChild(Exception):
    """Stands for an exception of the child's that cannot be pickled."""


class _Reply(NamedTuple):
    outcome: Outcome
    busy_seconds: float


class _Ending(NamedTuple):
    """How a child ended: its exit status, or minus the signal; and the processor time it used."""

    status: int
    busy_seconds: float


class _Child:
    def __init__(self, pid: int, connection: Connection) -> None:
        self.pid = pid
        self.connection = connection
        self.calls = 0
        self.busy_seconds = 0.0  # its processor time, as of its last reply

    def end(self) -> _Ending:
        self.connection.close()
        with suppress(ProcessLookupError):
            os.kill(self.pid, signal.SIGKILL)  # no effect on the status of one that has died
        _, status, usage = os.wait4(self.pid, 0)
        return _Ending(os.waitstatus_to_exitcode(status), usage.ru_utime + usage.ru_stime)


class IsolatedRunner(Runner):
    """A FunctionRunner that runs in a child process."""

    def __init__(self, runner: FunctionRunner) -> None:
        if not hasattr(os, "fork"):
            raise ShapegenError("cannot-run", "`isolate` needs a system with fork, such as Linux")
        self._runner = replace(runner, time_limit=killing_limit)
        self._child: _Child | None = None
        self._needs_new_interpreter = False
        self._has_tried_new_interpreter = False
        self._was_idle = False

    def run(self, case: Case, timeout: float | None) -> Outcome:
        was_used = self._child is not None and self._child.calls > 0
        outcome = self._call(case, timeout)
        if isinstance(outcome.error, Crash) and was_used:
            # An earlier call may have corrupted the memory, so this one gets a fresh child.
            again = self._call(case, timeout)
            if again.is_fatal:
                return again
            reason = f"{outcome.error}, but only after earlier calls; one of them may be the cause"
            return Outcome(error=Crash(reason))
        is_stuck = isinstance(outcome.error, OutOfTime) and self._was_idle
        if is_stuck and not self._has_tried_new_interpreter:
            return self._try_new_interpreter(case, timeout) or outcome
        return outcome

    def calling_hints(self, error: BaseException) -> list[str]:
        return self._runner.calling_hints(error)

    def _try_new_interpreter(self, case: Case, timeout: float | None) -> Outcome | None:
        """None if that is no better. Otherwise new interpreters are used from here on."""
        self._has_tried_new_interpreter = True
        self._child = _spawned(self._runner)
        if self._child is None:
            return None
        outcome = self._call(case, timeout)
        self._needs_new_interpreter = not isinstance(outcome.error, OutOfTime)
        return outcome

    def _call(self, case: Case, timeout: float | None) -> Outcome:
        if self._child is None and self._needs_new_interpreter:
            self._child = _spawned(self._runner)
        if self._child is None:
            self._child = _forked(self._runner)
        child = self._child
        child.calls += 1
        patience = None
        if timeout is not None:
            extent = case.graph.order + case.graph.size
            patience = 2 * timeout + _GRACE_SECONDS + _GRACE_PER_NODE_OR_EDGE * extent
        has_overrun = False
        with suppress(EOFError, ConnectionError):
            child.connection.send((self._portable(case), timeout))
            has_overrun = not child.connection.poll(patience)
            if not has_overrun:
                reply = child.connection.recv()
                if isinstance(reply, BaseException):
                    raise reply
                outcome: Outcome = reply.outcome
                child.busy_seconds = reply.busy_seconds
                return outcome

        self._child = None
        ending = child.end()
        if timeout is not None and (has_overrun or ending.status == -signal.SIGALRM):
            self._was_idle = ending.busy_seconds - child.busy_seconds < _IDLE_SHARE * timeout
            return Outcome(error=out_of_time(timeout))
        return Outcome(error=Crash(describe_ending(ending.status)))

    def _portable(self, case: Case) -> Case:
        """The case without its manifest, and with each choice by its place in the user's list.

        A choice may be a lambda, which cannot be pickled.
        """
        values = []
        for argument, value in zip(self._runner.arguments, case.arguments, strict=True):
            places = [at for at, choice in enumerate(argument.choices) if choice is value]
            values.append(places[0] if argument.choices else value)
        return Case(Specimen(case.graph), tuple(values), presentation=case.presentation)

    def setting_up(self, case: Case) -> list[str]:
        return self._runner.setting_up(case)

    def call_line(self, case: Case) -> str:
        return self._runner.call_line(case)

    def presentations(self, case: Case) -> list[str]:
        return self._runner.presentations(case)

    def close(self) -> None:
        if self._child:
            self._child.end()
            self._child = None


def _forked(runner: FunctionRunner) -> _Child:
    ours, theirs = Pipe()
    sys.stdout.flush()
    sys.stderr.flush()
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", DeprecationWarning)  # about threads; see the top
        pid = os.fork()
    if pid == 0:
        ours.close()
        _serve(runner, theirs)
    theirs.close()
    return _Child(pid, ours)


def _spawned(runner: FunctionRunner) -> _Child | None:
    """A child in a new interpreter, or None if the function cannot be taken there."""
    import cloudpickle

    try:
        parcel = cloudpickle.dumps(runner)
    except Exception:
        return None
    ours, theirs = Pipe()
    os.set_inheritable(theirs.fileno(), True)
    command = [sys.executable, "-W", "ignore", "-m", __name__, str(theirs.fileno())]
    environment = os.environ | {"PYTHONPATH": os.pathsep.join(sys.path)}
    child = _Child(os.posix_spawn(sys.executable, command, environment), ours)
    theirs.close()
    with suppress(EOFError, ConnectionError):
        ours.send_bytes(parcel)
        if ours.poll(_START_SECONDS) and ours.recv() is True:
            return child
    child.end()
    return None


def _serve(runner: FunctionRunner, connection: Connection) -> NoReturn:
    """The child's loop. It must never return into its copy of the parent's stack."""
    try:
        import resource

        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
        faulthandler.disable()  # the parent reports a crash, once
        while True:
            case, timeout = connection.recv()
            try:
                outcome = runner.run(_with_choices(case, runner), timeout)
            except BaseException as error:  # our own error, or a request to stop
                connection.send(_sendable_error(error))
                continue
            sys.stdout.flush()
            connection.send(_Reply(_sendable_outcome(outcome), time.process_time()))
    finally:
        os._exit(1)


def _with_choices(case: Case, runner: FunctionRunner) -> Case:
    values = []
    for argument, value in zip(runner.arguments, case.arguments, strict=True):
        values.append(argument.choices[value] if argument.choices else value)
    return replace(case, arguments=tuple(values))


def _survives_pickling(value: Any) -> bool:
    try:
        pickle.loads(pickle.dumps(value))
    except Exception:
        return False
    return True


def _sendable_outcome(outcome: Outcome) -> Outcome:
    if outcome.error is not None:
        return outcome._replace(error=_sendable_error(outcome.error))
    return outcome._replace(answer=_sendable(outcome.answer))


def _sendable(value: Any) -> Any:
    if _survives_pickling(value):
        return value
    if isinstance(value, list):
        return [_sendable(item) for item in value]
    if isinstance(value, dict):
        return {_sendable(key): _sendable(entry) for key, entry in value.items()}
    return Unsendable(value)


def _sendable_error(error: BaseException) -> BaseException:
    """A traceback cannot be pickled, so its last frames go along as a note."""
    frames = "".join(traceback.format_tb(error.__traceback__, limit=-5))
    if not _survives_pickling(error):
        error = ErrorInChild(f"{type(error).__name__}: {error}")
    error.add_note(f"In the child process:\n{frames.rstrip()}")
    return error


def _serve_in_new_interpreter(descriptor: int) -> NoReturn:
    connection = Connection(descriptor)
    try:
        runner = pickle.loads(connection.recv_bytes())
    except Exception:
        os._exit(1)
    connection.send(True)
    _serve(runner, connection)


if __name__ == "__main__":
    # By the module's real name, so that the classes above are pickled under it.
    from . import isolation

    isolation._serve_in_new_interpreter(int(sys.argv[1]))

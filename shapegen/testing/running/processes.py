"""Starting and ending a user's program. No shell is involved."""

import os
import selectors
import signal
import subprocess
from collections.abc import Sequence
from contextlib import suppress
from typing import IO, Any

from ...errors import ShapegenError
from .runner import Crash, ErrorExit

Process = subprocess.Popen[bytes]

_OUTPUT_FOR_ANY_GRAPH = 16 << 20
_OUTPUT_PER_NODE_OR_EDGE = 64
_LAST_WORDS = 300
_COMPILED = (".c", ".cc", ".cpp", ".cxx", ".cs", ".go", ".hs", ".java", ".kt", ".rs")
_INTERPRETERS = {".py": "python3", ".js": "node", ".rb": "ruby", ".sh": "sh", ".jar": "java -jar"}


def start(command: Sequence[str], stdin: Any, stdout: Any, stderr: Any) -> Process:
    """In a session of its own, so that its children can be killed with it."""
    try:
        return subprocess.Popen(
            command, stdin=stdin, stdout=stdout, stderr=stderr, start_new_session=True
        )
    except OSError as error:
        message = f"cannot run {command[0]}: {error.strerror}{_how_to_run(command[0])}"
        raise ShapegenError("cannot-run", message) from None


def is_local_program(word: str) -> bool:
    """Whether a bare name, which is looked up on the PATH, is also a program in this folder."""
    return not os.path.dirname(word) and os.path.isfile(word) and os.access(word, os.X_OK)


def _how_to_run(word: str) -> str:
    """Advice for the usual mistakes. It begins with "; ", or is empty."""
    if is_local_program(word):
        return f"; to run the program in this folder, write ./{word}"
    if not os.path.isfile(word):
        if len(word.split()) > 1:
            return "; no shell reads the command, so write it without quotes, pipes or redirection"
        return ""
    suffix = os.path.splitext(word)[1]
    if suffix in _COMPILED:
        return "; compile it first, and name the compiled program"
    if suffix in _INTERPRETERS:
        return f"; name its interpreter too, as in `{_INTERPRETERS[suffix]} {word}`"
    if not os.access(word, os.X_OK):
        return "; make it executable with `chmod +x`, or name its interpreter first"
    return ""


def wait(process: Process, seconds: float) -> None:
    """Until it ends, or the time is up.

    Popen.wait sleeps for doubling intervals, which can double the time of a short run. Linux can
    wake us at the very end.
    """
    try:
        descriptor = os.pidfd_open(process.pid)
    except (AttributeError, OSError):
        with suppress(subprocess.TimeoutExpired):
            process.wait(seconds)
        return
    try:
        with selectors.PollSelector() as selector:
            selector.register(descriptor, selectors.EVENT_READ)
            selector.select(seconds)
    finally:
        os.close(descriptor)
    process.poll()


def kill(process: Process) -> None:
    with suppress(ProcessLookupError, PermissionError):
        if hasattr(os, "killpg"):
            os.killpg(process.pid, signal.SIGKILL)
        else:
            process.kill()
    process.wait()


def output_limit(order: int, size: int) -> int:
    """The bytes that a program may print about one graph."""
    return _OUTPUT_FOR_ANY_GRAPH + _OUTPUT_PER_NODE_OR_EDGE * (order + size)


def flood(limit: int) -> Crash:
    return Crash(f"it printed more than {limit >> 20} MiB")


def describe_ending(status: int) -> str:
    if status < 0:
        return f"it was killed ({signal.strsignal(-status)})"
    return f"it exited with {status}"


def failure(status: int, stderr: IO[bytes]) -> Crash | ErrorExit:
    """The error for a program that has ended badly, with the last that it wrote to `stderr`."""
    stderr.seek(max(0, os.fstat(stderr.fileno()).st_size - 10 * _LAST_WORDS))
    said = " ".join(stderr.read().decode(errors="replace").split())[-_LAST_WORDS:]
    message = describe_ending(status)
    if said:
        message += f": {said}"
    # A shell script reports that its command was killed as 128 plus the signal.
    was_killed = status < 0 or 128 < status < 128 + signal.NSIG
    return Crash(message) if was_killed else ErrorExit(message)

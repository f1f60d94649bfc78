"""Calling a program that stays alive: a line of JSON in for each case, and a line of JSON out."""

import json
import os
import selectors
import shlex
import subprocess
import tempfile
import time
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path
from typing import IO, Any

import numpy as np

from ...errors import shorten
from ...graph import Graph
from ..cases import Case
from ..given import Argument
from ..questions.declaration import AnswerForm
from . import processes
from .printed import from_json, parse_output
from .programs import as_json_value
from .runner import Crash, ErrorExit, Outcome, OutOfTime, Runner, out_of_time
from .stopwatch import collector_held_off, process_seconds

_PIPE_BYTES = 1 << 16
_POLL_SECONDS = 0.1
# How long a program that has closed its output gets to exit by itself.
_EXIT_SECONDS = 1


def _graph_as_json(graph: Graph) -> dict[str, Any]:
    return {
        "order": graph.order,
        "edges": graph.edges.tolist(),
        "directed": graph.directed,
        "weights": None if graph.weights is None else _weights_as_json(graph.weights),
    }


def _weights_as_json(weights: Any) -> list[Any]:
    """JSON has no NaN or infinity. Their names here are those that most languages can parse."""
    values: list[Any] = weights.tolist()
    for at in np.flatnonzero(~np.isfinite(weights)):
        values[at] = json.dumps(values[at])
    return values


class _Server:
    """One process of the program. Nothing here blocks, as the program may stop at any point."""

    def __init__(self, command: Sequence[str]) -> None:
        self.errors: IO[bytes] = tempfile.TemporaryFile()  # noqa: SIM115 (closed by `end`)
        self.process = processes.start(command, subprocess.PIPE, subprocess.PIPE, self.errors)
        assert self.process.stdin and self.process.stdout
        self.input = self.process.stdin.fileno()
        self.output = self.process.stdout.fileno()
        os.set_blocking(self.input, False)
        self.has_answered = False

    def exchange(self, line: bytes, timeout: float | None, limit: int) -> bytes:
        """Send a line, and give the line that comes back."""
        start = time.monotonic()
        errors_before = os.fstat(self.errors.fileno()).st_size
        unsent = memoryview(line)
        received = bytearray()
        with selectors.DefaultSelector() as selector:
            selector.register(self.output, selectors.EVENT_READ)
            selector.register(self.input, selectors.EVENT_WRITE)
            while unsent or not (received.endswith(b"\n") and received.strip()):
                ready = {key.fd for key, _ in selector.select(_POLL_SECONDS)}
                if self.input in ready:
                    unsent = self._send_some(unsent)
                    if not unsent:
                        selector.unregister(self.input)
                if self.output in ready:
                    data = os.read(self.output, _PIPE_BYTES)
                    if not data and received.strip():
                        break  # a last answer with no line end
                    if not data:
                        raise self._ending()
                    received += data
                elif not ready and self.process.poll() is not None:
                    raise self._ending()
                errors = os.fstat(self.errors.fileno()).st_size - errors_before
                if max(len(received), errors) > limit:
                    raise processes.flood(limit)
                if timeout is not None and time.monotonic() - start > timeout:
                    raise self._silence(timeout, received)
        self.has_answered = True
        return bytes(received)

    def _send_some(self, unsent: memoryview) -> memoryview:
        try:
            return unsent[os.write(self.input, unsent[:_PIPE_BYTES]) :]
        except BlockingIOError:
            return unsent
        except BrokenPipeError:
            return unsent[:0]  # its output or its exit status says why

    def _silence(self, timeout: float, received: bytearray) -> OutOfTime:
        if received.strip():
            return OutOfTime(f"no whole line in {timeout:g} s; does its answer end with a newline?")
        if received:
            return OutOfTime(f"only a blank line in {timeout:g} s; an empty answer is []")
        if self.has_answered:
            return out_of_time(timeout)
        return OutOfTime(f"no answer in {timeout:g} s; does it flush its output after each line?")

    def _ending(self) -> Crash | ErrorExit:
        with suppress(subprocess.TimeoutExpired):
            self.process.wait(_EXIT_SECONDS)
        if not self.process.returncode:
            return Crash("it ended without an answer; with --batch it answers line after line")
        return processes.failure(self.process.returncode, self.errors)

    def end(self) -> None:
        processes.kill(self.process)
        for file in (self.process.stdin, self.process.stdout, self.errors):
            if file:
                file.close()


@dataclass
class BatchRunner(Runner):
    """Keeps one process of the program, and starts another if that one fails.

    Attributes:
        command: The program and its arguments.
        arguments: What follows the graph.
        answer_form: How to read a line that is not JSON.
        kept: The file that a reproduction names.
    """

    command: Sequence[str]
    arguments: Sequence[Argument]
    answer_form: AnswerForm | None
    kept: Path
    _server: _Server | None = field(default=None, init=False)
    is_cheap = False

    def run(self, case: Case, timeout: float | None) -> Outcome:
        # A list for each edge would set off one garbage collection after another.
        with collector_held_off():
            line = self._line(case)
        limit = processes.output_limit(*case.specimen.extent)
        self._server = self._server or _Server(self.command)
        start = time.perf_counter()
        try:
            reply = self._server.exchange(line, timeout, limit)
        except (Crash, ErrorExit, OutOfTime) as error:
            self.close()
            return Outcome(error=error)
        seconds = time.perf_counter() - start
        text = reply.decode(errors="replace").strip()
        if "\n" in text:
            self.close()  # its answers would be out of step from here on
            message = f"it printed several lines for one graph: {shorten(repr(text), 100)}"
            return Outcome(error=Crash(message))
        try:
            answer = from_json(json.loads(text))
        except (ValueError, RecursionError):
            answer = parse_output(text, self.answer_form)
        if isinstance(answer, dict) and "error" in answer:
            return Outcome(error=ErrorExit(shorten(str(answer["error"]), 300)))
        return Outcome(answer, seconds=seconds)

    def processor_seconds(self) -> float | None:
        """What the present process has used so far, if there is one and that is known."""
        return process_seconds(self._server.process.pid) if self._server else None

    def _line(self, case: Case) -> bytes:
        values = []
        for argument, value in zip(self.arguments, case.arguments, strict=True):
            if isinstance(value, Graph):
                values.append(_graph_as_json(value))
            else:
                values.append(as_json_value(argument.role, value))
        return json.dumps(_graph_as_json(case.graph) | {"arguments": values}).encode() + b"\n"

    def kept_files(self, case: Case) -> dict[Path, bytes]:
        return {self.kept: self._line(case)}

    def call_line(self, case: Case) -> str:
        return f"{shlex.join(self.command)} < {shlex.quote(str(self.kept))}"

    def close(self) -> None:
        if self._server:
            self._server.end()
            self._server = None

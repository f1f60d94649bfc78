"""Calling a program once for each case, with the graph in a file."""

import json
import os
import re
import shlex
import tempfile
import time
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import IO, Any

from ...errors import ShapegenError
from ...formats.declarations import Format
from ...graph import Graph
from ..cases import Case
from ..given import Argument, Role, renumbered
from ..graph_files import cannot_hold, extension, file_bytes
from ..pool.specimens import Specimen
from ..questions.declaration import AnswerForm
from . import processes
from .mapping_back import mapped_back
from .printed import parse_output
from .runner import Crash, ErrorExit, Outcome, OutOfTime, Runner, out_of_time

_PLACEHOLDER = re.compile(r"\{(\w*)\}")
_POLL_SECONDS = 0.05


def as_json_value(role: Role, value: Any) -> Any:
    """An argument that is not a graph, in JSON's own types."""
    match role:
        case Role.NODES:
            return sorted(value)
        case Role.GROUPS:
            return [sorted(group) for group in value]
        case Role.BY_NODE:
            return [value[node] for node in sorted(value)]
        case Role.BY_EDGE:
            return [[u, v, entry] for (u, v), entry in value.items()]
    return value


def has_placeholder(command: Sequence[str], argument: Argument) -> bool:
    return any(f"{{{argument.name}}}" in word for word in command)


@dataclass
class ProgramRunner(Runner):
    """The graph is the file at `{}`, and standard input as well.

    Attributes:
        command: The program and its arguments, with placeholders.
        format: The format of the graph's file.
        arguments: What follows the graph. Each has a placeholder of its name.
        answer_form: How to read what the program prints.
        kept: The file that a reproduction names.
        first_node: The number of the first node, in the placeholders and in the answer.
    """

    command: Sequence[str]
    format: Format
    arguments: Sequence[Argument]
    answer_form: AnswerForm | None
    kept: Path
    first_node: int = 0
    is_cheap = False

    def __post_init__(self) -> None:
        for argument in self.arguments:
            if not has_placeholder(self.command, argument):
                placeholder = f"{{{argument.name}}}"
                message = f"put {placeholder} where {self.command[0]} takes the {argument.name}"
                raise ShapegenError("cannot-run", message)

    def cannot_take(self, specimen: Specimen) -> str | None:
        return cannot_hold(self.format, specimen.graph)

    def run(self, case: Case, timeout: float | None) -> Outcome:
        with tempfile.TemporaryDirectory() as folder:
            file = Path(folder, f"graph{extension(self.format)}")
            for path, data in self._files(case, file).items():
                path.write_bytes(data)
            limit = processes.output_limit(*case.specimen.extent)
            try:
                text, seconds = _run(self._filled(case, file), file, timeout, limit)
            except (Crash, ErrorExit, OutOfTime) as error:
                return Outcome(error=error)
        answer = parse_output(text, self.answer_form)
        if self.first_node:
            answer = mapped_back(answer, self._ids(case), self.answer_form)
        return Outcome(answer, seconds=seconds)

    def kept_files(self, case: Case) -> dict[Path, bytes]:
        return self._files(case, self.kept)

    def _files(self, case: Case, file: Path) -> dict[Path, bytes]:
        """The graph's file, and beside it that of a second graph."""
        files = {file: file_bytes(case.graph, self.format)}
        for argument, value in zip(self.arguments, case.arguments, strict=True):
            if isinstance(value, Graph):
                files[_beside(file, argument)] = file_bytes(value, self.format)
        return files

    def _ids(self, case: Case) -> range:
        return range(self.first_node, self.first_node + case.graph.order)

    def _filled(self, case: Case, file: Path) -> list[str]:
        texts = {"": str(file)}
        for argument, value in zip(self.arguments, case.arguments, strict=True):
            if isinstance(value, Graph):
                texts[argument.name] = str(_beside(file, argument))
            else:
                shown = renumbered(argument.role, value, self._ids(case))
                texts[argument.name] = json.dumps(as_json_value(argument.role, shown))
        # Released command lines may name a source where the question has none.
        texts.setdefault("source", str(case.specimen.source + self.first_node))

        def fill(placeholder: re.Match[str]) -> str:
            return texts.get(placeholder[1], placeholder[0])

        return [_PLACEHOLDER.sub(fill, word) for word in self.command]

    def call_line(self, case: Case) -> str:
        line = shlex.join(self._filled(case, self.kept))
        if any("{}" in word for word in self.command):
            return line
        return f"{line} < {shlex.quote(str(self.kept))}"


def _beside(file: Path, argument: Argument) -> Path:
    return file.with_stem(f"{file.stem}-{argument.name}")


def _run(command: list[str], file: Path, timeout: float | None, limit: int) -> tuple[str, float]:
    """What the program printed, and how long it took."""
    # Files and not pipes, as a child of the program could hold a pipe open for ever.
    with file.open("rb") as stdin, tempfile.TemporaryFile() as out, tempfile.TemporaryFile() as err:
        start = time.perf_counter()
        process = processes.start(command, stdin, out, err)
        try:
            _wait(process, (out, err), timeout, limit)
            seconds = time.perf_counter() - start
        finally:
            processes.kill(process)
        if process.returncode:
            raise processes.failure(process.returncode, err)
        out.seek(0)
        return out.read().decode(errors="replace"), seconds


def _wait(
    process: processes.Process, outputs: Sequence[IO[bytes]], timeout: float | None, limit: int
) -> None:
    start = time.monotonic()
    while True:
        processes.wait(process, _POLL_SECONDS)
        for output in outputs:
            if os.fstat(output.fileno()).st_size > limit:
                raise processes.flood(limit)
        if process.returncode is not None:
            return
        if timeout is not None and time.monotonic() - start > timeout:
            raise out_of_time(timeout)

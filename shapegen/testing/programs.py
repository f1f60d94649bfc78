"""Asking a program in any language, and reporting on it as JUnit XML."""

import json
import os
import re
import shlex
import signal
import subprocess
import tempfile
import time
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path
from typing import IO, Any
from xml.etree import ElementTree

from ..errors import ShapegenError, shorten
from ..formats.declarations import Format
from ..formats.graphml import NOT_XML
from ..formats.table import number
from .corpus import admitted, extension, file_bytes
from .findings import Mismatch
from .questions import Question
from .specimens import Specimen
from .trials import OutOfTime, Trial

_MAX_OUTPUT = 16 << 20
_WORDS = {"true": True, "false": False, "yes": True, "no": False, "none": None, "null": None}


class Crash(Exception):
    pass


def parse_output(text: str, form: str) -> Any:
    """JSON, or values apart by space or commas."""
    if text.lstrip().startswith(("[", "{")):
        with suppress(ValueError, RecursionError):
            found = json.loads(text)
            return (
                {number(key): value for key, value in found.items()}
                if isinstance(found, dict)
                else found
            )
    words = text.replace(",", " ").split()
    values = [
        int(word)
        if re.fullmatch(r"[0-9]{1,4000}", word)
        else word
        if number(word) is None
        else number(word)
        for word in words
    ]
    values = [
        _WORDS.get(value.lower(), value) if isinstance(value, str) else value for value in values
    ]
    if form == "value":
        return values[0] if len(values) == 1 else text.strip()
    return [values[at : at + 2] for at in range(0, len(values), 2)] if form == "pairs" else values


def _arguments(command: Sequence[str], file: Path, source: int) -> list[str]:
    return [
        re.sub(r"\{(source)?\}", lambda found: str(source if found[1] else file), part)
        for part in command
    ]


def _wait(
    process: "subprocess.Popen[bytes]", outputs: Sequence[IO[bytes]], timeout: float | None
) -> None:
    start = time.monotonic()
    while True:
        with suppress(subprocess.TimeoutExpired):
            process.wait(0.05)
        if any(os.fstat(output.fileno()).st_size > _MAX_OUTPUT for output in outputs):
            raise Crash(f"it printed more than {_MAX_OUTPUT >> 20} MiB")
        if process.returncode is not None:
            return
        if timeout is not None and time.monotonic() - start > timeout:
            raise OutOfTime(
                f"no answer in {timeout:g} s; if it is only slow, raise --timeout or bound `order`"
            )


def _run(arguments: list[str], given: Path, timeout: float | None) -> str:
    # Files and not pipes, as a child of the program could hold a pipe open for ever.
    with (
        given.open("rb") as stdin,
        tempfile.TemporaryFile() as out,
        tempfile.TemporaryFile() as err,
    ):
        try:
            process = subprocess.Popen(
                arguments, stdin=stdin, stdout=out, stderr=err, start_new_session=True
            )
        except OSError as error:
            raise ShapegenError(
                "cannot-run", f"cannot run {arguments[0]}: {error.strerror}"
            ) from None
        try:
            _wait(process, (out, err), timeout)
        finally:
            with suppress(ProcessLookupError, PermissionError):
                os.killpg(process.pid, signal.SIGKILL) if hasattr(os, "killpg") else process.kill()
            process.wait()
        out.seek(0)
        err.seek(0)
        if status := process.returncode:
            how = (
                f"it exited with {status}"
                if status > 0
                else f"it was killed ({signal.strsignal(-status)})"
            )
            said = " ".join(err.read().decode(errors="replace").split())[-300:]
            raise Crash(f"{how}: {said}" if said else how)
        return out.read().decode(errors="replace")


def program_trial(
    command: Sequence[str],
    question: Question,
    format: Format,
    where: str | None,
    timeout: float | None,
    scratch: Path,
    kept: Path,
) -> Trial:
    """The graph is the file at `{}`, and standard input as well. A finding's command line names the file `kept`."""
    if question.takes_source and not any("{source}" in part for part in command):
        raise ShapegenError(
            "cannot-run", f"for {question.name}, put {{source}} where the program takes the source"
        )
    file = scratch / f"graph{extension(format)}"

    def ask(specimen: Specimen) -> Any:
        file.write_bytes(file_bytes(specimen.graph, format))
        try:
            return parse_output(
                _run(_arguments(command, file, specimen.source), file, timeout), question.form
            )
        except (Crash, OutOfTime) as error:
            return error

    def reproduction(specimen: Specimen) -> list[str]:
        line = shlex.join(_arguments(command, kept, specimen.source))
        return [
            line if any("{}" in part for part in command) else f"{line} < {shlex.quote(str(kept))}"
        ]

    return Trial(question, where, admitted(where, format), ask, reproduction)


def junit_xml(measure: str, outcomes: Sequence[tuple[Specimen, Mismatch | None]]) -> bytes:
    def text(value: object) -> str:  # XML cannot hold control characters
        return NOT_XML.sub("\ufffd", str(value))

    counts = {
        "tests": str(len(outcomes)),
        "failures": str(sum(found is not None for _, found in outcomes)),
    }
    root = ElementTree.Element("testsuites", counts)
    suite = ElementTree.SubElement(
        root, "testsuite", counts, name=f"shapegen.{measure}", errors="0"
    )
    for specimen, found in outcomes:
        case = ElementTree.SubElement(
            suite, "testcase", classname=f"shapegen.{measure}", name=text(specimen.recipe)
        )
        if found:
            message = (
                f"expected {shorten(str(found.expected), 100)}, got {shorten(str(found.got), 100)}"
            )
            ElementTree.SubElement(case, "failure", message=text(message)).text = text(found)
    ElementTree.indent(root)
    return bytes(ElementTree.tostring(root, "utf-8", xml_declaration=True)) + b"\n"

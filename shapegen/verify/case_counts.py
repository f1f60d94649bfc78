"""On how many cases each invariant is checked, as the site shows it.

Verifying takes minutes, so the built-in shapes' counts are kept in a file. Each row has a digest
of its manifest, and stands only for as long as the manifest is unchanged.
"""

import hashlib
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import NamedTuple

from ..files import read_text, write_text
from ..manifest.model import NATIVE, Shape
from ..registry.names import builtin_files
from ..resources import GOLDENS
from .harness import verify_shape
from .report import Report

COUNTS_FILE = GOLDENS / "checked.txt"
_HEADER = (
    "# shape, digest of its manifest, and for each invariant the cases on which verify checks it\n"
)
_MAX_BYTES = 8 << 20
_DIGEST_DIGITS = 12


class CaseCounts(NamedTuple):
    # For each invariant, in the manifest's order.
    counts: list[int]
    # The headlines of what verify found wrong.
    problems: tuple[str, ...] = ()


class _Row(NamedTuple):
    name: str
    digest: str
    counts: list[int]


def counts_of(report: Report) -> list[int]:
    """For each invariant, the cases of the native stream that it was checked on."""
    return [report.checked[NATIVE, position] for position in range(len(report.shape.invariants))]


def stored_counts(shapes: Iterable[Shape]) -> dict[Shape, list[int]]:
    """The counts of those shapes whose rows are up to date."""
    stored = {(row.name, row.digest): row.counts for row in _read_rows()}
    found = {}
    for shape in shapes:
        if not shape.builtin:
            continue
        key = (shape.name, _digest(shape))
        if key in stored:
            found[shape] = stored[key]
    return found


def case_counts_of(shapes: list[Shape]) -> Iterator[CaseCounts]:
    """Each shape's counts in turn: from the file if they are there, or else by verifying it."""
    stored = stored_counts(shapes)
    for shape in shapes:
        if shape in stored:
            yield CaseCounts(stored[shape])
            continue
        report = verify_shape(shape)
        problems = [fault.message for fault in report.faults]
        problems += [failure.headline for failure in report.failures]
        yield CaseCounts(counts_of(report), tuple(problems))


def store(reports: Iterable[Report]) -> None:
    """Keep the counts of the shapes that passed. One that failed, or is gone, loses its row."""
    rows = {row.name: row for row in _read_rows()}
    for report in reports:
        name = report.shape.name
        if report.passed:
            rows[name] = _Row(name, _digest(report.shape), counts_of(report))
        else:
            rows.pop(name, None)
    lines = [_HEADER]
    for row in sorted(rows.values()):
        if row.name in builtin_files():
            lines.append(" ".join([row.name, row.digest, *map(str, row.counts)]) + "\n")
    write_text(COUNTS_FILE, "".join(lines))


def _digest(shape: Shape) -> str:
    text = read_text(Path(shape.real_path), _MAX_BYTES)
    return hashlib.sha256(text.encode()).hexdigest()[:_DIGEST_DIGITS]


def _read_rows() -> list[_Row]:
    """A line that is damaged is passed over, so its shape is verified again."""
    if not COUNTS_FILE.exists():
        return []
    rows = []
    for line in read_text(COUNTS_FILE, _MAX_BYTES).splitlines():
        words = line.split()
        if line.startswith("#") or len(words) < 2:
            continue
        name, digest, *counts = words
        if all(count.isdecimal() for count in counts):
            rows.append(_Row(name, digest, [int(count) for count in counts]))
    return rows

"""On how many cases each invariant is checked. Verifying takes minutes, so the built-in shapes' counts are kept."""

import hashlib
from collections.abc import Iterable
from pathlib import Path
from typing import NamedTuple

from ..files import read_text, write_text
from ..manifest.model import NATIVE, Shape
from ..registry.names import builtin_files
from ..resources import GOLDENS
from .harness import Report, verify_shape

COUNTS_FILE = GOLDENS / "checked.txt"
_HEADER = (
    "# shape, digest of its manifest, and for each invariant the cases on which verify checks it\n"
)
_MAX_BYTES = 8 << 20


class CaseCounts(NamedTuple):
    counts: list[int]
    # The headlines of what verify found wrong.
    problems: tuple[str, ...] = ()


def counts_of(report: Report) -> list[int]:
    return [report.checked[NATIVE, position] for position in range(len(report.shape.invariants))]


def _key(shape: Shape) -> str:
    text = read_text(Path(shape.real_path), _MAX_BYTES)
    return f"{shape.name} {hashlib.sha256(text.encode()).hexdigest()[:12]}"


def _rows() -> dict[str, list[int]]:
    lines = read_text(COUNTS_FILE, _MAX_BYTES).splitlines() if COUNTS_FILE.exists() else []
    rows = (line.split() for line in lines if not line.startswith("#"))
    return {
        " ".join(row[:2]): list(map(int, row[2:]))
        for row in rows
        if all(map(str.isdecimal, row[2:]))
    }


def stored_counts(shapes: Iterable[Shape]) -> dict[Shape, list[int]]:
    """Those that were kept for the manifests as they now stand."""
    rows = _rows()
    return {shape: rows[key] for shape in shapes if shape.builtin and (key := _key(shape)) in rows}


def tallies(shapes: list[Shape]) -> dict[Shape, CaseCounts]:
    found = {shape: CaseCounts(counts) for shape, counts in stored_counts(shapes).items()}
    for report in (verify_shape(shape) for shape in shapes if shape not in found):
        problems = (
            *(fault.message for fault in report.faults),
            *(failure.headline for failure in report.failures),
        )
        found[report.shape] = CaseCounts(counts_of(report), problems)
    return found


def store(reports: Iterable[Report]) -> None:
    """Keep the counts of those that passed. The row of a shape that is gone is dropped."""
    known = builtin_files()
    rows = {key.partition(" ")[0]: (key, counts) for key, counts in _rows().items()}
    for report in reports:
        rows.pop(report.shape.name, None)
        rows |= (
            {report.shape.name: (_key(report.shape), counts_of(report))} if report.passed else {}
        )
    lines = (
        " ".join([key, *map(str, counts)]) + "\n"
        for name, (key, counts) in sorted(rows.items())
        if name in known
    )
    write_text(COUNTS_FILE, _HEADER + "".join(lines))

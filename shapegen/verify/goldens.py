"""Goldens: the pinned output of each shape's examples, one text file a shape."""

import difflib
import hashlib
from collections.abc import Iterable
from itertools import islice
from pathlib import Path

import numpy as np

from ..errors import shorten
from ..files import read_text
from ..formats.golden_text import golden_text
from ..graph import Graph
from ..graph.arrays import Array
from ..manifest.model import Shape
from ..registry import build
from .cases import pinned

# A graph with more nodes plus edges than this is pinned by its digests alone.
MAX_WRITTEN_OUT = 120
_MAX_RECIPE = 400
# The text has a line for each isolated node.
_MAX_ORDER = 100_000_000
_MAX_BYTES = 64 << 20
_MAX_DIFFERENCE_LINES = 24


def golden_path(folder: Path, shape: Shape) -> Path:
    return folder / shape.family / f"{shape.short_name}.txt"


def render_golden(shape: Shape) -> str:
    calls = (knobs for stream in shape.streams for knobs in pinned(shape, stream))
    return "\n".join(_section(build(shape, **knobs)) for knobs in calls)


def _section(graph: Graph) -> str:
    kind = ("directed" if graph.directed else "undirected") + (
        ", multigraph" if graph.multigraph else ""
    )
    in_order = [graph.edges] if graph.weights is None else [graph.edges, graph.weights]
    text_digest = (
        _digest(golden_text(graph))
        if graph.order <= _MAX_ORDER
        else "none, as the nodes are too many"
    )
    header = [
        shorten(graph.recipe or "", _MAX_RECIPE),
        f"order {graph.order}, size {graph.size}, {kind}",
        f"sha256 of the text: {text_digest}",
        f"sha256 of the edge order: {_digest(map(_portable_bytes, in_order))}",
    ]
    for owner, table in (("node", graph.node_data), ("edge", graph.edge_data)):
        header += [
            f"sha256 of {owner} data {key}: {_digest([_portable_bytes(table[key])])}"
            for key in sorted(table)
        ]
    text = (
        b"".join(golden_text(graph)).decode() if graph.order + graph.size <= MAX_WRITTEN_OUT else ""
    )
    return "".join(f"# {line}\n" for line in header) + text


def _portable_bytes(array: Array) -> bytes:
    if array.dtype.kind in "biuf":
        return np.ascontiguousarray(array, "<f8" if array.dtype.kind == "f" else "<i8").tobytes()
    return "".join(f"{value}\n" for value in array.tolist()).encode(errors="surrogatepass")


def _digest(pieces: Iterable[bytes]) -> str:
    digest = hashlib.sha256()
    for piece in pieces:
        digest.update(piece)
    return digest.hexdigest()


def difference(path: Path, current: str) -> str | None:
    """How a stored golden departs from the current text, or None if it does not."""
    if not path.exists():
        return f"{path}: there is no golden yet"
    stored = read_text(path, _MAX_BYTES)
    if stored == current:
        return None
    old, new = _sections(stored), _sections(current)
    lines = [f"{path}: the output is not what was pinned"]
    for recipe in {**new, **old}:
        if recipe not in old or recipe not in new:
            lines.append(
                f"  {recipe}: {'not pinned yet' if recipe in new else 'pinned, but no longer an example'}"
            )
        elif old[recipe] != new[recipe]:
            changes = islice(
                difflib.unified_diff(old[recipe], new[recipe], n=0, lineterm=""), 2, None
            )
            shown = islice(
                (line for line in changes if not line.startswith("@@")), _MAX_DIFFERENCE_LINES
            )
            lines += [f"  {recipe}: (- pinned, + built)", *(f"    {line}" for line in shown)]
    return "\n".join(lines)


def _sections(text: str) -> dict[str, list[str]]:
    sections = (section.splitlines() for section in text.split("\n\n"))
    return {lines[0].removeprefix("# "): lines[1:] for lines in sections if lines}

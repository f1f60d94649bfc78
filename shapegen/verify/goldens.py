"""Goldens: the stored output of each shape's pinned cases, in one text file for each shape.

A file has an entry for each case, and a blank line between entries. An entry is a header of
comments, which hold the recipe and some digests, and then the graph's text if it is small.
"""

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
from ..models.common import caveats
from ..registry import build
from .cases import pinned

# A graph with more nodes plus edges than this is pinned by its digests alone.
MAX_WRITTEN_OUT = 120
_MAX_RECIPE = 400
# The text has a line for each isolated node, so a graph with more nodes has no digest of it.
_MAX_ORDER = 100_000_000
_MAX_BYTES = 64 << 20
_MAX_DIFFERENCE_LINES = 24


def golden_path(folder: Path, shape: Shape) -> Path:
    return folder / shape.family / f"{shape.short_name}.txt"


def render_golden(shape: Shape) -> str:
    """What the shape's golden would hold if it were written from the present code."""
    entries = []
    for stream in shape.streams:
        for knobs in pinned(shape, stream):
            with caveats.muted():
                entries.append(_entry(build(shape, **knobs)))
    return "\n".join(entries)


def _entry(graph: Graph) -> str:
    header = "".join(f"# {line}\n" for line in _header(graph))
    if graph.order + graph.size > MAX_WRITTEN_OUT:
        return header
    return header + b"".join(golden_text(graph)).decode()


def _header(graph: Graph) -> list[str]:
    kind = "directed" if graph.directed else "undirected"
    if graph.multigraph:
        kind += ", multigraph"
    text_digest = "none, as the nodes are too many"
    if graph.order <= _MAX_ORDER:
        text_digest = _digest(golden_text(graph))
    edge_arrays = [graph.edges]
    if graph.weights is not None:
        edge_arrays.append(graph.weights)

    lines = [
        shorten(graph.recipe or "", _MAX_RECIPE),
        f"order {graph.order}, size {graph.size}, {kind}",
        f"sha256 of the text: {text_digest}",
        f"sha256 of the edge order: {_digest(map(_portable_bytes, edge_arrays))}",
    ]
    for owner, columns in (("node", graph.node_data), ("edge", graph.edge_data)):
        for name in sorted(columns):
            digest = _digest([_portable_bytes(columns[name])])
            lines.append(f"sha256 of {owner} data {name}: {digest}")
    return lines


def _portable_bytes(array: Array) -> bytes:
    """Bytes that are the same on every machine: 8 little-endian ones for a number, or else text."""
    if array.dtype.kind == "f":
        return np.ascontiguousarray(array, "<f8").tobytes()
    if array.dtype.kind in "biu":
        return np.ascontiguousarray(array, "<i8").tobytes()
    return "".join(f"{value}\n" for value in array.tolist()).encode(errors="surrogatepass")


def _digest(contents: Iterable[bytes]) -> str:
    digest = hashlib.sha256()
    for data in contents:
        digest.update(data)
    return digest.hexdigest()


def difference(path: Path, current: str) -> str | None:
    """How a stored golden departs from the current text, or None if it does not."""
    if not path.exists():
        return f"{path}: there is no golden yet"
    stored = read_text(path, _MAX_BYTES)
    if stored == current:
        return None
    old = _entries_by_recipe(stored)
    new = _entries_by_recipe(current)
    lines = [f"{path}: the output differs from this golden"]
    for recipe in new | old:
        if recipe not in old:
            lines.append(f"  {recipe}: not pinned yet")
        elif recipe not in new:
            lines.append(f"  {recipe}: in the golden, but no longer an example")
        elif old[recipe] != new[recipe]:
            lines.append(f"  {recipe}: (- pinned, + built)")
            lines.extend(f"    {line}" for line in _changed_lines(old[recipe], new[recipe]))
    return "\n".join(lines)


def _changed_lines(old: list[str], new: list[str]) -> Iterable[str]:
    """The first lines of a unified diff, without its two file names and its hunks' headers."""
    diff = difflib.unified_diff(old, new, n=0, lineterm="")
    changes = (line for line in islice(diff, 2, None) if not line.startswith("@@"))
    return islice(changes, _MAX_DIFFERENCE_LINES)


def _entries_by_recipe(text: str) -> dict[str, list[str]]:
    entries = {}
    for entry in text.split("\n\n"):
        lines = entry.splitlines()
        if lines:
            entries[lines[0].removeprefix("# ")] = lines[1:]
    return entries

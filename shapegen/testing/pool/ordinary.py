"""The graphs that are small enough to keep: all but the large shapes.

They come in levels, one for each step of `effort`. A level depends on its number and the catalogue
alone, so each effort holds all the graphs of the efforts below it.
"""

import re
from collections.abc import Sequence
from functools import lru_cache
from pathlib import Path
from random import Random
from typing import NamedTuple

from ...graph import Graph
from ...manifest.model import Shape
from ...registry import names
from ...verify import cases
from . import harder
from .specimens import SWEPT_ORDER, Extent, Specimen, StoredSpecimen, specimen_of
from .stored import Row, stored_row
from .unnamed import tiny_graphs, unnamed_graphs, varied
from .variations import shuffled
from .weights import NON_FINITE_WEIGHERS, weighted

_SWEPT_SIZE = 400
# What each level adds.
_CASES_OF_A_SHAPE = 4
_VARIED_NAMED = 25

# The name of the stored row of the graphs that no shape builds.
NO_SHAPE = "unnamed"
_UNNAMED_MODULES = ("unnamed", "harder", "small_graphs", "variations", "weights")
_TOP_LEVEL_KEY = re.compile(rb"\n(?=[a-z_]+:)")
_KEYS_THAT_BUILD_NOTHING = (
    b"summary:",
    b"description:",
    b"aliases:",
    b"tags:",
    b"law:",
    b"invariants:",
    b"references:",
    b"related:",
    b"peers:",
    b"hurts:",
    b"drawing:",
    b"settings:",
)


class Catalogue(NamedTuple):
    """What is in the registry, told without reading a built-in manifest."""

    builtin_names: tuple[str, ...]
    registered: tuple[Shape, ...]


@lru_cache(maxsize=1024)
def swept_specimens(shape: Shape, count: int, max_order: int = SWEPT_ORDER) -> tuple[Specimen, ...]:
    """The defaults, the examples, the start of the sweep, and some of the rest; smallest first."""
    swept = cases.swept(shape)
    drawn = Random(shape.name).sample(swept, min(count, len(swept)))
    chosen = cases.distinct([*cases.pinned(shape), *swept[: count // 2], *drawn])
    most = Extent(max_order, _SWEPT_SIZE * max(1, max_order // SWEPT_ORDER) ** 2)
    specimens = []
    for knobs in chosen:
        specimen = specimen_of(shape, knobs, most)
        if specimen:
            specimens.append(specimen)
    return tuple(sorted(specimens, key=lambda specimen: specimen.extent))


def _rank(shape: Shape) -> tuple[int, ...]:
    """Of equal graphs the first is kept, so a plain shape's name comes before a random model's."""
    return int(shape.seeded), len(shape.knobs)


def source_of(name: str, keeping: bytes = b"") -> bytes:
    """The text that a stored row is made from, and the manifest's section `keeping` too."""
    if name == NO_SHAPE:
        files = [Path(__file__).with_name(f"{module}.py") for module in _UNNAMED_MODULES]
        return b"".join(file.read_bytes() for file in files)
    with open(names.builtin_files()[name], "rb") as manifest:
        sections = _TOP_LEVEL_KEY.split(manifest.read())
    left_out = tuple(key for key in _KEYS_THAT_BUILD_NOTHING if key != keeping)
    return b"\n".join(one for one in sections if not one.startswith(left_out))


def fresh_row(name: str) -> Row:
    """The first level's graphs of a built-in shape, or of NO_SHAPE, as they are to be stored."""
    if name == NO_SHAPE:
        return Row((), list(unnamed_graphs(level=1)))
    shape = names.shape(name)
    specimens = swept_specimens(shape, _CASES_OF_A_SHAPE)
    return Row(_rank(shape), [specimen.graph for specimen in specimens])


def _first_level(catalogue: Catalogue) -> tuple[list[Specimen], list[Graph]]:
    """The shapes' specimens and the other graphs. Only those that are not stored are made."""
    to_build = list(catalogue.registered)
    ranked: list[tuple[tuple[int, ...], str, Sequence[Specimen]]] = []
    for name in catalogue.builtin_names:
        row = stored_row(name, source_of(name))
        if row is None:
            to_build.append(names.shape(name))
        else:
            ranked.append((row.rank, name, [StoredSpecimen(graph) for graph in row.graphs]))
    for shape in to_build:
        ranked.append((_rank(shape), shape.name, swept_specimens(shape, _CASES_OF_A_SHAPE)))

    named: list[Specimen] = []
    for _, _, specimens in sorted(ranked, key=lambda entry: entry[:2]):
        named += specimens
    unnamed = stored_row(NO_SHAPE, source_of(NO_SHAPE)) or fresh_row(NO_SHAPE)
    return named, unnamed.graphs


def _later_level(level: int) -> tuple[list[Specimen], list[Graph]]:
    named = []
    for shape in sorted(names.shapes(), key=_rank):
        swept = list(cases.swept(shape))
        Random(shape.name).shuffle(swept)
        start = (level - 2) * _CASES_OF_A_SHAPE
        for knobs in swept[start : start + _CASES_OF_A_SHAPE]:
            specimen = specimen_of(shape, knobs, Extent(SWEPT_ORDER, _SWEPT_SIZE))
            if specimen:
                named.append(specimen)
    return named, list(unnamed_graphs(level))


def ordinary_specimens(effort: int) -> tuple[Specimen, ...]:
    """Each graph once, in the order of `precedence`."""
    with names.lock:
        catalogue = Catalogue(tuple(names.builtin_names()), tuple(names.registered()))
    return _specimens_of(catalogue, effort)


@lru_cache(maxsize=4)
def _specimens_of(catalogue: Catalogue, effort: int) -> tuple[Specimen, ...]:
    distinct: dict[object, Specimen] = {}
    for level in range(1, effort + 1):
        named, unnamed = _first_level(catalogue) if level == 1 else _later_level(level)
        middling = [specimen.graph for specimen in named if 7 <= specimen.graph.order <= 16]
        variants = varied(middling, Random(f"named {level}"), _VARIED_NAMED)
        for specimen in [*named, *map(Specimen, unnamed), *map(Specimen, variants)]:
            distinct.setdefault(identity(specimen.graph), specimen)
    return tuple(sorted(distinct.values(), key=precedence))


def precedence(specimen: Specimen) -> tuple[int, Extent]:
    """Smallest first, so that the first failure is near the least, but huge weights last.

    Code that fails only on 63-bit weights has then passed everything else.
    """
    graph = specimen.graph
    widths_passed = 0
    if graph.weights is not None and graph.weights.dtype.kind != "f":
        heaviest = max(graph.weights.tolist(), default=0)
        widths_passed = sum(heaviest >= 2**bits for bits in (24, 31, 53))
    return widths_passed, Extent(graph.order, graph.size)


@lru_cache(maxsize=1)
def non_finite_specimens() -> tuple[Specimen, ...]:
    """Graphs with NaN or infinite weights."""
    rng = Random(0)
    originals = [graph for graph in tiny_graphs() if graph.size and graph.order <= 5]
    originals += [harder.middling_graph(rng, order) for order in range(8, 32)]
    specimens = []
    for graph in originals:
        repeats = 4 if graph.order <= 3 and not graph.multigraph else 1
        for weigher in NON_FINITE_WEIGHERS * repeats:
            specimens.append(Specimen(weighted(shuffled(graph, rng), weigher, rng)))
    return tuple(specimens)


def identity(graph: Graph) -> object:
    """A key that is equal for graphs with the same edges and weights, whatever their data."""
    weights = None if graph.weights is None else graph.weights.tobytes()
    return graph.order, graph.directed, graph.multigraph, graph.edges.tobytes(), weights

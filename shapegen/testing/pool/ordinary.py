"""The graphs that are small enough to keep: all but the large shapes.

They come in levels, one for each step of `effort`. A level depends on its number and the catalogue
alone, so each effort holds all the graphs of the efforts below it.
"""

from collections.abc import Iterator
from functools import lru_cache
from random import Random

from ...graph import Graph
from ...manifest.model import Shape
from ...verify import cases
from . import harder, small_graphs
from .conditions import is_simple
from .specimens import SWEPT_ORDER, Extent, Specimen, specimen_of
from .variations import oriented, shuffled, union, with_loop_or_repeat, with_loops
from .weights import NON_FINITE_WEIGHERS, WEIGHERS, any_weigher, weighted

_SWEPT_SIZE = 400
# What each level adds.
_CASES_OF_A_SHAPE = 4
_VARIED_TINY = 70
_VARIED_NAMED = 25
_MIDDLING_WEIGHTED = 420
_MIDDLING_UNWEIGHTED = 60
_SMALL_WEIGHTED = 120
_UNEQUAL_WAYS = 30
_NEGATIVE_CYCLES_APART = 30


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


def _named(catalogue: tuple[Shape, ...], level: int) -> Iterator[Specimen]:
    # Of equal graphs the first is kept, so a plain shape's name is preferred to a random model's.
    for shape in sorted(catalogue, key=lambda shape: (shape.seeded, len(shape.knobs))):
        if level == 1:
            yield from swept_specimens(shape, _CASES_OF_A_SHAPE)
            continue
        swept = list(cases.swept(shape))
        Random(shape.name).shuffle(swept)
        start = (level - 2) * _CASES_OF_A_SHAPE
        for knobs in swept[start : start + _CASES_OF_A_SHAPE]:
            specimen = specimen_of(shape, knobs, Extent(SWEPT_ORDER, _SWEPT_SIZE))
            if specimen:
                yield specimen


@lru_cache(maxsize=1)
def tiny_graphs() -> tuple[Graph, ...]:
    """All graphs up to 6 nodes, digraphs up to 4, and multigraphs up to 3 nodes and 3 edges."""
    graphs = list(small_graphs.simple_graphs(0, 6))
    for order in range(5):
        graphs += small_graphs.simple_digraphs(order)
    for size in (1, 2, 3):
        graphs += small_graphs.multigraphs(3, size)
    return tuple(graphs)


def _tiny_weighted(rng: Random) -> Iterator[Graph]:
    """The smaller a graph is, the more kinds of weights it gets."""
    for graph in tiny_graphs():
        if graph.size == 0:
            yield small_graphs.literal(graph.order, [], graph.directed, weights=[])
            continue
        if is_simple(graph) and graph.order <= (3 if graph.directed else 4):
            weighers = list(WEIGHERS)
        elif graph.order <= 2:
            weighers = rng.sample(WEIGHERS, 4)
        elif graph.order <= 5:
            weighers = [any_weigher(rng)]
        else:
            continue
        for weigher in weighers:
            yield weighted(shuffled(graph, rng), weigher, rng)


def _varied(originals: list[Graph], rng: Random, count: int) -> Iterator[Graph]:
    undirected = [graph for graph in originals if graph.size and not graph.directed]
    directed = [graph for graph in originals if graph.size and graph.directed]
    if not undirected or not directed:
        return
    for _ in range(count):
        alike = rng.choice([undirected, undirected, directed])
        yield shuffled(rng.choice(alike), rng)
        yield shuffled(with_loop_or_repeat(rng.choice(alike), rng), rng)
        yield shuffled(with_loops(rng.choice(alike), rng), rng)
        yield shuffled(union(rng.choice(alike), rng.choice(alike)), rng)
        yield oriented(rng.choice(undirected), rng)
        yield weighted(shuffled(rng.choice(alike), rng), any_weigher(rng), rng)
        multidigraph = oriented(with_loop_or_repeat(rng.choice(undirected), rng), rng)
        yield weighted(multidigraph, any_weigher(rng), rng)


def _unnamed(named: list[Specimen], level: int) -> Iterator[Graph]:
    rng = Random(level)
    if level == 1:
        yield from tiny_graphs()
        for threshold in harder.THRESHOLDS:
            yield from harder.past_threshold(threshold, rng)
    if level == 2:
        yield from small_graphs.simple_graphs(7, 7)
        yield from small_graphs.multigraphs(3, 4)
    yield from _tiny_weighted(rng)
    yield from _varied(list(tiny_graphs()), rng, _VARIED_TINY)
    middling = [specimen.graph for specimen in named if 7 <= specimen.extent.order <= 16]
    yield from _varied(middling, rng, _VARIED_NAMED)
    for _ in range(_MIDDLING_WEIGHTED):
        yield weighted(harder.middling_graph(rng), any_weigher(rng), rng)
    for _ in range(_SMALL_WEIGHTED):
        yield weighted(harder.middling_graph(rng, rng.randint(5, 7)), any_weigher(rng), rng)
    for _ in range(_UNEQUAL_WAYS):
        yield harder.with_unequal_ways(rng)
    for _ in range(_MIDDLING_UNWEIGHTED):
        yield harder.middling_graph(rng)
    for _ in range(_NEGATIVE_CYCLES_APART):
        yield harder.with_negative_cycle_apart(rng)


@lru_cache(maxsize=4)
def ordinary_specimens(catalogue: tuple[Shape, ...], effort: int) -> tuple[Specimen, ...]:
    """Each graph once, in the order of `precedence`."""
    distinct: dict[object, Specimen] = {}
    for level in range(1, effort + 1):
        named = list(_named(catalogue, level))
        unnamed = [Specimen(graph) for graph in _unnamed(named, level)]
        for specimen in named + unnamed:
            distinct.setdefault(identity(specimen.graph), specimen)
    return tuple(sorted(distinct.values(), key=precedence))


def precedence(specimen: Specimen) -> tuple[int, Extent]:
    """Smallest first, so that the first failure is near the least, but huge weights last.

    Code that fails only on 63-bit weights has then passed everything else.
    """
    weights = specimen.graph.weights
    widths_passed = 0
    if weights is not None and weights.dtype.kind != "f":
        widths_passed = sum(bool((weights >= 2**bits).any()) for bits in (24, 31, 53))
    return widths_passed, specimen.extent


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

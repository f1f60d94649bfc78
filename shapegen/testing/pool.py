"""The graphs that a function is tried on. They depend on the catalogue and the effort alone."""

import random
from bisect import bisect_right
from collections.abc import Iterator, Mapping
from functools import lru_cache
from itertools import product
from typing import Any

from ..arguments import whole_number
from ..errors import KnobError, LimitError
from ..graph import Graph
from ..manifest.model import Shape
from ..registry import shapes
from ..registry.building import prepare
from ..verify import cases
from . import small_graphs as small
from .specimens import SWEPT_ORDER, Specimen

# Shapes with this tag are also built large, with all their whole-number knobs at one value.
STRESS_TAG = "stress"
_SWEPT_SIZE = 400


def specimen_of(
    shape: Shape, knobs: Mapping[str, Any], max_order: int, max_size: int
) -> Specimen | None:
    """None if the knobs are refused, or give too large a graph."""
    try:
        specimen = Specimen(call := prepare(shape, knobs))
        stated = (
            (specimen.stated(name), most)
            for name, most in (("order", max_order), ("size", max_size))
        )
        if any(answer and answer.value > most for answer, most in stated):
            return None
        if shape.streams[call.stream].may_refuse:
            specimen.graph  # noqa: B018 (only building shows whether it refuses)
        order, size = specimen.extent
    except (KnobError, LimitError):
        return None
    return specimen if order <= max_order and size <= max_size else None


@lru_cache(maxsize=1024)
def swept_specimens(shape: Shape, count: int, max_order: int = SWEPT_ORDER) -> tuple[Specimen, ...]:
    """The defaults, the examples, the first few of the sweep, and some of the rest; smallest first."""
    swept, rng = cases.swept(shape), random.Random(shape.name)
    chosen = [
        *cases.pinned(shape),
        *swept[: count // 2],
        *rng.sample(swept, min(count, len(swept))),
    ]
    max_size = _SWEPT_SIZE * max(1, max_order // SWEPT_ORDER) ** 2
    found = (specimen_of(shape, knobs, max_order, max_size) for knobs in cases.distinct(chosen))
    return tuple(sorted(filter(None, found), key=lambda specimen: specimen.extent))


@lru_cache(maxsize=64)
def large_specimens(shape: Shape, max_order: int) -> tuple[Specimen, ...]:
    sizes = [name for name, knob in shape.knobs.items() if knob.type == "int"]
    switches = [name for name, knob in shape.knobs.items() if knob.type == "bool"]
    least = max((shape.knobs[name].default for name in sizes), default=0)

    def at(value: int, settings: tuple[bool, ...]) -> Specimen | None:
        knobs = dict.fromkeys(sizes, value) | dict(zip(switches, settings, strict=True))
        return specimen_of(shape, knobs, max_order, 4 * max_order)

    def largest(settings: tuple[bool, ...]) -> Specimen | None:
        too_large = bisect_right(
            range(max_order + 1), False, lo=least, key=lambda value: not at(value, settings)
        )
        return at(too_large - 1, settings)

    return tuple(filter(None, map(largest, product((False, True), repeat=len(switches)))))


def _variations(seeds: list[Graph], rng: random.Random, count: int) -> Iterator[Graph]:
    by_direction = [
        [graph for graph in seeds if graph.directed == directed and graph.size]
        for directed in (0, 1)
    ]
    for _ in range(count):
        undirected, kind = by_direction[0], rng.choice([by_direction[0], *by_direction])
        yield small.shuffled(rng.choice(kind), rng)
        yield small.shuffled(small.with_loop_or_repeat(rng.choice(kind), rng), rng)
        yield small.shuffled(small.union(*rng.choices(kind, k=2)), rng)
        yield small.oriented(rng.choice(undirected), rng)
        yield small.weighted(small.shuffled(rng.choice(kind), rng), rng)
        yield small.weighted(
            small.oriented(small.with_loop_or_repeat(rng.choice(undirected), rng), rng), rng
        )


@lru_cache(maxsize=4)
def _ordinary(catalogue: tuple[Shape, ...], effort: int) -> tuple[Specimen, ...]:
    # Of equal graphs the first is kept, so a plain shape's name is preferred to a random model's.
    named = [
        specimen
        for shape in sorted(catalogue, key=lambda shape: (shape.seeded, len(shape.knobs)))
        for specimen in swept_specimens(shape, 4 * effort)
    ]
    every = [
        *small.simple_graphs(6 if effort == 1 else 7),
        *(graph for order in range(5) for graph in small.simple_digraphs(order)),
        *small.multigraphs(3, 3 if effort == 1 else 4),
    ]
    rng = random.Random(0)
    middling = [specimen.graph for specimen in named if 7 <= specimen.extent[0] <= 16]
    varied = [*_variations(every, rng, 70 * effort), *_variations(middling, rng, 25 * effort)]
    varied += (
        small.weighted(graph, rng)
        for graph in every
        if graph.size and graph.order + graph.directed * 2 <= 5
    )
    distinct: dict[object, Specimen] = {}
    for specimen in (*named, *map(Specimen, (*every, *varied))):
        distinct.setdefault(identity(specimen.graph), specimen)
    return tuple(distinct.values())


def identity(graph: Graph) -> object:
    weights = None if graph.weights is None else graph.weights.tobytes()
    return graph.order, graph.directed, graph.multigraph, graph.edges.tobytes(), weights


def accept_effort(effort: int) -> int:
    return whole_number("effort", effort, 1, 100)


def pool(effort: int, max_order: int) -> list[Specimen]:
    """Smallest first, so that the first failure is near the least."""
    catalogue = tuple(shapes())
    found = [
        specimen
        for specimen in _ordinary(catalogue, accept_effort(effort))
        if specimen.extent[0] <= max_order
    ]
    if max_order > SWEPT_ORDER:
        found += (
            item
            for shape in catalogue
            if STRESS_TAG in shape.tags
            for item in large_specimens(shape, max_order)
        )
    return sorted(found, key=lambda specimen: specimen.extent)

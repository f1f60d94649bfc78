"""The catalogue's stress and worst-case shapes, made large, with their closed forms."""

from bisect import bisect_right
from collections.abc import Iterable, Iterator
from functools import cache, lru_cache, partial
from itertools import product

from ...errors import ShapegenError
from ...graph import Graph
from ...manifest.model import NATIVE, FunctionBuild, Shape
from ...registry import build, names
from ...registry.calls import Call
from .specimens import Extent, Specimen, specimen_of

STRESS_TAG = "stress"
# The edges that a large graph may have for each node that it may have.
_EDGES_PER_NODE = 2
# Each weight fits 31 bits with room to spare, and the sum along a long path does not.
HEAVIEST = 1_000_000
# The bounds to fall back on, in turn, if `where` limits the weights.
LIGHTER = (100_000, 10_000, 1_000, 100, 9, 1)


def stress_shapes() -> list[Shape]:
    return names.tagged(STRESS_TAG)


def worst_case_shapes() -> list[Shape]:
    candidates = names.shapes_mentioning("hurts", "hurts")
    return [shape for shape in candidates if shape.hurts and STRESS_TAG not in shape.tags]


def switch_settings(shape: Shape) -> list[tuple[bool, ...]]:
    """Every way to set a shape's boolean knobs."""
    count = sum(knob.type == "bool" for knob in shape.knobs.values())
    return list(product((False, True), repeat=count))


@lru_cache(maxsize=4096)
def largest_call(shape: Shape, settings: tuple[bool, ...], max_order: int) -> Call | None:
    """The largest graph within `max_order` that has all its whole-number knobs at one value."""
    numbers = [name for name, knob in shape.knobs.items() if knob.type == "int"]
    switches = [name for name, knob in shape.knobs.items() if knob.type == "bool"]
    if not numbers:
        return None
    most = Extent(max_order, _EDGES_PER_NODE * max_order)

    def at(value: int) -> Specimen | None:
        knobs = dict.fromkeys(numbers, value) | dict(zip(switches, settings, strict=True))
        return specimen_of(shape, knobs, most)

    least = max(shape.knobs[name].default or 0 for name in numbers)
    values = range(least, max_order + 1)
    count_that_fit = bisect_right(values, False, key=lambda value: at(value) is None)
    if count_that_fit == 0:
        return None
    largest = at(values[count_that_fit - 1])
    return largest.call if largest else None


def large_calls(chosen: Iterable[Shape], max_order: int) -> Iterator[Call]:
    for shape in chosen:
        for settings in switch_settings(shape):
            call = largest_call(shape, settings, max_order)
            if call:
                yield call


def disguised(call: Call, add_weights: bool, heaviest: int = HEAVIEST) -> Specimen:
    """The call's graph with its nodes and edges shuffled, and if asked with weights."""
    if add_weights:
        return Specimen(call, partial(_weighted_and_shuffled, heaviest=heaviest))
    return Specimen(call, shuffled_graph)


# The catalogue's own shapes do the shuffling and weighting, so that the result has a short recipe.
def shuffled_graph(graph: Graph, seed: int = 0) -> Graph:
    """The node data `original` holds each node's old number."""
    return build(_shape_that_binds("derived:shuffle"), graph=graph, seed=seed)


def _weighted_and_shuffled(graph: Graph, heaviest: int) -> Graph:
    if graph.weights is None:
        graph = build(_shape_that_binds("derived:weighted"), graph=graph, high=heaviest)
    return shuffled_graph(graph)


@cache
def _shape_that_binds(function: str) -> Shape:
    for shape in names.shapes_mentioning("build", function):
        plan = shape.streams[NATIVE].build
        if shape.builtin and isinstance(plan, FunctionBuild) and plan.function == function:
            return shape
    raise ShapegenError("unknown-shape", f"the oracle needs the shape that binds {function}")

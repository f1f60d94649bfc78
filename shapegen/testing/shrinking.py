"""From a graph that fails to a smaller one that fails too."""

from collections.abc import Callable, Iterator
from itertools import islice
from typing import Any

import numpy as np

from ..graph.arrays import Array
from ..manifest.knobs import Knob
from ..verify import cases
from .pool import specimen_of
from .small_graphs import literal
from .specimens import Specimen

_MAX_TRIES = 600
# Above this order a knob is only halved. A stack overflow at its very threshold would not show again elsewhere.
_MAX_FINE_ORDER = 200


def shrink(specimen: Specimen, fails: Callable[[Specimen], bool]) -> list[Specimen]:
    """The smallest by knobs, and then the smallest by taking parts away. Either may be the one before."""
    stages = []
    for smaller in (_by_knobs, _by_parts):
        tries = iter(range(_MAX_TRIES))
        while found := next(
            (item for _, item in zip(tries, smaller(specimen), strict=False) if fails(item)), None
        ):
            specimen = found
        stages.append(specimen)
    return stages


def _by_knobs(specimen: Specimen) -> Iterator[Specimen]:
    if (call := specimen.call) is None:
        return

    def lower(knob: Knob, value: Any) -> Iterator[Any]:
        if specimen.extent[0] <= _MAX_FINE_ORDER:
            return cases.simpler(knob, value)
        return iter([value // 2] if knob.type == "int" else [])

    for name, knob in call.shape.knobs.items():
        for value in () if knob.type == "graph" else islice(lower(knob, call.values[name]), 40):
            found = specimen_of(call.shape, {**call.values, name: value}, *specimen.extent)
            if found and found.extent < specimen.extent:
                yield found


def _part(
    whole: Specimen, order: int, numbers: Array, rows: Any, has_weights: bool = True
) -> Specimen:
    """Some of the edges, with the nodes renumbered. The source stays the same node, or becomes the one before it."""
    graph = whole.graph
    weights = graph.weights[rows].tolist() if graph.weights is not None and has_weights else None
    part = Specimen(literal(order, numbers[graph.edges[rows]].tolist(), graph.directed, weights))
    part.source = max(int(numbers[whole.source]), 0) if order else 0
    return part


def _runs(count: int) -> Iterator[Array]:
    """Masks that leave out a half, then a quarter, and so on down to one."""
    length = (count + 1) // 2
    while length:
        yield from (np.arange(count) // length != run for run in range(-(-count // length)))
        length //= 2


def _by_parts(specimen: Specimen) -> Iterator[Specimen]:
    graph = specimen.graph
    if graph.order > _MAX_FINE_ORDER:
        return
    nodes, rows = np.arange(graph.order), np.arange(graph.size)
    for kept in _runs(graph.order):
        yield _part(specimen, int(kept.sum()), np.cumsum(kept) - 1, kept[graph.edges].all(axis=1))
    for kept in _runs(graph.size):
        yield _part(specimen, graph.order, nodes, kept)
    # Contracting an edge shortens a cycle or a path, which no removal can.
    for row, (low, high) in enumerate(np.sort(graph.edges).tolist()):
        if low != high:
            yield _part(
                specimen,
                graph.order - 1,
                np.where(nodes == high, low, nodes - (nodes > high)),
                rows != row,
            )
    if graph.weights is not None:
        yield _part(specimen, graph.order, nodes, rows, has_weights=False)

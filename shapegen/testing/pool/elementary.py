"""Graphs that every reader knows by name, such as a path or a cycle, for use as counterexamples.

Many shapes begin with a single node or a triangle. The pool keeps such a graph once, under the name
of any of them, and `bubble-sort(n=1)` would send a reader off to learn about Cayley graphs.
"""

from collections.abc import Iterator
from itertools import product
from typing import Any

from ...graph import Graph
from ...manifest.knobs import Knob
from ...registry import names
from .specimens import Extent, Specimen, specimen_of

ELEMENTARY_TAG = "elementary"


def elementary_like(graph: Graph) -> Iterator[Specimen]:
    """Those of the same kind, order and size. The shapes with the fewest knobs come first."""
    extent = Extent(graph.order, graph.size)
    for shape in sorted(names.tagged(ELEMENTARY_TAG), key=lambda shape: len(shape.knobs)):
        choices = [_values_to_try(knob, extent) for knob in shape.knobs.values()]
        for values in product(*choices):
            specimen = specimen_of(shape, dict(zip(shape.knobs, values, strict=True)), extent)
            if specimen and specimen.extent == extent and _kind(specimen.graph) == _kind(graph):
                yield specimen


def _values_to_try(knob: Knob, extent: Extent) -> list[Any]:
    if knob.type == "bool":
        return [knob.default, not knob.default]
    if knob.type == "int":
        return sorted(set(extent))
    return [knob.default]


def _kind(graph: Graph) -> tuple[bool, bool, bool]:
    return graph.directed, graph.multigraph, graph.weights is not None

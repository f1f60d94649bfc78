"""The examples of a shape that its page draws, each with its files to download."""

import io
import warnings
from collections.abc import Iterator
from typing import NamedTuple

from ..drawing import can_draw, picture
from ..errors import ShapegenWarning
from ..formats.api import write
from ..graph import Graph
from ..manifest.model import NATIVE, Shape
from ..registry.building import build_call, stated_count
from ..registry.calls import Call
from ..verify import cases
from .values import accepted_calls

_MAX_FIGURES = 4
# Beyond this an example is a blur, and is drawn only if the manifest asks for it, or has no smaller one.
_MAX_ORDER, _MAX_SIZE = 200, 900
DOWNLOADS = {"txt": "edge list", "graphml": "GraphML", "svg": "SVG"}


class Figure(NamedTuple):
    call: Call
    graph: Graph
    # Without an ending.
    path: str

    def files(self) -> dict[str, bytes]:
        found = {f"{self.path}.svg": picture(self.graph, self.call).encode()}
        for ending in DOWNLOADS.keys() - {"svg"}:
            with warnings.catch_warnings():
                warnings.simplefilter(
                    "ignore", ShapegenWarning
                )  # what the edge list drops is in the GraphML
                write(self.graph, stream := io.BytesIO(), format=ending)
            found[f"{self.path}.{ending}"] = stream.getvalue()
        return found


def figures(shape: Shape) -> list[Figure]:
    """The first is the picture of the gallery."""
    built = list(_drawable(shape))
    is_asked_for = shape.drawing.example is not None
    clear = [
        (call, graph)
        for at, (call, graph) in enumerate(built)
        if (is_asked_for and not at) or (graph.order <= _MAX_ORDER and graph.size <= _MAX_SIZE)
    ]
    chosen = clear[:_MAX_FIGURES] or built[:1]
    return [
        Figure(call, graph, f"examples/{shape.name}-{at + 1}")
        for at, (call, graph) in enumerate(chosen)
    ]


def _drawable(shape: Shape) -> Iterator[tuple[Call, Graph]]:
    first = [
        cases.complete(shape, example.knobs, NATIVE)
        for example in [shape.drawing.example]
        if example
    ]
    for call in accepted_calls(shape, [*first, *cases.pinned(shape)]):
        if can_draw(stated_count(call, "order") or 0, stated_count(call, "size") or 0):
            graph = build_call(call)
            if can_draw(graph.order, graph.size):
                yield call, graph

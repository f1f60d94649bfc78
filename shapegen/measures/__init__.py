"""From a graph to a number. A measure sees the graph alone, and knows nothing of how it was made.

The schema says what each measure means, and docs/measures.md gives the conventions.
"""

from collections.abc import Callable
from typing import Any

from ..arguments import whole_number
from ..errors import LimitError, ShapegenError, shorten, suggest
from ..graph import Graph
from . import (
    cliques,
    communities,
    connectivity,
    counts,
    distances,
    paths,
    routes,
    structure,
    symmetry,
)
from .view import OutOfSteps, View

DEFAULT_LIMIT = 20_000_000

MEASURES: dict[str, Callable[[View], Any]] = {
    function.__name__: function
    for module in (
        counts,
        connectivity,
        distances,
        routes,
        structure,
        cliques,
        paths,
        symmetry,
        communities,
    )
    for function in module.MEASURES
}


def measure(graph: Graph, name: str, limit: int | None = None) -> Any:
    if not isinstance(graph, Graph):
        raise ShapegenError(
            "bad-graph", f"measure takes a shapegen.Graph first, not {type(graph).__name__}"
        )
    return measure_view(
        View(graph), name, DEFAULT_LIMIT if limit is None else whole_number("limit", limit, least=0)
    )


def measure_view(view: View, name: str, limit: int) -> Any:
    """`measure`, on a view that several measures can share."""
    if not isinstance(name, str) or name not in MEASURES:
        raise ShapegenError(
            "unknown-measure",
            f"unknown measure '{shorten(str(name), 60)}'{suggest(str(name), MEASURES)}",
        )
    view.steps_left = limit
    try:
        return MEASURES[name](view)
    except OutOfSteps:
        graph = f"a graph of {view.order:,} nodes and {view.size:,} edges"
        raise LimitError(
            "work-limit", f"{name} of {graph} takes more than the limit of {limit:,} steps"
        ) from None

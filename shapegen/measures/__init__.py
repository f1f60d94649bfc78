"""From a graph to a number. A measure sees the graph alone, and knows nothing of how it was made.

Each measure is declared above its function; docs/measures.md gives the conventions.
SciPy and networkx are imported inside functions, so that reading the declarations is quick.
"""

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
from .declaration import Cost, Form, Measure, Tally, declared_in
from .view import OutOfSteps, View

__all__ = [
    "DEFAULT_LIMIT",
    "MEASURES",
    "Cost",
    "Form",
    "Measure",
    "Tally",
    "measure",
    "measure_view",
]

DEFAULT_LIMIT = 20_000_000

# The schema, the docs and the site list the measures in this order.
MEASURES: dict[str, Measure] = declared_in(
    counts, connectivity, distances, routes, structure, cliques, paths, symmetry, communities
)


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
        return MEASURES[name].function(view)
    except OutOfSteps:
        graph = f"a graph of {view.order:,} nodes and {view.size:,} edges"
        raise LimitError(
            "work-limit", f"{name} of {graph} takes more than the limit of {limit:,} steps"
        ) from None

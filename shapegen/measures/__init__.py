"""From a graph to a number. A measure sees the graph alone, and knows nothing of how it was made.

Each measure is declared above its function. The manual's page "Measures" has the conventions.
SciPy and networkx are imported inside functions, so that reading the declarations is quick.
"""

from typing import Any

from ..arguments import whole_number
from ..errors import LimitError, ShapegenError, shorten
from ..graph import Graph
from ..graph.other_types import require_graph
from ..hints import hint
from . import (
    by_node,
    classes,
    cliques,
    colouring,
    communities,
    connectivity,
    counting,
    counts,
    covers,
    cuts,
    cycles,
    distances,
    feedback,
    paths,
    routes,
    spectra,
    structure,
    symmetry,
    treewidth,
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
    "View",
    "measure",
    "measure_view",
]

DEFAULT_LIMIT = 20_000_000

# The schema, the docs and the site list the measures in this order.
MEASURES: dict[str, Measure] = declared_in(
    counts,
    connectivity,
    distances,
    routes,
    by_node,
    spectra,
    structure,
    classes,
    cliques,
    covers,
    colouring,
    counting,
    paths,
    cycles,
    feedback,
    cuts,
    treewidth,
    symmetry,
    communities,
)


def measure(graph: Graph, name: str, limit: int | None = None) -> Any:
    """Compute a property of a graph from its edges.

    Args:
        graph: The graph to measure.
        name: A key of `MEASURES`. `shapegen list --measures` lists them.
        limit: The most steps to take, each about a microsecond. By default `DEFAULT_LIMIT`.

    Returns:
        A plain Python number, truth value or list, or None where the measure has no meaning.

    Raises:
        ShapegenError: `bad-graph` if `graph` is not a `Graph`, `unknown-measure` if there is no
            such measure, `knob-wrong-type` if `limit` is not a whole number, or
            `knob-out-of-range` if it is negative.
        LimitError: `work-limit` if the measure needs more than `limit` steps.

    Example:
        >>> import shapegen as sg
        >>> sg.measure(sg.build("petersen"), "girth")
        5
    """
    require_graph("measure", graph)
    steps = DEFAULT_LIMIT if limit is None else whole_number("limit", limit, least=0)
    return measure_view(View(graph), name, steps)


def measure_view(view: View, name: str, limit: int) -> Any:
    """Like `measure`, but on a view, so that several measures can share what it has computed.

    Args:
        view: The view of the graph. Its steps are set afresh.
        name: A key of `MEASURES`.
        limit: The most steps to take.

    Returns:
        The value of the measure.

    Raises:
        ShapegenError: `unknown-measure` if there is no such measure.
        LimitError: `work-limit` if the measure needs more than `limit` steps.

    Example:
        >>> import shapegen as sg
        >>> from shapegen.measures import View, measure_view
        >>> view = View(sg.build("petersen"))
        >>> [measure_view(view, name, 10_000) for name in ("diameter", "radius")]
        [2, 2]
    """
    if not isinstance(name, str) or name not in MEASURES:
        message = f"unknown measure '{shorten(str(name), 60)}'{hint(str(name), 'measure')}"
        raise ShapegenError("unknown-measure", message)
    view.steps_left = limit
    try:
        return MEASURES[name].function(view)
    except OutOfSteps:
        graph = f"a graph of {view.order:,} nodes and {view.size:,} edges"
        raise LimitError(
            "work-limit", f"{name} of {graph} takes more than the limit of {limit:,} steps"
        ) from None
    except MemoryError:
        graph = f"a graph of {view.order:,} nodes and {view.size:,} edges"
        raise LimitError("out-of-memory", f"the memory ran out in {name} of {graph}") from None

"""Graphs that come with their answers.

`build` makes a graph of a shape in the catalogue, `facts` says what is true of it without building
it, and `measure` computes a value from a graph's edges. `shapegen.testing` uses these to test your
graph code.

Example:
    >>> import shapegen as sg
    >>> cube = sg.build("hypercube", d=3)
    >>> cube.order, cube.size
    (8, 12)
    >>> sg.measure(cube, "diameter") == sg.facts("hypercube", d=3)["diameter"]
    True
"""

from functools import cache as _cache
from typing import TYPE_CHECKING, Any

from . import hints as _hints
from . import name_types as _names
from .errors import (
    KnobError,
    LimitError,
    ManifestError,
    ShapegenError,
    ShapegenWarning,
    ShardFullError,
)
from .graph import Graph
from .graph import notebook as _notebook
from .manifest import Knob, Shape
from .manifest import display as _display
from .registry import build, facts, load_catalogue, load_shape, register, shape, shapes, unregister

if TYPE_CHECKING:
    from collections.abc import Callable

    from . import adversarial, blockmodel, datasets, testing
    from .authoring.identifying import identify
    from .formats.api import read, read_all, write
    from .graph.libraries import (
        from_igraph,
        from_networkit,
        from_networkx,
        from_rustworkx,
        from_scipy,
    )
    from .graph.mutable.adjlist import AdjList
    from .graph.mutable.property_graph import PropertyGraph
    from .large.run import write_parts
    from .registry.chunking import chunks
    from .testing.search import find

__version__ = "0.1.0"
__all__ = [
    "AdjList",
    "Graph",
    "Knob",
    "KnobError",
    "LimitError",
    "ManifestError",
    "PropertyGraph",
    "Shape",
    "ShapegenError",
    "ShapegenWarning",
    "ShardFullError",
    "adversarial",
    "blockmodel",
    "build",
    "chunks",
    "datasets",
    "facts",
    "find",
    "from_igraph",
    "from_networkit",
    "from_networkx",
    "from_rustworkx",
    "from_scipy",
    "identify",
    "load_catalogue",
    "load_shape",
    "measure",
    "read",
    "read_all",
    "register",
    "shape",
    "shapes",
    "testing",
    "unregister",
    "write",
    "write_parts",
]


def __getattr__(name: str) -> Any:
    """Import a name on its first use, so that a first build waits only for what it needs."""
    match name:
        case "read" | "read_all" | "write":
            from .formats import api

            return getattr(api, name)
        case "from_igraph" | "from_networkit" | "from_networkx" | "from_rustworkx" | "from_scipy":
            from .graph import libraries

            return getattr(libraries, name)
        case "AdjList":
            from .graph.mutable.adjlist import AdjList

            return AdjList
        case "PropertyGraph":
            from .graph.mutable.property_graph import PropertyGraph

            return PropertyGraph
        case "chunks":
            from .registry.chunking import chunks

            return chunks
        case "write_parts":
            from .large.run import write_parts

            return write_parts
        case "identify":
            from .authoring.identifying import identify

            return identify
        case "find":
            from .testing.search import find

            return find
        # `from . import x` would ask this function for x again.
        case "adversarial":
            import shapegen.adversarial

            return shapegen.adversarial
        case "blockmodel":
            import shapegen.blockmodel

            return shapegen.blockmodel
        case "datasets":
            import shapegen.datasets

            return shapegen.datasets
        case "testing":
            import shapegen.testing

            return shapegen.testing
    message = f"module {__name__!r} has no attribute {name!r}"
    if name in ("check", "survey", "validate", "growth", "Mismatch"):
        message += f"; write `from shapegen.testing import {name}`"
    raise AttributeError(message)


def __dir__() -> list[str]:
    return [*__all__, "__version__"]


def measure(graph: Graph, name: _names.MeasureName, *, limit: int | None = None) -> Any:
    """Compute a property of a graph from its edges.

    Args:
        graph: The graph to measure.
        name: The measure, such as `diameter` or `planar`. `shapegen list --measures` lists them.
        limit: The maximum number of steps for a costly measure. The default is 20,000,000. A step
            takes about a microsecond.

    Returns:
        The value, whose type depends on the measure: a number, a bool or a list. It is None where
        the measure has no meaning for this graph.

    Raises:
        ShapegenError: `unknown-measure`, or `bad-graph` if `graph` is not a Graph.
        KnobError: `knob-wrong-type` or `knob-out-of-range`, for a bad limit.
        LimitError: `work-limit`, if the measure would take more than `limit` steps.

    Example:
        >>> import shapegen as sg
        >>> petersen = sg.build("petersen")
        >>> sg.measure(petersen, "girth")
        5
        >>> sg.measure(petersen, "planar")
        False
    """
    return _measure_function()(graph, name, limit)


@_cache
def _measure_function() -> "Callable[[Graph, str, int | None], Any]":
    """Imported late, to keep start-up short, and once, as an import outlasts a cheap measure."""
    from .measures import measure as compute

    return compute


def _paint(graph: Graph) -> str | None:
    """The SVG picture that a notebook shows, or None for a graph that is too large to draw."""
    from .drawing import can_draw, picture  # imported late, as it brings in SciPy

    if not can_draw(graph.order, graph.size):
        return None
    return picture(graph)


def _list_entries(kind: str) -> list[_hints.Entry]:
    from .hint_entries import entries_of  # imported late, as only an unknown name needs it

    return entries_of(kind)


def _render(shape: Shape, medium: _display.Medium) -> str:
    from . import shape_help  # imported late, as a build has no need of it

    return shape_help.as_html(shape) if medium == "html" else shape_help.as_text(shape)


_notebook.set_painter(_paint)
_display.set_renderer(_render)
_hints.set_lister(_list_entries)

"""Graphs that come with their answers."""

import importlib
from typing import Any

from .errors import KnobError, LimitError, ManifestError, ShapegenError
from .graph import Graph
from .manifest import Knob, Shape
from .registry import build, facts, load_catalogue, load_shape, register, shape, shapes, unregister

__version__ = "0.1.0"
_LAZY_MODULES = ("blockmodel",)
__all__ = [
    "Graph",
    "Knob",
    "KnobError",
    "LimitError",
    "ManifestError",
    "Shape",
    "ShapegenError",
    "build",
    "facts",
    "load_catalogue",
    "load_shape",
    "measure",
    "register",
    "shape",
    "shapes",
    "unregister",
]


def __getattr__(name: str) -> Any:
    if name in _LAZY_MODULES:
        return importlib.import_module(f"{__name__}.{name}")
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")


def measure(graph: Graph, name: str, *, limit: int | None = None) -> Any:
    """A property of a graph, computed from its edges. It is None where it has no meaning.

    A costly measure raises LimitError (`work-limit`) rather than take more than `limit` steps, which is
    20,000,000 unless given. A step takes about a microsecond.
    """
    from .measures import measure as compute  # only now, as it brings in SciPy and networkx

    return compute(graph, name, limit)

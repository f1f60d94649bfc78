"""The picture that a notebook shows of a Graph.

Drawing needs the registry, for the positions that a manifest gives, and the registry needs Graph.
So this package only keeps a place for the function that draws, and `shapegen/__init__.py` fills it.
"""

from collections.abc import Callable
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from .core import Graph

# From a Graph to SVG text, or to None if the graph is too large to draw.
Painter = Callable[["Graph"], str | None]

_painter: Painter | None = None


def set_painter(painter: Painter) -> None:
    global _painter
    _painter = painter


def picture_of(graph: "Graph") -> str | None:
    if _painter is None:
        return None
    return _painter(graph)

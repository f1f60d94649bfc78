"""Where each node of a graph goes, and its colour: by its manifest, by its data, or else by a layout."""

from typing import NamedTuple

import numpy as np

from ..errors import LimitError, ShapegenError
from ..graph import Graph
from ..graph.arrays import Array
from ..graph.core import StatedRecipe
from ..registry.building import prepare
from ..registry.calls import Call
from ..registry.positions import MAX_DRAWN_NODES, Stated, stated_drawing
from .geometry import extent, nearest_gaps
from .layouts import lay_out

_MAX_EDGES = 10_000


class Placement(NamedTuple):
    points: Array
    groups: Array | None
    # Whether the points are the graph's own coordinates, between which edges should stay straight.
    is_spatial: bool = False


def can_draw(order: int, size: int) -> bool:
    return order <= MAX_DRAWN_NODES and size <= _MAX_EDGES


def require_drawable(order: int, size: int) -> None:
    if not can_draw(order, size):
        excess = f"{order:,} nodes" if order > MAX_DRAWN_NODES else f"{size:,} edges"
        limit = f"a picture holds up to {MAX_DRAWN_NODES:,} nodes and {_MAX_EDGES:,} edges"
        raise LimitError(
            "too-large-to-draw",
            f"{limit}, and this graph has {excess}; Graphviz can draw a .dot file",
        )


def place(graph: Graph, call: Call | None) -> Placement:
    call = call or _call_of(graph)
    stated = stated_drawing(call, range(graph.order)) if call else Stated()
    groups = _groups(graph) if stated.groups is None else np.array(stated.groups)
    if stated.points:
        points = np.array([complex(x, -y) for x, y in stated.points])
        if nearest_gaps(points).min() > 1e-6 * extent(points):
            return Placement(points, groups)
    x, y = (graph.node_data.get(axis, np.array([None])) for axis in "xy")
    if not stated.layout and all(
        axis.dtype.kind in "iuf" and (abs(axis) < 1e300).all() for axis in (x, y)
    ):
        return Placement(x - 1j * y, groups, is_spatial=True)
    # A manifest's own groups only colour, unless its layout asks for them.
    is_grouped = stated.groups is None or stated.layout is not None
    return Placement(lay_out(graph, stated.layout, groups if is_grouped else None), groups)


def _call_of(graph: Graph) -> Call | None:
    if graph.recipe is None or isinstance(graph.recipe, StatedRecipe):
        return None
    try:
        return prepare(graph.recipe, {})
    except ShapegenError:  # its shape is not registered
        return None


def _groups(graph: Graph) -> Array | None:
    column = graph.node_data.get("community_id", graph.node_data.get("block_id"))
    return column if column is not None and column.dtype.kind in "iu" else None

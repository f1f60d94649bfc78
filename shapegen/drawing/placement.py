"""Where each node goes, and its colour: by the manifest, by the node data, or else by a layout."""

from typing import NamedTuple

import numpy as np

from ..errors import LimitError, ShapegenError
from ..graph import Graph
from ..graph.arrays import Array
from ..graph.core import StatedRecipe
from ..registry.building import prepare
from ..registry.calls import Call
from ..registry.positions import MAX_DRAWN_NODES, StatedDrawing, stated_drawing
from .geometry import extent, nearest_gaps
from .layouts import lay_out

_MAX_EDGES = 10_000
# The difference of larger coordinates could overflow.
_MAX_COORDINATE = 1e300


class Placement(NamedTuple):
    points: Array
    # The nodes of a group share a colour.
    groups: Array | None
    # Whether the points are the graph's own coordinates, between which edges should stay straight.
    is_spatial: bool = False


def can_draw(order: int, size: int) -> bool:
    """Tell whether a graph is small enough for a picture.

    Args:
        order: Its number of nodes.
        size: Its number of edges.

    Returns:
        True for up to 1,000 nodes and 10,000 edges.

    Example:
        >>> import shapegen as sg
        >>> from shapegen.drawing import can_draw
        >>> can_draw(1000, 999), can_draw(1001, 1000)
        (True, False)
    """
    return order <= MAX_DRAWN_NODES and size <= _MAX_EDGES


def require_drawable(order: int, size: int) -> None:
    """Refuse a graph that is too large for a picture.

    Args:
        order: Its number of nodes.
        size: Its number of edges.

    Raises:
        LimitError: `too-large-to-draw` unless `can_draw` holds.

    Example:
        >>> import shapegen as sg
        >>> from shapegen.drawing import require_drawable
        >>> try:
        ...     require_drawable(5000, 0)
        ... except sg.LimitError as error:
        ...     print(error.code)
        too-large-to-draw
    """
    if can_draw(order, size):
        return
    excess = f"{order:,} nodes" if order > MAX_DRAWN_NODES else f"{size:,} edges"
    limit = f"a picture holds up to {MAX_DRAWN_NODES:,} nodes and {_MAX_EDGES:,} edges"
    raise LimitError(
        "too-large-to-draw", f"{limit}, and this graph has {excess}; Graphviz can draw a .dot file"
    )


def place(graph: Graph, call: Call | None, layout: str | None = None) -> Placement:
    """Place the nodes: by `layout`, or else by the manifest of `call` or of the graph's recipe."""
    call = call or _call_of(graph)
    stated = stated_drawing(call, range(graph.order)) if call else StatedDrawing()
    groups = _groups(graph) if stated.groups is None else np.array(stated.groups)

    if layout:
        return Placement(lay_out(graph, layout, groups), groups)
    if stated.points:
        points = np.array([complex(x, -y) for x, y in stated.points])
        are_apart = nearest_gaps(points).min() > 1e-6 * extent(points)
        if are_apart:
            return Placement(points, groups)
    if not stated.layout:
        coordinates = _coordinates(graph)
        if coordinates is not None:
            return Placement(coordinates, groups, is_spatial=True)

    # A manifest's own groups only colour, unless it names a layout, which may ask for them.
    only_colour = stated.groups is not None and stated.layout is None
    groups_to_lay_out = None if only_colour else groups
    return Placement(lay_out(graph, stated.layout, groups_to_lay_out), groups)


def _coordinates(graph: Graph) -> Array | None:
    """The node data x and y as points, if both are there and are finite numbers."""
    for name in ("x", "y"):
        column = graph.node_data.get(name)
        if column is None or column.dtype.kind not in "iuf":
            return None
        if not (abs(column) < _MAX_COORDINATE).all():
            return None
    points: Array = graph.node_data["x"] - 1j * graph.node_data["y"]
    return points


def _call_of(graph: Graph) -> Call | None:
    if graph.recipe is None or isinstance(graph.recipe, StatedRecipe):
        return None
    try:
        return prepare(graph.recipe, {})
    except ShapegenError:  # its shape is not registered
        return None


def _groups(graph: Graph) -> Array | None:
    column = graph.node_data.get("community_id", graph.node_data.get("block_id"))
    if column is None or column.dtype.kind not in "iu":
        return None
    return column

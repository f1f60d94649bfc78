"""What layouts share. A point is a complex number, with y downwards as in SVG."""

import math
from typing import NamedTuple

import numpy as np

from ..graph.arrays import Array
from ..measures.view import View

# Counting crossings is quadratic in the edges, so `clutter` looks at no more than these.
_MAX_JUDGED_EDGES = 500
# What `clutter` counts for each flaw, where a crossing counts 1.
_NODE_ON_EDGE = 4
_CROWDED_NODE = 8


def on_circle(turns: Array | float) -> Array:
    """Points on the unit circle, at these fractions of a turn clockwise from the top."""
    points: Array = -1j * np.exp(2j * math.pi * np.asarray(turns))
    return points


def on_line(count: int) -> Array:
    """Points 1 apart, from left to right."""
    return np.arange(count).astype(complex)


def extent(points: Array) -> float:
    """The longer side of the bounding box, or 1 if that is too small to divide by."""
    side = float(max(np.ptp(points.real), np.ptp(points.imag)))
    return side if side > 1e-300 else 1.0


def centre(points: Array) -> complex:
    """The centre of the bounding box."""
    x, y = points.real, points.imag
    return complex(x.min() + x.max(), y.min() + y.max()) / 2


def nearest_gaps(points: Array) -> Array:
    """The distance from each point to the nearest other."""
    distances = abs(points[:, None] - points)
    np.fill_diagonal(distances, np.inf)
    gaps: Array = distances.min(axis=1)
    return gaps


def joined_pairs(view: View) -> Array:
    """The edges of the underlying simple undirected graph, each with its lower end first."""
    pairs = np.stack(view.links.nonzero(), axis=1)
    return pairs[pairs[:, 0] < pairs[:, 1]]


class EdgeGaps(NamedTuple):
    """How nodes lie beside straight edges: a row for each edge, and a column for each node."""

    # The distance from the node to the edge; inf for the edge's own ends.
    distances: Array
    # Positive on one side of the edge's line, and negative on the other.
    sides: Array


def gaps_to_edges(points: Array, pairs: Array) -> EdgeGaps:
    starts = points[pairs[:, 0], None]
    along = points[pairs[:, 1], None] - starts
    # Dividing gives the coordinates in which the edge runs from 0 to 1.
    relative = (points - starts) / np.where(abs(along) > 1e-9, along, 1e-9)
    nearest_on_edge = np.clip(relative.real, 0, 1)
    distances = abs(relative - nearest_on_edge) * abs(along)
    distances[np.arange(len(pairs))[:, None], pairs] = np.inf
    return EdgeGaps(distances, relative.imag)


def clutter(points: Array, pairs: Array) -> float:
    """How untidy a drawing is: its crossings, and its nodes that touch an edge or each other."""
    points = points / extent(points)
    pairs = pairs[:_MAX_JUDGED_EDGES]
    room = 0.12 / math.sqrt(len(points))
    distances, sides = gaps_to_edges(points, pairs)
    # Two edges cross if each has its ends on opposite sides of the other.
    straddles = sides[:, pairs[:, 0]] * sides[:, pairs[:, 1]] < -1e-6
    crossings = (straddles & straddles.T).sum() / 2
    nodes_on_edges = (distances < room).sum()
    crowded_nodes = (nearest_gaps(points) < 2.5 * room).sum()
    return float(_NODE_ON_EDGE * nodes_on_edges + _CROWDED_NODE * crowded_nodes + crossings)

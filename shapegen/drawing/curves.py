"""The curve of each edge: straight, bent round nodes, fanned out if parallel, or a loop."""

from collections import defaultdict
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from ..graph import Graph
from ..graph.arrays import Array
from .geometry import centre, gaps_to_edges

# With more edges, bending would hide more than it shows, except where a node is exactly in line.
_MAX_BENT = 80
_EDGES_PER_BATCH = 500
# The bends that are tried, the most pleasing first, as multiples of the usual one.
_BENDS = (1, -1, 0.7, -0.7, 1.4, -1.4, 1.9, -1.9)
# Where along a bent edge it is checked for nodes in its way.
_SAMPLES = np.linspace(0, 1, 41)[:, None]


class Curve(NamedTuple):
    """A Bézier curve: the tail, up to two control points, and the head."""

    points: tuple[complex, ...]

    @property
    def is_straight(self) -> bool:
        return len(self.points) == 2

    def at(self, share: float) -> complex:
        """The point at this share of the way, by de Casteljau's algorithm."""
        points = self.points
        while len(points) > 1:
            points = tuple(a + (b - a) * share for a, b in pairwise(points))
        return points[0]


def unit(step: complex) -> complex:
    """The direction of a step; to the right if it is too short to have one."""
    return step / abs(step) if abs(step) > 1e-9 else 1


def edge_curves(graph: Graph, points: Array, radius: float, is_spatial: bool) -> list[Curve]:
    """A curve for each edge, in order, between nodes of this radius."""
    # A bundle is all the edges between two nodes, whatever their direction.
    bundles = defaultdict(list)
    for edge, (u, v) in enumerate(graph.edges.tolist()):
        bundles[min(u, v), max(u, v)].append(edge)
    pairs = np.array([(u, v) for u, v in bundles if u != v], int).reshape(-1, 2)
    if is_spatial or len(pairs) > _MAX_BENT:
        too_near = radius * 0.001
    else:
        too_near = radius * 0.8
    obstructed = _obstructed(points, pairs, too_near)

    curve_of: dict[int, Curve] = {}
    for (u, v), edges in bundles.items():
        if u == v:
            heading = _free_direction(graph, points, u)
            for rank, edge in enumerate(edges):
                curve_of[edge] = _loop(points[u], heading, radius, rank / len(edges))
            continue
        bend: complex = 0
        if (u, v) in obstructed:
            bend = _detour(graph, points, radius, graph.edges[edges[0]])
        offsets = _fan(complex(points[v] - points[u]), len(edges), radius)
        for edge, offset in zip(edges, offsets, strict=True):
            start, end = points[graph.edges[edge]].tolist()
            curve_of[edge] = _bent(start, end, bend + offset)
    return [curve_of[edge] for edge in range(graph.size)]


def _obstructed(points: Array, pairs: Array, too_near: float) -> set[tuple[int, int]]:
    """The pairs whose straight edge would pass too near to another node."""
    obstructed: set[tuple[int, int]] = set()
    for start in range(0, len(pairs), _EDGES_PER_BATCH):
        batch = pairs[start : start + _EDGES_PER_BATCH]
        nearest = gaps_to_edges(points, batch).distances.min(axis=1)
        obstructed.update((u, v) for u, v in batch[nearest < too_near].tolist())
    return obstructed


def _fan(along: complex, count: int, radius: float) -> list[complex]:
    """Sideways offsets that spread parallel edges evenly about the step `along`."""
    spacing = min(0.3, 1.2 / count, 5 * radius / max(abs(along), 1e-9))
    middle = (count - 1) / 2
    return [1j * along * (rank - middle) * spacing for rank in range(count)]


def _bent(start: complex, end: complex, offset: complex) -> Curve:
    """The curve whose control point lies at this offset from the midpoint."""
    if not offset:
        return Curve((start, end))
    return Curve((start, (start + end) / 2 + offset, end))


def _detour(graph: Graph, points: Array, radius: float, ends: Array) -> complex:
    """How far to move an edge's control point to miss the nodes in its way.

    It bends outwards if it can, and a longer edge bends further.
    """
    if not graph.directed:
        ends = np.sort(ends)
    start, end = points[ends].tolist()
    length = abs(end - start)
    side = -1j * unit(end - start)
    from_centre = (start + end) / 2 - centre(points)
    if (from_centre / side).real < -1e-6:  # that side faces inwards
        side *= -1
    depth = max(3.4 * radius, 0.22 * length)
    if min(np.ptp(points.real), np.ptp(points.imag)) < 1e-6:  # on a line there is room for arches
        return complex(side * max(depth, 0.7 * length))
    others = np.delete(points, ends)

    def nodes_touched(offset: complex) -> int:
        on_curve = start + (end - start) * _SAMPLES + offset * 2 * _SAMPLES * (1 - _SAMPLES)
        distances = abs(on_curve - others).min(axis=0)
        return int((distances < 1.15 * radius).sum())

    offsets = [side * depth * bend for bend in _BENDS]
    return complex(min(offsets, key=nodes_touched))


def _free_direction(graph: Graph, points: Array, node: int) -> complex:
    """The middle of the widest angle between a node's edges; outwards if it has only loops."""
    # The slight shift sends the loop of a node at the very centre upwards.
    outwards = unit(complex(points[node]) - centre(points) - 1e-3j)
    has_one_end_here = (graph.edges == node).sum(axis=1) == 1
    neighbours = graph.edges[has_one_end_here].sum(axis=1) - node
    if not len(neighbours):
        return outwards
    angles = np.sort(np.angle(points[neighbours] - points[node]))
    widths = np.diff(angles, append=angles[0] + 2 * np.pi)
    middles = np.exp(1j * (angles + widths / 2))
    # Of angles that are about as wide, the one that faces outwards wins.
    scores = widths + 0.1 * (middles / outwards).real
    return complex(middles[scores.argmax()])


def _loop(point: complex, heading: complex, radius: float, growth: float) -> Curve:
    """A loop towards `heading`. Further loops at a node have a `growth` between 0 and 1."""
    reach = (16 + 4.2 * radius) * (1 + 1.5 * growth)
    leaving = point + heading * complex(0.8, -0.6) * reach
    returning = point + heading * complex(0.8, 0.6) * reach
    return Curve((point, leaving, returning, point))

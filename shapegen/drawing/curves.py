"""The course of each edge: straight, bent round the nodes in its way, fanned out beside its twins, or a loop."""

from collections import defaultdict
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from ..graph import Graph
from ..graph.arrays import Array
from .geometry import centre, gaps_to_edges

# In a denser picture bending would hide more than it shows, except where a node is exactly in line.
_MAX_BENT = 80
_SAMPLES = np.linspace(0, 1, 41)[:, None]


class Curve(NamedTuple):
    """A Bézier curve: the tail, no to two control points, and the head."""

    points: tuple[complex, ...]

    def at(self, share: float) -> complex:
        points = self.points
        while len(points) > 1:
            points = tuple(a + (b - a) * share for a, b in pairwise(points))
        return points[0]


def unit(step: complex) -> complex:
    return step / abs(step) if abs(step) > 1e-9 else 1


def curves(graph: Graph, points: Array, radius: float, is_spatial: bool) -> list[Curve]:
    """One for each edge, in order."""
    bundles = defaultdict(list)
    for at, (u, v) in enumerate(graph.edges.tolist()):
        bundles[min(u, v), max(u, v)].append(at)
    pairs = np.array([pair for pair in bundles if pair[0] != pair[1]], int).reshape(-1, 2)
    too_near = radius * (0.001 if is_spatial or len(pairs) > _MAX_BENT else 0.8)
    blocks = (
        gaps_to_edges(points, pairs[at : at + 500])[0].min(axis=1)
        for at in range(0, len(pairs), 500)
    )
    blocked = {(u, v) for u, v in pairs[np.hstack([np.empty(0), *blocks]) < too_near].tolist()}
    found: dict[int, Curve] = {}
    for (low, high), edges in bundles.items():
        if low == high:
            heading = _free_direction(graph, points, low)
            found |= {
                at: _loop(points[low], heading, radius, rank / len(edges))
                for rank, at in enumerate(edges)
            }
            continue
        along = complex(points[high] - points[low])
        middle = (
            _detour(graph, points, radius, graph.edges[edges[0]]) if (low, high) in blocked else 0
        )
        spacing = min(0.3, 1.2 / len(edges), 5 * radius / max(abs(along), 1e-9))
        for rank, at in enumerate(edges):
            start, end = points[graph.edges[at]].tolist()
            offset = middle + 1j * along * (rank - (len(edges) - 1) / 2) * spacing
            found[at] = Curve((start, (start + end) / 2 + offset, end) if offset else (start, end))
    return [found[at] for at in range(graph.size)]


def _detour(graph: Graph, points: Array, radius: float, ends: Array) -> complex:
    """How far to move an edge's control point. It bends outwards if it can, and a longer edge bends further."""
    start, end = points[ends if graph.directed else np.sort(ends)].tolist()
    side = -1j * unit(end - start)
    outwards = (((start + end) / 2 - centre(points)) / side).real
    side *= -1 if outwards < -1e-6 else 1
    depth = max(3.4 * radius, 0.22 * abs(end - start))
    if min(np.ptp(points.real), np.ptp(points.imag)) < 1e-6:  # on a line there is room for arches
        return complex(side * max(depth, 0.7 * abs(end - start)))
    others = np.delete(points, ends)

    def touched(offset: complex) -> int:
        course = start + (end - start) * _SAMPLES + offset * 2 * _SAMPLES * (1 - _SAMPLES)
        return int((abs(course - others).min(axis=0) < 1.15 * radius).sum())

    return complex(
        min(
            (side * depth * scale for scale in (1, -1, 0.7, -0.7, 1.4, -1.4, 1.9, -1.9)),
            key=touched,
        )
    )


def _free_direction(graph: Graph, points: Array, node: int) -> complex:
    """The middle of the widest angle between a node's edges, or away from the centre if it has none."""
    ends = graph.edges[(graph.edges == node).sum(axis=1) == 1]
    outwards = unit(complex(points[node]) - centre(points) - 1e-3j)
    if not len(ends):
        return outwards
    angles = np.sort(np.angle(points[ends.sum(axis=1) - node] - points[node]))
    widths = np.diff(angles, append=angles[0] + 2 * np.pi)
    middles = np.exp(1j * (angles + widths / 2))
    return complex(middles[(widths + 0.1 * (middles / outwards).real).argmax()])


def _loop(point: complex, heading: complex, radius: float, share: float) -> Curve:
    reach = (16 + 4.2 * radius) * (1 + 1.5 * share)
    return Curve(
        (point, *(point + heading * complex(0.8, side) * reach for side in (-0.6, 0.6)), point)
    )

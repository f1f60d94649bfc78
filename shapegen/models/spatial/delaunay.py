"""The Delaunay triangulation of uniform points.

Qhull decides in floating point, so another version or processor could settle four nearly cocircular points otherwise.
Each edge that it gives is therefore tested exactly, and flipped if it is wrong.
"""

from typing import Any

import numpy as np

from ...graph.arrays import BATCH, Array, edges_of_keys, require_room, without_repeats
from ...graph.core import Graph, adopt
from ...parallel import spans
from ...sampling.rng import Rng
from ..common.stubs import key_of
from .euclidean import coordinates, lengths


def delaunay(n: int, weighted: bool, seed: int) -> Graph:
    require_room(n, 3 * n, per_node=900)
    rng = Rng(seed, "delaunay")
    points = np.stack([np.sort(rng.reals(n)), rng.reals(n)], axis=1)
    edges = triangulated(points) if n > 2 else np.array([[0, 1]])[: n // 2]
    return adopt(
        n,
        edges,
        weights=lengths(points, edges, 2, None) if weighted else None,
        node_data=coordinates(points),
    )


def triangulated(points: Array) -> Array:
    """The edges in ascending order, for points of the unit square that are multiples of 2**-53."""
    from scipy.spatial import Delaunay

    found = Delaunay(points - 0.5)
    triangles = found.simplices.astype(np.int64)  # each runs anticlockwise
    if _has_wrong_edge(points, triangles, found.neighbors):
        triangles = flipped(points, triangles)
    keys = key_of(triangles, triangles[:, [1, 2, 0]])
    return edges_of_keys(len(points), without_repeats(np.sort(keys, axis=None)))


def _in_circle(a: Any, b: Any, c: Any, d: Any) -> tuple[Any, Any]:
    """A value that is positive if d is inside the anticlockwise circle a, b, c; and the scale of its terms."""
    (ax, ay), (bx, by), (cx, cy) = ((x - d[0], y - d[1]) for x, y in (a, b, c))
    aa, bb, cc = ax * ax + ay * ay, bx * bx + by * by, cx * cx + cy * cy
    value = aa * (bx * cy - by * cx) + bb * (cx * ay - cy * ax) + cc * (ax * by - ay * bx)
    return value, aa * bb + bb * cc + cc * aa


def _is_inside(points: Array, *corners: int) -> bool:
    whole = (points[list(corners)] * 2.0**53).astype(np.int64).tolist()
    return bool(_in_circle(*whole)[0] > 0)


def _has_wrong_edge(points: Array, triangles: Array, neighbours: Array) -> bool:
    totals = triangles.sum(axis=1)
    for span in spans(len(triangles), BATCH // 4):
        rows, corners = np.nonzero(neighbours[span] > np.arange(span.start, span.stop)[:, None])
        rows += span.start
        # A neighbour shares all corners but the one opposite it.
        beyond = totals[neighbours[rows, corners]] - totals[rows] + triangles[rows, corners]
        quads = np.column_stack([triangles[rows], beyond])
        value, scale = _in_circle(*(points.take(column, axis=0).T for column in quads.T))
        if any(_is_inside(points, *quad) for quad in quads[value > -1e-14 * scale].tolist()):
            return True
    return False


def flipped(points: Array, triangles: Array) -> Array:
    """Lawson's flips, which lead from any triangulation to the Delaunay one. No edge ever comes back, so they end."""
    apex = {
        (u, v): w for a, b, c in triangles.tolist() for u, v, w in ((a, b, c), (b, c, a), (c, a, b))
    }
    doubtful = [(a, b) for a, b in apex if a < b]
    while doubtful:
        a, b = doubtful.pop()
        if (a, b) in apex and (b, a) in apex and _is_inside(points, a, b, apex[a, b], apex[b, a]):
            c, d = apex.pop((a, b)), apex.pop((b, a))
            apex.update({(a, d): c, (d, c): a, (c, a): d, (d, b): c, (b, c): d, (c, d): b})
            doubtful += [(a, d), (d, b), (b, c), (c, a)]
    return np.array([(a, b, c) for (a, b), c in apex.items() if a < min(b, c)])

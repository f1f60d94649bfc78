"""Layouts in which nodes lie about as far apart as they are in the graph."""

import math

import numpy as np
from scipy.sparse.csgraph import shortest_path

from ..graph.arrays import Array
from ..measures.view import View
from .geometry import clutter, joined_pairs, nearest_gaps, on_circle

_SMALL = 60


def stress(view: View) -> Array:
    return _upright(_tidiest(shortest_path(view.links, unweighted=True), joined_pairs(view)), view)


def communities(view: View, groups: Array) -> Array:
    """The groups in a ring. Each is turned so that its members face the groups to which they are joined."""
    hops = shortest_path(view.links, unweighted=True)
    hops = np.minimum(hops, hops[np.isfinite(hops)].max() + 1)
    members = [np.flatnonzero(groups == group) for group in np.unique(groups)]
    radii = np.sqrt([len(nodes) for nodes in members])
    turns = (np.cumsum(radii) - radii / 2 - radii[0] / 2) / radii.sum() - (
        0.25 if len(members) == 2 else 0
    )
    centres = on_circle(turns) * (
        1.35 * radii.sum() / (len(members) * math.sin(math.pi / len(members)))
    )
    points: Array = centres[np.unique(groups, return_inverse=True)[1]]
    pulls = view.links @ points - view.links.sum(axis=1) * points
    for nodes, radius in zip(members, radii, strict=True):
        if len(nodes) > 1:
            inner = view.links[nodes][:, nodes]
            part = _tidiest(hops[np.ix_(nodes, nodes)], np.argwhere(np.triu(inner.toarray())))
            part -= part.mean()
            points[nodes] += (
                part / abs(part).max() * radius * np.exp(1j * np.angle(np.vdot(part, pulls[nodes])))
            )
    return points


def _tidiest(distances: Array, pairs: Array) -> Array:
    """Stress majorisation from a few starts, of which the least cluttered result is kept."""
    n = len(distances)
    weights = np.divide(1, distances**2, out=np.zeros((n, n)), where=distances > 0)
    # Adding a constant makes the Laplacian invertible, and only fixes where the centre lies.
    solver = np.linalg.inv(np.diag(weights.sum(axis=1)) - weights + 1 / n)
    noise = np.random.PCG64(n).random_raw((4, 2, n)) / 2**64
    randoms = noise[:, 0] + 1j * noise[:, 1]
    starts = [_by_far_nodes(distances) + randoms[0] / 10]
    starts += [on_circle(np.arange(n) / n), *randoms[1:]] if n <= _SMALL else []
    wanted, points = weights * distances, np.array(starts)
    for _ in range(100 if n <= 300 else 40):
        push = wanted / np.maximum(abs(points[:, :, None] - points[:, None]), 1e-9)
        xy = np.stack([points.real, points.imag], axis=2)
        xy = solver @ (push.sum(axis=2)[..., None] * xy - push @ xy)
        points = xy[..., 0] + 1j * xy[..., 1]
    return min(map(_spread, points), key=lambda found: clutter(found, pairs))


def _by_far_nodes(distances: Array) -> Array:
    """A start that is already unfolded: each axis runs between two nodes that are far apart."""
    poles = [int(distances[0].argmax())]
    for _ in range(3):
        poles.append(int(distances[poles].min(axis=0).argmax()))
    a, b, c, d = distances[poles]
    start: Array = (a - b + 1j * (c - d)) / 2
    return start


def _spread(points: Array) -> Array:
    """Nodes that nearly coincide are moved apart."""
    room = 0.9 * float(np.median(nearest_gaps(points)))
    for _ in range(12 if len(points) <= 300 else 0):
        steps = points[:, None] - points
        gaps = np.maximum(abs(steps), 1e-9)
        points = points + (steps / gaps * np.maximum(room - gaps, 0)).sum(axis=1) * 0.4
    return points


def _upright(points: Array, view: View) -> Array:
    """Turned to lay the edges along the axes; failing that the long side flat; failing that node 0 on top."""
    z = points - points.mean()
    stretch = (z**2).sum() / max((abs(z) ** 2).sum(), 1e-12)
    along = z[view.edges[:, 1]] - z[view.edges[:, 0]]
    squareness = (along**4).sum() / max((abs(along) ** 4).sum(), 1e-12)
    if abs(squareness) > 0.8:
        z *= np.exp(-0.25j * np.angle(squareness))
        z *= 1j if np.ptp(z.imag) > 1.01 * np.ptp(z.real) else 1
    elif abs(stretch) > 0.05:
        z *= np.exp(-0.5j * np.angle(stretch))
    else:
        z *= np.exp(-1j * (np.angle(z[int(abs(z[0]) < 0.1)]) + math.pi / 2))
    x, y = (axis * (-1 if axis[0] > 1e-3 else 1) for axis in (z.real, z.imag))
    upright: Array = x + 1j * y
    return upright

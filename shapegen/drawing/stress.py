"""Layouts in which nodes lie about as far apart as they are in the graph."""

import math

import numpy as np
from scipy.sparse.csgraph import shortest_path

from ..graph.arrays import Array
from ..measures.view import View
from .geometry import clutter, joined_pairs, nearest_gaps, on_circle

# Up to this order, several starts are tried.
_SMALL_ORDER = 60
# Above this order, there are fewer rounds and no spreading.
_LARGE_ORDER = 300
_ROUNDS = 100
_ROUNDS_IF_LARGE = 40
_SPREADING_ROUNDS = 12


def stress(view: View) -> Array:
    """A connected graph, by stress majorisation."""
    distances = shortest_path(view.links, unweighted=True)
    return _upright(_least_cluttered(distances, joined_pairs(view)), view)


def communities(view: View, groups: Array) -> Array:
    """The groups in a ring, each turned so that its members face the groups they are joined to."""
    distances = shortest_path(view.links, unweighted=True)
    beyond_all = distances[np.isfinite(distances)].max() + 1
    distances = np.minimum(distances, beyond_all)

    distinct, group_of = np.unique(groups, return_inverse=True)
    members = [np.flatnonzero(groups == group) for group in distinct]
    radii = np.sqrt([len(nodes) for nodes in members])
    points: Array = _ring_of_discs(radii)[group_of]
    # While each node is at its group's centre, only the edges between groups pull.
    pulls = view.links @ points - view.links.sum(axis=1) * points

    for nodes, radius in zip(members, radii, strict=True):
        if len(nodes) == 1:
            continue
        inner_links = view.links[nodes][:, nodes].toarray()
        inner_pairs = np.argwhere(np.triu(inner_links))
        drawing = _least_cluttered(distances[np.ix_(nodes, nodes)], inner_pairs)
        drawing -= drawing.mean()
        rotation = np.exp(1j * np.angle(np.vdot(drawing, pulls[nodes])))
        points[nodes] += drawing / abs(drawing).max() * radius * rotation
    return points


def _ring_of_discs(radii: Array) -> Array:
    """Centres for discs of these radii, round a circle from the top."""
    count = len(radii)
    turns = (np.cumsum(radii) - radii / 2 - radii[0] / 2) / radii.sum()
    if count == 2:  # side by side
        turns -= 0.25
    ring_radius = 1.35 * radii.sum() / (count * math.sin(math.pi / count))
    centres: Array = on_circle(turns) * ring_radius
    return centres


def _least_cluttered(distances: Array, pairs: Array) -> Array:
    """The tidiest result of stress majorisation from a few starts."""
    drawings = _majorise(distances, _starts(distances))
    return min(map(_spread, drawings), key=lambda points: clutter(points, pairs))


def _starts(distances: Array) -> Array:
    """A row of points for each start."""
    n = len(distances)
    uniform = np.random.PCG64(n).random_raw((4, 2, n)) / 2**64
    jitter, *random_starts = uniform[:, 0] + 1j * uniform[:, 1]
    starts = [_by_far_nodes(distances) + jitter / 10]
    if n <= _SMALL_ORDER:
        starts.append(on_circle(np.arange(n) / n))
        starts.extend(random_starts)
    return np.array(starts)


def _by_far_nodes(distances: Array) -> Array:
    """A start that is already unfolded: each axis runs between two nodes that are far apart."""
    poles = [int(distances[0].argmax())]
    for _ in range(3):
        to_nearest_pole = distances[poles].min(axis=0)
        poles.append(int(to_nearest_pole.argmax()))
    from_left, from_right, from_top, from_bottom = distances[poles]
    start: Array = (from_left - from_right + 1j * (from_top - from_bottom)) / 2
    return start


def _majorise(distances: Array, points: Array) -> Array:
    """Stress majorisation (SMACOF), on each row of points at once.

    The stress is the sum of the squared relative errors of the drawn distances. Each round moves
    to the minimum of a quadratic that bounds it from above.
    """
    n = len(distances)
    weights = np.divide(1, distances**2, out=np.zeros((n, n)), where=distances > 0)
    laplacian = np.diag(weights.sum(axis=1)) - weights
    # Adding a constant makes the Laplacian invertible, and only fixes where the centre lies.
    inverse = np.linalg.inv(laplacian + 1 / n)
    weighted_distances = weights * distances
    rounds = _ROUNDS if n <= _LARGE_ORDER else _ROUNDS_IF_LARGE
    for _ in range(rounds):
        drawn_distances = np.maximum(abs(points[:, :, None] - points[:, None]), 1e-9)
        push = weighted_distances / drawn_distances
        xy = np.stack([points.real, points.imag], axis=2)
        xy = inverse @ (push.sum(axis=2)[..., None] * xy - push @ xy)
        points = xy[..., 0] + 1j * xy[..., 1]
    return points


def _spread(points: Array) -> Array:
    """Move apart the nodes that nearly coincide."""
    if len(points) > _LARGE_ORDER:
        return points
    room = 0.9 * float(np.median(nearest_gaps(points)))
    for _ in range(_SPREADING_ROUNDS):
        differences = points[:, None] - points
        gaps = np.maximum(abs(differences), 1e-9)
        overlaps = np.maximum(room - gaps, 0)
        points = points + (differences / gaps * overlaps).sum(axis=1) * 0.4
    return points


def _alignment(vectors: Array, directions: int) -> complex:
    """How well the vectors keep to this many evenly spaced directions.

    The length is 1 if all do. The angle, divided by `directions`, is that of one direction.
    """
    if_all_aligned = max((abs(vectors) ** directions).sum(), 1e-12)
    alignment: complex = (vectors**directions).sum() / if_all_aligned
    return alignment


def _upright(points: Array, view: View) -> Array:
    """Turn a drawing: edges along the axes, or else the long side flat, or else node 0 on top."""
    points = points - points.mean()
    edges = points[view.edges[:, 1]] - points[view.edges[:, 0]]
    squareness = _alignment(edges, directions=4)
    elongation = _alignment(points, directions=2)
    if abs(squareness) > 0.8:
        points *= np.exp(-0.25j * np.angle(squareness))
        if np.ptp(points.imag) > 1.01 * np.ptp(points.real):
            points *= 1j
    elif abs(elongation) > 0.05:
        points *= np.exp(-0.5j * np.angle(elongation))
    else:
        top = 1 if abs(points[0]) < 0.1 else 0  # a node at the centre has no direction
        points *= np.exp(-1j * (np.angle(points[top]) + math.pi / 2))

    # Mirror it, so that node 0 is towards the top left.
    x, y = points.real, points.imag
    if x[0] > 1e-3:
        x = -x
    if y[0] > 1e-3:
        y = -y
    upright: Array = x + 1j * y
    return upright

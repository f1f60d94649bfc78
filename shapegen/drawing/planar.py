"""Drawing without crossings, by Tutte's barycentric embedding.

One face is fixed as a regular polygon, and each other node lies at a weighted mean of its
neighbours. Any positive weights keep the drawing plane.
"""

import numpy as np
from scipy.sparse import coo_array, diags_array
from scipy.sparse.linalg import spsolve

from ..graph.arrays import Array
from ..measures.view import NetworkxGraph, View
from .geometry import gaps_to_edges, joined_pairs, nearest_gaps, on_circle

# The nodes round a face, in order.
Face = list[int]

_OUTER_FACES_TRIED = 3
_ROUNDS = 40
_ROUNDS_PER_DRAWING = 3


def planar(view: View) -> Array | None:
    """The roomiest of several plane drawings; None unless the graph is planar and biconnected."""
    import networkx as nx

    is_planar, embedding = nx.check_planarity(view.simple)
    if view.order < 3 or not is_planar or not nx.is_biconnected(view.simple):
        return None
    faces = _faces(embedding)
    drawings = []
    for outer in _outer_faces(view, faces):
        drawings.extend(_drawings(view.order, faces, outer))
    pairs = joined_pairs(view)
    return max(drawings, key=lambda points: _clearance(points, pairs))


def _faces(embedding: NetworkxGraph) -> list[Face]:
    faces = []
    traversed: set[tuple[int, int]] = set()
    for u, v in sorted(embedding.edges):
        if (u, v) not in traversed:
            faces.append(embedding.traverse_face(u, v, traversed))
    return faces


def _outer_faces(view: View, faces: list[Face]) -> list[Face]:
    """The few largest faces. Of those whose nodes have the same degrees, only the first counts."""
    by_degrees: dict[tuple[int, ...], Face] = {}
    for face in reversed(faces):
        degrees = tuple(sorted(view.degrees[face].tolist()))
        by_degrees[degrees] = face
    largest_first = sorted(by_degrees, key=lambda key: (len(key), sum(key)), reverse=True)
    return [by_degrees[degrees] for degrees in largest_first[:_OUTER_FACES_TRIED]]


def _clearance(points: Array, pairs: Array) -> float:
    """The least room that a node has, from an edge or from another node."""
    from_edges = gaps_to_edges(points, pairs).distances.min()
    from_nodes = nearest_gaps(points).min()
    return round(float(min(1.5 * from_edges, from_nodes)), 9)


def _drawings(order: int, faces: list[Face], outer: Face) -> list[Array]:
    """Drawings with this outer face, as the weights are tuned to give the faces equal room."""
    # An extra node in each inner face cuts it into triangles. Without them, a chain of nodes of
    # degree 2 could collapse.
    inner = [face for face in faces if face is not outer]
    corners = []
    for extra_node, face in enumerate(inner, order):
        for u, v in zip(face, np.roll(face, 1), strict=True):
            corners.append((u, v, extra_node))
    triangles = np.array(corners)
    count = order + len(inner)

    points = np.zeros(count, complex)
    tilt = 0.5 if len(outer) == 4 else 0  # a square stands on a side
    points[outer] = on_circle((np.arange(len(outer)) + tilt) / len(outer))
    is_free = ~np.isin(np.arange(count), outer)

    weights = np.ones(len(triangles))
    drawings = []
    for round_number in range(_ROUNDS):
        points[is_free] = _barycentric(points, is_free, triangles, weights)
        if round_number % _ROUNDS_PER_DRAWING == 0:
            drawings.append(points[:order].copy())
        weights = _reweighted(weights, points[triangles])
    return drawings


def _barycentric(points: Array, is_free: Array, triangles: Array, weights: Array) -> Array:
    """Solve for the free points. Each triangle adds its weight to each of its sides."""
    count = len(points)
    tails = triangles.ravel()
    heads = np.roll(triangles, 1, axis=1).ravel()
    links = coo_array((np.repeat(weights, 3), (tails, heads)), shape=(count, count)).tocsr()
    links = links + links.T
    laplacian = (diags_array(links.sum(axis=1)) - links).tocsr()
    equations = laplacian[is_free]
    pull_of_fixed = -(equations[:, ~is_free] @ points[~is_free])
    solution: Array = spsolve(equations[:, is_free].astype(complex), pull_of_fixed)
    return solution


def _reweighted(weights: Array, corners: Array) -> Array:
    """More weight on the large triangles, which shrinks them."""
    a, b, c = corners.T
    areas = abs(((b - a).conjugate() * (c - a)).imag) + 1e-9
    weights = np.clip(weights * (areas / areas.mean()) ** 0.3, 1e-4, 1e4)
    geometric_mean = np.exp(np.log(weights).mean())
    normalised: Array = weights / geometric_mean
    return normalised

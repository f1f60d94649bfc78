"""Drawing without crossings, after Tutte: one face is a polygon, and each other node lies amid its neighbours."""

from typing import Any

import numpy as np
from scipy.sparse import coo_array, diags_array
from scipy.sparse.linalg import spsolve

from ..graph.arrays import Array
from ..measures.view import View
from .geometry import gaps_to_edges, joined_pairs, nearest_gaps, on_circle

_ROUNDS = 40
_OUTER_FACES = 3


def planar(view: View) -> Array | None:
    """None unless the graph is planar and has no cut node."""
    import networkx as nx

    is_planar, embedding = nx.check_planarity(view.simple)
    if view.order < 3 or not is_planar or not nx.is_biconnected(view.simple):
        return None
    seen: set[Any] = set()
    faces = [
        embedding.traverse_face(*arc, seen) for arc in sorted(embedding.edges) if arc not in seen
    ]
    kinds = {tuple(sorted(view.degrees[face].tolist())): face for face in reversed(faces)}
    outers = [
        kinds[kind] for kind in sorted(kinds, key=lambda kind: (len(kind), sum(kind)), reverse=True)
    ]
    pairs = joined_pairs(view)

    def clearance(points: Array) -> float:
        return round(
            float(min(1.5 * gaps_to_edges(points, pairs)[0].min(), nearest_gaps(points).min())), 9
        )

    drawings = [
        points for outer in outers[:_OUTER_FACES] for points in _drawings(view.order, faces, outer)
    ]
    return max(drawings, key=clearance)


def _drawings(order: int, faces: list[list[int]], outer: list[int]) -> list[Array]:
    """Any positive weights keep the drawing plane, so they are tuned to give the faces equal room."""
    # A node in each inner face cuts it into triangles, without which a chain of degree 2 could collapse.
    inner = [face for face in faces if face is not outer]
    triangles = np.array(
        [
            (u, v, order + at)
            for at, face in enumerate(inner)
            for u, v in zip(face, np.roll(face, 1), strict=True)
        ]
    )
    count = order + len(inner)
    is_free = ~np.isin(np.arange(count), outer)
    points = np.zeros(count, complex)
    points[outer] = on_circle(
        (np.arange(len(outer)) + (0.5 if len(outer) == 4 else 0)) / len(outer)
    )
    tails, heads = triangles.ravel(), np.roll(triangles, 1, axis=1).ravel()
    weights, found = np.ones(len(triangles)), []
    for turn in range(_ROUNDS):
        links = coo_array((np.repeat(weights, 3), (tails, heads)), shape=(count, count)).tocsr()
        links = links + links.T
        system = (diags_array(links.sum(axis=1)) - links).tocsr()[is_free]
        points[is_free] = spsolve(
            system[:, is_free].astype(complex), -(system[:, ~is_free] @ points[~is_free])
        )
        found += [points[:order].copy()] if turn % 3 == 0 else []
        a, b, c = points[triangles].T
        areas = abs(((b - a).conjugate() * (c - a)).imag) + 1e-9
        weights = np.clip(weights * (areas / areas.mean()) ** 0.3, 1e-4, 1e4)
        weights /= np.exp(np.log(weights).mean())
    return found

"""The digraph from each point to its nearest others."""

import numpy as np

from ...graph.arrays import BATCH, Array, new_edges, pair_up, require_room
from ...graph.core import Graph, adopt
from ...parallel import spans
from .euclidean import coordinates, lengths


def _eligible(points: Array, k: int) -> Array:
    """Of equal points only the first k+1 can be chosen. Without the rest, a pile of them is no dearer than others."""
    nodes = np.lexsort(points.T)
    ranked = points[nodes]
    is_spare = np.zeros(len(points), bool)
    is_spare[k + 1 :] = (ranked[k + 1 :] == ranked[: -k - 1]).all(axis=1)
    return nodes[~is_spare]


def nearest_neighbours(points: list[list[float]], k: int) -> Graph:
    from scipy.spatial import cKDTree

    array, n = np.array(points, np.float64), len(points)
    require_room(n, n * k, extra_per_edge=8, per_node=40 * array.shape[1])
    edges, weights = new_edges(n, n * k).reshape(n, k, 2), np.empty((n, k))
    edges[:, :, 0] = np.arange(n)[:, None]
    # The tree squares its gaps. They must not overflow, and any that vanish look like ties, so the points are made as
    # large as is safe. The tree only proposes points; `lengths` decides.
    scaled, eligible = np.ldexp(array, 490 - np.frexp(np.abs(array).max())[1]), _eligible(array, k)
    tree = cKDTree(scaled[eligible])
    unsettled, asked = np.arange(n), k + 2
    while len(unsettled):
        asked, again = min(asked, len(eligible)), []
        for span in spans(len(unsettled), 1 + BATCH // asked):
            nodes = unsettled[span, None]
            rough, found = tree.query(scaled[nodes[:, 0]], asked)
            found = eligible[found]
            exact = lengths(array, pair_up(n, nodes, found), 2, None).reshape(found.shape)
            best = np.lexsort((found, exact, found == nodes))[:, :k]
            edges[nodes[:, 0], :, 1] = np.take_along_axis(found, best, axis=1)
            weights[nodes[:, 0]] = np.take_along_axis(exact, best, axis=1)
            # A point that was not proposed may tie with the last one chosen, unless a proposed one is clearly farther.
            may_tie = rough[:, -1] <= rough[:, k] * (1 + 1e-9) + 1e-157
            again.append(nodes[may_tie & (asked < len(eligible)), 0])
        unsettled, asked = np.concatenate(again), 2 * asked
    return adopt(
        n,
        edges.reshape(-1, 2),
        directed=True,
        weights=weights.ravel(),
        node_data=coordinates(array),
    )

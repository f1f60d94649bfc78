"""The digraph from each point to its nearest others."""

import numpy as np

from ...graph.arrays import BATCH, Array, new_edges, pair_up, require_room
from ...graph.core import Graph, adopt
from ...parallel import spans
from .euclidean import coordinates, lengths

# The tree squares its gaps. They must not overflow, and any that vanish look like ties. So the
# points are scaled to be as large as is safe, which is up to this power of two.
_SAFE_EXPONENT = 490
# Two of the tree's distances may be a tie if they differ by no more than its rounding: a factor,
# and an amount whose square all but vanishes.
_TIE_FACTOR = 1 + 1e-9
_TIE_AMOUNT = 1e-157


def nearest_neighbours(points: list[list[float]], k: int) -> Graph:
    """The k-nearest-neighbour digraph of given points. Of two equally near, the lower node wins.

    A k-d tree proposes a few more than k neighbours for each point, and `lengths` decides among
    them. A point whose choice a tie could still change asks again for twice as many.
    """
    from scipy.spatial import cKDTree

    positions = np.array(points, np.float64)
    n = len(points)
    require_room(n, n * k, extra_per_edge=8, per_node=40 * positions.shape[1])
    edges = new_edges(n, n * k).reshape(n, k, 2)
    edges[:, :, 0] = np.arange(n)[:, None]
    weights = np.empty((n, k))

    _, largest_exponent = np.frexp(np.abs(positions).max())
    scaled = np.ldexp(positions, _SAFE_EXPONENT - largest_exponent)
    eligible = _eligible(positions, k)
    tree = cKDTree(scaled[eligible])

    def choose(nodes: Array, asked: int) -> Array:
        """Fill in the arcs of these nodes from `asked` proposals each, and return the unsure."""
        rough_distances, places = tree.query(scaled[nodes], asked)
        proposed = eligible[places]
        pairs = pair_up(n, nodes[:, None], proposed)
        distances = lengths(positions, pairs, p=2, box=None).reshape(proposed.shape)
        # The point itself goes last, and the others are in order of distance and then of number.
        is_itself = proposed == nodes[:, None]
        best = np.lexsort((proposed, distances, is_itself))[:, :k]
        edges[nodes, :, 1] = np.take_along_axis(proposed, best, axis=1)
        weights[nodes] = np.take_along_axis(distances, best, axis=1)
        # A point that was not proposed may tie with the last one chosen, unless a proposed one is
        # clearly farther.
        may_tie = rough_distances[:, -1] <= rough_distances[:, k] * _TIE_FACTOR + _TIE_AMOUNT
        return nodes[np.flatnonzero(may_tie)]

    unsure = np.arange(n)
    asked = k + 2  # the point itself, its neighbours, and one to show that no tie is left out
    while len(unsure):
        asked = min(asked, len(eligible))
        batches = spans(len(unsure), 1 + BATCH // asked)
        unsure = np.concatenate([choose(unsure[span], asked) for span in batches])
        if asked == len(eligible):  # no point was left out
            break
        asked *= 2
    return adopt(
        n,
        edges.reshape(-1, 2),
        directed=True,
        weights=weights.ravel(),
        node_data=coordinates(positions),
    )


def _eligible(points: Array, k: int) -> Array:
    """The nodes that can be chosen at all: of equal points, only the first k + 1.

    Without the rest, many equal points cost no more than distinct ones.
    """
    nodes = np.lexsort(points.T)
    sorted_points = points[nodes]
    is_spare = np.zeros(len(points), bool)
    is_spare[k + 1 :] = (sorted_points[k + 1 :] == sorted_points[: -k - 1]).all(axis=1)
    return nodes[~is_spare]

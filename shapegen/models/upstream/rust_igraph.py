"""rust-igraph's grg_game."""

import numpy as np

from ...graph.arrays import Array, require_room
from ...graph.core import Graph, adopt
from ..spatial.euclidean import candidates, coordinates

_INCREMENT = np.uint64(0x9E3779B97F4A7C15)
_FIRST_MULTIPLIER = np.uint64(0xBF58476D1CE4E5B9)
_SECOND_MULTIPLIER = np.uint64(0x94D049BB133111EB)


def split_mix(seed: int, count: int) -> Array:
    """The first words of SplitMix64. Its state only counts up, so they need no loop."""
    words = np.arange(1, count + 1, dtype=np.uint64) * _INCREMENT + np.uint64(seed)
    words = (words ^ (words >> np.uint64(30))) * _FIRST_MULTIPLIER
    words = (words ^ (words >> np.uint64(27))) * _SECOND_MULTIPLIER
    return np.asarray(words ^ (words >> np.uint64(31)))


def grg(n: int, radius: float, torus: bool, seed: int) -> Graph:
    """rust-igraph's random geometric graph in the unit square.

    The points come from SplitMix64, and their x coordinates alone are then sorted. A k-d tree
    proposes the pairs, and rust-igraph's own arithmetic decides.
    """
    require_room(n, 0, per_node=120)
    # The top 53 bits of a word make a real below 1.
    points = ((split_mix(seed, 2 * n) >> np.uint64(11)) * 2.0**-53).reshape(n, 2)
    points[:, 0].sort()
    pairs = candidates(points, radius, p=2, box=1.0 if torus else None)
    left_x, left_y = points[pairs[:, 0]].T
    right_x, right_y = points[pairs[:, 1]].T
    dx = right_x - left_x
    dy = np.abs(right_y - left_y)
    if torus:
        # The direct gap is used whenever it is below the radius, even if the way round is shorter.
        dx = np.where(dx < radius, dx, (1 - right_x) + left_x)
        dy = np.where(dy > 0.5, 1 - dy, dy)
    is_edge = (dx < radius) & (dx * dx + dy * dy < radius * radius)
    return adopt(n, pairs[is_edge], node_data=coordinates(points))

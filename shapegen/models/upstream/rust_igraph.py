"""rust-igraph's grg_game."""

import numpy as np

from ...graph.arrays import Array, require_room
from ...graph.core import Graph, adopt
from ..spatial.euclidean import candidates, coordinates


def split_mix(seed: int, count: int) -> Array:
    """The first words of SplitMix64. Its state only counts up, so they need no loop."""
    z = np.arange(1, count + 1, dtype=np.uint64) * np.uint64(0x9E3779B97F4A7C15) + np.uint64(seed)
    z = (z ^ z >> np.uint64(30)) * np.uint64(0xBF58476D1CE4E5B9)
    z = (z ^ z >> np.uint64(27)) * np.uint64(0x94D049BB133111EB)
    return np.asarray(z ^ z >> np.uint64(31))


def grg(n: int, radius: float, torus: bool, seed: int) -> Graph:
    require_room(n, 0, per_node=120)
    points = ((split_mix(seed, 2 * n) >> np.uint64(11)) * 2.0**-53).reshape(n, 2)
    points[:, 0].sort()
    pairs = candidates(points, radius, 2, 1.0 if torus else None)
    (x_i, y_i), (x_j, y_j) = points[pairs[:, 0]].T, points[pairs[:, 1]].T
    dx, dy = x_j - x_i, np.abs(y_j - y_i)
    if (
        torus
    ):  # the direct gap is used whenever it is below the radius, even if the way round is shorter
        dx, dy = np.where(dx < radius, dx, (1 - x_j) + x_i), np.where(dy > 0.5, 1 - dy, dy)
    return adopt(
        n,
        pairs[(dx < radius) & (dx * dx + dy * dy < radius * radius)],
        node_data=coordinates(points),
    )

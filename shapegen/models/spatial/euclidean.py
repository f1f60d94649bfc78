"""Graphs of points that are joined when they are close."""

import math

import numpy as np

from ...errors import KnobError
from ...graph.arrays import BATCH, Array, edge_keys, pair_up, require_room
from ...graph.core import Graph, adopt
from ...parallel import spans
from ...sampling import portable

# Up to this many points, trying all pairs is quicker than importing a tree.
_FEW_POINTS = 200
# The neighbours of this many points give the estimate of the size.
_SAMPLED_POINTS = 1000


def coordinates(points: Array) -> dict[str, Array]:
    """The columns of the points as node data: x, y, z, x4, x5, ..."""
    return {
        "xyz"[axis] if axis < 3 else f"x{axis + 1}": np.ascontiguousarray(points[:, axis])
        for axis in range(points.shape[1])
    }


def lengths(points: Array, edges: Array, p: float, box: float | None) -> Array:
    """The p-norm of each edge. With a box, each axis wraps round."""
    gaps = np.abs(points[edges[:, 0]] - points[edges[:, 1]]).T
    if box is not None:
        gaps = np.minimum(gaps, box - gaps)
    if p == math.inf:
        return np.asarray(gaps.max(axis=0, initial=0))
    if p == 1:
        return np.asarray(
            sum(gaps, np.zeros(len(edges)))
        )  # axis by axis, as NumPy's own sum may change its order
    # Scaling by the longest gap keeps the powers from overflowing or vanishing. By a power of two it is exact.
    longest = gaps.max(axis=0, initial=0)
    scale = np.ldexp(1.0, np.frexp(longest)[1]) if p == 2 else np.where(longest > 0, longest, 1)
    scaled = gaps / scale
    total = sum(scaled * scaled if p == 2 else portable.power(scaled, p), np.zeros(len(edges)))
    return np.asarray(scale * (np.sqrt(total) if p == 2 else portable.power(total, 1 / p)))


def candidates(points: Array, cutoff: float, p: float, box: float | None) -> Array:
    """In ascending order, all pairs that are closer than the cutoff, and some that are not."""
    n = len(points)
    if n <= _FEW_POINTS or cutoff == math.inf:
        require_room(n, math.comb(n, 2), extra_per_edge=40)
        return pair_up(n, *np.triu_indices(n, 1))
    from scipy.spatial import cKDTree

    tree = cKDTree(points % box, boxsize=box) if box else cKDTree(points)
    # The tree only proposes pairs, with room for its own rounding; `lengths` decides.
    reach, norm = (
        cutoff * (1 + 1e-9) + 1e-12 * (box or 0),
        p if p <= 4 and 1e-60 < cutoff < 1e60 else math.inf,
    )
    sample = tree.data[:: 1 + n // _SAMPLED_POINTS]
    neighbours = int(tree.query_ball_point(sample, reach, norm, return_length=True).sum()) - len(
        sample
    )
    require_room(n, neighbours * n // len(sample) // 2, extra_per_edge=56)
    pairs: Array = tree.query_pairs(reach, norm, output_type="ndarray")
    return pairs[np.argsort(edge_keys(n, pairs, directed=False))]


def close_points(points: Array, cutoff: float, p: float, box: float | None) -> Graph:
    pairs = candidates(points, cutoff, p, box) if cutoff > 0 else np.empty((0, 2), np.int32)
    weights = np.concatenate(
        [np.empty(0), *(lengths(points, pairs[span], p, box) for span in spans(len(pairs), BATCH))]
    )
    is_close = weights < cutoff
    return adopt(
        len(points), pairs[is_close], weights=weights[is_close], node_data=coordinates(points)
    )


def from_points(
    points: list[list[float]], cutoff: float, p: float, periodic: bool, box: float
) -> Graph:
    array = np.array(points, np.float64) if points else np.empty((0, 0))
    if array.size and np.abs(array).max() > 1e300:
        raise KnobError(
            "knob-out-of-range", "a coordinate is beyond 1e300, where distances overflow"
        )
    return close_points(array, cutoff, p, box if periodic else None)

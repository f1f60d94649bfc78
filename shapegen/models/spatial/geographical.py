"""The geographical threshold graph, without trying all pairs."""

import math

import numpy as np

from ...graph.arrays import BATCH, Array, edges_of_keys, ragged_range, require_room
from ...graph.buckets import sort_in_place
from ...graph.core import Graph, adopt
from ...parallel import ordered_map, spans
from ...sampling import portable
from ...sampling.rng import Rng
from ..common.fans import fan_batches
from ..common.stubs import key_of

# Room for rounding, so that no window leaves out a pair that the rule would admit.
_MARGIN = 2.0**-30
# A strip is cut into this many rows, so that a strip and a height make one integer to sort by.
_ROWS = 1 << 31
# Takes the place of a theta of 0 as a divisor. The reach is then still the whole square.
_TINY_THETA = 1e-300


def geographical_threshold(n: int, theta: float, seed: int) -> Graph:
    """The geographical threshold graph: uniform points of a square, with exponential weights.

    Two are joined if the sum of their weights is at least theta times their squared distance. An
    edge is found by a range search from its heavier end, which need look no further than twice its
    own weight allows. All points within what its weight allows once are neighbours, so a fixed
    share of those that it looks at are.
    """
    # The chance of an edge is tau / theta over the whole plane, which is a bound for the square.
    size_bound = int(math.comb(n, 2) * math.tau / max(theta, math.tau))
    require_room(n, size_bound, extra_per_edge=16, per_node=96)
    rng = Rng(seed, "geographical-threshold")
    x = np.sort(rng.reals(n))
    y = rng.reals(n)
    weights = np.abs(portable.log(1 - rng.reals(n)))

    strips = _Strips(x, y, weights, theta)
    batches = ordered_map(strips.edges_from, spans(n, BATCH // 8))
    keys = np.concatenate([np.empty(0, np.int64), *batches])
    sort_in_place(keys)
    return adopt(n, edges_of_keys(n, keys), node_data={"x": x, "y": y, "weight": weights})


class _Strips:
    """The points in order of vertical strip and then of y. A point is its place in that order.

    So the points of one strip that are within reach of a given point are a run.
    """

    def __init__(self, x: Array, y: Array, weights: Array, theta: float) -> None:
        self.theta = theta
        self.strips = 1 + int(math.sqrt(theta))
        cells = _cell(x, self.strips) * _ROWS + _cell(y, _ROWS)
        self.nodes = np.argsort(cells)
        self.cells = cells[self.nodes]
        self.x = x[self.nodes]
        self.y = y[self.nodes]
        self.weights = weights[self.nodes]

    def edges_from(self, span: slice) -> Array:
        """The keys of the edges whose heavier end is one of these points."""
        weights = self.weights
        found = [np.empty(0, np.int64)]
        for u, v in fan_batches(*self._runs_in_reach(span)):
            is_lighter = (weights[v] < weights[u]) | ((weights[v] == weights[u]) & (v < u))
            u = u[is_lighter]
            v = v[is_lighter]
            dx = self.x[u] - self.x[v]
            dy = self.y[u] - self.y[v]
            is_edge = weights[u] + weights[v] >= self.theta * (dx * dx + dy * dy)
            found.append(key_of(self.nodes[u[is_edge]], self.nodes[v[is_edge]]))
        return np.concatenate(found)

    def _runs_in_reach(self, span: slice) -> tuple[Array, Array, Array]:
        """For each point and each strip in its reach: the point, and its run's start and length."""
        x = self.x[span]
        y = self.y[span]
        reach = np.sqrt(2 * self.weights[span] / max(self.theta, _TINY_THETA)) + _MARGIN
        leftmost = _cell(x - reach, self.strips)
        strip_counts = _cell(x + reach, self.strips) - leftmost + 1
        strip_bottoms = ragged_range(leftmost, strip_counts) * _ROWS
        lowest_cells = strip_bottoms + _cell(y - reach, _ROWS).repeat(strip_counts)
        highest_cells = strip_bottoms + _cell(y + reach, _ROWS).repeat(strip_counts)
        starts = np.searchsorted(self.cells, lowest_cells)
        stops = np.searchsorted(self.cells, highest_cells, side="right")
        points = np.arange(span.start, span.stop).repeat(strip_counts)
        return points, starts, stops - starts


def _cell(coordinates: Array, cells: int) -> Array:
    """Which of some equal cells from 0 to 1 each coordinate is in, or is nearest to."""
    places: Array = np.clip(coordinates * cells, 0, cells - 1).astype(np.int64)
    return places

"""The geographical threshold graph, without trying all pairs.

An edge is found from its heavier end, which need look no further than twice its own weight allows. All points within
what its weight allows once are neighbours, so a fixed share of those that it looks at are.
"""

import math

import numpy as np

from ...graph.arrays import BATCH, Array, edges_of_keys, ragged_range, require_room
from ...graph.buckets import sort_in_place
from ...graph.core import Graph, adopt
from ...parallel import ordered_map, spans
from ...sampling import portable
from ...sampling.rng import Rng
from ..common.fans import fan_blocks
from ..common.stubs import key_of

# Room for rounding, so that no window leaves out a pair that the rule would admit.
_MARGIN = 2.0**-30
_ROWS = 1 << 31


def _cell(coordinates: Array, cells: int) -> Array:
    places: Array = np.clip(coordinates * cells, 0, cells - 1).astype(np.int64)
    return places


def geographical_threshold(n: int, theta: float, seed: int) -> Graph:
    # The chance over the whole plane, which is a bound for the square.
    require_room(
        n, int(math.comb(n, 2) * math.tau / max(theta, math.tau)), extra_per_edge=16, per_node=96
    )
    rng, strips = Rng(seed, "geographical-threshold"), 1 + int(math.sqrt(theta))
    all_x, all_y, weights = (
        np.sort(rng.reals(n)),
        rng.reals(n),
        np.abs(portable.log(1 - rng.reals(n))),
    )
    # In order of strip and then of y, the points of one strip that are within reach are a run.
    cells = _cell(all_x, strips) * _ROWS + _cell(all_y, _ROWS)
    nodes = np.argsort(cells)
    cells, x, y, w = cells[nodes], all_x[nodes], all_y[nodes], weights[nodes]

    def edges_from(span: slice) -> Array:
        reach = np.sqrt(2 * w[span] / max(theta, 1e-300)) + _MARGIN
        leftmost = _cell(x[span] - reach, strips)
        widths = _cell(x[span] + reach, strips) - leftmost + 1
        owners, bases = (
            np.arange(span.start, span.stop).repeat(widths),
            ragged_range(leftmost, widths) * _ROWS,
        )
        starts = np.searchsorted(cells, bases + _cell(y[span] - reach, _ROWS).repeat(widths))
        stops = np.searchsorted(
            cells, bases + _cell(y[span] + reach, _ROWS).repeat(widths), side="right"
        )
        found = [np.empty(0, np.int64)]
        for u, v in fan_blocks(owners, starts, stops - starts):
            is_lighter = (w[v] < w[u]) | ((w[v] == w[u]) & (v < u))
            u, v = u[is_lighter], v[is_lighter]
            across, up = x[u] - x[v], y[u] - y[v]
            is_edge = w[u] + w[v] >= theta * (across * across + up * up)
            found.append(key_of(nodes[u[is_edge]], nodes[v[is_edge]]))
        return np.concatenate(found)

    keys = np.concatenate([np.empty(0, np.int64), *ordered_map(edges_from, spans(n, BATCH // 8))])
    sort_in_place(keys)
    return adopt(n, edges_of_keys(n, keys), node_data={"x": all_x, "y": all_y, "weight": weights})

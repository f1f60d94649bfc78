"""Waxman's graph, without trying all pairs.

The square is cut into cells. For each step from one cell to another nearby, coins propose pairs at the highest chance
that the step allows, and each is then thinned to its own. One more run of coins covers all the pairs further apart.
"""

import math
from collections.abc import Iterator

import numpy as np

from ...graph.arrays import Array, edges_of_keys, require_room
from ...graph.buckets import sort_in_place
from ...graph.core import Graph, adopt
from ...parallel import ordered_map, spans
from ...sampling import portable
from ...sampling.rng import Rng
from ...sampling.subsets import coin_flips, many_coin_flips
from ..common.pair_spaces import triangle_ends
from ..common.stubs import key_of

# Up to this many points, coins for all pairs are quicker than cells.
_FEW_POINTS = 64
_PROPOSALS = 1 << 18


def waxman(n: int, beta: float, alpha: float, length: float | None, seed: int) -> Graph:
    require_room(n, 0, per_node=120)
    rng = Rng(seed, "waxman")
    x, y = np.sort(rng.reals(n)), rng.reals(n)
    decay = alpha * (length or greatest_distance(x, y) or 1)
    # The chance over the whole plane, which is a bound for the square.
    require_room(
        n, int(math.comb(n, 2) * beta * min(1, math.tau * decay * decay)), extra_per_edge=16
    )

    def thinned(rng: Rng, tails: Array, heads: Array, proposed: Array | float) -> Array:
        across, up = x[tails] - x[heads], y[tails] - y[heads]
        chances = beta * portable.exp(np.sqrt(across * across + up * up) / -decay)
        kept = np.flatnonzero(rng.reals(len(tails)) * proposed < chances)
        return key_of(tails[kept], heads[kept])

    def any_pairs(chance: float) -> tuple[Array, Array]:
        return triangle_ends(0, coin_flips(rng.child("any"), math.comb(n, 2), chance))

    if n <= _FEW_POINTS:
        keys = thinned(rng, *any_pairs(float(beta)), beta)
    else:
        cells = _Cells(x, y, decay, beta)

        def near(span: slice) -> Array:
            own = rng.child("near", span.start)
            return thinned(own, *cells.near_pairs(own, span))

        tails, heads = any_pairs(cells.far_chance)
        is_far = cells.are_far(tails, heads)
        far = thinned(rng, tails[is_far], heads[is_far], cells.far_chance)
        keys = np.concatenate([far, *ordered_map(near, cells.blocks())])
    sort_in_place(keys)
    return adopt(n, edges_of_keys(n, keys), node_data={"x": x, "y": y})


def greatest_distance(x: Array, y: Array) -> float:
    """Only points that are far from some corner can be the ends of the longest pair, and they are few."""

    def longest(chosen: Array) -> float:
        across, up = x[chosen, None] - x[chosen], y[chosen, None] - y[chosen]
        return float((across * across + up * up).max(initial=0))

    if len(x) <= _FEW_POINTS:
        return math.sqrt(longest(np.arange(len(x))))
    known = longest(
        np.array([pick(along) for along in (x + y, x - y) for pick in (np.argmin, np.argmax)])
    )
    across, up = np.maximum(x, 1 - x), np.maximum(y, 1 - y)
    return math.sqrt(longest(np.flatnonzero(across * across + up * up >= known)))


class _Cells:
    def __init__(self, x: Array, y: Array, decay: float, beta: float) -> None:
        n = len(x)
        side = max(1, int(min(3 / decay, math.isqrt(n // 2))))
        # Beyond this many cells the chance is below 1/n, so that coins for all such pairs cost no more than the nodes.
        self.reach = reach = min(side - 1, 1 + int(min(portable.log_of(n) * decay * side, side)))
        self.far_chance = (
            0.0 if reach == side - 1 else beta * float(portable.exp(-reach / (side * decay)))
        )
        self.columns, self.rows = (
            np.minimum((axis * side).astype(np.int64), side - 1) for axis in (x, y)
        )
        # Empty cells pad the grid, so that a step off its edge meets nothing.
        height = side + reach
        cells = self.columns * height + self.rows
        self.points = np.sort(cells << 31 | np.arange(n)) & (1 << 31) - 1
        self.cells, self.sizes = cells[self.points], np.bincount(cells, minlength=height * height)
        self.starts, self.slots = np.cumsum(self.sizes) - self.sizes, int(self.sizes.max())

        # Of two opposite steps, only the one that leads to a later cell.
        right, up = np.divmod(np.arange(reach, (reach + 1) * (2 * reach + 1)), 2 * reach + 1)
        up -= reach
        self.steps = right * height + up
        right, up = np.maximum(right - 1, 0), np.maximum(np.abs(up) - 1, 0)
        self.chances = beta * portable.exp(np.sqrt(right * right + up * up) / -(side * decay))

    def blocks(self) -> Iterator[slice]:
        return spans(
            len(self.points),
            1 + int(_PROPOSALS / (1 + self.slots * math.fsum(self.chances.tolist()))),
        )

    def near_pairs(self, rng: Rng, span: slice) -> tuple[Array, Array, Array]:
        """A coin for each step, each point of the span, and each slot of the fullest cell. Empty slots give nothing."""
        coins = np.full(len(self.steps), (span.stop - span.start) * self.slots)
        steps, places = many_coin_flips(rng, coins, self.chances)
        tails = places // self.slots
        slots = places - tails * self.slots
        tails += span.start
        cells = self.cells[tails] + self.steps[steps]
        heads = self.starts[cells] + slots
        real = np.flatnonzero((slots < self.sizes[cells]) & (heads > tails))
        return self.points[tails[real]], self.points[heads[real]], self.chances[steps[real]]

    def are_far(self, tails: Array, heads: Array) -> Array:
        apart = (np.abs(axis[tails] - axis[heads]) for axis in (self.columns, self.rows))
        is_far: Array = np.maximum(*apart) > self.reach
        return is_far

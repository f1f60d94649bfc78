"""Waxman's graph, without trying all pairs.

The square is cut into cells. For each step from one cell to another nearby, coins propose pairs at
the highest chance that the step allows, and each is then thinned to its own. One more run of coins
covers all the pairs further apart.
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
_PROPOSALS_PER_BATCH = 1 << 18
_NODE_BITS = 31


def waxman(n: int, beta: float, alpha: float, length: float | None, seed: int) -> Graph:
    """Waxman's graph: uniform points of a square, joined with chance beta exp(-d / (alpha L)).

    Here d is their distance, and L is `length` or else the greatest distance of any pair. The
    method is thinning: pairs are proposed at a higher chance that many share, and each is kept with
    the ratio of its own chance to that one.
    """
    require_room(n, 0, per_node=120)
    rng = Rng(seed, "waxman")
    x = np.sort(rng.reals(n))
    y = rng.reals(n)
    if not length:
        length = greatest_distance(x, y) or 1  # a single point has no distances
    decay = alpha * length
    # The chance over the whole plane, which is a bound for the square.
    size_bound = int(math.comb(n, 2) * beta * min(1, math.tau * decay * decay))
    require_room(n, size_bound, extra_per_edge=16)

    def propose_any_pairs(chance: float) -> tuple[Array, Array]:
        return triangle_ends(0, coin_flips(rng.child("any"), math.comb(n, 2), chance))

    def thinned(rng: Rng, tails: Array, heads: Array, proposal_chances: Array | float) -> Array:
        """The keys of the proposed pairs that are kept."""
        dx = x[tails] - x[heads]
        dy = y[tails] - y[heads]
        chances = beta * portable.exp(np.sqrt(dx * dx + dy * dy) / -decay)
        kept = np.flatnonzero(rng.reals(len(tails)) * proposal_chances < chances)
        return key_of(tails[kept], heads[kept])

    if n <= _FEW_POINTS:
        tails, heads = propose_any_pairs(float(beta))
        keys = thinned(rng, tails, heads, beta)
    else:
        cells = _Cells(x, y, decay, beta)

        def near_edges(span: slice) -> Array:
            batch_rng = rng.child("near", span.start)
            return thinned(batch_rng, *cells.propose_near_pairs(batch_rng, span))

        tails, heads = propose_any_pairs(cells.far_chance)
        is_far = cells.are_far(tails, heads)
        far_edges = thinned(rng, tails[is_far], heads[is_far], cells.far_chance)
        keys = np.concatenate([far_edges, *ordered_map(near_edges, cells.batches())])
    sort_in_place(keys)
    return adopt(n, edges_of_keys(n, keys), node_data={"x": x, "y": y})


def greatest_distance(x: Array, y: Array) -> float:
    """The diameter of some points of the unit square.

    The extreme points along the diagonals give a lower bound. Only points at least that far from
    some corner can be the ends of the longest pair, and they are few.
    """

    def greatest_square_among(points: Array) -> float:
        dx = x[points, None] - x[points]
        dy = y[points, None] - y[points]
        return float((dx * dx + dy * dy).max(initial=0))

    if len(x) <= _FEW_POINTS:
        return math.sqrt(greatest_square_among(np.arange(len(x))))
    extremes = []
    for diagonal in (x + y, x - y):
        extremes += [diagonal.argmin(), diagonal.argmax()]
    lower_bound = greatest_square_among(np.array(extremes))
    # To each point's farthest corner.
    dx = np.maximum(x, 1 - x)
    dy = np.maximum(y, 1 - y)
    return math.sqrt(greatest_square_among(np.flatnonzero(dx * dx + dy * dy >= lower_bound)))


class _Cells:
    """A grid over the points. A pair is near if its cells are within `reach` on both axes."""

    def __init__(self, x: Array, y: Array, decay: float, beta: float) -> None:
        n = len(x)
        # A cell is about a third of the decay length wide, unless that leaves it under two points.
        side = max(1, int(min(3 / decay, math.isqrt(n // 2))))
        # Beyond this many cells the chance is below 1/n, so that coins for all such pairs cost no
        # more than the nodes.
        reach = min(side - 1, 1 + int(min(portable.log_of(n) * decay * side, side)))
        self.reach = reach
        if reach == side - 1:
            self.far_chance = 0.0
        else:
            self.far_chance = beta * float(portable.exp(-reach / (side * decay)))

        self.columns = np.minimum((x * side).astype(np.int64), side - 1)
        self.rows = np.minimum((y * side).astype(np.int64), side - 1)
        # Empty cells pad the grid, so that a step off its edge meets nothing.
        height = side + reach
        cells = self.columns * height + self.rows
        # The nodes by cell and then by number, and the cell at each place of that list.
        self.nodes = np.sort((cells << _NODE_BITS) | np.arange(n)) & ((1 << _NODE_BITS) - 1)
        self.cell_at = cells[self.nodes]
        self.cell_sizes = np.bincount(cells, minlength=height * height)
        self.cell_starts = np.cumsum(self.cell_sizes) - self.cell_sizes
        self.slots = int(self.cell_sizes.max())

        # The steps from a cell to the near ones, column by column, beginning with no step at all.
        # Of two opposite steps, this has only the one that leads to a later cell.
        column_length = 2 * reach + 1
        right, up = np.divmod(np.arange(reach, (reach + 1) * column_length), column_length)
        up -= reach
        self.steps = right * height + up
        # The highest chance that a step allows is at the gap between the two cells.
        gap_x = np.maximum(right - 1, 0)
        gap_y = np.maximum(np.abs(up) - 1, 0)
        gaps = np.sqrt(gap_x * gap_x + gap_y * gap_y)
        self.step_chances = beta * portable.exp(gaps / -(side * decay))

    def batches(self) -> Iterator[slice]:
        """Ranges of places in `nodes`, each with about the same number of proposals."""
        proposals_per_node = self.slots * math.fsum(self.step_chances.tolist())
        return spans(len(self.nodes), 1 + int(_PROPOSALS_PER_BATCH / (1 + proposals_per_node)))

    def propose_near_pairs(self, rng: Rng, span: slice) -> tuple[Array, Array, Array]:
        """Tails from a range of places, their heads, and the chance at which each was proposed.

        There is a coin for each step, each tail, and each slot of the fullest cell. A slot that is
        empty in the cell that the step leads to gives nothing.
        """
        coins_per_step = np.full(len(self.steps), (span.stop - span.start) * self.slots)
        steps, coins = many_coin_flips(rng, coins_per_step, self.step_chances)
        tails = coins // self.slots
        slots = coins - tails * self.slots
        tails += span.start
        head_cells = self.cell_at[tails] + self.steps[steps]
        heads = self.cell_starts[head_cells] + slots
        # Within one cell, a pair counts only from its earlier place.
        pairs = np.flatnonzero((slots < self.cell_sizes[head_cells]) & (heads > tails))
        return self.nodes[tails[pairs]], self.nodes[heads[pairs]], self.step_chances[steps[pairs]]

    def are_far(self, tails: Array, heads: Array) -> Array:
        columns_apart = np.abs(self.columns[tails] - self.columns[heads])
        rows_apart = np.abs(self.rows[tails] - self.rows[heads])
        is_far: Array = np.maximum(columns_apart, rows_apart) > self.reach
        return is_far

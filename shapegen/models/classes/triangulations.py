"""Uniform triangulations of a polygon and of the sphere."""

import numpy as np

from ...graph.arrays import Array, pair_up, require_room
from ...graph.core import Graph, adopt
from ...sampling.rng import Rng
from ...sampling.shuffles import permutation
from ...sampling.stack_words import after_lowest, binary_tree, rises_and_falls, stack_tops
from .assembly import ascending


def maximal_outerplanar(n: int, seed: int) -> Graph:
    """The sides from 0 round to n-1 are the leaves of a binary tree, and each fork is the edge across its leaves."""
    require_room(n, 2 * n, per_node=112)
    lows, _, highs = binary_tree(Rng(seed, "maximal-outerplanar"), n - 1)
    return adopt(
        n, np.concatenate([pair_up(n, np.arange(n - 1), np.arange(1, n)), pair_up(n, lows, highs)])
    )


def budding_tree(rng: Rng, nodes: int) -> tuple[Array, Array, Array]:
    """The walk round a uniform plane tree with two buds on each node.

    Gives for each step the node that it starts from, whether it goes down to a new node, and whether it passes a bud.
    """
    is_down = rises_and_falls(rng, nodes - 1, 3, 3 * nodes - 1) > 0
    # A new node pushes three jobs: the way back, and on top of that its buds. The root begins with its buds alone.
    lengths = np.append(2, np.where(is_down, 3, 1))
    is_push, lasts = np.append(True, is_down).repeat(lengths), np.cumsum(lengths) - 1
    jobs = (np.cumsum(is_push) - 1)[stack_tops(is_push)[lasts[:-1]]]
    owners, kinds = np.divmod(jobs + 1, 3)
    return owners, is_down, ~is_down & (kinds > 0)


def triangulation(n: int, seed: int) -> Graph:
    """Poulalhon and Schaeffer's closure: a bud that follows two sides becomes the third side of their triangle."""
    require_room(n, 3 * n, per_node=400)
    rng = Rng(seed, "triangulation")
    at, is_down, is_bud = budding_tree(rng, n - 2)
    tree = pair_up(n, at[is_down], np.arange(1, n - 2))
    # From this start, no triangle reaches back past the first step.
    steps = np.where(is_bud, -1, 1)
    start = after_lowest(steps)
    at, steps = np.roll(at, -start), np.roll(steps, -start)
    heights, buds = np.cumsum(steps), np.flatnonzero(steps < 0)
    # The buds that find too few sides form two rows, and each row joins one of the last two nodes.
    is_open = heights[buds] == np.minimum.accumulate(np.minimum(heights[buds], 0))
    targets = np.where(is_open, n - 2 + heights[buds] % 2, at[stack_tops(steps > 0)[buds]])
    edges = np.concatenate([tree, pair_up(n, at[buds], targets), pair_up(n, n - 2, n - 1)])
    return adopt(n, ascending(n, permutation(rng.child("names"), n).take(edges)))

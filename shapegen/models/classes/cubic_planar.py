"""The dual of a uniform triangulation, read from the walk that closes it."""

import numpy as np

from ...graph.arrays import pair_up, require_room
from ...graph.core import Graph, adopt
from ...sampling.rng import Rng
from ...sampling.shuffles import permutation
from ...sampling.stack_words import after_lowest
from .assembly import ascending
from .triangulations import budding_tree


def cubic_planar(n: int, seed: int) -> Graph:
    """Each bud closes one face. Each step of the walk leaves one side of an edge, which a later bud's face takes."""
    require_room(n, 3 * n // 2, per_node=240)
    rng = Rng(seed, "triangulation")
    at, is_down, is_bud = budding_tree(rng, n // 2)
    steps = np.where(is_bud, -1, 1)
    start = after_lowest(steps)
    steps = np.roll(steps, -start)
    # Place i is just before step i, counted from the start. It stands for the side that the step before it left.
    heights = np.append(0, np.cumsum(steps))
    by_height = np.argsort(heights, kind="stable")
    # A bud takes the side just before it, and the latest one at the height to which it falls.
    returns = np.zeros(len(heights), np.int64)
    returns[by_height[:-1]] = by_height[1:]
    closed = np.cumsum(steps < 0) - 1
    takers = closed[np.where(steps < 0, np.arange(len(steps)), returns[:-1] - 1)]
    # Back in the order of the tree: the face that each bud closes, and the face that takes the side of each step.
    own, beside = np.roll(closed, start), np.roll(takers, start - 1)
    is_up = ~is_down & ~is_bud
    # The two buds that fall to a new low have one side only. Their faces share the edge between the last two nodes.
    lows = closed[[(heights == low).argmax() - 1 for low in (-1, -2)]]
    across_tree = pair_up(n, beside[is_down][at[is_up] - 1], beside[is_up])
    edges = np.concatenate(
        [across_tree, pair_up(n, own[is_bud], beside[is_bud]), pair_up(n, *lows)]
    )
    return adopt(n, ascending(n, permutation(rng.child("faces"), n).take(edges)))

"""Uniform words of pushes and pops, and running a stack through a whole word at once."""

import numpy as np

from ..graph.arrays import Array
from .rng import Rng
from .subsets import subset


def rises_and_falls(rng: Rng, rises: int, height: int, falls: int) -> Array:
    """A uniform cyclic word of steps up by `height` and down by 1, cut so that it ends at a new lowest point."""
    steps = np.full(rises + falls, -1, np.int8)
    steps[subset(rng, len(steps), rises)] = height
    return np.roll(steps, -after_lowest(steps))


def after_lowest(steps: Array) -> int:
    """The number of steps until the walk is first at its lowest."""
    return int(np.cumsum(steps).argmin()) + 1


def stack_tops(is_push: Array) -> Array:
    """After each step, the step that pushed what is then on top. It means nothing where the stack is empty."""
    heights = np.cumsum(np.where(is_push, 1, -1))
    heights -= heights.min()
    # In order of height and then of time, the top is the latest push. Two-byte keys get a radix sort.
    by_height = np.argsort(heights.astype(np.min_scalar_type(heights.max())), kind="stable")
    latest = np.maximum.accumulate(np.arange(len(is_push)) * is_push[by_height])
    tops = np.empty_like(by_height)
    tops[by_height] = by_height[latest]
    return tops


def binary_tree(rng: Rng, leaves: int) -> tuple[Array, Array, Array]:
    """A uniform binary tree, in postorder. A fork has range(low, middle) on its left and range(middle, high) right."""
    # Read backwards, a tree in preorder is one in postorder: a leaf is pushed, and a fork makes one item of two.
    is_leaf = rises_and_falls(rng, leaves - 1, 1, leaves)[::-1] < 0
    before: Array = np.cumsum(is_leaf) - is_leaf
    firsts, forks = before[stack_tops(is_leaf)], np.flatnonzero(~is_leaf)
    return firsts[forks], firsts[forks - 1], before[forks]

"""Uniform Dyck words and their relatives, and running a stack through a whole word at once.

A word is a sequence of steps up (pushes) and down (pops). Such words encode trees.
"""

import numpy as np

from ..graph.arrays import Array
from .rng import Rng
from .subsets import subset


def rises_and_falls(rng: Rng, rises: int, height: int, falls: int) -> Array:
    """A random word of `rises` steps up by `height` and `falls` steps down by 1.

    A uniform word is rotated so that it ends at a new lowest point. Where the steps add up to -1,
    exactly one rotation does so, by the cycle lemma. The result is then a uniform Lukasiewicz word:
    a tree in preorder, with a rise for each inner node and a fall for each leaf.
    """
    steps = np.full(rises + falls, -1, np.int8)
    steps[subset(rng, len(steps), rises)] = height
    return rotated(steps, after_lowest(steps))


def rotated(word: Array, start: int) -> Array:
    """The cyclic word from a step on. It is `np.roll(word, -start)`, in a fifth of the time."""
    return np.concatenate([word[start:], word[:start]])


def after_lowest(steps: Array) -> int:
    """The number of steps until the walk is first at its lowest."""
    return int(steps.cumsum().argmin()) + 1


def stack_tops(is_push: Array) -> Array:
    """For each step of a word, the step that pushed the item that is on top after it.

    That is the latest push that ended at the same height. The result means nothing where the stack
    is empty.
    """
    heights = np.cumsum(np.where(is_push, 1, -1))
    heights -= heights.min()
    # The steps in order of height, and then of time. Keys of up to two bytes get a radix sort.
    key_type = np.min_scalar_type(heights.max())
    by_height = heights.astype(key_type).argsort(kind="stable")
    # In that order, a running maximum over the places of the pushes finds the latest push.
    latest_push = np.maximum.accumulate(np.arange(len(is_push)) * is_push[by_height])
    tops = np.empty_like(by_height)
    tops[by_height] = by_height[latest_push]
    return tops


def binary_tree(rng: Rng, leaves: int) -> tuple[Array, Array, Array]:
    """A uniform full binary tree, as the arrays (low, middle, high) of its forks in postorder.

    The leaves are numbered from left to right. A fork has the leaves range(low, middle) on its
    left, and range(middle, high) on its right.
    """
    preorder = rises_and_falls(rng, rises=leaves - 1, height=1, falls=leaves)
    # Read backwards, a tree in preorder is its mirror image in postorder. On a stack of subtrees,
    # a leaf is then a push, and a fork is a pop, as it makes one subtree of the top two.
    is_leaf = preorder[::-1] < 0
    leaves_before: Array = is_leaf.cumsum() - is_leaf
    first_leaf_on_top = leaves_before[stack_tops(is_leaf)]
    forks = np.flatnonzero(~is_leaf)

    low = first_leaf_on_top[forks]
    middle = first_leaf_on_top[forks - 1]  # just before a fork, its right subtree is on top
    high = leaves_before[forks]
    return low, middle, high

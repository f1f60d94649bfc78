"""Uniform trees of parts, in which each part hangs from one slot of another."""

import numpy as np

from ..graph.arrays import Array
from .rng import Rng


def attachments(rng: Rng, widths: Array) -> Array:
    """For each part after the first, the slot of an earlier part that it hangs from.

    Part i has `widths[i]` slots, and the slots are numbered through all parts. This is the tree of first entries of a
    walk that jumps to a uniform slot at each step. So by the theorem of Aldous and Broder all trees are equally likely,
    if the parts after the first are named in the order in which such a walk would find them.
    """
    ends = np.cumsum(widths)
    slots = rng.below(ends[-1], len(widths) - 1)
    # A slot that is not there yet means that the walk went straight on from the part that it had just found.
    straight = np.flatnonzero(slots >= ends[:-1])
    slots[straight] = ends[straight] - 1 - rng.below(widths[straight], len(straight))
    return slots

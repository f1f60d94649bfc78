"""Uniform trees of units, in which each unit hangs from one slot of another.

A unit is whatever a model glues together: a node, a clique or a cycle.
"""

import numpy as np

from ..graph.arrays import Array
from .rng import Rng


def attachments(rng: Rng, widths: Array) -> Array:
    """For each unit after the first, the slot of an earlier unit that it hangs from.

    Unit i has `widths[i]` slots, and the slots are numbered through all units.

    This is the Aldous-Broder algorithm. A random walk jumps to a uniform slot at each step, and a
    unit hangs from the slot that the walk was at just before it first entered that unit. All trees
    are then equally likely, provided that the caller names the units after the first in the order
    in which such a walk would find them.
    """
    ends = np.cumsum(widths)
    slots = rng.below(ends[-1], len(widths) - 1)
    # A slot of a unit that is yet to be found means that the walk went straight on from the unit
    # that it had just found. The next unit then hangs from a uniform slot of that one.
    went_straight_on = np.flatnonzero(slots >= ends[:-1])
    offsets = rng.below(widths[went_straight_on], len(went_straight_on))
    slots[went_straight_on] = ends[went_straight_on] - 1 - offsets
    return slots

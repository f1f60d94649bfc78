"""Following many chains of references at once, by pointer jumping.

In each pass a pointer is replaced by the pointer of the place that it points to. That doubles the
steps that it spans, so the number of passes is the logarithm of the longest chain.
"""

import numpy as np

from ...graph.arrays import Array


def chain_ends(pointers: Array) -> Array:
    """Where each chain ends: at a place that points to itself. The array is overwritten."""
    pending = np.flatnonzero(pointers != np.arange(len(pointers)))
    while len(pending):
        reached = pointers[pending]
        further = pointers[reached]
        pointers[pending] = further
        pending = pending[further != reached]
    return pointers


def tree_depths(parents: Array) -> Array:
    """The depth of each node in a tree whose root is node 0, which is its own parent."""
    ancestors = parents
    # The distance from each node to its entry in `ancestors`, which in the end is the root.
    distances = np.minimum(np.arange(len(parents)), 1)
    while ancestors.any():
        distances += distances[ancestors]
        ancestors = ancestors[ancestors]
    return distances

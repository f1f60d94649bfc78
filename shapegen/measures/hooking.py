"""Connected components in NumPy alone, by hooking and pointer jumping (Shiloach and Vishkin).

It is quicker than making SciPy's matrix and searching that, and it spares importing SciPy.
"""

import numpy as np

from ..graph.arrays import Array, id_type, require_room


def component_labels(order: int, edges: Array) -> Array:
    """The number of each node's component. They are numbered by their lowest nodes.

    The nodes form a forest in which each parent is lower than its children. In a round, each root
    is hooked under the lowest root that an edge joins it to. Two rounds at least halve the number
    of trees in a component.
    """
    require_room(order, len(edges), extra_per_edge=40, per_node=32)
    parents = np.arange(order)
    tails = edges[:, 0]
    heads = edges[:, 1]
    while len(tails):
        lower = np.minimum(tails, heads, dtype=parents.dtype)  # `at` is slow on mixed types
        np.minimum.at(parents, np.maximum(tails, heads), lower)
        parents = _roots(parents)
        tails = parents[tails]
        heads = parents[heads]
        joins_two_trees = tails != heads
        tails = tails[joins_two_trees]
        heads = heads[joins_two_trees]
    is_root = parents == np.arange(order)
    numbers = np.cumsum(is_root, dtype=id_type(order)) - 1
    labels: Array = numbers[parents]
    return labels


def _roots(parents: Array) -> Array:
    """The root of each node's tree. Each step halves the depth."""
    while True:
        grandparents = parents[parents]
        if np.array_equal(grandparents, parents):
            return parents
        parents = grandparents

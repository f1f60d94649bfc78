"""The graph in which each generation builds a triangle on every edge."""

import numpy as np

from ...graph.arrays import new_edges, require_room
from ...graph.core import Graph, adopt


def pseudofractal(g: int) -> Graph:
    order = (3**g + 3) // 2
    require_room(order, 3**g, per_node=8)
    edges = new_edges(order, 3**g)
    edges[0] = 0, 1
    for size in (3**generation for generation in range(g)):
        born = np.arange(size, dtype=edges.dtype) + (size + 3) // 2
        for end, new in enumerate((edges[size : 2 * size], edges[2 * size : 3 * size])):
            new[:, 0], new[:, 1] = edges[:size, end], born
    return adopt(order, edges)

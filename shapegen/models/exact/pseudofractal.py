"""The graph in which each generation builds a triangle on every edge."""

import numpy as np

from ...graph.arrays import new_edges, require_room
from ...graph.core import Graph, adopt


def pseudofractal(g: int) -> Graph:
    """The pseudofractal scale-free web of Dorogovtsev, Goltsev and Mendes, after g generations.

    It starts from one edge. In each generation every edge gets a new node that joins both its ends,
    so the edges triple: the old ones, those from their tails, and those from their heads.
    """
    order = _order_at(3**g)
    require_room(order, 3**g, per_node=8)
    edges = new_edges(order, 3**g)
    edges[0] = (0, 1)
    for generation in range(g):
        size = 3**generation
        new_nodes = np.arange(size, dtype=edges.dtype) + _order_at(size)
        from_tails = edges[size : 2 * size]
        from_tails[:, 0] = edges[:size, 0]
        from_tails[:, 1] = new_nodes
        from_heads = edges[2 * size : 3 * size]
        from_heads[:, 0] = edges[:size, 1]
        from_heads[:, 1] = new_nodes
    return adopt(order, edges)


def _order_at(size: int) -> int:
    """The first edge has two nodes, and each later node brings two edges."""
    return (size + 3) // 2

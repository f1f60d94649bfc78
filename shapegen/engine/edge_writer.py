"""Filling an edge array of known size, with no array of that size in between."""

from typing import Any

import numpy as np

from ..graph.arrays import Array, new_edges, require_room


class EdgeWriter:
    """Fills `edges` from the front. Making one refuses a graph that cannot fit in memory."""

    def __init__(self, order: int, size: int) -> None:
        self.order = order
        self.edges = new_edges(order, size)
        self._filled = 0

    def ids(self, values: Array) -> Array:
        """The values in the integer type of the new graph's nodes, in which sums of nodes fit."""
        return values.astype(self.edges.dtype, copy=False)

    def nodes(self, start: int, count: int) -> Array:
        """`count` consecutive nodes."""
        require_room(count, 0, per_node=8)
        return np.arange(start, start + count, dtype=self.edges.dtype)

    def add(self, tails: Any, heads: Any, tail_offsets: Any = 0, head_offsets: Any = 0) -> None:
        """Add the edges from `tails + tail_offsets` to `heads + head_offsets`.

        The four broadcast against each other, and the edges are written in row-major order.
        """
        grid = np.broadcast(tails, heads, tail_offsets, head_offsets)
        end = self._filled + grid.size
        target = self.edges[self._filled : end].reshape(*grid.shape, 2)
        np.add(tail_offsets, tails, out=target[..., 0])
        np.add(head_offsets, heads, out=target[..., 1])
        self._filled = end

    def add_shifted(self, edges: Array, offsets: Any) -> None:
        """Add a copy of the edges for an offset, or for each in a column of offsets."""
        self.add(self.ids(edges[:, 0]), self.ids(edges[:, 1]), offsets, offsets)

"""The forms of one graph that measures work on, each made once, and the steps that a measure has left."""

from collections.abc import Iterator
from functools import cached_property
from itertools import pairwise
from typing import Any

import numpy as np

from ..graph import Graph
from ..graph.arrays import Array, require_room


class OutOfSteps(Exception):
    pass


class View:
    def __init__(self, graph: Graph) -> None:
        self.order = graph.order
        self.size = graph.size
        self.directed = graph.directed
        self.edges = graph.edges
        self.weights = graph.weights
        self.node_data = graph.node_data
        self.steps_left = 0

    def spend(self, steps: int) -> None:
        """Pay for work before doing it. A step is about a microsecond."""
        self.steps_left -= steps
        if self.steps_left < 0:
            raise OutOfSteps

    def spend_linear(self, steps_each: int) -> None:
        self.spend(steps_each * (self.order + self.size))

    def _count_ends(self, side: int) -> Array:
        require_room(self.order, self.size, per_node=64)
        return np.bincount(self.edges[:, side], minlength=self.order)

    @cached_property
    def out_degrees(self) -> Array:
        return self._count_ends(0)

    @cached_property
    def in_degrees(self) -> Array:
        return self._count_ends(1)

    @cached_property
    def degrees(self) -> Array:
        total: Array = self.out_degrees + self.in_degrees
        return total

    @cached_property
    def loops(self) -> int:
        return int(np.count_nonzero(self.edges[:, 0] == self.edges[:, 1]))

    def _matrix(self, pairs: Array) -> Any:
        from scipy.sparse import csr_array

        require_room(self.order, len(pairs), extra_per_edge=48, per_node=32)
        return csr_array(
            (np.ones(len(pairs), np.int32), (pairs[:, 0], pairs[:, 1])),
            shape=(self.order, self.order),
        )

    @cached_property
    def links(self) -> Any:
        """The symmetric matrix of how many edges join two distinct nodes, whatever their direction."""
        proper = self.edges[self.edges[:, 0] != self.edges[:, 1]]
        return self._matrix(np.concatenate([proper, proper[:, ::-1]]))

    @cached_property
    def arcs(self) -> Any:
        """The matrix of how many ways lead from a node to another. An undirected edge leads both ways."""
        return (
            self._matrix(self.edges[self.edges[:, 0] != self.edges[:, 1]])
            if self.directed
            else self.links
        )

    @cached_property
    def neighbours(self) -> list[list[int]]:
        """Of the simple undirected graph underneath."""
        return rows_of(self.links)

    @cached_property
    def successors(self) -> list[list[int]]:
        return rows_of(self.arcs) if self.directed else self.neighbours

    @cached_property
    def component_labels(self) -> Array:
        return self._labels("weak")

    @cached_property
    def strong_labels(self) -> Array:
        return self._labels("strong") if self.directed else self.component_labels

    def _labels(self, connection: str) -> Array:
        from scipy.sparse.csgraph import connected_components

        if not self.order:
            return np.empty(0, int)
        labels: Array = connected_components(self.arcs, connection=connection)[1]
        return labels

    @cached_property
    def simple(self) -> Any:
        """The simple undirected graph underneath, for networkx."""
        import networkx as nx

        graph = nx.empty_graph(self.order)
        graph.add_edges_from((u, v) for u, row in enumerate(self.neighbours) for v in row if u < v)
        return graph

    def masks(self, matrix: Any) -> list[int]:
        """Each row of `links` or `arcs` as the bits of an integer."""
        self.spend((self.order + self.size) * self.mask_cost)
        return [sum(1 << v for v in row) for row in rows_of(matrix)]

    @property
    def mask_cost(self) -> int:
        """The steps that a few operations on one mask take."""
        return 1 + self.order // 500


def rows_of(matrix: Any) -> list[list[int]]:
    bounds, entries = matrix.indptr.tolist(), matrix.indices.tolist()
    return [entries[start:stop] for start, stop in pairwise(bounds)]


def bits(mask: int) -> Iterator[int]:
    while mask:
        lowest = mask & -mask
        yield lowest.bit_length() - 1
        mask ^= lowest

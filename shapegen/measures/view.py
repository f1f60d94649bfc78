"""A graph as the measures see it: its matrices and lists, each made once, and a budget of steps."""

from collections.abc import Iterator
from functools import cached_property
from itertools import pairwise
from typing import Any, TypeAlias

import numpy as np

from ..graph import Graph
from ..graph.arrays import Array, edge_keys, edges_of_keys, require_room, without_repeats
from . import by_lists, hooking, small

# SciPy's `csr_array` and networkx's `Graph`. Neither library has types that mypy follows.
Matrix: TypeAlias = Any
NetworkxGraph: TypeAlias = Any


class OutOfSteps(Exception):
    """A measure has reached its work limit."""


class View:
    """The forms of one graph that measures work on, so that several measures can share them.

    Attributes:
        steps_left: How much more work the current measure may do; see `spend`.
        eigenvalues: Those found so far, by the function that makes their matrix.
        attempts: What each `shared` function came to, by the function.
    """

    def __init__(self, graph: Graph) -> None:
        self.order = graph.order
        self.size = graph.size
        self.directed = graph.directed
        self.edges = graph.edges
        self.weights = graph.weights
        self.node_data = graph.node_data
        self.steps_left = 0
        self.eigenvalues: dict[object, Any] = {}
        self.attempts: dict[object, Any] = {}

    @property
    def payer(self) -> "View":
        """The view whose `steps_left` this one spends."""
        return self

    @property
    def is_small(self) -> bool:
        """Whether plain Python is quicker for this graph than SciPy; see `small`."""
        return self.order <= small.MOST_NODES and self.size <= small.MOST_EDGES

    def spend(self, steps: int) -> None:
        """Pay for work before doing it. A step is about a microsecond.

        Raises:
            OutOfSteps: If fewer steps than that were left.
        """
        self.steps_left -= steps
        if self.steps_left < 0:
            raise OutOfSteps

    def spend_linear(self, steps_each: int) -> None:
        """Pay this many steps for each node and each edge."""
        self.spend(steps_each * (self.order + self.size))

    def _count_ends(self, column: int) -> Array:
        require_room(self.order, self.size, per_node=64)
        return np.bincount(self.edges[:, column], minlength=self.order)

    @cached_property
    def out_degrees(self) -> Array:
        """How often each node is the first end of an edge."""
        return self._count_ends(0)

    @cached_property
    def in_degrees(self) -> Array:
        """How often each node is the second end of an edge."""
        return self._count_ends(1)

    @cached_property
    def degrees(self) -> Array:
        if self.is_small and len(self.edges):  # a view of tallies has degrees, but no edges
            return np.bincount(self.edges.ravel(), minlength=self.order)
        total: Array = self.out_degrees + self.in_degrees
        return total

    @cached_property
    def loops(self) -> int:
        return int(np.count_nonzero(self.edges[:, 0] == self.edges[:, 1]))

    def _edges_without_loops(self) -> Array:
        edges: Array = self.edges[self.edges[:, 0] != self.edges[:, 1]]
        return edges

    def _adjacency_matrix(self, pairs: Array) -> Matrix:
        from scipy.sparse import csr_array

        require_room(self.order, len(pairs), extra_per_edge=48, per_node=32)
        if self.is_small:
            return csr_array(_compressed_rows(self.order, pairs), shape=(self.order, self.order))
        ones = np.ones(len(pairs), np.int32)  # SciPy adds up those of a repeated pair
        return csr_array((ones, (pairs[:, 0], pairs[:, 1])), shape=(self.order, self.order))

    @cached_property
    def links(self) -> Matrix:
        """The symmetric matrix of how many edges join two distinct nodes, in either direction."""
        edges = self._edges_without_loops()
        return self._adjacency_matrix(np.concatenate([edges, edges[:, ::-1]]))

    @cached_property
    def arcs(self) -> Matrix:
        """The matrix of how many edges lead from a node to another; undirected ones go each way."""
        if not self.directed:
            return self.links
        return self._adjacency_matrix(self._edges_without_loops())

    @cached_property
    def _simple_links(self) -> Array:
        """The places of the entries of `links`, in ascending order. They need no SciPy."""
        edges = self._edges_without_loops()
        return _distinct(self.order, np.concatenate([edges, edges[:, ::-1]]))

    @cached_property
    def neighbours(self) -> list[list[int]]:
        """The adjacency lists of the underlying simple undirected graph."""
        if self.is_small:
            return small.adjacency_lists(self.order, self.edges, directed=False)
        return _lists_of(self.order, self._simple_links)

    @cached_property
    def successors(self) -> list[list[int]]:
        """The adjacency lists along the arcs, without loops or repeats."""
        if not self.directed:
            return self.neighbours
        if self.is_small:
            return small.adjacency_lists(self.order, self.edges, directed=True)
        return _lists_of(self.order, _distinct(self.order, self._edges_without_loops()))

    @cached_property
    def component_labels(self) -> Array:
        """The number of each node's connected component, ignoring direction."""
        if self.is_small:
            return np.array(small.component_labels(self.order, self.edges), np.int32)
        return hooking.component_labels(self.order, self.edges)

    @cached_property
    def strong_labels(self) -> Array:
        """The number of each node's strongly connected component."""
        if not self.directed:
            return self.component_labels
        if self.is_small:
            return np.array(small.strong_labels(self.order, self.edges), np.int32)
        from scipy.sparse.csgraph import connected_components

        labels: Array = connected_components(self.arcs, connection="strong")[1]
        return labels

    @cached_property
    def simple(self) -> NetworkxGraph:
        """The underlying simple undirected graph, for networkx. It must not be changed."""
        import networkx as nx

        # The algorithms only read the graph, so all nodes and edges can share their attributes.
        no_attributes: dict[str, Any] = {}
        graph = nx.Graph()
        graph._node.update(dict.fromkeys(range(self.order), no_attributes))
        for u, row in enumerate(self.neighbours):
            graph._adj[u] = dict.fromkeys(row, no_attributes)
        return graph

    @cached_property
    def blocks(self) -> list[set[int]]:
        """The nodes of each biconnected component of the underlying simple undirected graph."""
        return by_lists.biconnected_components(self.neighbours)

    @property
    def simple_size(self) -> int:
        """The number of edges of the underlying simple undirected graph."""
        if self.is_small:
            return sum(map(len, self.neighbours)) // 2
        return len(self._simple_links) // 2

    @property
    def simple_degrees(self) -> Array:
        """The degrees of the underlying simple undirected graph."""
        if self.is_small:
            return np.array(list(map(len, self.neighbours)), np.int32)
        return np.bincount(self._simple_links[:, 0], minlength=self.order)

    def masks(self, matrix: Matrix) -> list[int]:
        """Each row of `links` or `arcs` as a mask: an integer with bit v set for each node v."""
        self.spend_linear(self.mask_cost)
        if matrix is self.links:
            return list(self.neighbour_masks)
        return _masks_of(rows_of(matrix))

    @cached_property
    def neighbour_masks(self) -> list[int]:
        """`masks(links)`, for a caller that has paid already and does not change the list."""
        return _masks_of(self.neighbours)

    @property
    def full_mask(self) -> int:
        """The mask of all nodes."""
        return (1 << self.order) - 1

    @property
    def mask_cost(self) -> int:
        """The steps that a few operations on one mask take."""
        return 1 + self.order // 500


def _compressed_rows(order: int, pairs: Array) -> tuple[Array, Array, Array]:
    """SciPy's `data`, `indices` and `indptr` for a small graph, from a count of every cell."""
    counts = np.bincount(pairs[:, 0] * order + pairs[:, 1])
    cells = counts.nonzero()[0]
    row_starts = cells.searchsorted(np.arange(order + 1) * order)
    columns = cells % order
    return counts[cells].astype(np.int32), columns.astype(np.int32), row_starts.astype(np.int32)


def _distinct(order: int, pairs: Array) -> Array:
    """The pairs in ascending order, each once."""
    require_room(order, len(pairs), extra_per_edge=48, per_node=32)
    keys = edge_keys(order, pairs, directed=True)
    keys.sort()
    return edges_of_keys(order, without_repeats(keys))


def _lists_of(order: int, ascending: Array) -> list[list[int]]:
    """For each node, the heads of the pairs that it is the tail of."""
    stops = np.bincount(ascending[:, 0], minlength=order).cumsum().tolist()
    heads = ascending[:, 1].tolist()
    return [heads[start:stop] for start, stop in pairwise([0, *stops])]


def rows_of(matrix: Matrix) -> list[list[int]]:
    """For each row of a matrix, the columns that have an entry."""
    bounds = matrix.indptr.tolist()
    columns = matrix.indices.tolist()
    return [columns[start:stop] for start, stop in pairwise(bounds)]


def _masks_of(rows: list[list[int]]) -> list[int]:
    return [sum([1 << v for v in row]) for row in rows]


def ratio(numerator: int, denominator: int) -> int | float:
    """The nearest float to a quotient, or an int if that is whole."""
    quotient = numerator / denominator
    return int(quotient) if quotient.is_integer() else quotient


def bits(mask: int) -> Iterator[int]:
    """The nodes of a mask, lowest first."""
    while mask:
        lowest = mask & -mask
        yield lowest.bit_length() - 1
        mask ^= lowest

"""The ways in which libraries count loops and parallel edges, and the arcs that each way gives."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

import numpy as np

from ....graph import Graph
from ....graph.arrays import Array, edge_keys


class Counting(NamedTuple):
    """One way to count.

    Attributes:
        loop_arcs: The arcs that a loop becomes where each other edge becomes two: 0, 1 or 2.
        merges_parallels: Whether the lightest of parallel edges stands for them all.
    """

    loop_arcs: int
    merges_parallels: bool = False


SIMPLE = Counting(loop_arcs=0, merges_parallels=True)
NO_LOOPS = Counting(loop_arcs=0)
LOOPS_ONCE = Counting(loop_arcs=1)
LOOPS_TWICE = Counting(loop_arcs=2)


class Arcs(NamedTuple):
    """A digraph as arrays. Arc i comes from the graph's edge rows[i]."""

    order: int
    tails: Array
    heads: Array
    weights: Array
    rows: Array

    def turned(self) -> "Arcs":
        return self._replace(tails=self.heads, heads=self.tails)

    def both_ways(self) -> "Arcs":
        tails = np.concatenate([self.tails, self.heads])
        heads = np.concatenate([self.heads, self.tails])
        return Arcs(self.order, tails, heads, np.tile(self.weights, 2), np.tile(self.rows, 2))

    def out_degrees(self) -> Array:
        return np.bincount(self.tails, minlength=self.order)

    def matrix(self) -> Array:
        """The total weight from each row's node to each column's."""
        matrix = np.zeros((self.order, self.order))
        np.add.at(matrix, (self.tails, self.heads), self.weights)
        return matrix

    def successors(self) -> list[list[int]]:
        heads = self.heads[np.argsort(self.tails)].tolist()
        lists = []
        start = 0
        for stop in np.cumsum(self.out_degrees()).tolist():
            lists.append(heads[start:stop])
            start = stop
        return lists


def arcs_of(graph: Graph, counting: Counting, weighted: bool = False) -> Arcs:
    """An undirected edge becomes two opposite arcs. Unless `weighted`, each arc weighs 1."""
    weights = np.ones(graph.size)
    if weighted and graph.weights is not None:
        weights = graph.weights.astype(float)
    rows = np.arange(graph.size)
    if counting.merges_parallels and graph.multigraph:
        rows = np.argsort(weights, kind="stable")
        keys = edge_keys(graph.order, graph.edges[rows], graph.directed)
        rows = rows[np.unique(keys, return_index=True)[1]]

    edges = graph.edges.astype(np.int64)
    links = rows[edges[rows, 0] != edges[rows, 1]]
    forwards = rows if counting.loop_arcs else links
    if graph.directed:
        backwards = rows[:0]
    else:
        backwards = rows if counting.loop_arcs == 2 else links
    tails = np.concatenate([edges[forwards, 0], edges[backwards, 1]])
    heads = np.concatenate([edges[forwards, 1], edges[backwards, 0]])
    rows = np.concatenate([forwards, backwards])
    return Arcs(graph.order, tails, heads, weights[rows], rows)


def other_arcs(
    graph: Graph, countings: Iterable[Counting], weighted: bool = False
) -> Iterator[Arcs]:
    """The arcs under each way to count, or nothing if the graph leaves no room to differ."""
    if graph.multigraph or has_loop(graph):
        for counting in countings:
            yield arcs_of(graph, counting, weighted)


def has_loop(graph: Graph) -> bool:
    return bool((graph.edges[:, 0] == graph.edges[:, 1]).any())


def has_parallel_edges(graph: Graph) -> bool:
    if not graph.multigraph:
        return False
    return len(np.unique(edge_keys(graph.order, graph.edges, graph.directed))) < graph.size

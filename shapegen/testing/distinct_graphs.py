"""A set of graphs in which no two are isomorphic. Weights and data do not count."""

import numpy as np

from ..authoring.identifying.refinement import Refiner, mixed, signature
from ..graph import Graph
from .pool.specimens import TooCostly
from .questions.algorithms.node_maps import are_isomorphic


class DistinctGraphs:
    """Two hashes narrow down the candidates, and an exact search decides.

    The quick hash separates most random graphs. The thorough one is computed only where the quick
    one is shared, as it is by all regular graphs of one order and degree.
    """

    def __init__(self) -> None:
        # By quick hash: the graph that has it alone, or None once a second graph has come.
        self._alone: dict[int, Graph | None] = {}
        self._by_both_hashes: dict[tuple[int, int], list[Graph]] = {}

    def add(self, graph: Graph) -> bool:
        """Add the graph, and say whether it is new."""
        quick = _quick_hash(graph)
        if quick not in self._alone:
            self._alone[quick] = graph
            return True
        first = self._alone[quick]
        if first is not None:
            self._by_both_hashes[quick, _thorough_hash(first)] = [first]
            self._alone[quick] = None
        similar = self._by_both_hashes.setdefault((quick, _thorough_hash(graph)), [])
        if any(_may_be_isomorphic(graph, other) for other in similar):
            return False
        similar.append(graph)
        return True


def _quick_hash(graph: Graph) -> int:
    """Three rounds of colour refinement, ignoring direction."""
    tails, heads = graph.edges.T
    colours = np.ones(graph.order, np.uint64)
    for _ in range(3):
        sums = colours.copy()
        np.add.at(sums, tails, colours[heads])
        np.add.at(sums, heads, colours[tails])
        colours = mixed(sums)
    return hash((graph.order, graph.size, graph.directed, signature(colours)))


def _thorough_hash(graph: Graph) -> int:
    """Full colour refinement, with counts of short walks."""
    if graph.size == 0:
        return 0
    refiner = Refiner(graph)
    return signature(refiner.with_short_walks(refiner.first_colours()))


def _may_be_isomorphic(graph: Graph, other: Graph) -> bool:
    """An undecided pair counts as isomorphic: losing a graph is better than keeping a duplicate."""
    try:
        return graph.directed == other.directed and are_isomorphic(graph, other)
    except TooCostly:
        return True

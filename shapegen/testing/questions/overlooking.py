"""Conventions under which a function answers for a plainer graph than it was given."""

from collections.abc import Callable
from dataclasses import replace
from typing import Any

import numpy as np

from ...graph import Graph
from ..cases import Case
from ..pool.specimens import Specimen
from .declaration import Convention
from .edge_answers import pair_keys

Solve = Callable[[Case], Any]


def _convention(description: str, change: Callable[[Graph], Graph], solve: Solve) -> Convention:
    def expected(case: Case, _ours: Any) -> Any:
        return solve(replace(case, specimen=Specimen(change(case.graph))))

    return Convention(description, expected)


def merging_parallel_edges(solve: Solve) -> Convention:
    """For a question that ignores weights."""

    def merged(graph: Graph) -> Graph:
        _, rows = np.unique(pair_keys(graph.order, graph.edges, graph.directed), return_index=True)
        return Graph(graph.order, graph.edges[rows], directed=graph.directed)

    return _convention("parallel edges count as one", merged, solve)


def ignoring_weights(solve: Solve) -> Convention:
    def unweighted(graph: Graph) -> Graph:
        return Graph(graph.order, graph.edges, directed=graph.directed, multigraph=True)

    return _convention("each edge counts as 1, whatever its weight", unweighted, solve)


def ignoring_direction(solve: Solve) -> Convention:
    def undirected(graph: Graph) -> Graph:
        return Graph(graph.order, graph.edges, multigraph=True, weights=graph.weights)

    return _convention("direction is ignored", undirected, solve)

"""Reading and checking answers that give parents, layers, or the nodes that a source reaches."""

from itertools import chain
from typing import Any

import numpy as np

from ...graph import Graph
from ...graph.arrays import Array
from ..cases import Case
from .algorithms.sorted_arcs import NO_NODE, Nodes
from .algorithms.traversals import UNREACHED
from .declaration import Wrong
from .reading import brief, read_groups, read_per_node
from .walks import means_no_node, require_distinct


def read_parents(graph: Graph, got: Any) -> list[int]:
    """A node for each node. It is NO_NODE where the answer has none, or the node itself."""
    order = graph.order
    parents = []
    for node, value in enumerate(read_per_node(graph, got, may_omit=True)):
        if type(value) is int and 0 <= value < order:
            parents.append(NO_NODE if value == node else value)
        elif means_no_node(value):
            parents.append(NO_NODE)
        else:
            raise Wrong(f"node {node} has {brief(value)}, which is not a node")
    return parents


def require_reached(is_reached: Array, nodes: Nodes) -> None:
    """The nodes have to be exactly those that are reached."""
    is_listed = np.zeros(len(is_reached), bool)
    is_listed[nodes] = True
    differences = np.flatnonzero(is_listed != is_reached)
    if len(differences) == 0:
        return
    if is_listed[differences[0]]:
        raise Wrong(f"node {differences[0]} cannot be reached")
    raise Wrong(f"node {differences[0]} is missing")


def _flattened(groups: list[list[int]]) -> tuple[list[int], Array]:
    """The nodes, and the number of each one's list."""
    places = np.repeat(np.arange(len(groups)), list(map(len, groups)))
    return list(chain.from_iterable(groups)), places


def require_layers(case: Case, expected: list[list[int]], got: Any) -> None:
    """List i of the answer has to hold the same nodes as the right list i."""
    groups = read_groups(case.graph, got)
    if not all(groups):
        raise Wrong("one of its lists is empty")
    nodes, places = _flattened(groups)
    require_distinct(nodes)
    right_nodes, right_places = _flattened(expected)
    levels = np.full(case.graph.order, UNREACHED)
    levels[right_nodes] = right_places
    require_reached(levels != UNREACHED, nodes)
    misplaced = np.flatnonzero(levels[nodes] != places)
    if len(misplaced):
        node = nodes[misplaced[0]]
        raise Wrong(f"node {node} belongs in list {levels[node]}, not {places[misplaced[0]]}")

"""Reading an answer that is a set of edges, in time that suits a million. Each raises `Wrong`."""

from collections.abc import Sequence
from itertools import chain
from typing import Any

import numpy as np

from ...graph import Graph
from ...graph.arrays import Array
from ..answers import EdgeList
from ..pool.small_graphs import edge_key
from .declaration import Wrong
from .reading import brief, read_nodes, read_per_node

# Libraries mark "no node" with the largest number of a 32-bit or 64-bit type.
_NO_NODE_FROM = 2**31 - 1


def is_none(got: Any) -> bool:
    """Whether the answer says that there is no such thing, as a function or a program does."""
    while isinstance(got, list) and len(got) == 1:
        got = got[0]
    return got is None or (isinstance(got, str) and got.lower() in ("infeasible", "impossible"))


def is_flat(got: Any) -> bool:
    """Whether it is a list that has items, and no list among them."""
    return isinstance(got, list) and len(got) > 0 and not isinstance(got[0], list)


def node_array(graph: Graph, got: Any) -> Array:
    return np.array(read_nodes(graph, got), np.int64)


def read_ends(graph: Graph, got: Any) -> Array:
    """Pairs of nodes, as an array of the shape (count, 2). What follows the two ends is ignored."""
    if not isinstance(got, list):
        raise Wrong("it should be a list of pairs of nodes")
    if not all(isinstance(item, list) and len(item) >= 2 for item in got):
        raise Wrong("it should be a list of pairs of nodes")
    return node_array(graph, list(chain.from_iterable(item[:2] for item in got))).reshape(-1, 2)


def read_pointers(graph: Graph, got: Any) -> Array:
    """For each node another, such as its mate or its parent, or -1 if it has none or is omitted."""
    pointers = []
    for value in read_per_node(graph, got, may_omit=True):
        if type(value) is int and 0 <= value < graph.order:
            pointers.append(value)
        elif value is None or (type(value) is int and not -1 < value < _NO_NODE_FROM):
            pointers.append(-1)
        else:
            raise Wrong(f"{brief(value)} is not a node")
    return np.array(pointers, np.int64)


def pair_keys(order: int, ends: Array, directed: bool) -> Array:
    """For each pair a number that it shares with just the pairs that are parallel to it."""
    first, second = ends.astype(np.int64).T
    keys: Array = first * order + second
    if not directed:
        keys = np.minimum(keys, second * order + first)
    return keys


def places_in(sorted_keys: Array, keys: Array) -> Array:
    """The first place of each key, or -1 if it is not there."""
    ascending = np.argsort(keys)  # a search in order stays in the cache
    places = np.empty(len(keys), np.int64)
    places[ascending] = np.searchsorted(sorted_keys, keys[ascending])
    return np.where(np.append(sorted_keys, -1)[places] == keys, places, -1)


def spell_pair(ends: Array) -> str:
    return str(tuple(ends.tolist()))


def rows_of(graph: Graph, ends: Array, heaviest: bool = False) -> Array:
    """For each pair its row in the graph's edges: of parallel edges the lightest, or heaviest."""
    keys = pair_keys(graph.order, graph.edges, graph.directed)
    if graph.multigraph and graph.weights is not None:
        preferred = by_weight(graph, heaviest)
        rows = preferred[np.argsort(keys[preferred], kind="stable")]
    else:
        rows = np.argsort(keys)
    places = places_in(keys[rows], pair_keys(graph.order, ends, graph.directed))
    if (places < 0).any():
        raise Wrong(f"{spell_pair(ends[places.argmin()])} is not an edge")
    found: Array = rows[places]
    return found


def by_weight(graph: Graph, heaviest: bool = False) -> Array:
    """The rows of the edges, from the lightest up or from the heaviest down."""
    if graph.weights is None:
        return np.arange(graph.size)
    rows = np.argsort(graph.weights)
    return rows[::-1] if heaviest else rows


def read_edge_rows(graph: Graph, got: Any, heaviest: bool = False) -> Array:
    """Rows of the graph's edges, from pairs, a graph, or those rows themselves."""
    if is_flat(got):
        for value in got:
            if type(value) is not int or not 0 <= value < graph.size:
                raise Wrong(f"{brief(value)} is neither a pair of nodes nor the number of an edge")
        return np.array(got, np.int64)
    ends = read_ends(graph, got)
    rows = rows_of(graph, ends, heaviest)
    if graph.multigraph and graph.weights is not None and isinstance(got, EdgeList) and got.weights:
        return _rows_with_weights(graph, ends, got.weights, otherwise=rows)
    return rows


def _rows_with_weights(
    graph: Graph, ends: Array, weights: Sequence[Any], otherwise: Array
) -> Array:
    """A returned graph's weights say which parallel edges it took, if they are all our weights."""
    assert graph.weights is not None
    row_of = {}
    for row, (u, v) in enumerate(graph.edges.tolist()):
        row_of[edge_key(u, v, graph.directed), graph.weights[row].item()] = row
    rows = []
    for (u, v), weight in zip(ends.tolist(), weights, strict=True):
        edge = (edge_key(u, v, graph.directed), weight)
        if not isinstance(weight, int | float) or edge not in row_of:
            return otherwise
        rows.append(row_of[edge])
    return np.array(rows, np.int64)


def read_tree_rows(graph: Graph, got: Any, heaviest: bool = False) -> Array:
    """As `read_edge_rows`, or from each node's parent. A root may be its own parent.

    A forest has fewer edges than nodes, so a flat list with an item for each node holds parents.
    """
    if isinstance(got, dict) or (is_flat(got) and len(got) == graph.order):
        parents = read_pointers(graph, got)
        nodes = np.arange(graph.order)
        arcs = np.column_stack([parents, nodes])
        return rows_of(graph, arcs[(parents >= 0) & (parents != nodes)], heaviest)
    return read_edge_rows(graph, got, heaviest)

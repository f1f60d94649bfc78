"""What a function returned, in Python's own types."""

from collections.abc import Iterable, Mapping, Set
from decimal import Decimal
from typing import Any

import numpy as np

from ..graph import Graph

_PLAIN_TYPES = frozenset({int, float, bool, str, type(None)})


class Unordered(list[Any]):
    """The members of a set. They are sorted, so that they print the same on every run."""


class EdgeList(list[Any]):
    """The edges of a graph that was returned, each as a list of its two ends."""

    nodes: list[Any]
    directed: bool
    weights: list[Any]


class Entries(Unordered):
    """The stored entries of a sparse matrix, each as [row, column, value]."""


class Sides(list[Any]):
    """The two sides of igraph's Cut or Flow, with its value and the flow on each edge."""

    value: Any = None
    flow: Any = None


def settled(answer: Any) -> Any:
    """The answer as numbers, text, lists and dictionaries, with iterators run to their end."""
    if type(answer) in _PLAIN_TYPES or isinstance(answer, str | bytes):
        return answer
    if isinstance(answer, Decimal):
        return float(answer)
    if isinstance(answer, np.ndarray | np.generic):
        if answer.dtype.kind == "O":
            return settled(answer.tolist())
        return answer.tolist()
    if type(answer) in (list, tuple):
        return _settled_items(answer)
    if isinstance(answer, Set):  # before Mapping, as networkx's views of edges are both
        return Unordered(_settled_items(sorted(answer, key=repr)))
    if hasattr(answer, "tocoo"):
        return _entries(answer.tocoo())
    if hasattr(answer, "match_of"):  # igraph's Matching: each node's mate, or -1
        return settled(answer.matching)
    edges = _edge_list(answer)
    if edges is not None:
        return edges
    if isinstance(answer, Mapping) or callable(getattr(answer, "items", None)):
        return {key: settled(value) for key, value in answer.items()}
    if callable(getattr(answer, "getVector", None)):  # NetworKit's Partition
        return settled(answer.getVector())
    if isinstance(answer, Iterable) and hasattr(answer, "value") and hasattr(answer, "partition"):
        sides = Sides(_settled_items(answer.partition))
        sides.value = answer.value
        sides.flow = settled(getattr(answer, "flow", None))
        return sides
    if isinstance(answer, Iterable) or (
        hasattr(answer, "__len__") and hasattr(answer, "__getitem__")
    ):
        # Each item is copied as it comes, since a generator may yield one list again and again.
        return [settled(item) for item in answer]
    return answer


def _settled_items(items: Any) -> list[Any]:
    if _PLAIN_TYPES.issuperset(map(type, items)):
        return list(items)
    return [settled(item) for item in items]


def _entries(matrix: Any) -> Entries:
    triples = zip(matrix.row.tolist(), matrix.col.tolist(), matrix.data.tolist(), strict=True)
    return Entries(list(triple) for triple in sorted(triples, key=lambda triple: triple[:2]))


def _edge_list(graph: Any) -> EdgeList | None:
    """None unless this is a graph. Each library is known by a method that only it has."""
    if isinstance(graph, Graph):
        return _made(range(graph.order), graph.edges.tolist(), graph.directed, graph.weights)
    if hasattr(graph, "get_edgelist"):  # igraph
        weights = graph.es["weight"] if graph.is_weighted() else None
        return _made(range(graph.vcount()), graph.get_edgelist(), graph.is_directed(), weights)
    if hasattr(graph, "weighted_edge_list"):  # rustworkx
        weights = [data.get("weight") if isinstance(data, dict) else data for data in graph.edges()]
        directed = hasattr(graph, "in_degree")
        return _made(graph.node_indices(), graph.edge_list(), directed, weights)
    if hasattr(graph, "iterEdges"):  # NetworKit
        weights = [edge[2] for edge in graph.iterEdgesWeights()] if graph.isWeighted() else None
        return _made(graph.iterNodes(), graph.iterEdges(), graph.isDirected(), weights)
    if hasattr(graph, "nbunch_iter"):  # networkx
        weights = [weight for _, _, weight in graph.edges(data="weight")]
        return _made(graph, graph.edges(), graph.is_directed(), weights)
    if callable(getattr(graph, "edges", None)):  # any other class of graph
        return _made([], graph.edges(), bool(getattr(graph, "directed", False)), None)
    return None


def _made(nodes: Iterable[Any], pairs: Iterable[Any], directed: bool, weights: Any) -> EdgeList:
    edges = EdgeList(_settled_items(list(pairs)))
    edges.nodes = _settled_items(list(nodes))
    edges.directed = directed
    edges.weights = []
    if weights is not None and any(weight is not None for weight in weights):
        edges.weights = settled(weights)
    return edges

"""Reading a settled answer in any of the forms that libraries return. Each raises `Wrong`."""

from collections.abc import Iterable
from typing import Any

from ...errors import shorten
from ...graph import Graph
from ..pool.small_graphs import edge_key
from .declaration import Wrong


def brief(value: Any) -> str:
    return shorten(repr(value), 40)


def is_node(graph: Graph, value: Any) -> bool:
    return type(value) is int and 0 <= value < graph.order


def read_nodes(graph: Graph, got: Any) -> list[int]:
    """A list of nodes, in which one may come twice."""
    if not isinstance(got, list):
        raise Wrong(f"{brief(got)} is not a list of nodes")
    order = graph.order
    for value in got:
        if type(value) is not int or not 0 <= value < order:
            raise Wrong(f"{brief(value)} is not a node")
    return got


def read_node_set(graph: Graph, got: Any) -> set[int]:
    """Nodes in any order, none of them twice."""
    members: set[int] = set()
    for node in read_nodes(graph, got):
        if node in members:
            raise Wrong(f"node {node} is listed twice")
        members.add(node)
    return members


def read_groups(graph: Graph, got: Any) -> list[list[int]]:
    """Lists of nodes."""
    if not isinstance(got, list):
        raise Wrong(f"{brief(got)} is not a list of lists of nodes")
    return [read_nodes(graph, group) for group in got]


def read_per_node(graph: Graph, got: Any, may_omit: bool = False) -> list[Any]:
    """A value for each node, from a list or a dictionary. An omitted node gets None."""
    if isinstance(got, dict):
        for key in got:
            if not isinstance(key, int) and not hasattr(key, "__index__"):
                raise Wrong(f"the key {brief(key)} is not a node")
            if not 0 <= key < graph.order:
                raise Wrong(f"the key {brief(key)} is not a node")
        if may_omit or len(got) == graph.order:
            return [got.get(node) for node in range(graph.order)]
    elif isinstance(got, list) and len(got) == graph.order:
        return got
    raise Wrong(f"it should have one value for each of the {graph.order} nodes")


def read_labels(graph: Graph, got: Any) -> list[Any]:
    """A label for each node, from such labels or from the groups of nodes."""
    if isinstance(got, list) and got and all(isinstance(group, list) for group in got):
        groups = read_groups(graph, got)
        if sum(map(len, groups)) != graph.order or not all(groups):
            raise Wrong("each node should be in exactly one group, and no group empty")
        got = {}
        for label, group in enumerate(groups):
            got.update(dict.fromkeys(group, label))
    labels = read_per_node(graph, got)
    for label in labels:
        if label is None or isinstance(label, list | dict):
            raise Wrong("each node needs a label")
    return labels


def in_order_of_appearance(labels: Iterable[Any]) -> list[int]:
    """The labels as 0, 1, 2 and so on, so that equal groupings are equal lists."""
    numbers: dict[Any, int] = {}
    return [numbers.setdefault(label, len(numbers)) for label in labels]


def read_pairs(graph: Graph, got: Any) -> list[tuple[int, int]]:
    """Pairs of nodes, as `edge_key` gives them. What follows the two ends is ignored."""
    if not isinstance(got, list):
        raise Wrong("it should be a list of pairs of nodes")
    pairs = []
    for item in got:
        if not isinstance(item, list) or len(item) < 2:
            raise Wrong("it should be a list of pairs of nodes")
        u, v = read_nodes(graph, item[:2])
        pairs.append(edge_key(u, v, graph.directed))
    return pairs


def read_edges(graph: Graph, got: Any) -> list[tuple[int, int]]:
    """Pairs that are edges of the graph, as `edge_key` gives them."""
    pairs = read_pairs(graph, got)
    present = {edge_key(u, v, graph.directed) for u, v in graph.edges.tolist()}
    for pair in pairs:
        if pair not in present:
            raise Wrong(f"{pair} is not an edge")
    return pairs

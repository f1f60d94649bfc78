"""Judging an answer. A judge gets the graph, the right value and the answer, and raises Wrong with the reason."""

import math
from collections import Counter
from collections.abc import Iterable, Mapping, Set
from numbers import Integral, Real
from typing import Any

import numpy as np

from ..errors import shorten
from ..graph import Graph

_TOLERANCE = 1e-9


class Wrong(Exception):
    pass


def agree(expected: Any, got: Any) -> bool:
    """Whole numbers have to be exact. A real may be rounded, but not to another whole number that it could hold."""
    if isinstance(expected, list):
        got = [got.get(node) for node in range(len(expected))] if isinstance(got, Mapping) else got
        return (
            isinstance(got, list) and len(got) == len(expected) and all(map(agree, expected, got))
        )
    if expected is None or not isinstance(got, Real):
        return got is expected
    if isinstance(got, bool) and not isinstance(expected, bool):
        return False
    if isinstance(expected, Integral) and isinstance(got, Integral):
        return bool(expected == got)
    try:
        is_close = math.isclose(expected, got, rel_tol=_TOLERANCE, abs_tol=_TOLERANCE)
    except OverflowError:
        return False
    return is_close and not (
        isinstance(expected, int) and expected < 1e13 and abs(float(got) - expected) >= 0.5
    )


def settled(answer: Any) -> Any:
    """In Python's own types, and with iterators run to their end."""
    if isinstance(answer, np.ndarray | np.generic):
        return answer.tolist()
    if isinstance(answer, Graph):
        return answer.edges.tolist()
    for method in (
        "get_edgelist",
        "edge_list",
        "iterEdges",
        "edges",
    ):  # as the libraries' graphs have it
        if callable(getattr(answer, method, None)):
            return settled(iter(getattr(answer, method)()))
    if isinstance(answer, Mapping) and not isinstance(
        answer, Set
    ):  # networkx's views of edges are both
        return {key: settled(value) for key, value in answer.items()}
    if isinstance(answer, Iterable) and not isinstance(answer, str | bytes):
        return [
            settled(item)
            for item in (sorted(answer, key=repr) if isinstance(answer, Set) else answer)
        ]
    return answer


def equal(_graph: Graph, expected: Any, got: Any) -> None:
    if not agree(expected, got):
        raise Wrong


def _per_node(graph: Graph, got: Any, may_omit: bool = False) -> list[Any]:
    if (
        isinstance(got, dict)
        and got.keys() <= set(range(graph.order))
        and (may_omit or len(got) == graph.order)
    ):
        return [got.get(node) for node in range(graph.order)]
    if not isinstance(got, list) or len(got) != graph.order:
        raise Wrong(f"it should have one value for each of the {graph.order} nodes")
    return got


def _nodes(graph: Graph, values: Any) -> list[int]:
    if not isinstance(values, list):
        raise Wrong(f"{shorten(repr(values), 40)} is not a list of nodes")
    for value in values:
        if type(value) is not int or not 0 <= value < graph.order:
            raise Wrong(f"{shorten(repr(value), 40)} is not a node")
    return values


def distances(graph: Graph, expected: list[Any], got: Any) -> None:
    may_be_negative = any(value < 0 for value in expected)
    for node, (right, value) in enumerate(
        zip(expected, _per_node(graph, got, may_omit=True), strict=True)
    ):
        is_unreached = value is None or (value == -1 and not may_be_negative)
        if not agree(right, math.inf if is_unreached else value):
            raise Wrong(f"node {node} is at {right}, not {value}")


def _labels(graph: Graph, got: Any) -> list[Any]:
    """From a label for each node, or from the groups of nodes."""
    if isinstance(got, list) and got and all(isinstance(group, list) for group in got):
        members = [
            (node, label) for label, group in enumerate(got) for node in _nodes(graph, group)
        ]
        if len(members) != graph.order or not all(got):
            raise Wrong("each node should be in exactly one group, and no group empty")
        got = dict(members)
    labels = _per_node(graph, got)
    if None in labels or any(isinstance(label, list | dict) for label in labels):
        raise Wrong("each node needs a label")
    return labels


def renamed(labels: Iterable[Any]) -> list[int]:
    """Numbered in order of appearance."""
    numbers: dict[Any, int] = {}
    return [numbers.setdefault(label, len(numbers)) for label in labels]


def same_groups(graph: Graph, expected: list[int], got: Any) -> None:
    for node, (right, label) in enumerate(zip(expected, renamed(_labels(graph, got)), strict=True)):
        if right != label:
            other = expected.index(min(right, label))
            raise Wrong(
                f"the nodes {other} and {node} belong {'together' if right < label else 'apart'}"
            )


def topological_order(graph: Graph, _expected: Any, got: Any) -> None:
    place = {node: at for at, node in enumerate(_nodes(graph, got))}
    if not len(got) == len(place) == graph.order:
        raise Wrong("each node should appear once")
    for u, v in graph.edges.tolist():
        if place[u] > place[v]:
            raise Wrong(f"the arc {u} -> {v} points backward")


def _edges(graph: Graph, got: Any) -> list[tuple[int, int]]:
    """Pairs that are edges of the graph. What follows the two ends, such as a weight, is ignored."""
    if not isinstance(got, list) or not all(
        isinstance(item, list) and len(item) >= 2 for item in got
    ):
        raise Wrong("it should be a list of pairs of nodes")
    pairs = [(min(ends), max(ends)) for ends in (_nodes(graph, item[:2]) for item in got)]
    if strays := set(pairs) - {(min(pair), max(pair)) for pair in graph.edges.tolist()}:
        raise Wrong(f"{min(strays)} is not an edge")
    return pairs


def spanning_tree(graph: Graph, _expected: Any, got: Any) -> None:
    from ..measures import measure

    pairs = _edges(graph, got)
    forest = Graph(graph.order, pairs, multigraph=True)
    if not measure(forest, "acyclic"):
        raise Wrong("its edges hold a cycle")
    if missing := measure(forest, "components") - measure(graph, "components"):
        raise Wrong(f"it needs {missing} more edge(s) to span each component")


def least_weights(graph: Graph, either_way: bool) -> dict[tuple[int, int], Any]:
    """Of each joined pair. With `either_way`, the lower end comes first."""
    assert graph.weights is not None
    least: dict[tuple[int, int], Any] = {}
    for (u, v), weight in zip(graph.edges.tolist(), graph.weights.tolist(), strict=True):
        pair = (v, u) if either_way and v < u else (u, v)
        least[pair] = min(weight, least.get(pair, weight))
    return least


def minimum_spanning_tree(graph: Graph, expected: Any, got: Any) -> None:
    spanning_tree(graph, None, got)
    if not agree(
        expected, total := sum(map(least_weights(graph, True).__getitem__, _edges(graph, got)))
    ):
        raise Wrong(f"it weighs {total}, and the least is {expected}")


def colouring(graph: Graph, fewest: Any, got: Any) -> None:
    colours = _labels(graph, got)
    for u, v in graph.edges.tolist():
        if colours[u] == colours[v]:
            raise Wrong(f"the joined nodes {u} and {v} have one colour")
    if fewest is not None and len(set(colours)) != fewest:
        raise Wrong(f"it has {len(set(colours))} colours, and {fewest} suffice")


def matching(graph: Graph, most: Any, got: Any) -> None:
    if isinstance(got, dict):  # from each node to its mate, one way or both
        got = [
            [u, v] for u, v in got.items() if not (isinstance(v, int) and got.get(v) == u and v < u)
        ]
    pairs = _edges(graph, got)
    uses = Counter(node for pair in pairs for node in pair)
    if twice := [node for node, count in uses.items() if count > 1]:
        raise Wrong(f"node {twice[0]} is matched twice")
    for u, v in graph.edges.tolist():
        if u != v and u not in uses and v not in uses:
            raise Wrong(f"the edge ({u}, {v}) could be added")
    if most is not None and len(pairs) != most:
        raise Wrong(f"it has {len(pairs)} edge(s), and there is one with {most}")

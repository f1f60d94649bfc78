"""Reading and comparing answers that give a value to each node or to each edge."""

import math
from collections import defaultdict
from collections.abc import Iterable
from typing import Any

from ...graph import Graph
from ..cases import Case
from ..pool.small_graphs import edge_key
from .declaration import Wrong
from .reading import brief, read_edges, read_per_node


def is_number(value: Any) -> bool:
    """Whether it is finite, and within the range of a real."""
    if type(value) is int:
        return value.bit_length() < 1000
    return isinstance(value, float) and math.isfinite(value)


def read_scores(graph: Graph, got: Any) -> list[Any]:
    """A finite number for each node."""
    scores = read_per_node(graph, got)
    for node, score in enumerate(scores):
        if not is_number(score):
            raise Wrong(f"node {node} has {brief(score)}, which is not a finite number")
    return scores


def zero_for_undefined(got: list[Any], undefined: Iterable[int]) -> list[Any]:
    """The answer with 0 at those of the `undefined` nodes that have NaN or None."""
    values = list(got)
    for node in undefined:
        value = values[node]
        if value is None or (isinstance(value, float) and math.isnan(value)):
            values[node] = 0.0
    return values


def require_scores(
    case: Case,
    expected: list[Any],
    got: list[Any],
    others: Iterable[list[Any]] = (),
    scale: float = 1,
) -> None:
    """Raise Wrong unless the nodes' values are the expected ones, or all are one of `others`."""
    if case.agrees(expected, got, scale):
        return
    if any(case.agrees(other, got, scale) for other in others):
        return
    for node, (right, value) in enumerate(zip(expected, got, strict=True)):
        if not case.agrees(right, value, scale):
            raise Wrong(f"node {node} has {brief(value)}, not {right}")


def edge_pairs(graph: Graph) -> list[tuple[int, int]]:
    return [edge_key(u, v, graph.directed) for u, v in graph.edges.tolist()]


def read_values_by_edge(graph: Graph, got: Any) -> list[Any]:
    """A value for each edge, in the order of the edges.

    It reads such a list, a dictionary from each edge's index or from its ends, or a list of the
    ends and the value. Parallel edges that are named by their ends take their values in turn.
    """
    if isinstance(got, dict) and got.keys() == set(range(graph.size)):
        return [got[row] for row in range(graph.size)]
    if isinstance(got, dict):
        if not all(isinstance(key, tuple) for key in got):
            raise Wrong(f"it should have one value for each of the {graph.size} edges")
        got = [[*key[:2], value] for key, value in got.items()]
    if not isinstance(got, list) or len(got) != graph.size:
        raise Wrong(f"it should have one value for each of the {graph.size} edges")
    if not all(isinstance(item, list) and len(item) == 3 for item in got):
        return got

    values_between = defaultdict(list)
    for pair, item in zip(read_edges(graph, got), got, strict=True):
        values_between[pair].append(item[2])
    values = []
    for pair in reversed(edge_pairs(graph)):
        if not values_between[pair]:
            raise Wrong(f"the edge {pair} has no value")
        values.append(values_between[pair].pop())
    return values[::-1]

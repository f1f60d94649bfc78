"""Distances from one node."""

import math
from typing import Any

from ..cases import Case
from ..given import SOURCE
from ..pool.specimens import NoMeaning
from .declaration import LINEAR, QUADRATIC, AnswerForm, Question, Weights, Wrong
from .exact import exact_weights, lightest_edges
from .reading import read_per_node


def _solve(case: Case, by_weight: bool) -> list[int | float]:
    import networkx as nx

    graph = case.graph
    weights = exact_weights(graph)
    plain = nx.empty_graph(graph.order, nx.DiGraph if graph.directed else nx.Graph)
    for (u, v), weight in lightest_edges(graph, weights.values).items():
        plain.add_edge(u, v, weight=weight)
    if not by_weight:
        found = nx.single_source_shortest_path_length(plain, case.arguments[0])
        return [found.get(node, math.inf) for node in range(graph.order)]
    try:
        found = nx.single_source_bellman_ford_path_length(plain, case.arguments[0])
    except nx.NetworkXUnbounded:
        raise NoMeaning from None
    return [weights.amount(found[node]) if node in found else math.inf for node in plain]


def _judge(case: Case, expected: list[Any], got: Any) -> None:
    may_be_negative = any(value < 0 for value in expected)
    values = read_per_node(case.graph, got, may_omit=True)
    scale = case.sum_scale()
    for node, (right, value) in enumerate(zip(expected, values, strict=True)):
        is_unreached = value is None or (value == -1 and not may_be_negative)
        if not case.agrees(right, math.inf if is_unreached else value, scale):
            raise Wrong(f"node {node} is at {right}, not {value}")


QUESTIONS = (
    Question(
        name="distances",
        returns="Each node's distance from the source, in edges. Unreached is `inf`, `None`, "
        "absent or -1.",
        form=AnswerForm.PER_NODE,
        solve=lambda case: _solve(case, by_weight=False),
        judge=_judge,
        max_order=LINEAR,
        takes=(SOURCE,),
    ),
    Question(
        name="weighted_distances",
        returns="Each node's distance from the source, by weight. Unreached is `inf`, `None`, "
        "absent or, if no distance is negative, -1. Weights may be negative.",
        form=AnswerForm.PER_NODE,
        solve=lambda case: _solve(case, by_weight=True),
        judge=_judge,
        max_order=QUADRATIC,
        takes=(SOURCE,),
        weights=Weights.REQUIRED,
    ),
)

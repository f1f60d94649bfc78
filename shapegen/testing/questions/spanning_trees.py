"""Spanning trees."""

from typing import Any

from ...graph import Graph
from ...measures import measure
from ..cases import Case
from .declaration import LINEAR, QUADRATIC, AnswerForm, Direction, Question, Weights, Wrong
from .exact import exact_weights, lightest_edges
from .reading import read_edges


def _judge_forest(case: Case, _expected: Any, got: Any) -> None:
    graph = case.graph
    forest = Graph(graph.order, read_edges(graph, got), multigraph=True)
    if not measure(forest, "acyclic"):
        raise Wrong("its edges hold a cycle")
    missing = measure(forest, "components") - measure(graph, "components")
    if missing:
        raise Wrong(f"it needs {missing} more edge(s) to span each component")


def _least_weight(case: Case) -> int | float:
    import networkx as nx

    weights = exact_weights(case.graph)
    plain = nx.Graph()
    for (u, v), weight in lightest_edges(case.graph, weights.values).items():
        plain.add_edge(u, v, weight=weight)
    return weights.amount(sum(data["weight"] for *_, data in nx.minimum_spanning_edges(plain)))


def _judge_minimum(case: Case, least: int | float, got: Any) -> None:
    _judge_forest(case, None, got)
    weights = exact_weights(case.graph)
    lightest = lightest_edges(case.graph, weights.values)
    total = weights.amount(sum(lightest[pair] for pair in read_edges(case.graph, got)))
    if not case.agrees(least, float(total), case.sum_scale()):
        raise Wrong(f"it weighs {total}, and the least is {least}")


QUESTIONS = (
    Question(
        name="spanning_tree",
        returns="The edges of a tree for each component, as pairs or as a graph.",
        form=AnswerForm.PAIRS,
        solve=lambda _: None,
        judge=_judge_forest,
        max_order=LINEAR,
        direction=Direction.UNDIRECTED,
        has_value=False,
    ),
    Question(
        name="minimum_spanning_tree",
        returns="As `spanning_tree`, with the least total weight.",
        form=AnswerForm.PAIRS,
        solve=_least_weight,
        judge=_judge_minimum,
        max_order=QUADRATIC,
        direction=Direction.UNDIRECTED,
        weights=Weights.REQUIRED,
    ),
)

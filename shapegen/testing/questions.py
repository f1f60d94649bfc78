"""What a function can be asked: each measure, and some answers that are more than one number."""

import math
from collections.abc import Callable
from typing import Any, NamedTuple

from ..errors import ShapegenError, shorten, suggest
from ..graph import Graph
from ..measures import MEASURES, Cost, Form
from ..measures.view import View
from . import judges
from .specimens import Answer, Specimen, Unknown

# The most nodes that a sound but plain algorithm manages in a moment, by its cost. The second is still beyond
# Python's limit on recursion.
LINEAR, QUADRATIC, CUBIC, EXPONENTIAL = 20_000, 1_100, 32, 12
_MAX_ORDER = {
    Cost.LINEAR: LINEAR,
    Cost.QUADRATIC: QUADRATIC,
    Cost.CUBIC: CUBIC,
    Cost.EXPONENTIAL: EXPONENTIAL,
}
MANY_ANSWERS = ("topological_order", "spanning_tree", "colouring", "matching")


class Question(NamedTuple):
    name: str
    # Raises Unknown for a graph that the question is not asked of.
    right: Callable[[Specimen], Answer]
    judge: Callable[[Graph, Any, Any], None]
    max_order: int
    # What a program prints: one value, a list, or pairs.
    form: str = "value"
    takes_source: bool = False

    def largest(self, effort: int) -> int:
        return (
            self.max_order * effort
            if self.max_order > EXPONENTIAL
            else self.max_order + 4 * (effort - 1)
        )


def _require(holds: object) -> None:
    if not holds:
        raise Unknown


def right_distances(graph: Graph, source: int, weighted: bool) -> Answer:
    import networkx as nx

    _require(graph.order and (graph.weights is not None or not weighted))
    plain = nx.empty_graph(graph.order, nx.DiGraph if graph.directed else nx.Graph)
    if weighted:
        least = judges.least_weights(graph, not graph.directed)
        plain.add_weighted_edges_from((u, v, weight) for (u, v), weight in least.items())
        _require(not nx.negative_edge_cycle(plain))
        found = nx.single_source_bellman_ford_path_length(plain, source)
    else:
        plain.add_edges_from(graph.edges.tolist())
        found = nx.single_source_shortest_path_length(plain, source)
    return Answer([found.get(node, math.inf) for node in range(graph.order)])


def _distances(weighted: bool) -> Callable[[Specimen], Answer]:
    return lambda specimen: right_distances(specimen.graph, specimen.source, weighted)


def _groups(strong: bool) -> Callable[[Specimen], Answer]:
    def right(specimen: Specimen) -> Answer:
        view = View(specimen.graph)
        return Answer(
            judges.renamed((view.strong_labels if strong else view.component_labels).tolist())
        )

    return right


def _any_if(holds: Callable[[Specimen], object]) -> Callable[[Specimen], Answer]:
    """For a question with many right answers, and no value that they share."""

    def right(specimen: Specimen) -> Answer:
        _require(holds(specimen))
        return Answer(None)

    return right


def _least_tree_weight(specimen: Specimen) -> Answer:
    import networkx as nx

    _require(specimen.graph.weights is not None and not specimen.graph.directed)
    plain = nx.Graph(
        [(*pair, {"weight": w}) for pair, w in judges.least_weights(specimen.graph, True).items()]
    )
    return Answer(sum(data["weight"] for *_, data in nx.minimum_spanning_edges(plain)))


def _measure(name: str, undirected: bool = False) -> Callable[[Specimen], Answer]:
    def right(specimen: Specimen) -> Answer:
        _require(not (undirected and specimen.graph.directed))
        return specimen.answer(name)

    return right


def _of_measure(name: str) -> Question:
    measure = MEASURES[name]
    form = "value" if measure.form is Form.VALUE else "list"
    return Question(name, _measure(name), judges.equal, _MAX_ORDER[measure.cost], form)


_is_dag = _any_if(lambda specimen: specimen.graph.directed and specimen.answer("acyclic").value)
_is_undirected = _any_if(lambda specimen: not specimen.graph.directed)
_is_colourable = _any_if(
    lambda specimen: not specimen.graph.directed and not specimen.answer("loops").value
)

QUESTIONS = {
    question.name: question
    for question in (
        *map(_of_measure, MEASURES),
        Question(
            "distances", _distances(False), judges.distances, LINEAR, "list", takes_source=True
        ),
        Question(
            "weighted_distances",
            _distances(True),
            judges.distances,
            QUADRATIC,
            "list",
            takes_source=True,
        ),
        Question("component_labels", _groups(False), judges.same_groups, LINEAR, "list"),
        Question("strong_component_labels", _groups(True), judges.same_groups, LINEAR, "list"),
        Question("topological_order", _is_dag, judges.topological_order, LINEAR, "list"),
        Question("spanning_tree", _is_undirected, judges.spanning_tree, LINEAR, "pairs"),
        Question(
            "minimum_spanning_tree",
            _least_tree_weight,
            judges.minimum_spanning_tree,
            QUADRATIC,
            "pairs",
        ),
        Question("colouring", _is_colourable, judges.colouring, QUADRATIC, "list"),
        Question(
            "minimum_colouring",
            _measure("chromatic_number", True),
            judges.colouring,
            EXPONENTIAL,
            "list",
        ),
        Question("matching", _is_undirected, judges.matching, LINEAR, "pairs"),
        Question(
            "maximum_matching", _measure("matching_number", True), judges.matching, CUBIC, "pairs"
        ),
    )
}


def question_named(name: str) -> Question:
    wanted = str(name).replace("-", "_").replace("coloring", "colouring")
    if wanted not in QUESTIONS:
        raise ShapegenError(
            "unknown-measure",
            f"unknown measure '{shorten(wanted, 60)}'{suggest(wanted, QUESTIONS)}",
        )
    return QUESTIONS[wanted]

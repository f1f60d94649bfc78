"""Orders of the nodes of a DAG."""

from typing import Any

from ..cases import Case
from ..pool.specimens import NoMeaning
from .declaration import LINEAR, AnswerForm, Direction, Question, Wrong
from .reading import read_nodes


def _require_acyclic(case: Case) -> None:
    if not case.specimen.measure("acyclic").value:
        raise NoMeaning


def _judge_order(case: Case, _expected: None, got: Any) -> None:
    place = {node: at for at, node in enumerate(read_nodes(case.graph, got))}
    if not len(got) == len(place) == case.graph.order:
        raise Wrong("each node should appear once")
    for u, v in case.graph.edges.tolist():
        if place[u] > place[v]:
            raise Wrong(f"the arc {u} -> {v} points backward")


QUESTIONS = (
    Question(
        name="topological_order",
        returns="The nodes of a DAG, in an order in which every arc points forward.",
        form=AnswerForm.NODES,
        solve=_require_acyclic,
        judge=_judge_order,
        max_order=LINEAR,
        direction=Direction.DIRECTED,
        has_value=False,
    ),
)

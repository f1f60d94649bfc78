"""Colourings of the nodes."""

from typing import Any

from ..cases import Case
from ..pool.specimens import NoMeaning
from .declaration import EXPONENTIAL, QUADRATIC, AnswerForm, Direction, Question, Wrong
from .reading import read_labels


def _require_no_loop(case: Case) -> None:
    if case.specimen.measure("loops").value:
        raise NoMeaning


def _judge_colouring(case: Case, fewest: int | None, got: Any) -> None:
    colours = read_labels(case.graph, got)
    for u, v in case.graph.edges.tolist():
        if colours[u] == colours[v]:
            raise Wrong(f"the joined nodes {u} and {v} have one colour")
    if fewest is not None and len(set(colours)) != fewest:
        raise Wrong(f"it has {len(set(colours))} colours, and {fewest} suffice")


QUESTIONS = (
    Question(
        name="colouring",
        returns="A colour for each node, or the groups of nodes. Joined nodes differ.",
        form=AnswerForm.LABELS,
        solve=_require_no_loop,
        judge=_judge_colouring,
        max_order=QUADRATIC,
        direction=Direction.UNDIRECTED,
        has_value=False,
    ),
    Question(
        name="minimum_colouring",
        returns="As `colouring`, with the fewest colours.",
        form=AnswerForm.LABELS,
        solve=lambda case: case.specimen.measure("chromatic_number"),
        judge=_judge_colouring,
        max_order=EXPONENTIAL,
        direction=Direction.UNDIRECTED,
    ),
)

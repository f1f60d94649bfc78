"""Connected components."""

from typing import Any

from ...measures.view import View
from ..cases import Case
from .declaration import LINEAR, AnswerForm, Question, Wrong
from .reading import in_order_of_appearance, read_labels


def _judge_groups(case: Case, expected: list[int], got: Any) -> None:
    labels = in_order_of_appearance(read_labels(case.graph, got))
    for node, (right, label) in enumerate(zip(expected, labels, strict=True)):
        if right != label:
            other = expected.index(min(right, label))
            where = "together" if right < label else "apart"
            raise Wrong(f"the nodes {other} and {node} belong {where}")


QUESTIONS = (
    Question(
        name="component_labels",
        returns="The components, ignoring direction: any label for each node, or the groups.",
        form=AnswerForm.LABELS,
        solve=lambda case: in_order_of_appearance(View(case.graph).component_labels.tolist()),
        judge=_judge_groups,
        max_order=LINEAR,
    ),
    Question(
        name="strong_component_labels",
        returns="The strong components: any label for each node, or the groups.",
        form=AnswerForm.LABELS,
        solve=lambda case: in_order_of_appearance(View(case.graph).strong_labels.tolist()),
        judge=_judge_groups,
        max_order=LINEAR,
    ),
)

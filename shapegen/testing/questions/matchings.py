"""Matchings."""

from collections import Counter
from typing import Any

from ..cases import Case
from .declaration import LINEAR, MIDDLING, AnswerForm, Direction, Question, Wrong
from .reading import read_edges


def _judge_matching(case: Case, most: int | None, got: Any) -> None:
    if isinstance(got, dict):  # from each node to its mate, one way or both
        got = [[u, v] for u, v in got.items() if not (isinstance(v, int) and got.get(v) == u > v)]
    pairs = read_edges(case.graph, got)
    uses = Counter(node for pair in pairs for node in pair)
    for node, count in uses.items():
        if count > 1:
            raise Wrong(f"node {node} is matched twice")
    for u, v in case.graph.edges.tolist():
        if u != v and u not in uses and v not in uses:
            raise Wrong(f"the edge ({u}, {v}) could be added")
    if most is not None and len(pairs) != most:
        raise Wrong(f"it has {len(pairs)} edge(s), and there is one with {most}")


QUESTIONS = (
    Question(
        name="matching",
        returns="A maximal matching, as pairs or as each node's mate.",
        form=AnswerForm.PAIRS,
        solve=lambda _: None,
        judge=_judge_matching,
        max_order=LINEAR,
        direction=Direction.UNDIRECTED,
        has_value=False,
    ),
    Question(
        name="maximum_matching",
        returns="As `matching`, with the most edges.",
        form=AnswerForm.PAIRS,
        solve=lambda case: case.specimen.measure("matching_number"),
        judge=_judge_matching,
        max_order=MIDDLING,
        direction=Direction.UNDIRECTED,
    ),
)

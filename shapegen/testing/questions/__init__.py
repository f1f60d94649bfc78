"""What a function can be asked: each measure, and the questions of the topics below.

A judge works from the definition, in exact arithmetic or by a certificate. It calls no graph
library, since those are what it is used to test.
"""

from ...errors import ShapegenError, shorten
from ...hints import hint
from . import (
    centrality,
    cliques,
    colourings,
    components,
    cuts,
    cycles,
    distances,
    eigenvalues,
    flows,
    isomorphism,
    matchings,
    neighbourhoods,
    of_measures,
    orders,
    partitions,
    paths,
    searches,
    spanning_trees,
)
from .declaration import Question

__all__ = ["QUESTIONS", "TOPICS", "Question", "question_named"]

# The docs list the questions under these headings, in this order.
TOPICS: dict[str, tuple[Question, ...]] = {
    "Distances": distances.QUESTIONS,
    "Paths": paths.QUESTIONS,
    "Cycles and trails": cycles.QUESTIONS,
    "Search trees": searches.QUESTIONS,
    "Orders and reachability": orders.QUESTIONS,
    "Components": components.QUESTIONS,
    "Cuts and connectivity": cuts.QUESTIONS,
    "Flows": flows.QUESTIONS,
    "Spanning trees": spanning_trees.QUESTIONS,
    "Matchings": matchings.QUESTIONS,
    "Centrality": centrality.QUESTIONS,
    "Eigenvalues": eigenvalues.QUESTIONS,
    "Clustering and cores": neighbourhoods.QUESTIONS,
    "Cliques, covers and dominating sets": cliques.QUESTIONS,
    "Colourings": colourings.QUESTIONS,
    "Isomorphism": isomorphism.QUESTIONS,
    "Partitions": partitions.QUESTIONS,
}


def _by_name() -> dict[str, Question]:
    questions: dict[str, Question] = {}
    for topic in TOPICS.values():
        for question in topic:
            assert question.name not in questions, f"two questions are named {question.name}"
            questions[question.name] = question
    # A topic's question stands for the measure of its name, as its judge accepts more answers.
    return {question.name: question for question in of_measures.QUESTIONS} | questions


QUESTIONS = _by_name()
_SPELLINGS = {"color": "colour", "center": "centre", "neighbor": "neighbour"}


def question_named(name: str) -> Question:
    """`-` may stand for `_`, and American spelling for British."""
    wanted = str(name).replace("-", "_")
    for american, british in _SPELLINGS.items():
        wanted = wanted.replace(american, british)
    if wanted not in QUESTIONS:
        message = f"unknown question '{shorten(str(name), 60)}'{hint(str(name), 'question')}"
        raise ShapegenError("unknown-measure", message)
    return QUESTIONS[wanted]

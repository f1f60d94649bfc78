"""Whatever a function returns, the judges of cuts, flows, trees and matchings only object."""

from random import Random

import pytest
from optima_support import graph_of

from shapegen import Graph
from shapegen.testing.cases import Case
from shapegen.testing.given import draw_values
from shapegen.testing.judging import objection_to, right_value
from shapegen.testing.pool.specimens import Specimen, Unknown
from shapegen.testing.questions import components, cuts, flows, matchings, spanning_trees

TOPICS = (components, cuts, flows, matchings, spanning_trees)
GRAPHS = [
    Graph(0, [], weights=[]),
    Graph(2, [], directed=True, weights=[]),
    graph_of("01:1 12:2"),
    graph_of("01:1.5 01:2 10:0"),
    graph_of("01:1 12:2 20:3", directed=True),
]
ATOMS = [0, 1, 2, 0, 1, 2, -1, 7, 10**400, 0.5, 1e308, float("nan"), None, True, "x", object()]


def rubbish(rng, depth):
    kind = rng.randrange(5) if depth else 0
    if kind == 0:
        return rng.choice(ATOMS)
    items = [rubbish(rng, rng.randrange(depth)) for _ in range(rng.randrange(4))]
    if kind == 1:
        return {rng.choice([*ATOMS, (0, 1), (1, 2), (), (0, "x")]): item for item in items}
    return items


@pytest.mark.slow
@pytest.mark.parametrize(
    "question", [one for topic in TOPICS for one in topic.QUESTIONS], ids=lambda one: one.name
)
def test_rubbish_is_rejected_without_an_error(question):
    rng = Random(question.name)
    objections = []
    for specimen in map(Specimen, GRAPHS):
        for values in draw_values(question.takes, specimen, 2, lambda _: True):
            case = Case(specimen, values)
            try:
                question.require_kind(case.graph)
                expected = right_value(question, case).value
            except Unknown:
                continue
            for _ in range(100):
                objections.append(objection_to(question, case, expected, rubbish(rng, 4)))
    assert objections.count(None) < len(objections) / 2

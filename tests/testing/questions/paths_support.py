"""What the tests of the questions about distances, paths, cycles and searches share."""

import re
from random import Random

import pytest

from shapegen import Graph, ShapegenError
from shapegen.testing import Mismatch, validate
from shapegen.testing.cases import Case
from shapegen.testing.judging import objection_to, right_value
from shapegen.testing.pool.specimens import Specimen
from shapegen.testing.questions import QUESTIONS


def graph_of(text, order=None):
    """From text such as "0>1:5 1>2:-1" for arcs, or "0-1 1-2" for edges. A weight follows ":"."""
    edges = []
    weights = []
    for u, v, weight in re.findall(r"(\d+)[->](\d+)(?::(\S+))?", text):
        edges.append((int(u), int(v)))
        if weight:
            weights.append(float(weight) if re.search("[.e]", weight) else int(weight))
    order = order or 1 + max(map(max, edges))
    return Graph(order, edges, directed=">" in text, multigraph=True, weights=weights or None)


def random_graphs(count, order, directed, weights=None, simple=False):
    rng = Random(count)
    for _ in range(count):
        nodes = rng.randint(1, order)
        size = rng.randint(0, 3 * nodes)
        edges = [(rng.randrange(nodes), rng.randrange(nodes)) for _ in range(size)]
        if simple:
            edges = sorted({edge if directed else tuple(sorted(edge)) for edge in edges})
        drawn = [rng.choice(weights) for _ in edges] if weights else None
        yield Graph(nodes, edges, directed=directed, multigraph=not simple, weights=drawn)


def solved(graph, question, *arguments):
    return right_value(QUESTIONS[question], Case(Specimen(graph), arguments)).value


def is_accepted(graph, question, answer, *arguments):
    case = Case(Specimen(graph), arguments)
    expected = solved(graph, question, *arguments)
    return objection_to(QUESTIONS[question], case, expected, answer) is None


def rejects(graph, question, answer, words="", **arguments):
    with pytest.raises(Mismatch) as caught:
        validate(graph, question, answer, **arguments)
    assert words in caught.value.reason


def has_no_answer(graph, question, words="no meaning", **arguments):
    with pytest.raises(ShapegenError, match=words) as caught:
        validate(graph, question, None, **arguments)
    assert caught.value.code == "no-answer"

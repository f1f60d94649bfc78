"""What the tests of components, cuts, flows, spanning trees and matchings share."""

from itertools import chain, combinations
from random import Random

import pytest

from shapegen import Graph, ShapegenError
from shapegen.testing import Mismatch, validate
from shapegen.testing.cases import Case
from shapegen.testing.judging import right_value
from shapegen.testing.pool.specimens import Specimen
from shapegen.testing.questions import QUESTIONS


def graph_of(text, directed=False, order=None):
    """From edges such as "01 12:5", with one digit for each end, and then perhaps a weight."""
    words = text.split()
    edges = [(int(word[0]), int(word[1])) for word in words]
    weights = None
    if ":" in text:
        weights = [(float if "." in text else int)(word[3:]) for word in words]
    order = order or max(map(max, edges)) + 1
    return Graph(order, edges, directed=directed, multigraph=True, weights=weights)


def random_graphs(count, most_order, most_size, directed=False, weights=None, least_order=2):
    """With loops and parallel edges."""
    rng = Random(count)
    for _ in range(count):
        order = rng.randint(least_order, most_order)
        size = rng.randint(1, most_size)
        edges = [rng.choices(range(order), k=2) for _ in range(size)]
        drawn = weights and rng.choices(weights, k=size)
        yield Graph(order, edges, directed=directed, multigraph=True, weights=drawn)


def subsets(items):
    items = list(items)
    return chain.from_iterable(combinations(items, size) for size in range(len(items) + 1))


def solved(question, graph, *arguments):
    return right_value(QUESTIONS[question], Case(Specimen(graph), arguments)).value


def objection(graph, question, answer, **arguments):
    with pytest.raises(Mismatch) as caught:
        validate(graph, question, answer, **arguments)
    return caught.value.reason


def refusal(graph, question, **arguments):
    with pytest.raises(ShapegenError, match="cannot be judged") as caught:
        validate(graph, question, None, **arguments)
    return str(caught.value)


def assert_verdict(graph, question, answer, reason, **arguments):
    """The answer is accepted if `reason` is None, and otherwise rejected with those words."""
    if reason is None:
        validate(graph, question, answer, **arguments)
    else:
        assert reason in objection(graph, question, answer, **arguments)

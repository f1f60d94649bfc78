"""Asking `validate` for its verdict, on small graphs."""

from random import Random

import pytest

from shapegen import Graph
from shapegen.errors import ShapegenError
from shapegen.testing import validate
from shapegen.testing.findings import Mismatch

PAW = Graph(4, [(0, 1), (0, 2), (1, 2), (2, 3)])
RUBBISH = [None, "text", 3.5, [[["a"]]], {"a": 1}, [None] * 4, [10**400] * 4, [{}] * 4, [-1] * 9]


def rejects(graph, question, answer, reason="", **arguments):
    with pytest.raises(Mismatch) as caught:
        validate(graph, question, answer, **arguments)
    assert reason in caught.value.reason


def is_right(graph, question, answer, **arguments):
    try:
        validate(graph, question, answer, **arguments)
    except Mismatch:
        return False
    return True


def has_no_answer(graph, question, reason="", **arguments):
    with pytest.raises(ShapegenError) as caught:
        validate(graph, question, None, **arguments)
    assert caught.value.code == "no-answer"
    assert reason in str(caught.value)


def random_graphs(count, most=8, directed=False, weighted=False, least=2, seed=0):
    """Simple graphs with at least one edge."""
    rng = Random(seed)
    for _ in range(count):
        order = rng.randint(least, most)
        pairs = [
            (u, v) for u in range(order) for v in range(order) if u < v or (directed and u > v)
        ]
        edges = rng.sample(pairs, rng.randint(1, len(pairs)))
        weights = [rng.randint(1, 3) for _ in edges] if weighted else None
        yield Graph(order, edges, directed=directed, weights=weights)


def path(order):
    return Graph(order, [(node, node + 1) for node in range(order - 1)])


def cycle(order):
    return Graph(order, [(node, (node + 1) % order) for node in range(order)])

"""The questions about paths."""

from itertools import islice

import networkx as nx
import pytest
from paths_support import graph_of, has_no_answer, is_accepted, random_graphs, rejects, solved

import shapegen as sg
from shapegen.testing import validate
from shapegen.testing.pool.specimens import Unknown
from shapegen.testing.questions import cycles, distances, orders, paths, searches

# From 0 to 3, two paths weigh 3 and one weighs 4.
DIAMOND = graph_of("0>1:1 1>3:2 0>2:2 2>3:1 0>3:4")


@pytest.mark.parametrize(
    "answer",
    [
        [0, 1, 3],
        [0, 2, 3],
        (3, [0, 1, 3]),
        ([0, 1, 3], 3.0),
        {3: [0, 1, 3]},
        [[0, 1, 3]],
        [(0, 1), (1, 3)],
    ],
)
def test_forms_of_a_shortest_path(answer):
    validate(DIAMOND, "shortest_path", answer)


@pytest.mark.parametrize(
    ("answer", "words"),
    [
        ([0, 3], "it weighs 4, and the least is 3"),
        ([0, 1], "does not lead from 0 to 3"),
        ([1, 3], "does not lead from 0 to 3"),
        ([0, 1, 2, 3], "no edge from 1 to 2"),
        ([0, 1, 1, 3], "node 1 comes more than once"),
        ([(0, 1), (2, 3)], "does not start where"),
        ([(0, 1), 3, 3], "is not an edge"),
        ((4, [0, 1, 3]), "gives the weight as 4"),
        (None, "found none"),
    ],
)
def test_near_misses_of_a_shortest_path(answer, words):
    rejects(DIAMOND, "shortest_path", answer, words)


def test_corner_cases_of_a_shortest_path():
    for nothing in (None, [], [-1], [[]], {}, False, (float("inf"), None)):
        validate(DIAMOND, "shortest_path", nothing, source=3, target=0)
    rejects(DIAMOND, "shortest_path", [3, 0], "no edge", source=3, target=0)
    validate(DIAMOND, "shortest_path", [0], target=0)
    rejects(DIAMOND, "shortest_path", [], "found none", target=0)
    validate(graph_of("0>1:5 0>1:1 0>1:7"), "shortest_path", [0, 1])
    validate(graph_of("0-1:1e10 1-2:1e-10 0-2:1e10"), "shortest_path", [0, 1, 2])
    rejects(graph_of("0-1:1e-10 1-2:1e-10 0-2:1e-10"), "shortest_path", [0, 1, 2], "it weighs")


def test_all_shortest_paths():
    validate(DIAMOND, "all_shortest_paths", [[0, 2, 3], [0, 1, 3]])
    validate(DIAMOND, "all_shortest_paths", [], source=1, target=2)
    validate(DIAMOND, "all_shortest_paths", [[1]], source=1, target=1)
    rejects(DIAMOND, "all_shortest_paths", [[0, 2, 3]], "[0, 1, 3] is missing")
    rejects(DIAMOND, "all_shortest_paths", [[0, 3]], "is not a shortest path")
    rejects(DIAMOND, "all_shortest_paths", [[0, 2, 3], [0, 1, 3], [0, 1, 3]], "listed 2 times")
    validate(graph_of("0>1:1 0>1:1 0>1:2"), "all_shortest_paths", [[0, 1], [0, 1]])


def test_ties_that_rounding_decides_are_not_asked():
    has_no_answer(graph_of("0>1:0.1 1>2:0.2 0>2:0.3"), "all_shortest_paths", "rounding")
    has_no_answer(graph_of("0>1:1e10 1>2:1e-10 0>2:1e10"), "all_shortest_paths", "rounding")
    has_no_answer(graph_of("0>1:1e10 1>2:-1e10 0>2:1e-10"), "all_shortest_paths", "rounding")
    validate(graph_of("0>1:0.1 1>2:0.2 0>2:0.4"), "all_shortest_paths", [[0, 1, 2]])
    validate(graph_of("0>1:0.5 1>2:0.5 0>2:1.0"), "all_shortest_paths", [[0, 1, 2], [0, 2]])


def test_all_simple_paths():
    validate(DIAMOND, "all_simple_paths", [[0, 3], [0, 2, 3], [0, 1, 3]])
    rejects(DIAMOND, "all_simple_paths", [[0, 2, 3], [0, 1, 3]], "[0, 3] is missing")
    rejects(DIAMOND, "all_simple_paths", [[0, 3], []], "empty")
    has_no_answer(DIAMOND, "all_simple_paths", target=0)
    has_no_answer(sg.build("complete", n=20), "all_simple_paths", "work limit")


def test_k_shortest_paths():
    validate(DIAMOND, "k_shortest_paths", [[0, 2, 3]], k=1)
    validate(DIAMOND, "k_shortest_paths", [[0, 2, 3], [0, 1, 3], [0, 3]], k=4)
    rejects(DIAMOND, "k_shortest_paths", [[0, 2, 3]], "list 2 path(s), not 1", k=2)
    rejects(DIAMOND, "k_shortest_paths", [[0, 2, 3], [0, 2, 3]], "twice", k=2)
    rejects(DIAMOND, "k_shortest_paths", [[0, 2, 3], [0, 3]], "path 2 should weigh 3", k=2)
    rejects(DIAMOND, "k_shortest_paths", [[0, 2]], "does not lead", k=1)
    has_no_answer(DIAMOND, "k_shortest_paths", "from 1 up", k=0)
    has_no_answer(DIAMOND, "k_shortest_paths", k=1, target=0)
    has_no_answer(graph_of("0>1 0>1"), "k_shortest_paths", "parallel", k=1)
    has_no_answer(graph_of("0>1:-1"), "k_shortest_paths", "negative", k=1)


def test_k_shortest_walks():
    validate(graph_of("0>1:1 1>0:2 0>1:5"), "k_shortest_walks", [1, 4, 5, 7, 8, 8], k=6)
    validate(graph_of("0>0:0 0>1:1"), "k_shortest_walks", [1, 1, 1], k=3)
    validate(graph_of("0>0:2"), "k_shortest_walks", [0, 2], k=2)
    validate(DIAMOND, "k_shortest_walks", [3, 3, 4, -1], k=4)
    rejects(DIAMOND, "k_shortest_walks", [3, 3, 4, 4], "no walk 4", k=4)
    rejects(DIAMOND, "k_shortest_walks", [3, 4], "walk 2 weighs 3", k=2)
    rejects(DIAMOND, "k_shortest_walks", [3], "list 2", k=2)
    rejects(DIAMOND, "k_shortest_walks", [3, 3, -1], "list 2", k=2)


@pytest.mark.parametrize("directed", [False, True])
def test_listed_paths_agree_with_networkx(directed):
    for graph in random_graphs(60, 7, directed, range(4), simple=True):
        theirs = graph.to_networkx()
        target = graph.order - 1
        if target == 0 or not nx.has_path(theirs, 0, target):
            continue
        every = list(nx.all_simple_paths(theirs, 0, target))
        every.sort(key=lambda path: nx.path_weight(theirs, path, "weight"))
        assert is_accepted(graph, "all_simple_paths", every, 0, target)
        assert is_accepted(graph, "k_shortest_paths", list(islice(every, 9)), 0, target, 9)
        least = solved(graph, "shortest_path", 0, target)
        shortest = [path for path in every if nx.path_weight(theirs, path, "weight") == least]
        assert is_accepted(graph, "all_shortest_paths", shortest, 0, target)


def test_dag_longest_path():
    graph = graph_of("3>2:-1 2>1:2 2>1:5 1>0:1 2>0:4")
    validate(graph, "dag_longest_path", [2, 1, 0])
    rejects(graph, "dag_longest_path", [3, 2, 1, 0], "it weighs 5, and the greatest is 6")
    rejects(graph, "dag_longest_path", [0, 1, 2], "no edge")
    rejects(graph, "dag_longest_path", (5, [2, 1, 0]), "gives the weight")
    validate(graph_of("0>1:-1"), "dag_longest_path", [1])
    has_no_answer(graph_of("0>1 1>1"), "dag_longest_path")


RUBBISH = [
    "text",
    1.5,
    9,
    [9],
    [[9]],
    [[], 0],
    [[0], [[1]]],
    {"a": 1},
    {0: [0]},
    [None, "a"],
    [{}, {}],
]


@pytest.mark.parametrize("topic", [cycles, distances, orders, paths, searches])
def test_rubbish_is_wrong_and_raises_nothing_else(topic):
    graphs = [graph_of("0>1:1"), graph_of("0>1:1 1>0:1"), graph_of("0-1:1")]
    for question in topic.QUESTIONS:
        values = {"source": 0, "nodes": {0}}
        arguments = [values.get(argument.name, 1) for argument in question.takes]
        for graph in graphs:
            try:
                question.require_kind(graph)
                solved(graph, question.name, *arguments)
            except Unknown:
                continue
            for answer in RUBBISH:
                assert not is_accepted(graph, question.name, answer, *arguments), question.name

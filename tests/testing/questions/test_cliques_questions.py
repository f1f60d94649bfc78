from itertools import combinations

import networkx as nx
import pytest
from verdicts_support import (
    PAW,
    RUBBISH,
    cycle,
    has_no_answer,
    is_right,
    path,
    random_graphs,
    rejects,
)

import shapegen as sg
from shapegen import Graph
from shapegen.testing import validate
from shapegen.testing.cases import Case
from shapegen.testing.pool.specimens import Extent, specimen_of
from shapegen.testing.questions import QUESTIONS, cliques


def is_clique(graph, nodes):
    return all(graph.has_edge(u, v) for u, v in combinations(nodes, 2))


def is_independent(graph, nodes):
    return not any(graph.has_edge(u, v) for u, v in combinations(nodes, 2))


def is_cover(graph, nodes):
    return all(u in nodes or v in nodes for u, v in graph.edges)


@pytest.mark.parametrize(
    ("name", "is_valid", "best"),
    [
        ("maximum_clique", is_clique, max),
        ("maximum_independent_set", is_independent, max),
        ("minimum_vertex_cover", is_cover, min),
        ("minimum_dominating_set", nx.is_dominating_set, min),
    ],
)
def test_the_best_of_all_subsets_is_right_and_no_other_size(name, is_valid, best):
    for graph in random_graphs(20):
        plain = graph.to_networkx()
        subsets = [nodes for size in range(9) for nodes in combinations(plain, size)]
        by_size = {len(nodes): nodes for nodes in subsets if is_valid(plain, nodes)}
        for size, nodes in by_size.items():
            assert is_right(graph, name, nodes) == (size == best(by_size))


@pytest.mark.parametrize(
    ("name", "right", "wrong", "words"),
    [
        ("maximum_clique", [2, 0, 1], [1, 2, 3], "1 and 3 are not joined"),
        ("maximum_clique", ([2, 0, 1], 3), ([2, 0, 1], 2), "not the size"),
        ("maximum_clique", (3, [2, 0, 1]), [0, 1, 1], "twice"),
        ("maximum_independent_set", [(0, 3), (1, 3)], [(0, 3), (2, 3)], "2 and 3 are joined"),
        ("maximal_independent_set", [2], [0], "node 3"),
        ("maximal_independent_set", [True, False, False, True], [0, 1, 3], "0 and 1 are joined"),
        ("minimum_vertex_cover", {0, 2}, {0, 1}, "edge (2, 3)"),
        ("approximate_vertex_cover", [0, 1, 2, 3], [2, 3], "edge (0, 1)"),
        ("dominating_set", [0, 3], [3], "node 0"),
        ("minimum_dominating_set", [2], [1], "node 3"),
        ("all_maximal_cliques", [(3, 2), (0, 1, 2)], [(0, 1, 2)], "[2, 3] is missing"),
        ("all_maximal_cliques", [(3, 2), (0, 1, 2)], [(0, 1)], "not maximal"),
        ("all_maximal_cliques", [(3, 2), (0, 1, 2)], [(0, 3)], "not joined"),
        ("all_maximal_cliques", [(3, 2), (0, 1, 2)], [(2, 3), (3, 2)], "twice"),
        ("perfect_elimination_order", [3, 2, 1, 0], [2, 0, 1, 3], "0 and 3 of node 2"),
        ("perfect_elimination_order", [0, 1, 2, 3], [2, 0, 1, 3], "backwards"),
        ("perfect_elimination_order", [0, 1, 2, 3], [0, 1, 2], "3 is missing"),
        ("perfect_elimination_order", [0, 1, 2, 3], None, "is chordal"),
    ],
)
def test_a_near_miss(name, right, wrong, words):
    validate(PAW, name, right)
    rejects(PAW, name, wrong, words)


@pytest.mark.parametrize("question", cliques.QUESTIONS, ids=lambda question: question.name)
def test_rubbish_is_only_wrong_and_the_null_graph_has_the_empty_answer(question):
    for answer in RUBBISH:
        rejects(PAW, question.name, answer)
    validate(Graph(0), question.name, [])


def test_maximal_cliques_and_chordality_agree_with_networkx():
    for graph in random_graphs(60, least=4):
        plain = graph.to_networkx()
        validate(graph, "all_maximal_cliques", nx.find_cliques(plain))
        assert is_right(graph, "perfect_elimination_order", None) != nx.is_chordal(plain)
    validate(Graph(0), "all_maximal_cliques", [[]])


def test_a_cover_may_be_twice_too_large_and_no_more():
    validate(path(3), "approximate_vertex_cover", [0, 2])
    rejects(path(3), "approximate_vertex_cover", [0, 1, 2], "more than twice the 1")


def test_loops():
    graph = Graph(3, [(0, 0), (0, 1), (1, 2)])
    validate(graph, "minimum_vertex_cover", [0, 2])
    rejects(graph, "minimum_vertex_cover", [1], "(0, 0)")
    validate(graph, "maximum_clique", [1, 2])
    has_no_answer(graph, "maximum_independent_set", "loop")
    has_no_answer(graph, "maximal_independent_set", "loop")


def test_a_large_graph_needs_a_closed_form():
    has_no_answer(cycle(5_001), "minimum_vertex_cover", "work limit")
    has_no_answer(Graph(5_001), "maximum_clique", "work limit")
    specimen = specimen_of(sg.shape("cycle"), {"n": 5_001}, Extent(5_001, 5_001))
    assert QUESTIONS["minimum_vertex_cover"].solve(Case(specimen)) == 2_501
    assert QUESTIONS["maximum_independent_set"].solve(Case(specimen)).value == 2_500
    assert QUESTIONS["maximum_clique"].solve(Case(specimen)).value == 2

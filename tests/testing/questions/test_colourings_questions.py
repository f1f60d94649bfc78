from itertools import product

import networkx as nx
import pytest
from verdicts_support import PAW, RUBBISH, cycle, has_no_answer, path, random_graphs, rejects

import shapegen as sg
from shapegen import Graph
from shapegen.testing import validate
from shapegen.testing.questions import colourings
from shapegen.testing.questions.algorithms.clique_search import chromatic_number

DOUBLE_EDGE = Graph(2, [(0, 1), (1, 0)], multigraph=True)


def fewest_by_brute_force(graph):
    edges = graph.edges.tolist()
    for colours in range(1, graph.order + 1):
        for chosen in product(*(range(min(node + 1, colours)) for node in range(graph.order))):
            if all(chosen[u] != chosen[v] for u, v in edges):
                return chosen
    return ()


def test_a_colouring():
    for answer in (["a", "b", "c", "a"], {0: 5, 1: 6, 2: 7, 3: 8}, [{0, 3}, {1}, {2}]):
        validate(PAW, "colouring", answer)
    rejects(PAW, "colouring", [0, 1, 2, 2], "nodes 2 and 3")
    rejects(PAW, "minimum_colouring", [0, 1, 2, 3], "4 colours, and 3 suffice")


def test_the_fewest_colours_are_those_of_brute_force():
    for graph in [*random_graphs(40, most=7), cycle(5), cycle(6), Graph(3), Graph(0)]:
        validate(graph, "minimum_colouring", fewest_by_brute_force(graph))


def test_more_colours_than_the_largest_clique():
    assert chromatic_number(sg.from_networkx(nx.mycielski_graph(5))) == 5
    assert chromatic_number(cycle(5_000)) == 2


def test_an_edge_colouring():
    validate(PAW, "edge_colouring", {(1, 0): "a", (0, 2): "b", (1, 2): "c", (2, 3): "a"})
    rejects(PAW, "edge_colouring", [0, 1, 2, 1], "at node 2")
    rejects(PAW, "edge_colouring", [0, 1, 2, None], "(2, 3) has no colour")
    validate(DOUBLE_EDGE, "edge_colouring", {(0, 1, 0): 0, (0, 1, 1): 1})
    rejects(DOUBLE_EDGE, "edge_colouring", [0, 0], "share a colour")


def test_vizings_bound():
    validate(path(5), "vizing_edge_colouring", [0, 1, 2, 0])
    rejects(
        path(5), "vizing_edge_colouring", [0, 1, 2, 3], "4 colours, and the highest degree is 2"
    )
    has_no_answer(DOUBLE_EDGE, "vizing_edge_colouring", "parallel")


@pytest.mark.parametrize("question", colourings.QUESTIONS, ids=lambda question: question.name)
def test_rubbish_is_only_wrong_and_a_loop_has_no_colouring(question):
    for answer in [*RUBBISH, [slice([])] * 4]:
        rejects(PAW, question.name, answer)
    has_no_answer(Graph(1, [(0, 0)]), question.name)

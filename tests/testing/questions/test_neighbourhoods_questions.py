import math

import networkx as nx
import pytest
from verdicts_support import PAW, RUBBISH, cycle, has_no_answer, path, random_graphs, rejects

from shapegen import Graph
from shapegen.testing import validate
from shapegen.testing.questions import neighbourhoods

UNTIDY_PAW = Graph(4, [*PAW.edges.tolist(), (1, 0), (3, 3)], multigraph=True)
PER_NODE = {
    "clustering": nx.clustering,
    "node_triangles": nx.triangles,
    "core_numbers": nx.core_number,
    "mean_neighbour_degree": nx.average_neighbor_degree,
}


@pytest.mark.parametrize("name", PER_NODE)
def test_networkx_is_right_and_one_changed_value_is_not(name):
    for graph in random_graphs(25, most=12):
        answer = PER_NODE[name](graph.to_networkx())
        validate(graph, name, answer)
        rejects(graph, name, answer | {1: answer[1] + 1}, "node 1")


def test_single_values_agree_with_networkx():
    for graph in random_graphs(15, least=6):
        plain = graph.to_networkx()
        validate(graph, "average_clustering", nx.average_clustering(plain))
        cliques = nx.enumerate_all_cliques(plain)
        validate(graph, "all_triangles", [nodes for nodes in cliques if len(nodes) == 3])
        u, v = graph.edges[0].tolist()
        answer = nx.jaccard_coefficient(plain, [(u, v)])
        validate(graph, "jaccard_coefficient", answer, source=u, target=v)
        if max(degree for _, degree in plain.degree) > 1:
            validate(graph, "transitivity", nx.transitivity(plain))


@pytest.mark.parametrize("directed", [False, True])
def test_assortativity(directed):
    graph = Graph(5, [(0, 1), (0, 2), (1, 2), (2, 3), (0, 4), (4, 2)], directed=directed)
    right = nx.degree_assortativity_coefficient(graph.to_networkx())
    validate(graph, "degree_assortativity", right)
    rejects(graph, "degree_assortativity", right + 1e-4)


@pytest.mark.parametrize("question", neighbourhoods.QUESTIONS, ids=lambda question: question.name)
def test_rubbish_is_only_wrong(question):
    for answer in RUBBISH:
        rejects(PAW, question.name, answer)


def test_loops_and_parallel_edges_make_no_triangles():
    validate(UNTIDY_PAW, "clustering", [1, 1, 1 / 3, 0])
    validate(UNTIDY_PAW, "node_triangles", [1, 1, 1, 0])
    validate(UNTIDY_PAW, "transitivity", 3 / 5)


def test_nan_is_right_only_where_there_is_nothing_to_average():
    validate(PAW, "clustering", [1, 1, 1 / 3, math.nan])
    rejects(path(3), "clustering", [0, math.nan, 0], "node 1")
    validate(Graph(3, [(0, 1)]), "mean_neighbour_degree", [1, 1, None])
    rejects(Graph(3, [(0, 1)]), "mean_neighbour_degree", [1, None, 0], "node 1")


def test_a_list_of_triangles():
    validate(PAW, "all_triangles", [2, 0, 1])
    rejects(PAW, "all_triangles", [], "(0, 1, 2) is missing")
    rejects(PAW, "all_triangles", [(0, 1, 2), (2, 1, 0)], "twice")
    rejects(PAW, "all_triangles", [(1, 2, 3)], "not a triangle")


def test_each_way_to_count_degrees_in_cores():
    graph = Graph(3, [(0, 1), (1, 0), (0, 1), (2, 2)], directed=True, multigraph=True)
    for answer in ([3, 3, 2], [3, 3, 1], [3, 3, 0], [2, 2, 0], [1, 1, 0]):
        validate(graph, "core_numbers", answer)
    rejects(graph, "core_numbers", [3, 1, 0])
    validate(Graph(2, [(0, 1), (1, 0)], directed=True), "core_numbers", [1, 1])
    validate(Graph(1, [(0, 0)]), "core_numbers", [0])
    validate(Graph(0), "core_numbers", [])


@pytest.mark.parametrize(
    ("name", "answer", "words"),
    [
        ("clustering", [2, 2, 2 / 3, 0], "both directions"),
        ("clustering", [1 / 2, 1 / 2, 1 / 6, 0], "ordered"),
        ("node_triangles", [2, 2, 2, 0], "factor of 2"),
        ("average_clustering", 7 / 9, "left out"),
        ("average_clustering", 3 / 5, "transitivity"),
        ("transitivity", 1 / 5, "factor of 3"),
        ("transitivity", 7 / 12, "average clustering"),
    ],
)
def test_another_convention_is_named(name, answer, words):
    rejects(PAW, name, answer, words)


def test_other_similarities_are_named():
    rejects(PAW, "jaccard_coefficient", 2 / 3, "distance", target=1)
    rejects(PAW, "jaccard_coefficient", 1 / 2, "Dice", target=1)


def test_what_has_no_answer():
    has_no_answer(Graph(0), "average_clustering")
    has_no_answer(path(2), "transitivity")
    has_no_answer(cycle(4), "degree_assortativity")
    has_no_answer(Graph(3, [(0, 2), (1, 2), (2, 0)], directed=True), "degree_assortativity")
    has_no_answer(Graph(2), "degree_assortativity")
    has_no_answer(Graph(2), "jaccard_coefficient")
    has_no_answer(Graph(2, [(0, 1)] * 2, multigraph=True), "mean_neighbour_degree", "parallel")
    for name in ("degree_assortativity", "jaccard_coefficient", "mean_neighbour_degree"):
        has_no_answer(Graph(2, [(0, 1), (1, 1)]), name, "loop")

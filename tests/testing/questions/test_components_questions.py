from itertools import combinations

import networkx as nx
import pytest
from optima_support import assert_verdict, graph_of, random_graphs, solved

import shapegen as sg
from shapegen.testing import validate

ARCS = graph_of("01 10 12", directed=True, order=4)
# A triangle, a bridge, a double edge, a loop on a cut node, and an isolated node.
KITE = graph_of("01 12 02 23 34 43 33", order=6)
TRIANGLE = [[0, 1], [1, 2], [0, 2]]
THETA = graph_of("02 21 03 31 04 41")


@pytest.mark.parametrize(
    ("graph", "question", "answer", "reason"),
    [
        (ARCS, "component_labels", "aaab", "one value for each"),
        (ARCS, "component_labels", list("aaab"), None),
        (ARCS, "component_labels", [{3}, {0, 1, 2}], None),
        (ARCS, "component_labels", (2, [5, 5, 5, 1]), None),
        (ARCS, "component_labels", (3, [5, 5, 5, 1]), "it counts 3 groups, and labels 2"),
        (ARCS, "component_labels", [0, 0, 0, 0], "0 and 3 belong apart"),
        (ARCS, "component_labels", [0, 0, 1, 2], "0 and 2 belong together; but it is right"),
        (ARCS, "strong_component_labels", [0, 0, 1, 2], None),
        (ARCS, "strong_component_labels", [0, 0, 0, 1], "direction is ignored"),
        (KITE, "strong_component_labels", [0, 0, 0, 0, 0, 1], None),
        (ARCS, "sorted_strong_components", [[3], [0, 1], [2]], None),
        (ARCS, "sorted_strong_components", [0, 0, 7, 3], None),
        (ARCS, "sorted_strong_components", [[2], [0, 1], [3]], "the order is reversed"),
        (ARCS, "sorted_strong_components", [[0], [1], [2], [3]], "belong together"),
        (ARCS, "sorted_strong_components", list("aabc"), "not a place"),
        (ARCS, "sorted_strong_components", [0, 0, 2**63, 1], "not a place"),
        (KITE, "bridge_edges", [(3, 2)], None),
        (KITE, "bridge_edges", [3], None),
        (KITE, "bridge_edges", [7], "nor the number of an edge"),
        (KITE, "bridge_edges", [], "(2, 3) is a bridge, and is missing"),
        (KITE, "bridge_edges", [(2, 3), (3, 2)], "listed twice"),
        (KITE, "bridge_edges", [(2, 3), (3, 3)], "(3, 3) is not a bridge"),
        (KITE, "bridge_edges", [(2, 3), (3, 4)], "parallel edges count as one"),
        (KITE, "bridge_edges", [(2, 3), (5, 4)], "(5, 4) is not an edge"),
        (KITE, "cut_nodes", {2, 3}, None),
        (KITE, "cut_nodes", [2], "node 3 is a cut node"),
        (KITE, "cut_nodes", [0, 2, 3], "node 0 is not"),
        (KITE, "cut_nodes", [2, 3, 2], "twice"),
        (KITE, "biconnected_components", [[4, 3], [0, 1, 2], [2, 3]], None),
        (KITE, "biconnected_components", [[4, 3], [0, 1, 2], [2, 3], [5], [3]], None),
        (KITE, "biconnected_components", [[4, 3], [0, 1, 2], [2, 3], [4]], "[4] is not a block"),
        (KITE, "biconnected_components", [[4, 3], [0, 1, 2]], "[2, 3] is missing"),
        (KITE, "biconnected_components", [[2, 3, 4], [0, 1, 2]], "[2, 3, 4] is not a block"),
        (KITE, "biconnected_components", [[2, 3], [3, 2]], "listed twice"),
        (KITE, "biconnected_components", [TRIANGLE, [(2, 3)], [(3, 4), (3, 3)]], None),
        (KITE, "biconnected_components", [TRIANGLE[1:], [(2, 3)], [(3, 4)]], "(0, 1) is in no"),
        (KITE, "biconnected_components", [TRIANGLE, [(2, 4)]], "(2, 4) is not an edge"),
        (graph_of("01 12"), "biconnected_components", {(0, 1): 0, (2, 1): 1}, None),
        (graph_of("01 12"), "biconnected_components", {(0, 1): 0, (2, 1): 0}, "not a block"),
        (KITE, "two_edge_connected_components", [[0, 1, 2], [3, 4], [5]], None),
        (KITE, "two_edge_connected_components", [0, 0, 0, 1, 2, 3], "parallel edges count as"),
        (THETA, "three_edge_connected_components", [0, 0, 1, 2, 3], None),
        (THETA, "three_edge_connected_components", [0, 4, 1, 2, 3], "0 and 1 belong together"),
        (graph_of("01 01 01"), "three_edge_connected_components", [0, 1], "parallel edges count"),
    ],
)
def test_verdicts(graph, question, answer, reason):
    assert_verdict(graph, question, answer, reason)


def test_components_agree_with_networkx():
    for graph in random_graphs(100, 14, 20, directed=True):
        theirs = graph.to_networkx()
        validate(graph, "component_labels", nx.weakly_connected_components(theirs))
        validate(graph, "strong_component_labels", nx.strongly_connected_components(theirs))


def test_blocks_agree_with_networkx():
    for graph in random_graphs(100, 12, 16):
        theirs = graph.to_networkx()
        validate(graph, "bridge_edges", nx.bridges(theirs))
        validate(graph, "cut_nodes", nx.articulation_points(theirs))
        validate(graph, "biconnected_components", nx.biconnected_components(theirs))


def test_edge_connected_components_have_enough_paths():
    for graph in random_graphs(100, 8, 14):
        two = solved("two_edge_connected_components", graph)
        three = solved("three_edge_connected_components", graph)
        for u, v in combinations(range(graph.order), 2):
            paths = solved("local_edge_connectivity", graph, u, v)
            assert (two[u] == two[v], three[u] == three[v]) == (paths >= 2, paths >= 3)


def test_a_deep_graph_needs_no_recursion():
    path = sg.build("path", n=5000)
    validate(path, "cut_nodes", range(1, 4999))
    validate(path, "three_edge_connected_components", range(5000))
    validate(sg.Graph(5000, path.edges, directed=True), "sorted_strong_components", range(5000))

from itertools import permutations
from random import Random

import networkx as nx
import pytest
from optima_support import assert_verdict, graph_of, random_graphs, refusal, solved, subsets

import shapegen as sg
from shapegen.testing import validate
from shapegen.testing.questions import QUESTIONS
from shapegen.testing.questions.optimum_graphs import chain_of_cliques

PATH = graph_of("01:5 12:2 23:4")
ARCS = graph_of("01:5 10:1 12:2 21:9 23:4", directed=True)
BOW_TIE = graph_of("01 02 12 23 24 34")
DOUBLED = graph_of("01 01 12 12")
RING = graph_of("01 12 23 30", directed=True)


@pytest.mark.parametrize(
    ("graph", "question", "answer", "reason"),
    [
        (PATH, "min_cut", {2, 3}, None),
        (PATH, "min_cut", [[0, 1], [2, 3]], None),
        (PATH, "min_cut", (2.0, [0, 1]), None),
        (PATH, "min_cut", (2, ([0, 1], [2, 3])), None),
        (PATH, "min_cut", [True, True, False, False], None),
        (PATH, "min_cut", PATH.to_igraph().mincut(capacity="weight"), None),
        (PATH, "min_cut", PATH.to_igraph().mincut(0, 1, capacity="weight"), "it weighs 5"),
        (PATH, "min_cut", (3, [0, 1]), "it gives the value 3, but that is 2"),
        (PATH, "min_cut", [3], "it weighs 4, and the least is 2"),
        (PATH, "min_cut", [], "has no nodes"),
        (PATH, "min_cut", range(4), "has no nodes"),
        (PATH, "min_cut", [[0, 1], [1, 2, 3]], "node 1 is on both"),
        (PATH, "min_cut", [[0, 1], [3]], "node 2 is on neither"),
        (graph_of("01:1.e-12 12:3.e-12"), "min_cut", [2], "it weighs 3e-12"),
        (PATH, "min_cut_value", 2, None),
        (graph_of("01 23 45 56 46"), "min_cut", [4, 5, 6], None),
        (PATH, "min_cut_value", 1, "whatever its weight"),
        (PATH, "min_cut_value", 4, "a factor of 2"),
        (ARCS, "min_st_cut", [0, 1], None),
        (ARCS, "min_st_cut", [[2, 3], [0, 1]], None),
        (ARCS, "min_st_cut", [0], "it weighs 5"),
        (ARCS, "min_st_cut", [1, 2], "are on one side"),
        (BOW_TIE, "minimum_edge_cut", [(2, 0), (1, 2)], None),
        (BOW_TIE, "minimum_edge_cut", [(2, 0), (2, 3)], "still reaches"),
        (BOW_TIE, "minimum_edge_cut", [0, 1, 2], "it has 3 edge(s), and there is a cut of 2"),
        (DOUBLED, "minimum_edge_cut", [(0, 1)], None),
        (RING, "minimum_edge_cut", [(3, 0)], None),
        (BOW_TIE, "minimum_node_cut", [2], None),
        (BOW_TIE, "minimum_node_cut", [1], "still reaches"),
        (BOW_TIE, "minimum_node_cut", [1, 2], "it has 2 node(s)"),
        (RING, "minimum_node_cut", [1], None),
        (BOW_TIE, "minimum_st_node_cut", [2], None),
        (BOW_TIE, "minimum_st_node_cut", [4], "it contains node 4"),
        (BOW_TIE, "minimum_st_node_cut", [3], "still leads from 0 to 4"),
        (DOUBLED, "local_edge_connectivity", 2, None),
        (DOUBLED, "local_edge_connectivity", 1, "parallel edges count as one"),
        (RING, "local_edge_connectivity", 2, "direction is ignored"),
        (graph_of("01 13 32 20", directed=True), "local_node_connectivity", 2, "direction is"),
        (RING, "directed_edge_connectivity", 2, "direction is ignored"),
        (graph_of("01 01 10 10", directed=True), "directed_edge_connectivity", 1, "parallel"),
        (RING, "directed_node_connectivity", 2, "direction is ignored"),
        (BOW_TIE, "edge_disjoint_paths", [[0, 2, 4], [0, 1, 2, 3, 4]], None),
        (BOW_TIE, "edge_disjoint_paths", [[0, 2, 4], [0, 1, 2, 4]], "(2, 4) is taken too often"),
        (BOW_TIE, "edge_disjoint_paths", [[0, 2, 4], [0, 1, 3, 4]], "(1, 3) is not an edge"),
        (BOW_TIE, "edge_disjoint_paths", [[0, 2, 4], [0, 1, 2, 3]], "does not lead"),
        (BOW_TIE, "edge_disjoint_paths", [[0, 2, 4], [1, 2, 3, 4]], "does not lead"),
        (BOW_TIE, "edge_disjoint_paths", None, "it has 0 path(s), and there are 2"),
        (DOUBLED, "edge_disjoint_paths", [[0, 1, 2], [0, 1, 2]], None),
        (DOUBLED, "edge_disjoint_paths", [[0, 1, 2]], "parallel edges count as one"),
        (BOW_TIE, "node_disjoint_paths", [[0, 2, 4]], None),
        (BOW_TIE, "node_disjoint_paths", [], "it has 0 path(s)"),
        (BOW_TIE, "node_disjoint_paths", [[0, 2, 4], [0, 1, 2, 3, 4]], "node 2 is passed twice"),
        (PATH, "gomory_hu_tree", PATH, None),
        (PATH, "gomory_hu_tree", PATH.edges, None),
        (PATH, "gomory_hu_tree", PATH.to_networkx().edges(data=True), None),
        (PATH, "gomory_hu_tree", graph_of("01:5 12:2 23:3"), "has the weight 3"),
        (PATH, "gomory_hu_tree", [(0, 1, 5), (1, 2, 1), (2, 3, 4)], "has the weight 1"),
        # It gives the right value for each pair, and not the right cut.
        (PATH, "gomory_hu_tree", [(0, 1, 5), (0, 2, 2), (2, 3, 4)], "into a cut of 7"),
        (PATH, "gomory_hu_tree", [(0, 1), (1, 2), (0, 2)], "not a tree"),
        (PATH, "gomory_hu_tree", [(0, 1), (1, 2), (2, 3), (2, 3)], "not a tree"),
    ],
)
def test_verdicts(graph, question, answer, reason):
    assert_verdict(graph, question, answer, reason)


def test_where_nothing_is_asked():
    assert "two nodes" in refusal(sg.Graph(1, []), "min_cut")
    assert "from 0 up" in refusal(graph_of("01:-1"), "min_cut")
    assert "the source is the target" in refusal(PATH, "min_st_cut", target=0)
    assert "complete" in refusal(graph_of("01 12 02"), "minimum_node_cut")
    assert "libraries differ" in refusal(PATH, "local_node_connectivity", source=1, target=0)
    assert "work limit" in refusal(sg.Graph(600_000, []), "min_cut")
    assert "work limit" in refusal(sg.Graph(4000, []), "gomory_hu_tree")


def leaving(graph, side):
    """The weights of the edges out of some nodes."""
    for (u, v), weight in zip(graph.edges.tolist(), graph.weights.tolist(), strict=True):
        if (u in side and v not in side) or (not graph.directed and v in side and u not in side):
            yield weight


@pytest.mark.parametrize("directed", [False, True])
def test_cuts_agree_with_trying_every_side(directed):
    for graph in random_graphs(60, 6, 20, directed, weights=range(6)):
        sides = list(subsets(range(graph.order)))[1:-1]
        cuts = {side: list(leaving(graph, side)) for side in sides}
        between = [cut for side, cut in cuts.items() if 0 in side and 1 not in side]
        assert solved("min_st_cut", graph, 0, 1) == min(map(sum, between))
        assert solved("local_edge_connectivity", graph, 0, 1) == min(map(len, between))
        assert solved("minimum_edge_cut", graph) == min(map(len, cuts.values()))
        if not directed:
            assert solved("min_cut", graph) == min(map(sum, cuts.values()))
            for u, row in enumerate(solved("gomory_hu_tree", graph)):
                assert row == [solved("min_st_cut", graph, u, v) for v in range(u)]


def test_node_connectivity_agrees_with_trying_every_cut():
    for graph in random_graphs(60, 5, 30, directed=True):
        theirs = graph.to_networkx()
        sizes = [graph.order - 1]
        for kept in subsets(range(graph.order)):
            if len(kept) > 1 and not nx.is_strongly_connected(theirs.subgraph(kept)):
                sizes.append(graph.order - len(kept))
        assert solved("directed_node_connectivity", graph) == min(sizes)


def test_local_node_connectivity_agrees_with_igraph():
    for graph in random_graphs(20, 7, 25):
        theirs = graph.to_igraph().simplify()
        for u, v in permutations(range(graph.order), 2):
            if not theirs.are_adjacent(u, v):
                assert solved("local_node_connectivity", graph, u, v) == (
                    theirs.vertex_connectivity(u, v)
                )


def test_in_a_chain_of_cliques_no_single_node_is_the_least_cut():
    for order in range(6, 30):
        for directed in (False, True):
            graph = chain_of_cliques(order, Random(order), directed)
            least_degree = min(graph.to_igraph().outdegree())
            assert 0 < solved("minimum_edge_cut", graph) < least_degree


def test_own_cases_agree_with_networkx():
    cases = list(QUESTIONS["min_cut"].own_cases(12))
    assert max(case.graph.order for case in cases) == 12
    for case in cases:
        if case.graph.weights.min() >= 0:
            validate(case.graph, "min_cut", nx.stoer_wagner(case.graph.to_networkx()))

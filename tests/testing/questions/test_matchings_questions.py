from functools import cache
from random import Random

import networkx as nx
import pytest
import rustworkx as rx
from optima_support import assert_verdict, graph_of, random_graphs, refusal, solved

import shapegen as sg
from shapegen.testing import validate
from shapegen.testing.questions import QUESTIONS
from shapegen.testing.questions.algorithms.blossoms import heaviest_matching
from shapegen.testing.questions.optimum_graphs import nested_odd_cycles

THREE = graph_of("01 12")
FOUR = graph_of("01:1 12:5 23:1")
SQUARE = graph_of("01:1 12:5 23:1 30:2 30:-4")
LOOPED = graph_of("01 22")


@pytest.mark.parametrize(
    ("graph", "question", "answer", "reason"),
    [
        (FOUR, "matching", [1, 0, 3, 2], None),
        (THREE, "matching", {0: 1, 1: 0, 2: None}, None),
        (THREE, "matching", [1, 0, -1], None),
        (THREE, "matching", [1, 0, 2**64 - 1], None),
        (THREE, "matching", {2: 1}, None),
        (FOUR, "matching", {(2, 1)}, None),
        (FOUR, "matching", FOUR.to_igraph().maximum_bipartite_matching([0, 1, 0, 1]), None),
        (LOOPED, "matching", [(0, 1)], None),
        (LOOPED, "matching", [1, 0, 2], "node 2 is matched twice"),
        (THREE, "matching", [1, 2, 1], "the mate of node 0 is 1, but not the other way round"),
        (THREE, "matching", {0: 1, 1: None}, "not the other way round"),
        (THREE, "matching", {0: 1, 2: 1}, "node 1 is matched twice"),
        (THREE, "matching", [1, 0], "one value for each"),
        (THREE, "matching", [(0, 2)], "(0, 2) is not an edge"),
        (FOUR, "matching", [(0, 1)], "(2, 3) could be added"),
        (FOUR, "maximum_matching", [(0, 1), (2, 3)], None),
        (FOUR, "maximum_matching", [(1, 2)], "it has 1 edge(s), and there is one with 2"),
        (FOUR, "maximum_weight_matching", (5, [(1, 2)]), None),
        (FOUR, "maximum_weight_matching", (4, [(1, 2)]), "it gives the value 4"),
        (FOUR, "maximum_weight_matching", [1, 0, 3, 2], "it weighs 2, and the most is 5"),
        (SQUARE, "maximum_weight_matching", [(1, 2), (0, 3)], None),
        (FOUR, "maximum_weight_maximum_matching", [1, 0, 3, 2], None),
        (FOUR, "maximum_weight_maximum_matching", [(1, 2)], "it has 1 edge(s)"),
        (SQUARE, "maximum_weight_maximum_matching", [1, 0, 3, 2], "the most is 7"),
        (SQUARE, "minimum_weight_perfect_matching", [(1, 2), (0, 3)], None),
        (SQUARE, "minimum_weight_perfect_matching", [1, 0, 3, 2], "the least is 1"),
        (SQUARE, "minimum_weight_perfect_matching", [(0, 3)], "it has 1 edge(s)"),
        (SQUARE, "minimum_weight_perfect_matching", None, "there is such"),
        (graph_of("01:1 12:1"), "minimum_weight_perfect_matching", [(0, 1)], "there is no"),
        (FOUR, "minimum_edge_cover", [(0, 1), (2, 3), (1, 0)], None),
        (LOOPED, "minimum_edge_cover", [0, 1], None),
        (FOUR, "minimum_edge_cover", [(0, 1), (1, 2)], "node 3 is not covered"),
        (FOUR, "minimum_edge_cover", FOUR.edges, "it has 3 edge(s), and there is one with 2"),
        (THREE, "bipartition", [{1}, {0, 2}], None),
        (THREE, "bipartition", (True, [False, True, False]), None),
        (graph_of("01"), "bipartition", [False, True], None),
        (sg.Graph(2, []), "bipartition", [[0, 1], []], None),
        (THREE, "bipartition", [0, 1, 1], "both ends of the edge (1, 2)"),
        (THREE, "bipartition", [0, 1, 2], "node 2 is on a third side"),
        (THREE, "bipartition", None, "is bipartite"),
        (LOOPED, "bipartition", (False, None), None),
        (LOOPED, "bipartition", [0, 1, 0], "odd cycle"),
    ],
)
def test_verdicts(graph, question, answer, reason):
    assert_verdict(graph, question, answer, reason)


@pytest.mark.parametrize(
    ("graph", "question", "answer", "reason"),
    [
        (FOUR, "maximum_bipartite_matching", [1, 0, 3, 2], None),
        (THREE, "maximum_bipartite_matching", [(0, 1)], None),
        (FOUR, "maximum_bipartite_matching", [(1, 2)], "an augmenting path to node 3"),
        (SQUARE, "assignment", {0: 3, 2: 1}, None),
        (SQUARE, "assignment", {0: 1, 2: 3}, "the least is 1"),
        (SQUARE, "assignment", {0: 3}, "it has 1 edge(s)"),
        (graph_of("01:2 12:1"), "assignment", [(1, 2)], None),
        (graph_of("01:2 12:1", order=4), "assignment", None, None),
        (graph_of("01:2 12:1", order=4), "assignment", [(1, 2)], "there is no"),
    ],
)
def test_verdicts_with_a_side(graph, question, answer, reason):
    assert_verdict(graph, question, answer, reason, side={0, 2})


def test_where_nothing_is_asked():
    assert "not one side" in refusal(FOUR, "assignment", side={0, 1})
    assert "not one side" in refusal(FOUR, "maximum_bipartite_matching", side={0})
    assert "isolated" in refusal(graph_of("01", order=3), "minimum_edge_cover")


def sizes_and_weights(graph):
    """Those of all the matchings."""
    edges = list(zip(graph.edges.tolist(), graph.weights.tolist(), strict=True))

    @cache
    def within(nodes):
        if not nodes:
            return {(0, 0)}
        first = min(nodes)
        found = set(within(nodes - {first}))
        for (u, v), weight in edges:
            if first in (u, v) and u != v and {u, v} <= nodes:
                found |= {(size + 1, total + weight) for size, total in within(nodes - {u, v})}
        return found

    return within(frozenset(range(graph.order)))


def test_matchings_agree_with_trying_every_one():
    for graph in random_graphs(150, 10, 25, weights=range(-3, 12)):
        every = sizes_and_weights(graph)
        perfect = [weight for size, weight in every if 2 * size == graph.order]
        assert solved("maximum_matching", graph) == max(size for size, _ in every)
        assert solved("maximum_weight_matching", graph) == max(weight for _, weight in every)
        assert solved("maximum_weight_maximum_matching", graph) == list(max(every))
        assert solved("minimum_weight_perfect_matching", graph) == min(perfect, default=None)


@pytest.mark.slow
def test_nested_blossoms_agree_with_rustworkx():
    graphs = [nested_odd_cycles(10 + seed % 40, Random(seed)) for seed in range(80)]
    for graph in graphs:
        weights = dict(zip(map(tuple, graph.edges.tolist()), graph.weights.tolist(), strict=True))
        validate(graph, "maximum_weight_matching", heaviest_matching(graph.order, weights))
        for question in ("maximum_weight_matching", "maximum_weight_maximum_matching"):
            theirs = rx.max_weight_matching(
                graph.to_rustworkx(),
                max_cardinality=question != "maximum_weight_matching",
                weight_fn=lambda record: record["weight"],
            )
            validate(graph, question, theirs)


def test_bipartite_cases_agree_with_networkx():
    cases = list(QUESTIONS["maximum_bipartite_matching"].own_cases(14))
    assert len(cases) > 30
    for case in cases:
        (side,) = case.arguments
        theirs = case.graph.to_networkx()
        validate(case.graph, "bipartition", nx.bipartite.color(theirs))
        mates = nx.bipartite.maximum_matching(theirs, side)
        validate(case.graph, "maximum_bipartite_matching", mates, side=side)

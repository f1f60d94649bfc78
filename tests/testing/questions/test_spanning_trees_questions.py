from itertools import product

import networkx as nx
import pytest
from optima_support import assert_verdict, graph_of, random_graphs, refusal, solved, subsets

import shapegen as sg
from shapegen.testing import validate

TRIANGLE = graph_of("01:1 12:2 02:3")
PARALLEL = graph_of("01:4 01:1 01:9 22:0")
ARCS = graph_of("01:5 02:6 12:2 21:0 10:1", directed=True)
FORK = graph_of("02:1 12:-2", directed=True)


@pytest.mark.parametrize(
    ("graph", "question", "answer", "reason"),
    [
        (TRIANGLE, "spanning_tree", [(0, 1), (1, 2), (0, 2)], "a cycle, which (0, 2) closes"),
        (TRIANGLE, "spanning_tree", [(1, 0), (0, 2, "anything")], None),
        (TRIANGLE, "spanning_tree", [2, 1], None),
        (TRIANGLE, "spanning_tree", [-1, 0, 1], None),
        (TRIANGLE, "spanning_tree", [0, 0, 0], None),
        (TRIANGLE, "spanning_tree", {1: 0, 2: 1}, None),
        (TRIANGLE, "spanning_tree", [1, 2, 0], "cycle"),
        (TRIANGLE, "spanning_tree", [None, 0, 3], "3 is not a node"),
        (TRIANGLE, "spanning_tree", [(0, 1)], "1 more edge(s) to span each component, such as"),
        (TRIANGLE, "spanning_tree", [(0, 1), (1, 0)], "cycle"),
        (TRIANGLE, "spanning_tree", [(0, 1), (2, 2)], "(2, 2) is not an edge"),
        (TRIANGLE, "spanning_tree", [(0, 1), (2,)], "list of pairs"),
        (TRIANGLE, "spanning_tree", None, "list of pairs"),
        (PARALLEL, "spanning_tree", [(0, 1), (2, 2)], "cycle"),
        (TRIANGLE, "minimum_spanning_tree", (3, [(0, 1), (1, 2)]), None),
        (TRIANGLE, "minimum_spanning_tree", (4, [(0, 1), (1, 2)]), "it gives the value 4"),
        (TRIANGLE, "minimum_spanning_tree", [(0, 1), (0, 2)], "it weighs 4, and the least is 3"),
        (TRIANGLE, "minimum_spanning_tree", [(1, 2), (0, 2)], "the weight is the greatest"),
        (TRIANGLE, "minimum_spanning_tree", [(0, 2)], "1 more edge"),
        (PARALLEL, "minimum_spanning_tree", [(0, 1)], None),
        (PARALLEL, "minimum_spanning_tree", [0], "it weighs 4"),
        (PARALLEL, "minimum_spanning_tree", graph_of("10:4"), "it weighs 4"),
        (PARALLEL, "minimum_spanning_tree", graph_of("01:7"), None),
        (PARALLEL, "maximum_spanning_tree", [(0, 1)], None),
        (TRIANGLE, "maximum_spanning_tree", [(0, 1), (0, 2)], "it weighs 4, and the most is 5"),
        (TRIANGLE, "maximum_spanning_tree", [(0, 1), (1, 2)], "the weight is the least"),
        (TRIANGLE, "minimum_spanning_weight", 3.0, None),
        (TRIANGLE, "minimum_spanning_weight", 6, "a factor of 2"),
        (ARCS, "rooted_minimum_arborescence", [(0, 2), (2, 1)], None),
        (ARCS, "rooted_minimum_arborescence", (6, [0, 2, 0]), None),
        (ARCS, "rooted_minimum_arborescence", (5, [0, 2, 0]), "it gives the value 5"),
        (ARCS, "rooted_minimum_arborescence", [(0, 1), (1, 2)], "it weighs 7"),
        (ARCS, "rooted_minimum_arborescence", [(2, 1), (1, 0)], "its root is node 2"),
        (ARCS, "rooted_minimum_arborescence", [(2, 1), (1, 2)], "cycle"),
        (ARCS, "rooted_minimum_arborescence", [(0, 1), (2, 1)], "more than one of its arcs"),
        (ARCS, "rooted_minimum_arborescence", [(0, 2)], "and none to node 1"),
        (ARCS, "rooted_minimum_arborescence", [(2, 0), (2, 1)], "(2, 0) is not an edge"),
        (ARCS, "rooted_minimum_arborescence", None, "there is such"),
        (sg.Graph(1, [], directed=True), "minimum_arborescence", [None], None),
        (ARCS, "minimum_arborescence", [(2, 1), (1, 0)], None),
        (FORK, "minimum_arborescence", None, None),
        (FORK, "minimum_arborescence", [(0, 2)], "there is no"),
        (ARCS, "maximum_arborescence", [(0, 1), (0, 2)], None),
        (graph_of("01:1 01:2", directed=True), "maximum_arborescence", [(0, 1)], None),
        (graph_of("01:1 01:2", directed=True), "maximum_branching", [(0, 1)], None),
        (FORK, "maximum_branching", [(0, 2)], None),
        (FORK, "maximum_branching", [], "it weighs 0, and the most is 1"),
    ],
)
def test_verdicts(graph, question, answer, reason):
    assert_verdict(graph, question, answer, reason)


@pytest.mark.parametrize(
    ("answer", "reason"),
    [
        ([(0, 1)], None),
        ([(0, 2), (2, 1)], None),
        ([(0, 1), (1, 3)], "it weighs 5, which is more than twice the least, 2"),
        ([(0, 2)], "does not connect the nodes 0 and 1"),
        ([(0, 1), (2, 3)], "does not connect the nodes 0 and 2"),
        ([(0, 1), (0, 2), (2, 1)], "cycle"),
    ],
)
def test_steiner_verdicts(answer, reason):
    graph = graph_of("01:2 02:2 21:2 13:3 23:0")
    assert_verdict(graph, "approximate_steiner_tree", answer, reason, terminals={0, 1})


def test_a_steiner_tree_may_weigh_up_to_twice_the_least_with_rounding():
    graph = graph_of("01:2 02:2 21:1")
    validate(graph, "approximate_steiner_tree", [(0, 2), (2, 1)], terminals={0, 1})
    graph = graph_of("01:0.15 02:0.1 21:0.2")
    validate(graph, "approximate_steiner_tree", [(0, 2), (2, 1)], terminals={0, 1})


def test_where_no_steiner_tree_is_asked():
    question = "approximate_steiner_tree"
    assert "not connected" in refusal(PARALLEL, question, terminals={0, 2})
    assert "no terminals" in refusal(PARALLEL, question, terminals=set())
    assert "work limit" in refusal(sg.build("path", n=40), question, terminals=range(40))


def test_spanning_forests_agree_with_networkx():
    for graph in random_graphs(60, 20, 40, weights=[-1.5, 0.0, 0.1, 0.2, 0.3, 7.0]):
        theirs = graph.to_networkx()
        validate(graph, "minimum_spanning_tree", nx.minimum_spanning_tree(theirs))
        validate(graph, "maximum_spanning_tree", nx.maximum_spanning_tree(theirs))


def branchings(graph):
    """The roots and the weight of each."""
    choices = [[None] for _ in range(graph.order)]
    for (u, v), weight in zip(graph.edges.tolist(), graph.weights.tolist(), strict=True):
        choices[v].append((u, weight))
    for chosen in product(*choices):
        roots = [node for node, arc in enumerate(chosen) if arc is None]
        reached = set(roots)
        for _ in chosen:
            reached |= {node for node, arc in enumerate(chosen) if arc and arc[0] in reached}
        if len(reached) == graph.order:
            yield roots, sum(arc[1] for arc in chosen if arc)


def test_arborescences_agree_with_trying_every_branching():
    for graph in random_graphs(80, 5, 14, directed=True, weights=range(-4, 9)):
        every = list(branchings(graph))
        spanning = [weight for roots, weight in every if len(roots) == 1]
        rooted = [weight for roots, weight in every if roots == [1]]
        assert solved("maximum_branching", graph) == max(weight for _, weight in every)
        assert solved("minimum_arborescence", graph) == min(spanning, default=None)
        assert solved("maximum_arborescence", graph) == max(spanning, default=None)
        assert solved("rooted_minimum_arborescence", graph, 1) == min(rooted, default=None)


def test_steiner_weights_agree_with_trying_every_set_of_further_nodes():
    for at, graph in enumerate(random_graphs(30, 7, 25, weights=range(9), least_order=6)):
        terminals = set(range(1 + at % 5))
        weights = []
        for further in subsets(set(range(graph.order)) - terminals):
            part = graph.to_networkx().subgraph(terminals.union(further))
            if nx.is_connected(part):
                weights.append(nx.minimum_spanning_tree(part).size("weight"))
        if weights:
            assert solved("approximate_steiner_tree", graph, terminals) == min(weights)

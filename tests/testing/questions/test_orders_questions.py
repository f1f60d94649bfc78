"""The questions about orders, reachability, ancestors and dominators."""

import networkx as nx
import pytest
from paths_support import graph_of, has_no_answer, is_accepted, random_graphs, rejects, solved

import shapegen as sg
from shapegen.testing import validate
from shapegen.testing.answers import settled

DAG = graph_of("0>1 1>2 0>2 3>2")


def test_topological_order():
    validate(DAG, "topological_order", [3, 0, 1, 2])
    validate(sg.Graph(0, directed=True), "topological_order", [])
    rejects(DAG, "topological_order", [0, 1, 2, 3], "the arc 3 -> 2 points backward")
    rejects(DAG, "topological_order", [0, 1, 2], "once")
    rejects(graph_of("0>1"), "topological_order", [1, 0, 1], "once")
    has_no_answer(graph_of("0>1 1>1"), "topological_order")


def test_topological_generations():
    validate(DAG, "topological_generations", [[3, 0], [1], [2]])
    rejects(DAG, "topological_generations", [[0], [1, 3], [2]], "node 3 belongs in list 0")
    has_no_answer(graph_of("0>1 1>0"), "topological_generations")


def test_reachability():
    validate(DAG, "reachable_nodes", {2}, source=1)
    validate(DAG, "reachable_nodes", [2, 1], source=1)
    rejects(DAG, "reachable_nodes", [1], "node 2 is missing")
    rejects(DAG, "reachable_nodes", [1, 2, 2], "more than once")
    rejects(DAG, "reachable_nodes", [0], "to the ancestors", source=1)
    validate(DAG, "has_path", True, target=2)
    rejects(DAG, "has_path", True, target=3)
    rejects(DAG, "has_path", False, "no path to itself", target=0)


def test_transitive_closure():
    graph = graph_of("0>1 1>0 1>2 1>2 3>3")
    pairs = [(0, 1), (1, 0), (0, 2), (1, 2)]
    for looped in ([], [3], [0, 1, 3], [0, 1, 2, 3]):
        validate(graph, "transitive_closure", pairs + [(node, node) for node in looped])
    validate(graph, "transitive_closure", [*pairs, (1, 2)])
    rejects(graph, "transitive_closure", [*pairs, (0, 0)], "1 -> 1 is missing")
    rejects(graph, "transitive_closure", [*pairs, (0, 2)], "listed 2 times")
    rejects(graph, "transitive_closure", [*pairs, (2, 0)], "2 -> 0 should not be there")
    rejects(graph, "transitive_closure", pairs[:3], "1 -> 2 is missing")
    has_no_answer(sg.Graph(5000, directed=True), "transitive_closure", "work limit")


def test_transitive_reduction():
    arcs = [(0, 1), (1, 2), (3, 2)]
    validate(DAG, "transitive_reduction", arcs)
    rejects(DAG, "transitive_reduction", DAG, "0 -> 2 should not be there")
    rejects(DAG, "transitive_reduction", [*arcs, (0, 1)], "listed 2 times")
    has_no_answer(graph_of("0>1 1>0"), "transitive_reduction")


def test_lowest_common_ancestor():
    graph = graph_of("0>1 0>2 1>3 1>4 2>3 2>4", order=6)
    question = "lowest_common_ancestor"
    validate(graph, question, 1, first=3, second=4)
    validate(graph, question, [2], first=3, second=4)
    validate(graph, question, 1, first=1, second=4)
    validate(graph, question, -1, first=3, second=5)
    rejects(graph, question, 0, "not a lowest", first=3, second=4)
    rejects(graph, question, True, "not a node", first=3, second=4)
    rejects(graph, question, None, "node 1 is a common ancestor", first=3, second=4)
    has_no_answer(graph_of("0>0"), question, first=0, second=0)


def test_lowest_common_ancestor_in_a_tree():
    tree = graph_of("0-1 1-2 1-3 3-4")
    question = "tree_lowest_common_ancestor"
    validate(tree, question, 1, first=2, second=4)
    validate(tree, question, 3, source=4, first=3, second=0)
    rejects(tree, question, 0, "not a lowest", first=2, second=4)
    has_no_answer(graph_of("0-1 0-1"), question, first=0, second=1)
    has_no_answer(graph_of("0-1 2-2"), question, first=0, second=1)


def test_immediate_dominators():
    validate(DAG, "immediate_dominators", {0: 0, 1: 0, 2: 0})
    validate(DAG, "immediate_dominators", [-1, 0, 0, float("nan")])
    rejects(DAG, "immediate_dominators", {1: 0, 2: 1}, "of 2 is 0, not 1")
    rejects(DAG, "immediate_dominators", {1: 0, 2: 0, 3: 0}, "of 3 is None")


@pytest.mark.slow
@pytest.mark.parametrize("order", [6, 25])
def test_answers_agree_with_networkx(order):
    for graph in random_graphs(60, order, True, simple=True):
        theirs = graph.to_networkx()
        source = graph.order // 2
        dominators = nx.immediate_dominators(theirs, source)
        assert is_accepted(graph, "immediate_dominators", dominators, source)
        closure = nx.transitive_closure(theirs)
        assert solved(graph, "transitive_closure") == sorted(map(list, closure.edges))

        dag = sg.Graph(graph.order, [(u, v) for u, v in theirs.edges if u > v], directed=True)
        theirs = dag.to_networkx()
        assert is_accepted(dag, "transitive_reduction", settled(nx.transitive_reduction(theirs)))
        assert is_accepted(dag, "topological_generations", list(nx.topological_generations(theirs)))
        assert solved(dag, "dag_longest_path") == nx.dag_longest_path_length(theirs)

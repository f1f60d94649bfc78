"""The questions about search trees and orders."""

from itertools import permutations, product

import networkx as nx
import pytest
from paths_support import graph_of, is_accepted, random_graphs, rejects

from shapegen.testing import validate

# A square with a tail, and a node that is not reached.
SQUARE = graph_of("0-1:1 1-2:1 2-3:1 3-0:5 1-4:1", order=6)


@pytest.mark.parametrize(
    "answer",
    [
        [None, 0, 1, 0, 1, -9999],
        [0, 0, 3, 0, 1, 2**64 - 1],
        {1: 0, 2: 1, 3: 0, 4: 1},
        [(0, 1), (2, 1), (0, 3), (1, 4)],
        nx.bfs_tree(SQUARE.to_networkx(), 0),
    ],
)
def test_forms_of_a_tree(answer):
    validate(SQUARE, "breadth_first_tree", answer)


@pytest.mark.parametrize(
    ("answer", "words"),
    [
        ({1: 0, 2: 1, 3: 2, 4: 1}, "node 3 is at 1, its parent 2 at 2"),
        ({1: 0, 2: 1, 3: 0}, "node 4 is missing"),
        ({1: 0, 2: 3, 3: 2, 4: 1}, "node 2 is missing"),
        ({1: 0, 2: 1, 3: 0, 4: 3}, "no edge from 3 to 4"),
        ({0: 1, 1: 0, 2: 1, 3: 0, 4: 1}, "the source has the parent 1"),
        ({1: 6}, "not a node"),
        ([(0, 1), (1, 2), (0, 3), (1, 4), (2, 3)], "it has 5 edge(s)"),
    ],
)
def test_near_misses_of_a_breadth_first_tree(answer, words):
    rejects(SQUARE, "breadth_first_tree", answer, words)


def test_pairs_follow_the_arcs_unless_they_come_from_an_undirected_graph():
    rejects(graph_of("0>1"), "breadth_first_tree", [(1, 0)], "node 1 is missing")
    validate(graph_of("1>0"), "breadth_first_tree", nx.path_graph(2), source=1)


def test_breadth_first_order_and_layers():
    validate(SQUARE, "breadth_first_order", [0, 3, 1, 2, 4])
    rejects(SQUARE, "breadth_first_order", [0, 1, 2, 3, 4], "node 2 comes before node 3")
    rejects(SQUARE, "breadth_first_order", [1, 0, 3, 2, 4], "start at the source")
    rejects(SQUARE, "breadth_first_order", [0, 1, 3, 2, 2, 4], "more than once")
    rejects(SQUARE, "breadth_first_order", [0, 1, 3, 2, 4, 5], "node 5 cannot be reached")
    validate(SQUARE, "breadth_first_layers", [[0], [3, 1], {2, 4}])
    rejects(SQUARE, "breadth_first_layers", [[0], [1], [2, 3, 4]], "3 belongs in list 1, not 2")
    rejects(SQUARE, "breadth_first_layers", [[0], [1, 3], [2]], "node 4 is missing")
    rejects(SQUARE, "breadth_first_layers", [[0], [1, 3], [2, 2, 4]], "more than once")
    rejects(SQUARE, "breadth_first_layers", [[0], [1, 3], [2, 4], []], "empty")


def test_shortest_path_tree():
    validate(SQUARE, "shortest_path_tree", {1: 0, 2: 1, 3: 2, 4: 1})
    rejects(SQUARE, "shortest_path_tree", {1: 0, 2: 1, 3: 0, 4: 1}, "at 3, and in the tree at 5")
    validate(graph_of("0-1:1e10 1-2:1e-10 0-2:1e10"), "shortest_path_tree", [0, 0, 1])


def test_depth_first_reasons():
    rejects(SQUARE, "depth_first_tree", {1: 0, 2: 1, 3: 0, 4: 1}, "between 2 and 3 joins")
    rejects(SQUARE, "depth_first_order", [0, 1, 2, 4, 3], "to 4 while node 2")


def test_arcs_between_deep_branches():
    branches = "0>1 1>2 2>3 3>4 0>5 5>6 0>7"
    parents = [0, 0, 1, 2, 3, 0, 5, 0]
    validate(graph_of(f"{branches} 4>6 5>7 2>7"), "depth_first_tree", parents)
    rejects(graph_of(f"{branches} 4>6 5>7 7>2"), "depth_first_tree", parents, "join its branches")


@pytest.mark.parametrize("directed", [False, True])
def test_exactly_the_results_of_depth_first_searches_are_accepted(directed):
    for graph in random_graphs(20, 5, directed, simple=True):
        theirs = graph.to_networkx()
        reached = sorted(nx.descendants(theirs, 0))
        orders = set()
        trees = set()
        for ranking in permutations(reached):
            rank = {node: place for place, node in enumerate((0, *ranking))}

            def by_rank(nodes, rank=rank):
                return sorted(nodes, key=rank.get)

            edges = list(nx.dfs_edges(theirs, 0, sort_neighbors=by_rank))
            orders.add(tuple(child for _, child in edges))
            trees.add(frozenset(edges))
        for order in permutations(reached):
            assert is_accepted(graph, "depth_first_order", [0, *order], 0) == (order in orders)
        choices = [[[u, v] for u in theirs if u != v and theirs.has_edge(u, v)] for v in reached]
        for edges in product(*choices):
            parents = {child: parent for parent, child in edges}
            is_tree = frozenset(map(tuple, edges)) in trees
            assert is_accepted(graph, "depth_first_tree", parents, 0) == is_tree

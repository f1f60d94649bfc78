"""The measures that have algorithms of our own for speed agree with networkx's."""

import random

import networkx as nx
import pytest

import shapegen as sg
from shapegen.measures import View, by_lists, fans, planarity


def renumbered(graph, rng):
    numbers = rng.sample(range(len(graph)), len(graph))
    number_of = dict(zip(graph, numbers, strict=True))
    return sg.Graph(len(graph), [(number_of[u], number_of[v]) for u, v in graph.edges])


def near(recipe, count):
    """Graphs of a seeded shape with a few edges removed and added, so some just leave its class."""
    rng = random.Random(recipe)
    for seed in range(count):
        graph = sg.build(recipe, seed=seed).to_networkx()
        graph.remove_edges_from(rng.sample(list(graph.edges), rng.choice([0, 1, 2, len(graph)])))
        for _ in range(rng.choice([0, 1, 1, 2])):
            graph.add_edge(*rng.sample(list(graph), 2))
        yield renumbered(graph, rng)


def check_lists(graph):
    neighbours = View(graph).neighbours
    theirs = graph.to_networkx()
    blocks = by_lists.biconnected_components(neighbours)
    assert sorted(map(sorted, blocks)) == sorted(map(sorted, nx.biconnected_components(theirs)))
    assert by_lists.degeneracy(neighbours) == max(nx.core_number(theirs).values())
    assert by_lists.is_chordal(neighbours) == nx.is_chordal(theirs)
    assert planarity.is_planar(neighbours) == nx.is_planar(theirs)


@pytest.mark.slow
def test_every_graph_of_up_to_seven_nodes():
    rng = random.Random(0)
    for graph in nx.graph_atlas_g()[1:]:
        check_lists(renumbered(graph, rng))


@pytest.mark.slow
@pytest.mark.parametrize(
    "recipe", ["triangulation(n=14)", "cubic-planar(n=30)", "k-tree(n=16, k=3)", "gnm(n=18, m=27)"]
)
def test_graphs_near_the_border_of_a_class(recipe):
    for graph in near(recipe, 100):
        check_lists(graph)


def test_a_deep_graph_needs_no_recursion():
    ladder = View(sg.build("grid", m=2, n=3000)).neighbours
    assert planarity.is_planar(ladder)
    assert len(by_lists.biconnected_components(ladder)) == 1


@pytest.mark.slow
def test_connectivity_below_the_least_degree():
    rng = random.Random(1)
    below = 0
    for seed in range(60):
        halves = [nx.random_regular_graph(5, 10, seed=2 * seed + half) for half in (0, 1)]
        theirs = nx.disjoint_union(*halves)
        for _ in range(rng.randint(2, 7)):
            theirs.add_edge(rng.randrange(10), rng.randrange(10, 20))
        graph = renumbered(theirs, rng)
        assert sg.measure(graph, "node_connectivity") == nx.node_connectivity(theirs)
        assert sg.measure(graph, "edge_connectivity") == nx.edge_connectivity(theirs)
        below += 1 < nx.edge_connectivity(theirs) < 5
    assert below > 10


def test_fans_spare_the_flows_of_a_hypercube():
    view = View(sg.build("hypercube", d=5))
    sinks = set(range(1, 32)).difference(view.neighbours[0])
    assert len(fans.doubtful_sinks(view.neighbour_masks, 0, sinks, paths=5)) <= 3
    assert len(fans.doubtful_sinks(view.neighbour_masks, 0, sinks, paths=6)) == len(sinks)

"""What invariants cannot show of the deterministic shapes: their numbering, beside the peers' and the sources'."""

import json
import math
from itertools import combinations

import networkx as nx
import numpy as np
import pytest
from support import SHARED, edge_set, needs_shared

import shapegen as sg
from shapegen.verify.harness import verify_shape


def numbered(graph, number):
    return nx.relabel_nodes(graph, {node: number(*node) for node in graph})


SAME_NUMBERING = {
    "wheel(n=7)": nx.wheel_graph(7),
    "wheel(n=4, directed=true)": nx.DiGraph([(0, 1), (0, 2), (0, 3), (1, 2), (2, 3), (3, 1)]),
    "barbell(a=4, b=4)": nx.barbell_graph(4, 0),
    "lollipop(a=4, b=3)": nx.lollipop_graph(4, 3),
    "turan(n=8, r=3)": nx.complete_multipartite_graph(3, 3, 2),
    "prism(n=5)": nx.circular_ladder_graph(5),
    "complete-kary(k=3, depth=3)": nx.balanced_tree(3, 3),
    "lattice(dims=[2, 3, 4])": numbered(
        nx.grid_graph([2, 3, 4]), lambda z, y, x: x + 2 * y + 6 * z
    ),
    "lattice(dims=[5, 3], periodic=true)": numbered(
        nx.grid_2d_graph(3, 5, periodic=True), lambda y, x: x + 5 * y
    ),
    "roach(k=2)": nx.Graph([(0, 2), (1, 3), (2, 4), (3, 5), (4, 6), (5, 7), (4, 5), (6, 7)]),
    "double-binary(k=2)": nx.Graph([(0, 1), (0, 2), (3, 4), (3, 5), (0, 3)]),
    "ring-of-cliques(k=2, n=3)": nx.Graph([(0, 1), (2, 3), (4, 5), (0, 2), (2, 4), (4, 0)]),
    "dodecahedral(numbering=lcf)": nx.dodecahedral_graph(),
}


@pytest.mark.parametrize("recipe", SAME_NUMBERING)
def test_numbering(recipe):
    graph, expected = sg.build(recipe), SAME_NUMBERING[recipe]
    assert edge_set(graph.edges, graph.directed) == edge_set(
        list(expected.edges), expected.is_directed()
    )


@pytest.mark.parametrize(("n", "k"), [(9, 3), (8, 4), (12, 1), (13, 5)])
def test_kneser_joins_disjoint_subsets(n, k):
    subsets = list(map(set, combinations(range(n), k)))
    expected = [
        [u, v] for u, v in combinations(range(len(subsets)), 2) if subsets[u].isdisjoint(subsets[v])
    ]
    assert sg.build("kneser", n=n, k=k).edges.tolist() == expected


@pytest.mark.parametrize("p", [1, 2, 2.5, 7, math.inf])
@pytest.mark.parametrize("periodic", [False, True])
def test_many_euclidean_points_beside_all_pairs(p, periodic):
    points = np.random.default_rng(1).random((300, 3)) * 2
    points[:2] = [[0, 0, 2], [2, 2, 0]]
    gaps = abs(points[:, None] - points)
    distances = np.linalg.norm(np.minimum(gaps, 2 - gaps) if periodic else gaps, p, axis=2)
    expected = np.argwhere(np.triu(distances < 0.4, 1))
    graph = sg.build("euclidean", points=points, cutoff=0.4, p=p, periodic=periodic, box=2)
    assert np.array_equal(graph.edges, expected)
    assert np.allclose(graph.weights, distances[tuple(expected.T)], rtol=1e-14, atol=0)


def test_the_euclidean_cutoff_is_strict():
    assert sg.build("euclidean", points=[[0, 0], [3, 4]], cutoff=5).size == 0
    assert sg.build("euclidean", points=[[0, 0], [3e200, 4e200]]).weights[0] == pytest.approx(5e200)


@pytest.mark.parametrize("name", ["euclidean", "nearest-neighbours"])
def test_lengths_are_stated_right_far_from_the_origin(name):
    points = [[1e15 + 0.1], [1e15 + 0.4], [1e15 + 2.9]]  # which are an eighth apart as floats
    graph, facts = sg.build(name, points=points), sg.facts(name, points=points)
    assert facts["min_weight"] == sg.measure(graph, "min_weight") == 0.25


@needs_shared
def test_the_23_small_graphs_of_graphs_jl():
    recorded = json.loads((SHARED / "reference/vectors/small-graphs.json").read_text())
    recipes = {"diamond": "diamond-graph", "dodecahedral": "dodecahedral(numbering=lcf)"}
    assert len(recorded) == 23
    for name, expected in recorded.items():
        graph = sg.build(recipes.get(name, name))
        assert (graph.order, graph.directed) == (expected["order"], expected["directed"])
        assert edge_set(graph.edges, graph.directed) == edge_set(expected["edges"], graph.directed)


@pytest.mark.slow
@needs_shared
@pytest.mark.parametrize("name", ["cube", "paw", "fan-of-triangles", "coin-flips"])
def test_the_example_manifests(name):
    report = verify_shape(sg.load_shape(SHARED / "examples" / f"{name}.yaml"))
    assert report.passed, report.problems()

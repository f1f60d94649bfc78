"""The fast algorithms of the spatial models, beside a search of all pairs and their exact laws."""

import math
from itertools import combinations
from types import SimpleNamespace
from unittest.mock import Mock

import networkit
import numpy as np
import pytest
from scipy import stats
from scipy.spatial import ConvexHull, Delaunay
from scipy.spatial.distance import pdist

import shapegen as sg
from shapegen.models.spatial import delaunay, nearest, waxman
from shapegen.models.spatial.hyperbolic_radius import edge_chance
from shapegen.sampling import portable


def points_of(graph):
    return np.column_stack([graph.node_data["x"], graph.node_data["y"]])


@pytest.mark.slow
def test_the_portable_circular_functions_are_accurate():
    turns = np.linspace(-2, 2, 10_001)
    sines, cosines = portable.sine_and_cosine(turns)
    assert sines + 1j * cosines == pytest.approx(
        np.sin(math.tau * turns) + 1j * np.cos(math.tau * turns), abs=2e-15
    )
    assert portable.arcsine(turns / 2) == pytest.approx(np.arcsin(turns / 2), rel=2e-15, abs=0)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("n", "gamma", "radius"),
    [(100, 3, 6), (1500, 2, 15), (1500, 3, 11), (1500, 10, 9), (400, 2.5, 0.5), (700, 2, 4)],
)
def test_hyperbolic_edges_are_all_the_close_pairs(n, gamma, radius):
    graph = sg.build("hyperbolic", n=n, gamma=gamma, radius=radius, seed=n)
    x, y, r = (graph.node_data[name] for name in "xyr")
    angles = np.arctan2(y, x) % math.tau
    # The hyperbolic law of cosines.
    cosines = np.cos(angles[:, None] - angles)
    cosh = np.outer(np.cosh(r), np.cosh(r)) - np.outer(np.sinh(r), np.sinh(r)) * cosines
    assert np.array_equal(graph.edges, np.argwhere(np.triu(cosh < math.cosh(radius), 1)))
    assert np.hypot(x, y) * radius == pytest.approx(r)
    assert (np.diff(angles) > 0).all()

    alpha = (gamma - 1) / 2
    shares_further_in = (np.cosh(r * alpha) - 1) / (math.cosh(radius * alpha) - 1)
    assert stats.kstest(shares_further_in, "uniform").pvalue > 1e-6
    assert stats.kstest(angles / math.tau, "uniform").pvalue > 1e-6


def test_the_chance_of_a_hyperbolic_edge_has_its_known_limits():
    in_a_flat_disk = 1 - 3 * math.sqrt(3) / (4 * math.pi)
    assert edge_chance(0.01, 1) == pytest.approx(in_a_flat_disk, rel=1e-4)
    in_a_large_disk = 2 / math.pi * 1.5**2 * math.exp(-30)
    assert edge_chance(60, 1.5) == pytest.approx(in_a_large_disk, rel=1e-5, abs=0)


@pytest.mark.slow
def test_hyperbolic_graphs_are_like_networkits():
    def profile(graph):
        degrees = np.array(graph.degree())
        return [degrees.mean(), np.log1p(degrees).mean(), graph.transitivity_avglocal_undirected()]

    n = 15_000
    networkit.setSeed(1, False)
    ours = profile(sg.build("hyperbolic", n=n, avg_degree=10, gamma=3.5).to_igraph())
    theirs = sg.from_networkit(networkit.generators.HyperbolicGenerator(n, 10, 3.5).generate())
    assert ours == pytest.approx(profile(theirs.to_igraph()), rel=0.04)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("n", "beta", "alpha"), [(60, 0.7, 0.2), (700, 1, 0.01), (500, 0.5, 0.04), (200, 0.9, 0.5)]
)
def test_waxman_joins_pairs_at_each_distance_as_often_as_it_should(n, beta, alpha):
    def histogram(values, weights=None):
        counts, _ = np.histogram(values, bins=40, range=(0, 20), weights=weights)
        return counts

    seen = 0
    expected = 0
    for seed in range(15):
        graph = sg.build("waxman", n=n, beta=beta, alpha=alpha, seed=seed)
        points = points_of(graph)
        distances = pdist(points)
        assert waxman.greatest_distance(*points.T) == pytest.approx(distances.max(), rel=1e-14)
        assert sg.measure(graph, "parallel_edges") == 0
        decay = alpha * distances.max()
        tails, heads = points[graph.edges.T]
        seen += histogram(np.linalg.norm(tails - heads, axis=1) / decay)
        expected += histogram(distances / decay, weights=beta * np.exp(-distances / decay))
    assert (abs(seen - expected) < 5 * np.sqrt(expected) + 3).all()
    assert abs(seen.sum() - expected.sum()) < 5 * math.sqrt(expected.sum())


def test_waxmans_far_pairs_are_joined_too(monkeypatch):
    """They are too rare to be seen, unless the cells' reach is cut short."""
    monkeypatch.setattr(waxman, "portable", SimpleNamespace(exp=portable.exp, log_of=lambda n: 0.5))
    graph = sg.build("waxman", n=1500, beta=0.5, alpha=0.1, length=1)
    expected = 0.5 * np.exp(pdist(points_of(graph)) / -0.1).sum()
    assert abs(graph.size - expected) < 5 * math.sqrt(expected)
    assert sg.measure(graph, "parallel_edges") == 0


@pytest.mark.slow
@pytest.mark.parametrize("n", [3, 4, 12, 40])
def test_delaunay_edges_are_those_of_the_empty_circles(n):
    graph = sg.build("delaunay", n=n, weighted=True, seed=n)
    points = points_of(graph)
    edges = set()
    for corners in combinations(range(n), 3):
        a, b, c = points[list(corners)]
        centre = np.linalg.solve(2 * np.array([b - a, c - a]), [b @ b - a @ a, c @ c - a @ a])
        if np.linalg.norm(points - centre, axis=1).min() > np.linalg.norm(a - centre) - 1e-9:
            edges.update(combinations(corners, 2))
    assert graph.edges.tolist() == sorted(map(list, edges))
    assert graph.weights == pytest.approx([math.dist(*points[edge]) for edge in graph.edges])


def test_a_large_delaunay_graph_is_a_whole_triangulation():
    graph = sg.build("delaunay", n=20_000)
    assert graph.size == 3 * graph.order - 3 - len(ConvexHull(points_of(graph)).vertices)


def test_wrong_delaunay_edges_are_flipped(monkeypatch):
    graph = sg.build("delaunay", n=300)
    monkeypatch.setattr("scipy.spatial.Delaunay", lambda points: Delaunay(points * [1, 30]))
    assert sg.build("delaunay", n=300) == graph


@pytest.mark.parametrize(("shift", "diagonal"), [(1, [1, 3]), (-1, [0, 2])])
def test_the_last_bit_settles_a_nearly_cocircular_square(shift, diagonal):
    points = np.array([[0.25, 0.25], [0.75, 0.25], [0.75, 0.75 + shift * 2.0**-53], [0.25, 0.75]])
    assert delaunay.triangulated(points).tolist() == sorted(
        [[0, 1], [0, 3], [1, 2], [2, 3], diagonal]
    )


def test_one_far_point_does_not_make_all_others_look_tied(monkeypatch):
    lengths = Mock(wraps=nearest.lengths)
    monkeypatch.setattr(nearest, "lengths", lengths)
    graph = sg.build("nearest-neighbours", points=[[x] for x in range(500)] + [[1e300]], k=1)
    # In floating point, all are equally far from the last.
    assert graph.edges[:, 1].tolist() == [1, *range(499), 0]
    assert sum(len(call.args[1]) for call in lengths.call_args_list) < 20 * 500


@pytest.mark.slow
@pytest.mark.parametrize(
    ("n", "theta"), [(700, 0), (700, 0.7), (700, 9), (900, 400), (1500, 1e5), (9000, 3e4)]
)
def test_the_geographical_threshold_graph_misses_no_pair(n, theta):
    graph = sg.build("geographical-threshold", n=n, theta=theta, seed=3)
    x, y, weights = (graph.node_data[name] for name in ("x", "y", "weight"))
    expected = []
    for u in range(n):
        later = slice(u + 1, n)
        squares = (x[u] - x[later]) ** 2 + (y[u] - y[later]) ** 2
        heads = u + 1 + np.flatnonzero(weights[u] + weights[later] >= theta * squares)
        expected.append(np.column_stack([np.full_like(heads, u), heads]))
    assert np.array_equal(graph.edges, np.concatenate(expected))
    assert stats.kstest(weights, "expon").pvalue > 1e-6

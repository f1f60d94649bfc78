"""The fast algorithms of the growth and spatial models, beside brute force and beside their exact laws."""

import math
import random
from collections import Counter, defaultdict
from itertools import combinations, permutations, product
from types import SimpleNamespace
from unittest.mock import Mock

import igraph
import networkit
import networkx as nx
import numpy as np
import pytest
from scipy import stats
from scipy.spatial import ConvexHull, Delaunay
from scipy.spatial.distance import pdist
from support import assert_law, edge_set, refusal

import shapegen as sg
from shapegen import memory
from shapegen.models.degrees import two_sided
from shapegen.models.growth import duplication, local, uniform
from shapegen.models.spatial import delaunay, hyperbolic, nearest, waxman
from shapegen.sampling import portable
from shapegen.sampling.counts import geometric
from shapegen.sampling.rng import Rng


def outcomes(builder, *knobs, count=2000):
    return [
        tuple(sorted(map(tuple, builder(*knobs, seed).edges.tolist()))) for seed in range(count)
    ]


def grown(start, nodes, step):
    """The exact law of a growth process. `step(edges, node)` gives each set of targets with its chance."""
    law = {tuple(sorted(start)): 1}
    for node in nodes:
        before, law = law, defaultdict(float)
        for edges, chance in before.items():
            for targets, share in step(edges, node):
                law[tuple(sorted([*edges, *((node, target) for target in targets)]))] += (
                    chance * share
                )
    return law


def neighbours(edges, node):
    return [u + v - node for u, v in edges if node in (u, v)]


def kept(items, p):
    for count in range(len(items) + 1):
        yield from (
            (some, p**count * (1 - p) ** (len(items) - count))
            for some in combinations(items, count)
        )


def points_of(graph):
    return np.column_stack([graph.node_data["x"], graph.node_data["y"]])


def test_the_portable_circular_functions_are_accurate():
    turns = np.linspace(-2, 2, 10_001)
    sines, cosines = portable.sine_and_cosine(turns)
    assert sines + 1j * cosines == pytest.approx(
        np.sin(math.tau * turns) + 1j * np.cos(math.tau * turns), abs=2e-15
    )
    assert portable.arcsine(turns / 2) == pytest.approx(np.arcsin(turns / 2), rel=2e-15, abs=0)


def test_geometric_draws():
    assert_law(geometric(Rng(1), 0.6, 20_000).tolist(), {k: 0.4 * 0.6**k for k in range(60)})


def test_reals_one_by_one_are_the_same_reals():
    draw = Rng(1).one_by_one()
    assert [draw() for _ in range(2000)] == Rng(1).reals(2000).tolist()


@pytest.mark.parametrize(("n", "k", "p"), [(6, 2, 0.6), (7, 3, 0.8)])
def test_holme_kim_has_its_exact_law(n, k, p):
    def step(edges, node, chosen=(), anchor=None):
        if len(chosen) == k:
            yield chosen, 1
            return
        by_degree = [end for edge in edges for end in edge if end not in chosen]
        beside = [end for end in neighbours(edges, anchor) if end not in chosen]
        for pool, chance in ((by_degree, 1 - p if chosen else 1), (beside, p)):
            for target, times in Counter(pool).items():
                for targets, share in step(
                    edges, node, (*chosen, target), anchor if pool is beside else target
                ):
                    yield targets, share * chance * times / len(pool)

    law = grown([(v, u) for u, v in combinations(range(k + 1), 2)], range(k + 1, n), step)
    assert_law(outcomes(local.holme_kim, n, k, p, count=5000), law)


def test_holme_kim_clusters_as_networkxs_does():
    ours, theirs = (
        sg.build("holme-kim", n=3000, k=3, p=0.7).to_networkx(),
        nx.powerlaw_cluster_graph(3000, 3, 0.7, 1),
    )
    assert nx.average_clustering(ours) == pytest.approx(nx.average_clustering(theirs), rel=0.1)


@pytest.mark.parametrize("most_misses", [1, 12])
def test_the_forest_fire_has_its_exact_law(most_misses, monkeypatch):
    monkeypatch.setattr(local, "_MOST_MISSES", most_misses)
    forward, backward = 0.5, 0.3

    def fire(edges, burnt, turn=0):
        if turn == 2 * len(burnt):
            yield burnt, 1
            return
        burning, side = burnt[turn // 2], turn % 2
        pool = [
            edge[1 - side]
            for edge in edges
            if edge[side] == burning and edge[1 - side] not in burnt
        ]
        p = backward if side else forward
        for count in range(len(pool) + 1):
            chance = p**count * (1 - p if count < len(pool) else 1) / math.perm(len(pool), count)
            for some in permutations(pool, count):
                yield from (
                    (all_, share * chance) for all_, share in fire(edges, burnt + some, turn + 1)
                )

    def step(edges, node):
        return [
            (burnt, share / node) for first in range(node) for burnt, share in fire(edges, (first,))
        ]

    assert_law(
        outcomes(local.forest_fire, 5, forward, backward, 1, count=4000),
        grown([], range(1, 5), step),
    )


def test_fires_that_take_most_of_the_graph_are_like_igraphs():
    random.seed(1)  # which igraph draws from
    ours = [
        sg.build("forest-fire", n=70, forward=0.55, backward=0.33, seed=seed).size
        for seed in range(150)
    ]
    theirs = [igraph.Graph.Forest_Fire(70, 0.55, 0.6, directed=True).ecount() for _ in range(1000)]
    assert stats.ttest_ind(ours, theirs).pvalue > 1e-6


def test_partial_duplication_has_its_exact_law():
    def step(edges, node):
        for u in range(node):
            for (some, a), (own, b) in product(kept(neighbours(edges, u), 0.7), kept([u], 0.4)):
                yield some + own, a * b / node

    assert_law(
        outcomes(duplication.partial_duplication, 5, 0.7, 0.4, 2),
        grown([(1, 0)], range(2, 5), step),
    )


@pytest.mark.parametrize("fewest_tries", [1, 64])
def test_duplication_divergence_has_its_exact_law(fewest_tries, monkeypatch):
    def step(edges, node):
        tries = [
            (some, chance)
            for u in range(node)
            for some, chance in kept(neighbours(edges, u), 0.4)
            if some
        ]
        return [(some, chance / sum(chance for _, chance in tries)) for some, chance in tries]

    monkeypatch.setattr(duplication, "_FEWEST_TRIES", fewest_tries)
    assert_law(
        outcomes(duplication.duplication_divergence, 5, 0.4, count=800),
        grown([(1, 0)], range(2, 5), step),
    )


def test_redirection_has_its_exact_law():
    def step(edges, node):
        return [
            ([v], chance / node)
            for u in range(node)
            for v, chance in ((u, 0.6), (dict(edges).get(u, 0), 0.4))
        ]

    assert_law(outcomes(uniform.redirection, 6, 0.4), grown([], range(1, 6), step))


def test_copying_is_the_closure_of_the_recursive_tree():
    tree = sg.build("recursive-tree", n=300, directed=True, seed=3).to_networkx()
    closure = edge_set(nx.transitive_closure_dag(tree).edges, directed=True)
    assert edge_set(sg.build("growing-copy", n=300, seed=3).edges, directed=True) == closure


def test_the_first_steps_of_the_directed_scale_free_graph_have_their_exact_law():
    alpha, beta, deltas = 0.3, 0.5, (0.25, 2)

    def steps(arcs):
        n = 1 + max(map(max, arcs))
        tails, heads = (
            [
                (sum(arc[side] == v for arc in arcs) + delta) / (len(arcs) + delta * n)
                for v in range(n)
            ]
            for side, delta in enumerate(deltas)
        )
        yield from (((n, v), alpha * heads[v]) for v in range(n))
        yield from (((u, v), beta * tails[u] * heads[v]) for u in range(n) for v in range(n))
        yield from (((u, n), (1 - alpha - beta) * tails[u]) for u in range(n))

    ring = [(0, 1), (1, 2), (2, 0)]
    law = {(one, two): a * b for one, a in steps(ring) for two, b in steps([*ring, one])}
    graphs = (
        uniform.directed_scale_free(5, alpha, beta, *deltas[::-1], seed) for seed in range(2500)
    )
    assert_law([tuple(map(tuple, graph.edges[3:5].tolist())) for graph in graphs], law)


@pytest.mark.parametrize(("n", "r"), [(2, 0), (5, 0), (6, 2), (4, 3.5)])
def test_kleinbergs_contacts_have_their_exact_law(n, r):
    arcs = Counter(
        map(tuple, sg.build("kleinberg", n=n, q=2000, r=r, mode="multigraph").edges.tolist())
    )
    arcs.subtract(map(tuple, sg.build("kleinberg", n=n, q=0).edges.tolist()))
    weights = {
        (u, v): (abs(u // n - v // n) + abs(u % n - v % n)) ** -r
        for u, v in permutations(range(n * n), 2)
    }
    totals = [
        sum(weight for (u, _), weight in weights.items() if u == node) for node in range(n * n)
    ]
    assert_law(
        arcs.elements(), {(u, v): weight / totals[u] / n**2 for (u, v), weight in weights.items()}
    )


def test_kleinbergs_local_arcs_are_networkxs():
    theirs = [
        (7 * a + b, 7 * c + d) for (a, b), (c, d) in nx.navigable_small_world_graph(7, 3, 0).edges
    ]
    assert sg.build("kleinberg", n=7, p=3, q=0).edges.tolist() == sorted(map(list, theirs))


def test_percolation_keeps_edges_of_the_grid():
    assert edge_set(sg.build("percolation", m=5, n=7, p=1).edges) == edge_set(
        sg.build("grid", m=5, n=7).edges
    )


@pytest.mark.parametrize(
    ("n", "gamma", "radius"),
    [(100, 3, 6), (1500, 2, 15), (1500, 3, 11), (1500, 10, 9), (400, 2.5, 0.5), (700, 2, 4)],
)
def test_hyperbolic_edges_are_all_the_close_pairs(n, gamma, radius):
    graph = sg.build("hyperbolic", n=n, gamma=gamma, radius=radius, seed=n)
    x, y, r = (graph.node_data[name] for name in "xyr")
    angles = np.arctan2(y, x) % math.tau
    cosh = np.outer(np.cosh(r), np.cosh(r)) - np.outer(np.sinh(r), np.sinh(r)) * np.cos(
        angles[:, None] - angles
    )
    assert np.array_equal(graph.edges, np.argwhere(np.triu(cosh < math.cosh(radius), 1)))
    assert np.hypot(x, y) * radius == pytest.approx(r)
    assert (np.diff(angles) > 0).all()
    shares = (np.cosh(r * (gamma - 1) / 2) - 1) / (math.cosh(radius * (gamma - 1) / 2) - 1)
    assert (
        min(stats.kstest(values, "uniform").pvalue for values in (shares, angles / math.tau)) > 1e-6
    )


def test_the_chance_of_a_hyperbolic_edge_has_its_known_limits():
    assert hyperbolic.edge_chance(0.01, 1) == pytest.approx(
        1 - 3 * math.sqrt(3) / (4 * math.pi), rel=1e-4
    )
    assert hyperbolic.edge_chance(60, 1.5) == pytest.approx(
        2 / math.pi * 1.5**2 * math.exp(-30), rel=1e-5, abs=0
    )


def test_hyperbolic_graphs_are_like_networkits():
    def profile(graph):
        degrees = np.array(graph.degree())
        return [degrees.mean(), np.log1p(degrees).mean(), graph.transitivity_avglocal_undirected()]

    n = 15_000
    networkit.setSeed(1, False)
    ours = profile(sg.build("hyperbolic", n=n, avg_degree=10, gamma=3.5).to_igraph())
    theirs = sg.from_networkit(networkit.generators.HyperbolicGenerator(n, 10, 3.5).generate())
    assert ours == pytest.approx(profile(theirs.to_igraph()), rel=0.04)


@pytest.mark.parametrize(
    ("n", "beta", "alpha"), [(60, 0.7, 0.2), (700, 1, 0.01), (500, 0.5, 0.04), (200, 0.9, 0.5)]
)
def test_waxman_joins_pairs_at_each_distance_as_often_as_it_should(n, beta, alpha):
    seen, expected = 0, 0
    for seed in range(15):
        graph = sg.build("waxman", n=n, beta=beta, alpha=alpha, seed=seed)
        points, distances = points_of(graph), pdist(points_of(graph))
        assert waxman.greatest_distance(*points.T) == pytest.approx(distances.max(), rel=1e-14)
        assert sg.measure(graph, "parallel_edges") == 0
        decay, bins = alpha * distances.max(), {"bins": 40, "range": (0, 20)}
        seen += np.histogram(
            np.linalg.norm(np.subtract(*points[graph.edges.T]), axis=1) / decay, **bins
        )[0]
        expected += np.histogram(
            distances / decay, weights=beta * np.exp(-distances / decay), **bins
        )[0]
    assert (abs(seen - expected) < 5 * np.sqrt(expected) + 3).all()
    assert abs(seen.sum() - expected.sum()) < 5 * math.sqrt(expected.sum())


def test_waxmans_far_pairs_are_joined_too(monkeypatch):
    """They are too rare to be seen, unless the cells' reach is cut short."""
    monkeypatch.setattr(waxman, "portable", SimpleNamespace(exp=portable.exp, log_of=lambda n: 0.5))
    graph = sg.build("waxman", n=1500, beta=0.5, alpha=0.1, length=1)
    expected = 0.5 * np.exp(pdist(points_of(graph)) / -0.1).sum()
    assert abs(graph.size - expected) < 5 * math.sqrt(expected)
    assert sg.measure(graph, "parallel_edges") == 0


@pytest.mark.parametrize("n", [3, 4, 12, 40])
def test_delaunay_edges_are_those_of_the_empty_circles(n):
    graph = sg.build("delaunay", n=n, weighted=True, seed=n)
    points, edges = points_of(graph), set()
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


def test_just_the_degrees_of_simple_digraphs_are_accepted_and_met():
    for outs, ins in product(product(range(4), repeat=4), repeat=2):
        if sum(outs) == sum(ins) and list(outs) == sorted(outs):
            is_possible = nx.is_digraphical(ins, outs)
            assert two_sided.is_digraphical(np.array(outs), np.array(ins)) == is_possible
            if is_possible:
                arcs = two_sided._built(list(outs), list(ins), directed=True)
                assert all(u != v for u, v in arcs)
                assert [Counter(arc[side] for arc in set(arcs)) for side in (0, 1)] == [
                    Counter(dict(enumerate(degrees))) for degrees in (outs, ins)
                ]
    knobs = {"out_degrees": [2, 0], "in_degrees": [0, 2], "mode": "simple"}
    assert refusal(sg.build, "directed-configuration", **knobs).code == "not-graphical"


def test_degrees_that_one_graph_alone_has_give_it():
    falling, rising = list(range(39, -1, -1)), list(range(40))
    graph = sg.build(
        "directed-configuration", out_degrees=falling, in_degrees=rising, mode="simple"
    )
    assert edge_set(graph.edges, directed=True) == list(combinations(range(40), 2))
    graph = sg.build("bipartite-configuration", left=falling, right=rising, mode="simple")
    assert edge_set(graph.edges) == [(u, 40 + v) for u, v in combinations(range(40), 2)]


@pytest.mark.parametrize(
    ("name", "knobs"),
    [
        ("bipartite-configuration", {"left": [4999, 1], "right": [2] + [1] * 4998}),
        (
            "directed-configuration",
            {"out_degrees": [4999, 1] + [0] * 4999, "in_degrees": [1, 0] + [1] * 4999},
        ),
    ],
)
def test_a_hub_with_most_of_the_edges_is_not_matched_again_and_again(name, knobs, monkeypatch):
    """Just one fault is expected, and yet only one matching in thousands has none."""
    monkeypatch.setattr(two_sided, "shuffled", shuffle := Mock(wraps=two_sided.shuffled))
    graph = sg.build(name, mode="simple", **knobs)
    assert shuffle.call_count == 1
    assert [sg.measure(graph, measure) for measure in ("size", "loops", "parallel_edges")] == [
        5000,
        0,
        0,
    ]


def test_a_duplication_that_cannot_fit_is_refused_before_it_grows(monkeypatch):
    monkeypatch.setattr(duplication, "_inherited", Mock(side_effect=AssertionError))
    monkeypatch.setattr(memory, "available", lambda: 1 << 34)
    assert refusal(sg.build, "duplication-divergence", n=10**6, p=1).code == "out-of-memory"


def test_the_starting_cycle_needs_no_room_for_later_arcs():
    graph = sg.build("directed-scale-free", n=3, alpha=0, beta=1 - 2**-53)
    assert graph.edges.tolist() == [[0, 1], [1, 2], [2, 0]]


def test_ambassadors_are_bounded_as_each_costs_time_even_if_it_repeats():
    assert sg.build("forest-fire", n=5, forward=0, backward=0, ambassadors=1000).size == 10
    assert refusal(sg.build, "forest-fire", ambassadors=1001).code == "knob-out-of-range"


def test_one_far_point_does_not_make_all_others_look_tied(monkeypatch):
    monkeypatch.setattr(nearest, "lengths", lengths := Mock(wraps=nearest.lengths))
    graph = sg.build("nearest-neighbours", points=[[x] for x in range(500)] + [[1e300]], k=1)
    assert graph.edges[:, 1].tolist() == [
        1,
        *range(499),
        0,
    ]  # in floating point, all are equally far from the last
    assert sum(len(call.args[1]) for call in lengths.call_args_list) < 20 * 500


def test_an_intersection_graph_of_many_blocks_has_each_pair_once():
    graph = sg.build("intersection", n=1500, m=600, p=0.05)
    assert sg.measure(graph, "parallel_edges") == 0
    assert graph.size == pytest.approx(math.comb(1500, 2) * (1 - (1 - 0.05**2) ** 600), rel=0.02)

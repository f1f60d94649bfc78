"""Each model beside its law, worked out in full at a small size. The paths for large graphs are made to run too."""

import math
from collections import Counter, defaultdict
from fractions import Fraction
from itertools import chain, combinations, permutations, product

import networkx as nx
import numpy as np
import pytest
from support import assert_law, edge_set

import shapegen as sg
from shapegen.models.degrees import configuration
from shapegen.models.growth import barabasi_albert
from shapegen.models.pairs import block_models, rmat, small_world, weighted_pairs
from shapegen.models.spatial import geometric
from shapegen.sampling.rng import Rng


def drawn(recipe, count=3000):
    graphs = (sg.build(recipe, seed=seed) for seed in range(count))
    return [frozenset(edge_set(graph.edges, graph.directed)) for graph in graphs]


def pairs_of(n, directed=False):
    return list((permutations if directed else combinations)(range(n), 2))


def has_degrees(wanted, end=slice(None)):
    return lambda edges: (
        Counter(chain(*(edge[end] for edge in edges))) == Counter(dict(enumerate(wanted)))
    )


UNIFORM = {
    "gnm(n=4, m=3)": (pairs_of(4), 3, lambda edges: True),
    "regular(n=6, d=2)": (pairs_of(6), 6, has_degrees([2] * 6)),
    "regular(n=6, d=3)": (pairs_of(6), 9, has_degrees([3] * 6)),
    "regular-digraph(n=4, k=2)": (pairs_of(4, True), 8, has_degrees([2] * 4, slice(1))),
    "configuration(degrees=[3, 2, 2, 1, 1, 1], mode=simple)": (
        pairs_of(6),
        5,
        has_degrees([3, 2, 2, 1, 1, 1]),
    ),
    "prufer(n=5)": (pairs_of(5), 4, lambda edges: nx.is_forest(nx.Graph(edges))),
    "tournament(n=4)": (pairs_of(4, True), 6, lambda edges: len(set(map(frozenset, edges))) == 6),
}


@pytest.mark.parametrize("recipe", UNIFORM)
def test_uniform_models_beside_a_full_enumeration(recipe):
    pairs, size, belongs = UNIFORM[recipe]
    graphs = [frozenset(edges) for edges in combinations(pairs, size) if belongs(list(edges))]
    assert_law(drawn(recipe), dict.fromkeys(graphs, 1 / len(graphs)))


def independent(chances):
    return {
        frozenset(pair for pair, is_in in zip(chances, present, strict=True) if is_in): math.prod(
            chance if is_in else 1 - chance
            for chance, is_in in zip(chances.values(), present, strict=True)
        )
        for present in product([0, 1], repeat=len(chances))
    }


def process(steps, step):
    """The law after some steps. `step(index, edges)` gives the next edge sets with their weights."""
    law = {frozenset(): 1.0}
    for index in range(steps):
        following = defaultdict(float)
        for edges, chance in law.items():
            outcomes = list(step(index, edges))
            for outcome, weight in outcomes:
                following[frozenset(outcome)] += (
                    chance * weight / sum(weight for _, weight in outcomes)
                )
        law = following
    return law


def successive(weights, m):
    return process(
        m,
        lambda _, edges: [
            ({*edges, pair}, weight) for pair, weight in weights.items() if pair not in edges
        ],
    )


@pytest.mark.parametrize(("few_nodes", "few_blocks"), [(100, 8), (0, 8), (0, 0)])
def test_block_model(monkeypatch, few_nodes, few_blocks):
    monkeypatch.setattr(block_models, "_FEW_NODES", few_nodes)
    monkeypatch.setattr(block_models, "_FEW_BLOCKS", few_blocks)
    p, block = [[0.2, 1, 0.6], [1, 1, 1], [0.6, 1, 0.9]], [0, 0, 2, 2]
    law = independent({(u, v): p[block[u]][block[v]] for u, v in pairs_of(4)})
    assert_law(drawn(f"sbm(sizes=[2, 0, 2], p={p})", 2000), law)


@pytest.mark.parametrize("few_nodes", [64, 0])
def test_expected_degree(monkeypatch, few_nodes):
    monkeypatch.setattr(weighted_pairs, "_FEW_NODES", few_nodes)
    w = [3, 2.75, 0, 1.1, 1.2]
    law = independent({(u, v): min(1, w[u] * w[v] / sum(w)) for u, v in pairs_of(5)})
    assert_law(drawn(f"expected-degree(weights={w})", 2000), law)


def test_fitness_and_affinity():
    f, g, block, w = [1, 0.9, 0.5, 0.1], [0, 2, 1, 1], [0, 0, 1, 1], [[5, 1], [0, 2]]
    assert_law(
        drawn(f"static-fitness(m=3, fitness={f})"),
        successive({(u, v): f[u] * f[v] for u, v in pairs_of(4)}, 3),
    )
    law = successive({(u, v): f[u] * g[v] for u, v in pairs_of(4, True)}, 2)
    assert_law(drawn(f"static-fitness(m=2, fitness={f}, fitness_in={g}, directed=true)", 2000), law)
    law = successive(
        {(u, v): w[block[u]][block[v]] + w[block[v]][block[u]] for u, v in pairs_of(4)}, 2
    )
    assert_law(drawn(f"sbm-affinity(sizes=[2, 2], affinity={w}, m=2)", 2000), law)


def test_one_edge_among_many_nodes_follows_the_fitness():
    fitness = [1.0] * 50 + [1.1] * 50 + [4.0] * 20
    law = defaultdict(float)
    for u, v in pairs_of(120):
        law[fitness[u], fitness[v]] += fitness[u] * fitness[v]
    edges = (
        sg.build("static-fitness", m=1, fitness=fitness, seed=seed).edges[0] for seed in range(1000)
    )
    assert_law(
        [(fitness[u], fitness[v]) for u, v in edges],
        {key: x / sum(law.values()) for key, x in law.items()},
    )


def test_the_scale_free_correction_is_igraphs():
    assert math.exp(-1.5 * weighted_pairs.scale_free_logs(1000, 2.5, True)[-1]) == pytest.approx(
        57.556, abs=1e-3
    )
    assert (
        weighted_pairs.scale_free_logs(1000, 2, True)[-1]
        == weighted_pairs.scale_free_logs(1000, 2.5, False)[-1]
        == 0
    )


@pytest.mark.parametrize("together", [False, True])
def test_preferential_attachment(together):
    def step(index, edges):
        degree = Counter(chain(*(edges | {(0, 1)})))
        total, node = degree.total(), index + 2
        for u, v in permutations(degree, 2):
            yield (
                {*edges, (0, 1), (u, node), (v, node)},
                degree[u] / total * degree[v] / (total - degree[u]),
            )

    def in_one_block(seed):
        edges = np.array([[0, 1]] + [[node, 0] for node in (2, 2, 3, 3, 4, 4, 5, 5)])
        barabasi_albert._attach_together(Rng(seed), edges, 1, 2, 4)
        return frozenset(edge_set(edges))

    assert_law(
        [in_one_block(seed) for seed in range(3000)]
        if together
        else drawn("barabasi-albert(n=6, k=2)"),
        process(4, step),
    )


@pytest.mark.parametrize("together", [False, True])
@pytest.mark.parametrize("directed", [False, True])
@pytest.mark.parametrize("name", ["watts-strogatz", "newman-watts-strogatz"])
def test_small_worlds(name, directed, together):
    n, beta = (7, 1) if together else (5, 0.35)

    def pair(u, v):
        return (u, v) if directed else (min(u, v), max(u, v))

    def step(u, edges):
        edges, old = edges or {pair(v, (v + 1) % n) for v in range(n)}, pair(u, (u + 1) % n)
        free = [pair(u, v) for v in range(n) if v != u and pair(u, v) not in edges]
        options = (
            [edges | {new} for new in [old, *free]]
            if "newman" in name
            else [edges - {old} | {new} for new in free]
        )
        return (
            [(edges, 1 - beta), *((option, beta / len(options)) for option in options)]
            if options
            else [(edges, 1)]
        )

    def in_rounds(seed):
        # The first three edges all get a shortcut, so that they often want the same pair.
        ends = small_world._together(
            Rng(seed), np.arange(3), n, 1, directed, "newman" in name
        ).tolist()
        ring = {pair(v, (v + 1) % n) for v in range(0 if "newman" in name else 3, n)}
        return frozenset(ring | {pair(u, v) for u, v in enumerate(ends) if v >= 0})

    if together:
        assert_law([in_rounds(seed) for seed in range(4000)], process(3, step))
    else:
        assert_law(drawn(f"{name}(n={n}, k=2, beta={beta}, directed={directed})"), process(n, step))


@pytest.mark.parametrize("chunk", [1 << 18, 1])
def test_rmat(monkeypatch, chunk):
    monkeypatch.setattr(rmat, "_CHUNK", chunk)
    chance = np.array([[0.5, 0.1], [0.25, 0.15]])
    cells = dict(np.ndenumerate(np.kron(chance, chance)))
    law = process(4, lambda _, edges: [({*edges, cell}, weight) for cell, weight in cells.items()])
    assert_law(drawn("rmat(scale=2, edge_factor=1, a=0.5, b=0.1, c=0.25)", 2500), law)


def test_each_level_of_a_deep_rmat_follows_the_quadrants():
    edges = sg.build("rmat", scale=17, edge_factor=3, a=0.3, b=0.2, c=0.35).edges
    for bit in range(17):
        counts = np.bincount((edges[:, 0] >> bit & 1) * 2 + (edges[:, 1] >> bit & 1))
        assert_law(
            Counter(dict(enumerate(counts.tolist()))), dict(enumerate([0.3, 0.2, 0.35, 0.15]))
        )


@pytest.mark.parametrize("scale", [5, 17])
def test_kronecker_is_rmat_renumbered(scale):
    plain, shuffled = (
        sg.build(name, scale=scale, edge_factor=2, seed=3).edges.ravel()
        for name in ("rmat", "kronecker")
    )
    names = np.unique(np.stack([plain, shuffled]), axis=1)
    assert names.shape[1] == len(set(plain.tolist())) == len(set(shuffled.tolist()))
    assert abs(np.corrcoef(names)[0, 1]) < 5 / math.sqrt(names.shape[1])


def test_random_orientation():
    law = {
        ((0, 1), (1, 2)): 1 / 6,
        ((1, 0), (2, 1)): 1 / 6,
        ((0, 1), (2, 1)): 1 / 3,
        ((1, 0), (1, 2)): 1 / 3,
    }
    assert_law(
        drawn("random-orientation(graph=path(n=3))", 1000),
        {frozenset(key): x for key, x in law.items()},
    )


def test_the_configuration_model_is_a_uniform_pairing():
    graphs = Counter(
        tuple(edge_set(list(zip(p[::2], p[1::2], strict=True))))
        for p in permutations([0, 0, 0, 1, 1, 2])
    )
    draws = [
        tuple(edge_set(sg.build("configuration", degrees=[3, 2, 1], seed=seed).edges))
        for seed in range(2000)
    ]
    assert_law(draws, {edges: Fraction(count, 720) for edges, count in graphs.items()})


def test_degrees_that_repair_cannot_reach_are_still_met():
    for seed in range(20):
        wanted = [d for _, d in nx.gnp_random_graph(14, 0.5, seed).degree]
        keys = configuration._built_then_mixed(Rng(seed), np.array(wanted))
        assert (
            sg.measure(sg.Graph(14, [divmod(key, 1 << 32) for key in keys.tolist()]), "degrees")
            == wanted
        )


@pytest.mark.parametrize("torus", [False, True])
@pytest.mark.parametrize("p", [1, 2, 2.5, math.inf])
@pytest.mark.parametrize(
    ("dim", "radius"),
    [(1, 0.01), (2, 0.06), (2, 0.3), (2, 0.49), (2, 0.7), (3, 0.2), (4, 0.3), (6, 0.5)],
)
def test_the_geometric_graph_joins_just_the_close_points(monkeypatch, dim, radius, p, torus):
    monkeypatch.setattr(geometric, "_STRIP_POINTS", 8)
    graph = sg.build(
        "rgg", n=400, radius=3 * radius, dim=dim, p=p, torus=torus, box=3, weighted=True, seed=dim
    )
    points = np.stack(list(graph.node_data.values()), axis=1)
    gaps = abs(points[:, None] - points)
    distances = np.linalg.norm(np.minimum(gaps, 3 - gaps) if torus else gaps, p, axis=2)
    assert edge_set(graph.edges) == edge_set(np.argwhere(np.triu(distances < 3 * radius, 1)))
    assert np.allclose(graph.weights, distances[tuple(graph.edges.T)], rtol=1e-9)


def test_the_geometric_points_are_uniform_and_do_not_depend_on_the_radius():
    near, far = (sg.build("rgg", n=100_000, radius=radius, seed=5) for radius in (0.001, 0.002))
    assert all(np.array_equal(near.node_data[axis], far.node_data[axis]) for axis in "xy")
    assert set(edge_set(near.edges)) < set(edge_set(far.edges))
    cells = (near.node_data["x"] * 50).astype(int) * 10 + (near.node_data["y"] * 10).astype(int)
    assert_law(cells.tolist(), dict.fromkeys(range(500), 1 / 500))


@pytest.mark.parametrize(
    ("gamma", "beta", "mu"), [(3, 1.5, 0.3), (2, 1, 0.1), (2.5, 1, 0.5), (3.5, 2, 0.8), (2, 2, 0)]
)
def test_lfr_meets_its_targets(gamma, beta, mu):
    knobs = {"avg_degree": 20, "max_degree": 50, "min_community": 20, "max_community": 100}
    graphs = [
        sg.build("lfr", n=5000, gamma=gamma, beta=beta, mu=mu, seed=seed, **knobs)
        for seed in range(4)
    ]
    for graph in graphs:
        degree, community = np.bincount(graph.edges.ravel()), graph.node_data["community_id"]
        outer = np.bincount(
            graph.edges[np.not_equal(*community[graph.edges].T)].ravel(), minlength=5000
        )
        assert degree.mean() == pytest.approx(20, rel=0.01)
        assert 8 <= degree.min() <= degree.max() <= 50
        assert outer.sum() / degree.sum() == pytest.approx(mu, abs=0.005)
        assert np.abs(outer / degree - mu).mean() < 0.03

    def exponent(values, support):
        options = np.arange(0, 5, 0.01)
        return options[
            np.argmax([-x * np.log(values).mean() - np.log((support**-x).sum()) for x in options])
        ]

    assert exponent(degree[degree >= 16], np.arange(16, 51)) == pytest.approx(gamma, abs=0.1)
    sizes = np.concatenate([sg.measure(graph, "community_sizes") for graph in graphs])
    assert exponent(sizes, np.arange(20, 101)) == pytest.approx(beta, abs=0.4)

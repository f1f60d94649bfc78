"""Edge switching, the variants of attachment and of the block and spatial models, beside their exact laws."""

from collections import Counter, defaultdict
from itertools import combinations, pairwise, permutations, product

import networkx as nx
import numpy as np
import pytest
from scipy import stats
from support import assert_law, edge_set, refusal

import shapegen as sg
from shapegen.models.degrees import clustered, switching
from shapegen.models.growth import preferential
from shapegen.models.pairs import gaussian_partition
from shapegen.sampling.rng import Rng


def outcomes(builder, *knobs, count=2000):
    graphs = (builder(*knobs, seed) for seed in range(count))
    return [tuple(edge_set(graph.edges, graph.directed)) for graph in graphs]


def evolved(start, turns, step):
    """The exact law of a chain. `step(state, turn)` gives each next state with its chance."""
    law = {start: 1}
    for turn in turns:
        before, law = law, defaultdict(float)
        for state, chance in before.items():
            for after, share in step(state, turn):
                law[after] += chance * share
    return law


def attached(edges, node, weights, k):
    """Each way to draw k different targets in turn."""
    for targets in permutations(range(node), k):
        chance, left = 1, dict(enumerate(weights))
        for target in targets:
            chance *= left[target] / sum(left.values())
            del left[target]
        yield tuple(edge_set([*edges, *((target, node) for target in targets)])), chance


@pytest.mark.parametrize("tries", [1, 3])
def test_switching_follows_its_chain(tries):
    start = ((0, 1), (0, 2), (1, 3), (2, 4), (4, 5))

    def step(edges, _):
        for one, other, turn in product(edges, edges, (1, -1)):
            (a, b), (c, d) = one, other[::turn]
            after = edge_set([*(set(edges) - {one, other}), (a, d), (c, b)])
            is_simple = one != other and a != d and c != b and len(set(after)) == len(edges)
            yield tuple(after) if is_simple else edges, 1 / (2 * len(edges) ** 2)

    assert_law(
        outcomes(switching.switched, sg.Graph(6, start), tries), evolved(start, range(tries), step)
    )


@pytest.mark.parametrize(
    ("edges", "directed"),
    [
        ([(0, 1), (0, 2), (0, 3), (1, 2), (3, 4), (4, 5)], False),
        ([(0, 1), (1, 2), (2, 0)], True),
        ([(0, 1), (1, 2), (2, 0), (2, 3), (3, 1), (0, 3)], True),
        ([(0, 1), (1, 2), (2, 3), (3, 0)], True),
    ],
)
def test_many_switches_give_each_graph_with_the_degrees_equally_often(edges, directed):
    def degrees(pairs):
        return Counter((side * directed, pair[side]) for pair in pairs for side in (0, 1))

    n = 1 + max(map(max, edges))
    pairs = (permutations if directed else combinations)(range(n), 2)
    alike = [
        chosen for chosen in combinations(pairs, len(edges)) if degrees(chosen) == degrees(edges)
    ]
    drawn = outcomes(switching.switched, sg.Graph(n, edges, directed=directed), 200, count=1500)
    assert_law(drawn, dict.fromkeys(alike, 1 / len(alike)))


@pytest.mark.parametrize("directed", [False, True])
def test_switching_keeps_degrees_and_weights(directed):
    before = sg.build("weighted", graph=sg.build("gnp", n=40, p=0.3, directed=directed))
    after = sg.build("edge-switching", graph=before)
    for measure in ("degrees", "out_degrees", "loops", "parallel_edges"):
        assert sg.measure(after, measure) == sg.measure(before, measure)
    assert after.weights.tolist() == before.weights.tolist()
    assert not directed or after.edges[:, 0].tolist() == before.edges[:, 0].tolist()
    assert (
        len(set(edge_set(after.edges, directed)) & set(edge_set(before.edges, directed)))
        < before.size / 2
    )


def test_switching_refuses_a_loop():
    assert (
        refusal(sg.build, "edge-switching", graph=sg.Graph(3, [(0, 0), (1, 2)])).code
        == "not-simple"
    )


def test_dual_attachment_has_its_exact_law():
    def step(edges, node):
        degrees = [sum(old in edge for edge in edges) for old in range(node)]
        for k, share in ((1, 0.3), (2, 0.7)):
            yield from (
                (after, share * chance) for after, chance in attached(edges, node, degrees, k)
            )

    law = evolved(((0, 1), (0, 2), (1, 2)), (3, 4), step)
    assert_law(outcomes(preferential.dual_barabasi_albert, 5, 1, 2, 0.3, count=5000), law)


@pytest.mark.parametrize(
    ("k", "power", "appeal", "degree"),
    [
        (1, 2, 0, "total"),
        (2, 2.5, 0.5, "total"),
        (2, 0.5, 0.3, "in"),
        (1, 0, 0, "in"),
        (2, 30, 1, "total"),
    ],
)
def test_nonlinear_attachment_has_its_exact_law(k, power, appeal, degree):
    def step(edges, node):
        counted = [edge if degree == "total" else edge[:1] for edge in edges]
        return attached(
            edges,
            node,
            [sum(old in e for e in counted) ** power + appeal for old in range(node)],
            k,
        )

    law = evolved(tuple(combinations(range(k + 1), 2)), range(k + 1, 5), step)
    assert_law(outcomes(preferential.nonlinear_attachment, 5, k, power, appeal, degree, False), law)


def test_k_out_has_the_law_of_tails_that_take_turns_at_random():
    n, k, alpha = 3, 2, 0.6

    def step(arcs, turn):
        tails = [u for u in range(n) if sum(arc[0] == u for arc in arcs) < k]
        for u, v in product(tails, range(n)):
            weight = alpha + sum(arc[1] == v for arc in arcs)
            yield tuple(sorted([*arcs, (u, v)])), weight / (n * alpha + turn) / len(tails)

    assert_law(
        outcomes(preferential.k_out, n, k, alpha, count=4000), evolved((), range(n * k), step)
    )


def test_the_clustered_configuration_has_its_exact_law():
    ways = Counter(
        tuple(edge_set([s[:2], s[2:], *combinations(t[:3], 2), *combinations(t[3:], 2)]))
        for s, t in product(set(permutations([0, 1, 3, 3])), set(permutations([0, 0, 1, 2, 2, 3])))
    )
    law = {edges: count / ways.total() for edges, count in ways.items()}
    assert_law(
        outcomes(clustered.clustered_configuration, [1, 1, 0, 2], [2, 1, 2, 1], "multigraph"), law
    )


@pytest.mark.parametrize(
    ("n", "theta"), [(700, 0), (700, 0.7), (700, 9), (900, 400), (1500, 1e5), (9000, 3e4)]
)
def test_the_geographical_threshold_graph_misses_no_pair(n, theta):
    graph = sg.build("geographical-threshold", n=n, theta=theta, seed=3)
    x, y, w = (graph.node_data[name] for name in ("x", "y", "weight"))
    rows = (
        w[u] + w[u + 1 :] >= theta * ((x[u] - x[u + 1 :]) ** 2 + (y[u] - y[u + 1 :]) ** 2)
        for u in range(n)
    )
    assert graph.edges.tolist() == [
        [u, u + 1 + v] for u, row in enumerate(rows) for v in np.flatnonzero(row).tolist()
    ]
    assert stats.kstest(w, "expon").pvalue > 1e-6


def test_gaussian_block_sizes_have_their_exact_law():
    n, above = 5, stats.norm(1.7, 1.4).sf

    def step(ends, _):
        if (left := n - ends[-1]) == 0:
            yield ends, 1
        for size in range(1, left + 1):
            yield (
                (*ends, ends[-1] + size),
                (above(size - 0.5) - (size < left) * above(size + 0.5)) / above(0.5),
            )

    drawn = [
        (0, *gaussian_partition._block_ends(Rng(seed), n, 1.7, 1.4).tolist())
        for seed in range(3000)
    ]
    assert_law(drawn, evolved((0,), range(n), step))


@pytest.mark.parametrize("inside", [0, 1])
def test_the_gaussian_partition_joins_by_block(inside):
    graph = sg.build(
        "gaussian-partition", n=90, block_size=2, spread=9, p_in=inside, p_out=1 - inside
    )
    blocks = graph.node_data["block_id"]
    assert {after - before for before, after in pairwise(blocks)} == {0, 1}
    assert edge_set(graph.edges) == [
        (u, v) for u, v in combinations(range(90), 2) if (blocks[u] == blocks[v]) == inside
    ]


@pytest.mark.parametrize("n", [4, 6, 8, 14, 40])
def test_the_cubic_planar_graph_is_the_dual_of_the_triangulation(n):
    for seed in range(20):
        plane = nx.check_planarity(
            sg.build("triangulation", n=n // 2 + 2, seed=seed).to_networkx()
        )[1]
        dual = nx.Graph(
            [frozenset(plane.traverse_face(*side)) for side in (e, e[::-1])] for e in plane.edges
        )
        assert (
            sg.build("cubic-planar", n=n, seed=seed)
            .to_igraph()
            .isomorphic(sg.from_networkx(dual).to_igraph())
        )

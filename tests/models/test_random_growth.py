"""The fast algorithms of the growth models, beside their exact laws and beside other libraries."""

import math
import random
from collections import Counter
from itertools import chain, combinations, permutations, product
from unittest.mock import Mock

import igraph
import networkx as nx
import pytest
from exact_laws import evolved, kept, outcomes
from scipy import stats
from support import assert_law, edge_set, refusal

import shapegen as sg
from shapegen import memory
from shapegen.models.growth import duplication, local, preferential, uniform
from shapegen.sampling.counts import geometric
from shapegen.sampling.rng import Rng


def arc_sets(builder, *knobs, count=2000):
    """The sorted edges for each of many seeds, each edge the way round that it was made."""
    graphs = (builder(*knobs, seed) for seed in range(count))
    return [tuple(edge_set(graph.edges, directed=True)) for graph in graphs]


def grown(start, nodes, step):
    """The exact law of a growth process.

    `step(edges, node)` gives each set of targets with its chance.
    """

    def add_node(edges, node):
        for targets, chance in step(edges, node):
            added = [(node, target) for target in targets]
            yield tuple(sorted([*edges, *added])), chance

    return evolved(tuple(sorted(start)), nodes, add_node)


def neighbours(edges, node):
    return [u + v - node for u, v in edges if node in (u, v)]


def attached(edges, node, weights, k):
    """Each way to draw k different targets in turn: the edges after it, and its chance."""
    for targets in permutations(range(node), k):
        chance = 1
        left = dict(enumerate(weights))
        for target in targets:
            chance *= left[target] / sum(left.values())
            del left[target]
        added = [(target, node) for target in targets]
        yield tuple(edge_set([*edges, *added])), chance


def test_geometric_draws():
    assert_law(geometric(Rng(1), 0.6, 20_000).tolist(), {k: 0.4 * 0.6**k for k in range(60)})


def test_reals_one_by_one_are_the_same_reals():
    draw = Rng(1).one_by_one()
    assert [draw() for _ in range(2000)] == Rng(1).reals(2000).tolist()


@pytest.mark.slow
@pytest.mark.parametrize(("n", "k", "p"), [(6, 2, 0.6), (7, 3, 0.8)])
def test_holme_kim_has_its_exact_law(n, k, p):
    def step(edges, node, chosen=(), anchor=None):
        if len(chosen) == k:
            yield chosen, 1
            return
        by_degree = [end for end in chain.from_iterable(edges) if end not in chosen]
        beside = [end for end in neighbours(edges, anchor) if end not in chosen]
        by_degree_chance = 1 - p if chosen else 1
        for pool, chance in ((by_degree, by_degree_chance), (beside, p)):
            for target, times in Counter(pool).items():
                next_anchor = anchor if pool is beside else target
                for targets, share in step(edges, node, (*chosen, target), next_anchor):
                    yield targets, share * chance * times / len(pool)

    clique = [(v, u) for u, v in combinations(range(k + 1), 2)]
    law = grown(clique, range(k + 1, n), step)
    assert_law(arc_sets(local.holme_kim, n, k, p, count=5000), law)


@pytest.mark.slow
def test_holme_kim_clusters_as_networkxs_does():
    ours = sg.build("holme-kim", n=3000, k=3, p=0.7).to_networkx()
    theirs = nx.powerlaw_cluster_graph(3000, 3, 0.7, 1)
    assert nx.average_clustering(ours) == pytest.approx(nx.average_clustering(theirs), rel=0.1)


@pytest.mark.slow
@pytest.mark.parametrize("most_misses", [1, 12])
def test_the_forest_fire_has_its_exact_law(most_misses, monkeypatch):
    monkeypatch.setattr(local, "_MOST_MISSES", most_misses)
    forward = 0.5
    backward = 0.3

    def fire(edges, burnt, turn=0):
        """Each way that a fire can end. A burnt node has two turns: forward, and then backward."""
        if turn == 2 * len(burnt):
            yield burnt, 1
            return
        burning = burnt[turn // 2]
        if turn % 2 == 0:
            p = forward
            pool = [v for u, v in edges if u == burning and v not in burnt]
        else:
            p = backward
            pool = [u for u, v in edges if v == burning and u not in burnt]
        for count in range(len(pool) + 1):
            stops = 1 - p if count < len(pool) else 1
            chance = p**count * stops / math.perm(len(pool), count)
            for lit in permutations(pool, count):
                for all_burnt, share in fire(edges, burnt + lit, turn + 1):
                    yield all_burnt, share * chance

    def step(edges, node):
        for ambassador in range(node):
            for burnt, share in fire(edges, (ambassador,)):
                yield burnt, share / node

    law = grown([], range(1, 5), step)
    assert_law(arc_sets(local.forest_fire, 5, forward, backward, 1, count=4000), law)


@pytest.mark.slow
def test_fires_that_take_most_of_the_graph_are_like_igraphs():
    random.seed(1)  # which igraph draws from
    ours = [
        sg.build("forest-fire", n=70, forward=0.55, backward=0.33, seed=seed).size
        for seed in range(150)
    ]
    theirs = [igraph.Graph.Forest_Fire(70, 0.55, 0.6, directed=True).ecount() for _ in range(1000)]
    assert stats.ttest_ind(ours, theirs).pvalue > 1e-6


@pytest.mark.slow
def test_partial_duplication_has_its_exact_law():
    def step(edges, node):
        for original in range(node):
            for inherited, chance in kept(neighbours(edges, original), 0.7):
                for to_original, share in kept([original], 0.4):
                    yield inherited + to_original, chance * share / node

    law = grown([(1, 0)], range(2, 5), step)
    assert_law(arc_sets(duplication.partial_duplication, 5, 0.7, 0.4, 2), law)


@pytest.mark.slow
@pytest.mark.parametrize("fewest_tries", [1, 64])
def test_duplication_divergence_has_its_exact_law(fewest_tries, monkeypatch):
    def step(edges, node):
        successes = []
        for original in range(node):
            for inherited, chance in kept(neighbours(edges, original), 0.4):
                if inherited:
                    successes.append((inherited, chance))
        total = sum(chance for _, chance in successes)
        return [(inherited, chance / total) for inherited, chance in successes]

    monkeypatch.setattr(duplication, "_FEWEST_TRIES", fewest_tries)
    law = grown([(1, 0)], range(2, 5), step)
    assert_law(arc_sets(duplication.duplication_divergence, 5, 0.4, count=800), law)


@pytest.mark.slow
def test_redirection_has_its_exact_law():
    def step(edges, node):
        parents = {0: 0, **dict(edges)}
        for pick in range(node):
            yield [pick], 0.6 / node
            yield [parents[pick]], 0.4 / node

    assert_law(arc_sets(uniform.redirection, 6, 0.4), grown([], range(1, 6), step))


def test_copying_is_the_closure_of_the_recursive_tree():
    tree = sg.build("recursive-tree", n=300, directed=True, seed=3).to_networkx()
    closure = edge_set(nx.transitive_closure_dag(tree).edges, directed=True)
    assert edge_set(sg.build("growing-copy", n=300, seed=3).edges, directed=True) == closure


@pytest.mark.slow
def test_the_first_steps_of_the_directed_scale_free_graph_have_their_exact_law():
    knobs = {"alpha": 0.3, "beta": 0.5, "delta_in": 2, "delta_out": 0.25}
    alpha = knobs["alpha"]
    beta = knobs["beta"]

    def by_degree(ends, delta, n):
        return [(ends.count(node) + delta) / (len(ends) + delta * n) for node in range(n)]

    def next_arcs(arcs):
        n = 1 + max(map(max, arcs))
        as_tail = by_degree([u for u, _ in arcs], knobs["delta_out"], n)
        as_head = by_degree([v for _, v in arcs], knobs["delta_in"], n)
        for old in range(n):
            yield (n, old), alpha * as_head[old]
            yield (old, n), (1 - alpha - beta) * as_tail[old]
        for u, v in product(range(n), repeat=2):
            yield (u, v), beta * as_tail[u] * as_head[v]

    cycle = [(0, 1), (1, 2), (2, 0)]
    law = {}
    for first, chance in next_arcs(cycle):
        for second, share in next_arcs([*cycle, first]):
            law[first, second] = chance * share
    graphs = (uniform.directed_scale_free(5, **knobs, seed=seed) for seed in range(2500))
    assert_law([tuple(map(tuple, graph.edges[3:5].tolist())) for graph in graphs], law)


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


@pytest.mark.slow
def test_dual_attachment_has_its_exact_law():
    def step(edges, node):
        degrees = [sum(old in edge for edge in edges) for old in range(node)]
        for k, share in ((1, 0.3), (2, 0.7)):
            for after, chance in attached(edges, node, degrees, k):
                yield after, share * chance

    law = evolved(((0, 1), (0, 2), (1, 2)), (3, 4), step)
    assert_law(outcomes(preferential.dual_barabasi_albert, 5, 1, 2, 0.3, count=5000), law)


@pytest.mark.slow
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
        degrees = Counter(older for older, _ in edges)
        if degree == "total":
            degrees.update(newer for _, newer in edges)
        weights = [degrees[old] ** power + appeal for old in range(node)]
        return attached(edges, node, weights, k)

    law = evolved(tuple(combinations(range(k + 1), 2)), range(k + 1, 5), step)
    assert_law(outcomes(preferential.nonlinear_attachment, 5, k, power, appeal, degree, False), law)


@pytest.mark.slow
def test_k_out_has_the_law_of_tails_that_take_turns_at_random():
    n = 3
    k = 2
    alpha = 0.6

    def step(arcs, turn):
        tails = [u for u in range(n) if sum(arc[0] == u for arc in arcs) < k]
        for u, v in product(tails, range(n)):
            weight = alpha + sum(arc[1] == v for arc in arcs)
            yield tuple(sorted([*arcs, (u, v)])), weight / (n * alpha + turn) / len(tails)

    assert_law(
        outcomes(preferential.k_out, n, k, alpha, count=4000), evolved((), range(n * k), step)
    )

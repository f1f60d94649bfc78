"""The random graphs of a class reach all of it, by the stated laws, and stay in it when large."""

from collections import Counter
from fractions import Fraction
from functools import cache
from itertools import combinations, permutations, product
from math import comb, prod

import igraph
import networkx as nx
import numpy as np
import pytest
from exact_laws import evolved, kept
from support import assert_law, edge_set, refusal

import shapegen as sg
from shapegen.sampling.stack_words import stack_tops


@cache
def form(order, edges, directed=False):
    """The same for isomorphic graphs, and only for those."""
    graph = igraph.Graph(order, edges, directed)
    return tuple(
        edge_set(graph.permute_vertices(graph.canonical_permutation()).get_edgelist(), directed)
    )


def labelled(recipe, count):
    graphs = (sg.build(recipe, seed=seed) for seed in range(count))
    return (
        (graph.order, tuple(edge_set(graph.edges, graph.directed)), graph.directed)
        for graph in graphs
    )


def edge_sets(recipe, count):
    return [edges for _, edges, _ in labelled(recipe, count)]


@cache
def atlas():
    return nx.graph_atlas_g()


def unlabelled(order):
    return {form(order, tuple(graph.edges)): graph for graph in atlas() if len(graph) == order}


def has_width(graph, k):
    """Whether the nodes can be eliminated so that none has more than k neighbours at its turn."""

    def without(node):
        rest = nx.compose(graph, nx.complete_graph(graph[node]))
        rest.remove_node(node)
        return rest

    return len(graph) <= k + 1 or any(
        degree <= k and has_width(without(node), k) for node, degree in graph.degree
    )


def has_blocks(graph, expected):
    blocks = (
        (len(nodes), graph.subgraph(nodes).size()) for nodes in nx.biconnected_components(graph)
    )
    return nx.is_connected(graph) and sorted(blocks) == expected


def induces(graph, *patterns):
    return any(
        nx.isomorphism.GraphMatcher(graph, pattern).subgraph_is_isomorphic() for pattern in patterns
    )


def is_split(graph):
    return nx.is_chordal(graph) and nx.is_chordal(nx.complement(graph))


def is_interval(graph):
    return nx.is_chordal(graph) and nx.is_at_free(graph)


def tours(graph):
    return sum(len(cycle) == len(graph) for cycle in nx.simple_cycles(graph))


def planted_colourings(graph):
    """The number of ways to give it three colours of two nodes each, and to mark a triangle."""
    proper = 0
    for colours in set(permutations([0, 0, 1, 1, 2, 2])):
        if all(colours[u] != colours[v] for u, v in graph.edges):
            proper += 1
    return proper * sum(nx.triangles(graph).values())


# The size of the graphs, and the weight that a labelled graph's chance is in proportion to.
WEIGHTS = {
    "triangulation(n=7)": (15, nx.is_planar),
    "k-tree(n=7, k=2)": (11, lambda g: has_width(g, 2)),
    "k-tree(n=7, k=3)": (15, lambda g: has_width(g, 3)),
    "block-graph(sizes=[2, 3, 4], copies=1)": (
        10,
        lambda g: has_blocks(g, [(2, 1), (3, 3), (4, 6)]),
    ),
    "cactus(sizes=[2, 3], copies=2)": (
        8,
        lambda g: has_blocks(g, [(2, 1), (2, 1), (3, 3), (3, 3)]),
    ),
    "cactus(sizes=[5, 2, 2], copies=1)": (7, lambda g: has_blocks(g, [(2, 1), (2, 1), (5, 5)])),
    "connected(n=6, m=7)": (7, lambda g: round(nx.number_of_spanning_trees(g))),
    "planted-hamiltonian(n=6, m=9)": (9, tours),
    "planted-colouring(n=6, k=3, m=7)": (7, planted_colourings),
}


@pytest.mark.slow
@pytest.mark.parametrize("recipe", WEIGHTS)
def test_each_isomorphism_class_has_its_share(recipe):
    size, weight = WEIGHTS[recipe]
    order = sg.facts(recipe)["order"]
    shares = {}
    for key, graph in unlabelled(order).items():
        if len(key) == size:
            shares[key] = Fraction(weight(graph), igraph.Graph(order, key).count_automorphisms())
    total = sum(shares.values())
    draws = [form(*graph) for graph in labelled(recipe, 1200)]
    assert_law(draws, {key: share / total for key, share in shares.items()})
    assert set(draws) == {key for key, share in shares.items() if share}


def assert_reaches(recipes, members):
    """Every member comes up, and nothing else does. The draws stop once all have."""
    missing = set(members)
    for graphs in zip(*(labelled(recipe, 4000) for recipe in recipes), strict=True):
        found = {form(*graph) for graph in graphs}
        assert found <= members
        missing -= found
        if not missing:
            return
    pytest.fail(f"never drawn: {missing}")


CLASSES = {
    "chordal": (["chordal(n=6)"], lambda g: nx.is_connected(g) and nx.is_chordal(g)),
    "cograph": (["cograph(n=6)"], lambda g: not induces(g, nx.path_graph(4))),
    "threshold": (
        ["random-threshold(n=6)"],
        lambda g: is_split(g) and not induces(g, nx.path_graph(4)),
    ),
    "interval": (["random-interval(n=5)"], is_interval),
    "short intervals": (["random-interval(n=5, length=0.7)"], is_interval),
    "permutation": (["random-permutation(n=5)"], lambda g: not induces(g, nx.cycle_graph(5))),
    "split": ([f"split(n1={k}, n2={5 - k}, p=0.5)" for k in range(1, 5)], is_split),
    "treewidth": (["partial-k-tree(n=5, k=2, p=0.6)"], lambda g: has_width(g, 2)),
    "bipartite": ([f"bipartite-np(n1={k}, n2={5 - k}, p=0.5)" for k in (1, 2)], nx.is_bipartite),
}


@pytest.mark.slow
@pytest.mark.parametrize("name", CLASSES)
def test_a_whole_class_is_reached(name):
    recipes, belongs = CLASSES[name]
    assert_reaches(
        recipes,
        {key for key, graph in unlabelled(sg.facts(recipes[0])["order"]).items() if belongs(graph)},
    )


@pytest.mark.slow
def test_all_small_digraphs_of_a_class_are_reached():
    digraphs = [igraph.Graph.Isoclass(4, number, directed=True) for number in range(218)]

    def forms(belongs):
        return {form(4, tuple(graph.get_edgelist()), True) for graph in digraphs if belongs(graph)}

    assert_reaches(
        [f"strongly-connected(n=4, m={m})" for m in range(4, 13)], forms(igraph.Graph.is_connected)
    )
    assert_reaches(["dag-np(n=4, p=0.5)"], forms(igraph.Graph.is_dag))
    assert_reaches([f"dag-nm(n=4, m={m})" for m in range(7)], forms(igraph.Graph.is_dag))


@cache
def networks(n):
    """The simple series-parallel digraphs from 0 to n-1, straight from the definition."""
    if n == 2:
        return {frozenset([(0, 1)])}
    found = set()
    # In series, the second network begins at the last node of the first.
    for first_order in range(2, n):
        shift = first_order - 1
        for first, second in product(networks(first_order), networks(n - shift)):
            found.add(first | {(u + shift, v + shift) for u, v in second})
    # In parallel, the two share their terminals, and the first one's inner nodes come first.
    for first_order in range(3, n):
        shift = first_order - 2
        for first, second in product(networks(first_order), networks(n - shift)):
            first_arcs = {(u, n - 1 if v == first_order - 1 else v) for u, v in first}
            second_arcs = {(0 if u == 0 else u + shift, v + shift) for u, v in second}
            found.add(frozenset(first_arcs | second_arcs))
    return found | {arcs | {(0, n - 1)} for arcs in found}


def test_all_series_parallel_networks_are_reached():
    members = {form(5, tuple(arcs), True) for arcs in networks(5)}
    assert_reaches(["series-parallel(n=5, p=0.5, directed=true)"], members)


@pytest.mark.slow
def test_the_law_of_chordal():
    p = Fraction(3, 5)
    chain = Fraction(1, 4)

    def step(edges, node):
        for parent in range(node):
            parent_chance = (1 - chain) / node
            if parent == node - 1:
                parent_chance += chain
            offered = [u for u, v in edges if v == parent]
            for inherited, chance in kept(offered, p):
                added = [(u, node) for u in (parent, *inherited)]
                yield tuple(sorted([*edges, *added])), parent_chance * chance

    law = evolved((), range(1, 5), step)
    assert_law(edge_sets("chordal(n=5, p=0.6, chain=0.25)", 2000), law)


@pytest.mark.slow
def test_the_law_of_cograph():
    def cotrees(low, high):
        """The edges and the chance of the coins, for each tree and each fall of its coins."""
        if high - low == 1:
            return [([], 1)]
        found = []
        for middle in range(low + 1, high):
            across = list(product(range(low, middle), range(middle, high)))
            for left, left_chance in cotrees(low, middle):
                for right, right_chance in cotrees(middle, high):
                    found.append((left + right, left_chance * right_chance * 0.7))
                    found.append((left + right + across, left_chance * right_chance * 0.3))
        return found

    binary_trees = 14  # with five leaves
    chances = Counter()
    for edges, chance in cotrees(0, 5):
        chances[tuple(sorted(edges))] += chance / binary_trees
    assert_law(edge_sets("cograph(n=5, p=0.3)", 2000), chances)


@pytest.mark.slow
def test_the_law_of_strongly_connected():
    pairs = set(permutations(range(4), 2))
    chances = Counter()
    for cuts in [(), (2,), (3,), (2, 3)]:
        bounds = [*cuts, 4]
        for ends in product(*(product(range(cut), repeat=2) for cut in cuts)):
            walks = [[*range(bounds[0]), 0]]
            walks += [[u, *range(bounds[i], bounds[i + 1]), v] for i, (u, v) in enumerate(ends)]
            arcs = {arc for walk in walks for arc in nx.utils.pairwise(walk)}
            # The choices: how many ears, where they begin, their two ends, and the other arcs.
            ways = 3 * comb(2, len(cuts)) * prod(cuts) ** 2 * comb(12 - len(arcs), 6 - len(arcs))
            for others in combinations(pairs - arcs, 6 - len(arcs)):
                chances[form(4, (*arcs, *others), True)] += Fraction(1, ways)
    assert_law([form(*graph) for graph in labelled("strongly-connected(n=4, m=6)", 1500)], chances)


def test_some_interval_meets_all_others_two_times_in_three():
    draws = [
        sg.measure(sg.build("random-interval", n=9, seed=seed), "max_degree") == 8
        for seed in range(1000)
    ]
    assert_law(draws, {True: 2 / 3, False: 1 / 3})


@pytest.mark.slow
@pytest.mark.parametrize(
    ("recipe", "low", "high"),
    [
        ("chordal(n=200, p=0.5)", 0, 0.05),
        ("chordal(n=200, p=0.985, chain=1)", 0.2, 0.6),
        ("chordal(n=200, p=0.999, chain=1)", 0.6, 1),
        ("random-interval(n=200, length=0.02)", 0, 0.05),
        ("random-interval(n=200, length=0.5)", 0.2, 0.6),
        ("random-interval(n=200)", 0.6, 1),
        ("random-permutation(n=200, reach=9)", 0, 0.05),
        ("random-permutation(n=200, reach=400)", 0.2, 0.6),
        ("cograph(n=200, p=0.01)", 0, 0.05),
        ("cograph(n=200)", 0.2, 0.6),
        ("cograph(n=200, p=0.95)", 0.6, 1),
    ],
)
def test_the_knobs_reach_each_density(recipe, low, high):
    sizes = [sg.build(recipe, seed=seed).size for seed in range(31)]
    assert low < np.median(sizes) / comb(200, 2) < high


@pytest.mark.slow
@pytest.mark.parametrize("n", [4, 6, 8, 14, 40])
def test_the_cubic_planar_graph_is_the_dual_of_the_triangulation(n):
    for seed in range(20):
        triangulation = sg.build("triangulation", n=n // 2 + 2, seed=seed)
        _, embedding = nx.check_planarity(triangulation.to_networkx())
        dual = nx.Graph()
        for u, v in embedding.edges:
            one_face = frozenset(embedding.traverse_face(u, v))
            other_face = frozenset(embedding.traverse_face(v, u))
            dual.add_edge(one_face, other_face)
        ours = sg.build("cubic-planar", n=n, seed=seed)
        assert ours.to_igraph().isomorphic(sg.from_networkx(dual).to_igraph())


# The work limit of `verify` stops short of the sizes below.


@pytest.mark.slow
def test_a_large_triangulation_is_planar():
    graph = sg.build("triangulation", n=2000)
    assert graph.to_networkx().size() == 3 * 2000 - 6
    assert sg.measure(graph, "planar")


def test_no_diagonals_of_a_large_polygon_cross():
    low, high = sg.build("maximal-outerplanar", n=1000).edges.T
    assert (low < high).all()
    assert not ((low[:, None] < low) & (low < high[:, None]) & (high[:, None] < high)).any()


@pytest.mark.parametrize("recipe", ["k-tree(n=1500, k=12)", "chordal(n=1500, p=0.9, chain=0.9)"])
def test_earlier_neighbours_are_a_clique(recipe):
    graph = sg.build(recipe)
    earlier = [set() for _ in range(graph.order)]
    for u, v in edge_set(graph.node_data.get("arrival", np.arange(graph.order))[graph.edges]):
        earlier[v].add(u)
    assert all(nodes - earlier[max(nodes)] == {max(nodes)} for nodes in earlier[1:])


@pytest.mark.parametrize("length", [None, 0.4])
def test_the_intervals_give_the_graph(length):
    graph = sg.build("random-interval", n=700, length=length)
    left, right = graph.node_data["left"], graph.node_data["right"]
    assert np.array_equal(
        np.argwhere(np.triu((left[:, None] <= right) & (left <= right[:, None]), 1)), graph.edges
    )


@pytest.mark.parametrize("reach", [None, 3, 200, 5000])
def test_the_permutation_gives_the_graph(reach):
    graph = sg.build("random-permutation", n=700, reach=reach)
    places = graph.node_data["place"]
    assert sorted(places) == list(range(700))
    assert np.array_equal(np.argwhere(np.triu(places[:, None] > places)), graph.edges)


@pytest.mark.parametrize("directed", [False, True])
def test_the_planted_cycle_is_where_the_data_says(directed):
    graph = sg.build("planted-hamiltonian", n=70_000, m=300_000, directed=directed)
    steps = np.diff(graph.node_data["place"][graph.edges]) % 70_000
    assert np.isin(steps, [1] if directed else [1, 69_999]).sum() == 70_000


def test_a_thinned_or_doubled_graph_shares_the_seed_of_its_origin():
    thinned = sg.build("partial-k-tree", n=50, k=4)
    k_tree = sg.build("k-tree", n=50, k=4)
    assert set(edge_set(thinned.edges)) < set(edge_set(k_tree.edges))
    doubled = sg.build("semi-complete", n=20)
    tournament = sg.build("tournament", n=20)
    assert np.array_equal(doubled.edges[:190], tournament.edges)


def test_stack_tops_follow_a_real_stack():
    # It climbs past what two bytes can hold.
    word = np.array([True, True, True, False] * 35_000 + [False, True, False] * 69_000)
    stack = []
    tops = []
    for step, is_push in enumerate(word.tolist()):
        if is_push:
            stack.append(step)
        else:
            stack.pop()
        tops.append(stack[-1])
    assert stack_tops(word).tolist() == tops


@pytest.mark.slow
@pytest.mark.parametrize(
    "recipe",
    [
        "chordal(n=10**6, p=1, chain=1)",
        "cograph(n=10**6, p=1)",
        "random-interval(n=10**6, length=1)",
        "random-permutation(n=10**7)",
        "random-threshold(n=10**7)",
        "semi-complete(n=10**7)",
        "partial-k-tree(n=10**8, k=10**6, p=0)",
    ],
)
def test_a_graph_too_dense_for_memory_is_refused(recipe):
    assert refusal(sg.build, recipe).code == "out-of-memory"

"""What neither invariants nor peers show: that shapes are numbered as they say, and meet their definitions."""

import math
import random
from fractions import Fraction
from itertools import combinations, pairwise, product

import igraph
import networkx as nx
import numpy as np
import pytest
import rustworkx
from networkx.algorithms.threshold import threshold_graph
from support import edge_set, refusal

import shapegen as sg
from shapegen import memory


def arcs(graph):
    return [tuple(edge) for edge in graph.edges.tolist()]


def builds(name, /, **knobs):
    try:
        return sg.build(name, **knobs)
    except sg.KnobError:
        return None


def canonical(order, edges):
    graph = igraph.Graph(order, list(edges))
    return frozenset(graph.permute_vertices(graph.canonical_permutation()).get_edgelist())


@pytest.mark.parametrize(
    ("recipe", "theirs"),
    [
        ("circulant(n=12, jumps=[2, 6, 7])", lambda: nx.circulant_graph(12, [2, 6, 7])),
        ("generalized-petersen(n=11, k=3)", lambda: nx.generalized_petersen_graph(11, 3)),
        ("lcf-graph(n=12, shifts=[2, 6, -2])", lambda: nx.LCF_graph(12, [2, 6, -2], 4)),
        ("harary(k=5, n=11)", lambda: nx.hkn_harary_graph(5, 11)),
        ("harary-by-size(n=11, m=19)", lambda: nx.hnm_harary_graph(11, 19)),
        ("harary-by-size(n=10, m=17)", lambda: nx.hnm_harary_graph(10, 17)),
        ("windmill(n=3, k=4)", lambda: nx.windmill_graph(3, 4)),
        ("connected-caveman(n=3, k=5)", lambda: nx.connected_caveman_graph(3, 5)),
        ("clique-necklace(n=4, k=3)", lambda: nx.ring_of_cliques(4, 3)),
        (
            "threshold-graph(joins=[1, 0, 1, 1, 0, 0, 1, 0])",
            lambda: threshold_graph(list("diddiidi")),
        ),
        ("mycielski(k=5)", lambda: nx.mycielski_graph(5)),
        ("sudoku(n=3)", lambda: nx.sudoku_graph(3)),
        ("paley(q=29)", lambda: nx.Graph(nx.paley_graph(29))),
        ("paley-tournament(p=19)", lambda: nx.paley_graph(19)),
        ("chordal-cycle(p=37)", lambda: nx.Graph(nx.chordal_cycle_graph(37))),
        ("margulis-gabber-galil(n=7)", lambda: nx.margulis_gabber_galil_graph(7)),
    ],
)
def test_the_numbering_is_that_of_networkx(recipe, theirs):
    graph = sg.build(recipe)
    expected = nx.convert_node_labels_to_integers(theirs(), ordering="sorted")
    assert edge_set(arcs(graph), graph.directed) == edge_set(expected.edges(), graph.directed)


@pytest.mark.parametrize("name", ["heavy_hex_graph", "heavy_square_graph"])
def test_the_heavy_lattices_are_numbered_as_in_rustworkx(name):
    assert edge_set(arcs(sg.build(name, d=7))) == edge_set(
        getattr(rustworkx.generators, name)(7).edge_list()
    )


@pytest.mark.parametrize(("letters", "n"), [(2, 4), (3, 1), (3, 4), (4, 3)])
def test_arcs_shift_words_that_are_in_lexicographic_order(letters, n):
    def shifts(words, allowed):
        return [
            (u, v)
            for (u, a), (v, b) in product(enumerate(words), repeat=2)
            if a[1:] == b[:-1] and allowed(a, b)
        ]

    words = list(product(range(letters), repeat=n))
    assert arcs(sg.build("de-bruijn", k=letters, n=n)) == shifts(words, lambda a, b: True)
    words = [word for word in words if all(a != b for a, b in pairwise(word))]
    assert arcs(sg.build("kautz", d=letters - 1, n=n)) == shifts(words, lambda a, b: a[-1] != b[-1])


@pytest.mark.parametrize(("p", "r"), [(3, 2), (5, 2), (7, 3)])
def test_paley_joins_elements_whose_difference_has_a_square_norm(p, r):
    squares = {x * x % p for x in range(1, p)}
    expected = [
        (u, v)
        for u, v in combinations(range(p * p), 2)
        if ((u - v) ** 2 - r * (u // p - v // p) ** 2) % p in squares
    ]
    assert sorted(arcs(sg.build("paley", q=p * p))) == expected


@pytest.mark.parametrize("q", [21, 81, 125, 441])
def test_paley_refuses_what_is_no_prime_or_square_of_one(q):
    assert refusal(sg.build, "paley", q=q).code == "unsupported-field"


@pytest.mark.parametrize("n", [3, 8, 17])
def test_margulis_has_its_spectral_gap(n):
    matrix = np.zeros((n * n, n * n))
    np.add.at(matrix, tuple(sg.build("margulis-gabber-galil", n=n).edges.T), 1)
    assert np.linalg.eigvalsh(matrix + matrix.T)[-2] <= 5 * math.sqrt(2)


def test_the_pseudofractal_numbers_its_nodes_by_the_edges_that_they_stand_on():
    before, after = (sg.build("dorogovtsev-goltsev-mendes", g=g) for g in (3, 4))
    new = [(edge[end], before.order + i) for end in (0, 1) for i, edge in enumerate(arcs(before))]
    assert arcs(after) == arcs(before) + new


def at_unit_distance(points):
    return [
        (u, v)
        for (u, a), (v, b) in combinations(enumerate(points), 2)
        if math.isclose(math.dist(a, b), 1)
    ]


@pytest.mark.parametrize(("m", "n"), [(2, 3), (3, 4), (4, 5)])
def test_the_lattices_join_the_stated_points_at_unit_distance(m, n):
    rise = math.sqrt(3) / 2
    points = [(c + r % 2 / 2, r * rise) for r in range(m) for c in range(n)]
    assert sorted(arcs(sg.build("triangular-lattice", m=m, n=n))) == at_unit_distance(points)
    corners = [(0, 0), (n, 0 if n % 2 else 2 * m + 1)]
    places = [place for place in product(range(n + 1), range(2 * m + 2)) if place not in corners]
    points = [(1.5 * i + (i + j) % 2 / 2, j * rise) for i, j in places]
    assert sorted(arcs(sg.build("hexagonal-lattice", m=m, n=n))) == at_unit_distance(points)


def margins(rows, columns, cells):
    """The row and column sums of every matrix of zeros and ones whose ones lie in the given cells."""
    subsets = (subset for size in range(len(cells) + 1) for subset in combinations(cells, size))
    return {
        tuple(
            tuple(sum(cell[side] == at for cell in subset) for at in range(n))
            for side, n in enumerate((rows, columns))
        )
        for subset in subsets
    }


def test_just_the_degrees_of_some_digraph_are_accepted():
    possible = margins(3, 3, [(u, v) for u, v in product(range(3), repeat=2) if u != v])
    for outs, ins in product(product(range(4), repeat=3), repeat=2):
        if sum(outs) == sum(ins):
            graph = builds("havel-hakimi-directed", out_degrees=outs, in_degrees=ins)
            assert (graph is not None) == ((outs, ins) in possible), (outs, ins)


def test_long_lists_that_no_digraph_has_are_refused_by_the_builder():
    outs, ins = [2, 2] + [0] * 400, [2, 1, 1] + [0] * 399
    assert (
        refusal(sg.build, "havel-hakimi-directed", out_degrees=outs, in_degrees=ins).code
        == "not-graphical"
    )


def test_just_the_degrees_of_some_bipartite_graph_are_accepted():
    possible = margins(3, 3, list(product(range(3), repeat=2)))
    for left, right in product(product(range(5), repeat=3), repeat=2):
        if sum(left) == sum(right) and list(left) == sorted(left):
            graph = builds("havel-hakimi-bipartite", left=left, right=right)
            assert (graph is not None) == ((left, right) in possible), (left, right)


@pytest.mark.parametrize("seed", range(12))
def test_the_greedy_rules_break_ties_as_networkx_does(seed):
    degrees = [
        degree for _, degree in nx.gnp_random_graph(30, 0.1 + seed / 14, seed).degree if degree
    ]
    assert edge_set(arcs(sg.build("havel-hakimi", degrees=degrees))) == edge_set(
        nx.havel_hakimi_graph(degrees).edges
    )
    digraph = nx.gnp_random_graph(20, 0.05 + seed / 14, seed, directed=True)
    outs, ins = ([degree for _, degree in view] for view in (digraph.out_degree, digraph.in_degree))
    graph = sg.build("havel-hakimi-directed", out_degrees=outs, in_degrees=ins)
    assert sorted(arcs(graph)) == sorted(nx.directed_havel_hakimi_graph(ins, outs).edges)
    graph = sg.build("havel-hakimi-bipartite", left=outs, right=ins)
    assert sorted(arcs(graph)) == sorted(nx.bipartite.havel_hakimi_graph(outs, ins).edges())


@pytest.mark.parametrize(("n", "longest"), [(40, 5), (420, 90)])
def test_intervals_are_joined_just_if_they_meet(n, longest):
    rng = random.Random(n)
    rows = [[start, start + rng.randint(0, longest)] for start in rng.choices(range(40), k=n)]
    expected = [
        (u, v)
        for (u, a), (v, b) in combinations(enumerate(rows), 2)
        if a[0] <= b[1] and b[0] <= a[1]
    ]
    found = arcs(sg.build("interval-graph", intervals=rows))
    assert sorted(tuple(sorted(edge)) for edge in found) == expected
    assert all(rows[u][0] <= rows[v][0] for u, v in found)


@pytest.mark.slow
@pytest.mark.parametrize("bend", [-1, 0, 1, 3])
def test_bars_are_joined_just_if_they_see_each_other(bend):
    rng = random.Random(bend)
    heights = [Fraction(rng.randint(0, 6) + bend * (i - 30) ** 2 // 20, 10) for i in range(70)]
    expected = [
        (u, v)
        for u, v in combinations(range(70), 2)
        if all(
            (heights[w] - heights[u]) * (v - u) < (heights[v] - heights[u]) * (w - u)
            for w in range(u + 1, v)
        )
    ]
    assert arcs(sg.build("visibility", series=list(map(float, heights)))) == expected


def test_visibility_is_exact_at_any_scale():
    assert (0, 2) in arcs(sg.build("visibility", series=[1e300, 5e299, 1e-300]))
    assert (0, 2) not in arcs(sg.build("visibility", series=[1e300, 5e299, 0]))


@pytest.mark.slow
def test_a_visibility_graph_that_outgrows_the_memory_is_refused(monkeypatch):
    monkeypatch.setattr(memory, "available", lambda: 1 << 20)
    assert (
        refusal(sg.build, "visibility", series=[i * i for i in range(20_000)]).code
        == "out-of-memory"
    )


def test_a_trie_spells_its_words():
    words = [[3, 1, 4], [], [3, 1], [2, 7], [3, 1, 4], [3, 0, 2**53 - 1]]
    graph = sg.build("trie", words=words)
    spelt = {0: []}
    for parent, child in arcs(graph):
        spelt[child] = [*spelt[parent], graph.node_data["letter"][child]]
    assert list(spelt.values()) == [
        [],
        [3],
        [3, 1],
        [3, 1, 4],
        [2],
        [2, 7],
        [3, 0],
        [3, 0, 2**53 - 1],
    ]
    assert graph.node_data["words"].tolist() == [words.count(prefix) for prefix in spelt.values()]


@pytest.mark.parametrize(
    ("side", "dim", "k"), [(1, 2, 3), (3, 2, 2), (4, 3, 1), (5, 3, 7), (1000, 2, 4), (9, 1, 79)]
)
@pytest.mark.parametrize("scale", [1, 2.0**-900, 2.0**900])
def test_ties_between_neighbours_go_to_the_lower_node(side, dim, k, scale):
    points = np.random.default_rng(side).integers(0, side, (80, dim))
    squares = ((points[:, None] - points) ** 2).sum(axis=2)
    expected = [
        (u, v)
        for u in range(80)
        for v in [v for v in np.argsort(squares[u], kind="stable") if v != u][:k]
    ]
    graph = sg.build("nearest-neighbours", points=points * float(scale), k=k)
    assert arcs(graph) == expected
    assert graph.weights.tolist() == [math.sqrt(squares[edge]) * scale for edge in expected]


@pytest.mark.slow
@pytest.mark.parametrize("n", range(2, 13))
def test_each_free_tree_comes_once(n):
    expected = {canonical(n, tree.edges) for tree in nx.nonisomorphic_trees(n)}
    assert {
        canonical(n, arcs(sg.build("free-tree", n=n, index=i))) for i in range(len(expected))
    } == expected


@pytest.mark.parametrize("n", range(2, 41))
def test_the_last_free_tree_is_the_path(n):
    count = nx.number_of_nonisomorphic_trees(n)
    assert sg.measure(sg.build("free-tree", n=n, index=count - 1), "diameter") == n - 1
    assert refusal(sg.build, "free-tree", n=n, index=count).code == "no-such-tree"


@pytest.mark.slow
def test_the_whole_atlas_is_that_of_networkx():
    for index, theirs in enumerate(nx.graph_atlas_g()):
        ours = sg.build("atlas", index=index)
        assert (ours.order, edge_set(arcs(ours))) == (len(theirs), edge_set(theirs.edges)), index


def test_each_triad_has_the_arcs_of_networkx():
    for kind in sg.shape("triad").knobs["kind"].choices:
        expected = sorted(("abc".index(u), "abc".index(v)) for u, v in nx.triad_graph(kind).edges)
        assert arcs(sg.build(f"triad(kind={kind})")) == expected

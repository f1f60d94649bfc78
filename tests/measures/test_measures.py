"""Each measure beside its definition, and on the inputs that trip algorithms up."""

import math
from fractions import Fraction
from itertools import combinations

import igraph
import networkx as nx
import pytest
from brute_force import by_definition, count_components
from hypothesis import given, settings
from hypothesis import strategies as st
from support import refusal, small_graphs

import shapegen as sg
from shapegen.measures import DEFAULT_LIMIT, MEASURES, View, measure_view


def measured(graph, names):
    """The measures share one view, which takes a fraction of the time."""
    view = View(graph)
    return {name: measure_view(view, name, DEFAULT_LIMIT) for name in names}


def assert_measures(graph, **expected):
    assert measured(graph, expected) == expected


def famous(name):
    theirs = igraph.Graph.Famous(name)
    return sg.Graph(theirs.vcount(), theirs.get_edgelist())


@pytest.mark.slow
@settings(max_examples=400)
@given(small_graphs(6))
def test_measures_meet_their_definitions(graph):
    assert_measures(graph, **by_definition(graph))


@pytest.mark.parametrize(
    "graph",
    [
        sg.Graph(0),
        sg.Graph(1, [(0, 0)], directed=True, multigraph=True),
        sg.Graph(5, [(0, 1), (1, 2), (2, 3), (3, 4), (4, 0), (1, 4)]),
        sg.Graph(
            5, [(0, 1), (0, 2), (1, 4), (2, 4), (2, 4), (3, 4)], directed=True, multigraph=True
        ),
        sg.Graph(4, [(0, 1), (2, 3)]),
        sg.Graph(6, [(0, 1), (1, 2), (2, 0), (3, 4), (4, 5), (5, 3)]),
    ],
    ids=["no nodes", "loop", "house", "dag", "two edges", "two triangles"],
)
def test_a_few_graphs_meet_the_definitions(graph):
    expected = by_definition(graph)
    assert {name: sg.measure(graph, name) for name in expected} == expected


@pytest.mark.slow
@settings(max_examples=60)
@given(small_graphs(16, directed=False, simple=True))
def test_larger_graphs_beside_igraph(graph):
    theirs = igraph.Graph(graph.order, graph.edges.tolist())
    expected = {
        "automorphisms": theirs.count_automorphisms(),
        "clique_number": theirs.clique_number(),
        "independence_number": theirs.independence_number(),
        "maximal_cliques": len(theirs.maximal_cliques()),
        "girth": theirs.girth(),
        "node_connectivity": theirs.vertex_connectivity(),
        "edge_connectivity": theirs.edge_connectivity(),
        "chordal": theirs.is_chordal(),
        "blocks": len(theirs.biconnected_components()),
        "node_orbits": count_components(
            range(graph.order), [pair for p in theirs.automorphism_group() for pair in enumerate(p)]
        ),
    }
    assert_measures(graph, **expected)


@pytest.mark.parametrize(
    "name", ["Coxeter", "Folkman", "McGee", "Robertson", "Smallestcyclicgroup", "Nonline", "Levi"]
)
def test_automorphisms_where_refinement_alone_cannot_tell(name):
    assert_measures(famous(name), automorphisms=igraph.Graph.Famous(name).count_automorphisms())


def test_a_least_cut_may_hold_the_node_of_least_degree():
    # The cuts of two nodes are {0, 3} and {0, 9}, so no flow from node 0 finds one.
    cliques = [*combinations(range(1, 7), 2), *combinations(range(7, 13), 2)]
    graph = sg.Graph(13, [*cliques, (0, 1), (0, 2), (0, 7), (0, 8), (3, 9)])
    assert_measures(graph, node_connectivity=2)


def test_parallel_edges_can_need_more_than_one_colour_beyond_the_degree():
    # The lone edge keeps the bound by matchings from giving the answer away.
    doubled_triangle = [(0, 1), (1, 2), (2, 0)] * 2
    graph = sg.Graph(5, [*doubled_triangle, (3, 4)], multigraph=True)
    assert_measures(graph, max_degree=4, chromatic_index=6)


@pytest.mark.parametrize(
    ("theirs", "crossings"),
    [
        (nx.complete_graph(2), 0),
        (nx.complete_graph(4), 0),
        (nx.complete_graph(5), 1),
        (nx.complete_bipartite_graph(3, 3), 1),
        pytest.param(nx.complete_bipartite_graph(3, 4), 2, marks=pytest.mark.slow),
    ],
)
def test_known_crossing_numbers(theirs, crossings):
    assert_measures(sg.from_networkx(theirs), crossing_number=crossings, planar=crossings == 0)


@pytest.mark.parametrize(
    ("leg", "caterpillar", "lobster"), [(1, True, True), (2, False, True), (3, False, False)]
)
def test_a_spider_with_three_legs(leg, caterpillar, lobster):
    edges = [(max(node - 3, 0), node) for node in range(1, 3 * leg + 1)]
    spider = sg.Graph(3 * leg + 1, edges)
    assert_measures(spider, caterpillar=caterpillar, interval=caterpillar, lobster=lobster)


def test_a_cycle_is_no_caterpillar_and_petersen_is_hypohamiltonian():
    assert_measures(sg.build("cycle", n=5), caterpillar=False, lobster=False)
    assert_measures(famous("Petersen"), hypohamiltonian=True, hamiltonian_path=True)


def test_two_nodes_need_two_edges_between_them_for_a_cycle():
    assert_measures(sg.Graph(2, [(0, 1), (0, 0), (1, 1)], multigraph=True), hamiltonian=False)
    assert_measures(sg.Graph(2, [(0, 1), (0, 1)], multigraph=True), hamiltonian=True)


def least_cut(n, arcs):
    """Between node 0 and the last, or None if there is none or a capacity is negative."""
    if n < 2 or any(weight < 0 for _, _, weight in arcs):
        return None
    cuts = []
    for size in range(n - 1):
        for others in combinations(range(1, n - 1), size):
            side = {0, *others}
            cuts.append(sum(weight for u, v, weight in arcs if u in side and v not in side))
    return min(cuts)


def path_and_cycle_weights(n, arcs):
    """For each node, the weights of the paths to it from node 0; and those of the cycles met."""
    path_weights = [[] for _ in range(n)]
    cycle_weights = []
    paths = [{0: 0}] if n else []  # a path maps its nodes to how far along it they are
    for path in paths:
        end = list(path)[-1]
        path_weights[end].append(path[end])
        for u, v, weight in arcs:
            if u != end:
                continue
            if v not in path:
                paths.append(path | {v: path[u] + weight})
            elif u != v or weight:  # a loop of weight 0 does no harm
                cycle_weights.append(path[u] + weight - path[v])
    return path_weights, cycle_weights


@pytest.mark.slow
@settings(max_examples=300)
@given(
    small_graphs(5),
    st.sampled_from([0, -2]),
    st.sampled_from([1, 2**59 + 1, Fraction(1, 10)]),
    st.data(),
)
def test_weighted_routes_meet_their_definitions(graph, least, unit, data):
    n = graph.order
    kind = float if unit < 1 else int
    weights = [unit * data.draw(st.integers(least, 4)) for _ in range(graph.size)]
    arcs = [(u, v, weight) for (u, v), weight in zip(graph.edges.tolist(), weights, strict=True)]
    if not graph.directed:
        arcs += [(v, u, weight) for u, v, weight in arcs]
    graph = sg.Graph(
        n, graph.edges, directed=graph.directed, multigraph=True, weights=list(map(kind, weights))
    )

    cut = least_cut(n, arcs)
    assert_measures(graph, max_flow=None if cut is None else kind(cut))

    path_weights, cycle_weights = path_and_cycle_weights(n, arcs)
    if not n or min(cycle_weights, default=0) < 0:
        assert_measures(graph, source_distances=None, shortest_paths=None)
        return
    distances = [kind(min(row)) if row else math.inf for row in path_weights]
    assert_measures(graph, source_distances=distances)
    count = sg.measure(graph, "shortest_paths")
    if count is None:
        assert 0 in cycle_weights
    else:
        to_last = path_weights[-1]
        assert count == to_last.count(min(to_last, default=0))


@pytest.mark.parametrize("weight", [math.inf, -math.inf, math.nan])
def test_routes_need_finite_weights(weight):
    graph = sg.Graph(2, [(0, 1)], directed=True, weights=[weight])
    assert_measures(graph, source_distances=None, shortest_paths=None, max_flow=None)


@pytest.mark.parametrize(
    ("name", "index", "parameters"),
    [
        ("Petersen", 4, [3, 0, 1]),
        ("Octahedron", 4, [4, 2, 4]),
        ("Chvatal", 4, False),
        ("Coxeter", 3, False),
    ],
)
def test_named_regular_graphs(name, index, parameters):
    assert_measures(famous(name), chromatic_index=index, strongly_regular=parameters)


@pytest.mark.slow
def test_the_classes_have_their_known_numbers_of_members():
    expected = {"interval": 92, "cograph": 66, "threshold": 32, "strongly_regular": 4}
    members = dict.fromkeys(expected, 0)
    for theirs in nx.graph_atlas_g():
        if len(theirs) == 6:
            for name, value in measured(sg.Graph(6, list(theirs.edges)), expected).items():
                members[name] += bool(value)
    assert members == expected


@pytest.mark.slow
@given(small_graphs(4))
def test_values_are_plain_python(graph):
    for value in measured(graph, MEASURES).values():
        assert type(value) in (int, float, bool, list, type(None))


def test_weights():
    huge = sg.Graph(3, [(0, 1), (1, 2)], weights=[2**62, 2**62 + 1])
    assert_measures(huge, min_weight=2**62, max_weight=2**62 + 1, total_weight=2**63 + 1)
    assert_measures(sg.build("k2"), min_weight=None)
    signed = sg.Graph(4, [(0, 1), (1, 2), (2, 3)], weights=[-1, 0, -0.5])
    assert_measures(signed, negative_edges=2, zero_edges=1)
    assert_measures(sg.Graph(2, [(0, 1), (1, 1), (0, 0)], weights=[3, 1, 3]), distinct_weights=2)


@pytest.mark.parametrize(
    "name", ["total_weight", "negative_edges", "zero_edges", "distinct_weights"]
)
def test_without_weights_a_sum_or_count_has_a_value_only_with_no_edges(name):
    assert sg.measure(sg.Graph(2), name) == 0
    assert sg.measure(sg.Graph(2, [(0, 1)]), name) is None


def test_real_weights_are_added_with_one_rounding():
    edges = [(0, 1), (1, 2), (2, 3)]
    assert_measures(sg.Graph(4, edges, weights=[1e16, 1, -1e16]), total_weight=1)
    opposed = sg.Graph(4, edges, weights=[math.inf, 1, -math.inf])
    assert math.isnan(sg.measure(opposed, "total_weight"))


@pytest.mark.parametrize("sign", [1, -1])
def test_a_distance_too_large_for_a_real_is_infinite(sign):
    graph = sg.Graph(3, [(0, 1), (1, 2)], directed=True, weights=[sign * 1e308] * 2)
    assert_measures(graph, source_distances=[0, sign * 1e308, sign * math.inf])


@pytest.mark.parametrize("capacity", [2**29 - 1, 2**29, 2**30, 2**31 - 1, 2**31])
def test_flows_about_the_end_of_32_bits(capacity):
    assert_measures(sg.Graph(2, [(0, 1)], weights=[capacity]), max_flow=capacity)


def test_communities():
    graph = sg.Graph(5, [(0, 1), (1, 2), (2, 3), (3, 4)], node_data={"block_id": [7, 7, 7, 2, 2]})
    assert_measures(graph, community_sizes=[2, 3], outer_edges=1, mixing=0.25)
    assert_measures(sg.build("k2"), community_sizes=None, outer_edges=None, mixing=None)
    both = sg.Graph(2, node_data={"community_id": [0, 0], "block_id": [0, 1]})
    assert_measures(both, community_sizes=[2], outer_edges=0, mixing=None)


@pytest.mark.parametrize(
    ("arguments", "limit", "code"),
    [
        (("k1", "order"), None, "bad-graph"),
        ((sg.Graph(1), ["order"]), None, "unknown-measure"),
        ((sg.Graph(1), "order"), -1, "knob-out-of-range"),
        ((sg.Graph(1), "order"), "many", "knob-wrong-type"),
    ],
)
def test_bad_arguments_are_refused(arguments, limit, code):
    assert refusal(sg.measure, *arguments, limit=limit).code == code


def test_a_misspelt_measure_gets_a_suggestion():
    assert "did you mean 'diameter'" in str(refusal(sg.measure, sg.build("k1"), "diamter"))

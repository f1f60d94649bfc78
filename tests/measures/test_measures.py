"""Each measure beside its definition, worked out by brute force, and on the inputs that trip algorithms up."""

import math
from collections import Counter
from fractions import Fraction
from itertools import combinations, pairwise, permutations, product

import igraph
import networkx as nx
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support import refusal, small_graphs

import shapegen as sg
from shapegen.measures import MEASURES


def count_components(nodes, edges):
    graph = nx.Graph((u, v) for u, v in edges if u in nodes and v in nodes)
    graph.add_nodes_from(nodes)
    return nx.number_connected_components(graph)


def by_definition(graph):
    n, directed, edges = graph.order, graph.directed, [tuple(edge) for edge in graph.edges.tolist()]
    nodes = range(n)
    arcs = Counter(edges + [(v, u) for u, v in edges if not directed and u != v])
    joined = {frozenset(edge) for edge in edges if edge[0] != edge[1]}
    subsets = [set(subset) for size in range(n + 1) for subset in combinations(nodes, size)]
    sequences = [p for size in range(1, n + 1) for p in permutations(nodes, size)]
    paths = [p for p in sequences if all(arcs[step] for step in pairwise(p))]
    cycles = [p for p in paths if arcs[p[-1], p[0]] > (len(p) == 2 and not directed)]
    distance = {
        (u, v): min((len(p) - 1 for p in paths if (p[0], p[-1]) == (u, v)), default=math.inf)
        for u in nodes
        for v in nodes
    }
    cliques = [
        s for s in subsets if s and all(frozenset(pair) in joined for pair in combinations(s, 2))
    ]
    degrees = [sum(edge.count(v) for edge in edges) for v in nodes]
    ins, outs = ([sum(edge[end] == v for edge in edges) for v in nodes] for end in (1, 0))
    parts = count_components(nodes, edges)
    has_loop = any(u == v for u, v in edges)

    def inner_degrees(subset):
        return [sum(frozenset((u, v)) in joined for v in subset) for u in subset]

    def colourable(colours):
        return any(all(c[u] != c[v] for u, v in edges) for c in product(range(colours), repeat=n))

    def dominator(v):
        routes = [p[:-1] for p in paths if p[0] == 0 and p[-1] == v != 0]
        return [u for u in routes[0] if all(u in route for route in routes)][-1] if routes else None

    def edge_colourable(colours, given=()):
        if len(given) == len(edges):
            return True
        taken = {
            c for c, edge in zip(given, edges, strict=False) if set(edge) & set(edges[len(given)])
        }
        options = set(range(min(colours, len(set(given)) + 1))) - taken
        return any(edge_colourable(colours, (*given, c)) for c in options)

    def is_interval_order(p):
        return all(
            {p[i], p[j]} in joined
            for i, j, k in combinations(range(n), 3)
            if {p[i], p[k]} in joined
        )

    def common(are_joined):
        pairs = [pair for pair in combinations(nodes, 2) if (set(pair) in joined) == are_joined]
        return {sum({u, w} in joined and {v, w} in joined for w in nodes) for u, v in pairs}

    colours = [arcs[v, v] for v in nodes]
    for _ in nodes:
        marks = [
            (colours[u], sorted((colours[v], arcs[u, v], arcs[v, u]) for v in nodes)) for u in nodes
        ]
        colours = [marks.index(mark) for mark in marks]
    symmetries = [
        p
        for p in permutations(nodes)
        if Counter({(p[u], p[v]): k for (u, v), k in arcs.items()}) == arcs
    ]
    fours = [sorted(inner_degrees(s)) for s in subsets if len(s) == 4]
    parameters = [set(inner_degrees(nodes)), common(True), common(False)]
    connected = [s for s in subsets if count_components(s, edges) == 1]
    whole = [s for s in connected if all(s - {v} in connected for v in s)]
    orders = [p for p in permutations(nodes) if all(p.index(u) < p.index(v) for u, v in edges)]
    routes = [p for p in paths if not ins[p[0]] and not outs[p[-1]]]
    return {
        "loops": sum(u == v for u, v in edges),
        "parallel_edges": len(edges) - len({edge if directed else frozenset(edge) for edge in edges}),
        "degrees": degrees,
        "min_degree": min(degrees, default=None),
        "regular": len(set(degrees)) <= 1,
        "in_degrees": ins if directed else None,
        "max_out_degree": max(outs, default=None) if directed else None,
        "sinks": outs.count(0) if directed else None,
        "opposite_arcs": sum(arcs[u, v] > 0 < arcs[v, u] for u, v in combinations(nodes, 2)) if directed else None,
        "mean_degree": sum(degrees) / n if n else None,
        "leaves": degrees.count(1),
        "components": parts,
        "strong_components": len({frozenset(v for v in nodes if distance[u, v] + distance[v, u] < math.inf) for u in nodes}),
        "acyclic": not cycles,
        "tree": parts == 1 and len(edges) == n - 1,
        "eulerian": parts == 1 and (ins == outs if directed else all(d % 2 == 0 for d in degrees)),
        "bridges": sum(count_components(nodes, edges[:i] + edges[i + 1 :]) > parts for i in range(len(edges))),
        "articulation_points": sum(count_components(set(nodes) - {v}, edges) > parts for v in nodes),
        "node_connectivity": min((n - len(s) for s in subsets if len(s) == 1 or count_components(s, edges) > 1), default=0),
        "edge_connectivity": min((sum((u in s) != (v in s) for u, v in edges) for s in subsets[1:-1]), default=0),
        "spanning_trees": round(nx.number_of_spanning_trees(nx.MultiGraph([e for e in edges if e[0] != e[1]] or [(0, 0)]))) if parts == 1 else 0,
        "dominators": [dominator(v) for v in nodes] or None,
        "diameter": max(distance.values(), default=None),
        "radius": min((max(distance[u, v] for v in nodes) for u in nodes), default=None),
        "wiener_index": sum(d for (u, v), d in distance.items() if directed or u < v),
        "girth": min(map(len, cycles), default=math.inf),
        "bipartite": colourable(2),
        "chordal": not any(len(s) > 3 and set(inner_degrees(s)) == {2} and count_components(s, edges) == 1 for s in subsets),
        "triangles": sum(len(clique) == 3 for clique in cliques),
        "degeneracy": max(min(inner_degrees(s), default=0) for s in subsets),
        "matching_number": max(k for k in range(n // 2 + 1) for m in combinations(joined, k) if len(set().union(*m)) == 2 * k),
        "clique_number": max(map(len, cliques), default=0),
        "independence_number": max(len(s) for s in subsets if not any(inner_degrees(s))),
        "maximal_cliques": sum(not any(clique < other for other in cliques) for clique in cliques),
        "chromatic_number": None if has_loop else next(k for k in range(n + 1) if colourable(k)),
        "hamiltonian": any(len(cycle) == n for cycle in cycles),
        "hamiltonian_path": any(len(path) == n for path in paths),
        "longest_path": max((len(path) - 1 for path in paths), default=None),
        "topological_orders": len(orders) if directed else None,
        "source_sink_paths": sum(math.prod(arcs[step] for step in pairwise(p)) for p in routes) if directed and not cycles else None,
        "automorphisms": len(symmetries),
        "node_orbits": len({min(p[v] for p in symmetries) for v in nodes}),
        "refinement_classes": len(set(colours)),
        "blocks": sum(not any(s < other for other in whole) for s in whole),
        "source_distances": [distance[0, v] for v in nodes] or None,
        "shortest_paths": sum(math.prod(arcs[step] for step in pairwise(p)) for p in paths if (p[0], p[-1], len(p) - 1) == (0, n - 1, distance[0, n - 1])) if n else None,
        "max_flow": min((sum(k for (u, v), k in arcs.items() if u in s and v not in s) for s in subsets if 0 in s and n - 1 not in s), default=None),
        "interval": any(map(is_interval_order, permutations(nodes))),
        "cograph": [1, 1, 2, 2] not in fours,
        "threshold": not any(four in ([1, 1, 1, 1], [1, 1, 2, 2], [2, 2, 2, 2]) for four in fours),
        "strongly_regular": all(len(values) == 1 for values in parameters) and [min(values) for values in parameters],
        **({"chromatic_index": None if has_loop else next(filter(edge_colourable, range(13)))} if len(edges) <= 12 else {}),
    }  # fmt: skip


@settings(max_examples=400)
@given(small_graphs(6))
def test_measures_meet_their_definitions(graph):
    expected = by_definition(graph)
    assert {name: sg.measure(graph, name) for name in expected} == expected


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
    assert {name: sg.measure(graph, name) for name in expected} == expected


@pytest.mark.parametrize(
    "name", ["Coxeter", "Folkman", "McGee", "Robertson", "Smallestcyclicgroup", "Nonline", "Levi"]
)
def test_automorphisms_where_refinement_alone_cannot_tell(name):
    theirs = igraph.Graph.Famous(name)
    assert (
        sg.measure(sg.Graph(theirs.vcount(), theirs.get_edgelist()), "automorphisms")
        == theirs.count_automorphisms()
    )


@settings(max_examples=300)
@given(
    small_graphs(5),
    st.sampled_from([0, -2]),
    st.sampled_from([1, 2**59 + 1, Fraction(1, 10)]),
    st.data(),
)
def test_weighted_routes_meet_their_definitions(graph, least, unit, data):
    n, kind = graph.order, float if unit < 1 else int
    weights = [unit * data.draw(st.integers(least, 4)) for _ in range(graph.size)]
    arcs = [(u, v, weight) for (u, v), weight in zip(graph.edges.tolist(), weights, strict=True)]
    arcs += [] if graph.directed else [(v, u, weight) for u, v, weight in arcs]
    graph = sg.Graph(
        n, graph.edges, directed=graph.directed, multigraph=True, weights=list(map(kind, weights))
    )

    sides = [{0, *rest} for size in range(n - 1) for rest in combinations(range(1, n - 1), size)]
    cuts = [
        kind(sum(weight for u, v, weight in arcs if u in side and v not in side)) for side in sides
    ]
    assert sg.measure(graph, "max_flow") == (
        min(cuts) if cuts and min(weights, default=0) >= 0 else None
    )

    paths, cycles = [{0: 0}] if n else [], []  # a path maps its nodes to how far along it they are
    for path in paths:
        for u, v, weight in arcs:
            if u == list(path)[-1] and v in path:
                cycles += [path[u] + weight - path[v]] if u != v or weight else []
            elif u == list(path)[-1]:
                paths.append(path | {v: path[u] + weight})
    distances, count = sg.measure(graph, "source_distances"), sg.measure(graph, "shortest_paths")
    if not n or min(cycles, default=0) < 0:
        assert (distances, count) == (None, None)
        return
    lengths = [[path[v] for path in paths if list(path)[-1] == v] for v in range(n)]
    assert distances == [kind(min(row)) if row else math.inf for row in lengths]
    assert count == lengths[-1].count(min(lengths[-1], default=0)) or (
        count is None and 0 in cycles
    )


@pytest.mark.parametrize("weight", [math.inf, -math.inf, math.nan])
def test_routes_need_finite_weights(weight):
    graph = sg.Graph(2, [(0, 1)], directed=True, weights=[weight])
    assert [
        sg.measure(graph, name) for name in ("source_distances", "shortest_paths", "max_flow")
    ] == [None] * 3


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
    theirs = igraph.Graph.Famous(name)
    graph = sg.Graph(theirs.vcount(), theirs.get_edgelist())
    assert (sg.measure(graph, "chromatic_index"), sg.measure(graph, "strongly_regular")) == (
        index,
        parameters,
    )


def test_the_classes_have_their_known_numbers_of_members():
    graphs = [sg.Graph(6, list(graph.edges)) for graph in nx.graph_atlas_g() if len(graph) == 6]
    expected = {"interval": 92, "cograph": 66, "threshold": 32, "strongly_regular": 4}
    assert {
        name: sum(bool(sg.measure(graph, name)) for graph in graphs) for name in expected
    } == expected


@given(small_graphs(4))
def test_values_are_plain_python(graph):
    assert {type(sg.measure(graph, name)) for name in MEASURES} <= {
        int,
        float,
        bool,
        list,
        type(None),
    }


def test_weights():
    graph = sg.Graph(3, [(0, 1), (1, 2)], weights=[2**62, 2**62 + 1])
    assert [sg.measure(graph, f"{kind}_weight") for kind in ("min", "max", "total")] == [
        2**62,
        2**62 + 1,
        2**63 + 1,
    ]
    assert sg.measure(sg.build("k2"), "min_weight") is None
    graph = sg.Graph(4, [(0, 1), (1, 2), (2, 3)], weights=[-1, 0, -0.5])
    assert (sg.measure(graph, "negative_edges"), sg.measure(graph, "zero_edges")) == (2, 1)
    assert (
        sg.measure(sg.Graph(2, [(0, 1), (1, 1), (0, 0)], weights=[3, 1, 3]), "distinct_weights")
        == 2
    )


def test_communities():
    graph = sg.Graph(5, [(0, 1), (1, 2), (2, 3), (3, 4)], node_data={"block_id": [7, 7, 7, 2, 2]})
    assert [sg.measure(graph, name) for name in ("community_sizes", "outer_edges", "mixing")] == [
        [2, 3],
        1,
        0.25,
    ]
    assert sg.measure(sg.build("k2"), "mixing") is None


@pytest.mark.parametrize("directed", [False, True])
def test_no_measure_recurses_or_hangs_on_a_long_path(directed):
    graph, facts = (
        sg.build("path", n=20_000, directed=directed),
        sg.facts("path", n=20_000, directed=directed),
    )
    answered = {}
    for name in MEASURES:
        try:
            answered[name] = sg.measure(graph, name, limit=1_500_000)
        except sg.LimitError as error:
            assert error.code == "work-limit"
    assert {
        "acyclic",
        "longest_path",
        "bridges",
        "dominators",
        "chromatic_number",
    } <= answered.keys()
    assert answered["source_distances"] == list(range(20_000))
    assert [
        answered[name] for name in ("shortest_paths", "max_flow", "chromatic_index", "blocks")
    ] == [1, 1, 2, 19_999]
    assert all(answered[name] == facts[name] for name in answered.keys() & facts.keys())


@pytest.mark.parametrize(
    "name", ["chromatic_number", "independence_number", "automorphisms", "crossing_number"]
)
def test_past_its_limit_a_measure_says_so(name):
    error = refusal(sg.measure, sg.build("kneser", n=11, k=4), name, limit=20_000)
    assert error.code == "work-limit"
    assert "20,000 steps" in str(error)


@pytest.mark.parametrize(
    "name", ["planar", "crossing_number", "cograph", "maximal_cliques", "longest_path"]
)
def test_the_limit_is_checked_before_the_graph_is_copied_into_python(name, monkeypatch):
    monkeypatch.setattr("shapegen.measures.view.rows_of", None)
    assert refusal(sg.measure, sg.build("grid", m=40, n=40), name, limit=6000).code == "work-limit"


def test_a_misspelt_measure_gets_a_suggestion():
    assert "did you mean 'diameter'" in str(refusal(sg.measure, sg.build("k1"), "diamter"))

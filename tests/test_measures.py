"""Each measure beside its definition, worked out by brute force, and on the inputs that trip algorithms up."""

import math
from collections import Counter
from itertools import combinations, pairwise, permutations, product

import igraph
import networkx as nx
import pytest
from hypothesis import given, settings
from support import refusal, small_graphs

import shapegen as sg
from shapegen.manifest.schema import measure_descriptions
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
    cliques = [s for s in subsets if s and all(frozenset(pair) in joined for pair in combinations(s, 2))]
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
        "automorphisms": sum(Counter({(p[u], p[v]): k for (u, v), k in arcs.items()}) == arcs for p in permutations(nodes)),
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
    }
    assert {name: sg.measure(graph, name) for name in expected} == expected


@pytest.mark.parametrize("name", ["Coxeter", "Folkman", "McGee", "Robertson", "Smallestcyclicgroup", "Nonline", "Levi"])
def test_automorphisms_where_refinement_alone_cannot_tell(name):
    theirs = igraph.Graph.Famous(name)
    assert sg.measure(sg.Graph(theirs.vcount(), theirs.get_edgelist()), "automorphisms") == theirs.count_automorphisms()


def test_the_schema_describes_just_the_measures_that_exist():
    assert list(measure_descriptions()) == list(MEASURES)


@given(small_graphs(4))
def test_values_are_plain_python(graph):
    assert {type(sg.measure(graph, name)) for name in MEASURES} <= {int, float, bool, list, type(None)}


def test_weights():
    graph = sg.Graph(3, [(0, 1), (1, 2)], weights=[2**62, 2**62 + 1])
    assert [sg.measure(graph, f"{kind}_weight") for kind in ("min", "max", "total")] == [2**62, 2**62 + 1, 2**63 + 1]
    assert sg.measure(sg.build("k2"), "min_weight") is None
    graph = sg.Graph(4, [(0, 1), (1, 2), (2, 3)], weights=[-1, 0, -0.5])
    assert (sg.measure(graph, "negative_edges"), sg.measure(graph, "zero_edges")) == (2, 1)
    assert sg.measure(sg.Graph(2, [(0, 1), (1, 1), (0, 0)], weights=[3, 1, 3]), "distinct_weights") == 2


def test_communities():
    graph = sg.Graph(5, [(0, 1), (1, 2), (2, 3), (3, 4)], node_data={"block_id": [7, 7, 7, 2, 2]})
    assert [sg.measure(graph, name) for name in ("community_sizes", "outer_edges", "mixing")] == [[2, 3], 1, 0.25]
    assert sg.measure(sg.build("k2"), "mixing") is None


@pytest.mark.parametrize("directed", [False, True])
def test_no_measure_recurses_or_hangs_on_a_long_path(directed):
    graph, facts = sg.build("path", n=20_000, directed=directed), sg.facts("path", n=20_000, directed=directed)
    answered = {}
    for name in MEASURES:
        try:
            answered[name] = sg.measure(graph, name, limit=1_500_000)
        except sg.LimitError as error:
            assert error.code == "work-limit"
    assert {"acyclic", "longest_path", "bridges", "dominators", "chromatic_number"} <= answered.keys()
    assert all(answered[name] == facts[name] for name in answered.keys() & facts.keys())


@pytest.mark.parametrize("name", ["chromatic_number", "independence_number", "automorphisms", "crossing_number"])
def test_past_its_limit_a_measure_says_so(name):
    error = refusal(sg.measure, sg.build("kneser", n=11, k=4), name, limit=20_000)
    assert error.code == "work-limit"
    assert "20,000 steps" in str(error)


def test_a_misspelt_measure_gets_a_suggestion():
    assert "did you mean 'diameter'" in str(refusal(sg.measure, sg.build("k1"), "diamter"))

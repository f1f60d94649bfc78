"""What invariants cannot show of the named graphs: their claims to fame, their sources' data, and their pictures."""

from collections import Counter
from itertools import combinations, product

import igraph
import networkx as nx
import numpy as np
import pytest
from support import edge_set

import shapegen as sg
from shapegen.drawing.placement import place


def named(name, **knobs):
    graph = sg.build(name, **knobs)
    result = nx.empty_graph(graph.order)
    result.add_edges_from(graph.edges.tolist())
    return result


def alike(a, b):
    return igraph.Graph.from_networkx(a).isomorphic(igraph.Graph.from_networkx(b))


def all_differ(graphs):
    return not any(alike(a, b) for a, b in combinations(graphs, 2))


def without(graph, nodes):
    return graph.subgraph(set(graph) - set(nodes)).copy()


def measure(graph, name):
    numbered = nx.convert_node_labels_to_integers(graph)
    return sg.measure(sg.Graph(len(graph), list(numbered.edges)), name)


def orbits(graph, things, kind):
    """Of sets (kind=frozenset) or sequences (kind=tuple) of nodes, under the automorphisms."""
    moves = product(igraph.Graph(len(graph), list(graph.edges)).automorphism_group(), things)
    return list(
        nx.connected_components(nx.Graph((kind(x), kind(move[v] for v in x)) for move, x in moves))
    )


@pytest.mark.parametrize(
    "name", ["Herschel", "Nonline", "Thomassen", "Uniquely3colorable", "Walther"]
)
def test_igraphs_numbering(name):
    knobs = {"variant": "igraph"} if name in ("Nonline", "Uniquely3colorable") else {}
    assert edge_set(sg.build(name.lower(), **knobs).edges) == edge_set(
        igraph.Graph.Famous(name).get_edgelist()
    )


@pytest.mark.parametrize("name", ["florentine_families_graph", "davis_southern_women_graph"])
def test_the_labels_name_the_right_nodes(name):
    graph = sg.build(name)
    labels = graph.node_data["label"].tolist()
    assert edge_set([(labels[u], labels[v]) for u, v in graph.edges]) == edge_set(
        getattr(nx, name)().edges
    )


def test_nonline_holds_nine_minimal_obstacles():
    # A connected graph with at most six edges has at most seven nodes, and so is in the atlas.
    line_graphs = [
        nx.line_graph(root)
        for root in nx.graph_atlas_g()
        if 0 < root.size() <= 6 and nx.is_connected(root)
    ]

    def is_line_graph(graph):
        parts = map(graph.subgraph, nx.connected_components(graph))
        return all(any(nx.is_isomorphic(part, known) for known in line_graphs) for part in parts)

    graph = named("nonline")
    parts = [graph.subgraph(part) for part in nx.connected_components(graph)]
    assert [min(part) for part in parts] == [0, 4, 9, 14, 20, 26, 32, 38, 44]
    assert all_differ(parts)
    for part in parts:
        assert not is_line_graph(part)
        assert all(is_line_graph(without(part, [v])) for v in part)
    assert not is_line_graph(named("nonline", variant="igraph").subgraph([4, 5, 7, 8]))


def three_colourings(graph):
    """With nodes 0 and 1, which are joined, in fixed colours."""
    found = [(0, 1)]
    for v in range(2, len(graph)):
        found = [
            (*c, k) for c in found for k in range(3) if all(c[u] != k for u in graph[v] if u < v)
        ]
    return found


def test_only_the_mended_graph_is_uniquely_3_colourable():
    mended = sg.build("uniquely-3-colourable")
    assert three_colourings(named("uniquely-3-colourable")) == [tuple(place(mended, None)[1])]
    assert len(three_colourings(named("uniquely-3-colourable", variant="igraph"))) == 3


@pytest.mark.slow
def test_walthers_longest_paths_share_no_node():
    graph = named("walther")
    longest = measure(graph, "longest_path")
    assert all(measure(without(graph, [v]), "longest_path") == longest for v in graph)


@pytest.mark.slow
def test_thomassens_graph_is_hypotraceable():
    graph = named("thomassen")
    assert not measure(graph, "hamiltonian_path")
    for orbit in orbits(graph, combinations(graph, 1), tuple):
        assert measure(without(graph, min(orbit)), "hamiltonian_path")


@pytest.mark.slow
def test_wiener_araya_is_hypohamiltonian():
    """It takes more work than `verify` allows."""
    assert sg.measure(sg.build("wiener-araya"), "hypohamiltonian")


def test_merediths_graph_is_a_petersen_graph_of_blocks():
    """A Hamiltonian cycle would pass through each K(4,3) just once, and so give one of the Petersen graph."""
    graph = named("meredith")
    for first in range(0, 70, 7):
        assert all(
            set(graph[v]) == set(range(first, first + 4)) for v in range(first + 4, first + 7)
        )
    links = Counter(frozenset((u // 7, v // 7)) for u, v in graph.edges if u // 7 != v // 7)
    assert alike(nx.Graph(map(tuple, links)), nx.petersen_graph())
    assert {link for link, count in links.items() if count == 2} == {
        frozenset((b, b + 5)) for b in range(5)
    }


@pytest.mark.slow
def test_hortons_fragments_all_need_one_node():
    """A Hamiltonian cycle takes two of a fragment's three edges. Node 94 cannot have one from each fragment."""
    graph = named("horton")
    for first in range(0, 93, 31):
        fragment = set(range(first, first + 31))
        exits = {hub: v for v, hub in nx.edge_boundary(graph, fragment)}
        assert (sorted(exits), nx.cut_size(graph, fragment)) == ([93, 94, 95], 3)
        closed = graph.subgraph(fragment).copy()
        closed.add_edges_from([(exits[93], 93), (exits[95], 93)])
        assert not measure(closed, "hamiltonian")


def test_the_chang_graphs_are_three_more_than_the_line_graph():
    graphs = [named("chang", switch=switch) for switch in sg.shape("chang").knobs["switch"].choices]
    assert len(graphs) == 3
    assert all_differ([*graphs, nx.line_graph(nx.complete_graph(8))])


def test_the_petersen_family_is_closed_under_trading_triangles():
    members = [
        named("petersen-family", member=name)
        for name in sg.shape("petersen-family").knobs["member"].choices
    ]
    assert all_differ(members)
    trades = nx.empty_graph(7)
    for at, graph in enumerate(members):
        for corners in (clique for clique in nx.enumerate_all_cliques(graph) if len(clique) == 3):
            traded = graph.copy()
            traded.remove_edges_from(combinations(corners, 2))
            traded.add_edges_from((v, len(graph)) for v in corners)
            trades.add_edge(at, [alike(traded, member) for member in members].index(True))
    assert nx.is_connected(trades)


@pytest.mark.parametrize(
    ("name", "twin"), [("shrikhande", "rook(n=4)"), ("hoffman", "hypercube(d=4)")]
)
def test_twins_share_a_spectrum(name, twin):
    graphs = named(name), named(twin)
    assert np.allclose(*(np.linalg.eigvalsh(nx.to_numpy_array(graph)) for graph in graphs))
    assert all_differ(graphs)


@pytest.mark.parametrize("name", ["folkman", "gray", "holt"])
def test_edges_are_alike_but_cannot_be_turned_round(name):
    graph = named(name)
    assert len(orbits(graph, graph.edges, frozenset)) == 1
    assert len(orbits(graph, graph.to_directed().edges, tuple)) == 2


def test_tutte_coxeter_joins_the_edges_of_k6_to_its_matchings():
    edges = combinations(range(6), 2)
    matchings = [three for three in combinations(edges, 3) if len(set().union(*three)) == 6]
    assert alike(
        named("tutte-coxeter"), nx.Graph((edge, three) for three in matchings for edge in three)
    )


def test_gray_joins_the_points_of_a_grid_to_its_lines():
    points = product(range(3), repeat=3)
    assert alike(
        named("gray"), nx.Graph((p, (*p[:i], None, *p[i + 1 :])) for p in points for i in range(3))
    )


def test_sylvester_lies_in_hoffman_singleton():
    moore = nx.hoffman_singleton_graph()
    u, v = next(iter(moore.edges))
    assert alike(named("sylvester"), without(moore, [*moore[u], *moore[v]]))


def test_clebsch_lies_in_schlafli():
    graph = named("schlafli")
    assert alike(named("clebsch"), nx.complement(graph.subgraph(graph[0])))


def dual(faces):
    return nx.Graph(
        (i, j) for (i, a), (j, b) in combinations(enumerate(faces), 2) if len(set(a) & set(b)) == 2
    )


def plane_faces(graph):
    embedding, seen = nx.check_planarity(graph)[1], set()
    return [embedding.traverse_face(u, v, seen) for u, v in embedding.edges if (u, v) not in seen]


def test_duals():
    assert alike(named("dyck"), dual(nx.find_cliques(named("shrikhande"))))
    assert alike(named("rhombic-dodecahedron"), dual(plane_faces(named("cuboctahedral"))))


def test_no_two_pentagons_of_the_football_touch():
    faces = plane_faces(named("truncated-icosahedron"))
    assert Counter(map(len, faces)) == {5: 12, 6: 20}
    assert sorted(v for face in faces if len(face) == 5 for v in face) == list(range(60))


def segments(graph):
    """The ends of the edges in the picture, as complex numbers."""
    return place(graph, None)[0][graph.edges.T]


@pytest.mark.parametrize("name", ["moser-spindle", "golomb"])
def test_unit_distance_graphs_are_drawn_so(name):
    starts, ends = segments(sg.build(name))
    assert np.allclose(abs(ends - starts), abs(ends - starts)[0])


# The Golomb graph is drawn with unit distances instead.
POLYHEDRA = [
    s.name for s in sg.shapes() if s.name.startswith("specials.") and "polyhedron" in s.tags
]
POLYHEDRA.remove("specials.golomb")


@pytest.mark.parametrize("recipe", [*POLYHEDRA, "dodecahedral(numbering=lcf)", "walther"])
def test_polyhedra_are_drawn_without_a_crossing(recipe):
    starts, ends = segments(sg.build(recipe))
    sides = [((tips - starts[:, None]) / (ends - starts)[:, None]).imag for tips in (starts, ends)]
    straddles = sides[0] * sides[1] < -1e-9
    assert not (straddles & straddles.T).any()


def test_the_karate_club_is_coloured_by_faction():
    clubs = nx.get_node_attributes(nx.karate_club_graph(), "club")
    assert place(sg.build("karate"), None)[1].tolist() == [clubs[v] == "Officer" for v in range(34)]

"""igraph's calls. It raises InternalError for input that it refuses."""

from itertools import combinations, permutations

import igraph
import networkx as nx

from . import (
    DIGRAPH,
    GRAPH,
    NETWORK,
    SIMPLE,
    SIMPLE_DIGRAPH,
    SIMPLE_GRAPH,
    TAME,
    UNDIRECTED_NETWORK,
    UNWEIGHTED,
    Probe,
    lightest_paths,
    listed,
    ordered,
    simple_path_weights,
)
from .igraph_support import (
    canonical_edges,
    completes_to_chordal,
    connected_sets,
    cut_edges,
    cycle_rank,
    degrees,
    dyads,
    fewest_feedback_nodes,
    has_its_modularity,
    is_gomory_hu_tree,
    is_minimal_separator,
    jaccard,
    leaves_no_cycle,
    lightest_cuts,
    lightest_feedback_arcs,
    minimal_cuts,
    minimal_st_separators,
    separates,
    smallest_separators,
    weight_of,
    weights,
    without_nan,
)

REFUSALS = (igraph.InternalError, NotImplementedError)
NODE = ["node"]
PAIR = ["node", "node"]
CONNECTED = f"{SIMPLE_GRAPH} and connected"


def detector(name, where=f"{TAME} and not directed", keyword="weights"):
    def call(graph):
        found = getattr(graph, f"community_{name}")(**{keyword: weights(graph)})
        return found.as_clustering() if hasattr(found, "as_clustering") else found

    return Probe(
        f"community_{name}", call, f"{where} and size > 0 and order < 6", holds=has_its_modularity
    )


def layout(name):
    return Probe(f"layout_{name}", lambda g: g.layout(name).coords, f"{UNWEIGHTED} and order < 4")


PROBES = [
    Probe(
        "get_all_shortest_paths",
        lambda g, s, t: listed(g.get_all_shortest_paths(s, t, weights(g))),
        f"not multigraph and ({TAME} or (min_weight == 0 and max_weight < 999))",
        lightest_paths,
        given=PAIR,
    ),
    Probe(
        "get_k_shortest_paths",
        lambda g, s, t: [
            weight_of(g, path)
            for path in g.get_k_shortest_paths(s, t, 6, weights=weights(g), output="epath")
        ],
        f"{NETWORK} and order < 7",
        lambda g, s, t: simple_path_weights(g, s, t)[:6],
        given=PAIR,
    ),
    Probe(
        "get_shortest_path_astar",
        lambda g, s, t: weight_of(
            g, g.get_shortest_path_astar(s, t, lambda *_: 0, weights(g), output="epath")
        ),
        TAME,
        nx.dijkstra_path_length,
        given=PAIR,
    ),
    Probe(
        "get_diameter",
        lambda g: g.get_diameter(weights=weights(g)),
        f"{NETWORK} and strong_components == 1",
        rule=lambda g, path: nx.path_weight(g, path, "weight") == nx.diameter(g, weight="weight"),
    ),
    Probe(
        "average_path_length",
        lambda g: g.average_path_length(weights=weights(g)),
        f"{TAME} and order > 1",
        lambda g: nx.average_shortest_path_length(g, "weight"),
    ),
    Probe(
        "path_length_hist",
        lambda g: g.path_length_hist().mean,
        f"{UNWEIGHTED} and order > 1",
        nx.average_shortest_path_length,
    ),
    Probe(
        "betweenness, of a subset",
        lambda g, a, b: g.betweenness(sources=list(a), targets=list(b)),
        SIMPLE,
        nx.betweenness_centrality_subset,
        given=["nodes", "nodes"],
    ),
    Probe(
        "personalized_pagerank",
        lambda g, s: g.personalized_pagerank(reset_vertices=s),
        f"{UNWEIGHTED} and order < 5",
        reference=lambda g, s: g.personalized_pagerank(reset_vertices=s, implementation="arpack"),
        given=NODE,
    ),
    Probe(
        "hub_score",
        lambda g: g.hub_score(weights(g)),
        f"{TAME} and directed",
        rule=lambda _, values: all(value > -1e-9 for value in values),
    ),
    Probe(
        "constraint",
        lambda g: without_nan(g.constraint(weights=weights(g))),
        f"{NETWORK} and loops == 0 and min_degree > 0 and order < 6",
        lambda g: without_nan(nx.constraint(g, list(g), "weight").values()),
    ),
    Probe(
        "knn",
        lambda g: g.knn(weights=weights(g))[0],
        f"{UNDIRECTED_NETWORK} and loops == 0 and min_degree > 0",
        lambda g: nx.average_neighbor_degree(g, weight="weight"),
    ),
    Probe(
        "assortativity_degree",
        lambda g: g.assortativity_degree(),
        f"{CONNECTED} and not regular",
        nx.degree_assortativity_coefficient,
    ),
    Probe("reciprocity", lambda g: g.reciprocity(), SIMPLE_DIGRAPH, nx.reciprocity),
    Probe(
        "transitivity_undirected",
        lambda g: g.transitivity_undirected("zero"),
        UNWEIGHTED,
        lambda g: nx.transitivity(nx.Graph(g)),
    ),
    Probe(
        "similarity_jaccard",
        lambda g: g.similarity_jaccard(loops=False),
        f"{GRAPH} and loops == 0",
        jaccard,
    ),
    Probe("dyad_census", lambda g: tuple(g.dyad_census()), DIGRAPH, dyads),
    Probe(
        "triad_census",
        lambda g: list(g.triad_census()),
        f"{DIGRAPH} and loops == 0",
        lambda g: list(nx.triadic_census(nx.DiGraph(g)).values()),
        max_order=4,
    ),
    Probe(
        "motifs_randesu_no",
        lambda g, size: g.motifs_randesu_no(size),
        f"{UNWEIGHTED} and order < 6",
        connected_sets,
        given=[[3, 4]],
    ),
    Probe(
        "is_separator",
        lambda g, nodes: g.is_separator(nodes),
        f"{GRAPH} and order < 6",
        separates,
        given=["nodes"],
    ),
    Probe(
        "is_minimal_separator",
        lambda g, nodes: g.is_minimal_separator(nodes),
        f"{GRAPH} and order < 6",
        is_minimal_separator,
        given=["nodes"],
    ),
    Probe(
        "minimum_size_separators",
        lambda g: ordered(g.minimum_size_separators()),
        f"{GRAPH} and connected and order < 7",
        smallest_separators,
    ),
    Probe(
        "all_minimal_st_separators",
        lambda g: ordered(g.all_minimal_st_separators()),
        f"{GRAPH} and order < 6",
        minimal_st_separators,
    ),
    Probe(
        "all_st_cuts",
        lambda g, s, t: cut_edges(g, g.all_st_cuts(s, t)),
        f"{DIGRAPH} and not multigraph and order < 6",
        minimal_cuts,
        given=PAIR,
    ),
    Probe(
        "all_st_mincuts",
        lambda g, s, t: cut_edges(g, g.all_st_mincuts(s, t, weights(g))),
        f"{NETWORK} and directed and order < 6",
        lightest_cuts,
        given=PAIR,
    ),
    Probe(
        "vertex_connectivity, of a pair",
        lambda g, s, t: g.vertex_connectivity(s, t, neighbors="ignore"),
        UNWEIGHTED,
        lambda g, s, t: nx.node_connectivity(g, s, t) - g.has_edge(s, t),
        given=PAIR,
        max_order=4,
    ),
    Probe(
        "gomory_hu_tree",
        lambda g: g.gomory_hu_tree(weights(g)),
        f"{TAME} and not directed",
        holds=is_gomory_hu_tree,
    ),
    Probe(
        "cohesive_blocks",
        lambda g: sorted(map(len, g.cohesive_blocks())),
        SIMPLE_GRAPH,
        invariant="value",
    ),
    Probe("is_biconnected", lambda g: g.is_biconnected(), GRAPH, nx.is_biconnected),
    Probe(
        "is_complete",
        lambda g: g.is_complete(),
        UNWEIGHTED,
        lambda g: all(g.has_edge(*pair) for pair in permutations(g, 2)),
    ),
    Probe(
        "is_clique",
        lambda g, nodes: g.is_clique(nodes),
        GRAPH,
        lambda g, nodes: all(g.has_edge(*pair) for pair in combinations(nodes, 2)),
        given=["nodes"],
    ),
    Probe(
        "feedback_arc_set", lambda g: g.feedback_arc_set(weights(g)), TAME, holds=leaves_no_cycle
    ),
    Probe(
        "feedback_arc_set, exact",
        lambda g: weight_of(g, g.feedback_arc_set(weights(g), "ip")),
        f"{TAME} and directed and order < 5",
        lightest_feedback_arcs,
    ),
    Probe(
        "feedback_vertex_set",
        lambda g: len(g.feedback_vertex_set()),
        f"{UNWEIGHTED} and order < 6",
        reference=fewest_feedback_nodes,
    ),
    Probe(
        "chordal_completion",
        lambda g: g.chordal_completion(),
        SIMPLE_GRAPH,
        rule=completes_to_chordal,
    ),
    Probe("minimum_cycle_basis", lambda g: len(g.minimum_cycle_basis()), GRAPH, cycle_rank),
    Probe(
        "maximal_independent_vertex_sets",
        lambda g: ordered(g.maximal_independent_vertex_sets()),
        f"{GRAPH} and order > 0",
        lambda g: ordered(nx.find_cliques(nx.complement(nx.Graph(g)))),
    ),
    Probe(
        "cliques",
        lambda g: ordered(g.cliques()),
        GRAPH,
        lambda g: ordered(nx.enumerate_all_cliques(g)),
    ),
    Probe(
        "canonical_permutation",
        canonical_edges,
        f"{UNWEIGHTED} and not multigraph",
        invariant="value",
    ),
    Probe(
        "count_automorphisms_vf2",
        lambda g: g.count_automorphisms_vf2(),
        f"{SIMPLE} and order < 7",
        reference=lambda g: g.count_automorphisms(),
    ),
    Probe(
        "linegraph", lambda g: degrees(g.linegraph()), SIMPLE, lambda g: degrees(nx.line_graph(g))
    ),
    Probe(
        "complementer",
        lambda g: degrees(g.complementer(False)),
        f"{UNWEIGHTED} and not multigraph",
        lambda g: degrees(nx.complement(g)),
    ),
    Probe("k_core", lambda g: g.k_core(2).vcount(), SIMPLE_GRAPH, lambda g: len(nx.k_core(g, 2))),
    Probe(
        "neighborhood",
        lambda g, s: sorted(g.neighborhood(s, 2, "out")),
        UNWEIGHTED,
        lambda g, s: sorted(nx.ego_graph(g, s, 2)),
        given=NODE,
    ),
    Probe(
        "laplacian",
        lambda g: g.laplacian(weights(g)),
        f"{TAME} and not directed",
        lambda g: nx.laplacian_matrix(g).toarray(),
    ),
    Probe(
        "get_adjacency_sparse",
        lambda g: g.get_adjacency_sparse().toarray(),
        f"{UNWEIGHTED} and order > 0",
        reference=lambda g: g.get_adjacency().data,
    ),
    Probe(
        "unfold_tree",
        lambda g: g.unfold_tree([0], "all")[0].is_tree("all"),
        f"{GRAPH} and connected",
        lambda _: True,
    ),
    Probe(
        "dfs",
        lambda g, s: sorted(g.dfs(s)[0]),
        UNWEIGHTED,
        lambda g, s: sorted(nx.dfs_tree(g, s)),
        given=NODE,
    ),
    Probe(
        "convergence_degree",
        lambda g: sorted(map(abs, g.convergence_degree())),
        SIMPLE,
        invariant="value",
    ),
    Probe(
        "bipartite_projection",
        lambda g: g.bipartite_projection(g.is_bipartite(True)[1])[0].ecount(),
        f"{UNWEIGHTED} and bipartite",
        reference=lambda g: g.bipartite_projection_size(g.is_bipartite(True)[1])[1],
    ),
    *map(
        detector,
        [
            "fastgreedy",
            "walktrap",
            "multilevel",
            "label_propagation",
            "leading_eigenvector",
            "edge_betweenness",
            "leiden",
        ],
    ),
    detector("infomap", f"{TAME} and order < 4", "edge_weights"),
    Probe("community_voronoi", lambda g: g.community_voronoi().membership, SIMPLE),
    Probe(
        "community_fluid_communities", lambda g: g.community_fluid_communities(2).membership, GRAPH
    ),
    *map(
        layout,
        [
            "kamada_kawai",
            "reingold_tilford",
            "reingold_tilford_circular",
            "sugiyama",
            "mds",
            "lgl",
            "star",
        ],
    ),
]

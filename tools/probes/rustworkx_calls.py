"""rustworkx's calls. A panic is no Exception, so it is never taken for a refusal."""

import math
from itertools import combinations

import networkx as nx
import rustworkx as rx

from . import (
    DAG,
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
    distances,
    lightest_paths,
    listed,
    ordered,
)
from .rustworkx_support import (
    bisimilar_classes,
    connected_sets,
    contracted,
    counts,
    distance_matrix,
    edges_of,
    group_betweenness,
    is_edge_colouring,
    is_steiner_tree,
    is_vizing_colouring,
    local_complement,
    longest_simple_path,
    reversal,
    swaps_reverse_tokens,
    weight,
    weighted_closeness,
)

REFUSALS = (
    ValueError,
    rx.NullGraph,
    rx.FailedToConverge,
    rx.DAGHasCycle,
    rx.NoPathFound,
    rx.GraphNotBipartite,
    rx.InvalidMapping,
)
NODE = ["node"]
PAIR = ["node", "node"]


PROBES = [
    Probe("adjacency_matrix", lambda g: rx.adjacency_matrix(g, weight), TAME, nx.to_numpy_array),
    Probe(
        "distance_matrix",
        lambda g: rx.distance_matrix(g, null_value=math.inf),
        UNWEIGHTED,
        distance_matrix,
    ),
    Probe(
        "floyd_warshall_numpy", lambda g: rx.floyd_warshall_numpy(g, weight), TAME, distance_matrix
    ),
    Probe(
        "floyd_warshall_successor_and_distance",
        lambda g: rx.floyd_warshall_successor_and_distance(g, weight)[0],
        TAME,
        distance_matrix,
    ),
    Probe(
        "all_shortest_paths",
        lambda g, s, t: listed(rx.all_shortest_paths(g, s, t, weight)),
        NETWORK,
        lightest_paths,
        given=PAIR,
    ),
    Probe(
        "all_shortest_paths, zero weights",
        lambda g, s, t: listed(rx.all_shortest_paths(g, s, t, weight)),
        "zero_edges > 0 and negative_edges == 0 and not multigraph and max_weight < 1000",
        lightest_paths,
        given=PAIR,
    ),
    Probe(
        "single_source_all_shortest_paths",
        lambda g, s, t: listed(dict(rx.single_source_all_shortest_paths(g, s, weight)).get(t, [])),
        f"not multigraph and ({TAME} or min_weight == 0)",
        lightest_paths,
        given=PAIR,
    ),
    Probe(
        "num_shortest_paths_unweighted",
        lambda g, s: dict(rx.num_shortest_paths_unweighted(g, s)),
        f"{UNWEIGHTED} and not multigraph",
        lambda g, s: {t: len(lightest_paths(g, s, t)) for t in nx.descendants(g, s)},
        given=NODE,
    ),
    Probe(
        "k_shortest_path_lengths",
        lambda g, s: {s: 0, **rx.k_shortest_path_lengths(g, s, 1, weight)},
        TAME,
        distances,
        given=NODE,
    ),
    Probe(
        "k_shortest_path_lengths, to a goal",
        lambda g, s, t: dict(rx.k_shortest_path_lengths(g, s, 2, weight, t)).get(t),
        UNWEIGHTED,
        reference=lambda g, s, t: dict(rx.k_shortest_path_lengths(g, s, 2, weight)).get(t),
        given=PAIR,
    ),
    Probe("has_path", rx.has_path, UNWEIGHTED, nx.has_path, given=PAIR),
    Probe(
        "unweighted_average_shortest_path_length",
        rx.unweighted_average_shortest_path_length,
        f"{UNWEIGHTED} and order > 1",
        nx.average_shortest_path_length,
    ),
    Probe(
        "all_pairs_all_simple_paths",
        lambda g: listed(
            path
            for row in rx.all_pairs_all_simple_paths(g).values()
            for paths in row.values()
            for path in paths
        ),
        f"{SIMPLE} and order < 6",
        lambda g: listed(path for u in g for path in nx.all_simple_paths(g, u, set(g) - {u})),
    ),
    Probe(
        "all_simple_paths, with a cutoff",
        lambda g, s, t, most: listed(rx.all_simple_paths(g, s, t, cutoff=most)),
        SIMPLE,
        lambda g, s, t, most: listed(nx.all_simple_paths(g, s, {t} - {s}, most - 1)),
        given=[*PAIR, [2, 3]],
    ),
    Probe(
        "all_simple_paths, to several targets",
        lambda g, s, ends: listed(rx.all_simple_paths(g, s, list(ends - {s}))),
        f"{SIMPLE} and order < 6",
        lambda g, s, ends: listed(nx.all_simple_paths(g, s, ends - {s})),
        given=["node", "nodes"],
    ),
    Probe(
        "longest_simple_path",
        lambda g: len(rx.longest_simple_path(g)),
        f"{UNWEIGHTED} and order < 6",
        longest_simple_path,
    ),
    Probe(
        "betweenness_centrality, with endpoints",
        lambda g: rx.betweenness_centrality(g, endpoints=True),
        SIMPLE,
        lambda g: nx.betweenness_centrality(g, endpoints=True),
    ),
    Probe(
        "edge_betweenness_centrality, normalised",
        lambda g: sorted(rx.edge_betweenness_centrality(g).values()),
        SIMPLE,
        lambda g: sorted(nx.edge_betweenness_centrality(g).values()),
    ),
    Probe(
        "degree_centrality", rx.degree_centrality, f"{GRAPH} and order > 1", nx.degree_centrality
    ),
    Probe(
        "in_degree_centrality",
        rx.in_degree_centrality,
        f"{DIGRAPH} and order > 1",
        nx.in_degree_centrality,
    ),
    Probe(
        "degree_centrality, directed",
        rx.degree_centrality,
        f"{DIGRAPH} and order > 1",
        nx.degree_centrality,
    ),
    Probe(
        "newman_weighted_closeness_centrality",
        lambda g: rx.newman_weighted_closeness_centrality(g, weight),
        TAME,
        weighted_closeness,
    ),
    Probe(
        "katz_centrality",
        lambda g: rx.katz_centrality(g, tol=1e-10, max_iter=1000),
        UNWEIGHTED,
        lambda g: nx.katz_centrality(g, tol=1e-10),
    ),
    Probe("hits", lambda g: rx.hits(g, weight), f"{NETWORK} and directed"),
    Probe(
        "pagerank, personalised",
        lambda g, s: rx.pagerank(g, personalization={s: 1}, tol=1e-10, max_iter=999),
        f"{DIGRAPH} and order < 4",
        lambda g, s: nx.pagerank(g, personalization={s: 1}, tol=1e-10, max_iter=999),
        given=NODE,
    ),
    Probe(
        "group_betweenness_centrality",
        lambda g, nodes: rx.group_betweenness_centrality(g, list(nodes), normalized=False),
        f"{SIMPLE} and order < 6",
        group_betweenness,
        given=["nodes"],
    ),
    Probe(
        "group_closeness_centrality",
        lambda g, nodes: rx.group_closeness_centrality(g, list(nodes)),
        UNWEIGHTED,
        nx.group_closeness_centrality,
        given=["nodes"],
    ),
    Probe(
        "group_degree_centrality",
        lambda g, nodes: rx.group_degree_centrality(g, list(nodes)),
        UNWEIGHTED,
        nx.group_degree_centrality,
        given=["nodes"],
    ),
    Probe("transitivity", rx.transitivity, SIMPLE_GRAPH, nx.transitivity),
    Probe("transitivity, directed", rx.transitivity, SIMPLE_DIGRAPH, invariant="value"),
    Probe(
        "bfs_layers",
        lambda g, nodes: list(map(sorted, rx.bfs_layers(g, list(nodes)))),
        UNWEIGHTED,
        lambda g, nodes: list(map(sorted, nx.bfs_layers(g, list(nodes)))),
        given=["nodes"],
    ),
    Probe(
        "dfs_edges",
        lambda g, s: sorted(v for _, v in rx.dfs_edges(g, s)),
        UNWEIGHTED,
        lambda g, s: sorted(nx.descendants(g, s)),
        given=NODE,
    ),
    Probe(
        "dfs_edges, with no source",
        rx.dfs_edges,
        GRAPH,
        rule=lambda g, edges: len(edges) == len(g) - nx.number_connected_components(g),
    ),
    Probe(
        "chain_decomposition",
        lambda g: sum(map(len, rx.chain_decomposition(g))),
        SIMPLE_GRAPH,
        lambda g: sum(map(len, nx.chain_decomposition(g))),
    ),
    Probe(
        "complement",
        lambda g: edges_of(rx.complement(g)),
        UNWEIGHTED,
        lambda g: edges_of(nx.complement(nx.DiGraph(g) if g.is_directed() else nx.Graph(g))),
    ),
    Probe(
        "local_complement",
        lambda g, s: edges_of(rx.local_complement(g, s)),
        SIMPLE_GRAPH,
        local_complement,
        given=NODE,
    ),
    Probe(
        "condensation",
        lambda g: rx.condensation(g).num_nodes(),
        DIGRAPH,
        nx.number_strongly_connected_components,
    ),
    Probe(
        "condensation, undirected",
        lambda g: rx.condensation(g).num_nodes(),
        GRAPH,
        nx.number_connected_components,
    ),
    Probe(
        "connected_subgraphs",
        lambda g, count: ordered(rx.connected_subgraphs(g, count)),
        f"{GRAPH} and order < 7",
        connected_sets,
        given=[[1, 2, 3, 4]],
    ),
    Probe(
        "digraph_maximum_bisimulation",
        lambda g: ordered(rx.digraph_maximum_bisimulation(g)),
        DIGRAPH,
        bisimilar_classes,
    ),
    Probe(
        "dominance_frontiers", rx.dominance_frontiers, DIGRAPH, nx.dominance_frontiers, given=NODE
    ),
    Probe("is_semi_connected", rx.is_semi_connected, DIGRAPH, nx.is_semiconnected),
    Probe("is_weakly_connected", rx.is_weakly_connected, DIGRAPH, nx.is_weakly_connected),
    Probe("is_strongly_connected", rx.is_strongly_connected, DIGRAPH, nx.is_strongly_connected),
    Probe(
        "number_connected_components",
        rx.number_connected_components,
        GRAPH,
        nx.number_connected_components,
    ),
    Probe(
        "node_connected_component",
        rx.node_connected_component,
        GRAPH,
        nx.node_connected_component,
        given=NODE,
    ),
    Probe(
        "topological_generations",
        lambda g: list(map(sorted, rx.topological_generations(g))),
        DAG,
        lambda g: list(map(sorted, nx.topological_generations(g))),
    ),
    Probe(
        "layers",
        lambda g: list(
            map(sorted, rx.layers(g, [u for u in g.node_indices() if not g.in_degree(u)], True))
        ),
        f"{DAG} and order > 0",
        lambda g: list(map(sorted, nx.topological_generations(g))),
    ),
    Probe("collect_runs", lambda g: sum(map(len, rx.collect_runs(g, lambda _: True))), DAG, len),
    Probe(
        "graph_line_graph",
        lambda g: counts(rx.graph_line_graph(g)[0]),
        SIMPLE_GRAPH,
        lambda g: counts(nx.line_graph(g)),
    ),
    Probe(
        "graph_greedy_edge_color",
        rx.graph_greedy_edge_color,
        f"{GRAPH} and loops == 0",
        holds=is_edge_colouring,
    ),
    Probe(
        "graph_misra_gries_edge_color",
        rx.graph_misra_gries_edge_color,
        SIMPLE_GRAPH,
        holds=is_vizing_colouring,
    ),
    Probe("graph_misra_gries_edge_color, any graph", rx.graph_misra_gries_edge_color, GRAPH),
    Probe(
        "graph_bipartite_edge_color", rx.graph_bipartite_edge_color, GRAPH, holds=is_edge_colouring
    ),
    Probe(
        "graph_token_swapper",
        lambda g: rx.graph_token_swapper(g, reversal(g), seed=1),
        GRAPH,
        holds=swaps_reverse_tokens,
    ),
    Probe(
        "metric_closure",
        lambda g: sorted(data[0] for data in rx.metric_closure(g, weight).edges()),
        f"{UNDIRECTED_NETWORK} and connected",
        lambda g: sorted(distances(g, u)[v] for u, v in combinations(g, 2)),
    ),
    Probe(
        "steiner_tree",
        lambda g, nodes: rx.steiner_tree(g, list(nodes), weight),
        f"not directed and connected and ({TAME} or min_weight == 0)",
        rule=is_steiner_tree,
        given=["nodes"],
    ),
    Probe(
        "cartesian_product",
        lambda g, h: counts(rx.cartesian_product(g, h)[0]),
        f"{SIMPLE} and order < 4",
        lambda g, h: counts(nx.cartesian_product(g, h)),
        given=["graph"],
    ),
    Probe(
        "tensor_product",
        lambda g, h: counts(rx.tensor_product(g, h)[0]),
        f"{UNWEIGHTED} and not multigraph and order < 4",
        lambda g, h: counts(nx.tensor_product(g, h)),
        given=["graph"],
    ),
    Probe(
        "union",
        lambda g, h: counts(rx.union(g, h)),
        f"{UNWEIGHTED} and order < 4",
        lambda g, h: counts(nx.disjoint_union(g, h)),
        given=["graph"],
    ),
    Probe(
        "vf2_mapping",
        lambda g: sum(1 for _ in rx.vf2_mapping(g, g, id_order=False)),
        f"{UNWEIGHTED} and order < 6",
        lambda g: sum(1 for _ in nx.vf2pp_all_isomorphisms(g, g)),
    ),
    Probe(
        "contract_nodes",
        contracted,
        UNWEIGHTED,
        lambda g, nodes: len(g) - len(nodes) + 1,
        given=["nodes"],
    ),
    Probe("to_undirected", lambda g: counts(g.to_undirected()), DIGRAPH, counts),
    Probe("spring_layout", lambda g: rx.spring_layout(g, seed=1, num_iter=5), UNWEIGHTED),
    Probe("kamada_kawai_layout", rx.kamada_kawai_layout, f"{UNWEIGHTED} and order < 5"),
    Probe("shell_layout", lambda g: set(rx.shell_layout(g)), GRAPH, set),
    Probe("spiral_layout", lambda g: set(rx.spiral_layout(g)), GRAPH, set),
    Probe("circular_layout", lambda g: set(rx.circular_layout(g)), GRAPH, set),
    Probe(
        "bipartite_layout",
        lambda g, nodes: set(rx.bipartite_layout(g, nodes)),
        GRAPH,
        lambda g, _: set(g),
        given=["nodes"],
    ),
]

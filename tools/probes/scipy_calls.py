"""The calls of scipy.sparse.csgraph. An undirected graph is a symmetric matrix."""

import math

import networkx as nx
import numpy as np
from scipy.sparse import csgraph

from . import NETWORK, UNDIRECTED_NETWORK, Probe, distances, in_networkx, simple_path_weights

REFUSALS = (csgraph.NegativeCycleError,)
NODE = ["node"]
PAIR = ["node", "node"]
METHOD = [["D", "FW", "BF", "J"]]
SMALL = f"{NETWORK} and order < 5"
WHOLE = "weighted and not multigraph and not real_weights and size > 0"
SIGNED = f"{WHOLE} and min_weight > -999 and max_weight < 999"


def distance_rows(graph, weight="weight"):
    return nx.floyd_warshall_numpy(graph, weight=weight)


def both_ways(graph):
    """What `directed=False` means: each arc can be taken in either direction."""
    return nx.MultiGraph([*graph.edges(data=True), *((node, node) for node in graph)]).subgraph(
        graph
    )


def undirected_rows(graph):
    return nx.floyd_warshall_numpy(both_ways(graph), list(graph))


def rebuilt_distances(matrix, method):
    _, predecessors = csgraph.shortest_path(matrix, method, return_predecessors=True)
    return csgraph.construct_dist_matrix(matrix, predecessors)


def tree_distances(matrix, source):
    _, predecessors = csgraph.dijkstra(matrix, indices=source, return_predecessors=True)
    return distances(in_networkx(csgraph.reconstruct_path(matrix, predecessors)), source)


def nearest(graph, sources):
    found = nx.multi_source_dijkstra_path_length(graph, sources)
    return [found.get(node, math.inf) for node in graph]


def is_search_tree(graph, tree, source):
    tree = in_networkx(tree)
    assert nx.descendants(tree, source) == nx.descendants(graph, source)
    return all(graph.edges[u, v]["weight"] == weight for u, v, weight in tree.edges(data="weight"))


def rows_and_columns(graph):
    return nx.Graph((("row", u), ("column", v), data) for u, v, data in graph.edges(data=True))


def matching_size(graph):
    return len(nx.max_weight_matching(rows_and_columns(graph), weight=None))


def assignment_weight(matrix):
    rows, columns = csgraph.min_weight_full_bipartite_matching(matrix)
    return sum(matrix.toarray()[rows, columns].tolist())


def lightest_assignment(graph):
    two_sided = rows_and_columns(graph)
    pairs = nx.min_weight_matching(two_sided)
    if len(pairs) < len(graph):
        raise ValueError("no full matching")
    return sum(two_sided.edges[pair]["weight"] for pair in pairs)


def laplacian(graph):
    graph.remove_edges_from(list(nx.selfloop_edges(graph)))
    adjacency = nx.to_numpy_array(graph)
    return np.diag(adjacency.sum(axis=0)) - adjacency


def laplacian_in_form(matrix, form, **options):
    result = csgraph.laplacian(matrix.astype(float), form=form, **options)
    identity = np.eye(matrix.shape[0])
    return result(identity) if form == "function" else result @ identity


def dense_laplacian(matrix, _form, **options):
    return csgraph.laplacian(matrix.toarray().astype(float), **options)


def laplacian_probe(**options):
    return Probe(
        f"laplacian {options}",
        lambda m, form: laplacian_in_form(m, form, **options),
        SMALL,
        reference=lambda m, form: dense_laplacian(m, form, **options),
        given=[["array", "function", "lo"]],
        forms=False,
    )


PROBES = [
    Probe(
        "shortest_path, undirected",
        lambda m, method: csgraph.shortest_path(m, method, directed=False),
        f"{SMALL} and directed",
        lambda g, _: undirected_rows(g),
        given=METHOD,
        forms=False,
    ),
    Probe(
        "shortest_path, unweighted",
        lambda m, method: csgraph.shortest_path(m, method, unweighted=True),
        f"{SIGNED} and order < 4",
        lambda g, _: distance_rows(g, None),
        given=METHOD,
        forms=False,
    ),
    Probe("shortest_path, automatic", csgraph.shortest_path, SMALL, distance_rows),
    Probe(
        "shortest_path, dense",
        lambda m, method: csgraph.shortest_path(m.toarray(), method),
        "weighted and not multigraph and size > 0 and min_weight > 0 and order < 4",
        lambda g, _: distance_rows(g),
        given=METHOD,
        forms=False,
    ),
    Probe(
        "construct_dist_matrix",
        rebuilt_distances,
        SMALL,
        lambda g, _: distance_rows(g),
        given=METHOD,
        forms=False,
    ),
    Probe("reconstruct_path", tree_distances, f"{SMALL} and weighted", distances, given=NODE),
    Probe(
        "dijkstra, min_only",
        lambda m, nodes: csgraph.dijkstra(m, indices=list(nodes), min_only=True),
        NETWORK,
        nearest,
        given=["nodes"],
        forms=False,
    ),
    Probe(
        "yen",
        lambda m, s, t: csgraph.yen(m, s, t, 6),
        f"{NETWORK} and order < 7",
        lambda g, s, t: simple_path_weights(g, s, t)[:6],
        given=PAIR,
        forms=False,
    ),
    Probe(
        "yen, undirected",
        lambda m, s, t: csgraph.yen(m, s, t, 6, directed=False),
        f"{UNDIRECTED_NETWORK} and order < 7",
        lambda g, s, t: simple_path_weights(g, s, t)[:6],
        given=PAIR,
        forms=False,
    ),
    Probe(
        "yen, negative weights",
        lambda m, s, t: csgraph.yen(m, s, t, 6),
        f"{SIGNED} and min_weight <= 0 and order < 7",
        lambda g, s, t: simple_path_weights(g, s, t)[:6],
        given=PAIR,
        forms=False,
    ),
    Probe(
        "breadth_first_tree",
        csgraph.breadth_first_tree,
        f"{SIGNED} and order < 4",
        rule=is_search_tree,
        given=NODE,
    ),
    Probe(
        "depth_first_tree",
        csgraph.depth_first_tree,
        f"{SIGNED} and order < 4",
        rule=is_search_tree,
        given=NODE,
    ),
    Probe(
        "reverse_cuthill_mckee",
        lambda m: sorted(csgraph.reverse_cuthill_mckee(m.tocsr())),
        NETWORK,
        list,
        forms=False,
    ),
    Probe("structural_rank", csgraph.structural_rank, SMALL, matching_size),
    Probe(
        "min_weight_full_bipartite_matching",
        assignment_weight,
        "not multigraph and zero_edges == 0 and weighted",
        lightest_assignment,
        forms=False,
    ),
    Probe("laplacian", lambda m: csgraph.laplacian(m).toarray(), SMALL, laplacian),
    laplacian_probe(),
    laplacian_probe(normed=True),
    laplacian_probe(symmetrized=True),
    laplacian_probe(normed=True, use_out_degree=True),
    Probe(
        "csgraph_to_dense", csgraph.csgraph_to_dense, SMALL, nx.to_numpy_array, raises=ValueError
    ),
]

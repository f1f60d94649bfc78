"""Indices of a whole graph, and options that must not change an answer."""

import math
from itertools import combinations

import networkx as nx
import numpy as np
from networkx.algorithms import bipartite

from .centrality_laws import WHOLE, twins
from .laws import CONNECTED, Law, distances


def pair_sum(graph, term):
    lengths = distances(graph)
    return sum(term(u, v, lengths[u][v]) for u, v in combinations(graph, 2))


def with_one_side(graph):
    return graph, bipartite.sets(graph)[0]


def by_each_node(function, keyword, **options):
    """Asking for some nodes gives the same values as asking for all."""
    return Law(
        f"{function.__name__} of some nodes",
        lambda g, nodes: function(g, **{keyword: sorted(nodes)}, **options),
        lambda g, nodes: {v: x for v, x in function(g, **options).items() if v in nodes},
        given=["nodes"],
        weights="positive" if options else "none",
        where="size > 0",
        max_order=4,
    )


def by_one_node(function, keyword):
    return Law(
        f"{function.__name__} of one node",
        lambda g, node: function(g, **{keyword: node}),
        lambda g, node: function(g)[node],
        given=["node"],
        max_order=4,
    )


def bounded(function):
    def answer(graph, usebounds):
        found = function(graph, usebounds=usebounds, weight="weight")
        return sorted(found) if isinstance(found, list) else found

    name = f"{function.__name__} with usebounds"
    return Law(
        name,
        lambda g: answer(g, True),
        lambda g: answer(g, False),
        where=CONNECTED,
        weights="zero",
        max_order=9,
    )


LAWS = [
    twins(
        "degree_pearson_correlation_coefficient",
        lambda g: nx.degree_assortativity_coefficient(g, weight="weight"),
        lambda g: nx.degree_pearson_correlation_coefficient(g, weight="weight"),
        WHOLE,
    ),
    twins(
        "hyper_wiener_index",
        lambda g: nx.hyper_wiener_index(g, "weight"),
        lambda g: pair_sum(g, lambda u, v, d: d + d * d),
        CONNECTED,
    ),
    twins(
        "gutman_index",
        nx.gutman_index,
        lambda g: pair_sum(g, lambda u, v, d: d * g.degree(u) * g.degree(v)),
        CONNECTED,
        "none",
    ),
    twins(
        "schultz_index",
        nx.schultz_index,
        lambda g: pair_sum(g, lambda u, v, d: d * (g.degree(u) + g.degree(v))),
        CONNECTED,
        "none",
    ),
    twins(
        "harmonic_diameter",
        lambda g: nx.harmonic_diameter(g, weight="weight"),
        lambda g: math.perm(len(g), 2) / sum(nx.harmonic_centrality(g, distance="weight").values()),
    ),
    twins(
        "barycenter",
        lambda g: sorted(nx.barycenter(g, "weight")),
        lambda g: sorted(nx.barycenter(g, sp=distances(g))),
        WHOLE,
    ),
    twins(
        "center",
        lambda g: sorted(nx.center(g)),
        lambda g: sorted(v for v in g if nx.eccentricity(g, v) == nx.radius(g)),
        weights="none",
    ),
    twins(
        "average_shortest_path_length",
        lambda g, method: nx.average_shortest_path_length(g, "weight", method),
        lambda g, _: nx.average_shortest_path_length(g, "weight"),
        given=[["bellman-ford", "floyd-warshall", "floyd-warshall-numpy"]],
    ),
    twins(
        "algebraic_connectivity",
        lambda g, method: nx.algebraic_connectivity(g, method=method, seed=1),
        lambda g, _: nx.laplacian_spectrum(g)[1],
        CONNECTED,
        "none",
        [["tracemin_pcg", "tracemin_lu", "lanczos", "lobpcg"]],
    ),
    twins(
        "algebraic_connectivity, normalized",
        lambda g: nx.algebraic_connectivity(g, normalized=True, seed=1),
        lambda g: nx.normalized_laplacian_spectrum(g)[1],
        CONNECTED,
        "none",
    ),
    twins(
        "simrank_similarity",
        lambda g: nx.simrank_similarity(g, 0)[1],
        lambda g: nx.simrank_similarity(g, 0, 1),
        weights="none",
    ),
    twins(
        "number_of_walks",
        lambda g: nx.number_of_walks(g, 40)[0][0],
        lambda g: np.linalg.matrix_power(nx.to_numpy_array(g, dtype=int).astype(object), 40)[0, 0],
        weights="none",
    ),
    twins(
        "bipartite.betweenness_centrality",
        lambda g: max(bipartite.betweenness_centrality(*with_one_side(g)).values()) <= 1,
        lambda g: True,
        f"{CONNECTED} and bipartite",
        "none",
    ),
    Law(
        "hits",
        nx.hits,
        holds=lambda g, found: all(x >= -1e-9 for scores in found for x in scores.values()),
        where="size > 0",
    ),
    *map(bounded, [nx.diameter, nx.radius, nx.center, nx.periphery]),
    by_each_node(nx.constraint, "nodes", weight="weight"),
    by_each_node(nx.effective_size, "nodes", weight="weight"),
    by_each_node(nx.effective_size, "nodes"),
    by_each_node(nx.clustering, "nodes", weight="weight"),
    by_each_node(nx.triangles, "nodes"),
    by_each_node(nx.square_clustering, "nodes"),
    by_each_node(nx.harmonic_centrality, "nbunch"),
    by_each_node(nx.laplacian_centrality, "nodelist"),
    by_each_node(nx.average_neighbor_degree, "nodes"),
    by_each_node(nx.node_clique_number, "nodes"),
    by_each_node(nx.number_of_cliques, "nodes"),
    by_one_node(nx.closeness_centrality, "u"),
    by_one_node(nx.load_centrality, "v"),
    by_one_node(nx.closeness_vitality, "node"),
    by_one_node(nx.dispersion, "u"),
    by_one_node(nx.generalized_degree, "nodes"),
]

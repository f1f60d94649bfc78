"""Checks of igraph."""

import random
from collections import Counter, defaultdict
from itertools import combinations
from math import isnan

from .. import FITS_A_REAL, NOT_NEGATIVE, POSITIVE, Check


def weighted_edges(graph, weight):
    weights = graph.es[weight] if weight and graph.ecount() else [1] * graph.ecount()
    return [(u, v, w) for (u, v), w in zip(graph.get_edgelist(), weights, strict=True)]


def largest_independent_sets(graph):
    return sorted(map(sorted, graph.largest_independent_vertex_sets()))


def largest_independent_sets_by_trial(graph):
    """igraph documents that it ignores loops here."""
    pairs = [{u, v} for u, v in graph.get_edgelist() if u != v]
    for size in range(graph.vcount(), -1, -1):
        subsets = map(set, combinations(range(graph.vcount()), size))
        found = [sorted(nodes) for nodes in subsets if not any(pair <= nodes for pair in pairs)]
        if found:
            break
    return found


def neighbour_degrees(graph, weight):
    by_node, by_degree = graph.knn(weights=weight if graph.ecount() else None)
    return (
        {node: mean for node, mean in enumerate(by_node) if not isnan(mean)},
        {degree: mean for degree, mean in enumerate(by_degree, 1) if not isnan(mean)},
    )


def neighbour_degrees_by_definition(graph, weight):
    """The far end's degree, averaged by weight over a node's edges, or over a degree's edges."""
    degrees = graph.degree()
    by_node = defaultdict(list)
    by_degree = defaultdict(list)
    for u, v, w in weighted_edges(graph, weight):
        for near, far in (u, v), (v, u):
            by_node[near].append((w, degrees[far]))
            by_degree[degrees[near]].append((w, degrees[far]))
    return weighted_means(by_node), weighted_means(by_degree)


def weighted_means(groups):
    means = {}
    for key, terms in groups.items():
        means[key] = sum(w * value for w, value in terms) / sum(w for w, _ in terms)
    return means


def propagated_labels(graph, weight):
    random.seed(0)  # igraph draws from Python's generator
    return graph.community_label_propagation(weights=weight if graph.ecount() else None).membership


def each_label_is_dominant(graph, labels, weight):
    """Label propagation ends when each node has a label of most weight among its neighbours."""
    votes = defaultdict(Counter)
    for u, v, w in weighted_edges(graph, weight):
        votes[u][labels[v]] += w
        votes[v][labels[u]] += w
    for node, totals in votes.items():
        assert totals[labels[node]] >= max(totals.values()) * (1 - 1e-9), f"node {node} is outvoted"


def pagerank(graph, implementation):
    weights = "weight" if graph.is_weighted() else None
    return graph.pagerank(weights=weights, implementation=implementation)


CHECKS = {
    "ig-2710": Check(
        "largest_independent_vertex_sets",
        largest_independent_sets,
        reference=largest_independent_sets_by_trial,
        where="not directed",
        max_order=10,
    ),
    "ig-knnk": Check(
        "knn",
        neighbour_degrees,
        reference=neighbour_degrees_by_definition,
        given=["weight"],
        where=f"not directed and not multigraph and loops == 0 and {POSITIVE} and {FITS_A_REAL}",
    ),
    "ig-lpa-round": Check(
        "community_label_propagation",
        propagated_labels,
        holds=each_label_is_dominant,
        given=["weight"],
        where=f"not directed and loops == 0 and {NOT_NEGATIVE}",
    ),
    "ig-pagerank-zero": Check(
        "pagerank",
        pagerank,
        "weighted_pagerank",
        given=[["prpack", "arpack"]],
        max_order=32,
    ),
}

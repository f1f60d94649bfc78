"""Checks of networkx: centrality, degree statistics and communities."""

from itertools import combinations

import networkx as nx

from .. import Check
from . import slow

SIMPLE = "not directed and not multigraph"


def common_neighbour_scores(graph):
    return {(min(u, v), max(u, v)): score for u, v, score in nx.common_neighbor_centrality(graph)}


def common_neighbour_scores_by_formula(graph, alpha=0.8):
    table = slow.distances(graph)
    scores = {}
    for u, v in combinations(sorted(graph), 2):
        if v not in graph[u]:
            common = len(set(graph[u]) & set(graph[v]))
            scores[u, v] = alpha * common + (1 - alpha) * len(graph) / table[u][v]
    return scores


def neighbour_degrees(graph, source, target):
    return nx.average_neighbor_degree(graph, source=source, target=target)


def neighbour_degrees_by_formula(graph, source, target):
    neighbours = {"in": graph.pred, "out": graph.succ}
    means = {}
    for node in graph:
        degrees = [len(neighbours[target][other]) for other in neighbours[source][node]]
        means[node] = sum(degrees) / max(1, len(degrees))
    return means


def rich_club_by_formula(graph):
    coefficients = {}
    for k in range(len(graph)):
        club = graph.subgraph(node for node, degree in graph.degree if degree > k)
        if len(club) > 1:
            coefficients[k] = 2 * club.size() / (len(club) * (len(club) - 1))
    return coefficients


def sampled_edge_betweenness(graph, k):
    return nx.edge_betweenness_centrality(graph, k=min(k, len(graph)), normalized=False, seed=0)


def could_be_an_estimate(graph, values, _k):
    """A source adds the sum of its distances to the total, and a sample stands for all sources."""
    sums = []
    for source in graph:
        sums.append(sum(d * len(nodes) for d, nodes in enumerate(slow.layers(graph, [source]))))
    mean = sum(values.values()) / len(graph) * (1 if graph.is_directed() else 2)
    assert min(sums) - 1e-6 <= mean <= max(sums) + 1e-6, f"no sample of {sums} has the mean {mean}"


CHECKS = {
    "nx-4924": Check(
        "common_neighbor_centrality",
        common_neighbour_scores,
        reference=common_neighbour_scores_by_formula,
        where=SIMPLE,
        max_order=16,
    ),
    "nx-4999": Check(
        "degree_assortativity_coefficient",
        lambda graph: nx.degree_assortativity_coefficient(graph),
        "degree_assortativity",
        max_order=32,
    ),
    "nx-5404": Check(
        "average_neighbor_degree",
        neighbour_degrees,
        reference=neighbour_degrees_by_formula,
        given=[["out", "in"], ["out", "in"]],
        where="directed and not multigraph",
    ),
    "nx-5713": Check(
        "louvain_communities",
        lambda graph, seed: nx.community.louvain_communities(graph, seed=seed),
        "communities",
        given=[range(3)],
        max_order=32,
        apart_from="size > 0 and (not weighted or total_weight > 0)",
    ),
    "nx-6894": Check(
        "percolation_centrality",
        lambda graph: nx.percolation_centrality(graph),
        invariant="per-node",
        apart_from="order != 2",
    ),
    "nx-7212": Check(
        "rich_club_coefficient",
        lambda graph: nx.rich_club_coefficient(graph, normalized=False),
        reference=rich_club_by_formula,
        where=f"{SIMPLE} and loops == 0",
        apart_from="order > 0",
    ),
    "nx-7475": Check(
        "information_centrality",
        lambda graph: nx.information_centrality(graph),
        invariant="per-node",
        where="not directed and connected",
    ),
    "nx-8256": Check(
        "edge_betweenness_centrality",
        sampled_edge_betweenness,
        holds=could_be_an_estimate,
        given=[[1, 2, 5]],
        where="order > 0",
    ),
}

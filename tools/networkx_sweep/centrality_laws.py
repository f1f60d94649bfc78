"""Centralities, against their definitions and their twins."""

from itertools import combinations, pairwise, permutations

import networkx as nx
import numpy as np

from .laws import CONNECTED, DIRECTED, STRONG, UNDIRECTED, Law, distances, need, without

WHOLE = "not real_weights"  # sums of reals break ties between paths at random


def group_betweenness(graph, group):
    """Over pairs outside the group, the share of shortest paths that enter it."""
    total = 0
    for source, target in permutations(set(graph) - group, 2):
        if nx.has_path(graph, source, target):
            paths = list(nx.all_shortest_paths(graph, source, target))
            total += sum(not group.isdisjoint(path) for path in paths) / len(paths)
    return total if graph.is_directed() else total / 2


def best_group_betweenness(graph, size):
    return max(group_betweenness(graph, set(group)) for group in combinations(graph, size))


def group_closeness(graph, group):
    need(group and len(group) < len(graph))
    lengths = distances(graph)
    outside = set(graph) - group
    return len(outside) / sum(min(lengths[u][v] for v in group) for u in outside)


def subset_edge_betweenness(graph, sources, targets):
    shares = dict.fromkeys(graph.edges(), 0)
    for source in sources:
        for target in targets & nx.descendants(graph, source):
            paths = list(nx.all_shortest_paths(graph, source, target))
            for path in paths:
                for edge in pairwise(path):
                    shares[edge] += 1 / len(paths)
    return shares


def closeness_after_removal(graph, u, v):
    need(graph.has_edge(u, v))
    return nx.incremental_closeness_centrality(graph, (u, v), nx.closeness_centrality(graph), False)


def resistances(graph):
    inverse = np.linalg.pinv(nx.laplacian_matrix(graph).toarray().astype(float))
    return inverse.diagonal()[:, None] + inverse.diagonal() - 2 * inverse


def kemeny(graph):
    steps = nx.to_numpy_array(graph)
    values = np.sort(np.linalg.eigvals(steps / steps.sum(axis=1)[:, None]).real)
    return sum(1 / (1 - values[:-1]))


def laplacian_energy_drop(graph):
    def energy(part):
        return (nx.laplacian_matrix(part).toarray() ** 2).sum()

    return {node: energy(graph) - energy(without(graph, [node])) for node in graph}


def twins(name, one, other, where="order >= 0", weights="positive", given=()):
    return Law(name, one, other, where=where, weights=weights, given=given)


LAWS = [
    Law(
        "group_betweenness_centrality",
        lambda g, c: nx.group_betweenness_centrality(g, [c], normalized=False)[0],
        group_betweenness,
        given=["nodes"],
        where=UNDIRECTED,
        max_order=7,
    ),
    Law(
        "group_betweenness_centrality, directed",
        lambda g, c: nx.group_betweenness_centrality(g, [c], normalized=False)[0],
        group_betweenness,
        given=["nodes"],
        where=STRONG,
    ),
    Law(
        "prominent_group",
        lambda g, k: nx.prominent_group(g, k, normalized=False)[0],
        lambda g, k: round(best_group_betweenness(g, k), 2),
        given=[[1, 2]],
        where=f"{CONNECTED} and order > 3",
        max_order=5,
    ),
    Law(
        "group_closeness_centrality",
        nx.group_closeness_centrality,
        group_closeness,
        given=["nodes"],
    ),
    Law(
        "edge_betweenness_centrality_subset",
        nx.edge_betweenness_centrality_subset,
        subset_edge_betweenness,
        given=["nodes", "nodes"],
        where=f"{DIRECTED} and not multigraph",
        max_order=5,
    ),
    Law(
        "incremental_closeness_centrality",
        closeness_after_removal,
        lambda g, u, v: nx.closeness_centrality(without(g, edges=[(u, v)])),
        given=["node", "node"],
        where=UNDIRECTED,
    ),
    twins(
        "betweenness_centrality_subset",
        lambda g: nx.betweenness_centrality_subset(g, g, g, True, "weight"),
        lambda g: nx.betweenness_centrality(g, weight="weight"),
        WHOLE,
    ),
    twins(
        "edge_betweenness_centrality_subset of all",
        lambda g: nx.edge_betweenness_centrality_subset(g, g, g, True, "weight"),
        lambda g: nx.edge_betweenness_centrality(g, weight="weight"),
        WHOLE,
    ),
    twins(
        "percolation_centrality",
        nx.percolation_centrality,
        nx.betweenness_centrality,
        "order > 2",
        "none",
    ),
    twins(
        "load_centrality on trees",
        lambda g: nx.load_centrality(g, weight="weight"),
        lambda g: nx.betweenness_centrality(g, weight="weight"),
        "tree",
    ),
    twins(
        "current_flow_betweenness_centrality_subset",
        lambda g: nx.current_flow_betweenness_centrality_subset(g, g, g, weight="weight"),
        lambda g: nx.current_flow_betweenness_centrality(g, weight="weight"),
        f"{CONNECTED} and order > 2",
    ),
    twins(
        "current_flow_closeness_centrality",
        lambda g, solver: nx.current_flow_closeness_centrality(g, "weight", solver=solver),
        lambda g, _: dict(enumerate(1 / resistances(g).sum(axis=1))),
        CONNECTED,
        given=[["full", "lu", "cg"]],
    ),
    twins(
        "resistance_distance",
        lambda g: nx.resistance_distance(g, 0, 1, "weight", False),
        lambda g: resistances(g)[0, 1],
        CONNECTED,
    ),
    twins(
        "effective_graph_resistance",
        lambda g: nx.effective_graph_resistance(g, "weight", False),
        lambda g: resistances(g).sum() / 2,
        CONNECTED,
    ),
    twins("kemeny_constant", lambda g: nx.kemeny_constant(g, weight="weight"), kemeny, CONNECTED),
    twins(
        "katz_centrality",
        lambda g: nx.katz_centrality(g, 0.05),
        lambda g: nx.katz_centrality_numpy(g, 0.05),
        weights="none",
    ),
    twins(
        "eigenvector_centrality_numpy",
        nx.eigenvector_centrality_numpy,
        lambda g: nx.eigenvector_centrality(g, 1000, 1e-9),
        "order > 2 and connected",
        "none",
    ),
    twins("subgraph_centrality", nx.subgraph_centrality, nx.subgraph_centrality_exp),
    twins(
        "subgraph_centrality, normalized",
        lambda g: nx.subgraph_centrality_exp(g, normalized=True),
        lambda g: nx.subgraph_centrality(g, normalized=True),
    ),
    twins("communicability", nx.communicability, nx.communicability_exp),
    twins(
        "laplacian_centrality",
        lambda g: nx.laplacian_centrality(g, normalized=False),
        laplacian_energy_drop,
        UNDIRECTED,
    ),
]

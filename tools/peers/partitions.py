"""Partitions."""

import random

import igraph
import networkit as nk
from networkx import community

from . import Peer

UNDIRECTED = "not directed"


def weights(graph):
    return "weight" if graph.is_weighted() else None


def igraph_modularity(graph, groups):
    labels = {node: label for label, group in enumerate(groups) for node in group}
    return graph.modularity([labels[node] for node in range(graph.vcount())], weights(graph))


def igraph_communities(method, argument="weights", **options):
    def communities(graph):
        random.seed(1)  # igraph draws from Python's generator
        found = getattr(graph, f"community_{method}")(**{argument: weights(graph)}, **options)
        if hasattr(found, "as_clustering"):
            found = found.as_clustering()
        return found, found.modularity

    return communities


def networkit_modularity(graph, groups):
    partition = nk.Partition(graph.upperNodeIdBound())
    partition.setUpperBound(len(groups))
    for label, group in enumerate(groups):
        for node in group:
            partition.addToSubset(label, node)
    return nk.community.Modularity().getQuality(partition, graph)


def networkit_communities(algorithm):
    return lambda graph: algorithm(graph).run().getPartition()


PEERS = [
    Peer("networkx", "modularity", "modularity", community.modularity),
    Peer(
        "networkx",
        "communities",
        "louvain_communities",
        lambda g: community.louvain_communities(g, seed=1),
    ),
    Peer(
        "networkx",
        "communities",
        "greedy_modularity_communities",
        lambda g: community.greedy_modularity_communities(g, "weight"),
    ),
    Peer(
        "networkx",
        "communities",
        "naive_greedy_modularity_communities",
        lambda g: community.naive_greedy_modularity_communities(g, weight="weight"),
        where="not directed and not multigraph",
        options={"max_order": 8},
        bug="`naive_greedy_modularity_communities` divides by zero on a graph without edges",
    ),
    Peer(
        "networkx",
        "communities",
        "label_propagation_communities",
        community.label_propagation_communities,
        UNDIRECTED,
    ),
    Peer(
        "networkx",
        "communities",
        "asyn_lpa_communities",
        lambda g: community.asyn_lpa_communities(g, "weight", seed=1),
    ),
    Peer(
        "networkx",
        "communities",
        "fast_label_propagation_communities",
        lambda g: community.fast_label_propagation_communities(g, weight="weight", seed=1),
    ),
    Peer(
        "networkx",
        "communities",
        "asyn_fluidc",
        lambda g: community.asyn_fluidc(g, min(3, len(g)), seed=1),
        "connected and not directed and not multigraph",
    ),
    Peer(
        "networkx",
        "communities",
        "kernighan_lin_bisection",
        lambda g: community.kernighan_lin_bisection(g, seed=1),
        "not directed and order > 1",
    ),
    Peer(
        "networkx",
        "communities",
        "girvan_newman",
        lambda g: next(community.girvan_newman(g)),
        options={"max_order": 12},
        bug="`girvan_newman` fails on a digraph without edges",
    ),
    Peer("igraph", "modularity", "modularity", igraph_modularity),
    Peer(
        "igraph",
        "communities_with_modularity",
        "community_multilevel",
        igraph_communities("multilevel"),
        UNDIRECTED,
    ),
    Peer(
        "igraph",
        "communities_with_modularity",
        "community_leiden",
        igraph_communities("leiden", objective_function="modularity"),
        UNDIRECTED,
    ),
    Peer(
        "igraph",
        "communities_with_modularity",
        "community_fastgreedy",
        igraph_communities("fastgreedy"),
        "not directed and not multigraph",
    ),
    Peer(
        "igraph",
        "communities_with_modularity",
        "community_walktrap",
        igraph_communities("walktrap"),
        where="not directed and (not weighted or zero_edges == 0)",
    ),
    Peer(
        "igraph",
        "communities_with_modularity",
        "community_label_propagation",
        igraph_communities("label_propagation"),
    ),
    Peer(
        "igraph",
        "communities_with_modularity",
        "community_leading_eigenvector",
        igraph_communities("leading_eigenvector"),
        where=UNDIRECTED,
        # ARPACK does not converge from some random starts, and igraph says so.
        options={"raises": igraph.InternalError},
        bug="`community_leading_eigenvector` aborts if every weight is 0",
    ),
    Peer(
        "igraph",
        "communities_with_modularity",
        "community_infomap",
        igraph_communities("infomap", "edge_weights", trials=1),
    ),
    Peer(
        "igraph",
        "communities_with_modularity",
        "community_edge_betweenness",
        igraph_communities("edge_betweenness"),
        "not weighted or size == 0 or min_weight > 0",
        {"max_order": 32},
    ),
    Peer(
        "igraph",
        "communities_with_modularity",
        "community_optimal_modularity",
        igraph_communities("optimal_modularity"),
        options={"max_order": 8},
        bug="`community_optimal_modularity` reports a wrong modularity with a directed loop",
    ),
    Peer(
        "networkit",
        "modularity",
        "Modularity",
        networkit_modularity,
        "not directed and not multigraph",  # NetworKit does not support parallel edges
    ),
    Peer("networkit", "communities", "PLM", networkit_communities(nk.community.PLM), UNDIRECTED),
    Peer("networkit", "communities", "PLP", networkit_communities(nk.community.PLP), UNDIRECTED),
    Peer(
        "networkit",
        "communities",
        "ParallelLeiden",
        networkit_communities(nk.community.ParallelLeiden),
        where=UNDIRECTED,
        bug="`ParallelLeiden` returns too short a partition after a node is removed",
    ),
    Peer(
        "networkit",
        "communities",
        "LouvainMapEquation",
        networkit_communities(nk.community.LouvainMapEquation),
        UNDIRECTED,
    ),
]

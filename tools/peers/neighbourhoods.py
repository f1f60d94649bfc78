"""Clustering and cores."""

import networkit as nk
import networkx as nx
import rustworkx as rx

from . import Peer

SIMPLE = "not multigraph and loops == 0"


def networkit_triangles(graph):
    """Each triangle at a node is on two of its edges."""
    graph.indexEdges()
    counts = nk.sparsification.TriangleEdgeScore(graph).run().scores()
    return {
        u: sum(counts[graph.edgeId(u, v)] for v in graph.iterNeighbors(u)) / 2
        for u in graph.iterNodes()
    }


def networkit_jaccard(graph, u, v):
    if u == v:
        raise NotImplementedError("its documentation gives a node the score 0 with itself")
    return nk.linkprediction.JaccardIndex(graph).run(u, v)


PEERS = [
    Peer("networkx", "clustering", "clustering", nx.clustering, "not multigraph"),
    Peer(
        "networkx",
        "average_clustering",
        "average_clustering",
        nx.average_clustering,
        "not multigraph",
    ),
    Peer("networkx", "transitivity", "transitivity", nx.transitivity, "not multigraph"),
    Peer("networkx", "node_triangles", "triangles", nx.triangles),
    Peer(
        "networkx",
        "node_triangles",
        "triangles(nodes)",
        lambda g: nx.triangles(g, list(g)),
        "not multigraph",
    ),
    Peer("networkx", "all_triangles", "all_triangles", nx.all_triangles),
    Peer("networkx", "core_numbers", "core_number", nx.core_number, SIMPLE),
    Peer(
        "networkx", "mean_neighbour_degree", "average_neighbor_degree", nx.average_neighbor_degree
    ),
    Peer(
        "networkx",
        "degree_assortativity",
        "degree_assortativity_coefficient",
        nx.degree_assortativity_coefficient,
    ),
    Peer(
        "networkx",
        "degree_assortativity",
        "degree_pearson_correlation_coefficient",
        nx.degree_pearson_correlation_coefficient,
    ),
    Peer(
        "networkx",
        "jaccard_coefficient",
        "jaccard_coefficient",
        lambda g, u, v: nx.jaccard_coefficient(g, [(u, v)]),
        "not multigraph",
    ),
    Peer(
        "igraph",
        "clustering",
        "transitivity_local_undirected",
        lambda g: g.transitivity_local_undirected(),
    ),
    Peer(
        "igraph",
        "average_clustering",
        "transitivity_avglocal_undirected",
        lambda g: g.transitivity_avglocal_undirected(mode="zero"),
    ),
    Peer(
        "igraph", "transitivity", "transitivity_undirected", lambda g: g.transitivity_undirected()
    ),
    Peer("igraph", "all_triangles", "list_triangles", lambda g: g.list_triangles()),
    Peer("igraph", "core_numbers", "coreness", lambda g: g.coreness()),
    Peer("igraph", "mean_neighbour_degree", "knn", lambda g: g.knn()[0]),
    Peer(
        "igraph", "degree_assortativity", "assortativity_degree", lambda g: g.assortativity_degree()
    ),
    Peer(
        "igraph",
        "jaccard_coefficient",
        "similarity_jaccard(pairs)",
        lambda g, u, v: g.similarity_jaccard(pairs=[(u, v)], loops=False),
    ),
    Peer(
        "igraph",
        "jaccard_coefficient",
        "similarity_jaccard(vertices)",
        lambda g, u, v: g.similarity_jaccard([u, v], loops=False)[0][1],
    ),
    Peer("rustworkx", "transitivity", "transitivity", rx.transitivity, SIMPLE),
    Peer("rustworkx", "core_numbers", "core_number", rx.core_number, SIMPLE),
    Peer(
        "networkit",
        "clustering",
        "LocalClusteringCoefficient",
        lambda g: nk.centrality.LocalClusteringCoefficient(g).run().scores(),
        SIMPLE,
    ),
    Peer(
        "networkit",
        "clustering",
        "LocalClusteringCoefficient(turbo)",
        lambda g: nk.centrality.LocalClusteringCoefficient(g, True).run().scores(),
        SIMPLE,
    ),
    Peer(
        "networkit",
        "transitivity",
        "exactGlobal",
        nk.globals.ClusteringCoefficient.exactGlobal,
        SIMPLE,
    ),
    Peer("networkit", "node_triangles", "TriangleEdgeScore", networkit_triangles, SIMPLE),
    Peer(
        "networkit",
        "core_numbers",
        "CoreDecomposition",
        lambda g: nk.centrality.CoreDecomposition(g).run().scores(),
        where=SIMPLE,
        bug="`CoreDecomposition` crashes on two opposite arcs",
    ),
    Peer(
        "networkit",
        "core_numbers",
        "CoreDecomposition(bucket queue)",
        lambda g: (
            nk.centrality.CoreDecomposition(g, enforceBucketQueueAlgorithm=True).run().scores()
        ),
        where=SIMPLE,
        bug="`CoreDecomposition` crashes on two opposite arcs",
    ),
    Peer(
        "networkit",
        "jaccard_coefficient",
        "JaccardIndex",
        networkit_jaccard,
        where=SIMPLE,
        options={"raises": NotImplementedError},
    ),
]

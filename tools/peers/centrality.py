"""Centrality."""

import networkit as nk
import networkx as nx
import rustworkx as rx

from . import Peer

SIMPLE = "not multigraph"
# NetworKit shares out the rank of a sink only in a digraph.
SINKS_ARE_DIRECTED = "directed or isolated_nodes == 0"


def weight(record):
    return float(record["weight"])


def scores(algorithm, **options):
    """NetworKit's algorithms are objects that have to be run."""
    return lambda graph: algorithm(graph, **options).run().scores()


def unordered(graph, values):
    """NetworKit counts an undirected pair in both orders."""
    return values if graph.isDirected() else [value / 2 for value in values]


def networkit_betweenness(algorithm, **options):
    return lambda graph: unordered(graph, scores(algorithm, **options)(graph))


def networkit_edge_betweenness(graph):
    graph.indexEdges()
    run = nk.centrality.Betweenness(graph, computeEdgeCentrality=True).run()
    values = unordered(graph, run.edgeScores())
    return {(u, v): values[graph.edgeId(u, v)] for u, v in graph.iterEdges()}


def turned(graph):
    """NetworKit measures distances from a node."""
    return nk.graphtools.transpose(graph) if graph.isDirected() else graph


def networkit_closeness(variant):
    return lambda graph: nk.centrality.Closeness(turned(graph), True, variant).run().scores()


def networkit_top(algorithm, **options):
    def top(graph):
        run = algorithm(turned(graph), k=graph.numberOfNodes(), **options).run()
        return dict(zip(run.topkNodesList(), run.topkScoresList(), strict=True))

    return top


def networkit_pagerank(graph):
    sinks = nk.centrality.SinkHandling.DistributeSinks
    return nk.centrality.PageRank(graph, distributeSinks=sinks).run().scores()


def rustworkx_weighted_closeness(graph):
    """It takes strengths, and makes each a length by inverting it."""
    return rx.newman_weighted_closeness_centrality(graph, lambda record: 1 / weight(record))


PEERS = [
    Peer(
        "networkx",
        "pagerank",
        "pagerank",
        nx.pagerank,
    ),
    Peer(
        "networkx",
        "weighted_pagerank",
        "pagerank",
        nx.pagerank,
    ),
    Peer(
        "networkx",
        "eigenvector_centrality",
        "eigenvector_centrality",
        lambda g: nx.eigenvector_centrality(g, max_iter=100_000),
        SIMPLE,
    ),
    Peer(
        "networkx",
        "eigenvector_centrality",
        "eigenvector_centrality_numpy",
        lambda g: nx.eigenvector_centrality_numpy(g, max_iter=10000),
        bug="`eigenvector_centrality_numpy` fails on two nodes",
    ),
    Peer("networkx", "katz_centrality", "katz_centrality", nx.katz_centrality, SIMPLE),
    Peer(
        "networkx",
        "katz_centrality",
        "katz_centrality_numpy",
        nx.katz_centrality_numpy,
        where=SIMPLE,
        bug="`katz_centrality_numpy` fails on one node",
    ),
    Peer(
        "networkx",
        "betweenness",
        "betweenness_centrality",
        lambda g: nx.betweenness_centrality(g, normalized=False),
    ),
    Peer(
        "networkx",
        "betweenness",
        "betweenness_centrality_subset",
        lambda g: nx.betweenness_centrality_subset(g, g, g),
    ),
    Peer(
        "networkx",
        "weighted_betweenness",
        "betweenness_centrality",
        lambda g: nx.betweenness_centrality(g, normalized=False, weight="weight"),
    ),
    Peer(
        "networkx",
        "weighted_betweenness",
        "betweenness_centrality_subset",
        lambda g: nx.betweenness_centrality_subset(g, g, g, weight="weight"),
    ),
    Peer(
        "networkx",
        "edge_betweenness",
        "edge_betweenness_centrality",
        lambda g: nx.edge_betweenness_centrality(g, normalized=False),
    ),
    Peer(
        "networkx",
        "edge_betweenness",
        "edge_betweenness_centrality_subset",
        lambda g: nx.edge_betweenness_centrality_subset(g, g, g),
    ),
    Peer(
        "networkx",
        "closeness",
        "closeness_centrality",
        nx.closeness_centrality,
    ),
    Peer(
        "networkx",
        "weighted_closeness",
        "closeness_centrality",
        lambda g: nx.closeness_centrality(g, distance="weight"),
    ),
    Peer(
        "networkx",
        "harmonic_centrality",
        "harmonic_centrality",
        nx.harmonic_centrality,
    ),
    Peer("igraph", "pagerank", "pagerank(prpack)", lambda g: g.pagerank()),
    Peer("igraph", "pagerank", "pagerank(arpack)", lambda g: g.pagerank(implementation="arpack")),
    Peer(
        "igraph",
        "weighted_pagerank",
        "pagerank(prpack)",
        lambda g: g.pagerank(weights="weight"),
        "size > 0",
    ),
    Peer(
        "igraph",
        "weighted_pagerank",
        "pagerank(arpack)",
        lambda g: g.pagerank(weights="weight", implementation="arpack"),
        "size > 0",
    ),
    Peer(
        "igraph",
        "eigenvector_centrality",
        "eigenvector_centrality",
        lambda g: g.eigenvector_centrality(),
    ),
    Peer("igraph", "betweenness", "betweenness", lambda g: g.betweenness()),
    Peer(
        "igraph",
        "betweenness",
        "betweenness(sources, targets)",
        lambda g: g.betweenness(sources=g.vs, targets=g.vs),
    ),
    Peer(
        "igraph",
        "weighted_betweenness",
        "betweenness",
        lambda g: g.betweenness(weights="weight"),
        where="size > 0 and min_weight > 1e-9",
    ),
    Peer("igraph", "edge_betweenness", "edge_betweenness", lambda g: g.edge_betweenness()),
    Peer("igraph", "closeness", "closeness", lambda g: g.closeness(mode="in")),
    Peer(
        "igraph",
        "weighted_closeness",
        "closeness",
        lambda g: g.closeness(mode="in", weights="weight"),
        where="size > 0",
        bug="A weighted `diameter` loses small weights",
    ),
    Peer(
        "igraph",
        "harmonic_centrality",
        "harmonic_centrality",
        lambda g: g.harmonic_centrality(mode="in", normalized=False),
    ),
    Peer("rustworkx", "pagerank", "pagerank", rx.pagerank, "directed"),
    Peer(
        "rustworkx",
        "weighted_pagerank",
        "pagerank",
        lambda g: rx.pagerank(g, weight_fn=weight),
        where="directed",
        bug="`pagerank` does not converge if all arcs out of a node weigh 0",
    ),
    Peer(
        "rustworkx",
        "eigenvector_centrality",
        "eigenvector_centrality",
        lambda g: rx.eigenvector_centrality(g, max_iter=100_000),
    ),
    Peer("rustworkx", "katz_centrality", "katz_centrality", rx.katz_centrality),
    Peer(
        "rustworkx",
        "betweenness",
        "betweenness_centrality",
        lambda g: rx.betweenness_centrality(g, normalized=False),
    ),
    Peer(
        "rustworkx",
        "edge_betweenness",
        "edge_betweenness_centrality",
        lambda g: rx.edge_betweenness_centrality(g, normalized=False),
    ),
    Peer("rustworkx", "closeness", "closeness_centrality", rx.closeness_centrality),
    Peer(
        "rustworkx",
        "weighted_closeness",
        "newman_weighted_closeness_centrality",
        rustworkx_weighted_closeness,
    ),
    Peer(
        "networkit",
        "pagerank",
        "PageRank",
        networkit_pagerank,
        SINKS_ARE_DIRECTED,
    ),
    Peer(
        "networkit",
        "weighted_pagerank",
        "PageRank",
        networkit_pagerank,
        where=SINKS_ARE_DIRECTED,
        bug="`PageRank` never ends if all arcs out of a node weigh 0",
    ),
    Peer(
        "networkit",
        "eigenvector_centrality",
        "EigenvectorCentrality",
        scores(nk.centrality.EigenvectorCentrality),
        where=SIMPLE,
        bug="`EigenvectorCentrality` is wrong on a bipartite graph",
    ),
    Peer(
        "networkit",
        "katz_centrality",
        "KatzCentrality",
        # It solves x = alpha A (x + 1) + beta. Beside a huge beta, the 1 vanishes.
        scores(nk.centrality.KatzCentrality, alpha=0.1, beta=1e10, tol=1),
    ),
    Peer(
        "networkit",
        "betweenness",
        "Betweenness",
        networkit_betweenness(nk.centrality.Betweenness),
        where="not weighted",
        bug="`Betweenness` aborts if node 0 was removed",
    ),
    Peer(
        "networkit",
        "betweenness",
        "DynBetweenness",
        networkit_betweenness(nk.centrality.DynBetweenness),
        "not weighted",
    ),
    Peer(
        "networkit",
        "weighted_betweenness",
        "Betweenness",
        networkit_betweenness(nk.centrality.Betweenness),
        bug="`Betweenness` aborts if node 0 was removed",
    ),
    Peer(
        "networkit",
        "edge_betweenness",
        "Betweenness",
        networkit_edge_betweenness,
        where="not weighted and not multigraph",
        bug="`Betweenness` aborts if node 0 was removed",
    ),
    Peer(
        "networkit",
        "closeness",
        "Closeness(generalized)",
        networkit_closeness(nk.centrality.ClosenessVariant.GENERALIZED),
        "not weighted",
    ),
    Peer(
        "networkit",
        "closeness",
        "Closeness(standard)",
        networkit_closeness(nk.centrality.ClosenessVariant.STANDARD),
        "not weighted and strong_components == 1",
    ),
    Peer(
        "networkit",
        "closeness",
        "TopCloseness",
        networkit_top(nk.centrality.TopCloseness),
        where="not weighted and order > 0",
        bug="`TopCloseness` crashes on a directed loop",
    ),
    Peer(
        "networkit",
        "weighted_closeness",
        "Closeness(generalized)",
        networkit_closeness(nk.centrality.ClosenessVariant.GENERALIZED),
    ),
    Peer(
        "networkit",
        "harmonic_centrality",
        "HarmonicCloseness",
        lambda g: scores(nk.centrality.HarmonicCloseness, normalized=False)(turned(g)),
        "not weighted",
    ),
    Peer(
        "networkit",
        "harmonic_centrality",
        "TopHarmonicCloseness",
        networkit_top(nk.centrality.TopHarmonicCloseness),
        "not weighted and order > 0",
    ),
    Peer(
        "networkit",
        "harmonic_centrality",
        "TopHarmonicCloseness(useNBbound)",
        networkit_top(nk.centrality.TopHarmonicCloseness, useNBbound=True),
        "not weighted and order > 0",
    ),
]

"""Checks of NetworKit."""

import networkit as nk

from .. import Check


def spectral_colouring(graph):
    algorithm = nk.coloring.SpectralColoring(graph)
    algorithm.run()
    return algorithm.getColoring()


def pagerank(graph):
    sinks = nk.centrality.SinkHandling.DistributeSinks
    return nk.centrality.PageRank(graph, distributeSinks=sinks).run().scores()


def eigenvector_centrality(graph):
    return nk.centrality.EigenvectorCentrality(graph).run().scores()


CHECKS = {
    "nk-1470": Check(
        "SpectralColoring",
        spectral_colouring,
        "colouring",
        where="not directed",
        max_order=32,
        raises=RuntimeError,
        apart_from="order > 2 and size > 0",
    ),
    "nk-1475": Check(
        "PageRank",
        pagerank,
        "pagerank",
        where="not weighted",
        max_order=32,
        apart_from="directed or isolated_nodes == 0",
    ),
    "nk-1476": Check(
        "EigenvectorCentrality",
        eigenvector_centrality,
        "eigenvector_centrality",
        where="not weighted",
        max_order=32,
        tolerance=1e-3,
        apart_from="not directed and (order < 3 or not bipartite)",
    ),
}

"""NetworKit's dynamic algorithms. After an update, each must agree with a fresh run."""

import math

import networkit as nk
from networkit import centrality, components, distance

from . import (
    NETWORK,
    SIMPLE,
    SIMPLE_DIGRAPH,
    SIMPLE_GRAPH,
    Probe,
)
from .networkit_support import (
    length,
    queries_read,
    ran,
)

NODE = ["node"]
ADD = nk.dynamics.GraphEventType.EDGE_ADDITION
REMOVE = nk.dynamics.GraphEventType.EDGE_REMOVAL


def after(kind, make, read):
    """A call that runs a dynamic algorithm, changes one edge, updates it and reads the result."""

    def call(graph, *arguments):
        edges = list(graph.iterEdgesWeights())
        u, v, weight = edges[len(edges) // 2]
        if kind == ADD:
            graph.removeEdge(u, v)
        algorithm = ran(make(graph, *arguments))
        if kind == ADD:
            graph.addEdge(u, v, weight)
        else:
            graph.removeEdge(u, v)
        algorithm.update(nk.dynamics.GraphEvent(kind, u, v, weight))
        updated = read(graph, algorithm, *arguments)
        return updated, read(graph, ran(make(graph, *arguments)), *arguments)

    return call


def are_equal(_graph, answers, *_):
    updated, afresh = answers
    return all(math.isclose(a, b, abs_tol=1e-6) for a, b in zip(updated, afresh, strict=True))


def dynamic(title, kind, make, read, where, **options):
    title += ", adding an edge" if kind == ADD else ", removing an edge"
    return Probe(
        title, after(kind, make, read), f"{where} and size > 0", holds=are_equal, **options
    )


def distances_read(graph, algorithm, *_):
    return [length(algorithm.distance(node)) for node in graph.iterNodes()]


def path_counts_read(graph, algorithm, *_):
    return [algorithm.numberOfPaths(node) for node in graph.iterNodes()]


def all_distances_read(graph, algorithm):
    nodes = list(graph.iterNodes())
    return [length(algorithm.getDistance(u, v)) for u in nodes for v in nodes]


def components_read(graph, algorithm):
    labels = [algorithm.componentOfNode(node) for node in graph.iterNodes()]
    return [algorithm.numberOfComponents(), *map(labels.index, labels)]


PROBES = [
    dynamic("DynBFS", ADD, distance.DynBFS, distances_read, SIMPLE, given=NODE),
    dynamic("DynBFS", REMOVE, distance.DynBFS, distances_read, SIMPLE, given=NODE),
    dynamic("DynBFS, path counts", ADD, distance.DynBFS, path_counts_read, SIMPLE, given=NODE),
    dynamic("DynDijkstra", ADD, distance.DynDijkstra, distances_read, NETWORK, given=NODE),
    dynamic("DynDijkstra", REMOVE, distance.DynDijkstra, distances_read, NETWORK, given=NODE),
    dynamic("DynAPSP", ADD, distance.DynAPSP, all_distances_read, NETWORK),
    dynamic(
        "DynPrunedLandmarkLabeling", ADD, distance.DynPrunedLandmarkLabeling, queries_read, SIMPLE
    ),
    dynamic(
        "DynBetweenness", ADD, centrality.DynBetweenness, lambda _, done: done.scores(), NETWORK
    ),
    dynamic(
        "DynBetweennessOneNode",
        ADD,
        centrality.DynBetweennessOneNode,
        lambda _, done, __: [done.getbcx()],
        SIMPLE,
        given=NODE,
    ),
]
for change in (ADD, REMOVE):
    PROBES += [
        dynamic(
            "DynConnectedComponents",
            change,
            components.DynConnectedComponents,
            components_read,
            SIMPLE_GRAPH,
        ),
        dynamic(
            "DynWeaklyConnectedComponents",
            change,
            components.DynWeaklyConnectedComponents,
            components_read,
            SIMPLE_DIGRAPH,
        ),
        dynamic(
            "DynTopHarmonicCloseness",
            change,
            lambda g: centrality.DynTopHarmonicCloseness(g, 2),
            lambda _, done: done.topkScoresList(),
            f"{SIMPLE} and order > 2",
        ),
    ]

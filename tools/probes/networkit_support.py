"""What networkit_calls.py needs: readers of NetworKit's answers, slow models and properties."""

import math

import networkit as nk
import networkx as nx

from . import (
    distances,
    in_networkx,
    lightest_paths,
)


def ran(algorithm):
    algorithm.run()
    return algorithm


def indexed(graph):
    graph.indexEdges()
    return graph


def by_node(graph, values):
    return {node: values[node] for node in graph.iterNodes()}


def scores(graph, algorithm):
    return by_node(graph, ran(algorithm).scores())


def length(value):
    """No path is marked by a huge number."""
    return math.inf if value > 1e18 else value


def reached(graph, values):
    return {node: value for node, value in by_node(graph, values).items() if value < 1e18}


def between(graph, source, target):
    return distances(graph, source).get(target, math.inf)


def queries_read(graph, algorithm):
    nodes = list(graph.iterNodes())
    return [length(algorithm.query(u, v)) for u in nodes for v in nodes]


def top_harmonic(graph, count):
    outward = graph.reverse() if graph.is_directed() else graph
    return sorted(nx.harmonic_centrality(outward, distance="weight").values(), reverse=True)[:count]


def top_closeness(graph, count):
    outward = graph.reverse() if graph.is_directed() else graph
    return sorted(nx.closeness_centrality(outward).values(), reverse=True)[:count]


def pairs_within(graph):
    lengths = [d for u in graph for d in distances(graph, u).values() if d]
    return [sum(d <= most for d in lengths) for most in range(1, int(max(lengths)) + 1)]


def sfigality(graph):
    return {
        u: sum(graph.degree[v] > graph.degree[u] for v in graph[u]) / len(graph[u]) for u in graph
    }


def forest_weight(graph):
    return nx.minimum_spanning_tree(graph).size("weight")


def mates(graph, matcher):
    matching = ran(matcher).getMatching()
    return {(u, matching.mate(u)) for u in graph.iterNodes() if matching.isMatched(u)}


def is_half_of_heaviest(graph, pairs):
    assert all((v, u) in pairs and u != v for u, v in pairs)
    heaviest = sum(graph.edges[pair]["weight"] for pair in nx.max_weight_matching(graph))
    return sum(graph.edges[pair]["weight"] for pair in pairs) >= heaviest  # each edge is here twice


def is_maximal_independent(graph, chosen):
    chosen = {node for node in graph if chosen[node]}
    return not graph.subgraph(chosen).size() and nx.is_dominating_set(graph, chosen)


def is_group_of(size):
    return lambda graph, nodes: len(set(nodes)) == size and set(nodes) <= set(graph)


def labels_every_node(graph, partition):
    return all(partition[node] < 2**63 for node in graph)


def halves(graph, nodes):
    partition = nk.Partition(graph.upperNodeIdBound())
    partition.setUpperBound(2)
    for node in graph.iterNodes():
        partition.addToSubset(int(node in nodes), node)
    return partition


def edge_scores(graph, algorithm):
    values = ran(algorithm).scores()
    return {(min(edge), max(edge)): values[graph.edgeId(*edge)] for edge in graph.iterEdges()}


def triangles_by_edge(graph):
    return {(min(e), max(e)): len(nx.common_neighbors(graph, *e)) for e in graph.edges}


def squares_by_edge(graph):
    def squares(u, v):
        return sum(
            a != b and graph.has_edge(a, b)
            for a in set(graph[u]) - {v}
            for b in set(graph[v]) - {u}
        )

    return {(min(edge), max(edge)): squares(*edge) for edge in graph.edges}


def weighted_edges(graph):
    graph = in_networkx(graph)
    if graph.is_directed():
        return sorted(graph.edges(data="weight"))
    return sorted((min(u, v), max(u, v), weight) for u, v, weight in graph.edges(data="weight"))


def path_to(algorithm, source, target):
    return [source, *ran(algorithm).getPath(), target]


def is_lightest_path(graph, path, source, target):
    if source == target or not nx.has_path(graph, source, target):
        return True
    return path in lightest_paths(graph, source, target)

"""What igraph_calls.py needs: readers of igraph's answers, slow models and properties."""

import math
from itertools import combinations, permutations

import networkx as nx

from . import (
    in_networkx,
    listed,
    ordered,
)


def weights(graph):
    return "weight" if graph.is_weighted() else None


def subsets(items):
    return [set(chosen) for count in range(len(items) + 1) for chosen in combinations(items, count)]


def separates(graph, nodes):
    """Whether it parts two other nodes that a path joined."""
    rest = graph.subgraph(set(graph) - nodes)
    return any(
        nx.has_path(graph, u, v) and not nx.has_path(rest, u, v) for u, v in combinations(rest, 2)
    )


def is_minimal_separator(graph, nodes):
    return separates(graph, nodes) and not any(
        separates(graph, part) for part in subsets(nodes)[:-1]
    )


def smallest_separators(graph):
    found = [nodes for nodes in subsets(graph) if separates(graph, nodes)]
    least = min(map(len, found))
    return ordered(nodes for nodes in found if len(nodes) == least)


def minimal_st_separators(graph):
    """A set is one just if it is the whole boundary of two components of the rest."""
    found = []
    for nodes in subsets(graph)[1:]:
        parts = nx.connected_components(graph.subgraph(set(graph) - nodes))
        if sum(nx.node_boundary(graph, part) == nodes for part in parts) > 1:
            found.append(nodes)
    return ordered(found)


def minimal_cuts(graph, source, target):
    sides = [side for side in subsets(graph) if source in side and target not in side]
    cuts = {frozenset(nx.edge_boundary(graph, side)) for side in sides}
    return ordered(cut for cut in cuts if cut and not any(other < cut for other in cuts))


def lightest_cuts(graph, source, target):
    cuts = minimal_cuts(graph, source, target)
    totals = [sum(graph.edges[edge]["weight"] for edge in cut) for cut in cuts]
    least = min(totals)
    return [cut for cut, total in zip(cuts, totals, strict=True) if total == least]


def cut_edges(graph, cuts):
    return ordered([graph.es[edge].tuple for edge in cut.cut] for cut in cuts)


def is_gomory_hu_tree(graph, tree):
    for u, v in combinations(range(graph.vcount()), 2):
        path = tree.get_shortest_path(u, v, output="epath")
        assert min(tree.es[path]["flow"]) == graph.maxflow_value(u, v, weights(graph))


def leaves_no_cycle(graph, edges):
    graph.delete_edges(edges)
    return graph.is_acyclic()


def fewest_feedback_nodes(graph):
    nodes = range(graph.vcount())
    return min(
        len(nodes) - len(kept) for kept in subsets(nodes) if graph.subgraph(kept).is_acyclic()
    )


def lightest_feedback_arcs(graph):
    def backward(order):
        return sum(w for u, v, w in graph.edges(data="weight") if order.index(u) >= order.index(v))

    return min(map(backward, permutations(graph)))


def weight_of(graph, edges):
    return sum(graph.es[edges]["weight"]) if graph.is_weighted() and edges else len(edges)


def completes_to_chordal(graph, edges):
    graph.add_edges_from(edges)
    return nx.is_chordal(graph)


def without_nan(values):
    return [None if math.isnan(value) else value for value in values]


def cycle_rank(graph):
    return graph.size() - len(graph) + nx.number_connected_components(graph)


def jaccard(graph):
    return [
        [len(set(graph[u]) & set(graph[v])) / len({*graph[u], *graph[v]}) for v in graph]
        for u in graph
    ]


def dyads(graph):
    kinds = [graph.has_edge(u, v) + graph.has_edge(v, u) for u, v in combinations(graph, 2)]
    return [kinds.count(2), kinds.count(1), kinds.count(0)]


def connected_sets(graph, size):
    graph = graph.to_undirected()
    return sum(nx.is_connected(graph.subgraph(nodes)) for nodes in combinations(graph, size))


def canonical_edges(graph):
    edges = graph.permute_vertices(graph.canonical_permutation()).get_edgelist()
    return listed(edges) if graph.is_directed() else ordered(edges)


def degrees(graph):
    return sorted(degree for _, degree in in_networkx(graph).degree)


def has_its_modularity(graph, clustering):
    right = graph.modularity(clustering.membership, weights(graph))
    return math.isclose(clustering.modularity, right, abs_tol=1e-9)

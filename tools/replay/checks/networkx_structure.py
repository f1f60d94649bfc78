"""Checks of networkx: connectivity, spanning trees and the comparison of graphs."""

from itertools import combinations, permutations
from math import inf, isnan

import networkx as nx

from .. import Check
from . import slow

SIMPLE = "not directed and not multigraph"


def has_bridge_by_removal(graph, root):
    component = slow.reached(graph, root)
    for edge in graph.edges(component):
        rest = graph.copy()
        rest.remove_edge(*edge)
        if slow.reached(rest, root) != component:
            return True
    return False


def spanning_edges(graph, algorithm):
    return list(nx.minimum_spanning_edges(graph, algorithm, ignore_nan=True, data=False))


def spans_without_nan(graph, edges, _algorithm):
    """The edges are a spanning forest of what is left when those of weight NaN are taken out."""
    usable = nx.create_empty_copy(graph)
    usable.add_edges_from(
        (u, v) for u, v, weight in graph.edges(data="weight") if not isnan(weight)
    )
    forest = nx.create_empty_copy(graph)
    for u, v in edges:
        assert usable.has_edge(u, v), f"{u, v} is no edge with a weight"
        assert v not in slow.reached(forest, u), f"{u, v} closes a cycle"
        forest.add_edge(u, v)
    return all(slow.reached(forest, node) == slow.reached(usable, node) for node in graph)


def has_no_cut_below(graph, k):
    for size in range(1, len(graph) // 2 + 1):
        for side in map(set, combinations(graph, size)):
            if sum((u in side) != (v in side) for u, v in graph.edges) < k:
                return False
    return True


def edit_distance_by_trial(graph, other):
    """Each way to match up the nodes costs the nodes and edges that only one of the graphs has."""
    smaller, larger = sorted([graph, other], key=len)
    most_shared = 0
    for images in permutations(larger, len(smaller)):
        shared = sum(larger.has_edge(images[u], images[v]) for u, v in smaller.edges)
        most_shared = max(most_shared, shared)
    return len(larger) - len(smaller) + graph.size() + other.size() - 2 * most_shared


def are_minimum_node_cuts(graph, cuts):
    assert len(set(map(len, cuts))) <= 1, "the cuts differ in size"
    assert len(set(map(frozenset, cuts))) == len(cuts), "a cut comes twice"
    for cut in cuts:
        assert len(cut) >= len(graph) - 1 or not slow.is_connected(graph, cut), f"{cut} is no cut"


def same_colour(edge, other):
    return edge.get("weight") == other.get("weight")


def coloured_matches(graph, pattern):
    matcher = nx.isomorphism.ISMAGS(graph, pattern, edge_match=same_colour)
    return len(list(matcher.find_isomorphisms(symmetry=False)))


def coloured_matches_by_trial(graph, pattern):
    """The copies of the pattern as an induced subgraph. The weights serve as colours."""

    def colour(of, u, v):
        return of[u][v].get("weight") if of.has_edge(u, v) else -inf

    pairs = [*combinations(pattern, 2), *((node, node) for node in pattern)]
    count = 0
    for images in permutations(graph, len(pattern)):
        count += all(colour(pattern, u, v) == colour(graph, images[u], images[v]) for u, v in pairs)
    return count


CHECKS = {
    "nx-4333": Check(
        "weakly_connected_components",
        lambda graph: nx.weakly_connected_components(graph),
        "component_labels",
        where="directed",
        forms=True,
        max_order=32,
    ),
    "nx-5846": Check(
        "has_bridges",
        lambda graph, root: nx.has_bridges(graph, root=root),
        reference=has_bridge_by_removal,
        given=["node"],
        where="not directed",
        max_order=10,
    ),
    "nx-6486": Check(
        "minimum_spanning_edges",
        spanning_edges,
        holds=spans_without_nan,
        given=[["kruskal", "prim", "boruvka"]],
        where=f"{SIMPLE} and weighted and nan_weights >= 0",
        max_order=16,
        apart_from="infinite_weights == 0",
    ),
    "nx-6563": Check(
        "is_chordal",
        lambda graph: nx.is_chordal(graph),
        "chordal",
        where=SIMPLE,
        max_order=32,
        apart_from="loops == 0",
    ),
    "nx-7024": Check(
        "is_k_edge_connected",
        lambda graph, k: nx.is_k_edge_connected(graph, k),
        reference=has_no_cut_below,
        given=[[1, 2, 3]],
        where=f"{SIMPLE} and order > 1",
        max_order=8,
    ),
    "nx-7211": Check(
        "random_spanning_tree",
        lambda graph: nx.random_spanning_tree(graph, seed=0),
        "spanning_tree",
        where=f"{SIMPLE} and connected",
        max_order=8,
        apart_from="loops == 0",
    ),
    "nx-7280": Check(
        "minimum_spanning_arborescence",
        lambda graph: nx.minimum_spanning_arborescence(graph),
        "minimum_arborescence",
        raises=nx.NetworkXException,
        max_order=12,
    ),
    "nx-8207": Check(
        "graph_edit_distance",
        lambda graph, other: nx.graph_edit_distance(graph, other),
        reference=edit_distance_by_trial,
        given=["graph"],
        where="not multigraph",
        max_order=4,
    ),
    "nx-8586": Check(
        "all_node_cuts",
        lambda graph: list(nx.all_node_cuts(graph)),
        holds=are_minimum_node_cuts,
        where=f"{SIMPLE} and connected",
        apart_from="loops == 0",
        max_order=256,
    ),
    "nx-8800": Check(
        "ISMAGS",
        coloured_matches,
        reference=coloured_matches_by_trial,
        given=["graph"],
        where=SIMPLE,
        max_order=5,
        apart_from="loops == 0",
    ),
}

"""Connectivity and cuts, against searches of all subsets."""

from itertools import combinations, permutations

import networkx as nx
from networkx.algorithms import approximation

from .laws import CONNECTED, UNDIRECTED, Law, as_sets, is_split, need, subsets, without

ENDS = ["node", "node"]


def node_connectivity(graph):
    for cut in subsets(graph):
        if len(cut) == len(graph) - 1 or is_split(without(graph, cut)):
            return len(cut)
    return 0


def cut_weight(graph, side):
    edges = graph.edges(side, data="weight", default=1)
    return sum(weight for _, v, weight in edges if v not in side)


def least_cut(graph, source=None, target=None):
    sides = [side for side in subsets(graph) if 0 < len(side) < len(graph)]
    if source is not None:
        sides = [side for side in sides if source in side and target not in side]
    return min(cut_weight(graph, side) for side in sides)


def separating_nodes(graph, source, target):
    need(source != target and not graph.has_edge(source, target))
    cuts = subsets(set(graph) - {source, target})
    return next(len(cut) for cut in cuts if not nx.has_path(without(graph, cut), source, target))


def least_node_cuts(graph):
    cuts = combinations(graph, node_connectivity(graph))
    found = as_sets(cut for cut in cuts if is_split(without(graph, cut)))
    need(found)
    return found


def maximal(sets):
    return as_sets(one for one in sets if not any(one < other for other in sets))


def k_components(graph, k):
    large = [nodes for nodes in subsets(graph) if len(nodes) > k]
    return maximal(
        [nodes for nodes in large if node_connectivity(graph.subgraph(nodes).copy()) >= k]
    )


def k_edge_components(graph, k):
    strong = {pair for pair in permutations(graph, 2) if least_cut(graph, *pair) >= k}
    return maximal([nodes for nodes in subsets(graph) if strong.issuperset(permutations(nodes, 2))])


def k_edge_subgraphs(graph, k):
    return maximal(
        [
            nodes
            for nodes in subsets(graph)
            if len(nodes) < 2 or least_cut(graph.subgraph(nodes).copy()) >= k
        ]
    )


def with_edges(graph, edges):
    more = graph.copy()
    more.add_edges_from(edges)
    return more


def least_augmentation(graph, k):
    return next(
        len(new) for new in subsets(nx.non_edges(graph)) if least_cut(with_edges(graph, new)) >= k
    )


LAWS = [
    Law("node_connectivity", nx.node_connectivity, node_connectivity),
    Law("edge_connectivity", nx.edge_connectivity, least_cut),
    Law("minimum_node_cut", lambda g: len(nx.minimum_node_cut(g)), node_connectivity),
    Law("minimum_edge_cut", lambda g: len(nx.minimum_edge_cut(g)), least_cut),
    Law(
        "minimum_node_cut of a pair",
        lambda g, s, t: len(nx.minimum_node_cut(g, s, t)),
        separating_nodes,
        given=ENDS,
    ),
    Law(
        "minimum_edge_cut of a pair",
        lambda g, s, t: len(nx.minimum_edge_cut(g, s, t)),
        least_cut,
        given=ENDS,
    ),
    Law(
        "node_disjoint_paths",
        lambda g, s, t: len(list(nx.node_disjoint_paths(g, s, t))),
        separating_nodes,
        given=ENDS,
    ),
    Law(
        "edge_disjoint_paths",
        lambda g, s, t: len(list(nx.edge_disjoint_paths(g, s, t))),
        least_cut,
        given=ENDS,
    ),
    Law(
        "approximation.node_connectivity",
        approximation.node_connectivity,
        holds=lambda g, bound: bound <= node_connectivity(g),
    ),
    Law(
        "all_node_cuts",
        lambda g: as_sets(nx.all_node_cuts(g)),
        least_node_cuts,
        where=CONNECTED,
        max_order=8,
    ),
    Law(
        "k_components",
        lambda g, k: as_sets(nx.k_components(g).get(k, [])),
        k_components,
        given=[[2, 3]],
        where=UNDIRECTED,
        max_order=6,
    ),
    Law(
        "k_edge_components",
        lambda g, k: as_sets(nx.k_edge_components(g, k)),
        k_edge_components,
        given=[[2, 3]],
        max_order=5,
    ),
    Law(
        "k_edge_subgraphs",
        lambda g, k: as_sets(nx.k_edge_subgraphs(g, k)),
        k_edge_subgraphs,
        given=[[2, 3]],
        max_order=5,
    ),
    Law(
        "is_k_edge_connected",
        nx.is_k_edge_connected,
        lambda g, k: least_cut(g) >= k,
        given=[[1, 2, 3]],
    ),
    Law(
        "k_edge_augmentation",
        lambda g, k: list(nx.k_edge_augmentation(g, k)),
        holds=lambda g, new, k: least_cut(with_edges(g, new)) >= k,
        given=[[1, 2, 3]],
        where=UNDIRECTED,
        max_order=7,
    ),
    Law(
        "k_edge_augmentation is least",
        lambda g, k: len(list(nx.k_edge_augmentation(g, k))),
        least_augmentation,
        given=[[1, 2]],
        where=UNDIRECTED,
        max_order=5,
    ),
    Law(
        "k_edge_augmentation from a list",
        lambda g, k: list(nx.k_edge_augmentation(g, k, list(nx.non_edges(g)))),
        holds=lambda g, new, k: least_cut(with_edges(g, new)) >= k,
        given=[[1, 2]],
        where=UNDIRECTED,
    ),
    Law(
        "bridges from a root",
        lambda g, root: as_sets(nx.bridges(g, root)),
        lambda g, root: as_sets(nx.bridges(g.subgraph(nx.node_connected_component(g, root)))),
        given=["node"],
        where=UNDIRECTED,
    ),
]

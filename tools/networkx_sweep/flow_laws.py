"""Flows, matchings and covers, against searches of all subsets."""

from itertools import combinations

import networkx as nx
from networkx.algorithms import approximation, bipartite, flow

from .cut_laws import cut_weight, least_cut
from .laws import CONNECTED, DIRECTED, UNDIRECTED, Law, subsets, without

FLOWS = ["edmonds_karp", "boykov_kolmogorov", "dinitz", "preflow_push", "shortest_augmenting_path"]
TWO_SIDES = f"{UNDIRECTED} and bipartite and connected"


def is_gomory_hu_tree(graph, tree, _method):
    """Each edge of the tree splits the nodes into a cut of its own weight."""
    for u, v, weight in tree.edges(data="weight"):
        side = nx.node_connected_component(without(tree, edges=[(u, v)]), u)
        assert abs(least_cut(graph, u, v) - weight) < 1e-6, "not the least cut's weight"
        assert abs(cut_weight(graph, side) - weight) < 1e-6, "not the weight of its own cut"


def with_capacities(graph):
    for *_, data in graph.edges(data=True):
        data["capacity"] = data.get("weight", 1)
    return graph


def with_demands(graph):
    for u, v, data in graph.edges(data=True):
        data["capacity"] = (u + 2 * v) % 4
    graph.nodes[0]["demand"] = -1
    graph.nodes[1]["demand"] = 1
    return graph


def cost_or_none(method, graph):
    try:
        return method(with_demands(graph))[0]
    except nx.NetworkXUnfeasible:
        return None


def matchings(graph):
    return [edges for edges in subsets(graph.edges) if nx.is_matching(graph, edges)]


def weight_of(graph, edges):
    return sum(graph.edges[edge].get("weight", 1) for edge in edges)


def has_k_factor(graph, k):
    for edges in combinations(graph.edges, k * len(graph) // 2):
        if all(sum(edge.count(node) for edge in edges) == k for node in graph):
            return True
    return False


def finds_k_factor(graph, k):
    try:
        factor = nx.k_factor(graph, k)
    except nx.NetworkXUnfeasible:
        return False
    return all(factor.degree(node) == k for node in graph) or "not regular"


def extendability(graph):
    perfect = [edges for edges in matchings(graph) if 2 * len(edges) == len(graph)]
    stuck = [edges for edges in matchings(graph) if not any(edges <= whole for whole in perfect)]
    return min(map(len, stuck)) - 1


def matching_number(graph):
    return len(nx.max_weight_matching(graph))


def density(graph, nodes):
    return graph.subgraph(nodes).size() / len(nodes)


LAWS = [
    Law(
        "stoer_wagner", lambda g: nx.stoer_wagner(g)[0], least_cut, where=CONNECTED, weights="zero"
    ),
    Law(
        "minimum_cut",
        lambda g, method: cut_weight(
            g, nx.minimum_cut(with_capacities(g), 0, 1, flow_func=getattr(flow, method))[1][0]
        ),
        lambda g, _: least_cut(g, 0, 1),
        given=[FLOWS],
        where="order > 3 and not real_weights",
        weights="zero",
    ),
    Law(
        "gomory_hu_tree",
        lambda g, method: nx.gomory_hu_tree(with_capacities(g), flow_func=getattr(flow, method)),
        holds=is_gomory_hu_tree,
        given=[FLOWS],
        where=f"{UNDIRECTED} and not real_weights",
        weights="zero",
        max_order=5,
    ),
    Law(
        "capacity_scaling",
        lambda g: cost_or_none(nx.capacity_scaling, g),
        lambda g: cost_or_none(nx.network_simplex, g),
        where=f"{DIRECTED} and not real_weights",
        weights="any",
    ),
    Law(
        "min_weight_matching",
        lambda g: weight_of(g, nx.min_weight_matching(g)),
        lambda g: min((-len(m), weight_of(g, m)) for m in matchings(g))[1],
        where=f"{UNDIRECTED} and size < 9",
        weights="any",
    ),
    Law(
        "min_edge_cover",
        lambda g: len({frozenset(edge) for edge in nx.min_edge_cover(g)}),
        lambda g: len(g) - matching_number(g),
        where=UNDIRECTED,
    ),
    Law("maximal_matching", nx.maximal_matching, holds=nx.is_maximal_matching, where=UNDIRECTED),
    Law(
        "k_factor",
        finds_k_factor,
        has_k_factor,
        given=[[1, 2, 3]],
        where=f"{UNDIRECTED} and size < 12",
    ),
    Law(
        "eppstein_matching",
        lambda g: len(bipartite.eppstein_matching(g)) // 2,
        matching_number,
        where=TWO_SIDES,
        max_order=20,
    ),
    Law(
        "to_vertex_cover",
        lambda g: len(bipartite.to_vertex_cover(g, bipartite.maximum_matching(g))),
        matching_number,
        where=TWO_SIDES,
        max_order=20,
    ),
    Law(
        "maximal_extendability",
        bipartite.maximal_extendability,
        extendability,
        where=f"{TWO_SIDES} and size < 13",
        max_order=8,
    ),
    Law(
        "densest_subgraph",
        lambda g, method: approximation.densest_subgraph(g, 5, method=method),
        holds=lambda g, found, _: abs(found[0] - density(g, found[1])) < 1e-9,
        given=[["greedy++", "fista"]],
        where=f"{UNDIRECTED} and size > 0",
    ),
    Law(
        "min_weighted_vertex_cover",
        approximation.min_weighted_vertex_cover,
        holds=lambda g, cover: without(g, cover).size() == 0,
    ),
    Law(
        "min_weighted_dominating_set",
        approximation.min_weighted_dominating_set,
        holds=nx.is_dominating_set,
    ),
    Law(
        "connected_dominating_set",
        nx.connected_dominating_set,
        holds=nx.is_connected_dominating_set,
        max_order=9,
    ),
    Law(
        "boundary_expansion",
        nx.boundary_expansion,
        lambda g, s: len({v for u in s for v in g[u]} - s) / len(s),
        given=["nodes"],
        max_order=4,
    ),
    Law(
        "cut_size",
        lambda g, s: nx.cut_size(g, s),
        lambda g, s: sum((u in s) != (v in s) for u, v in g.edges()),
        given=["nodes"],
        max_order=4,
    ),
]

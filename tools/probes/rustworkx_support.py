"""What rustworkx_calls.py needs: readers of rustworkx's answers, slow models and properties."""

from itertools import combinations, permutations

import networkx as nx

from . import (
    in_networkx,
    lightest_paths,
    ordered,
)


def weight(edge):
    return float(edge.get("weight", 1))


def distance_matrix(graph):
    return nx.floyd_warshall_numpy(graph, sorted(graph))


def is_steiner_tree(graph, tree, terminals):
    tree = in_networkx(tree)
    return len(terminals) < 2 or (terminals <= set(tree) and nx.is_tree(tree))


def is_edge_colouring(graph, colours):
    at_nodes = []
    for edge, (u, v, _) in graph.edge_index_map().items():
        at_nodes += [(u, colours[edge]), (v, colours[edge])]
    return len(at_nodes) == len(set(at_nodes))


def is_vizing_colouring(graph, colours):
    most = max(map(graph.degree, graph.node_indices()), default=0)
    return is_edge_colouring(graph, colours) and len(set(colours.values())) <= most + 1


def reversal(graph):
    nodes = list(graph.node_indices())
    return dict(zip(nodes, reversed(nodes), strict=True))


def swaps_reverse_tokens(graph, swaps):
    bound_for = reversal(graph)
    for u, v in swaps:
        assert graph.has_edge(u, v)
        bound_for[u], bound_for[v] = bound_for[v], bound_for[u]
    return all(node == goal for node, goal in bound_for.items())


def connected_sets(graph, count):
    return ordered(
        nodes for nodes in combinations(graph, count) if nx.is_connected(graph.subgraph(nodes))
    )


def longest_simple_path(graph):
    paths = (path for u in graph for path in nx.all_simple_paths(graph, u, set(graph) - {u}))
    return max(map(len, paths))


def bisimilar_classes(graph):
    """Naive partition refinement: nodes stay together while their successors' classes agree."""
    label = dict.fromkeys(graph, 0)
    for _ in graph:
        keys = {u: (label[u], *sorted({label[v] for v in graph[u]})) for u in graph}
        label = {u: sorted(set(keys.values())).index(keys[u]) for u in graph}
    return ordered(nx.utils.groups(label).values())


def counts(graph):
    graph = in_networkx(graph)
    return len(graph), graph.number_of_edges(), sorted(degree for _, degree in graph.degree)


def edges_of(graph):
    return ordered(in_networkx(graph).edges())


def local_complement(graph, node):
    for u, v in combinations(list(graph[node]), 2):
        if graph.has_edge(u, v):
            graph.remove_edge(u, v)
        else:
            graph.add_edge(u, v)
    return edges_of(graph)


def weighted_closeness(graph):
    for *_, data in graph.edges(data=True):
        data["length"] = 1 / data["weight"]
    return nx.closeness_centrality(graph, distance="length")


def contracted(graph, nodes):
    graph.contract_nodes(sorted(nodes), {})
    return graph.num_nodes()


def group_betweenness(graph, group):
    total = 0
    for source, target in permutations(set(graph) - group, 2):
        paths = lightest_paths(graph, source, target)
        total += sum(1 / len(paths) for path in paths if group.intersection(path))
    return total if graph.is_directed() else total / 2

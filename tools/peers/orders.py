"""The libraries' functions for orders, reachability, ancestors and dominators."""

import networkit as nk
import networkx as nx
import rustworkx as rx

from .distances import by_igraph, by_networkit, by_networkx, by_rustworkx


def _networkx_tree_ancestor(g, root, first, second):
    found = nx.tree_all_pairs_lowest_common_ancestor(nx.bfs_tree(g, root), root, [(first, second)])
    return next(found)[1]


def _networkit_order(g):
    """Ids with gaps need a map to ones without."""
    numbers = nk.graphtools.getContinuousNodeIds(g)
    return nk.graphtools.topologicalSort(g, numbers)


def _rustworkx_reduction(g):
    reduced, new_ids = rx.transitive_reduction(g)
    old_ids = {new: old for old, new in new_ids.items()}
    return [(old_ids[u], old_ids[v]) for u, v in reduced.edge_list()]


def _rustworkx_layers(g):
    first = [node for node in g.node_indices() if g.in_degree(node) == 0]
    return rx.layers(g, first, index_output=True)


PEERS = [
    by_networkx("topological_order", "topological_sort", nx.topological_sort),
    by_networkx(
        "topological_order", "lexicographical_topological_sort", nx.lexicographical_topological_sort
    ),
    by_networkx("topological_generations", "topological_generations", nx.topological_generations),
    by_networkx("reachable_nodes", "descendants", nx.descendants),
    by_networkx("has_path", "has_path", nx.has_path),
    by_networkx("transitive_closure", "transitive_closure", nx.transitive_closure, "order <= 64"),
    by_networkx(
        "transitive_closure", "transitive_closure_dag", nx.transitive_closure_dag, "acyclic"
    ),
    by_networkx("transitive_reduction", "transitive_reduction", nx.transitive_reduction),
    by_networkx("lowest_common_ancestor", "lowest_common_ancestor", nx.lowest_common_ancestor),
    by_networkx(
        "tree_lowest_common_ancestor",
        "tree_all_pairs_lowest_common_ancestor",
        _networkx_tree_ancestor,
    ),
    by_networkx("immediate_dominators", "immediate_dominators", nx.immediate_dominators),
    by_igraph("topological_order", "topological_sorting", lambda g: g.topological_sorting()),
    by_igraph("reachable_nodes", "subcomponent", lambda g, s: g.subcomponent(s, "out")),
    by_igraph("immediate_dominators", "dominator", lambda g, s: g.dominator(s)),
    by_rustworkx("topological_order", "topological_sort", rx.topological_sort),
    by_rustworkx("topological_generations", "topological_generations", rx.topological_generations),
    # The first layer that it is given is always returned, even if it is empty.
    by_rustworkx("topological_generations", "layers", _rustworkx_layers, "order > 0"),
    by_rustworkx("reachable_nodes", "descendants", rx.descendants, "directed"),
    by_rustworkx("has_path", "has_path", lambda g, s, t: s == t or rx.has_path(g, s, t)),
    by_rustworkx("transitive_reduction", "transitive_reduction", _rustworkx_reduction),
    by_rustworkx("immediate_dominators", "immediate_dominators", rx.immediate_dominators),
    by_networkit("topological_order", "topologicalSort", _networkit_order, "order > 0"),
]

"""The libraries' functions for search trees and orders."""

import networkit as nk
import networkx as nx
import rustworkx as rx
from scipy.sparse import csgraph

from .distances import (
    BSR_ZEROS,
    MATRIX_NOT_NEGATIVE,
    NO_PARALLELS,
    NOT_NEGATIVE,
    SCIPY_REFUSES,
    by_igraph,
    by_networkit,
    by_networkx,
    by_rustworkx,
    by_scipy,
)

_Traversal = nk.traversal.Traversal


def _networkit_nodes(traverse):
    def order(g, source):
        nodes = []
        traverse(g, source, lambda node, *_: nodes.append(node))
        return nodes

    return order


def _networkit_edges(traverse):
    def tree(g, source):
        edges = []
        traverse(g, source, lambda u, v, *_: edges.append((u, v)))
        return edges

    return tree


class _TreeEdges:
    """What the visitors of rustworkx share."""

    def __init__(self):
        self.edges = []

    def tree_edge(self, edge):
        self.edges.append(edge[:2])


class _BreadthFirstEdges(_TreeEdges, rx.visit.BFSVisitor):
    pass


class _DepthFirstEdges(_TreeEdges, rx.visit.DFSVisitor):
    pass


def _rustworkx_edges(search, kind):
    def tree(g, source):
        visitor = kind()
        search(g, [source], visitor)
        return visitor.edges

    return tree


def _first_predecessors(function):
    return lambda g, s: {
        node: before[0] for node, before in function(g, s)[0].items() if before and node != s
    }


def _scipy_parents(function):
    return lambda g, s: function(g, indices=s, return_predecessors=True)[1]


PEERS = [
    by_networkx("breadth_first_tree", "bfs_tree", nx.bfs_tree),
    by_networkx("breadth_first_layers", "bfs_layers", lambda g, s: nx.bfs_layers(g, [s])),
    by_networkx("depth_first_tree", "dfs_tree", nx.dfs_tree),
    by_networkx("depth_first_order", "dfs_preorder_nodes", nx.dfs_preorder_nodes),
    by_networkx(
        "shortest_path_tree",
        "dijkstra_predecessor_and_distance",
        _first_predecessors(nx.dijkstra_predecessor_and_distance),
        NOT_NEGATIVE,
    ),
    by_networkx(
        "shortest_path_tree",
        "bellman_ford_predecessor_and_distance",
        _first_predecessors(nx.bellman_ford_predecessor_and_distance),
        bug="`goldberg_radzik` reports a negative loop that the source cannot reach",
    ),
    by_networkx(
        "shortest_path_tree",
        "goldberg_radzik",
        lambda g, s: nx.goldberg_radzik(g, s)[0],
        None,
        {"raises": (nx.NetworkXUnbounded,)},
    ),
    by_igraph("breadth_first_tree", "bfs", lambda g, s: g.bfs(s)[2]),
    by_igraph("breadth_first_order", "bfsiter", lambda g, s: [node.index for node in g.bfsiter(s)]),
    by_igraph("depth_first_tree", "dfs", lambda g, s: dict(zip(*g.dfs(s), strict=True))),
    by_igraph("depth_first_order", "dfsiter", lambda g, s: [node.index for node in g.dfsiter(s)]),
    by_rustworkx(
        "breadth_first_tree", "bfs_search", _rustworkx_edges(rx.bfs_search, _BreadthFirstEdges)
    ),
    by_rustworkx("breadth_first_layers", "bfs_layers", lambda g, s: rx.bfs_layers(g, [s])),
    by_rustworkx("depth_first_tree", "dfs_edges", rx.dfs_edges),
    by_rustworkx(
        "depth_first_tree", "dfs_search", _rustworkx_edges(rx.dfs_search, _DepthFirstEdges)
    ),
    by_networkit("breadth_first_order", "BFSfrom", _networkit_nodes(_Traversal.BFSfrom)),
    by_networkit("breadth_first_tree", "BFSEdgesFrom", _networkit_edges(_Traversal.BFSEdgesFrom)),
    by_networkit(
        "depth_first_order",
        "DFSfrom",
        _networkit_nodes(_Traversal.DFSfrom),
        bug="`DFSfrom` is not depth-first",
    ),
    by_networkit(
        "depth_first_tree",
        "DFSEdgesFrom",
        _networkit_edges(_Traversal.DFSEdgesFrom),
        bug="`DFSfrom` is not depth-first",
    ),
    by_scipy("breadth_first_tree", "breadth_first_tree", csgraph.breadth_first_tree, bug=BSR_ZEROS),
    by_scipy(
        "breadth_first_order",
        "breadth_first_order",
        lambda g, s: csgraph.breadth_first_order(g, s)[0],
        bug=BSR_ZEROS,
    ),
    by_scipy("depth_first_tree", "depth_first_tree", csgraph.depth_first_tree, bug=BSR_ZEROS),
    by_scipy(
        "depth_first_order",
        "depth_first_order",
        lambda g, s: csgraph.depth_first_order(g, s)[0],
        bug=BSR_ZEROS,
    ),
    by_scipy(
        "shortest_path_tree",
        "dijkstra",
        _scipy_parents(csgraph.dijkstra),
        MATRIX_NOT_NEGATIVE,
        bug=BSR_ZEROS,
    ),
    by_scipy(
        "shortest_path_tree",
        "bellman_ford",
        _scipy_parents(csgraph.bellman_ford),
        NO_PARALLELS,
        bug=BSR_ZEROS,
    ),
    by_scipy(
        "shortest_path_tree",
        "johnson",
        _scipy_parents(csgraph.johnson),
        NO_PARALLELS,
        SCIPY_REFUSES,
        bug=BSR_ZEROS,
    ),
]

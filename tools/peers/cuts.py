"""The libraries' minimum cuts, connectivity and disjoint paths."""

from functools import partial

import networkit as nk
import networkx as nx
import rustworkx as rx

from . import Peer
from .flows import FLOW_FUNCTIONS, WHOLE, capacities_of, with_capacities

# networkx refuses what is not connected, and has no flows on multigraphs.
CONNECTED = "connected and not multigraph"


def or_none(find_paths):
    def paths(graph, source, target):
        try:
            return list(find_paths(graph, source, target))
        except nx.NetworkXNoPath:
            return None

    return paths


def networkx_st_cut(graph, source, target, flow_func):
    return nx.minimum_cut(with_capacities(graph), source, target, flow_func=flow_func)


def networkx_cut_tree(graph, flow_func):
    return nx.gomory_hu_tree(with_capacities(graph), flow_func=flow_func)


def igraph_cut_tree(graph):
    tree = graph.gomory_hu_tree(capacities_of(graph))
    return [(*edge.tuple, edge["flow"]) for edge in tree.es]


def networkit_st_cut(graph, source, target):
    graph.indexEdges()
    return nk.flow.EdmondsKarp(graph, source, target).run().getSourceSet()


PEERS = [
    Peer("networkx", "min_cut", "stoer_wagner", nx.stoer_wagner, CONNECTED, {"max_order": 70}),
    Peer(
        "igraph",
        "min_cut",
        "mincut",
        lambda g: g.mincut(capacity=capacities_of(g)),
        bug="`mincut` returns a cut that is not the lightest if a capacity is 0",
    ),
    Peer(
        "rustworkx",
        "min_cut",
        "stoer_wagner_min_cut",
        lambda g: rx.stoer_wagner_min_cut(g, lambda record: record.get("weight", 1)),
    ),
    Peer(
        "igraph",
        "min_cut_value",
        "mincut_value",
        lambda g: g.mincut_value(capacity=capacities_of(g)),
    ),
    *[
        Peer(
            "networkx",
            "min_st_cut",
            f"minimum_cut({function.__name__})",
            partial(networkx_st_cut, flow_func=function),
            WHOLE,
        )
        for function in FLOW_FUNCTIONS
    ],
    Peer("igraph", "min_st_cut", "st_mincut", lambda g, s, t: g.st_mincut(s, t, capacities_of(g))),
    Peer(
        "networkit",
        "min_st_cut",
        "EdmondsKarp.getSourceSet",
        networkit_st_cut,
        "not multigraph",  # NetworKit does not support parallel edges
    ),
    Peer(
        "networkx",
        "minimum_edge_cut",
        "minimum_edge_cut",
        nx.minimum_edge_cut,
        CONNECTED,
        bug="`edge_connectivity` counts loops as edges of a cut",
    ),
    Peer("igraph", "minimum_edge_cut", "mincut.cut", lambda g: g.mincut().cut),
    Peer(
        "networkx",
        "minimum_node_cut",
        "minimum_node_cut",
        nx.minimum_node_cut,
        "connected",
        bug="`node_connectivity` is positive for a digraph that is not strongly connected",
    ),
    Peer(
        "networkx",
        "minimum_node_cut",
        "all_node_cuts",
        lambda g: next(nx.all_node_cuts(g)),
        "connected and not directed",
        {"max_order": 12},
        bug="`all_node_cuts` takes a graph with a loop for a complete graph",
    ),
    Peer(
        "igraph",
        "minimum_node_cut",
        "minimum_size_separators",
        lambda g: g.minimum_size_separators()[0],
        "connected and not directed",
        {"max_order": 12},
    ),
    Peer(
        "networkx",
        "minimum_st_node_cut",
        "minimum_node_cut(s, t)",
        nx.minimum_node_cut,
        bug="`minimum_node_cut` returns no nodes if an arc leads from the target to the source",
    ),
    Peer(
        "networkx",
        "local_edge_connectivity",
        "edge_connectivity(s, t)",
        nx.edge_connectivity,
        "not multigraph",
    ),
    Peer(
        "igraph",
        "local_edge_connectivity",
        "edge_connectivity(s, t)",
        lambda g, s, t: g.edge_connectivity(s, t),
    ),
    Peer("networkx", "local_node_connectivity", "node_connectivity(s, t)", nx.node_connectivity),
    Peer(
        "igraph",
        "local_node_connectivity",
        "vertex_connectivity(s, t)",
        lambda g, s, t: g.vertex_connectivity(s, t),
    ),
    Peer(
        "networkx",
        "directed_edge_connectivity",
        "edge_connectivity",
        nx.edge_connectivity,
        "not multigraph",
    ),
    Peer(
        "igraph", "directed_edge_connectivity", "edge_connectivity", lambda g: g.edge_connectivity()
    ),
    Peer(
        "networkx",
        "directed_node_connectivity",
        "node_connectivity",
        nx.node_connectivity,
        bug="`node_connectivity` is positive for a digraph that is not strongly connected",
    ),
    Peer(
        "igraph",
        "directed_node_connectivity",
        "vertex_connectivity",
        lambda g: g.vertex_connectivity(),
    ),
    Peer(
        "networkx",
        "edge_disjoint_paths",
        "edge_disjoint_paths",
        or_none(nx.edge_disjoint_paths),
        "not multigraph",
    ),
    Peer("networkx", "node_disjoint_paths", "node_disjoint_paths", or_none(nx.node_disjoint_paths)),
    *[
        Peer(
            "networkx",
            "gomory_hu_tree",
            f"gomory_hu_tree({function.__name__})",
            partial(networkx_cut_tree, flow_func=function),
            WHOLE,
        )
        for function in FLOW_FUNCTIONS
    ],
    Peer("igraph", "gomory_hu_tree", "gomory_hu_tree", igraph_cut_tree),
]

"""The libraries' components, bridges, cut nodes and blocks."""

import networkit as nk
import networkx as nx
import rustworkx as rx
from scipy.sparse import csgraph

from . import Peer

SIMPLE = "not multigraph and loops == 0"


def networkit_partition(algorithm):
    return lambda graph: algorithm(graph).run().getPartition()


def condensation_order(graph):
    condensed = nx.condensation(graph)
    return [condensed.nodes[node]["members"] for node in nx.topological_sort(condensed)]


PEERS = [
    Peer(
        "networkx",
        "component_labels",
        "connected_components",
        nx.connected_components,
        "not directed",
    ),
    Peer(
        "networkx",
        "component_labels",
        "weakly_connected_components",
        nx.weakly_connected_components,
        "directed",
    ),
    Peer(
        "igraph",
        "component_labels",
        "connected_components(weak)",
        lambda g: g.connected_components("weak"),
    ),
    Peer(
        "rustworkx",
        "component_labels",
        "connected_components",
        rx.connected_components,
        "not directed",
    ),
    Peer(
        "rustworkx",
        "component_labels",
        "weakly_connected_components",
        rx.weakly_connected_components,
        "directed",
    ),
    Peer(
        "scipy",
        "component_labels",
        "connected_components(weak)",
        csgraph.connected_components,
        bug="The zeros that pad a BSR block count as edges",
    ),
    *[
        Peer("networkit", question, algorithm.__name__, networkit_partition(algorithm), where)
        for question, algorithm, where in [
            ("component_labels", nk.components.ConnectedComponents, "not directed"),
            ("component_labels", nk.components.ParallelConnectedComponents, "not directed"),
            ("component_labels", nk.components.DynConnectedComponents, "not directed"),
            ("component_labels", nk.components.WeaklyConnectedComponents, "directed"),
            ("component_labels", nk.components.DynWeaklyConnectedComponents, "directed"),
            ("strong_component_labels", nk.components.StronglyConnectedComponents, "directed"),
        ]
    ],
    *[
        Peer("networkx", "strong_component_labels", function.__name__, function, "directed")
        for function in (
            nx.strongly_connected_components,
            nx.kosaraju_strongly_connected_components,
        )
    ],
    Peer(
        "rustworkx",
        "strong_component_labels",
        "strongly_connected_components",
        rx.strongly_connected_components,
        "directed",
    ),
    Peer(
        "scipy",
        "strong_component_labels",
        "connected_components(strong)",
        lambda matrix: csgraph.connected_components(matrix, connection="strong"),
        bug="The zeros that pad a BSR block count as edges",
    ),
    Peer("networkx", "sorted_strong_components", "condensation", condensation_order),
    Peer(
        "igraph",
        "sorted_strong_components",
        "connected_components(strong)",
        lambda g: g.connected_components("strong"),
    ),
    Peer("networkx", "bridge_edges", "bridges", nx.bridges),
    Peer("igraph", "bridge_edges", "bridges", lambda g: g.bridges()),
    Peer("rustworkx", "bridge_edges", "bridges", rx.bridges, SIMPLE),
    Peer("networkx", "cut_nodes", "articulation_points", nx.articulation_points),
    Peer("igraph", "cut_nodes", "articulation_points", lambda g: g.articulation_points()),
    Peer("rustworkx", "cut_nodes", "articulation_points", rx.articulation_points, SIMPLE),
    Peer("networkx", "biconnected_components", "biconnected_components", nx.biconnected_components),
    Peer(
        "networkx",
        "biconnected_components",
        "biconnected_component_edges",
        nx.biconnected_component_edges,
    ),
    Peer(
        "igraph",
        "biconnected_components",
        "biconnected_components",
        lambda g: g.biconnected_components(),
    ),
    Peer(
        "rustworkx",
        "biconnected_components",
        "biconnected_components",
        rx.biconnected_components,
        SIMPLE,
    ),
    Peer(
        "networkit",
        "biconnected_components",
        "BiconnectedComponents",
        lambda g: nk.components.BiconnectedComponents(g).run().getComponents(),
    ),
    Peer(
        "networkx",
        "two_edge_connected_components",
        "bridge_components",
        nx.connectivity.bridge_components,
        "not multigraph",
    ),
    Peer(
        "networkx",
        "three_edge_connected_components",
        "k_edge_components",
        lambda g: nx.k_edge_components(g, 3),
        "not multigraph",
        {"max_order": 24},
        bug="`k_edge_components` loses the only node of a graph",
    ),
]

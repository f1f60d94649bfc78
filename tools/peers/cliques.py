"""Cliques, covers and dominating sets."""

import networkit as nk
import networkx as nx
from networkx.algorithms import approximation

from . import Peer

SIMPLE = "not multigraph and loops == 0"


def igraph_elimination_order(graph):
    if not graph.is_chordal():
        return None
    return graph.maximum_cardinality_search()[1]


def networkit_cliques(graph, **options):
    return nk.clique.MaximalCliques(graph, **options).run().getCliques()


def networkit_luby(graph):
    chosen = nk.independentset.Luby().run(graph)
    return [node for node in graph.iterNodes() if chosen[node]]


PEERS = [
    Peer(
        "networkx",
        "maximum_clique",
        "max_weight_clique",
        lambda g: nx.max_weight_clique(g, weight=None),
    ),
    Peer("networkx", "all_maximal_cliques", "find_cliques", nx.find_cliques),
    Peer("networkx", "all_maximal_cliques", "find_cliques_recursive", nx.find_cliques_recursive),
    Peer(
        "networkx",
        "all_maximal_cliques",
        "chordal_graph_cliques",
        nx.chordal_graph_cliques,
        f"{SIMPLE} and chordal",
    ),
    Peer(
        "networkx",
        "maximal_independent_set",
        "maximal_independent_set",
        lambda g: nx.maximal_independent_set(g, seed=1),
        "order > 0",
    ),
    Peer(
        "networkx",
        "approximate_vertex_cover",
        "min_weighted_vertex_cover",
        approximation.min_weighted_vertex_cover,
    ),
    Peer("networkx", "dominating_set", "dominating_set", nx.dominating_set, "order > 0"),
    Peer(
        "networkx",
        "dominating_set",
        "min_weighted_dominating_set",
        approximation.min_weighted_dominating_set,
    ),
    Peer(
        "networkx",
        "dominating_set",
        "connected_dominating_set",
        nx.connected_dominating_set,
        "connected",
    ),
    Peer("igraph", "maximum_clique", "largest_cliques", lambda g: g.largest_cliques()),
    Peer("igraph", "all_maximal_cliques", "maximal_cliques", lambda g: g.maximal_cliques()),
    Peer(
        "igraph",
        "maximum_independent_set",
        "largest_independent_vertex_sets",
        lambda g: g.largest_independent_vertex_sets(),
    ),
    Peer(
        "igraph",
        "maximal_independent_set",
        "maximal_independent_vertex_sets",
        lambda g: g.maximal_independent_vertex_sets(),
        options={"max_order": 12},
    ),
    Peer(
        "igraph",
        "perfect_elimination_order",
        "maximum_cardinality_search",
        igraph_elimination_order,
    ),
    Peer(
        "networkit",
        "maximum_clique",
        "MaximalCliques(maximumOnly)",
        lambda g: networkit_cliques(g, maximumOnly=True),
        SIMPLE,
    ),
    Peer("networkit", "all_maximal_cliques", "MaximalCliques", networkit_cliques, SIMPLE),
    Peer(
        "networkit",
        "maximal_independent_set",
        "Luby",
        networkit_luby,
        bug="`Luby` never ends if an edge has a negative weight",
    ),
]

"""The libraries' functions for the measures.

A call is limited to undirected graphs where the library has no such measure for digraphs, or
defines another. docs/survey.md lists the conventions that `where` leaves out.
"""

import math
from functools import partial

import networkit as nk
import networkx as nx
import rustworkx as rx
from networkx.algorithms.threshold import is_threshold_graph
from scipy.sparse import csgraph

from . import Peer

UNDIRECTED = "not directed"
DIRECTED = "directed"
NO_PARALLELS = "not directed and not multigraph"
SIMPLE = "not directed and not multigraph and loops == 0"
DAG = "directed and acyclic"
ALL_REACHED = "strong_components == 1"
# Sums of whole weights stay exact in a double.
EXACT = "not weighted or size == 0 or max_weight < 2**40"
# The null graph gets a clear error.
NO_NULL = {"raises": (nx.NetworkXPointlessConcept, rx.NullGraph)}

of_networkx = partial(Peer, "networkx")
of_igraph = partial(Peer, "igraph")
of_rustworkx = partial(Peer, "rustworkx")
of_networkit = partial(Peer, "networkit")
of_scipy = partial(Peer, "scipy")


def count(items):
    return sum(1 for _ in items)


def ran(algorithm):
    algorithm.run()
    return algorithm


def indexed(graph):
    graph.indexEdges()
    return graph


def igraph_flow(graph):
    return graph.maxflow_value(0, graph.vcount() - 1, "weight" if graph.is_weighted() else None)


def igraph_dominators(graph):
    return [None if math.isnan(node) or node < 0 else node for node in graph.dominator(0)]


def rustworkx_dominators(graph):
    return {node: above for node, above in rx.immediate_dominators(graph, 0).items() if node}


def networkit_triangles(graph):
    return sum(ran(nk.sparsification.TriangleEdgeScore(indexed(graph))).scores()) / 3


def networkit_components(finder, where, bug=None):
    return of_networkit(
        "strong_components" if "Strongly" in finder.__name__ else "components",
        finder.__name__,
        lambda g: ran(finder(g)).numberOfComponents(),
        where,
        bug=bug,
    )


NETWORKX = [
    of_networkx("degrees", "degree", lambda g: dict(g.degree)),
    of_networkx("loops", "number_of_selfloops", nx.number_of_selfloops),
    of_networkx("isolated_nodes", "number_of_isolates", nx.number_of_isolates),
    of_networkx("regular", "is_regular", nx.is_regular, UNDIRECTED, NO_NULL),
    of_networkx(
        "components", "number_connected_components", nx.number_connected_components, UNDIRECTED
    ),
    of_networkx("connected", "is_connected", nx.is_connected, UNDIRECTED, NO_NULL),
    of_networkx(
        "strong_components",
        "number_strongly_connected_components",
        nx.number_strongly_connected_components,
        DIRECTED,
    ),
    of_networkx("acyclic", "is_directed_acyclic_graph", nx.is_directed_acyclic_graph, DIRECTED),
    of_networkx("acyclic", "is_forest", nx.is_forest, UNDIRECTED, NO_NULL),
    of_networkx("tree", "is_tree", nx.is_tree, None, NO_NULL),
    of_networkx("eulerian", "is_eulerian", nx.is_eulerian, None, NO_NULL),
    of_networkx("bridges", "bridges", lambda g: count(nx.bridges(g)), UNDIRECTED),
    of_networkx(
        "articulation_points",
        "articulation_points",
        lambda g: count(nx.articulation_points(g)),
        UNDIRECTED,
    ),
    of_networkx(
        "blocks",
        "biconnected_components",
        lambda g: count(nx.biconnected_components(g)),
        UNDIRECTED,
    ),
    of_networkx("threshold", "is_threshold_graph", is_threshold_graph, SIMPLE),
    of_networkx(
        "node_connectivity",
        "node_connectivity",
        nx.node_connectivity,
        UNDIRECTED,
        NO_NULL,
        bug="`node_connectivity` exceeds the number of other nodes, with loops or parallel edges",
    ),
    of_networkx(
        "edge_connectivity",
        "edge_connectivity",
        nx.edge_connectivity,
        NO_PARALLELS,
        NO_NULL,
        bug="`edge_connectivity` counts loops as edges of a cut",
    ),
    of_networkx(
        "spanning_trees",
        "number_of_spanning_trees",
        nx.number_of_spanning_trees,
        UNDIRECTED,
        NO_NULL,
    ),
    of_networkx(
        "dominators", "immediate_dominators", lambda g: nx.immediate_dominators(g, 0), DIRECTED
    ),
    of_networkx("diameter", "diameter", nx.diameter, ALL_REACHED),
    of_networkx("radius", "radius", nx.radius, ALL_REACHED),
    of_networkx("wiener_index", "wiener_index", nx.wiener_index, None, NO_NULL),
    of_networkx("girth", "girth", nx.girth, NO_PARALLELS),
    of_networkx("bipartite", "is_bipartite", nx.is_bipartite),
    of_networkx("planar", "is_planar", nx.is_planar),
    of_networkx(
        "chordal",
        "is_chordal",
        nx.is_chordal,
        NO_PARALLELS,
        bug="`is_chordal` raises on a graph with a loop",
    ),
    of_networkx("triangles", "triangles", lambda g: sum(nx.triangles(g).values()) / 3, UNDIRECTED),
    of_networkx(
        "degeneracy", "core_number", lambda g: max(nx.core_number(g).values(), default=0), SIMPLE
    ),
    of_networkx(
        "clique_number", "max_weight_clique", lambda g: nx.max_weight_clique(g, None)[1], UNDIRECTED
    ),
    of_networkx("maximal_cliques", "find_cliques", lambda g: count(nx.find_cliques(g)), UNDIRECTED),
    of_networkx(
        "longest_path",
        "dag_longest_path_length",
        partial(nx.dag_longest_path_length, weight=None),
        DAG,
    ),
    of_networkx(
        "topological_orders",
        "all_topological_sorts",
        lambda g: count(nx.all_topological_sorts(g)),
        f"{DAG} and order < 9",
    ),
    of_networkx(
        "automorphisms",
        "vf2pp_all_isomorphisms",
        lambda g: count(nx.vf2pp_all_isomorphisms(g, g)),
        "order > 0 and order < 7",
        bug="`vf2pp_is_isomorphic` says that a digraph with loops differs from its own copy",
    ),
]

IGRAPH = [
    of_igraph("degrees", "degree", lambda g: g.degree()),
    of_igraph("loops", "is_loop", lambda g: sum(g.is_loop())),
    of_igraph("parallel_edges", "is_multiple", lambda g: sum(g.is_multiple())),
    of_igraph("connected", "is_connected", lambda g: g.is_connected("weak")),
    of_igraph("acyclic", "is_acyclic", lambda g: g.is_acyclic()),
    of_igraph("tree", "is_tree", lambda g: g.is_tree("all")),
    of_igraph("bridges", "bridges", lambda g: len(g.bridges())),
    of_igraph("articulation_points", "articulation_points", lambda g: len(g.articulation_points())),
    of_igraph("blocks", "biconnected_components", lambda g: len(g.biconnected_components())),
    of_igraph("max_flow", "maxflow_value", igraph_flow, EXACT),
    of_igraph(
        "node_connectivity", "vertex_connectivity", lambda g: g.vertex_connectivity(), UNDIRECTED
    ),
    of_igraph(
        "edge_connectivity", "edge_connectivity", lambda g: g.edge_connectivity(), UNDIRECTED
    ),
    of_igraph("dominators", "dominator", igraph_dominators, DIRECTED),
    of_igraph("diameter", "diameter", lambda g: g.diameter(unconn=False)),
    of_igraph("radius", "radius", lambda g: g.radius("out"), ALL_REACHED),
    of_igraph("girth", "girth", lambda g: g.girth(), SIMPLE),
    of_igraph("bipartite", "is_bipartite", lambda g: g.is_bipartite()),
    of_igraph("chordal", "is_chordal", lambda g: g.is_chordal()),
    of_igraph("triangles", "list_triangles", lambda g: len(g.list_triangles())),
    of_igraph("degeneracy", "coreness", lambda g: max(g.coreness(), default=0), SIMPLE),
    of_igraph("clique_number", "clique_number", lambda g: g.clique_number()),
    of_igraph(
        "independence_number",
        "independence_number",
        lambda g: g.independence_number(),
        bug="`independence_number` counts joined nodes as independent when there is a loop",
    ),
    of_igraph("maximal_cliques", "maximal_cliques", lambda g: len(g.maximal_cliques())),
    of_igraph(
        "automorphisms", "count_automorphisms", lambda g: g.count_automorphisms(), "not multigraph"
    ),
]

RUSTWORKX = [
    of_rustworkx(
        "degrees", "degree", lambda g: [g.degree(v) for v in g.node_indices()], UNDIRECTED
    ),
    of_rustworkx("isolated_nodes", "isolates", lambda g: len(rx.isolates(g))),
    of_rustworkx(
        "components",
        "number_weakly_connected_components",
        rx.number_weakly_connected_components,
        DIRECTED,
    ),
    of_rustworkx("connected", "is_connected", rx.is_connected, UNDIRECTED, NO_NULL),
    of_rustworkx("acyclic", "is_directed_acyclic_graph", rx.is_directed_acyclic_graph, DIRECTED),
    of_rustworkx("bridges", "bridges", lambda g: len(rx.bridges(g)), SIMPLE),
    of_rustworkx(
        "articulation_points",
        "articulation_points",
        lambda g: len(rx.articulation_points(g)),
        UNDIRECTED,
    ),
    of_rustworkx(
        "edge_connectivity",
        "stoer_wagner_min_cut",
        lambda g: (rx.stoer_wagner_min_cut(g) or [0])[0],
        UNDIRECTED,
    ),
    of_rustworkx("dominators", "immediate_dominators", rustworkx_dominators, DIRECTED),
    of_rustworkx("bipartite", "is_bipartite", rx.is_bipartite),
    of_rustworkx("planar", "is_planar", rx.is_planar, SIMPLE),
    of_rustworkx(
        "planar",
        "is_planar",
        rx.is_planar,
        NO_PARALLELS,
        bug="`is_planar` calls a planar graph with a loop not planar",
    ),
    of_rustworkx(
        "planar",
        "is_planar",
        rx.is_planar,
        "not directed and loops == 0",
        bug="`is_planar` panics on parallel edges",
    ),
    of_rustworkx(
        "degeneracy", "core_number", lambda g: max(rx.core_number(g).values(), default=0), SIMPLE
    ),
    of_rustworkx("longest_path", "dag_longest_path_length", rx.dag_longest_path_length, DAG),
]

NETWORKIT = [
    of_networkit("degrees", "degree", lambda g: [g.degree(v) for v in g.iterNodes()], SIMPLE),
    of_networkit("loops", "numberOfSelfLoops", lambda g: g.numberOfSelfLoops()),
    networkit_components(
        nk.components.ConnectedComponents, UNDIRECTED, bug="A graph with no nodes has one component"
    ),
    networkit_components(nk.components.WeaklyConnectedComponents, "directed and order > 0"),
    networkit_components(nk.components.StronglyConnectedComponents, "directed and order > 0"),
    of_networkit(
        "diameter",
        "Diameter",
        lambda g: ran(nk.distance.Diameter(g, nk.distance.DiameterAlgo.EXACT)).getDiameter()[0],
        "not directed and not weighted and connected",
    ),
    of_networkit(
        "planar",
        "LeftRightPlanarityCheck",
        lambda g: ran(nk.planarity.LeftRightPlanarityCheck(indexed(g))).isPlanar(),
        SIMPLE,
        bug="`LeftRightPlanarityCheck` calls a graph that holds K3,3 planar",
    ),
    of_networkit(
        "triangles",
        "TriangleEdgeScore",
        networkit_triangles,
        NO_PARALLELS,
        bug="`TriangleEdgeScore` counts a loop beside an edge as a triangle",
    ),
    of_networkit(
        "degeneracy",
        "CoreDecomposition",
        lambda g: ran(nk.centrality.CoreDecomposition(g)).maxCoreNumber(),
        f"{SIMPLE} and order > 0",
    ),
    of_networkit(
        "maximal_cliques",
        "MaximalCliques",
        lambda g: len(ran(nk.clique.MaximalCliques(g)).getCliques()),
        SIMPLE,
    ),
]

SCIPY = [
    of_scipy(
        "diameter",
        "shortest_path",
        lambda m: csgraph.shortest_path(abs(m), "D", unweighted=True).max(),
        "not weighted",
        bug="The zeros that pad a BSR block count as edges",
    ),
]

PEERS = [*NETWORKX, *IGRAPH, *RUSTWORKX, *NETWORKIT, *SCIPY]

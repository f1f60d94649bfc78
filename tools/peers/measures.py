"""How each library computes each measure that it offers. An entry is a call, or a call and where it applies.

A call is limited to undirected graphs where the library has no such measure for digraphs, or defines another.
"""

import math
from typing import Any

UNDIRECTED, DIRECTED = "not directed", "directed"
SIMPLE = "not directed and not multigraph and loops == 0"


def networkx() -> dict[str, Any]:
    import networkx as nx
    from networkx.algorithms.threshold import is_threshold_graph

    return {
        "degrees": lambda g: dict(g.degree),
        "loops": nx.number_of_selfloops,
        "isolated_nodes": nx.number_of_isolates,
        "regular": (nx.is_regular, UNDIRECTED),
        "components": (nx.number_connected_components, UNDIRECTED),
        "connected": (nx.is_connected, UNDIRECTED),
        "strong_components": (nx.number_strongly_connected_components, DIRECTED),
        "acyclic": lambda g: (
            nx.is_directed_acyclic_graph(g) if g.is_directed() else nx.is_forest(g)
        ),
        "tree": nx.is_tree,
        "eulerian": nx.is_eulerian,
        "bridges": (lambda g: len(list(nx.bridges(g))), UNDIRECTED),
        "articulation_points": (lambda g: len(list(nx.articulation_points(g))), UNDIRECTED),
        "blocks": (lambda g: len(list(nx.biconnected_components(g))), UNDIRECTED),
        "threshold": (is_threshold_graph, SIMPLE),
        "node_connectivity": (nx.node_connectivity, UNDIRECTED),
        "edge_connectivity": (nx.edge_connectivity, UNDIRECTED),
        "spanning_trees": (nx.number_of_spanning_trees, UNDIRECTED),
        "dominators": (lambda g: nx.immediate_dominators(g, 0), DIRECTED),
        "diameter": nx.diameter,
        "radius": nx.radius,
        "wiener_index": nx.wiener_index,
        "girth": (nx.girth, UNDIRECTED),
        "bipartite": nx.is_bipartite,
        "planar": nx.is_planar,
        "chordal": (nx.is_chordal, UNDIRECTED),
        "triangles": (lambda g: sum(nx.triangles(g).values()) // 3, UNDIRECTED),
        "degeneracy": (lambda g: max(nx.core_number(g).values(), default=0), UNDIRECTED),
        "clique_number": (lambda g: nx.max_weight_clique(g, None)[1], UNDIRECTED),
        "maximal_cliques": (lambda g: len(list(nx.find_cliques(g))), UNDIRECTED),
        "longest_path": (
            lambda g: nx.dag_longest_path_length(g, weight=None),
            "directed and acyclic",
        ),
        "topological_orders": (
            lambda g: len(list(nx.all_topological_sorts(g))),
            "acyclic and order < 9",
        ),
        "automorphisms": (lambda g: len(list(nx.vf2pp_all_isomorphisms(g, g))), "order < 7"),
        "distances": nx.single_source_shortest_path_length,
        "weighted_distances": nx.single_source_bellman_ford_path_length,
        "topological_order": nx.topological_sort,
        "minimum_spanning_tree": nx.minimum_spanning_tree,
        "colouring": nx.greedy_color,
        "matching": nx.maximal_matching,
        "maximum_matching": lambda g: nx.max_weight_matching(g, weight=None),
    }


def igraph() -> dict[str, Any]:
    return {
        "degrees": lambda g: g.degree(),
        "loops": lambda g: sum(g.is_loop()),
        "parallel_edges": lambda g: sum(g.is_multiple()),
        "component_labels": lambda g: g.components("weak").membership,
        "strong_component_labels": lambda g: g.components("strong").membership,
        "connected": lambda g: g.is_connected("weak"),
        "acyclic": lambda g: g.is_acyclic(),
        "tree": lambda g: g.is_tree("all"),
        "bridges": lambda g: len(g.bridges()),
        "articulation_points": lambda g: len(g.articulation_points()),
        "blocks": lambda g: len(g.biconnected_components()),
        "max_flow": lambda g: g.maxflow_value(
            0, g.vcount() - 1, "weight" if g.is_weighted() else None
        ),
        "node_connectivity": (lambda g: g.vertex_connectivity(), UNDIRECTED),
        "edge_connectivity": (lambda g: g.edge_connectivity(), UNDIRECTED),
        "dominators": (
            lambda g: [None if math.isnan(v) or v < 0 else v for v in g.dominator(0)],
            DIRECTED,
        ),
        "diameter": lambda g: g.diameter(unconn=False),
        "radius": lambda g: g.radius("out"),
        "girth": (lambda g: g.girth(), UNDIRECTED),
        "bipartite": lambda g: g.is_bipartite(),
        "chordal": lambda g: g.is_chordal(),
        "triangles": lambda g: len(g.list_triangles()),
        "degeneracy": (lambda g: max(g.coreness(), default=0), UNDIRECTED),
        "clique_number": lambda g: g.clique_number(),
        "independence_number": lambda g: g.independence_number(),
        "maximal_cliques": lambda g: len(g.maximal_cliques()),
        "automorphisms": lambda g: g.count_automorphisms(),
        "distances": lambda g, source: g.distances(source)[0],
        "weighted_distances": lambda g, source: g.distances(source, weights=g.es["weight"])[0],
        "topological_order": lambda g: g.topological_sorting(),
        "minimum_spanning_tree": lambda g: g.spanning_tree(g.es["weight"]),
        "colouring": lambda g: g.vertex_coloring_greedy(),
    }


def rustworkx() -> dict[str, Any]:
    import rustworkx as rx

    def weight(edge: dict[str, float]) -> float:
        return edge["weight"]

    def dominators(g: Any) -> dict[int, int]:
        return {node: above for node, above in rx.immediate_dominators(g, 0).items() if node}

    def cut(g: Any) -> float:
        return (rx.stoer_wagner_min_cut(g) or [0])[0]

    return {
        "degrees": (lambda g: [g.degree(v) for v in g.node_indices()], UNDIRECTED),
        "isolated_nodes": lambda g: len(rx.isolates(g)),
        "component_labels": (rx.connected_components, UNDIRECTED),
        "strong_component_labels": (rx.strongly_connected_components, DIRECTED),
        "components": (rx.number_weakly_connected_components, DIRECTED),
        "connected": (rx.is_connected, UNDIRECTED),
        "acyclic": (rx.is_directed_acyclic_graph, DIRECTED),
        "bridges": (lambda g: len(rx.bridges(g)), UNDIRECTED),
        "articulation_points": (lambda g: len(rx.articulation_points(g)), UNDIRECTED),
        "edge_connectivity": (cut, UNDIRECTED),
        "dominators": (dominators, DIRECTED),
        "bipartite": rx.is_bipartite,
        "planar": (rx.is_planar, UNDIRECTED),
        "degeneracy": (lambda g: max(rx.core_number(g).values(), default=0), UNDIRECTED),
        "longest_path": (rx.dag_longest_path_length, "directed and acyclic"),
        "distances": lambda g, source: {
            source: 0,
            **rx.dijkstra_shortest_path_lengths(g, source, lambda _: 1),
        },
        "weighted_distances": lambda g, source: {
            source: 0,
            **rx.bellman_ford_shortest_path_lengths(g, source, weight),
        },
        "topological_order": lambda g: list(rx.topological_sort(g)),
        "minimum_spanning_tree": lambda g: rx.minimum_spanning_tree(g, weight),
        "colouring": rx.graph_greedy_color,
        "maximum_matching": lambda g: rx.max_weight_matching(g, max_cardinality=True),
    }


def networkit() -> dict[str, Any]:
    import networkit as nk

    def ran(algorithm: Any) -> Any:
        algorithm.run()
        return algorithm

    def finite(values: list[float]) -> list[float]:
        return [math.inf if value > 1e300 else value for value in values]

    def indexed(g: Any) -> Any:
        g.indexEdges()
        return g

    def triangles(g: Any) -> int:
        return round(sum(ran(nk.sparsification.TriangleEdgeScore(indexed(g))).scores()) / 3)

    return {
        "degrees": (lambda g: [g.degree(v) for v in g.iterNodes()], UNDIRECTED),
        "loops": lambda g: g.numberOfSelfLoops(),
        "component_labels": (
            lambda g: ran(nk.components.ConnectedComponents(g)).getComponents(),
            UNDIRECTED,
        ),
        "components": (
            lambda g: ran(nk.components.WeaklyConnectedComponents(g)).numberOfComponents(),
            DIRECTED,
        ),
        "strong_components": (
            lambda g: ran(nk.components.StronglyConnectedComponents(g)).numberOfComponents(),
            DIRECTED,
        ),
        "diameter": (
            lambda g: ran(nk.distance.Diameter(g, nk.distance.DiameterAlgo.EXACT)).getDiameter()[0],
            "not directed and not weighted",
        ),
        "planar": (
            lambda g: ran(nk.planarity.LeftRightPlanarityCheck(indexed(g))).isPlanar(),
            UNDIRECTED,
        ),
        "triangles": (triangles, UNDIRECTED),
        "degeneracy": (
            lambda g: ran(nk.centrality.CoreDecomposition(g)).maxCoreNumber(),
            UNDIRECTED,
        ),
        "maximal_cliques": (
            lambda g: len(ran(nk.clique.MaximalCliques(g)).getCliques()),
            UNDIRECTED,
        ),
        "distances": lambda g, source: finite(
            ran(nk.distance.BFS(g, source, False)).getDistances()
        ),
        "weighted_distances": (
            lambda g, source: finite(ran(nk.distance.Dijkstra(g, source, False)).getDistances()),
            "negative_edges == 0",
        ),
        "topological_order": nk.graphtools.topologicalSort,
        "minimum_spanning_tree": lambda g: list(
            ran(nk.graph.KruskalMSF(g)).getForest().iterEdges()
        ),
    }


def scipy() -> dict[str, Any]:
    """A matrix holds a number for each pair, so weights are asked of graphs without parallel edges."""
    from scipy.sparse import csgraph

    simple = "parallel_edges == 0"
    return {
        "component_labels": lambda m: csgraph.connected_components(m, connection="weak")[1],
        "strong_component_labels": lambda m: csgraph.connected_components(m, connection="strong")[
            1
        ],
        "diameter": lambda m: csgraph.shortest_path(abs(m), unweighted=True).max(),
        "distances": lambda m, source: csgraph.shortest_path(
            abs(m), "D", unweighted=True, indices=source
        ),
        "weighted_distances": (lambda m, source: csgraph.bellman_ford(m, indices=source), simple),
        "minimum_spanning_tree": (
            lambda m: zip(*csgraph.minimum_spanning_tree(m).tocoo().coords, strict=True),
            simple,
        ),
    }


LIBRARIES = {
    library.__name__: library for library in (networkx, igraph, rustworkx, networkit, scipy)
}

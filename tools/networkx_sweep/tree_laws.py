"""Spanning trees, branchings and tours, against searches of all sets of edges."""

from itertools import islice

import networkx as nx
from networkx.algorithms import approximation, tournament

from .laws import (
    CONNECTED,
    UNDIRECTED,
    Law,
    subsets,
    total_weight,
    without,
)
from .path_laws import ENDS, WHOLE, length

TOURNAMENT = "directed and loops == 0 and opposite_arcs == 0 and 2 * size == order * (order - 1)"
KINDS_OF_BRANCHING = {
    nx.maximum_branching: (max, nx.is_branching),
    nx.minimum_branching: (min, nx.is_branching),
    nx.maximum_spanning_arborescence: (max, nx.is_arborescence),
    nx.minimum_spanning_arborescence: (min, nx.is_arborescence),
}


def spanning_parts(graph, is_wanted):
    for edges in subsets(graph.edges):
        if len(edges) < len(graph):
            part = without(graph, edges=set(graph.edges) - edges)
            if is_wanted(part):
                yield part


def branching_law(function):
    best, is_wanted = KINDS_OF_BRANCHING[function]

    def found(graph):
        try:
            return total_weight(function(graph))
        except nx.NetworkXException:
            return None

    def searched(graph):
        return best(map(total_weight, spanning_parts(graph, is_wanted)), default=None)

    return Law(
        function.__name__,
        found,
        searched,
        where="directed and size < 6",
        weights="any",
        max_order=4,
    )


def arborescence_law(function):
    """There is one just when some node reaches all the others."""

    def finds_one(graph):
        try:
            return nx.is_arborescence(function(graph))
        except nx.NetworkXException:
            return False

    def has_root(graph):
        return any(len(nx.descendants(graph, node)) == len(graph) - 1 for node in graph)

    name = f"{function.__name__} finds one"
    return Law(
        name,
        finds_one,
        has_root,
        where=f"directed and weighted and {WHOLE}",
        weights="any",
        max_order=12,
    )


def is_steiner_tree(graph, tree, terminals, _method):
    if len(terminals) < 2:
        return True
    parts = (graph.subgraph(nodes) for nodes in subsets(graph) if terminals <= nodes)
    least = min(total_weight(nx.minimum_spanning_tree(p)) for p in parts if nx.is_connected(p))
    return terminals <= set(tree) and nx.is_tree(tree) and total_weight(tree) <= 2 * least + 1e-9


def visits_all(graph, walk, *_):
    return set(walk) == set(graph) and nx.is_path(graph, walk)


def broadcast_time(tree, node, parent=None):
    times = [broadcast_time(tree, child, node) for child in tree[node] if child != parent]
    return max((turn + time for turn, time in enumerate(sorted(times)[::-1], 1)), default=0)


LAWS = [
    Law(
        "minimum_spanning_tree",
        lambda g, method: total_weight(nx.minimum_spanning_tree(g, algorithm=method)),
        lambda g, _: total_weight(nx.minimum_spanning_tree(g)),
        given=[["prim", "boruvka"]],
        where=UNDIRECTED,
        weights="any",
        max_order=12,
    ),
    Law(
        "SpanningTreeIterator",
        lambda g: list(map(total_weight, nx.SpanningTreeIterator(g))),
        lambda g: sorted(map(total_weight, spanning_parts(g, nx.is_tree))),
        where=f"{CONNECTED} and size < 7",
        weights="any",
        max_order=4,
    ),
    Law(
        "ArborescenceIterator",
        lambda g: list(map(total_weight, islice(nx.ArborescenceIterator(g), 99))),
        lambda g: sorted(map(total_weight, spanning_parts(g, nx.is_arborescence))),
        where="directed and size < 6 and not multigraph",
        weights="positive",
        max_order=4,
    ),
    Law(
        "number_of_spanning_trees",
        lambda g: nx.number_of_spanning_trees(g, root=0),
        lambda g: sum(part.in_degree(0) == 0 for part in spanning_parts(g, nx.is_arborescence)),
        where="directed and size < 7",
        max_order=4,
    ),
    Law(
        "random_spanning_tree",
        lambda g, product: nx.random_spanning_tree(g, "weight", multiplicative=product, seed=1),
        holds=lambda g, tree, _: nx.is_tree(tree) and len(tree) == len(g),
        given=[[True, False]],
        where=f"{CONNECTED} and weighted",
        weights="positive",
        max_order=4,
    ),
    *map(branching_law, KINDS_OF_BRANCHING),
    arborescence_law(nx.minimum_spanning_arborescence),
    arborescence_law(nx.maximum_spanning_arborescence),
    Law(
        "steiner_tree",
        lambda g, nodes, method: approximation.steiner_tree(g, list(nodes or g), method=method),
        holds=is_steiner_tree,
        given=["nodes", ["kou", "mehlhorn"]],
        where=f"{CONNECTED} and order > 3",
        weights="zero",
        max_order=5,
    ),
    Law(
        "traveling_salesman_problem",
        lambda g, cycle: approximation.traveling_salesman_problem(g, cycle=cycle),
        holds=visits_all,
        given=[[True, False]],
        where=CONNECTED,
        weights="positive",
    ),
    Law(
        "spanner",
        lambda g: nx.spanner(g, 3, "weight", 1),
        holds=lambda g, h: all(
            nx.dijkstra_path_length(h, u, v) <= 3 * length(g, [u, v]) + 1e-9 for u, v in g.edges()
        ),
        where=f"{UNDIRECTED} and weighted",
        weights="positive",
        max_order=12,
    ),
    Law(
        "tree_broadcast_time",
        nx.tree_broadcast_time,
        broadcast_time,
        given=["node"],
        where=f"{UNDIRECTED} and tree",
        max_order=12,
    ),
    Law(
        "tree_broadcast_center",
        lambda g: nx.tree_broadcast_center(g)[1],
        lambda g: {v for v in g if broadcast_time(g, v) == min(broadcast_time(g, u) for u in g)},
        where=f"{UNDIRECTED} and tree",
        max_order=12,
    ),
    Law(
        "tournament.hamiltonian_path",
        tournament.hamiltonian_path,
        holds=visits_all,
        where=TOURNAMENT,
        max_order=9,
    ),
    Law(
        "tournament.is_reachable",
        tournament.is_reachable,
        nx.has_path,
        given=ENDS,
        where=TOURNAMENT,
        max_order=9,
    ),
    Law(
        "bfs_beam_edges",
        lambda g, s: len(list(nx.bfs_beam_edges(g, s, g.degree))),
        lambda g, s: len(nx.descendants(g, s)),
        given=["node"],
        max_order=4,
    ),
]

"""Shortest paths and negative cycles, against searches of all paths."""

from itertools import pairwise

import networkx as nx

from .laws import (
    Law,
)

ENDS = ["node", "node"]
WHOLE = "not real_weights"


def length(graph, path):
    total = 0
    for u, v in pairwise(path):
        records = graph[u][v].values() if graph.is_multigraph() else [graph[u][v]]
        total += min(record.get("weight", 1) for record in records)
    return total


def lightest_paths(graph, source, target):
    paths = {tuple(path) for path in nx.all_simple_paths(graph, source, target)}
    least = min(length(graph, path) for path in paths)
    return sorted(path for path in paths if length(graph, path) == least)


def is_negative_cycle(graph, cycle, _source):
    return cycle[0] == cycle[-1] and length(graph, cycle) < 0


def finds_negative_cycle(graph, source):
    try:
        return bool(nx.find_negative_cycle(graph, source))
    except nx.NetworkXError:
        return False


def or_unbounded(function):
    def call(*arguments):
        try:
            return function(*arguments)
        except nx.NetworkXUnbounded:
            return "unbounded"

    return call


def on_paths(name, function, weights="zero"):
    return Law(
        name,
        function,
        lambda g, s, t: length(g, lightest_paths(g, s, t)[0]),
        given=ENDS,
        where="order > 3",
        weights=weights,
        max_order=5,
    )


LAWS = [
    on_paths(
        "bidirectional_dijkstra", lambda g, s, t: length(g, nx.bidirectional_dijkstra(g, s, t)[1])
    ),
    on_paths("dijkstra_path", lambda g, s, t: length(g, nx.dijkstra_path(g, s, t))),
    on_paths("astar_path_length", nx.astar_path_length),
    on_paths("johnson", lambda g, s, t: length(g, nx.johnson(g)[s][t]), "any"),
    Law(
        "all_shortest_paths",
        lambda g, s, t, method: sorted(nx.all_shortest_paths(g, s, t, "weight", method)),
        lambda g, s, t, _: lightest_paths(g, s, t),
        given=[*ENDS, ["dijkstra", "bellman-ford"]],
        where=WHOLE,
        weights="zero",
        max_order=4,
    ),
    Law(
        "shortest_simple_paths",
        lambda g: [length(g, p) for p in nx.shortest_simple_paths(g, 0, 1, "weight")],
        lambda g: sorted(length(g, p) for p in nx.all_simple_paths(g, 0, 1)),
        weights="zero",
        max_order=5,
    ),
    Law(
        "goldberg_radzik",
        or_unbounded(lambda g: nx.goldberg_radzik(g, 0)[1]),
        or_unbounded(lambda g: nx.single_source_bellman_ford_path_length(g, 0)),
        where=WHOLE,
        weights="any",
        max_order=12,
    ),
    Law(
        "floyd_warshall",
        lambda g: [[nx.floyd_warshall(g)[u][v] for v in g] for u in g],
        nx.floyd_warshall_numpy,
        weights="zero",
        max_order=4,
    ),
    Law(
        "find_negative_cycle",
        nx.find_negative_cycle,
        holds=is_negative_cycle,
        given=["node"],
        where=f"{WHOLE} and weighted and negative_edges > 0",
        weights="any",
        max_order=9,
    ),
    Law(
        "find_negative_cycle finds one",
        finds_negative_cycle,
        lambda g, s: or_unbounded(nx.single_source_bellman_ford)(g, s) == "unbounded",
        given=["node"],
        where=f"{WHOLE} and weighted and negative_edges > 0",
        weights="any",
        max_order=9,
    ),
    Law(
        "negative_edge_cycle",
        nx.negative_edge_cycle,
        lambda g: nx.negative_edge_cycle(g, heuristic=False),
        where=WHOLE,
        weights="any",
        max_order=12,
    ),
]

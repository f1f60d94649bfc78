"""The libraries' functions for paths."""

from itertools import islice

import networkit as nk
import networkx as nx
import rustworkx as rx
from scipy.sparse import csgraph

from .distances import (
    LOST_NODE,
    MATRIX_NOT_NEGATIVE,
    NETWORKX_REFUSES,
    NOT_NEGATIVE,
    POSITIVE,
    UNWEIGHTED,
    by_igraph,
    by_networkit,
    by_networkx,
    by_rustworkx,
    by_scipy,
    cost,
    ran,
    weights,
)


def or_none(function, *errors):
    """For a function that raises where there is nothing to find."""

    def answer(*arguments):
        try:
            return function(*arguments)
        except errors:
            return None

    return answer


def _networkx(function):
    return or_none(function, nx.NetworkXNoPath)


def _networkx_all(method):
    return _networkx(lambda g, s, t: list(nx.all_shortest_paths(g, s, t, "weight", method)))


def _rustworkx(function):
    """Its dictionaries of paths leave the source out."""
    return lambda g, s, t: [s] if s == t else function(g, s, t, weight_fn=cost)


def _networkit(algorithm):
    """The path comes without its two ends."""

    def path(g, source, target):
        search = ran(algorithm(g, source, target))
        if source == target:
            return [source]
        if search.getDistance() > 1e300:
            return None
        return [source, *search.getPath(), target]

    return path


def _networkit_a_star(g, source, target):
    return nk.distance.AStar(g, [0] * g.upperNodeIdBound(), source, target)


def _networkit_paths(algorithm):
    return lambda g, s, t: [[s]] if s == t else ran(algorithm(g, s)).getPaths(t)


def _scipy_yen(g, source, target, k):
    paths = []
    for parents in csgraph.yen(g, source, target, k, return_predecessors=True)[1]:
        path = [target]
        while path[-1] != source and len(path) <= len(parents):
            path.append(int(parents[path[-1]]))
        paths.append(path[::-1])
    return paths


def _rustworkx_walks(g, source, target, k):
    found = [rx.k_shortest_path_lengths(g, source, rank + 1, cost) for rank in range(k)]
    return [lengths[target] for lengths in found if target in lengths]


_ONE = "shortest_path"
_ALL = "all_shortest_paths"

PEERS = [
    by_networkx(
        _ONE, "bidirectional_shortest_path", _networkx(nx.bidirectional_shortest_path), UNWEIGHTED
    ),
    by_networkx(_ONE, "dijkstra_path", _networkx(nx.dijkstra_path), NOT_NEGATIVE),
    by_networkx(
        _ONE,
        "single_source_dijkstra_path",
        lambda g, s, _: nx.single_source_dijkstra_path(g, s),
        NOT_NEGATIVE,
    ),
    by_networkx(_ONE, "bidirectional_dijkstra", _networkx(nx.bidirectional_dijkstra), NOT_NEGATIVE),
    by_networkx(_ONE, "astar_path", _networkx(nx.astar_path), NOT_NEGATIVE),
    by_networkx(_ONE, "bellman_ford_path", _networkx(nx.bellman_ford_path), bug=LOST_NODE),
    by_networkx(_ONE, "johnson", lambda g, s, _: nx.johnson(g)[s], "order <= 64", NETWORKX_REFUSES),
    by_networkx(
        _ALL,
        "all_shortest_paths(method='dijkstra')",
        _networkx_all("dijkstra"),
        NOT_NEGATIVE,
        bug="`all_shortest_paths` repeats a path if an edge of weight 0 meets the source",
    ),
    by_networkx(
        _ALL,
        "all_shortest_paths(method='bellman-ford')",
        _networkx_all("bellman-ford"),
        bug="`all_shortest_paths` repeats a path if an edge of weight 0 meets the source",
    ),
    by_networkx(
        "k_shortest_paths",
        "shortest_simple_paths",
        _networkx(lambda g, s, t, k: list(islice(nx.shortest_simple_paths(g, s, t, "weight"), k))),
        "not multigraph",
    ),
    by_networkx("all_simple_paths", "all_simple_paths", nx.all_simple_paths),
    by_networkx("dag_longest_path", "dag_longest_path", nx.dag_longest_path),
    by_networkx(
        "dag_longest_path",
        "dag_longest_path_length",
        lambda g: (nx.dag_longest_path_length(g), nx.dag_longest_path(g)),
    ),
    by_igraph(
        _ONE,
        "get_shortest_path(algorithm='dijkstra')",
        lambda g, s, t: g.get_shortest_path(s, t, weights(g), algorithm="dijkstra"),
        NOT_NEGATIVE,
    ),
    by_igraph(
        _ONE,
        "get_shortest_paths(algorithm='bellman_ford')",
        lambda g, s, t: g.get_shortest_paths(s, t, weights(g), algorithm="bellman_ford"),
    ),
    by_igraph(
        _ONE,
        "get_shortest_path_astar",
        lambda g, s, t: g.get_shortest_path_astar(s, t, lambda *_: 0, weights(g)),
        NOT_NEGATIVE,
    ),
    by_igraph(
        _ALL,
        "get_all_shortest_paths",
        lambda g, s, t: g.get_all_shortest_paths(s, t, weights(g)),
        NOT_NEGATIVE,
        bug="`get_all_shortest_paths` misses a path that ends in an arc of weight 0",
    ),
    by_igraph(
        "k_shortest_paths",
        "get_k_shortest_paths",
        lambda g, s, t, k: g.get_k_shortest_paths(s, t, k, weights(g)),
    ),
    by_igraph(
        "all_simple_paths", "get_all_simple_paths", lambda g, s, t: g.get_all_simple_paths(s, t)
    ),
    by_rustworkx(
        _ONE, "dijkstra_shortest_paths", _rustworkx(rx.dijkstra_shortest_paths), NOT_NEGATIVE
    ),
    by_rustworkx(_ONE, "bellman_ford_shortest_paths", _rustworkx(rx.bellman_ford_shortest_paths)),
    by_rustworkx(
        _ONE,
        "astar_shortest_path",
        or_none(
            lambda g, s, t: rx.astar_shortest_path(
                g, s, lambda data: data is g[t], cost, lambda _: 0
            ),
            rx.NoPathFound,
        ),
        NOT_NEGATIVE,
    ),
    by_rustworkx(
        _ALL,
        "all_shortest_paths",
        lambda g, s, t: [[s]] if s == t else rx.all_shortest_paths(g, s, t, cost),
        NOT_NEGATIVE,
    ),
    by_rustworkx(
        _ALL,
        "single_source_all_shortest_paths",
        lambda g, s, t: dict(rx.single_source_all_shortest_paths(g, s, cost)).get(t),
        POSITIVE,
        bug="`single_source_all_shortest_paths` refuses a valid source after a node is removed",
    ),
    by_rustworkx("k_shortest_walks", "k_shortest_path_lengths", _rustworkx_walks),
    by_rustworkx("all_simple_paths", "all_simple_paths", rx.all_simple_paths),
    by_rustworkx("dag_longest_path", "dag_longest_path", rx.dag_longest_path, UNWEIGHTED),
    by_rustworkx(
        "dag_longest_path",
        "dag_weighted_longest_path",
        lambda g: rx.dag_weighted_longest_path(g, lambda _u, _v, data: cost(data)),
    ),
    by_networkit(
        _ONE,
        "Dijkstra.getPath",
        lambda g, s, t: [s] if s == t else ran(nk.distance.Dijkstra(g, s)).getPath(t),
        NOT_NEGATIVE,
    ),
    by_networkit(_ONE, "BidirectionalBFS", _networkit(nk.distance.BidirectionalBFS), UNWEIGHTED),
    by_networkit(
        _ONE, "BidirectionalDijkstra", _networkit(nk.distance.BidirectionalDijkstra), NOT_NEGATIVE
    ),
    by_networkit(_ONE, "AStar", _networkit(_networkit_a_star), NOT_NEGATIVE),
    by_networkit(_ALL, "BFS.getPaths", _networkit_paths(nk.distance.BFS), UNWEIGHTED),
    by_networkit(
        _ALL,
        "Dijkstra.getPaths",
        _networkit_paths(nk.distance.Dijkstra),
        NOT_NEGATIVE,
        bug="`Dijkstra.getPaths` fills the memory if an undirected edge weighs 0",
    ),
    by_networkit(
        "all_simple_paths",
        "AllSimplePaths",
        lambda g, s, t: ran(nk.reachability.AllSimplePaths(g, s, t)).getAllSimplePaths(),
        "directed",
        {"raises": (RuntimeError,)},
        bug="`AllSimplePaths` repeats a source that has a loop",
    ),
    by_scipy(
        "k_shortest_paths",
        "yen",
        _scipy_yen,
        MATRIX_NOT_NEGATIVE,
        bug="`yen` fails on a matrix with 64-bit indices",
    ),
]

"""The libraries' functions for distances, and what the other topics about paths share."""

from functools import partial

import networkit as nk
import networkx as nx
import rustworkx as rx
from scipy.sparse import csgraph

from . import Peer

NOT_NEGATIVE = "not weighted or negative_edges == 0"
POSITIVE = "not weighted or (negative_edges == 0 and zero_edges == 0)"
UNWEIGHTED = "not weighted"
NO_PARALLELS = "parallel_edges == 0"  # a matrix holds the sum of their weights
MATRIX_NOT_NEGATIVE = f"({NOT_NEGATIVE}) and {NO_PARALLELS}"
# These functions refuse a negative cycle even where the source cannot reach it.
NETWORKX_REFUSES = {"raises": (nx.NetworkXUnbounded,)}
SCIPY_REFUSES = {"raises": (csgraph.NegativeCycleError,)}

by_networkx = partial(Peer, "networkx")
by_igraph = partial(Peer, "igraph")
by_rustworkx = partial(Peer, "rustworkx")
by_networkit = partial(Peer, "networkit")
by_scipy = partial(Peer, "scipy")


def cost(data):
    """The weight in the payload of a rustworkx edge."""
    return float(data.get("weight", 1))


def weights(graph):
    """The `weights` argument of igraph."""
    return "weight" if graph.is_weighted() else None


def ran(algorithm):
    """A NetworKit algorithm, after its run."""
    algorithm.run()
    return algorithm


def _with_source(function):
    """rustworkx leaves the source out."""
    return lambda g, source: {source: 0, **function(g, source, cost)}


def _networkit_row(algorithm):
    return lambda g, source: ran(algorithm(g, source)).getDistances()


def _networkit_pairs(distance_in):
    """From a function that makes a function of two nodes."""

    def rows(g):
        distance = distance_in(g)
        return {u: {v: distance(u, v) for v in g.iterNodes()} for u in g.iterNodes()}

    return rows


def _networkit_searches(algorithm):
    return _networkit_pairs(lambda g: lambda u, v: ran(algorithm(g, u, v)).getDistance())


def _networkit_targets(algorithm):
    def row(g, source):
        nodes = list(g.iterNodes())
        return dict(zip(nodes, ran(algorithm(g, source, nodes)).getDistances(), strict=True))

    return row


def _by_position(function):
    """The rows of a rustworkx matrix are the nodes in order, without gaps."""

    def rows(g):
        nodes = list(g.node_indices())
        return {
            u: dict(zip(nodes, row, strict=True)) for u, row in zip(nodes, function(g), strict=True)
        }

    return rows


_ONE = "weighted_distances"
_ALL = "weighted_all_pairs_distances"
BSR_ZEROS = "The zeros that pad a BSR block count as edges"
COO_REFUSED = "`shortest_path` refuses a COO matrix if it has many edges"
LOST_NODE = (
    "`single_source_bellman_ford_path_length` loses a reachable node when real weights round"
)

PEERS = [
    by_networkx(
        "distances", "single_source_shortest_path_length", nx.single_source_shortest_path_length
    ),
    by_networkx(
        _ONE,
        "single_source_dijkstra_path_length",
        nx.single_source_dijkstra_path_length,
        NOT_NEGATIVE,
    ),
    by_networkx(
        _ONE,
        "single_source_bellman_ford_path_length",
        nx.single_source_bellman_ford_path_length,
        bug=LOST_NODE,
    ),
    by_networkx(
        _ONE, "goldberg_radzik", lambda g, s: nx.goldberg_radzik(g, s)[1], None, NETWORKX_REFUSES
    ),
    by_networkx(
        "weighted_multi_source_distances",
        "multi_source_dijkstra_path_length",
        nx.multi_source_dijkstra_path_length,
        NOT_NEGATIVE,
    ),
    by_networkx(
        "all_pairs_distances", "all_pairs_shortest_path_length", nx.all_pairs_shortest_path_length
    ),
    by_networkx(_ALL, "all_pairs_bellman_ford_path_length", nx.all_pairs_bellman_ford_path_length),
    by_networkx(_ALL, "floyd_warshall", nx.floyd_warshall),
    by_networkx(_ALL, "floyd_warshall_numpy", nx.floyd_warshall_numpy),
    by_networkx("eccentricities", "eccentricity", nx.eccentricity),
    by_networkx(
        "weighted_eccentricities", "eccentricity(weight)", partial(nx.eccentricity, weight="weight")
    ),
    by_networkx(
        "weighted_diameter",
        "diameter(usebounds=True)",
        partial(nx.diameter, usebounds=True, weight="weight"),
        bug="`diameter` with `usebounds` never ends on a path with real weights",
    ),
    by_networkx(
        "weighted_radius",
        "radius(usebounds=True)",
        partial(nx.radius, usebounds=True, weight="weight"),
        bug="`diameter` with `usebounds` never ends on a path with real weights",
    ),
    by_networkx("centre", "center", nx.center),
    by_networkx("centre", "center(usebounds=True)", partial(nx.center, usebounds=True)),
    by_networkx("periphery", "periphery", nx.periphery),
    by_networkx("periphery", "periphery(usebounds=True)", partial(nx.periphery, usebounds=True)),
    by_networkx("mean_distance", "average_shortest_path_length", nx.average_shortest_path_length),
    *(
        by_networkx(
            "weighted_mean_distance",
            f"average_shortest_path_length(method={method!r})",
            partial(nx.average_shortest_path_length, weight="weight", method=method),
            bug=LOST_NODE if method == "bellman-ford" else None,
        )
        for method in ("dijkstra", "bellman-ford", "floyd-warshall", "floyd-warshall-numpy")
    ),
    by_igraph("distances", "distances", lambda g, s: g.distances(s)[0]),
    *(
        by_igraph(
            _ONE,
            f"distances(algorithm={algorithm!r})",
            lambda g, s, algorithm=algorithm: g.distances(
                s, weights=weights(g), algorithm=algorithm
            )[0],
            where,
        )
        for algorithm, where in (
            ("dijkstra", NOT_NEGATIVE),
            ("bellman_ford", None),
            ("johnson", f"acyclic and directed or {NOT_NEGATIVE}"),
        )
    ),
    by_igraph(_ALL, "distances(weights)", lambda g: g.distances(weights=weights(g))),
    by_igraph("eccentricities", "eccentricity", lambda g: g.eccentricity(mode="out")),
    by_igraph(
        "weighted_eccentricities",
        "eccentricity(weights)",
        lambda g: g.eccentricity(mode="out", weights=weights(g)),
        bug="A weighted `diameter` loses small weights",
    ),
    by_igraph(
        "weighted_diameter",
        "diameter",
        lambda g: float(g.diameter(weights=weights(g))),
        bug="A weighted `diameter` loses small weights",
    ),
    by_igraph(
        "weighted_radius",
        "radius",
        lambda g: float(g.radius(mode="out", weights=weights(g))),
        bug="A weighted `diameter` loses small weights",
    ),
    by_igraph("mean_distance", "average_path_length", lambda g: g.average_path_length()),
    by_igraph(
        "weighted_mean_distance",
        "average_path_length(weights)",
        lambda g: g.average_path_length(weights=weights(g)),
        bug="A weighted `diameter` loses small weights",
    ),
    by_rustworkx(
        _ONE,
        "dijkstra_shortest_path_lengths",
        _with_source(rx.dijkstra_shortest_path_lengths),
        NOT_NEGATIVE,
    ),
    by_rustworkx(
        _ONE,
        "bellman_ford_shortest_path_lengths",
        _with_source(rx.bellman_ford_shortest_path_lengths),
    ),
    by_rustworkx(
        "all_pairs_distances",
        "distance_matrix",
        _by_position(partial(rx.distance_matrix, null_value=float("inf"))),
    ),
    by_rustworkx(
        _ALL,
        "all_pairs_dijkstra_path_lengths",
        lambda g: rx.all_pairs_dijkstra_path_lengths(g, cost),
        NOT_NEGATIVE,
    ),
    by_rustworkx(
        _ALL,
        "all_pairs_bellman_ford_path_lengths",
        lambda g: rx.all_pairs_bellman_ford_path_lengths(g, cost),
    ),
    by_rustworkx(_ALL, "floyd_warshall", partial(rx.floyd_warshall, weight_fn=cost)),
    by_rustworkx(
        _ALL, "floyd_warshall_numpy", _by_position(partial(rx.floyd_warshall_numpy, weight_fn=cost))
    ),
    by_rustworkx(
        "mean_distance",
        "unweighted_average_shortest_path_length",
        rx.unweighted_average_shortest_path_length,
    ),
    by_networkit("distances", "BFS", _networkit_row(nk.distance.BFS)),
    by_networkit("distances", "MultiTargetBFS", _networkit_targets(nk.distance.MultiTargetBFS)),
    by_networkit(_ONE, "Dijkstra", _networkit_row(nk.distance.Dijkstra), NOT_NEGATIVE),
    by_networkit(
        _ONE,
        "MultiTargetDijkstra",
        _networkit_targets(nk.distance.MultiTargetDijkstra),
        NOT_NEGATIVE,
    ),
    by_networkit(
        "all_pairs_distances",
        "BidirectionalBFS",
        _networkit_searches(nk.distance.BidirectionalBFS),
        "order <= 32",
    ),
    by_networkit(
        "all_pairs_distances",
        "PrunedLandmarkLabeling",
        _networkit_pairs(lambda g: ran(nk.distance.PrunedLandmarkLabeling(g)).query),
        UNWEIGHTED,
    ),
    by_networkit(
        _ALL,
        "BidirectionalDijkstra",
        _networkit_searches(nk.distance.BidirectionalDijkstra),
        f"order <= 32 and ({NOT_NEGATIVE})",
    ),
    by_networkit(_ALL, "APSP", lambda g: ran(nk.distance.APSP(g)).getDistances(), NOT_NEGATIVE),
    by_networkit(
        _ALL,
        "SPSP",
        _networkit_pairs(lambda g: ran(nk.distance.SPSP(g, list(g.iterNodes()))).getDistance),
        NOT_NEGATIVE,
    ),
    by_networkit(
        _ALL,
        "FloydWarshall",
        _networkit_pairs(lambda g: ran(nk.distance.FloydWarshall(g)).getDistance),
        NO_PARALLELS,
        bug="`FloydWarshall` takes a loop's weight for a node's distance to itself",
    ),
    by_networkit(
        "eccentricities",
        "Eccentricity",
        lambda g: {u: nk.distance.Eccentricity.getValue(g, u)[1] for u in g.iterNodes()},
        UNWEIGHTED,
    ),
    by_networkit(
        "weighted_diameter",
        "Diameter(EXACT)",
        lambda g: ran(nk.distance.Diameter(g, nk.distance.DiameterAlgo.EXACT)).getDiameter()[0],
        "not directed and not real_weights and min_weight > 0 and max_weight < 2**31",
    ),
    by_scipy(
        "distances",
        "dijkstra(unweighted=True)",
        lambda g, s: csgraph.dijkstra(g, indices=s, unweighted=True),
        NOT_NEGATIVE,
        bug=BSR_ZEROS,
    ),
    by_scipy(
        _ONE,
        "dijkstra",
        lambda g, s: csgraph.dijkstra(g, indices=s),
        MATRIX_NOT_NEGATIVE,
        bug=BSR_ZEROS,
    ),
    by_scipy(
        _ONE,
        "bellman_ford",
        lambda g, s: csgraph.bellman_ford(g, indices=s),
        NO_PARALLELS,
        bug=BSR_ZEROS,
    ),
    by_scipy(
        _ONE,
        "johnson",
        lambda g, s: csgraph.johnson(g, indices=s),
        NO_PARALLELS,
        SCIPY_REFUSES,
        bug=BSR_ZEROS,
    ),
    by_scipy(
        "weighted_multi_source_distances",
        "dijkstra(min_only=True)",
        lambda g, sources: csgraph.dijkstra(g, indices=list(sources), min_only=True),
        MATRIX_NOT_NEGATIVE,
        bug=BSR_ZEROS,
    ),
    by_scipy(
        "all_pairs_distances",
        "shortest_path(unweighted=True)",
        partial(csgraph.shortest_path, unweighted=True),
        NO_PARALLELS,
        bug=COO_REFUSED,
    ),
    by_scipy(_ALL, "shortest_path", csgraph.shortest_path, NO_PARALLELS, bug=COO_REFUSED),
    by_scipy(_ALL, "floyd_warshall", csgraph.floyd_warshall, NO_PARALLELS, bug=COO_REFUSED),
]

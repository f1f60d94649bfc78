"""The libraries' matchings, edge covers and bipartitions."""

from functools import partial
from operator import itemgetter

import networkit as nk
import networkx as nx
import rustworkx as rx
from scipy.sparse import csgraph

from . import Peer

PLAIN = "not multigraph"


def networkx_sides(graph):
    try:
        return nx.bipartite.color(graph)
    except nx.NetworkXError:
        return None


def networkx_perfect_matching(graph):
    pairs = nx.min_weight_matching(graph)
    return pairs if 2 * len(pairs) == len(graph) else None


def networkx_assignment(graph, side):
    try:
        return nx.bipartite.minimum_weight_full_matching(graph, side)
    except ValueError:
        return None


def igraph_bipartite_matching(graph, side):
    return graph.maximum_bipartite_matching(
        [node in side for node in range(graph.vcount())]
    ).matching


def scipy_matching(match):
    """SciPy takes the biadjacency matrix, and answers in its rows and columns."""

    def pairs(matrix, side):
        left = sorted(side)
        right = sorted(set(range(matrix.shape[0])) - side)
        rows = matrix.tocsr()
        if matrix.format == "bsr":
            rows.eliminate_zeros()  # those that fill the blocks
        try:
            matched = match(rows[left][:, right])
        except ValueError:
            return None
        return [(left[row], right[column]) for row, column in matched if column >= 0]

    return pairs


def most_pairs(matrix):
    return enumerate(csgraph.maximum_bipartite_matching(matrix, perm_type="column"))


def lightest_pairs(matrix):
    return zip(*csgraph.min_weight_full_bipartite_matching(matrix), strict=True)


def networkit_matching(graph):
    matcher = nk.matching.SuitorMatcher(graph, False)
    matcher.run()
    return matcher.getMatching()


PEERS = [
    Peer("networkx", "matching", "maximal_matching", nx.maximal_matching, PLAIN),
    Peer(
        "networkit",
        "matching",
        "SuitorMatcher",
        networkit_matching,
        "loops == 0 and (not weighted or size == 0 or min_weight > 0)",
    ),
    Peer(
        "networkx",
        "maximum_matching",
        "max_weight_matching(weight=None)",
        partial(nx.max_weight_matching, weight=None),
        PLAIN,
    ),
    Peer("rustworkx", "maximum_matching", "max_weight_matching", rx.max_weight_matching),
    *[
        peer
        for question, is_maximum in [
            ("maximum_weight_matching", False),
            ("maximum_weight_maximum_matching", True),
        ]
        for peer in (
            Peer(
                "networkx",
                question,
                f"max_weight_matching(maxcardinality={is_maximum})",
                partial(nx.max_weight_matching, maxcardinality=is_maximum),
                PLAIN,
            ),
            Peer(
                "rustworkx",
                question,
                f"max_weight_matching(max_cardinality={is_maximum})",
                partial(
                    rx.max_weight_matching,
                    max_cardinality=is_maximum,
                    weight_fn=itemgetter("weight"),
                ),
                "not real_weights",
            ),
        )
    ],
    Peer(
        "networkx",
        "minimum_weight_perfect_matching",
        "min_weight_matching",
        networkx_perfect_matching,
        PLAIN,
    ),
    Peer("networkx", "bipartition", "bipartite.color", networkx_sides),
    Peer("igraph", "bipartition", "is_bipartite", lambda g: g.is_bipartite(return_types=True)),
    Peer("rustworkx", "bipartition", "two_color", rx.two_color),
    Peer(
        "networkx",
        "maximum_bipartite_matching",
        "hopcroft_karp_matching",
        nx.bipartite.hopcroft_karp_matching,
    ),
    Peer(
        "networkx",
        "maximum_bipartite_matching",
        "eppstein_matching",
        nx.bipartite.eppstein_matching,
    ),
    Peer(
        "igraph",
        "maximum_bipartite_matching",
        "maximum_bipartite_matching",
        igraph_bipartite_matching,
    ),
    Peer(
        "scipy",
        "maximum_bipartite_matching",
        "maximum_bipartite_matching",
        scipy_matching(most_pairs),
    ),
    Peer(
        "networkx",
        "assignment",
        "minimum_weight_full_matching",
        networkx_assignment,
        "size > 0 and not multigraph",
    ),
    Peer(
        "scipy",
        "assignment",
        "min_weight_full_bipartite_matching",
        scipy_matching(lightest_pairs),
        "not multigraph and zero_edges == 0",
    ),
    Peer("networkx", "minimum_edge_cover", "min_edge_cover", nx.min_edge_cover, PLAIN),
    Peer(
        "networkx",
        "minimum_edge_cover",
        "bipartite.min_edge_cover",
        nx.bipartite.min_edge_cover,
        "bipartite and connected and not multigraph",
    ),
]

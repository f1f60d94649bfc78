"""The libraries' spanning trees, arborescences and Steiner trees."""

from functools import partial
from operator import itemgetter, methodcaller

import networkit as nk
import networkx as nx
import rustworkx as rx
from scipy.sparse import csgraph

from . import Peer

WEIGHT = itemgetter("weight")


def networkit_run(algorithm, getter):
    def answer(graph):
        forest = algorithm(graph)
        forest.run()
        return getter(forest)

    return answer


def or_none(find_arborescence):
    def arborescence(graph):
        try:
            return find_arborescence(graph)
        except nx.NetworkXException:
            return None

    return arborescence


def networkx_steiner_tree(graph, terminals, method):
    return nx.approximation.steiner_tree(graph, list(terminals), method=method)


def rustworkx_steiner_tree(graph, terminals):
    return rx.steiner_tree(graph, list(terminals), lambda record: record.get("weight", 1))


PEERS = [
    *[
        Peer(
            "networkx",
            function.__name__,
            f"{function.__name__}({algorithm})",
            partial(function, algorithm=algorithm),
            where,
        )
        for function in (nx.minimum_spanning_tree, nx.maximum_spanning_tree)
        for algorithm, where in [
            ("kruskal", None),
            ("prim", None),
            ("boruvka", "not multigraph and distinct_weights == size"),
        ]
    ],
    Peer("igraph", "spanning_tree", "spanning_tree", lambda g: g.spanning_tree()),
    Peer(
        "igraph",
        "minimum_spanning_tree",
        "spanning_tree(weights)",
        lambda g: g.spanning_tree(g.es["weight"] if g.ecount() else None, return_tree=False),
    ),
    Peer(
        "rustworkx",
        "minimum_spanning_tree",
        "minimum_spanning_tree",
        lambda g: rx.minimum_spanning_tree(g, WEIGHT),
    ),
    Peer(
        "rustworkx",
        "minimum_spanning_tree",
        "minimum_spanning_edges",
        lambda g: rx.minimum_spanning_edges(g, WEIGHT),
    ),
    Peer(
        "scipy",
        "minimum_spanning_tree",
        "minimum_spanning_tree",
        csgraph.minimum_spanning_tree,
        "not multigraph and zero_edges == 0",
        bug="The zeros that pad a BSR block count as edges",
    ),
    Peer(
        "networkit",
        "spanning_tree",
        "SpanningForest",
        networkit_run(nk.graph.SpanningForest, lambda run: run.getForest()),
    ),
    *[
        Peer(
            "networkit",
            question,
            f"{algorithm.__name__}.{getter}",
            networkit_run(algorithm, methodcaller(getter)),
        )
        for algorithm in (nk.graph.KruskalMSF, nk.graph.PrimMSF)
        for question, getter in [
            ("minimum_spanning_tree", "getForest"),
            ("minimum_spanning_weight", "getTotalWeight"),
        ]
    ],
    Peer(
        "networkit",
        "maximum_spanning_tree",
        "RandomMaximumSpanningForest",
        networkit_run(nk.graph.RandomMaximumSpanningForest, lambda run: run.getMSF(False)),
    ),
    Peer(
        "networkx",
        "minimum_arborescence",
        "minimum_spanning_arborescence",
        or_none(nx.minimum_spanning_arborescence),
        options={"max_order": 40},
        bug="`minimum_spanning_arborescence` finds none in a digraph that has one",
    ),
    Peer(
        "networkx",
        "maximum_arborescence",
        "maximum_spanning_arborescence",
        or_none(nx.maximum_spanning_arborescence),
        options={"max_order": 40},
        bug="`minimum_spanning_arborescence` finds none in a digraph that has one",
    ),
    Peer(
        "networkx",
        "maximum_branching",
        "maximum_branching",
        nx.maximum_branching,
        options={"max_order": 40},
    ),
    *[
        Peer(
            "networkx",
            "approximate_steiner_tree",
            f"steiner_tree({method})",
            partial(networkx_steiner_tree, method=method),
            "connected",
            {"max_order": 70},
            bug="`steiner_tree` fails on a multigraph without weights",
        )
        for method in ("kou", "mehlhorn")
    ],
    Peer(
        "rustworkx",
        "approximate_steiner_tree",
        "steiner_tree",
        rustworkx_steiner_tree,
        "connected",
        bug="`steiner_tree` panics after nodes are removed",
    ),
]

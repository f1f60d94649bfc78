"""Colourings."""

from functools import partial

import networkx as nx
import rustworkx as rx

from . import Peer

NO_LOOPS = "loops == 0"
# These do not allow `interchange`.
WITHOUT_INTERCHANGE = ("independent_set", "saturation_largest_first", "DSATUR")


def equitable(graph):
    return nx.equitable_color(graph, 1 + max((degree for _, degree in graph.degree), default=0))


PEERS = [
    Peer(
        "networkx",
        "colouring",
        "equitable_color",
        equitable,
        f"{NO_LOOPS} and not multigraph",
        {"max_order": 64},
    ),
    Peer(
        "igraph",
        "colouring",
        "vertex_coloring_greedy(coloured_neighbours)",
        lambda g: g.vertex_coloring_greedy(),
    ),
    Peer(
        "igraph",
        "colouring",
        "vertex_coloring_greedy(dsatur)",
        lambda g: g.vertex_coloring_greedy(method="dsatur"),
    ),
    Peer("rustworkx", "minimum_colouring", "two_color", rx.two_color, "bipartite and size > 0"),
    Peer(
        "rustworkx",
        "vizing_edge_colouring",
        "graph_misra_gries_edge_color",
        rx.graph_misra_gries_edge_color,
        NO_LOOPS,
    ),
    Peer(
        "rustworkx",
        "edge_colouring",
        "graph_bipartite_edge_color",
        rx.graph_bipartite_edge_color,
        "bipartite",
    ),
]
for name in nx.coloring.greedy_coloring.STRATEGIES:
    for interchange in (False,) if name in WITHOUT_INTERCHANGE else (False, True):
        function = partial(nx.greedy_color, strategy=name, interchange=interchange)
        title = f"greedy_color({name}, interchange={interchange})"
        bug = None
        if name == "smallest_last":
            bug = "`greedy_color` with `smallest_last` fails on a loop"
        PEERS.append(
            Peer("networkx", "colouring", title, function, options={"max_order": 64}, bug=bug)
        )


def with_strategy(function, name):
    return lambda graph: function(graph, strategy=getattr(rx.ColoringStrategy, name))


for name in ("Degree", "Saturation", "IndependentSet"):
    for question, function in [
        ("colouring", rx.graph_greedy_color),
        ("edge_colouring", rx.graph_greedy_edge_color),
    ]:
        title = f"{function.__name__}({name})"
        PEERS.append(Peer("rustworkx", question, title, with_strategy(function, name)))

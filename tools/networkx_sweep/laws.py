"""A law: what a function of networkx is held to, beyond not failing."""

from itertools import combinations
from typing import NamedTuple

import networkx as nx

UNDIRECTED = "not directed"
CONNECTED = "not directed and connected"
DIRECTED = "directed"
STRONG = "directed and strong_components == 1"
DAG = "directed and acyclic"


class Law(NamedTuple):
    """`function`, `reference`, `holds`, `given` and `where` are as for `check`.

    Attributes:
        weights: "none" for graphs without them, "positive", "zero" for 0 as well, or "any".
        max_order: The largest graph. Most references take exponential time.
    """

    name: str
    function: object
    reference: object = None
    holds: object = None
    given: tuple = ()
    where: str = "order >= 0"
    weights: str = "none"
    max_order: int = 6


def subsets(items):
    """The smallest first."""
    items = list(items)
    for count in range(len(items) + 1):
        for chosen in combinations(items, count):
            yield set(chosen)


def as_sets(groups):
    """In a form that does not depend on any order, but keeps repeats."""
    return sorted(sorted(group) for group in groups)


def without(graph, nodes=(), edges=()):
    rest = graph.copy()
    rest.remove_edges_from(edges)
    rest.remove_nodes_from(nodes)
    return rest


def is_split(graph):
    """Whether some node cannot reach some other."""
    return len(graph) > 1 and not nx.is_strongly_connected(graph.to_directed(as_view=True))


def need(condition):
    """Pass over a case that is outside a function's domain."""
    if not condition:
        raise NotImplementedError


def total_weight(graph):
    return graph.size(weight="weight")


def distances(graph):
    return dict(nx.all_pairs_dijkstra_path_length(graph))

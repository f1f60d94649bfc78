"""Checks of networkx: paths, distances, cycles and tours."""

from functools import cache
from itertools import pairwise, permutations
from math import gcd, inf

import networkx as nx

from .. import NOT_NEGATIVE, POSITIVE, Check
from . import slow


def negative_edge_cycle(graph, weight):
    return nx.negative_edge_cycle(graph, weight=weight)


def has_negative_cycle(graph, weight):
    table = slow.distances(graph, weight)
    return any(table[node][node] < 0 for node in graph)


def heaviest_path_weight(graph, weight):
    @cache
    def heaviest_from(node):
        arcs = graph.out_edges(node, data=weight, default=1)
        return max([0] + [w + heaviest_from(head) for _, head, w in arcs])

    return max(map(heaviest_from, graph), default=0)


def mean_distance(graph):
    total = sum(sum(row.values()) for row in slow.distances(graph).values())
    return total / max(1, len(graph) * (len(graph) - 1))


def postman_tour_length(graph):
    """Every edge once, and shortest paths that pair up the nodes of odd degree in the best way."""
    odd = tuple(node for node, degree in graph.degree if degree % 2)
    if len(odd) > 16:
        raise ValueError("too many pairings")
    table = slow.distances(graph)

    @cache
    def best_pairing(nodes):
        if not nodes:
            return 0
        best = inf
        for partner in nodes[1:]:
            others = tuple(node for node in nodes[1:] if node != partner)
            best = min(best, table[nodes[0]][partner] + best_pairing(others))
        return best

    return graph.size() + best_pairing(odd)


def salesman_tour(graph, weight):
    return nx.approximation.traveling_salesman_problem(graph, weight=weight)


def is_within_christofides_bound(graph, tour, weight):
    table = slow.distances(graph, weight)

    def length(walk):
        return sum(table[u][v] for u, v in pairwise(walk))

    first, *others = graph
    best = min(length([first, *order, first]) for order in permutations(others))
    assert set(tour) == set(graph) and tour[0] == tour[-1], "it is no tour"
    assert length(tour) <= 1.5 * best * (1 + 1e-9), f"it weighs {length(tour)}, and the best {best}"


def diameter(graph, weight, usebounds):
    return nx.diameter(graph, weight=weight, usebounds=usebounds)


def breadth_first_layers(graph, sources):
    return [set(layer) for layer in nx.bfs_layers(graph, sources)]


def has_period_one(graph):
    """Whether the lengths of the closed walks have no common divisor."""
    period = 0
    for start in graph:
        ends = {start}
        for length in range(1, len(graph) + 1):
            ends = {v for u in ends for v in graph[u]}
            if start in ends:
                period = gcd(period, length)
    return period == 1


CHECKS = {
    "nx-4246": Check(
        "has_eulerian_path",
        lambda graph: nx.has_eulerian_path(graph),
        "has_euler_trail",
        max_order=32,
        apart_from="isolated_nodes == 0",
    ),
    "nx-4658": Check(
        "negative_edge_cycle",
        negative_edge_cycle,
        "has_negative_cycle",
        given=["weight"],
        forms=True,
        max_order=32,
        apart_from="order > 0 and not (multigraph and loops > 0)",
    ),
    "nx-5988": Check(
        "dag_longest_path_length",
        lambda graph, weight: nx.dag_longest_path_length(graph, weight=weight),
        reference=heaviest_path_weight,
        given=["weight"],
        where="directed and acyclic",
    ),
    "nx-6003": Check(
        "average_shortest_path_length",
        lambda graph: nx.average_shortest_path_length(graph),
        reference=mean_distance,
        raises=(nx.NetworkXError, nx.NetworkXPointlessConcept),
        max_order=16,
    ),
    "nx-6145": Check(
        "eulerize",
        lambda graph: nx.eulerize(graph).size(),
        reference=postman_tour_length,
        where="not directed and connected",
        raises=nx.NetworkXPointlessConcept,
    ),
    "nx-6473": Check(
        "negative_edge_cycle",
        negative_edge_cycle,
        reference=has_negative_cycle,
        given=["weight"],
        max_order=12,
        apart_from="not (multigraph and loops > 0)",
    ),
    "nx-7721": Check(
        "traveling_salesman_problem",
        salesman_tour,
        holds=is_within_christofides_bound,
        given=["weight"],
        forms=True,
        where=f"not directed and not multigraph and connected and order > 1 and {POSITIVE}",
        max_order=7,
    ),
    "nx-7954": Check(
        "diameter",
        diameter,
        "weighted_diameter",
        given=["weight", [False, True]],
        where=f"not directed and {NOT_NEGATIVE}",
        max_order=32,
        apart_from="not real_weights",
    ),
    "nx-8013": Check("bfs_layers", breadth_first_layers, reference=slow.layers, given=["iterable"]),
    "nx-8029": Check(
        "is_aperiodic",
        lambda graph: nx.is_aperiodic(graph),
        reference=has_period_one,
        where="directed",
        raises=(nx.NetworkXError, nx.NetworkXPointlessConcept),
    ),
}

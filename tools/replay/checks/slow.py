"""Definitions that several references share. They take a networkx graph, and only read it."""

from itertools import product
from math import inf


def distances(graph, weight=None):
    """Floyd and Warshall's algorithm. On a negative cycle, a node is below 0 from itself."""
    table = {u: dict.fromkeys(graph, inf) | {u: 0} for u in graph}
    for u, v, data in graph.edges(data=True):
        table[u][v] = min(table[u][v], data.get(weight, 1))
        if not graph.is_directed():
            table[v][u] = table[u][v]
    for middle, u, v in product(graph, repeat=3):
        table[u][v] = min(table[u][v], table[u][middle] + table[middle][v])
    return table


def layers(graph, sources, without=()):
    """The sets of nodes at each distance from the sources, by breadth-first search."""
    found = []
    layer = set(sources)
    seen = set(without)
    while layer:
        found.append(layer)
        seen |= layer
        layer = {v for u in layer for v in graph[u]} - seen
    return found


def reached(graph, source, without=()):
    return set().union(*layers(graph, [source], without))


def is_connected(graph, without=()):
    left = [node for node in graph if node not in without]
    return not left or len(reached(graph, left[0], without)) == len(left)

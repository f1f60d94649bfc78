"""Reachability, orders and cycles, against their definitions."""

import math
from itertools import combinations, pairwise, permutations

import networkx as nx

from .laws import (
    CONNECTED,
    DAG,
    DIRECTED,
    UNDIRECTED,
    Law,
    as_sets,
    need,
    subsets,
    without,
)
from .path_laws import ENDS, length


def chordless_cycles(graph):
    cycles = nx.simple_cycles(graph)
    return as_sets(cycle for cycle in cycles if graph.subgraph(cycle).size() == len(cycle))


def least_cycle_basis(graph):
    """Greedily, the lightest cycles that are independent over GF(2)."""
    bits = {frozenset(edge): 1 << at for at, edge in enumerate(graph.edges)}
    closed = [[*cycle, cycle[0]] for cycle in nx.simple_cycles(graph)]
    basis = []
    total = 0
    for cycle in sorted(closed, key=lambda cycle: length(graph, cycle)):
        vector = sum(bits[frozenset(edge)] for edge in pairwise(cycle))
        for other in basis:
            vector = min(vector, vector ^ other)
        if vector:
            basis.append(vector)
            total += length(graph, cycle)
    return total


def takes_each_edge(graph, edges, *source):
    assert all(one[1] == other[0] for one, other in pairwise(edges)), "it is no walk"
    assert len(edges) == graph.size(), "it misses an edge"
    assert without(graph, edges=edges).size() == 0, "it misses an edge"
    assert not source or not edges or edges[0][0] == source[0], "it starts elsewhere"


def is_lowest_common_ancestor(graph, found, u, v):
    common = (nx.ancestors(graph, u) | {u}) & (nx.ancestors(graph, v) | {v})
    if found is None:
        return not common
    return found in common and not common & nx.descendants(graph, found)


def d_separators(graph, x, y):
    need(x != y)
    return [z for z in subsets(set(graph) - {x, y}) if nx.is_d_separator(graph, x, y, z)]


def is_separated_when_moralised(graph, x, y, z):
    need(x != y and not z & {x, y})
    above = {x, y, *z}.union(*(nx.ancestors(graph, node) for node in {x, y, *z}))
    return not nx.has_path(without(nx.moral_graph(graph.subgraph(above)), z), x, y)


def dominance_frontiers(graph, start):
    reached = nx.descendants(graph, start) | {start}
    frontiers = {}
    for node in reached:
        dominated = set(reached)
        if node != start:
            dominated -= nx.descendants(without(graph, [node]), start) | {start}
        frontiers[node] = {v for u in dominated for v in graph[u]} - (dominated - {node})
    return frontiers


LAWS = [
    Law(
        "dag_longest_path_length",
        nx.dag_longest_path_length,
        lambda g: max(length(g, p) for u in g for p in nx.all_simple_paths(g, u, g)),
        where=f"{DAG} and not multigraph",
        weights="any",
    ),
    Law(
        "transitive_closure",
        lambda g: set(nx.transitive_closure(g).edges()),
        lambda g: {(u, w) for u in g for v in g[u] for w in nx.descendants(g, v) | {v}},
        where=DIRECTED,
    ),
    Law(
        "is_aperiodic",
        nx.is_aperiodic,
        lambda g: math.gcd(*map(len, nx.simple_cycles(g))) == 1,
        where=DIRECTED,
    ),
    Law(
        "is_semiconnected",
        nx.is_semiconnected,
        lambda g: all(nx.has_path(g, u, v) or nx.has_path(g, v, u) for u, v in combinations(g, 2)),
        where=DIRECTED,
    ),
    Law(
        "kosaraju from a source",
        lambda g, s: as_sets(nx.kosaraju_strongly_connected_components(g, s)),
        holds=lambda g, found, _: all(
            c in as_sets(nx.strongly_connected_components(g)) for c in found
        ),
        given=["node"],
        where=DIRECTED,
    ),
    Law(
        "all_topological_sorts",
        lambda g: sorted(nx.all_topological_sorts(g)),
        lambda g: [
            p for p in permutations(sorted(g)) if all(p.index(u) < p.index(v) for u, v in g.edges())
        ],
        where=DAG,
        max_order=5,
    ),
    Law(
        "lowest_common_ancestor",
        nx.lowest_common_ancestor,
        holds=is_lowest_common_ancestor,
        given=ENDS,
        where=DAG,
        max_order=9,
    ),
    Law(
        "dominance_frontiers",
        nx.dominance_frontiers,
        dominance_frontiers,
        given=["node"],
        where=DIRECTED,
    ),
    Law(
        "is_d_separator",
        lambda g, x, y, z: nx.is_d_separator(g, x, y, z - {x, y}),
        lambda g, x, y, z: is_separated_when_moralised(g, x, y, z - {x, y}),
        given=[*ENDS, "nodes"],
        where=DAG,
    ),
    Law(
        "is_minimal_d_separator",
        lambda g, x, y: [
            z for z in subsets(set(g) - {x, y}) if nx.is_minimal_d_separator(g, x, y, z)
        ],
        lambda g, x, y: [
            z for z in d_separators(g, x, y) if not any(w < z for w in d_separators(g, x, y))
        ],
        given=ENDS,
        where=DAG,
        max_order=5,
    ),
    Law("chordless_cycles", lambda g: as_sets(nx.chordless_cycles(g)), chordless_cycles),
    Law(
        "simple_cycles with a bound",
        lambda g, k: as_sets(nx.simple_cycles(g, k)),
        lambda g, k: as_sets(c for c in nx.simple_cycles(g) if len(c) <= k),
        given=[[1, 2, 3, 4]],
    ),
    Law(
        "recursive_simple_cycles",
        lambda g: as_sets(nx.recursive_simple_cycles(g)),
        lambda g: as_sets(nx.simple_cycles(g)),
        where=DIRECTED,
    ),
    Law(
        "minimum_cycle_basis",
        lambda g: sum(length(g, [*c, c[0]]) for c in nx.minimum_cycle_basis(g, "weight")),
        least_cycle_basis,
        where=UNDIRECTED,
        weights="zero",
    ),
    Law("eulerian_path", lambda g: list(nx.eulerian_path(g)), holds=takes_each_edge),
    Law(
        "eulerian_path from a source",
        lambda g, s: list(nx.eulerian_path(g, s)),
        holds=takes_each_edge,
        given=["node"],
    ),
    Law(
        "eulerian_circuit",
        lambda g, s: list(nx.eulerian_circuit(g, s)),
        holds=takes_each_edge,
        given=["node"],
    ),
    Law("eulerize", nx.eulerize, holds=lambda g, found: nx.is_eulerian(found), where=CONNECTED),
]

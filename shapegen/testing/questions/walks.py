"""Reading and checking the walks, paths and cycles in an answer, and the ends that they join."""

import math
from collections import Counter
from collections.abc import Sequence
from typing import Any

import numpy as np

from ...graph import Graph
from ..cases import Case
from ..pool.specimens import NotAsked
from .algorithms.path_listing import Listing, Path
from .algorithms.sorted_arcs import Nodes, SortedArcs
from .declaration import Wrong
from .reading import brief, is_node, read_nodes

# The largest whole numbers of 32 and 64 bits, with and without a sign.
LARGEST_WHOLES = (2**31 - 1, 2**32 - 1, 2**63 - 1, 2**64 - 1)


def given_nodes(case: Case) -> tuple[int, ...]:
    """The case's arguments, each of which has to be a node."""
    require_nodes(case.graph, case.arguments)
    return case.arguments


def require_nodes(graph: Graph, nodes: Any) -> None:
    if not all(is_node(graph, node) for node in nodes):
        raise NotAsked("an argument is not a node")


def require_no_negative_weight(arcs: SortedArcs) -> None:
    if arcs.has_negative_weight:
        raise NotAsked("the question is for weights that are not negative")


def require_no_parallel_edges(arcs: SortedArcs) -> None:
    if arcs.has_parallel_edges:
        raise NotAsked("a list of nodes does not say which of two parallel edges is meant")


def means_no_node(value: Any) -> bool:
    """None, NaN, a negative number, or the largest number of a type."""
    if type(value) is int:
        return value < 0 or value in LARGEST_WHOLES
    return value is None or (type(value) is float and math.isnan(value))


def means_nothing_found(got: Any) -> bool:
    """None, false, -1 or nothing, perhaps in a list of its own, as a program prints it."""
    if isinstance(got, list) and len(got) == 1:
        got = got[0]
    return got is None or got is False or got in ([], {}, -1)


def is_witness_due(exists: bool, got: Any, noun: str) -> bool:
    """Whether the answer claims to be a witness. Raises Wrong if it misses one that exists."""
    if not means_nothing_found(got):
        return True
    if exists:
        raise Wrong(f"there is {noun}, and it found none")
    return False


def read_walk(graph: Graph, got: Any) -> list[int]:
    """The nodes of a walk, from those or from its edges as pairs, in order."""
    if not isinstance(got, list) or not got or not isinstance(got[0], list):
        return read_nodes(graph, got)
    walk = got[0][:1]
    for step in got:
        if not isinstance(step, list) or len(step) < 2:
            raise Wrong(f"{brief(step)} is not an edge")
        if step[0] != walk[-1]:
            raise Wrong(f"the edge {brief(step)} does not start where the one before it ends")
        walk.append(step[1])
    return read_nodes(graph, walk)


def read_walks(graph: Graph, got: Any) -> list[list[int]]:
    if not isinstance(got, list):
        raise Wrong(f"{brief(got)} is not a list of lists of nodes")
    walks = [read_walk(graph, item) for item in got]
    if not all(walks):
        raise Wrong("one of its lists is empty")
    return walks


def without_closing_node(walk: list[int]) -> list[int]:
    """A cycle may be given with its first node again at the end."""
    if len(walk) > 1 and walk[0] == walk[-1]:
        return walk[:-1]
    return walk


def read_cycle(arcs: SortedArcs, got: Any) -> list[int]:
    """The nodes of a closed walk along the arcs, none of them twice."""
    cycle = without_closing_node(read_walk(arcs.graph, got))
    require_distinct(cycle)
    require_arcs(arcs, cycle, successors_on(cycle))
    return cycle


def successors_on(cycle: list[int]) -> list[int]:
    return cycle[1:] + cycle[:1]


def require_distinct(nodes: list[int]) -> None:
    if len(set(nodes)) < len(nodes):
        [(node, _)] = Counter(nodes).most_common(1)
        raise Wrong(f"node {node} comes more than once")


def require_arcs(arcs: SortedArcs, tails: Nodes, heads: Nodes) -> None:
    missing = np.flatnonzero(arcs.counts(tails, heads) == 0)
    if len(missing):
        raise Wrong(f"there is no edge from {tails[missing[0]]} to {heads[missing[0]]}")


def require_path(arcs: SortedArcs, path: list[int], source: int, target: int) -> None:
    if path[:1] != [source] or path[-1:] != [target]:
        raise Wrong(f"{brief(path)} does not lead from {source} to {target}")
    require_distinct(path)
    require_arcs(arcs, path[:-1], path[1:])


def weighs_about(case: Case, arcs: SortedArcs, right: int | float, total: int) -> bool:
    """Whether a witness's exact weight is right, but for the rounding that may have chosen it."""
    return case.agrees(right, float(arcs.weights.amount(total)), case.sum_scale())


def require_listing(expected: Listing, listed: Sequence[Path], noun: str) -> None:
    """Each path or cycle has to come once, or once for each way to choose its parallel edges."""
    ways = dict(expected)
    times = Counter(listed)
    for nodes, count in times.items():
        if nodes not in ways:
            raise Wrong(f"{brief(list(nodes))} is not {noun}")
        if count not in (1, ways[nodes]):
            raise Wrong(f"{brief(list(nodes))} is listed {count} times")
    for nodes in ways:
        if nodes not in times:
            raise Wrong(f"{brief(list(nodes))} is missing")

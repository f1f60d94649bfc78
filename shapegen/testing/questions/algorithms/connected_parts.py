"""Components, strong components and lightest forests, in time that suits a million edges.

`edges` is an array of the shape (size, 2), and need not be a whole graph's.
"""

from array import array
from collections.abc import Iterable, Sequence
from typing import NamedTuple

import numpy as np

from ....graph.arrays import Array


class Successors(NamedTuple):
    """The arcs out of node u lead to heads[starts[u]:starts[u + 1]]."""

    starts: Sequence[int]
    heads: Sequence[int]


def successors(order: int, arcs: Array) -> Successors:
    tails = arcs[:, 0]
    starts = np.concatenate([[0], np.cumsum(np.bincount(tails, minlength=order))])
    return Successors(_packed(starts), _packed(arcs[np.argsort(tails), 1]))


def _packed(values: Array) -> Sequence[int]:
    """A list would scatter its numbers over the memory, which slows a search of a large graph."""
    return array("q", values.astype(np.int64).tobytes())


def both_ways(edges: Array) -> Array:
    return np.concatenate([edges, edges[:, ::-1]])


def search_order(following: Successors, roots: Iterable[int]) -> list[int]:
    """The nodes that the roots reach, in the preorder of a depth-first search."""
    starts, heads = following
    is_seen = bytearray(len(starts))
    preorder = []
    stack = list(roots)[::-1]
    while stack:
        node = stack.pop()
        if not is_seen[node]:
            is_seen[node] = True
            preorder.append(node)
            stack += heads[starts[node] : starts[node + 1]]
    return preorder


def reached_from(order: int, arcs: Array, roots: Iterable[int]) -> Array:
    """For each node, whether a path leads to it from one of the roots."""
    is_reached = np.zeros(order, bool)
    is_reached[search_order(successors(order, arcs), roots)] = True
    return is_reached


def component_numbers(order: int, edges: Array) -> Array:
    """For each node the number of its component, counted in order of appearance.

    Hooking and pointer jumping: each root hooks onto its least neighbour among the roots, and then
    the trees are flattened. A component's last root is its least node.
    """
    roots = np.arange(order)
    while len(edges):
        first, second = edges.T
        np.minimum.at(roots, np.maximum(first, second), np.minimum(first, second))
        jumped = roots[roots]
        while not np.array_equal(jumped, roots):
            roots = jumped
            jumped = roots[roots]
        edges = roots[edges]
        edges = edges[edges[:, 0] != edges[:, 1]]
    numbers: Array = np.cumsum(roots == np.arange(order))[roots] - 1
    return numbers


def count_of(numbers: Array) -> int:
    """How many different numbers there are, if they count from 0 without a gap."""
    return int(numbers.max(initial=-1)) + 1


def strong_component_numbers(order: int, arcs: Array) -> list[int]:
    """For each node a number that it shares with just its strong component.

    Kosaraju's algorithm: against the arcs, the node that a depth-first search finished last reaches
    its own strong component, and otherwise only those that are already numbered.
    """
    starts, tails = successors(order, arcs[:, ::-1])
    numbers = [-1] * order
    for root in reversed(_finishing_order(successors(order, arcs))):
        stack = [root]
        while stack:
            node = stack.pop()
            if numbers[node] < 0:
                numbers[node] = root
                stack += tails[starts[node] : starts[node + 1]]
    return numbers


def _finishing_order(following: Successors) -> list[int]:
    starts, heads = following
    is_seen = bytearray(len(starts))
    finished = []
    stack = list(range(len(starts) - 1))
    while stack:
        node = stack.pop()
        if node < 0:
            finished.append(~node)
        elif not is_seen[node]:
            is_seen[node] = True
            stack.append(~node)  # comes off the stack when all below the node is done
            stack += heads[starts[node] : starts[node + 1]]
    return finished


def first_forest(order: int, edges: Array) -> Array:
    """For each edge, whether it joins two components of the edges before it.

    So with the lightest edges first, this is a minimum spanning forest. Borůvka's algorithm: each
    component takes the first edge that leaves it, and those edges are contracted.
    """
    is_taken = np.zeros(len(edges), bool)
    rows = np.arange(len(edges))
    while True:
        leaves = edges[:, 0] != edges[:, 1]
        edges = edges[leaves]
        rows = rows[leaves]
        if len(edges) == 0:
            return is_taken
        first = np.full(order, len(edges))
        for ends in edges.T:
            np.minimum.at(first, ends, np.arange(len(edges)))
        first = first[first < len(edges)]
        is_taken[rows[first]] = True
        numbers = component_numbers(order, edges[first])
        edges = numbers[edges]
        order = count_of(numbers)


def two_sides(order: int, edges: Array) -> Array | None:
    """For each node 0 or 1, so that each edge has one end of each, or None if that cannot be.

    In the bipartite double cover, a node's two copies are connected just if an odd cycle is in
    its component.
    """
    cover = both_ways(edges).astype(np.int64) + np.array([0, order])
    numbers = component_numbers(2 * order, cover)
    if (numbers[:order] == numbers[order:]).any():
        return None
    sides: Array = (numbers[:order] > numbers[order:]).astype(np.int64)
    return sides

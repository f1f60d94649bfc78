"""What one node, one edge or two edges can separate in an undirected graph, in linear time."""

from random import Random
from typing import NamedTuple

import numpy as np

from ....graph import Graph
from ....graph.arrays import Array
from .connected_parts import both_ways, search_order, successors

_LABEL_BITS = 128


class _SearchForest(NamedTuple):
    """A depth-first forest, in which each node goes by its place in the preorder.

    Attributes:
        places: The place of each of the graph's nodes.
        upper: For each edge its earlier end, which is an ancestor of the other, or the same node.
        lower: For each edge its later end.
        parents: For each place its parent's, or -1.
    """

    places: Array
    upper: Array
    lower: Array
    parents: Array


def _search_forest(graph: Graph) -> _SearchForest:
    preorder = search_order(successors(graph.order, both_ways(graph.edges)), range(graph.order))
    places = np.empty(graph.order, np.int64)
    places[preorder] = np.arange(graph.order)
    first, second = places[graph.edges].T
    upper = np.minimum(first, second)
    lower = np.maximum(first, second)
    # All of a node's earlier neighbours are its ancestors, so the latest is its parent.
    parents = np.full(graph.order, -1)
    np.maximum.at(parents, lower[upper < lower], upper[upper < lower])
    return _SearchForest(places, upper, lower, parents)


def block_numbers(graph: Graph) -> Array:
    """For each edge a number below the order that it shares with just its block. A loop has -1.

    Hopcroft and Tarjan's low points: the edge from a node to its parent begins a new block if no
    edge leads from the node's subtree to above the parent.
    """
    forest = _search_forest(graph)
    parents = forest.parents.tolist()
    highest = np.arange(graph.order)
    np.minimum.at(highest, forest.lower, forest.upper)
    low = highest.tolist()
    for place in reversed(range(graph.order)):
        parent = parents[place]
        if parent >= 0 and low[place] < low[parent]:
            low[parent] = low[place]

    blocks = list(range(graph.order))
    for place, parent in enumerate(parents):
        if low[place] < parent:
            blocks[place] = blocks[parent]
    return np.where(forest.upper < forest.lower, np.array(blocks, np.int64)[forest.lower], -1)


def bridge_mask(graph: Graph) -> Array:
    """For each edge, whether it is a block by itself."""
    blocks = block_numbers(graph)
    is_bridge: Array = (blocks >= 0) & (np.bincount(blocks + 1)[blocks + 1] == 1)
    return is_bridge


class Memberships(NamedTuple):
    """nodes[i] is in blocks[i]. They are sorted by block, and then by node."""

    blocks: Array
    nodes: Array


def block_memberships(graph: Graph) -> Memberships:
    blocks = block_numbers(graph)
    keys = np.sort((blocks[:, None] * graph.order + graph.edges)[blocks >= 0], axis=None)
    keys = keys[np.diff(keys, prepend=-1) != 0]
    return Memberships(keys // graph.order, keys % graph.order)


def three_edge_labels(graph: Graph) -> list[int]:
    """For each node a label that it shares with those that no two edges separate from it.

    Cycle space sampling, after Pritchard and Thurimella. In a random sum of cycles the bridges
    have the label 0, and two other edges are a cut just if their labels are equal. A node's label
    then says on which side it is of a random sum of those cuts. With 128 bits, the chance of a
    false coincidence among a million edges is below 1e-25.
    """
    rng = Random(0)
    forest = _search_forest(graph)
    parents = forest.parents.tolist()
    tree_rows = np.full(graph.order, -1)
    to_parent = np.flatnonzero(forest.parents[forest.lower] == forest.upper)
    tree_rows[forest.lower[to_parent]] = to_parent  # one of each set of parallel edges
    is_back_edge = np.ones(graph.size, bool)
    is_back_edge[tree_rows[tree_rows >= 0]] = False

    cycles_above = [0] * graph.order  # the label of the edge from each place to its parent
    back_labels = set()
    for upper, lower in zip(
        forest.upper[is_back_edge].tolist(), forest.lower[is_back_edge].tolist(), strict=True
    ):
        label = rng.getrandbits(_LABEL_BITS)
        back_labels.add(label)
        cycles_above[upper] ^= label
        cycles_above[lower] ^= label
    for place in reversed(range(graph.order)):
        if parents[place] >= 0:
            cycles_above[parents[place]] ^= cycles_above[place]

    # Tree edges with one label lie on one path from the root, and cut the graph into a ring of
    # pieces. Unless a back edge closes that ring, what is below the last is one with what is above
    # the first.
    last_with = {label: place for place, label in enumerate(cycles_above)}
    marks_so_far: dict[int, int] = {}
    sides = [0] * graph.order
    for place, label in enumerate(cycles_above):
        if label == 0:  # a root, or below a bridge
            sides[place] = rng.getrandbits(_LABEL_BITS)
            continue
        if last_with[label] == place and label not in back_labels:
            mark = marks_so_far.get(label, 0)
        else:
            mark = rng.getrandbits(_LABEL_BITS)
            marks_so_far[label] = marks_so_far.get(label, 0) ^ mark
        sides[place] = sides[parents[place]] ^ mark
    return [sides[place] for place in forest.places.tolist()]

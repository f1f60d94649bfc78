"""Search trees and orders. Each is judged by its defining property, whatever the ties."""

import math
from typing import Any, NamedTuple

import numpy as np

from ...graph import Graph
from ...graph.arrays import Array
from ..answers import EdgeList
from ..cases import Case
from ..given import SOURCE
from .algorithms.lightest_paths import Distances, distances_from, in_own_units
from .algorithms.rooted_trees import RootedForest
from .algorithms.sorted_arcs import NO_NODE, SortedArcs
from .algorithms.traversals import (
    UNREACHED,
    generations,
    grouped_by_level,
    levels_from,
)
from .declaration import LINEAR, QUADRATIC, AnswerForm, Question, Weights, Wrong
from .node_lists import read_parents, require_layers, require_reached
from .reading import read_nodes, read_pairs
from .walks import given_nodes, require_arcs, require_distinct, require_nodes


class _Tree(NamedTuple):
    """A tree in an answer. `children` are its nodes but the root."""

    forest: RootedForest
    children: Array
    their_parents: Array


def _require_source(case: Case) -> None:
    require_nodes(case.graph, case.arguments)


def _levels(case: Case, arcs: SortedArcs) -> Array:
    return np.array(levels_from(arcs, case.arguments))


def _layers(case: Case) -> list[list[int]]:
    return grouped_by_level(levels_from(SortedArcs(case.graph), given_nodes(case)))


def _distances(case: Case) -> Distances:
    arcs = SortedArcs(case.graph, by_weight=True)
    return in_own_units(arcs, distances_from(arcs, given_nodes(case)))


def _parents_from_edges(graph: Graph, source: int, got: list[Any]) -> Array:
    """Undirected edges do not say which end is the parent, so a search has to find out."""
    is_undirected = not graph.directed or (isinstance(got, EdgeList) and not got.directed)
    pairs = read_pairs(graph, got)
    links = SortedArcs(Graph(graph.order, pairs, directed=not is_undirected, multigraph=True))
    levels = np.array(levels_from(links, [source]))
    leads_down = (levels[links.tails] != UNREACHED) & (levels[links.tails] < levels[links.heads])
    parents = np.full(graph.order, NO_NODE)
    parents[links.heads[leads_down]] = links.tails[leads_down]
    return parents


def _read_tree(arcs: SortedArcs, source: int, is_reached: Array, got: Any) -> _Tree:
    """A tree of the graph's arcs that leads from the source to all that it reaches."""
    if isinstance(got, list) and all(isinstance(item, list) for item in got):
        parents = _parents_from_edges(arcs.graph, source, got)
        size = len(got)
    else:
        parents = np.array(read_parents(arcs.graph, got))
        size = int(np.count_nonzero(parents != NO_NODE))
    if parents[source] != NO_NODE:
        raise Wrong(f"the source has the parent {parents[source]}")
    children = np.flatnonzero(parents != NO_NODE)
    require_arcs(arcs, parents[children], children)
    forest = RootedForest(parents)
    members = np.flatnonzero(forest.sums_to_root(np.arange(arcs.order) == source))
    require_reached(is_reached, members)
    if size != len(members) - 1:
        raise Wrong(f"it has {size} edge(s), and a tree of these nodes has {len(members) - 1}")
    return _Tree(forest, children, parents[children])


def _judge_breadth_first_tree(case: Case, _expected: None, got: Any) -> None:
    arcs = SortedArcs(case.graph)
    levels = _levels(case, arcs)
    tree = _read_tree(arcs, case.arguments[0], levels != UNREACHED, got)
    too_deep = np.flatnonzero(levels[tree.children] != levels[tree.their_parents] + 1)
    if len(too_deep):
        node = tree.children[too_deep[0]]
        parent = tree.their_parents[too_deep[0]]
        raise Wrong(f"node {node} is at {levels[node]}, its parent {parent} at {levels[parent]}")


def _judge_shortest_path_tree(case: Case, distances: Distances, got: Any) -> None:
    arcs = SortedArcs(case.graph, by_weight=True)
    is_reached = np.array([distance != math.inf for distance in distances])
    tree = _read_tree(arcs, case.arguments[0], is_reached, got)
    weights = arcs.weights_between(tree.their_parents, tree.children)
    fits_64_bits = sum(map(abs, weights)) < 2**63
    to_parent = np.zeros(arcs.order, np.int64 if fits_64_bits else object)
    to_parent[tree.children] = weights
    depths = in_own_units(arcs, tree.forest.sums_to_root(to_parent).tolist())
    scale = case.sum_scale()
    for node in tree.children.tolist():
        right = distances[node]
        if depths[node] != right and not case.agrees(right, float(depths[node]), scale):
            raise Wrong(f"node {node} is at {right}, and in the tree at {depths[node]}")


def _judge_depth_first_tree(case: Case, _expected: None, got: Any) -> None:
    """An arc between two branches can only lead to the one that was searched first.

    So the tree is depth-first exactly if some order of the branches suits all such arcs. An
    undirected edge between branches leads both ways, and no order suits it.
    """
    arcs = SortedArcs(case.graph)
    is_reached = _levels(case, arcs) != UNREACHED
    tree = _read_tree(arcs, case.arguments[0], is_reached, got).forest
    is_along = tree.is_ancestor(arcs.tails, arcs.heads) | tree.is_ancestor(arcs.heads, arcs.tails)
    is_across = is_reached[arcs.tails] & ~is_along
    tails = arcs.tails[is_across]
    heads = arcs.heads[is_across]
    if len(tails) == 0:
        return
    if not case.graph.directed:
        raise Wrong(f"the edge between {tails[0]} and {heads[0]} joins two branches")
    earlier = tree.branches(heads, tails)
    later = tree.branches(tails, heads)
    rules = Graph(arcs.order, np.column_stack([earlier, later]), directed=True, multigraph=True)
    is_stuck = np.array(generations(SortedArcs(rules)))[earlier] == UNREACHED
    if is_stuck.any():
        arc = f"{tails[is_stuck][0]} -> {heads[is_stuck][0]}"
        raise Wrong(f"arcs such as {arc} join its branches, and no order of search avoids them all")


def _read_order(case: Case, levels: Array, got: Any) -> list[int]:
    """The nodes that the source reaches, each once, starting with the source."""
    order = read_nodes(case.graph, got)
    if order[:1] != [case.arguments[0]]:
        raise Wrong(f"it should start at the source, {case.arguments[0]}")
    require_distinct(order)
    require_reached(levels != UNREACHED, order)
    return order


def _judge_breadth_first_order(case: Case, _expected: None, got: Any) -> None:
    levels = _levels(case, SortedArcs(case.graph))
    order = _read_order(case, levels, got)
    falls = np.flatnonzero(np.diff(levels[order]) < 0)
    if len(falls):
        farther, nearer = order[falls[0] : falls[0] + 2]
        raise Wrong(f"node {farther} comes before node {nearer}, which is nearer to the source")


def _judge_depth_first_order(case: Case, _expected: None, got: Any) -> None:
    """Replay the search: it goes on from the deepest node that has an unvisited neighbour."""
    arcs = SortedArcs(case.graph)
    order = _read_order(case, _levels(case, arcs), got)
    places = np.zeros(arcs.order, np.int64)
    places[order] = np.arange(len(order))
    last_neighbours = np.zeros(arcs.order, np.int64)
    np.maximum.at(last_neighbours, arcs.tails, places[arcs.heads])
    open_until = last_neighbours[order].tolist()

    stack = [0]
    parents = []
    for place in range(1, len(order)):
        # The source reaches the nodes that are left, so some visited node has an arc to one.
        while open_until[stack[-1]] < place:
            stack.pop()
        parents.append(order[stack[-1]])
        stack.append(place)
    jumps = np.flatnonzero(arcs.counts(parents, order[1:]) == 0)
    if len(jumps):
        node = order[jumps[0] + 1]
        raise Wrong(f"it goes to {node} while node {parents[jumps[0]]} has an unvisited neighbour")


QUESTIONS = (
    Question(
        name="breadth_first_tree",
        returns="A tree of fewest-edge paths from the source to every reachable node. Return "
        "each node's parent, or (parent, child) pairs, or a graph. For a node with no parent, "
        "use `None`, a negative number or the node itself, or omit the node.",
        form=AnswerForm.NODE_PER_NODE,
        solve=_require_source,
        judge=_judge_breadth_first_tree,
        max_order=LINEAR,
        takes=(SOURCE,),
        has_value=False,
    ),
    Question(
        name="breadth_first_order",
        returns="The nodes reachable from the source, in order of distance. Nodes at the same "
        "distance may be in any order.",
        form=AnswerForm.NODES,
        solve=_require_source,
        judge=_judge_breadth_first_order,
        max_order=LINEAR,
        takes=(SOURCE,),
        has_value=False,
    ),
    Question(
        name="breadth_first_layers",
        returns="A list of layers: the nodes at distance 0 from the source, then those at "
        "distance 1, and so on.",
        form=AnswerForm.GROUPS,
        solve=_layers,
        judge=require_layers,
        max_order=LINEAR,
        takes=(SOURCE,),
    ),
    Question(
        name="depth_first_tree",
        returns="The tree of a depth-first search from the source, written as in "
        "`breadth_first_tree`. The search may visit neighbours in any order.",
        form=AnswerForm.NODE_PER_NODE,
        solve=_require_source,
        judge=_judge_depth_first_tree,
        max_order=LINEAR,
        takes=(SOURCE,),
        has_value=False,
    ),
    Question(
        name="depth_first_order",
        returns="The nodes in the order that a depth-first search from the source first visits "
        "them (preorder). The search may visit neighbours in any order.",
        form=AnswerForm.NODES,
        solve=_require_source,
        judge=_judge_depth_first_order,
        max_order=LINEAR,
        takes=(SOURCE,),
        has_value=False,
    ),
    Question(
        name="shortest_path_tree",
        returns="Like `breadth_first_tree`, but with minimum-weight paths. Weights may be "
        "negative, as in `weighted_distances`.",
        form=AnswerForm.NODE_PER_NODE,
        solve=_distances,
        judge=_judge_shortest_path_tree,
        max_order=QUADRATIC,
        takes=(SOURCE,),
        weights=Weights.USED,
    ),
)

"""Judges of cuts and disjoint paths. Each checks the witness, and then that it is the best."""

from collections import Counter
from itertools import pairwise
from typing import Any

import numpy as np

from ...graph import Graph
from ...graph.arrays import Array
from ..answers import EdgeList
from ..cases import Case
from ..pool.small_graphs import edge_key
from .algorithms.connected_parts import (
    both_ways,
    component_numbers,
    count_of,
    reached_from,
    strong_component_numbers,
)
from .declaration import Wrong
from .edge_answers import is_flat, is_none, pair_keys, read_edge_rows, read_ends
from .optima import Amount, read_claim, require_best, residual_scale, total_weight
from .reading import brief, read_groups, read_node_set


def _read_side(graph: Graph, got: Any) -> Array:
    """Whether each node is on the first side, from that side, both, or a truth value for each."""
    is_inside = np.zeros(graph.order, bool)
    if isinstance(got, list) and len(got) == graph.order and all(type(x) is bool for x in got):
        return np.array(got)
    if isinstance(got, list) and len(got) == 2 and not is_flat(got):
        first = read_node_set(graph, got[0])
        second = read_node_set(graph, got[1])
        if first & second:
            raise Wrong(f"node {min(first & second)} is on both sides")
        if neither := set(range(graph.order)) - first - second:
            raise Wrong(f"node {min(neither)} is on neither side")
        got = got[0]
    is_inside[list(read_node_set(graph, got))] = True
    return is_inside


def _cut_weight(graph: Graph, is_inside: Array) -> Amount:
    """Of the edges that leave these nodes."""
    tails, heads = is_inside[graph.edges].T
    crosses = tails & ~heads if graph.directed else tails != heads
    return total_weight(graph, np.flatnonzero(crosses))


def judge_cut(case: Case, least: Amount, got: Any) -> None:
    """For a cut of the whole graph, or between the source and the target if there are such."""
    claim = read_claim(got)
    is_inside = _read_side(case.graph, claim.witness)
    if is_inside.all() or not is_inside.any():
        raise Wrong("one side of the cut has no nodes")
    if case.arguments:
        source, target = case.arguments
        if is_inside[source] == is_inside[target]:
            raise Wrong(f"the source {source} and the target {target} are on one side")
        is_inside = is_inside == is_inside[source]
    require_best(case, least, _cut_weight(case.graph, is_inside), residual_scale(case))
    claim.require_value(case, least, residual_scale(case))


def _require_separation(case: Case, edges: Array, nodes: list[int]) -> None:
    """With only these edges, one of the nodes must not reach another, or the source the target."""
    graph = case.graph
    arcs = edges if graph.directed else both_ways(edges)
    if case.arguments:
        source, target = case.arguments
        if reached_from(graph.order, arcs, [source])[target]:
            raise Wrong(f"without them a path still leads from {source} to {target}")
        return
    numbers = strong_component_numbers(graph.order, arcs)
    if len({numbers[node] for node in nodes}) < 2:
        raise Wrong("without them each node still reaches every other")


def judge_node_cut(case: Case, fewest: int, got: Any) -> None:
    graph = case.graph
    cut = read_node_set(graph, got)
    if ends := cut.intersection(case.arguments):
        raise Wrong(f"it contains node {min(ends)}, which is one of the two to separate")
    kept_edges = graph.edges[~np.isin(graph.edges, list(cut)).any(axis=1)]
    _require_separation(case, kept_edges, [node for node in range(graph.order) if node not in cut])
    if len(cut) != fewest:
        raise Wrong(f"it has {len(cut)} node(s), and there is a cut of {fewest}")


def judge_edge_cut(case: Case, fewest: int, got: Any) -> None:
    graph = case.graph
    keys = pair_keys(graph.order, graph.edges, graph.directed)
    is_cut = np.isin(keys, keys[read_edge_rows(graph, got)])
    _require_separation(case, graph.edges[~is_cut], list(range(graph.order)))
    if is_cut.sum() != fewest:
        raise Wrong(f"it has {is_cut.sum()} edge(s), and there is a cut of {fewest}")


def _read_disjoint_paths(case: Case, got: Any) -> list[list[int]]:
    """Walks from the source to the target, which together take no edge twice."""
    graph = case.graph
    source, target = case.arguments
    paths = [] if is_none(got) else read_groups(graph, got)
    unused = Counter(edge_key(u, v, graph.directed) for u, v in graph.edges.tolist())
    for path in paths:
        if path[:1] != [source] or path[-1:] != [target]:
            raise Wrong(f"the path {brief(path)} does not lead from {source} to {target}")
        for u, v in pairwise(path):
            pair = edge_key(u, v, graph.directed)
            if pair not in unused:
                raise Wrong(f"{pair} is not an edge")
            if unused[pair] == 0:
                raise Wrong(f"the edge {pair} is taken too often")
            unused[pair] -= 1
    return paths


def _require_count(paths: list[list[int]], most: int) -> None:
    if len(paths) != most:
        raise Wrong(f"it has {len(paths)} path(s), and there are {most}")


def judge_edge_disjoint_paths(case: Case, most: int, got: Any) -> None:
    _require_count(_read_disjoint_paths(case, got), most)


def judge_node_disjoint_paths(case: Case, most: int, got: Any) -> None:
    paths = _read_disjoint_paths(case, got)
    passed = set(case.arguments)
    for path in paths:
        for node in path[1:-1]:
            if node in passed:
                raise Wrong(f"node {node} is passed twice")
            passed.add(node)
    _require_count(paths, most)


def judge_cut_tree(case: Case, cut_values: list[list[Amount]], got: Any) -> None:
    """`cut_values` has for each node its lightest cut from each earlier node."""
    graph = case.graph
    tree = read_ends(graph, got)
    if len(tree) != graph.order - 1 or count_of(component_numbers(graph.order, tree)) != 1:
        raise Wrong("it is not a tree on all the nodes")
    scale = residual_scale(case)
    for row, (u, v) in enumerate(tree.tolist()):
        least = cut_values[max(u, v)][min(u, v)]
        opening = f"the lightest cut between {u} and {v} weighs {least}, and their edge"
        stated = _stated_weight(got, row)
        if stated is not None and not case.agrees(least, stated, scale):
            raise Wrong(f"{opening} has the weight {brief(stated)}")
        sides = component_numbers(graph.order, np.delete(tree, row, axis=0))
        weight = _cut_weight(graph, sides == 0)
        if not case.agrees(least, float(weight), scale):
            raise Wrong(f"{opening} divides the tree into a cut of {weight}")


def _stated_weight(tree: list[list[Any]], row: int) -> Any:
    if isinstance(tree, EdgeList):
        return tree.weights[row] if tree.weights else None
    if len(tree[row]) == 2:
        return None
    stated = tree[row][-1]
    return stated.get("weight") if isinstance(stated, dict) else stated

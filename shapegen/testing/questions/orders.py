"""Orders of a DAG, reachability, common ancestors and dominators."""

from collections import Counter
from random import Random
from typing import Any

import numpy as np

from ...graph import Graph
from ...graph.arrays import Array
from ..cases import Case
from ..given import SOURCE, TARGET, Argument, Role, Values
from ..pool.specimens import NoMeaning, Specimen, TooCostly
from .algorithms.rooted_trees import immediate_dominators
from .algorithms.sorted_arcs import NO_NODE, SortedArcs
from .algorithms.traversals import (
    UNREACHED,
    depth_first,
    generations,
    grouped_by_level,
    levels_from,
)
from .declaration import LINEAR, MIDDLING, AnswerForm, Convention, Direction, Question, Wrong
from .node_lists import read_parents, require_layers, require_reached
from .reading import brief, is_node, read_nodes, read_pairs
from .walks import given_nodes, means_no_node, require_distinct

# A closure may hold the square of this many pairs.
_MOST_FOR_CLOSURE = 1_200
# Enough for a row of bits to need a second word.
_USUAL_FOR_CLOSURE = 70


def _generations(case: Case) -> list[int]:
    levels = generations(SortedArcs(case.graph))
    if UNREACHED in levels:
        raise NoMeaning
    return levels


def _require_acyclic(case: Case) -> None:
    stated = case.specimen.stated("acyclic")
    if stated is None:
        _generations(case)
    elif not stated.value:
        raise NoMeaning


def _judge_order(case: Case, _expected: None, got: Any) -> None:
    graph = case.graph
    order = read_nodes(graph, got)
    if not len(order) == len(set(order)) == graph.order:
        raise Wrong("each node should appear once")
    places = np.zeros(graph.order, np.int64)
    places[order] = np.arange(graph.order)
    backward = graph.edges[places[graph.edges[:, 0]] > places[graph.edges[:, 1]]]
    if len(backward):
        raise Wrong(f"the arc {backward[0, 0]} -> {backward[0, 1]} points backward")


def _is_reached(arcs: SortedArcs, source: int) -> Array:
    is_reached: Array = np.array(levels_from(arcs, [source])) != UNREACHED
    return is_reached


def _reachable_nodes(case: Case, backward: bool = False) -> list[int]:
    [source] = given_nodes(case)
    arcs = SortedArcs(case.graph, backward=backward)
    return np.flatnonzero(_is_reached(arcs, source)).tolist()


def _judge_reachable(case: Case, expected: list[int], got: Any) -> None:
    nodes = read_nodes(case.graph, got)
    require_distinct(nodes)
    is_reached = np.zeros(case.graph.order, bool)
    is_reached[expected] = True
    require_reached(is_reached, [case.arguments[0], *nodes])


def _has_path(case: Case) -> bool:
    source, target = given_nodes(case)
    return levels_from(SortedArcs(case.graph), [source])[target] != UNREACHED


def _adjacency(graph: Graph) -> Array:
    if graph.order > _MOST_FOR_CLOSURE:
        raise TooCostly
    matrix = np.zeros((graph.order, graph.order), bool)
    matrix[graph.edges[:, 0], graph.edges[:, 1]] = True
    return matrix


def _closure(graph: Graph) -> Array:
    """Warshall's algorithm: which nodes are joined by a walk of one arc or more."""
    matrix = _adjacency(graph)
    for middle in range(graph.order):
        matrix[matrix[:, middle]] |= matrix[middle]
    return matrix


def _closure_pairs(case: Case) -> list[list[int]]:
    pairs: list[list[int]] = np.argwhere(_closure(case.graph)).tolist()
    return pairs


def _reduction_pairs(case: Case) -> list[list[int]]:
    """An arc stays unless its head can be reached from another head of the same tail."""
    closure = _closure(case.graph)
    if closure.diagonal().any():
        raise NoMeaning
    kept = _adjacency(case.graph)
    for heads in kept:
        heads &= ~closure[heads].any(axis=0)
    pairs: list[list[int]] = np.argwhere(kept).tolist()
    return pairs


def _require_pairs(expected: set[tuple[int, int]], listed: set[tuple[int, int]]) -> None:
    if listed - expected:
        u, v = min(listed - expected)
        raise Wrong(f"the arc {u} -> {v} should not be there")
    if expected - listed:
        u, v = min(expected - listed)
        raise Wrong(f"the arc {u} -> {v} is missing")


def _judge_closure(case: Case, expected: list[list[int]], got: Any) -> None:
    graph = case.graph
    times = Counter(read_pairs(graph, got))
    parallels = Counter((u, v) for u, v in graph.edges.tolist())
    for (u, v), count in times.items():
        if count > 1 and count != parallels[u, v]:
            raise Wrong(f"the arc {u} -> {v} is listed {count} times")

    right = {(u, v) for u, v in expected}
    all_loops = {(node, node) for node in range(graph.order)}
    listed_loops = all_loops.intersection(times)
    if listed_loops in (set(), all_loops, all_loops.intersection(parallels)):
        right = (right - all_loops) | listed_loops
    _require_pairs(right, set(times))


def _judge_reduction(case: Case, expected: list[list[int]], got: Any) -> None:
    times = Counter(read_pairs(case.graph, got))
    _require_pairs({(u, v) for u, v in expected}, set(times))
    for (u, v), count in times.items():
        if count > 1:
            raise Wrong(f"the arc {u} -> {v} is listed {count} times")


def _some_nodes(specimen: Specimen, _earlier: Values, rng: Random) -> list[int]:
    """Nodes at random, since the two ends of a large shape have a dull common ancestor."""
    order = specimen.extent.order
    return sorted(rng.sample(range(order), min(order, 4)))


def _lowest_in_dag(case: Case) -> list[int]:
    """The common ancestors that have no arc to another one."""
    first, second = given_nodes(case)
    _require_acyclic(case)
    backward = SortedArcs(case.graph, backward=True)
    is_common = _is_reached(backward, first) & _is_reached(backward, second)
    is_common[backward.heads[is_common[backward.tails]]] = False
    return np.flatnonzero(is_common).tolist()


def _lowest_in_tree(case: Case) -> int:
    root, first, second = given_nodes(case)
    graph = case.graph
    if graph.size != graph.order - 1:
        raise NoMeaning
    search = depth_first(SortedArcs(graph), [root])
    if len(search.preorder) < graph.order:
        raise NoMeaning
    above_first = {root}
    while first != root:
        above_first.add(first)
        first = search.parents[first]
    while second not in above_first:
        second = search.parents[second]
    return second


def _judge_ancestor(case: Case, lowest: list[int], got: Any) -> None:
    if isinstance(got, list) and len(got) == 1:
        got = got[0]
    if got == [] or means_no_node(got):
        if lowest:
            raise Wrong(f"node {lowest[0]} is a common ancestor")
    elif not is_node(case.graph, got):
        raise Wrong(f"{brief(got)} is not a node")
    elif got not in lowest:
        raise Wrong(f"node {got} is not a lowest common ancestor")


def _dominators(case: Case) -> list[int | None]:
    [source] = given_nodes(case)
    return immediate_dominators(SortedArcs(case.graph), source)


def _judge_dominators(case: Case, expected: list[int | None], got: Any) -> None:
    for node, value in enumerate(read_parents(case.graph, got)):
        found = None if value == NO_NODE else value
        if found != expected[node]:
            raise Wrong(f"the immediate dominator of {node} is {expected[node]}, not {found}")


_FIRST = Argument("first", Role.NODE, _some_nodes)
_SECOND = Argument("second", Role.NODE, _some_nodes)

QUESTIONS = (
    Question(
        name="topological_order",
        returns="The nodes of a DAG, ordered so that every edge points forward.",
        form=AnswerForm.NODES,
        solve=_require_acyclic,
        judge=_judge_order,
        max_order=LINEAR,
        direction=Direction.DIRECTED,
        has_value=False,
    ),
    Question(
        name="topological_generations",
        returns="The nodes of a DAG in layers. The first layer is the nodes with no incoming "
        "edge. Every other node is in the earliest layer that comes after all its predecessors.",
        form=AnswerForm.GROUPS,
        solve=lambda case: grouped_by_level(_generations(case)),
        judge=require_layers,
        max_order=LINEAR,
        direction=Direction.DIRECTED,
    ),
    Question(
        name="reachable_nodes",
        returns="The nodes reachable from the source, in any order. You may omit the source "
        "itself.",
        form=AnswerForm.NODES,
        solve=_reachable_nodes,
        judge=_judge_reachable,
        max_order=LINEAR,
        takes=(SOURCE,),
        conventions=(
            Convention(
                "arcs are followed backward, to the ancestors",
                lambda case, _: _reachable_nodes(case, backward=True),
            ),
        ),
    ),
    Question(
        name="has_path",
        returns="Whether there is a path from the source to the target. Every node has a path to "
        "itself.",
        form=AnswerForm.VALUE,
        solve=_has_path,
        max_order=LINEAR,
        takes=(SOURCE, TARGET),
        conventions=(
            Convention(
                "a node has no path to itself",
                lambda case, ours: ours and case.arguments[0] != case.arguments[1],
            ),
        ),
    ),
    Question(
        name="transitive_closure",
        returns="All pairs (u, v) with a path from u to v, as a list of pairs or a graph. You "
        "may include (v, v) for the nodes on cycles, for all nodes, for the nodes with "
        "self-loops, or for none. You may keep parallel edges.",
        form=AnswerForm.PAIRS,
        solve=_closure_pairs,
        judge=_judge_closure,
        max_order=_USUAL_FOR_CLOSURE,
        direction=Direction.DIRECTED,
    ),
    Question(
        name="transitive_reduction",
        returns="The smallest set of edges of a DAG that preserves reachability, as a list of "
        "pairs or a graph.",
        form=AnswerForm.PAIRS,
        solve=_reduction_pairs,
        judge=_judge_reduction,
        max_order=MIDDLING,
        direction=Direction.DIRECTED,
    ),
    Question(
        name="lowest_common_ancestor",
        returns="A lowest common ancestor of two nodes in a DAG: any node that reaches both and "
        "reaches no other common ancestor. Return `None` or -1 if there is none. Edges point "
        "from parent to child, and a node is its own ancestor.",
        form=AnswerForm.NODES,
        solve=_lowest_in_dag,
        judge=_judge_ancestor,
        max_order=LINEAR,
        takes=(_FIRST, _SECOND),
        direction=Direction.DIRECTED,
    ),
    Question(
        name="tree_lowest_common_ancestor",
        returns="The deepest common ancestor of two nodes in an undirected tree that is rooted "
        "at the source.",
        form=AnswerForm.NODES,
        solve=_lowest_in_tree,
        judge=lambda case, lowest, got: _judge_ancestor(case, [lowest], got),
        max_order=LINEAR,
        takes=(SOURCE, _FIRST, _SECOND),
        direction=Direction.UNDIRECTED,
    ),
    Question(
        name="immediate_dominators",
        returns="The immediate dominator of each node: the last other node that lies on every "
        "path to it from the source. For the source and for unreachable nodes, use `None`, a "
        "negative number or the node itself, or omit the node.",
        form=AnswerForm.NODE_PER_NODE,
        solve=_dominators,
        judge=_judge_dominators,
        max_order=LINEAR,
        takes=(SOURCE,),
        direction=Direction.DIRECTED,
    ),
)

"""Components, and the bridges, cut nodes and blocks that divide them."""

from itertools import chain, pairwise
from typing import Any

import numpy as np

from ...graph import Graph
from ..cases import Case
from .algorithms.connected_parts import component_numbers, strong_component_numbers
from .algorithms.small_cuts import block_memberships, bridge_mask, three_edge_labels
from .declaration import LINEAR, AnswerForm, Convention, Direction, Question, Wrong
from .edge_answers import (
    is_flat,
    pair_keys,
    read_edge_rows,
    read_ends,
    rows_of,
    spell_pair,
)
from .overlooking import merging_parallel_edges
from .reading import brief, in_order_of_appearance, read_groups, read_labels, read_node_set


def _components(case: Case) -> list[int]:
    labels: list[int] = component_numbers(case.graph.order, case.graph.edges).tolist()
    return labels


def _strong_components(case: Case) -> list[int]:
    if not case.graph.directed:
        return _components(case)
    return in_order_of_appearance(strong_component_numbers(case.graph.order, case.graph.edges))


def _two_edge_components(case: Case) -> list[int]:
    graph = case.graph
    labels: list[int] = component_numbers(graph.order, graph.edges[~bridge_mask(graph)]).tolist()
    return labels


def _require_same_groups(expected: list[int], labels: list[Any]) -> None:
    numbers = in_order_of_appearance(labels)
    for node, (right, label) in enumerate(zip(expected, numbers, strict=True)):
        if right != label:
            other = expected.index(min(right, label))
            where = "together" if right < label else "apart"
            raise Wrong(f"the nodes {other} and {node} belong {where}")


def _read_counted_labels(graph: Graph, got: Any) -> list[Any]:
    """As `read_labels`, or from SciPy's pair of the number of groups and the labels."""
    if not (is_flat(got) and len(got) == 2 and isinstance(got[1], list)):
        return read_labels(graph, got)
    count, labelled = got
    labels = read_labels(graph, labelled)
    if count != len(set(labels)):
        raise Wrong(f"it counts {brief(count)} groups, and labels {len(set(labels))}")
    return labels


def _judge_groups(case: Case, expected: list[int], got: Any) -> None:
    _require_same_groups(expected, _read_counted_labels(case.graph, got))


def _judge_sorted_groups(case: Case, expected: list[int], got: Any) -> None:
    graph = case.graph
    labels = _read_counted_labels(graph, got)
    _require_same_groups(expected, labels)
    for label in labels:
        if type(label) is not int or abs(label) >= 2**63:
            raise Wrong(f"the label {brief(label)} is not a place in an order")
    tails, heads = np.array(labels, np.int64)[graph.edges].T
    if (tails > heads).any():
        reason = f"the arc {spell_pair(graph.edges[(tails > heads).argmax()])} leads backwards"
        if (tails >= heads).all():
            reason += "; but it is right under another convention, in which the order is reversed"
        raise Wrong(reason)


def _bridges(case: Case) -> list[list[int]]:
    graph = case.graph
    keys = np.sort(pair_keys(graph.order, graph.edges[bridge_mask(graph)], directed=False))
    return [[key // graph.order, key % graph.order] for key in keys.tolist()]


def _judge_bridges(case: Case, expected: list[list[int]], got: Any) -> None:
    graph = case.graph
    listed = np.bincount(read_edge_rows(graph, got), minlength=graph.size)
    ends = np.fromiter(chain.from_iterable(expected), np.int64).reshape(-1, 2)
    is_bridge = np.zeros(graph.size, bool)
    is_bridge[rows_of(graph, ends)] = True
    for is_faulty, fault in (
        ((listed > 0) & ~is_bridge, "is not a bridge"),
        ((listed == 0) & is_bridge, "is a bridge, and is missing"),
        (listed > 1, "is listed twice"),
    ):
        if is_faulty.any():
            raise Wrong(f"{spell_pair(graph.edges[is_faulty.argmax()])} {fault}")


def _cut_nodes(case: Case) -> list[int]:
    """They are the nodes in more than one block."""
    nodes: list[int] = np.flatnonzero(np.bincount(block_memberships(case.graph).nodes) > 1).tolist()
    return nodes


def _judge_cut_nodes(case: Case, expected: list[int], got: Any) -> None:
    listed = read_node_set(case.graph, got)
    if strays := listed.difference(expected):
        raise Wrong(f"node {min(strays)} is not a cut node")
    if missing := set(expected) - listed:
        raise Wrong(f"node {min(missing)} is a cut node, and is missing")


def _blocks(case: Case) -> list[tuple[int, ...]]:
    memberships = block_memberships(case.graph)
    nodes = tuple(memberships.nodes.tolist())
    bounds = np.flatnonzero(np.diff(memberships.blocks, prepend=-1, append=-1)).tolist()
    return [nodes[start:stop] for start, stop in pairwise(bounds)]


def _judge_blocks(case: Case, expected: list[tuple[int, ...]], got: Any) -> None:
    graph = case.graph
    missing = set(expected)
    single_nodes = []
    for group in _read_blocks(graph, got):
        block = tuple(sorted(group))
        if len(block) == 1:
            single_nodes += group
        elif block in missing:
            missing.remove(block)
        elif block in expected:
            raise Wrong(f"the block {brief(group)} is listed twice")
        else:
            raise Wrong(f"{brief(group)} is not a block")
    if missing:
        raise Wrong(f"the block {brief(list(min(missing)))} is missing")

    may_stand_alone = np.ones(graph.order, bool)
    may_stand_alone[graph.edges] = False
    may_stand_alone[graph.edges[graph.edges[:, 0] == graph.edges[:, 1]]] = True
    for node in single_nodes:
        if not may_stand_alone[node]:
            raise Wrong(f"[{node}] is not a block")


def _read_blocks(graph: Graph, got: Any) -> list[list[int]]:
    """The nodes of each, from its nodes, from its edges, or from a label for each pair of ends."""
    if isinstance(got, dict) and all(isinstance(pair, tuple) for pair in got):
        by_label: dict[str, list[Any]] = {}
        for pair, label in got.items():
            by_label.setdefault(repr(label), []).append(list(pair))
        got = list(by_label.values())
    has_groups = isinstance(got, list) and got and all(isinstance(group, list) for group in got)
    if not has_groups or not got[0] or is_flat(got[0]):
        return read_groups(graph, got)

    ends = read_ends(graph, list(chain.from_iterable(got)))
    rows_of(graph, ends)
    keys = pair_keys(graph.order, graph.edges, directed=False)
    is_listed = np.isin(keys, pair_keys(graph.order, ends, directed=False))
    is_missing = ~is_listed & (graph.edges[:, 0] != graph.edges[:, 1])
    if is_missing.any():
        raise Wrong(f"the edge {spell_pair(graph.edges[is_missing.argmax()])} is in no block")
    return [list({node for pair in group for node in pair[:2]}) for group in got]


def _three_edge_components(case: Case) -> list[int]:
    return in_order_of_appearance(three_edge_labels(case.graph))


QUESTIONS = (
    Question(
        name="component_labels",
        returns="The connected components, ignoring direction. Return either any label for each "
        "node, or a list of groups of nodes.",
        form=AnswerForm.LABELS,
        solve=_components,
        judge=_judge_groups,
        max_order=LINEAR,
        conventions=(
            Convention("the components are strong", lambda case, _: _strong_components(case)),
        ),
    ),
    Question(
        name="strong_component_labels",
        returns="The strongly connected components. Return either any label for each node, or a "
        "list of groups of nodes.",
        form=AnswerForm.LABELS,
        solve=_strong_components,
        judge=_judge_groups,
        max_order=LINEAR,
        conventions=(Convention("direction is ignored", lambda case, _: _components(case)),),
    ),
    Question(
        name="sorted_strong_components",
        returns=(
            "The strongly connected components in topological order, so that no edge leads to an "
            "earlier component. Return either a list of groups of nodes, or the position of each "
            "node's component."
        ),
        form=AnswerForm.LABELS,
        solve=_strong_components,
        judge=_judge_sorted_groups,
        max_order=LINEAR,
        direction=Direction.DIRECTED,
    ),
    Question(
        name="bridge_edges",
        returns=(
            "The edges that are not on any cycle, as pairs or as edge indices. A self-loop or a "
            "parallel edge is never a bridge."
        ),
        form=AnswerForm.PAIRS,
        solve=_bridges,
        judge=_judge_bridges,
        max_order=LINEAR,
        direction=Direction.UNDIRECTED,
        conventions=(merging_parallel_edges(_bridges),),
    ),
    Question(
        name="cut_nodes",
        returns="The articulation points: the nodes whose removal increases the number of "
        "components.",
        form=AnswerForm.NODES,
        solve=_cut_nodes,
        judge=_judge_cut_nodes,
        max_order=LINEAR,
        direction=Direction.UNDIRECTED,
    ),
    Question(
        name="biconnected_components",
        returns=(
            "The biconnected components (blocks), each as its nodes or its edges. A bridge is a "
            "block. You may list an isolated node, or a node with a self-loop, as a block of its "
            "own."
        ),
        form=AnswerForm.GROUPS,
        solve=_blocks,
        judge=_judge_blocks,
        max_order=LINEAR,
        direction=Direction.UNDIRECTED,
    ),
    Question(
        name="two_edge_connected_components",
        returns=(
            "The components that remain after all bridges are removed. Return either any label "
            "for each node, or a list of groups. Parallel edges count separately, and a group "
            "may be a single node."
        ),
        form=AnswerForm.LABELS,
        solve=_two_edge_components,
        judge=_judge_groups,
        max_order=LINEAR,
        direction=Direction.UNDIRECTED,
        conventions=(merging_parallel_edges(_two_edge_components),),
    ),
    Question(
        name="three_edge_connected_components",
        returns=(
            "The groups of nodes that cannot be separated by removing two edges. Return either "
            "any label for each node, or a list of groups. Parallel edges count separately, and "
            "the three paths between two nodes may leave their group."
        ),
        form=AnswerForm.LABELS,
        solve=_three_edge_components,
        judge=_judge_groups,
        max_order=LINEAR,
        direction=Direction.UNDIRECTED,
        conventions=(merging_parallel_edges(_three_edge_components),),
    ),
)

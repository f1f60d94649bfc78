"""Distances: from one node, from several, between all pairs, and their extremes."""

import math
import sys
from collections.abc import Callable
from functools import partial
from typing import Any

from ...graph import Graph
from ..cases import Case
from ..given import NODES, SOURCE
from ..pool.specimens import NoMeaning
from .algorithms.lightest_paths import Distances, all_distances, distances_from, in_own_units
from .algorithms.sorted_arcs import SortedArcs
from .declaration import (
    LINEAR,
    MIDDLING,
    QUADRATIC,
    AnswerForm,
    Convention,
    Question,
    Weights,
    Wrong,
    scaled,
)
from .reading import is_node, read_node_set, read_per_node
from .stated import or_as_stated
from .walks import LARGEST_WHOLES, given_nodes, require_no_negative_weight, require_nodes

_LARGEST_NUMBERS = (*LARGEST_WHOLES, sys.float_info.max)


def _from_source(case: Case, by_weight: bool) -> Distances:
    arcs = SortedArcs(case.graph, by_weight)
    return in_own_units(arcs, distances_from(arcs, given_nodes(case)))


def _from_nearest(case: Case, by_weight: bool) -> Distances:
    [sources] = case.arguments
    require_nodes(case.graph, sources)
    if not sources:
        raise NoMeaning
    arcs = SortedArcs(case.graph, by_weight)
    return in_own_units(arcs, distances_from(arcs, sources))


def _all_pairs(case: Case, by_weight: bool) -> list[Distances]:
    if case.graph.order == 0:
        raise NoMeaning
    arcs = SortedArcs(case.graph, by_weight)
    return [in_own_units(arcs, row) for row in all_distances(arcs)]


def _compare_row(case: Case, expected: Distances, values: list[Any], scale: float) -> None:
    if expected == values and bool not in set(map(type, values)):
        return
    # A mark for "not reached" has to be a number that no distance could be taken for.
    farthest = max((right for right in expected if right != math.inf), default=0)
    marks = [None, *(number for number in _LARGEST_NUMBERS if number > farthest)]
    if min(expected) >= 0:
        marks.append(-1)
    for node, (right, value) in enumerate(zip(expected, values, strict=True)):
        if right == math.inf and value in marks:
            continue
        is_plainly_same = right == value and type(value) is not bool
        if not is_plainly_same and not case.agrees(right, value, scale):
            raise Wrong(f"node {node} is at {right}, not {value}")


def _scale(case: Case, by_weight: bool) -> float:
    return case.sum_scale() if by_weight else 1


def _judge_distances(case: Case, expected: Distances, got: Any, by_weight: bool) -> None:
    values = read_per_node(case.graph, got, may_omit=True)
    _compare_row(case, expected, values, _scale(case, by_weight))


def _read_rows(graph: Graph, got: Any) -> list[Any]:
    """From a matrix, a dictionary of rows, or pairs of a node and its dictionary."""
    if isinstance(got, list) and len(got) == graph.order:
        is_pairs = all(isinstance(item, list) and len(item) == 2 for item in got)
        if is_pairs and all(is_node(graph, node) and isinstance(row, dict) for node, row in got):
            got = dict(got)
    return read_per_node(graph, got)


def _judge_all_pairs(case: Case, expected: list[Distances], got: Any, by_weight: bool) -> None:
    scale = _scale(case, by_weight)
    for source, row in enumerate(_read_rows(case.graph, got)):
        if isinstance(row, dict):
            row = {source: 0} | row
        try:
            values = read_per_node(case.graph, row, may_omit=True)
            _compare_row(case, expected[source], values, scale)
        except Wrong as wrong:
            raise Wrong(f"from node {source}, {wrong}") from None


def _finite_rows(arcs: SortedArcs) -> list[Distances]:
    """Libraries give an error, `inf` or the largest finite value where a distance is infinite."""
    require_no_negative_weight(arcs)
    if arcs.order == 0 or math.inf in distances_from(arcs, [0]):
        raise NoMeaning
    rows = all_distances(arcs)
    if any(row[0] == math.inf for row in rows):
        raise NoMeaning
    return rows


def _eccentricities(case: Case, by_weight: bool = False, backward: bool = False) -> Distances:
    arcs = SortedArcs(case.graph, by_weight, backward)
    return in_own_units(arcs, [max(row) for row in _finite_rows(arcs)])


def _extreme_nodes(case: Case, extreme: Callable[[Distances], int]) -> list[int]:
    eccentricities = _eccentricities(case)
    wanted = extreme(eccentricities)
    return [node for node, value in enumerate(eccentricities) if value == wanted]


def _judge_extreme_nodes(case: Case, expected: list[int], got: Any) -> None:
    members = read_node_set(case.graph, got)
    for node in sorted(members.symmetric_difference(expected)):
        if node in members:
            raise Wrong(f"node {node} does not have the eccentricity of node {expected[0]}")
        raise Wrong(f"node {node} is missing")


def _mean_distance(case: Case, by_weight: bool) -> float:
    order = case.graph.order
    if order < 2:
        raise NoMeaning
    arcs = SortedArcs(case.graph, by_weight)
    total = sum(map(sum, _finite_rows(arcs)))
    return arcs.weights.amount(total) / (order * (order - 1))


def _judge_sum(case: Case, expected: Any, got: Any) -> None:
    if not case.agrees(expected, got, case.sum_scale()):
        raise Wrong


def _unreached_at_zero(_case: Case, rows: list[Distances]) -> list[Distances]:
    return [[0 if distance == math.inf else distance for distance in row] for row in rows]


def _without_source(case: Case, distances: Distances) -> Distances:
    others = list(distances)
    others[case.arguments[0]] = math.inf
    return others


def _undirected_eccentricities(case: Case, _ours: Distances, by_weight: bool) -> Distances:
    graph = case.graph
    undirected = Graph(graph.order, graph.edges, multigraph=True, weights=graph.weights)
    arcs = SortedArcs(undirected, by_weight)
    return in_own_units(arcs, [max(row) for row in all_distances(arcs)])


def _eccentricity_conventions(by_weight: bool) -> tuple[Convention, ...]:
    return (
        Convention(
            "the directions of arcs are ignored",
            partial(_undirected_eccentricities, by_weight=by_weight),
        ),
        Convention(
            "distances are measured to the node, and not from it",
            lambda case, _: _eccentricities(case, by_weight, backward=True),
        ),
    )


_SOURCE_LEFT_OUT = Convention("the source itself is left out", _without_source)
_UNREACHED_AT_ZERO = Convention("a node that is not reached is at 0", _unreached_at_zero)
_OTHER_MEANS = (
    scaled(
        "each node is also paired with itself (a normalisation by n * n)",
        lambda graph: (graph.order - 1) / graph.order,
    ),
    scaled("unordered pairs are summed and ordered ones counted (a factor of 2)", lambda _: 1 / 2),
    scaled("ordered pairs are summed and unordered ones counted (a factor of 2)", lambda _: 2),
)

QUESTIONS = (
    Question(
        name="distances",
        returns="The distance from the source to each node, counted in edges. For an unreachable "
        "node you may return `inf`, `None`, -1 or the maximum value of a numeric type, or omit "
        "the node.",
        form=AnswerForm.PER_NODE,
        solve=partial(_from_source, by_weight=False),
        judge=partial(_judge_distances, by_weight=False),
        max_order=LINEAR,
        takes=(SOURCE,),
        conventions=(_SOURCE_LEFT_OUT,),
    ),
    Question(
        name="weighted_distances",
        returns="The weighted distance from the source to each node. Mark unreachable nodes as "
        "in `distances`, but use -1 only if no distance is negative. Weights may be negative. "
        "The answer is undefined if the source can reach a negative cycle or a negative "
        "undirected edge.",
        form=AnswerForm.PER_NODE,
        solve=partial(_from_source, by_weight=True),
        judge=partial(_judge_distances, by_weight=True),
        max_order=QUADRATIC,
        takes=(SOURCE,),
        weights=Weights.REQUIRED,
        conventions=(_SOURCE_LEFT_OUT,),
    ),
    Question(
        name="multi_source_distances",
        returns="Like `distances`, measured from the nearest node of the given set. The answer "
        "is undefined if the set is empty.",
        form=AnswerForm.PER_NODE,
        solve=partial(_from_nearest, by_weight=False),
        judge=partial(_judge_distances, by_weight=False),
        max_order=LINEAR,
        takes=(NODES,),
    ),
    Question(
        name="weighted_multi_source_distances",
        returns="Like `weighted_distances`, measured from the nearest node of the given set. The "
        "answer is undefined if the set is empty.",
        form=AnswerForm.PER_NODE,
        solve=partial(_from_nearest, by_weight=True),
        judge=partial(_judge_distances, by_weight=True),
        max_order=QUADRATIC,
        takes=(NODES,),
        weights=Weights.REQUIRED,
    ),
    Question(
        name="all_pairs_distances",
        returns="The `distances` from every node, as a matrix or a dictionary of dictionaries. A "
        "dictionary may omit a node's distance to itself.",
        form=AnswerForm.PER_PAIR,
        solve=partial(_all_pairs, by_weight=False),
        judge=partial(_judge_all_pairs, by_weight=False),
        max_order=MIDDLING,
        conventions=(_UNREACHED_AT_ZERO,),
    ),
    Question(
        name="weighted_all_pairs_distances",
        returns="Like `all_pairs_distances`, using the weights. Weights may be negative. The "
        "answer is undefined if there is a negative cycle.",
        form=AnswerForm.PER_PAIR,
        solve=partial(_all_pairs, by_weight=True),
        judge=partial(_judge_all_pairs, by_weight=True),
        max_order=MIDDLING,
        weights=Weights.REQUIRED,
        conventions=(_UNREACHED_AT_ZERO,),
    ),
    Question(
        name="eccentricities",
        returns="For each node, the distance in edges to the node farthest from it, following "
        "edge directions. The answer is undefined unless every node can reach every other.",
        form=AnswerForm.PER_NODE,
        solve=or_as_stated("eccentricities", _eccentricities),
        max_order=MIDDLING,
        conventions=_eccentricity_conventions(by_weight=False),
    ),
    Question(
        name="weighted_eccentricities",
        returns="Like `eccentricities`, using the weights. Weights are never negative.",
        form=AnswerForm.PER_NODE,
        solve=partial(_eccentricities, by_weight=True),
        judge=_judge_sum,
        max_order=MIDDLING,
        weights=Weights.REQUIRED,
        conventions=_eccentricity_conventions(by_weight=True),
    ),
    Question(
        name="weighted_diameter",
        returns="The largest of the `weighted_eccentricities`.",
        form=AnswerForm.VALUE,
        solve=lambda case: max(_eccentricities(case, by_weight=True)),
        judge=_judge_sum,
        max_order=MIDDLING,
        weights=Weights.REQUIRED,
    ),
    Question(
        name="weighted_radius",
        returns="The smallest of the `weighted_eccentricities`.",
        form=AnswerForm.VALUE,
        solve=lambda case: min(_eccentricities(case, by_weight=True)),
        judge=_judge_sum,
        max_order=MIDDLING,
        weights=Weights.REQUIRED,
    ),
    Question(
        name="centre",
        returns="The nodes whose `eccentricities` are smallest, in any order.",
        form=AnswerForm.NODES,
        solve=partial(_extreme_nodes, extreme=min),
        judge=_judge_extreme_nodes,
        max_order=MIDDLING,
    ),
    Question(
        name="periphery",
        returns="The nodes whose `eccentricities` are largest, in any order.",
        form=AnswerForm.NODES,
        solve=partial(_extreme_nodes, extreme=max),
        judge=_judge_extreme_nodes,
        max_order=MIDDLING,
    ),
    Question(
        name="mean_distance",
        returns="The mean distance in edges over all ordered pairs of distinct nodes. The answer "
        "is undefined unless there are at least two nodes and every node can reach every other.",
        form=AnswerForm.VALUE,
        solve=partial(_mean_distance, by_weight=False),
        max_order=MIDDLING,
        conventions=_OTHER_MEANS,
    ),
    Question(
        name="weighted_mean_distance",
        returns="Like `mean_distance`, using the weights. Weights are never negative.",
        form=AnswerForm.VALUE,
        solve=partial(_mean_distance, by_weight=True),
        judge=_judge_sum,
        max_order=MIDDLING,
        weights=Weights.REQUIRED,
        conventions=_OTHER_MEANS,
    ),
)

"""Paths between two nodes, and the longest path of a DAG."""

import math
from typing import Any

from ..cases import Case
from ..given import SOURCE, TARGET, one_of
from ..pool.specimens import NoMeaning, NotAsked, TooCostly
from .algorithms import path_listing
from .algorithms.lightest_paths import Distances, distances_from, in_own_units
from .algorithms.path_listing import Listing, Path
from .algorithms.sorted_arcs import SortedArcs
from .algorithms.traversals import UNREACHED, generations
from .algorithms.work_limit import WorkLimit
from .declaration import (
    CUBIC,
    EXPONENTIAL,
    MIDDLING,
    QUADRATIC,
    AnswerForm,
    Direction,
    Question,
    Weights,
    Wrong,
)
from .reading import brief
from .walks import (
    given_nodes,
    is_witness_due,
    means_nothing_found,
    read_walk,
    read_walks,
    require_arcs,
    require_listing,
    require_no_negative_weight,
    require_no_parallel_edges,
    require_nodes,
    require_path,
    weighs_about,
)

_COUNT = one_of("k", [1, 2, 12])
_LISTING_STEPS = 20_000
_RANKING_STEPS = 1_000_000
# Two paths are tied, for all that floating point can tell, if they differ by one part in this.
_TIE_RATIO = 10**9


def _least_weight(case: Case) -> Any:
    source, target = given_nodes(case)
    arcs = SortedArcs(case.graph, by_weight=True)
    return in_own_units(arcs, [distances_from(arcs, [source])[target]])[0]


def _split_off_weight(got: Any) -> tuple[Any, Any]:
    """The stated weight or None, and the path, from a path or from both in either order."""
    if isinstance(got, list) and len(got) == 2:
        first, second = got
        if isinstance(first, int | float) and (second is None or isinstance(second, list)):
            return first, second
        if isinstance(first, list) and isinstance(second, int | float):
            return second, first
    return None, got


def _require_stated_weight(case: Case, right: Any, stated: Any) -> None:
    if stated is not None and not case.agrees(right, stated, case.sum_scale()):
        raise Wrong(f"it gives the weight as {stated}, and the right one is {right}")


def _judge_shortest(case: Case, least: Any, got: Any) -> None:
    source, target = case.arguments
    stated, got = _split_off_weight(got)
    if isinstance(got, dict):  # paths by their last node
        got = got.get(target)
    if not is_witness_due(least != math.inf, got, f"a path from {source} to {target}"):
        return
    if isinstance(got, list) and len(got) == 1 and isinstance(got[0], list):
        got = got[0]  # a list of one path, which for one edge is also a list of pairs
    arcs = SortedArcs(case.graph, by_weight=True)
    path = read_walk(case.graph, got)
    require_path(arcs, path, source, target)
    total = sum(arcs.weights_between(path[:-1], path[1:]))
    if not weighs_about(case, arcs, least, total):
        raise Wrong(f"it weighs {arcs.weights.amount(total)}, and the least is {least}")
    _require_stated_weight(case, least, stated)


def _tight_arcs(arcs: SortedArcs, distances: Distances, slack: int) -> list[dict[int, int]]:
    """The counts of the arcs that lie on a shortest path to their head, give or take `slack`."""
    counts: list[dict[int, int]] = [{} for _ in range(arcs.order)]
    for tail, head, weight in zip(arcs.tails.data, arcs.head_of, arcs.weights.values, strict=True):
        if distances[tail] != math.inf and distances[tail] + weight <= distances[head] + slack:
            counts[tail][head] = counts[tail].get(head, 0) + 1
    return counts


def _all_shortest_paths(case: Case) -> Listing:
    source, target = given_nodes(case)
    arcs = SortedArcs(case.graph, by_weight=True)
    if len(arcs) > _RANKING_STEPS:
        raise TooCostly
    distances = distances_from(arcs, [source])
    if distances[target] == math.inf:
        return []
    slack = 0
    if arcs.sums_can_round:
        slack = max(abs(distances[target]), -min(arcs.weights.values)) // _TIE_RATIO
    tight = _tight_arcs(arcs, distances, slack)
    ways = path_listing.simple_paths(tight, source, target, WorkLimit(_LISTING_STEPS))
    if arcs.sums_can_round and sum(count for _, count in ways) > 1:
        raise NotAsked("rounding would decide which paths are shortest")
    return ways


def _judge_all_shortest(case: Case, ways: Listing, got: Any) -> None:
    require_listing(ways, _listed_paths(case, got), "a shortest path")


def _listed_paths(case: Case, got: Any) -> list[Path]:
    if means_nothing_found(got) or got == [[-1]]:
        return []
    return [tuple(path) for path in read_walks(case.graph, got)]


def _all_simple_paths(case: Case) -> Listing:
    source, target = given_nodes(case)
    if source == target:
        raise NoMeaning
    if case.graph.size > _LISTING_STEPS:
        raise TooCostly
    counts = path_listing.arc_counts(SortedArcs(case.graph))
    return path_listing.simple_paths(counts, source, target, WorkLimit(_LISTING_STEPS))


def _judge_all_simple(case: Case, ways: Listing, got: Any) -> None:
    source, target = case.arguments
    require_listing(ways, _listed_paths(case, got), f"a simple path from {source} to {target}")


def _arcs_to_rank(case: Case) -> SortedArcs:
    *ends, count = case.arguments
    require_nodes(case.graph, ends)
    if type(count) is not int or count < 1:
        raise NotAsked("k is a whole number from 1 up")
    if case.graph.size > _RANKING_STEPS:
        raise TooCostly
    arcs = SortedArcs(case.graph, by_weight=True)
    require_no_negative_weight(arcs)
    return arcs


def _lightest_paths(case: Case) -> Distances:
    arcs = _arcs_to_rank(case)
    require_no_parallel_edges(arcs)
    source, target, count = case.arguments
    if source == target:
        raise NoMeaning
    limit = WorkLimit(_RANKING_STEPS)
    return in_own_units(
        arcs, path_listing.lightest_path_weights(arcs, source, target, count, limit)
    )


def _judge_lightest_paths(case: Case, weights: Distances, got: Any) -> None:
    source, target, _ = case.arguments
    paths = _listed_paths(case, got)
    if len(paths) != len(weights):
        raise Wrong(f"it should list {len(weights)} path(s), not {len(paths)}")
    arcs = SortedArcs(case.graph, by_weight=True)
    for rank, (path, right) in enumerate(zip(paths, weights, strict=True)):
        shown = brief(list(path))
        if path in paths[:rank]:
            raise Wrong(f"{shown} is listed twice")
        require_path(arcs, list(path), source, target)
        total = sum(arcs.weights_between(path[:-1], path[1:]))
        if not weighs_about(case, arcs, right, total):
            amount = arcs.weights.amount(total)
            raise Wrong(f"{shown} weighs {amount}, and path {rank + 1} should weigh {right}")


def _lightest_walks(case: Case) -> Distances:
    arcs = _arcs_to_rank(case)
    source, target, count = case.arguments
    limit = WorkLimit(_RANKING_STEPS)
    return in_own_units(
        arcs, path_listing.lightest_walk_weights(arcs, source, target, count, limit)
    )


def _judge_lightest_walks(case: Case, weights: Distances, got: Any) -> None:
    count = case.arguments[2]
    if not isinstance(got, list) or not len(weights) <= len(got) <= count:
        raise Wrong(f"it should list {len(weights)} weight(s)")
    scale = case.sum_scale()
    for rank, value in enumerate(got):
        if rank >= len(weights):
            if value not in (None, -1, math.inf):
                raise Wrong(f"there is no walk {rank + 1}")
        elif not case.agrees(weights[rank], value, scale):
            raise Wrong(f"walk {rank + 1} weighs {weights[rank]}, not {brief(value)}")


def _greatest_weight(case: Case) -> int | float:
    """In topological order, extend the heaviest path that ends at each node along its arcs."""
    arcs = SortedArcs(case.graph, by_weight=True)
    levels = generations(arcs)
    if not levels or UNREACHED in levels:
        raise NoMeaning
    weights = arcs.weights.values
    heaviest = [0] * arcs.order
    for node in sorted(range(arcs.order), key=levels.__getitem__):
        for arc in arcs.out_of(node):
            head = arcs.head_of[arc]
            heaviest[head] = max(heaviest[head], heaviest[node] + weights[arc])
    return arcs.weights.amount(max(heaviest))


def _judge_longest(case: Case, greatest: int | float, got: Any) -> None:
    stated, got = _split_off_weight(got)
    arcs = SortedArcs(case.graph, by_weight=True)
    path = read_walk(case.graph, got)
    require_arcs(arcs, path[:-1], path[1:])
    total = sum(arcs.weights_between(path[:-1], path[1:], heaviest=True))
    if not weighs_about(case, arcs, greatest, total):
        raise Wrong(f"it weighs {arcs.weights.amount(total)}, and the greatest is {greatest}")
    _require_stated_weight(case, greatest, stated)


QUESTIONS = (
    Question(
        name="shortest_path",
        returns="The nodes of a shortest path from the source to the target, optionally paired "
        "with its total weight. Return `None` or `[]` if there is no path. The path from a node "
        "to itself is just that node. Weights may be negative, as in `weighted_distances`.",
        form=AnswerForm.NODES,
        solve=_least_weight,
        judge=_judge_shortest,
        max_order=QUADRATIC,
        takes=(SOURCE, TARGET),
        weights=Weights.USED,
    ),
    Question(
        name="all_shortest_paths",
        returns="Every shortest simple path from the source to the target, each as a list of "
        "nodes, in any order. List each path either once, or once for each choice of parallel "
        "edges.",
        form=AnswerForm.GROUPS,
        solve=_all_shortest_paths,
        judge=_judge_all_shortest,
        max_order=MIDDLING,
        takes=(SOURCE, TARGET),
        weights=Weights.USED,
    ),
    Question(
        name="k_shortest_paths",
        returns="The k shortest simple paths from the source to a different node, each as a list "
        "of nodes, shortest first. Return all paths if there are fewer than k. There are no "
        "negative weights or parallel edges.",
        form=AnswerForm.GROUPS,
        solve=_lightest_paths,
        judge=_judge_lightest_paths,
        max_order=CUBIC,
        takes=(SOURCE, TARGET, _COUNT),
        weights=Weights.USED,
    ),
    Question(
        name="k_shortest_walks",
        returns="The weights of the k shortest walks from the source to the target, in "
        "increasing order. If there are fewer than k, omit the rest or use -1. A walk may be "
        "empty or repeat nodes and edges, and parallel edges give different walks. Weights are "
        "never negative.",
        form=AnswerForm.LIST,
        solve=_lightest_walks,
        judge=_judge_lightest_walks,
        max_order=MIDDLING,
        takes=(SOURCE, TARGET, _COUNT),
        direction=Direction.DIRECTED,
        weights=Weights.USED,
    ),
    Question(
        name="all_simple_paths",
        returns="Every path with no repeated node from the source to a different node, each as a "
        "list of nodes, in any order. List each path either once, or once for each choice of "
        "parallel edges.",
        form=AnswerForm.GROUPS,
        solve=_all_simple_paths,
        judge=_judge_all_simple,
        max_order=EXPONENTIAL,
        takes=(SOURCE, TARGET),
    ),
    Question(
        name="dag_longest_path",
        returns="The nodes of a maximum-weight path in a DAG, optionally paired with its weight. "
        "The path may start and end anywhere. If no weight is positive, a single node or `[]` is "
        "correct.",
        form=AnswerForm.NODES,
        solve=_greatest_weight,
        judge=_judge_longest,
        max_order=QUADRATIC,
        direction=Direction.DIRECTED,
        weights=Weights.USED,
    ),
)

"""Centrality by walks: PageRank, and eigenvector and Katz centrality."""

from collections.abc import Callable
from dataclasses import replace
from typing import Any

import numpy as np

from ...graph.arrays import Array
from ..cases import Case
from ..pool.specimens import NoMeaning, NotAsked
from .algorithms import walk_scores
from .algorithms.counting_rules import LOOPS_ONCE, LOOPS_TWICE, Arcs, arcs_of, other_arcs
from .declaration import (
    MIDDLING,
    QUADRATIC,
    AnswerForm,
    Convention,
    Question,
    Weights,
    Wrong,
    scaled,
)
from .scores import read_scores

# A common rule stops iterating when the scores change by less than 1e-6 for each node. PageRank's
# error is then at most 1 / 0.15 times that change, even if the last step is thrown away.
_TOLERANCE = 7e-6
# Beyond this order such an error would let nearly any ranks pass, so the error is relative instead.
_MOST_FOR_ABSOLUTE_ERROR = 5_000
_RELATIVE_PER_ABSOLUTE = 1_000
# Some stop when the eigenvalue settles to 1e-9. The vector's error is about the root of that.
_EIGENVECTOR_TOLERANCE = 1e-4
_ATTENUATION = 0.1
# Iteration is slow to converge unless the sum over walks would bear this attenuation too.
_ATTENUATION_TO_SPARE = 0.12


def _arcs(case: Case) -> Arcs:
    if case.graph.order == 0:
        raise NoMeaning
    return arcs_of(case.graph, LOOPS_ONCE, weighted=True)


def _with_loops_twice(case: Case) -> list[Arcs]:
    return list(other_arcs(case.graph, [LOOPS_TWICE], weighted=True))


def _tolerance(case: Case) -> float:
    return _TOLERANCE if case.tolerance is None else case.tolerance


def _is_near(case: Case, right: Array, scores: Array) -> bool:
    """Whether the mean error is within the tolerance. For a large graph, each relative error."""
    errors = np.abs(scores - right)
    if case.graph.order <= _MOST_FOR_ABSOLUTE_ERROR:
        return bool(errors.mean() <= _tolerance(case))
    return bool((errors <= right * _tolerance(case) * _RELATIVE_PER_ABSOLUTE).all())


def _worst_node(right: Array, scores: Array, preface: str = "") -> Wrong:
    node = int(np.abs(scores - right).argmax())
    return Wrong(f"{preface}node {node} has {scores[node]:.7g}, not {right[node]:.7g}")


def _pagerank(case: Case) -> Any:
    arcs = _arcs(case)
    if (arcs.weights < 0).any():
        raise NotAsked("the question is for weights of 0 or more")
    return walk_scores.pagerank(arcs).tolist()


def _is_stopped_early(case: Case, arcs: Arcs, ranks: Array) -> bool:
    """Whether power iteration passes these ranks once its mean change is within the tolerance."""
    for right, change in walk_scores.pagerank_steps(arcs):
        if change < _tolerance(case) * arcs.order and _is_near(case, right, ranks):
            return True
        if change < _tolerance(case) / arcs.order:
            break
    return False


def _judge_pagerank(case: Case, expected: list[float], got: Any) -> None:
    ranks = np.array(read_scores(case.graph, got), float)
    for node in np.flatnonzero(np.abs(ranks) > case.graph.order + 1)[:1]:
        raise Wrong(f"node {node} has {ranks[node]:.7g}, and the sum should be 1")
    right = np.array(expected)
    if _is_near(case, right, ranks):
        return
    others = _with_loops_twice(case)
    if any(_is_near(case, walk_scores.pagerank(arcs), ranks) for arcs in others):
        return
    is_large = case.graph.order > _MOST_FOR_ABSOLUTE_ERROR
    if is_large and any(_is_stopped_early(case, arcs, ranks) for arcs in [_arcs(case), *others]):
        return
    raise _worst_node(right, ranks)


def _variant(description: str, scores_of: Callable[[Arcs], Array]) -> Convention:
    return Convention(description, lambda case, _: scores_of(_arcs(case)).tolist())


def _eigenvector(case: Case) -> Any:
    arcs = _arcs(case)
    if case.graph.size == 0 or not walk_scores.is_irreducible(arcs):
        raise NotAsked("the question is for graphs with an edge, where each node reaches all")
    return walk_scores.perron_vector(arcs).tolist()


def _read_direction(case: Case, got: Any) -> Array:
    """The scores at length 1, since each library has its own scale."""
    scores = np.array(read_scores(case.graph, got), float)
    if not scores.any():
        raise Wrong("every score is 0")
    return walk_scores.unit_vector(scores)


def _judge_eigenvector(case: Case, expected: list[float], got: Any) -> None:
    scores = _read_direction(case, got)
    right = np.array(expected)
    if _is_near(case, right, scores):
        return
    for node in np.flatnonzero(scores < -_tolerance(case))[:1]:
        raise Wrong(f"node {node} has a negative score")
    # Where the two largest eigenvalues are close, iteration stops far from the vector. So it is
    # enough that a further step changes little. No other eigenvector is free of negative entries.
    for arcs in [_arcs(case), *_with_loops_twice(case)]:
        if _is_near(case, walk_scores.power_step(arcs, scores), scores):
            return
    raise _worst_node(right, scores, "at length 1, ")


def _katz_direction(arcs: Arcs) -> Array:
    scores = walk_scores.katz_scores(arcs, _ATTENUATION)
    assert scores is not None
    return walk_scores.unit_vector(scores)


def _katz(case: Case) -> Any:
    arcs = _arcs(case)
    if walk_scores.katz_scores(arcs_of(case.graph, LOOPS_TWICE), _ATTENUATION_TO_SPARE) is None:
        raise NotAsked("the sum over walks diverges, or nearly does")
    return _katz_direction(arcs).tolist()


def _judge_katz(case: Case, expected: list[float], got: Any) -> None:
    scores = _read_direction(case, got)
    right = np.array(expected)
    if _is_near(case, right, scores):
        return
    if not any(_is_near(case, _katz_direction(arcs), scores) for arcs in _with_loops_twice(case)):
        raise _worst_node(right, scores, "at length 1, ")


def _katz_without_empty_walk(arcs: Arcs) -> Array:
    scores = _katz_direction(arcs)
    if len(arcs.tails) == 0:
        raise NoMeaning
    return walk_scores.unit_vector(np.bincount(arcs.heads, scores[arcs.tails], arcs.order))


_PAGERANK = Question(
    name="pagerank",
    returns="Each node's PageRank with damping factor 0.85. The values sum to 1. A node with no "
    "outgoing edge spreads its rank evenly over all nodes. Each parallel edge counts, and an "
    "undirected self-loop may count once or twice. The mean error may be up to 7e-6. Above 5,000 "
    "nodes, each value must be within 0.7% of either the exact value or the result of power "
    "iteration stopped when its mean change falls below 7e-6.",
    form=AnswerForm.PER_NODE,
    solve=_pagerank,
    judge=_judge_pagerank,
    max_order=QUADRATIC,
    weights=Weights.ABSENT,
    tolerance=_TOLERANCE,
    conventions=(
        scaled("the normalisation makes the mean 1, and not the sum", lambda graph: graph.order),
        _variant("a node without arcs out loses its share", walk_scores.leaking_pagerank),
        _variant("the damping is 0.8", lambda arcs: walk_scores.pagerank(arcs, 0.8)),
        _variant("the damping is 0.9", lambda arcs: walk_scores.pagerank(arcs, 0.9)),
        _variant("the damping is 0.15", lambda arcs: walk_scores.pagerank(arcs, 0.15)),
        _variant("arcs are followed backwards", lambda arcs: walk_scores.pagerank(arcs.turned())),
    ),
)
_OUTWARDS = "a node's score comes from the arcs that leave it"

QUESTIONS = (
    _PAGERANK,
    replace(
        _PAGERANK,
        name="weighted_pagerank",
        returns="Like `pagerank`, but each edge is followed with probability proportional to its "
        "weight. Weights are never negative. A node whose outgoing edges all have weight 0 "
        "spreads its rank evenly.",
        weights=Weights.REQUIRED,
    ),
    Question(
        name="eigenvector_centrality",
        returns="A value for each node that is proportional to the sum of the values of its "
        "in-neighbours. Any positive scale is accepted. The graph is connected, or strongly "
        "connected if directed. Each parallel edge counts, and an undirected self-loop may count "
        "once or twice. After scaling to unit length, one step of power iteration may change the "
        "values by up to 1e-4 on average.",
        form=AnswerForm.PER_NODE,
        solve=_eigenvector,
        judge=_judge_eigenvector,
        max_order=MIDDLING,
        weights=Weights.ABSENT,
        tolerance=_EIGENVECTOR_TOLERANCE,
        conventions=(
            _variant(_OUTWARDS, lambda arcs: walk_scores.perron_vector(arcs.turned())),
            scaled("the vector has the opposite sign", lambda _: -1),
        ),
    ),
    Question(
        name="katz_centrality",
        returns="A value for each node that equals 1 plus 0.1 times the sum of the values of its "
        "in-neighbours. Any positive scale is accepted. Each parallel edge counts, and an "
        "undirected self-loop may count once or twice. After scaling to unit length, the mean "
        "error may be up to 7e-6.",
        form=AnswerForm.PER_NODE,
        solve=_katz,
        judge=_judge_katz,
        max_order=MIDDLING,
        weights=Weights.ABSENT,
        tolerance=_TOLERANCE,
        conventions=(
            _variant(_OUTWARDS, lambda arcs: _katz_direction(arcs.turned())),
            _variant("the walk of no edges is not counted", _katz_without_empty_walk),
        ),
    ),
)

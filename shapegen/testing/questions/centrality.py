"""Centrality by shortest paths: betweenness, closeness and harmonic centrality."""

from collections import defaultdict
from collections.abc import Callable, Iterator
from functools import partial
from typing import Any

import numpy as np

from ...graph import Graph
from ...graph.arrays import Array
from ..cases import Case
from ..pool.specimens import NotAsked, Specimen
from . import walk_centrality
from .algorithms.counting_rules import LOOPS_ONCE, SIMPLE, Arcs, arcs_of, other_arcs
from .algorithms.path_scores import betweenness, distance_matrix
from .declaration import MIDDLING, AnswerForm, Convention, Question, Weights, Wrong, scaled
from .reading import brief, read_per_node
from .scores import edge_pairs, read_values_by_edge, require_scores, zero_for_undefined
from .stated import or_as_stated

# From the distances, with a row for each node, to a value for each node.
Score = Callable[[Array], Array]

# Between the outer layers there are 3**43 shortest paths, which is more than 2**64.
_LAYERS = 45
_LAYER_WIDTH = 3


def _arcs(case: Case, weighted: bool) -> Arcs:
    weights = case.graph.weights
    if weighted and weights is not None and (weights <= 0).any():
        raise NotAsked("the question is for positive weights")
    return arcs_of(case.graph, SIMPLE, weighted)


def _with_parallel_paths(case: Case, weighted: bool) -> Iterator[Arcs]:
    """Loops stay, since one that is lost in a sum looks like a tie."""
    return other_arcs(case.graph, [LOOPS_ONCE], weighted)


def _pairs_per_ordered_pair(graph: Graph) -> float:
    return 1 if graph.directed else 1 / 2


def _of_nodes(graph: Graph, arcs: Arcs) -> Any:
    return (betweenness(arcs).of_nodes * _pairs_per_ordered_pair(graph)).tolist()


def _betweenness(case: Case, weighted: bool) -> Any:
    arcs = _arcs(case, weighted)
    if weighted:
        for other in _with_parallel_paths(case, weighted):
            betweenness(other)  # raises NotAsked now, and not in the judge, for a near tie
    return _of_nodes(case.graph, arcs)


def _judge_betweenness(case: Case, expected: list[float], got: Any, weighted: bool) -> None:
    others = (_of_nodes(case.graph, arcs) for arcs in _with_parallel_paths(case, weighted))
    require_scores(case, expected, read_per_node(case.graph, got), others)


def _with_ends(case: Case, ours: list[float]) -> Any:
    is_joined = np.isfinite(distance_matrix(_arcs(case, weighted=False)))
    ends = is_joined.sum(axis=0) + is_joined.sum(axis=1) - 2
    return (ours + ends * _pairs_per_ordered_pair(case.graph)).tolist()


def _normalisation(left_out: int) -> Callable[[Graph], float]:
    """One over the number of pairs among all but `left_out` of the nodes, if there are any."""

    def factor(graph: Graph) -> float:
        nodes = graph.order - left_out
        if nodes < 2:
            return 1
        return 1 / (nodes * (nodes - 1) * _pairs_per_ordered_pair(graph))

    return factor


_ORDERED_PAIRS = scaled(
    "an undirected pair counts in both orders (a factor of 2)",
    lambda graph: 1 / _pairs_per_ordered_pair(graph),
)
_HALVED = scaled(
    "a digraph's values are halved too (a factor of 2)",
    lambda graph: 1 / 2 / _pairs_per_ordered_pair(graph),
)
_BY_ALL_PAIRS = scaled("a normalisation divides by the number of all pairs", _normalisation(0))


def _many_paths(max_order: int, weighted: bool = False) -> Iterator[Case]:
    """Layers that are joined in full, so that the number of shortest paths overflows."""
    order = _LAYERS * _LAYER_WIDTH
    if order > max_order:
        return
    edges = []
    for u in range(order - _LAYER_WIDTH):
        next_layer = (u // _LAYER_WIDTH + 1) * _LAYER_WIDTH
        edges += [(u, v) for v in range(next_layer, next_layer + _LAYER_WIDTH)]
    weights = [2] * len(edges) if weighted else None
    for directed in (False, True):
        yield Case(Specimen(Graph(order, edges, directed=directed, weights=weights)))


def _betweenness_question(name: str, returns: str, weighted: bool) -> Question:
    solve = partial(_betweenness, weighted=weighted)
    return Question(
        name=name,
        returns=returns,
        form=AnswerForm.PER_NODE,
        solve=solve if weighted else or_as_stated(name, solve),
        judge=partial(_judge_betweenness, weighted=weighted),
        max_order=MIDDLING,
        weights=Weights.REQUIRED if weighted else Weights.IGNORED,
        conventions=(
            _ORDERED_PAIRS,
            _HALVED,
            scaled("a normalisation divides by the pairs of other nodes", _normalisation(1)),
            _BY_ALL_PAIRS,
            Convention("a path counts for its ends too", _with_ends),
        ),
        own_cases=partial(_many_paths, weighted=weighted),
    )


def _of_edges(graph: Graph, arcs: Arcs) -> Any:
    totals = np.bincount(arcs.rows, betweenness(arcs).of_arcs, graph.size)
    return (totals * _pairs_per_ordered_pair(graph)).tolist()


def _edge_betweenness(case: Case) -> list[float]:
    """Parallel edges share equally what one edge in their place would have."""
    values: list[float] = _of_edges(case.graph, _arcs(case, weighted=False))
    if not case.graph.multigraph:
        return values
    pairs = edge_pairs(case.graph)
    values_between = defaultdict(list)
    for pair, value in zip(pairs, values, strict=True):
        values_between[pair].append(value)
    return [sum(values_between[pair]) / len(values_between[pair]) for pair in pairs]


def _judge_edge_betweenness(case: Case, expected: list[float], got: Any) -> None:
    values = read_values_by_edge(case.graph, got)
    if case.agrees(expected, values):
        return
    for arcs in _with_parallel_paths(case, weighted=False):
        if case.agrees(_of_edges(case.graph, arcs), values):
            return
    for pair, right, value in zip(edge_pairs(case.graph), expected, values, strict=True):
        if not case.agrees(right, value):
            raise Wrong(f"the edge {pair} has {brief(value)}, not {right}")


def _reached(distances: Array) -> Array:
    """The number of other nodes at a finite distance."""
    counts: Array = np.isfinite(distances).sum(axis=1) - 1
    return counts


def _inverse_total(distances: Array) -> Array:
    totals = np.where(np.isfinite(distances), distances, 0).sum(axis=1)
    return 1 / np.where(totals > 0, totals, np.inf)


def _closeness_among_reached(distances: Array) -> Array:
    return _reached(distances) * _inverse_total(distances)


def _closeness(distances: Array) -> Array:
    """Wasserman and Faust's, which is scaled by the share of the other nodes that are reached."""
    shares = _reached(distances) / max(1, len(distances) - 1)
    values: Array = shares * _closeness_among_reached(distances)
    return values


def _harmonic(distances: Array) -> Array:
    sums: Array = (1 / np.where(distances > 0, distances, np.inf)).sum(axis=1)
    return sums


def _inward_distances(case: Case, weighted: bool) -> Array:
    return distance_matrix(_arcs(case, weighted).turned())


def _scores(score: Score, weighted: bool, case: Case, _ours: Any = None) -> Any:
    return score(_inward_distances(case, weighted)).tolist()


def _outwards(score: Score) -> Score:
    return lambda distances: score(distances.T)


def _judge_closeness(case: Case, expected: list[float], got: Any, weighted: bool) -> None:
    unreached = [node for node, value in enumerate(expected) if value == 0]
    values = zero_for_undefined(read_per_node(case.graph, got), unreached)
    # Huge weights make every value tiny, so the error is measured against the least of them.
    scale = min((value for value in expected if value > 0), default=1)
    others = (_scores(score, weighted, case) for score in [_closeness_among_reached])
    require_scores(case, expected, values, others, scale)


def _closeness_question(name: str, returns: str, weighted: bool) -> Question:
    outwards = "distances are from the node, and not to it"
    variants: list[tuple[str, Score]] = [
        (outwards, _outwards(_closeness)),
        (outwards, _outwards(_closeness_among_reached)),
        ("it is one over the sum of the distances, without normalisation", _inverse_total),
    ]
    return Question(
        name=name,
        returns=returns,
        form=AnswerForm.PER_NODE,
        solve=partial(_scores, _closeness, weighted),
        judge=partial(_judge_closeness, weighted=weighted),
        max_order=MIDDLING,
        weights=Weights.REQUIRED if weighted else Weights.IGNORED,
        conventions=tuple(
            Convention(words, partial(_scores, score, weighted)) for words, score in variants
        ),
    )


def _judge_harmonic(case: Case, expected: list[float], got: Any) -> None:
    require_scores(case, expected, read_per_node(case.graph, got))


QUESTIONS = (
    *walk_centrality.QUESTIONS,
    _betweenness_question(
        "betweenness",
        "For each node, the fraction of shortest paths that pass through it, summed over all "
        "pairs of other nodes. Path length is counted in edges. The values are not normalised, "
        "and in an undirected graph each pair counts once. Parallel edges may count as one path "
        "or as separate paths.",
        weighted=False,
    ),
    _betweenness_question(
        "weighted_betweenness",
        "Like `betweenness`, using positive weights. Graphs on which rounding could decide a tie "
        "are skipped.",
        weighted=True,
    ),
    Question(
        name="edge_betweenness",
        returns="For each edge, the fraction of shortest paths that use it, summed over all "
        "pairs of nodes. Return a list in edge order, or a dictionary keyed by endpoints. Path "
        "length is counted in edges. The values are not normalised, in an undirected graph each "
        "pair counts once, and a self-loop has the value 0. Parallel edges may share one path or "
        "count as separate paths.",
        form=AnswerForm.PER_EDGE,
        solve=_edge_betweenness,
        judge=_judge_edge_betweenness,
        max_order=MIDDLING,
        conventions=(_ORDERED_PAIRS, _HALVED, _BY_ALL_PAIRS),
        own_cases=_many_paths,
    ),
    _closeness_question(
        "closeness",
        "For each node, the reciprocal of the mean distance to it, in edges, from the other "
        "nodes that can reach it. You may apply the Wasserman-Faust correction to all values, "
        "which multiplies each by the fraction of other nodes that can reach the node. If no "
        "other node can reach it, use 0, NaN or `None`.",
        weighted=False,
    ),
    _closeness_question(
        "weighted_closeness", "Like `closeness`, using positive weights.", weighted=True
    ),
    Question(
        name="harmonic_centrality",
        returns="For each node, the sum of the reciprocals of the distances to it, in edges, "
        "from the other nodes that can reach it. The values are not normalised.",
        form=AnswerForm.PER_NODE,
        solve=partial(_scores, _harmonic, False),
        judge=_judge_harmonic,
        max_order=MIDDLING,
        conventions=(
            scaled(
                "a normalisation divides by the number of other nodes",
                lambda graph: 1 / max(1, graph.order - 1),
            ),
            Convention(
                "distances are from the node, and not to it",
                partial(_scores, _outwards(_harmonic), False),
            ),
        ),
    ),
)

"""Matchings, edge covers and the sides of a bipartite graph."""

from functools import partial
from random import Random

import numpy as np

from ...graph import Graph
from ..cases import Case
from ..given import Argument, Role, Values
from ..pool.specimens import Known, NoMeaning, NotAsked, Specimen
from .algorithms.blossoms import heaviest_matching, heaviest_maximum_matching
from .algorithms.connected_parts import component_numbers, count_of, two_sides
from .declaration import LINEAR, MIDDLING, QUADRATIC, AnswerForm, Direction, Question, Weights
from .exact import exact_weights, lightest_edges
from .matching_judges import (
    judge_assignment,
    judge_bipartite_matching,
    judge_edge_cover,
    judge_heaviest_matching,
    judge_heaviest_maximum_matching,
    judge_matching,
    judge_perfect_matching,
    judge_sides,
    side_mask,
    smaller_side,
)
from .optima import Amount, require_moderate_size
from .optimum_graphs import cases_from, nested_odd_cycles, random_bipartite


def _matching_number(case: Case) -> Known:
    graph = case.graph
    stated = case.specimen.stated("matching_number")
    if stated and stated.value is not None:
        return stated
    require_moderate_size(graph)
    pairs = [(u, v) for u, v in graph.edges.tolist()]
    return Known(len(heaviest_matching(graph.order, dict.fromkeys(pairs, 1))))


def _edge_cover_size(case: Case) -> int:
    """Gallai's identity: a maximum matching, and one more edge for each node that it misses."""
    graph = case.graph
    if not np.bincount(graph.edges.ravel(), minlength=graph.order).all():
        raise NoMeaning("no edge covers an isolated node")
    return graph.order - int(_matching_number(case).value)


def _best_matching(graph: Graph, heaviest: bool, is_maximum: bool) -> tuple[int, Amount]:
    """Its number of edges, and its weight."""
    require_moderate_size(graph)
    weights = exact_weights(graph)
    sign = 1 if heaviest else -1
    losses = lightest_edges(graph, [-sign * value for value in weights.values])
    gains = {pair: -loss for pair, loss in losses.items()}
    find = heaviest_maximum_matching if is_maximum else heaviest_matching
    pairs = find(graph.order, gains)
    return len(pairs), weights.amount(sign * sum(gains[pair] for pair in pairs))


def _greatest_weight(case: Case) -> Amount:
    _, weight = _best_matching(case.graph, heaviest=True, is_maximum=False)
    return weight


def _greatest_size_and_weight(case: Case) -> list[Amount]:
    return list(_best_matching(case.graph, heaviest=True, is_maximum=True))


def _least_weight(graph: Graph, wanted_size: int) -> Amount | None:
    size, weight = _best_matching(graph, heaviest=False, is_maximum=True)
    return weight if size == wanted_size else None


def _least_perfect_weight(case: Case) -> Amount | None:
    if case.graph.order % 2 == 1:
        return None
    return _least_weight(case.graph, case.graph.order // 2)


def _sides(specimen: Specimen, _earlier: Values, rng: Random) -> list[set[int]]:
    """One side of a bipartite graph, with each component either way round."""
    graph = specimen.graph
    sides = two_sides(graph.order, graph.edges)
    if sides is None:
        return []
    components = component_numbers(graph.order, graph.edges)
    chosen = np.array(rng.choices([0, 1], k=count_of(components)))
    return [set(np.flatnonzero(sides == chosen[components]).tolist())]


SIDE = Argument("side", Role.NODES, _sides)


def _require_side(case: Case) -> None:
    first, second = side_mask(case)[case.graph.edges].T
    if (first == second).any():
        raise NotAsked("the given nodes are not one side of a bipartite graph")


def _least_assignment(case: Case) -> Amount | None:
    _require_side(case)
    return _least_weight(case.graph, smaller_side(case))


_of_pairs = partial(
    Question, form=AnswerForm.PAIRS, max_order=MIDDLING, direction=Direction.UNDIRECTED
)
_by_weight = partial(_of_pairs, weights=Weights.REQUIRED, own_cases=cases_from(nested_odd_cycles))

QUESTIONS = (
    _of_pairs(
        name="matching",
        returns=(
            "A maximal matching, as pairs or as each node's mate. It may not use self-loops. For "
            "an unmatched node, use `None` or -1, or omit it from a dictionary."
        ),
        solve=lambda _: None,
        judge=judge_matching,
        max_order=LINEAR,
        has_value=False,
    ),
    _of_pairs(
        name="maximum_matching",
        returns="A `matching` with as many edges as possible.",
        solve=_matching_number,
        judge=judge_matching,
        own_cases=cases_from(nested_odd_cycles),
    ),
    _by_weight(
        name="maximum_weight_matching",
        returns=(
            "A matching of maximum total weight, with any number of edges, written as in "
            "`matching`. A pair means the heaviest edge between those two nodes."
        ),
        solve=_greatest_weight,
        judge=judge_heaviest_matching,
    ),
    _by_weight(
        name="maximum_weight_maximum_matching",
        returns="Like `maximum_weight_matching`, but chosen among the matchings with as many "
        "edges as possible.",
        solve=_greatest_size_and_weight,
        judge=judge_heaviest_maximum_matching,
    ),
    _by_weight(
        name="minimum_weight_perfect_matching",
        returns=(
            "A minimum-weight matching that covers every node, or `None` if there is none. A "
            "pair means the lightest edge between those two nodes."
        ),
        solve=_least_perfect_weight,
        judge=judge_perfect_matching,
    ),
    Question(
        name="bipartition",
        returns=(
            "A split of the nodes into two sides such that every edge joins the two sides, "
            "ignoring direction. Return one of two labels for each node, or the groups. Return "
            "`None` if the graph has an odd cycle or a self-loop."
        ),
        form=AnswerForm.LABELS,
        solve=lambda case: two_sides(case.graph.order, case.graph.edges) is not None,
        judge=judge_sides,
        max_order=LINEAR,
    ),
    _of_pairs(
        name="maximum_bipartite_matching",
        returns="A `maximum_matching` of a bipartite graph. The function also receives the nodes "
        "of one side.",
        solve=_require_side,
        judge=judge_bipartite_matching,
        max_order=QUADRATIC,
        takes=(SIDE,),
        has_value=False,
        own_cases=cases_from(random_bipartite, SIDE),
    ),
    _by_weight(
        name="assignment",
        returns=(
            "A minimum-weight matching that covers the smaller side of a bipartite graph, or "
            "`None` if there is none. The function also receives the nodes of one side."
        ),
        solve=_least_assignment,
        judge=judge_assignment,
        takes=(SIDE,),
        own_cases=cases_from(random_bipartite, SIDE),
    ),
    _of_pairs(
        name="minimum_edge_cover",
        returns=(
            "A smallest set of edges that touches every node, as pairs or as edge indices. A "
            "self-loop covers its node. A pair that is listed twice counts once."
        ),
        solve=_edge_cover_size,
        judge=judge_edge_cover,
    ),
)

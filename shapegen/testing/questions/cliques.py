"""Cliques, independent sets, vertex covers and dominating sets."""

from collections.abc import Callable
from itertools import combinations, islice
from typing import Any

import numpy as np

from ...graph import Graph
from ...graph.arrays import Array
from ..cases import Case
from ..pool.specimens import NotAsked
from .algorithms import clique_search
from .algorithms.clique_search import members, neighbour_masks
from .algorithms.counting_rules import SIMPLE, arcs_of, has_loop
from .algorithms.elimination import gap_in_order, is_chordal
from .declaration import CUBIC, EXPONENTIAL, QUADRATIC, AnswerForm, Direction, Question, Wrong
from .reading import read_groups, read_node_set
from .scores import edge_pairs

_MOST_CLIQUES = 20_000
# Greedy covers need some room to be more than twice too large.
_ROOM_FOR_A_POOR_COVER = 64

# Gets the graph, what `solve` gave, and whether each node is chosen. It raises `Wrong`.
SetJudge = Callable[[Graph, Any, Array], None]


def _read_chosen(graph: Graph, got: Any) -> Array:
    """Whether each node is in a set, from its members or from true or false for each node."""
    if isinstance(got, list) and len(got) == graph.order and set(map(type, got)) == {bool}:
        return np.array(got)
    chosen = np.zeros(graph.order, bool)
    chosen[list(read_node_set(graph, got))] = True
    return chosen


def _sets_in(case: Case, got: Any) -> list[Any]:
    """The sets in an answer: one alone, one with its size before or after it, or several."""
    if not isinstance(got, list):
        return [got]
    sets = [item for item in got if isinstance(item, list)]
    if sets and len(sets) == len(got):
        return sets
    if len(sets) == 1 and len(got) == 2:
        size = got[1] if got[0] is sets[0] else got[0]
        # Where nodes had other ids, the size was mapped back as if it were one of them.
        if size != len(sets[0]) and case.presentation is None:
            raise Wrong(f"the set has {len(sets[0])} nodes, which is not the size given with it")
        return sets
    return [got]


def _set_question(
    name: str,
    returns: str,
    solve: Callable[[Case], int | None],
    judges: list[SetJudge],
    max_order: int,
    has_value: bool = True,
) -> Question:
    def judge(case: Case, expected: int | None, got: Any) -> None:
        for nodes in _sets_in(case, got):
            chosen = _read_chosen(case.graph, nodes)
            for require in judges:
                require(case.graph, expected, chosen)

    return Question(
        name=name,
        returns=returns,
        form=AnswerForm.NODES,
        solve=solve,
        judge=judge,
        max_order=max_order,
        direction=Direction.UNDIRECTED,
        has_value=has_value,
    )


def _require_clique(graph: Graph, _size: Any, chosen: Array) -> None:
    joined = set(edge_pairs(graph))
    for u, v in combinations(np.flatnonzero(chosen).tolist(), 2):
        if (u, v) not in joined:
            raise Wrong(f"the nodes {u} and {v} are not joined")


def _require_independent(graph: Graph, _size: Any, chosen: Array) -> None:
    inside = graph.edges[chosen[graph.edges].all(axis=1)]
    if len(inside):
        raise Wrong(f"the nodes {inside[0, 0]} and {inside[0, 1]} are joined")


def _require_cover(graph: Graph, _size: Any, chosen: Array) -> None:
    outside = graph.edges[~chosen[graph.edges].any(axis=1)]
    if len(outside):
        raise Wrong(f"the edge {tuple(outside[0].tolist())} has no end in the cover")


def _require_dominating(graph: Graph, _size: Any, chosen: Array) -> None:
    dominated = chosen.copy()
    dominated[graph.edges[chosen[graph.edges].any(axis=1)]] = True
    if not dominated.all():
        raise Wrong(f"neither node {dominated.argmin()} nor any neighbour of it is in the set")


def _require_best_size(_graph: Graph, size: int, chosen: Array) -> None:
    if chosen.sum() != size:
        raise Wrong(f"it has {chosen.sum()} nodes, and the best has {size}")


def _require_within_double(_graph: Graph, size: int, chosen: Array) -> None:
    if chosen.sum() > 2 * size:
        raise Wrong(f"it has {chosen.sum()} nodes, more than twice the {size} that suffice")


def _clique_number(case: Case) -> Any:
    stated = case.specimen.stated("clique_number")
    return stated or clique_search.clique_number(neighbour_masks(case.graph))


def _require_no_loop(case: Case) -> None:
    if has_loop(case.graph):
        raise NotAsked("libraries differ on whether a node with a loop is independent")


def _independence_number(case: Case) -> Any:
    _require_no_loop(case)
    stated = case.specimen.stated("independence_number")
    return stated or clique_search.independence_number(neighbour_masks(case.graph))


def _domination_number(case: Case) -> Any:
    return case.specimen.measure("domination_number")


def _cover_number(case: Case) -> int:
    """Gallai's identity: the nodes outside a cover are independent, and have no loop."""
    graph = case.graph
    stated = case.specimen.stated("independence_number")
    if stated and not has_loop(graph):
        return graph.order - int(stated.value)
    masks = neighbour_masks(graph)
    looped = sum({1 << u for u, v in graph.edges.tolist() if u == v})
    return graph.order - clique_search.independence_number(masks, without=looped)


def _all_maximal_cliques(case: Case) -> list[list[int]]:
    found = clique_search.maximal_cliques(neighbour_masks(case.graph))
    cliques = list(islice(found, _MOST_CLIQUES + 1))
    if len(cliques) > _MOST_CLIQUES:
        raise NotAsked("there are too many maximal cliques to list")
    return sorted(list(members(clique)) for clique in cliques)


def _judge_maximal_cliques(case: Case, expected: list[list[int]], got: Any) -> None:
    if case.graph.order == 0 and got == [[]]:
        return
    right = set(map(tuple, expected))
    listed = set()
    for group in read_groups(case.graph, got):
        clique = tuple(sorted(group))
        if clique not in right:
            _require_clique(case.graph, None, _read_chosen(case.graph, group))
            raise Wrong(f"the clique {list(clique)} is not maximal")
        if clique in listed:
            raise Wrong(f"the clique {list(clique)} is listed twice")
        listed.add(clique)
    if listed != right:
        raise Wrong(f"the clique {list(min(right - listed))} is missing")


def _judge_elimination(case: Case, exists: bool, got: Any) -> None:
    graph = case.graph
    if got is None or got is False or (graph.order > 0 and got in ([], [-1])):
        if exists:
            raise Wrong("the graph is chordal, so it has such an order")
        return
    missing = set(range(graph.order)) - read_node_set(graph, got)
    if missing:
        raise Wrong(f"node {min(missing)} is missing")
    arcs = arcs_of(graph, SIMPLE)
    gap = gap_in_order(arcs, got)
    if gap is None:
        return
    reason = f"the later neighbours {gap.first} and {gap.second} of node {gap.node} are not joined"
    if gap_in_order(arcs, got[::-1]) is None:
        reason += "; but it is right backwards"
    raise Wrong(reason)


QUESTIONS = (
    _set_question(
        "maximum_clique",
        "The nodes of a largest clique, optionally with its size. Self-loops are ignored. A list "
        "of several correct sets is also accepted, here and in the questions about independent "
        "sets, vertex covers and dominating sets.",
        _clique_number,
        [_require_clique, _require_best_size],
        EXPONENTIAL,
    ),
    Question(
        name="all_maximal_cliques",
        returns="Every clique that is not part of a larger clique, each listed once as its "
        "nodes, in any order. An isolated node is such a clique. Self-loops are ignored.",
        form=AnswerForm.GROUPS,
        solve=_all_maximal_cliques,
        judge=_judge_maximal_cliques,
        max_order=CUBIC,
        direction=Direction.UNDIRECTED,
    ),
    _set_question(
        "maximum_independent_set",
        "A largest set of nodes in which no two are adjacent. Graphs with self-loops are skipped.",
        _independence_number,
        [_require_independent, _require_best_size],
        EXPONENTIAL,
    ),
    _set_question(
        "maximal_independent_set",
        "A set of nodes in which no two are adjacent, and to which no node can be added. Graphs "
        "with self-loops are skipped.",
        _require_no_loop,
        [_require_independent, _require_dominating],
        QUADRATIC,
        has_value=False,
    ),
    _set_question(
        "minimum_vertex_cover",
        "A smallest set of nodes that contains an endpoint of every edge, including self-loops.",
        _cover_number,
        [_require_cover, _require_best_size],
        EXPONENTIAL,
    ),
    _set_question(
        "approximate_vertex_cover",
        "A vertex cover that is at most twice the size of a `minimum_vertex_cover`.",
        _cover_number,
        [_require_cover, _require_within_double],
        _ROOM_FOR_A_POOR_COVER,
    ),
    _set_question(
        "dominating_set",
        "A set of nodes such that every node is in the set or adjacent to a node in it.",
        lambda _: None,
        [_require_dominating],
        QUADRATIC,
        has_value=False,
    ),
    _set_question(
        "minimum_dominating_set",
        "A `dominating_set` with as few nodes as possible.",
        _domination_number,
        [_require_dominating, _require_best_size],
        EXPONENTIAL,
    ),
    Question(
        name="perfect_elimination_order",
        returns="All the nodes, ordered so that each node's later neighbours form a clique. "
        "Return `None` if the graph is not chordal. Self-loops are ignored, and parallel edges "
        "count as one.",
        form=AnswerForm.NODES,
        solve=lambda case: is_chordal(arcs_of(case.graph, SIMPLE)),
        judge=_judge_elimination,
        max_order=QUADRATIC,
        direction=Direction.UNDIRECTED,
    ),
)

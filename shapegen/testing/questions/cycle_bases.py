"""Cycle bases of undirected graphs."""

from typing import Any

from ...graph import Graph
from ..cases import Case
from ..pool.small_graphs import edge_key
from ..pool.specimens import TooCostly
from .algorithms.cycle_space import Span, least_basis_weight
from .algorithms.sorted_arcs import SortedArcs
from .algorithms.traversals import count_components
from .declaration import CUBIC, MIDDLING, AnswerForm, Direction, Question, Weights, Wrong
from .exact import exact_weights
from .reading import brief
from .walks import (
    read_walks,
    require_distinct,
    require_no_negative_weight,
    require_no_parallel_edges,
    successors_on,
    weighs_about,
    without_closing_node,
)

# Gaussian elimination takes time that grows as the square of the edges, or worse.
_MOST_EDGES = 5_000
_HORTON_STEPS = 500_000


def _dimension(case: Case) -> int:
    """The number of cycles in a basis: one for each edge outside a spanning forest."""
    graph = case.graph
    if graph.size > _MOST_EDGES:
        raise TooCostly
    arcs = SortedArcs(graph)
    require_no_parallel_edges(arcs)
    return graph.size - graph.order + count_components(arcs)


def _least_weight(case: Case) -> int | float:
    dimension = _dimension(case)
    arcs = SortedArcs(case.graph, by_weight=True)
    require_no_negative_weight(arcs)
    if arcs.order * len(arcs) > _HORTON_STEPS:
        raise TooCostly
    return arcs.weights.amount(least_basis_weight(arcs, dimension))


def _rows_from_nodes(graph: Graph, got: Any) -> list[list[int]]:
    """The rows of each cycle's edges, from its nodes in order."""
    rows = {edge_key(u, v, False): row for row, (u, v) in enumerate(graph.edges.tolist())}
    cycles = []
    for walk in read_walks(graph, got):
        nodes = without_closing_node(walk)
        require_distinct(nodes)
        pairs = [edge_key(u, v, False) for u, v in zip(nodes, successors_on(nodes), strict=True)]
        for u, v in pairs:
            if (u, v) not in rows:
                raise Wrong(f"{brief(walk)} is not a cycle: there is no edge between {u} and {v}")
        if len(nodes) == 2:
            raise Wrong(f"{brief(walk)} takes one edge twice")
        cycles.append([rows[pair] for pair in pairs])
    return cycles


def _is_cycle_of_rows(graph: Graph, rows: Any) -> bool:
    """Whether these are the numbers of edges that form one cycle, in any order."""
    if not isinstance(rows, list) or not rows:
        return False
    if not all(type(row) is int and 0 <= row < graph.size for row in rows):
        return False
    neighbours: dict[int, list[int]] = {}
    for u, v in graph.edges[rows].tolist():
        neighbours.setdefault(u, []).append(v)
        neighbours.setdefault(v, []).append(u)
    if len(set(rows)) < len(rows) or any(len(ends) != 2 for ends in neighbours.values()):
        return False
    # Each node has two edges, so they form cycles. Removing one of those has to leave nothing.
    stack = [next(iter(neighbours))]
    while stack:
        stack += neighbours.pop(stack.pop(), [])
    return not neighbours


def _require_basis(case: Case, cycles: list[list[int]]) -> None:
    span = Span()
    for place, rows in enumerate(cycles):
        if not span.add(sum(1 << row for row in rows)):
            raise Wrong(f"cycle {place + 1} is a sum of earlier ones")
    dimension = _dimension(case)
    if len(cycles) != dimension:
        raise Wrong(f"a basis has {dimension} cycle(s), not {len(cycles)}")


def _require_least_weight(case: Case, least: int | float, cycles: list[list[int]]) -> None:
    arcs = SortedArcs(case.graph, by_weight=True)
    weights = exact_weights(case.graph)
    total = sum(weights.values[row] for rows in cycles for row in rows)
    if not weighs_about(case, arcs, least, total):
        raise Wrong(f"it weighs {weights.amount(total)}, and the least is {least}")


def _judge_basis(case: Case, least: int | float | None, got: Any) -> None:
    """Numbers may be nodes or edges, so an answer is right if either reading of it is."""

    def judge_rows(cycles: list[list[int]]) -> None:
        _require_basis(case, cycles)
        if least is not None:
            _require_least_weight(case, least, cycles)

    try:
        judge_rows(_rows_from_nodes(case.graph, got))
    except Wrong:
        if not isinstance(got, list):
            raise
        if not all(_is_cycle_of_rows(case.graph, rows) for rows in got):
            raise
        judge_rows(got)


QUESTIONS = (
    Question(
        name="cycle_basis",
        returns="A basis of the cycle space: a smallest set of cycles whose sums modulo 2 give "
        "every cycle. Write each cycle as its nodes in order, or as its edge indices. A "
        "self-loop is a cycle. There are no parallel edges.",
        form=AnswerForm.GROUPS,
        solve=_dimension,
        judge=lambda case, _, got: _judge_basis(case, None, got),
        max_order=MIDDLING,
        direction=Direction.UNDIRECTED,
    ),
    Question(
        name="minimum_cycle_basis",
        returns="A `cycle_basis` of minimum total weight. Weights are never negative.",
        form=AnswerForm.GROUPS,
        solve=_least_weight,
        judge=_judge_basis,
        max_order=CUBIC,
        direction=Direction.UNDIRECTED,
        weights=Weights.USED,
    ),
)

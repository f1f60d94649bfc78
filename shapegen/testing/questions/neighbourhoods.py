"""Clustering, cores, and other questions about the neighbours of each node."""

import math
from collections.abc import Iterator
from typing import Any

import numpy as np

from ...graph import Graph
from ...graph.arrays import Array
from ..cases import Case
from ..given import SOURCE, TARGET
from ..pool.specimens import NoMeaning, NotAsked
from .algorithms.counting_rules import (
    LOOPS_ONCE,
    LOOPS_TWICE,
    NO_LOOPS,
    SIMPLE,
    Counting,
    arcs_of,
    has_loop,
    has_parallel_edges,
)
from .algorithms.triangles_and_cores import core_numbers, triangles
from .declaration import QUADRATIC, AnswerForm, Convention, Direction, Question, Wrong, scaled
from .reading import read_groups, read_nodes, read_per_node
from .scores import require_scores, zero_for_undefined
from .stated import or_as_stated

# Beyond this a triangle list takes longer to read and compare than any other answer.
_MOST_LISTED = 2_000_000


def _degrees(graph: Graph) -> Array:
    return arcs_of(graph, SIMPLE).out_degrees()


def _triangles_at(graph: Graph) -> Array:
    return np.bincount(triangles(arcs_of(graph, SIMPLE)).ravel(), minlength=graph.order)


def _wedges_at(graph: Graph) -> Array:
    degrees = _degrees(graph)
    wedges: Array = degrees * (degrees - 1) // 2
    return wedges


def _clustering(graph: Graph) -> Array:
    coefficients: Array = _triangles_at(graph) / np.maximum(_wedges_at(graph), 1)
    return coefficients


def _judge_counts(case: Case, expected: list[int], got: Any) -> None:
    require_scores(case, expected, read_per_node(case.graph, got))


def _judge_clustering(case: Case, expected: list[float], got: Any) -> None:
    undefined = np.flatnonzero(_degrees(case.graph) < 2).tolist()
    require_scores(case, expected, zero_for_undefined(read_per_node(case.graph, got), undefined))


def _average_clustering(case: Case) -> float:
    if case.graph.order == 0:
        raise NoMeaning
    return float(_clustering(case.graph).mean())


def _among_branching_nodes(case: Case, ours: float) -> float:
    branching = int(np.count_nonzero(_wedges_at(case.graph)))
    return ours * case.graph.order / branching if branching else math.nan


def _transitivity(case: Case) -> float:
    wedges = int(_wedges_at(case.graph).sum())
    if wedges == 0:
        raise NoMeaning
    return int(_triangles_at(case.graph).sum()) / wedges


def _triangle_list(case: Case) -> list[list[int]]:
    corners = np.sort(triangles(arcs_of(case.graph, SIMPLE)))
    if len(corners) > _MOST_LISTED:
        raise NotAsked("there are too many triangles to list")
    return sorted(corners.tolist())


def _judge_triangle_list(case: Case, expected: list[list[int]], got: Any) -> None:
    if isinstance(got, list) and got and not isinstance(got[0], list):  # a flat list
        nodes = read_nodes(case.graph, got)
        got = [nodes[at : at + 3] for at in range(0, len(nodes), 3)]
    right = set(map(tuple, expected))
    listed = set()
    for group in read_groups(case.graph, got):
        corners = tuple(sorted(group))
        if corners not in right:
            raise Wrong(f"{corners} is not a triangle")
        if corners in listed:
            raise Wrong(f"the triangle {corners} is listed twice")
        listed.add(corners)
    if listed != right:
        raise Wrong(f"the triangle {min(right - listed)} is missing")


def _cores(graph: Graph, counting: Counting) -> list[int]:
    arcs = arcs_of(graph, counting)
    return core_numbers(arcs.both_ways() if graph.directed else arcs)


def _other_cores(graph: Graph) -> Iterator[list[int]]:
    """Under the other ways to count loops, parallel edges and opposite arcs."""
    if not (graph.directed or graph.multigraph or has_loop(graph)):
        return
    yield _cores(graph, NO_LOOPS)
    yield _cores(graph, SIMPLE)
    undirected = Graph(graph.order, graph.edges, multigraph=True)
    yield _cores(undirected, SIMPLE)
    yield _cores(undirected, LOOPS_ONCE)


def _judge_cores(case: Case, expected: list[int], got: Any) -> None:
    require_scores(case, expected, read_per_node(case.graph, got), _other_cores(case.graph))


def _mean_neighbour_degree(case: Case) -> Any:
    graph = case.graph
    if has_loop(graph) or has_parallel_edges(graph):
        raise NotAsked("libraries differ on loops and parallel edges")
    arcs = arcs_of(graph, NO_LOOPS)
    degrees = arcs.out_degrees()
    totals = np.bincount(arcs.tails, degrees[arcs.heads], graph.order)
    return (totals / np.maximum(degrees, 1)).tolist()


def _judge_mean_neighbour_degree(case: Case, expected: list[float], got: Any) -> None:
    isolated = [node for node, mean in enumerate(expected) if mean == 0]
    require_scores(case, expected, zero_for_undefined(read_per_node(case.graph, got), isolated))


def _assortativity(case: Case) -> float:
    """Pearson's correlation. The means are taken off first, so that nothing large cancels."""
    graph = case.graph
    if not graph.directed and has_loop(graph):
        raise NotAsked("libraries differ on undirected loops")
    arcs = arcs_of(graph, LOOPS_ONCE)
    at_tails = arcs.out_degrees()[arcs.tails]
    at_heads = arcs.turned().out_degrees()[arcs.heads]
    if graph.size == 0 or np.ptp(at_tails) == 0 or np.ptp(at_heads) == 0:
        raise NoMeaning
    x = at_tails - at_tails.mean()
    y = at_heads - at_heads.mean()
    return float((x @ y) / math.sqrt((x @ x) * (y @ y)))


def _jaccard(case: Case) -> float:
    edges = case.graph.edges
    neighbourhoods = []
    for node in case.arguments:
        neighbours = {
            *edges[edges[:, 0] == node, 1].tolist(),
            *edges[edges[:, 1] == node, 0].tolist(),
        }
        if node in neighbours:
            raise NotAsked("libraries differ on whether a loop makes a node its own neighbour")
        neighbourhoods.append(neighbours)
    first, second = neighbourhoods
    if not first | second:
        raise NoMeaning
    return len(first & second) / len(first | second)


def _judge_jaccard(case: Case, expected: float, got: Any) -> None:
    # Libraries answer for a list of pairs, and may repeat the pair before its value.
    if isinstance(got, list) and len(got) == 1:
        got = got[0]
    if isinstance(got, list) and len(got) == 3:
        got = got[2]
    if not case.agrees(expected, got):
        raise Wrong


_AS_SIMPLE = "Self-loops are ignored, and parallel edges count as one."
_DOUBLED = scaled("each triangle counts in both directions (a factor of 2)", lambda _: 2)

QUESTIONS = (
    Question(
        name="clustering",
        returns="For each node, the fraction of pairs of its neighbours that are adjacent. For a "
        f"node with fewer than two neighbours, use 0, NaN or `None`. {_AS_SIMPLE}",
        form=AnswerForm.PER_NODE,
        solve=or_as_stated("clustering", lambda case: _clustering(case.graph).tolist()),
        judge=_judge_clustering,
        max_order=QUADRATIC,
        direction=Direction.UNDIRECTED,
        conventions=(
            _DOUBLED,
            scaled("the pairs of neighbours are ordered (a factor of 2)", lambda _: 1 / 2),
        ),
    ),
    Question(
        name="average_clustering",
        returns="The mean of `clustering` over all nodes. A node with fewer than two neighbours "
        "counts as 0.",
        form=AnswerForm.VALUE,
        solve=_average_clustering,
        max_order=QUADRATIC,
        direction=Direction.UNDIRECTED,
        conventions=(
            Convention("nodes of fewer than two neighbours are left out", _among_branching_nodes),
            Convention("it is the transitivity", lambda case, _: _transitivity(case)),
        ),
    ),
    Question(
        name="transitivity",
        returns="Three times the number of triangles, divided by the number of two-edge paths. "
        f"{_AS_SIMPLE}",
        form=AnswerForm.VALUE,
        solve=_transitivity,
        max_order=QUADRATIC,
        direction=Direction.UNDIRECTED,
        conventions=(
            scaled("a triangle closes only one path (a factor of 3)", lambda _: 1 / 3),
            Convention("it is the average clustering", lambda case, _: _average_clustering(case)),
        ),
    ),
    Question(
        name="node_triangles",
        returns=f"For each node, the number of triangles that contain it. {_AS_SIMPLE}",
        form=AnswerForm.PER_NODE,
        solve=lambda case: _triangles_at(case.graph).tolist(),
        judge=_judge_counts,
        max_order=QUADRATIC,
        direction=Direction.UNDIRECTED,
        conventions=(_DOUBLED,),
    ),
    Question(
        name="all_triangles",
        returns=f"Every triangle as its three nodes, listed once, in any order. {_AS_SIMPLE}",
        form=AnswerForm.GROUPS,
        solve=_triangle_list,
        judge=_judge_triangle_list,
        max_order=QUADRATIC,
        direction=Direction.UNDIRECTED,
    ),
    Question(
        name="core_numbers",
        returns="For each node, the largest k such that the node is in a subgraph with minimum "
        "degree at least k. The degree counts incoming and outgoing edges, and counts a "
        "self-loop twice. You may instead count a self-loop once, or ignore self-loops, or "
        "ignore both self-loops and repeated neighbours.",
        form=AnswerForm.PER_NODE,
        solve=lambda case: _cores(case.graph, LOOPS_TWICE),
        judge=_judge_cores,
        max_order=QUADRATIC,
    ),
    Question(
        name="mean_neighbour_degree",
        returns="For each node of a simple graph, the mean degree of its neighbours. For an "
        "isolated node, use 0, NaN or `None`.",
        form=AnswerForm.PER_NODE,
        solve=_mean_neighbour_degree,
        judge=_judge_mean_neighbour_degree,
        max_order=QUADRATIC,
        direction=Direction.UNDIRECTED,
    ),
    Question(
        name="degree_assortativity",
        returns="The Pearson correlation, over all edges (u, v), between the out-degree of u and "
        "the in-degree of v, to within 1e-6. An undirected edge counts in both directions, and "
        "each parallel edge counts. Undirected graphs with self-loops are skipped.",
        form=AnswerForm.VALUE,
        solve=_assortativity,
        max_order=QUADRATIC,
        tolerance=1e-6,
    ),
    Question(
        name="jaccard_coefficient",
        returns="The number of nodes adjacent to both the source and the target, divided by the "
        "number adjacent to either. Inputs in which one of the two has a self-loop are skipped.",
        form=AnswerForm.VALUE,
        solve=_jaccard,
        judge=_judge_jaccard,
        max_order=QUADRATIC,
        takes=(SOURCE, TARGET),
        direction=Direction.UNDIRECTED,
        conventions=(
            Convention("it is the Jaccard distance", lambda _, ours: 1 - ours),
            Convention("it is Dice's coefficient", lambda _, ours: 2 * ours / (1 + ours)),
        ),
    ),
)

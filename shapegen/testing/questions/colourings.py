"""Colourings of the nodes and of the edges."""

from typing import Any

import numpy as np

from ...graph.arrays import Array
from ..cases import Case
from ..pool.specimens import Known, NoMeaning, NotAsked
from .algorithms.clique_search import chromatic_number
from .algorithms.counting_rules import has_loop, has_parallel_edges
from .declaration import EXPONENTIAL, QUADRATIC, AnswerForm, Direction, Question, Wrong
from .reading import in_order_of_appearance, read_labels
from .scores import read_values_by_edge


def _require_no_loop(case: Case) -> None:
    if has_loop(case.graph):
        raise NoMeaning


def _numbered(colours: list[Any]) -> Array:
    """The colours as 0, 1, 2 and so on."""
    try:
        return np.array(in_order_of_appearance(colours), np.int64)
    except TypeError:
        raise Wrong("a colour should be a number or a text") from None


def _fewest_colours(case: Case) -> Known:
    _require_no_loop(case)
    return case.specimen.stated("chromatic_number") or Known(chromatic_number(case.graph))


def _judge_colouring(case: Case, fewest: int | None, got: Any) -> None:
    edges = case.graph.edges
    colours = _numbered(read_labels(case.graph, got))
    clashes = edges[colours[edges[:, 0]] == colours[edges[:, 1]]]
    if len(clashes):
        raise Wrong(f"adjacent nodes {clashes[0, 0]} and {clashes[0, 1]} share a colour")
    used = colours.max(initial=-1) + 1
    if fewest is not None and used != fewest:
        raise Wrong(f"it has {used} colours, and {fewest} suffice")


def _vizing_bound(case: Case) -> int:
    _require_no_loop(case)
    if has_parallel_edges(case.graph):
        raise NotAsked("Vizing's bound is for graphs without parallel edges")
    return int(np.bincount(case.graph.edges.ravel()).max(initial=0)) + 1


def _judge_edge_colouring(case: Case, most: int | None, got: Any) -> None:
    graph = case.graph
    labels = read_values_by_edge(graph, got)
    if None in labels:
        raise Wrong(f"the edge {tuple(graph.edges[labels.index(None)].tolist())} has no colour")
    colours = _numbered(labels)
    # One key for each end of each edge, which holds the colour and the node.
    keys = np.sort((colours[:, None] * graph.order + graph.edges).ravel())
    repeats = keys[1:][keys[1:] == keys[:-1]]
    if len(repeats):
        raise Wrong(f"two edges at node {repeats[0] % graph.order} share a colour")
    used = colours.max(initial=-1) + 1
    if most is not None and used > most:
        raise Wrong(f"it has {used} colours, and the highest degree is {most - 1}")


QUESTIONS = (
    Question(
        name="colouring",
        returns="A colouring in which adjacent nodes have different colours. Return a colour for "
        "each node, or the groups of nodes with the same colour.",
        form=AnswerForm.LABELS,
        solve=_require_no_loop,
        judge=_judge_colouring,
        max_order=QUADRATIC,
        direction=Direction.UNDIRECTED,
        has_value=False,
    ),
    Question(
        name="minimum_colouring",
        returns="A `colouring` with as few colours as possible.",
        form=AnswerForm.LABELS,
        solve=_fewest_colours,
        judge=_judge_colouring,
        max_order=EXPONENTIAL,
        direction=Direction.UNDIRECTED,
    ),
    Question(
        name="edge_colouring",
        returns="A colouring in which edges that share an endpoint have different colours. "
        "Return a list in edge order, or a dictionary keyed by endpoints. The answer is "
        "undefined if there is a self-loop.",
        form=AnswerForm.PER_EDGE,
        solve=_require_no_loop,
        judge=_judge_edge_colouring,
        max_order=QUADRATIC,
        direction=Direction.UNDIRECTED,
        has_value=False,
    ),
    Question(
        name="vizing_edge_colouring",
        returns="An `edge_colouring` of a simple graph that uses at most one more colour than "
        "the maximum degree.",
        form=AnswerForm.PER_EDGE,
        solve=_vizing_bound,
        judge=_judge_edge_colouring,
        max_order=QUADRATIC,
        direction=Direction.UNDIRECTED,
    ),
)

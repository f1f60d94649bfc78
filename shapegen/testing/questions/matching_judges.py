"""Judges of matchings, edge covers and the sides of a bipartite graph."""

from typing import Any

import numpy as np

from ...graph import Graph
from ...graph.arrays import Array
from ..cases import Case
from .algorithms.connected_parts import reached_from
from .declaration import Wrong
from .edge_answers import (
    is_flat,
    is_none,
    read_edge_rows,
    read_ends,
    read_pointers,
    rows_of,
    spell_pair,
)
from .optima import Amount, expects_witness, read_claim, require_best, residual_scale, total_weight
from .reading import in_order_of_appearance, read_labels


def _pairs_of_mates(graph: Graph, got: Any) -> Array:
    """A dictionary may give a pair from one end only, if it leaves the other out."""
    mates = read_pointers(graph, got)
    is_given = np.ones(graph.order, bool)
    if isinstance(got, dict):
        is_given = np.isin(np.arange(graph.order), list(got))
    nodes = np.flatnonzero(mates >= 0)
    pairs = np.column_stack([nodes, mates[nodes]])
    is_mutual = mates[mates[nodes]] == nodes
    is_denied = ~is_mutual & is_given[mates[nodes]]
    if is_denied.any():
        node, mate = pairs[is_denied.argmax()]
        raise Wrong(f"the mate of node {node} is {mate}, but not the other way round")
    once: Array = pairs[~is_mutual | (nodes <= mates[nodes])]
    return once


def read_matching(graph: Graph, got: Any, heaviest: bool = False) -> Array:
    """The rows of its edges, from pairs or from each node's mate."""
    if isinstance(got, dict) or is_flat(got):
        pairs = _pairs_of_mates(graph, got)
    else:
        pairs = read_ends(graph, got)
    rows = rows_of(graph, pairs, heaviest)
    is_twice = np.bincount(pairs.ravel()) > 1
    if is_twice.any():
        raise Wrong(f"node {is_twice.argmax()} is matched twice")
    return rows


def _is_touched(graph: Graph, rows: Array) -> Array:
    """For each node, whether it is an end of one of these edges."""
    return np.bincount(graph.edges[rows].ravel(), minlength=graph.order) > 0


def _require_size(rows: Array, best: int) -> None:
    if len(rows) != best:
        raise Wrong(f"it has {len(rows)} edge(s), and there is one with {best}")


def judge_matching(case: Case, most: int | None, got: Any) -> None:
    """It has to be maximal, and if `most` is given to have that many edges."""
    graph = case.graph
    rows = read_matching(graph, got)
    is_blocked = _is_touched(graph, rows)[graph.edges].any(axis=1)
    is_free = ~is_blocked & (graph.edges[:, 0] != graph.edges[:, 1])
    if is_free.any():
        raise Wrong(f"the edge {spell_pair(graph.edges[is_free.argmax()])} could be added")
    if most is not None:
        _require_size(rows, most)


def side_mask(case: Case) -> Array:
    """For each node, whether it is in the side that is the case's argument."""
    is_inside = np.zeros(case.graph.order, bool)
    is_inside[list(case.arguments[0])] = True
    return is_inside


def judge_bipartite_matching(case: Case, _expected: None, got: Any) -> None:
    """By Berge's theorem, a matching is maximum just if it has no augmenting path."""
    graph = case.graph
    rows = read_matching(graph, got)
    is_left = side_mask(case)
    rightwards = np.where(is_left[graph.edges[:, :1]], graph.edges, graph.edges[:, ::-1])
    alternating = np.concatenate([rightwards, rightwards[rows, ::-1]])
    is_free = ~_is_touched(graph, rows)
    is_reached = reached_from(graph.order, alternating, np.flatnonzero(is_free & is_left).tolist())
    is_end = is_reached & is_free & ~is_left
    if is_end.any():
        raise Wrong(f"it has {len(rows)} edge(s), and an augmenting path to node {is_end.argmax()}")


def judge_heaviest_matching(case: Case, most: Amount, got: Any) -> None:
    _judge_weight(case, got, most, size=None, heaviest=True)


def judge_heaviest_maximum_matching(case: Case, expected: list[Any], got: Any) -> None:
    size, most = expected
    _judge_weight(case, got, most, size, heaviest=True)


def judge_perfect_matching(case: Case, least: Amount | None, got: Any) -> None:
    if expects_witness(least, got, "perfect matching"):
        assert least is not None
        _judge_weight(case, got, least, case.graph.order // 2, heaviest=False)


def smaller_side(case: Case) -> int:
    return min(len(case.arguments[0]), case.graph.order - len(case.arguments[0]))


def judge_assignment(case: Case, least: Amount | None, got: Any) -> None:
    if case.graph.order == 1 and got == [None]:  # the one node's mate, and not a printed "none"
        got = []
    if expects_witness(least, got, "matching of the whole smaller side"):
        assert least is not None
        _judge_weight(case, got, least, smaller_side(case), heaviest=False)


def _judge_weight(case: Case, got: Any, best: Amount, size: int | None, heaviest: bool) -> None:
    claim = read_claim(got)
    rows = read_matching(case.graph, claim.witness, heaviest)
    if size is not None:
        _require_size(rows, size)
    require_best(case, best, total_weight(case.graph, rows), residual_scale(case))
    claim.require_value(case, best, residual_scale(case))


def judge_edge_cover(case: Case, fewest: int, got: Any) -> None:
    rows = np.unique(read_edge_rows(case.graph, got))
    is_covered = _is_touched(case.graph, rows)
    if not is_covered.all():
        raise Wrong(f"node {is_covered.argmin()} is not covered")
    _require_size(rows, fewest)


def judge_sides(case: Case, is_bipartite: bool, got: Any) -> None:
    graph = case.graph
    if is_flat(got) and len(got) == 2 and type(got[0]) is bool and type(got[1]) is not bool:
        got = got[1] if got[0] else None  # igraph's verdict, and then its labels
    if not is_bipartite:
        if not is_none(got):
            raise Wrong("the graph has an odd cycle, so the answer is None")
        return
    if is_none(got):
        raise Wrong("the graph is bipartite")
    if isinstance(got, list) and len(got) == 2 and [] in got:
        got = [side for side in got if side != []]
    labels = np.array(in_order_of_appearance(read_labels(graph, got)), np.int64)
    if (labels > 1).any():
        raise Wrong(f"node {(labels > 1).argmax()} is on a third side")
    first, second = labels[graph.edges].T
    if (first == second).any():
        edge = spell_pair(graph.edges[(first == second).argmax()])
        raise Wrong(f"both ends of the edge {edge} are on one side")

"""Counts of nodes, edges, degrees and weights."""

import math
from fractions import Fraction

import numpy as np

from ..graph.arrays import Array, edge_keys
from .declaration import Cost, Form, Tally, declare
from .view import View


def _least(values: Array | None) -> int | float | None:
    if values is None or not len(values):
        return None
    least: int | float = values.min().item()
    return least


def _greatest(values: Array | None) -> int | float | None:
    if values is None or not len(values):
        return None
    greatest: int | float = values.max().item()
    return greatest


def _count(holds: Array) -> int:
    return int(np.count_nonzero(holds))


def _as_list(values: Array) -> list[int]:
    plain: list[int] = values.tolist()
    return plain


def _without_weights(view: View) -> int | None:
    """A sum or count of an unweighted graph's weights, which has a meaning only with no edges."""
    return None if view.size else 0


@declare(meaning="The number of nodes.", cost=Cost.LINEAR, one_pass=Tally.COUNTS)
def order(view: View) -> int:
    return view.order


@declare(
    meaning="The number of edges. An undirected edge counts once, and so does a loop.",
    cost=Cost.LINEAR,
    one_pass=Tally.COUNTS,
)
def size(view: View) -> int:
    return view.size


@declare(
    meaning="The number of edges from a node to itself.", cost=Cost.LINEAR, one_pass=Tally.COUNTS
)
def loops(view: View) -> int:
    return view.loops


@declare(
    meaning="The number of edges that duplicate an earlier edge. Arcs in opposite directions are "
    "not parallel.",
    cost=Cost.LINEAR,
)
def parallel_edges(view: View) -> int:
    keys = np.sort(edge_keys(view.order, view.edges, view.directed))
    return _count(keys[1:] == keys[:-1])


@declare(
    meaning="The number of pairs of distinct nodes that have an arc in each direction. Digraphs "
    "only.",
    cost=Cost.LINEAR,
)
def opposite_arcs(view: View) -> int | None:
    if not view.directed:
        return None
    if view.is_small:
        return sum(map(len, view.successors)) - view.simple_size
    both_ways = view.arcs.multiply(view.arcs.T)
    return int(both_ways.count_nonzero()) // 2


@declare(
    meaning="The degree of each node, in node order. A loop adds 2. In a digraph, the degree is "
    "the in-degree plus the out-degree.",
    cost=Cost.LINEAR,
    form=Form.PER_NODE,
    one_pass=Tally.DEGREES,
)
def degrees(view: View) -> list[int]:
    return _as_list(view.degrees)


@declare(meaning="The least degree.", cost=Cost.LINEAR, one_pass=Tally.DEGREES)
def min_degree(view: View) -> int | float | None:
    return _least(view.degrees)


@declare(meaning="The greatest degree.", cost=Cost.LINEAR, one_pass=Tally.DEGREES)
def max_degree(view: View) -> int | float | None:
    return _greatest(view.degrees)


@declare(
    meaning="The average degree: twice the number of edges, divided by the number of nodes.",
    cost=Cost.LINEAR,
    one_pass=Tally.COUNTS,
)
def mean_degree(view: View) -> float | None:
    return 2 * view.size / view.order if view.order else None


@declare(
    meaning="The number of arcs into each node, in node order. Digraphs only.",
    cost=Cost.LINEAR,
    form=Form.PER_NODE,
    one_pass=Tally.DEGREES,
)
def in_degrees(view: View) -> list[int] | None:
    return _as_list(view.in_degrees) if view.directed else None


@declare(meaning="The least in-degree. Digraphs only.", cost=Cost.LINEAR, one_pass=Tally.DEGREES)
def min_in_degree(view: View) -> int | float | None:
    return _least(view.in_degrees) if view.directed else None


@declare(meaning="The greatest in-degree. Digraphs only.", cost=Cost.LINEAR, one_pass=Tally.DEGREES)
def max_in_degree(view: View) -> int | float | None:
    return _greatest(view.in_degrees) if view.directed else None


@declare(
    meaning="The number of arcs out of each node, in node order. Digraphs only.",
    cost=Cost.LINEAR,
    form=Form.PER_NODE,
    one_pass=Tally.DEGREES,
)
def out_degrees(view: View) -> list[int] | None:
    return _as_list(view.out_degrees) if view.directed else None


@declare(meaning="The least out-degree. Digraphs only.", cost=Cost.LINEAR, one_pass=Tally.DEGREES)
def min_out_degree(view: View) -> int | float | None:
    return _least(view.out_degrees) if view.directed else None


@declare(
    meaning="The greatest out-degree. Digraphs only.", cost=Cost.LINEAR, one_pass=Tally.DEGREES
)
def max_out_degree(view: View) -> int | float | None:
    return _greatest(view.out_degrees) if view.directed else None


@declare(meaning="Whether all degrees are equal.", cost=Cost.LINEAR, one_pass=Tally.DEGREES)
def regular(view: View) -> bool:
    return min_degree(view) == max_degree(view)


@declare(meaning="The number of nodes of degree 0.", cost=Cost.LINEAR, one_pass=Tally.DEGREES)
def isolated_nodes(view: View) -> int:
    return _count(view.degrees == 0)


@declare(meaning="The number of nodes of degree 1.", cost=Cost.LINEAR, one_pass=Tally.DEGREES)
def leaves(view: View) -> int:
    return _count(view.degrees == 1)


@declare(
    meaning="The number of nodes with in-degree 0. Digraphs only.",
    cost=Cost.LINEAR,
    one_pass=Tally.DEGREES,
)
def sources(view: View) -> int | None:
    return _count(view.in_degrees == 0) if view.directed else None


@declare(
    meaning="The number of nodes with out-degree 0. Digraphs only.",
    cost=Cost.LINEAR,
    one_pass=Tally.DEGREES,
)
def sinks(view: View) -> int | None:
    return _count(view.out_degrees == 0) if view.directed else None


@declare(
    meaning="The least weight of an edge.",
    cost=Cost.LINEAR,
    one_pass=Tally.COUNTS,
    uses_weights=True,
)
def min_weight(view: View) -> int | float | None:
    return _least(view.weights)


@declare(
    meaning="The greatest weight of an edge.",
    cost=Cost.LINEAR,
    one_pass=Tally.COUNTS,
    uses_weights=True,
)
def max_weight(view: View) -> int | float | None:
    return _greatest(view.weights)


@declare(
    meaning="The sum of the edge weights. It is 0 if there are no edges, and inf or -inf if the "
    "sum overflows a float.",
    cost=Cost.LINEAR,
    uses_weights=True,
)
def total_weight(view: View) -> int | float | None:
    if view.weights is None:
        return _without_weights(view)
    weights: list[int | float] = view.weights.tolist()
    if view.weights.dtype.kind != "f":
        return sum(weights)
    not_finite = [weight for weight in weights if not math.isfinite(weight)]
    if not_finite:
        return sum(not_finite)
    try:
        return math.fsum(weights)  # rounded once, so the order of the edges does not matter
    except OverflowError:  # on the way, and perhaps not at the end
        view.spend(5 * view.size)
        return _nearest_real(sum(map(Fraction, weights), Fraction()))


def _nearest_real(exact: Fraction) -> float:
    try:
        return float(exact)
    except OverflowError:
        return math.inf if exact > 0 else -math.inf


@declare(
    meaning="The number of edges of negative weight.",
    cost=Cost.LINEAR,
    uses_weights=True,
)
def negative_edges(view: View) -> int | None:
    if view.weights is None:
        return _without_weights(view)
    return _count(view.weights < 0)


@declare(
    meaning="The number of edges of weight 0.",
    cost=Cost.LINEAR,
    uses_weights=True,
)
def zero_edges(view: View) -> int | None:
    if view.weights is None:
        return _without_weights(view)
    return _count(view.weights == 0)


@declare(
    meaning="The number of different weights.",
    cost=Cost.LINEAR,
    uses_weights=True,
)
def distinct_weights(view: View) -> int | None:
    if view.weights is None:
        return _without_weights(view)
    return len(np.unique(view.weights))

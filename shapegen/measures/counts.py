"""Counts of nodes, edges, degrees and weights."""

import math
from typing import Any

import numpy as np

from ..graph.arrays import Array, edge_keys
from .declaration import Cost, Form, Tally, declare
from .view import View


def _least(values: Array | None) -> Any:
    return values.min().item() if values is not None and len(values) else None


def _greatest(values: Array | None) -> Any:
    return values.max().item() if values is not None and len(values) else None


def _zeros(values: Array) -> int:
    return int(np.count_nonzero(values == 0))


@declare(meaning="The number of nodes.", cost=Cost.LINEAR, one_pass=Tally.COUNTS)
def order(g: View) -> int:
    return g.order


@declare(
    meaning="The number of edges. An undirected edge counts once, and so does a loop.",
    cost=Cost.LINEAR,
    one_pass=Tally.COUNTS,
)
def size(g: View) -> int:
    return g.size


@declare(
    meaning="The number of edges from a node to itself.", cost=Cost.LINEAR, one_pass=Tally.COUNTS
)
def loops(g: View) -> int:
    return g.loops


@declare(
    meaning="The number of edges that repeat an earlier one. Opposite arcs are not parallel.",
    cost=Cost.LINEAR,
)
def parallel_edges(g: View) -> int:
    keys = np.sort(edge_keys(g.order, g.edges, g.directed))
    return int(np.count_nonzero(keys[1:] == keys[:-1]))


@declare(
    meaning="The number of pairs of distinct nodes with an arc each way. Digraphs only.",
    cost=Cost.LINEAR,
)
def opposite_arcs(g: View) -> int | None:
    return int(g.arcs.multiply(g.arcs.T).count_nonzero()) // 2 if g.directed else None


@declare(
    meaning="The degree of each node, in node order. A loop adds 2, and on a digraph it is in "
    "plus out.",
    cost=Cost.LINEAR,
    form=Form.PER_NODE,
    one_pass=Tally.DEGREES,
)
def degrees(g: View) -> Any:
    return g.degrees.tolist()


@declare(meaning="The least degree.", cost=Cost.LINEAR, one_pass=Tally.DEGREES)
def min_degree(g: View) -> Any:
    return _least(g.degrees)


@declare(meaning="The greatest degree.", cost=Cost.LINEAR, one_pass=Tally.DEGREES)
def max_degree(g: View) -> Any:
    return _greatest(g.degrees)


@declare(meaning="Twice the size over the order.", cost=Cost.LINEAR, one_pass=Tally.COUNTS)
def mean_degree(g: View) -> float | None:
    return 2 * g.size / g.order if g.order else None


@declare(
    meaning="The number of arcs into each node, in node order. Digraphs only.",
    cost=Cost.LINEAR,
    form=Form.PER_NODE,
    one_pass=Tally.DEGREES,
)
def in_degrees(g: View) -> Any:
    return g.in_degrees.tolist() if g.directed else None


@declare(meaning="The least in-degree. Digraphs only.", cost=Cost.LINEAR, one_pass=Tally.DEGREES)
def min_in_degree(g: View) -> Any:
    return _least(g.in_degrees) if g.directed else None


@declare(meaning="The greatest in-degree. Digraphs only.", cost=Cost.LINEAR, one_pass=Tally.DEGREES)
def max_in_degree(g: View) -> Any:
    return _greatest(g.in_degrees) if g.directed else None


@declare(
    meaning="The number of arcs out of each node, in node order. Digraphs only.",
    cost=Cost.LINEAR,
    form=Form.PER_NODE,
    one_pass=Tally.DEGREES,
)
def out_degrees(g: View) -> Any:
    return g.out_degrees.tolist() if g.directed else None


@declare(meaning="The least out-degree. Digraphs only.", cost=Cost.LINEAR, one_pass=Tally.DEGREES)
def min_out_degree(g: View) -> Any:
    return _least(g.out_degrees) if g.directed else None


@declare(
    meaning="The greatest out-degree. Digraphs only.", cost=Cost.LINEAR, one_pass=Tally.DEGREES
)
def max_out_degree(g: View) -> Any:
    return _greatest(g.out_degrees) if g.directed else None


@declare(meaning="Whether all degrees are equal.", cost=Cost.LINEAR, one_pass=Tally.DEGREES)
def regular(g: View) -> bool:
    return bool(min_degree(g) == max_degree(g))


@declare(meaning="The number of nodes of degree 0.", cost=Cost.LINEAR, one_pass=Tally.DEGREES)
def isolated_nodes(g: View) -> int:
    return _zeros(g.degrees)


@declare(meaning="The number of nodes of degree 1.", cost=Cost.LINEAR, one_pass=Tally.DEGREES)
def leaves(g: View) -> int:
    return _zeros(g.degrees - 1)


@declare(
    meaning="The number of nodes with no arc in. Digraphs only.",
    cost=Cost.LINEAR,
    one_pass=Tally.DEGREES,
)
def sources(g: View) -> int | None:
    return _zeros(g.in_degrees) if g.directed else None


@declare(
    meaning="The number of nodes with no arc out. Digraphs only.",
    cost=Cost.LINEAR,
    one_pass=Tally.DEGREES,
)
def sinks(g: View) -> int | None:
    return _zeros(g.out_degrees) if g.directed else None


@declare(meaning="The least weight of an edge.", cost=Cost.LINEAR, one_pass=Tally.COUNTS)
def min_weight(g: View) -> Any:
    return _least(g.weights)


@declare(meaning="The greatest weight of an edge.", cost=Cost.LINEAR, one_pass=Tally.COUNTS)
def max_weight(g: View) -> Any:
    return _greatest(g.weights)


@declare(meaning="The sum of the weights; 0 if there are no edges.", cost=Cost.LINEAR)
def total_weight(g: View) -> Any:
    if g.weights is None:
        return None if g.size else 0
    is_finite_real = g.weights.dtype.kind == "f" and np.isfinite(g.weights).all()
    return (math.fsum if is_finite_real else sum)(g.weights.tolist())


@declare(meaning="The number of edges of negative weight.", cost=Cost.LINEAR)
def negative_edges(g: View) -> int | None:
    return int(np.count_nonzero(g.weights < 0)) if g.weights is not None else None if g.size else 0


@declare(meaning="The number of edges of weight 0.", cost=Cost.LINEAR)
def zero_edges(g: View) -> int | None:
    return _zeros(g.weights) if g.weights is not None else None if g.size else 0


@declare(meaning="The number of different weights.", cost=Cost.LINEAR)
def distinct_weights(g: View) -> int | None:
    return len(np.unique(g.weights)) if g.weights is not None else None if g.size else 0

"""Counts of nodes, edges, degrees and weights."""

import math
from typing import Any

import numpy as np

from ..graph.arrays import Array, edge_keys
from .view import View


def _least(values: Array | None) -> Any:
    return values.min().item() if values is not None and len(values) else None


def _greatest(values: Array | None) -> Any:
    return values.max().item() if values is not None and len(values) else None


def _zeros(values: Array) -> int:
    return int(np.count_nonzero(values == 0))


def order(g: View) -> int:
    return g.order


def size(g: View) -> int:
    return g.size


def loops(g: View) -> int:
    return g.loops


def parallel_edges(g: View) -> int:
    keys = np.sort(edge_keys(g.order, g.edges, g.directed))
    return int(np.count_nonzero(keys[1:] == keys[:-1]))


def opposite_arcs(g: View) -> int | None:
    return int(g.arcs.multiply(g.arcs.T).count_nonzero()) // 2 if g.directed else None


def degrees(g: View) -> Any:
    return g.degrees.tolist()


def min_degree(g: View) -> Any:
    return _least(g.degrees)


def max_degree(g: View) -> Any:
    return _greatest(g.degrees)


def mean_degree(g: View) -> float | None:
    return 2 * g.size / g.order if g.order else None


def in_degrees(g: View) -> Any:
    return g.in_degrees.tolist() if g.directed else None


def min_in_degree(g: View) -> Any:
    return _least(g.in_degrees) if g.directed else None


def max_in_degree(g: View) -> Any:
    return _greatest(g.in_degrees) if g.directed else None


def out_degrees(g: View) -> Any:
    return g.out_degrees.tolist() if g.directed else None


def min_out_degree(g: View) -> Any:
    return _least(g.out_degrees) if g.directed else None


def max_out_degree(g: View) -> Any:
    return _greatest(g.out_degrees) if g.directed else None


def regular(g: View) -> bool:
    return bool(min_degree(g) == max_degree(g))


def isolated_nodes(g: View) -> int:
    return _zeros(g.degrees)


def leaves(g: View) -> int:
    return _zeros(g.degrees - 1)


def sources(g: View) -> int | None:
    return _zeros(g.in_degrees) if g.directed else None


def sinks(g: View) -> int | None:
    return _zeros(g.out_degrees) if g.directed else None


def min_weight(g: View) -> Any:
    return _least(g.weights)


def max_weight(g: View) -> Any:
    return _greatest(g.weights)


def total_weight(g: View) -> Any:
    if g.weights is None:
        return None if g.size else 0
    is_finite_real = g.weights.dtype.kind == "f" and np.isfinite(g.weights).all()
    return (math.fsum if is_finite_real else sum)(g.weights.tolist())


def negative_edges(g: View) -> int | None:
    return int(np.count_nonzero(g.weights < 0)) if g.weights is not None else None if g.size else 0


def zero_edges(g: View) -> int | None:
    return _zeros(g.weights) if g.weights is not None else None if g.size else 0


def distinct_weights(g: View) -> int | None:
    return len(np.unique(g.weights)) if g.weights is not None else None if g.size else 0


MEASURES = (
    *(
        order,
        size,
        loops,
        parallel_edges,
        opposite_arcs,
        degrees,
        min_degree,
        max_degree,
        mean_degree,
    ),
    *(in_degrees, min_in_degree, max_in_degree, out_degrees, min_out_degree, max_out_degree),
    *(regular, isolated_nodes, leaves, sources, sinks, min_weight, max_weight, total_weight),
    *(negative_edges, zero_edges, distinct_weights),
)

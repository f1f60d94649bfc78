"""Seeded changes to a given graph."""

import math
from fractions import Fraction

import numpy as np

from ..errors import KnobError
from ..graph.arrays import require_room
from ..graph.core import Graph, adopt
from ..sampling.rng import Rng
from ..sampling.shuffles import inverse, permutation, shuffled
from ..sampling.subsets import subset

_REAL_STEPS = 1 << 52


def weighted(
    graph: Graph,
    kind: str,
    low: float,
    high: float,
    distinct: bool,
    zeros: float,
    negatives: float,
    seed: int,
) -> Graph:
    require_room(graph.order, graph.size, extra_per_edge=48)
    rng, m = Rng(seed, "weighted"), graph.size
    steps = int(high) - int(low) + 1 if kind == "int" else _REAL_STEPS
    draws = shuffled(rng, subset(rng, steps, m)) if distinct else rng.below(steps, m)
    weights = (
        draws + int(low)
        if kind == "int"
        else np.minimum(low + draws / _REAL_STEPS * (high - low), high)
    )
    if distinct and not np.diff(np.sort(weights)).all():
        raise KnobError(
            "range-too-narrow",
            "there are too few reals from low to high for distinct weights; raise high",
        )
    if zeros or negatives:
        places = permutation(rng, m)
        zero_count, negative_count = (
            math.ceil(Fraction(repr(float(share))) * m) for share in (zeros, negatives)
        )
        weights[places[zero_count : zero_count + negative_count]] *= -1
        weights[places[:zero_count]] = 0
    return adopt(
        graph.order,
        graph.edges,
        graph.directed,
        graph.multigraph,
        weights,
        graph.node_data,
        graph.edge_data,
    )


def shuffle(graph: Graph, nodes: bool, edges: bool, seed: int) -> Graph:
    require_room(graph.order, graph.size, extra_per_edge=48, per_node=24 * nodes)
    rng, pairs, node_data = Rng(seed, "shuffled"), graph.edges, dict(graph.node_data)
    weights, edge_data = graph.weights, dict(graph.edge_data)
    if nodes:
        names = permutation(rng.child("nodes"), graph.order)
        old = inverse(names)
        pairs, node_data = (
            names.take(pairs),
            {name: column[old] for name, column in node_data.items()},
        )
        node_data.setdefault("original", old)
    if edges:
        places = permutation(rng.child("edges"), graph.size)
        pairs, edge_data = (
            pairs[places],
            {name: column[places] for name, column in edge_data.items()},
        )
        weights = None if weights is None else weights[places]
        if not graph.directed:  # which end is listed first is part of the order too
            turned = rng.child("ends").below(2, graph.size) == 1
            pairs[turned] = pairs[turned, ::-1]
    return adopt(
        graph.order, pairs, graph.directed, graph.multigraph, weights, node_data, edge_data
    )

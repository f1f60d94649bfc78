"""Seeded changes to a given graph: new weights, and a new order of its nodes and edges."""

import math
from fractions import Fraction

import numpy as np

from ..errors import KnobError
from ..graph.arrays import Array, require_room
from ..graph.core import Graph, adopt
from ..sampling.rng import Rng
from ..sampling.shuffles import inverse, permutation, shuffled
from ..sampling.subsets import subset

# A real weight is one of this many evenly spaced values from `low` to `high`.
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
    """The graph with uniform random weights from `low` to `high`, whole or real by `kind`.

    Then the edges are put in a random order. The first share `zeros` of them get the weight 0, and
    the next share `negatives` change their sign.
    """
    require_room(graph.order, graph.size, extra_per_edge=48)
    rng = Rng(seed, "weighted")
    if kind == "int":
        steps = _uniform_steps(rng, int(high) - int(low) + 1, graph.size, distinct)
        weights = steps + int(low)
    else:
        steps = _uniform_steps(rng, _REAL_STEPS, graph.size, distinct)
        weights = np.minimum(low + steps / _REAL_STEPS * (high - low), high)

    # Distinct steps may still round to the same real.
    if distinct and not np.diff(np.sort(weights)).all():
        raise KnobError(
            "range-too-narrow",
            "there are too few reals from low to high for distinct weights; raise high",
        )

    if zeros or negatives:
        places = permutation(rng, graph.size)
        zero_count = _share_of(graph.size, zeros)
        negative_count = _share_of(graph.size, negatives)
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


def _uniform_steps(rng: Rng, bound: int, count: int, distinct: bool) -> Array:
    """`count` uniform integers below `bound`, drawn without replacement if `distinct`."""
    if distinct:
        return shuffled(rng, subset(rng, bound, count))
    return rng.below(bound, count)


def _share_of(size: int, share: float) -> int:
    """A share of the edges, rounded up. It is read as the decimal written, so 0.07 of 100 is 7."""
    return math.ceil(Fraction(repr(float(share))) * size)


def shuffle(graph: Graph, nodes: bool, edges: bool, seed: int) -> Graph:
    """An isomorphic copy, under a uniform permutation of the nodes, of the edges, or of both.

    Weights and data follow their nodes and edges. The node data `original` gives each node's old
    number, unless the graph has such data already.
    """
    require_room(graph.order, graph.size, extra_per_edge=48, per_node=24 if nodes else 0)
    rng = Rng(seed, "shuffled")
    pairs = graph.edges
    weights = graph.weights
    node_data = dict(graph.node_data)
    edge_data = dict(graph.edge_data)

    if nodes:
        new_ids = permutation(rng.child("nodes"), graph.order)
        old_ids = inverse(new_ids)
        pairs = new_ids.take(pairs)
        node_data = {name: column[old_ids] for name, column in node_data.items()}
        node_data.setdefault("original", old_ids)

    if edges:
        places = permutation(rng.child("edges"), graph.size)
        pairs = pairs[places]
        edge_data = {name: column[places] for name, column in edge_data.items()}
        if weights is not None:
            weights = weights[places]
        if not graph.directed:  # which end is listed first is part of the order too
            is_reversed = rng.child("ends").below(2, graph.size) == 1
            pairs[is_reversed] = pairs[is_reversed, ::-1]

    return adopt(
        graph.order, pairs, graph.directed, graph.multigraph, weights, node_data, edge_data
    )

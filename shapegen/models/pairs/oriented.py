"""Random acyclic digraphs, and other random orientations."""

from itertools import groupby, pairwise
from math import comb
from typing import NamedTuple

import numpy as np

from ...engine.chunks import ChunkPlan, plan_of_sections
from ...graph.arrays import BATCH, Array, new_edges, pair_up, require_room
from ...graph.core import Graph, adopt
from ...parallel import for_each, spans
from ...sampling.rng import Rng
from ...sampling.shuffles import permutation
from ...sampling.subsets import row_subsets
from ..common.pair_spaces import Space, divide, flip_pairs, triangle_ends

# The greatest absolute weight in `negative_weight_acyclic`.
MAX_MAGNITUDE = 1000


def layered(layers: int, width: int, p: float, seed: int) -> ChunkPlan:
    """A layered DAG: each arc from a layer to the next is present with chance p, independently.

    The arc from node u to place j of the next layer has the number u * width + j, and the arcs are
    a random subset of those numbers.
    """

    def ends(start: int, offsets: Array) -> tuple[Array, Array]:
        tails, places = divide(start, offsets, width)
        next_layers = tails // width + 1
        return tails, next_layers * width + places

    order = layers * width
    space = Space((layers - 1) * width * width, ends)
    return plan_of_sections(order, True, [flip_pairs(Rng(seed, "layered"), order, space, float(p))])


class _AlikeLayers(NamedTuple):
    """Consecutive layers with `nodes` nodes in all, whose parents can be drawn together."""

    width_above: int
    width: int
    nodes: int


def build_dependencies(depth: int, fan_in: int, fan_out: int, max_width: int, seed: int) -> Graph:
    """A build graph: widening layers, in which each node has `fan_in` parents in the layer above.

    Each layer is `fan_out` times as wide as the last, up to `max_width`. A node's parents are a
    uniform subset of the layer above, or all of it if it is too narrow.
    """
    rng = Rng(seed, "build-dep")
    require_room(depth, depth, per_node=16)
    widths = [1]
    for _ in range(depth):
        widths.append(min(max_width, fan_out * widths[-1]))
    runs = []
    for (width_above, width), layers in groupby(pairwise(widths)):
        runs.append(_AlikeLayers(width_above, width, nodes=width * len(list(layers))))

    order = sum(widths)
    edges = new_edges(order, sum(min(fan_in, run.width_above) * run.nodes for run in runs))
    first_child = 1
    filled = 0
    for run in runs:
        in_degree = min(fan_in, run.width_above)
        for span in spans(run.nodes, 1 + BATCH // in_degree):
            places = np.arange(span.start, span.stop)[:, None]
            layer_starts = first_child + places // run.width * run.width
            parents = row_subsets(rng, len(places), run.width_above, in_degree)
            parents += layer_starts - run.width_above
            edges[filled : filled + parents.size] = pair_up(order, parents, first_child + places)
            filled += parents.size
        first_child += run.nodes
    return adopt(order, edges, directed=True)


def _every_pair(n: int) -> Array:
    """All pairs u < v, in order of v and then of u."""
    edges = new_edges(n, comb(n, 2))

    def fill(span: slice) -> None:
        offsets = np.arange(span.stop - span.start)
        edges[span, 0], edges[span, 1] = triangle_ends(span.start, offsets)

    for_each(fill, spans(len(edges), BATCH))
    return edges


def negative_weight_acyclic(n: int, p_negative: float, seed: int) -> Graph:
    """The transitive tournament, with random whole weights of which some are negative.

    Each arc gets a uniform magnitude from 1 to `MAX_MAGNITUDE`, and a coin for its sign.
    """
    require_room(n, comb(n, 2), extra_per_edge=8)
    rng = Rng(seed, "negative-weight")
    edges = _every_pair(n)
    weights = np.empty(len(edges), np.int64)

    def fill(span: slice) -> None:
        batch_rng = rng.child(span.start)
        count = span.stop - span.start
        magnitudes = batch_rng.below(MAX_MAGNITUDE, count) + 1
        is_negative = batch_rng.reals(count) < p_negative
        weights[span] = magnitudes * (1 - 2 * is_negative)

    for_each(fill, spans(len(edges), BATCH))
    return adopt(n, edges, directed=True, weights=weights)


def tournament(n: int, seed: int) -> Graph:
    """A uniform tournament: every pair is listed, and a fair coin decides whether to reverse it."""
    rng = Rng(seed, "tournament")
    edges = _every_pair(n)

    def reverse_some(span: slice) -> None:
        batch = edges[span]
        # The coin is the top bit of a random word.
        is_reversed = rng.child(span.start).words(len(batch)).view(np.int64) < 0
        # An XOR swap needs no indexing by a mask. Where the difference is made 0, nothing changes.
        differences = (batch[:, 0] ^ batch[:, 1]) * is_reversed
        batch[:, 0] ^= differences
        batch[:, 1] ^= differences

    for_each(reverse_some, spans(len(edges), BATCH))
    return adopt(n, edges, directed=True)


def orientation(graph: Graph, seed: int) -> Graph:
    """A random acyclic orientation: each edge points up a uniform ranking of the nodes.

    Loops are dropped, as they would be cycles.
    """
    require_room(graph.order, graph.size, extra_per_edge=32, per_node=16)
    is_kept = graph.edges[:, 0] != graph.edges[:, 1]
    edges = graph.edges[is_kept]
    rank = permutation(Rng(seed, "orientation"), graph.order)
    is_backward = rank[edges[:, 0]] > rank[edges[:, 1]]
    edges[is_backward] = edges[is_backward, ::-1]
    weights = None if graph.weights is None else graph.weights[is_kept]
    edge_data = {name: column[is_kept] for name, column in graph.edge_data.items()}
    return adopt(
        graph.order,
        edges,
        directed=True,
        multigraph=graph.multigraph,
        weights=weights,
        node_data=graph.node_data,
        edge_data=edge_data,
    )

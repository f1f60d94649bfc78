"""Random acyclic digraphs, and other random orientations."""

from itertools import groupby

import numpy as np

from ...engine.chunks import ChunkPlan, chunked
from ...graph.arrays import BATCH, Array, new_edges, pair_up, require_room
from ...graph.core import Graph, adopt
from ...parallel import for_each, spans
from ...sampling.rng import Rng
from ...sampling.shuffles import permutation
from ...sampling.subsets import row_subsets
from ..common.pair_spaces import Space, all_pairs, divide, flip, triangle_ends

MAX_MAGNITUDE = 1000


def layered(layers: int, width: int, p: float, seed: int) -> ChunkPlan:
    def ends(start: int, offsets: Array) -> tuple[Array, Array]:
        tails, places = divide(start, offsets, width)
        return tails, (tails // width + 1) * width + places

    order, space = layers * width, Space((layers - 1) * width * width, ends)
    return chunked(order, True, [flip(Rng(seed, "layered"), order, space, float(p))])


def build_dependencies(depth: int, fan_in: int, fan_out: int, max_width: int, seed: int) -> Graph:
    rng, widths = Rng(seed, "build-dep"), [1]
    require_room(depth, depth, per_node=16)
    for _ in range(depth):
        widths.append(min(max_width, fan_out * widths[-1]))
    # Layers that are alike are drawn together: (width of the layer above, own width, how many such).
    runs = [
        (*pair, len(list(same))) for pair, same in groupby(zip(widths, widths[1:], strict=False))
    ]
    order = sum(widths)
    edges = new_edges(
        order, sum(min(fan_in, above) * width * count for above, width, count in runs)
    )
    first, filled = 1, 0
    for above, width, count in runs:
        parents = min(fan_in, above)
        for span in spans(width * count, 1 + BATCH // parents):
            places = np.arange(span.start, span.stop)[:, None]
            chosen = row_subsets(rng, len(places), above, parents) + (
                first - above + places // width * width
            )
            edges[filled : filled + chosen.size] = pair_up(order, chosen, first + places)
            filled += chosen.size
        first += width * count
    return adopt(order, edges, directed=True)


def _every_pair(n: int) -> Array:
    edges = new_edges(n, all_pairs(n, directed=False).pairs)

    def fill(span: slice) -> None:
        edges[span, 0], edges[span, 1] = triangle_ends(
            span.start, np.arange(span.stop - span.start)
        )

    for_each(fill, spans(len(edges), BATCH))
    return edges


def negative_weight_acyclic(n: int, p_negative: float, seed: int) -> Graph:
    require_room(n, n * (n - 1) // 2, extra_per_edge=8)
    rng, edges = Rng(seed, "negative-weight"), _every_pair(n)
    weights = np.empty(len(edges), np.int64)

    def fill(span: slice) -> None:
        own, count = rng.child(span.start), span.stop - span.start
        weights[span] = (own.below(MAX_MAGNITUDE, count) + 1) * (
            1 - 2 * (own.reals(count) < p_negative)
        )

    for_each(fill, spans(len(edges), BATCH))
    return adopt(n, edges, directed=True, weights=weights)


def tournament(n: int, seed: int) -> Graph:
    rng, edges = Rng(seed, "tournament"), _every_pair(n)

    def turn(span: slice) -> None:
        block = edges[span]
        swap = (block[:, 0] ^ block[:, 1]) * (
            rng.child(span.start).words(len(block)).view(np.int64) < 0
        )
        block[:, 0] ^= swap
        block[:, 1] ^= swap

    for_each(turn, spans(len(edges), BATCH))
    return adopt(n, edges, directed=True)


def orientation(graph: Graph, seed: int) -> Graph:
    require_room(graph.order, graph.size, extra_per_edge=32, per_node=16)
    kept = graph.edges[:, 0] != graph.edges[:, 1]
    edges, rank = graph.edges[kept], permutation(Rng(seed, "orientation"), graph.order)
    is_backward = rank[edges[:, 0]] > rank[edges[:, 1]]
    edges[is_backward] = edges[is_backward, ::-1]
    weights = None if graph.weights is None else graph.weights[kept]
    edge_data = {name: column[kept] for name, column in graph.edge_data.items()}
    return adopt(graph.order, edges, True, graph.multigraph, weights, graph.node_data, edge_data)

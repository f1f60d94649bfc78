"""Growth from uniform choices of an earlier node or arc. All are drawn at once, and then followed back together."""

import numpy as np

from ...graph.arrays import BATCH, Array, new_edges, pair_up, require_room
from ...graph.core import Graph, adopt
from ...parallel import for_each, spans
from ...sampling.counts import geometric
from ...sampling.rng import Rng


def uniform_attachment(n: int, k: int, directed: bool, seed: int) -> Graph:
    rng, edges = Rng(seed, "uniform-attachment"), new_edges(n, (n - 1) * k)

    def fill(span: slice) -> None:
        nodes = np.arange(span.start, span.stop) // k + 1
        edges[span, 0], edges[span, 1] = nodes, rng.child(span.start).below(nodes, len(nodes))

    for_each(fill, spans(len(edges), BATCH))
    return adopt(n, edges, directed)


def _parents(n: int, seed: int) -> Array:
    """Those of the random recursive tree. The root is its own."""
    return np.append(0, uniform_attachment(n, 1, True, seed).edges[:, 1])


def followed(sources: Array) -> Array:
    """Where each chain of references ends: at a place that refers to itself. Each pass doubles the steps taken."""
    pending = np.flatnonzero(sources != np.arange(len(sources)))
    while len(pending):
        reached = sources[pending]
        sources[pending] = further = sources[reached]
        pending = pending[further != reached]
    return sources


def tree_depths(parents: Array) -> Array:
    """In a tree whose root is node 0, which is its own parent."""
    depths, above = np.minimum(np.arange(len(parents)), 1), parents
    while above.any():
        depths += depths[above]
        above = above[above]
    return depths


def redirection(n: int, p: float, seed: int) -> Graph:
    require_room(n, n, per_node=56)
    picks, nodes = _parents(n, seed), np.arange(n)
    sources = np.where(Rng(seed, "redirection").reals(n) < p, picks, nodes)
    return adopt(n, pair_up(n, nodes[1:], picks[followed(sources)][1:]), directed=True)


def copying(n: int, seed: int) -> Graph:
    """A node points to all its ancestors in the tree of picks, the nearest first."""
    require_room(n, n * n.bit_length() * 7 // 10, per_node=56)
    parents = _parents(n, seed)
    depths = tree_depths(parents)
    edges = new_edges(n, int(depths.sum()))
    edges[:, 0] = np.arange(n, dtype=edges.dtype).repeat(depths)
    places, ancestors = np.cumsum(depths)[:-1], parents[1:]
    while len(places):
        edges[places, 1] = ancestors
        places, ancestors = places[ancestors > 0] + 1, parents[ancestors[ancestors > 0]]
    return adopt(n, edges, directed=True)


def directed_scale_free(
    n: int, alpha: float, beta: float, delta_in: float, delta_out: float, seed: int
) -> Graph:
    require_room(n, 3 + int((n - 3) / (1 - beta)), extra_per_edge=72, per_node=32)
    rng, newcomers = Rng(seed, "directed-scale-free"), np.arange(3, n)
    # Each newcomer's arc comes after a run of arcs between old nodes.
    steps = geometric(rng, beta, n - 3) + 1
    arrivals, is_tail = np.cumsum(steps) + 2, rng.reals(n - 3) * (1 - beta) < alpha
    orders = newcomers.repeat(steps)
    edges, sizes = new_edges(n, 3 + len(orders)), np.arange(3, 3 + len(orders))
    for side, delta, is_new in ((0, delta_out, is_tail), (1, delta_in, ~is_tail)):
        # In proportion to degree + delta is either the end of a uniform arc, or a uniform node.
        by_degree = rng.reals(len(sizes)) * (sizes + delta * orders) < sizes
        by_degree[arrivals[is_new] - 3] = False
        draws = rng.below(np.where(by_degree, sizes, orders), len(sizes))
        nodes = np.concatenate([(np.arange(3) + side) % 3, draws])
        nodes[arrivals[is_new]] = newcomers[is_new]
        edges[:, side] = nodes[
            followed(np.concatenate([np.arange(3), np.where(by_degree, draws, sizes)]))
        ]
    return adopt(n, edges, directed=True)


def lobster(spine: int, p1: float, p2: float, seed: int) -> Graph:
    expected = int(spine * (1 + p1 / (1 - p1) / (1 - p2)))
    require_room(expected, expected, per_node=48)
    rng, parents = Rng(seed, "lobster"), [np.arange(spine - 1)]
    first, order = 0, spine
    for p in (p1, p2):
        counts = geometric(rng, p, order - first)
        require_room(order, order + int(counts.sum()), extra_per_edge=32)
        parents.append(np.arange(first, order).repeat(counts))
        first, order = order, order + len(parents[-1])
    return adopt(order, pair_up(order, np.concatenate(parents), np.arange(1, order)))

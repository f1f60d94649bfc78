"""Classes of perfect graphs in which a node's neighbours lie in a few runs of nodes."""

import numpy as np

from ...engine.chunks import Chunk, Collector
from ...graph.arrays import pair_up, ragged_range, require_room
from ...graph.core import Graph, adopt
from ...sampling.rng import Rng
from ...sampling.shuffles import inverse, permutation
from ...sampling.stack_words import binary_tree
from ...sampling.subsets import coin_flips
from ..common.fans import fan_batches, fans


def cograph(n: int, p: float, seed: int) -> Graph:
    """A random cograph, from a uniform binary cotree whose leaves are the nodes.

    Each fork is a join with chance p, and otherwise a disjoint union. A join makes an edge from
    each leaf on its left to each on its right, and both of those are runs of nodes.
    """
    require_room(n, 0, per_node=112)
    rng = Rng(seed, "cograph")
    joins = coin_flips(rng.child("joins"), n - 1, float(p))
    lows, middles, highs = (column[joins] for column in binary_tree(rng, n))
    left_counts = middles - lows
    right_counts = highs - middles
    require_room(n, int((left_counts * right_counts).sum()))
    require_room(n, int(left_counts.sum()), extra_per_edge=32)
    left_leaves = ragged_range(lows, left_counts)
    edges = fans(n, left_leaves, middles.repeat(left_counts), right_counts.repeat(left_counts))
    return adopt(n, edges)


def threshold(n: int, p: float, seed: int) -> Graph:
    """A random threshold graph, from a creation sequence of coins.

    With chance p a node is dominating and joins all before it. Otherwise it joins none of them.
    """
    require_room(n, int(p * n * (n - 1) / 2))
    dominating = coin_flips(Rng(seed, "threshold"), n - 1, float(p)) + 1
    return adopt(n, fans(n, dominating, np.zeros_like(dominating), dominating))


def interval(n: int, length: float | None, seed: int) -> Graph:
    """A random interval graph, by a sweep from left to right.

    Without `length`, both ends of an interval are uniform, as in Scheinerman's model. With it, the
    left end is uniform and so is the length, up to that bound. Nodes are numbered by their left
    ends, so each meets a run of those that follow it.
    """
    require_room(n, 0, per_node=72)
    rng = Rng(seed, "interval")
    if length is None:
        ends = np.sort(rng.reals((n, 2)), axis=1)
        by_left_end = np.lexsort((ends[:, 1], ends[:, 0]))
        left, right = ends[by_left_end].T.copy()
    else:
        left = np.sort(rng.reals(n))
        right = left + rng.reals(n) * float(length)
    nodes = np.arange(n)
    later_neighbours = np.searchsorted(left, right, side="right") - nodes - 1
    edges = fans(n, nodes, nodes + 1, later_neighbours)
    return adopt(n, edges, node_data={"left": left, "right": right})


def inversions(n: int, reach: int | None, seed: int) -> Graph:
    """A random permutation graph: the pairs of nodes that a shuffle puts out of order.

    Without `reach` the shuffle is uniform. With it, the nodes are sorted by their number plus a
    uniform amount below `reach`, so only pairs less than that far apart need be compared. From a
    sixteenth to a half of the pairs that are compared are edges.
    """
    if reach is None:
        window = n
        expected_size = n * (n - 1) // 4
    else:
        window = min(n, reach)
        expected_size = n * window // 4
    require_room(n, expected_size, per_node=56)

    rng = Rng(seed, "permutation")
    nodes = np.arange(n)
    if reach is None:
        places = permutation(rng, n)
    else:
        # Two equal keys keep the order of their nodes.
        places = inverse(np.lexsort((nodes, nodes + rng.reals(n) * reach)))

    collector = Collector(n, expected_size)
    later_in_window = np.minimum(n - nodes, window) - 1
    for tails, heads in fan_batches(nodes, nodes + 1, later_in_window):
        inverted = np.flatnonzero(places.take(tails) > places.take(heads))
        collector.add(Chunk(pair_up(n, tails.take(inverted), heads.take(inverted))))
    return adopt(n, collector.finish().edges, node_data={"place": places})

"""Classes of perfect graphs in which a node's neighbours lie in a few runs of nodes."""

import numpy as np

from ...engine.chunks import Chunk, Collector
from ...graph.arrays import pair_up, ragged_range, require_room
from ...graph.core import Graph, adopt
from ...sampling.rng import Rng
from ...sampling.shuffles import inverse, permutation
from ...sampling.stack_words import binary_tree
from ...sampling.subsets import coin_flips
from ..common.fans import fan_blocks, fans


def cograph(n: int, p: float, seed: int) -> Graph:
    require_room(n, 0, per_node=112)
    rng = Rng(seed, "cograph")
    joins = coin_flips(rng.child("joins"), n - 1, float(p))
    lows, middles, highs = (column[joins] for column in binary_tree(rng, n))
    left, right = middles - lows, highs - middles
    require_room(n, int((left * right).sum()))
    require_room(n, int(left.sum()), extra_per_edge=32)
    return adopt(n, fans(n, ragged_range(lows, left), middles.repeat(left), right.repeat(left)))


def threshold(n: int, p: float, seed: int) -> Graph:
    require_room(n, int(p * n * (n - 1) / 2))
    joiners = coin_flips(Rng(seed, "threshold"), n - 1, float(p)) + 1
    return adopt(n, fans(n, joiners, np.zeros_like(joiners), joiners))


def interval(n: int, length: float | None, seed: int) -> Graph:
    require_room(n, 0, per_node=72)
    rng, nodes = Rng(seed, "interval"), np.arange(n)
    if length is None:
        ends = np.sort(rng.reals((n, 2)), axis=1)
        left, right = ends[np.lexsort(ends.T[::-1])].T.copy()
    else:
        left = np.sort(rng.reals(n))
        right = left + rng.reals(n) * float(length)
    later = np.searchsorted(left, right, side="right") - nodes - 1
    return adopt(n, fans(n, nodes, nodes + 1, later), node_data={"left": left, "right": right})


def inversions(n: int, reach: int | None, seed: int) -> Graph:
    """Only pairs less than `reach` apart are looked at. From a sixteenth to a half of those are edges."""
    window = n if reach is None else min(n, reach)
    expected = n * (n - 1) // 4 if reach is None else n * window // 4
    require_room(n, expected, per_node=56)
    rng, nodes = Rng(seed, "permutation"), np.arange(n)
    # Two equal keys keep the order of their nodes.
    places = (
        permutation(rng, n)
        if reach is None
        else inverse(np.lexsort((nodes, nodes + rng.reals(n) * reach)))
    )
    collector = Collector(n, expected)
    for tails, heads in fan_blocks(nodes, nodes + 1, np.minimum(n - nodes, window) - 1):
        crossing = np.flatnonzero(places.take(tails) > places.take(heads))
        collector.add(Chunk(pair_up(n, tails.take(crossing), heads.take(crossing))))
    return adopt(n, collector.finish().edges, node_data={"place": places})

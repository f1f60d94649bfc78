"""Growth by copying a node with some of its edges.

Once each newcomer's original is known, an edge is handed down, by a coin each time, to the later
copies of either end. So all edges of one generation are made at once, and there are only about
log(n) generations.

An edge is held as a key with its later end in the high half, so keys ascend in order of arrival.
"""

from math import comb

import numpy as np

from ...graph.arrays import Array, edges_of_keys, ragged_range, require_room
from ...graph.core import Graph, adopt
from ...sampling.rng import Rng, rounds
from ..common.pair_spaces import triangle_ends
from ..common.stubs import ends

_FEWEST_TRIES = 64
_LOW_HALF = 0xFFFF_FFFF


def partial_duplication(n: int, p: float, q: float, n0: int, seed: int) -> Graph:
    """The partial duplication model, grown from a clique of n0 nodes.

    Each newcomer copies a uniform earlier node. It keeps each of that node's edges with chance p,
    and joins the node itself with chance q. The edges are handed down a generation at a time.
    """
    require_room(n, comb(n0, 2), extra_per_edge=64, per_node=80)
    rng = Rng(seed, "partial-duplication")
    copies = np.arange(n0, n)
    originals = rng.below(copies, n - n0)
    joins_original = rng.reals(n - n0) < q
    earlier, later = triangle_ends(0, np.arange(comb(n0, 2)))
    keys = np.concatenate([_keys(later, earlier), _keys(copies, originals)[joins_original]])
    keys = np.concatenate([keys, _inherited(rng, keys, n0, originals, p)])
    keys.sort()
    return adopt(n, edges_of_keys(n, keys))


def duplication_divergence(n: int, p: float, seed: int) -> Graph:
    """The duplication-divergence model, grown from one edge.

    Each newcomer copies a uniform earlier node and keeps each of its edges with chance p. A copy
    that keeps none is thrown away. Copies are tried in batches, and one with no edge can stay until
    its batch ends, as its own copies get none either.
    """
    require_room(n, n, extra_per_edge=64, per_node=100)
    rng = Rng(seed, "duplication-divergence")
    order = 2
    keys = _keys(np.array([1]), np.array([0]))
    # Each try succeeds with a chance of p or more, and until the last few batches there are as many
    # tries as nodes.
    for _ in rounds("copying nodes", int(200 / p)):
        if order == n:
            break
        # The size grows as order**(2p) or faster, so a graph that will not fit is refused while it
        # is still small.
        require_room(n, int(len(keys) * (n / order) ** (2 * p)), extra_per_edge=64)
        tries = max(min(order, int((n - order) / p)), _FEWEST_TRIES)
        originals = rng.below(np.arange(order, order + tries), tries)
        later, earlier = ends(np.sort(_inherited(rng, keys, order, originals, p)))

        # The copies that got an edge are numbered without gaps, and any from n on are dropped.
        is_kept = np.arange(order + tries) < order
        is_kept[later] = True
        numbers = np.cumsum(is_kept) - 1
        added = _keys(numbers[later], numbers[earlier])
        keys = np.concatenate([keys, added[added < (n << 32)]])
        order = min(int(numbers[-1]) + 1, n)
    return adopt(n, edges_of_keys(n, keys))


def _keys(high: Array, low: Array) -> Array:
    keys: Array = (high << 32) | low
    return keys


def _inherited(rng: Rng, keys: Array, first: int, originals: Array, p: float) -> Array:
    """The edges that descend from the given ones, if node first + i is a copy of originals[i]."""
    order = first + len(originals)
    # Sorted by original, the copies of a node are a run that ends at its entry in `copy_stops`.
    copies = np.sort(_keys(originals, np.arange(first, order))) & _LOW_HALF
    copy_counts = np.bincount(originals, minlength=order)
    copy_stops = np.cumsum(copy_counts)

    generations = [keys[:0]]
    size = len(keys)
    while len(keys):
        # Each edge is offered to the copies of both its ends.
        later, earlier = ends(keys)
        copied_ends = np.concatenate([later, earlier])
        other_ends = np.concatenate([earlier, later])
        offers = copy_counts[copied_ends]
        require_room(order, size + int(offers.sum()), extra_per_edge=64)
        heirs = copies[ragged_range(copy_stops[copied_ends] - offers, offers)]
        other_ends = other_ends.repeat(offers)
        # All copies of the later end come after the edge, but only some of the earlier end's do.
        is_kept = (heirs > other_ends) & (rng.reals(len(heirs)) < p)
        keys = _keys(heirs, other_ends)[is_kept]
        generations.append(keys)
        size += len(keys)
    return np.concatenate(generations)

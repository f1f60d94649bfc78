"""Growth by copying a node with some of its edges.

Once each newcomer's original is known, an edge is handed down, by a coin each time, to the later copies of either end.
So all edges of one generation are made at once, and there are only about log(n) generations.

An edge is a key with its later end in the high half, so that keys ascend in order of arrival.
"""

from math import comb

import numpy as np

from ...graph.arrays import Array, edges_of_keys, ragged_range, require_room
from ...graph.core import Graph, adopt
from ...sampling.rng import Rng, rounds
from ..common.pair_spaces import triangle_ends
from ..common.stubs import ends

_FEWEST_TRIES = 64


def partial_duplication(n: int, p: float, q: float, n0: int, seed: int) -> Graph:
    require_room(n, comb(n0, 2), extra_per_edge=64, per_node=80)
    rng, copies = Rng(seed, "partial-duplication"), np.arange(n0, n)
    originals = rng.below(copies, n - n0)
    earlier, later = triangle_ends(0, np.arange(comb(n0, 2)))
    keys = np.concatenate(
        [later << 32 | earlier, (copies << 32 | originals)[rng.reals(n - n0) < q]]
    )
    return adopt(
        n,
        edges_of_keys(n, np.sort(np.concatenate([keys, _inherited(rng, keys, n0, originals, p)]))),
    )


def duplication_divergence(n: int, p: float, seed: int) -> Graph:
    """Copies are tried in batches. One with no edge can stay until its batch ends, as its copies get none."""
    require_room(n, n, extra_per_edge=64, per_node=100)
    rng, order, keys = Rng(seed, "duplication-divergence"), 2, np.array([1 << 32])
    # Each try succeeds with a chance of p or more, and until the last few batches there are as many tries as nodes.
    for _ in rounds("copying nodes", int(200 / p)):
        if order == n:
            break
        # The size grows as order**(2p) or faster, so a graph that will not fit is refused while it is still small.
        require_room(n, int(len(keys) * (n / order) ** (2 * p)), extra_per_edge=64)
        tries = max(min(order, int((n - order) / p)), _FEWEST_TRIES)
        originals = rng.below(np.arange(order, order + tries), tries)
        later, earlier = ends(np.sort(_inherited(rng, keys, order, originals, p)))
        is_kept = np.arange(order + tries) < order
        is_kept[later] = True
        numbers = np.cumsum(is_kept) - 1
        added = numbers[later] << 32 | numbers[earlier]
        order, keys = min(int(numbers[-1]) + 1, n), np.concatenate([keys, added[added < n << 32]])
    return adopt(n, edges_of_keys(n, keys))


def _inherited(rng: Rng, keys: Array, first: int, originals: Array, p: float) -> Array:
    """The edges that descend from the given ones, if node first + i is a copy of originals[i]."""
    order = first + len(originals)
    families = np.sort(originals << 32 | np.arange(first, order))
    copies, sizes = families & 0xFFFF_FFFF, np.bincount(originals, minlength=order)
    stops, found, total = np.cumsum(sizes), [keys[:0]], len(keys)
    while len(keys):
        later, earlier = ends(keys)
        # All copies of the later end come after the edge, but only some of the earlier end's do.
        owners, others = np.concatenate([later, earlier]), np.concatenate([earlier, later])
        counts = sizes[owners]
        require_room(order, total + int(counts.sum()), extra_per_edge=64)
        heirs, others = copies[ragged_range(stops[owners] - counts, counts)], others.repeat(counts)
        keys = (heirs << 32 | others)[(heirs > others) & (rng.reals(len(heirs)) < p)]
        found.append(keys)
        total += len(keys)
    return np.concatenate(found)

"""A planted partition whose block sizes are drawn too."""

import numpy as np

from ...graph.arrays import Array, edges_of_keys, id_type, require_room
from ...graph.buckets import sort_in_place
from ...graph.core import Graph, adopt
from ...sampling import portable
from ...sampling.rng import Rng, rounds
from ...sampling.subsets import coin_flips

# Block sizes are drawn as many at a time as should nearly cover the nodes, and this many more.
_SPARE_SIZES = 16


def gaussian_partition(
    n: int, block_size: float, spread: float, p_in: float, p_out: float, seed: int
) -> Graph:
    """The Gaussian random partition graph: a planted partition with normal block sizes.

    Blocks are consecutive nodes. So the later nodes in a node's own block form one range, and those
    in other blocks another. One run of coins covers all ranges of the first kind, and one the rest.
    """
    require_room(n, 0, per_node=96)
    rng = Rng(seed, "gaussian-partition")
    ends = _block_ends(rng.child("sizes"), n, block_size, spread)
    blocks = np.arange(len(ends), dtype=id_type(n)).repeat(np.diff(ends, prepend=0))
    next_nodes = np.arange(1, n + 1)
    own_block_ends = ends[blocks]

    inner_pairs = (own_block_ends - next_nodes).sum()
    outer_pairs = (n - own_block_ends).sum()
    require_room(n, int(p_in * inner_pairs + p_out * outer_pairs), extra_per_edge=40, per_node=32)

    keys = np.concatenate(
        [
            _join_to_ranges(rng.child("inner"), next_nodes, own_block_ends, float(p_in)),
            _join_to_ranges(rng.child("outer"), own_block_ends, np.full(n, n), float(p_out)),
        ]
    )
    sort_in_place(keys)
    return adopt(n, edges_of_keys(n, keys), node_data={"block_id": blocks})


def _block_ends(rng: Rng, n: int, mean: float, spread: float) -> Array:
    """The node after each block. The last block is cut short at n.

    A size is a rounded normal deviate, and is passed over unless it is positive. The mean is at
    least 1, so at least half of the sizes are kept.
    """
    bounds = np.zeros(1, np.int64)
    count = _SPARE_SIZES + int(n / (mean + spread))
    for _ in rounds("drawing block sizes"):
        if bounds[-1] >= n:
            break
        sizes = np.floor(mean + 0.5 + spread * _standard_normals(rng, count)).astype(np.int64)
        bounds = np.append(bounds, bounds[-1] + np.cumsum(sizes[sizes > 0]))
    block_count = np.searchsorted(bounds, n)
    return np.minimum(bounds[1 : block_count + 1], n)


def _standard_normals(rng: Rng, count: int) -> Array:
    """Normal deviates with mean 0 and variance 1, by the Box-Muller transform."""
    radii = np.sqrt(-2 * portable.log(1 - rng.reals(count)))
    sines, _ = portable.sine_and_cosine(rng.reals(count))
    normals: Array = radii * sines
    return normals


def _join_to_ranges(rng: Rng, firsts: Array, stops: Array, p: float) -> Array:
    """Join each node u to each node of range(firsts[u], stops[u]) with chance p. Returns keys.

    The ranges are laid end to end, and the coins are flipped along that one line.
    """
    range_ends = np.cumsum(stops - firsts)
    places = coin_flips(rng, int(range_ends[-1]), p)
    tails = np.searchsorted(range_ends, places, side="right")
    heads = places + (stops - range_ends)[tails]
    keys: Array = (tails << 32) | heads
    return keys

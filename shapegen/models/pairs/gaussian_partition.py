"""A planted partition whose block sizes are drawn too."""

import numpy as np

from ...graph.arrays import Array, edges_of_keys, id_type, require_room
from ...graph.buckets import sort_in_place
from ...graph.core import Graph, adopt
from ...sampling import portable
from ...sampling.rng import Rng, rounds
from ...sampling.subsets import coin_flips


def _block_ends(rng: Rng, n: int, mean: float, spread: float) -> Array:
    """The node after each block. The mean is at least 1, so at least half of the sizes are kept."""
    ends, count = np.zeros(1, np.int64), 16 + int(n / (mean + spread))
    for _ in rounds("drawing block sizes"):
        if ends[-1] >= n:
            break
        # Box and Muller's normal deviates.
        normals = (
            np.sqrt(-2 * portable.log(1 - rng.reals(count)))
            * portable.sine_and_cosine(rng.reals(count))[0]
        )
        sizes = np.floor(mean + 0.5 + spread * normals).astype(np.int64)
        ends = np.append(ends, ends[-1] + np.cumsum(sizes[sizes > 0]))
    return np.minimum(ends[1 : np.searchsorted(ends, n) + 1], n)


def _joined(rng: Rng, firsts: Array, stops: Array, p: float) -> Array:
    """As keys: a coin for each node u and each node in range(firsts[u], stops[u])."""
    totals = np.cumsum(stops - firsts)
    places = coin_flips(rng, int(totals[-1]), p)
    tails = np.searchsorted(totals, places, side="right")
    keys: Array = tails << 32 | places + (stops - totals)[tails]
    return keys


def gaussian_partition(
    n: int, block_size: float, spread: float, p_in: float, p_out: float, seed: int
) -> Graph:
    require_room(n, 0, per_node=96)
    rng = Rng(seed, "gaussian-partition")
    ends = _block_ends(rng.child("sizes"), n, block_size, spread)
    blocks = np.arange(len(ends), dtype=id_type(n)).repeat(np.diff(ends, prepend=0))
    nexts, stops = np.arange(1, n + 1), ends[blocks]
    require_room(
        n,
        int(p_in * (stops - nexts).sum() + p_out * (n - stops).sum()),
        extra_per_edge=40,
        per_node=32,
    )
    inner = _joined(rng.child("inner"), nexts, stops, float(p_in))
    keys = np.concatenate([inner, _joined(rng.child("outer"), stops, np.full(n, n), float(p_out))])
    sort_in_place(keys)
    return adopt(n, edges_of_keys(n, keys), node_data={"block_id": blocks})

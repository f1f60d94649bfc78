"""Ring lattices with rewired or added shortcuts.

Edge s*n + i joins node i to the node s+1 steps ahead. Coins pick some edges, and in that order each gets a far end
that is uniform among the nodes that its near end is not joined to at that moment.
"""

import math

import numpy as np

from ...graph.arrays import Array, new_edges, require_room
from ...graph.buckets import sort_in_place
from ...graph.core import Graph, adopt
from ...parallel import for_each
from ...sampling.rng import Draws, Rng, rounds
from ...sampling.subsets import coin_flips

_FEW_NODES = 64
_NO_SHORTCUT = -1


def watts_strogatz(n: int, k: int, beta: float, directed: bool, seed: int) -> Graph:
    edges, picked, ends = _shortcuts(
        Rng(seed, "watts-strogatz"), n, k // 2, beta, directed, keep_ring=False
    )
    edges[picked, 1] = ends
    return adopt(n, edges, directed)


def newman_watts_strogatz(n: int, k: int, beta: float, directed: bool, seed: int) -> Graph:
    edges, picked, ends = _shortcuts(
        Rng(seed, "newman-watts"), n, k // 2, beta, directed, keep_ring=True
    )
    return adopt(
        n,
        np.concatenate([edges, np.stack([edges[picked, 0], ends.astype(edges.dtype)], axis=1)]),
        directed,
    )


def _shortcuts(
    rng: Rng, n: int, reach: int, beta: float, directed: bool, keep_ring: bool
) -> tuple[Array, Array, Array]:
    """The ring, the edges of it that get a shortcut, and the shortcuts' far ends."""
    # Drawing all at once needs free nodes to be common, and no degree to come within twelve deviations of n-1.
    is_dense = 8 * reach > 3 * n or n - 2 * reach < _FEW_NODES + 12 * math.isqrt(2 * reach)
    require_room(
        n,
        n * reach,
        8 * keep_ring + int(beta * (400 if is_dense else 64)),
        per_node=4 * bool(reach),
    )
    edges = new_edges(n, n * reach)
    if not reach:
        return edges, np.empty(0, int), np.empty(0, int)
    nodes = np.arange(n, dtype=edges.dtype)

    def fill(step: int) -> None:
        ring = edges[(step - 1) * n : step * n]
        ring[:, 0], ring[:-step, 1], ring[-step:, 1] = nodes, nodes[step:], nodes[:step]

    for_each(fill, range(1, reach + 1)) if n > 1 << 16 else list(map(fill, range(1, reach + 1)))
    picked = coin_flips(rng, len(edges), float(beta))
    if is_dense:
        ends = _one_by_one(Draws(rng), edges[picked], n, reach, directed, keep_ring)
    else:
        ends = _together(rng, picked, n, reach, directed, keep_ring)
    has_shortcut = ends != _NO_SHORTCUT
    return edges, picked[has_shortcut], ends[has_shortcut]


def _one_by_one(
    draws: Draws, picked: Array, n: int, reach: int, directed: bool, keep_ring: bool
) -> Array:
    """Draws from each node's list of strangers, so that a nearly complete graph costs no more than a sparse one."""
    if not len(picked):
        return np.empty(0, int)
    require_room(n, n * n, extra_per_edge=16)
    twice = [*range(n), *range(n)]
    strangers = [twice[u + reach + 1 : u + n - (0 if directed else reach)] for u in range(n)]
    # Where each stranger stands in its list, for those that have moved from where they began.
    moved: list[dict[int, int]] = [{} for _ in range(n)]

    def meet(u: int, v: int) -> None:
        place, last = moved[u].pop(v, (v - u) % n - reach - 1), strangers[u].pop()
        if last != v:
            strangers[u][place], moved[u][last] = last, place

    def part(u: int, v: int) -> None:
        moved[u][v] = len(strangers[u])
        strangers[u].append(v)

    ends = []
    for u, old in picked.tolist():
        options = len(strangers[u])
        choice = draws.below(options + keep_ring) if options else 0
        ends.append(new := strangers[u][choice] if choice < options else _NO_SHORTCUT)
        if new != _NO_SHORTCUT:
            for a, b, c, d in (
                ((u, new, u, old),) if directed else ((u, new, u, old), (new, u, old, u))
            ):
                meet(a, b)
                if not keep_ring:
                    part(c, d)
    return np.array(ends, int)


def _together(
    rng: Rng, picked: Array, n: int, reach: int, directed: bool, keep_ring: bool
) -> Array:
    """All draw at once. Of two that want the same pair the earlier keeps it, which is what drawing in turn gives."""
    starts = picked % n
    ends, keys = np.empty(len(picked), np.int64), np.empty(len(picked), np.int64)
    pending = np.arange(len(picked))
    for attempt in rounds("finding shortcuts"):
        if not len(pending):
            break
        near, ahead = starts[pending], rng.below(n - 1, len(pending)) + 1
        far = near + ahead
        far -= n * (far >= n)
        ends[pending] = far
        keys[pending] = (
            near * n + far if directed else np.minimum(near, far) * n + np.maximum(near, far)
        )

        # A pair of the ring is free only once its edge has been rewired.
        on_ring = np.flatnonzero(
            (ahead <= reach) if directed else (ahead <= reach) | (ahead >= n - reach)
        )
        steps, turns = ahead[on_ring], pending[on_ring]
        edge = np.where(
            steps <= reach, (steps - 1) * n + near[on_ring], (n - steps - 1) * n + far[on_ring]
        )
        rank = np.minimum(np.searchsorted(picked, edge), turns)
        is_free = (picked[rank] == edge) & (rank < turns) & (not keep_ring)
        adds_nothing = (edge == picked[turns]) & keep_ring
        ends[turns[adds_nothing]] = _NO_SHORTCUT
        keys[turns[~is_free]] = -1 - turns[~is_free]  # which matches no other key
        losers = _later_repeats(keys, keys[pending] if attempt else _repeated(keys))
        pending = np.sort(np.concatenate([turns[~is_free & ~adds_nothing], losers]))
    return ends


def _repeated(keys: Array) -> Array:
    ascending = keys.copy()
    sort_in_place(ascending)
    repeated: Array = ascending[1:][ascending[1:] == ascending[:-1]]
    return repeated


def _later_repeats(keys: Array, doubtful: Array) -> Array:
    """The places of the keys that repeat an earlier one, given that all such are among `doubtful`."""
    # A small table of their low bits leaves few places to look at closely.
    mask = (1 << min(24, 10 + len(doubtful).bit_length())) - 1
    is_suspect = np.zeros(mask + 1, bool)
    is_suspect[doubtful & mask] = True
    suspects = np.flatnonzero(is_suspect.take(keys & mask))
    suspects = suspects[np.argsort(keys[suspects], kind="stable")]
    later: Array = suspects[1:][keys[suspects[1:]] == keys[suspects[:-1]]]
    return later

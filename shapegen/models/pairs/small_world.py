"""Small worlds: ring lattices with rewired or added shortcuts.

In the ring lattice, each node is joined to the `reach` = k/2 nodes ahead of it: edge s*n + i joins
node i, its near end, to the node s+1 steps ahead. Coins pick some of these edges. In that order,
each picked edge gets a shortcut, whose far end is uniform among the nodes that the near end is not
joined to at that moment.

There are two ways to draw the far ends, with the same law: all at once where the ring is sparse,
and one by one where it is dense.
"""

import math
from typing import NamedTuple

import numpy as np

from ...graph.arrays import Array, new_edges, require_room
from ...graph.buckets import sort_in_place
from ...graph.core import Graph, adopt
from ...parallel import for_each
from ...sampling.rng import Draws, Rng, rounds
from ...sampling.subsets import coin_flips

# In place of a far end, for a picked edge that gets no shortcut.
_NO_SHORTCUT = -1

_MOST_NODES_WITHOUT_THREADS = 1 << 16

# Drawing all at once needs each degree to stay below n-1, by this many nodes and this many
# standard deviations.
_SPARE_NODES = 64
_SPARE_DEVIATIONS = 12

# The filter of `_later_repeats` has about 2**10 slots for each doubtful key, and 2**24 at most.
_FILTER_SPARE_BITS = 10
_FILTER_MAX_BITS = 24


class _Ring(NamedTuple):
    """A ring lattice, and whether its edges stay when they get a shortcut."""

    n: int
    reach: int
    directed: bool
    keeps_edges: bool


def watts_strogatz(n: int, k: int, beta: float, directed: bool, seed: int) -> Graph:
    """The Watts-Strogatz model: each edge of a ring lattice is rewired with chance beta.

    A rewired edge keeps its near end and its place in the list, and gets a random far end.
    """
    ring = _Ring(n, k // 2, directed, keeps_edges=False)
    edges, picked, far_ends = _shortcuts(Rng(seed, "watts-strogatz"), ring, beta)
    edges[picked, 1] = far_ends
    return adopt(n, edges, directed)


def newman_watts_strogatz(n: int, k: int, beta: float, directed: bool, seed: int) -> Graph:
    """The Newman-Watts model: each edge of a ring lattice adds a shortcut with chance beta.

    No edge is removed. The picked edge's own far end is one of the choices, and adds nothing.
    """
    ring = _Ring(n, k // 2, directed, keeps_edges=True)
    edges, picked, far_ends = _shortcuts(Rng(seed, "newman-watts"), ring, beta)
    shortcuts = np.stack([edges[picked, 0], far_ends.astype(edges.dtype)], axis=1)
    return adopt(n, np.concatenate([edges, shortcuts]), directed)


def _shortcuts(rng: Rng, ring: _Ring, beta: float) -> tuple[Array, Array, Array]:
    """The ring's edges, the places of those that get a shortcut, and the shortcuts' far ends."""
    is_dense = _is_dense(ring)
    bytes_per_shortcut = 400 if is_dense else 64
    extra_per_edge = int(beta * bytes_per_shortcut)
    if ring.keeps_edges:
        extra_per_edge += 8
    require_room(ring.n, ring.n * ring.reach, extra_per_edge, per_node=4 if ring.reach else 0)
    if not ring.reach:
        return new_edges(ring.n, 0), np.empty(0, int), np.empty(0, int)

    edges = _ring_edges(ring)
    picked = coin_flips(rng, len(edges), float(beta))
    if is_dense:
        far_ends = _draw_one_by_one(Draws(rng), ring, edges[picked])
    else:
        far_ends = _draw_together(rng, ring, picked)
    has_shortcut = far_ends != _NO_SHORTCUT
    return edges, picked[has_shortcut], far_ends[has_shortcut]


def _is_dense(ring: _Ring) -> bool:
    """Whether under a quarter of the nodes are free to be a far end, or a node might run out."""
    degree = 2 * ring.reach
    if 4 * degree > 3 * ring.n:
        return True
    return ring.n - degree < _SPARE_NODES + _SPARE_DEVIATIONS * math.isqrt(degree)


def _ring_edges(ring: _Ring) -> Array:
    n = ring.n
    edges = new_edges(n, n * ring.reach)
    nodes = np.arange(n, dtype=edges.dtype)

    def fill(step: int) -> None:
        lap = edges[(step - 1) * n : step * n]
        lap[:, 0] = nodes
        lap[:-step, 1] = nodes[step:]
        lap[-step:, 1] = nodes[:step]

    steps = range(1, ring.reach + 1)
    if n > _MOST_NODES_WITHOUT_THREADS:
        for_each(fill, steps)
    else:
        for step in steps:
            fill(step)
    return edges


def _draw_one_by_one(draws: Draws, ring: _Ring, picked_edges: Array) -> Array:
    """The far ends, each drawn from a list of the near end's non-neighbours.

    No draw is rejected, so a nearly complete graph costs no more than a sparse one.
    """
    if not len(picked_edges):
        return np.empty(0, int)
    n, reach, directed, keeps_edges = ring
    require_room(n, n * n, extra_per_edge=16)

    # At first, each list runs round the ring from the first node that is out of reach.
    two_laps = [*range(n), *range(n)]
    reach_behind = 0 if directed else reach
    non_neighbours = [two_laps[u + reach + 1 : u + n - reach_behind] for u in range(n)]
    # moved[u][v] is the place of v in u's list, if it is not where it stood at first.
    moved: list[dict[int, int]] = [{} for _ in range(n)]

    def join(u: int, v: int) -> None:
        """Take v off u's list, and fill the gap with the last entry."""
        place = moved[u].pop(v, (v - u) % n - reach - 1)
        last = non_neighbours[u].pop()
        if last != v:
            non_neighbours[u][place] = last
            moved[u][last] = place

    def separate(u: int, v: int) -> None:
        """Put v at the end of u's list."""
        moved[u][v] = len(non_neighbours[u])
        non_neighbours[u].append(v)

    # An edge that stays has one more choice, its own far end, which adds nothing.
    extra_choices = 1 if keeps_edges else 0
    far_ends = []
    for near, old_far in picked_edges.tolist():
        free_count = len(non_neighbours[near])
        choice = draws.below(free_count + extra_choices) if free_count else 0
        if choice >= free_count:
            far_ends.append(_NO_SHORTCUT)
            continue
        far = non_neighbours[near][choice]
        far_ends.append(far)
        join(near, far)
        if not directed:
            join(far, near)
        if not keeps_edges:
            separate(near, old_far)
            if not directed:
                separate(old_far, near)
    return np.array(far_ends, int)


def _draw_together(rng: Rng, ring: _Ring, picked: Array) -> Array:
    """The far ends, by rejection sampling in rounds.

    A turn is a place in `picked`. All pending turns draw any other node at once. A turn draws again
    if its pair is an edge of the ring at that turn, or if an earlier turn wants the same pair. As
    the earlier turn always wins, the law is that of drawing one by one.
    """
    n = ring.n
    near_ends = picked % n
    far_ends = np.empty(len(picked), np.int64)
    keys = np.empty(len(picked), np.int64)
    pending = np.arange(len(picked))
    for attempt in rounds("finding shortcuts"):
        if not len(pending):
            break
        near = near_ends[pending]
        steps_ahead = rng.below(n - 1, len(pending)) + 1
        far = near + steps_ahead
        far -= n * (far >= n)  # a quicker far % n
        far_ends[pending] = far
        if ring.directed:
            keys[pending] = near * n + far
        else:
            keys[pending] = np.minimum(near, far) * n + np.maximum(near, far)

        hits, ring_edges = _ring_hits(ring, near, far, steps_ahead)
        turns = pending[hits]
        if ring.keeps_edges:
            is_own_edge = ring_edges == picked[turns]
            far_ends[turns[is_own_edge]] = _NO_SHORTCUT
            blocked = turns
            redrawing = turns[~is_own_edge]
        else:
            blocked = turns[~_is_rewired_before(picked, ring_edges, turns)]
            redrawing = blocked
        keys[blocked] = -1 - blocked  # which matches no other key

        # After the first round, only a pair that was just drawn can be wanted twice.
        doubtful = keys[pending] if attempt else _repeated_values(keys)
        pending = np.sort(np.concatenate([redrawing, _later_repeats(keys, doubtful)]))
    return far_ends


def _ring_hits(ring: _Ring, near: Array, far: Array, steps_ahead: Array) -> tuple[Array, Array]:
    """The places of the drawn pairs that are edges of the lattice, and those edges' numbers."""
    is_hit = steps_ahead <= ring.reach
    if not ring.directed:
        is_hit |= steps_ahead >= ring.n - ring.reach
    hits = np.flatnonzero(is_hit)
    steps = steps_ahead[hits]
    from_near = (steps - 1) * ring.n + near[hits]
    from_far = (ring.n - steps - 1) * ring.n + far[hits]
    return hits, np.where(steps <= ring.reach, from_near, from_far)


def _is_rewired_before(picked: Array, ring_edges: Array, turns: Array) -> Array:
    """Whether each edge of the ring is rewired before the given turn, which frees its pair."""
    # The minimum keeps the index in range for an edge beyond the last that was picked.
    own_turns = np.minimum(np.searchsorted(picked, ring_edges), turns)
    is_rewired: Array = (picked[own_turns] == ring_edges) & (own_turns < turns)
    return is_rewired


def _repeated_values(keys: Array) -> Array:
    ascending = keys.copy()
    sort_in_place(ascending)
    repeated: Array = ascending[1:][ascending[1:] == ascending[:-1]]
    return repeated


def _later_repeats(keys: Array, doubtful: Array) -> Array:
    """The places of the keys that repeat an earlier one, given that all such are in `doubtful`.

    A small table of the doubtful keys' low bits filters out most keys, so few have to be sorted.
    """
    bits = min(_FILTER_MAX_BITS, _FILTER_SPARE_BITS + len(doubtful).bit_length())
    mask = (1 << bits) - 1
    is_suspect = np.zeros(mask + 1, bool)
    is_suspect[doubtful & mask] = True
    suspects = np.flatnonzero(is_suspect.take(keys & mask))
    suspects = suspects[np.argsort(keys[suspects], kind="stable")]
    later: Array = suspects[1:][keys[suspects[1:]] == keys[suspects[:-1]]]
    return later

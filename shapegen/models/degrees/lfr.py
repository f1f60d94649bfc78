"""The LFR benchmark of Lancichinetti, Fortunato and Radicchi.

It has power-law degrees, in communities of power-law sizes. The mixing `mu` is the share of the
edges that join two communities. A node's inner degree counts its edges within its own community.

Until the last step, the nodes are numbered community by community, the largest first. Edges are
keys, as in `common/stubs.py`.
"""

import math
from fractions import Fraction
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from ...errors import KnobError
from ...graph.arrays import BATCH, Array, edges_of_keys, require_room
from ...graph.buckets import sort_in_place
from ...graph.core import Graph, adopt
from ...parallel import for_each, ordered_map, spans
from ...sampling import portable
from ...sampling.rng import Rng
from ...sampling.shuffles import permutation
from ...sampling.subsets import subset
from ..common import stubs
from ..common.repair import repair

# How often the degrees and communities are drawn, and how often each such draw is wired.
_ATTEMPTS = 8
_WIRINGS = 3
# Communities are wired in batches of about this many stubs, which fit the cache.
_BATCH_STUBS = 1 << 18
# Shares of a degree are held in fixed point, in these units to an edge, so that sums are exact.
_UNITS_PER_EDGE = 1 << 20

# The mean degree may be off by this share of itself, and the mixing by this difference.
_DEGREE_TOLERANCE = Fraction(1, 20)
_MIXING_TOLERANCE = Fraction(1, 50)
_SMALL_GRAPH_MIXING_TOLERANCE = Fraction(1, 20)
_SMALL_GRAPH_ORDER = 1000


class _Communities(NamedTuple):
    """Community i has sizes[i] nodes from starts[i] on. `starts` ends with the order."""

    sizes: Array
    starts: Array
    of_node: Array

    @classmethod
    def with_sizes(cls, sizes: Array) -> "_Communities":
        starts = np.append(0, np.cumsum(sizes))
        return cls(sizes, starts, np.arange(len(sizes), dtype=np.int32).repeat(sizes))

    def sums(self, node_values: Array) -> Array:
        """The sum of some values of the nodes over each community."""
        return np.add.reduceat(node_values, self.starts[:-1])


def lfr(
    n: int,
    gamma: float,
    beta: float,
    avg_degree: float,
    max_degree: int,
    min_community: int,
    max_community: int,
    mu: float,
    seed: int,
) -> Graph:
    """The LFR benchmark graph, by a configuration model within each community and one between them.

    The degrees and the community sizes are drawn, each degree is placed in a community with room
    for it, and the stubs are wired. The result is checked against `avg_degree` and `mu`. A draw
    that misses them is dropped, and after a few such the knobs are refused.
    """
    require_room(n, int(n * avg_degree / 2), extra_per_edge=100, per_node=100)
    tolerance = _SMALL_GRAPH_MIXING_TOLERANCE if n < _SMALL_GRAPH_ORDER else _MIXING_TOLERANCE
    min_count = 2 if mu else 1
    for attempt in range(_ATTEMPTS):
        rng = Rng(seed, "lfr", attempt)
        degrees = _draw_degrees(rng, n, gamma, avg_degree, max_degree)
        sizes = _draw_sizes(rng, n, beta, min_community, min(max_community, n), min_count)
        communities = _Communities.with_sizes(sizes)
        degrees = _place_degrees(rng, degrees, sizes[communities.of_node], mu)

        aim = float(mu)
        for _ in range(_WIRINGS):
            keys, outer_count = _wire(rng, degrees, communities, aim, may_mix=mu > 0)
            mean_degree = Fraction(2 * len(keys), n)
            mixing = Fraction(outer_count, max(len(keys), 1))
            if abs(mean_degree / Fraction(avg_degree) - 1) > _DEGREE_TOLERANCE:
                break
            if abs(mixing - Fraction(mu)) <= tolerance:
                return _renumbered(rng, keys, communities.of_node)
            # Hubs whose inner stubs find no partners raise the mixing, and the other nodes have to
            # make up for them. So the next wiring aims off by as much as this one missed.
            aim = min(max(aim + mu - float(mixing), 0.0), 1.0)
    raise _infeasible(mean_degree, mixing, mu)


def _infeasible(mean_degree: Fraction, mixing: Fraction, mu: float) -> KnobError:
    """The refusal, with what the last draw reached and which knobs would help."""
    if mixing >= mu and mu < 1:
        remedy = (
            "the communities are too small for their inner degrees; "
            "raise min_community or mu, or lower max_degree"
        )
    else:
        remedy = (
            "there are too few nodes outside a community; "
            "lower max_community, max_degree or mu, or raise n"
        )
    outcome = f"a mean degree of {float(mean_degree):.2f} and a mixing of {float(mixing):.3f}"
    return KnobError("lfr-infeasible", f"the last of {_ATTEMPTS} draws reached {outcome}: {remedy}")


def _draw_degrees(rng: Rng, n: int, gamma: float, mean: float, max_degree: int) -> Array:
    """Ascending degrees from a power law whose least degree is chosen to give the mean.

    The law takes in degrees from the top down, until those below the mean outweigh those above it.
    The last one taken gets just as much weight as makes the mean exact.
    """
    values = np.arange(max_degree, 0, -1)
    weights = portable.power(values, -gamma)
    # excess[i] is positive while the law on values[: i + 1] has a mean above the wanted one.
    excess = np.cumsum(weights * (values - mean))
    falling_short = np.flatnonzero(excess < 0)
    last = int(falling_short[0]) if len(falling_short) else max_degree - 1
    if values[last] >= mean or last == 0 or excess[last - 1] <= 0:
        # The mean is at an end of the range, so there is no room for the degrees to differ.
        return np.full(n, round(mean))
    weights[last] = excess[last - 1] / (mean - values[last])
    cumulative = np.cumsum(weights[last::-1])

    # Stratified sampling, one draw from each of n equal slices of the law, keeps the sample's mean
    # close to the law's.
    quantiles = (np.arange(n) + rng.reals(n)) * (cumulative[-1] / n)
    degrees: Array = values[last] + np.searchsorted(cumulative[:-1], quantiles, side="right")
    return degrees


def _draw_sizes(
    rng: Rng, n: int, beta: float, min_size: int, max_size: int, min_count: int
) -> Array:
    """Descending community sizes from a power law, at least `min_count` of them, that add up to n.

    As many draws are kept as come closest to n. The excess or shortfall is then spread at random
    over the communities that have room to shrink or grow.
    """
    cumulative = np.cumsum(portable.power(np.arange(min_size, max_size + 1) / min_size, -beta))
    quantiles = rng.reals(n // min_size) * cumulative[-1]
    sizes = min_size + np.searchsorted(cumulative[:-1], quantiles, side="right")

    totals = np.cumsum(sizes)
    closest_count = int(np.abs(totals - n).argmin()) + 1
    count = max(closest_count, min_count, math.ceil(Fraction(n, max_size)))
    sizes = sizes[:count]
    shortfall = n - int(totals[count - 1])
    if shortfall > 0:
        sizes += _spread(rng, shortfall, room=max_size - sizes)
    else:
        sizes -= _spread(rng, -shortfall, room=sizes - min_size)
    return np.sort(sizes)[::-1]


def _spread(rng: Rng, amount: int, room: Array) -> Array:
    """How much of an amount each community takes, as a uniform subset of all their room."""
    room_ends = np.cumsum(room)
    places = subset(rng, int(room_ends[-1]), amount)
    return np.bincount(np.searchsorted(room_ends, places, side="right"), minlength=len(room))


def _place_degrees(rng: Rng, degrees: Array, community_sizes: Array, mu: float) -> Array:
    """The degree of each node, given the size of each node's community, which descends.

    From the highest down, each degree goes to a random free node whose community is large enough
    for its inner degree. If there are too few such nodes, the next largest communities serve.
    """
    n = len(degrees)
    placed = np.empty(n, np.int64)
    is_free = np.ones(n, bool)
    taken = 0
    counts = np.bincount(degrees)
    for degree in np.flatnonzero(counts)[::-1].tolist():
        count = int(counts[degree])
        size_needed = (1 - mu) * degree + 1
        large_enough = n - int(np.searchsorted(community_sizes[::-1], size_needed))
        free = np.flatnonzero(is_free[: max(large_enough, taken + count)])
        nodes = free[subset(rng, len(free), count)]
        placed[nodes] = degree
        is_free[nodes] = False
        taken += count
    return placed


def _wire(
    rng: Rng, degrees: Array, communities: _Communities, mu: float, may_mix: bool
) -> tuple[Array, int]:
    """The keys of all edges, and how many of those edges join two communities."""
    inner_degrees = _inner_degrees(rng, degrees, communities.sizes[communities.of_node] - 1, mu)
    _make_sums_even(inner_degrees, communities)
    inside, stuck_inside = _wire_inside(rng, inner_degrees, communities)
    if not may_mix:
        return inside, 0

    def in_same_community(u: Array, v: Array) -> Array:
        return np.asarray(communities.of_node.take(u) == communities.of_node.take(v))

    # Stubs that found no place inside go outside, so that the degrees still hold.
    outer_degrees = degrees - inner_degrees
    outer_degrees += np.bincount(np.concatenate(stubs.ends(stuck_inside)), minlength=len(degrees))
    outer_degrees[outer_degrees.argmax()] -= outer_degrees.sum() % 2
    outside, faulty = stubs.split_faulty(stubs.pairing(rng, outer_degrees), in_same_community)
    outside, stuck = repair(rng, outside, faulty, in_same_community)

    # An edge that is stuck within a community is kept there, unless it is a loop or a repeat.
    spare = stubs.simplified(stuck[in_same_community(*stubs.ends(stuck))])
    spare = spare[~stubs.holds(inside, spare)]
    return np.concatenate([inside, outside, spare]), len(outside)


def _inner_degrees(rng: Rng, degrees: Array, room: Array, mu: float) -> Array:
    """The share 1 - mu of each degree, but no more than the node's `room` in its community.

    What some nodes have no room for, the others take on: a bisection raises the common share until
    the total is right.
    """
    limits = np.minimum(degrees, room) * _UNITS_PER_EDGE

    def units_at(share: int) -> Array:
        units: Array = np.minimum(degrees * share, limits)
        return units

    low = int((1 - mu) * _UNITS_PER_EDGE)
    high = _UNITS_PER_EDGE
    wanted = low * int(degrees.sum())
    while low < high and int(units_at(low).sum()) < wanted:
        middle = (low + high) // 2
        if int(units_at(middle).sum()) < wanted:
            low = middle + 1
        else:
            high = middle

    # Systematic rounding: to round the running sum, and not each share, keeps the total right.
    running_sums = (np.cumsum(units_at(low)) + rng.below(_UNITS_PER_EDGE, 1)) // _UNITS_PER_EDGE
    return np.asarray(np.diff(running_sums, prepend=0))


def _make_sums_even(inner_degrees: Array, communities: _Communities) -> None:
    """In each community whose stubs are odd in number, the node with most of them gives one up."""
    # With the degree in the high half and the node in the low half, the maximum names its node.
    packed = (inner_degrees << 32) | np.arange(len(inner_degrees))
    busiest = np.maximum.reduceat(packed, communities.starts[:-1]) & 0xFFFF_FFFF
    inner_degrees[busiest] -= communities.sums(inner_degrees) % 2


def _wire_inside(rng: Rng, inner_degrees: Array, communities: _Communities) -> tuple[Array, Array]:
    """Pair and repair the stubs within each community. Returns the sound and the stuck edges."""

    def wire_batch(batch: tuple[int, int]) -> tuple[Array, Array]:
        first, stop = batch
        batch_rng = rng.child("inside", first)
        starts = communities.starts[first : stop + 1]
        nodes = slice(starts[0], starts[-1])
        # Within the batch, nodes and communities are numbered from 0.
        pairs = stubs.pairing(batch_rng, inner_degrees[nodes], communities.of_node[nodes] - first)
        sound, faulty = stubs.split_faulty(pairs)
        sound, stuck = repair(batch_rng, sound, faulty, group_starts=starts - nodes.start)
        shift_both_ends = (nodes.start << 32) | nodes.start
        return sound + shift_both_ends, stuck + shift_both_ends

    batch_of_community = np.cumsum(communities.sums(inner_degrees)) // _BATCH_STUBS
    batch_firsts = np.flatnonzero(np.diff(batch_of_community, prepend=-1))
    batches = pairwise([*batch_firsts.tolist(), len(communities.sizes)])
    sound, stuck = zip(*ordered_map(wire_batch, batches), strict=True)
    return np.concatenate(sound), np.concatenate(stuck)


def _renumbered(rng: Rng, keys: Array, community_of_node: Array) -> Graph:
    """The graph with its nodes permuted, so that a node's number does not give its community."""
    n = len(community_of_node)
    new_ids = permutation(rng, n)

    def renumber(span: slice) -> None:
        u, v = stubs.ends(keys[span])
        u = new_ids.take(u).astype(np.int64)
        v = new_ids.take(v).astype(np.int64)
        keys[span] = stubs.key_of(u, v)

    for_each(renumber, spans(len(keys), BATCH))
    sort_in_place(keys)
    community_ids = np.empty_like(community_of_node)
    community_ids[new_ids] = community_of_node
    return adopt(n, edges_of_keys(n, keys), node_data={"community_id": community_ids})

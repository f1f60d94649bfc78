"""The benchmark of Lancichinetti, Fortunato and Radicchi: power-law degrees, in communities of power-law sizes."""

import math
from fractions import Fraction
from itertools import pairwise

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

_ATTEMPTS = 8
_WIRINGS = 3
_BATCH_STUBS = 1 << 18
_DEGREE_TOLERANCE = Fraction(1, 20)


def _mixing_tolerance(n: int) -> Fraction:
    return Fraction(1, 50) if n >= 1000 else Fraction(1, 20)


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
    """A draw that misses its targets is dropped. After a few such, the knobs are refused."""
    require_room(n, int(n * avg_degree / 2), extra_per_edge=100, per_node=100)
    for attempt in range(_ATTEMPTS):
        rng = Rng(seed, "lfr", attempt)
        degrees = _degrees(rng, n, gamma, avg_degree, max_degree)
        sizes = _sizes(rng, n, beta, min_community, min(max_community, n), fewest=2 if mu else 1)
        # Until the end, nodes are numbered community by community, the largest first.
        community = np.arange(len(sizes), dtype=np.int32).repeat(sizes)
        degrees = _placed(rng, degrees, sizes[community], mu)
        aim = float(mu)
        for _ in range(_WIRINGS):
            keys, outer = _wired(rng, degrees, sizes, community, aim, may_mix=mu > 0)
            mean, mixing = Fraction(2 * len(keys), n), Fraction(outer, max(len(keys), 1))
            if abs(mean / Fraction(avg_degree) - 1) > _DEGREE_TOLERANCE:
                break
            if abs(mixing - Fraction(mu)) <= _mixing_tolerance(n):
                return _renumbered(rng, keys, community)
            # Hubs whose inner stubs find no partners raise the mixing, and the other nodes have to make up for them.
            aim = min(max(aim + mu - float(mixing), 0.0), 1.0)
    if mixing >= mu and mu < 1:
        remedy = "the communities are too small for their inner degrees; raise min_community or mu, or lower max_degree"
    else:
        remedy = "there are too few nodes outside a community; lower max_community, max_degree or mu, or raise n"
    outcome = f"a mean degree of {float(mean):.2f} and a mixing of {float(mixing):.3f}"
    raise KnobError("lfr-infeasible", f"the last of {_ATTEMPTS} draws reached {outcome}: {remedy}")


def _renumbered(rng: Rng, keys: Array, community: Array) -> Graph:
    names = permutation(rng, len(community))

    def rename(span: slice) -> None:
        keys[span] = stubs.key_of(
            *(names.take(end).astype(np.int64) for end in stubs.ends(keys[span]))
        )

    for_each(rename, spans(len(keys), BATCH))
    sort_in_place(keys)
    renamed = np.empty_like(community)
    renamed[names] = community
    return adopt(len(names), edges_of_keys(len(names), keys), node_data={"community_id": renamed})


def _degrees(rng: Rng, n: int, gamma: float, mean: float, most: int) -> Array:
    """Ascending degrees from a power law, whose least degree and its weight are set to give the mean exactly."""
    values = np.arange(most, 0, -1)
    weights = portable.power(values, -gamma)
    # The law is taken from the top down, until the degrees below the mean outweigh those above it.
    excess = np.cumsum(weights * (values - mean))
    last = min(
        int(np.searchsorted(-np.minimum.accumulate(excess.clip(max=0)), 0, side="right")), most - 1
    )
    if values[last] >= mean or not last or excess[last - 1] <= 0:
        return np.full(n, round(mean))
    weights[last] = excess[last - 1] / (mean - values[last])
    cumulative = np.cumsum(weights[last::-1])
    # One draw from each of n equal slices of the law keeps the sample's mean close to the law's.
    quantiles = (np.arange(n) + rng.reals(n)) * (cumulative[-1] / n)
    degrees: Array = values[last] + np.searchsorted(cumulative[:-1], quantiles, side="right")
    return degrees


def _sizes(rng: Rng, n: int, beta: float, least: int, most: int, fewest: int) -> Array:
    """Descending sizes that add up to n. The last draw's excess or shortfall is spread over those with room."""
    cumulative = np.cumsum(portable.power(np.arange(least, most + 1) / least, -beta))
    sizes = least + np.searchsorted(
        cumulative[:-1], rng.reals(n // least) * cumulative[-1], side="right"
    )
    totals = np.cumsum(sizes)
    count = max(int(np.abs(totals - n).argmin()) + 1, fewest, math.ceil(Fraction(n, most)))
    sizes, gap = sizes[:count], n - int(totals[count - 1])
    room = np.cumsum(most - sizes if gap > 0 else sizes - least)
    moved = np.searchsorted(room, subset(rng, int(room[-1]), abs(gap)), side="right")
    return np.sort(sizes + (1 if gap > 0 else -1) * np.bincount(moved, minlength=count))[::-1]


def _placed(rng: Rng, ascending: Array, place_sizes: Array, mu: float) -> Array:
    """The degree at each place. From the highest down, each takes a random free place that has room for it."""
    n = len(ascending)
    placed, is_free, taken = np.empty(n, np.int64), np.ones(n, bool), 0
    counts = np.bincount(ascending)
    for degree in np.flatnonzero(counts)[::-1].tolist():
        count = int(counts[degree])
        large_enough = n - int(np.searchsorted(place_sizes[::-1], (1 - mu) * degree + 1))
        free = np.flatnonzero(is_free[: max(large_enough, taken + count)])
        places = free[subset(rng, len(free), count)]
        placed[places], is_free[places], taken = degree, False, taken + count
    return placed


def _inner_degrees(rng: Rng, degrees: Array, room: Array, mu: float) -> Array:
    """The share 1 - mu of each degree. What some nodes have no room for, the others take on."""
    unit = 1 << 20  # in these parts of an edge, so that sums are exact
    wanted, limit = int((1 - mu) * unit) * int(degrees.sum()), np.minimum(degrees, room) * unit
    low, high = int((1 - mu) * unit), unit
    while low < high and int(np.minimum(degrees * low, limit).sum()) < wanted:
        middle = (low + high) // 2
        low, high = (
            (middle + 1, high)
            if int(np.minimum(degrees * middle, limit).sum()) < wanted
            else (low, middle)
        )
    # Rounding the running sum, and not each share, keeps the total right.
    running: Array = (np.cumsum(np.minimum(degrees * low, limit)) + rng.below(unit, 1)) // unit
    return np.asarray(np.diff(running, prepend=0))


def _wired(
    rng: Rng, degrees: Array, sizes: Array, community: Array, mu: float, may_mix: bool
) -> tuple[Array, int]:
    """The keys of all edges, and how many of them join two communities."""
    n, starts = len(degrees), np.append(0, np.cumsum(sizes))
    inner = _inner_degrees(rng, degrees, sizes[community] - 1, mu)
    # In a community with an odd sum, the node with the most inner stubs gives one up.
    busiest = np.maximum.reduceat(inner << 32 | np.arange(n), starts[:-1]) & 0xFFFF_FFFF
    inner[busiest] -= np.add.reduceat(inner, starts[:-1]) % 2

    def wire(batch: tuple[int, int]) -> tuple[Array, Array]:
        own, bounds = rng.child("inside", batch[0]), starts[batch[0] : batch[1] + 1]
        nodes = slice(bounds[0], bounds[-1])
        pairs = stubs.pairing(own, inner[nodes], community[nodes] - batch[0])
        sound, faulty = stubs.repair(
            own, *stubs.split_faulty(pairs), group_starts=bounds - nodes.start
        )
        return sound + (nodes.start << 32 | nodes.start), faulty + (nodes.start << 32 | nodes.start)

    # Communities are wired in batches that fit the cache.
    firsts = np.flatnonzero(
        np.diff(np.cumsum(np.add.reduceat(inner, starts[:-1])) // _BATCH_STUBS, prepend=-1)
    )
    batches = pairwise([*firsts.tolist(), len(sizes)])
    inside, stuck = (
        np.concatenate(parts) for parts in zip(*ordered_map(wire, batches), strict=True)
    )
    if not may_mix:
        return inside, 0

    def together(u: Array, v: Array) -> Array:
        return np.asarray(community.take(u) == community.take(v))

    # Stubs that found no place inside go outside, so that the degrees still hold.
    outer = degrees - inner + np.bincount(np.concatenate(stubs.ends(stuck)), minlength=n)
    outer[outer.argmax()] -= outer.sum() % 2
    outside, stuck = stubs.repair(
        rng, *stubs.split_faulty(stubs.pairing(rng, outer), together), together
    )
    spare = stubs.simplified(stuck[together(*stubs.ends(stuck))])
    return np.concatenate([inside, outside, spare[~stubs.holds(inside, spare)]]), len(outside)

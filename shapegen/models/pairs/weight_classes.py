"""Drawing pairs of nodes that each have a weight of their own, by thinning.

Nodes of nearly equal weight form a class. Coins are flipped for each pair of classes at its highest
chance, and each success is then kept in proportion to its true chance. So the time follows the
edges, however uneven the weights are.

Weights are held as logarithms, as their products could overflow. A weight of 0 is -inf.
"""

import math
from collections.abc import Callable
from functools import partial
from typing import NamedTuple

import numpy as np

from ...graph.arrays import BATCH, Array, edge_keys, require_room
from ...parallel import ordered_map, spans
from ...sampling import portable
from ...sampling.rng import Rng, rounds
from ...sampling.subsets import many_coin_flips
from ..common.pair_spaces import block_pair_ends

# The width of a class, in the logarithm of its weights. It is widened to keep the classes few.
_CLASS_WIDTH = 0.2
_MAX_CLASSES = 1000
# Up to here it is quickest to try every pair.
_FEW_NODES = 64

# Bounds on log(weight * time). At the first, a pair has arrived with a chance of 3e-20. At the
# second, it has failed to with a chance of 2e-24.
_LOG_TOO_EARLY = -45
_LOG_LATE_ENOUGH = 4
_LOG_TIME_PRECISION = 0.02
_MAX_DEADLINES = 10
# Stands in for a time of 0, which has no logarithm.
_SHORTEST_TIME = 1e-300


class Classes(NamedTuple):
    """Class i is members[starts[i] : starts[i] + sizes[i]].

    `members` is None if the nodes are in the order of their classes already.
    """

    members: Array | None
    starts: Array
    sizes: Array


class ClassPairs(NamedTuple):
    """The pairs of classes that edges may join. Each array has an entry for each such pair."""

    tails: Classes
    heads: Classes
    tail_class: Array
    head_class: Array
    # Whether the node pairs are the unordered ones within one class, and so form a triangle.
    is_inner: Array
    # How many node pairs there are, and how many of those are not loops.
    pair_counts: Array
    usable_counts: Array
    # Bounds on the log weights of those node pairs.
    lowest_logs: Array
    highest_logs: Array
    # The true log weights of some node pairs, given their class pairs, their tails and their heads.
    log_weight: Callable[[Array, Array, Array], Array]


class Successes(NamedTuple):
    """The node pairs whose coins came up, each with its log weight and the uniform that won."""

    keys: Array
    log_weights: Array
    uniforms: Array


class _Classified(NamedTuple):
    """Classes with their least and greatest log weights, and each node's class, or -1 for none."""

    classes: Classes
    lowest_logs: Array
    highest_logs: Array
    labels: Array


def _classify(logs: Array) -> _Classified:
    """Sort the nodes of positive weight into classes, by equal intervals of the log weight."""
    members = np.flatnonzero(logs > -np.inf)
    width = _CLASS_WIDTH
    if len(members):
        width = max(width, np.ptp(logs[members]) / _MAX_CLASSES)
    levels = np.floor(logs[members] / width)
    members = members[np.argsort(levels, kind="stable")]
    starts = np.flatnonzero(np.diff(np.sort(levels), prepend=-np.inf))
    sizes = np.diff(starts, append=len(members))

    labels = np.full(len(logs), -1)
    labels[members] = np.arange(len(starts)).repeat(sizes)
    lowest = np.minimum.reduceat(logs[members], starts)
    highest = np.maximum.reduceat(logs[members], starts)
    return _Classified(Classes(members, starts, sizes), lowest, highest, labels)


def unordered_pair_counts(sizes: Array, a: Array, b: Array) -> Array:
    """How many unordered pairs of distinct nodes join class a to class b, which may be the same."""
    return np.where(a == b, sizes[a] * (sizes[a] - 1) // 2, sizes[a] * sizes[b])


def product_pairs(tail_logs: Array, head_logs: Array | None) -> ClassPairs:
    """The class pairs for a model in which a pair's weight is the product of its ends' weights.

    With `head_logs` the pairs are ordered. Without, they are not, and both ends use `tail_logs`.
    """
    tails = _classify(tail_logs)
    tail_sizes = tails.classes.sizes
    if head_logs is None:
        head_logs = tail_logs
        heads = tails
        a, b = np.triu_indices(len(tail_sizes))
        is_inner = a == b
        pair_counts = unordered_pair_counts(tail_sizes, a, b)
        usable_counts = pair_counts
    else:
        heads = _classify(head_logs)
        head_sizes = heads.classes.sizes
        a, b = np.indices((len(tail_sizes), len(head_sizes))).reshape(2, -1)
        is_inner = np.zeros(len(a), bool)
        pair_counts = tail_sizes[a] * head_sizes[b]
        # A node that can be both a tail and a head makes a loop in one pair of classes.
        is_both = (tails.labels >= 0) & (heads.labels >= 0)
        loop_class_pairs = (tails.labels * len(head_sizes) + heads.labels)[is_both]
        usable_counts = pair_counts - np.bincount(loop_class_pairs, minlength=len(a))

    return ClassPairs(
        tails=tails.classes,
        heads=heads.classes,
        tail_class=a,
        head_class=b,
        is_inner=is_inner,
        pair_counts=pair_counts,
        usable_counts=usable_counts,
        lowest_logs=tails.lowest_logs[a] + heads.lowest_logs[b],
        highest_logs=tails.highest_logs[a] + heads.highest_logs[b],
        log_weight=lambda _, u, v: tail_logs[u] + head_logs[v],
    )


def flip_by_weight(
    rng: Rng, order: int, pairs: ClassPairs, chance: Callable[[Array], Array], directed: bool
) -> Successes:
    """Choose each node pair independently. `chance` is a rising function of its log weight."""
    highest_chances = chance(pairs.highest_logs) if order > _FEW_NODES else 1
    ceilings = np.where(pairs.usable_counts > 0, highest_chances, 0)
    candidate_count = int(np.ceil(pairs.pair_counts * ceilings).astype(object).sum())
    require_room(order, candidate_count, extra_per_edge=80)
    all_class_pairs, all_offsets = many_coin_flips(rng, pairs.pair_counts, ceilings)

    def thin(span: slice) -> Successes:
        class_pairs = all_class_pairs[span]
        u, v = _node_pairs(pairs, class_pairs, all_offsets[span])
        logs = pairs.log_weight(class_pairs, u, v)
        # A candidate is a pair whose uniform is known to lie below the ceiling.
        uniforms = rng.child("thin", span.start).reals(len(u)) * ceilings[class_pairs]
        is_kept = (uniforms < chance(logs)) & (u != v)
        edges = np.stack([u[is_kept], v[is_kept]], axis=1)
        return Successes(edge_keys(order, edges, directed), logs[is_kept], uniforms[is_kept])

    batches = list(spans(len(all_class_pairs), BATCH))
    if not batches:  # an empty batch gives empty arrays of the right types
        batches.append(slice(0, 0))
    keys, logs, uniforms = zip(*ordered_map(thin, batches), strict=True)
    return Successes(np.concatenate(keys), np.concatenate(logs), np.concatenate(uniforms))


def _node_pairs(pairs: ClassPairs, class_pairs: Array, offsets: Array) -> tuple[Array, Array]:
    """The tails and heads of the node pairs at the given offsets within their pairs of classes."""
    a = pairs.tail_class[class_pairs]
    b = pairs.head_class[class_pairs]
    rows, columns = block_pair_ends(pairs.is_inner[class_pairs], pairs.heads.sizes[b], offsets)
    u = rows + pairs.tails.starts[a]
    v = columns + pairs.heads.starts[b]
    if pairs.tails.members is None or pairs.heads.members is None:
        return u, v
    return pairs.tails.members[u], pairs.heads.members[v]


def choose_by_weight(rng: Rng, order: int, pairs: ClassPairs, m: int, directed: bool) -> Array:
    """The keys of m node pairs, by weighted sampling without replacement.

    These are the first m distinct pairs of endless draws in proportion to weight, but the draws are
    never made. Instead each pair has an exponential clock: it first arrives after an exponential
    time whose rate is its weight. Coins give the pairs that arrive before a deadline, by which m
    almost surely have, and the earliest m of them are the answer.
    """
    if not m:
        return np.empty(0, np.int64)
    log_deadline = _log_deadline(order, pairs, m)
    for attempt in rounds("drawing weighted pairs", _MAX_DEADLINES):
        chance = partial(_chance_of_arrival, log_time=log_deadline + attempt)
        arrived = flip_by_weight(rng.child(attempt), order, pairs, chance, directed)
        if len(arrived.keys) >= m:
            break

    def log_arrival_times(span: slice) -> Array:
        # The uniform that decided the coin also gives the time: -log(1 - uniform) / weight.
        unit_times = np.maximum(-portable.log_one_minus(arrived.uniforms[span]), _SHORTEST_TIME)
        return np.asarray(portable.log(unit_times) - arrived.log_weights[span])

    batches = spans(len(arrived.keys), BATCH)
    log_times = np.concatenate(list(ordered_map(log_arrival_times, batches)))
    cutoff = np.partition(log_times, m - 1)[m - 1]
    earlier = arrived.keys[log_times < cutoff]
    tied = arrived.keys[log_times == cutoff]
    return np.concatenate([earlier, tied[: m - len(earlier)]])


def _chance_of_arrival(log_weights: Array, log_time: float) -> Array:
    """The chance that an exponential clock has rung by a time: 1 - exp(-weight * time)."""
    return portable.one_minus_exp(portable.exp(log_weights + log_time))


def _log_deadline(order: int, pairs: ClassPairs, m: int) -> float:
    """The logarithm of an early time by which m pairs have almost surely arrived, by bisection."""
    is_usable = pairs.usable_counts > 0
    counts = pairs.usable_counts[is_usable]
    lowest_logs = pairs.lowest_logs[is_usable]
    early = _LOG_TOO_EARLY - float(pairs.highest_logs[is_usable].max())
    late = _LOG_LATE_ENOUGH - float(lowest_logs.min())

    # If this many are expected, fewer than m arrive with a chance below 1e-12.
    enough = m + 8 * math.sqrt(m) + 30
    if order <= _FEW_NODES or sum(counts.tolist()) <= 2 * enough:
        return late  # by which every pair has arrived

    while late - early > _LOG_TIME_PRECISION:
        middle = (early + late) / 2
        expected = math.fsum((counts * _chance_of_arrival(lowest_logs, middle)).tolist())
        if expected < enough:
            early = middle
        else:
            late = middle
    return late

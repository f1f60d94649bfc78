"""Models in which each pair has a weight of its own: expected degrees, fitness, and block affinities.

Nodes of nearly equal weight form a class. Coins are flipped for each pair of classes at its highest chance, and each
success is then kept in proportion to its true one. So the time follows the edges, however uneven the weights are.
"""

import math
from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from ...graph.arrays import BATCH, Array, edge_keys, edges_of_keys, require_room
from ...graph.buckets import sort_in_place
from ...graph.core import Graph, adopt
from ...parallel import ordered_map, spans
from ...sampling import portable
from ...sampling.rng import Rng, rounds
from ...sampling.shuffles import permutation
from ...sampling.subsets import many_coin_flips
from ..common.pair_spaces import block_pair_ends
from .block_models import block_ids

# The width of a class, in the logarithm of its weights. It is widened if there would be more classes than this.
_CLASS_WIDTH = 0.2
_MAX_CLASSES = 1000
# Up to here it is quickest to try every pair.
_FEW_NODES = 64


class _Classes(NamedTuple):
    """Class i is members[starts[i] : starts[i] + sizes[i]]. Without members, the nodes are in class order already."""

    members: Array | None
    starts: Array
    sizes: Array


class _Pairs(NamedTuple):
    """Pairs of classes, with bounds on the logarithm of the weights in each."""

    tails: _Classes
    heads: _Classes
    a: Array
    b: Array
    is_inner: Array
    # How many places each has, and how many of those are pairs of distinct nodes.
    lengths: Array
    usable: Array
    lowest: Array
    highest: Array
    # The logarithm of the true weight, given the pair of classes and the two nodes.
    log_weight: Callable[[Array, Array, Array], Array]


def _logs(weights: Array) -> Array:
    return np.where(weights > 0, portable.log(np.where(weights > 0, weights, 1)), -np.inf)


def _classes(logs: Array) -> tuple[_Classes, Array, Array, Array]:
    """The classes of the nodes of positive weight, each one's least and greatest log, and each node's class."""
    members = np.flatnonzero(logs > -np.inf)
    width = max(_CLASS_WIDTH, np.ptp(logs[members]) / _MAX_CLASSES) if len(members) else 1
    levels = np.floor(logs[members] / width)
    members = members[np.argsort(levels, kind="stable")]
    starts = np.flatnonzero(np.diff(np.sort(levels), prepend=-np.inf))
    sizes, labels = np.diff(starts, append=len(members)), np.full(len(logs), -1)
    labels[members] = np.arange(len(starts)).repeat(sizes)
    bounds = (extreme.reduceat(logs[members], starts) for extreme in (np.minimum, np.maximum))
    return _Classes(members, starts, sizes), next(bounds), next(bounds), labels


def _product_pairs(tail_logs: Array, head_logs: Array | None) -> _Pairs:
    """The pairs whose weight is the product of their ends'. With separate weights for heads, they are ordered."""
    tails, tail_low, tail_high, tail_labels = found = _classes(tail_logs)
    heads, head_low, head_high, head_labels = found if head_logs is None else _classes(head_logs)
    if head_logs is None:
        a, b = np.triu_indices(len(tails.sizes))
        is_inner = a == b
        lengths = usable = np.where(
            is_inner, tails.sizes[a] * (tails.sizes[a] - 1) // 2, tails.sizes[a] * tails.sizes[b]
        )
    else:
        a, b = np.indices((len(tails.sizes), len(heads.sizes))).reshape(2, -1)
        is_inner, lengths = np.zeros(len(a), bool), tails.sizes[a] * heads.sizes[b]
        loops = (tail_labels * len(heads.sizes) + head_labels)[
            (tail_labels >= 0) & (head_labels >= 0)
        ]
        usable = lengths - np.bincount(loops, minlength=len(a))
    other_logs = tail_logs if head_logs is None else head_logs
    low, high = tail_low[a] + head_low[b], tail_high[a] + head_high[b]
    return _Pairs(
        tails,
        heads,
        a,
        b,
        is_inner,
        lengths,
        usable,
        low,
        high,
        lambda _, u, v: tail_logs[u] + other_logs[v],
    )


def _flip(
    rng: Rng, order: int, pairs: _Pairs, chance: Callable[[Array], Array], directed: bool
) -> tuple[Array, Array, Array]:
    """Each pair independently with `chance` of its log weight: the keys, the log weights, and the uniforms that won."""
    ceilings = np.where(pairs.usable > 0, chance(pairs.highest) if order > _FEW_NODES else 1, 0)
    require_room(
        order, int(np.ceil(pairs.lengths * ceilings).astype(object).sum()), extra_per_edge=80
    )
    all_which, all_offsets = many_coin_flips(rng, pairs.lengths, ceilings)

    def thin(span: slice) -> tuple[Array, Array, Array]:
        which = all_which[span]
        a, b = pairs.a[which], pairs.b[which]
        rows, columns = block_pair_ends(
            pairs.is_inner[which], pairs.heads.sizes[b], all_offsets[span]
        )
        u, v = rows + pairs.tails.starts[a], columns + pairs.heads.starts[b]
        if pairs.tails.members is not None and pairs.heads.members is not None:
            u, v = pairs.tails.members[u], pairs.heads.members[v]
        logs, uniforms = (
            pairs.log_weight(which, u, v),
            rng.child("thin", span.start).reals(len(u)) * ceilings[which],
        )
        kept = (uniforms < chance(logs)) & (u != v)
        return (
            edge_keys(order, np.stack([u[kept], v[kept]], axis=1), directed),
            logs[kept],
            uniforms[kept],
        )

    keys, logs, uniforms = zip(
        *ordered_map(thin, [*spans(len(all_which), BATCH)] or [slice(0, 0)]), strict=True
    )
    return np.concatenate(keys), np.concatenate(logs), np.concatenate(uniforms)


def _first_distinct(rng: Rng, order: int, pairs: _Pairs, m: int, directed: bool) -> Array:
    """The first m distinct pairs of an endless stream of draws in proportion to weight, without making that stream.

    A pair first comes up after an exponential time with its weight as the rate. Coins give the pairs that come up
    before a time by which m almost surely have, and the earliest m of them are the answer.
    """
    if not m:
        return np.empty(0, np.int64)
    usable = pairs.usable > 0

    def by_time(log_time: float) -> Callable[[Array], Array]:
        return lambda logs: portable.one_minus_exp(portable.exp(logs + log_time))

    # Fewer than m come up with a chance below 1e-12, or else every pair does.
    enough = m + 8 * math.sqrt(m) + 30
    counts, lowest = pairs.usable[usable], pairs.lowest[usable]
    early, late = -float(pairs.highest[usable].max()) - 45, 4 - float(lowest.min())
    early = late if order <= _FEW_NODES or sum(counts.tolist()) <= 2 * enough else early
    while late - early > 0.02:
        middle = (early + late) / 2
        early, late = (
            (middle, late)
            if math.fsum((counts * by_time(middle)(lowest)).tolist()) < enough
            else (early, middle)
        )
    for attempt in rounds("drawing weighted pairs", 10):
        keys, logs, uniforms = _flip(
            rng.child(attempt), order, pairs, by_time(late + attempt), directed
        )
        if len(keys) >= m:
            break

    def log_times(span: slice) -> Array:
        return np.asarray(
            portable.log(np.maximum(-portable.log_one_minus(uniforms[span]), 1e-300)) - logs[span]
        )

    times = np.concatenate(list(ordered_map(log_times, spans(len(keys), BATCH))))
    last = np.partition(times, m - 1)[m - 1]
    earlier = keys[times < last]
    return np.concatenate([earlier, keys[times == last][: m - len(earlier)]])


def _graph(
    order: int, keys: Array, directed: bool = False, node_data: dict[str, Array] | None = None
) -> Graph:
    sort_in_place(keys)
    return adopt(order, edges_of_keys(order, keys), directed, node_data=node_data)


def expected_degree(weights: list[float], seed: int) -> Graph:
    log_total = portable.log_of(math.fsum(weights) or 1)
    pairs = _product_pairs(_logs(np.array(weights, np.float64)), None)

    def chance(logs: Array) -> Array:
        return np.where(logs - log_total > -1e-12, 1, portable.exp(logs - log_total))

    return _graph(
        len(weights), _flip(Rng(seed, "expected-degree"), len(weights), pairs, chance, False)[0]
    )


def _by_fitness(rng: Rng, m: int, tail_logs: Array, head_logs: Array | None) -> Graph:
    order, directed = len(tail_logs), head_logs is not None
    return _graph(
        order,
        _first_distinct(rng, order, _product_pairs(tail_logs, head_logs), m, directed),
        directed,
    )


def static_fitness(
    m: int, fitness: list[float], fitness_in: list[float] | None, directed: bool, seed: int
) -> Graph:
    logs = _logs(np.array(fitness, np.float64))
    head_logs = logs if fitness_in is None else _logs(np.array(fitness_in, np.float64))
    return _by_fitness(Rng(seed, "static-fitness"), m, logs, head_logs if directed else None)


def scale_free_logs(n: int, alpha: float, corrected: bool) -> Array:
    """The logarithms of the fitnesses (offset + n - 1 - i) ** (-1 / (alpha - 1))."""
    b, offset = 1 / (alpha - 1), 1.0
    if (
        corrected and 2 < alpha < 3 and n and b < 1
    ):  # the correction of Cho and others, with igraph's exponent
        log_offset = (3 - alpha) / 2 * portable.log_of(n) + (alpha - 1) * portable.log_of(
            10 * math.sqrt(2) * (1 - b)
        )
        offset = max(1.0, float(portable.exp(log_offset)))
    return -b * portable.log(offset + np.arange(n - 1, -1, -1))


def static_scale_free(
    n: int,
    m: int,
    alpha: float,
    alpha_in: float | None,
    directed: bool,
    finite_size_correction: bool,
    seed: int,
) -> Graph:
    require_room(n, m, extra_per_edge=80, per_node=100)
    rng, head_logs = Rng(seed, "static-scale-free"), None
    if directed:
        head_logs = scale_free_logs(
            n, alpha if alpha_in is None else alpha_in, finite_size_correction
        )[permutation(rng, n)]
    return _by_fitness(rng, m, scale_free_logs(n, alpha, finite_size_correction), head_logs)


def sbm_affinity(sizes: list[int], affinity: list[list[float]], m: int, seed: int) -> Graph:
    order, widths = sum(sizes), np.array(sizes, np.int64)
    require_room(order, m, extra_per_edge=80, per_node=4)
    matrix = np.array(affinity, np.float64).reshape(len(sizes), len(sizes))
    a, b = np.nonzero(np.triu(matrix + matrix.T))
    logs = portable.log((matrix + matrix.T)[a, b])
    lengths = np.where(a == b, widths[a] * (widths[a] - 1) // 2, widths[a] * widths[b])
    blocks = _Classes(None, np.cumsum(widths) - widths, widths)
    pairs = _Pairs(
        blocks, blocks, a, b, a == b, lengths, lengths, logs, logs, lambda which, u, v: logs[which]
    )
    keys = _first_distinct(Rng(seed, "sbm-affinity"), order, pairs, m, False)
    return _graph(order, keys, node_data=block_ids(sizes, slice(0, order)))

"""Graphs of exactly m edges that hide a witness of their class among uniform further edges."""

from collections.abc import Mapping

import numpy as np

from ...graph.arrays import Array, pair_up, require_room
from ...graph.core import Graph, adopt
from ...parallel import ordered_map
from ...sampling.attachments import attachments
from ...sampling.rng import Rng
from ...sampling.shuffles import inverse, permutation
from ...sampling.subsets import subset, subset_subranges
from ..common.pair_spaces import all_pairs, triangle_ends
from .assembly import ascending


def _topped_up(rng: Rng, length: int, planted: Array, count: int) -> Array:
    """In ascending order, `count` numbers of range(length): the planted ones, and a uniform choice of the others."""
    planted = np.sort(planted)
    free_below = planted - np.arange(len(planted))
    chunks = subset_subranges(rng, length - len(planted), count - len(planted))
    ranks = ordered_map(lambda chunk: chunk.offsets(rng) + chunk.start, chunks)
    numbers = np.concatenate(
        [planted, *(part + np.searchsorted(free_below, part, side="right") for part in ranks)]
    )
    numbers.sort(kind="stable")  # which merges the two ascending runs
    return numbers


def _around(
    rng: Rng,
    n: int,
    m: int,
    tails: Array,
    heads: Array,
    directed: bool,
    data: Mapping[str, Array] | None = None,
) -> Graph:
    """The given edges and others, in the order of `all_pairs`, which does not tell them apart."""
    space, tails, heads = all_pairs(n, directed), tails.astype(np.int64), heads.astype(np.int64)
    if directed:
        planted = tails * (n - 1) + heads - (heads > tails)
    else:
        higher = np.maximum(tails, heads)
        planted = higher * (higher - 1) // 2 + np.minimum(tails, heads)
    numbers = _topped_up(rng.child("others"), space.pairs, planted, m)
    return adopt(n, pair_up(n, *space.ends(0, numbers)), directed, node_data=data)


def connected(n: int, m: int, seed: int) -> Graph:
    require_room(n, m, extra_per_edge=40, per_node=56)
    rng = Rng(seed, "connected")
    names = permutation(rng.child("names"), n)
    return _around(
        rng, n, m, names[1:], names[attachments(rng, np.ones(n, np.int64))], directed=False
    )


def strongly_connected(n: int, m: int, seed: int) -> Graph:
    """A row of the nodes is cut into paths. The first is closed, and each other is an ear on those before it."""
    require_room(n, m, extra_per_edge=40, per_node=96)
    rng = Rng(seed, "strongly-connected")
    names = permutation(rng.child("names"), n)
    cuts = 2 + subset(rng, n - 2, int(rng.below(min(m - n, n - 2) + 1, 1)[0]))
    before = np.arange(n - 1)
    before[cuts - 1] = rng.below(cuts, len(cuts))
    tails = np.concatenate([before, cuts - 1, [n - 1]])
    heads = np.concatenate([np.arange(1, n), [0], rng.below(cuts, len(cuts))])
    return _around(rng, n, m, names[tails], names[heads], directed=True)


def hamiltonian(n: int, m: int, directed: bool, seed: int) -> Graph:
    require_room(n, m, extra_per_edge=40, per_node=56)
    rng = Rng(seed, "planted-hamiltonian")
    tour = permutation(rng.child("names"), n)
    return _around(rng, n, m, tour, np.roll(tour, -1), directed, {"place": inverse(tour)})


def colouring(n: int, k: int, m: int, clique: bool, seed: int) -> Graph:
    """With the classes in a row, the pairs are numbered by their later node, which may join any earlier class."""
    require_room(n, m, extra_per_edge=40, per_node=48)
    rng, sizes = Rng(seed, "planted-colouring"), (n + np.arange(k)[::-1]) // k
    firsts = np.cumsum(sizes) - sizes
    rows = np.append(0, np.cumsum(firsts.repeat(sizes)))
    low, high = triangle_ends(0, np.arange(k * (k - 1) // 2 if clique else 0))
    numbers = _topped_up(rng, int(rows[-1]), rows[firsts[high]] + firsts[low], m)
    later = np.arange(n).repeat(np.diff(np.searchsorted(numbers, rows)))
    names = permutation(rng.child("names"), n)
    edges = ascending(n, pair_up(n, names[numbers - rows[later]], names[later]))
    return adopt(
        n,
        edges,
        node_data={"block_id": np.arange(k, dtype=names.dtype).repeat(sizes)[inverse(names)]},
    )

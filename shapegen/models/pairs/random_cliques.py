"""Random graphs that are made from cliques."""

from math import comb

import numpy as np

from ...graph.arrays import (
    BATCH,
    Array,
    edge_keys,
    edges_of_keys,
    pair_up,
    require_room,
    without_repeats,
)
from ...graph.core import Graph, adopt
from ...sampling.rng import Rng
from ...sampling.subsets import coin_flips
from ..common.fans import fan_batches

# `intersection` lets this many pairs gather, at the least, before it drops their repeats.
_LEAST_PAIRS_TO_MERGE = 16 * BATCH


def relaxed_caveman(cliques: int, k: int, p: float, seed: int) -> Graph:
    """The relaxed caveman graph: cliques of k nodes, with each edge rewired with chance p.

    A rewired edge keeps its lower end, and gets a uniform node of another clique as its other end.
    All draw at once. Of those that ask for the same pair the first gets it, and the rest stay put.
    """
    rng = Rng(seed, "relaxed-caveman")
    n = cliques * k
    require_room(n, cliques * comb(k, 2), extra_per_edge=24 + int(64 * p), per_node=16)
    clique_starts = np.arange(0, n, k)[:, None]
    lower, higher = np.triu_indices(k, 1)
    edges = pair_up(n, clique_starts + lower, clique_starts + higher)

    picked = coin_flips(rng, len(edges), float(p))
    tails = edges[picked, 0].astype(np.int64)
    heads = rng.below(n - k, len(picked))
    heads += k * (heads >= tails - tails % k)  # steps over the tail's own clique
    wanted = edge_keys(n, pair_up(n, tails, heads), directed=False)
    first_to_ask = np.unique(wanted, return_index=True)[1]
    edges[picked[first_to_ask], 1] = heads[first_to_ask]
    return adopt(n, edges, node_data={"community_id": np.arange(n) // k})


def intersection(n: int, m: int, p: float, seed: int) -> Graph:
    """The random intersection graph: nodes are joined if they share one of m features.

    Each node has each feature with chance p. The memberships are drawn feature by feature, and each
    is paired with the later ones of its feature, which makes a clique of each feature.
    """
    expected_size = int(comb(n, 2) * min(1, m * p * p))
    expected_memberships = int(n * m * p)
    require_room(n, expected_size + 2 * expected_memberships, extra_per_edge=40)
    rng = Rng(seed, "intersection")
    features, nodes = np.divmod(coin_flips(rng, m * n, float(p)), max(n, 1))
    next_places = np.arange(1, len(nodes) + 1)
    later_counts = np.searchsorted(features, features, side="right") - next_places

    keys: Array = np.empty(0, np.int64)
    waiting: list[Array] = []
    for tails, head_places in fan_batches(nodes, next_places, later_counts):
        waiting.append((tails << 32) | nodes[head_places])
        # Pairs may share many features. Dropping repeats on the way has memory follow the edges.
        if len(waiting) * BATCH > max(len(keys), _LEAST_PAIRS_TO_MERGE):
            require_room(n, 2 * len(keys), extra_per_edge=16)
            keys = _union([keys, *waiting])
            waiting = []
            if len(keys) == comb(n, 2):  # the graph is complete
                break
    return adopt(n, edges_of_keys(n, _union([keys, *waiting])))


def _union(key_arrays: list[Array]) -> Array:
    """The distinct keys of several arrays, in ascending order."""
    return without_repeats(np.sort(np.concatenate(key_arrays)))

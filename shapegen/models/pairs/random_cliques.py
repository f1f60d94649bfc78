"""Random graphs that are made from cliques."""

from math import comb

import numpy as np

from ...graph.arrays import BATCH, edge_keys, edges_of_keys, pair_up, require_room, without_repeats
from ...graph.core import Graph, adopt
from ...sampling.rng import Rng
from ...sampling.subsets import coin_flips
from ..common.fans import fan_blocks


def relaxed_caveman(cliques: int, k: int, p: float, seed: int) -> Graph:
    rng, n = Rng(seed, "relaxed-caveman"), cliques * k
    require_room(n, cliques * comb(k, 2), extra_per_edge=24 + int(64 * p), per_node=16)
    firsts, (lower, higher) = np.arange(0, n, k)[:, None], np.triu_indices(k, 1)
    edges = pair_up(n, firsts + lower, firsts + higher)
    picked = coin_flips(rng, len(edges), float(p))
    tails, heads = edges[picked, 0].astype(np.int64), rng.below(n - k, len(picked))
    heads += k * (heads >= tails - tails % k)
    asked = edge_keys(n, pair_up(n, tails, heads), directed=False)
    moved = np.unique(asked, return_index=True)[1]  # the first to ask for each pair
    edges[picked[moved], 1] = heads[moved]
    return adopt(n, edges, node_data={"community_id": np.arange(n) // k})


def intersection(n: int, m: int, p: float, seed: int) -> Graph:
    size = int(comb(n, 2) * min(1, m * p * p))
    require_room(n, size + 2 * int(n * m * p), extra_per_edge=40)
    features, nodes = np.divmod(coin_flips(Rng(seed, "intersection"), m * n, float(p)), max(n, 1))
    places = np.arange(len(nodes))
    later = np.searchsorted(features, features, side="right") - places - 1
    keys, waiting = np.empty(0, np.int64), []
    for tails, others in fan_blocks(nodes, places + 1, later):
        waiting.append(tails << 32 | nodes[others])
        # Pairs may share many features, so repeats are dropped on the way and memory follows the edges.
        if len(waiting) * BATCH > max(len(keys), 16 * BATCH):
            require_room(n, 2 * len(keys), extra_per_edge=16)
            keys, waiting = without_repeats(np.sort(np.concatenate([keys, *waiting]))), []
            if len(keys) == comb(n, 2):
                break
    return adopt(n, edges_of_keys(n, without_repeats(np.sort(np.concatenate([keys, *waiting])))))

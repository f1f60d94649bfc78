"""Classes that allow or demand certain pairs, and leave the others to chance."""

from functools import partial
from math import comb

import numpy as np

from ...engine.chunks import ChunkPlan, Section, chunked
from ...graph.arrays import require_room
from ...graph.core import Graph, adopt
from ...sampling.counts import hypergeometric
from ...sampling.rng import Rng
from ...sampling.subsets import coin_flips
from ..common.pair_spaces import all_pairs, choose, flip, rectangle
from ..pairs.block_models import block_ids
from ..pairs.oriented import tournament


def _two_sides(n1: int, n2: int, directed: bool, runs: list[Section]) -> ChunkPlan:
    return chunked(n1 + n2, directed, runs, node_data=partial(block_ids, [n1, n2]), node_bytes=4)


def bipartite_np(n1: int, n2: int, p: float, directed: bool, seed: int) -> ChunkPlan:
    rng, spaces = Rng(seed, "bipartite-np"), [rectangle(0, n1, n1, n2), rectangle(n1, n2, 0, n1)]
    runs = [flip(rng.child(way), n1 + n2, spaces[way], float(p)) for way in range(1 + directed)]
    return _two_sides(n1, n2, directed, runs)


def bipartite_nm(n1: int, n2: int, m: int, directed: bool, seed: int) -> ChunkPlan:
    rng, spaces = Rng(seed, "bipartite-nm"), [rectangle(0, n1, n1, n2), rectangle(n1, n2, 0, n1)]
    back = hypergeometric(rng, n1 * n2, 2 * n1 * n2, m) if directed else 0
    runs = [
        choose(rng.child(way), n1 + n2, spaces[way], count)
        for way, count in enumerate((m - back, back))
    ]
    return _two_sides(n1, n2, directed, runs)


def split(n1: int, n2: int, p: float, seed: int) -> ChunkPlan:
    rng, n = Rng(seed, "split"), n1 + n2
    clique = choose(rng.child("clique"), n, all_pairs(n1, directed=False), comb(n1, 2))
    return _two_sides(n1, n2, False, [clique, flip(rng, n, rectangle(0, n1, n1, n2), float(p))])


def dag_np(n: int, p: float, seed: int) -> ChunkPlan:
    return chunked(n, True, [flip(Rng(seed, "dag-np"), n, all_pairs(n, directed=False), float(p))])


def dag_nm(n: int, m: int, seed: int) -> ChunkPlan:
    return chunked(n, True, [choose(Rng(seed, "dag-nm"), n, all_pairs(n, directed=False), m)])


def semi_complete(n: int, p: float | None, seed: int) -> Graph:
    chance = 1 / 3 if p is None else float(p)
    require_room(n, int(comb(n, 2) * (1 + chance)), extra_per_edge=16)
    arcs = tournament(n, seed).edges
    doubled = arcs.take(coin_flips(Rng(seed, "semi-complete"), len(arcs), chance), axis=0)
    return adopt(n, np.concatenate([arcs, doubled[:, ::-1]]), directed=True)

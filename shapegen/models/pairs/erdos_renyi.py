"""The two uniform random graphs."""

from ...engine.chunks import ChunkPlan, chunked
from ...sampling.rng import Rng
from ..common.pair_spaces import all_pairs, choose, flip


def gnp(n: int, p: float, seed: int, directed: bool = False) -> ChunkPlan:
    return chunked(n, directed, [flip(Rng(seed, "gnp"), n, all_pairs(n, directed), float(p))])


def gnm(n: int, m: int, seed: int, directed: bool = False) -> ChunkPlan:
    return chunked(n, directed, [choose(Rng(seed, "gnm"), n, all_pairs(n, directed), m)])

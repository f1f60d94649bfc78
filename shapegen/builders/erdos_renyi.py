"""The two uniform random graphs."""

from ..sampling.stream import Stream
from .chunked import Chunked
from .pair_spaces import all_pairs, choose, chunked, flip


def gnp(n: int, p: float, seed: int, directed: bool = False) -> Chunked:
    return chunked(n, directed, [flip(Stream(seed, "gnp"), n, all_pairs(n, directed), float(p))])


def gnm(n: int, m: int, seed: int, directed: bool = False) -> Chunked:
    return chunked(n, directed, [choose(Stream(seed, "gnm"), n, all_pairs(n, directed), m)])


BUILDERS = (gnp, gnm)

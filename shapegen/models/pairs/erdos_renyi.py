"""The two random graphs of Erdős and Rényi. Each is a random subset of the numbered pairs."""

from ...engine.chunks import ChunkPlan, plan_of_sections
from ...sampling.rng import Rng
from ..common.pair_spaces import all_pairs, choose_pairs, flip_pairs


def gnp(n: int, p: float, seed: int, directed: bool = False) -> ChunkPlan:
    """G(n, p): each pair is an edge with chance p, independently.

    The size is drawn first, from the binomial distribution, and the edges are then as in `gnm`.
    """
    edges = flip_pairs(Rng(seed, "gnp"), n, all_pairs(n, directed), float(p))
    return plan_of_sections(n, directed, [edges])


def gnm(n: int, m: int, seed: int, directed: bool = False) -> ChunkPlan:
    """G(n, m): a uniform choice of m pairs.

    The range of the pairs' numbers is halved again and again, and a hypergeometric draw shares the
    edges out between the halves, until a range holds few enough to be a chunk.
    """
    edges = choose_pairs(Rng(seed, "gnm"), n, all_pairs(n, directed), m)
    return plan_of_sections(n, directed, [edges])

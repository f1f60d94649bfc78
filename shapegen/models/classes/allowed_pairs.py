"""Classes that allow or demand certain pairs, and leave the others to chance.

The allowed pairs are numbered, so that a graph is a random subset of a range, as in G(n,m).
"""

from functools import partial
from math import comb

import numpy as np

from ...engine.chunks import ChunkPlan, Section, plan_of_sections
from ...graph.arrays import require_room
from ...graph.core import Graph, adopt
from ...sampling.counts import hypergeometric
from ...sampling.rng import Rng
from ...sampling.subsets import coin_flips
from ..common.pair_spaces import Space, all_pairs, choose_pairs, flip_pairs, rectangle
from ..pairs.block_models import block_ids
from ..pairs.oriented import tournament


def bipartite_np(n1: int, n2: int, p: float, directed: bool, seed: int) -> ChunkPlan:
    """The bipartite G(n1,n2,p): each pair across is an edge with chance p, independently.

    That is a uniform subset of binomial size. A digraph draws another for the arcs that lead back.
    """
    rng = Rng(seed, "bipartite-np")
    n = n1 + n2
    sections = [flip_pairs(rng.child(0), n, _pairs_across(n1, n2), float(p))]
    if directed:
        sections.append(flip_pairs(rng.child(1), n, _pairs_back(n1, n2), float(p)))
    return _with_two_sides(n1, n2, sections, directed)


def bipartite_nm(n1: int, n2: int, m: int, directed: bool, seed: int) -> ChunkPlan:
    """The bipartite G(n1,n2,m): a uniform subset of m pairs across.

    In a digraph, a hypergeometric draw first shares the m arcs between the two directions.
    """
    rng = Rng(seed, "bipartite-nm")
    n = n1 + n2
    arcs_back = hypergeometric(rng, n1 * n2, 2 * n1 * n2, m) if directed else 0
    sections = [
        choose_pairs(rng.child(0), n, _pairs_across(n1, n2), m - arcs_back),
        choose_pairs(rng.child(1), n, _pairs_back(n1, n2), arcs_back),
    ]
    return _with_two_sides(n1, n2, sections, directed)


def split(n1: int, n2: int, p: float, seed: int) -> ChunkPlan:
    """A random split graph: a clique of n1 nodes and an independent set of n2.

    The edges between the two are those of a bipartite G(n1,n2,p).
    """
    rng = Rng(seed, "split")
    n = n1 + n2
    clique = choose_pairs(rng.child("clique"), n, all_pairs(n1, directed=False), comb(n1, 2))
    across = flip_pairs(rng, n, _pairs_across(n1, n2), float(p))
    return _with_two_sides(n1, n2, [clique, across], directed=False)


def _pairs_across(n1: int, n2: int) -> Space:
    """The pairs from the first side, which is the nodes below n1, to the second."""
    return rectangle(0, n1, n1, n2)


def _pairs_back(n1: int, n2: int) -> Space:
    """The pairs from the second side to the first."""
    return rectangle(n1, n2, 0, n1)


def _with_two_sides(n1: int, n2: int, sections: list[Section], directed: bool) -> ChunkPlan:
    """The plan of these sections, with each node's side as its node data."""
    sides = partial(block_ids, [n1, n2])
    return plan_of_sections(n1 + n2, directed, sections, node_data=sides, node_bytes=4)


def dag_np(n: int, p: float, seed: int) -> ChunkPlan:
    """A random acyclic digraph: G(n,p), with each edge directed from its lower end."""
    forward_pairs = all_pairs(n, directed=False)
    return plan_of_sections(n, True, [flip_pairs(Rng(seed, "dag-np"), n, forward_pairs, float(p))])


def dag_nm(n: int, m: int, seed: int) -> ChunkPlan:
    """A random acyclic digraph: G(n,m), with each edge directed from its lower end."""
    forward_pairs = all_pairs(n, directed=False)
    return plan_of_sections(n, True, [choose_pairs(Rng(seed, "dag-nm"), n, forward_pairs, m)])


def semi_complete(n: int, p: float | None, seed: int) -> Graph:
    """A random semi-complete digraph: a tournament, with a coin for the opposite of each arc.

    Without p the coin's chance is a third, which makes a pair's three states equally likely.
    """
    chance = 1 / 3 if p is None else float(p)
    require_room(n, int(comb(n, 2) * (1 + chance)), extra_per_edge=16)
    arcs = tournament(n, seed).edges
    rng = Rng(seed, "semi-complete")
    doubled = arcs.take(coin_flips(rng, len(arcs), chance), axis=0)
    return adopt(n, np.concatenate([arcs, doubled[:, ::-1]]), directed=True)

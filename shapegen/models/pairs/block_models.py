"""Stochastic block models, in which each pair is an edge independently."""

from collections.abc import Iterator
from fractions import Fraction
from functools import lru_cache, partial
from itertools import accumulate
from math import comb

import numpy as np

from ...engine.chunks import Chunk, ChunkPlan, Section, one_chunk, plan_of_sections
from ...graph.arrays import Array, id_type, pair_up
from ...sampling.rng import Rng
from ...sampling.subsets import LONGEST_BY_GAPS, many_coin_flips
from ..common.pair_spaces import (
    Space,
    all_pairs,
    block_pair_ends,
    divide,
    flip_pairs,
    rectangle,
    triangle_ends,
)

# With more blocks than this, the pairs of blocks that expect few edges are drawn together, a row
# of the matrix at a time.
_FEW_BLOCKS = 8
_FEW_EDGES = 1000
# Up to here a coin for every pair is quickest.
_FEW_NODES = 100
# Up to this many blocks, `sbm_degrees` writes out the matrix of chances.
_MAX_MATRIX_BLOCKS = 1000


def block_ids(sizes: list[int], nodes: slice) -> dict[str, Array]:
    """The node data `block_id` for a range of nodes, where the blocks take consecutive numbers."""
    bounds = np.array(list(accumulate(sizes, initial=0)))
    bounds = np.minimum(np.maximum(bounds, nodes.start), nodes.stop)
    blocks = np.arange(len(sizes), dtype=id_type(len(sizes)))
    return {"block_id": blocks.repeat(bounds[1:] - bounds[:-1])}


def sbm(sizes: list[int], p: list[list[float]], seed: int) -> ChunkPlan:
    """The stochastic block model: a pair in the blocks a and b is an edge with chance p[a][b].

    The pairs between two blocks, or within one, all have the same chance. So each such set is
    drawn as G(n, p) is, and is a section of the plan.
    """
    rng = Rng(seed, "sbm")
    order = sum(sizes)
    node_data = partial(block_ids, sizes)
    if order <= _FEW_NODES:
        blocks = block_ids(sizes, slice(0, order))["block_id"]
        task = partial(_flip_every_pair, rng, blocks, p)
        return plan_of_sections(order, False, [one_chunk(1, task)], node_data=node_data)

    starts = np.array(list(accumulate(sizes, initial=0)))
    sections: list[Section] = []
    for a in range(len(sizes)):
        sections.extend(_row_sections(rng, starts, a, p[a]))
    return plan_of_sections(order, False, sections, node_data=node_data, node_bytes=4)


def _row_sections(rng: Rng, starts: Array, a: int, row: list[float]) -> Iterator[Section]:
    """The edges within block a, and from it to the later blocks, by its row of the matrix.

    `starts` has the first node of each block, and then the order.
    """
    block_count = len(starts) - 1
    order = int(starts[-1])
    start = int(starts[a])
    size = int(starts[a + 1]) - start

    # Entry i of these arrays is for block a + i. The counts are reals, as they may pass 2**63.
    chances = np.array(row[a:], np.float64)
    pair_counts = size * (starts[a + 1 :] - starts[a:-1]).astype(np.float64)
    pair_counts[0] = comb(size, 2)
    expected_edges = pair_counts * chances
    if block_count > _FEW_BLOCKS:
        is_small = (expected_edges < _FEW_EDGES) & (pair_counts < LONGEST_BY_GAPS)
    else:
        is_small = np.zeros(len(chances), bool)

    large_blocks = np.flatnonzero(~is_small & (expected_edges > 0)) + a
    for b in large_blocks.tolist():
        if b == a:
            space = all_pairs(size, directed=False, base=start)
        else:
            other_start = int(starts[b])
            space = rectangle(start, size, other_start, int(starts[b + 1]) - other_start)
        yield flip_pairs(rng.child(a, b), order, space, float(row[b]))

    small = np.flatnonzero(is_small & (expected_edges > 0))
    if len(small):
        small_counts = pair_counts[small].astype(np.int64)
        task = partial(_flip_small_pairs, rng, starts, a, small + a, small_counts, chances[small])
        # Each expectation is rounded up, so that the section is never empty.
        length = int(expected_edges[small].astype(np.int64).sum()) + len(small)
        yield one_chunk(length, task)


def _flip_every_pair(rng: Rng, blocks: Array, p: list[list[float]]) -> Chunk:
    """All the edges, by a coin for each pair of nodes. `blocks` has each node's block."""
    space = all_pairs(len(blocks), directed=False)
    tails, heads = space.ends(0, np.arange(space.pairs))
    matrix = np.array(p).reshape(len(p), len(p))
    is_edge = rng.reals(len(tails)) < matrix[blocks[tails], blocks[heads]]
    return Chunk(pair_up(len(blocks), tails[is_edge], heads[is_edge]))


def _flip_small_pairs(
    rng: Rng, starts: Array, a: int, other_blocks: Array, pair_counts: Array, chances: Array
) -> Chunk:
    """The edges from block a to several blocks at once, which may include a itself."""
    places, offsets = many_coin_flips(rng.child(a, "small"), pair_counts, chances)
    b = other_blocks[places]
    tails, heads = block_pair_ends(b == a, starts[b + 1] - starts[b], offsets)
    return Chunk(pair_up(int(starts[-1]), tails + starts[a], heads + starts[b]))


def sbm_degrees(
    sizes: list[int], c_in: float, c_out: float, c: list[list[float]] | None, seed: int
) -> ChunkPlan:
    """The stochastic block model, where a node of block a has c[a][b] neighbours in block b >= a.

    Without `c`, that mean is `c_in` in its own block, and `c_out` in each later one.
    """
    k = len(sizes)
    if c is None and k > _MAX_MATRIX_BLOCKS:
        return _many_blocks(Rng(seed, "sbm-degrees"), sizes, c_in, c_out)

    p = np.zeros((k, k))
    for b, size in enumerate(sizes):
        if c is None:
            p[:b, b] = _chance(c_out, size)
            p[b, b] = _chance(c_in, size - 1)
        else:
            p[:b, b] = [_chance(c[a][b], size) for a in range(b)]
            p[b, b] = _chance(c[b][b], size - 1)
        p[b, :b] = p[:b, b]
    return sbm(sizes, p.tolist(), seed)


@lru_cache(maxsize=1024)
def _chance(mean: float, others: int) -> float:
    """The chance that gives a node this mean number of neighbours among some others.

    As in a formula, the mean is the decimal that it prints as, and the division is exact.
    """
    if others <= 0:
        return 0.0
    return float(min(Fraction(str(mean)) / others, Fraction(1)))


def _many_blocks(rng: Rng, sizes: list[int], c_in: float, c_out: float) -> ChunkPlan:
    """`sbm_degrees` with two sections for each block, so that pairs of blocks cost nothing.

    All pairs between a block and the nodes before it have the same chance.
    """
    order = sum(sizes)
    sections = []
    start = 0
    for b, size in enumerate(sizes):
        inner = all_pairs(size, directed=False, base=start)
        outer = rectangle(0, start, start, size)
        sections.append(flip_pairs(rng.child("inner", b), order, inner, _chance(c_in, size - 1)))
        sections.append(flip_pairs(rng.child("outer", b), order, outer, _chance(c_out, size)))
        start += size
    node_data = partial(block_ids, sizes)
    return plan_of_sections(order, False, sections, node_data=node_data, node_bytes=4)


def planted_partition(k: int, block_size: int, p_in: float, p_out: float, seed: int) -> ChunkPlan:
    """The planted partition model: k equal blocks, with chance p_in within them and p_out between.

    All inner pairs are numbered as one range and all outer pairs as another, and each is drawn as
    G(n, p) is. So the number of blocks costs nothing.
    """
    rng = Rng(seed, "planted-partition")
    order = k * block_size
    pairs_within = comb(block_size, 2)
    pairs_between = block_size**2

    def inner_ends(start: int, offsets: Array) -> tuple[Array, Array]:
        """The inner pairs are numbered block by block."""
        blocks, places = divide(start, offsets, pairs_within)
        tails, heads = triangle_ends(0, places)
        blocks *= block_size  # in place, each block becomes its first node
        return tails + blocks, heads + blocks

    def outer_ends(start: int, offsets: Array) -> tuple[Array, Array]:
        """The outer pairs are numbered by their pair of blocks, and then row by row."""
        # The number of a pair of blocks may not fit in 64 bits, so it too is a start and offsets.
        first_block_pair, skipped = divmod(start, pairs_between)
        block_pair_offsets, places = divide(skipped, offsets, pairs_between)
        a, b = triangle_ends(first_block_pair, block_pair_offsets)
        tails, heads = divide(0, places, block_size)
        return a * block_size + tails, b * block_size + heads

    def node_data(nodes: slice) -> dict[str, Array]:
        dtype = id_type(order + 1)
        return {"block_id": np.arange(nodes.start, nodes.stop, dtype=dtype) // max(block_size, 1)}

    inner = Space(k * pairs_within, inner_ends)
    outer = Space(comb(k, 2) * pairs_between, outer_ends)
    sections = [
        flip_pairs(rng.child("inner"), order, inner, float(p_in)),
        flip_pairs(rng.child("outer"), order, outer, float(p_out)),
    ]
    return plan_of_sections(order, False, sections, node_data=node_data, node_bytes=4)

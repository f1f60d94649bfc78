"""Block models in which each pair is an edge independently."""

from functools import partial
from itertools import accumulate
from math import comb

import numpy as np

from ...engine.chunks import Chunk, ChunkPlan, chunked, one_chunk
from ...graph.arrays import Array, id_type, pair_up
from ...sampling.rng import Rng
from ...sampling.subsets import LONGEST_BY_GAPS, many_coin_flips
from ..common.pair_spaces import (
    Space,
    all_pairs,
    block_pair_ends,
    divide,
    flip,
    rectangle,
    triangle_ends,
)

# With more blocks than this, the pairs of blocks that expect few edges are drawn together, a row of them at a time.
_FEW_BLOCKS = 8
_FEW_EDGES = 1000
# Up to here a coin for every pair is quickest.
_FEW_NODES = 100


def block_ids(sizes: list[int], nodes: slice) -> dict[str, Array]:
    starts = np.clip(list(accumulate(sizes, initial=0)), nodes.start, nodes.stop)
    return {"block_id": np.arange(len(sizes), dtype=id_type(len(sizes))).repeat(np.diff(starts))}


def sbm(sizes: list[int], p: list[list[float]], seed: int) -> ChunkPlan:
    rng, starts = Rng(seed, "sbm"), list(accumulate(sizes, initial=0))
    order, runs = starts[-1], []
    node_data = partial(block_ids, sizes)
    if order <= _FEW_NODES:
        task = partial(_every_pair, rng, node_data(slice(0, order))["block_id"], p)
        return chunked(order, False, [one_chunk(1, task)], node_data=node_data)
    widths, firsts = np.array(sizes, np.int64), np.array(starts)
    for a, size in enumerate(sizes):
        chances = np.array(p[a][a:], np.float64)
        pairs = size * widths[a:].astype(np.float64)
        pairs[0] = comb(size, 2)
        is_small = (
            (pairs * chances < _FEW_EDGES) & (pairs < LONGEST_BY_GAPS) & (len(sizes) > _FEW_BLOCKS)
        )
        for b in (np.flatnonzero(~is_small & (pairs * chances > 0)) + a).tolist():
            space = (
                all_pairs(size, False, starts[a])
                if a == b
                else rectangle(starts[a], size, starts[b], sizes[b])
            )
            runs.append(flip(rng.child(a, b), order, space, float(p[a][b])))
        if len(small := np.flatnonzero(is_small & (pairs * chances > 0))):
            lengths = pairs[small].astype(np.int64)
            task = partial(_small_pairs, rng, firsts, a, small + a, lengths, chances[small])
            runs.append(
                one_chunk(int((lengths * chances[small]).astype(np.int64).sum()) + len(small), task)
            )
    return chunked(order, False, runs, node_data=node_data, node_bytes=4)


def _every_pair(rng: Rng, blocks: Array, p: list[list[float]]) -> Chunk:
    tails, heads = triangle_ends(0, np.arange(comb(len(blocks), 2)))
    is_edge = (
        rng.reals(len(tails)) < np.array(p).reshape(len(p), len(p))[blocks[tails], blocks[heads]]
    )
    return Chunk(pair_up(len(blocks), tails[is_edge], heads[is_edge]))


def _small_pairs(
    rng: Rng, starts: Array, a: int, others: Array, lengths: Array, chances: Array
) -> Chunk:
    which, offsets = many_coin_flips(rng.child(a, "small"), lengths, chances)
    b = others[which]
    tails, heads = block_pair_ends(b == a, starts[b + 1] - starts[b], offsets)
    return Chunk(pair_up(int(starts[-1]), tails + starts[a], heads + starts[b]))


def planted_partition(k: int, block_size: int, p_in: float, p_out: float, seed: int) -> ChunkPlan:
    """All inner pairs are one range and all outer pairs another, so the number of blocks costs nothing."""
    rng, order = Rng(seed, "planted-partition"), k * block_size

    def inner(start: int, offsets: Array) -> tuple[Array, Array]:
        blocks, rest = divide(start, offsets, comb(block_size, 2))
        tails, heads = triangle_ends(0, rest)
        blocks *= block_size
        return tails + blocks, heads + blocks

    def outer(start: int, offsets: Array) -> tuple[Array, Array]:
        first, skipped = divmod(start, block_size**2)
        block_pairs, rest = divide(skipped, offsets, block_size**2)
        (a, b), (tails, heads) = triangle_ends(first, block_pairs), divide(0, rest, block_size)
        return a * block_size + tails, b * block_size + heads

    runs = [
        flip(rng.child("inner"), order, Space(k * comb(block_size, 2), inner), float(p_in)),
        flip(rng.child("outer"), order, Space(comb(k, 2) * block_size**2, outer), float(p_out)),
    ]

    def node_data(nodes: slice) -> dict[str, Array]:
        return {
            "block_id": np.arange(nodes.start, nodes.stop, dtype=id_type(order + 1))
            // max(block_size, 1)
        }

    return chunked(order, False, runs, node_data=node_data, node_bytes=4)

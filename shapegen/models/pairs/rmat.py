"""R-MAT, and Graph500's Kronecker graph, which is R-MAT with its nodes renumbered.

The draws are shared out among the quadrants, and theirs, until a square holds few enough to be a chunk. Squares have no
cell in common, so merging the repeats within each leaves none anywhere.
"""

from collections.abc import Callable, Iterator
from fractions import Fraction
from functools import lru_cache, partial
from math import lcm
from typing import NamedTuple

import numpy as np

from ...engine.chunks import Chunk, ChunkPlan, Task
from ...graph.arrays import BATCH, Array, pair_up, without_repeats
from ...parallel import spans
from ...sampling.alias import AliasTable
from ...sampling.counts import binomial
from ...sampling.rng import Rng
from ...sampling.shuffles import permutation

_CHUNK = 1 << 18
# One look-up settles this many levels. Its table of 4**6 entries fits the fastest cache.
_TABLE_LEVELS = 6
_LEVELS_IN_A_KEY = 31
_LARGEST_SHUFFLED_SCALE = 16
_FEISTEL_ROUNDS = 4

Weights = tuple[int, ...]


class _Square(NamedTuple):
    """The cells from (row, column), 2**levels wide. It gets `draws` draws, and the squares ahead of it `before`."""

    row: int
    column: int
    levels: int
    draws: int
    before: int


def _quadrant_weights(a: float, b: float, c: float) -> Weights:
    """From the decimals as written, so that the fourth chance is exactly 0 where the three add up to 1."""
    chances = [Fraction(repr(float(chance))) for chance in (a, b, c)]
    chances.append(Fraction(max(1 - sum(chances), 0)))
    scale = lcm(*(chance.denominator for chance in chances))
    return tuple(int(chance * scale) for chance in chances)


@lru_cache(maxsize=16)
def _table(weights: Weights, levels: int) -> AliasTable:
    """Draws `levels` bits of a row and of a column, as row << 32 | column."""
    shares = [1]
    cells: Array = np.zeros(1, np.int64)
    for _ in range(levels):
        shares = [share * weight for share in shares for weight in weights]
        cells = (2 * cells[:, None] + [0, 1, 1 << 32, (1 << 32) + 1]).ravel()
    return AliasTable(shares, cells)


def _squares(
    rng: Rng, weights: Weights, whole: _Square, first: int, stop: int
) -> Iterator[_Square]:
    stack = [whole]
    while stack:
        row, column, levels, draws, before = square = stack.pop()
        if not draws or before >= stop or before + draws <= first:
            continue
        if not levels or (draws <= _CHUNK and levels <= _LEVELS_IN_A_KEY):
            if before >= first:
                yield square
            continue
        splitter, half, quadrants = rng.child("split", row, column, levels), 1 << levels - 1, []
        for at, weight in enumerate(weights):
            share = binomial(splitter, draws, weight / sum(weights[at:])) if weight else 0
            quadrants.append(
                _Square(row + at // 2 * half, column + at % 2 * half, levels - 1, share, before)
            )
            draws, before = draws - share, before + share
        stack += reversed(quadrants)


def _cells(rng: Rng, weights: Weights, square: _Square) -> tuple[Array, Array]:
    """The rows and columns of the distinct cells that a square's draws hit, in ascending order."""
    rng = rng.child("square", square.row, square.column, square.levels)
    keys: Array = np.zeros(square.draws if square.levels else 1, np.int64)
    for span in spans(len(keys), BATCH // 2):
        block = keys[span]
        for levels in spans(square.levels, _TABLE_LEVELS):
            block <<= levels.stop - levels.start
            block |= _table(weights, levels.stop - levels.start).draw(rng, len(block))
    if square.levels > 16:
        keys.sort()
        keys = without_repeats(keys)
        return keys >> 32, keys & 0xFFFF_FFFF
    keys |= keys >> 16  # four bytes hold both halves, and sort twice as fast
    keys = without_repeats(np.sort(keys.astype(np.uint32)))
    return (keys >> 16).astype(np.int64), (keys & 0xFFFF).astype(np.int64)


def _chunked(
    rng: Rng,
    scale: int,
    edge_factor: int,
    weights: Weights,
    renumber: Callable[[Array], Array] | None,
) -> ChunkPlan:
    order, draws = 1 << scale, edge_factor << scale

    def make(square: _Square) -> Chunk:
        tails, heads = _cells(rng, weights, square)
        tails += square.row
        heads += square.column
        return Chunk(
            pair_up(order, *((renumber(tails), renumber(heads)) if renumber else (tails, heads)))
        )

    def tasks(first: int, stop: int) -> Iterator[Task]:
        return (
            partial(make, square)
            for square in _squares(rng, weights, _Square(0, 0, scale, draws, 0), first, stop)
        )

    reachable = sum(weight > 0 for weight in weights) ** scale
    return ChunkPlan(order, True, min(draws, reachable), draws, tasks)


def rmat(scale: int, edge_factor: int, a: float, b: float, c: float, seed: int) -> ChunkPlan:
    return _chunked(Rng(seed, "rmat"), scale, edge_factor, _quadrant_weights(a, b, c), None)


def kronecker(scale: int, edge_factor: int, a: float, b: float, c: float, seed: int) -> ChunkPlan:
    rng = Rng(seed, "rmat")
    return _chunked(
        rng, scale, edge_factor, _quadrant_weights(a, b, c), _renumbering(rng.child("names"), scale)
    )


def _renumbering(rng: Rng, scale: int) -> Callable[[Array], Array]:
    """A random permutation of the nodes. For many it is a Feistel network, whose tables hold the root of that many."""
    if scale <= _LARGEST_SHUFFLED_SCALE:
        return permutation(rng, 1 << scale).take
    low_bits = scale // 2
    widths = (low_bits, scale - low_bits)
    tables = [
        rng.below(1 << widths[1 - turn % 2], 1 << widths[turn % 2]).astype(np.int32)
        for turn in range(_FEISTEL_ROUNDS)
    ]

    def renumber(nodes: Array) -> Array:
        halves = [nodes & (1 << low_bits) - 1, nodes >> low_bits]
        for turn, table in enumerate(tables):
            halves[1 - turn % 2] ^= table.take(halves[turn % 2])
        return halves[1] << low_bits | halves[0]

    return renumber

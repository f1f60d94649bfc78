"""R-MAT, and Graph500's Kronecker graph, which is R-MAT with its nodes renumbered.

In R-MAT (recursive matrix), a draw picks a quadrant of the adjacency matrix with the chances a, b,
c and 1 - a - b - c, then a quadrant of that, and so on down to one cell. Each choice is a level,
and gives one bit of the row and one of the column.

Here a multinomial split shares all the draws out among the quadrants, and among theirs, until a
square holds few enough to be a chunk. Squares have no cell in common, so merging the repeats
within each leaves none anywhere.
"""

from collections.abc import Callable, Iterator
from fractions import Fraction
from functools import lru_cache, partial
from itertools import product
from math import lcm
from typing import NamedTuple

import numpy as np

from ...engine.chunks import Chunk, ChunkPlan, Task
from ...graph.arrays import BATCH, Array, pair_up, without_repeats
from ...graph.buckets import sort_batch
from ...parallel import spans
from ...sampling.alias import AliasTable
from ...sampling.counts import binomial
from ...sampling.rng import Rng
from ...sampling.shuffles import permutation

_MAX_CHUNK_DRAWS = 1 << 18
# One look-up settles this many levels. Its table of 4**6 entries fits the fastest cache.
_TABLE_LEVELS = 6
# The key of a cell is (row << 32) | column. A short key has four bytes: (row << 16) | column.
_LEVELS_IN_A_KEY = 31
_LEVELS_IN_A_SHORT_KEY = 16
# The keys of the quadrants: top left, top right, bottom left and bottom right.
_QUADRANT_KEYS = [0, 1, 1 << 32, (1 << 32) + 1]

_LARGEST_SHUFFLED_SCALE = 16
_FEISTEL_ROUNDS = 4

# Integers in proportion to the chances of the four quadrants.
Weights = tuple[int, ...]
# From old node ids to new ones.
Renumbering = Callable[[Array], Array]


class _Square(NamedTuple):
    """A square of the matrix, 2**levels wide, whose first cell is (row, column)."""

    row: int
    column: int
    levels: int
    draws: int
    # The draws of all squares that come before this one, which is its place in the plan.
    draws_before: int


def rmat(scale: int, edge_factor: int, a: float, b: float, c: float, seed: int) -> ChunkPlan:
    """R-MAT: `edge_factor` draws for each of 2**scale nodes, by recursive choice of a quadrant.

    Loops stay. A repeated arc is dropped, and is not drawn again.
    """
    return _plan(Rng(seed, "rmat"), scale, edge_factor, _quadrant_weights(a, b, c), renumber=None)


def kronecker(scale: int, edge_factor: int, a: float, b: float, c: float, seed: int) -> ChunkPlan:
    """Graph500's Kronecker graph: the R-MAT graph of the same seed, with its nodes permuted."""
    rng = Rng(seed, "rmat")
    renumber = _renumbering(rng.child("names"), scale)
    return _plan(rng, scale, edge_factor, _quadrant_weights(a, b, c), renumber)


@lru_cache(maxsize=16)  # small graphs ask for the same ones, seed after seed
def _quadrant_weights(a: float, b: float, c: float) -> Weights:
    """Reads the decimals as written, so the fourth weight is exactly 0 if the three add up to 1."""
    chances = [Fraction(repr(float(chance))) for chance in (a, b, c)]
    chances.append(Fraction(max(1 - sum(chances), 0)))
    denominator = lcm(*(chance.denominator for chance in chances))
    return tuple(int(chance * denominator) for chance in chances)


def _plan(
    rng: Rng, scale: int, edge_factor: int, weights: Weights, renumber: Renumbering | None
) -> ChunkPlan:
    """A chunk for each square. The length of the plan counts draws, which are more than arcs."""
    order = 1 << scale
    draws = edge_factor * order
    matrix = _Square(row=0, column=0, levels=scale, draws=draws, draws_before=0)

    def make_chunk(square: _Square) -> Chunk:
        tails, heads = _draw_cells(rng, weights, square)
        tails += square.row
        heads += square.column
        if renumber is not None:
            tails = renumber(tails)
            heads = renumber(heads)
        return Chunk(pair_up(order, tails, heads))

    def tasks(first: int, stop: int) -> Iterator[Task]:
        for square in _chunk_squares(rng, weights, matrix, first, stop):
            yield partial(make_chunk, square)

    reachable_cells = sum(weight > 0 for weight in weights) ** scale
    return ChunkPlan(
        order, directed=True, expected_size=min(draws, reachable_cells), length=draws, tasks=tasks
    )


def _chunk_squares(
    rng: Rng, weights: Weights, matrix: _Square, first: int, stop: int
) -> Iterator[_Square]:
    """The chunks whose first draw is in range(first, stop), by a depth-first search."""
    stack = [matrix]
    while stack:
        square = stack.pop()
        start = square.draws_before
        if not square.draws or start >= stop or start + square.draws <= first:
            continue
        is_one_cell = square.levels == 0
        is_small = square.draws <= _MAX_CHUNK_DRAWS and square.levels <= _LEVELS_IN_A_KEY
        if not (is_one_cell or is_small):
            stack.extend(reversed(_quadrants(rng, weights, square)))
        elif start >= first:
            yield square


def _quadrants(rng: Rng, weights: Weights, square: _Square) -> list[_Square]:
    """Share a square's draws among its quadrants: a multinomial, as a chain of binomials.

    The generator is keyed to the square, so any chunk can be reached without those before it.
    """
    split_rng = rng.child("split", square.row, square.column, square.levels)
    levels = square.levels - 1
    half = 1 << levels
    draws_left = square.draws
    draws_before = square.draws_before
    quadrants = []
    for index, weight in enumerate(weights):
        draws = 0
        if weight:
            draws = binomial(split_rng, draws_left, weight / sum(weights[index:]))
        down, right = divmod(index, 2)
        row = square.row + down * half
        column = square.column + right * half
        quadrants.append(_Square(row, column, levels, draws, draws_before))
        draws_left -= draws
        draws_before += draws
    return quadrants


def _draw_cells(rng: Rng, weights: Weights, square: _Square) -> tuple[Array, Array]:
    """The distinct cells that a square's draws hit, in ascending order.

    Returns their rows and their columns, counted from the square's first cell.
    """
    square_rng = rng.child("square", square.row, square.column, square.levels)
    # In a square of one cell, one draw stands for all.
    keys: Array = np.zeros(square.draws if square.levels else 1, np.int64)
    for span in spans(len(keys), BATCH // 2):
        batch = keys[span]
        for level_span in spans(square.levels, _TABLE_LEVELS):
            levels = level_span.stop - level_span.start
            batch <<= levels
            batch |= _cell_table(weights, levels).draw(square_rng, len(batch))

    if square.levels > _LEVELS_IN_A_SHORT_KEY:
        sort_batch(keys)
        keys = without_repeats(keys)
        return keys >> 32, keys & 0xFFFF_FFFF
    keys |= keys >> 16  # the low four bytes become the short key, which sorts twice as fast
    keys = keys.astype(np.uint32)
    sort_batch(keys)
    keys = without_repeats(keys)
    return (keys >> 16).astype(np.int64), (keys & 0xFFFF).astype(np.int64)


@lru_cache(maxsize=16)
def _cell_table(weights: Weights, levels: int) -> AliasTable:
    """An alias table that draws the key of a cell in a square that is 2**levels wide."""
    cell_weights = [1]
    keys: Array = np.zeros(1, np.int64)
    for _ in range(levels):
        cell_weights = [cell * quadrant for cell, quadrant in product(cell_weights, weights)]
        keys = (2 * keys[:, None] + _QUADRANT_KEYS).ravel()
    return AliasTable(cell_weights, keys)


def _renumbering(rng: Rng, scale: int) -> Renumbering:
    """A random permutation of 2**scale nodes.

    For few nodes it is a shuffled table. For many it is a Feistel network: a node's bits are cut
    into two halves, and in each round one half is XORed with a random function of the other. A
    round can be undone, so no two nodes collide, and its table has only about sqrt(order) entries.
    """
    if scale <= _LARGEST_SHUFFLED_SCALE:
        return permutation(rng, 1 << scale).take

    low_bits = scale // 2
    low_values = 1 << low_bits
    high_values = 1 << (scale - low_bits)
    double_rounds = []
    for _ in range(_FEISTEL_ROUNDS // 2):
        high_by_low = rng.below(high_values, low_values).astype(np.int32)
        low_by_high = rng.below(low_values, high_values).astype(np.int32)
        double_rounds.append((high_by_low, low_by_high))

    def renumber(nodes: Array) -> Array:
        low = nodes & (low_values - 1)
        high = nodes >> low_bits
        for high_by_low, low_by_high in double_rounds:
            high ^= high_by_low.take(low)
            low ^= low_by_high.take(high)
        return (high << low_bits) | low

    return renumber

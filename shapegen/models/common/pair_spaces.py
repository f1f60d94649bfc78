"""Sets of node pairs that are numbered, so that a random graph on them is a random subset of a range."""

from collections.abc import Callable, Iterator
from functools import partial
from math import comb, isqrt
from typing import NamedTuple

import numpy as np

from ...engine.chunks import Chunk, Section, Task
from ...graph.arrays import Array, pair_up
from ...sampling.counts import binomial
from ...sampling.rng import Rng
from ...sampling.subsets import Subrange, subset_subranges


class Space(NamedTuple):
    """`ends(start, offsets)` gives the tails and heads of the pairs numbered start + offsets.

    There may be more than 2**64 pairs, so `start` is a Python integer, and only the offsets are an array.
    """

    pairs: int
    ends: Callable[[int, Array], tuple[Array, Array]]


def divide(start: int, offsets: Array, width: int) -> tuple[Array, Array]:
    """The quotient and remainder of start + offsets."""
    first, skipped = divmod(start, width)
    rest = offsets + skipped
    rows = rest // width
    rest -= rows * width
    rows += first
    return rows, rest


def triangle_ends(start: int, offsets: Array) -> tuple[Array, Array]:
    """The pair u < v has the number comb(v, 2) + u."""
    first = (1 + isqrt(1 + 8 * start)) // 2
    rest = offsets + (start - comb(first, 2))
    # Counted from the first row, row j begins at j * first + comb(j, 2). The root is off by less than the margin.
    root = rest * 2.0
    root += (first - 0.5) * (first - 0.5)
    np.sqrt(root, out=root)
    root -= first - 0.5 - first * 2.0**-48 - 2.0**-18
    rows = root.astype(np.int64)
    begins = rows + (2 * first - 1)
    begins *= rows
    begins >>= 1
    rest -= begins
    rows += first
    if len(rest) and rest.min() < 0:
        late = np.flatnonzero(rest < 0)
        rows[late] -= 1
        rest[late] += rows[late]
    return rest, rows


def all_pairs(n: int, directed: bool, base: int = 0) -> Space:
    """The pairs of distinct nodes among base to base + n - 1."""

    def ends(start: int, offsets: Array) -> tuple[Array, Array]:
        tails, heads = divide(start, offsets, n - 1) if directed else triangle_ends(start, offsets)
        if directed:
            heads += heads >= tails
        return (tails + base, heads + base) if base else (tails, heads)

    return Space(n * (n - 1) if directed else comb(n, 2), ends)


def rectangle(first_tail: int, tails: int, first_head: int, heads: int) -> Space:
    def ends(start: int, offsets: Array) -> tuple[Array, Array]:
        rows, columns = divide(start + first_tail * heads, offsets, heads)
        columns += first_head
        return rows, columns

    return Space(tails * heads, ends)


def choose(rng: Rng, order: int, space: Space, count: int) -> Section:
    """A uniform choice of `count` pairs."""

    def make(chunk: Subrange) -> Chunk:
        return Chunk(pair_up(order, *space.ends(chunk.start, chunk.offsets(rng))))

    def tasks(first: int, stop: int) -> Iterator[Task]:
        return (
            partial(make, chunk) for chunk in subset_subranges(rng, space.pairs, count, first, stop)
        )

    return Section(count, tasks)


def flip(rng: Rng, order: int, space: Space, p: float) -> Section:
    """Each pair independently with chance p: a binomial count of them, chosen uniformly."""
    return choose(rng, order, space, binomial(rng.child("count"), space.pairs, p))


def block_pair_ends(is_inner: Array, widths: Array, offsets: Array) -> tuple[Array, Array]:
    """For each offset, the pair within its blocks: in a triangle if `is_inner`, else in a rectangle that wide."""
    rows, columns = np.divmod(offsets, np.maximum(widths, 1))
    rows[is_inner], columns[is_inner] = triangle_ends(0, offsets[is_inner])
    return rows, columns

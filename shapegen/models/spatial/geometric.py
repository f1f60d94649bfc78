"""The random geometric graph.

The box is cut across the first axis into strips, whose points depend on the number of nodes and the seed alone. Nodes
are numbered along that axis. A chunk is a run of strips: it makes their points and those of the strips within reach,
and joins each of its own points to the later ones that are close.
"""

import math
from bisect import bisect_right
from collections.abc import Iterator
from functools import lru_cache, partial
from itertools import product

import numpy as np

from ...engine.chunks import Chunk, ChunkPlan, Task
from ...graph.arrays import Array, id_type, pair_up, ragged_blocks, require_room
from ...graph.core import Graph, adopt
from ...parallel import for_each, spans
from ...sampling import portable
from ...sampling.counts import binomial
from ...sampling.rng import Rng
from .euclidean import close_points, coordinates, lengths

_STRIP_POINTS = 1 << 14
# Beyond this many dimensions a point has too many neighbouring cells, and a tree does better.
_MAX_SWEPT_DIMENSIONS = 4
# Room for rounding, so that no cell or window leaves out a pair that the distance would admit.
_MARGIN = 1 + 2.0**-30
_CANDIDATES = 1 << 17
_COUNTING = np.arange(_CANDIDATES)


class _Points:
    """Uniform points in the unit box."""

    def __init__(self, n: int, dim: int, seed: int) -> None:
        self.n, self.dim, self.rng = n, dim, Rng(seed, "rgg")
        self.strips = 1 << (max(n - 1, 0) // _STRIP_POINTS).bit_length()
        self.before = lru_cache(maxsize=4096)(self._before)

    def _before(self, strip: int) -> int:
        """How many points lie before a strip. Each halving of the box shares out its points by a draw of its own."""
        if strip in (0, self.strips):
            return self.n if strip else 0
        half = strip & -strip
        low, high = self.before(strip - half), self.before(strip + half)
        return low + binomial(self.rng.child("split", strip), high - low, 0.5)

    def strip_of(self, node: int) -> int:

        return bisect_right(range(self.strips), node, key=self.before) - 1

    def axes(self, first: int, stop: int) -> Array:
        """The points of some strips, with a row for each axis. Strips past the last are the first ones again."""
        parts = [np.empty((self.dim, 0))]
        for strip in (strip % self.strips for strip in range(first, stop)):
            rng, count = self.rng.child("strip", strip), self.before(strip + 1) - self.before(strip)
            axes = rng.reals((self.dim, count))
            # Sorted uniforms are the running sums of exponentials, over their total.
            sums = np.cumsum(portable.log_of_normal(1 - axes[0]))
            np.divide(sums, (sums[-1] if count else 0) + portable.log_of(rng.real()), out=axes[0])
            axes[0] = np.minimum(axes[0] + strip, math.nextafter(strip + 1, 0)) / self.strips
            parts.append(axes)
        return np.concatenate(parts, axis=1)


def rgg(
    n: int, radius: float, dim: int, torus: bool, box: float, p: float, weighted: bool, seed: int
) -> ChunkPlan | Graph:
    points, reach = _Points(n, dim, seed), min(radius / box, dim + 1.0)

    def node_data(nodes: slice) -> dict[str, Array]:
        axes = np.empty((dim, nodes.stop - nodes.start))

        def fill(strips: slice) -> None:
            base, found = (
                points.before(first + strips.start),
                points.axes(first + strips.start, first + strips.stop),
            )
            start, stop = max(base, nodes.start), min(base + found.shape[1], nodes.stop)
            np.multiply(
                found[:, start - base : stop - base],
                box,
                out=axes[:, start - nodes.start : stop - nodes.start],
            )

        if nodes.stop > nodes.start:
            first = points.strip_of(nodes.start)
            for_each(fill, spans(points.strip_of(nodes.stop - 1) + 1 - first, 2))
        return coordinates(axes.T)

    if dim > _MAX_SWEPT_DIMENSIONS:
        require_room(n, 0, per_node=40 * dim)
        graph = close_points(
            points.axes(0, points.strips).T * box, radius, p, box if torus else None
        )
        return adopt(
            n, graph.edges, weights=graph.weights if weighted else None, node_data=graph.node_data
        )

    # The strips beyond its own that a chunk needs. It has at least as many of its own, so that at most half is redone.
    beyond = min(math.ceil(reach * _MARGIN * points.strips), points.strips)
    run = min(max(beyond, 4), points.strips)
    wraps = torus and reach * _MARGIN < 0.5

    def make(first: int) -> Chunk:
        stop = min(first + run, points.strips)
        axes = points.axes(first, stop + beyond if wraps else min(stop + beyond, points.strips))
        base, own = points.before(first), points.before(stop) - points.before(first)
        along = axes[0] + (np.arange(axes.shape[1]) >= n - base)
        # On a torus that the radius reaches half way round, any later point may be close.
        window = np.searchsorted(
            along, along[:own] + (1 if torus and not wraps else reach * _MARGIN), side="right"
        )
        axes = np.ascontiguousarray(axes[:, : window.max(initial=0)])
        local = _close_pairs(axes, own, window, reach, p, torus)
        weights = lengths(axes.T, local, p, 1.0 if torus else None) * box if weighted else None
        edges = local.astype(id_type(2 * n), copy=False)
        edges += base
        if base + axes.shape[1] > n:
            edges[:, 1] -= (edges[:, 1] >= n) * edges.dtype.type(n)
        return Chunk(edges, weights)

    def tasks(first: int, stop: int) -> Iterator[Task]:
        return (
            partial(make, strip) for strip in range(-(-first // run) * run, stop, run) if reach > 0
        )

    size = math.comb(n, 2) * min(1.0, _ball_volume(dim, p) * reach**dim)
    return ChunkPlan(
        n,
        False,
        int(size + 6 * math.sqrt(size)),
        points.strips,
        tasks,
        node_data,
        12 * dim,
        weighted,
    )


def _ball_volume(dim: int, p: float) -> float:
    """For the estimate of the size alone, so the last bit does not matter."""
    return (2 * math.gamma(1 + 1 / p)) ** dim / math.gamma(1 + dim / p)


def _close_pairs(
    axes: Array, own: int, window: Array, reach: float, p: float, torus: bool
) -> Array:
    """The close pairs (i, j) with i < own and i < j < window[i].

    The other axes are cut into cells at least as wide as the reach. In a list sorted by cell and then by number, the
    candidates of a point in each neighbouring cell are one run.
    """
    count, other_axes = axes.shape[1], len(axes) - 1
    cells = int(min(1 / (reach * _MARGIN), 1 << 28 // max(other_axes, 1)))
    cells = cells if cells >= 3 and count > 64 else 1
    # With an empty cell at each end of an axis, a step off the edge of the box meets nothing.
    places = (axes[1:] * cells).astype(np.int64).clip(max=cells - 1) + 1
    strides = [(cells + 2) ** axis * count for axis in range(other_axes)]
    cell = sum(
        (row * (cells + 2) ** axis for axis, row in enumerate(places)), np.zeros(count, np.int64)
    )
    # On two-byte values the stable sort is a radix sort.
    numbers = np.argsort(
        cell.astype(np.uint16) if (cells + 2) ** other_axes <= 1 << 16 else cell, kind="stable"
    )
    keys, numbers = cell.take(numbers) * count + numbers, numbers.astype(id_type(count))
    ordered = axes.take(numbers, axis=1)
    owners = np.flatnonzero(numbers < own)
    tails, tail_axes = numbers[owners], ordered.take(owners, axis=1)
    lows, ahead = keys[owners] + 1, window[tails] - tails - 1

    found = [np.empty((0, 2), numbers.dtype)]
    for steps in product((-1, 0, 1) if cells > 1 else (0,), repeat=other_axes):
        first = lows.copy()
        for step, stride, row in zip(steps, strides, places, strict=True):
            if step:
                first += (
                    (row[tails] + step - 1) % cells + 1 - row[tails] if torus else step
                ) * stride
        starts = np.searchsorted(keys, first) if any(steps) else owners + 1
        for rows, taken, skipped in ragged_blocks(
            np.searchsorted(keys, first + ahead) - starts, _CANDIDATES
        ):
            shifts = starts[rows] - (np.cumsum(taken) - taken)
            shifts[0] += skipped
            # One repeat and then look-ups, as repeat keeps other threads waiting.
            owner = np.arange(len(taken)).repeat(taken)
            heads = shifts.take(owner, mode="clip")
            heads += _COUNTING[: len(heads)]
            gaps = (
                _difference(row.take(heads, mode="clip"), own_row[rows].take(owner, mode="clip"))
                for row, own_row in zip(ordered, tail_axes, strict=True)
            )
            close = np.flatnonzero(_is_close(gaps, reach, p, torus))
            found.append(
                pair_up(count, tails[rows].take(owner.take(close)), numbers.take(heads.take(close)))
            )
    return np.concatenate(found)


def _difference(minuend: Array, subtrahend: Array) -> Array:
    minuend -= subtrahend
    return minuend


def _is_close(gaps: Iterator[Array], reach: float, p: float, torus: bool) -> Array:
    total = None
    for gap in gaps:
        if torus or p != 2:
            np.abs(gap, out=gap)
        if torus:
            np.minimum(gap, 1 - gap, out=gap)
        if p == 2:
            gap *= gap
        elif p not in (1, math.inf):
            gap = portable.power(np.minimum(gap / reach, 1), p)
        total = (
            gap
            if total is None
            else (np.maximum if p == math.inf else np.add)(total, gap, out=total)
        )
    assert total is not None
    return total < (reach * reach if p == 2 else reach if p in (1, math.inf) else 1)

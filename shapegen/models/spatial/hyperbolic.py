"""The threshold random hyperbolic graph.

The disk is cut into bands. The neighbours that a point has in its own band, or in one further out, lie within an angle
that the band's innermost point bounds. The bands only propose pairs, so the graph does not depend on them.
"""

import math
from collections.abc import Iterator
from functools import cache, lru_cache
from typing import Any

import numpy as np

from ...graph.arrays import (
    Array,
    edges_of_keys,
    ragged_blocks,
    ragged_range,
    require_room,
    without_repeats,
)
from ...graph.buckets import sort_in_place
from ...graph.core import Graph, adopt
from ...parallel import ordered_map
from ...sampling import portable
from ...sampling.rng import Rng, rounds
from ..common.stubs import key_of

# Up to this many points, one band is quicker than several.
_FEW_POINTS = 150
# Room for rounding, so that no window leaves out a pair that the distance would admit.
_MARGIN = 1 + 2.0**-30


def hyperbolic(n: int, avg_degree: float, gamma: float, radius: float | None, seed: int) -> Graph:
    rng, alpha = Rng(seed, "hyperbolic"), (gamma - 1) / 2
    if radius is None:
        radius = disk_radius(avg_degree / (n - 1), alpha)
    require_room(
        n, int(math.comb(n, 2) * edge_chance(radius, alpha)), extra_per_edge=24, per_node=200
    )
    turns = np.sort(rng.reals(n))
    # The share of the points within r of the centre is (sinh(alpha r / 2) / sinh(alpha R / 2))**2.
    halves = np.sqrt(1 - rng.reals(n)) * _sinh(alpha * radius / 2)
    radii = np.minimum(
        portable.log_of_normal(halves + np.sqrt(halves * halves + 1)) * (2 / alpha), radius
    )
    sines, cosines = portable.sine_and_cosine(turns / 2)

    disk = _Disk(radius, radii, turns, sines, cosines)
    run = ordered_map if n > 100 * _FEW_POINTS else map
    keys = np.concatenate([np.empty(0, np.int64), *run(disk.close_pairs, disk.windows())])
    sort_in_place(keys)
    shown = radii / radius
    x, y = shown * (cosines * cosines - sines * sines), shown * (2 * sines * cosines)
    return adopt(n, edges_of_keys(n, without_repeats(keys)), node_data={"x": x, "y": y, "r": radii})


# Some points; the band that they look at; and for each point the first place and the number of its candidates there.
_Windows = tuple[Array, Array, Array, Array]


class _Disk:
    """2 cosh(distance) is taken as 2 cosh(r - s) + 4 sinh(r) sinh(s) sin(angle / 2)**2, in which nothing cancels."""

    def __init__(
        self, radius: float, radii: Array, turns: Array, sines: Array, cosines: Array
    ) -> None:
        self.turns, self.limit = turns, float(portable.exp(radius) + portable.exp(-radius))
        self.up = portable.exp(radii)
        self.down = 1 / self.up
        self.twice_sinh = np.maximum(self.up - self.down, 1e-100)
        roots = np.sqrt(self.twice_sinh)
        self.table = np.stack([roots * sines, roots * cosines, self.up, self.down], axis=1)
        # Band 0 is the outermost, and the inner half of the radius is one band.
        self.bands = (np.minimum(radius - radii, radius / 2) * (len(radii) > _FEW_POINTS)).astype(
            np.uint8
        )

    def windows(self) -> Iterator[_Windows]:
        inner = np.arange(len(self.turns))
        while len(inner):
            is_own = self.bands[inner] == self.bands[inner].min()
            band, inner = inner[is_own], inner[~is_own]
            turns, lowest = self.turns[band], band[self.up[band].argmin()]
            thrice = np.concatenate([turns - 1, turns, turns + 1])
            # Within a band it is enough to look ahead. A pair that is then found from both ends is dropped later.
            starts = np.arange(len(band)) + len(band) + 1
            stops = np.searchsorted(thrice, turns + self._reach(band, lowest), side="right")
            yield from _in_blocks(band, band, starts, np.minimum(stops - starts, len(band) - 1))
            if len(inner):
                turns, reach = self.turns[inner], self._reach(inner, lowest)
                starts, stops = (
                    np.searchsorted(thrice, turns - reach),
                    np.searchsorted(thrice, turns + reach),
                )
                yield from _in_blocks(inner, band, starts, np.minimum(stops - starts, len(band)))

    def _reach(self, points: Array, other: int) -> Array:
        """In turns, a little more than the widest angle at which each point is joined to one as far out as `other`."""
        room = (
            self.limit * _MARGIN
            - self.up[points] * self.down[other]
            - self.down[points] * self.up[other]
        )
        square = np.clip(room / (self.twice_sinh[points] * self.twice_sinh[other]), 0, 1)
        reach: Array = (
            np.sqrt(square) * (1 + (math.pi / 2 - 1) * square) * (_MARGIN / math.pi) + 2.0**-48
        )
        return reach

    def close_pairs(self, windows: _Windows) -> Array:
        points, band, starts, counts = windows
        tails, heads = points.repeat(counts), band.take(ragged_range(starts, counts), mode="wrap")
        a, b = self.table.take(tails, axis=0).T, self.table.take(heads, axis=0).T
        across = a[0] * b[1] - a[1] * b[0]
        close = np.flatnonzero(across * across + (a[2] * b[3] + a[3] * b[2]) < self.limit)
        return key_of(tails[close], heads[close])


def _in_blocks(points: Array, band: Array, starts: Array, counts: Array) -> Iterator[_Windows]:
    for rows, taken, skipped in ragged_blocks(counts, 1 << 15):
        firsts = starts[rows].copy()
        firsts[0] += skipped
        yield points[rows], band, firsts, taken


def _sinh(x: Any) -> Array:
    """For x from 0 up, accurate also where x is tiny."""
    up = portable.exp(x)
    return np.where(x < 1e-4, x, (up - 1 / up) / 2)


@cache
def _quadrature() -> tuple[Array, Array]:
    """The places and weights of the tanh-sinh rule from 0 to 1. They crowd at both ends, as the integrands do."""
    up = portable.exp(np.arange(-22, 23) / 8)
    odds = portable.exp(math.pi / 2 * (up - 1 / up))
    return odds / (1 + odds), math.pi / 16 * (up + 1 / up) * odds / ((1 + odds) * (1 + odds))


@lru_cache(maxsize=256)
def edge_chance(radius: float, alpha: float) -> float:
    """The chance that two points are joined: an integral over their radii r and s of the share of the angles."""
    places, weights = _quadrature()
    r = radius * places[:, None]
    inside = r * places  # R - s, where s is large enough for the angle to matter
    s, half = radius - inside, _sinh(alpha * radius / 2)
    square = _sinh((r + inside) / 2) * _sinh(radius - (r + inside) / 2) / (_sinh(r) * _sinh(s))
    shares = portable.arcsine(np.sqrt(np.minimum(square, 1))) * (2 / math.pi)
    scale = alpha / (2 * half * half)
    outer, near = (
        radius * weights[:, None] * _sinh(alpha * r) * scale,
        _sinh(alpha * (radius - r) / 2) / half,
    )
    far = r * weights * _sinh(alpha * s) * scale * shares
    return math.fsum(np.append(outer * far, outer * near * near).tolist())


@lru_cache(maxsize=256)
def disk_radius(chance: float, alpha: float) -> float:
    """The radius at which `edge_chance` is the given one, of at most 1/2, by the secant method on its logarithm."""

    def excess(radius: float) -> float:
        return portable.log_of(edge_chance(radius, alpha) / chance)

    radius = 1 - 2 * portable.log_of(chance)
    before, excess_before = radius + 1, excess(radius + 1)
    for _ in rounds("finding the radius of the disk", 100):
        if abs(error := excess(radius)) < 1e-7:
            break
        step = error * (radius - before) / (error - excess_before)
        before, excess_before, radius = radius, error, max(radius - step, radius / 2)
    return radius

"""What layouts share. A point is a complex number, with y downwards as in SVG."""

import math

import numpy as np

from ..graph.arrays import Array
from ..measures.view import View

_JUDGED_PAIRS = 500


def on_circle(turns: Array | float) -> Array:
    """Points on the unit circle, clockwise from the top."""
    points: Array = -1j * np.exp(2j * math.pi * np.asarray(turns))
    return points


def extent(points: Array) -> float:
    side = float(max(np.ptp(points.real), np.ptp(points.imag)))
    return side if side > 1e-300 else 1.0


def centre(points: Array) -> complex:
    return complex(points.real.min() + points.real.max(), points.imag.min() + points.imag.max()) / 2


def nearest_gaps(points: Array) -> Array:
    apart = abs(points[:, None] - points)
    np.fill_diagonal(apart, np.inf)
    gaps: Array = apart.min(axis=1)
    return gaps


def joined_pairs(view: View) -> Array:
    pairs = np.stack(view.links.nonzero(), axis=1)
    return pairs[pairs[:, 0] < pairs[:, 1]]


def gaps_to_edges(points: Array, pairs: Array) -> tuple[Array, Array]:
    """For each edge and node: how far apart they are (inf for its own ends), and to which side the node lies."""
    start, along = points[pairs[:, 0], None], (points[pairs[:, 1]] - points[pairs[:, 0]])[:, None]
    seen = (points - start) / np.where(abs(along) > 1e-9, along, 1e-9)
    gaps = abs(seen - np.clip(seen.real, 0, 1)) * abs(along)
    gaps[np.arange(len(pairs))[:, None], pairs] = np.inf
    return gaps, seen.imag


def clutter(points: Array, pairs: Array) -> float:
    """Crossings, and with more weight nodes that touch an edge or each other."""
    points, pairs = points / extent(points), pairs[:_JUDGED_PAIRS]
    room = 0.12 / math.sqrt(len(points))
    gaps, sides = gaps_to_edges(points, pairs)
    straddles = sides[:, pairs[:, 0]] * sides[:, pairs[:, 1]] < -1e-6
    crowded = (nearest_gaps(points) < 2.5 * room).sum()
    return float(4 * (gaps < room).sum() + 8 * crowded + (straddles & straddles.T).sum() / 2)


def side_by_side(parts: list[Array]) -> list[Array]:
    """Drawings whose edges are about 1 long, moved into rows that fill a square. The tallest come first."""
    sizes = [(np.ptp(part.real) + 1, np.ptp(part.imag) + 1) for part in parts]
    tallest_first = sorted(range(len(parts)), key=lambda at: -round(sizes[at][1], 6))

    def packed(most: float) -> list[Array]:
        rows: list[list[int]] = [[]]
        for at in tallest_first:
            if rows[-1] and sum(sizes[other][0] for other in (*rows[-1], at)) > most + 1e-6:
                rows.append([])
            rows[-1].append(at)
        moved, top = list(parts), 0.0
        for row in rows:
            left, height = -sum(sizes[at][0] for at in row) / 2, sizes[row[0]][1]
            for at in row:
                moved[at] = (
                    parts[at]
                    - centre(parts[at])
                    + complex(left + sizes[at][0] / 2, top + height / 2)
                )
                left += sizes[at][0]
            top += height
        return moved

    least = max(
        max(width for width, _ in sizes), math.sqrt(sum(width * height for width, height in sizes))
    )
    return min(
        (packed(least * slack) for slack in (1, 1.15, 1.3, 1.5)),
        key=lambda moved: extent(np.hstack(moved)),
    )

"""The exponent k of a running time that grows as size**k, and the table that reports it."""

import math
from collections.abc import Sequence
from itertools import combinations, pairwise
from statistics import median
from typing import NamedTuple

from .running.runner import OutOfTime

TOO_QUICK = "too quick to time"
# A ladder whose longest call is not this many times the noise has no slope to speak of.
_CLEAR_OF_NOISE = 4
# The fit takes the sizes within this factor of the largest. The span is wide because the time for
# an edge doubles or trebles as a graph outgrows the caches, which a narrow fit takes for growth.
_FITTED_SPAN = 100
# Caches do not both keep up this slope for two doublings and raise that time by this factor.
_BEYOND_CACHES = 1.5
_DEARER_THAN_CACHES = 4
_TWO_DOUBLINGS = 3  # nearly 4, as a shape's sizes come in steps


class Point(NamedTuple):
    size: int
    seconds: float


class Row(NamedTuple):
    """How the time grows on one shape.

    Attributes:
        recipe: The largest graph that was tried, for `sg.build`.
        sizes: Nodes plus edges, for each graph that was timed.
        seconds: The time at each size.
        exponent: The k in size**k. It is 0 if the calls were too quick to time, a lower bound
            after a time-out, and NaN if an error left nothing to fit.
        label: A short form of the recipe.
        note: What cut the ladder short, or why there is no fit. Otherwise it is empty.
        error: The exception or time-out on the graph of `recipe`, if there was one.
    """

    recipe: str
    sizes: list[int]
    seconds: list[float]
    exponent: float
    label: str
    note: str = ""
    error: BaseException | None = None

    @property
    def has_exponent(self) -> bool:
        return self.note != TOO_QUICK and not math.isnan(self.exponent)

    @property
    def has_timed_out(self) -> bool:
        return isinstance(self.error, OutOfTime)

    @property
    def description(self) -> str:
        return f"{self.label}: {self.note}" if self.note else self.label


def slope(low: Point, high: Point, noise: float) -> float:
    """On a log-log plot. A time within the noise counts as the noise, which can only flatten it."""
    rise = max(high.seconds, noise) / max(low.seconds, noise)
    return math.log(rise) / math.log(high.size / low.size)


def fitted_exponent(points: Sequence[Point], noise: float) -> float | None:
    """The Theil-Sen estimator: the median slope of all pairs, which one stray time cannot move.

    It is None if the times are too short, or too few, to tell.
    """
    if len(points) < 2 or points[-1].seconds < _CLEAR_OF_NOISE * noise:
        return None
    fitted = [points[-1]]
    for point in reversed(points[:-1]):
        if point.seconds < noise or point.size * _FITTED_SPAN < points[-1].size:
            break
        fitted.insert(0, point)
    if len(fitted) == 1:  # a leap out of the noise
        return slope(points[-2], points[-1], noise)
    exponent = _median_slope(fitted, noise)
    if _ends_steeply(fitted, noise):
        return max(exponent, _median_slope(fitted[-3:], noise))
    return exponent


def _median_slope(points: Sequence[Point], noise: float) -> float:
    return median(slope(low, high, noise) for low, high in combinations(points, 2))


def _ends_steeply(points: Sequence[Point], noise: float) -> bool:
    """Whether a higher term has overtaken a linear one, such as that of reading the graph."""
    if len(points) < 3 or points[-1].size < _TWO_DOUBLINGS * points[-3].size:
        return False
    unit_times = [point.seconds / point.size for point in points]
    if unit_times[-1] < _DEARER_THAN_CACHES * min(unit_times):
        return False
    return all(slope(low, high, noise) >= _BEYOND_CACHES for low, high in pairwise(points[-3:]))


class Table(list[Row]):
    """A list of rows that prints as a table."""

    def __repr__(self) -> str:
        cells = [("exponent", "size", "seconds", "shape")]
        for row in self:
            exponent = f"{row.exponent:.2f}" if row.has_exponent else "-"
            size = f"{row.sizes[-1]:,}" if row.sizes else "-"
            seconds = f"{row.seconds[-1]:.4f}" if row.seconds else "-"
            cells.append((exponent, size, seconds, row.description))
        width = max(len(size) for _, size, _, _ in cells)
        lines = []
        for exponent, size, seconds, shape in cells:
            lines.append(f"{exponent:>8}  {size:>{width}}  {seconds:>7}  {shape}")
        return "\n".join(lines)


def steepest_first(rows: Sequence[Row]) -> Table:
    """The rows without an exponent come last, and of those the errors first."""
    fitted = [row for row in rows if row.has_exponent]
    others = [row for row in rows if not row.has_exponent]
    fitted.sort(key=lambda row: row.exponent, reverse=True)
    others.sort(key=lambda row: row.error is None)
    return Table(fitted + others)

"""Degree distributions as SVG charts. A distribution's item k is the share of nodes of degree k."""

import math
from dataclasses import dataclass

import numpy as np

from ..graph.arrays import Array

# In pixels. The y coordinate grows downwards.
_WIDTH = 480
_HEIGHT = 270
_LEFT = 58
_RIGHT = 466
_TOP = 14
_BOTTOM = 226

_MAX_DEGREE_STEPS = 9
_MAX_SHARE_STEPS = 5
# The bars of one degree together take this much of the distance between two degrees.
_BAR_GROUP_WIDTH = 0.84
# On a logarithmic axis, degree 1 is set off from the left edge by this much of a decade.
_LOG_MARGIN = 0.08
_MAX_DECADES = 7


@dataclass(frozen=True)
class _Scale:
    """The linear map that takes the values `low` and `high` to the pixels `start` and `end`."""

    low: float
    high: float
    start: float
    end: float

    def __call__(self, value: float) -> float:
        span = (self.high - self.low) or 1
        fraction = (value - self.low) / span
        return round(self.start + fraction * (self.end - self.start), 1)


def histogram(distributions: list[Array]) -> str:
    """A bar chart. The bars of several distributions stand side by side."""
    min_degree = min(int(np.flatnonzero(shares)[0]) for shares in distributions)
    max_degree = max(len(shares) for shares in distributions) - 1
    low = max(0, min_degree - 2)
    high = max_degree + 2
    x = _Scale(low - 0.5, high + 0.5, _LEFT, _RIGHT)
    degree_step = max(1, round(_tick_step(high - low, _MAX_DEGREE_STEPS)))
    first_tick = math.ceil(low / degree_step) * degree_step
    x_ticks = {x(degree): str(degree) for degree in range(first_tick, high + 1, degree_step)}

    max_share = max(shares.max() for shares in distributions)
    share_step = _tick_step(max_share, _MAX_SHARE_STEPS)
    steps = math.ceil(max_share / share_step - 1e-9)  # a rounding error must not add a step
    y = _Scale(0, steps * share_step, _BOTTOM, _TOP)
    y_ticks = {y(step * share_step): f"{100 * step * share_step:.3g}%" for step in range(steps + 1)}

    elements = [_axes(x_ticks, y_ticks)]
    bar_width = _BAR_GROUP_WIDTH / len(distributions)
    for series, shares in enumerate(distributions):
        outlines = []
        for degree in np.flatnonzero(shares):
            left = degree - _BAR_GROUP_WIDTH / 2 + series * bar_width
            right = left + bar_width
            outlines.append(f"M{x(left)} {_BOTTOM}V{y(shares[degree])}H{x(right)}V{_BOTTOM}Z")
        elements.append(f'<path class="series{series}" d="{"".join(outlines)}"/>')
    return _chart(elements, y_title="share of nodes")


def log_log_tails(distributions: list[Array]) -> str:
    """The complementary cumulative distribution function (CCDF), on logarithmic axes.

    It shows the share of nodes with each degree or more, which unlike a histogram needs no bins.
    """
    tails = [np.cumsum(shares[::-1])[::-1] for shares in distributions]

    longest = max(len(shares) for shares in distributions)
    log_max_degree = math.log10(longest * 1.2)  # with a margin on the right
    x = _Scale(-_LOG_MARGIN, log_max_degree, _LEFT, _RIGHT)
    x_ticks = {}
    for power in range(_MAX_DECADES):
        for factor in (1, 3):
            if math.log10(factor) + power <= log_max_degree:
                tick = factor * 10**power
                x_ticks[x(math.log10(tick))] = str(tick)

    min_share = min(tail[-1] for tail in tails)
    lowest_power = math.floor(math.log10(min_share))
    y = _Scale(lowest_power, 0, _BOTTOM, _TOP)
    y_ticks = {}
    for power in range(lowest_power, 1):
        percentage = 10.0 ** (power + 2)
        y_ticks[y(power)] = f"{percentage:g}%"

    elements = [_axes(x_ticks, y_ticks)]
    for series, (shares, tail) in enumerate(zip(distributions, tails, strict=True)):
        dots = []
        for degree in np.flatnonzero(shares):
            if degree == 0:  # it has no logarithm
                continue
            dot_x = x(math.log10(degree))
            dot_y = y(math.log10(tail[degree]))
            dots.append(f'<circle cx="{dot_x}" cy="{dot_y}" r="2.6"/>')
        elements.append(f'<g class="series{series}">{"".join(dots)}</g>')
    return _chart(elements, y_title="share with this degree or more")


def _tick_step(span: float, max_steps: int) -> float:
    """The smallest step of 1, 2 or 5 times a power of ten that covers a span in `max_steps`."""
    power = 10.0 ** math.floor(math.log10(span / max_steps))
    for factor in (1, 2, 5):
        step = power * factor
        if span / step <= max_steps:
            return step
    return power * 10


def _axes(x_ticks: dict[float, str], y_ticks: dict[float, str]) -> str:
    """The grid lines, the horizontal axis and the labels. Ticks map a pixel to its label."""
    grid_lines = "".join(f"M{_LEFT} {y}H{_RIGHT}" for y in y_ticks)
    tick_marks = "".join(f"M{x} {_BOTTOM}v5" for x in x_ticks)
    elements = [
        f'<path class="grid" d="{grid_lines}"/>',
        f'<path class="axis" d="M{_LEFT} {_BOTTOM}H{_RIGHT}{tick_marks}"/>',
    ]
    for x, label in x_ticks.items():
        elements.append(f'<text x="{x}" y="{_BOTTOM + 19}">{label}</text>')
    for y, label in y_ticks.items():
        elements.append(f'<text class="end" x="{_LEFT - 6}" y="{y + 4:.1f}">{label}</text>')
    return "".join(elements)


def _chart(elements: list[str], y_title: str) -> str:
    """The whole SVG element, with the titles of its axes."""
    return (
        f'<svg class="plot" viewBox="0 0 {_WIDTH} {_HEIGHT}" role="img" '
        'aria-label="The distribution of degrees">'
        f"{''.join(elements)}"
        f'<text x="{(_LEFT + _WIDTH) / 2}" y="{_HEIGHT - 6}">degree</text>'
        f'<text transform="translate(13 {_BOTTOM / 2 + 6}) rotate(-90)">{y_title}</text>'
        "</svg>"
    )

"""The rows of `growth` as a log-log plot in SVG."""

import math
from collections.abc import Sequence
from html import escape
from typing import NamedTuple

from ..errors import shorten
from ..formats.graphml import NOT_XML
from .exponents import Point, Row

_WIDTH = 760
_LEFT, _RIGHT, _TOP, _BOTTOM = 76, 712, 48, 388
_LEGEND_TOP = _BOTTOM + 72
_LEGEND_LINE = 20
# From Okabe and Ito's palette, which stays distinct for colour-blind readers.
_COLOURS = ("#d55e00", "#0072b2", "#009e73", "#cc79a7", "#e69f00")
_GREY = "#8c959f"
_TIME_UNITS = ((0, "s"), (-3, "ms"), (-6, "µs"), (-9, "ns"))
# The plot has a ground of its own, as a page's theme need not be that of the reader's system.
_STYLE = """
text { font: 13px system-ui, sans-serif; fill: #1f2328 }
.title { font-size: 16px; font-weight: 600 }
.ground { fill: #ffffff }
.grid { stroke: #d8dee4; fill: none }
@media (prefers-color-scheme: dark) {
  text { fill: #e6edf3 }
  .ground { fill: #0d1117 }
  .grid { stroke: #30363d }
}
"""


class _Axis(NamedTuple):
    """From 10**low at the coordinate `start` to 10**high at `end`."""

    low: int
    high: int
    start: int
    end: int

    def place(self, value: float) -> float:
        share = (math.log10(value) - self.low) / (self.high - self.low)
        return round(self.start + share * (self.end - self.start), 1)

    @property
    def powers(self) -> range:
        return range(self.low, self.high + 1)


def _axis(values: Sequence[float], start: int, end: int) -> _Axis:
    low = math.floor(math.log10(min(values)))
    high = math.ceil(math.log10(max(values)))
    return _Axis(low, max(high, low + 1), start, end)


def growth_svg(rows: Sequence[Row], title: str, noise: float) -> str:
    """A line for each row, with the first few named. Times below `noise` are not drawn."""
    lines = [(row, _points(row, noise)) for row in rows]
    lines = [(row, points) for row, points in lines if points]
    drawn = [point for _, points in lines for point in points] or [Point(10, noise)]
    across = _axis([point.size for point in drawn], _LEFT, _RIGHT)
    up = _axis([point.seconds for point in drawn], _BOTTOM, _TOP)
    named = [(row, points) for row, points in lines if row.has_exponent][: len(_COLOURS)]
    others = [line for line in lines if line not in named]

    legend = []
    marks = [_line(row, points, _GREY, across, up) for row, points in others]
    for rank, (row, _) in enumerate(named):
        legend.append((_COLOURS[rank], f"exponent {row.exponent:.2f}: {row.description}"))
    for rank, (row, points) in reversed(list(enumerate(named))):  # the steepest lies on top
        marks.append(_line(row, points, _COLOURS[rank], across, up))
    if others:
        legend.append((_GREY, f"other shapes: {len(others)}"))
    if not named:
        legend.append((_GREY, "no shape gave times that are long enough for an exponent"))

    height = _LEGEND_TOP + _LEGEND_LINE * len(legend)
    parts = [
        f'<svg xmlns="http://www.w3.org/2000/svg" role="img" width="{_WIDTH}" height="{height}" '
        f'viewBox="0 0 {_WIDTH} {height}">',
        f"<title>{_xml(title)}</title>",
        f"<style>{_STYLE}</style>",
        f'<rect class="ground" width="{_WIDTH}" height="{height}"/>',
        f'<text class="title" x="{_LEFT}" y="28">{_xml(title)}</text>',
        *_axes(across, up),
        *marks,
        *_legend(legend),
        "</svg>",
    ]
    return "\n".join(parts) + "\n"


def _points(row: Row, noise: float) -> list[Point]:
    points = map(Point, row.sizes, row.seconds)
    return [point for point in points if point.seconds >= noise]


def _axes(across: _Axis, up: _Axis) -> list[str]:
    parts = []
    for power in across.powers:
        x = across.place(10**power)
        parts.append(f'<path class="grid" d="M{x} {_TOP}V{_BOTTOM}"/>')
        parts.append(_text(x, _BOTTOM + 20, f"{10**power:,}", "middle"))
    for power in up.powers:
        y = up.place(10**power)
        parts.append(f'<path class="grid" d="M{_LEFT} {y}H{_RIGHT}"/>')
        parts.append(_text(_LEFT - 8, y + 4, _time_label(power), "end"))
    parts.append(_text((_LEFT + _RIGHT) / 2, _BOTTOM + 42, "nodes + edges", "middle"))
    turned = _text(-(_TOP + _BOTTOM) / 2, 16, "time, less start-up", "middle")
    parts.append(f'<g transform="rotate(-90)">{turned}</g>')
    return parts


def _time_label(power: int) -> str:
    for unit_power, unit in _TIME_UNITS:
        if power >= unit_power:
            return f"{10 ** (power - unit_power):,} {unit}"
    return f"1e{power} s"


def _line(row: Row, points: Sequence[Point], colour: str, across: _Axis, up: _Axis) -> str:
    is_named = colour != _GREY
    places = [(across.place(point.size), up.place(point.seconds)) for point in points]
    path = " ".join(f"{x},{y}" for x, y in places)
    width = 2 if is_named else 1
    parts = [
        f'<g opacity="{1 if is_named else 0.5}"><title>{_xml(row.description)}</title>',
        f'<polyline points="{path}" fill="none" stroke="{colour}" stroke-width="{width}"/>',
    ]
    for x, y in places:
        parts.append(f'<circle cx="{x}" cy="{y}" r="{1.5 * width}" fill="{colour}"/>')
    return "".join(parts) + "</g>"


def _legend(entries: Sequence[tuple[str, str]]) -> list[str]:
    parts = []
    for at, (colour, words) in enumerate(entries):
        y = _LEGEND_TOP + _LEGEND_LINE * at
        parts.append(f'<path d="M{_LEFT} {y - 4}h24" stroke="{colour}" stroke-width="3"/>')
        parts.append(_text(_LEFT + 32, y, shorten(words, 95), "start"))
    return parts


def _text(x: float, y: float, words: str, anchor: str) -> str:
    return f'<text x="{x}" y="{y}" text-anchor="{anchor}">{_xml(words)}</text>'


def _xml(words: str) -> str:
    return escape(NOT_XML.sub("\ufffd", words))

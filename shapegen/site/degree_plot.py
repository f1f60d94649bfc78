"""The degrees of a random model, as bars, or on logarithmic axes where the tail is long."""

import math
from collections.abc import Callable
from typing import NamedTuple

import numpy as np
from markupsafe import Markup

from ..errors import KnobError, LimitError
from ..graph.arrays import Array
from ..manifest.model import Shape
from ..measures.view import View
from ..registry.building import build_call, prepare, stated_count
from ..registry.calls import Call
from .values import stated

_MAX_ORDER, _MAX_SIZE = 100_000, 1_000_000
_NODES_WANTED, _MAX_SEEDS = 6_000, 40
_WIDTH, _HEIGHT, _LEFT, _BOTTOM, _PAD = 480, 270, 58, 226, 14

Scale = Callable[[float], float]


class Plot(NamedTuple):
    svg: Markup
    call: Call
    seeds: int
    is_directed: bool
    is_logarithmic: bool


def degree_plot(shape: Shape) -> Plot | None:
    """Over enough seeds to give a few thousand nodes. None if one graph would be slow to build."""
    call = prepare(shape, {**(shape.drawing.plot.knobs if shape.drawing.plot else {}), "seed": 0})
    if not _is_quick(call):
        return None
    views: list[View] = []
    while (
        sum(view.order + view.size / 20 for view in views) < _NODES_WANTED
        and len(views) < _MAX_SEEDS
    ):
        try:
            views.append(View(build_call(prepare(shape, {**call.values, "seed": len(views)}))))
        except (KnobError, LimitError):
            break
    if not views or not views[0].order:
        return None
    sides = ("in_degrees", "out_degrees") if views[0].directed else ("degrees",)
    series = [np.concatenate([getattr(view, side) for view in views]) for side in sides]
    is_long = any(row.max() > 40 and row.max() > 8 * max(np.median(row), 1) for row in series)
    body = (_logarithmic if is_long else _bars)([np.bincount(row) / len(row) for row in series])
    upwards = "share with this degree or more" if is_long else "share of nodes"
    labels = (
        f'<text x="{(_LEFT + _WIDTH) / 2}" y="{_HEIGHT - 6}">degree</text>'
        f'<text transform="translate(13 {_BOTTOM / 2 + 6}) rotate(-90)">{upwards}</text>'
    )
    frame = f'<svg class="plot" viewBox="0 0 {_WIDTH} {_HEIGHT}" role="img" aria-label="The distribution of degrees">'
    return Plot(
        Markup(f"{frame}{body}{labels}</svg>"), call, len(views), views[0].directed, is_long
    )


def _is_quick(call: Call) -> bool:
    sizes = (
        stated(call, "size")
        if (stated_count(call, "order") or 0) <= _MAX_ORDER
        else {"is": math.inf}
    )
    return bool(sizes.get("is", sizes.get("mean", 0)) <= _MAX_SIZE)


def _scale(low: float, high: float, start: float, end: float) -> Scale:
    return lambda value: round(start + (value - low) / ((high - low) or 1) * (end - start), 1)


def _round_step(span: float, most: int) -> float:
    power = 10.0 ** math.floor(math.log10(span / most))
    return next(power * factor for factor in (1, 2, 5, 10) if span / (power * factor) <= most)


def _axes(across: dict[float, str], up: dict[float, str]) -> str:
    lines = "".join(f"M{_LEFT} {y}H{_WIDTH - _PAD}" for y in up)
    marks = "".join(f"M{x} {_BOTTOM}v5" for x in across)
    return (
        f'<path class="grid" d="{lines}"/><path class="axis" d="M{_LEFT} {_BOTTOM}H{_WIDTH - _PAD}{marks}"/>'
        + "".join(f'<text x="{x}" y="{_BOTTOM + 19}">{text}</text>' for x, text in across.items())
        + "".join(
            f'<text class="end" x="{_LEFT - 6}" y="{y + 4:.1f}">{text}</text>'
            for y, text in up.items()
        )
    )


def _bars(series: list[Array]) -> str:
    low = max(0, min(int(np.flatnonzero(row)[0]) for row in series) - 2)
    high = max(map(len, series)) + 1
    rise = _round_step(max(row.max() for row in series), 5)
    steps = math.ceil(max(row.max() for row in series) / rise - 1e-9)
    x, y = (
        _scale(low - 0.5, high + 0.5, _LEFT, _WIDTH - _PAD),
        _scale(0, steps * rise, _BOTTOM, _PAD),
    )
    pace = max(1, round(_round_step(high - low, 9)))
    across = {x(degree): str(degree) for degree in range(-(-low // pace) * pace, high + 1, pace)}
    parts = [
        _axes(across, {y(step * rise): f"{100 * step * rise:.3g}%" for step in range(steps + 1)})
    ]
    width = 0.84 / len(series)
    for at, row in enumerate(series):
        lefts = ((degree - 0.42 + at * width, row[degree]) for degree in np.flatnonzero(row))
        bars = "".join(
            f"M{x(left)} {_BOTTOM}V{y(share)}H{x(left + width)}V{_BOTTOM}Z" for left, share in lefts
        )
        parts.append(f'<path class="series{at}" d="{bars}"/>')
    return "".join(parts)


def _logarithmic(series: list[Array]) -> str:
    """The tail's shares, which unlike a histogram's need no bins."""
    tails = [np.cumsum(row[::-1])[::-1] for row in series]
    widest = math.log10(max(map(len, series)) * 1.2)
    lowest = math.floor(math.log10(min(tail[-1] for tail in tails)))
    x, y = _scale(-0.08, widest, _LEFT, _WIDTH - _PAD), _scale(lowest, 0, _BOTTOM, _PAD)
    ticks = [
        factor * 10**power
        for power in range(7)
        for factor in (1, 3)
        if math.log10(factor) + power <= widest
    ]
    up = {y(power): f"{10.0 ** (power + 2):g}%" for power in range(lowest, 1)}
    parts = [_axes({x(math.log10(tick)): str(tick) for tick in ticks}, up)]
    for at, (row, tail) in enumerate(zip(series, tails, strict=True)):
        degrees = np.flatnonzero(row[1:]) + 1
        dots = "".join(
            f'<circle cx="{x(math.log10(k))}" cy="{y(math.log10(tail[k]))}" r="2.6"/>'
            for k in degrees
        )
        parts.append(f'<g class="series{at}">{dots}</g>')
    return "".join(parts)

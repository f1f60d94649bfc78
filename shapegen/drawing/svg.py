"""A graph as an SVG picture. Its colours suit a light page and a dark one, so it needs no style sheet."""

import math
import re
from html import escape

import numpy as np

from ..errors import shorten
from ..graph import Graph
from ..graph.arrays import Array
from ..registry.calls import Call
from .curves import Curve, curves, unit
from .geometry import centre, extent, nearest_gaps
from .placement import place, require_drawable

SIDE = 360
_MARGIN = 6
_MAX_NUMBERED = 64
_MAX_WEIGHED = 36
_EDGE, _RIM, _INK, _TAG = "#7d8896", "#3d5573", "#15181c", "#fff3d1"
_FILLS = "#9cc7f5 #f7b267 #86d3a5 #f29ab2 #c3aef0 #ece070 #7fd8dd #c9b199 #f08a75 #b5d56a #d9dde3 #e39be0".split()  # noqa: SIM905
# In a thumbnail the numbers would only be noise, and the edges too faint.
_STYLE = "<style>@media (max-width:230px){{.shapegen-detail{{display:none}}.shapegen-edges{{stroke-width:{:.2f}}}}}</style>"


def picture(graph: Graph, call: Call | None = None) -> str:
    """The graph as its manifest asks, which is found by the recipe unless `call` is given."""
    require_drawable(graph.order, graph.size)
    counts = f"{graph.order} nodes and {graph.size} {'arcs' if graph.directed else 'edges'}"
    title = _text(f"{shorten(graph.recipe, 200)}: {counts}" if graph.recipe else counts)
    body = (
        _body(graph, call)
        if graph.order
        else f'<text x="180" y="180" font-size="26" fill="{_EDGE}">no nodes</text>'
    )
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {SIDE} {SIDE}" width="{SIDE}" height="{SIDE}" '
        'role="img" font-family="sans-serif" text-anchor="middle">'
        f"<title>{title}</title>{_STYLE.format(1.5 * _edge_width(graph))}{body}</svg>\n"
    )


def _text(value: object) -> str:
    """XML has no way to write control characters and surrogates."""
    return escape(re.sub(r"[\x00-\x08\x0b-\x1f\ud800-\udfff\ufffe\uffff]", "\ufffd", str(value)))


def _body(graph: Graph, call: Call | None) -> str:
    points, groups, is_spatial = place(graph, call)
    points = (
        (points - centre(points)) / extent(points) * (SIDE - 40 if graph.order > 2 else SIDE / 2)
    )
    gap = np.quantile(np.minimum(nearest_gaps(points), SIDE), 0.4 if is_spatial else 0.15)
    share = 0.3 if graph.directed or graph.weights is not None else 0.38
    radius = float(
        np.clip(share * gap, 2.2 if graph.order > 300 else 3, min(20, 46 / graph.order**0.44))
    )
    courses = curves(graph, points, radius, is_spatial)

    # Loops and bends reach beyond the nodes, so the frame is fitted last.
    reach = np.array(
        [*points, *(c.at(t) for c in courses if len(c.points) > 2 for t in (0.25, 0.5, 0.75))]
    )
    scale, middle = min(1.0, (SIDE - 2 * (radius + _MARGIN)) / extent(reach)), centre(reach)
    points = (points - middle) * scale + SIDE / 2 * (1 + 1j)
    courses = [
        Curve(tuple((z - middle) * scale + SIDE / 2 * (1 + 1j) for z in c.points)) for c in courses
    ]
    radius *= scale
    return (
        _edges(graph, courses, radius)
        + _nodes(graph, points, groups, radius)
        + _weights(graph, courses, points)
    )


def _number(value: float) -> str:
    return f"{value:.1f}".removesuffix(".0")


def _xy(point: complex) -> str:
    return f"{_number(point.real)} {_number(point.imag)}"


def _edge_width(graph: Graph) -> float:
    return float(np.clip(17 / math.sqrt(graph.size + 45), 0.35, 2.4))


def _edges(graph: Graph, courses: list[Curve], radius: float) -> str:
    width = _edge_width(graph)
    length = min(4 + 0.55 * radius, 3 + 5 * width)
    lines, heads = [], []
    for course in courses:
        start, *controls, end = course.points
        if graph.directed:
            heading = unit(end - (controls[-1] if controls else start))
            tip, back = end - heading * (radius + 0.5), -heading * length
            heads.append(
                f"M{_xy(tip)}L{_xy(tip + back * (1 + 0.36j))} {_xy(tip + back * (1 - 0.36j))}Z"
            )
            end = tip + 0.8 * back
        lines.append(f"M{_xy(start)}{'LQC'[len(controls)]}{' '.join(map(_xy, (*controls, end)))}")
    stroke = f'class="shapegen-edges" fill="none" stroke="{_EDGE}" stroke-width="{width:.2f}"'
    edges = f'<path {stroke} d="{"".join(lines)}"/>' if lines else ""
    return edges + (f'<path fill="{_EDGE}" d="{"".join(heads)}"/>' if heads else "")


def _nodes(graph: Graph, points: Array, groups: Array | None, radius: float) -> str:
    ranks = (
        np.zeros(graph.order, int) if groups is None else np.unique(groups, return_inverse=True)[1]
    )
    labels = graph.node_data.get("label")
    circles = [
        f'<circle cx="{_number(z.real)}" cy="{_number(z.imag)}" r="{_number(radius)}"'
        + (f' fill="{_FILLS[rank % len(_FILLS)]}"' if rank else "")
        + ("/>" if labels is None else f"><title>{node}: {_text(labels[node])}</title></circle>")
        for node, (z, rank) in enumerate(zip(points.tolist(), ranks.tolist(), strict=True))
    ]
    drawn = f'<g fill="{_FILLS[0]}" stroke="{_RIM}" stroke-width="{min(1.2, radius / 4):.1f}">{"".join(circles)}</g>'
    if graph.order > _MAX_NUMBERED or radius < 6:
        return drawn
    size = radius * (1.15 if graph.order > 10 else 1.25)
    return drawn + _details(
        "".join(_label(z, size, str(node)) for node, z in enumerate(points.tolist())), size
    )


def _weights(graph: Graph, courses: list[Curve], points: Array) -> str:
    if (
        graph.weights is None
        or not 0 < graph.size <= _MAX_WEIGHED
        or (graph.size > 3 and (graph.weights == 1).all())
    ):
        return ""
    taken, tags, size = (
        points.tolist(),
        [],
        13 if graph.size <= 14 and graph.weights.dtype.kind != "f" else 10,
    )
    for course, weight in zip(courses, graph.weights.tolist(), strict=True):
        text = str(weight) if isinstance(weight, int) and abs(weight) < 10**6 else f"{weight:.3g}"
        text = re.sub(r"e\+?(-?)0*", r"e\1", text)
        spots = [
            course.at(share)
            for share in (0.44 if graph.directed else 0.5, 0.4, 0.58, 0.33, 0.67, 0.25)
        ]
        spot = max(spots, key=lambda z: min(2.2 * size, *(abs(z - other) for other in taken)))
        taken.append(spot)
        width, height = size * (0.5 + 0.6 * len(text)), 1.2 * size
        corner = spot - complex(width, height) / 2
        box = f'x="{_number(corner.real)}" y="{_number(corner.imag)}" width="{width:.0f}" height="{height:.0f}" rx="4"'
        tags.append(
            f'<rect {box} fill="{_TAG}" stroke="{_EDGE}" stroke-width=".5"/>{_label(spot, size, text)}'
        )
    return _details("".join(tags), size)


def _label(point: complex, size: float, text: str) -> str:
    return f'<text x="{_number(point.real)}" y="{_number(point.imag + 0.35 * size)}">{text}</text>'


def _details(content: str, size: float) -> str:
    return f'<g class="shapegen-detail" fill="{_INK}" font-size="{_number(size)}" pointer-events="none">{content}</g>'

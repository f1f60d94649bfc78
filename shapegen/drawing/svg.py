"""A graph as an SVG picture. Its colours suit light and dark pages, so it needs no style sheet."""

import math
import re
from html import escape
from typing import NamedTuple

import numpy as np

from ..errors import shorten
from ..graph import Graph
from ..graph.arrays import Array
from ..registry.calls import Call
from .curves import Curve, edge_curves, unit
from .geometry import centre, extent, nearest_gaps
from .placement import place, require_drawable

SIDE = 360
_MIDDLE = SIDE / 2 * (1 + 1j)
_MARGIN = 6

# Nodes show their numbers, and edges their weights, only where there is room.
_MAX_NUMBERED_NODES = 64
_MIN_NUMBERED_RADIUS = 6
_MAX_TAGGED_EDGES = 36

_EDGE_COLOUR = "#7d8896"
_RIM_COLOUR = "#3d5573"
_TEXT_COLOUR = "#15181c"
_TAG_COLOUR = "#fff3d1"
_GROUP_COLOURS = (
    "#9cc7f5",
    "#f7b267",
    "#86d3a5",
    "#f29ab2",
    "#c3aef0",
    "#ece070",
    "#7fd8dd",
    "#c9b199",
    "#f08a75",
    "#b5d56a",
    "#d9dde3",
    "#e39be0",
)

# The path command for a Bézier curve, by its number of control points.
_PATH_COMMANDS = "LQC"


class _Scene(NamedTuple):
    """Where everything is, in the picture's own coordinates."""

    points: Array
    curves: list[Curve]
    radius: float


def picture(graph: Graph, call: Call | None = None, *, layout: str | None = None) -> str:
    """Draw a graph as its manifest asks, or else in a layout that suits it.

    Args:
        graph: A graph of up to 1,000 nodes and 10,000 edges.
        call: The shape and knobs that made it. By default they are found from its recipe.
        layout: A layout to use in place of those, by the name that a manifest would give it.

    Returns:
        The text of an SVG document.

    Raises:
        LimitError: `too-large-to-draw` if the graph has too many nodes or edges.

    Example:
        >>> import shapegen as sg
        >>> from shapegen.drawing import picture
        >>> picture(sg.build("petersen")).count("<circle")
        10
    """
    require_drawable(graph.order, graph.size)
    if graph.order:
        body = _body(graph, call, layout)
    else:
        body = f'<text x="180" y="180" font-size="26" fill="{_EDGE_COLOUR}">no nodes</text>'
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {SIDE} {SIDE}" '
        f'width="{SIDE}" height="{SIDE}" role="img" font-family="sans-serif" text-anchor="middle">'
        f"<title>{_escaped(_title(graph))}</title>{_thumbnail_style(graph)}{body}</svg>\n"
    )


def _title(graph: Graph) -> str:
    noun = "arcs" if graph.directed else "edges"
    counts = f"{graph.order} nodes and {graph.size} {noun}"
    return f"{shorten(graph.recipe, 200)}: {counts}" if graph.recipe else counts


def _thumbnail_style(graph: Graph) -> str:
    """In a thumbnail the numbers would only be noise, and the edges too faint."""
    return (
        "<style>@media (max-width:230px){"
        ".shapegen-detail{display:none}"
        f".shapegen-edges{{stroke-width:{1.5 * _edge_width(graph):.2f}}}"
        "}</style>"
    )


def _body(graph: Graph, call: Call | None, layout: str | None) -> str:
    points, groups, is_spatial = place(graph, call, layout)
    width = SIDE - 40 if graph.order > 2 else SIDE / 2
    points = (points - centre(points)) / extent(points) * width
    radius = _node_radius(graph, points, is_spatial)
    curves = edge_curves(graph, points, radius, is_spatial)
    # Loops and bends reach beyond the nodes, so the frame is fitted last.
    scene = _fitted(_Scene(points, curves, radius))
    return _edges(graph, scene) + _nodes(graph, scene, groups) + _weight_tags(graph, scene)


def _node_radius(graph: Graph, points: Array, is_spatial: bool) -> float:
    """As large as the gaps between most nodes allow."""
    gaps = np.minimum(nearest_gaps(points), SIDE)
    typical_gap = np.quantile(gaps, 0.4 if is_spatial else 0.15)
    edges_need_room = graph.directed or graph.weights is not None  # for arrowheads and tags
    share = 0.3 if edges_need_room else 0.38
    smallest = 2.2 if graph.order > 300 else 3
    largest = min(20, 46 / graph.order**0.44)
    return float(np.clip(share * typical_gap, smallest, largest))


def _fitted(scene: _Scene) -> _Scene:
    """The scene centred in the frame, and shrunk if it would not fit."""
    samples = list(scene.points)
    for curve in scene.curves:
        if not curve.is_straight:
            samples.extend(curve.at(share) for share in (0.25, 0.5, 0.75))
    outline = np.array(samples)
    room = SIDE - 2 * (scene.radius + _MARGIN)
    scale = min(1.0, room / extent(outline))
    middle = centre(outline)

    curves = []
    for curve in scene.curves:
        curves.append(Curve(tuple((point - middle) * scale + _MIDDLE for point in curve.points)))
    return _Scene((scene.points - middle) * scale + _MIDDLE, curves, scene.radius * scale)


def _edge_width(graph: Graph) -> float:
    return float(np.clip(17 / math.sqrt(graph.size + 45), 0.35, 2.4))


def _edges(graph: Graph, scene: _Scene) -> str:
    """One path for all edges, and one for all arrowheads."""
    if not scene.curves:
        return ""
    width = _edge_width(graph)
    arrow_length = min(4 + 0.55 * scene.radius, 3 + 5 * width)
    lines = []
    arrowheads = []
    for curve in scene.curves:
        start, *controls, end = curve.points
        if graph.directed:
            heading = unit(end - curve.points[-2])
            tip = end - heading * (scene.radius + 0.5)
            back = -heading * arrow_length
            arrowheads.append(_arrowhead(tip, back))
            end = tip + 0.8 * back  # inside the arrowhead, so that the tip stays sharp
        through = " ".join(map(_xy, (*controls, end)))
        lines.append(f"M{_xy(start)}{_PATH_COMMANDS[len(controls)]}{through}")

    stroke = f'fill="none" stroke="{_EDGE_COLOUR}" stroke-width="{width:.2f}"'
    paths = f'<path class="shapegen-edges" {stroke} d="{"".join(lines)}"/>'
    if arrowheads:
        paths += f'<path fill="{_EDGE_COLOUR}" d="{"".join(arrowheads)}"/>'
    return paths


def _arrowhead(tip: complex, back: complex) -> str:
    """A triangle, whose base is the step `back` from its tip."""
    one_corner = tip + back * (1 + 0.36j)
    other_corner = tip + back * (1 - 0.36j)
    return f"M{_xy(tip)}L{_xy(one_corner)} {_xy(other_corner)}Z"


def _nodes(graph: Graph, scene: _Scene, groups: Array | None) -> str:
    if groups is None:
        group_of = np.zeros(graph.order, int)
    else:
        _, group_of = np.unique(groups, return_inverse=True)
    labels = graph.node_data.get("label")
    circles = []
    for node, point in enumerate(scene.points.tolist()):
        tooltip = None if labels is None else f"{node}: {_escaped(labels[node])}"
        circles.append(_circle(point, scene.radius, int(group_of[node]), tooltip))
    rim = f'stroke="{_RIM_COLOUR}" stroke-width="{min(1.2, scene.radius / 4):.1f}"'
    return f'<g fill="{_GROUP_COLOURS[0]}" {rim}>{"".join(circles)}</g>' + _numbers(graph, scene)


def _circle(point: complex, radius: float, group: int, tooltip: str | None) -> str:
    attributes = f'cx="{_number(point.real)}" cy="{_number(point.imag)}" r="{_number(radius)}"'
    if group:  # the first group inherits its colour
        attributes += f' fill="{_GROUP_COLOURS[group % len(_GROUP_COLOURS)]}"'
    if tooltip is None:
        return f"<circle {attributes}/>"
    return f"<circle {attributes}><title>{tooltip}</title></circle>"


def _numbers(graph: Graph, scene: _Scene) -> str:
    if graph.order > _MAX_NUMBERED_NODES or scene.radius < _MIN_NUMBERED_RADIUS:
        return ""
    has_two_digits = graph.order > 10
    font_size = scene.radius * (1.15 if has_two_digits else 1.25)
    texts = [_text(point, font_size, str(node)) for node, point in enumerate(scene.points.tolist())]
    return _details("".join(texts), font_size)


def _weight_tags(graph: Graph, scene: _Scene) -> str:
    if graph.weights is None or not 0 < graph.size <= _MAX_TAGGED_EDGES:
        return ""
    if graph.size > 3 and (graph.weights == 1).all():
        return ""
    has_room = graph.size <= 14 and graph.weights.dtype.kind != "f"
    font_size = 13 if has_room else 10
    # Where along its edge a tag may go, the best first. An arc's keeps away from the arrowhead.
    shares = (0.44 if graph.directed else 0.5, 0.4, 0.58, 0.33, 0.67, 0.25)
    taken: list[complex] = scene.points.tolist()

    def clearance(spot: complex) -> float:
        nearest = min(abs(spot - other) for other in taken)
        return min(nearest, 2.2 * font_size)  # more than that is no better

    tags = []
    for curve, weight in zip(scene.curves, graph.weights.tolist(), strict=True):
        spot = max(map(curve.at, shares), key=clearance)
        taken.append(spot)
        tags.append(_tag(spot, font_size, _short_weight(weight)))
    return _details("".join(tags), font_size)


def _short_weight(weight: float) -> str:
    if isinstance(weight, int) and abs(weight) < 10**6:
        return str(weight)
    return re.sub(r"e\+?(-?)0*", r"e\1", f"{weight:.3g}")  # 1e+06 becomes 1e6


def _tag(spot: complex, font_size: float, text: str) -> str:
    """Text on a rounded box."""
    width = font_size * (0.5 + 0.6 * len(text))
    height = 1.2 * font_size
    corner = spot - complex(width, height) / 2
    return (
        f'<rect x="{_number(corner.real)}" y="{_number(corner.imag)}" '
        f'width="{width:.0f}" height="{height:.0f}" rx="4" '
        f'fill="{_TAG_COLOUR}" stroke="{_EDGE_COLOUR}" stroke-width=".5"/>'
        f"{_text(spot, font_size, text)}"
    )


def _text(point: complex, font_size: float, text: str) -> str:
    """Text that is centred on a point."""
    baseline = point.imag + 0.35 * font_size
    return f'<text x="{_number(point.real)}" y="{_number(baseline)}">{text}</text>'


def _details(content: str, font_size: float) -> str:
    """A group of texts, which a thumbnail hides."""
    style = f'fill="{_TEXT_COLOUR}" font-size="{_number(font_size)}" pointer-events="none"'
    return f'<g class="shapegen-detail" {style}>{content}</g>'


def _escaped(value: object) -> str:
    """A value as XML text. XML has no way to write control characters and surrogates."""
    return escape(re.sub(r"[\x00-\x08\x0b-\x1f\ud800-\udfff\ufffe\uffff]", "\ufffd", str(value)))


def _number(value: float) -> str:
    return f"{value:.1f}".removesuffix(".0")


def _xy(point: complex) -> str:
    return f"{_number(point.real)} {_number(point.imag)}"

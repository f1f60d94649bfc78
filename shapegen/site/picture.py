"""A graph as an SVG picture."""

import math
from collections import defaultdict

import numpy as np
from markupsafe import Markup

from ..graph import Graph
from .layout import positions

MAX_NODES = 300
MAX_EDGES = 3000
_SIDE = 300
_MAX_LABELLED = 50
_GROUP_COLOURS = 8


def can_draw(graph: Graph) -> bool:
    return graph.order <= MAX_NODES and graph.size <= MAX_EDGES


def picture(graph: Graph) -> Markup:
    """Its parts have classes, and the page's style sheet gives their colours."""
    points, radius = _fitted(graph)
    ends = defaultdict(list)
    for u, v in graph.edges.tolist():
        ends[min(u, v), max(u, v)].append((u, v))
    lines, heads = [], []
    for (low, high), edges in ends.items():
        for rank, (u, v) in enumerate(edges):
            if u == v:
                line, tip, heading = _loop(points[u], radius, rank)
            else:
                bow = (rank - (len(edges) - 1) / 2) * min(0.3, 1.2 / len(edges))
                line, tip, heading = _arc(points[u], points[v], radius, bow if (u, v) == (low, high) else -bow)
            lines.append(line)
            heads += [_arrowhead(tip, heading, radius)] if graph.directed else []
    parts = [Markup('<path class="edges" d="{}"/><path class="heads" d="{}"/>').format("".join(lines), "".join(heads))]
    parts += [_node(graph, node, point, radius) for node, point in enumerate(points)]
    if not graph.order:
        parts.append(Markup('<text class="note" x="150" y="150">no nodes</text>'))
    svg = Markup('<svg class="graph" viewBox="0 0 {0} {0}" role="img" aria-label="{1} nodes and {2} edges">{3}</svg>')
    return svg.format(_SIDE, graph.order, graph.size, Markup().join(parts))


def _fitted(graph: Graph) -> tuple[list[complex], float]:
    """The positions within the picture, and a radius at which the nodes mostly keep apart."""
    if not graph.order:
        return [], 0
    xy = positions(graph)
    margin = 50 if (graph.edges[:, 0] == graph.edges[:, 1]).any() or graph.order < 3 else 18
    xy = (xy - (xy.max(axis=0) + xy.min(axis=0)) / 2) * (_SIDE - 2 * margin) / (np.ptp(xy, axis=0).max() or 1)
    z = xy[:, 0] + 1j * xy[:, 1] + _SIDE / 2 * (1 + 1j)
    nearest = (abs(z[:, None] - z) + np.diag(np.full(len(z), _SIDE))).min(axis=1)
    return z.tolist(), float(np.clip(0.42 * np.quantile(nearest, 0.2), 2.5, 11))


def _xy(point: complex) -> str:
    return f"{point.real:.1f} {point.imag:.1f}"


def _unit(step: complex) -> complex:
    return step / abs(step) if abs(step) > 1e-9 else 1


def _arc(start: complex, end: complex, radius: float, bow: float) -> tuple[str, complex, complex]:
    """The path of an edge, where it meets its head's rim, and its direction there."""
    control = (start + end) / 2 + (end - start) * 1j * bow
    heading = _unit(end - control)
    tip = end - heading * radius
    return f"M{_xy(start)}" + (f"Q{_xy(control)} {_xy(tip)}" if bow else f"L{_xy(tip)}"), tip, heading


def _loop(point: complex, radius: float, rank: int) -> tuple[str, complex, complex]:
    outwards = _unit(point - _SIDE / 2 * (1 + 1j) - 1e-3j)
    left, right = (outwards * complex(0.8, side) * (30 + 2 * radius + 10 * rank) for side in (-0.6, 0.6))
    tip = point + _unit(right) * radius
    return f"M{_xy(point)}C{_xy(point + left)} {_xy(point + right)} {_xy(tip)}", tip, -_unit(right)


def _arrowhead(tip: complex, heading: complex, radius: float) -> str:
    back = -heading * (4 + radius / 2)
    return f"M{_xy(tip)}L{_xy(tip + back * (1 + 0.35j))}L{_xy(tip + back * (1 - 0.35j))}Z"


def _node(graph: Graph, node: int, point: complex, radius: float) -> Markup:
    groups = graph.node_data.get("community_id", graph.node_data.get("block_id"))
    group = f"group{groups[node] % _GROUP_COLOURS}" if groups is not None and groups.dtype.kind in "iu" else "plain"
    labels = graph.node_data.get("label")
    title = f"{node}" if labels is None else f"{node}: {labels[node]}"
    circle = Markup('<circle class="{}" cx="{:.1f}" cy="{:.1f}" r="{:.1f}"><title>{}</title></circle>')
    shape = circle.format(group, point.real, point.imag, radius, title)
    if graph.order > _MAX_LABELLED or radius < 5:
        return shape
    text = Markup('<text x="{:.1f}" y="{:.1f}" font-size="{}">{}</text>')
    return shape + text.format(point.real, point.imag, math.ceil(radius), node)

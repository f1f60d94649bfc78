"""The layouts by name, and the choice of one for a graph. Each gives the same points every time."""

from collections.abc import Callable

import numpy as np

from ..graph import Graph
from ..graph.arrays import Array
from ..measures import connectivity
from ..measures.view import View
from . import levels
from .geometry import clutter, joined_pairs, on_circle, on_line
from .packing import side_by_side
from .planar import planar
from .stress import communities, stress
from .symmetric import symmetric

# Gives the points of a connected graph, or None if the graph does not admit the layout.
Layout = Callable[[View], Array | None]

# When no layout is named: up to this order several are tried, and the tidiest is kept.
_MAX_COMPARED_ORDER = 40
# When no layout is named: up to this order a tree hangs from its root.
_MAX_ROOTED_ORDER = 80
# The share of its clutter that counts against a symmetric picture, which is easier to read than one
# that merely has a few crossings less.
_CIRCLE_DISCOUNT = 0.3
_SYMMETRY_DISCOUNT = 0.7


def circle(view: View) -> Array:
    return on_circle(np.arange(view.order) / view.order)


def _automatic(view: View) -> Array:
    """The layout that suits a connected graph."""
    if connectivity.tree(view):
        return _for_tree(view)
    if view.directed and connectivity.acyclic(view):
        return levels.layers(view)
    if view.order > _MAX_COMPARED_ORDER:
        return stress(view)
    return _least_cluttered(view)


def _for_tree(view: View) -> Array:
    is_path = view.degrees.max() <= 2
    if is_path:
        end = int(view.degrees.argmin())
        return levels.depths(view, end).astype(complex)
    is_star = view.degrees[0] >= view.order - 1
    if is_star or view.order > _MAX_ROOTED_ORDER:
        return stress(view)
    return levels.tree(view)


def _least_cluttered(view: View) -> Array:
    pairs = joined_pairs(view)
    scored = []

    def consider(points: Array | None, discount: float) -> None:
        if points is not None:
            scored.append((clutter(points, pairs) * discount, points))

    is_ring = all((node + 1) % view.order in row for node, row in enumerate(view.neighbours))
    if is_ring:
        consider(circle(view), _CIRCLE_DISCOUNT)
    consider(stress(view), 1.0)
    consider(symmetric(view), _SYMMETRY_DISCOUNT)
    least_clutter, best = min(scored, key=lambda entry: entry[0])

    if least_clutter:
        uncrossed = planar(view)
        if uncrossed is not None and not clutter(uncrossed, pairs):
            return uncrossed
    return best


# The layouts that draw each component apart.
_BY_COMPONENT: dict[str | None, Layout] = {
    None: _automatic,
    "tree": levels.tree,
    "radial": levels.radial,
    "planar": planar,
    "symmetric": symmetric,
    "stress": stress,
}


def lay_out(graph: Graph, name: str | None, groups: Array | None) -> Array:
    """The point of each node, in the named layout or else in one that suits the graph.

    A layout that the graph does not admit gives way to `stress`.
    """
    view = View(graph)
    if name == "line" or graph.order < 3:
        return on_line(graph.order)
    if name == "bipartite":
        return levels.bipartite(view, groups)
    if name == "circle" or not view.simple_size:
        return circle(view)
    if name == "layers":
        return levels.layers(view)
    if name in (None, "communities") and groups is not None:
        group_count = len(np.unique(groups))
        if 1 < group_count < graph.order / 2:
            return communities(view, groups)
    return _by_component(view, _BY_COMPONENT.get(name, stress))


def _by_component(view: View, layout: Layout) -> Array:
    labels = view.component_labels
    components = [np.flatnonzero(labels == label) for label in range(labels.max() + 1)]
    drawings = [_draw_component(view, nodes, layout) for nodes in components]
    points = np.zeros(view.order, complex)
    points[np.hstack(components)] = np.hstack(side_by_side(drawings))
    return points


def _draw_component(view: View, nodes: Array, layout: Layout) -> Array:
    """The points of one component, scaled so that its median edge is 1 long."""
    if len(nodes) < 3:
        return on_line(len(nodes))
    labels = view.component_labels
    is_inside = labels[view.edges[:, 0]] == labels[nodes[0]]
    renumbered = np.searchsorted(nodes, view.edges[is_inside])
    component = View(Graph(len(nodes), renumbered, directed=view.directed, multigraph=True))
    points = layout(component)
    if points is None:
        points = stress(component)
    tails, heads = joined_pairs(component).T
    scaled: Array = points / np.median(abs(points[tails] - points[heads]))
    return scaled

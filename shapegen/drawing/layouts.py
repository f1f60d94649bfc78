"""The layouts by name, and the choice of one from the graph. Each gives the same points on every run."""

from collections.abc import Callable

import numpy as np

from ..graph import Graph
from ..graph.arrays import Array
from ..measures import connectivity
from ..measures.view import View
from . import levels
from .geometry import clutter, joined_pairs, on_circle, side_by_side
from .planar import planar
from .stress import communities, stress
from .symmetric import symmetric

# Up to this order the costlier layouts are tried too, when none is named.
_SMALL = 40


def circle(view: View) -> Array:
    return on_circle(np.arange(view.order) / view.order)


def _automatic(view: View) -> Array:
    if connectivity.tree(view):
        if view.degrees.max() <= 2:
            return levels.depths(view, int(view.degrees.argmin())).astype(complex)
        is_rooted = view.degrees[0] < view.order - 1 and view.order <= 2 * _SMALL
        return levels.tree(view) if is_rooted else stress(view)
    if view.directed and connectivity.acyclic(view):
        return levels.layers(view)
    if view.order > _SMALL:
        return stress(view)
    pairs = joined_pairs(view)
    # A symmetric picture is easier to read than one that merely has a few crossings less.
    is_ring = all((node + 1) % view.order in row for node, row in enumerate(view.neighbours))
    found = [(circle(view) if is_ring else None, 0.3), (stress(view), 1.0), (symmetric(view), 0.7)]
    least, best = min(
        (
            (clutter(points, pairs) * weight, points)
            for points, weight in found
            if points is not None
        ),
        key=lambda pair: pair[0],
    )
    flat = planar(view) if least else None
    return flat if flat is not None and not clutter(flat, pairs) else best


_CONNECTED: dict[str | None, Callable[[View], Array | None]] = {
    None: _automatic,
    "tree": levels.tree,
    "radial": levels.radial,
    "planar": planar,
    "symmetric": symmetric,
    "stress": stress,
}


def lay_out(graph: Graph, name: str | None, groups: Array | None) -> Array:
    """A layout that the graph does not admit gives way to `stress`."""
    view = View(graph)
    if name == "line" or graph.order < 3:
        return np.arange(graph.order).astype(complex)
    if name == "circle" or (not view.links.nnz and name != "bipartite"):
        return circle(view)
    if name == "layers":
        return levels.layers(view)
    if name == "bipartite":
        return levels.bipartite(view, groups)
    if (
        name in (None, "communities")
        and groups is not None
        and 1 < len(np.unique(groups)) < graph.order / 2
    ):
        return communities(view, groups)
    return _by_component(view, _CONNECTED.get(name, stress))


def _by_component(view: View, layout: Callable[[View], Array | None]) -> Array:
    labels = view.component_labels
    members = [np.flatnonzero(labels == label) for label in range(labels.max() + 1)]
    parts = []
    for nodes in members:
        if len(nodes) < 3:
            parts.append(np.arange(len(nodes)).astype(complex))
            continue
        edges = np.searchsorted(nodes, view.edges[labels[view.edges[:, 0]] == labels[nodes[0]]])
        part = View(Graph(len(nodes), edges, directed=view.directed, multigraph=True))
        points = layout(part)
        points = stress(part) if points is None else points
        pairs = joined_pairs(part)
        parts.append(points / np.median(abs(points[pairs[:, 0]] - points[pairs[:, 1]])))
    points = np.zeros(view.order, complex)
    points[np.hstack(members)] = np.hstack(side_by_side(parts))
    return points

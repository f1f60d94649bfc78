"""Layouts by level: trees, layers and the two sides of a bipartite graph."""

import numpy as np
from scipy.sparse.csgraph import shortest_path

from ..graph.arrays import Array
from ..measures import connectivity
from ..measures.view import View
from .geometry import on_circle

_SWEEPS = 6


def depths(view: View, root: int = 0) -> Array:
    """The distance from the root, or in another component from its first node."""
    firsts = np.unique(view.component_labels, return_index=True)[1]
    firsts[view.component_labels[root]] = root
    found: Array = (
        shortest_path(view.links, unweighted=True, indices=firsts).min(axis=0).astype(int)
    )
    return found


def _leaf_spans(view: View, root: int) -> tuple[Array, Array, int]:
    """In a breadth-first tree: each node's place above its children, counted in leaves; its depth; the leaves."""
    levels = depths(view, root)
    children: list[list[int]] = [[] for _ in range(view.order)]
    for node, row in enumerate(view.neighbours):
        if node != root:
            children[next(other for other in row if levels[other] < levels[node])].append(node)
    places, stack, leaves = np.zeros(view.order), [(root, False)], 0
    while stack:
        node, is_finished = stack.pop()
        if not children[node]:
            places[node], leaves = leaves, leaves + 1
        elif is_finished:
            places[node] = (places[children[node][0]] + places[children[node][-1]]) / 2
        else:
            stack += [(node, True), *((child, False) for child in reversed(children[node]))]
    return places, levels, leaves


def tree(view: View) -> Array:
    places, levels, leaves = _leaf_spans(view, 0)
    points: Array = places + 1j * levels * max(0.8 * (leaves - 1) / levels.max(), 0.6)
    return points


def radial(view: View) -> Array:
    """Round the most central node."""
    root = int(shortest_path(view.links, unweighted=True).max(axis=1).argmin())
    places, levels, leaves = _leaf_spans(view, root)
    points: Array = levels * on_circle(places / leaves)
    return points


def layers(view: View) -> Array:
    """In a DAG each node is below all that point to it. Otherwise the layer is the distance from node 0."""
    if not (view.directed and connectivity.acyclic(view)):
        return _in_rows(view, depths(view), is_justified=False)
    levels = np.zeros(view.order, int)
    tails, heads = view.edges.T
    while (levels[heads] <= levels[tails]).any():
        np.maximum.at(levels, heads, levels[tails] + 1)
    return _in_rows(view, levels, is_justified=False)


def bipartite(view: View, groups: Array | None) -> Array:
    """Two groups are the two sides, which settles where an isolated node belongs."""
    sides = np.unique(groups, return_inverse=True)[1] if groups is not None else None
    return _in_rows(
        view,
        sides if sides is not None and sides.max() == 1 else depths(view) % 2,
        is_justified=True,
    )


def _in_rows(view: View, levels: Array, is_justified: bool) -> Array:
    """Each row is ordered by where its nodes' neighbours are, in sweeps down and up."""
    rows = [np.flatnonzero(levels == level) for level in range(levels.max() + 1)]
    widest, x = max(map(len, rows)), np.zeros(view.order)

    def place(row: Array) -> None:
        step = (
            (widest - 1) / max(len(row) - 1, 1)
            if is_justified
            else min(widest / max(len(row), 1), 1.6)
        )
        x[row] = (np.arange(len(row)) - (len(row) - 1) / 2) * step

    for row in rows:
        place(row)
    for sweep in range(_SWEEPS + 1):
        side = -1 if sweep % 2 else 1
        for level, row in list(enumerate(rows))[::side]:
            fixed = [[v for v in view.neighbours[u] if (level - levels[v]) * side > 0] for u in row]
            pulls = [
                x[others].mean() if others else x[u] for u, others in zip(row, fixed, strict=True)
            ]
            place(row[np.lexsort((x[row], np.round(pulls, 9)))])
    height = (0.5 if is_justified else 0.9) * (widest - 1) / max(len(rows) - 1, 1)
    points: Array = x + 1j * levels * max(height, 0.45)
    return points

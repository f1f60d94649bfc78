"""Layouts by level: trees, layers and the two sides of a bipartite graph."""

from typing import NamedTuple

import numpy as np
from scipy.sparse.csgraph import shortest_path

from ..graph.arrays import Array
from ..measures import connectivity
from ..measures.view import View
from .geometry import on_circle

# An odd number, so that the last sweep goes down, as the first does.
_SWEEPS = 7


def depths(view: View, root: int = 0) -> Array:
    """Each node's distance from the root, or in another component from that one's first node."""
    _, roots = np.unique(view.component_labels, return_index=True)
    roots[view.component_labels[root]] = root
    distances = shortest_path(view.links, unweighted=True, indices=roots)
    levels: Array = distances.min(axis=0).astype(int)
    return levels


class _TreePlaces(NamedTuple):
    # How far along its level each node is. The leaves are at 0, 1, 2 and so on.
    places: Array
    levels: Array
    leaves: int


def _place_tree(view: View, root: int) -> _TreePlaces:
    """In a breadth-first tree, space the leaves evenly and centre each parent over its children."""
    levels = depths(view, root)
    children: list[list[int]] = [[] for _ in range(view.order)]
    for node, neighbours in enumerate(view.neighbours):
        if node != root:
            parent = next(other for other in neighbours if levels[other] < levels[node])
            children[parent].append(node)

    places = np.zeros(view.order)
    leaves = 0
    stack = [(root, False)]
    while stack:
        node, children_are_placed = stack.pop()
        if not children[node]:
            places[node] = leaves
            leaves += 1
        elif children_are_placed:
            places[node] = (places[children[node][0]] + places[children[node][-1]]) / 2
        else:
            stack.append((node, True))
            stack.extend((child, False) for child in reversed(children[node]))
    return _TreePlaces(places, levels, leaves)


def tree(view: View) -> Array:
    """A tree that hangs from node 0, a little less tall than wide."""
    places, levels, leaves = _place_tree(view, 0)
    level_height = max(0.8 * (leaves - 1) / levels.max(), 0.6)
    points: Array = places + 1j * levels * level_height
    return points


def radial(view: View) -> Array:
    """A tree whose levels are rings round a node of least eccentricity."""
    eccentricities = shortest_path(view.links, unweighted=True).max(axis=1)
    places, levels, leaves = _place_tree(view, int(eccentricities.argmin()))
    points: Array = levels * on_circle(places / leaves)
    return points


def layers(view: View) -> Array:
    """Layers: by longest path in a DAG, so that all arcs point down, and else by depth."""
    if view.directed and connectivity.acyclic(view):
        levels = _longest_path_levels(view)
    else:
        levels = depths(view)
    return _in_rows(view, levels, is_justified=False)


def _longest_path_levels(view: View) -> Array:
    levels = np.zeros(view.order, int)
    tails, heads = view.edges.T
    while (levels[heads] <= levels[tails]).any():
        np.maximum.at(levels, heads, levels[tails] + 1)
    return levels


def bipartite(view: View, groups: Array | None) -> Array:
    """Two rows. If there are two groups they are the rows, which places isolated nodes too."""
    if groups is not None:
        distinct, sides = np.unique(groups, return_inverse=True)
        if len(distinct) == 2:
            return _in_rows(view, sides, is_justified=True)
    return _in_rows(view, depths(view) % 2, is_justified=True)


def _in_rows(view: View, levels: Array, is_justified: bool) -> Array:
    """Put each level in a row, ordered by the barycentre heuristic of layered drawing.

    Sweeps go down and up in turn. Each sorts a row by where its nodes' neighbours are, on average,
    in the rows that the sweep has passed. Justified rows are all stretched to one width.
    """
    rows = [np.flatnonzero(levels == level) for level in range(levels.max() + 1)]
    widest = max(map(len, rows))
    x = np.zeros(view.order)

    def place(row: Array) -> None:
        if is_justified:
            spacing = (widest - 1) / max(len(row) - 1, 1)
        else:
            spacing = min(widest / max(len(row), 1), 1.6)
        x[row] = (np.arange(len(row)) - (len(row) - 1) / 2) * spacing

    def barycentre(node: int, is_downward: bool) -> float:
        level = levels[node]
        if is_downward:
            passed = [v for v in view.neighbours[node] if levels[v] < level]
        else:
            passed = [v for v in view.neighbours[node] if levels[v] > level]
        return float(x[passed].mean() if passed else x[node])

    for row in rows:
        place(row)
    for sweep in range(_SWEEPS):
        is_downward = sweep % 2 == 0
        rows_in_turn = rows if is_downward else rows[::-1]
        for row in rows_in_turn:
            barycentres = np.array([barycentre(node, is_downward) for node in row.tolist()])
            place(row[np.lexsort((x[row], barycentres.round(9)))])  # a tie keeps its order

    aspect = 0.5 if is_justified else 0.9
    row_height = aspect * (widest - 1) / max(len(rows) - 1, 1)
    points: Array = x + 1j * levels * max(row_height, 0.45)
    return points

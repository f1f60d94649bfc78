"""Where to draw each node. A layout depends on the graph alone, and is the same on every run."""

import math

import numpy as np
from scipy.sparse.csgraph import shortest_path

from ..graph import Graph
from ..graph.arrays import Array
from ..measures import connectivity
from ..measures.view import View

_ROUNDS = 150


def positions(graph: Graph) -> Array:
    """A row of x and y for each node, at any scale."""
    data, view = graph.node_data, View(graph)
    if all(axis in data and data[axis].dtype.kind in "iuf" and np.isfinite(data[axis]).all() for axis in "xy"):
        return np.stack([data["x"], -data["y"]], axis=1).astype(float)
    if graph.order < 3 or not view.links.nnz:
        return (
            np.stack([np.arange(graph.order), np.zeros(graph.order)], axis=1) if graph.order < 3 else _ring(graph.order)
        )
    if connectivity.tree(view):
        return _tree(view) if view.degrees.max() > 2 and view.degrees[0] < graph.order - 1 else _best_stress(view)
    return _layers(view) if graph.directed and connectivity.acyclic(view) else _best_stress(view)


def _ring(count: int) -> Array:
    angles = 2 * math.pi * np.arange(count) / count
    return np.stack([np.sin(angles), -np.cos(angles)], axis=1)


def _tree(view: View) -> Array:
    """Node 0 on top, the leaves evenly spaced, and each parent above the middle of its leaves."""
    first_leaf: dict[int, int] = {}
    depth, last_leaf = {0: 0}, {}
    stack, leaves = [(0, False)], 0
    while stack:
        node, is_finished = stack.pop()
        if is_finished:
            leaves += leaves == first_leaf[node]
            last_leaf[node] = leaves - 1
            continue
        first_leaf[node] = leaves
        children = [child for child in view.neighbours[node] if child not in depth]
        depth.update(dict.fromkeys(children, depth[node] + 1))
        stack += [(node, True), *((child, False) for child in reversed(children))]
    height = 0.75 * max(leaves - 1, 1) / max(depth.values())
    return np.array([((first_leaf[v] + last_leaf[v]) / 2, depth[v] * height) for v in range(view.order)])


def _layers(view: View) -> Array:
    """Each node one layer below the lowest of those that point to it."""
    layer = np.zeros(view.order, int)
    tails, heads = view.edges.T
    for _ in range(view.order):
        np.maximum.at(layer, heads, layer[tails] + 1)
    counts = np.bincount(layer)
    if (layer[heads] - layer[tails]).max() > 1 and counts.max() <= 2:
        return _best_stress(view)  # in so narrow a column the long arcs would run through the nodes between
    x = np.zeros(view.order)
    for level, count in enumerate(counts):
        members = np.flatnonzero(layer == level)
        pull = [x[tails[heads == node]].sum() / max(1, (heads == node).sum()) for node in members]
        x[members[np.argsort(pull, kind="stable")]] = np.arange(count) - (count - 1) / 2
    return np.stack([x, layer * max(0.5, 0.75 * counts.max() / len(counts))], axis=1)


def _best_stress(view: View) -> Array:
    """Stress majorisation from a few starts. The best is the one that keeps nodes clear of edges and edges apart."""
    distances = shortest_path(view.links, unweighted=True)
    is_finite = np.isfinite(distances)
    distances[~is_finite] = distances[is_finite].max() + 1
    n = view.order
    weights = np.divide(1, distances**2, out=np.zeros((n, n)), where=distances > 0)
    solver = np.linalg.pinv(np.diag(weights.sum(axis=1)) - weights)
    noise = np.random.PCG64(n).random_raw((6 if n <= 60 else 2, n, 2)) / 2**64
    is_ring = all((v + 1) % n in row for v, row in enumerate(view.neighbours))
    candidates = []
    for points in (_ring(n), *noise):
        for _ in range(_ROUNDS):
            apart = np.linalg.norm(points[:, None] - points, axis=2)
            push = weights * distances / np.maximum(apart, 1e-9)
            points = solver @ ((np.diag(push.sum(axis=1)) - push) @ points)
        candidates.append(_upright(points, view))
    candidates += [_ring(n)] if is_ring and n <= 24 else []
    pairs = np.argwhere(np.triu(view.links.toarray()))[:600]
    return min(candidates, key=lambda points: _clutter(points, pairs))


def _upright(points: Array, view: View) -> Array:
    """Turned to lay the long side flat; failing that the edges along the axes; failing that node 0 on top."""
    z = points[:, 0] + 1j * points[:, 1]
    z -= z.mean()
    stretch = (z**2).sum() / (abs(z) ** 2).sum()
    along = z[view.edges[:, 1]] - z[view.edges[:, 0]]
    squareness = (along**4).sum() / max((abs(along) ** 4).sum(), 1e-12)
    if abs(stretch) > 0.05:
        z *= np.exp(-0.5j * np.angle(stretch))
    elif abs(squareness) > 0.8:
        z *= np.exp(-0.25j * np.angle(squareness))
    else:
        z *= np.exp(-1j * (np.angle(z[int(abs(z[0]) < 0.1)]) + math.pi / 2))
    x, y = (axis * (-1 if axis[0] > 1e-3 else 1) for axis in (z.real, z.imag))
    return np.stack([x, y], axis=1)


def _clutter(points: Array, pairs: Array) -> int:
    z = (points[:, 0] + 1j * points[:, 1]) / np.ptp(points, axis=0).max()
    start, along = z[pairs[:, 0], None], (z[pairs[:, 1]] - z[pairs[:, 0]])[:, None]
    # Each node as seen from each edge: how far along it, and how far to its side.
    seen = (z - start) / np.where(abs(along) > 1e-9, along, 1e-9)
    gap = abs(seen - np.clip(seen.real, 0, 1)) * abs(along)
    touching = int((gap < 0.12 / math.sqrt(len(z))).sum()) - 2 * len(pairs)
    straddles = seen.imag[:, pairs[:, 0]] * seen.imag[:, pairs[:, 1]] < -1e-6
    return 4 * touching + int((straddles & straddles.T).sum()) // 2

"""Checks of scipy.sparse.csgraph."""

from math import inf

from scipy.sparse import csgraph

from .. import FITS_A_REAL, NOT_NEGATIVE, Check


def dijkstra(matrix, sources, min_only):
    """With no sources, `indices` has its default, which is all nodes."""
    return csgraph.dijkstra(matrix, indices=sorted(sources) or None, min_only=min_only)


def distances_by_relaxing(matrix, sources, min_only):
    nodes = range(matrix.shape[0])
    entries = matrix.tocoo()
    arcs = list(zip(entries.row.tolist(), entries.col.tolist(), entries.data.tolist(), strict=True))
    rows = []
    for source in sorted(sources) or nodes:
        row = [0 if node == source else inf for node in nodes]
        for _ in nodes:
            for u, v, weight in arcs:
                row[v] = min(row[v], row[u] + weight)
        rows.append(row)
    return [min(column) for column in zip(*rows, strict=True)] if min_only else rows


CHECKS = {
    "sp-14980": Check(
        "johnson",
        lambda matrix: csgraph.johnson(matrix),
        "weighted_all_pairs_distances",
        where=f"not multigraph and {FITS_A_REAL}",
        max_order=32,
    ),
    "sp-20904": Check(
        "dijkstra",
        dijkstra,
        reference=distances_by_relaxing,
        given=["nodes", [False, True]],
        where=f"not multigraph and {NOT_NEGATIVE} and {FITS_A_REAL}",
        max_order=12,
    ),
    "sp-23142": Check(
        "connected_components",
        lambda matrix: csgraph.connected_components(matrix)[1],
        "component_labels",
        forms=True,
        max_order=32,
    ),
}

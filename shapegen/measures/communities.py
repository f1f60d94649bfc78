"""Measures of the groups that a graph's nodes are marked with: community_id, or else block_id."""

import numpy as np

from ..graph.arrays import Array
from .view import View


def _groups(g: View) -> Array | None:
    return g.node_data.get("community_id", g.node_data.get("block_id"))


def community_sizes(g: View) -> list[int] | None:
    groups = _groups(g)
    return None if groups is None else list(np.unique(groups, return_counts=True)[1].tolist())


def outer_edges(g: View) -> int | None:
    groups = _groups(g)
    return (
        None
        if groups is None
        else int(np.count_nonzero(groups[g.edges[:, 0]] != groups[g.edges[:, 1]]))
    )


def mixing(g: View) -> float | None:
    outer = outer_edges(g)
    return None if outer is None or not g.size else outer / g.size


MEASURES = (community_sizes, outer_edges, mixing)

"""Measures of the groups that a graph's nodes are marked with: community_id, or else block_id."""

import numpy as np

from ..graph.arrays import Array
from .declaration import Cost, Form, declare
from .view import View


def _groups(g: View) -> Array | None:
    return g.node_data.get("community_id", g.node_data.get("block_id"))


@declare(
    meaning="The sizes of the groups that the node data community_id, or else block_id, marks, in "
    "order of id. Empty groups are left out.",
    cost=Cost.LINEAR,
    form=Form.LIST,
)
def community_sizes(g: View) -> list[int] | None:
    groups = _groups(g)
    return None if groups is None else list(np.unique(groups, return_counts=True)[1].tolist())


@declare(
    meaning="The number of edges between different groups of community_id, or else block_id.",
    cost=Cost.LINEAR,
)
def outer_edges(g: View) -> int | None:
    groups = _groups(g)
    return (
        None
        if groups is None
        else int(np.count_nonzero(groups[g.edges[:, 0]] != groups[g.edges[:, 1]]))
    )


@declare(
    meaning="The share of the edges that lie between different groups of community_id, or else "
    "block_id.",
    cost=Cost.LINEAR,
)
def mixing(g: View) -> float | None:
    outer = outer_edges(g)
    return None if outer is None or not g.size else outer / g.size

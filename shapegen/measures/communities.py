"""Measures of the groups that a graph's nodes are marked with: community_id, or else block_id."""

import numpy as np

from ..graph.arrays import Array
from .declaration import Cost, Form, declare
from .view import View


def _groups(view: View) -> Array | None:
    return view.node_data.get("community_id", view.node_data.get("block_id"))


@declare(
    meaning="The sizes of the groups that the node data community_id, or else block_id, marks, in "
    "order of id. Empty groups are left out.",
    cost=Cost.LINEAR,
    form=Form.LIST,
)
def community_sizes(view: View) -> list[int] | None:
    groups = _groups(view)
    if groups is None:
        return None
    _, sizes = np.unique(groups, return_counts=True)
    return list(sizes.tolist())


@declare(
    meaning="The number of edges between different groups of community_id, or else block_id.",
    cost=Cost.LINEAR,
)
def outer_edges(view: View) -> int | None:
    groups = _groups(view)
    if groups is None:
        return None
    tails, heads = view.edges.T
    return int(np.count_nonzero(groups[tails] != groups[heads]))


@declare(
    meaning="The share of the edges that lie between different groups of community_id, or else "
    "block_id.",
    cost=Cost.LINEAR,
)
def mixing(view: View) -> float | None:
    outer = outer_edges(view)
    if outer is None or not view.size:
        return None
    return outer / view.size

"""Measures of the groups that a graph's nodes are marked with: community_id, or else block_id."""

from numbers import Real

import numpy as np

from ..graph.arrays import Array
from .declaration import Cost, Form, declare
from .view import View

_NO_GROUP = -1


def _groups(view: View) -> Array | None:
    """For each node, the rank of its id among all ids, or `_NO_GROUP` if that is None or NaN."""
    ids = view.node_data.get("community_id", view.node_data.get("block_id"))
    if ids is None:
        return None
    if ids.dtype.kind != "O":
        ranks = np.unique(ids, return_inverse=True)[1]
        return np.where(ids == ids, ranks, _NO_GROUP)  # only NaN differs from itself
    keys = [_sort_key(value) for value in ids.tolist()]
    rank_of = {key: rank for rank, key in enumerate(sorted(set(keys) - {()}))}
    return np.array([rank_of.get(key, _NO_GROUP) for key in keys], np.int64)


def _sort_key(value: object) -> tuple[object, ...]:
    """A key that orders ids of any types, one type after another. It is empty for a missing id."""
    if isinstance(value, np.ndarray | np.generic):
        value = value.tolist()
    if value is None:
        return ()
    if isinstance(value, Real):
        return (0, value) if value == value else ()
    if isinstance(value, str):
        return (1, value)
    if isinstance(value, list | tuple):
        return (2, *map(_sort_key, value))
    if isinstance(value, set | frozenset):
        return (3, *sorted(map(_sort_key, value)))
    return (4, repr(value))


@declare(
    meaning="The number of nodes in each group, in order of group id. A node's group is its "
    "community_id attribute, or else its block_id. Empty groups and nodes without an id "
    "are left out.",
    cost=Cost.LINEAR,
    form=Form.LIST,
)
def community_sizes(view: View) -> list[int] | None:
    groups = _groups(view)
    if groups is None:
        return None
    _, sizes = np.unique(groups[groups != _NO_GROUP], return_counts=True)
    return list(sizes.tolist())


@declare(
    meaning="The number of edges between different groups. A node's group is its community_id "
    "attribute, or else its block_id.",
    cost=Cost.LINEAR,
)
def outer_edges(view: View) -> int | None:
    groups = _groups(view)
    if groups is None:
        return None
    tails, heads = view.edges.T
    return int(np.count_nonzero(groups[tails] != groups[heads]))


@declare(
    meaning="The fraction of the edges that go between different groups. A node's group is its "
    "community_id attribute, or else its block_id.",
    cost=Cost.LINEAR,
)
def mixing(view: View) -> float | None:
    outer = outer_edges(view)
    if outer is None or not view.size:
        return None
    return outer / view.size


@declare(
    meaning="The largest difference, over all nodes, between a node's number of edges to other "
    "groups and its degree times `mixing`.",
    cost=Cost.LINEAR,
)
def mixing_deviation(view: View) -> float | None:
    groups = _groups(view)
    share = mixing(view)
    if groups is None or share is None:
        return None
    tails, heads = view.edges.T
    outer = view.edges[groups[tails] != groups[heads]]
    degrees = np.bincount(view.edges.ravel(), minlength=view.order)
    outer_degrees = np.bincount(outer.ravel(), minlength=view.order)
    return float(np.abs(outer_degrees - share * degrees).max())

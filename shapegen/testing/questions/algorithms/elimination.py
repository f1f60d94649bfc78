"""Perfect elimination orders, which exactly the chordal graphs have."""

from typing import NamedTuple

import numpy as np

from .counting_rules import Arcs


class Gap(NamedTuple):
    """A node with two later neighbours that are not joined."""

    node: int
    first: int
    second: int


def gap_in_order(arcs: Arcs, nodes: list[int]) -> Gap | None:
    """Rose, Tarjan and Lueker's test: a node's next neighbour is joined to all its later ones."""
    order = arcs.order
    places = np.argsort(nodes)
    tails = places[arcs.tails]
    heads = places[arcs.heads]
    keys = np.sort((tails * order + heads)[tails < heads])
    tails, heads = np.divmod(keys, order)
    nexts = heads[np.searchsorted(tails, tails)]
    is_gap = (nexts != heads) & ~np.isin(nexts * order + heads, keys)
    if not is_gap.any():
        return None
    at = is_gap.argmax()
    return Gap(nodes[tails[at]], nodes[nexts[at]], nodes[heads[at]])


def is_chordal(arcs: Arcs) -> bool:
    """Tarjan and Yannakakis's maximum cardinality search.

    It always visits a node with the most visited neighbours. Backwards, that is a perfect
    elimination order if there is any.
    """
    neighbours = arcs.successors()
    counts = [0] * arcs.order
    is_visited = [False] * arcs.order
    visited = []
    buckets = [list(range(arcs.order))]
    while buckets:
        if not buckets[-1]:
            buckets.pop()
            continue
        node = buckets[-1].pop()
        if is_visited[node]:  # from a higher bucket
            continue
        is_visited[node] = True
        visited.append(node)
        for other in neighbours[node]:
            if not is_visited[other]:
                counts[other] += 1
                if counts[other] == len(buckets):
                    buckets.append([])
                buckets[counts[other]].append(other)
    return gap_in_order(arcs, visited[::-1]) is None

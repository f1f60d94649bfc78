"""Graphs whose nodes are subsets."""

from itertools import chain, combinations
from math import comb

import numpy as np

from ... import memory
from ...expressions.functions import FUNCTIONS
from ...graph.arrays import BATCH, Array, new_edges, pair_up
from ...graph.core import Graph, adopt, data_column
from ...parallel import spans


def _subsets(n: int, k: int) -> Array:
    """The k-subsets of 0..n-1 as ascending rows, in lexicographic order."""
    return np.fromiter(chain.from_iterable(combinations(range(n), k)), np.int32).reshape(
        comb(n, k), k
    )


def _labelled_subsets(n: int, k: int) -> tuple[Array, Array]:
    order = FUNCTIONS["binomial"].run(
        n, k
    )  # unlike math.comb, it refuses a result that would take long
    memory.require(order * (12 * k + 64), "the subsets and their labels")
    members = _subsets(n, k)
    return members, data_column(f"{{{','.join(map(str, row.tolist()))}}}" for row in members)


def _later(n: int, k: int) -> Array:
    """At [i, x], how many subsets follow one whose i-th member is x, and first differ from it there."""
    later = np.zeros((k, n), np.int64)
    for i in range(k):
        later[i, i : n - k + i] = [comb(n - 1 - x, k - i) for x in range(i, n - k + i)]
    return later


def _left_out(n: int, members: Array) -> Array:
    is_left_out = np.ones((len(members), n), bool)
    np.put_along_axis(is_left_out, members, False, axis=1)
    return np.nonzero(is_left_out)[1].reshape(len(members), -1)


def kneser(n: int, k: int) -> Graph:
    """Each node's neighbours are listed as the k-subsets of what it leaves out, so no pair is tried in vain."""
    members, labels = _labelled_subsets(n, k)
    order, degree = len(members), comb(n - k, k) if k else 0
    edges, filled = new_edges(order, order * degree // 2), 0
    if degree:
        later, choices = _later(n, k), _subsets(n - k, k)
        for span in spans(order, 1 + BATCH // max(degree, n)):
            nodes = np.arange(span.start, span.stop)[:, None]
            left_out = _left_out(n, members[span])
            neighbours = np.subtract(
                order - 1, sum(later[i][left_out[:, choices[:, i]]] for i in range(k))
            )
            rows, columns = np.nonzero(neighbours > nodes)
            edges[filled : filled + len(rows)] = np.stack(
                [rows + span.start, neighbours[rows, columns]], axis=1
            )
            filled += len(rows)
    return adopt(order, edges, node_data={"label": labels})


def johnson(n: int, k: int) -> Graph:
    """A later neighbour gives up its i-th member for a greater one, and the members between move down a place."""
    members, labels = _labelled_subsets(n, k)
    order, degree = len(members), k * (n - k)
    edges, filled = new_edges(order, order * degree // 2), 0
    if degree:
        later, places = _later(n, k), np.arange(k)
        for span in spans(order, 1 + BATCH // degree):
            held, left_out = members[span], _left_out(n, members[span])
            own = later[places, held]
            # The running change in the count of later subsets, as the members from 1 on each move down a place.
            moved = np.zeros_like(own)
            np.cumsum(later[places[:-1], held[:, 1:]] - own[:, 1:], axis=1, out=moved[:, 1:])
            rows, i, column = np.nonzero(held[:, :, None] < left_out[:, None, :])
            new = left_out[rows, column]
            j = new - column - 1  # the place of the new member
            steps = own[rows, i] - later[j, new] + moved[rows, i] - moved[rows, j]
            edges[filled : filled + len(rows)] = pair_up(
                order, span.start + rows, span.start + rows + steps
            )
            filled += len(rows)
    return adopt(order, edges, node_data={"label": labels})

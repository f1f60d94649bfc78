"""Graphs whose nodes are subsets."""

from itertools import chain, combinations
from math import comb

import numpy as np

from .. import memory
from ..expressions.functions import FUNCTIONS
from ..graph.arrays import BLOCK, Array, new_edges
from ..graph.core import Graph, adopt, data_column
from ..parallel import spans


def _subsets(n: int, k: int) -> Array:
    """The k-subsets of 0..n-1 as ascending rows, in lexicographic order."""
    return np.fromiter(chain.from_iterable(combinations(range(n), k)), np.int32).reshape(comb(n, k), k)


def kneser(n: int, k: int) -> Graph:
    """Each node's neighbours are listed as the k-subsets of what it leaves out, so no pair is tried in vain."""
    order = FUNCTIONS["binomial"].run(n, k)  # unlike math.comb, it refuses a result that would take long
    memory.require(order * (12 * k + 64), "the subsets and their labels")
    members = _subsets(n, k)
    labels = data_column(f"{{{','.join(map(str, row.tolist()))}}}" for row in members)
    degree = comb(n - k, k) if k else 0
    edges, filled = new_edges(order, order * degree // 2), 0
    if degree:
        # A subset is followed by comb(n - 1 - x, k - i) others that first differ at its i-th member x.
        later = np.array([[min(comb(n - 1 - x, k - i), order) for x in range(n)] for i in range(k)])
        choices = _subsets(n - k, k)
        for span in spans(order, 1 + BLOCK // max(degree, n)):
            nodes = np.arange(span.start, span.stop)[:, None]
            is_left_out = np.ones((len(nodes), n), bool)
            np.put_along_axis(is_left_out, members[span], False, axis=1)
            left_out = np.nonzero(is_left_out)[1].reshape(len(nodes), n - k)
            neighbours = order - 1 - sum(later[i][left_out[:, choices[:, i]]] for i in range(k))
            rows, columns = np.nonzero(neighbours > nodes)
            edges[filled : filled + len(rows)] = np.stack([rows + span.start, neighbours[rows, columns]], axis=1)
            filled += len(rows)
    return adopt(order, edges, node_data={"label": labels})


BUILDERS = (kneser,)

"""The uniform labelled tree, grown a node at a time."""

import numpy as np

from ...graph.arrays import BATCH, new_edges, require_room
from ...graph.core import Graph, adopt
from ...parallel import for_each, spans
from ...sampling.rng import Rng
from ...sampling.shuffles import permutation


def uniform_tree(n: int, directed: bool, seed: int) -> Graph:
    """A uniform tree on n labelled nodes, by Aldous's construction.

    The i-th node to arrive joins the min(U, i-1)-th, for U uniform below n. With the arrivals in
    random order this is exactly uniform, as a Prüfer sequence is, and it needs no step by step
    decoding. Node n-1 arrives first, so that every arc leads towards it.
    """
    require_room(n, n, per_node=20)
    rng = Rng(seed, "tree")
    edges = new_edges(n, max(n - 1, 0))
    root = np.array([n - 1], edges.dtype)
    arrivals = np.concatenate([root, permutation(rng, len(edges))])

    def fill(span: slice) -> None:
        # Edge i belongs to arrival i + 1, so its parent is arrival i at the latest.
        parents = rng.child("parents", span.start).below(n, span.stop - span.start)
        np.minimum(parents, np.arange(span.start, span.stop), out=parents)
        edges[span, 0] = arrivals[1:][span]
        edges[span, 1] = arrivals.take(parents)

    for_each(fill, spans(len(edges), BATCH))
    return adopt(n, edges, directed)

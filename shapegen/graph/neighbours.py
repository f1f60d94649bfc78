"""A Graph as arcs, and as neighbour lists."""

from __future__ import annotations

from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from ..parallel import for_each, spans
from .arrays import BATCH, Array, edge_keys, require_room
from .buckets import sort_in_place

if TYPE_CHECKING:
    from .core import Graph


class CSR(NamedTuple):
    """The neighbours of node u are indices[indptr[u]:indptr[u + 1]]."""

    indptr: Array
    indices: Array


def arcs(graph: Graph) -> tuple[Array, Array | None]:
    """Every arc with its weight. An undirected edge gives one each way, and a loop gives one."""
    edges, weights = graph.edges, graph.weights
    if graph.directed:
        return edges, weights
    proper = edges[:, 0] != edges[:, 1]
    both = np.concatenate([edges, edges[proper, ::-1]])
    return both, None if weights is None else np.concatenate([weights, weights[proper]])


def csr(graph: Graph) -> CSR:
    order, size = graph.order, graph.size
    require_room(order, size, extra_per_edge=32, per_node=16)
    if order > 1 << 31:
        pairs = arcs(graph)[0]
        pairs = pairs[np.lexsort((pairs[:, 1], pairs[:, 0]))]
        return CSR(np.searchsorted(pairs[:, 0], np.arange(order + 1)), pairs[:, 1].copy())

    keys = np.empty((1 if graph.directed else 2, size), np.int64)
    past_every_node = order << 32 if order < 1 << 31 else np.iinfo(np.int64).max

    def write_keys(span: slice) -> None:
        block = graph.edges[span]
        keys[0, span] = edge_keys(order, block, directed=True)
        if not graph.directed:
            keys[1, span] = edge_keys(order, block[:, ::-1], directed=True)
            keys[1, span][block[:, 0] == block[:, 1]] = (
                past_every_node  # a loop's second copy is cut off below
            )

    for_each(write_keys, spans(size, BATCH))
    flat = keys.reshape(-1)
    sort_in_place(flat)
    indptr = np.searchsorted(
        flat, np.append(np.arange(order, dtype=np.int64) << 32, past_every_node)
    )
    return CSR(indptr, flat[: indptr[-1]].astype(np.int32))

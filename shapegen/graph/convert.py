"""A Graph as other data structures."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import TYPE_CHECKING, Any, NamedTuple

import numpy as np

from ..parallel import for_each, spans
from .arrays import BLOCK, Array, edge_keys, require_room
from .piles import sort_in_place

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
            keys[1, span][block[:, 0] == block[:, 1]] = past_every_node  # a loop's second copy is cut off below

    for_each(write_keys, spans(size, BLOCK))
    flat = keys.reshape(-1)
    sort_in_place(flat)
    indptr = np.searchsorted(flat, np.append(np.arange(order, dtype=np.int64) << 32, past_every_node))
    return CSR(indptr, flat[: indptr[-1]].astype(np.int32))


def to_scipy(graph: Graph) -> Any:
    from scipy.sparse import csr_array

    require_room(graph.order, graph.size, extra_per_edge=64, per_node=8)
    pairs, weights = arcs(graph)
    values = np.ones(len(pairs), np.int64) if weights is None else weights
    return csr_array((values, (pairs[:, 0], pairs[:, 1])), shape=(graph.order, graph.order))


def to_networkx(graph: Graph) -> Any:
    import networkx as nx

    require_room(graph.order, graph.size, extra_per_edge=300, per_node=300)
    kinds = (nx.MultiGraph, nx.MultiDiGraph) if graph.multigraph else (nx.Graph, nx.DiGraph)
    result = kinds[graph.directed]()
    if (recipe := graph.recipe) is not None:
        result.graph["recipe"] = recipe
    result.add_nodes_from(enumerate(_records(graph.node_data, graph.order)))
    columns = {**graph.edge_data} if graph.weights is None else {**graph.edge_data, "weight": graph.weights}
    records = _records(columns, graph.size)
    result.add_edges_from((u, v, record) for (u, v), record in zip(graph.edges.tolist(), records, strict=True))
    return result


def _records(columns: Mapping[str, Array], count: int) -> Iterator[dict[str, Any]]:
    values = {name: column.tolist() for name, column in columns.items()}
    return ({name: column[row] for name, column in values.items()} for row in range(count))

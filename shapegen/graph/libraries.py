"""To and from other graph libraries. Each is imported only when it is asked for."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from ..errors import ShapegenError, import_extra, warn
from .arrays import Array, first_repeat, pair_up, require_room
from .core import Graph, adopt, data_column
from .neighbours import arcs
from .records import edge_columns, graph_from_records, records_of, take_weights


def _require(kind: Any, value: Any, name: str) -> None:
    if not isinstance(value, kind):
        raise ShapegenError(
            "bad-graph", f"from_{name} takes a graph of {name}, not {type(value).__name__}"
        )


def _from_arrays(
    order: int,
    pairs: Any,
    directed: bool,
    node_data: dict[str, Array],
    edge_data: dict[str, Array],
    weight: str,
) -> Graph:
    edges = np.array(pairs, np.int64).reshape(-1, 2)
    multigraph = first_repeat(order, edges, directed) is not None
    return adopt(
        order, edges, directed, multigraph, take_weights(edge_data, weight), node_data, edge_data
    )


def _edge_records(graph: Graph) -> list[tuple[int, int, dict[str, Any]]]:
    require_room(graph.order, graph.size, extra_per_edge=400, per_node=300)
    records = records_of(edge_columns(graph), graph.size)
    return [(u, v, record) for (u, v), record in zip(graph.edges.tolist(), records, strict=True)]


def to_networkx(graph: Graph) -> Any:
    import networkx as nx

    result = ((nx.MultiGraph, nx.MultiDiGraph) if graph.multigraph else (nx.Graph, nx.DiGraph))[
        graph.directed
    ]()
    edges = _edge_records(graph)
    if (recipe := graph.recipe) is not None:
        result.graph["recipe"] = str(recipe)
    result.add_nodes_from(enumerate(records_of(graph.node_data, graph.order)))
    result.add_edges_from(edges)
    return result


def from_networkx(graph: Any, *, weight: str = "weight") -> Graph:
    """Nodes that are not 0 to order-1 are numbered in their order, and kept as the node data `id`."""
    import networkx as nx

    _require(nx.Graph, graph, "networkx")
    return graph_from_records(
        graph.nodes, graph.edges(data=True), graph.is_directed(), graph.is_multigraph(), weight
    )


def to_igraph(graph: Graph) -> Any:
    require_room(graph.order, graph.size, extra_per_edge=64, per_node=32)
    result = import_extra("igraph").Graph(n=graph.order, directed=graph.directed)
    result.add_edges(graph.edges.astype(np.int64) if graph.size else [])
    for sequence, columns in ((result.vs, graph.node_data), (result.es, edge_columns(graph))):
        for name, column in columns.items():
            sequence[name] = column.tolist()
    if (recipe := graph.recipe) is not None:
        result["recipe"] = str(recipe)
    return result


def from_igraph(graph: Any, *, weight: str = "weight") -> Graph:
    _require(import_extra("igraph").Graph, graph, "igraph")
    node_data, edge_data = (
        {name: data_column(part[name]) for name in part.attributes()}
        for part in (graph.vs, graph.es)
    )
    return _from_arrays(
        graph.vcount(), graph.get_edgelist(), graph.is_directed(), node_data, edge_data, weight
    )


def to_rustworkx(graph: Graph) -> Any:
    rustworkx, edges = import_extra("rustworkx"), _edge_records(graph)
    attributes = None if graph.recipe is None else {"recipe": str(graph.recipe)}
    result = (rustworkx.PyDiGraph if graph.directed else rustworkx.PyGraph)(
        multigraph=graph.multigraph, attrs=attributes
    )
    result.add_nodes_from(list(records_of(graph.node_data, graph.order)))
    result.add_edges_from(edges)
    return result


def from_rustworkx(graph: Any, *, weight: str = "weight") -> Graph:
    """A payload that is a dictionary gives attributes. Any other is the node data `value`, or an edge's weight."""
    rustworkx = import_extra("rustworkx")
    _require(rustworkx.PyGraph | rustworkx.PyDiGraph, graph, "rustworkx")

    def record(payload: Any, name: str) -> Mapping[str, Any]:
        return payload if isinstance(payload, Mapping) else {name: payload}

    nodes = {index: record(graph[index], "value") for index in graph.node_indices()}
    edges = ((u, v, record(payload, weight)) for u, v, payload in graph.weighted_edge_list())
    return graph_from_records(
        nodes, edges, isinstance(graph, rustworkx.PyDiGraph), graph.multigraph, weight
    )


def _attribute_type(column: Array) -> type | None:
    kinds = set(map(type, column.tolist())) - {type(None)} or {
        {"i": int, "f": float}.get(column.dtype.kind, str)
    }
    fits = kinds != {int} or all(value is None or abs(value) < 2**31 for value in column.tolist())
    return kinds.pop() if fits and kinds in ({int}, {float}, {str}) else None


def to_networkit(graph: Graph) -> Any:
    require_room(graph.order, graph.size, extra_per_edge=200, per_node=100)
    weights = None if graph.weights is None else graph.weights.astype(np.float64)
    if (
        weights is not None
        and graph.weights is not None
        and graph.weights.dtype.kind != "f"
        and (abs(weights) > 2**53).any()
    ):
        warn("NetworKit holds weights as reals, so those beyond 2**53 are rounded")
    result = import_extra("networkit").Graph(
        graph.order, weighted=weights is not None, directed=graph.directed
    )
    if graph.edge_data:
        result.indexEdges()  # edge i then gets the id i
    for (u, v), weight in zip(
        graph.edges.tolist(), [1] * graph.size if weights is None else weights.tolist(), strict=True
    ):
        result.addEdge(u, v, weight)
    for attach, columns in (
        (result.attachNodeAttribute, graph.node_data),
        (result.attachEdgeAttribute, graph.edge_data),
    ):
        for name, column in columns.items():
            if (kind := _attribute_type(column)) is None:
                warn(
                    f"NetworKit holds only reals, text and 32-bit integers, so the data '{name}' is left out"
                )
                continue
            attribute = attach(name, kind)
            for index, value in enumerate(column.tolist()):
                if value is not None:
                    attribute[index] = value
    return result


def from_networkit(
    graph: Any,
    *,
    node_data: Mapping[str, type] | None = None,
    edge_data: Mapping[str, type] | None = None,
) -> Graph:
    """NetworKit cannot list its attributes, so those to keep are named with their types, as in {"label": str}."""
    _require(import_extra("networkit").Graph, graph, "networkit")

    def values(get: Any, wanted: Mapping[str, type] | None) -> dict[str, dict[int, Any]]:
        try:
            return {name: dict(get(name, kind)) for name, kind in (wanted or {}).items()}
        except RuntimeError as error:
            raise ShapegenError(
                "bad-graph", f"NetworKit has no such attribute among {list(wanted or ())}: {error}"
            ) from None

    of_nodes, of_edges = (
        values(graph.getNodeAttribute, node_data),
        values(graph.getEdgeAttribute, edge_data),
    )
    rows: list[tuple[int, int, float, int]] = []
    graph.forEdges(lambda *row: rows.append(row))
    if graph.hasEdgeIds():
        rows.sort(key=lambda row: row[3])
    nodes = {
        node: {name: found.get(node) for name, found in of_nodes.items()}
        for node in graph.iterNodes()
    }
    is_weighted, directed = graph.isWeighted(), graph.isDirected()
    edges = (
        (
            *((u, v) if directed else sorted((u, v))),
            {"weight": weight if is_weighted else None}
            | {name: found.get(index) for name, found in of_edges.items()},
        )
        for u, v, weight, index in rows
    )
    return graph_from_records(nodes, edges, directed, False)  # type: ignore[arg-type]


def to_scipy(graph: Graph) -> Any:
    from scipy.sparse import csr_array

    require_room(graph.order, graph.size, extra_per_edge=64, per_node=8)
    pairs, weights = arcs(graph)
    values = np.ones(len(pairs), np.int64) if weights is None else weights
    matrix = csr_array((values, (pairs[:, 0], pairs[:, 1])), shape=(graph.order, graph.order))
    if weights is not None and matrix.nnz < len(pairs):
        warn("a matrix has one entry for each pair, so the weights of parallel edges are added up")
    return matrix


def from_scipy(matrix: Any, *, directed: bool | None = None, counts: bool = False) -> Graph:
    """Each stored entry is an edge, with the entry as its weight; a matrix of ones gives no weights.

    The graph is undirected if the matrix is symmetric, unless `directed` says otherwise. With `counts`, an entry is
    a number of parallel edges, as in the matrix of an unweighted multigraph.
    """
    from scipy.sparse import coo_array, issparse

    if (
        not (issparse(matrix) or isinstance(matrix, np.ndarray))
        or matrix.ndim != 2
        or matrix.dtype.kind not in "biuf"
    ):
        raise ShapegenError(
            "bad-graph", "from_scipy takes a sparse or dense matrix of real numbers"
        )
    if matrix.shape[0] != matrix.shape[1]:
        raise ShapegenError(
            "bad-graph", f"an adjacency matrix is square, and this one has the shape {matrix.shape}"
        )
    entries = coo_array(matrix, copy=True)
    entries.sum_duplicates()
    (rows, columns), values = entries.coords, entries.data
    turned = np.lexsort((rows, columns))
    is_symmetric = np.array_equal(rows[turned], columns) and np.array_equal(columns[turned], rows)
    is_symmetric = is_symmetric and np.array_equal(values[turned], values, equal_nan=True)
    if directed is not None and not directed and not is_symmetric:
        raise ShapegenError(
            "bad-graph", "the matrix is not symmetric, so it is no undirected graph"
        )
    directed = not is_symmetric if directed is None else bool(directed)
    kept = slice(None) if directed else rows <= columns
    order, values = int(matrix.shape[0]), values[kept]
    edges = pair_up(order, rows[kept], columns[kept])
    if not counts:
        return adopt(
            order,
            edges,
            directed,
            weights=None if (values == 1).all() else values.astype(np.result_type(values, np.int8)),
        )
    if ((values < 0) | (values != np.floor(values)) | (values > 2**53)).any():
        raise ShapegenError(
            "bad-graph", "with counts=True, each entry must be a whole number from 0 up"
        )
    require_room(order, int(values.sum(dtype=np.float64)))
    return adopt(
        order, edges.repeat(values.astype(np.int64), axis=0), directed, bool((values > 1).any())
    )

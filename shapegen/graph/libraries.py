"""To and from other graph libraries. Each is imported only when it is asked for.

The `to_` functions are documented at the methods of Graph that call them.
"""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterator, Mapping
from types import UnionType
from typing import TYPE_CHECKING, Any, NamedTuple

import numpy as np

from ..collector import collector_paused
from ..errors import ShapegenError, import_extra, warn
from .arrays import Array, first_repeat, pair_up, require_room
from .bulk import ends_of
from .core import MAX_EXACT_INTEGER, Graph, adopt, data_column
from .neighbours import arcs
from .records import Record, edge_columns, graph_from_records, records_of, take_weights

if TYPE_CHECKING:
    import igraph  # type: ignore[import-untyped]
    import networkit  # type: ignore[import-untyped]
    import networkx
    import rustworkx
    import scipy.sparse

    RustworkxGraph = rustworkx.PyGraph[Any, Any] | rustworkx.PyDiGraph[Any, Any]


def _require_graph_of(library: str, graph: object, graph_class: type | UnionType) -> None:
    if not isinstance(graph, graph_class):
        message = f"from_{library} takes a graph of {library}, not {type(graph).__name__}"
        raise ShapegenError("bad-graph", message)


def _edge_records(graph: Graph) -> Iterator[tuple[int, int, dict[str, Any]]]:
    require_room(graph.order, graph.size, extra_per_edge=400, per_node=300)
    ends = ends_of(graph.edges)
    return zip(ends, ends, records_of(edge_columns(graph), graph.size), strict=True)


# networkx


def to_networkx(graph: Graph) -> networkx.Graph:
    """Fill networkx's dictionaries of dictionaries directly.

    `add_edges_from` gives the same, but checks and copies each edge, and takes three times as long.
    """
    import networkx

    if graph.multigraph:
        result = networkx.MultiDiGraph() if graph.directed else networkx.MultiGraph()
    else:
        result = networkx.DiGraph() if graph.directed else networkx.Graph()
    edges = _edge_records(graph)
    recipe = graph.recipe
    if recipe is not None:
        result.graph["recipe"] = str(recipe)

    with collector_paused():
        nodes = list(range(graph.order))
        result._node.update(zip(nodes, records_of(graph.node_data, graph.order), strict=True))
        successors: list[dict[int, Any]] = [{} for _ in nodes]
        result._adj.update(zip(nodes, successors, strict=True))
        predecessors = successors
        if graph.directed:
            predecessors = [{} for _ in nodes]
            result._pred.update(zip(nodes, predecessors, strict=True))

        # Both ends of an edge hold the same dictionary, so that a change shows from either.
        if graph.multigraph:
            for u, v, record in edges:
                by_key = successors[u].get(v)
                if by_key is None:
                    successors[u][v] = predecessors[v][u] = {0: record}
                else:
                    by_key[len(by_key)] = record
        else:
            for u, v, record in edges:
                successors[u][v] = predecessors[v][u] = record
    return result


def from_networkx(graph: networkx.Graph, *, weight: str = "weight") -> Graph:
    """Copy a networkx graph, with the attributes of its nodes and edges as data.

    Args:
        graph: A networkx graph of any of the four classes.
        weight: The edge attribute that becomes the weights, if its values are numbers. An edge
            without it gets NaN.

    Returns:
        A Graph. If the nodes are the integers 0 to order-1, they keep their numbers. Otherwise they
        are numbered in networkx's order, and the originals become the node data `id`.

    Raises:
        ShapegenError: `bad-graph`, if `graph` is not a networkx graph.

    Example:
        >>> import shapegen as sg
        >>> import networkx as nx
        >>> graph = sg.from_networkx(nx.Graph([("a", "b"), ("b", "c")]))
        >>> graph.edges.tolist()
        [[0, 1], [1, 2]]
        >>> graph.node_data["id"].tolist()
        ['a', 'b', 'c']
    """
    import networkx

    _require_graph_of("networkx", graph, networkx.Graph)
    edges = graph.edges(data=True)
    return graph_from_records(
        graph.nodes, edges, graph.is_directed(), graph.is_multigraph(), weight
    )


# igraph


def to_igraph(graph: Graph) -> igraph.Graph:
    require_room(graph.order, graph.size, extra_per_edge=64, per_node=32)
    # igraph reads an iterator of pairs several times as fast as an array.
    ends = ends_of(graph.edges)
    pairs = zip(ends, ends, strict=True)
    result = import_extra("igraph").Graph(n=graph.order, edges=pairs, directed=graph.directed)
    for name, column in graph.node_data.items():
        result.vs[name] = column.tolist()
    for name, column in edge_columns(graph).items():
        result.es[name] = column.tolist()
    recipe = graph.recipe
    if recipe is not None:
        result["recipe"] = str(recipe)
    return result


def from_igraph(graph: igraph.Graph, *, weight: str = "weight") -> Graph:
    """Copy an igraph graph, with the attributes of its nodes and edges as data.

    Args:
        graph: An igraph graph.
        weight: The edge attribute that becomes the weights, if its values are numbers. An edge
            without it gets NaN.

    Returns:
        A Graph with the same node numbers. It is a multigraph if it has parallel edges.

    Raises:
        ShapegenError: `bad-graph`, if `graph` is not an igraph graph; `missing-extra`, if igraph is
            not installed.

    Example:
        >>> import shapegen as sg
        >>> import igraph
        >>> sg.from_igraph(igraph.Graph.Ring(5))
        <Graph: order 5, size 5, undirected>
    """
    _require_graph_of("igraph", graph, import_extra("igraph").Graph)
    node_data = {name: data_column(graph.vs[name]) for name in graph.vs.attributes()}
    edge_data = {name: data_column(graph.es[name]) for name in graph.es.attributes()}
    weights = take_weights(edge_data, weight)

    order = graph.vcount()
    directed = graph.is_directed()
    edges = np.array(graph.get_edgelist(), np.int64).reshape(-1, 2)
    multigraph = first_repeat(order, edges, directed) is not None
    return adopt(order, edges, directed, multigraph, weights, node_data, edge_data)


# rustworkx


def to_rustworkx(graph: Graph) -> RustworkxGraph:
    library = import_extra("rustworkx")
    edges = _edge_records(graph)
    recipe = graph.recipe
    attributes = None if recipe is None else {"recipe": str(recipe)}
    graph_class = library.PyDiGraph if graph.directed else library.PyGraph
    unchecked: RustworkxGraph = graph_class(multigraph=True, attrs=attributes)
    with collector_paused():
        unchecked.add_nodes_from(records_of(graph.node_data, graph.order))
        unchecked.extend_from_weighted_edge_list(edges)
    if graph.multigraph:
        return unchecked
    # A simple graph would search a node's edges for each one that is added, which at a hub takes
    # quadratic time. `compose` copies them without that search.
    result: RustworkxGraph = graph_class(multigraph=False, attrs=attributes)
    result.compose(unchecked, {})  # type: ignore[arg-type]
    return result


def from_rustworkx(
    graph: rustworkx.PyGraph[Any, Any] | rustworkx.PyDiGraph[Any, Any], *, weight: str = "weight"
) -> Graph:
    """Copy a rustworkx graph, with its payloads as data.

    A payload that is a dictionary gives a value for each of its keys. Any other payload is the
    node data `value`, or the edge's weight.

    Args:
        graph: A PyGraph or a PyDiGraph.
        weight: The key of an edge's payload that becomes the weights, if its values are numbers.

    Returns:
        A Graph. If removed nodes have left gaps among the indices, the nodes are numbered in
        order, and their indices kept as the node data `id`.

    Raises:
        ShapegenError: `bad-graph`, if `graph` is not a rustworkx graph; `missing-extra`, if
            rustworkx is not installed.

    Example:
        >>> import shapegen as sg
        >>> import rustworkx
        >>> theirs = rustworkx.PyGraph()
        >>> a, b = theirs.add_nodes_from(["a", "b"])
        >>> edge = theirs.add_edge(a, b, 1.5)
        >>> graph = sg.from_rustworkx(theirs)
        >>> graph.node_data["value"].tolist(), graph.weights.tolist()
        (['a', 'b'], [1.5])
    """
    library = import_extra("rustworkx")
    _require_graph_of("rustworkx", graph, library.PyGraph | library.PyDiGraph)
    nodes: dict[Hashable, Record] = {
        index: _payload_record(graph[index], "value") for index in graph.node_indices()
    }
    payloads = graph.weighted_edge_list()
    edges = ((u, v, _payload_record(payload, weight)) for u, v, payload in payloads)
    directed = isinstance(graph, library.PyDiGraph)
    return graph_from_records(nodes, edges, directed, graph.multigraph, weight)


def _payload_record(payload: object, name: str) -> Record:
    return payload if isinstance(payload, Mapping) else {name: payload}


# NetworKit


def to_networkit(graph: Graph) -> networkit.Graph:
    require_room(graph.order, graph.size, extra_per_edge=200, per_node=100)
    weights = _networkit_weights(graph)
    result = import_extra("networkit").Graph(
        graph.order, weighted=graph.weights is not None, directed=graph.directed
    )
    if graph.edge_data:
        result.indexEdges()  # edge i then gets the id i
    tails = graph.edges[:, 0].astype(np.int64)
    heads = graph.edges[:, 1].astype(np.int64)
    result.addEdges((weights, (tails, heads)))
    _attach_columns(result.attachNodeAttribute, graph.node_data)
    _attach_columns(result.attachEdgeAttribute, graph.edge_data)
    return result


def _networkit_weights(graph: Graph) -> Array:
    if graph.weights is None:
        return np.ones(graph.size)
    reals = graph.weights.astype(np.float64)
    if graph.weights.dtype.kind != "f" and (abs(reals) > MAX_EXACT_INTEGER).any():
        warn("NetworKit holds weights as reals, so those beyond 2**53 are rounded")
    return reals


def _attach_columns(attach: Callable[[str, type], Any], columns: Mapping[str, Array]) -> None:
    for name, column in columns.items():
        value_type = _attribute_type(column)
        if value_type is None:
            warn(
                "NetworKit holds only reals, text and 32-bit integers, "
                f"so the data '{name}' is left out"
            )
            continue
        attribute = attach(name, value_type)
        for index, value in enumerate(column.tolist()):
            if value is not None:
                attribute[index] = value


def _attribute_type(column: Array) -> type | None:
    """The type of the NetworKit attribute that can hold a column, or None if there is none."""
    values = [value for value in column.tolist() if value is not None]
    if not values:
        return {"i": int, "f": float}.get(column.dtype.kind, str)
    types = set(map(type, values))
    if types == {int} and all(abs(value) < 2**31 for value in values):
        return int
    if types == {float}:
        return float
    if types == {str}:
        return str
    return None


def from_networkit(
    graph: networkit.Graph,
    *,
    node_data: Mapping[str, type] | None = None,
    edge_data: Mapping[str, type] | None = None,
) -> Graph:
    """Copy a NetworKit graph, with its weights and the attributes that you name.

    NetworKit cannot list a graph's attributes, so those to keep have to be named with their types.

    Args:
        graph: A NetworKit graph.
        node_data: The node attributes to keep, as in `{"label": str}`.
        edge_data: The edge attributes to keep, in the same form.

    Returns:
        A Graph, which is a multigraph if it has parallel edges. If removed nodes have left gaps,
        the nodes are numbered in order, and their old numbers kept as the node data `id`.

    Raises:
        ShapegenError: `bad-graph`, if `graph` is not a NetworKit graph or lacks a named attribute;
            `missing-extra`, if NetworKit is not installed.

    Example:
        >>> import shapegen as sg
        >>> theirs = sg.Graph(2, [(0, 1)], node_data={"label": ["a", "b"]}).to_networkit()
        >>> graph = sg.from_networkit(theirs, node_data={"label": str})
        >>> graph.node_data["label"].tolist()
        ['a', 'b']
    """
    _require_graph_of("networkit", graph, import_extra("networkit").Graph)
    node_attributes = _read_attributes(graph.getNodeAttribute, node_data or {})
    edge_attributes = _read_attributes(graph.getEdgeAttribute, edge_data or {})
    nodes = {}
    for node in graph.iterNodes():
        nodes[node] = {name: values.get(node) for name, values in node_attributes.items()}
    edges = _networkit_edges(graph, edge_attributes)
    return graph_from_records(nodes, edges, graph.isDirected(), multigraph=False)


def _read_attributes(
    get_attribute: Callable[[str, type], Any], wanted: Mapping[str, type]
) -> dict[str, dict[int, Any]]:
    """For each attribute, its values by node or by edge id."""
    try:
        return {name: dict(get_attribute(name, kind)) for name, kind in wanted.items()}
    except RuntimeError as error:
        message = f"NetworKit has no such attribute among {list(wanted)}: {error}"
        raise ShapegenError("bad-graph", message) from None


def _networkit_edges(
    graph: networkit.Graph, attributes: Mapping[str, Mapping[int, Any]]
) -> Iterator[tuple[int, int, Record]]:
    """The edges with their records, in the order of their ids if they have any."""
    rows: list[tuple[int, int, int, float]] = []
    graph.forEdges(lambda u, v, weight, edge_id: rows.append((edge_id, u, v, weight)))
    if graph.hasEdgeIds():
        rows.sort(key=lambda row: row[0])
    is_weighted = graph.isWeighted()
    is_directed = graph.isDirected()
    for edge_id, u, v, weight in rows:
        record = {"weight": weight if is_weighted else None}
        for name, values in attributes.items():
            record[name] = values.get(edge_id)
        if not is_directed and u > v:
            u, v = v, u
        yield u, v, record


# SciPy


def to_scipy(graph: Graph) -> scipy.sparse.csr_array:
    from scipy.sparse import csr_array

    require_room(graph.order, graph.size, extra_per_edge=64, per_node=8)
    pairs, weights = arcs(graph)
    values = np.ones(len(pairs), np.int64) if weights is None else weights
    matrix = csr_array((values, (pairs[:, 0], pairs[:, 1])), shape=(graph.order, graph.order))
    if weights is not None and matrix.nnz < len(pairs):
        warn("a matrix has one entry for each pair, so the weights of parallel edges are added up")
    return matrix


def from_scipy(
    matrix: scipy.sparse.sparray | scipy.sparse.spmatrix | Array,
    *,
    directed: bool | None = None,
    counts: bool = False,
) -> Graph:
    """Make the graph of an adjacency matrix.

    Args:
        matrix: A square matrix of real numbers, sparse or dense. Each stored entry of a sparse one
            is an edge, and so is each non-zero entry of a dense one.
        directed: Whether the graph is directed. By default it is, unless the matrix is symmetric.
        counts: Whether an entry is a number of parallel edges, as in the matrix of an unweighted
            multigraph. Otherwise it is the edge's weight.

    Returns:
        A Graph. It has no weights with `counts`, or if every entry is 1.

    Raises:
        ShapegenError: `bad-graph`, if the matrix is not square or not of real numbers, if it is not
            symmetric though `directed` is False, or if a count is not a non-negative integer.
        LimitError: `out-of-memory`, if the counts add up to too many edges.

    Example:
        >>> import shapegen as sg
        >>> import numpy as np
        >>> matrix = np.array([[0, 2], [2, 0]])
        >>> sg.from_scipy(matrix).weights.tolist()
        [2]
        >>> sg.from_scipy(matrix, counts=True)
        <Graph: order 2, size 2, undirected multigraph>
    """
    entries = _stored_entries(matrix)
    is_symmetric = _is_symmetric(entries)
    if directed is None:
        directed = not is_symmetric
    directed = bool(directed)
    if not directed and not is_symmetric:
        message = "the matrix is not symmetric, so it is no undirected graph"
        raise ShapegenError("bad-graph", message)

    rows, columns, values = entries
    if not directed:
        in_upper_triangle = rows <= columns
        rows = rows[in_upper_triangle]
        columns = columns[in_upper_triangle]
        values = values[in_upper_triangle]
    order = int(matrix.shape[0])
    edges = pair_up(order, rows, columns)

    if counts:
        return _with_parallel_edges(order, edges, directed, values)
    if (values == 1).all():
        return adopt(order, edges, directed)
    weights = values.astype(np.result_type(values, np.int8))  # bools become integers
    return adopt(order, edges, directed, weights=weights)


class _Entries(NamedTuple):
    """The stored entries of a matrix, sorted by row and then by column."""

    rows: Array
    columns: Array
    values: Array


def _stored_entries(matrix: Any) -> _Entries:
    from scipy.sparse import coo_array, issparse

    is_matrix = (issparse(matrix) or isinstance(matrix, np.ndarray)) and matrix.ndim == 2
    if not is_matrix or matrix.dtype.kind not in "biuf":
        message = "from_scipy takes a sparse or dense matrix of real numbers"
        raise ShapegenError("bad-graph", message)
    if matrix.shape[0] != matrix.shape[1]:
        message = f"an adjacency matrix is square, and this one has the shape {matrix.shape}"
        raise ShapegenError("bad-graph", message)
    coordinate_form = coo_array(matrix, copy=True)
    coordinate_form.sum_duplicates()  # this also sorts them
    rows, columns = coordinate_form.coords
    return _Entries(rows, columns, coordinate_form.data)


def _is_symmetric(entries: _Entries) -> bool:
    """Sorted by column first, the entries are those of the transpose in its own order."""
    rows, columns, values = entries
    by_column = np.lexsort((rows, columns))
    return (
        np.array_equal(rows[by_column], columns)
        and np.array_equal(columns[by_column], rows)
        and np.array_equal(values[by_column], values, equal_nan=True)
    )


def _with_parallel_edges(order: int, edges: Array, directed: bool, counts: Array) -> Graph:
    is_bad = (counts < 0) | (counts != np.floor(counts)) | (counts > MAX_EXACT_INTEGER)
    if is_bad.any():
        message = "with counts=True, each entry must be a whole number from 0 up"
        raise ShapegenError("bad-graph", message)
    require_room(order, int(counts.sum(dtype=np.float64)))
    repeated = edges.repeat(counts.astype(np.int64), axis=0)
    return adopt(order, repeated, directed, multigraph=bool((counts > 1).any()))

"""Pickling that carries a library's graph from one of its releases to another.

A library's own pickles do not cross releases. So a graph travels as plain values, with the function
that builds it again. Labels, attributes, gaps in the ids and the sparse layout are all kept.
"""

import io
import pickle
from importlib import import_module


def packed(value):
    stream = io.BytesIO()
    _Packer(stream).dump(value)
    return stream.getvalue()


class _Packer(pickle.Pickler):
    def reducer_override(self, value):
        package = type(value).__module__.partition(".")[0]
        if isinstance(value, BaseException):
            return NotImplemented
        if package == "numpy":
            return _same, (value.tolist(),)
        if package == "networkx" and hasattr(value, "nbunch_iter"):
            return _describe_networkx(value)
        if package == "igraph" and hasattr(value, "get_edgelist"):
            return _describe_igraph(value)
        if package == "rustworkx" and hasattr(value, "weighted_edge_list"):
            return _describe_rustworkx(value)
        if package == "networkit" and hasattr(value, "iterEdges"):
            return _describe_networkit(value)
        if package == "scipy" and hasattr(value, "tocoo"):
            return _describe_scipy(value)
        return NotImplemented


def _same(value):
    return value


def _describe_networkx(graph):
    """By its inner dictionaries, as adding the edges again would reorder the neighbours."""
    names = ["_node", "_adj", "_pred"] if graph.is_directed() else ["_node", "_adj"]
    return _build_networkx, (type(graph).__name__, {name: getattr(graph, name) for name in names})


def _build_networkx(class_name, dictionaries):
    graph = getattr(import_module("networkx"), class_name)()
    for name, entries in dictionaries.items():
        getattr(graph, name).update(entries)
    return graph


def _describe_igraph(graph):
    data = {name: graph.es[name] for name in graph.es.attributes()}
    return _build_igraph, (graph.vcount(), graph.get_edgelist(), graph.is_directed(), data)


def _build_igraph(order, edges, directed, data):
    return import_module("igraph").Graph(n=order, edges=edges, directed=directed, edge_attrs=data)


def _describe_rustworkx(graph):
    nodes = {node: graph[node] for node in graph.node_indices()}
    edges = list(graph.weighted_edge_list())
    return _build_rustworkx, (type(graph).__name__, graph.multigraph, nodes, edges)


def _build_rustworkx(class_name, multigraph, nodes, edges):
    graph = getattr(import_module("rustworkx"), class_name)(multigraph=multigraph)
    ids = range(max(nodes, default=-1) + 1)
    graph.add_nodes_from([nodes.get(node) for node in ids])
    graph.add_edges_from(edges)
    graph.remove_nodes_from([node for node in ids if node not in nodes])
    return graph


def _describe_networkit(graph):
    bound = graph.upperNodeIdBound()
    gaps = [node for node in range(bound) if not graph.hasNode(node)]
    edges = list(graph.iterEdgesWeights())
    return _build_networkit, (bound, gaps, edges, graph.isWeighted(), graph.isDirected())


def _build_networkit(bound, gaps, edges, weighted, directed):
    graph = import_module("networkit").Graph(bound, weighted=weighted, directed=directed)
    for u, v, weight in edges:
        graph.addEdge(u, v, weight)
    for node in gaps:
        graph.removeNode(node)
    return graph


def _describe_scipy(matrix):
    if matrix.format in ("csr", "csc", "bsr"):
        source, names = matrix, ["data", "indices", "indptr"]
    else:
        source, names = matrix.tocoo(), ["data", "row", "col"]
    arrays = {}
    for name in names:
        array = getattr(source, name)
        arrays[name] = (array.tolist(), array.dtype.name, array.shape)
    return _build_scipy, (type(matrix).__name__, matrix.shape, arrays)


def _build_scipy(class_name, shape, described):
    import numpy as np
    import scipy.sparse

    layout = getattr(scipy.sparse, class_name)
    arrays = {}
    for name, (values, dtype, array_shape) in described.items():
        arrays[name] = np.array(values, dtype).reshape(array_shape)
    if "row" in arrays:
        entries = (arrays["data"], (arrays["row"], arrays["col"]))
        return layout(scipy.sparse.coo_array(entries, shape=shape))
    matrix = layout((arrays["data"], arrays["indices"], arrays["indptr"]), shape=shape)
    # The constructor may have narrowed the indices.
    matrix.indices = arrays["indices"]
    matrix.indptr = arrays["indptr"]
    return matrix

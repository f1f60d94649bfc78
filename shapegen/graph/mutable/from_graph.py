"""A frozen Graph as a mutable one. The methods of Graph that call these document them."""

from collections.abc import Hashable, Sequence

from ..arrays import require_room
from ..core import Graph
from ..records import node_names, records_of
from .adjlist import AdjList
from .property_graph import REVERSE, PropertyGraph


def to_adjlist(graph: Graph, max_shard_capacity: int | None) -> AdjList:
    result = AdjList(
        directed=graph.directed, multigraph=graph.multigraph, max_shard_capacity=max_shard_capacity
    )
    _copy_nodes_and_edges(graph, result)
    return result


def to_property_graph(graph: Graph, max_shard_capacity: int | None) -> PropertyGraph:
    result = PropertyGraph(
        directed=graph.directed, multigraph=graph.multigraph, max_shard_capacity=max_shard_capacity
    )
    names = _copy_nodes_and_edges(graph, result)
    _copy_node_data(graph, result, names)
    _copy_edge_data(graph, result, names)
    return result


def _copy_nodes_and_edges(graph: Graph, result: AdjList) -> Sequence[Hashable]:
    """Edge i gets the handle i. Returns the nodes' names: their `id`, or else a range."""
    require_room(graph.order, graph.size, extra_per_edge=600, per_node=400)
    names = node_names(graph) or range(graph.order)
    for name in names:
        result.add_node(name)
    weights = [None] * graph.size if graph.weights is None else graph.weights.tolist()
    for (u, v), weight in zip(graph.edges.tolist(), weights, strict=True):
        result.add_edge(names[u], names[v], weight)
    return names


def _copy_node_data(graph: Graph, result: PropertyGraph, names: Sequence[Hashable]) -> None:
    are_named_by_id = not isinstance(names, range)
    for name, record in zip(names, records_of(graph.node_data, graph.order), strict=True):
        for key, value in record.items():
            if key == "id" and are_named_by_id:
                continue
            if key == "label" and isinstance(value, str):
                result.add_label(name, value)
            elif key == "labels" and isinstance(value, tuple):
                for label in value:
                    result.add_label(name, label)
            else:
                result.set_node_property(name, key, value)


def _copy_edge_data(graph: Graph, result: PropertyGraph, names: Sequence[Hashable]) -> None:
    """The columns `<key>` and `<key>.reverse` are one property, as seen from either end."""
    pairs = graph.edges.tolist()
    for handle, record in enumerate(records_of(graph.edge_data, graph.size)):
        u, v = pairs[handle]
        source = names[u]
        target = names[v]
        for column, value in record.items():
            if not graph.directed and column.endswith(REVERSE):
                key = column.removesuffix(REVERSE)
                result.set_edge_property(target, source, key, value, handle=handle, one_way=True)
            else:
                one_way = (column + REVERSE) in graph.edge_data
                result.set_edge_property(
                    source, target, column, value, handle=handle, one_way=one_way
                )

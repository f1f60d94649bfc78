"""A frozen Graph as a mutable one."""

from collections.abc import Hashable, Sequence

from ..arrays import require_room
from ..core import Graph
from ..records import node_names, records_of
from .adjlist import AdjList
from .property_graph import REVERSE, PropertyGraph


def _fill(target: AdjList, graph: Graph) -> Sequence[Hashable]:
    """Add the nodes, by their `id` if they have one, and then the edges. Edge i gets the handle i."""
    require_room(graph.order, graph.size, extra_per_edge=600, per_node=400)
    names = node_names(graph) or range(graph.order)
    for name in names:
        target.add_node(name)
    weights = [None] * graph.size if graph.weights is None else graph.weights.tolist()
    for (u, v), weight in zip(graph.edges.tolist(), weights, strict=True):
        target.add_edge(names[u], names[v], weight)
    return names


def to_adjlist(graph: Graph, max_shard_capacity: int | None) -> AdjList:
    result = AdjList(
        directed=graph.directed, multigraph=graph.multigraph, max_shard_capacity=max_shard_capacity
    )
    _fill(result, graph)
    return result


def to_property_graph(graph: Graph, max_shard_capacity: int | None) -> PropertyGraph:
    result = PropertyGraph(
        directed=graph.directed, multigraph=graph.multigraph, max_shard_capacity=max_shard_capacity
    )
    names = _fill(result, graph)
    for name, record in zip(names, records_of(graph.node_data, graph.order), strict=True):
        for key, value in record.items():
            if (key == "label" and isinstance(value, str)) or (
                key == "labels" and isinstance(value, tuple)
            ):
                for label in [value] if isinstance(value, str) else value:
                    result.add_label(name, label)
            elif key != "id" or isinstance(names, range):
                result.set_node_property(name, key, value)
    pairs = graph.edges.tolist()
    for handle, record in enumerate(records_of(graph.edge_data, graph.size)):
        u, v = (names[end] for end in pairs[handle])
        for key, value in record.items():
            if not graph.directed and key.endswith(REVERSE):
                result.set_edge_property(
                    v, u, key.removesuffix(REVERSE), value, handle=handle, one_way=True
                )
            else:
                result.set_edge_property(
                    u, v, key, value, handle=handle, one_way=key + REVERSE in graph.edge_data
                )
    return result

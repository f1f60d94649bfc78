"""PropertyGraph: an AdjList whose nodes have labels, and whose nodes and edges have properties."""

from collections.abc import Hashable
from typing import Any

from ...errors import ShapegenError, shorten
from ..core import Graph
from ..records import graph_from_records
from .adjlist import AdjList

# In a frozen graph, the end of the name of an undirected edge's property as seen from its second node.
REVERSE = ".reverse"


class PropertyGraph(AdjList):
    """Each write replaces a node's or an edge's whole set of values, so readers need no lock here either."""

    def __init__(
        self,
        *,
        directed: bool = False,
        multigraph: bool = False,
        max_shard_capacity: int | None = None,
    ) -> None:
        super().__init__(
            directed=directed, multigraph=multigraph, max_shard_capacity=max_shard_capacity
        )
        self._labels: dict[int, tuple[str, ...]] = {}
        self._node_values: dict[int, dict[str, Any]] = {}
        # By handle: the properties as seen from the edge's source, and from its target.
        self._edge_values: dict[int, tuple[dict[str, Any], dict[str, Any]]] = {}

    def _id(self, node: Hashable) -> int:
        if (node_id := self._mapper.lookup(node)) is None:
            raise ShapegenError("unknown-node", f"the graph has no node {shorten(repr(node), 60)}")
        return node_id

    def add_label(self, node: Hashable, label: str) -> None:
        """Give a node a label. The node is added if it is new."""
        with self._mapper.lock:
            node_id = self.add_node(node)
            self._labels[node_id] = tuple(dict.fromkeys((*self._labels.get(node_id, ()), label)))

    def remove_label(self, node: Hashable, label: str) -> None:
        with self._mapper.lock:
            self._labels[self._id(node)] = tuple(
                other for other in self.labels(node) if other != label
            )

    def labels(self, node: Hashable) -> tuple[str, ...]:
        return self._labels.get(self._id(node), ())

    def set_node_property(self, node: Hashable, key: str, value: Any) -> None:
        """Set a property, or remove it if the value is None. The node is added if it is new."""
        with self._mapper.lock:
            node_id = self.add_node(node)
            self._node_values[node_id] = _updated(self._node_values.get(node_id, {}), key, value)

    def node_properties(self, node: Hashable) -> dict[str, Any]:
        return dict(self._node_values.get(self._id(node), {}))

    def _find(self, source: Hashable, target: Hashable, handle: int | None) -> tuple[int, bool]:
        """The handle that is meant, and whether the edge was added the other way round."""
        pair = self._known_pair(source, target)
        if handle is None and pair and (present := self._pairs.get(pair)) is not None:
            handle = present if isinstance(present, int) else next(reversed(present), None)
        edge = None if handle is None else self._edges.get(handle)
        if handle is None or edge is None or self._pair(*edge[:2]) != pair:
            raise ShapegenError(
                "unknown-edge", f"the graph has no such edge {shorten(repr((source, target)), 80)}"
            )
        return handle, edge[0] != self._mapper.lookup(source)

    def set_edge_property(
        self,
        source: Hashable,
        target: Hashable,
        key: str,
        value: Any,
        *,
        handle: int | None = None,
        one_way: bool = False,
    ) -> None:
        """Set a property of the newest edge between two nodes, or of the one with a handle. None removes it.

        With `one_way`, an undirected edge has this value only as seen from `source`.
        """
        with self._mapper.lock:
            handle, is_reverse = self._find(source, target, handle)
            forward, backward = self._edge_values.get(handle, ({}, {}))
            both = not one_way or self._directed or self._id(source) == self._id(target)
            self._edge_values[handle] = (
                _updated(forward, key, value) if both or not is_reverse else forward,
                _updated(backward, key, value) if both or is_reverse else backward,
            )

    def edge_properties(
        self, source: Hashable, target: Hashable, *, handle: int | None = None
    ) -> dict[str, Any]:
        handle, is_reverse = self._find(source, target, handle)
        return dict(self._edge_values.get(handle, ({}, {}))[is_reverse])

    def _forget(self, handle: int) -> None:
        super()._forget(handle)
        self._edge_values.pop(handle, None)

    def freeze(self) -> Graph:
        """The graph with its data. The labels are the node data `label`, or `labels` if some node has several."""
        with self._mapper.lock:  # the edges and their values have to be of one moment
            several = any(len(labels) > 1 for labels in self._labels.values())
            nodes, edges = {}, []
            for node in self:
                labels = self.labels(node)
                named = {"labels": labels} if several else {"label": labels[0]} if labels else {}
                nodes[node] = _without_clash(self.node_properties(node), named)
            one_way = {
                key
                for forward, backward in self._edge_values.values()
                for key in {**forward, **backward}
                if forward.get(key) is not backward.get(key)
            }
            for source, target, weight, handle in self.edges():
                forward, backward = self._edge_values.get(handle, ({}, {}))
                values = {
                    **forward,
                    **{key + REVERSE: backward.get(key) for key in sorted(one_way)},
                }
                edges.append(
                    (
                        source,
                        target,
                        _without_clash(values, {} if weight is None else {"weight": weight}),
                    )
                )
        return graph_from_records(nodes, edges, self.directed, self.multigraph)


def _updated(values: dict[str, Any], key: str, value: Any) -> dict[str, Any]:
    return {name: item for name, item in {**values, key: value}.items() if item is not None}


def _without_clash(properties: dict[str, Any], own: dict[str, Any]) -> dict[str, Any]:
    """A property keeps out of the way of a label or weight of the same name."""
    return {
        **own,
        **{f"{key}_property" if key in own else key: value for key, value in properties.items()},
    }

"""PropertyGraph: an AdjList whose nodes have labels, and whose nodes and edges have properties.

A write never changes a stored set of labels or properties, but replaces it whole (copy-on-write).
So readers need no lock here either.
"""

from collections.abc import Hashable
from typing import Any

from ...errors import ShapegenError, shorten
from ..core import Graph
from ..records import Record, graph_from_records
from .adjlist import AdjList, _Link

# In a frozen graph, the column `<key>.reverse` holds a property of undirected edges as seen from
# their second nodes.
REVERSE = ".reverse"

Properties = dict[str, Any]


class PropertyGraph(AdjList):
    """An AdjList whose nodes have labels, and whose nodes and edges have properties.

    A label is a string. A property is any value stored under a string key. Like an AdjList, it is
    thread-safe.

    Args:
        directed: Whether an edge goes from its source to its target.
        multigraph: Whether parallel edges are allowed. Loops always are.
        max_shard_capacity: How many nodes of each shard can have out-edges; see AdjList.

    Raises:
        ShapegenError: `bad-graph`, if the capacity is not a non-negative integer.

    Example:
        >>> import shapegen as sg
        >>> people = sg.PropertyGraph()
        >>> handle = people.add_edge("Ada", "Charles")
        >>> people.add_label("Ada", "Author")
        >>> people.set_edge_property("Ada", "Charles", "since", 1833)
        >>> people.labels("Ada"), people.edge_properties("Charles", "Ada")
        (('Author',), {'since': 1833})
    """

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
        # Released pickles hold the names of these attributes. The first two are by node id.
        self._labels: dict[int, tuple[str, ...]] = {}
        self._node_values: dict[int, Properties] = {}
        # By handle: the properties as seen from the edge's source, and from its target.
        self._edge_values: dict[int, tuple[Properties, Properties]] = {}

    def add_label(self, node: Hashable, label: str) -> None:
        """Give a node a label, unless it has it already.

        Args:
            node: Any hashable value. It is added if it is new.
            label: The label. A node can have any number of them.

        Raises:
            ShapegenError: `bad-node`, if the node is not hashable.

        Example:
            >>> import shapegen as sg
            >>> graph = sg.PropertyGraph()
            >>> graph.add_label("Ada", "Person")
            >>> graph.add_label("Ada", "Author")
            >>> graph.labels("Ada")
            ('Person', 'Author')
        """
        with self._mapper.lock:
            node_id = self.add_node(node)
            labels = (*self._labels.get(node_id, ()), label)
            self._labels[node_id] = tuple(dict.fromkeys(labels))  # each once, in order

    def remove_label(self, node: Hashable, label: str) -> None:
        """Remove a label from a node, if it has it.

        Args:
            node: A node of the graph.
            label: The label.

        Raises:
            ShapegenError: `unknown-node`, or `bad-node` if the node is not hashable.

        Example:
            >>> import shapegen as sg
            >>> graph = sg.PropertyGraph()
            >>> graph.add_label("Ada", "Person")
            >>> graph.remove_label("Ada", "Person")
            >>> graph.labels("Ada")
            ()
        """
        with self._mapper.lock:
            remaining = tuple(other for other in self.labels(node) if other != label)
            self._labels[self._id_of(node)] = remaining

    def labels(self, node: Hashable) -> tuple[str, ...]:
        """Get a node's labels.

        Args:
            node: A node of the graph.

        Returns:
            The labels, in the order in which they were added.

        Raises:
            ShapegenError: `unknown-node`, or `bad-node` if the node is not hashable.

        Example:
            >>> import shapegen as sg
            >>> sg.Graph(1, node_data={"label": ["Person"]}).to_property_graph().labels(0)
            ('Person',)
        """
        return self._labels.get(self._id_of(node), ())

    def set_node_property(self, node: Hashable, key: str, value: object) -> None:
        """Set or remove a property of a node.

        Args:
            node: Any hashable value. It is added if it is new.
            key: The name of the property.
            value: Its new value. None removes it.

        Raises:
            ShapegenError: `bad-node`, if the node is not hashable.

        Example:
            >>> import shapegen as sg
            >>> graph = sg.PropertyGraph()
            >>> graph.set_node_property("Ada", "born", 1815)
            >>> graph.node_properties("Ada")
            {'born': 1815}
        """
        with self._mapper.lock:
            node_id = self.add_node(node)
            self._node_values[node_id] = _updated(self._node_values.get(node_id, {}), key, value)

    def node_properties(self, node: Hashable) -> dict[str, Any]:
        """Get a node's properties.

        Args:
            node: A node of the graph.

        Returns:
            A new dictionary of them. Changing it does not change the graph.

        Raises:
            ShapegenError: `unknown-node`, or `bad-node` if the node is not hashable.

        Example:
            >>> import shapegen as sg
            >>> sg.Graph(1, node_data={"born": [1815]}).to_property_graph().node_properties(0)
            {'born': 1815}
        """
        return dict(self._node_values.get(self._id_of(node), {}))

    def set_edge_property(
        self,
        source: Hashable,
        target: Hashable,
        key: str,
        value: object,
        *,
        handle: int | None = None,
        one_way: bool = False,
    ) -> None:
        """Set or remove a property of an edge.

        Args:
            source: The node that the edge leaves.
            target: The node that it enters.
            key: The name of the property.
            value: Its new value. None removes it.
            handle: Which of several parallel edges is meant. By default it is the newest.
            one_way: Whether an undirected edge has this value only as seen from `source`.

        Raises:
            ShapegenError: `unknown-edge`, or `bad-node` if a node is not hashable.

        Example:
            >>> import shapegen as sg
            >>> graph = sg.build("path", n=2).to_property_graph()
            >>> graph.set_edge_property(0, 1, "slope", "up", one_way=True)
            >>> graph.edge_properties(0, 1), graph.edge_properties(1, 0)
            ({'slope': 'up'}, {})
        """
        with self._mapper.lock:
            handle, link = self._find_edge(source, target, handle)
            is_reversed = link.source != self._id_of(source)
            forward, backward = self._edge_values.get(handle, ({}, {}))
            # Only an undirected edge that is no loop can look different from its two ends.
            if not one_way or self._directed or self._id_of(source) == self._id_of(target):
                forward = _updated(forward, key, value)
                backward = _updated(backward, key, value)
            elif is_reversed:
                backward = _updated(backward, key, value)
            else:
                forward = _updated(forward, key, value)
            self._edge_values[handle] = (forward, backward)

    def edge_properties(
        self, source: Hashable, target: Hashable, *, handle: int | None = None
    ) -> dict[str, Any]:
        """Get an edge's properties, as seen from `source`.

        Args:
            source: The node that the edge leaves.
            target: The node that it enters.
            handle: Which of several parallel edges is meant. By default it is the newest.

        Returns:
            A new dictionary of them. Changing it does not change the graph.

        Raises:
            ShapegenError: `unknown-edge`, or `bad-node` if a node is not hashable.

        Example:
            >>> import shapegen as sg
            >>> graph = sg.Graph(2, [(0, 1)], edge_data={"since": [1833]}).to_property_graph()
            >>> graph.edge_properties(0, 1)
            {'since': 1833}
        """
        # An optimistic read: if a writer took the edge away meanwhile, the values may be gone too.
        while True:
            found, link = self._find_edge(source, target, handle)
            forward, backward = self._edge_values.get(found, ({}, {}))
            if self._edges.get(found) is link:
                is_reversed = link.source != self._id_of(source)
                return dict(backward if is_reversed else forward)

    def freeze(self) -> Graph:
        """Make an immutable snapshot of the graph, with its properties as data.

        Returns:
            A Graph, numbered as by `AdjList.freeze`. The labels are the node data `label`, or
            `labels` if some node has several. A one-way property that was set from an edge's second
            node becomes the edge data `<key>.reverse`. If a property's name clashes with the labels
            or weights, it becomes `<key>_property`.

        Example:
            >>> import shapegen as sg
            >>> graph = sg.build("path", n=2).to_property_graph()
            >>> graph.set_node_property(1, "colour", "red")
            >>> graph.freeze().node_data["colour"].tolist()
            [None, 'red']
        """
        with self._mapper.lock:  # the edges and their values have to be of one moment
            nodes = self._node_records()
            edges = self._edge_records()
        return graph_from_records(nodes, edges, self.directed, self.multigraph)

    def _node_records(self) -> dict[Hashable, Record]:
        some_node_has_several = any(len(labels) > 1 for labels in self._labels.values())
        records: dict[Hashable, Record] = {}
        for node in self:
            labels = self.labels(node)
            reserved: Properties = {}
            if some_node_has_several:
                reserved["labels"] = labels
            elif labels:
                reserved["label"] = labels[0]
            records[node] = _merged(reserved, self.node_properties(node))
        return records

    def _edge_records(self) -> list[tuple[Hashable, Hashable, Record]]:
        one_way_keys = self._one_way_keys()
        records: list[tuple[Hashable, Hashable, Record]] = []
        for source, target, weight, handle in self.edges():
            forward, backward = self._edge_values.get(handle, ({}, {}))
            properties = dict(forward)
            for key in one_way_keys:
                properties[key + REVERSE] = backward.get(key)
            reserved = {} if weight is None else {"weight": weight}
            records.append((source, target, _merged(reserved, properties)))
        return records

    def _one_way_keys(self) -> list[str]:
        """The properties that differ between the two ends of some edge, sorted."""
        keys = set()
        for forward, backward in self._edge_values.values():
            for key in forward.keys() | backward.keys():
                if forward.get(key) is not backward.get(key):
                    keys.add(key)
        return sorted(keys)

    def _id_of(self, node: Hashable) -> int:
        node_id = self._mapper.lookup(node)
        if node_id is None:
            raise ShapegenError("unknown-node", f"the graph has no node {shorten(repr(node), 60)}")
        return node_id

    def _find_edge(
        self, source: Hashable, target: Hashable, handle: int | None
    ) -> tuple[int, _Link]:
        """The handle that is meant, and its edge."""
        pair = self._known_pair(source, target)
        link = None
        if handle is not None:
            link = self._edges.get(handle)
        elif pair is not None:
            handle, link = self._newest_edge(pair)
        if handle is None or link is None or self._pair(link.source, link.target) != pair:
            message = f"the graph has no such edge {shorten(repr((source, target)), 80)}"
            raise ShapegenError("unknown-edge", message)
        return handle, link

    def _newest_edge(self, pair: tuple[int, int]) -> tuple[int | None, _Link | None]:
        """The newest edge of a pair, if any. It looks again whenever a writer got in between."""
        while True:
            present = self._pairs.get(pair)
            if present is None:
                return None, None
            try:
                handle = present if isinstance(present, int) else next(reversed(present))
            except RuntimeError:  # the handles changed as they were read
                continue
            link = self._edges.get(handle)
            if link is not None and self._pair(link.source, link.target) == pair:
                return handle, link

    def __getstate__(self) -> dict[str, Any]:
        with self._mapper.lock:
            state = super().__getstate__()
            # What these hold is never changed in place, so it can be shared.
            state["_labels"] = self._labels.copy()
            state["_node_values"] = self._node_values.copy()
            state["_edge_values"] = self._edge_values.copy()
            return state

    def _forget(self, handle: int) -> None:
        super()._forget(handle)
        self._edge_values.pop(handle, None)


def _updated(properties: Properties, key: str, value: object) -> Properties:
    """A copy with one property set, or removed if the value is None."""
    copy = dict(properties)
    if value is None:
        copy.pop(key, None)
    else:
        copy[key] = value
    return copy


def _merged(reserved: Properties, properties: Properties) -> Properties:
    """One record of both. A property whose name is reserved becomes `<key>_property`."""
    record = dict(reserved)
    for key, value in properties.items():
        name = f"{key}_property" if key in reserved else key
        record[name] = value
    return record

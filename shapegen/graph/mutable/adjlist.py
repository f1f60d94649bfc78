"""AdjList: a mutable graph that readers use without a lock.

Writers take one lock. All that a read needs is in one dictionary, which it looks into or copies in
a single step, so it sees the state before a write or after it. Copy-on-write lists would give the
same guarantee, but a write would then take time in proportion to the degree.
"""

from collections import OrderedDict
from collections.abc import Hashable, Iterator
from copy import copy
from typing import Any, NamedTuple

from ...errors import ShapegenError, ShardFullError, shorten
from ..core import Graph, describe_kind
from ..records import Record, graph_from_records
from .mapper import SHARDS, Mapper


class Edge(NamedTuple):
    """An edge as `AdjList.edges` gives it."""

    source: Hashable
    target: Hashable
    weight: Any
    handle: int


class Entry(NamedTuple):
    """One node's out-edges at one moment, oldest first. The neighbours are ids."""

    neighbours: tuple[int, ...]
    weights: tuple[Any, ...]
    handles: tuple[int, ...]


class _Link(NamedTuple):
    """An edge between two ids.

    It must not be a plain tuple. The garbage collector does not count plain tuples of numbers, so
    it would take a large graph for a small heap, and walk all of it every few thousand edges.
    """

    source: int
    target: int
    weight: Any


class AdjList:
    """A mutable, thread-safe graph whose nodes can be any hashable values.

    Each node has an id, and each edge a handle. Both are whole numbers that never change. Adding
    and removing an edge take amortised constant time at any degree. Nodes are never removed. `len`,
    `in` and iteration apply to the nodes.

    Args:
        directed: Whether an edge goes from its source to its target.
        multigraph: Whether parallel edges are allowed. Loops always are.
        max_shard_capacity: Each node is assigned to one of 256 shards by its hash. This limits how
            many nodes of a shard can have out-edges, and the earliest nodes get the places. None or
            0 sets no limit.

    Raises:
        ShapegenError: `bad-graph`, if the capacity is not a non-negative integer.

    Example:
        >>> import shapegen as sg
        >>> roads = sg.AdjList(directed=True)
        >>> handle = roads.add_edge("Oslo", "Bergen", 7.5)
        >>> list(roads.neighbours("Oslo"))
        [('Bergen', 7.5)]
        >>> roads.freeze()
        <Graph: order 2, size 1, directed>
    """

    def __init__(
        self,
        *,
        directed: bool = False,
        multigraph: bool = False,
        max_shard_capacity: int | None = None,
    ) -> None:
        if max_shard_capacity is not None and not _is_whole_number(max_shard_capacity):
            message = f"max_shard_capacity is {max_shard_capacity!r}; give a whole number or None"
            raise ShapegenError("bad-graph", message)
        # Released pickles hold the names of these attributes.
        self._directed = bool(directed)
        self._multigraph = bool(multigraph)
        self._capacity = max_shard_capacity or None
        self._mapper = Mapper()
        # Every edge, by handle.
        self._edges: dict[int, _Link] = {}
        # For each node's id, its out-edges by handle.
        self._entries: dict[int, dict[int, _Link]] = {}
        # For each joined pair of ids, its handle, or its handles in order once it has had several.
        self._pairs: dict[tuple[int, int], int | OrderedDict[int, None]] = {}
        self._next_handle = 0

    @property
    def directed(self) -> bool:
        """Whether an edge goes from its source to its target."""
        return self._directed

    @property
    def multigraph(self) -> bool:
        """Whether parallel edges are allowed."""
        return self._multigraph

    @property
    def max_shard_capacity(self) -> int | None:
        """How many nodes of a shard can have out-edges, or None if there is no limit."""
        return self._capacity

    @property
    def mapper(self) -> Mapper:
        """Translates ids: `mapper.lookup(node)` returns an id, and `mapper.resolve(id)` a node."""
        return self._mapper

    @property
    def order(self) -> int:
        """The number of nodes."""
        return len(self._mapper)

    @property
    def size(self) -> int:
        """The number of edges."""
        return len(self._edges)

    @property
    def max_node_id(self) -> int:
        """One more than the largest id so far. An array indexed by id needs this length."""
        return self._mapper.max_id

    def __len__(self) -> int:
        return self.order

    def __iter__(self) -> Iterator[Hashable]:
        return iter(self._mapper)

    def __contains__(self, node: Hashable) -> bool:
        return self._mapper.lookup(node) is not None

    def __repr__(self) -> str:
        kind = describe_kind(self.directed, self.multigraph)
        return f"<{type(self).__name__}: order {self.order}, size {self.size}, {kind}>"

    def add_node(self, node: Hashable) -> int:
        """Add a node if it is new. This succeeds even if its shard is full.

        Args:
            node: Any hashable value.

        Returns:
            The node's id.

        Raises:
            ShapegenError: `bad-node`, if the node is not hashable.

        Example:
            >>> import shapegen as sg
            >>> graph = sg.AdjList()
            >>> node_id = graph.add_node("a")
            >>> graph.mapper.resolve(node_id)
            'a'
        """
        return self._mapper.intern(node)

    def has_node(self, node: Hashable) -> bool:
        """Test whether the graph has a node, as `node in graph` does.

        Args:
            node: Any hashable value.

        Returns:
            True if the node has been added.

        Raises:
            ShapegenError: `bad-node`, if the node is not hashable.

        Example:
            >>> import shapegen as sg
            >>> graph = sg.build("path", n=3).to_adjlist()
            >>> graph.has_node(2), graph.has_node(3)
            (True, False)
        """
        return node in self

    def add_edge(
        self, source: Hashable, target: Hashable, weight: Any = None, *, handle: int | None = None
    ) -> int:
        """Add an edge, and its ends if they are new. If this raises, nothing has changed.

        Adding an existing edge changes nothing, unless this is a multigraph.

        Args:
            source: The node that the edge leaves.
            target: The node that it enters.
            weight: Any value to keep with the edge.
            handle: The handle to give it. By default it is one more than the largest so far.

        Returns:
            The handle of the new edge, or of the one that was there already.

        Raises:
            ShapegenError: `bad-node`, if a node is not hashable; `bad-handle`, if the handle is in
                use or is not a non-negative integer.
            ShardFullError: `shard-full`, if a node beyond its shard's capacity would get an
                out-edge.

        Example:
            >>> import shapegen as sg
            >>> graph = sg.AdjList()
            >>> graph.add_edge("a", "b"), graph.add_edge("b", "c"), graph.add_edge("b", "a")
            (0, 1, 0)
        """
        with self._mapper.lock:
            known_pair = self._known_pair(source, target)
            present = None if known_pair is None else self._pairs.get(known_pair)
            if isinstance(present, int) and not self._multigraph:
                return present

            if handle is None:
                handle = self._next_handle
            elif not _is_whole_number(handle) or handle in self._edges:
                message = f"the handle {handle!r} is in use, or is no whole number from 0 up"
                raise ShapegenError("bad-handle", message)
            if self._capacity:
                self._require_room(source, target, self._capacity)

            u = self._mapper.intern(source)
            v = self._mapper.intern(target)
            link = _Link(u, v, weight)
            self._next_handle = max(self._next_handle, handle + 1)
            self._edges[handle] = link
            if present is None:
                self._pairs[self._pair(u, v)] = handle
            elif isinstance(present, int):
                self._pairs[self._pair(u, v)] = OrderedDict.fromkeys((present, handle))
            else:
                present[handle] = None
            self._entries.setdefault(u, {})[handle] = link
            if not self._directed:
                self._entries.setdefault(v, {})[handle] = link
            return handle

    def remove_edge(self, source: Hashable, target: Hashable, *, handle: int | None = None) -> bool:
        """Remove one edge between two nodes. The nodes stay.

        Args:
            source: The node that the edge leaves.
            target: The node that it enters.
            handle: Which of several parallel edges to remove. By default it is the oldest.

        Returns:
            True if there was such an edge.

        Raises:
            ShapegenError: `bad-node`, if a node is not hashable.

        Example:
            >>> import shapegen as sg
            >>> graph = sg.build("path", n=3).to_adjlist()
            >>> graph.remove_edge(0, 1), graph.remove_edge(0, 1)
            (True, False)
        """
        with self._mapper.lock:
            pair = self._known_pair(source, target)
            if pair is None or pair not in self._pairs:
                return False
            present = self._pairs[pair]
            handles = {present: None} if isinstance(present, int) else present
            if handle is None:
                handle = next(iter(handles))
            elif handle not in handles:
                return False

            u, v = pair
            del self._entries[u][handle]
            if not self._directed and u != v:
                del self._entries[v][handle]
            if len(handles) == 1:
                del self._pairs[pair]
            else:
                del handles[handle]
            self._forget(handle)
            return True

    def has_edge(self, source: Hashable, target: Hashable) -> bool:
        """Test whether an edge joins two nodes.

        Args:
            source: The node that the edge would leave.
            target: The node that it would enter.

        Returns:
            True if there is such an edge. It is False if either node is not in the graph.

        Raises:
            ShapegenError: `bad-node`, if a node is not hashable.

        Example:
            >>> import shapegen as sg
            >>> graph = sg.build("path", n=3, directed=True).to_adjlist()
            >>> graph.has_edge(0, 1), graph.has_edge(1, 0)
            (True, False)
        """
        return self._known_pair(source, target) in self._pairs

    def entry(self, node_id: int) -> Entry:
        """Take a snapshot of one node's out-edges, in terms of ids.

        An undirected edge is in both ends' entries, and a loop in one.

        Args:
            node_id: The node's id, as `add_node` or `mapper.lookup` gives it.

        Returns:
            The tuples `neighbours` (as ids), `weights` and `handles`, with the oldest edge first.
            They are empty for an id that no node has.

        Example:
            >>> import shapegen as sg
            >>> graph = sg.AdjList()
            >>> handle = graph.add_edge("a", "b", 2.5)
            >>> entry = graph.entry(graph.mapper.lookup("a"))
            >>> graph.mapper.resolve(entry.neighbours[0]), entry.weights, entry.handles
            ('b', (2.5,), (0,))
        """
        links = self._entries.get(node_id, {}).copy()
        return Entry(
            neighbours=tuple(v if u == node_id else u for u, v, _ in links.values()),
            weights=tuple(link.weight for link in links.values()),
            handles=tuple(links),
        )

    def neighbours(self, node: Hashable) -> Iterator[tuple[Hashable, Any]]:
        """Iterate over a snapshot of a node's out-edges. You may change the graph meanwhile.

        `neighbors` is the same method.

        Args:
            node: Any hashable value. One that is not in the graph has no neighbours.

        Returns:
            An iterator of (neighbour, weight), with the oldest edge first.

        Raises:
            ShapegenError: `bad-node`, if the node is not hashable.

        Example:
            >>> import shapegen as sg
            >>> graph = sg.Graph(3, [(0, 1), (1, 2)], weights=[5, 7]).to_adjlist()
            >>> list(graph.neighbours(1))
            [(0, 5), (2, 7)]
        """
        node_id = self._mapper.lookup(node)
        if node_id is None:
            return iter(())
        entry = self.entry(node_id)
        return zip(map(self._mapper.resolve, entry.neighbours), entry.weights, strict=True)

    neighbors = neighbours

    def edges(self) -> Iterator[Edge]:
        """Iterate over a snapshot of the edges. You may change the graph meanwhile.

        Returns:
            An iterator of (source, target, weight, handle), with each edge once, oldest first.

        Example:
            >>> import shapegen as sg
            >>> graph = sg.AdjList()
            >>> handle = graph.add_edge("a", "b", 2.5)
            >>> list(graph.edges())
            [Edge(source='a', target='b', weight=2.5, handle=0)]
        """
        resolve = self._mapper.resolve
        snapshot = self._edges.copy()
        return (
            Edge(resolve(u), resolve(v), weight, handle)
            for handle, (u, v, weight) in snapshot.items()
        )

    def compact(self) -> None:
        """Free the memory of removed edges. No id or handle changes.

        Example:
            >>> import shapegen as sg
            >>> graph = sg.build("path", n=3).to_adjlist()
            >>> graph.remove_edge(0, 1)
            True
            >>> graph.compact()
            >>> [edge.handle for edge in graph.edges()]
            [1]
        """
        # A dictionary that is built from items is no larger than it needs to be; a copy may be.
        with self._mapper.lock:
            self._entries = {
                node_id: dict(links.items()) for node_id, links in self._entries.items() if links
            }
            self._edges = dict(self._edges.items())
            self._pairs = dict(self._pairs.items())

    def freeze(self) -> Graph:
        """Make an immutable snapshot of the graph.

        Returns:
            A Graph. If the nodes are the integers 0 to order-1, they keep their numbers. Otherwise
            they are numbered in the order in which they were added, and the originals become the
            node data `id`.

        Example:
            >>> import shapegen as sg
            >>> graph = sg.AdjList()
            >>> handle = graph.add_edge("a", "b", 2.5)
            >>> frozen = graph.freeze()
            >>> frozen.edges.tolist(), frozen.weights.tolist(), frozen.node_data["id"].tolist()
            ([[0, 1]], [2.5], ['a', 'b'])
        """
        # The edges are read first. Nodes are never removed, so every end is among those read after.
        edges = [(source, target, {"weight": weight}) for source, target, weight, _ in self.edges()]
        nodes: dict[Hashable, Record] = {node: {} for node in self}
        return graph_from_records(nodes, edges, self.directed, self.multigraph)

    def __getstate__(self) -> dict[str, Any]:
        """A snapshot, for `pickle` and `copy`. They walk it later, when a writer may be at work."""
        with self._mapper.lock:
            state = dict(vars(self))
            state["_mapper"] = copy(self._mapper)
            state["_edges"] = self._edges.copy()
            state["_entries"] = {node_id: links.copy() for node_id, links in self._entries.items()}
            state["_pairs"] = {pair: copy(handles) for pair, handles in self._pairs.items()}
            return state

    def _pair(self, u: int, v: int) -> tuple[int, int]:
        """The key in `_pairs` for an edge between two ids."""
        return (u, v) if self._directed or u < v else (v, u)

    def _known_pair(self, source: Hashable, target: Hashable) -> tuple[int, int] | None:
        """The key in `_pairs` for an edge between two nodes, or None if either node is new."""
        u = self._mapper.lookup(source)
        v = self._mapper.lookup(target)
        if u is None or v is None:
            return None
        return self._pair(u, v)

    def _require_room(self, source: Hashable, target: Hashable, capacity: int) -> None:
        """Raise `shard-full` if an edge would leave a node beyond its shard's capacity."""
        source_id = self._present_or_next_id(source)
        _require_within_capacity(source, source_id, capacity)
        if self._directed:
            return
        target_id = self._present_or_next_id(target)
        is_loop = source is target or source == target
        if target_id == source_id and not is_loop:
            # Both are new to one shard, so the target gets the place after the source.
            target_id += SHARDS
        _require_within_capacity(target, target_id, capacity)

    def _present_or_next_id(self, node: Hashable) -> int:
        node_id = self._mapper.lookup(node)
        return self._mapper.next_id(node) if node_id is None else node_id

    def _forget(self, handle: int) -> None:
        """Drop what is kept by handle for a removed edge. A subclass may keep more."""
        del self._edges[handle]


def _is_whole_number(value: object) -> bool:
    """Whether the value is a plain int from 0 up, which a bool is not."""
    return type(value) is int and value >= 0


def _require_within_capacity(node: Hashable, node_id: int, capacity: int) -> None:
    place_in_shard, shard = divmod(node_id, SHARDS)
    if place_in_shard >= capacity:
        raise ShardFullError(
            "shard-full",
            f"shard {shard} holds its {capacity} nodes, so {shorten(repr(node), 60)} "
            "can have no edge; raise max_shard_capacity",
        )

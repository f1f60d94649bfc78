"""AdjList: a mutable graph that readers use without a lock.

Writers take one lock. All that a reader needs is in one dictionary, which it looks into or copies in a single step,
so it sees the state before a write or after it. Unlike copying a list on each write, that keeps writes constant-time.
"""

from collections import OrderedDict
from collections.abc import Hashable, Iterator
from typing import Any, NamedTuple

from ...errors import ShapegenError, ShardFullError, shorten
from ..core import Graph
from ..records import graph_from_records
from .mapper import SHARDS, Mapper


class Edge(NamedTuple):
    source: Hashable
    target: Hashable
    weight: Any
    handle: int


class Entry(NamedTuple):
    """One node's out-edges at one moment, in the order in which they were added. The neighbours are ids."""

    neighbours: tuple[int, ...]
    weights: tuple[Any, ...]
    handles: tuple[int, ...]


class _Link(NamedTuple):
    """An edge between two ids.

    The garbage collector does not count plain tuples of numbers. With those it would take a large graph for a small
    heap, and walk all of it every few thousand edges.
    """

    source: int
    target: int
    weight: Any


class AdjList:
    """A graph on any hashable nodes. It is safe from any number of threads.

    With `max_shard_capacity`, only that many nodes of each of the 256 shards can have out-edges.
    """

    def __init__(
        self,
        *,
        directed: bool = False,
        multigraph: bool = False,
        max_shard_capacity: int | None = None,
    ) -> None:
        if max_shard_capacity is not None and (
            type(max_shard_capacity) is not int or max_shard_capacity < 0
        ):
            raise ShapegenError(
                "bad-graph",
                f"max_shard_capacity is {max_shard_capacity!r}; give a whole number or None",
            )
        self._directed, self._multigraph = bool(directed), bool(multigraph)
        self._capacity = max_shard_capacity or None
        self._mapper = Mapper()
        # Edges by handle, and by handle again under each end that they leave.
        self._edges: dict[int, _Link] = {}
        self._entries: dict[int, dict[int, _Link]] = {}
        # For each joined pair, its handle, or its handles in order once it has had several.
        self._pairs: dict[tuple[int, int], int | OrderedDict[int, None]] = {}
        self._next_handle = 0

    @property
    def directed(self) -> bool:
        return self._directed

    @property
    def multigraph(self) -> bool:
        return self._multigraph

    @property
    def max_shard_capacity(self) -> int | None:
        return self._capacity

    @property
    def mapper(self) -> Mapper:
        return self._mapper

    @property
    def order(self) -> int:
        return len(self._mapper)

    @property
    def size(self) -> int:
        return len(self._edges)

    @property
    def max_node_id(self) -> int:
        """One more than the largest id so far: the length of an array that ids index."""
        return self._mapper.max_id

    def __len__(self) -> int:
        return self.order

    def __iter__(self) -> Iterator[Hashable]:
        return iter(self._mapper)

    def __contains__(self, node: Hashable) -> bool:
        return self._mapper.lookup(node) is not None

    def __repr__(self) -> str:
        kind = ("directed" if self.directed else "undirected") + (
            " multigraph" if self.multigraph else ""
        )
        return f"<{type(self).__name__}: order {self.order}, size {self.size}, {kind}>"

    def add_node(self, node: Hashable) -> int:
        """Add a node if it is new, and return its id. A full shard does not refuse it."""
        return self._mapper.intern(node)

    def has_node(self, node: Hashable) -> bool:
        return node in self

    def _pair(self, u: int, v: int) -> tuple[int, int]:
        return (u, v) if self._directed or u < v else (v, u)

    def _known_pair(self, source: Hashable, target: Hashable) -> tuple[int, int] | None:
        u, v = self._mapper.lookup(source), self._mapper.lookup(target)
        return None if u is None or v is None else self._pair(u, v)

    def _require_room(self, source: Hashable, target: Hashable, capacity: int) -> None:
        mapper = self._mapper
        u, v = (
            mapper.next_id(node) if (known := mapper.lookup(node)) is None else known
            for node in (source, target)
        )
        v += SHARDS * (
            u == v and source is not target and source != target
        )  # two new nodes of one shard
        for node, node_id in ((source, u),) if self._directed else ((source, u), (target, v)):
            if node_id // SHARDS >= capacity:
                shard, name = node_id % SHARDS, shorten(repr(node), 60)
                message = f"shard {shard} holds its {capacity} nodes, so {name} can have no edge"
                raise ShardFullError("shard-full", message + "; raise max_shard_capacity")

    def add_edge(
        self, source: Hashable, target: Hashable, weight: Any = None, *, handle: int | None = None
    ) -> int:
        """Add an edge, and its ends if they are new, and return its handle. If it raises, nothing has changed.

        Unless this is a multigraph, an edge that is there already stays as it is, and its handle is returned.
        """
        with self._mapper.lock:
            pair = self._known_pair(source, target)
            present = self._pairs.get(pair) if pair else None
            if isinstance(present, int) and not self._multigraph:
                return present
            handle = self._next_handle if handle is None else handle
            if type(handle) is not int or handle < 0 or handle in self._edges:
                raise ShapegenError(
                    "bad-handle",
                    f"the handle {handle!r} is in use, or is no whole number from 0 up",
                )
            if self._capacity:
                self._require_room(source, target, self._capacity)
            u, v = self._mapper.intern(source), self._mapper.intern(target)
            self._next_handle = max(self._next_handle, handle + 1)
            self._edges[handle] = edge = _Link(u, v, weight)
            if isinstance(present, OrderedDict):
                present[handle] = None
            else:
                self._pairs[self._pair(u, v)] = (
                    handle if present is None else OrderedDict.fromkeys((present, handle))
                )
            for end in (u,) if self._directed else (u, v):
                self._entries.setdefault(end, {})[handle] = edge
            return handle

    def remove_edge(self, source: Hashable, target: Hashable, *, handle: int | None = None) -> bool:
        """Remove the oldest edge between two nodes, or the one with a handle, and say whether there was one."""
        with self._mapper.lock:
            pair = self._known_pair(source, target)
            if pair is None or (present := self._pairs.get(pair)) is None:
                return False
            bundle = {present: None} if isinstance(present, int) else present
            handle = next(iter(bundle)) if handle is None else handle
            if handle not in bundle:
                return False
            for end in pair[:1] if self._directed else pair:
                self._entries[end].pop(handle, None)
            if len(bundle) == 1:
                del self._pairs[pair]
            else:
                del bundle[handle]
            self._forget(handle)
            return True

    def _forget(self, handle: int) -> None:
        del self._edges[handle]

    def has_edge(self, source: Hashable, target: Hashable) -> bool:
        return self._known_pair(source, target) in self._pairs

    def entry(self, node_id: int) -> Entry:
        """The out-edges of the node with an id. An undirected edge is in both ends' entries, and a loop in one."""
        edges = self._entries.get(node_id, {}).copy()
        others = tuple(v if u == node_id else u for u, v, _ in edges.values())
        return Entry(others, tuple(edge.weight for edge in edges.values()), tuple(edges))

    def neighbours(self, node: Hashable) -> Iterator[tuple[Hashable, Any]]:
        """Each out-neighbour with the edge's weight, as of this call. The graph may be changed during the walk."""
        node_id = self._mapper.lookup(node)
        others, weights, _ = self.entry(-1 if node_id is None else node_id)
        return zip(map(self._mapper.resolve, others), weights, strict=True)

    neighbors = neighbours

    def edges(self) -> Iterator[Edge]:
        """Every edge once, as of this call, in the order in which they were added."""
        node = self._mapper.resolve
        return (
            Edge(node(u), node(v), weight, handle)
            for handle, (u, v, weight) in self._edges.copy().items()
        )

    def compact(self) -> None:
        """Give back the memory that removed edges left behind. No id or handle changes."""
        with self._mapper.lock:
            self._entries = {
                node_id: dict(entry.items()) for node_id, entry in self._entries.items() if entry
            }
            self._edges, self._pairs = dict(self._edges.items()), dict(self._pairs.items())

    def freeze(self) -> Graph:
        """The graph as of this call. Unless the nodes are 0 to order-1, the node data `id` holds them."""
        edges = [(source, target, {"weight": weight}) for source, target, weight, _ in self.edges()]
        return graph_from_records(
            {node: {} for node in self}, edges, self.directed, self.multigraph
        )

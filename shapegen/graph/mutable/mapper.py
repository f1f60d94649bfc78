"""Stable compact ids for any hashable nodes, in 256 shards."""

import struct
import threading
from collections.abc import Hashable, Iterator
from typing import Any

import numpy as np

from ...errors import ShapegenError, shorten

SHARDS = 256
_WORD = (1 << 64) - 1
_INTEGERS = (int, np.integer)


def fnv1a(data: bytes) -> int:
    value = 14695981039346656037
    for byte in data:
        value = (value ^ byte) * 1099511628211 & _WORD
    return value


def _routing_bytes(node: Hashable) -> bytes:
    if isinstance(node, str):
        return node.encode(errors="surrogatepass")
    if isinstance(node, bytes):
        return node
    if isinstance(node, _INTEGERS) or (isinstance(node, float) and node.is_integer()):
        return (int(node) & _WORD).to_bytes(8, "little")
    if isinstance(node, float):
        return struct.pack("<d", node)
    if isinstance(node, tuple | frozenset):
        parts = list(map(_routing_bytes, node))
        return b"\0".join(parts if isinstance(node, tuple) else sorted(parts))
    # Python's own hash may differ between processes, and so may the shard of such a node.
    return b"" if node is None else (hash(node) & _WORD).to_bytes(8, "little")


def shard_of(node: Hashable) -> int:
    return fnv1a(_routing_bytes(node)) % SHARDS


class Mapper:
    """A node's id is 256 times the number of nodes that came to its shard before it, plus its shard.

    Ids are never reused. Reading takes no lock.
    """

    def __init__(self) -> None:
        self._ids: dict[Hashable, int] = {}
        self._shards: list[list[Hashable]] = [[] for _ in range(SHARDS)]
        self._nodes: list[Hashable] = []
        # The graph that owns this mapper writes under the same lock.
        self.lock = threading.RLock()
        self.max_id = 0

    def lookup(self, node: Hashable) -> int | None:
        """The id of a node, or None if it has none."""
        try:
            return self._ids.get(node)
        except TypeError:
            raise ShapegenError(
                "bad-node", f"a node must be hashable, and {shorten(repr(node), 60)} is not"
            ) from None

    def next_id(self, node: Hashable) -> int:
        """The id that a new node would get now."""
        shard = shard_of(node)
        return SHARDS * len(self._shards[shard]) + shard

    def intern(self, node: Hashable) -> int:
        """The id of a node, which is given one if it is new."""
        with self.lock:
            if (known := self.lookup(node)) is not None:
                return known
            new = self.next_id(node)
            # The id is published last, so that a reader who finds it can resolve it.
            self._shards[new % SHARDS].append(node)
            self.max_id = max(self.max_id, new + 1)
            self._ids[node] = new
            self._nodes.append(node)
            return new

    def resolve(self, node_id: int) -> Hashable:
        index, shard = divmod(node_id, SHARDS)
        if not 0 <= index < len(self._shards[shard]):
            raise ShapegenError("unknown-node", f"no node has the id {node_id}")
        return self._shards[shard][index]

    def __len__(self) -> int:
        return len(self._nodes)

    def __iter__(self) -> Iterator[Hashable]:
        """The nodes as of now, in the order in which they came."""
        return iter(self._nodes.copy())

    def __getstate__(self) -> dict[str, Any]:
        return {name: value for name, value in vars(self).items() if name != "lock"}

    def __setstate__(self, state: dict[str, Any]) -> None:
        vars(self).update(state, lock=threading.RLock())

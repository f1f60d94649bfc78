"""Extreme property values, for testing code that stores or sends a graph's data.

There are six lists of values, called corpora, one for each type. They contain the same values as
those of GoGraph, a graph library for Go.
"""

import math
import struct
import sys
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, fields
from datetime import UTC, datetime
from itertools import count, islice
from typing import NamedTuple, TypeVar

from .arguments import whole_number
from .errors import ShapegenError
from .graph import Graph
from .graph.mutable.mapper import shard_of
from .graph.mutable.property_graph import PropertyGraph
from .graph.other_types import describe_non_graph

__all__ = [
    "Mix",
    "apply",
    "bools",
    "byte_strings",
    "floats",
    "ints",
    "shard_zero_keys",
    "strings",
    "times",
]

Target = TypeVar("Target", Graph, PropertyGraph)

# How far apart in a corpus the values on the first edges of consecutive nodes are.
_EDGE_STRIDE = 7
_MOST_KEYS = 10**6


class _LastInstant(datetime):
    """The last nanosecond of a second, which a plain datetime cannot hold."""

    nanosecond = 999

    def isoformat(self, sep: str = "T", timespec: str = "auto") -> str:
        text = super().isoformat(sep, timespec)
        if timespec == "auto":
            return text.replace(".999999", ".999999999")
        return text


def ints() -> list[int]:
    """List integers at the limits of 64 bits, and around zero.

    Returns:
        Nine integers, in ascending order.

    Example:
        >>> import shapegen as sg
        >>> max(sg.adversarial.ints()) == 2**63 - 1
        True
    """
    return [-(2**63), -(2**63) + 1, -(2**62), -1, 0, 1, 2**62, 2**63 - 2, 2**63 - 1]


def floats() -> list[float]:
    """List floats at the limits of IEEE 754 double precision.

    Returns:
        Eleven floats: infinity, the largest float, one, the least subnormal and zero, each with
        both signs, and a NaN that has a payload.

    Example:
        >>> import shapegen as sg
        >>> sg.adversarial.floats()[3:7]
        [-5e-324, -0.0, 0.0, 5e-324]
    """
    largest = sys.float_info.max
    least = 5e-324
    (nan,) = struct.unpack(">d", bytes.fromhex("7ff8000000000001"))
    return [-math.inf, -largest, -1.0, -least, -0.0, 0.0, least, 1.0, largest, math.inf, nan]


def strings() -> list[str]:
    r"""List texts that tend to be cut, escaped or normalised on the way.

    Returns:
        Ten texts: empty, with NUL characters, with accents, beyond 16 bits, and 1 MiB long.

    Example:
        >>> import shapegen as sg
        >>> sg.adversarial.strings()[:3]
        ['', 'ascii', 'a\x00b']
    """
    return [
        "",
        "ascii",
        "a\0b",
        "\0\0\0",
        "l\u00edneas con tildes \u00f1 \u00fc \u00e7",
        "\u00e9",  # an accented letter as one code point (NFC)
        "e\u0301",  # the same letter as two (NFD)
        "\U0001f600",  # an emoji
        "\U0001d400\U0001d401\U0001d402",  # mathematical bold ABC
        "a" * 2**20,
    ]


def byte_strings() -> list[bytes]:
    """List byte strings that are empty, all zeros, or not valid UTF-8.

    Returns:
        Four byte strings.

    Example:
        >>> import shapegen as sg
        >>> [len(value) for value in sg.adversarial.byte_strings()]
        [0, 1024, 1048576, 6]
    """
    return [b"", bytes(1024), bytes(2**20), bytes.fromhex("00ff7f8001fe")]


def times() -> list[datetime]:
    """List moments at the limits of common representations of time.

    Returns:
        Four moments in UTC. The last has the attribute `nanosecond`, and its `isoformat` shows all
        nine digits.

    Example:
        >>> import shapegen as sg
        >>> for moment in sg.adversarial.times():
        ...     print(moment.isoformat())
        0001-01-01T00:00:00+00:00
        1970-01-01T00:00:00+00:00
        2038-01-19T03:14:07+00:00
        9999-12-31T23:59:59.999999999+00:00
    """
    return [
        datetime(1, 1, 1, tzinfo=UTC),
        datetime(1970, 1, 1, tzinfo=UTC),
        datetime(2038, 1, 19, 3, 14, 7, tzinfo=UTC),  # the last second of 32-bit Unix time
        _LastInstant(9999, 12, 31, 23, 59, 59, 999_999, UTC),
    ]


def bools() -> list[bool]:
    """List both truth values.

    Returns:
        False and True.

    Example:
        >>> import shapegen as sg
        >>> sg.adversarial.bools()
        [False, True]
    """
    return [False, True]


@dataclass(frozen=True, kw_only=True)
class Mix:
    """Which corpora `apply` uses. Each is left out unless it is named.

    Args:
        ints: Use `ints()`, as the property `adv.int`.
        floats: Use `floats()`, as `adv.float`.
        strings: Use `strings()`, as `adv.string`.
        bytes: Use `byte_strings()`, as `adv.bytes`.
        times: Use `times()`, as `adv.time`.
        bools: Use `bools()`, as `adv.bool`.

    Example:
        >>> import shapegen as sg
        >>> mix = sg.adversarial.Mix(ints=True, floats=True)
        >>> sorted(sg.adversarial.apply(sg.build("path", n=3), mix).node_data)
        ['adv.float', 'adv.int']
    """

    ints: bool = False
    floats: bool = False
    strings: bool = False
    bytes: bool = False
    times: bool = False
    bools: bool = False

    @classmethod
    def all(cls) -> "Mix":
        """Choose every corpus.

        Returns:
            The mix of all six.

        Example:
            >>> import shapegen as sg
            >>> sg.adversarial.Mix.all()
            Mix(ints=True, floats=True, strings=True, bytes=True, times=True, bools=True)
        """
        return cls(**{field.name: True for field in fields(cls)})


class _Corpus(NamedTuple):
    mix_field: str
    property_key: str
    make_values: Callable[[], Sequence[object]]


_CORPORA = (
    _Corpus("ints", "adv.int", ints),
    _Corpus("floats", "adv.float", floats),
    _Corpus("strings", "adv.string", strings),
    _Corpus("bytes", "adv.bytes", byte_strings),
    _Corpus("times", "adv.time", times),
    _Corpus("bools", "adv.bool", bools),
)


def apply(graph: Target, mix: Mix | None = None) -> Target:
    """Give every node and edge a value from each corpus. Doing it again changes nothing.

    A node's rank is its position when the nodes are sorted by their PropertyGraph ids. Each node
    gets the value at the position of its rank. Edge number e of a node gets the value at position 7
    * rank + e, as seen from that node. Parallel edges all get the value of the last of them.
    Positions are taken modulo the length of the corpus.

    Args:
        graph: A PropertyGraph, which is changed in place, or a Graph.
        mix: The corpora to use; by default all six.

    Returns:
        The same PropertyGraph, or a new Graph with the values as node and edge data.

    Raises:
        ShapegenError: `bad-graph`, if `graph` is of neither class.

    Example:
        >>> import shapegen as sg
        >>> path = sg.build("path", n=3, directed=True)
        >>> hostile = sg.adversarial.apply(path, sg.adversarial.Mix(ints=True))
        >>> set(hostile.edge_data["adv.int"].tolist()) <= set(sg.adversarial.ints())
        True
    """
    if isinstance(graph, Graph):
        return apply(graph.to_property_graph(), mix).freeze()
    if not isinstance(graph, PropertyGraph):
        message = f"apply takes a Graph or a PropertyGraph, not {describe_non_graph(graph)}"
        raise ShapegenError("bad-graph", message)

    values_by_key = {}
    for corpus in _CORPORA:
        if mix is None or getattr(mix, corpus.mix_field):
            values_by_key[corpus.property_key] = corpus.make_values()
    with graph.mapper.lock:
        node_ids = sorted(graph.mapper.intern(node) for node in graph)
        for rank, node_id in enumerate(node_ids):
            _apply_at_node(graph, node_id, rank, values_by_key)
    return graph


def _apply_at_node(
    graph: PropertyGraph, node_id: int, rank: int, values_by_key: Mapping[str, Sequence[object]]
) -> None:
    """Set the properties of one node and of its out-edges."""
    resolve = graph.mapper.resolve
    node = resolve(node_id)
    entry = graph.entry(node_id)
    last_place = {neighbour_id: place for place, neighbour_id in enumerate(entry.neighbours)}
    for key, values in values_by_key.items():
        graph.set_node_property(node, key, values[rank % len(values)])
        for neighbour_id, handle in zip(entry.neighbours, entry.handles, strict=True):
            position = _EDGE_STRIDE * rank + last_place[neighbour_id]
            value = values[position % len(values)]
            neighbour = resolve(neighbour_id)
            graph.set_edge_property(node, neighbour, key, value, handle=handle, one_way=True)


def shard_zero_keys(n: int) -> list[str]:
    """List node names that all fall into shard 0 of an AdjList, and so overload it.

    Args:
        n: How many names, from 1 to a million.

    Returns:
        The first n such names among k-0, k-1, k-2 and so on.

    Raises:
        KnobError: `knob-wrong-type` or `knob-out-of-range`.

    Example:
        >>> import shapegen as sg
        >>> sg.adversarial.shard_zero_keys(3)
        ['k-76', 'k-94', 'k-243']
    """
    n = whole_number("n", n, 1, _MOST_KEYS)
    return list(islice(_all_shard_zero_keys(), n))


def _all_shard_zero_keys() -> Iterator[str]:
    """One hash settles the ten keys that differ only in their last digit.

    The shard is the low byte of an FNV-1a hash. That is zero exactly when the key's last byte
    equals the low byte of the hash of what comes before it.
    """
    for tens in count():
        prefix = f"k-{tens}" if tens else "k-"
        last_byte = shard_of(prefix)
        if ord("0") <= last_byte <= ord("9"):
            yield prefix + chr(last_byte)

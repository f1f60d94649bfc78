"""Hostile property values, as GoGraph has them, for testing whatever stores or sends a graph's data."""

import math
import struct
import sys
from collections.abc import Callable, Iterator
from dataclasses import dataclass, fields
from datetime import UTC, datetime
from itertools import count, islice
from typing import Any, TypeVar

from .arguments import whole_number
from .errors import ShapegenError
from .graph import Graph
from .graph.mutable.mapper import shard_of
from .graph.mutable.property_graph import PropertyGraph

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


class _LastInstant(datetime):
    """The last nanosecond of a second. A datetime stops at microseconds, so the last three digits are added here."""

    nanosecond = 999

    def isoformat(self, sep: str = "T", timespec: str = "auto") -> str:
        text = super().isoformat(sep, timespec)
        return text.replace(".999999", ".999999999") if timespec == "auto" else text


def ints() -> list[int]:
    return [-(2**63), -(2**63) + 1, -(2**62), -1, 0, 1, 2**62, 2**63 - 2, 2**63 - 1]


def floats() -> list[float]:
    largest, least, nan = (
        sys.float_info.max,
        5e-324,
        struct.unpack(">d", bytes.fromhex("7ff8000000000001"))[0],
    )
    return [-math.inf, -largest, -1.0, -least, -0.0, 0.0, least, 1.0, largest, math.inf, nan]


def strings() -> list[str]:
    accents, bold = "l\u00edneas con tildes \u00f1 \u00fc \u00e7", "\U0001d400\U0001d401\U0001d402"
    return [
        "",
        "ascii",
        "a\0b",
        "\0\0\0",
        accents,
        "\u00e9",
        "e\u0301",
        "\U0001f600",
        bold,
        "a" * 2**20,
    ]


def byte_strings() -> list[bytes]:
    return [b"", bytes(1024), bytes(2**20), bytes.fromhex("00ff7f8001fe")]


def times() -> list[datetime]:
    """In UTC. The last has `nanosecond`, and shows all nine digits in `isoformat`."""
    moments = [(1, 1, 1, 0, 0, 0), (1970, 1, 1, 0, 0, 0), (2038, 1, 19, 3, 14, 7)]
    return [
        *(datetime(*moment, tzinfo=UTC) for moment in moments),
        _LastInstant(9999, 12, 31, 23, 59, 59, 999_999, UTC),
    ]


def bools() -> list[bool]:
    return [False, True]


@dataclass(frozen=True, kw_only=True)
class Mix:
    """Which corpora to apply."""

    ints: bool = False
    floats: bool = False
    strings: bool = False
    bytes: bool = False
    times: bool = False
    bools: bool = False

    @classmethod
    def all(cls) -> "Mix":
        return cls(**{field.name: True for field in fields(cls)})


# By field of Mix: the name of the property, and its corpus.
_CORPORA: dict[str, tuple[str, Callable[[], list[Any]]]] = {
    "ints": ("adv.int", ints),
    "floats": ("adv.float", floats),
    "strings": ("adv.string", strings),
    "bytes": ("adv.bytes", byte_strings),
    "times": ("adv.time", times),
    "bools": ("adv.bool", bools),
}


def apply(graph: Target, mix: Mix | None = None) -> Target:
    """Give every node and edge a value of each corpus in the mix, by default all six. Doing it again changes nothing.

    A PropertyGraph is changed in place, and a Graph gives a new one. With the nodes ranked by id, a node gets the
    entry at its rank. The edge at place e of its list gets the entry at 7 * rank + e, as seen from that node; of
    parallel edges, the last one decides for all.
    """
    if isinstance(graph, Graph):
        return apply(graph.to_property_graph(), mix).freeze()
    if not isinstance(graph, PropertyGraph):
        raise ShapegenError(
            "bad-graph", f"apply takes a Graph or a PropertyGraph, not {type(graph).__name__}"
        )
    chosen = {
        key: corpus()
        for field, (key, corpus) in _CORPORA.items()
        if mix is None or getattr(mix, field)
    }
    mapper = graph.mapper
    with mapper.lock:
        for rank, node_id in enumerate(sorted(map(mapper.intern, graph))):
            node, entry = mapper.resolve(node_id), graph.entry(node_id)
            last_place = {other: place for place, other in enumerate(entry.neighbours)}
            for key, corpus in chosen.items():
                graph.set_node_property(node, key, corpus[rank % len(corpus)])
                for other, handle in zip(entry.neighbours, entry.handles, strict=True):
                    value = corpus[(7 * rank + last_place[other]) % len(corpus)]
                    graph.set_edge_property(
                        node, mapper.resolve(other), key, value, handle=handle, one_way=True
                    )
    return graph


def shard_zero_keys(n: int) -> list[str]:
    """The first n of k-0, k-1, k-2, ... that all fall into shard 0."""
    return list(islice(_shard_zero_keys(), whole_number("n", n, 1, 10**6)))


def _shard_zero_keys() -> Iterator[str]:
    # A last byte leads to shard 0 just if it equals the low byte of the hash before it, so one hash settles ten keys.
    for prefix in (f"k-{tens or ''}" for tens in count()):
        if ord("0") <= (byte := shard_of(prefix)) <= ord("9"):
            yield prefix + chr(byte)

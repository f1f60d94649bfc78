"""McKay's graph6, sparse6 and digraph6: one graph on each line, six bits to a character."""

import re
from collections.abc import Iterator
from math import comb

import numpy as np

from .. import memory
from ..errors import ShapegenError
from ..graph import Graph
from ..graph.arrays import Array
from ..models.common.pair_spaces import triangle_ends
from .raw_graph import RawGraph
from .source import Source

_OFFSET = 63


def _count(order: int) -> bytes:
    if order >= 1 << 36:
        raise ShapegenError(
            "format-cannot-hold", "these formats number fewer than 2**36 nodes; use npz"
        )
    marks, digits = (0, 1) if order <= 62 else (1, 3) if order <= 258_047 else (2, 6)
    return b"~" * marks + bytes(
        _OFFSET + (order >> 6 * place & 63) for place in reversed(range(digits))
    )


def _matrix_line(prefix: bytes, order: int, length: int, places: Array) -> Iterator[bytes]:
    memory.require(
        length // 2, f"the adjacency matrix of {order:,} nodes, which sparse6 does without,"
    )
    characters = np.full(-(-length // 6), _OFFSET, np.uint8)
    np.add.at(characters, places // 6, (32 >> places % 6).astype(np.uint8))
    return iter([prefix + _count(order), characters.tobytes(), b"\n"])


def write_graph6(graph: Graph) -> Iterator[bytes]:
    low, high = np.sort(graph.edges).astype(np.int64).T
    return _matrix_line(b"", graph.order, comb(graph.order, 2), high * (high - 1) // 2 + low)


def write_digraph6(graph: Graph) -> Iterator[bytes]:
    tails, heads = graph.edges.astype(np.int64).T
    return _matrix_line(b"&", graph.order, graph.order**2, tails * graph.order + heads)


def write_sparse6(graph: Graph) -> Iterator[bytes]:
    n, k = graph.order, max(graph.order - 1, 0).bit_length()
    header = b":" + _count(n)
    memory.require(graph.size * (100 + 6 * k), "the sparse6 text")
    low, high = np.sort(graph.edges).astype(np.int64).T
    ascending = np.lexsort((low, high))
    low, high = low[ascending], high[ascending]
    # An item is one bit that steps to the next node, and k bits. A longer step takes an item of its own.
    steps = np.diff(high, prepend=0)
    items = np.stack([1 << k | high, (steps == 1).astype(np.int64) << k | low], axis=1)
    items = items[np.stack([steps > 1, np.ones(len(steps), bool)], axis=1)]
    bits = np.stack(
        [(items >> place & 1).astype(np.uint8) for place in range(k, -1, -1)], axis=1
    ).ravel()
    padding = np.ones(-len(bits) % 6, np.uint8)
    if n in (2, 4, 8, 16) and len(padding) > k and len(high) and high[-1] == n - 2:
        padding[0] = 0  # or the padding would read as a loop at the last node
    characters = np.packbits(np.append(bits, padding).reshape(-1, 6), axis=1).ravel() >> 2
    return iter([header, (characters + _OFFSET).astype(np.uint8).tobytes(), b"\n"])


def read_graph6(source: Source) -> Iterator[RawGraph]:
    for line, whole in source.lines():
        if not (text := re.sub(r"^>>(graph6|sparse6|digraph6)<<", "", whole.strip())):
            continue
        kind = text[0] if text[0] in ":&;" else ""
        if kind == ";":
            raise source.error(
                "incremental sparse6 is not read; nauty's copyg -s writes it out in full", line
            )
        if stray := re.search(r"[^?-~]", text[len(kind) :]):
            raise source.error(
                f"the character {stray[0]!r} cannot stand in graph6, which uses ? to ~", line
            )
        values = np.frombuffer(text[len(kind) :].encode(), np.uint8) - _OFFSET
        marks, digits = (
            (2, 6)
            if text.startswith("~~", len(kind))
            else (1, 3)
            if text.startswith("~", len(kind))
            else (0, 1)
        )
        if len(values) < marks + digits:
            raise source.error("the line ends within its count of nodes", line)
        order = sum(
            int(value) << 6 * place
            for place, value in enumerate(values[marks : marks + digits][::-1])
        )
        values = values[marks + digits :]
        if kind == ":":
            yield RawGraph(_sparse_edges(order, values), order, False)
            continue
        length = order**2 if kind else comb(order, 2)
        if len(values) != -(-length // 6):
            raise source.error(
                f"{order:,} nodes need {-(-length // 6):,} more characters, and there are {len(values):,}",
                line,
            )
        used = np.flatnonzero(values)
        which, bit = np.nonzero(np.unpackbits(values[used, None], axis=1)[:, 2:])
        if len(places := used[which] * 6 + bit) and places[-1] >= length:
            raise source.error(
                "the last character has bits beyond the matrix, so the line is damaged", line
            )
        yield RawGraph(
            np.stack(
                np.divmod(places, max(order, 1)) if kind else triangle_ends(0, places), axis=1
            ),
            order,
            bool(kind),
        )


def _sparse_edges(order: int, values: Array) -> Array:
    k = max(order - 1, 0).bit_length()
    bits = np.unpackbits(values[:, None], axis=1)[:, 2:].ravel()
    items = bits[: len(bits) - len(bits) % (k + 1)].reshape(-1, k + 1)
    x = sum(
        (items[:, 1 + place].astype(np.int64) << k - 1 - place for place in range(k)),
        np.zeros(len(items), np.int64),
    )
    # The current node is the number of steps so far, plus the most that any jump has added to it.
    steps = np.cumsum(items[:, 0], dtype=np.int64)
    current = steps + np.maximum.accumulate(np.append(0, x - steps))[:-1]
    return np.stack([x, current], axis=1)[(x <= current) & (current < order)]

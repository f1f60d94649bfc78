"""McKay's graph6, sparse6 and digraph6: one graph on each line, six bits to a character.

A line has a prefix (none, `:` or `&`), the order, and then bits. For graph6 these are the upper
triangle of the adjacency matrix, column by column, and for digraph6 the whole matrix, row by row.

For sparse6 they are items of one bit b and a k-bit number x, where k bits hold any node. A reader
keeps a current node v, from 0. At each item it adds b to v. Then, if x > v, it jumps to v = x,
and otherwise it has found the edge (x, v).
"""

import re
from collections.abc import Iterator
from math import comb
from typing import NamedTuple

import numpy as np

from .. import memory
from ..errors import ShapegenError
from ..graph import Graph
from ..graph.arrays import Array
from ..models.common.pair_spaces import triangle_ends
from .raw_graph import RawGraph
from .source import Source

# A character holds one digit of six bits, as the digit's value plus this offset: ? to ~.
_DIGIT_BITS = 6
_OFFSET = 63
_TOP_BIT = 0b100000
_DIGIT_MASK = 0b111111

_SPARSE6 = ":"
_DIGRAPH6 = "&"
_INCREMENTAL_SPARSE6 = ";"


class _OrderForm(NamedTuple):
    """One way to write the order: some tildes, and then some digits."""

    marks: str
    digits: int
    max_order: int


_ORDER_FORMS = (_OrderForm("", 1, 62), _OrderForm("~", 3, 258_047), _OrderForm("~~", 6, 2**36 - 1))


def _digits_for(bit_count: int) -> int:
    return (bit_count + _DIGIT_BITS - 1) // _DIGIT_BITS


def _bits_per_node(order: int) -> int:
    """The k of sparse6."""
    return max(order - 1, 0).bit_length()


def _order_text(order: int) -> bytes:
    for form in _ORDER_FORMS:
        if order <= form.max_order:
            shifts = [_DIGIT_BITS * position for position in reversed(range(form.digits))]
            digits = [(order >> shift) & _DIGIT_MASK for shift in shifts]
            return form.marks.encode() + bytes(_OFFSET + digit for digit in digits)
    raise ShapegenError(
        "format-cannot-hold", "these formats number fewer than 2**36 nodes; use npz"
    )


def write_graph6(graph: Graph) -> Iterator[bytes]:
    low, high = np.sort(graph.edges).astype(np.int64).T
    set_bits = high * (high - 1) // 2 + low
    return _matrix_line("", graph.order, comb(graph.order, 2), set_bits)


def write_digraph6(graph: Graph) -> Iterator[bytes]:
    tails, heads = graph.edges.astype(np.int64).T
    set_bits = tails * graph.order + heads
    return _matrix_line(_DIGRAPH6, graph.order, graph.order**2, set_bits)


def _matrix_line(prefix: str, order: int, bit_count: int, set_bits: Array) -> Iterator[bytes]:
    purpose = f"the adjacency matrix of {order:,} nodes, which sparse6 does without,"
    memory.require(bit_count // 2, purpose)
    characters = np.full(_digits_for(bit_count), _OFFSET, np.uint8)
    bit_values = (_TOP_BIT >> (set_bits % _DIGIT_BITS)).astype(np.uint8)
    np.add.at(characters, set_bits // _DIGIT_BITS, bit_values)
    return iter([prefix.encode() + _order_text(order), characters.tobytes(), b"\n"])


def write_sparse6(graph: Graph) -> Iterator[bytes]:
    order = graph.order
    k = _bits_per_node(order)
    header = _SPARSE6.encode() + _order_text(order)
    memory.require(graph.size * (100 + 6 * k), "the sparse6 text")
    low, high = np.sort(graph.edges).astype(np.int64).T
    ascending = np.lexsort((low, high))
    low = low[ascending]
    high = high[ascending]

    items = _sparse6_items(low, high, k)
    bit_columns = [((items >> shift) & 1).astype(np.uint8) for shift in range(k, -1, -1)]
    bits = np.stack(bit_columns, axis=1).ravel()

    padding = np.ones(-len(bits) % _DIGIT_BITS, np.uint8)
    ends_one_before_last = len(high) and high[-1] == order - 2
    if order in (2, 4, 8, 16) and len(padding) > k and ends_one_before_last:
        padding[0] = 0  # or the padding would read as a loop at the last node
    digit_bits = np.append(bits, padding).reshape(-1, _DIGIT_BITS)
    # packbits fills a byte from its top bit.
    digits = np.packbits(digit_bits, axis=1).ravel() >> (8 - _DIGIT_BITS)
    return iter([header, (digits + _OFFSET).astype(np.uint8).tobytes(), b"\n"])


def _sparse6_items(low: Array, high: Array, k: int) -> Array:
    """The items, as numbers of k + 1 bits, for edges in ascending order of `high`.

    An edge's own item can step on by one node. A longer step takes a jump item before it.
    """
    steps = np.diff(high, prepend=0)
    jump_items = (1 << k) | high
    edge_items = ((steps == 1).astype(np.int64) << k) | low
    items = np.stack([jump_items, edge_items], axis=1)
    is_needed = np.stack([steps > 1, np.ones(len(steps), bool)], axis=1)
    needed_items: Array = items[is_needed]
    return needed_items


def read_graph6(source: Source) -> Iterator[RawGraph]:
    """The graph of each line, in any of the three formats."""
    for line, row in source.lines():
        text = re.sub(r"^>>(graph6|sparse6|digraph6)<<", "", row.strip())
        if text:
            yield _read_line(source, text, line)


def _read_line(source: Source, text: str, line: int) -> RawGraph:
    if text.startswith(_INCREMENTAL_SPARSE6):
        message = "incremental sparse6 is not read; nauty's copyg -s writes it out in full"
        raise source.error(message, line)
    prefix = text[0] if text.startswith((_SPARSE6, _DIGRAPH6)) else ""
    order, digits = _read_order(source, text.removeprefix(prefix), line)

    if prefix == _SPARSE6:
        return RawGraph(_sparse6_edges(order, digits), order, directed=False)
    if prefix == _DIGRAPH6:
        set_bits = _set_bits(source, digits, order, order**2, line)
        tails, heads = np.divmod(set_bits, max(order, 1))
        return RawGraph(np.stack([tails, heads], axis=1), order, directed=True)
    set_bits = _set_bits(source, digits, order, comb(order, 2), line)
    return RawGraph(np.stack(triangle_ends(0, set_bits), axis=1), order, directed=False)


def _read_order(source: Source, text: str, line: int) -> tuple[int, Array]:
    """The order, and the digits that follow it."""
    stray = re.search(r"[^?-~]", text)
    if stray:
        message = f"the character {stray[0]!r} is not allowed in graph6, which uses ? to ~"
        raise source.error(message, line)
    matching_forms = [form for form in _ORDER_FORMS if text.startswith(form.marks)]
    form = matching_forms[-1]
    digits = np.frombuffer(text.encode(), np.uint8)[len(form.marks) :] - _OFFSET
    if len(digits) < form.digits:
        raise source.error("the line ends within its count of nodes", line)
    order = 0
    for digit in digits[: form.digits].tolist():
        order = (order << _DIGIT_BITS) | digit
    return order, digits[form.digits :]


def _bits_of(digits: Array) -> Array:
    """A row of six bits for each digit."""
    return np.unpackbits(digits[:, None], axis=1)[:, -_DIGIT_BITS:]


def _set_bits(source: Source, digits: Array, order: int, bit_count: int, line: int) -> Array:
    """The ascending positions of the ones in a matrix of `bit_count` bits."""
    needed = _digits_for(bit_count)
    if len(digits) != needed:
        message = f"{order:,} nodes need {needed:,} more characters, and there are {len(digits):,}"
        raise source.error(message, line)
    nonzero = np.flatnonzero(digits)
    rows, bits = np.nonzero(_bits_of(digits[nonzero]))
    positions: Array = nonzero[rows] * _DIGIT_BITS + bits
    if len(positions) and positions[-1] >= bit_count:
        message = "the last character has bits beyond the matrix, so the line is damaged"
        raise source.error(message, line)
    return positions


def _sparse6_edges(order: int, digits: Array) -> Array:
    """The reader of the module's docstring, with a running sum and maximum in place of its loop."""
    k = _bits_per_node(order)
    bits = _bits_of(digits).ravel()
    item_count = len(bits) // (k + 1)
    items = bits[: item_count * (k + 1)].reshape(-1, k + 1)
    x = np.zeros(item_count, np.int64)
    for position in range(1, k + 1):
        x = (x << 1) | items[:, position]

    # The current node is the number of steps so far, plus the most that an earlier jump has added.
    steps = np.cumsum(items[:, 0], dtype=np.int64)
    added_by_jumps = np.maximum.accumulate(np.append(0, x - steps))[:-1]
    current = steps + added_by_jumps
    # The padding may read as items that go beyond the last node.
    is_edge = (x <= current) & (current < order)
    edges: Array = np.stack([x, current], axis=1)[is_edge]
    return edges

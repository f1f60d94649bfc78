"""Building a graph from literal edges and rules."""

from collections.abc import Iterator
from fractions import Fraction
from functools import partial
from typing import Any

import numpy as np

from ..errors import Place, ShapegenError, shorten
from ..expressions import Formula, Scope, arrays, columns, show
from ..expressions.arrays import Frame, Shared, as_column, as_mask
from ..expressions.columns import Column, NoArrayForm, Ratio
from ..expressions.values import formula_error
from ..graph.arrays import BATCH, Array, describe_nodes, first_stray, id_type, require_room
from ..manifest.model import Emission, Literals, NodeData, Rule, RuleBuild
from .chunks import Chunk, Collector
from .loops import Loops, RowBatch

# A rule may visit this many rows, or this many for each edge that the manifest promises, whichever is more.
MAX_ROWS = 1_000_000_000
MAX_ROWS_PER_EDGE = 64


def order_of(build: RuleBuild, scope: Scope, expected_size: int) -> int:
    order = build.order.evaluate(scope)
    if type(order) is not int or order < 0:
        raise build.order.located(
            formula_error(f"the order must be a whole number from 0 up, not {show(order)}")
        )
    require_room(order, expected_size)
    return order


def row_limit(expected_size: int) -> int:
    return max(MAX_ROWS, MAX_ROWS_PER_EDGE * expected_size)


def pieces(
    build: RuleBuild, scope: Scope, order: int, expected_size: int
) -> Iterator[tuple[Rule | Literals, Chunk]]:
    """The edges in order, a block at a time, each with the item that made it."""
    shared = Shared(scope)
    limit = row_limit(expected_size)
    for item in build.items:
        if isinstance(item, Literals):
            yield item, literal_chunk(item, order)
            continue
        certain = (
            0 if item.condition else sum(emission.condition is None for emission in item.emissions)
        )
        blocks = Loops(item, shared, limit, partial(_require_rows, order, certain))
        for block in (
            blocks
        ):  # on one thread: each step is so short that threads would only queue for the interpreter
            if (piece := emit(item, order, block)) is not None:
                yield item, piece


def literal_chunk(item: Literals, order: int) -> Chunk:
    if (at := first_stray(order, item.edges)) is not None:
        raise stray_end(item.edges[at].tolist(), order, item.places[at])
    return Chunk(item.edges, item.weights)


def _require_rows(order: int, edges_per_row: int, rows: int) -> None:
    if rows > BATCH:
        require_room(order, edges_per_row * rows)


def build_edges(build: RuleBuild, scope: Scope, order: int, expected_size: int) -> Chunk:
    collector = Collector(order, expected_size)
    for item, piece in pieces(build, scope, order, expected_size):
        if collector.size and (piece.weights is not None) != bool(collector.weights):
            raise _mixed_weights(item.places[0] if isinstance(item, Literals) else item.place)
        collector.add(piece)
    return collector.finish()


def place_of_edge(build: RuleBuild, scope: Scope, order: int, size: int, position: int) -> Place:
    """The line that made an edge, found by building again."""
    for item, piece in pieces(build, scope, order, size):
        if position < len(piece.edges):
            return item.places[position] if isinstance(item, Literals) else item.place
        position -= len(piece.edges)
    return build.place


def stray_end(edge: list[Any], order: int, place: Place, at: str = "") -> ShapegenError:
    message = f"the edge {shorten(show(edge), 80)}{at} has an end that is no node; {describe_nodes(order)}"
    return ShapegenError("edge-end-not-a-node", message + ". Change the edge or the order", place)


def _mixed_weights(place: Place) -> ShapegenError:
    return ShapegenError(
        "mixed-weights", "some edges have a weight and others none; give one to all or none", place
    )


def _restrict(frame: Frame, mask: Any) -> Frame | None:
    if type(mask) is bool:
        return frame if mask else None
    positions = np.flatnonzero(mask)
    return (
        frame if len(positions) == frame.rows else frame.take(positions) if len(positions) else None
    )


def emit(rule: Rule, order: int, block: RowBatch) -> Chunk | None:
    frame: Frame | None = block()
    assert frame
    for name, formula in rule.lets.items():
        frame.columns[name] = as_column(arrays.evaluate(formula, frame), frame.rows)
    if rule.condition and not (
        frame := _restrict(frame, as_mask(arrays.evaluate(rule.condition, frame)))
    ):
        return None
    assert frame
    masks = [
        True if item.condition is None else as_mask(arrays.evaluate(item.condition, frame))
        for item in rule.emissions
    ]
    live = [
        (item, mask)
        for item, mask in zip(rule.emissions, masks, strict=True)
        if mask is True or np.any(mask)
    ]
    if not live:
        return None
    if len({item.weight is None for item, _ in live}) > 1:
        raise _mixed_weights(rule.place)

    # Each row has a slot for each of the rule's edges, so that they come out row by row.
    slots = np.empty((frame.rows, len(live), 2), id_type(order))
    weights = []
    for slot, (item, mask) in enumerate(live):
        for side, formula in enumerate((item.tail, item.head)):
            slots[:, slot, side] = _ends(formula, item, frame, mask, order)
        if item.weight:
            weights.append(_weights(item.weight, frame, mask))
    edges = slots.reshape(-1, 2)
    weight_column = np.stack(weights, axis=1).ravel() if weights else None
    if all(mask is True for _, mask in live):
        return Chunk(edges, weight_column)
    keep = np.empty((frame.rows, len(live)), bool)
    for slot, (_, mask) in enumerate(live):
        keep[:, slot] = mask
    # Masking is several times faster on one value a row than on two.
    as_one = np.int64 if edges.itemsize == 4 else np.complex128
    edges = edges.view(as_one).ravel()[keep.ravel()].view(edges.dtype).reshape(-1, 2)
    return Chunk(edges, None if weight_column is None else weight_column[keep.ravel()])


def _ends(formula: Formula, item: Emission, frame: Frame, mask: Any, order: int) -> Any:
    """One end of the edge in each row. Rows outside the mask may hold anything."""
    value = arrays.evaluate_where(formula, frame, mask)
    try:
        values, low, high = columns.operand(value)
        if low >= 0 and high < order:
            return values
    except NoArrayForm:
        values = as_column(value, frame.rows).values
    if type(values) is int or values.dtype.kind == "O":
        items = [values] * frame.rows if type(values) is int else values.tolist()
        values = np.array(
            [end if type(end) in (int, bool) and 0 <= end < order else -1 for end in items]
        )
    stray = ((values < 0) | (values >= order)) & mask
    if stray.any():
        row = int(stray.argmax())
        local = {
            name: column.values[row : row + 1].tolist()[0] for name, column in frame.columns.items()
        }
        edge = [end.evaluate(frame.shared.scope, local) for end in (item.tail, item.head)]
        at = ", ".join(f"{name}={show(value)}" for name, value in local.items())
        raise stray_end(edge, order, item.place, f" (at {shorten(at)})" if at else "")
    return values


def _as_array(value: Any, rows: int) -> Array:
    """Integers as int64, other numbers as float64, and anything else as objects."""
    if type(value) is Ratio:
        (tops, a, b), (bottoms, _, d) = map(columns.operand, value)
        if (
            max(-a, b, d) <= 1 << 53
        ):  # both are exact as floats, so the quotient is correctly rounded
            if np.any(tops % bottoms):
                return np.asarray(tops / bottoms, np.float64)
            return np.asarray(tops // bottoms, np.int64)
    values = as_column(value, rows).values
    if values.dtype.kind != "O":
        return values if values.dtype.kind == "b" else values.astype(np.int64)
    items = values.tolist()
    kinds = set(map(type, items))
    if kinds <= {int, bool, float, Fraction} and all(
        type(x) is float or abs(x) < 1e308 for x in items
    ):
        return values if kinds <= {int, bool} else values.astype(np.float64)
    return values


def _weights(formula: Formula, frame: Frame, mask: Any) -> Array:
    weights = _as_array(arrays.evaluate_where(formula, frame, mask), frame.rows)
    if weights.dtype.kind == "O":
        raise formula.located(
            formula_error("a weight must be a real, or an integer of at most 64 bits")
        )
    return weights.astype(np.int64) if weights.dtype.kind == "b" else weights


def node_column(
    name: str, data: NodeData, scope: Scope, order: int, part: slice = slice(None)
) -> Array:
    if not isinstance(data.source, Formula):
        if len(data.source) != order:
            message = f"node_data.{name} has {len(data.source)} values for {order} nodes; give one for each"
            raise ShapegenError("bad-node-data", message, data.place)
        return data.source[part].copy()
    first, stop, _ = part.indices(order)
    require_room(stop - first, 0, per_node=16)
    shared = Shared(scope)
    parts = [np.empty(0, np.int64)] if first == stop else []
    for span in (slice(start, min(start + BATCH, stop)) for start in range(first, stop, BATCH)):
        nodes = Column(np.arange(span.start, span.stop), span.start, span.stop - 1)
        frame = Frame(shared, span.stop - span.start, {"node": nodes})
        parts.append(_as_array(arrays.evaluate(data.source, frame), frame.rows))
    return np.concatenate(parts)

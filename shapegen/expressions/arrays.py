"""Evaluating a formula for many rows of loop variables at once, with the same results as row by row."""

from collections.abc import Callable
from fractions import Fraction
from functools import reduce
from typing import Any

import numpy as np

from ..errors import LimitError, ShapegenError
from ..graph.arrays import Array
from . import columns, modular
from .columns import Column, NoArrayForm, Ratio, column_of, operand
from .exact import Context, Scope
from .formula import Formula
from .functions import COMPARISONS, zeckendorf_terms
from .syntax import Node
from .values import Budget

# One at a time, a row takes a few microseconds; this keeps a build of such rows to seconds.
MAX_SLOW_ROWS = 2_000_000
_STEPS_PER_SLOW_ROW = 5
# A comprehension on arrays costs a pass for each item. This many reach every digit of a node's number.
_MAX_UNROLLED = 64


class Shared:
    """What all the blocks of one build share: the scope, the values that no row changes, and the slow path's limit."""

    def __init__(self, scope: Scope) -> None:
        self.scope = scope
        self.constants: dict[int, Any] = {}
        self.tables: dict[int, tuple[Column, int]] = {}
        self.slow_rows = 0
        self.budget = Budget(scope.steps + _STEPS_PER_SLOW_ROW * MAX_SLOW_ROWS)


class Frame:
    """A block of rows, with a column for each loop variable."""

    __slots__ = ("columns", "rows", "shared")

    def __init__(self, shared: Shared, rows: int, named: dict[str, Column]) -> None:
        self.shared = shared
        self.rows = rows
        self.columns = named

    def take(self, positions: Array) -> "Frame":
        named = {
            name: Column(values[positions], low, high)
            for name, (values, low, high) in self.columns.items()
        }
        return Frame(self.shared, len(positions), named)


def evaluate(formula: Formula, frame: Frame, node: Node | None = None) -> Any:
    """The formula, or one node of it, for each row: a Column, a Ratio, or one value that holds for all rows."""
    node = formula.tree if node is None else node
    if node.names.isdisjoint(frame.columns):
        return _constant(formula, node, frame)
    try:
        return _evaluate(formula, node, frame)
    except NoArrayForm:
        return _row_by_row(formula, node, frame)


def evaluate_where(formula: Formula, frame: Frame, wanted: Any) -> Any:
    """`evaluate`, for a formula that has to be defined only in the rows of a mask. The others may get any value."""
    if wanted is True:
        return evaluate(formula, frame)
    try:
        return _evaluate(formula, formula.tree, frame)
    except NoArrayForm:
        positions = np.flatnonzero(wanted)
        return _spread(evaluate(formula, frame.take(positions)), positions, frame.rows)


def _spread(value: Any, positions: Array, rows: int) -> Any:
    if type(value) is Ratio:
        return Ratio(*(_spread(part, positions, rows) for part in value))
    if type(value) is not Column:
        return value
    spread = value.values[:1].repeat(rows)
    spread[positions] = value.values
    return Column(spread, value.low, value.high)


def as_column(value: Any, rows: int) -> Column:
    if type(value) is Column:
        return value
    if type(value) is Ratio:
        tops, bottoms = (as_column(part, rows).values.tolist() for part in value)
        return column_of(
            [p // q if p % q == 0 else Fraction(p, q) for p, q in zip(tops, bottoms, strict=True)]
        )
    values, low, high = column_of([value])
    return Column(values.repeat(rows), low, high)


def as_mask(value: Any) -> Any:
    """An array of booleans, or one boolean for all rows."""
    if type(value) is Ratio:
        value = value.top
    return value.values.astype(bool, copy=False) if type(value) is Column else bool(value)


def _constant(formula: Formula, node: Node, frame: Frame) -> Any:
    if node.kind == "constant":
        return node.value
    known = frame.shared.constants
    if id(node) not in known:
        known[id(node)] = formula.evaluate_part(node, Context(frame.shared.scope, {}))
    return known[id(node)]


def _row_by_row(formula: Formula, node: Node, frame: Frame) -> Column:
    shared = frame.shared
    shared.slow_rows += frame.rows
    if shared.slow_rows > MAX_SLOW_ROWS:
        message = f"it has no form on arrays, and row by row it passes the limit of {MAX_SLOW_ROWS:,} rows"
        raise formula.located(
            LimitError("rule-too-long", message + "; use whole-number arithmetic")
        )
    names = [name for name in frame.columns if name in node.names]
    rows = zip(*(frame.columns[name].values.tolist() for name in names), strict=True)
    contexts = (
        Context(shared.scope, dict(zip(names, row, strict=True)), shared.budget) for row in rows
    )
    return column_of([formula.evaluate_part(node, context) for context in contexts])


def _evaluate(formula: Formula, node: Node, frame: Frame) -> Any:
    if node.kind == "name" and node.value in frame.columns:
        return frame.columns[node.value]
    if node.names.isdisjoint(frame.columns):
        try:
            return _constant(formula, node, frame)
        except (
            ShapegenError
        ):  # perhaps in a branch that no row takes; if not, the slow path raises it again
            raise NoArrayForm from None
    try:
        if node.kind not in _BY_KIND:
            raise NoArrayForm
        return _BY_KIND[node.kind](formula, node, frame)
    except NoArrayForm:
        return _by_table(formula, node, frame)


def _by_table(formula: Formula, node: Node, frame: Frame) -> Column:
    """Any function of one variable with few values is worked out exactly for each of them, and looked up."""
    name, *others = node.names.intersection(frame.columns)
    values, low, high = operand(columns.tightened(frame.columns[name]))
    if others or high - low > frame.rows // 4 or values.dtype.kind == "b":
        raise NoArrayForm
    offsets = values - low
    present = np.flatnonzero(np.bincount(offsets))
    distinct = Frame(frame.shared, len(present), {name: Column(present + low, low, high)})
    try:
        table = _row_by_row(formula, node, distinct)
    except ShapegenError:
        raise NoArrayForm from None
    spread = np.zeros(high - low + 1, table.values.dtype)
    spread[present] = table.values
    return Column(spread.take(offsets), table.low, table.high)


def _parts(formula: Formula, node: Node, frame: Frame) -> list[Any]:
    return [_evaluate(formula, part, frame) for part in node.parts]


def _boolean(mask: Any) -> Any:
    return Column(mask, 0, 1) if np.ndim(mask) else bool(mask)


def _compare(formula: Formula, node: Node, frame: Frame) -> Any:
    sides = _parts(formula, node, frame)
    masks = []
    for sign, left, right in zip(node.value, sides, sides[1:], strict=False):
        if sign in ("in", "not in"):
            if type(right) is not list:
                raise NoArrayForm
            masks.append(
                np.isin(operand(left)[0], operand(column_of(right))[0], invert=sign != "in")
            )
            continue
        if columns.is_fractional(left) or columns.is_fractional(right):
            left, right, _ = columns.common_tops(left, right)
        # NumPy compares any integer type, but not its booleans, with a number beyond 64 bits.
        x, y = (operand(side)[0] for side in (left, right))
        x, y = (
            side if type(side) is int or side.dtype.kind != "b" else side.view(np.int8)
            for side in (x, y)
        )
        masks.append(COMPARISONS[sign](x, y))
    return _boolean(reduce(np.logical_and, masks))


def _on_rows(formula: Formula, node: Node, frame: Frame, wanted: Any) -> Any:
    """A value that counts only in the wanted rows. In the others it may well be undefined, as 1 // i is at i=0."""
    try:
        return _evaluate(formula, node, frame)
    except NoArrayForm:
        positions = np.flatnonzero(wanted)
        if type(wanted) is not np.ndarray or len(positions) == frame.rows:
            raise
    if not len(positions):
        return False
    return _spread(_evaluate(formula, node, frame.take(positions)), positions, frame.rows)


def _connective(formula: Formula, node: Node, frame: Frame) -> Any:
    is_and = node.kind == "and"
    result: Any = is_and
    for part in node.parts:
        if type(result) is not np.ndarray:
            if result != is_and:
                break
            result = as_mask(_evaluate(formula, part, frame))
            continue
        mask = as_mask(_on_rows(formula, part, frame, result if is_and else ~result))
        result = result & mask if is_and else result | mask
    return _boolean(result)


def _choice(formula: Formula, node: Node, frame: Frame) -> Any:
    mask = as_mask(_evaluate(formula, node.parts[0], frame))
    if type(mask) is bool:
        return _evaluate(formula, node.parts[1 if mask else 2], frame)
    yes, no = (
        _on_rows(formula, node.parts[1], frame, mask),
        _on_rows(formula, node.parts[2], frame, ~mask),
    )
    return _where(mask, yes, no)


def _where(mask: Any, yes: Any, no: Any) -> Any:
    if columns.is_fractional(yes) or columns.is_fractional(no):
        (p, q), (r, s) = columns.as_ratio(yes), columns.as_ratio(no)
        return Ratio(_where(mask, p, r), _where(mask, q, s))
    (x, a, b), (y, c, d) = operand(yes), operand(no)
    low, high = min(a, c), max(b, d)
    both_boolean = all(
        type(v) is bool or (type(v) is Column and v.values.dtype.kind == "b") for v in (yes, no)
    )
    kind = bool if both_boolean else columns.narrowest(low, high)
    return Column(np.where(mask, np.asarray(x, kind), np.asarray(y, kind)), low, high)


def _positions(index: Any, count: int) -> Any:
    values, low, high = operand(index)
    if low < -count or high >= count:
        values, low, high = operand(columns.tightened(index))
    if low < -count or high >= count or type(index) is not Column:
        raise NoArrayForm
    return values.astype(np.intp)


def _index(formula: Formula, node: Node, frame: Frame) -> Any:
    source, index = node.parts[0], _evaluate(formula, node.parts[1], frame)
    if source.kind == "list" and not source.names.isdisjoint(frame.columns):
        positions = _positions(index, len(source.parts)) % len(source.parts)
        result, *others = _parts(formula, source, frame)
        for position, item in enumerate(others, 1):
            result = _where(positions == position, item, result)
        return result
    if source.kind == "index" and source.parts[0].names.isdisjoint(frame.columns):
        row = _evaluate(formula, source.parts[1], frame)
        if type(row) is Column:
            (values, low, high), width = _table(formula, source.parts[0], frame)
            if not width:
                raise NoArrayForm
            places = (
                _positions(row, len(values) // width),
                _positions(as_column(index, frame.rows), width),
            )
            return Column(values.reshape(-1, width)[places], low, high)
    if not source.names.isdisjoint(frame.columns):
        raise NoArrayForm
    (values, low, high), width = _table(formula, source, frame)
    if width:
        raise NoArrayForm
    return Column(values.take(_positions(index, len(values))), low, high)


def _table(formula: Formula, node: Node, frame: Frame) -> tuple[Column, int]:
    """A constant list as a column and 0, or a constant matrix as a column and its width."""
    if id(node) not in frame.shared.tables:
        items = _evaluate(formula, node, frame)
        if type(items) is not list:
            raise NoArrayForm
        widths = {len(item) if type(item) is list else 0 for item in items}
        width = widths.pop() if len(widths) == 1 else 0
        frame.shared.tables[id(node)] = (
            column_of([x for row in items for x in row] if width else items),
            width,
        )
    return frame.shared.tables[id(node)]


def _has_comprehension(node: Node) -> bool:
    return node.kind == "comprehension" or any(map(_has_comprehension, node.parts))


def _unrolled(formula: Formula, name: str, comprehension: Node, frame: Frame) -> Any:
    """sum, min or max over a short fixed list, an item at a time. Nested ones are left out, as their costs multiply."""
    source, condition, body = comprehension.parts
    if (
        not source.names.isdisjoint(frame.columns)
        or _has_comprehension(condition)
        or _has_comprehension(body)
    ):
        raise NoArrayForm
    items = _evaluate(formula, source, frame)
    if (
        type(items) is not list
        or not 0 < len(items) <= _MAX_UNROLLED
        or (condition.parts and name != "sum")
    ):
        raise NoArrayForm
    result: Any = 0 if name == "sum" else None
    for item in items:
        values, low, high = operand(column_of([item]))
        fixed = Column(np.broadcast_to(values, frame.rows), low, high)
        inner = Frame(frame.shared, frame.rows, {**frame.columns, comprehension.value[0]: fixed})
        if not np.any(mask := as_mask(_evaluate(formula, condition, inner))):
            continue
        value = _on_rows(formula, body, inner, mask)
        value = value if np.all(mask) else _where(mask, value, 0)
        result = columns.arithmetic(
            "+" if name == "sum" else name, value if result is None else result, value
        )
    return result


def _zeckendorf(column: Column) -> Column:
    rest, low, high = columns.tightened(column)
    terms = zeckendorf_terms(high)
    if low < 0 or len(terms) > 62:
        raise NoArrayForm
    bits = np.zeros(len(rest), np.int64)
    for term in reversed(terms):
        fits = rest >= term
        bits, rest = 2 * bits + fits, rest - fits * term
    return Column(bits, 0, (1 << len(terms)) - 1)


def _call(formula: Formula, node: Node, frame: Frame) -> Any:
    if node.value[0] in ("sum", "min", "max") and [part.kind for part in node.parts] == [
        "comprehension"
    ]:
        return _unrolled(formula, node.value[0], node.parts[0], frame)
    name, arguments = node.value[0], _parts(formula, node, frame)
    first = arguments[0]
    if name in ("min", "max", "gcd", "xor") and len(arguments) > 1:
        return reduce(lambda a, b: columns.arithmetic(name, a, b), arguments)
    if name in modular.ON_COLUMNS:
        return modular.ON_COLUMNS[name](*arguments)
    if name == "abs":
        return columns.arithmetic("max", first, columns.arithmetic("-", 0, first))
    if name == "floor" or (name == "int" and not columns.is_fractional(first)):
        return columns.arithmetic("//", first, 1)
    if name == "ceil":
        return columns.integer(
            "-", 0, columns.arithmetic("//", columns.arithmetic("-", 0, first), 1)
        )
    if type(first) is not Column or operand(first)[2] >= 1 << 52:
        raise NoArrayForm
    if name == "zeckendorf":
        return _zeckendorf(first)
    # Below 2**52 a float holds the integer exactly, and its square root never rounds up to a whole number.
    if name == "popcount":
        return Column(np.bitwise_count(first.values).astype(np.int32), 0, 64)
    if name == "bit_length" and first.low > -(1 << 52):
        return Column(np.frexp(first.values.astype(float))[1], 0, 52)
    if name == "isqrt" and columns.tightened(first).low >= 0:
        return Column(np.sqrt(first.values.astype(float)).astype(np.int32), 0, 1 << 26)
    if name == "binomial" and type(arguments[1]) is int and 0 <= arguments[1] <= 8:
        result: Any = _boolean(first.values >= 0)
        for k in range(arguments[1]):
            result = columns.integer(
                "//", columns.integer("*", result, columns.integer("-", first, k)), k + 1
            )
        return columns.integer("+", result, 0)
    raise NoArrayForm


_BY_KIND: dict[str, Callable[[Formula, Node, Frame], Any]] = {
    "arithmetic": lambda formula, node, frame: columns.arithmetic(
        node.value, *_parts(formula, node, frame)
    ),
    "compare": _compare,
    "not": lambda formula, node, frame: _boolean(
        np.logical_not(as_mask(_evaluate(formula, node.parts[0], frame)))
    ),
    "and": _connective,
    "or": _connective,
    "choice": _choice,
    "index": _index,
    "call": _call,
}

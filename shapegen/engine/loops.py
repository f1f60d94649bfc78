"""The nested loops of a rule, as blocks of rows."""

import math
from collections import deque
from collections.abc import Callable, Iterator
from functools import partial
from typing import Any

import numpy as np

from ..errors import LimitError, shorten, show_count
from ..expressions import Formula, arrays, columns, show
from ..expressions.arrays import Frame, Shared
from ..expressions.columns import Column, NoArrayForm, column_of
from ..expressions.values import formula_error, length
from ..graph.arrays import BATCH, Array, ragged_blocks
from ..manifest.model import Rule
from ..parallel import spans

# A block is handed out unmade, so that it can be passed over at no cost.
RowBatch = Callable[[], Frame]


class Loops:
    """Walks a rule's loops in order. It counts rows before it makes them, and refuses more than `limit`."""

    def __init__(
        self, rule: Rule, shared: Shared, limit: int, on_rows: Callable[[int], None]
    ) -> None:
        self.rule = rule
        self.shared = shared
        self.limit = limit
        self.on_rows = on_rows
        self.loops = list(rule.loops.items())
        self.visited = [0] * len(self.loops)

    def __iter__(self) -> Iterator[RowBatch]:
        return (block for block, _ in self.blocks(0, None))

    def blocks(self, first: int, stop: int | None) -> Iterator[tuple[RowBatch, int]]:
        """Each block with its number of rows, for a stretch of the outermost loop."""
        root = Frame(self.shared, 1, {})
        return self._walk(root, 0, slice(first, stop)) if self.loops else iter([(lambda: root, 1)])

    def count(self, first: int, stop: int) -> int:
        """The rows of a stretch of the outermost loop, with none of the innermost made."""
        before = self.visited[-1]
        deque(
            self._walk(Frame(self.shared, 1, {}), 0, slice(first, stop), is_counting=True), maxlen=0
        )
        return self.visited[-1] - before

    def extents(self) -> tuple[int, int | None]:
        """The length of the outermost loop, and the rows under each of its values, or None if those may vary."""
        root = Frame(self.shared, 1, {})
        lengths: list[int] = []
        for _, formula in self.loops:
            if lengths and formula.tree.names & self.rule.loops.keys():
                self._visit(0, lengths[0])
                return lengths[0], None
            counts = _source(formula, root)[0]
            lengths.append(counts if isinstance(counts, int) else _total(counts))
        if lengths:
            self._visit(len(lengths) - 1, math.prod(lengths))
        return lengths[0] if lengths else 1, math.prod(lengths[1:])

    def _visit(self, level: int, rows: int) -> None:
        self.visited[level] += rows
        if level == len(self.loops) - 1:
            self.on_rows(self.visited[level])
        if self.visited[level] > self.limit:
            message = (
                f"this rule visits at least {show_count(self.visited[level])} rows, past the limit of "
                f"{show_count(self.limit)}; loop over the edges that exist, or state the shape's size"
            )
            raise LimitError("rule-too-long", message, self.rule.place)

    def _walk(
        self, frame: Frame, level: int, window: slice, is_counting: bool = False
    ) -> Iterator[tuple[RowBatch, int]]:
        name, formula = self.loops[level]
        counts, values = _source(formula, frame)
        rows = counts * frame.rows if isinstance(counts, int) else _total(counts)
        skipped, stop, _ = window.indices(rows)
        self._visit(level, rows := stop - skipped)
        is_innermost = level == len(self.loops) - 1
        if is_innermost and is_counting:
            return
        if frame.rows == 1:
            pieces: Any = (
                (slice(0, 1), span.stop - span.start, skipped + span.start)
                for span in spans(rows, BATCH)
            )
        else:
            pieces = ragged_blocks(
                np.full(frame.rows, counts) if isinstance(counts, int) else counts
            )
        for at, piece in enumerate(pieces):
            block = partial(_expand, frame, name, values, *piece)
            if is_innermost:
                yield block, min(BATCH, rows - at * BATCH)
            else:
                yield from self._walk(block(), level + 1, slice(None), is_counting)


def _total(counts: Array) -> int:
    return int(counts.sum()) if counts.max() < 1 << 40 else sum(counts.tolist())


class _Values:
    """Row r of a loop takes starts[r], starts[r] + steps[r], ...; with a table, those are places in it."""

    __slots__ = ("high", "low", "starts", "steps", "table")

    def __init__(
        self, starts: Any, steps: Any, low: int, high: int, table: Column | None = None
    ) -> None:
        self.starts, self.steps, self.low, self.high, self.table = starts, steps, low, high, table


def _source(formula: Formula, frame: Frame) -> tuple[Any, _Values]:
    """How many values the loop takes in each row, and which."""
    tree = formula.tree
    if tree.kind == "call" and tree.value[0] == "range":
        ends = [arrays.evaluate(formula, frame, part) for part in tree.parts]
        try:
            return _range(*([0, *ends, 1] if len(ends) == 1 else [*ends, 1])[:3])
        except NoArrayForm:
            pass  # the exact evaluator says what is wrong with it
    value = arrays.evaluate(formula, frame)
    lists = value.values.tolist() if type(value) is Column else [value]
    if wrong := [item for item in lists if type(item) is not list]:
        raise formula.located(
            formula_error(f"a loop needs a range or a list, not {shorten(show(wrong[0]), 60)}")
        )
    table = column_of([item for items in lists for item in items])
    if type(value) is not Column:
        return len(value), _Values(0, 1, 0, len(value), table)
    counts = np.array([len(items) for items in lists])
    return counts, _Values(np.cumsum(counts) - counts, 1, 0, len(table.values), table)


def _range(start: Any, stop: Any, step: Any) -> tuple[Any, _Values]:
    (starts, a, b), (stops, c, d), (steps, e, f) = map(columns.operand, (start, stop, step))
    if Column in (type(start), type(stop), type(step)):
        gap = columns.integer("-", stop, start)
        if type(step) is Column or steps != 1:
            gap = columns.integer("-", 0, columns.integer("//", columns.integer("-", 0, gap), step))
        counts = np.maximum(gap.values, 0, dtype=np.int64) if type(gap) is Column else max(gap, 0)
    elif steps:
        counts = length(range(starts, stops, steps))
    else:
        raise NoArrayForm
    low, high = (a, d - 1) if e > 0 else (c + 1, b) if f < 0 else (min(a, c), max(b, d))
    return counts, _Values(starts, steps, low, high)


def _expand(
    frame: Frame, name: str, values: _Values, rows: slice, taken: Any, skipped: int
) -> Frame:
    """One block: `taken` items of each of some rows of the frame, of which the first begins at item `skipped`."""
    named = {
        key: Column(array[rows].repeat(taken), low, high)
        for key, (array, low, high) in frame.columns.items()
    }
    starts, steps = (
        part[rows] if type(part) is np.ndarray else part for part in (values.starts, values.steps)
    )
    reach = max(-values.low, values.high)
    if reach >= 1 << 62:
        raise LimitError(
            "value-too-large", f"the loop over {name} passes the limit of 2**62 on its values"
        )
    # Sums on the way may wrap around in this type; the values that they end in fit it.
    kind: Any = np.int32 if reach < 1 << 30 else np.int64
    if type(taken) is int:
        first, step = (
            int(part[0] if type(part) is np.ndarray else part) for part in (starts, steps)
        )
        step = step if taken > 1 or skipped else 1
        array: Array = np.arange(
            first + skipped * step, first + (skipped + taken) * step, step
        ).astype(kind)
    else:
        before = np.cumsum(taken) - taken
        before[0] -= skipped
        array = np.arange(before[-1] + taken[-1] + (skipped if len(taken) == 1 else 0), dtype=kind)
        if type(steps) is np.ndarray or steps != 1:
            array *= (
                steps.astype(kind).repeat(taken)
                if type(steps) is np.ndarray
                else np.int64(steps).astype(kind)
            )
            before *= steps
        array += (starts - before).astype(kind).repeat(taken)
    if (table := values.table) is not None:
        named[name] = Column(table.values.take(array), table.low, table.high)
    else:
        named[name] = Column(array, values.low, values.high)
    return Frame(frame.shared, len(array), named)

"""A build of rules as chunks. The line has a unit for each literal edge, and for each edge of each row of a rule."""

import math
from bisect import bisect_right
from collections.abc import Iterator
from functools import partial
from itertools import accumulate

import numpy as np

from ..expressions import Scope
from ..expressions.arrays import Shared
from ..graph.arrays import BATCH
from ..manifest.model import Literals, Rule, RuleBuild
from . import rules
from .chunks import Chunk, ChunkPlan, Section, Task, chunked, one_chunk
from .loops import Loops, RowBatch

# Where an inner loop depends on an outer one, the rows are counted for each of about this many stretches.
_MAX_STRETCHES = 4096


def rule_chunks(
    build: RuleBuild, scope: Scope, order: int, directed: bool, stated_size: int
) -> ChunkPlan:
    shared, limit = Shared(scope), rules.row_limit(stated_size)
    runs = [
        _literal_run(item, order)
        if isinstance(item, Literals)
        else _rule_run(item, shared, order, limit, stated_size)
        for item in build.items
    ]
    weighted = any(
        item.weights is not None
        if isinstance(item, Literals)
        else any(edge.weight for edge in item.emissions)
        for item in build.items
    )
    return chunked(order, directed, runs, weighted=weighted)


def _literal_run(item: Literals, order: int) -> Section:
    piece = rules.literal_chunk(item, order)
    return one_chunk(len(piece.edges), lambda: piece)


def _rule_run(rule: Rule, shared: Shared, order: int, limit: int, stated_size: int) -> Section:
    """The outermost loop is cut into stretches, and a place on the line is found from the rows before each."""

    def loops() -> Loops:
        return Loops(rule, shared, limit, lambda _: None)

    outer, inner = loops().extents()
    if inner is not None:
        width = max(1, BATCH // max(inner, 1))
        before: range | list[int] = range(0, outer * inner, width * inner) if inner else []
        rows = outer * inner
    else:
        width = min(BATCH, math.ceil(outer / min(max(stated_size >> 20, 1), _MAX_STRETCHES)) or 1)
        counting = loops()
        *before, rows = accumulate(
            (counting.count(at, at + width) for at in range(0, outer, width)), initial=0
        )
    each = len(rule.emissions)

    def make(block: RowBatch) -> Chunk:
        return rules.emit(rule, order, block) or Chunk(np.empty((0, 2), np.int32))

    def tasks(first: int, stop: int) -> Iterator[Task]:
        for stretch in range(max(bisect_right(before, first // each) - 1, 0), len(before)):
            place = before[stretch] * each
            for block, count in loops().blocks(stretch * width, (stretch + 1) * width):
                if place >= stop:
                    return
                if place >= first:
                    yield partial(make, block)
                place += count * each

    return Section(rows * each, tasks)

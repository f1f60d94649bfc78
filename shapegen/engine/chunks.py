"""Graphs that are made of independent chunks, and putting chunks together."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from itertools import accumulate
from operator import call
from typing import Any, NamedTuple

import numpy as np

from ..graph.arrays import BATCH, Array, new_edges, require_room
from ..graph.core import Graph, adopt
from ..parallel import ordered_map


class Chunk(NamedTuple):
    edges: Array
    weights: Array | None = None


Task = Callable[[], Chunk]


class Collector:
    """Writes pieces straight into an array of the expected size. A wrong size costs only time."""

    def __init__(self, order: int, expected_size: int) -> None:
        self.order = order
        self.edges = new_edges(order, expected_size)
        self.weights: list[Array] = []
        self.size = 0

    def add(self, piece: Chunk) -> None:
        end = self.size + len(piece.edges)
        if end > len(self.edges):
            require_room(self.order, end + end // 4)
            self.edges.resize((end + end // 4, 2), refcheck=False)
        self.edges[self.size : end] = piece.edges
        self.size = end
        if piece.weights is not None:
            self.weights.append(piece.weights)

    def finish(self) -> Chunk:
        if self.size < len(self.edges):
            self.edges.resize((self.size, 2), refcheck=False)
        return Chunk(self.edges, np.concatenate(self.weights) if self.weights else None)


@dataclass(frozen=True)
class ChunkPlan:
    """What a builder returns in place of a Graph, if any part of the graph can be made without the others.

    The chunks lie in order along a line of `length` units, each taking room in proportion to its edges.
    `tasks(first, stop)` gives a task for each chunk that begins in that stretch of the line.
    """

    order: int
    directed: bool
    # The exact size if that is known, and otherwise one that is seldom exceeded.
    expected_size: int
    length: int
    tasks: Callable[[int, int], Iterator[Task]]
    node_data: Callable[[slice], dict[str, Array]] | None = None
    node_bytes: int = 0
    weighted: bool = False

    def whole(self) -> Graph:
        require_room(self.order, self.expected_size, 16 * self.weighted, 2 * self.node_bytes)
        collector = Collector(self.order, self.expected_size)
        run = (
            ordered_map if self.order + self.expected_size > BATCH else map
        )  # a pool takes a millisecond to start
        for piece in run(call, self.tasks(0, self.length)):
            collector.add(piece)
        edges, weights = collector.finish()
        weights = np.empty(0) if self.weighted and weights is None else weights
        node_data = self.node_data(slice(0, self.order)) if self.node_data else None
        return adopt(self.order, edges, self.directed, weights=weights, node_data=node_data)


class Section(NamedTuple):
    """A stretch of a chunked graph: `size` units long, with tasks for any part of it."""

    size: int
    tasks: Callable[[int, int], Iterator[Task]]


def one_chunk(size: int, task: Task) -> Section:
    return Section(size, lambda first, _: iter([task] if first == 0 else []))


def chunked(order: int, directed: bool, runs: Sequence[Section], **node_data: Any) -> ChunkPlan:
    starts = list(accumulate((run.size for run in runs), initial=0))

    def tasks(first: int, stop: int) -> Iterator[Task]:
        for run, start in zip(runs, starts, strict=False):
            if start < stop and start + run.size > first:
                yield from run.tasks(max(first - start, 0), stop - start)

    return ChunkPlan(order, directed, starts[-1], starts[-1], tasks, **node_data)

"""A graph as pieces, of which any can be made without the others."""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import cached_property, partial
from operator import call as run
from typing import Any

import numpy as np

from ..engine import rules
from ..engine.chunks import Chunk, ChunkPlan
from ..engine.rule_chunks import rule_chunks
from ..errors import ShapegenError
from ..graph import Graph
from ..graph.arrays import BATCH, Array, id_type, require_room
from ..manifest.model import NATIVE, FunctionBuild, RuleBuild, Shape
from ..parallel import ordered_map
from . import binding, recipes
from .building import build, build_call, flag, function_result, prepare, stated_count
from .calls import Call

# A graph with no more edges than this is built whole. It is then checked in full, and can be cut anywhere.
SMALL = 1 << 22
JOINED_EDGES = 1 << 20


def is_streamed(shape: Shape, stream: str = NATIVE) -> bool:
    """Whether a large graph of this shape is made piece by piece. Otherwise it is built whole, and cut."""
    plan = shape.streams[stream].build
    return isinstance(plan, RuleBuild) or (
        isinstance(plan, FunctionBuild) and binding.gives_chunks(plan, shape)
    )


@dataclass(frozen=True)
class ChunkedGraph:
    recipe: str
    chunked: ChunkPlan
    multigraph: bool
    exact_size: int | None
    # The graph, if it was built whole.
    whole: Graph | None = None

    @cached_property
    def weight_type(self) -> "np.dtype[Any] | None":
        """Files need one type for all pieces. A rule shows it only in its values, so some are sampled."""
        if self.whole is not None:
            return None if self.whole.weights is None else self.whole.weights.dtype
        if found := [piece.weights for piece in self.samples if piece.weights is not None]:
            return np.result_type(*found)
        may_have = self.chunked.weighted and not any(len(piece.edges) for piece in self.samples)
        return np.dtype(np.float64) if may_have else None

    @cached_property
    def samples(self) -> list[Chunk]:
        """A chunk from each fifth of the graph."""
        firsts = (next(self.chunked.tasks(*self.stretch(at, 5)), None) for at in range(5))
        return [task() for task in firsts if task]

    @cached_property
    def first_node(self) -> dict[str, Array]:
        """Its data shows the columns and their types."""
        return self.node_data(slice(0, min(self.chunked.order, 1)))

    def stretch(self, index: int, count: int) -> tuple[int, int]:
        return self.chunked.length * index // count, self.chunked.length * (index + 1) // count

    def _fitted(self, piece: Chunk) -> Chunk:
        kind = self.weight_type
        if len(piece.edges) and (piece.weights is None) != (kind is None):
            raise ShapegenError(
                "mixed-weights", f"{self.recipe}: some edges have a weight and others none"
            )
        if (
            kind is not None
            and piece.weights is not None
            and not np.can_cast(piece.weights.dtype, kind)
        ):
            message = "a few weights are reals and the rest whole; write the weight as float(...) to make it in pieces"
            raise ShapegenError("mixed-weights", f"{self.recipe}: {message}")
        weights = (
            None
            if kind is None
            else np.asarray([] if piece.weights is None else piece.weights, kind)
        )
        return Chunk(piece.edges.astype(id_type(self.chunked.order), copy=False), weights)

    def joined(self, pieces: list[Chunk]) -> Chunk:
        parts = [self._fitted(piece) for piece in pieces or [Chunk(np.empty((0, 2)))]]
        weights = [part.weights for part in parts if part.weights is not None]
        return Chunk(
            np.concatenate([part.edges for part in parts]),
            np.concatenate(weights) if weights else None,
        )

    def pieces(self, index: int = 0, count: int = 1) -> Iterator[Chunk]:
        """One of `count` about equal parts of the edges, as pieces of about a million."""
        held: list[Chunk] = []
        size = 0
        for piece in ordered_map(run, self.chunked.tasks(*self.stretch(index, count))):
            held.append(piece)
            if (size := size + len(piece.edges)) >= JOINED_EDGES:
                yield self.joined(held)
                held, size = [], 0
        if size:
            yield self.joined(held)

    def node_data(self, nodes: slice) -> dict[str, Array]:
        return self.chunked.node_data(nodes) if self.chunked.node_data else {}


def _cut(graph: Graph, recipe: str) -> ChunkedGraph:
    def piece(start: int, stop: int) -> Chunk:
        return Chunk(
            graph.edges[start:stop], None if graph.weights is None else graph.weights[start:stop]
        )

    def tasks(first: int, stop: int) -> Iterator[Callable[[], Chunk]]:
        return (
            partial(piece, start, min(start + BATCH, stop)) for start in range(first, stop, BATCH)
        )

    def node_data(nodes: slice) -> dict[str, Array]:
        return {name: column[nodes] for name, column in graph.node_data.items()}

    chunked = ChunkPlan(graph.order, graph.directed, graph.size, graph.size, tasks, node_data)
    return ChunkedGraph(recipe, chunked, graph.multigraph, graph.size, graph)


def streamed(call: Call) -> ChunkedGraph | None:
    """None if the graph is small, or its shape is built whole."""
    shape, plan = call.shape, call.shape.streams[call.stream].build
    if not is_streamed(shape, call.stream):
        return None
    size = stated_count(call, "size")
    if isinstance(plan, RuleBuild):
        order = rules.order_of(plan, call.scope, 0)
        made: Any = rule_chunks(
            plan, call.scope, order, bool(flag(shape.directed, call.scope)), size or 0
        )
    else:
        assert isinstance(plan, FunctionBuild)
        if isinstance(made := function_result(call, plan), Graph):
            return None
    if (expected := made.expected_size if size is None else size) <= SMALL and made.order <= SMALL:
        return None
    require_room(made.order, 0)

    def node_data(nodes: slice) -> dict[str, Array]:
        own = {
            name: rules.node_column(name, data, call.scope, made.order, nodes)
            for name, data in shape.node_data.items()
        }
        return (made.node_data(nodes) if made.node_data else {}) | own

    claims = (
        claim
        for claim in shape.claims(call.stream)
        if claim.measure == "size" and "is" in claim.parts
    )
    exact_size = size if any(map(call.applies, claims)) else None
    chunked = replace(made, expected_size=expected, node_data=node_data)
    return ChunkedGraph(
        call.recipe(), chunked, bool(flag(shape.multigraph, call.scope)), exact_size
    )


def piecewise(shape: str | Shape, knobs: dict[str, Any]) -> ChunkedGraph:
    if recipes.is_literal(shape):
        return _cut(graph := build(shape, **knobs), recipes.spell_value(graph))
    call = prepare(shape, knobs)
    return streamed(call) or _cut(build_call(call), call.recipe())


class ChunkIterator(Iterator[Chunk]):
    """Yields each piece once, in order. `chunks[i]` makes that piece alone."""

    def __init__(self, graph: ChunkedGraph) -> None:
        self._graph = graph
        self._count = max(1, math.ceil(graph.chunked.expected_size / JOINED_EDGES))
        self._rest = ordered_map(self.__getitem__, range(self._count))
        self.recipe, self.order, self.directed = (
            graph.recipe,
            graph.chunked.order,
            graph.chunked.directed,
        )

    def __len__(self) -> int:
        return self._count

    def __getitem__(self, index: int) -> Chunk:
        stretch = self._graph.stretch(range(self._count)[index], self._count)
        return self._graph.joined([task() for task in self._graph.chunked.tasks(*stretch)])

    def __next__(self) -> Chunk:
        return next(self._rest)

    def __repr__(self) -> str:
        return f"<Chunks of {self.recipe}: {self._count:,} piece(s)>"


def chunks(shape: str | Shape, /, **knobs: Any) -> ChunkIterator:
    """The graph of `build`, in pieces of about a million edges, each with `edges` and `weights`."""
    return ChunkIterator(piecewise(shape, knobs))

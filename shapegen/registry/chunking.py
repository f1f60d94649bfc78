"""A graph as chunks, of which any can be made without the others.

A large graph of a shape that can be streamed is never held whole. Any other is built and then cut,
so that callers treat both alike.
"""

import math
import operator
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property, partial
from typing import Any

import numpy as np

from ..engine import rules
from ..engine.chunks import Chunk, ChunkPlan, Task
from ..engine.rule_chunks import rule_chunks
from ..errors import ShapegenError
from ..graph import Graph
from ..graph.arrays import BATCH, Array, id_type, require_room
from ..manifest.model import NATIVE, FunctionBuild, RuleBuild, Shape
from ..name_types import ShapeName
from ..parallel import ordered_map
from . import binding, recipes
from .building import build, build_call, evaluate_flag, prepare, stated_count
from .calls import Call

# A graph with no more nodes or edges than this is built whole. It is then checked in full, and can
# be cut anywhere.
SMALL = 1 << 22
# A plan's own chunks are joined into chunks of about this many edges before they are handed out.
JOINED_EDGES = 1 << 20
_SAMPLED_CHUNKS = 5


@dataclass(frozen=True)
class ChunkedGraph:
    """A graph's plan, with all else that a file of the graph needs.

    Attributes:
        recipe: The graph's recipe.
        plan: The plan of its chunks.
        multigraph: Whether it may have parallel edges.
        exact_size: The number of edges, if that is known before they are made.
        whole: The graph, if it was built whole.
    """

    recipe: str
    plan: ChunkPlan
    multigraph: bool
    exact_size: int | None
    whole: Graph | None = None

    @cached_property
    def weight_type(self) -> "np.dtype[Any] | None":
        """The one type that all weights are given, as files need, or None if there are none.

        A rule shows the type only in its values, so some chunks are sampled.
        """
        if self.whole is not None:
            return None if self.whole.weights is None else self.whole.weights.dtype
        sampled = [chunk.weights for chunk in self.samples if chunk.weights is not None]
        if sampled:
            return np.result_type(*sampled)
        saw_edges = any(len(chunk.edges) for chunk in self.samples)
        if self.plan.weighted and not saw_edges:
            return np.dtype(np.float64)
        return None

    @cached_property
    def samples(self) -> list[Chunk]:
        """The first chunk of each of a few equal shares of the graph."""
        samples = []
        for index in range(_SAMPLED_CHUNKS):
            task = next(self.tasks_of_share(index, _SAMPLED_CHUNKS), None)
            if task is not None:
                samples.append(task())
        return samples

    @cached_property
    def first_node(self) -> dict[str, Array]:
        """The data of node 0, which shows the columns and their types."""
        return self.node_data(slice(0, min(self.plan.order, 1)))

    def node_data(self, nodes: slice) -> dict[str, Array]:
        return self.plan.node_data(nodes) if self.plan.node_data else {}

    def tasks_of_share(self, index: int, count: int) -> Iterator[Task]:
        """The tasks for one of `count` about equal shares of the edges."""
        length = self.plan.length
        return self.plan.tasks(length * index // count, length * (index + 1) // count)

    def chunks(self, index: int = 0, count: int = 1) -> Iterator[Chunk]:
        """One of `count` about equal shares of the edges, in chunks of about JOINED_EDGES."""
        held = []
        held_size = 0
        for chunk in ordered_map(operator.call, self.tasks_of_share(index, count)):
            held.append(chunk)
            held_size += len(chunk.edges)
            if held_size >= JOINED_EDGES:
                yield self.joined(held)
                held = []
                held_size = 0
        if held_size:
            yield self.joined(held)

    def joined(self, chunks: list[Chunk]) -> Chunk:
        """Some chunks as one, in the graph's types for nodes and weights."""
        if not chunks:
            chunks = [Chunk(np.empty((0, 2)))]
        converted = [self._converted(chunk) for chunk in chunks]
        edges = np.concatenate([chunk.edges for chunk in converted])
        weights = [chunk.weights for chunk in converted if chunk.weights is not None]
        return Chunk(edges, np.concatenate(weights) if weights else None)

    def _converted(self, chunk: Chunk) -> Chunk:
        weight_type = self.weight_type
        if len(chunk.edges) and (chunk.weights is None) != (weight_type is None):
            raise self._mixed_weights("some edges have a weight and others none")
        edges = chunk.edges.astype(id_type(self.plan.order), copy=False)
        if weight_type is None:
            return Chunk(edges)
        if chunk.weights is None:
            return Chunk(edges, np.empty(0, weight_type))
        if not np.can_cast(chunk.weights.dtype, weight_type):
            raise self._mixed_weights(
                "a few weights are reals and the rest whole; "
                "write the weight as float(...) to make it in chunks"
            )
        return Chunk(edges, np.asarray(chunk.weights, weight_type))

    def _mixed_weights(self, reason: str) -> ShapegenError:
        return ShapegenError("mixed-weights", f"{self.recipe}: {reason}")


def chunked_graph(shape: str | Shape, knobs: dict[str, Any]) -> ChunkedGraph:
    """The graph of `build` as chunks: streamed if it can be, and otherwise built whole and cut."""
    if recipes.is_literal(shape):
        graph = build(shape, **knobs)
        return _cut(graph, recipes.spell_value(graph))
    call = prepare(shape, knobs)
    return streamed(call) or _cut(build_call(call), call.recipe())


def is_streamed(shape: Shape, stream: str = NATIVE) -> bool:
    """Whether a large graph of this shape is made chunk by chunk, and never held whole."""
    method = shape.streams[stream].build
    if isinstance(method, FunctionBuild):
        return binding.gives_chunks(method, shape)
    return isinstance(method, RuleBuild)


def streamed(call: Call) -> ChunkedGraph | None:
    """The call's graph, with no edge made yet. None if it is small, or has to be built whole."""
    if not is_streamed(call.shape, call.stream):
        return None
    stated_size = stated_count(call, "size")
    plan = _plan_of(call, stated_size or 0)
    if plan is None:
        return None
    expected_size = plan.expected_size if stated_size is None else stated_size
    if expected_size <= SMALL and plan.order <= SMALL:
        return None
    require_room(plan.order, 0)

    exact_size = stated_size if _states_exact_size(call) else None
    node_data = partial(_node_data, call, plan)
    return ChunkedGraph(
        recipe=call.recipe(),
        plan=replace(plan, expected_size=expected_size, node_data=node_data),
        multigraph=bool(evaluate_flag(call.shape.multigraph, call.scope)),
        exact_size=exact_size,
    )


def _plan_of(call: Call, stated_size: int) -> ChunkPlan | None:
    """None if the builder returns a whole graph at these knobs."""
    method = call.shape.streams[call.stream].build
    if isinstance(method, RuleBuild):
        order = rules.order_of(method, call.scope, 0)
        directed = bool(evaluate_flag(call.shape.directed, call.scope))
        return rule_chunks(method, call.scope, order, directed, stated_size)
    assert isinstance(method, FunctionBuild)
    made = binding.run_builder(call, method)
    return made if isinstance(made, ChunkPlan) else None


def _states_exact_size(call: Call) -> bool:
    for claim in call.shape.claims(call.stream):
        if claim.measure == "size" and "is" in claim.parts and call.applies(claim):
            return True
    return False


def _node_data(call: Call, plan: ChunkPlan, nodes: slice) -> dict[str, Array]:
    """The builder's columns for some nodes, and the manifest's, which override them."""
    of_manifest = {}
    for name, data in call.shape.node_data.items():
        of_manifest[name] = rules.node_column(name, data, call.scope, plan.order, nodes)
    of_builder = plan.node_data(nodes) if plan.node_data else {}
    return of_builder | of_manifest


def _cut(graph: Graph, recipe: str) -> ChunkedGraph:
    """A graph that is already built, with a position for each edge."""

    def chunk(span: slice) -> Chunk:
        weights = None if graph.weights is None else graph.weights[span]
        return Chunk(graph.edges[span], weights)

    def tasks(first: int, stop: int) -> Iterator[Task]:
        for start in range(first, stop, BATCH):
            yield partial(chunk, slice(start, min(start + BATCH, stop)))

    def node_data(nodes: slice) -> dict[str, Array]:
        return {name: column[nodes] for name, column in graph.node_data.items()}

    plan = ChunkPlan(graph.order, graph.directed, graph.size, graph.size, tasks, node_data)
    return ChunkedGraph(recipe, plan, graph.multigraph, exact_size=graph.size, whole=graph)


class ChunkIterator(Iterator[Chunk]):
    """What `chunks` returns. It yields each chunk once, in order.

    `len` gives the number of chunks, and an index makes that chunk alone, at any time.

    Attributes:
        recipe: The graph's recipe.
        order: The number of nodes.
        directed: Whether the edges are arcs.
    """

    def __init__(self, graph: ChunkedGraph) -> None:
        self.recipe = graph.recipe
        self.order = graph.plan.order
        self.directed = graph.plan.directed
        self._graph = graph
        self._count = max(1, math.ceil(graph.plan.expected_size / JOINED_EDGES))
        self._remaining = ordered_map(self.__getitem__, range(self._count))

    def __len__(self) -> int:
        return self._count

    def __getitem__(self, index: int) -> Chunk:
        index = range(self._count)[index]  # as a list does, for negative and wrong indices
        tasks = self._graph.tasks_of_share(index, self._count)
        return self._graph.joined([task() for task in tasks])

    def __next__(self) -> Chunk:
        return next(self._remaining)

    def __repr__(self) -> str:
        return f"<Chunks of {self.recipe}: {self._count:,} chunk(s)>"


def chunks(shape: ShapeName | Shape, /, **knobs: Any) -> ChunkIterator:
    """Generate the same edges as `build`, in the same order, in chunks of about a million.

    Many shapes can be streamed. Their graphs are generated piece by piece, and may be larger than
    memory. Other shapes are built in memory and then split. `shapegen show` tells you which applies
    to a shape.

    Args:
        shape: A shape's name or alias, a recipe, or a `Shape`.
        **knobs: The shape's knobs, as for `build`.

    Returns:
        An iterator of chunks, each with the arrays `edges` and `weights`. `weights` is None in an
        unweighted graph, and a chunk may be empty. The iterator has the graph's `recipe`, `order`
        and `directed`. It also supports `len`, and indexing it generates a single chunk.

    Raises:
        ShapegenError: As `build` does. For a streamed graph, an error in the edges is raised when
            their chunk is generated. That includes `mixed-weights`, if the weights are not all of
            one type.

    Example:
        >>> import shapegen as sg
        >>> [chunk.edges.tolist() for chunk in sg.chunks("path", n=4)]
        [[[0, 1], [1, 2], [2, 3]]]
        >>> huge = sg.chunks("path", n=10**10)
        >>> huge.order, len(huge)
        (10000000000, 9537)
        >>> huge[-1].edges[-1].tolist()
        [9999999998, 9999999999]
    """
    return ChunkIterator(chunked_graph(shape, knobs))

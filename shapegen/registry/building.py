"""Building the graph of a call."""

import json
import math
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar
from functools import partial
from typing import Any

from ..arguments import whole_number
from ..engine import rules
from ..engine.chunks import ChunkPlan
from ..engine.operators import OPERATORS
from ..errors import (
    KnobError,
    LimitError,
    ManifestError,
    ShapegenError,
    manifest_error,
    shorten,
    suggest,
)
from ..expressions import Formula, Scope, plain, show
from ..expressions.functions import FUNCTIONS
from ..expressions.values import NUMBER, formula_error
from ..graph.arrays import BATCH, first_repeat, require_room
from ..graph.core import Graph, adopt
from ..manifest.model import FunctionBuild, GraphBuild, RuleBuild, Shape
from ..parallel import THREADS
from . import binding, names, recipes
from .calls import Call, bind, look_up, spell_call

MAX_NESTING = 24
MAX_NESTED_CALLS = 20_000

# While one build is inside another: how deep it is, and a count of calls that all of them share.
_nesting: ContextVar[tuple[int, list[int]] | None] = ContextVar("nesting", default=None)


def build(shape: str | Shape, /, *, threads: int | None = None, **knobs: Any) -> Graph:
    """The graph of a shape, given by name or as a recipe. Knobs that are left out take their defaults.

    A seeded shape also takes `seed` and `stream`. `threads` bounds the threads used, and never changes the graph.
    """
    if recipes.is_literal(shape) and not knobs:
        return _graph_of_recipe(str(shape))
    if threads is None:
        return build_call(prepare(shape, knobs))
    with thread_limit(threads):
        return build_call(prepare(shape, knobs))


@contextmanager
def thread_limit(threads: int | None) -> Iterator[None]:
    """Bound the threads of what is built inside. None is every core."""
    token = THREADS.set(None if threads is None else whole_number("threads", threads, 1, 1024))
    try:
        yield
    finally:
        THREADS.reset(token)


def unchecked_call(shape: Shape, knobs: Mapping[str, Any]) -> Call:
    """A call whose knobs are each in bounds, but which may still break a requirement."""
    return bind(shape, knobs, _graph_of_recipe)


def prepare(target: str | Shape, knobs: Mapping[str, Any]) -> Call:
    call = unchecked_call(*look_up(target, knobs))
    call.require()
    return call


def _graph_of_recipe(recipe: str) -> Graph:
    name, texts = recipes.split(recipe)
    if name != recipes.LITERAL_GRAPH:
        return _nested(recipe, {})
    try:
        return Graph(**{key: json.loads(text) for key, text in texts.items()})
    except (TypeError, ValueError):
        raise KnobError(
            "bad-recipe", "write a graph as Graph(order=3, edges=[[0, 1], [1, 2]], directed=false)"
        ) from None


def _nested(target: str | Shape, knobs: Mapping[str, Any]) -> Graph:
    depth, calls = _nesting.get() or (0, [0])
    calls[0] += 1
    if depth >= MAX_NESTING or calls[0] > MAX_NESTED_CALLS:
        limit = f"{MAX_NESTING} levels" if depth >= MAX_NESTING else f"{MAX_NESTED_CALLS:,} calls"
        raise LimitError(
            "nesting-too-deep",
            f"shapes built from shapes pass the limit of {limit}; does one call itself?",
        )
    token = _nesting.set((depth + 1, calls))
    try:
        return build_call(prepare(target, knobs))
    finally:
        _nesting.reset(token)


def build_call(call: Call) -> Graph:
    """Build, and make any error say which call it was."""
    try:
        return _build(call)
    except ManifestError:
        raise
    except ShapegenError as error:
        if error.code == "nesting-too-deep" and error.place:
            raise
        message = f"{shorten(call.recipe())}: {error.message}"
        if error.place and not isinstance(error, LimitError):
            raise manifest_error(error.code, message, error.place) from error.__cause__
        raise type(error)(error.code, message, error.place) from None
    except MemoryError:
        raise LimitError("out-of-memory", f"{shorten(call.recipe())}: the memory ran out") from None


def stated_count(call: Call, measure: str) -> int | None:
    """The order or size that the manifest leads us to expect: its exact value, its mean, or else a bound on it."""
    if measure in call.shape.streams[call.stream].waives:
        return None
    claims = [claim for claim in call.shape.invariants if claim.measure == measure]
    # A mean or a bound can be a long sum, and our own random builders work out their memory for themselves.
    for key in ("is",) if call.shape.builtin else ("is", "mean", "min", "max"):
        for claim in claims:
            try:
                value = (
                    claim.parts[key].evaluate(call.scope)
                    if key in claim.parts and call.applies(claim)
                    else None
                )
            except ShapegenError:
                continue  # an invariant's faults are for `verify` to report; the build has guards of its own
            if (
                isinstance(value, NUMBER)
                and 0 <= value < math.inf
                and (key != "max" or value < BATCH)
            ):
                return math.ceil(value)
    return None


def _build(call: Call) -> Graph:
    shape, scope = call.shape, call.scope
    plan = shape.streams[call.stream].build
    directed, multigraph = (flag(formula, scope) for formula in (shape.directed, shape.multigraph))
    size = stated_count(call, "size") or 0
    if isinstance(plan, RuleBuild):
        order = rules.order_of(plan, scope, size)
        edges, weights = rules.build_edges(plan, scope, order, size)
        made = adopt(order, edges, bool(directed), weights=weights)
    else:
        require_room(stated_count(call, "order") or 0, size)
        made = _by_formula(call, plan) if isinstance(plan, GraphBuild) else _by_function(call, plan)
        if isinstance(plan, GraphBuild):
            directed = made.directed if directed is None else directed
            multigraph = made.multigraph if multigraph is None else multigraph
        if made.directed != bool(directed):
            message = f"the build gives {'a directed' if made.directed else 'an undirected'} graph; make `directed` agree"
            raise ShapegenError("wrong-direction", message, plan.place)

    # On large graphs the search is a sort, which the built-in shapes are spared: their tests and goldens cover them.
    is_searched = not multigraph and (not shape.builtin or made.size <= BATCH)
    if is_searched and (at := first_repeat(made.order, made.edges, made.directed)) is not None:
        place = (
            rules.place_of_edge(plan, scope, made.order, size, at)
            if isinstance(plan, RuleBuild)
            else plan.place
        )
        message = f"the edge {made.edges[at].tolist()} is made twice; make it once, or set `multigraph: true`"
        raise ShapegenError("repeated-edge", message, place)
    node_data = {
        name: rules.node_column(name, data, scope, made.order)
        for name, data in shape.node_data.items()
    }
    return adopt(
        made.order,
        made.edges,
        made.directed,
        bool(multigraph),
        made.weights,
        {**made.node_data, **node_data},
        made.edge_data,
        partial(spell_call, shape.name, call.values, call.stream),
    )


def flag(formula: Formula | None, scope: Scope) -> bool | None:
    if formula is None:
        return None
    if type(value := formula.evaluate(scope)) is not bool:
        raise formula.located(
            formula_error(f"it must be true or false, not {shorten(show(value), 60)}")
        )
    return value


def _by_function(call: Call, plan: FunctionBuild) -> Graph:
    made = function_result(call, plan)
    return made.whole() if isinstance(made, ChunkPlan) else made


def function_result(call: Call, plan: FunctionBuild) -> Graph | ChunkPlan:
    function = binding.resolve(plan, call.shape)
    if plan.args is None:
        # A user's function may change a list that it is given, and that must not reach the default or the recipe.
        arguments = {
            name: value if call.shape.builtin else plain(value)
            for name, value in call.values.items()
        }
    else:
        arguments = {
            name: plain(formula.evaluate(call.scope)) for name, formula in plan.args.items()
        }
        if call.shape.seeded:
            arguments.setdefault("seed", call.values["seed"])
    try:
        made = function(**arguments)
    except ShapegenError as error:
        if isinstance(error, KnobError | LimitError | ManifestError):
            raise
        raise ShapegenError(error.code, error.message, plan.place) from None
    except MemoryError:
        raise
    except Exception as error:
        raise ShapegenError(
            "builder-failed", f"{plan.function} raised {error!r}", plan.place
        ) from error
    if not isinstance(made, Graph | ChunkPlan):
        message = f"{plan.function} returned {type(made).__name__}; it must return a shapegen.Graph"
        raise ShapegenError("builder-failed", message, plan.place)
    return made


def _by_formula(call: Call, plan: GraphBuild) -> Graph:
    made = plan.formula.evaluate(Scope(call.values, call.shape.lets, _call_outside))
    if not isinstance(made, Graph):
        raise plan.formula.located(
            formula_error(f"it must give a graph, not {shorten(show(made), 60)}")
        )
    return made


def callee(name: str) -> Any:
    """The operator or the Shape that a graph formula calls."""
    if (found := OPERATORS.get(name) or names.find(name)) is None:
        known = [
            *OPERATORS,
            *FUNCTIONS,
            *(known.replace("-", "_") for known in names.known_names()),
        ]
        raise ShapegenError(
            "unknown-shape", f"unknown shape or operator '{name}'{suggest(name, known)}"
        )
    return found


def _call_outside(name: str, positional: list[Any], named: dict[str, Any]) -> Graph:
    target = callee(name)
    if not isinstance(target, Shape):
        made: Graph = target(*positional, **named)
        return made
    by_position = dict(zip(target.knobs, positional, strict=False))
    if len(by_position) < len(positional) or by_position.keys() & named.keys():
        raise formula_error(
            f"{name} takes each of these knobs once: {', '.join(target.knobs) or 'none'}"
        )
    return _nested(target, {knob: plain(value) for knob, value in {**by_position, **named}.items()})

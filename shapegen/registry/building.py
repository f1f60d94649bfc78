"""Building the graph of a call, by rules, by a graph formula or by a Python builder.

A graph formula may call other shapes, and a knob may be a recipe, so builds nest.
"""

import json
import math
import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass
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
)
from ..expressions import Formula, Scope, plain, show
from ..expressions.budgets import FULL_FORMULAS_OF_A_CALL, one_budget
from ..expressions.draws import DRAWS, SEE_GUIDE, misplaced_draw
from ..expressions.formula import lets_read_by
from ..expressions.functions import FUNCTIONS
from ..expressions.values import NUMBER, formula_error
from ..graph.arrays import BATCH, first_repeat, require_room
from ..graph.core import Graph, adopt
from ..hints import hint
from ..manifest.model import (
    Build,
    Claim,
    FunctionBuild,
    GraphBuild,
    Literals,
    Rule,
    RuleBuild,
    Shape,
)
from ..models.common import caveats, redraws
from ..name_types import ShapeName
from ..parallel import THREADS
from . import binding, names, recent, recipes
from .calls import Call, bind, look_up
from .recent import Expected as Expected
from .recent import Outline, Prepared

MAX_NESTING = 24
MAX_NESTED_CALLS = 20_000
_MAX_THREADS = 1024
# Users' shapes had the right to these names before the operators did.
_SHARED_NAMES = ("overlay",)


@dataclass
class _Nesting:
    """How deep the current build is inside others, and how many nested builds there have been."""

    depth: int = 0
    calls: int = 0


# None while no build is inside another.
_nesting: ContextVar[_Nesting | None] = ContextVar("nesting", default=None)


def build(shape: ShapeName | Shape, /, *, threads: int | None = None, **knobs: Any) -> Graph:
    """Build the graph of a shape. The same recipe always gives the same graph.

    Args:
        shape: A shape's name or alias, a recipe such as `"grid(m=2, n=3)"`, or a `Shape`.
        threads: The most threads to use, by default one for each core. It never changes the graph.
        **knobs: The shape's parameters. They override those in the recipe, and omitted ones have
            their defaults. A random shape also accepts `seed` and `stream`.

    Returns:
        The graph, whose `recipe` builds it again. The recipe is None if you passed a Graph of your
        own as a knob, and its node or edge data is in the result.

    Raises:
        KnobError: The knobs are invalid: `unknown-knob`, `unknown-stream`, `knob-wrong-type`,
            `knob-out-of-range`, or the code of a requirement that they break.
        LimitError: The graph is too large or costly, as with `out-of-memory`, `too-many-nodes`,
            `rule-too-long` and `nesting-too-deep`.
        ManifestError: The manifest is wrong at these knobs, as with `edge-end-not-a-node`,
            `repeated-edge` and `builder-failed`.
        ShapegenError: The name or recipe is invalid: `unknown-shape`, `ambiguous-shape` or
            `bad-recipe`.

    Example:
        >>> import shapegen as sg
        >>> sg.build("path", n=4).edges.tolist()
        [[0, 1], [1, 2], [2, 3]]
        >>> graph = sg.build("erdos-renyi-nm(n=10, m=20)", seed=7)
        >>> graph.order, graph.size
        (10, 20)
        >>> sg.build(graph.recipe) == graph
        True
    """
    if not knobs and recipes.is_literal(shape):
        return _graph_of_recipe(str(shape))
    if threads is None:
        return _build_target(shape, knobs)
    with thread_limit(threads):
        return _build_target(shape, knobs)


def _build_target(target: str | Shape, knobs: Mapping[str, Any]) -> Graph:
    """`build_call(prepare(target, knobs))`, without the work that a recent build has done."""
    shape, all_knobs = look_up(target, knobs)
    key, seed = recent.key_and_seed(shape, all_knobs)
    prepared = recent.recall(key)
    if prepared is None:
        prepared = Prepared(prepare(shape, all_knobs))
        graph = _build_naming_errors(prepared.call, prepared)
        recent.keep(key, prepared, graph)
        return graph
    if prepared.graph is not None:
        return recent.copy_of(prepared.graph, prepared.call)
    call = prepared.call if seed is None else prepared.call.at_seed(seed)
    return _build_naming_errors(call, prepared)


@contextmanager
def thread_limit(threads: int | None) -> Iterator[None]:
    """Bound the threads of what is built inside. None is every core."""
    if threads is not None:
        threads = whole_number("threads", threads, 1, _MAX_THREADS)
    token = THREADS.set(threads)
    try:
        yield
    finally:
        THREADS.reset(token)


def prepare(target: str | Shape, knobs: Mapping[str, Any]) -> Call:
    """The call of a name, recipe or shape, with its knobs and its requirements checked."""
    shape, all_knobs = look_up(target, knobs)
    call = unchecked_call(shape, all_knobs)
    call.require()
    return call


def unchecked_call(shape: Shape, knobs: Mapping[str, Any]) -> Call:
    """A call whose knobs are each in bounds, but which may still break a requirement."""
    return bind(shape, knobs, _graph_of_recipe)


def expected_counts(call: Call) -> Expected:
    return Expected(stated_count(call, "order") or 0, stated_count(call, "size") or 0)


def stated_count(call: Call, measure: str) -> int | None:
    """The order or size that the manifest states: its exact value, its mean, or else a bound."""
    if measure in call.shape.streams[call.stream].waives:
        return None
    claims = [claim for claim in call.shape.invariants if claim.measure == measure]
    # A mean or a bound can be a long sum, and our own random builders check their own memory.
    keys = ["is", "mean", "min", "max"]
    if call.shape.builtin:
        has_rules = isinstance(call.shape.streams[call.stream].build, RuleBuild)
        keys = ["is", "mean"] if has_rules else ["is"]
    with one_budget(FULL_FORMULAS_OF_A_CALL):
        for key in keys:
            for claim in claims:
                count = _count_in(claim, key, call)
                if count is not None:
                    return count
    return None


def _count_in(claim: Claim, key: str, call: Call) -> int | None:
    """One part of a claim, rounded up, if it can serve as an expected count."""
    try:
        if key not in claim.parts or not call.applies(claim):
            return None
        value = claim.parts[key].evaluate(call.scope)
    except ShapegenError:
        return None  # `verify` reports an invariant's faults; the build has guards of its own
    if not isinstance(value, NUMBER) or not 0 <= value < math.inf:
        return None
    if key == "max" and value >= BATCH:
        return None  # a large upper bound may be far from the truth
    return math.ceil(value)


def evaluate_flag(formula: Formula | None, scope: Scope) -> bool | None:
    """The value of a manifest's `directed` or `multigraph`, or None if it has none."""
    if formula is None:
        return None
    value = formula.evaluate(scope)
    if type(value) is not bool:
        message = f"it must be true or false, not {shorten(show(value), 60)}"
        raise formula.located(formula_error(message))
    return value


def build_call(call: Call, expected: Expected | None = None) -> Graph:
    """Build, and make any error say which call it was.

    A caller that already has the `expected_counts` can pass them, to spare their formulas.
    """
    return _build_naming_errors(call, Prepared(call), expected)


def _build_naming_errors(call: Call, prepared: Prepared, expected: Expected | None = None) -> Graph:
    try:
        outline = prepared.outline
        if outline is None:
            outline = _outline_of(call, expected)
            if not (call.shape.seeded and call.scope.has_read("seed")):
                prepared.outline = outline
        return _build(call, outline)
    except ManifestError:
        raise
    except ShapegenError as error:
        if error.code == "nesting-too-deep" and error.place:
            raise  # or else each level would add its recipe
        message = f"{shorten(call.recipe())}: {error.message}"
        if error.place and not isinstance(error, LimitError):
            raise manifest_error(error.code, message, error.place) from error.__cause__
        raise type(error)(error.code, message, error.place) from None
    except MemoryError:
        raise LimitError("out-of-memory", f"{shorten(call.recipe())}: the memory ran out") from None


def build_quietly(call: Call, expected: Expected | None = None) -> Graph:
    """`build_call` for knobs that we chose ourselves, where a model's caveats would help nobody."""
    with caveats.muted():
        return build_call(call, expected)


def quiet_builder(call: Call) -> Callable[[int], Graph]:
    """`build_quietly` of a seeded call at any seed. What holds at every seed is worked out once."""
    prepared = Prepared(call)
    expected = expected_counts(call)

    def build_at(seed: int) -> Graph:
        with caveats.muted():
            return _build_naming_errors(call.at_seed(seed), prepared, expected)

    return build_at


def _outline_of(call: Call, expected: Expected | None) -> Outline:
    shape = call.shape
    directed = evaluate_flag(shape.directed, call.scope)
    multigraph = evaluate_flag(shape.multigraph, call.scope)
    if expected is None:
        expected = _expected_by(shape.streams[call.stream].build, call)
    return Outline(directed, multigraph, expected)


def _build(call: Call, outline: Outline) -> Graph:
    shape = call.shape
    method = shape.streams[call.stream].build
    directed, multigraph, expected = outline
    if isinstance(method, RuleBuild):
        made = _by_rules(call, method, bool(directed), expected.size)
    elif isinstance(method, GraphBuild):
        made = _by_formula(call, method, expected)
        # What the manifest leaves unsaid is as the formula's graph has it.
        if directed is None:
            directed = made.directed
        if multigraph is None:
            multigraph = made.multigraph
    else:
        made = _by_builder(call, method, expected)

    if made.directed != bool(directed):
        kind = "a directed" if made.directed else "an undirected"
        message = f"the build gives {kind} graph; make `directed` agree"
        raise ShapegenError("wrong-direction", message, method.place)
    if not multigraph:
        _refuse_repeated_edges(made, call, method, expected.size)

    node_data = dict(made.node_data) if made.node_data else {}
    for name, data in shape.node_data.items():
        node_data[name] = rules.node_column(name, data, call.scope, made.order)
    return adopt(
        made.order,
        made.edges,
        made.directed,
        bool(multigraph),
        made.weights,
        node_data,
        made.edge_data,
        recipe=_recipe_of(call, has_data=bool(node_data or made.edge_data)),
    )


def _recipe_of(call: Call, has_data: bool) -> Callable[[], str] | None:
    """A function that spells the recipe, or None if no recipe would build the same graph.

    That is so if the graph may depend on the data of a graph knob that has to be written out. A
    built-in shape only passes such data on, but a user's builder can do anything with it.
    """
    may_use_data = has_data or not call.shape.builtin
    if may_use_data and any(map(recipes.loses_data, call.values.values())):
        return None
    return call.speller()


def _expected_by(method: Build, call: Call) -> Expected:
    """Rules have their own formula for the order, so the stated one is not worked out for them."""
    if isinstance(method, RuleBuild):
        return Expected(order=0, size=stated_count(call, "size") or 0)
    return expected_counts(call)


def _by_rules(call: Call, method: RuleBuild, directed: bool, expected_size: int) -> Graph:
    order = rules.order_of(method, call.scope, expected_size)
    edges, weights = rules.build_edges(method, call.scope, order, expected_size)
    return adopt(order, edges, directed, weights=weights)


def _by_formula(call: Call, method: GraphBuild, expected: Expected) -> Graph:
    require_room(expected.order, expected.size)
    made = method.formula.evaluate(Scope(call.values, call.shape.lets, _call_from_formula))
    if not isinstance(made, Graph):
        message = f"it must give a graph, not {shorten(show(made), 60)}"
        raise method.formula.located(formula_error(message))
    return made


def _by_builder(call: Call, method: FunctionBuild, expected: Expected) -> Graph:
    require_room(expected.order, expected.size)
    made = binding.run_builder(call, method)
    return made.whole() if isinstance(made, ChunkPlan) else made


def _refuse_repeated_edges(made: Graph, call: Call, method: Build, expected_size: int) -> None:
    # On a large graph the search is a sort. The built-in shapes are spared it, as their tests and
    # goldens cover them.
    if call.shape.builtin and made.size > BATCH:
        return
    repeat = first_repeat(made.order, made.edges, made.directed)
    if repeat is None:
        return
    place = method.place
    if isinstance(method, RuleBuild):
        place = rules.place_of_edge(method, call.scope, made.order, expected_size, repeat)
    edge = made.edges[repeat].tolist()
    message = f"the edge {edge} is made twice; make it once, or set `multigraph: true`"
    if isinstance(method, RuleBuild) and any(map(_draws_ends, method.items)):
        message += f". Random endpoints can repeat; a `chance` per pair avoids that. {SEE_GUIDE}"
    raise ShapegenError("repeated-edge", message, place)


def _draws_ends(item: Rule | Literals) -> bool:
    if isinstance(item, Literals):
        return False
    ends = [end for emission in item.emissions for end in (emission.tail, emission.head)]
    return any(formula.has_draws for formula in (*ends, *lets_read_by(ends, item.lets).values()))


def callee(name: str, positional: Sequence[Any] = ()) -> Any:
    """The operator or the Shape that a graph formula calls by this name, with these arguments."""
    if name in _SHARED_NAMES:
        shape = names.find(name)
        if shape is not None and _takes_first(shape, positional):
            return shape
    found = OPERATORS.get(name) or names.find(name)
    if found is None and name in DRAWS:
        raise misplaced_draw(name)
    if found is None:
        advice = hint(name, "shape", also=[*OPERATORS, *FUNCTIONS])
        # In a formula, a hyphen in a shape's name would be a minus sign.
        advice = re.sub(r"'[\w.-]+'", lambda quoted: quoted[0].replace("-", "_"), advice)
        raise ShapegenError("unknown-shape", f"unknown shape or operator '{name}'{advice}")
    return found


def _takes_first(shape: Shape, positional: Sequence[Any]) -> bool:
    """False if the arguments begin with graphs, and the shape's knobs do not."""
    first = positional[0] if positional else None
    if isinstance(first, list) and first:
        first = first[0]
    first_types = [knob.type for knob in shape.knobs.values()][:1]
    return not isinstance(first, Graph) or first_types == ["graph"]


def _call_from_formula(name: str, positional: list[Any], named: dict[str, Any]) -> Graph:
    """Apply an operator, or build a shape, for a graph formula."""
    target = callee(name, positional)
    if not isinstance(target, Shape):
        made: Graph = target(*positional, **named)
        return made
    given = dict(zip(target.knobs, positional, strict=False))
    if len(positional) > len(target.knobs) or not given.keys().isdisjoint(named):
        knob_names = ", ".join(target.knobs) or "none"
        raise formula_error(f"{name} takes each of these knobs once: {knob_names}")
    given.update(named)
    return _build_nested(target, {knob: plain(value) for knob, value in given.items()})


def _graph_of_recipe(recipe: str) -> Graph:
    """The graph of a recipe, which may be a literal `Graph(...)`."""
    name, texts = recipes.split(recipe)
    if name != recipes.LITERAL_GRAPH:
        return _build_nested(recipe, {})
    try:
        return Graph(**{key: _literal_value(text) for key, text in texts.items()})
    except (TypeError, ValueError):
        message = "write a graph as Graph(order=3, edges=[[0, 1], [1, 2]], directed=false)"
        raise KnobError("bad-recipe", message) from None


def _literal_value(text: str) -> Any:
    """JSON, in which a weight may also be `nan` or `inf`, as a recipe spells those."""
    return json.loads(text.replace("nan", "NaN").replace("inf", "Infinity"))


def _build_nested(target: str | Shape, knobs: Mapping[str, Any]) -> Graph:
    """Build a shape for another one, within limits that stop endless recursion."""
    nesting = _nesting.get() or _Nesting()
    nesting.calls += 1
    if nesting.depth >= MAX_NESTING:
        raise _nesting_too_deep(f"{MAX_NESTING} levels")
    if nesting.calls > MAX_NESTED_CALLS:
        raise _nesting_too_deep(f"{MAX_NESTED_CALLS:,} calls")
    token = _nesting.set(nesting)
    nesting.depth += 1
    try:
        return _build_target(target, knobs)
    finally:
        nesting.depth -= 1
        _nesting.reset(token)


def _at_other_seeds(graph: Graph) -> redraws.Redraw | None:
    """What builds a graph's recipe at any seed, or None if it has no recipe with a seed."""
    recipe = recipes.spell_value(graph)
    if recipes.is_literal(recipe):
        return None
    call = prepare(recipe, {})
    if not call.shape.seeded:
        return None
    return redraws.Redraw(call.values["seed"], lambda seed: build_quietly(call.at_seed(seed)))


redraws.FINDERS.append(_at_other_seeds)


def _nesting_too_deep(limit: str) -> LimitError:
    message = f"shapes built from shapes pass the limit of {limit}; does one call itself?"
    return LimitError("nesting-too-deep", message)

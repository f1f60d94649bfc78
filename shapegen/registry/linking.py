"""The checks of a manifest that need more than its text.

They look up the builders, operators and shapes that it names, bind its examples, and try its
formulas and rules at the defaults. No user's builder is called.
"""

import inspect
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from typing import Any

from ..engine import rules
from ..engine.emission import stray_end
from ..errors import KnobError, ManifestError, Place, ShapegenError
from ..expressions import Formula
from ..expressions.budgets import FULL_FORMULAS_OF_A_MANIFEST, one_budget
from ..expressions.syntax import outside_calls
from ..graph.arrays import BATCH
from ..manifest.knobs import find_knob
from ..manifest.model import NATIVE, Example, FunctionBuild, GraphBuild, Literals, RuleBuild, Shape
from ..manifest.settings import at_setting
from . import binding
from .building import build_quietly, callee, prepare, stated_count
from .calls import Call


def link_faults(shape: Shape, can_evaluate: bool) -> list[ShapegenError]:
    """All the faults that these checks find. Without `can_evaluate`, only names are looked up."""
    faults: list[ShapegenError] = []
    for stream in shape.streams.values():
        method = stream.build
        if isinstance(method, FunctionBuild) and can_evaluate:
            with _collecting(faults, method.place):
                _check_builder(shape, method)
        elif isinstance(method, GraphBuild):
            for node in outside_calls(method.formula.tree):
                name, keywords = node.value
                with _collecting(faults, method.place):
                    _check_callee(shape, name, len(node.parts) - len(keywords), keywords)
    if not can_evaluate or NATIVE not in shape.streams:
        return faults

    with one_budget(FULL_FORMULAS_OF_A_MANIFEST):
        for example, stream_name in _examples(shape):
            with _collecting(faults, example.place):
                _check_example(shape, example, stream_name)
        for setting in shape.settings:
            with _collecting(faults, setting.place):
                prepare(at_setting(shape, setting, {}), {})
        return faults + _faults_at_defaults(shape)


@contextmanager
def _collecting(faults: list[ShapegenError], place: Place) -> Iterator[None]:
    """Add an error of the body to `faults`, at `place` if it has none of its own, and go on."""
    try:
        yield
    except ShapegenError as error:
        found = error.faults if isinstance(error, ManifestError) else [error]
        for fault in found:
            faults.append(ShapegenError(fault.code, fault.message, fault.place or place))


def _check_builder(shape: Shape, method: FunctionBuild) -> None:
    keywords = set(shape.knobs if method.args is None else method.args)
    if shape.seeded:
        keywords.add("seed")
    _check_signature(method.function, binding.resolve(method, shape), 0, sorted(keywords))


def _check_callee(shape: Shape, name: str, positional: int, keywords: Sequence[str]) -> None:
    """One call of an operator or a shape in a graph formula."""
    calls_itself = name.replace("_", "-") == shape.name
    target = shape if calls_itself else callee(name)
    if not isinstance(target, Shape):
        _check_signature(name, target, positional, keywords)
        return
    taken = target.setting.takes if target.setting else {}
    try:
        for keyword in keywords:
            if keyword != "stream":
                find_knob({**target.parameters, **taken}, keyword, target.peers)
    except KnobError as error:
        raise ShapegenError(error.code, f"in the call of {name}: {error.message}") from None


def _check_signature(
    name: str, function: Callable[..., Any], positional: int, keywords: Sequence[str]
) -> None:
    """Check that a function takes so many arguments by position, and these by keyword."""
    signature = inspect.signature(function)
    placeholders = [None] * positional
    try:
        signature.bind(*placeholders, **dict.fromkeys(keywords))
    except TypeError as error:
        message = f"{name} takes ({', '.join(signature.parameters)}): {error}"
        raise ShapegenError("bad-arguments", message) from None


def _examples(shape: Shape) -> Iterator[tuple[Example, str]]:
    """Every set of knobs that the manifest writes down, the defaults first, with its stream."""
    yield Example({}, shape.place), NATIVE
    for example in (*shape.examples, shape.drawing.example, shape.drawing.plot):
        if example is not None:
            yield example, NATIVE
    if shape.law:
        for trial in shape.law.trials:
            yield Example(trial.knobs, trial.place), NATIVE
    for name, stream in shape.streams.items():
        for example in stream.examples:
            yield example, name


def _check_example(shape: Shape, example: Example, stream: str) -> None:
    try:
        prepare(shape, {**example.knobs, "stream": stream})
    except KnobError as error:
        subject = "this example is" if example.knobs else "the defaults are"
        message = f"{subject} refused: {error.message}"
        raise ShapegenError("bad-example", message, example.place) from None


def _faults_at_defaults(shape: Shape) -> list[ShapegenError]:
    try:
        call = prepare(shape, {})
    except ShapegenError:
        return []  # the check of the examples has said why

    faults: list[ShapegenError] = []
    for claim in shape.invariants:
        for formula in claim.parts.values():
            with _collecting(faults, claim.place):
                if call.applies(claim):
                    formula.evaluate(call.scope)
            # Reaching the limit takes seconds, so the manifest is refused at the first to do so.
            if faults and faults[-1].code == "value-too-large":
                return faults

    method = shape.streams[NATIVE].build
    if isinstance(method, RuleBuild):
        with _collecting(faults, method.place):
            _check_literals(call, method)
            # Small rules are run, so that a wrong one is found along with the other faults.
            if (stated_count(call, "size") or 0) <= BATCH:
                build_quietly(call)
    return faults


def _check_literals(call: Call, method: RuleBuild) -> None:
    """Report every wrong literal edge at once, where a build would stop at the first."""
    order = rules.order_of(method, call.scope, 0)
    directed = _holds(call.shape.directed, call)
    multigraph = _holds(call.shape.multigraph, call)
    first_places: dict[tuple[int, ...], Place] = {}
    faults = []
    for edge, place in _literal_edges(method):
        key = tuple(edge if directed else sorted(edge))
        if min(edge) < 0 or max(edge) >= order:
            faults.append(stray_end(edge, order, place))
        elif key in first_places and not multigraph:
            message = (
                f"the edge {edge} is repeated (first on line {first_places[key].line}); "
                "drop it, or set `multigraph: true`"
            )
            faults.append(ShapegenError("repeated-edge", message, place))
        first_places.setdefault(key, place)
    if faults:
        raise ManifestError(faults)


def _holds(formula: Formula | None, call: Call) -> bool:
    return formula is not None and bool(formula.evaluate(call.scope))


def _literal_edges(method: RuleBuild) -> Iterator[tuple[list[int], Place]]:
    for item in method.items:
        if isinstance(item, Literals):
            yield from zip(item.edges.tolist(), item.places, strict=True)

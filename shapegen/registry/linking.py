"""The checks of a manifest that need more than its text: the names that it calls, and a trial at its examples."""

import inspect
from collections.abc import Callable, Iterator
from typing import Any

from ..engine import rules
from ..engine.emission import stray_end
from ..errors import KnobError, ManifestError, Place, ShapegenError
from ..expressions.syntax import outside_calls
from ..graph.arrays import BATCH
from ..manifest.knobs import find_knob
from ..manifest.model import NATIVE, Example, FunctionBuild, GraphBuild, Literals, RuleBuild, Shape
from . import binding
from .building import build_call, callee, stated_count, unchecked_call
from .calls import Call


def link_faults(shape: Shape, can_evaluate: bool) -> list[ShapegenError]:
    faults: list[ShapegenError] = []

    def attempt(place: Place, check: Callable[..., object], *arguments: Any) -> bool:
        try:
            check(*arguments)
        except ShapegenError as error:
            for fault in error.faults if isinstance(error, ManifestError) else [error]:
                faults.append(ShapegenError(fault.code, fault.message, fault.place or place))
            return False
        return True

    for stream in shape.streams.values():
        plan = stream.build
        if isinstance(plan, FunctionBuild) and can_evaluate:
            attempt(plan.place, _check_function, shape, plan)
        elif isinstance(plan, GraphBuild):
            for node in outside_calls(plan.formula.tree):
                attempt(plan.place, _check_callee, shape, *node.value, len(node.parts))
    if not can_evaluate or NATIVE not in shape.streams:
        return faults

    for example, name in _examples(shape):
        attempt(example.place, _check_example, shape, example, name)
    try:
        call = unchecked_call(shape, {})
        call.require()
    except ShapegenError:
        return faults
    for claim in shape.invariants:
        for formula in claim.parts.values():
            attempt(
                claim.place, lambda c, f: call.applies(c) and f.evaluate(call.scope), claim, formula
            )
    plan = shape.streams[NATIVE].build
    # Small rules are run, so that a wrong one is found along with the other faults. No user's function runs here.
    is_small = (stated_count(call, "size") or 0) <= BATCH
    if (
        isinstance(plan, RuleBuild)
        and attempt(plan.place, _check_literals, call, plan)
        and is_small
    ):
        attempt(plan.place, build_call, call)
    return faults


def _examples(shape: Shape) -> Iterator[tuple[Example, str]]:
    yield Example({}, shape.place), NATIVE
    yield from ((example, NATIVE) for example in shape.examples)
    yield from (
        (example, NATIVE) for example in (shape.drawing.example, shape.drawing.plot) if example
    )
    yield from (
        (Example(trial.knobs, trial.place), NATIVE)
        for trial in (shape.law.trials if shape.law else ())
    )
    yield from (
        (example, name) for name, stream in shape.streams.items() for example in stream.examples
    )


def _check_example(shape: Shape, example: Example, stream: str) -> None:
    try:
        call = unchecked_call(shape, {**example.knobs, "stream": stream})
        call.require()
    except KnobError as error:
        subject = "this example is" if example.knobs else "the defaults are"
        raise ShapegenError(
            "bad-example", f"{subject} refused: {error.message}", example.place
        ) from None


def _check_function(shape: Shape, plan: FunctionBuild) -> None:
    names = {
        *(shape.knobs if plan.args is None else plan.args),
        *(["seed"] if shape.seeded else []),
    }
    _check_signature(plan.function, binding.resolve(plan, shape), 0, sorted(names))


def _check_signature(name: str, function: Callable[..., Any], positional: int, named: Any) -> None:
    signature = inspect.signature(function)
    try:
        signature.bind(*[None] * positional, **dict.fromkeys(named))
    except TypeError as error:
        raise ShapegenError(
            "bad-arguments", f"{name} takes ({', '.join(signature.parameters)}): {error}"
        ) from None


def _check_callee(shape: Shape, name: str, labels: tuple[str, ...], count: int) -> None:
    is_itself = name.replace("_", "-") == shape.name
    target = shape if is_itself else callee(name)
    if not isinstance(target, Shape):
        _check_signature(name, target, count - len(labels), labels)
        return
    for label in labels:
        try:
            _ = label == "stream" or find_knob(target.parameters, label)
        except KnobError as error:
            raise ShapegenError(error.code, f"in the call of {name}: {error.message}") from None


def _check_literals(call: Call, plan: RuleBuild) -> None:
    """Every wrong literal edge at once, where a build would stop at the first."""
    order = rules.order_of(plan, call.scope, 0)
    directed, multigraph = (
        flag and flag.evaluate(call.scope) for flag in (call.shape.directed, call.shape.multigraph)
    )
    seen: dict[tuple[int, ...], Place] = {}
    faults = []
    for item in plan.items:
        for edge, place in (
            zip(item.edges.tolist(), item.places, strict=True) if isinstance(item, Literals) else ()
        ):
            key = tuple(edge if directed else sorted(edge))
            if not 0 <= min(edge) <= max(edge) < order:
                faults.append(stray_end(edge, order, place))
            elif key in seen and not multigraph:
                message = f"the edge {edge} is repeated (first on line {seen[key].line}); drop it, or set `multigraph: true`"
                faults.append(ShapegenError("repeated-edge", message, place))
            seen.setdefault(key, place)
    if faults:
        raise ManifestError(faults)

"""A shape with checked knobs: what build, facts and verify start from."""

from collections.abc import Callable, Mapping
from contextlib import suppress
from typing import Any, NamedTuple

from ..errors import KnobError, LimitError, ShapegenError, shorten, suggest
from ..expressions import Formula, Scope
from ..graph import Graph
from ..manifest.knobs import find_knob
from ..manifest.model import NATIVE, Claim, Requirement, Shape
from . import names, recipes


class Call(NamedTuple):
    shape: Shape
    values: Mapping[str, Any]
    stream: str
    scope: Scope

    def recipe(self) -> str:
        return spell_call(self.shape.name, self.values, self.stream)

    def applies(self, claim: Claim) -> bool:
        return claim.when is None or bool(claim.when.evaluate(self.scope))

    def stated(
        self, measure: str, key: str = "is", passing_over: type[ShapegenError] = LimitError
    ) -> tuple[Formula, Any] | None:
        """The formula and value of the first claim that applies, has this key, and does not raise `passing_over`."""
        for claim in self.shape.claims(self.stream):
            if claim.measure == measure and key in claim.parts:
                with suppress(passing_over):
                    if self.applies(claim):
                        return claim.parts[key], claim.parts[key].evaluate(self.scope)
        return None

    def broken_requirement(self) -> Requirement | None:
        requirements = self.shape.requirements(self.stream)
        return next((item for item in requirements if not item.that.evaluate(self.scope)), None)

    def require(self) -> None:
        if (broken := self.broken_requirement()) is not None:
            reason = (
                f"{broken.message} (needs {broken.that})"
                if broken.message
                else f"needs {broken.that}"
            )
            raise KnobError(broken.code, f"{shorten(self.recipe())}: {reason}")


def spell_call(name: str, values: Mapping[str, Any], stream: str) -> str:
    return recipes.spell(name, values if stream == NATIVE else {**values, "stream": stream})


def parse_knobs(shape: Shape, texts: Mapping[str, str]) -> dict[str, Any]:
    """The values that the texts of a recipe or command line spell."""
    try:
        return {
            name: text.strip("\"'")
            if name == "stream"
            else find_knob(shape.parameters, name).parse(text)
            for name, text in texts.items()
        }
    except KnobError as error:
        raise KnobError(error.code, f"{shape.name}: {error.message}") from None


def look_up(target: str | Shape, knobs: Mapping[str, Any]) -> tuple[Shape, dict[str, Any]]:
    """The shape of a name or recipe, and its knobs. Those given apart override the recipe's."""
    if isinstance(target, Shape):
        return target, dict(knobs)
    name, texts = recipes.split(target) if isinstance(target, str) else (target, {})
    shape = names.shape(name)
    return shape, {**parse_knobs(shape, texts), **knobs}


def bind(shape: Shape, given: Mapping[str, Any], graph_of: Callable[[str], Graph]) -> Call:
    """Check each knob by itself, and fill in the defaults. `graph_of` builds a knob that is given as a recipe."""
    stream = given.get("stream") or NATIVE
    try:
        if stream != NATIVE and (not isinstance(stream, str) or stream not in shape.streams):
            hint = suggest(str(stream), shape.streams, "streams")
            raise KnobError("unknown-stream", f"unknown stream '{shorten(str(stream), 60)}'{hint}")
        values = {name: knob.default for name, knob in shape.parameters.items()}
        for name, value in given.items():
            if name != "stream":
                values[name] = find_knob(shape.parameters, name).accept(value)
    except KnobError as error:
        raise KnobError(error.code, f"{shape.name}: {error.message}") from None
    for name, knob in shape.knobs.items():
        if knob.type == "graph" and isinstance(values[name], str):
            try:
                values[name] = graph_of(values[name])
            except ShapegenError as error:
                if error.place or error.code in ("out-of-memory", "nesting-too-deep"):
                    raise
                raise KnobError(
                    error.code, f"{shape.name}: in the knob {name}: {error.message}"
                ) from None
    return Call(shape, values, stream, Scope(values, shape.lets))

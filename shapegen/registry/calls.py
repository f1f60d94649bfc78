"""A call is a shape with checked knobs. Building, facts and verifying all start from one."""

from collections.abc import Callable, Mapping
from functools import partial
from typing import Any, NamedTuple

from ..errors import KnobError, LimitError, ShapegenError, shorten, suggest
from ..expressions import Formula, Scope
from ..expressions.spectra import tidy_eigenvalue, tidy_spectrum
from ..graph import Graph
from ..manifest.knobs import find_knob
from ..manifest.model import NATIVE, Claim, Requirement, Shape
from ..manifest.settings import expanded
from . import names, recipes

# These are named here, as a build does not import the declarations of the measures.
SPECTRA = ("adjacency_spectrum", "laplacian_spectrum")
EIGENVALUES = (
    "spectral_radius",
    "second_eigenvalue",
    "least_eigenvalue",
    "spectral_gap",
    "algebraic_connectivity",
    "kirchhoff_index",
)
# The eigenvalues of a much longer path are as near to 0 and 2 as an error of rounding is.
_MOST_NODES_TO_TELL_INTEGERS = 100_000


class StatedValue(NamedTuple):
    """A formula of an invariant, and its value at a call."""

    formula: Formula
    value: Any


class Call(NamedTuple):
    """A shape with a value for each knob.

    Attributes:
        shape: The shape.
        values: Each knob's value, and the seed if the shape takes one.
        stream: The name of the stream to draw from.
        scope: What the manifest's formulas can read at these values.
    """

    shape: Shape
    values: Mapping[str, Any]
    stream: str
    scope: Scope

    def recipe(self) -> str:
        return spell_call(self.shape.name, self.values, self.stream)

    def speller(self) -> Callable[[], str]:
        """A function that spells the recipe, and does not keep the scope alive."""
        return partial(spell_call, self.shape.name, self.values, self.stream)

    def at_seed(self, seed: int) -> "Call":
        """The same call of a seeded shape at another valid seed, with no knob checked again."""
        values = {**self.values, "seed": seed}
        return Call(self.shape, values, self.stream, self.scope.with_numbers(values))

    def applies(self, claim: Claim) -> bool:
        """Whether the claim's `when` holds."""
        return claim.when is None or bool(claim.when.evaluate(self.scope))

    def value_of(self, claim: Claim, key: str) -> Any:
        """The value of one formula of a claim, in the form that its measure has."""
        formula = claim.parts[key]
        value = formula.evaluate(self.scope)
        if key != "is":
            return value
        if claim.measure in SPECTRA:
            try:
                return tidy_spectrum(value)
            except ShapegenError as error:
                raise formula.located(error) from None
        if claim.measure in EIGENVALUES and isinstance(value, float):
            order = self.stated("order")
            nodes = order.value if order else None
            is_huge = isinstance(nodes, int) and nodes > _MOST_NODES_TO_TELL_INTEGERS
            return tidy_eigenvalue(value, may_be_whole=not is_huge)
        return value

    def stated(
        self,
        measure: str,
        key: str = "is",
        passing_over: type[ShapegenError] = LimitError,
        conjectures: bool = False,
    ) -> StatedValue | None:
        """What the manifest states for a measure under a key, such as `is` or `mean`.

        It comes from the first claim that applies and does not raise `passing_over`. A conjecture
        counts only with `conjectures`, so that no judge relies on one by accident.
        """
        for claim in self.shape.claims(self.stream):
            if claim.measure != measure or key not in claim.parts:
                continue
            if claim.conjecture and not conjectures:
                continue
            formula = claim.parts[key]
            try:
                if self.applies(claim):
                    return StatedValue(formula, self.value_of(claim, key))
            except passing_over:
                continue
        return None

    def broken_requirement(self) -> Requirement | None:
        """The first requirement that the knobs break, if any."""
        for requirement in self.shape.requirements(self.stream):
            if not requirement.that.evaluate(self.scope):
                return requirement
        return None

    def require(self) -> None:
        """Refuse knobs that break a requirement, with that requirement's code."""
        broken = self.broken_requirement()
        if broken is None:
            return
        reason = f"needs {broken.that}"
        if broken.message:
            reason = f"{broken.message} ({reason})"
        raise KnobError(broken.code, f"{shorten(self.recipe())}: {reason}")


def spell_call(name: str, values: Mapping[str, Any], stream: str) -> str:
    """A call's recipe. It names the stream only if that is not the native one."""
    if stream != NATIVE:
        values = {**values, "stream": stream}
    return recipes.spell(name, values)


def look_up(target: str | Shape, knobs: Mapping[str, Any]) -> tuple[Shape, dict[str, Any]]:
    """The shape of a name or recipe, and its knobs. Those in `knobs` override the recipe's."""
    if isinstance(target, Shape):
        return target, dict(knobs)
    if not isinstance(target, str):
        raise names.not_a_name(target)
    name, texts = recipes.split(target)
    shape = names.shape(name)
    if not texts:
        return shape, dict(knobs)
    return shape, {**parse_knobs(shape, texts), **knobs}


def parse_knobs(shape: Shape, texts: Mapping[str, str]) -> dict[str, Any]:
    """The values that the texts of a recipe or command line spell."""
    values = {}
    knobs = {**shape.parameters, **shape.setting.takes} if shape.setting else shape.parameters
    try:
        for name, text in texts.items():
            if name == "stream":
                values[name] = text.strip("\"'")
            else:
                values[name] = find_knob(knobs, name, shape.peers).parse(text)
    except KnobError as error:
        raise _naming_shape(shape, error) from None
    return values


def bind(shape: Shape, given: Mapping[str, Any], graph_of: Callable[[str], Graph]) -> Call:
    """Check each knob by itself, and fill in the defaults.

    `graph_of` builds the value of a graph knob that is given as a recipe.
    """
    try:
        if shape.setting:
            given = expanded(shape.setting, given)
        stream = _chosen_stream(shape, given)
        values = {name: knob.default for name, knob in shape.parameters.items()}
        for name, value in given.items():
            if name != "stream":
                values[name] = find_knob(shape.parameters, name, shape.peers).accept(value)
    except KnobError as error:
        raise _naming_shape(shape, error) from None

    for name, knob in shape.knobs.items():
        if knob.type == "graph" and isinstance(values[name], str):
            values[name] = _graph_knob(shape, name, values[name], graph_of)
    return Call(shape, values, stream, Scope(values, shape.lets))


def _chosen_stream(shape: Shape, given: Mapping[str, Any]) -> str:
    stream = given.get("stream") or NATIVE
    if stream == NATIVE or (isinstance(stream, str) and stream in shape.streams):
        return stream
    hint = suggest(str(stream), shape.streams, "streams")
    raise KnobError("unknown-stream", f"unknown stream '{shorten(str(stream), 60)}'{hint}")


def _graph_knob(shape: Shape, name: str, recipe: str, graph_of: Callable[[str], Graph]) -> Graph:
    try:
        return graph_of(recipe)
    except ShapegenError as error:
        # A fault of another manifest, or a lack of room, is not this knob's.
        if error.place or error.code in ("out-of-memory", "nesting-too-deep"):
            raise
        raise KnobError(error.code, f"{shape.name}: in the knob {name}: {error.message}") from None


def _naming_shape(shape: Shape, error: KnobError) -> KnobError:
    return KnobError(error.code, f"{shape.name}: {error.message}")

"""One graph to test on, with what is known of it, and the conditions that select such graphs."""

from collections.abc import Callable, Mapping
from contextlib import suppress
from functools import cached_property
from typing import Any, NamedTuple

from ..errors import LimitError, ShapegenError
from ..expressions import Formula, Scope, plain
from ..graph import Graph
from ..measures import MEASURES, measure_view
from ..measures.view import View
from ..registry import recipes
from ..registry.building import build_call
from ..registry.calls import Call

# The most nodes of a graph that is not one of the large ones.
SWEPT_ORDER = 64
# The steps that one measure may take: some for any graph, and some more for each node and edge.
_BASE_STEPS = 200_000
_STEPS_EACH = 60
_FLAGS: Mapping[str, Callable[[Graph], bool]] = {
    "directed": lambda graph: graph.directed,
    "multigraph": lambda graph: graph.multigraph,
    "weighted": lambda graph: graph.weights is not None,
}


class Unknown(Exception):
    """The value has no meaning for this graph, or is beyond the work limit."""


class Answer(NamedTuple):
    value: Any
    # The manifest's formula with its place, if the value comes from there.
    formula: str | None = None


class Specimen:
    """A graph, or the call that builds it when it is first needed."""

    def __init__(self, origin: Graph | Call) -> None:
        self.call = origin if isinstance(origin, Call) else None
        self._origin = origin
        self._answers: dict[str, Answer] = {}

    @cached_property
    def graph(self) -> Graph:
        return self._origin if isinstance(self._origin, Graph) else build_call(self._origin)

    @cached_property
    def recipe(self) -> str:
        return self.call.recipe() if self.call else recipes.spell_value(self.graph)

    @cached_property
    def extent(self) -> tuple[int, int]:
        if self.call is None:
            return self.graph.order, self.graph.size
        return self.answer("order").value, self.answer("size").value

    @cached_property
    def source(self) -> int:
        """For distances. It varies, to catch a function that ignores it; a large graph's long paths begin at 0."""
        order, size = self.extent
        return size % order if 0 < order <= SWEPT_ORDER else 0

    def stated(self, measure: str) -> Answer | None:
        if self.call and (found := self.call.stated(measure)):
            formula, value = found
            with suppress(LimitError):
                return Answer(
                    plain(value),
                    f"{measure} = {formula}, in the manifest of {self.call.shape.name}",
                )
        return None

    def answer(self, measure: str) -> Answer:
        """From the manifest if it has one, and otherwise from the edges."""
        if measure not in self._answers:
            self._answers[measure] = self.stated(measure) or self._measured(measure)
        if self._answers[measure].value is None:
            raise Unknown
        return self._answers[measure]

    def _measured(self, measure: str) -> Answer:
        limit = _BASE_STEPS + _STEPS_EACH * (self.graph.order + self.graph.size)
        try:
            return Answer(measure_view(View(self.graph), measure, limit))
        except LimitError:
            return Answer(None)


class _Reading(NamedTuple):
    """Stands for a name in a condition, so that only the measures that it reaches are worked out."""

    specimen: Specimen
    name: str

    def evaluate(self, _scope: Scope) -> Any:
        return (
            _FLAGS[self.name](self.specimen.graph)
            if self.name in _FLAGS
            else self.specimen.answer(self.name).value
        )


def condition(where: str | None) -> Callable[[Specimen], bool]:
    """A graph for which the formula needs an unknown value does not match."""
    if where is None:
        return lambda _: True
    if not isinstance(where, str):
        raise ShapegenError(
            "bad-where", f'`where` is a formula in text, such as "connected", not {where!r}'
        )
    formula = Formula(where)
    if faults := formula.unknown_names([*MEASURES, *_FLAGS]):
        raise faults[0]

    def holds(specimen: Specimen) -> bool:
        try:
            return bool(
                formula.evaluate(
                    Scope({}, {name: _Reading(specimen, name) for name in formula.tree.names})
                )
            )
        except Unknown:
            return False

    return holds


def nothing_matches(where: str | None, purpose: str = "") -> ShapegenError:
    wanted = "" if where is None else f" where `{where}`"
    return ShapegenError(
        "nothing-matches", f"there is no graph{wanted}{purpose}; loosen `where`, or raise `effort`"
    )

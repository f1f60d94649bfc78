"""One invariant against one graph."""

import math
from collections.abc import Callable
from typing import Any, NamedTuple

from ..errors import LimitError, Place, ShapegenError, shorten
from ..expressions import show
from ..expressions.values import NUMBER
from ..manifest.model import Claim
from ..measures import measure_view
from ..measures.view import View
from ..registry.calls import Call

# About half a second. Sweeps are small, so a measure that needs more is better tried on another case.
WORK_LIMIT = 500_000


class Failure(NamedTuple):
    """A claim that is false or unchecked, in words that need no other context."""

    place: Place
    headline: str
    recipe: str = ""
    details: tuple[tuple[str, str], ...] = ()

    def __str__(self) -> str:
        rows = [*([("recipe", self.recipe)] if self.recipe else []), *self.details]
        return "\n".join(
            [f"{self.place}: {self.headline}", *(f"    {label:<9} {text}" for label, text in rows)]
        )


class Unchecked(Exception):
    """The claim says nothing here, or cannot be checked here. The argument says why."""


def measured(view: View, measure: str) -> Any:
    try:
        return measure_view(view, measure, WORK_LIMIT)
    except LimitError:
        raise Unchecked("the measure was over its work limit") from None


def stated_values(claim: Claim, call: Call) -> dict[str, Any]:
    try:
        if not call.applies(claim):
            raise Unchecked("its `when` did not hold")
        return {key: formula.evaluate(call.scope) for key, formula in claim.parts.items()}
    except LimitError:
        raise Unchecked("its value was too large to work out") from None


def check_claim(claim: Claim, call: Call, view: View) -> Failure | None:
    """None if the claim holds. Raises Unchecked if that is unknown."""
    try:
        stated = stated_values(claim, call)
    except ShapegenError as error:
        return undefined(claim, call, error)
    actual = measured(view, claim.measure)
    for key, value in stated.items():
        if actual is None or not _HOLDS[key](actual, value):
            formula = claim.parts[key]
            role = {"is": "", "min": "at least ", "max": "at most "}[key]
            found = (
                "none: it has no meaning for this graph, so leave the case out with `when`"
                if actual is None
                else None
            )
            details = [
                ("formula", f"{role}{formula}" + (f"   (when {claim.when})" if claim.when else "")),
                ("value", shorten(show(value), 400)),
                ("measured", found or shorten(show(actual), 400)),
                *_first_difference(key, actual, value),
            ]
            return Failure(
                formula.place or claim.place,
                f"{claim.measure} is wrong",
                shorten(call.recipe(), 2000),
                tuple(details),
            )
    return None


def undefined(claim: Claim, call: Call, error: ShapegenError) -> Failure:
    headline = f"the formula for {claim.measure} has no value"
    return Failure(error.place or claim.place, headline, call.recipe(), (("error", error.message),))


def _first_difference(key: str, actual: Any, stated: Any) -> list[tuple[str, str]]:
    if not isinstance(actual, list) or not isinstance(stated, list):
        return []
    if len(actual) != len(stated):
        return [("differs", f"in length: {len(stated)} stated, {len(actual)} measured")]
    at = next(at for at in range(len(actual)) if not _HOLDS[key](actual[at], stated[at]))
    return [
        ("differs", f"first at entry {at}: {show(stated[at])} stated, {show(actual[at])} measured")
    ]


def _is_number(value: Any) -> bool:
    return isinstance(value, NUMBER) and not isinstance(value, bool)


def _equal(actual: Any, stated: Any) -> bool:
    if isinstance(actual, list):
        return (
            isinstance(stated, list)
            and len(actual) == len(stated)
            and all(map(_equal, actual, stated))
        )
    if not _is_number(actual) or not _is_number(stated):
        return actual is stated
    # A real that was measured is compared up to rounding. A count has to be exact, or be what its formula rounds to.
    if isinstance(actual, float) or isinstance(stated, float):
        try:
            return math.isclose(actual, stated, rel_tol=1e-11, abs_tol=1e-12) and not (
                isinstance(actual, int) and abs(actual - stated) >= 0.5
            )
        except OverflowError:
            return False
    return bool(actual == stated)


def _bounded(side: int) -> Callable[[Any, Any], bool]:
    def holds(actual: Any, bound: Any) -> bool:
        if isinstance(actual, list):
            bounds = bound if isinstance(bound, list) else [bound] * len(actual)
            return len(bounds) == len(actual) and all(map(holds, actual, bounds))
        if not _is_number(actual) or not _is_number(bound):
            return False
        return bool(actual > bound if side > 0 else actual < bound) or _equal(actual, bound)

    return holds


_HOLDS: dict[str, Callable[[Any, Any], bool]] = {
    "is": _equal,
    "min": _bounded(1),
    "max": _bounded(-1),
}

"""One invariant against one graph."""

import math
import operator
from collections.abc import Callable
from functools import partial
from typing import Any, NamedTuple

from ..errors import LimitError, Place, ShapegenError, shorten
from ..expressions import show
from ..expressions.values import NUMBER
from ..manifest.model import Claim
from ..measures import measure_view
from ..measures.view import View
from ..registry.calls import SPECTRA, Call

# The steps of one measure: about half a second. Sweeps are small, so a measure that needs more is
# better tried on another case.
WORK_LIMIT = 500_000
TOO_COSTLY = "the measure was over its work limit"
_RELATIVE_TOLERANCE = 1e-11
_ABSOLUTE_TOLERANCE = 1e-12
# The most characters of a value and of a recipe that a failure shows.
_SHOWN_VALUE = 400
_SHOWN_RECIPE = 2000

# Takes a measured value and a stated one.
Comparison = Callable[[Any, Any], bool]


class Failure(NamedTuple):
    """A claim that is false or unchecked, in words that need no other context."""

    place: Place
    headline: str
    recipe: str = ""
    # Each is a label and its text.
    details: tuple[tuple[str, str], ...] = ()

    def __str__(self) -> str:
        rows = list(self.details)
        if self.recipe:
            rows.insert(0, ("recipe", self.recipe))
        lines = [f"{self.place}: {self.headline}"]
        for label, text in rows:
            lines.append(f"    {label:<9} {text}")
        return "\n".join(lines)


class Unchecked(Exception):
    """The claim says nothing here, or cannot be checked here. The argument says why."""


def check_claim(claim: Claim, call: Call, view: View) -> Failure | None:
    """None if the claim holds of the call's graph. Raises Unchecked if that is unknown."""
    try:
        stated = stated_values(claim, call)
    except ShapegenError as error:
        return undefined(claim, call, error)
    actual = measured(view, claim.measure)
    for key, value in stated.items():
        compared = actual
        if actual and key != "is" and claim.measure in SPECTRA:
            compared = _ascending_eigenvalues(actual)
        if compared is None or not _HOLDS[key](compared, value):
            return _wrong(claim, call, key, compared, value)
    return None


def _ascending_eigenvalues(spectrum: list[Any]) -> list[Any]:
    """A bound on a spectrum is about its eigenvalues, and not their multiplicities."""
    return [value for value, multiplicity in spectrum for _ in range(multiplicity)]


def stated_values(claim: Claim, call: Call) -> dict[str, Any]:
    """The value of each part of a claim, by its key. Raises Unchecked if there are none."""
    try:
        if not call.applies(claim):
            raise Unchecked("its `when` did not hold")
        return {key: call.value_of(claim, key) for key in claim.parts}
    except LimitError:
        raise Unchecked("its value was too large to work out") from None


def measured(view: View, measure: str) -> Any:
    """The measure's value. Raises Unchecked if it takes more than WORK_LIMIT steps."""
    try:
        return measure_view(view, measure, WORK_LIMIT)
    except LimitError:
        raise Unchecked(TOO_COSTLY) from None


def undefined(claim: Claim, call: Call, error: ShapegenError) -> Failure:
    """The failure of a claim whose formula raised an error."""
    headline = f"the formula for {claim.measure} has no value"
    return Failure(error.place or claim.place, headline, call.recipe(), (("error", error.message),))


def when_note(claim: Claim) -> str:
    """The claim's condition, as a failure shows it after the formula."""
    return f"   (when {claim.when})" if claim.when else ""


def _wrong(claim: Claim, call: Call, key: str, actual: Any, stated: Any) -> Failure:
    formula = claim.parts[key]
    if actual is None:
        found = "none: the measure is undefined for this graph; exclude the case with `when`"
    else:
        found = shorten(show(actual), _SHOWN_VALUE)
    details = [
        ("formula", f"{_PREFIXES[key]}{formula}{when_note(claim)}"),
        ("value", shorten(show(stated), _SHOWN_VALUE)),
        ("measured", found),
    ]
    if isinstance(actual, list) and isinstance(stated, list):
        details.append(("differs", _first_difference(_HOLDS[key], actual, stated)))
    recipe = shorten(call.recipe(), _SHOWN_RECIPE)
    headline = f"{claim.measure} is wrong"
    return Failure(formula.place or claim.place, headline, recipe, tuple(details))


def _first_difference(holds: Comparison, actual: list[Any], stated: list[Any]) -> str:
    if len(actual) != len(stated):
        return f"in length: {len(stated)} stated, {len(actual)} measured"
    entry_holds = list(map(holds, actual, stated))
    first = entry_holds.index(False)
    return f"first at entry {first}: {show(stated[first])} stated, {show(actual[first])} measured"


def _is_number(value: Any) -> bool:
    return isinstance(value, NUMBER) and not isinstance(value, bool)


def is_equal(actual: Any, stated: Any) -> bool:
    """Equality in which true is not 1, and reals may differ by rounding."""
    if isinstance(actual, list):
        if not isinstance(stated, list) or len(actual) != len(stated):
            return False
        return all(map(is_equal, actual, stated))
    if not _is_number(actual) or not _is_number(stated):
        return actual is stated
    if isinstance(actual, float) or isinstance(stated, float):
        return _nearly_equal(actual, stated)
    return bool(actual == stated)


def _nearly_equal(actual: Any, stated: Any) -> bool:
    try:
        # However large a count is, it has to be what its formula rounds to.
        if isinstance(actual, int) and abs(actual - stated) >= 0.5:
            return False
        return math.isclose(
            actual, stated, rel_tol=_RELATIVE_TOLERANCE, abs_tol=_ABSOLUTE_TOLERANCE
        )
    except OverflowError:
        return False


def _within_bound(is_inside: Comparison, actual: Any, bound: Any) -> bool:
    """Whether a value is strictly inside a bound, or on it.

    A list is bounded entry by entry, by a list of bounds or by one bound for all.
    """
    if isinstance(actual, list):
        bounds = bound if isinstance(bound, list) else [bound] * len(actual)
        if len(bounds) != len(actual):
            return False
        return all(map(partial(_within_bound, is_inside), actual, bounds))
    if not _is_number(actual) or not _is_number(bound):
        return False
    return bool(is_inside(actual, bound)) or is_equal(actual, bound)


# For each key of a claim: its comparison, and the words that a failure puts before its formula.
_HOLDS: dict[str, Comparison] = {
    "is": is_equal,
    "min": partial(_within_bound, operator.gt),
    "max": partial(_within_bound, operator.lt),
}
_PREFIXES = {"is": "", "min": "at least ", "max": "at most "}

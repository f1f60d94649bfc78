"""Formula: parsed text that knows where it was written."""

import re
from collections.abc import Callable, Collection, Iterable, Mapping
from typing import Any

from ..errors import LimitError, Place, ShapegenError, shorten, suggest
from . import exact, syntax
from .draws import DRAWS, ROW_KEY, SEE_GUIDE, misplaced_draw
from .functions import CONSTANTS, FUNCTIONS
from .values import Budget, formula_error, show

# How other languages and libraries spell a draw.
_FOREIGN_DRAW = re.compile(r"rand|choice|sample|shuffle|gauss|normal|bernoulli|coin|poisson")


class Formula:
    """A formula. Every error that it raises names its text and its place.

    Only a formula of a rule may draw. It has a `draw_label`, which tells it from the rule's others.
    """

    __slots__ = ("place", "text", "tree")

    def __init__(self, text: str, place: Place | None = None, draw_label: str = "") -> None:
        self.text = " ".join(text.split())
        self.place = place
        try:
            self.tree = syntax.parse(text)
            if draw_label and syntax.outside_calls(self.tree):
                self.tree = syntax.with_draws(self.tree, draw_label)
        except ShapegenError as error:
            raise self.located(error) from None

    def __str__(self) -> str:
        return self.text

    def __repr__(self) -> str:
        return f"Formula({self.text!r})"

    @property
    def has_draws(self) -> bool:
        return ROW_KEY in self.tree.names

    def unknown_names(
        self,
        known: Collection[str],
        outside_calls: bool = False,
        hint_for: Callable[[str], str] | None = None,
    ) -> list[ShapegenError]:
        """An error for each variable that is not `known`, and for each unknown function.

        With `outside_calls` any function passes, as it may be a shape or an operator. `hint_for`
        words the hint for an unknown variable, in place of one by spelling.
        """
        errors = []
        for name in sorted(self.tree.names.difference(known, [ROW_KEY])):
            if hint_for:
                message = f"unknown name '{name}'{hint_for(name)}"
                errors.append(ShapegenError("unknown-name", message))
            else:
                errors.append(_unknown("name", name, [*known, *CONSTANTS]))
        if not outside_calls:
            called = [call.value.name for call in syntax.outside_calls(self.tree)]
            for name in dict.fromkeys(called):
                if name in DRAWS:
                    errors.append(misplaced_draw(name))
                else:
                    errors.append(_unknown("function", name, FUNCTIONS))
        return [self.located(error) for error in errors]

    def evaluate(
        self, scope: exact.Scope, local: dict[str, Any] | None = None, budget: Budget | None = None
    ) -> Any:
        """The exact value, with `local` as the loop variables. A range comes back as a list."""
        return self.evaluate_part(self.tree, exact.Context(scope, local or {}, budget))

    def evaluate_part(self, node: syntax.Node, context: exact.Context) -> Any:
        """The exact value of one node of the tree. Python's own errors become ours."""
        try:
            value = exact.evaluate(node, context)
            if type(value) is range:
                return exact.as_list(value, context.budget, "")
            return value
        except ShapegenError as error:
            # An error from a named sub-formula or another shape already says where it is.
            if error.place or hasattr(error, "faults"):
                raise
            problem = error
        except ZeroDivisionError:
            problem = formula_error("it divides by zero")
        except OverflowError:
            problem = LimitError(
                "value-too-large", "a number in it is infinite, or too large for a float"
            )
        except RecursionError:
            problem = LimitError(
                "formula-too-large", "it and the formulas that it names nest too deeply"
            )
        except (TypeError, ValueError) as error:
            problem = formula_error(str(error))
        raise self.located(problem, spell_variables(context.local)) from None

    def located(self, error: ShapegenError, at: str = "") -> ShapegenError:
        """The same error with this formula's text and place. `at` spells the loop variables."""
        where = f"in `{shorten(self.text, 120)}`"
        if at:
            where += f" at {at}"
        return type(error)(error.code, f"{where}: {error.message}", self.place)


def _unknown(noun: str, name: str, known: Iterable[str]) -> ShapegenError:
    hint = suggest(name, known)
    if name in DRAWS or (noun == "function" and _FOREIGN_DRAW.search(name)):
        hint = f"; a rule draws with random(), randint(a, b) or uniform(a, b). {SEE_GUIDE}"
    return ShapegenError("unknown-name", f"unknown {noun} '{name}'{hint}")


def spell_variables(variables: Mapping[str, Any]) -> str:
    """A row's variables for a message, without those that the engine keeps for itself."""
    spelt = []
    for name, value in variables.items():
        if not name.startswith("#"):
            spelt.append(f"{name}={shorten(show(value), 40)}")
    return ", ".join(spelt)


def lets_read_by(
    formulas: Iterable[Formula | None], lets: Mapping[str, Formula]
) -> dict[str, Formula]:
    """Those of `lets` that some formulas read, directly or through others, in their own order."""
    needed: set[str] = set()
    for formula in formulas:
        if formula:
            needed |= formula.tree.names
    # Each reads only those before it, so one pass from the end finds all.
    for name in reversed(list(lets)):
        if name in needed:
            needed |= lets[name].tree.names
    return {name: formula for name, formula in lets.items() if name in needed}

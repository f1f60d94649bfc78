"""Formula: parsed text that knows where it was written."""

from collections.abc import Collection, Iterable, Mapping
from typing import Any

from ..errors import LimitError, Place, ShapegenError, shorten, suggest
from . import exact, syntax
from .functions import CONSTANTS, FUNCTIONS
from .values import Budget, formula_error, show


class Formula:
    """A formula. Every error that it raises names its text and its place."""

    __slots__ = ("place", "text", "tree")

    def __init__(self, text: str, place: Place | None = None) -> None:
        self.text = " ".join(text.split())
        self.place = place
        try:
            self.tree = syntax.parse(text)
        except ShapegenError as error:
            raise self.located(error) from None

    def __str__(self) -> str:
        return self.text

    def __repr__(self) -> str:
        return f"Formula({self.text!r})"

    def unknown_names(
        self, known: Collection[str], outside_calls: bool = False
    ) -> list[ShapegenError]:
        """An error for each variable that is not `known`, and for each unknown function."""
        messages = [
            f"unknown name '{name}'{suggest(name, [*known, *CONSTANTS])}"
            for name in sorted(self.tree.names.difference(known))
        ]
        if not outside_calls:
            unknown = dict.fromkeys(call.value[0] for call in syntax.outside_calls(self.tree))
            messages += [f"unknown function '{name}'{suggest(name, FUNCTIONS)}" for name in unknown]
        return [self.located(ShapegenError("unknown-name", message)) for message in messages]

    def evaluate(
        self, scope: exact.Scope, local: dict[str, Any] | None = None, budget: Budget | None = None
    ) -> Any:
        """The exact value. A range comes back as a list."""
        return self.evaluate_part(self.tree, exact.Context(scope, local or {}, budget))

    def evaluate_part(self, node: syntax.Node, context: exact.Context) -> Any:
        try:
            value = exact.evaluate(node, context)
            return exact.as_list(value, context.budget, "") if type(value) is range else value
        except ShapegenError as error:
            if error.place or hasattr(error, "faults"):  # from a named sub-formula or another shape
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
        at = ", ".join(
            f"{name}={shorten(show(value), 40)}" for name, value in context.local.items()
        )
        raise self.located(problem, at) from None

    def located(self, error: ShapegenError, at: str = "") -> ShapegenError:
        where = f" at {at}" if at else ""
        return type(error)(
            error.code, f"in `{shorten(self.text, 120)}`{where}: {error.message}", self.place
        )


def lets_read_by(
    formulas: Iterable[Formula | None], lets: Mapping[str, Formula]
) -> dict[str, Formula]:
    """Those of `lets` that some formulas read, directly or through others, in their own order."""
    needed = {name for formula in formulas if formula for name in formula.tree.names}
    for name, formula in reversed(list(lets.items())):
        needed |= formula.tree.names if name in needed else set()
    return {name: formula for name, formula in lets.items() if name in needed}

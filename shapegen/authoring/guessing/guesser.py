"""The claims of each measure, from a shape's table."""

from typing import NamedTuple

from ...errors import shorten
from ...expressions import Formula, show
from ...manifest.model import NATIVE, RuleBuild, Shape
from ...measures import MEASURES, Tally
from . import cases
from .conditions import Statement, Wording
from .fitter import Fitter, agrees
from .pieces import Search
from .regions import Domain
from .table import Column, Outcomes, Table

# Other formulas are often made of these, so they are fitted first.
_COUNTS = ("order", "size")
# Measures that are asked for by name get this many times the steps.
_EFFORT_IF_NAMED = 5
# Up to this order, the seeds that are tried will show most exceptions.
_SMALL_ORDER = 8
_SHOWN_VALUES = 8
_SHOWN_CHARACTERS = 24


class Proposal(NamedTuple):
    """A claim, with its condition or "". It is a conjecture if it was fitted, and not derived."""

    formula: str
    when: str
    is_conjecture: bool


class Guess(NamedTuple):
    """What was found for one measure: claims, or else a remark that says why there are none."""

    measure: str
    claims: list[Proposal]
    remark: str = ""


class Guesser:
    """Guesses the invariants of one shape. It never reads those that the shape states.

    Attributes:
        table: The cases, built.
    """

    def __init__(self, shape: Shape, outcomes: Outcomes | None = None) -> None:
        """`outcomes` may hold measured values from an earlier run, and gets the new ones."""
        self.table = Table(shape, outcomes)
        self._domain = Domain(self.table)
        self._fitter = Fitter(self.table)
        self._counts = {measure: self._guess(measure, 1) for measure in _COUNTS}

    def guess(self, measure: str, is_named: bool = False) -> Guess | None:
        """None if the measure has no value at any case, and was not asked for by name."""
        if measure in self._counts:
            return self._counts[measure]
        guess = self._guess(measure, _EFFORT_IF_NAMED if is_named else 1)
        if guess is None and is_named:
            return Guess(measure, [], "it is undefined for these graphs")
        return guess

    def _guess(self, measure: str, effort: int) -> Guess | None:
        column = self.table.column(measure, effort)
        if not column.known:
            return Guess(measure, [], "too costly to measure, even at the smallest knobs")
        if all(value is None for value in column.values.values()):
            return None
        derived = self._derived_order() if measure == "order" else None
        if derived:
            self._fitter.learn(measure, derived)
            return Guess(measure, [Proposal(derived, "", is_conjecture=False)])

        unsteady = self._unsteady(column)
        pieces = Search(self.table, self._domain, self._fitter, column).pieces(unsteady)
        if unsteady and not pieces:
            return Guess(measure, [], "it depends on the seed")
        statements = Wording(self._domain, self._fitter, column, pieces).statements()
        statements = [statement for statement in statements if self._holds(statement, column)]
        if not statements:
            return Guess(measure, [], f"no formula; {self._some_values(column)}")
        if self._may_be_luck(measure, statements):
            return Guess(measure, [], "constant at the seeds tried, but this may be only by chance")
        if measure in _COUNTS:
            for text in list(dict.fromkeys(p.text for p in pieces if p.rank == 0))[:2]:
                self._fitter.learn(measure, text)

        checkable = [statement for statement in statements if statement.mask & column.checkable]
        if not checkable:
            first = statements[0]
            remark = f"{first.text} when {first.when or 'true'}; widen the sweep to check it"
            return Guess(measure, [], remark)
        # Without whole knobs there are only a few graphs, and each claim is a measured value.
        is_fitted = not self._domain.is_plain or bool(self._domain.main_axes)
        claims = [Proposal(s.text, self._with_floors(s.when), is_fitted) for s in checkable]
        return Guess(measure, claims)

    def _derived_order(self) -> str | None:
        """A build by rules has a formula for the order."""
        shape = self.table.shape
        method = shape.streams[NATIVE].build
        if isinstance(method, RuleBuild) and len(shape.streams) == 1:
            return method.order.text
        return None

    def _unsteady(self, column: Column) -> int:
        """The cases of each setting in which another seed has changed the value somewhere."""
        changed = 0
        first_values: dict[str, object] = {}
        if self.table.shape.seeded:
            for row, value in column.values.items():
                first = first_values.setdefault(self.table.rows[row].knobs_key, value)
                if first != value and not agrees(first, value):
                    changed |= 1 << row
        return sum(region.mask for region in self._domain.settings if region.mask & changed)

    def _may_be_luck(self, measure: str, statements: list[Statement]) -> bool:
        """Whether a constant is perhaps just likely, as a large random graph's connectedness is."""
        if not self.table.shape.seeded or MEASURES[measure].one_pass is Tally.COUNTS:
            return False
        if any(row.view and row.view.order <= _SMALL_ORDER for row in self.table.rows):
            return False
        return any(not Formula(statement.text).tree.names for statement in statements)

    def _holds(self, statement: Statement, column: Column) -> bool:
        """The last check: the claim as it will be written, at every case that was measured."""
        for row, measured in column.values.items():
            if statement.when:
                applies = self._fitter.value(statement.when, row)
                if applies is None:
                    return False
                if not applies:
                    continue
            if measured is None or not agrees(measured, self._fitter.value(statement.text, row)):
                return False
        return True

    def _with_floors(self, when: str) -> str:
        """A knob without a near minimum was tried only from the start of its sweep."""
        conditions = []
        for knob in cases.whole_knobs(self.table.shape):
            floor = f"{knob.name} >= {cases.lowest(knob)}"
            if knob.min != cases.lowest(knob) and not when.startswith(f"{knob.name} >= "):
                conditions.append(floor)
        if when:
            conditions.append(f"({when})" if conditions and " or " in when else when)
        return " and ".join(conditions)

    def _some_values(self, column: Column) -> str:
        """The values along the first whole knob, with the others at their defaults if possible."""
        knobs = self.table.shape.knobs
        axes = [knob.name for knob in cases.whole_knobs(self.table.shape)]
        known = [row for row, value in column.values.items() if value is not None]
        if not axes or not self._domain.is_plain:
            calls = {self.table.rows[row].call.recipe(): row for row in known}
            middle = list(calls.items())[len(calls) // 4 :][:2]
            words = [
                f"{_short(column.values[row])} at {_knobs_of(recipe)}" for recipe, row in middle
            ]
            return ", ".join(words)

        others = [name for name in knobs if name != axes[0]]
        lines: dict[str, dict[int, str]] = {}
        for row in known:
            values = self.table.rows[row].call.values
            rest = "".join(f"{name}={show(values[name])}, " for name in others)
            lines.setdefault(rest, {})[values[axes[0]]] = _short(column.values[row])
        default = "".join(f"{name}={show(knobs[name].default)}, " for name in others)
        if len(set(lines.get(default, {}).values())) < 3:
            default = max(lines, key=lambda rest: len(set(lines[rest].values())))
        line = lines[default]
        count = 3 if isinstance(column.values[known[-1]], list) else _SHOWN_VALUES
        points = sorted(line)[:count]
        where = ", ".join(map(str, points))
        if len(points) > 2 and points[-1] - points[0] == len(points) - 1:
            where = f"{points[0]}..{points[-1]}"
        return f"at {default}{axes[0]}={where}: {', '.join(line[point] for point in points)}"


def _short(value: object) -> str:
    if isinstance(value, list):
        return shorten(f"[{', '.join(map(_short, value[:12]))}]", 2 * _SHOWN_CHARACTERS)
    if isinstance(value, float):
        return f"{value:.6g}"
    return shorten(show(value), _SHOWN_CHARACTERS)


def _knobs_of(recipe: str) -> str:
    return shorten(recipe[recipe.find("(") :], 60)

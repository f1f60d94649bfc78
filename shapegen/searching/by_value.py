"""Finding the shapes that can have some values. It reads the table that the site's search reads."""

from typing import Any, NamedTuple

from ..expressions import Formula, Scope
from ..registry import names
from ..testing.known_values import NAMES, known_values
from ..testing.pool.conditions import Condition
from ..testing.pool.specimens import Unknown
from ..testing.search import matching


class _StoredValue(NamedTuple):
    """Stands for a measure in a formula. A graph does not match if a needed value is unknown."""

    value: Any

    def evaluate(self, _scope: Scope) -> Any:
        if self.value is None:
            raise Unknown
        return self.value


def smallest_matches(where: str, shape_names: list[str]) -> dict[str, str]:
    """For each shape that has one, the recipe of its smallest graph for which a formula is true.

    The shapes whose graphs all match come first. Within each group, smaller graphs come first.
    """
    measures = Condition(where).names
    if not measures.issubset(NAMES):
        return _measured_matches(where, shape_names)

    formula = Formula(where)
    found = []
    for name in shape_names:
        recipes, values = known_values(name)
        matches = []
        for row in range(len(recipes)):
            stored: dict[str, Any] = {one: _StoredValue(values[one][row]) for one in measures}
            if _is_true(formula, stored):
                matches.append(row)
        if matches:
            first = matches[0]
            rank = (len(matches) < len(recipes), values["order"][first], values["size"][first])
            found.append((rank, name, recipes[first]))
    return {name: recipe for _, name, recipe in sorted(found)}


def _is_true(formula: Formula, stored: dict[str, Any]) -> bool:
    try:
        return bool(formula.evaluate(Scope({}, stored)))
    except Unknown:
        return False


def _measured_matches(where: str, shape_names: list[str]) -> dict[str, str]:
    """The table has no lists, such as `degrees`, so those are computed as for `list --where`."""
    if not shape_names:
        return {}
    among = [names.shape(name) for name in shape_names]
    recipes = [specimen.recipe for specimen in matching(where, 1, 1, among)]
    return {recipe.partition("(")[0]: recipe for recipe in recipes}

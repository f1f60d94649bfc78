"""Shapes by their properties."""

from ..arguments import whole_number
from ..manifest.model import Shape
from ..registry import shapes
from .pool import accept_effort
from .pool.conditions import Condition
from .pool.ordinary import swept_specimens
from .pool.specimens import Specimen

# Each of these is multiplied by the effort.
_MAX_ORDER = 128
_CASES_OF_A_FIXED_SHAPE = 80
_CASES_OF_A_SEEDED_SHAPE = 12


def candidates(shape: Shape, effort: int = 1) -> tuple[Specimen, ...]:
    """The graphs of a shape that a search tries, smallest first."""
    count = _CASES_OF_A_SEEDED_SHAPE if shape.seeded else _CASES_OF_A_FIXED_SHAPE
    return swept_specimens(shape, effort * count, effort * _MAX_ORDER)


def matching(
    where: str | None, per_shape: int | None, effort: int, among: list[Shape] | None = None
) -> list[Specimen]:
    condition = Condition(where)
    effort = accept_effort(effort)
    if per_shape is not None:
        per_shape = whole_number("per_shape", per_shape, 1, 10**9)
    found = []
    # The sort at the end is stable, so of two graphs of one size a fixed shape's comes first.
    for shape in sorted(among or shapes(), key=lambda shape: shape.seeded):
        matches = []
        for specimen in candidates(shape, effort):
            if condition.holds(specimen):
                matches.append(specimen)
            if len(matches) == per_shape:
                break
        found += matches
    return sorted(found, key=lambda specimen: specimen.extent)


def find(where: str, *, per_shape: int | None = 1, effort: int = 1) -> list[str]:
    """Find graphs that have certain properties, and return their recipes, smallest first.

    Only a sample of each shape's small graphs is tried. An empty result does not prove that no such
    graph exists.

    Args:
        where: A formula over measures, such as "planar and not hamiltonian".
        per_shape: The maximum number of recipes from one shape, or None for all.
        effort: From 1 to 100. A higher value tries more knob values, and graphs of more than 128
            nodes.

    Returns:
        The recipes, for `sg.build`.

    Raises:
        ShapegenError: `bad-where`, or the code of a fault in the formula.

    Example:
        >>> import shapegen as sg
        >>> recipes = sg.find("order == 14 and size == 21 and girth == 6")
        >>> sg.facts(recipes[0])["order"]
        14
    """
    return [specimen.recipe for specimen in matching(where, per_shape, effort)]

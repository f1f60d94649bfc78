"""Shapes by their properties."""

from itertools import islice

from ..arguments import whole_number
from ..manifest.model import Shape
from ..registry import shapes
from .pool import accept_effort, swept_specimens
from .specimens import Specimen, condition

_MAX_ORDER = 128


def matching(
    where: str | None, per_shape: int | None, effort: int, among: list[Shape] | None = None
) -> list[Specimen]:
    holds, effort = condition(where), accept_effort(effort)
    if per_shape is not None:
        per_shape = whole_number("per_shape", per_shape, 1, 10**9)
    found = (
        specimen
        for shape in sorted(among or shapes(), key=lambda shape: shape.seeded)
        for specimen in islice(
            filter(
                holds,
                swept_specimens(shape, effort * (12 if shape.seeded else 80), effort * _MAX_ORDER),
            ),
            per_shape,
        )
    )
    return sorted(found, key=lambda specimen: specimen.extent)


def find(where: str, *, per_shape: int | None = 1, effort: int = 1) -> list[str]:
    """Recipes of graphs for which a formula over measures holds, smallest first.

    Each shape is tried at some knobs of its sweep, and gives at most `per_shape` recipes; None gives all.
    """
    return [specimen.recipe for specimen in matching(where, per_shape, effort)]

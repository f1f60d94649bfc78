"""A manifest's `drawing`, worked out at a call."""

import math
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from ..errors import shorten
from ..expressions import show
from ..expressions.formula import Formula, lets_read_by
from ..expressions.values import NUMBER, Budget, formula_error
from .calls import Call

MAX_DRAWN_NODES = 1_000
_STEPS_PER_NODE = 2_000
_MAX_COORDINATE = 1e100
_GROUP_LIMIT = 2**63

Point = tuple[float, float]


class StatedDrawing(NamedTuple):
    """What a manifest says of a picture: a layout's name, and each node's point and group."""

    layout: str | None = None
    points: list[Point] | None = None
    groups: list[int] | None = None


def stated_drawing(call: Call, nodes: Sequence[int]) -> StatedDrawing:
    """The drawing of these nodes. Where its `when` fails, it gives only their groups."""
    drawing = call.shape.drawing
    scope = call.scope
    applies = drawing.when is None or bool(drawing.when.evaluate(scope))
    layout = drawing.layout if applies else None
    position = drawing.position if applies else None
    if position is None and drawing.group is None:
        return StatedDrawing(layout)

    # A `let` may have no value where `when` fails, so only those that are read are worked out.
    lets = lets_read_by((position, drawing.group), drawing.lets)
    per_node = _names_that_vary_by_node(lets)
    budget = Budget(scope.steps + _STEPS_PER_NODE * len(nodes))
    local: dict[str, Any] = {}
    points = []
    groups = []
    for node in nodes:
        local["node"] = node
        for name, formula in lets.items():
            if name in per_node or name not in local:
                local[name] = formula.evaluate(scope, local, budget)
        if position is not None:
            point = _as_point(position, position.evaluate(scope, local, budget))
            points.append(_from_polar(*point) if drawing.is_polar else point)
        if drawing.group is not None:
            groups.append(_as_group(drawing.group, drawing.group.evaluate(scope, local, budget)))
    return StatedDrawing(layout, points or None, groups or None)


def _names_that_vary_by_node(lets: Mapping[str, Formula]) -> set[str]:
    """`node`, and the lets that read it, directly or through earlier ones."""
    varying = {"node"}
    for name, formula in lets.items():
        if formula.tree.names & varying:
            varying.add(name)
    return varying


def _from_polar(radius: float, turns: float) -> Point:
    """The angle is in whole turns, clockwise from the top."""
    angle = 2 * math.pi * turns
    return radius * math.sin(angle), radius * math.cos(angle)


def _as_point(formula: Formula, value: Any) -> Point:
    if type(value) is not list or len(value) != 2 or not all(map(_is_coordinate, value)):
        message = f"it must give two finite numbers, not {shorten(show(value), 60)}"
        raise formula.located(formula_error(message))
    return float(value[0]), float(value[1])


def _is_coordinate(value: Any) -> bool:
    return isinstance(value, NUMBER) and -_MAX_COORDINATE < value < _MAX_COORDINATE


def _as_group(formula: Formula, value: Any) -> int:
    if not isinstance(value, int) or abs(value) >= _GROUP_LIMIT:
        message = f"it must give a whole number, not {shorten(show(value), 60)}"
        raise formula.located(formula_error(message))
    return int(value)

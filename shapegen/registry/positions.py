"""A manifest's `drawing`, worked out at a call."""

import math
from collections.abc import Sequence
from typing import Any, NamedTuple

from ..errors import shorten
from ..expressions import show
from ..expressions.formula import Formula, lets_read_by
from ..expressions.values import NUMBER, Budget, formula_error
from .calls import Call

MAX_DRAWN_NODES = 1_000
_STEPS_PER_NODE = 2_000


class Stated(NamedTuple):
    layout: str | None = None
    points: list[tuple[float, float]] | None = None
    groups: list[int] | None = None


def stated_drawing(call: Call, nodes: Sequence[int]) -> Stated:
    drawing, scope = call.shape.drawing, call.scope
    applies = drawing.when is None or bool(drawing.when.evaluate(scope))
    position = drawing.position if applies else None
    # Names for nodes may have no value where `when` fails, so only those that a formula reads are worked out.
    lets = lets_read_by((position, drawing.group), drawing.lets)
    budget = Budget(scope.steps + _STEPS_PER_NODE * len(nodes))
    varying = {"node"}
    for name, formula in lets.items():
        varying |= {name} if formula.tree.names & varying else set()
    local: dict[str, Any] = {}
    points, groups = [], []
    for node in nodes if position or drawing.group else ():
        local["node"] = node
        for name, formula in lets.items():
            if name in varying or name not in local:
                local[name] = formula.evaluate(scope, local, budget)
        if position:
            first, second = _pair(position, position.evaluate(scope, local, budget))
            turn = 2 * math.pi * second
            points.append(
                (first * math.sin(turn), first * math.cos(turn))
                if drawing.is_polar
                else (first, second)
            )
        if drawing.group:
            groups.append(_group(drawing.group, drawing.group.evaluate(scope, local, budget)))
    return Stated(drawing.layout if applies else None, points or None, groups or None)


def _is_finite(value: Any) -> bool:
    return isinstance(value, NUMBER) and -1e100 < value < 1e100


def _pair(formula: Formula, value: Any) -> tuple[float, float]:
    if type(value) is not list or len(value) != 2 or not all(map(_is_finite, value)):
        raise formula.located(
            formula_error(f"it must give two finite numbers, not {shorten(show(value), 60)}")
        )
    return float(value[0]), float(value[1])


def _group(formula: Formula, value: Any) -> int:
    if not isinstance(value, int) or abs(value) >= 2**63:
        raise formula.located(
            formula_error(f"it must give a whole number, not {shorten(show(value), 60)}")
        )
    return int(value)

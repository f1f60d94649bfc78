"""The invariants of a call as values, with nothing built."""

from contextlib import suppress
from typing import Any

from ..errors import LimitError
from ..expressions import plain
from ..manifest.model import Shape
from .building import prepare, stated_count
from .calls import Call


def facts(shape: str | Shape, /, **knobs: Any) -> dict[str, Any]:
    """The exact invariants of a shape at some knobs, from its manifest's formulas.

    No graph of the shape is built, so it may be far larger than memory.

    Args:
        shape: A shape's name or alias, a recipe, or a `Shape`.
        **knobs: The shape's knobs, as for `build`.

    Returns:
        The values by the names of their measures. Bounds and means are not facts of one graph, and
        are left out. So is a value that is too large to write down.

    Raises:
        KnobError: The knobs are refused: `unknown-knob`, `unknown-stream`, `knob-wrong-type`,
            `knob-out-of-range`, or the code of a requirement that they break.
        ShapegenError: No one shape is named: `unknown-shape`, `ambiguous-shape` or `bad-recipe`.
            Or a formula has no value at these knobs: `bad-formula`.

    Example:
        >>> import shapegen as sg
        >>> sg.facts("petersen")["girth"]
        5
        >>> sg.facts("hypercube", d=100)["order"] == 2**100
        True
    """
    call = prepare(shape, knobs)
    too_long = _measures_too_long(call)
    measures = dict.fromkeys(claim.measure for claim in call.shape.invariants)
    values = {}
    for measure in measures:
        if measure in too_long:
            continue
        stated = call.stated(measure)
        if stated is not None:
            with suppress(LimitError):
                values[measure] = plain(stated.value)
    return values


def _measures_too_long(call: Call) -> list[str]:
    """The measures with a value for each node, if there are more nodes than a formula has steps.

    Such a formula would use up its steps before it was found too long, which takes seconds.
    """
    order = stated_count(call, "order") or 0
    if order <= call.scope.steps:
        return []

    from ..measures import MEASURES, Form  # a build has no need of the measures

    return [name for name, measure in MEASURES.items() if measure.form is Form.PER_NODE]

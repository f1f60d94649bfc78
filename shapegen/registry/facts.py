"""The invariants of a call as values, with nothing built."""

from contextlib import suppress
from typing import Any

from ..errors import LimitError
from ..expressions import plain
from ..manifest.model import Shape
from .building import prepare, stated_count


def _per_node_measures() -> list[str]:
    from ..measures import MEASURES, Form  # a build has no need of the measures

    return [name for name, measure in MEASURES.items() if measure.form is Form.PER_NODE]


def facts(shape: str | Shape, /, **knobs: Any) -> dict[str, Any]:
    """The exact invariants of a shape or recipe at these knobs, by measure.

    Bounds and averages are not facts of one graph, and a value that is too large to write down is left out.
    """
    call = prepare(shape, knobs)
    # Such a list would use up its steps before it was found too long, which takes seconds.
    too_long = []
    if (stated_count(call, "order") or 0) > call.scope.steps:
        too_long = _per_node_measures()
    result = {}
    for measure in dict.fromkeys(claim.measure for claim in call.shape.invariants):
        if measure not in too_long and (found := call.stated(measure)):
            with suppress(LimitError):
                result[measure] = plain(found[1])
    return result

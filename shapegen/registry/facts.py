"""The invariants of a call as values, with nothing built."""

from contextlib import suppress
from typing import Any

from ..errors import LimitError
from ..expressions import plain
from ..manifest.model import Shape
from .building import prepare


def facts(shape: str | Shape, /, **knobs: Any) -> dict[str, Any]:
    """The exact invariants of a shape or recipe at these knobs, by measure.

    Bounds and averages are not facts of one graph, and a value that is too large to write down is left out.
    """
    call = prepare(shape, knobs)
    result = {}
    for claim in call.shape.claims(call.stream):
        with suppress(LimitError):
            if "is" in claim.parts and claim.measure not in result and call.applies(claim):
                result[claim.measure] = plain(claim.parts["is"].evaluate(call.scope))
    return result

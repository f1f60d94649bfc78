"""The invariants of a call as values, with nothing built."""

from contextlib import suppress
from typing import Any

from ..arguments import truth_value
from ..errors import LimitError
from ..expressions import Scope, plain
from ..expressions.budgets import FULL_FORMULAS_OF_A_CALL, one_budget
from ..manifest.model import Shape
from ..name_types import ShapeName
from .building import prepare, stated_count
from .calls import EIGENVALUES, SPECTRA, Call, look_up

# These may take a step for each node, and a shape states many of them. With a formula's usual
# steps, the facts of a large grid would take half a minute.
_LONG_TO_WORK_OUT = (
    *SPECTRA,
    *EIGENVALUES,
    "distinct_eigenvalues",
    "eccentricities",
    "core_numbers",
    "clustering",
    "betweenness",
    "pagerank",
)
_FEWER_STEPS = 50_000

# A polynomial has a coefficient for each node, and they are about as long as there are nodes.
_MOST_NODES_FOR_POLYNOMIAL = 100


def facts(shape: ShapeName | Shape, /, *, conjectures: Any = None, **knobs: Any) -> dict[str, Any]:
    """Compute the exact properties of a shape's graph from its formulas.

    The graph is not built, so it may be far larger than memory.

    Args:
        shape: A shape's name or alias, a recipe, or a `Shape`.
        conjectures: Pass False to omit the formulas that were guessed from data and not proved. If
            the shape has a knob with this name, the argument sets that knob instead.
        **knobs: The shape's knobs, as for `build`.

    Returns:
        A dictionary from measure names to values. It omits measures that have only bounds or a
        mean, and values that are too large to compute.

    Raises:
        KnobError: The knobs are invalid: `unknown-knob`, `unknown-stream`, `knob-wrong-type`,
            `knob-out-of-range`, or the code of a requirement that they break.
        ShapegenError: The name or recipe is invalid: `unknown-shape`, `ambiguous-shape` or
            `bad-recipe`. Or a formula has no value at these knobs: `bad-formula`.

    Example:
        >>> import shapegen as sg
        >>> sg.facts("petersen")["girth"]
        5
        >>> sg.facts("hypercube", d=100)["order"] == 2**100
        True
    """
    found, knobs = look_up(shape, knobs)
    if conjectures is None:
        conjectures = True
    elif "conjectures" in found.knobs:
        knobs["conjectures"] = conjectures
        conjectures = True
    return facts_of(prepare(found, knobs), truth_value("conjectures", conjectures))


def facts_of(call: Call, conjectures: bool) -> dict[str, Any]:
    """The values of a call's exact invariants, by the names of their measures."""
    too_long = _measures_too_long(call)
    measures = dict.fromkeys(claim.measure for claim in call.shape.invariants)
    brief_call = _with_fewer_steps(call)
    values = {}
    with one_budget(FULL_FORMULAS_OF_A_CALL):
        for measure in measures:
            if measure in too_long:
                continue
            asked = brief_call if measure in _LONG_TO_WORK_OUT else call
            stated = asked.stated(measure, conjectures=conjectures)
            if stated is not None:
                with suppress(LimitError):
                    values[measure] = plain(stated.value)
    return values


def _with_fewer_steps(call: Call) -> Call:
    scope = Scope(call.values, call.shape.lets)
    scope.steps = _FEWER_STEPS
    return call._replace(scope=scope)


def _measures_too_long(call: Call) -> list[str]:
    """The measures whose lists grow with the order, if the graph has too many nodes for them.

    Such a formula would use up its steps before it was found too long, which takes seconds.
    """
    order = stated_count(call, "order") or 0
    if order <= _MOST_NODES_FOR_POLYNOMIAL:
        return []
    if order <= call.scope.steps:
        return ["chromatic_polynomial"]

    from ..measures import MEASURES, Form  # a build has no need of the measures

    per_node = [name for name, measure in MEASURES.items() if measure.form is Form.PER_NODE]
    return ["chromatic_polynomial", *per_node]

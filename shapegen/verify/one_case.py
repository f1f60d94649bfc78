"""Checking a shape at one case: build the graph and test each claim, or see that it is refused."""

from collections.abc import Container
from typing import NamedTuple

from ..errors import KnobError, LimitError, ShapegenError
from ..expressions.budgets import FULL_FORMULAS_OF_A_CALL, one_budget
from ..graph import Graph
from ..manifest.model import Shape
from ..measures.view import View
from ..registry.building import build, build_quietly, expected_counts, unchecked_call
from ..registry.calls import Call
from ..registry.coordinates import coordinate_columns
from ..registry.positions import MAX_DRAWN_NODES, stated_drawing
from .cases import Knobs
from .claims import Failure, Unchecked, check_claim
from .report import BUILD, Problem, Report, claims_by_position

# A swept case with more nodes plus edges than this is passed over. A pinned one is always built.
MAX_CASE_SIZE = 1_000_000
# The formulas of `drawing` are tried at about this many nodes of a swept case.
_DRAWN_NODES = 8


class CaseResult(NamedTuple):
    # Nodes plus edges: of the graph if it was built, and otherwise as far as they are stated.
    size: int
    # By the position of the claim, or under BUILD.
    problems: dict[int, Problem]
    is_built: bool = False


def check_case(
    shape: Shape,
    knobs: Knobs,
    report: Report,
    is_pinned: bool = False,
    only: Container[int] | None = None,
) -> CaseResult:
    """Check one case. The report gets its counts, and the caller gets its problems.

    Args:
        shape: The shape.
        knobs: The case.
        report: Where to count what was checked.
        is_pinned: Whether the case is the defaults or an example, which has to build.
        only: The positions of the claims to check. None is all that are not statistical.
    """
    try:
        call = unchecked_call(shape, knobs)
        requirement = call.broken_requirement()
        if requirement is not None:
            report.broken_requirements.add(requirement.that.text)
            failure = check_refused(shape, knobs, requirement.code, report)
            return CaseResult(0, {BUILD: failure} if failure else {})
        expected = expected_counts(call)
    except ShapegenError as error:
        return CaseResult(0, {BUILD: error})

    stated_size = expected.order + expected.size
    if stated_size > MAX_CASE_SIZE and not is_pinned:
        report.too_large += 1
        return CaseResult(stated_size, {})

    try:
        graph = build_quietly(call, expected)
        _try_drawing(call, graph.order, is_pinned)
    except ShapegenError as error:
        if error.code in shape.streams[call.stream].may_refuse and not is_pinned:
            report.refusals += 1
            return CaseResult(stated_size, {})
        return CaseResult(stated_size, {BUILD: _build_problem(call, error)})

    report.cases += 1
    with one_budget(FULL_FORMULAS_OF_A_CALL):
        problems = _check_claims(call, graph, report, only)
    return CaseResult(graph.order + graph.size, problems, is_built=True)


def _try_drawing(call: Call, order: int, is_pinned: bool) -> None:
    """Evaluate the formulas of the drawing and the coordinates, for the errors that they raise."""
    if order > MAX_DRAWN_NODES:
        return
    stride = 1 if is_pinned else 1 + order // _DRAWN_NODES
    stated_drawing(call, range(order - 1, -1, -stride))
    coordinate_columns(call, order)


def _build_problem(call: Call, error: ShapegenError) -> Problem:
    """A refusal that points at no line shows that the manifest accepts too much."""
    if error.place or not isinstance(error, KnobError | LimitError):
        return error
    details = (
        ("error", error.message),
        ("remedy", "narrow the bounds or the sweep, or add to `requires`"),
    )
    return Failure(
        call.shape.place,
        "these knob values are allowed, but the build fails",
        call.recipe(),
        details,
    )


def _check_claims(
    call: Call, graph: Graph, report: Report, only: Container[int] | None
) -> dict[int, Problem]:
    view = View(graph)
    problems: dict[int, Problem] = {}
    for position, claim in claims_by_position(call.shape, call.stream).items():
        if claim.is_statistical or (only is not None and position not in only):
            continue
        try:
            failure = check_claim(claim, call, view)
        except Unchecked as reason:
            report.count_unchecked(call.stream, position, reason)
            continue
        report.checked[call.stream, position] += 1
        if failure:
            problems[position] = failure
    return problems


def check_refused(shape: Shape, knobs: Knobs, code: str, report: Report) -> Failure | None:
    """None if `build` refuses these knobs with a KnobError of this code."""
    report.refusals += 1
    try:
        build(shape, **knobs)
        outcome = "it was built"
    except ShapegenError as error:
        if isinstance(error, KnobError) and error.code == code:
            return None
        outcome = f"{error.code}: {error}"
    headline = f"{shape.name} should have refused these knobs with {code}"
    return Failure(shape.place, headline, details=(("knobs", repr(knobs)), ("outcome", outcome)))

"""Verifying a shape: all of its invariants, at all of its cases."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field

from ..errors import KnobError, LimitError, ManifestError, ShapegenError
from ..graph import Graph
from ..manifest.model import NATIVE, Claim, Shape
from ..measures.view import View
from ..registry.building import build, build_call, stated_count, unchecked_call
from ..registry.calls import Call
from ..registry.positions import MAX_DRAWN_NODES, stated_drawing
from . import cases, laws
from .cases import Knobs
from .claims import Failure, Unchecked, check_claim

# A swept case beyond this many nodes plus edges is passed over. The defaults and examples are always built.
MAX_CASE_SIZE = 1_000_000
# The formulas of `drawing` are tried at about this many nodes of a swept case, the last one among them.
_DRAWN_NODES = 8
_SHRINK_TRIES = 300
_SWEPT_MEANS = 3
_SWEPT_SEEDS = 600
# Where a claim's position would stand, in the key of a failure or check that belongs to no claim.
_BUILD = -1
_LAW = -2


@dataclass
class Report:
    shape: Shape
    cases: int = 0
    refusals: int = 0
    too_large: int = 0
    # By stream and position of the claim: on how many cases it was checked, and why not on the others.
    checked: Counter[tuple[str, int]] = field(default_factory=Counter)
    unchecked: dict[tuple[str, int], Counter[str]] = field(default_factory=dict)
    broken_requirements: set[str] = field(default_factory=set)
    failures: list[Failure] = field(default_factory=list)
    # Faults of the manifest that show only when it is built, such as an edge whose end is no node.
    faults: list[ShapegenError] = field(default_factory=list)

    @property
    def passed(self) -> bool:
        return not self.failures and not self.faults

    def problems(self) -> str:
        return "\n".join(map(str, [*self.faults, *self.failures]))


Problems = dict[int, Failure | ShapegenError]


def verify_shape(shape: Shape) -> Report:
    report = Report(shape)
    if not shape.invariants:
        report.failures.append(
            Failure(shape.place, f"{shape.name} states no invariant, so nothing can be checked")
        )
    _check_bounds(shape, report)
    for stream in shape.streams:
        _check_stream(shape, stream, report)
    return report


def _check_stream(shape: Shape, stream: str, report: Report) -> None:
    pinned = cases.pinned(shape, stream)
    smallest: dict[int, tuple[int, Knobs, Failure | ShapegenError]] = {}
    built = []
    for knobs in cases.distinct([*pinned, *cases.swept(shape, stream)]):
        built_before = report.cases
        size, problems = check_case(shape, knobs, report, is_pinned=knobs in pinned)
        built += [(knobs, size)] if report.cases > built_before else []
        for position, problem in problems.items():
            if position not in smallest or size < smallest[position][0]:
                smallest[position] = size, knobs, problem
    for position, (_, knobs, problem) in sorted(smallest.items()):
        problem = _shrink(shape, knobs, position, problem)
        if isinstance(problem, Failure):
            report.failures.append(problem)
        else:
            report.faults += problem.faults if isinstance(problem, ManifestError) else [problem]
    if _BUILD in smallest:
        return
    try:
        _check_means(shape, stream, built, pinned, report)
        report.failures += _check_law(shape, stream, report)
    except ShapegenError as error:
        report.faults.append(error)
    report.failures += _never_checked(shape, report) if stream == NATIVE else ()


def _check_means(
    shape: Shape, stream: str, built: list[tuple[Knobs, int]], pinned: list[Knobs], report: Report
) -> None:
    """Each pinned case that is small enough, and for each claim a few swept ones that need few seeds."""
    claims = {
        position: claim
        for position, claim in _numbered_claims(shape, stream)
        if claim.is_statistical
    }
    swept_checks: Counter[int] = Counter()
    sizes = {
        repr({**knobs, "seed": 0}): ({**knobs, "seed": 0}, size, knobs in pinned)
        for knobs, size in reversed(built)
    }
    # The draws at the end of the sweep come first: unlike the corners, they have no special values.
    for knobs, size, is_pinned in (
        sorted(sizes.values(), key=lambda case: not case[2]) if claims else ()
    ):
        sample = laws.Sample(unchecked_call(shape, knobs))
        most_seeds = max(
            laws.MIN_SEEDS,
            min(laws.MAX_SEEDS if is_pinned else _SWEPT_SEEDS, laws.MAX_TOTAL // (size + 1)),
        )
        for position, claim in list(claims.items()):
            if size > laws.MAX_GRAPH or (not is_pinned and swept_checks[position] >= _SWEPT_MEANS):
                continue
            try:
                failure = laws.check_mean(claim, sample, most_seeds, is_optional=not is_pinned)
            except Unchecked as reason:
                report.unchecked.setdefault((stream, position), Counter())[str(reason)] += 1
                continue
            report.checked[stream, position] += 1
            swept_checks[position] += not is_pinned
            if failure:
                report.failures.append(failure)
                del claims[position]
        report.cases += len(sample.views)


def _check_law(shape: Shape, stream: str, report: Report) -> Iterator[Failure]:
    if shape.law is None or "uniform" in shape.streams[stream].waives:
        return
    if not shape.law.trials and shape.law.uniform.text != "false" and stream == NATIVE:
        yield Failure(
            shape.law.uniform.place or shape.place,
            "`uniform` was never checked; add `trials` to the law",
        )
    for trial in shape.law.trials:
        call = unchecked_call(shape, {**trial.knobs, "stream": stream})
        if call.broken_requirement() is None:
            report.checked[stream, _LAW] += 1
            yield from filter(None, [laws.check_uniform(shape.law, trial, call)])


def _never_checked(shape: Shape, report: Report) -> Iterator[Failure]:
    """A claim has to be met on the native stream. Another stream may have no knobs at which it applies."""
    for position, claim in enumerate(shape.invariants):
        if not report.checked[NATIVE, position]:
            reasons = report.unchecked.get((NATIVE, position), Counter())
            why = "; ".join(f"in {count} case(s) {reason}" for reason, count in reasons.items())
            details = (
                ("formula", claim.statement() + (f"   (when {claim.when})" if claim.when else "")),
                ("because", why or "no case was built that is small enough"),
                ("remedy", "add an example, or change a sweep, so that a small case meets it"),
            )
            yield Failure(
                claim.place, f"{claim.measure} of {shape.name} was never checked", "", details
            )


def _numbered_claims(shape: Shape, stream: str) -> list[tuple[int, Claim]]:
    waived = shape.streams[stream].waives
    return [
        (position, claim)
        for position, claim in enumerate(shape.invariants)
        if claim.measure not in waived
    ]


def check_case(
    shape: Shape, knobs: Knobs, report: Report, is_pinned: bool = False, only: int | None = None
) -> tuple[int, Problems]:
    """Build one case and check it, or check that it is refused. Gives its size, and its problems by claim."""
    try:
        call = unchecked_call(shape, knobs)
        if (requirement := call.broken_requirement()) is not None:
            report.broken_requirements.add(requirement.that.text)
            failure = _check_refused(shape, knobs, requirement.code, report)
            return 0, {_BUILD: failure} if failure else {}
        size = sum(stated_count(call, measure) or 0 for measure in ("order", "size"))
        if size > MAX_CASE_SIZE and not is_pinned:
            report.too_large += 1
            return size, {}
    except ShapegenError as error:
        return 0, {_BUILD: error}
    try:
        graph = build_call(call)
        if graph.order <= MAX_DRAWN_NODES:
            stated_drawing(
                call, range(graph.order)[:: -1 if is_pinned else -1 - graph.order // _DRAWN_NODES]
            )
    except ShapegenError as error:
        if error.code in shape.streams[call.stream].may_refuse and not is_pinned:
            report.refusals += 1
            return size, {}
        if isinstance(error, KnobError | LimitError) and not error.place:
            details = (
                ("error", error.message),
                ("remedy", "narrow the bounds or the sweep, or add to `requires`"),
            )
            return size, {
                _BUILD: Failure(shape.place, "accepted knobs do not build", call.recipe(), details)
            }
        return size, {_BUILD: error}
    report.cases += 1
    return graph.order + graph.size, _check_graph(call, graph, report, only)


def _check_graph(call: Call, graph: Graph, report: Report, only: int | None) -> Problems:
    view = View(graph)
    problems: Problems = {}
    for position, claim in _numbered_claims(call.shape, call.stream):
        if claim.is_statistical or only not in (None, position):
            continue
        try:
            if failure := check_claim(claim, call, view):
                problems[position] = failure
            report.checked[call.stream, position] += 1
        except Unchecked as reason:
            report.unchecked.setdefault((call.stream, position), Counter())[str(reason)] += 1
    return problems


def _shrink(
    shape: Shape, knobs: Knobs, position: int, problem: Failure | ShapegenError
) -> Failure | ShapegenError:
    """Lower one knob at a time for as long as the same claim still fails."""
    tries, is_lowered = 0, True
    while is_lowered:
        is_lowered = False
        for name, knob in shape.parameters.items():
            for value in cases.simpler(knob, knobs[name]):
                if (tries := tries + 1) > _SHRINK_TRIES:
                    return problem
                found = check_case(shape, {**knobs, name: value}, Report(shape), only=position)[1]
                if position in found:
                    knobs, problem, is_lowered = {**knobs, name: value}, found[position], True
                    break
    return problem


def _check_bounds(shape: Shape, report: Report) -> None:
    for name, knob in shape.parameters.items():
        for value in cases.out_of_bounds(knob):
            code = "knob-wrong-type" if knob.type == "bool" else "knob-out-of-range"
            report.failures += filter(None, [_check_refused(shape, {name: value}, code, report)])


def _check_refused(shape: Shape, knobs: Knobs, code: str, report: Report) -> Failure | None:
    report.refusals += 1
    try:
        build(shape, **knobs)
        outcome = "it was built"
    except ShapegenError as error:
        if isinstance(error, KnobError) and error.code == code:
            return None
        outcome = f"{error.code}: {error}"
    details = (("knobs", repr(knobs)), ("outcome", outcome))
    return Failure(
        shape.place, f"{shape.name} should have refused these knobs with {code}", "", details
    )

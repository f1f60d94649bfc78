"""Verifying a shape: all of its invariants, at all of its cases.

First, values just outside each knob's bounds must be refused. Then, for each stream:

1. Each pinned and each swept case is built, and its exact claims and bounds are checked. Claims
   that this leaves with few cases are checked at larger knobs too.
2. The smallest case at which a claim fails is shrunk, and reported.
3. A seed has to change the graph.
4. The means are checked over many seeds, at some of the cases.
5. A law that claims to be uniform is tested at its trials.

A claim that was checked at no case fails too.
"""

from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple

from ..errors import LimitError, ShapegenError
from ..manifest.model import NATIVE, Shape
from ..registry.building import unchecked_call
from . import cases, laws
from .beyond import cases_beyond
from .cases import Knobs
from .claims import Failure, Unchecked, when_note
from .one_case import check_case, check_refused
from .report import BUILD, LAW, Problem, Report, claims_by_position
from .seeds import check_seed_is_used

__all__ = ["Report", "verify_shape"]

_SHRINK_TRIES = 300
# Each mean is checked at this many swept cases, of those that need at most this many seeds.
_SWEPT_MEANS = 3
_SWEPT_SEEDS = 600


class _Case(NamedTuple):
    knobs: Knobs
    # Nodes plus edges.
    size: int
    is_pinned: bool


class _Counterexample(NamedTuple):
    case: _Case
    problem: Problem


def verify_shape(shape: Shape) -> Report:
    """Check a manifest against the graphs that it builds."""
    report = Report(shape)
    if not shape.invariants:
        headline = f"{shape.name} states no invariant, so nothing can be checked"
        remedy = ("remedy", "run `shapegen guess --write` on this file to add some")
        report.add_problem(Failure(shape.place, headline, details=(remedy,)))
    _check_bounds(shape, report)
    for stream in shape.streams:
        _check_stream(shape, stream, report)
    return report


def _check_bounds(shape: Shape, report: Report) -> None:
    for name, knob in shape.parameters.items():
        code = "knob-wrong-type" if knob.type == "bool" else "knob-out-of-range"
        for value in cases.out_of_bounds(knob):
            failure = check_refused(shape, {name: value}, code, report)
            if failure:
                report.add_problem(failure)


def _check_stream(shape: Shape, stream: str, report: Report) -> None:
    built, counterexamples = _check_cases(shape, stream, report)
    if built and not counterexamples and not shape.seeded:
        counterexamples = _check_beyond_the_sweep(shape, built, report)
    for position in sorted(counterexamples):
        report.add_problem(_shrink(shape, position, counterexamples[position]))
    if BUILD in counterexamples:
        return

    try:
        if shape.seeded:
            failure = check_seed_is_used(shape, stream, [case.knobs for case in built])
            if failure:
                report.add_problem(failure)
        _check_means(shape, stream, built, report)
        _check_uniformity(shape, stream, report)
    except ShapegenError as error:
        report.faults.append(error)
    # Another stream may have no knobs at which a claim applies.
    if stream == NATIVE:
        _fail_claims_never_checked(shape, report)


def _check_cases(
    shape: Shape, stream: str, report: Report
) -> tuple[list[_Case], dict[int, _Counterexample]]:
    """The cases that were built, and the smallest counterexample to each claim that has one."""
    pinned = cases.pinned(shape, stream)
    built = []
    smallest: dict[int, _Counterexample] = {}
    for knobs in cases.distinct([*pinned, *cases.swept(shape, stream)]):
        is_pinned = knobs in pinned
        result = check_case(shape, knobs, report, is_pinned)
        case = _Case(knobs, result.size, is_pinned)
        if result.is_built:
            built.append(case)
        for position, problem in result.problems.items():
            if position not in smallest or case.size < smallest[position].case.size:
                smallest[position] = _Counterexample(case, problem)
    return built, smallest


def _check_beyond_the_sweep(
    shape: Shape, built: list[_Case], report: Report
) -> dict[int, _Counterexample]:
    """The counterexamples of the first larger case that has any."""
    by_size = [case.knobs for case in sorted(built, key=lambda case: case.size)]
    for knobs, positions in cases_beyond(shape, by_size, report):
        result = check_case(shape, knobs, report, only=positions)
        # The manifest never promised that a case of this size is within the limits.
        if isinstance(result.problems.get(BUILD), LimitError | Failure):
            break
        if result.problems:
            case = _Case(knobs, result.size, is_pinned=False)
            return {at: _Counterexample(case, problem) for at, problem in result.problems.items()}
    return {}


def _shrink(shape: Shape, position: int, counterexample: _Counterexample) -> Problem:
    """Greedy shrinking: lower one knob at a time, for as long as the same claim still fails."""
    knobs = counterexample.case.knobs
    problem = counterexample.problem
    tries_left = _SHRINK_TRIES
    made_progress = True
    while made_progress:
        made_progress = False
        for name, knob in shape.parameters.items():
            for value in cases.simpler(knob, knobs[name]):
                if tries_left == 0:
                    return problem
                tries_left -= 1
                candidate = {**knobs, name: value}
                # A new report, so that these tries are not counted as cases.
                problems = check_case(shape, candidate, Report(shape), only={position}).problems
                if position in problems:
                    knobs = candidate
                    problem = problems[position]
                    made_progress = True
                    break
    return problem


def _check_means(shape: Shape, stream: str, built: list[_Case], report: Report) -> None:
    """Check each mean at every pinned case, and at a few swept ones that need few seeds."""
    claims = claims_by_position(shape, stream)
    # A claim leaves this list when it fails, so that it is reported once.
    standing = [position for position, claim in claims.items() if claim.is_statistical]
    if not standing:
        return
    swept_checks: Counter[int] = Counter()
    for case in _cases_for_means(built):
        due = list(standing)
        if not case.is_pinned:
            due = [position for position in due if swept_checks[position] < _SWEPT_MEANS]
        if not due:
            continue

        sample = laws.Sample(unchecked_call(shape, case.knobs))
        for position in due:
            try:
                failure = laws.check_mean(
                    claims[position], sample, _most_seeds(case), is_optional=not case.is_pinned
                )
            except Unchecked as reason:
                report.count_unchecked(stream, position, reason)
                continue
            report.checked[stream, position] += 1
            if not case.is_pinned:
                swept_checks[position] += 1
            if failure:
                report.add_problem(failure)
                standing.remove(position)
        report.cases += len(sample.views)


def _cases_for_means(built: list[_Case]) -> Iterator[_Case]:
    """The cases that are small enough to draw many times, each at the seed 0, the pinned first.

    Of cases that differ only in their seed, the one that was built first stands for all.
    """
    distinct = {}
    # The draws at the end of the sweep come first. Unlike the corners, they have no special values.
    for case in reversed(built):
        knobs = {**case.knobs, "seed": 0}
        distinct[repr(knobs)] = case._replace(knobs=knobs)
    small = [case for case in distinct.values() if case.size <= laws.MAX_GRAPH]
    yield from (case for case in small if case.is_pinned)
    yield from (case for case in small if not case.is_pinned)


def _most_seeds(case: _Case) -> int:
    limit = laws.MAX_SEEDS if case.is_pinned else _SWEPT_SEEDS
    affordable = laws.MAX_TOTAL // (case.size + 1)
    return max(laws.MIN_SEEDS, min(limit, affordable))


def _check_uniformity(shape: Shape, stream: str, report: Report) -> None:
    law = shape.law
    if law is None or "uniform" in shape.streams[stream].waives:
        return
    if not law.trials and law.uniform.text != "false" and stream == NATIVE:
        headline = "`uniform` was never checked; add `trials` to the law"
        report.add_problem(Failure(law.uniform.place or shape.place, headline))
    for trial in law.trials:
        call = unchecked_call(shape, {**trial.knobs, "stream": stream})
        if call.broken_requirement() is not None:
            continue  # a stream can have requirements of its own
        report.checked[stream, LAW] += 1
        failure = laws.check_uniform(law, trial, call)
        if failure:
            report.add_problem(failure)


def _fail_claims_never_checked(shape: Shape, report: Report) -> None:
    """Every claim has to be checked at some case of the native stream."""
    for position, claim in enumerate(shape.invariants):
        if report.checked[NATIVE, position]:
            continue
        reasons = report.unchecked.get((NATIVE, position), Counter())
        because = "; ".join(f"in {count} case(s) {reason}" for reason, count in reasons.items())
        details = (
            ("formula", claim.statement() + when_note(claim)),
            ("because", because or "no case was built that is small enough"),
            ("remedy", "add an example or change a sweep, so that it applies to a small graph"),
        )
        headline = f"{claim.measure} of {shape.name} was never checked"
        report.add_problem(Failure(claim.place, headline, details=details))

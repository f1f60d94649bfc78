"""From a trial's first failure to the least one, with hints on its cause."""

from collections.abc import Iterator

from .cases import Case
from .findings import Mismatch
from .judging import Verdict, follows, name_convention, right_value
from .pool import kept_specimens
from .pool.specimens import SMALL_ORDER, Unknown
from .running.runner import OutOfTime
from .shrinking import shrink
from .trials import Result, Trial

# While a hang is shrunk, a call gets this many times the longest of any that passed.
_PATIENCE = 20
_LEAST_SECONDS = 0.25
# Shrinking stops after this many time-outs: of the shorter limit for a hang, else of the full one.
_TIME_OUTS_OF_A_HANG = 20
_OTHER_TIME_OUTS = 2
_CASES_FOR_A_CONVENTION = 40
_ORDER_FOR_A_CONVENTION = 5
# A shrunk graph keeps such a weight only if the failure needs it.
_HUGE_WEIGHT = 2**24


def explained(trial: Trial, failure: Result) -> tuple[Case, Mismatch]:
    """The least case that fails in the same way, and its finding."""
    case, found = _shrunk(trial, failure)
    _name_convention(trial, case, found)
    _note_large_weights(case, found)
    _note_extreme_order(case, found)
    if isinstance(found.got, BaseException):
        hints = trial.judges.runner.calling_hints(found.got)
        if hints and _never_worked(trial):
            found.notes = hints
    return case, found


def _never_worked(trial: Trial) -> bool:
    """Whether it failed at once, and also raises an error on an everyday graph."""
    if trial.counts.judged:
        return False
    for other in _sample(trial, _ORDER_FOR_A_CONVENTION):
        return trial.judges.runner.run(other, trial.timeout).error is not None
    return True


def _note_extreme_order(case: Case, found: Mismatch) -> None:
    if case.graph.order == 0:
        found.notes.append("to skip the graph with no nodes, add `order >= 1` to `where`")
    if case.graph.order <= SMALL_ORDER:
        return
    if isinstance(found.got, OutOfTime):
        found.notes.append(
            "it answered on smaller graphs; `growth` and `shapegen bench` detect quadratic time"
        )
    are_integers = isinstance(found.got, int) and isinstance(found.expected, int)
    if are_integers and abs(found.expected) >= 2**31:
        found.notes.append("the right answer does not fit in 32 bits; look for an overflow")


def _note_large_weights(case: Case, found: Mismatch) -> None:
    weights = case.graph.weights
    if weights is None or weights.dtype.kind == "f" or not (weights >= _HUGE_WEIGHT).any():
        return
    if weights.max() < 2**31:
        found.notes.append("it fails only with large weights; does a sum overflow 32 bits?")
        return
    bits = 53 if weights.max() >= 2**53 else 31
    found.notes.append(
        "if your weights are never this large, add to `where`: "
        f"(not weighted or size == 0 or max_weight < 2**{bits})"
    )


class _Shrinker:
    """Says whether a smaller case fails as the first did, and keeps each such finding."""

    def __init__(self, trial: Trial, failure: Result, is_hang: bool) -> None:
        assert failure.verdict.finding
        self.trial = trial
        self.first = failure.verdict
        self.findings = [(failure.case, failure.verdict.finding)]
        self.time_outs_left = _TIME_OUTS_OF_A_HANG if is_hang else _OTHER_TIME_OUTS
        self.timeout = trial.timeout
        if is_hang and trial.timeout is not None:
            self.timeout = min(trial.timeout, max(_LEAST_SECONDS, _PATIENCE * trial.longest_call))

    def fails(self, case: Case) -> bool:
        if self.time_outs_left == 0 or not _is_admitted(self.trial, case):
            return False
        verdict = self.trial.judges.examine(case, self.timeout)
        if verdict.finding is None:
            return False
        if isinstance(verdict.finding.got, OutOfTime):
            self.time_outs_left -= 1
        if not _fail_alike(verdict, self.first):
            return False
        self.findings.append((case, verdict.finding))
        return True

    def finding_of(self, wanted: Case) -> Mismatch:
        return next(found for case, found in self.findings if case is wanted)


def _shrunk(trial: Trial, failure: Result) -> tuple[Case, Mismatch]:
    first = failure.verdict.finding
    assert first
    is_hang = isinstance(first.got, OutOfTime)
    if is_hang and failure.case.graph.order > SMALL_ORDER:
        return failure.case, first  # more likely slow, which no smaller graph would show
    shrinker = _Shrinker(trial, failure, is_hang)
    by_knobs, least = shrink(failure.case, trial.judges.arguments, shrinker.fails)
    found = shrinker.finding_of(least)
    if shrinker.timeout != trial.timeout and least is not failure.case:
        # It may only have been too slow for the shorter limit.
        confirmed = trial.judges.examine(least, trial.timeout)
        if confirmed.finding is None or not _fail_alike(confirmed, failure.verdict):
            return failure.case, first
        found = confirmed.finding
    if least.specimen is not by_knobs.specimen and by_knobs.specimen.call:
        found.shrunk_from = by_knobs.specimen.recipe
        formula = shrinker.finding_of(by_knobs).formula
        if formula:
            found.shrunk_from += f", where {formula}"
    return least, found


def _is_admitted(trial: Trial, case: Case) -> bool:
    if not trial.admits(case.specimen) or not trial.admits_other_graphs(case):
        return False
    return case.presentation is None or case.presentation in trial.presentations(case)


def _fail_alike(one: Verdict, other: Verdict) -> bool:
    """Both with a wrong answer, or both with one class of error."""
    assert one.finding and other.finding
    if one.is_defined != other.is_defined:
        return False
    if isinstance(one.finding.got, BaseException) or isinstance(other.finding.got, BaseException):
        return type(one.finding.got) is type(other.finding.got)
    return True


def _name_convention(trial: Trial, case: Case, found: Mismatch) -> None:
    """Say so if one other convention explains this answer, and also those on a sample of graphs.

    On the least graph alone, several conventions could fit by chance.
    """
    question = trial.judges.question
    if question is None or isinstance(found.got, BaseException):
        return
    fitting = []
    for convention in question.conventions:
        if follows(convention, question, case, found.expected, found.got):
            fitting.append(convention)
    if not fitting:
        return
    # If `max_order` or `where` allows only tiny graphs, those are better than no evidence.
    sample = list(_sample(trial, _ORDER_FOR_A_CONVENTION)) or list(_sample(trial, 0))
    for other in sample:
        try:
            expected = right_value(question, other).value
        except Unknown:
            continue
        outcome = trial.judges.runner.run(other, trial.timeout)
        if outcome.is_fatal:
            return
        if outcome.error is None:
            answer = outcome.answer
            fitting = [one for one in fitting if follows(one, question, other, expected, answer)]
        if not fitting:
            return
    name_convention(found, fitting[0])


def _sample(trial: Trial, least_order: int) -> Iterator[Case]:
    """Some cases on simple graphs, for telling conventions apart."""
    count = 0
    for specimen in kept_specimens(trial.reach)[::5]:
        if not least_order <= specimen.extent.order <= 16 or specimen.graph.multigraph:
            continue
        if specimen.measure("loops").value == 0 and trial.admits(specimen):
            yield from trial.cases_of(specimen)[:1]
            count += 1
        if count == _CASES_FOR_A_CONVENTION:
            return

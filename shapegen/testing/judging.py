"""Judging one case by everything that the user asked for."""

from dataclasses import dataclass, replace
from enum import Enum, auto
from typing import Any, NamedTuple

import numpy as np

from . import invariance
from .cases import Case
from .comparing import difference, holds_nan
from .findings import Mismatch
from .given import SOURCE, Argument
from .pool.conditions import Condition
from .pool.specimens import Known, NoMeaning, NotAsked
from .questions.declaration import Convention, Question, Wrong
from .running.runner import Outcome, OutOfTime, Runner


class Status(Enum):
    RIGHT = auto()
    WRONG = auto()
    SURVIVED = auto()  # the question has no answer, and the call neither crashed nor hung
    LEFT_OUT = auto()


class Verdict(NamedTuple):
    """What came of one case.

    Attributes:
        status: Whether it passed.
        finding: What is wrong, if something is.
        reason: Why it was left out, if it was.
        is_defined: Whether the question has an answer for it.
        outcome: What the function's call gave if the case passed, or the call that refused it.
    """

    status: Status
    finding: Mismatch | None = None
    reason: str = ""
    is_defined: bool = True
    outcome: Outcome | None = None


NOT_WHERE = "excluded by `where`"
SLOW_REFERENCE = "the reference timed out on this graph or a smaller one"


def right_value(question: Question, case: Case) -> Known:
    """Raises NoMeaning or NotAsked if there is none."""
    solved = question.solve(_as_asked(question, case))
    return solved if isinstance(solved, Known) else Known(solved)


def objection_to(question: Question, case: Case, expected: Any, answer: Any) -> str | None:
    """Why the answer is wrong, or None if it is right. It is empty if the two values show why."""
    try:
        question.judge(_as_asked(question, case), expected, answer)
    except Wrong as wrong:
        return str(wrong)
    return None


def _as_asked(question: Question, case: Case) -> Case:
    """With the question's own tolerance, and without the arguments that only `given` added."""
    tolerance = question.tolerance if case.tolerance is None else case.tolerance
    return replace(case, arguments=case.arguments[: len(question.takes)], tolerance=tolerance)


def follows(
    convention: Convention, question: Question, case: Case, expected: Any, answer: Any
) -> bool:
    """Whether the answer is right under another convention."""
    try:
        other = convention.expected(_as_asked(question, case), expected)
    except (ArithmeticError, TypeError, NoMeaning, NotAsked):  # it does not apply to this value
        return False
    return objection_to(question, case, other, answer) is None


def name_convention(found: Mismatch, convention: Convention) -> None:
    hint = f"it is right under another convention, in which {convention.description}"
    found.reason = f"{found.reason}; but {hint}" if found.reason else hint


@dataclass(frozen=True)
class Judges:
    """The code under test, and everything that its answers are held to.

    Attributes:
        name: The question's name, or else the function's.
        runner: Calls the code under test, and `holds` if there is one.
        arguments: What follows the graph: the question's own, and then those of `given`.
        condition: The user's `where`.
        question: The built-in question, if any.
        reference: Calls the code that has to agree, if any.
        invariant: "value" or "per-node", if a shuffle must not matter.
        has_property: Whether `holds` was given.
    """

    name: str
    runner: Runner
    arguments: tuple[Argument, ...]
    condition: Condition
    question: Question | None = None
    reference: Runner | None = None
    invariant: str | None = None
    has_property: bool = False

    @property
    def has_no_judge(self) -> bool:
        return not (self.question or self.reference or self.invariant or self.has_property)

    def examine(self, case: Case, timeout: float | None) -> Verdict:
        right = None
        if self.question:
            try:
                right = right_value(self.question, case)
            except NoMeaning:
                return self._examine_undefined(case, timeout)
            except NotAsked as not_asked:
                return Verdict(Status.LEFT_OUT, reason=str(not_asked))
            if "defined" in self.condition.names and not self.condition.holds(case.specimen):
                return Verdict(Status.LEFT_OUT, reason=NOT_WHERE)

        model = None
        if self.reference:
            model = self.reference.run(case, timeout)
            if isinstance(model.error, OutOfTime):
                return Verdict(Status.LEFT_OUT, reason=SLOW_REFERENCE)
            if model.error is not None:
                reason = f"the reference raised {type(model.error).__name__}"
                return Verdict(Status.LEFT_OUT, reason=reason, outcome=model)

        outcome = self.runner.run(case, timeout)
        if outcome.is_refusal:
            reason = f"it raised {type(outcome.error).__name__}, which `raises` allows"
            return Verdict(Status.LEFT_OUT, reason=reason, outcome=outcome)
        objection = self._objection(case, outcome, right, model)
        if objection is not None:
            if self.question and case.specimen.start_using_formulas():
                right = right_value(self.question, case)  # again, for its formula
            if right is None and model is not None:
                right = Known(model.answer)
            return Verdict(Status.WRONG, self._finding(case, outcome, right, objection))
        if self.invariant:
            finding = self._broken_invariance(case, outcome, timeout)
            if finding:
                return Verdict(Status.WRONG, finding)
        return Verdict(Status.RIGHT, outcome=outcome)

    def _examine_undefined(self, case: Case, timeout: float | None) -> Verdict:
        """With no right answer, any answer or exception is fair, and a crash or a hang is not."""
        if not self.condition.holds(case.specimen, is_defined=False):
            return Verdict(Status.LEFT_OUT, reason=NOT_WHERE)
        outcome = self.runner.run(case, timeout)
        if not outcome.is_fatal:
            return Verdict(Status.SURVIVED, is_defined=False, outcome=outcome)
        reason = f"{self.name} is undefined here, so an error is allowed, but not a crash or a hang"
        finding = self._finding(case, outcome, None, reason)
        finding.notes.append("to leave such graphs out, add `defined` to `where`")
        return Verdict(Status.WRONG, finding, is_defined=False)

    def _objection(
        self, case: Case, outcome: Outcome, right: Known | None, model: Outcome | None
    ) -> str | None:
        if outcome.error is not None:
            return ""
        if self.question and right:
            reason = objection_to(self.question, case, right.value, outcome.answer)
            if reason is not None:
                return reason
        if model:
            found = difference(model.answer, outcome.answer, case.tolerance)
            if found:
                return f"it differs from the reference: {found}"
        if self.has_no_judge and holds_nan(outcome.answer):
            weights = case.graph.weights
            if weights is None or np.isfinite(weights).all():
                return "the answer contains a NaN"
        return outcome.objection

    def _broken_invariance(
        self, case: Case, outcome: Outcome, timeout: float | None
    ) -> Mismatch | None:
        for twin in invariance.twins(case, self.arguments):
            other = self.runner.run(twin.case, timeout)
            if other.is_refusal and case.presentation:
                continue
            if other.error is not None:
                reason: str | None = f"it answers on this graph, but fails {twin.description}"
            else:
                if self.invariant == invariance.PER_NODE:
                    answer = invariance.in_first_numbers(other.answer, twin.numbers)
                    other = other._replace(answer=answer)
                reason = invariance.change(outcome.answer, other.answer, twin)
            if reason:
                finding = self._finding(case, other, Known(outcome.answer), reason)
                finding.reproduction = self._both_calls(case, twin.case)
                return finding
        return None

    def _both_calls(self, first: Case, second: Case) -> list[str]:
        lines = self.runner.setting_up(first)
        lines.append(self.runner.call_line(first))
        for line in self.runner.setting_up(second):
            if not line.startswith("import"):
                lines.append(line)
        return [*lines, self.runner.call_line(second)]

    def _finding(self, case: Case, outcome: Outcome, right: Known | None, reason: str) -> Mismatch:
        got = outcome.answer if outcome.error is None else outcome.error
        expected = right.value if right else None
        found = Mismatch(self.name, case.specimen.recipe, case.graph, expected, got, reason)
        found.arguments = case.arguments
        found.form = case.presentation
        found.formula = right.formula if right else None
        if self.arguments and self.arguments[0] is SOURCE:
            found.source = case.arguments[0]
        found.reproduction = self.runner.setting_up(case)
        if self.reference:
            found.reproduction.append(self.reference.call_line(case))
        found.reproduction.append(self.runner.call_line(case))
        return found

"""A trial: the code under test meets the pool, case after case, and a failure is shrunk."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from ..errors import ShapegenError, shorten
from .cases import Case
from .coverage import Counts, Coverage, counted
from .given import Role, draw_values, rng_of
from .judging import (
    NOT_WHERE,
    SLOW_REFERENCE,
    Judges,
    Status,
    Verdict,
)
from .pool import Reach, kept_specimens, large_specimens
from .pool.specimens import SWEPT_ORDER, NotAsked, Specimen
from .running.presentations import EMPTYING
from .running.runner import OutOfTime

# Gets the number of graphs that are done, and of all, or None while the large ones are made.
Progress = Callable[[int, int | None], None]


class Result(NamedTuple):
    case: Case
    verdict: Verdict


@dataclass
class Trial:
    """One check.

    Attributes:
        judges: The code under test, and what it is held to.
        reach: Which graphs it gets.
        timeout: The seconds that one call may take.
        tolerance: How far a number may be off.
        tries_forms: Whether each graph is also presented in its library's other forms.
        restriction: Gives a further reason to leave a graph out, or None.
    """

    judges: Judges
    reach: Reach
    timeout: float | None
    tolerance: float | None = None
    tries_forms: bool = False
    restriction: Callable[[Specimen], str | None] = lambda _: None
    counts: Counts = field(init=False)
    longest_call: float = field(default=0, init=False)
    _last_refusal: BaseException | None = field(default=None, init=False)
    _yields_containers: bool = field(default=False, init=False)

    def __post_init__(self) -> None:
        self.counts = Counts(self.judges.name, self.reach.max_order)

    def __enter__(self) -> "Trial":
        return self

    def __exit__(self, *_: object) -> None:
        self.judges.runner.close()
        if self.judges.reference:
            self.judges.reference.close()

    def why_left_out(self, specimen: Specimen) -> str | None:
        """None if the graph is one to try."""
        judges = self.judges
        try:
            if judges.question:
                judges.question.require_kind(specimen.graph)
        except NotAsked as not_asked:
            return str(not_asked)
        if not judges.condition.may_hold(specimen):
            return NOT_WHERE
        return judges.runner.cannot_take(specimen) or self.restriction(specimen)

    def admits(self, specimen: Specimen) -> bool:
        return self.why_left_out(specimen) is None

    def admits_other_graphs(self, case: Case) -> bool:
        """Whether each graph among the arguments is one to try."""
        for argument, value in zip(self.judges.arguments, case.arguments, strict=False):
            if argument.role is Role.GRAPH and not self.admits(Specimen(value)):
                return False
        return True

    def cases_of(self, specimen: Specimen) -> list[Case]:
        """The graph with each set of arguments, plain and then in other forms."""
        arguments = self.judges.arguments
        cases = []
        for values in draw_values(arguments, specimen, self._draws(specimen), self.admits):
            cases += self._in_each_form(Case(specimen, values, self.tolerance))
        return cases

    def _draws(self, specimen: Specimen) -> int:
        """Most bugs show on tiny graphs, so those get the most sets of arguments."""
        order = specimen.extent.order
        takes_graph = any(argument.role is Role.GRAPH for argument in self.judges.arguments)
        if order > SWEPT_ORDER:
            return 1
        if not self.judges.runner.is_cheap:
            return 2 if takes_graph else 1
        if order <= 2:
            return 16
        return 6 if order <= 4 else 2

    def presentations(self, case: Case) -> list[str]:
        """The names of the other forms that this case has."""
        names = self.judges.runner.presentations(case)
        if self._yields_containers:
            names.append(EMPTYING)
        return names

    def _in_each_form(self, case: Case) -> list[Case]:
        if not self.tries_forms:
            return [case]
        names = self.presentations(case)
        if names and case.graph.order > 4:
            names = [rng_of(case.graph).choice(names)]
        return [case, *(replace(case, presentation=name) for name in names)]

    def _own_cases(self) -> Iterator[Case]:
        """The question's hard or planted cases, with values for any further arguments."""
        question = self.judges.question
        if question is None or question.own_cases is None:
            return
        further = self.judges.arguments[len(question.takes) :]
        for case in question.own_cases(self.reach.max_order):
            if not self.admits_other_graphs(case):
                continue
            for values in draw_values(further, case.specimen, 1, self.admits):
                yield replace(case, arguments=case.arguments + values, tolerance=self.tolerance)

    def results(self, progress: Progress = lambda *_: None) -> Iterator[Result]:
        """The result of each case that is not left out, the smallest graphs first.

        A time-out is the last, as larger graphs would each cost the whole limit again.
        """
        if self.tries_forms:
            self.counts.forms = {}
        has_failed = False
        for specimen, own_case in self._graphs(progress):
            reason = self.why_left_out(specimen)
            if self.counts.left_out[SLOW_REFERENCE] and not reason:
                reason = SLOW_REFERENCE
            if reason:
                self.counts.left_out[reason] += 1
                continue
            cases = self._in_each_form(own_case) if own_case else self.cases_of(specimen)
            for result in self._results_of(specimen, cases):
                yield result
                found = result.verdict.finding
                has_failed |= found is not None
                if found and isinstance(found.got, OutOfTime):
                    return
        if not self.counts.judged and not has_failed:
            raise self._nothing_matches()

    def _graphs(self, progress: Progress) -> Iterator[tuple[Specimen, Case | None]]:
        kept = kept_specimens(self.reach)
        for done, specimen in enumerate(kept):
            progress(done, len(kept))
            yield specimen, None
        progress(len(kept), None)
        for case in self._own_cases():
            yield case.specimen, case
        for done, specimen in enumerate(large_specimens(self.reach, self.admits), len(kept)):
            progress(done, None)
            yield specimen, None

    def _results_of(self, specimen: Specimen, cases: list[Case]) -> Iterator[Result]:
        """Of one graph's cases, up to the first that fails."""
        statuses: set[Status] = set()
        reason = "no arguments can be chosen, such as a node of an empty graph"
        for case in cases:
            verdict = self.judges.examine(case, self.timeout)
            if verdict.status is Status.LEFT_OUT:
                reason = verdict.reason
                if verdict.outcome:
                    self._last_refusal = verdict.outcome.error
                if reason == SLOW_REFERENCE:
                    statuses.clear()
                    break
                continue
            statuses.add(verdict.status)
            self.counts.calls += 1
            if case.presentation and self.counts.forms is not None:
                self.counts.forms[case.presentation] = None
            if verdict.outcome:
                self.longest_call = max(self.longest_call, verdict.outcome.seconds)
                self._yields_containers |= verdict.outcome.yielded_containers
            yield Result(case, verdict)
            if verdict.status is Status.WRONG:
                break
        if statuses:
            self.counts.add_tried(specimen.graph, was_judged=statuses != {Status.SURVIVED})
        else:
            self.counts.left_out[reason] += 1

    def _nothing_matches(self) -> ShapegenError:
        """Name the cause that the user can mend: their code's error, or else their `where`."""
        lines = [f"{self.judges.name} was not tested on any graph"]
        for reason, count in self.counts.left_out.most_common(4):
            lines.append(f"  left out    {counted(count, 'graph')}: {reason}")
        error = self._last_refusal
        if error:
            lines.append(f"  last error  {type(error).__name__}: {shorten(str(error))}")
            notes = self.judges.runner.calling_hints(error)
        else:
            notes = [self._advice_on_choosing()]
        lines += [f"  note        {note}" for note in notes]
        return ShapegenError("nothing-matches", "\n".join(lines))

    def _advice_on_choosing(self) -> str:
        advice = f"raise the effort or the max order, which is {self.reach.max_order:,}"
        if self.judges.condition.text is None:
            return advice
        return f"loosen the condition `{self.judges.condition.text}`, or {advice}"

    def coverage(self) -> Coverage:
        if self.judges.question:
            verdict = "is right"
        elif self.judges.reference:
            verdict = "agrees with the reference"
        else:
            verdict = "does not fail" if self.judges.has_no_judge else "passes"
        return Coverage(self.counts, verdict)

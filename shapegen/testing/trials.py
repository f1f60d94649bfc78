"""Putting one question to one function or program, on one graph after another."""

from collections.abc import Callable, Iterator
from typing import Any, NamedTuple

from .findings import Mismatch
from .judges import Wrong
from .pool import accept_effort, pool
from .questions import Question
from .shrinking import shrink
from .specimens import Answer, Specimen, Unknown, nothing_matches


class OutOfTime(BaseException):
    """Not an Exception, so that the function under test cannot take it for an error of its own."""


class Trial(NamedTuple):
    question: Question
    where: str | None
    admits: Callable[[Specimen], bool]
    # Gives the answer, or else what went wrong as an exception object.
    ask: Callable[[Specimen], Any]
    reproduction: Callable[[Specimen], list[str]]

    def right(self, specimen: Specimen) -> Answer | None:
        try:
            return self.question.right(specimen) if self.admits(specimen) else None
        except Unknown:
            return None

    def finding(self, specimen: Specimen, right: Answer) -> Mismatch | None:
        got, reason = self.ask(specimen), ""
        if not isinstance(got, BaseException):
            try:
                self.question.judge(specimen.graph, right.value, got)
            except Wrong as wrong:
                reason = str(wrong)
            else:
                return None
        found = Mismatch(
            self.question.name, specimen.recipe, specimen.graph, right.value, got, reason
        )
        found.formula, found.reproduction = right.formula, self.reproduction(specimen)
        found.source = specimen.source if self.question.takes_source else None
        return found

    def outcomes(self, effort: int) -> Iterator[tuple[Specimen, Mismatch | None]]:
        """For each graph that the question is asked of. There is at least one."""
        is_empty = True
        for specimen in pool(effort, self.question.largest(accept_effort(effort))):
            if (right := self.right(specimen)) is not None:
                is_empty = False
                yield specimen, (found := self.finding(specimen, right))
                if found and isinstance(found.got, OutOfTime):
                    return  # the larger graphs would each cost the whole limit again
        if is_empty:
            raise nothing_matches(self.where, f" to ask {self.question.name} of")

    def shrunk(self, specimen: Specimen, first: Mismatch) -> tuple[Specimen, Mismatch]:
        """A graph on which it fails in the same way, and from which nothing more can be taken."""
        findings = {specimen: first}

        def kind(found: Mismatch) -> type | None:
            return type(found.got) if isinstance(found.got, BaseException) else None

        def fails(smaller: Specimen) -> bool:
            found = None if (right := self.right(smaller)) is None else self.finding(smaller, right)
            if found and kind(found) is kind(first):
                findings[smaller] = found
            return smaller in findings

        by_knobs, least = (
            (specimen, specimen) if kind(first) is OutOfTime else shrink(specimen, fails)
        )
        if least is not by_knobs and by_knobs.call:
            formula = findings[by_knobs].formula
            findings[least].shrunk_from = by_knobs.recipe + (
                f", where {formula}" if formula else ""
            )
        return least, findings[least]

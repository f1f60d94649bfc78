"""A disagreement, and how it is told."""

from collections.abc import Sequence
from typing import Any

from ..errors import shorten
from ..graph import Graph
from ..registry.recipes import is_literal, spell_value

_MAX_EDGES_SHOWN = 30


class Mismatch(AssertionError):
    """A function gave a wrong answer for a graph. The message ends with code to reproduce it.

    Args:
        measure: The question, or the function's name if there is no question.
        recipe: Text from which `sg.build` makes the graph again.
        graph: The graph.
        expected: The right answer. If many answers are right, it is their common value, such as a
            path's length, or None.
        got: The answer, or the exception that was raised.
        reason: What is wrong, if that is not clear from `expected` and `got`.

    Attributes:
        arguments: The arguments that the function got after the graph.
        source: The first of them, if the question takes a source.
        form: The form in which the function got the graph, if not the plain one.
        formula: The manifest's formula for `expected`, if it came from one.
        shrunk_from: The recipe of the larger failing graph that was shrunk to this one, if any.
        notes: Hints on what to do.
        reproduction: The lines of Python, or the command line, that reproduce the failure.

    Example:
        >>> import shapegen as sg
        >>> from shapegen.testing import Mismatch, validate
        >>> try:
        ...     validate(sg.build("petersen"), "girth", 4)
        ... except Mismatch as found:
        ...     print(found.recipe, found.expected, found.got)
        specials.petersen() 5 4
    """

    def __init__(
        self, measure: str, recipe: str, graph: Graph, expected: Any, got: Any, reason: str = ""
    ) -> None:
        super().__init__(measure, recipe, graph, expected, got, reason)
        self.measure = measure
        self.recipe = recipe
        self.graph = graph
        self.expected = expected
        self.got = got
        self.reason = reason
        self.arguments: Sequence[Any] = ()
        self.source: int | None = None
        self.form: str | None = None
        self.formula: str | None = None
        self.shrunk_from: str | None = None
        self.notes: list[str] = []
        self.reproduction: list[str] = []

    def __str__(self) -> str:
        lines = [f"{self.measure} is wrong on {shorten(self.recipe, 300)}"]
        for label, value in self._rows():
            if value is not None:
                lines.append(f"  {label:<11} {shorten(str(value), 400)}")
        if self.reproduction:
            lines.append("To see it again:")
            lines += [f"  {line}".rstrip() for line in self.reproduction]
        return "\n".join(lines)

    def _rows(self) -> list[tuple[str, Any]]:
        rows: list[tuple[str, Any]] = []
        if self.graph.size <= _MAX_EDGES_SHOWN and not is_literal(self.recipe):
            direction = "directed" if self.graph.directed else "undirected"
            rows.append(("order", f"{self.graph.order}, {direction}"))
            rows.append(("edges", self.graph.edges.tolist()))
            if self.graph.weights is not None:
                rows.append(("weights", self.graph.weights.tolist()))
        if self.source is not None and len(self.arguments) <= 1:
            rows.append(("source", self.source))
        elif self.arguments:
            rows.append(("given", ", ".join(map(_spelt, self.arguments))))
        rows += [("form", self.form), ("expected", self.expected), ("formula", self.formula)]
        if isinstance(self.got, BaseException):
            rows.append(("raised", f"{type(self.got).__name__}: {self.got}"))
        else:
            rows.append(("got", repr(self.got)))
        rows += [("because", self.reason or None), ("shrunk from", self.shrunk_from)]
        rows += [("note", note) for note in self.notes]
        return rows

    def __repr__(self) -> str:
        expected = shorten(repr(self.expected), 60)
        got = shorten(repr(self.got), 60)
        recipe = shorten(self.recipe, 120)
        return f"<Mismatch in {self.measure} on {recipe}: expected {expected}, got {got}>"


def _spelt(argument: Any) -> str:
    return spell_value(argument) if isinstance(argument, Graph) else repr(argument)

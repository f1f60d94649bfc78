"""A disagreement, and how it is told."""

from typing import Any

from ..errors import shorten
from ..graph import Graph
from ..registry.recipes import is_literal

_MAX_EDGES_SHOWN = 30


class Mismatch(AssertionError):
    """A function's answer for `graph`, which `sg.build(recipe)` makes again, is not the right one.

    `got` is the answer, or the exception that was raised. Where many answers are right, `expected` is the value that
    they share, or None. `reason` says what is wrong, unless the two values show it.
    """

    def __init__(
        self, measure: str, recipe: str, graph: Graph, expected: Any, got: Any, reason: str = ""
    ) -> None:
        super().__init__(measure, recipe, graph, expected, got, reason)
        self.measure, self.recipe, self.graph = measure, recipe, graph
        self.expected, self.got, self.reason = expected, got, reason
        self.formula: str | None = None
        self.source: int | None = None
        self.shrunk_from: str | None = None
        self.reproduction: list[str] = []

    def __str__(self) -> str:
        graph, failed = self.graph, isinstance(self.got, BaseException)
        is_spelled_out = is_literal(self.recipe)
        rows = {
            "edges": graph.edges.tolist()
            if graph.size <= _MAX_EDGES_SHOWN and not is_spelled_out
            else None,
            "source": self.source,
            "expected": self.expected,
            "formula": self.formula,
            "raised" if failed else "got": f"{type(self.got).__name__}: {self.got}"
            if failed
            else repr(self.got),
            "because": self.reason or None,
            "shrunk from": self.shrunk_from,
        }
        lines = [f"{self.measure} is wrong on {shorten(self.recipe, 300)}"]
        lines += [
            f"  {label:<11} {shorten(str(value), 400)}"
            for label, value in rows.items()
            if value is not None
        ]
        lines += (
            ["To see it again:", *(f"  {line}" for line in self.reproduction)]
            if self.reproduction
            else []
        )
        return "\n".join(lines)

    def __repr__(self) -> str:
        values = f"expected {shorten(repr(self.expected), 60)}, got {shorten(repr(self.got), 60)}"
        return f"<Mismatch in {self.measure} on {shorten(self.recipe, 120)}: {values}>"

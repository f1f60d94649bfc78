"""What a check that passed has covered, and what it left out."""

from collections import Counter
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from ..graph import Graph
from .pool.specimens import Extent

# In the order of the report.
_KINDS = (
    "undirected",
    "directed",
    "edgeless",
    "with loops",
    "multigraphs",
    "weighted",
    "with zero weights",
    "with negative weights",
    "with real weights",
    "with sums past 31 bits",
    "with sums past 53 bits",
    "with sums past 63 bits",
    "with NaN or infinite weights",
)
_MOST_REASONS_SHOWN = 10


def kinds_of(graph: Graph) -> list[str]:
    kinds = ["directed" if graph.directed else "undirected"]
    if graph.size == 0:
        return [*kinds, "edgeless"]
    if np.count_nonzero(graph.edges[:, 0] == graph.edges[:, 1]):
        kinds.append("with loops")
    if graph.multigraph:
        kinds.append("multigraphs")
    if graph.weights is not None:
        kinds += ["weighted", *_kinds_of_weights(graph.weights)]
    return kinds


def _kinds_of_weights(weights: Any) -> list[str]:
    kinds = []
    if np.count_nonzero(weights) < len(weights):
        kinds.append("with zero weights")
    if np.count_nonzero(weights < 0):
        kinds.append("with negative weights")
    if weights.dtype.kind == "f":
        kinds.append("with real weights")
        if not np.isfinite(weights).all():
            kinds.append("with NaN or infinite weights")
        return kinds
    total = float(np.abs(weights, dtype=float).sum())
    return kinds + [f"with sums past {bits} bits" for bits in (31, 53, 63) if total >= 2**bits]


@dataclass
class Counts:
    """The counts of a check so far. A graph is counted once, however many calls it gets."""

    name: str
    max_order: int
    graphs: int = 0
    judged: int = 0
    calls: int = 0
    largest: Extent = field(default_factory=lambda: Extent(0, 0))
    kinds: Counter[str] = field(default_factory=Counter)
    # The forms that were tried, in order, or None unless other forms were asked for.
    forms: dict[str, None] | None = None
    left_out: Counter[str] = field(default_factory=Counter)

    def add_tried(self, graph: Graph, was_judged: bool) -> None:
        self.graphs += 1
        self.judged += was_judged
        self.kinds.update(kinds_of(graph))
        if was_judged:
            self.largest = max(self.largest, Extent(graph.order, graph.size))

    def rows(self) -> list[tuple[str, str]]:
        """The report, as labels and texts."""
        order, size = self.largest
        largest = f"{order:,} nodes and {size:,} edges (the max order is {self.max_order:,})"
        tried = [f"{self.kinds[kind]:,} {kind}" for kind in _KINDS if self.kinds[kind]]
        if self.kinds["multigraphs"] == 1:
            tried[tried.index("1 multigraphs")] = "1 multigraph"
        rows = [("largest", largest), ("kinds", ", ".join(tried))]
        untried = [kind for kind in _KINDS if not self.kinds[kind]]
        if not self.kinds["weighted"]:
            untried = [kind for kind in untried if _KINDS.index(kind) <= _KINDS.index("weighted")]
        if untried:
            rows.append(("not tried", ", ".join(untried)))
        if self.forms is not None:
            rows.append(("forms", ", ".join(self.forms) or "none, as this input has no others"))
        for reason, count in self.left_out.most_common(_MOST_REASONS_SHOWN):
            rows.append(("left out", f"{counted(count, 'graph')}: {reason}"))
        if self.judged < self.graphs:
            unjudged = counted(self.graphs - self.judged, "graph")
            rows.append(("no answer", f"{unjudged}: undefined, so checked for crashes and hangs"))
        rows.append(("in all", f"{counted(self.calls, 'call')} on {counted(self.graphs, 'graph')}"))
        return rows


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}" if count == 1 else f"{count:,} {noun}s"


class Coverage(int):
    """The number of graphs that a check tried. Printed, it also says what they were."""

    counts: Counts
    verdict: str

    def __new__(cls, counts: Counts, verdict: str) -> "Coverage":
        coverage = super().__new__(cls, counts.graphs)
        coverage.counts = counts
        coverage.verdict = verdict
        return coverage

    def __reduce__(self) -> tuple[Any, ...]:
        return Coverage, (self.counts, self.verdict)

    def __format__(self, specification: str) -> str:
        """In an f-string it is the plain number, as any int is."""
        return format(int(self), specification)

    def __repr__(self) -> str:
        lines = [f"{self.counts.name} {self.verdict} on {counted(int(self), 'graph')}"]
        lines += [f"  {label:<11} {text}" for label, text in self.counts.rows()]
        return "\n".join(lines)

    __str__ = __repr__

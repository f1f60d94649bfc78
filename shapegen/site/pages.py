"""What is shown of each shape. All values are worked out here, so that a template looks like the page it makes."""

import re
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, NamedTuple

from .. import describe
from ..engine.operators import OPERATORS
from ..errors import ShapegenError
from ..expressions.formula import Formula, lets_read_by
from ..expressions.syntax import outside_calls
from ..files import read_text
from ..manifest.document import MAX_BYTES
from ..manifest.model import NATIVE, Claim, GraphBuild, Shape
from ..registry import facts, names
from ..registry.calls import Call
from ..verify.case_counts import CaseCounts
from ..verify.cases import complete
from . import values
from .degree_plot import Plot, degree_plot
from .figures import Figure, figures

_MAX_RELATED = 10


class Row(NamedTuple):
    """One invariant: the words that go before each of its formulas, and the cases on which it was checked."""

    claim: Claim
    parts: list[tuple[str, Formula]]
    checked: int


@dataclass(eq=False)
class Page:
    shape: Shape
    figures: list[Figure]
    rows: list[Row]
    problems: tuple[str, ...]
    table: values.Table | None
    plot: Plot | None
    kinds: dict[str, bool]
    properties: list[str]
    manifest: str
    related: list["Page"] = field(default_factory=list)

    @property
    def path(self) -> str:
        return f"shapes/{self.shape.name}.html"

    @property
    def manifest_path(self) -> str:
        """Not a .yaml file, or a site within a catalogue's folder would be loaded as shapes."""
        return f"manifests/{self.shape.name}.yaml.txt"

    @property
    def source(self) -> str:
        file = Path(self.shape.place.file).name
        return f"catalogue/{self.shape.family}/{file}" if self.shape.builtin else file

    @property
    def paragraphs(self) -> list[str]:
        return [text for text in re.split(r"\n\s*\n", self.shape.description) if text]

    @property
    def lets(self) -> dict[str, Formula]:
        """The named formulas that the page's other formulas use."""
        shape = self.shape
        shown = [row.claim.when for row in self.rows] + [
            formula for row in self.rows for _, formula in row.parts
        ]
        shown += (formula for harm in shape.hurts for formula in (harm.steps, harm.when))
        shown += (
            *(item.that for item in shape.requirements()),
            *(peer.when for peer in shape.peers),
        )
        return lets_read_by([*shown, shape.law and shape.law.uniform], shape.lets)

    @property
    def knobs(self) -> Mapping[str, Any]:
        """Those of the calls to copy, which build the first picture."""
        example = self.shape.drawing.example
        knobs = complete(self.shape, example.knobs if example else {}, NATIVE)
        return {name: value for name, value in knobs.items() if value is not None}

    @property
    def search_names(self) -> list[str]:
        """Its own names, and those of its peers' functions."""
        shape = self.shape
        functions = (
            re.findall(r"(\w+)\(", peer.call)[:1] for peer in shape.peers if not peer.differs
        )
        peers = [name for found in functions for name in found]
        return list(dict.fromkeys([shape.short_name, shape.name, *shape.aliases, *peers]))

    @property
    def search_text(self) -> str:
        shape = self.shape
        others = (*(peer.call for peer in shape.peers), *(harm.algorithm for harm in shape.hurts))
        return " ".join([shape.summary, *shape.tags, *self.kinds, *self.properties, *others])

    def record(self) -> dict[str, Any]:
        found = describe.record(self.shape)
        for invariant, row in zip(found["invariants"], self.rows, strict=True):
            invariant["checked"] = row.checked
        pictures = [
            {
                "recipe": graph.recipe,
                "order": graph.order,
                "size": graph.size,
                "facts": _facts(call),
            }
            | {"picture": f"{path}.svg", "edges": f"{path}.txt", "graphml": f"{path}.graphml"}
            for call, graph, path in self.figures
        ]
        return found | {
            "family": self.shape.family,
            "page": self.path,
            "manifest": self.manifest_path,
            "verified": not self.problems,
            "kinds": list(self.kinds),
            "properties": self.properties,
            "related": [page.shape.name for page in self.related],
            "figures": pictures,
        }


def make_pages(tallies: Mapping[Shape, CaseCounts]) -> list[Page]:
    pages = {shape: _page(shape, tally) for shape, tally in tallies.items()}
    named = {shape: [other for other in _named_shapes(shape) if other in pages] for shape in pages}
    for shape, page in pages.items():
        others = dict.fromkeys(
            [*named[shape], *(other for other in pages if shape in named[other])]
        )
        page.related = [pages[other] for other in others if other is not shape][:_MAX_RELATED]
    return list(pages.values())


def _page(shape: Shape, tally: CaseCounts) -> Page:
    drawn = figures(shape)
    return Page(
        shape,
        drawn,
        [
            Row(claim, _parts(claim, shape), count)
            for claim, count in zip(shape.invariants, tally.counts, strict=True)
        ],
        tally.problems,
        values.value_table(shape),
        degree_plot(shape) if shape.seeded else None,
        values.kinds(shape, [figure.graph for figure in drawn]),
        values.properties(shape),
        read_text(Path(shape.real_path), MAX_BYTES),
    )


def _facts(call: Call) -> dict[str, Any]:
    try:
        return facts(call.shape, **call.values)
    except ShapegenError:  # a formula that has no value here, which the page reports
        return {}


def _spelled_out(formula: Formula, shape: Shape) -> Formula:
    """A formula that is just a name says nothing, so it gives way to what the name stands for."""
    while formula.tree.kind == "name" and formula.tree.value in shape.lets:
        formula = shape.lets[formula.tree.value]
    return formula


def _parts(claim: Claim, shape: Shape) -> list[tuple[str, Formula]]:
    parts = {
        key: _spelled_out(part, shape)
        for key, part in claim.parts.items()
        if (key, part.text) != ("within", "0")
    }
    is_condition = "is" in parts and parts["is"].tree.kind in ("compare", "and", "or", "not")
    words = {"is": "if and only if" if is_condition else "", "min": "at least", "max": "at most"}
    return [(words.get(key, key), part) for key, part in parts.items()]


def _named_shapes(shape: Shape) -> list[Shape]:
    """Those under `related`, and those that it is built from. One that is not loaded is passed over."""
    plan = shape.streams[NATIVE].build
    called = (
        [node.value[0] for node in outside_calls(plan.formula.tree)]
        if isinstance(plan, GraphBuild)
        else []
    )
    found = []
    for name in (*shape.related, *(name for name in called if name not in OPERATORS)):
        with suppress(ShapegenError):
            found.append(names.shape(name))
    return found

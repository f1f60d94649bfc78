"""What is shown of each shape.

All values are worked out here, so that a template looks like the page it makes.
"""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, NamedTuple

from .. import describe
from ..engine.operators import OPERATORS
from ..expressions import show
from ..expressions.formula import Formula
from ..expressions.syntax import outside_calls
from ..files import read_text
from ..manifest.document import MAX_BYTES
from ..manifest.model import NATIVE, Claim, GraphBuild, Shape
from ..manifest.settings import is_pattern
from ..registry import names
from ..registry.calls import SPECTRA
from ..testing.known_values import ValueColumns, example_values, known_values
from ..verify.case_counts import CaseCounts
from ..verify.cases import complete
from . import filters
from .definitions import Definitions, definitions
from .degree_plot import Plot, degree_plot
from .figures import Figure, figures
from .value_table import ValueTable, value_table

_MAX_RELATED = 10
_BLANK_LINE = re.compile(r"\n\s*\n")
_FUNCTION_CALL = re.compile(r"(\w+)\(")


class Phrase(NamedTuple):
    """One formula of an invariant, and the words before it, such as "at least"."""

    words: str
    formula: Formula


class Row(NamedTuple):
    """One invariant, and the number of cases on which it was checked."""

    claim: Claim
    phrases: list[Phrase]
    checked: int

    @property
    def formulas(self) -> list[Formula | None]:
        return [self.claim.when, *(phrase.formula for phrase in self.phrases)]


@dataclass(eq=False)
class Page:
    """All that the templates show of one shape."""

    shape: Shape
    figures: list[Figure]
    rows: list[Row]
    # The headlines of what `shapegen verify` finds wrong.
    problems: tuple[str, ...]
    table: ValueTable | None
    plot: Plot | None
    # Each kind of graph that the shape can be, with whether it always is.
    kinds: dict[str, bool]
    properties: list[str]
    # The graphs that a search by value covers.
    known: ValueColumns
    # The text of the manifest's file.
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
        """The manifest's file, as the footer names it."""
        file_name = Path(self.shape.place.file).name
        if self.shape.builtin:
            return f"catalogue/{self.shape.family}/{file_name}"
        return file_name

    @property
    def paragraphs(self) -> list[str]:
        return [text for text in _BLANK_LINE.split(self.shape.description) if text]

    @property
    def badges(self) -> dict[str, str]:
        """The text of each badge, by the name of the filter that it links to."""
        badges = {}
        for kind, is_always in self.kinds.items():
            if is_always:
                badges[kind] = kind
            elif kind == "multigraph":
                badges[kind] = "can be a multigraph"
            else:
                badges[kind] = f"can be {kind}"
        for name in self.properties:
            badges[name] = name
        return badges

    @property
    def definitions(self) -> Definitions:
        """What the page's formulas name."""
        shape = self.shape
        shown = [formula for row in self.rows for formula in row.formulas]
        for harm in shape.hurts:
            shown += [harm.steps, harm.when]
        for stream in shape.streams:
            shown.extend(requirement.that for requirement in shape.requirements(stream))
        shown.extend(peer.when for peer in shape.peers)
        if shape.law:
            shown.append(shape.law.uniform)
        return definitions(shape, shown)

    @property
    def common_case_count(self) -> int | None:
        """The number of cases checked, if it is the same for every invariant."""
        counts = {row.checked for row in self.rows}
        return counts.pop() if len(counts) == 1 else None

    @property
    def python_example(self) -> str:
        """A program to copy, which builds the graph of the first picture."""
        shape = self.shape
        lines = ["import shapegen as sg"]
        if not shape.builtin:
            trust = ", trust_code=True" if shape.trust_code else ""
            lines.append(f"sg.load_catalogue({show(shape.place.file)}{trust})")
        lines.append(f"g = {describe.python_call(shape, self._example_knobs())}")
        return "\n".join(lines)

    @property
    def shell_example(self) -> str:
        """A command to copy, which builds the graph of the first picture."""
        return describe.shell_call(self.shape, self._example_knobs())

    def _example_knobs(self) -> dict[str, Any]:
        example = self.shape.drawing.example
        given = example.knobs if example else {}
        knobs = complete(self.shape, given, NATIVE)
        return {name: value for name, value in knobs.items() if value is not None}

    @property
    def search_names(self) -> list[str]:
        """The shape's own names, and those of other libraries' functions for the same graph."""
        shape = self.shape
        found = [shape.short_name, shape.name, *shape.aliases]
        found += [setting.name for setting in shape.settings if not is_pattern(setting.name)]
        for peer in shape.peers:
            function = _FUNCTION_CALL.search(peer.call)
            if function and not peer.differs:
                found.append(function.group(1))
        return list(dict.fromkeys(found))

    @property
    def search_patterns(self) -> list[str]:
        """The names that spell knobs, such as `K{n}`."""
        return [setting.name for setting in self.shape.settings if is_pattern(setting.name)]

    @property
    def search_text(self) -> str:
        """The other words that the gallery's search finds the shape by."""
        shape = self.shape
        texts = [shape.summary, *shape.tags, *self.kinds, *self.properties]
        texts.extend(peer.call for peer in shape.peers)
        texts.extend(harm.algorithm for harm in shape.hurts)
        return " ".join(texts)


def make_pages(
    case_counts: Iterable[tuple[Shape, CaseCounts]], preview: bool = False
) -> list[Page]:
    """A page for each shape, in the order given, with links between related ones."""
    pages = {shape: _make_page(shape, counts, preview) for shape, counts in case_counts}
    mentions = {shape: _mentioned_shapes(shape) for shape in pages}
    for shape, page in pages.items():
        # Links go both ways: first to the shapes that it mentions, then to those that mention it.
        mentioned = [other for other in mentions[shape] if other in pages]
        mentioning = [other for other in pages if shape in mentions[other]]
        related = [other for other in dict.fromkeys(mentioned + mentioning) if other is not shape]
        page.related = [pages[other] for other in related[:_MAX_RELATED]]
    return list(pages.values())


def _make_page(shape: Shape, case_counts: CaseCounts, preview: bool) -> Page:
    # The values of a built-in shape are stored, so there is no time to save.
    known = example_values(shape) if preview and not shape.builtin else known_values(shape)
    drawn = figures(shape)
    rows = [
        Row(claim, _phrases(claim, shape), checked)
        for claim, checked in zip(shape.invariants, case_counts.counts, strict=True)
    ]
    return Page(
        shape=shape,
        figures=drawn,
        rows=rows,
        problems=case_counts.problems,
        table=value_table(shape),
        plot=degree_plot(shape) if shape.seeded else None,
        kinds=filters.kinds(shape, [figure.graph for figure in drawn]),
        properties=filters.properties(shape),
        known=known,
        manifest=read_text(Path(shape.real_path), MAX_BYTES),
    )


def _phrases(claim: Claim, shape: Shape) -> list[Phrase]:
    phrases = []
    for key, formula in claim.parts.items():
        if key == "within" and formula.text == "0":
            continue
        expanded = _expand_bare_name(formula, shape)
        words = _words_before(key, expanded)
        if key == "is" and claim.measure in SPECTRA:
            words = "eigenvalues, or pairs of (eigenvalue, multiplicity):"
        phrases.append(Phrase(words, expanded))
    return phrases


def _expand_bare_name(formula: Formula, shape: Shape) -> Formula:
    """A formula that is only a name tells the reader nothing, so its definition is shown."""
    while formula.tree.kind == "name" and formula.tree.value in shape.lets:
        formula = shape.lets[formula.tree.value]
    return formula


def _words_before(key: str, formula: Formula) -> str:
    if key == "is":
        is_condition = formula.tree.kind in ("compare", "and", "or", "not")
        return "if and only if" if is_condition else ""
    if key == "min":
        return "at least"
    if key == "max":
        return "at most"
    return key


def _mentioned_shapes(shape: Shape) -> list[Shape]:
    """The shapes under `related`, and those it is built from. One that is not loaded is skipped."""
    mentioned_names = list(shape.related)
    build = shape.streams[NATIVE].build
    if isinstance(build, GraphBuild):
        for node in outside_calls(build.formula.tree):
            function_name = node.value[0]
            if function_name not in OPERATORS:
                mentioned_names.append(function_name)
    found = map(names.find_if_clear, mentioned_names)
    return [other for other in found if other is not None]

"""An overview of a shape: as text for `help`, and as HTML for a notebook."""

import base64
import shlex
import textwrap
from collections.abc import Mapping
from contextlib import suppress
from html import escape
from typing import Any

from .describe import python_call
from .errors import ShapegenError, printable, shorten
from .expressions import Formula
from .expressions.formula import lets_read_by
from .manifest.model import Shape
from .manifest.settings import is_pattern
from .registry.building import build_quietly, prepare

_WIDTH = 96
_FEWEST_FACTS = 6
# These facts are shown. If a shape states too few of them, its first others are added.
_MAIN_MEASURES = (
    "order",
    "size",
    "min_degree",
    "max_degree",
    "connected",
    "components",
    "acyclic",
    "bipartite",
    "planar",
    "diameter",
    "girth",
    "chromatic_number",
)
_CELL = '<td style="text-align: left">'

Rows = list[tuple[str, str]]


def as_text(shape: Shape) -> str:
    paragraphs = [_wrapped(f"{_title(shape)}: {shape.summary}")]
    paragraphs += [_wrapped(text) for text in shape.description.split("\n") if text.strip()]
    for heading, rows in _sections(shape).items():
        width = max(len(name) for name, _ in rows)
        lines = [f"{heading}:"]
        for name, text in rows:
            lines.append(_wrapped(text, start=f"  {name.ljust(width)}  " if width else "  "))
        paragraphs.append("\n".join(lines))
    paragraphs.append(f"Example:\n  {_example(shape)}")
    paragraphs.append(_wrapped(_where_to_read_on(shape)))
    return printable("\n\n".join(paragraphs))


def as_html(shape: Shape) -> str:
    """A manifest may be anyone's, so all of its text is escaped."""
    parts = [f"<p><strong>{escape(_title(shape))}</strong>: {escape(shape.summary)}</p>"]
    parts.append(_figure(shape))
    parts += [f"<p>{escape(text)}</p>" for text in shape.description.split("\n") if text.strip()]
    for heading, rows in _sections(shape).items():
        parts.append(f"<p><strong>{heading}</strong></p><table>")
        for name, text in rows:
            cells = f"{_CELL}<code>{escape(name)}</code></td>{_CELL}{escape(text)}</td>"
            parts.append(f"<tr>{cells}</tr>")
        parts.append("</table>")
    parts.append(f"<pre>{escape(_example(shape))}</pre>")
    # These classes keep Jupyter from typesetting the text between two dollar signs.
    return '<div class="tex2jax_ignore mathjax_ignore">' + "\n".join(parts) + "</div>"


def _title(shape: Shape) -> str:
    if shape.setting and not is_pattern(shape.setting.name):
        return f"{shape.name}, as {shape.setting.name}"
    return shape.name


def _wrapped(text: str, start: str = "") -> str:
    indent = " " * len(start)
    return textwrap.fill(
        text, _WIDTH, initial_indent=start, subsequent_indent=indent, break_on_hyphens=False
    )


def _sections(shape: Shape) -> dict[str, Rows]:
    """The tables that have rows, by their headings."""
    facts = _fact_rows(shape)
    sections = {
        "Knobs": _knob_rows(shape),
        "The knobs must satisfy": [("", str(one.that)) for one in shape.requirements()],
        "Main facts": facts,
        "In these formulas": _let_rows(shape, facts),
    }
    return {heading: rows for heading, rows in sections.items() if rows}


def _knob_rows(shape: Shape) -> Rows:
    rows = []
    for name, knob in shape.parameters.items():
        default = shorten(repr(knob.default), 60)
        text = f"{knob.summary} Accepts {knob.accepted()}. Default: {default}."
        rows.append((name, text.strip()))
    return rows


def _fact_rows(shape: Shape) -> Rows:
    claims = list(shape.claims())
    stated = dict.fromkeys(claim.measure for claim in claims)
    main = [measure for measure in _MAIN_MEASURES if measure in stated]
    rows = []
    for measure in list(dict.fromkeys([*main, *stated]))[: max(len(main), _FEWEST_FACTS)]:
        for claim in claims:
            if claim.measure != measure:
                continue
            text = claim.statement()
            if claim.when:
                text += f", when {claim.when}"
            if claim.conjecture:
                text += " (conjecture)"
            rows.append((measure, shorten(text, 300)))
    return rows


def _let_rows(shape: Shape, facts: Rows) -> Rows:
    """The named formulas that the facts and requirements use, so that no name is left undefined."""
    shown = {measure for measure, _ in facts}
    formulas: list[Formula | None] = [one.that for one in shape.requirements()]
    for claim in shape.claims():
        if claim.measure in shown:
            formulas += [*claim.parts.values(), claim.when]
    lets = lets_read_by(formulas, shape.lets)
    return [(name, shorten(f"= {formula}", 300)) for name, formula in lets.items()]


def _example(shape: Shape) -> str:
    defaults = {name: knob.default for name, knob in shape.parameters.items()}
    return python_call(shape, {name: one for name, one in defaults.items() if one is not None})


def _where_to_read_on(shape: Shape) -> str:
    target = shape.name if shape.builtin else shlex.quote(shape.place.file)
    return f"`sg.facts` evaluates all the facts. `shapegen show {target}` lists their formulas."


def _figure(shape: Shape) -> str:
    """The picture that the manifest asks for, or else that of the defaults, if it can be drawn."""
    knob_sets: list[Mapping[str, Any]] = [{}, *(example.knobs for example in shape.examples)]
    if shape.drawing.example and not shape.setting:
        knob_sets.insert(0, shape.drawing.example.knobs)
    for knobs in knob_sets:
        # The knobs and facts are worth showing even if a user's shape fails to build.
        with suppress(ShapegenError):
            figure = _figure_at(shape, knobs)
            if figure:
                return figure
    return ""


def _figure_at(shape: Shape, knobs: Mapping[str, Any]) -> str:
    from .drawing import can_draw, picture  # imported late, as it brings in SciPy

    call = prepare(shape, knobs)
    # The stated counts spare the building of a large graph, but a manifest may state none.
    counts = [call.stated(measure) for measure in ("order", "size")]
    order, size = [count.value if count else 0 for count in counts]
    if not can_draw(order, size):
        return ""
    graph = build_quietly(call)
    if not can_draw(graph.order, graph.size):
        return ""
    # As an image, the picture's styles stay its own, and notebooks that strip inline SVG show it.
    encoded = base64.b64encode(picture(graph, call).encode()).decode()
    caption = escape(shorten(call.recipe()))
    return (
        f'<p><img src="data:image/svg+xml;base64,{encoded}" width="280" alt="{caption}">'
        f"<br><code>{caption}</code></p>"
    )

"""`shapegen show`: a shape's manifest, or a measure, a question or a format, for the terminal."""

import textwrap
from collections.abc import Iterable, Iterator
from typing import Any

import click

from .. import describe, expressions
from ..errors import ShapegenError
from ..manifest.model import NATIVE, Shape
from ..manifest.settings import expanded
from . import completers, vocabulary
from .session import Session, catalogue_options, json_option, say, say_json, say_table
from .shape_command import ShapeCommand, word_arguments
from .show_terms import KINDS, record_of, say_term
from .usage_hints import knob_rows
from .words import read_shape

_PARAGRAPH_WIDTH = 100
Rows = Iterator[list[str]]


@click.command("show", cls=ShapeCommand)
@word_arguments("NAME", "[KNOB]...", completers.for_show)
@json_option
@catalogue_options
@click.pass_obj
def show(session: Session, words: list[str], as_json: bool) -> None:
    """Describe a shape, a measure, a question or a format.

    For a shape it prints the knobs, the invariants and the references. If a shape and a measure
    have the same name, put the word `measure` first to get the measure.

    \b
    Examples:
      shapegen show grid
      shapegen show girth
      shapegen show shortest_path
      shapegen show measure regular
    """
    if len(words) > 1 and words[0] in KINDS:
        _show_term(record_of(" ".join(words[1:]), words[0]), as_json)
        return
    try:
        shape, request = read_shape(session, words)
    except ShapegenError as error:
        if error.code != "unknown-shape":
            raise
        _show_term(record_of(" ".join(words), not_a_shape=error), as_json)
        return

    if as_json:
        say_json(describe.record(shape))
        return
    _say_shape(shape, request.knobs)
    if vocabulary.find_measure(request.text):
        _say_line("The measure of this name", f"shapegen show measure {request.text}")


def _show_term(record: vocabulary.Record, as_json: bool) -> None:
    if as_json:
        say_json(record)
    else:
        say_term(record)


def _say_shape(shape: Shape, knobs: dict[str, Any]) -> None:
    say(f"{shape.name}: {shape.summary}")
    for paragraph in shape.description.split("\n\n"):
        if paragraph:
            say("\n" + textwrap.fill(paragraph, _PARAGRAPH_WIDTH))

    values = {name: knob.default for name, knob in shape.parameters.items()}
    values |= expanded(shape.setting, knobs) if shape.setting else knobs
    _say_section("Knobs", map(list, knob_rows(shape)))
    _say_section("Requires", _requirement_rows(shape))
    if shape.law:
        _say_line("Law", f"{shape.law.summary} Exactly uniform: {shape.law.uniform}")
    _say_section("Named formulas", _let_rows(shape))
    _say_section("Invariants", _invariant_rows(shape))
    _say_section("Hurts", _harm_rows(shape))
    _say_section("Other streams", _stream_rows(shape))
    _say_line("Chunks", describe.memory_note(shape))
    if shape.aliases:
        _say_line("Aliases", ", ".join(shape.aliases))
    if shape.settings:
        _say_line("Settings", ", ".join(map(str, shape.settings)))
    _say_section("In other libraries", _peer_rows(shape))
    if shape.related:
        _say_line("Related", ", ".join(shape.related))
    _say_section("References", _reference_rows(shape))
    _say_line("Try", describe.shell_call(shape, values))


def _say_section(title: str, rows: Iterable[list[str]]) -> None:
    """A section without rows is left out."""
    table = list(rows)
    if table:
        say(f"\n{title}")
        say_table(table, indent="  ")


def _say_line(title: str, text: str) -> None:
    _say_section(title, [[text]])


def _condition(when: expressions.Formula | None) -> str:
    return f", when {when}" if when else ""


def _requirement_rows(shape: Shape) -> Rows:
    for requirement in shape.requirements():
        text = str(requirement.that)
        if requirement.message:
            text += f": {requirement.message}"
        yield [requirement.code, text]


def _let_rows(shape: Shape) -> Rows:
    for name, formula in shape.lets.items():
        yield [name, f"= {formula}"]


def _invariant_rows(shape: Shape) -> Rows:
    for claim in shape.invariants:
        text = claim.statement() + _condition(claim.when)
        if claim.conjecture:
            text += " (conjecture)"
        yield [claim.measure, text]


def _harm_rows(shape: Shape) -> Rows:
    for harm in shape.hurts:
        relation = "=" if harm.is_exact else ">="
        yield [f"{harm.algorithm}: {harm.counted} {relation} {harm.steps}{_condition(harm.when)}"]


def _stream_rows(shape: Shape) -> Rows:
    for name, stream in shape.streams.items():
        if name != NATIVE:
            yield [name, stream.summary]


def _peer_rows(shape: Shape) -> Rows:
    for peer in shape.peers:
        text = peer.call + _condition(peer.when)
        if peer.differs:
            text += f". Not the same: {peer.differs}"
        yield [peer.library, text]


def _reference_rows(shape: Shape) -> Rows:
    for reference in shape.references:
        fields = [reference.title, describe.citation(reference), describe.address(reference)]
        yield [". ".join(field for field in fields if field)]

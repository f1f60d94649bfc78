"""`shapegen show`: a shape's manifest, laid out for the terminal."""

import textwrap
from collections.abc import Iterable, Iterator

import click

from .. import describe, expressions
from ..manifest.model import NATIVE, Shape
from .session import Session, catalogue_options, json_option, say, say_json, say_table

_PARAGRAPH_WIDTH = 100
Rows = Iterator[list[str]]


@click.command("show")
@click.argument("target", metavar="SHAPE")
@json_option
@catalogue_options
@click.pass_obj
def show(session: Session, target: str, as_json: bool) -> None:
    """Show a shape's knobs, invariants and references."""
    shape, _knobs = session.call(target)
    if as_json:
        say_json(describe.record(shape))
        return

    say(f"{shape.name}: {shape.summary}")
    for paragraph in shape.description.split("\n\n"):
        if paragraph:
            say("\n" + textwrap.fill(paragraph, _PARAGRAPH_WIDTH))

    defaults = {name: knob.default for name, knob in shape.parameters.items()}
    _say_section("Knobs", _knob_rows(shape))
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
    _say_line("Try", describe.shell_call(shape, defaults))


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


def _knob_rows(shape: Shape) -> Rows:
    for name, knob in shape.parameters.items():
        default = expressions.show(knob.default)
        yield [name, f"{knob.summary} Accepts {knob.accepted()}; the default is {default}."]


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

"""The subcommands that tell what is in the catalogue."""

import textwrap
from pathlib import Path

import click

from .. import describe, registry
from ..errors import ShapegenError, shorten, suggest
from ..expressions import show
from ..manifest.model import NATIVE, Shape
from .session import Session, catalogue_options, counted, json_option, say, say_json, say_table


@click.command("list")
@click.argument("family", required=False)
@json_option
@catalogue_options
@click.pass_obj
def list_shapes(session: Session, family: str | None, as_json: bool) -> None:
    """List the shapes, or those of one family."""
    session.load()
    shapes = registry.shapes()
    if family is not None:
        families = sorted({shape.family for shape in shapes})
        if family not in families:
            raise ShapegenError("unknown-family", f"unknown family '{family}'{suggest(family, families, 'families')}")
        shapes = [shape for shape in shapes if shape.family == family]
    if as_json:
        say_json([{"name": shape.name, "summary": shape.summary, "knobs": list(shape.parameters)} for shape in shapes])
    else:
        say_table([(shape.name, shape.summary) for shape in shapes])


@click.command("show")
@click.argument("target", metavar="SHAPE")
@json_option
@catalogue_options
@click.pass_obj
def show_shape(session: Session, target: str, as_json: bool) -> None:
    """Show a shape's knobs, invariants and references."""
    shape = session.call(target)[0]
    if as_json:
        say_json(describe.record(shape))
        return
    say(f"{shape.name}: {shape.summary}")
    for paragraph in filter(None, shape.description.split("\n\n")):
        say("\n" + textwrap.fill(paragraph, 100))
    for title, rows in _sections(shape).items():
        if rows:
            say(f"\n{title}")
            say_table(rows, indent="  ")


def _sections(shape: Shape) -> dict[str, list[tuple[str, ...]]]:
    defaults = {name: knob.default for name, knob in shape.parameters.items()}
    return {
        "Knobs": [
            (name, f"{knob.summary} Accepts {knob.accepted()}; the default is {show(knob.default)}.")
            for name, knob in shape.parameters.items()
        ],
        "Requires": [
            (item.code, f"{item.that}" + (f": {item.message}" if item.message else "")) for item in shape.requirements()
        ],
        "Law": [(f"{shape.law.summary} Exactly uniform: {shape.law.uniform}",)] if shape.law else [],
        "Named formulas": [(name, f"= {formula}") for name, formula in shape.lets.items()],
        "Invariants": [
            (claim.measure, claim.statement() + (f", when {claim.when}" if claim.when else ""))
            for claim in shape.invariants
        ],
        "Other streams": [(name, stream.summary) for name, stream in shape.streams.items() if name != NATIVE],
        "Aliases": [(", ".join(shape.aliases),)] if shape.aliases else [],
        "References": [
            (". ".join(filter(None, (item.title, describe.citation(item), describe.address(item)))),)
            for item in shape.references
        ],
        "Try": [(describe.shell_call(shape, defaults),)],
    }


@click.command("facts")
@click.argument("target", metavar="SHAPE")
@click.argument("knobs", nargs=-1, metavar="[KNOB=VALUE]...")
@json_option
@catalogue_options
@click.pass_obj
def show_facts(session: Session, target: str, knobs: tuple[str, ...], as_json: bool) -> None:
    """Print the exact invariants at some knobs, without building.

    Long values are shortened, except with --json. One that is too large to write down is left out.
    """
    shape, values = session.call(target, knobs)
    facts = registry.facts(shape, **values)
    if as_json:
        say_json(facts)
    else:
        say_table([(measure, shorten(show(value), 400)) for measure, value in facts.items()])


@click.command("docs")
@click.argument("folder", type=click.Path(file_okay=False, path_type=Path), metavar="DIR")
@catalogue_options
@click.pass_obj
def render_docs(session: Session, folder: Path) -> None:
    """Render the catalogue as a static site in DIR."""
    from ..site import render_site

    session.load()
    shapes = registry.shapes()
    front_page = render_site(shapes, folder)
    say(f"Rendered {counted(len(shapes), 'shape')}. Open {front_page}")


COMMANDS = (list_shapes, show_shape, show_facts, render_docs)

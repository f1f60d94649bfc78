"""The subcommands that tell what is in the catalogue."""

import textwrap
from pathlib import Path

import click

from .. import describe, registry
from ..errors import shorten
from ..expressions import Formula, show
from ..manifest.model import NATIVE, Shape
from .check import effort_option
from .session import Session, catalogue_options, counted, json_option, say, say_json, say_table


@click.command("list")
@click.argument("family", required=False)
@click.option(
    "--where",
    metavar="FORMULA",
    help='List recipes with these properties, as in "planar and girth > 4".',
)
@click.option(
    "--per-shape",
    type=int,
    default=1,
    show_default=True,
    help="With --where, the most from one shape.",
)
@effort_option
@json_option
@catalogue_options
@click.pass_obj
def list_shapes(
    session: Session,
    family: str | None,
    where: str | None,
    per_shape: int,
    effort: int,
    as_json: bool,
) -> None:
    """List the shapes, or those of one family; or find recipes by their properties, smallest first."""
    session.load()
    if where is not None:
        _list_recipes(registry.names.of_family(family), where, per_shape, effort, as_json)
    elif as_json:
        shapes = registry.names.of_family(family)
        say_json(
            [
                {"name": shape.name, "summary": shape.summary, "knobs": list(shape.parameters)}
                for shape in shapes
            ]
        )
    else:
        say_table(list(registry.names.summaries(family).items()))


def _list_recipes(
    shapes: list[Shape], where: str, per_shape: int, effort: int, as_json: bool
) -> None:
    from ..testing.search import matching

    found = matching(where, per_shape, effort, shapes)
    if as_json:
        say_json(
            [
                {"recipe": item.recipe, "order": item.extent[0], "size": item.extent[1]}
                for item in found
            ]
        )
    elif found:
        say_table(
            [
                (counted(item.extent[0], "node"), counted(item.extent[1], "edge"), item.recipe)
                for item in found
            ]
        )
    else:
        click.echo("No recipe that was tried has these properties; --effort tries more.", err=True)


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


def _condition(when: Formula | None) -> str:
    return f", when {when}" if when else ""


def _sections(shape: Shape) -> dict[str, list[tuple[str, ...]]]:
    defaults = {name: knob.default for name, knob in shape.parameters.items()}
    return {
        "Knobs": [
            (
                name,
                f"{knob.summary} Accepts {knob.accepted()}; the default is {show(knob.default)}.",
            )
            for name, knob in shape.parameters.items()
        ],
        "Requires": [
            (item.code, f"{item.that}" + (f": {item.message}" if item.message else ""))
            for item in shape.requirements()
        ],
        "Law": [(f"{shape.law.summary} Exactly uniform: {shape.law.uniform}",)]
        if shape.law
        else [],
        "Named formulas": [(name, f"= {formula}") for name, formula in shape.lets.items()],
        "Invariants": [
            (claim.measure, claim.statement() + _condition(claim.when))
            for claim in shape.invariants
        ],
        "Hurts": [
            (
                f"{harm.algorithm}: {harm.counted} {'=' if harm.is_exact else '>='} {harm.steps}{_condition(harm.when)}",
            )
            for harm in shape.hurts
        ],
        "Other streams": [
            (name, stream.summary) for name, stream in shape.streams.items() if name != NATIVE
        ],
        "Pieces": [(describe.memory_note(shape),)],
        "Aliases": [(", ".join(shape.aliases),)] if shape.aliases else [],
        "In other libraries": [
            (
                peer.library,
                peer.call
                + _condition(peer.when)
                + (f". Not the same: {peer.differs}" if peer.differs else ""),
            )
            for peer in shape.peers
        ],
        "Related": [(", ".join(shape.related),)] if shape.related else [],
        "References": [
            (
                ". ".join(
                    filter(None, (item.title, describe.citation(item), describe.address(item)))
                ),
            )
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

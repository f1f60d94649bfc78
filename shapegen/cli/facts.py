"""`shapegen facts`: a shape's exact invariants, from its manifest alone."""

import click

from .. import registry
from .session import Session, catalogue_options, json_option, say_json, say_measures


@click.command("facts")
@click.argument("target", metavar="SHAPE")
@click.argument("knobs", nargs=-1, metavar="[KNOB=VALUE]...")
@json_option
@catalogue_options
@click.pass_obj
def facts(session: Session, target: str, knobs: tuple[str, ...], as_json: bool) -> None:
    """Print the exact invariants at some knobs, without building.

    Long values are shortened, except with --json. One that is too large to write down is left out.
    """
    shape, values = session.call(target, knobs)
    stated = registry.facts(shape, **values)
    if as_json:
        say_json(stated)
    else:
        say_measures(stated)

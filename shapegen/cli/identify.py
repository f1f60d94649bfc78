"""`shapegen identify`: the recipes that build the graph in a file."""

from typing import Any

import click

from .. import registry
from . import completers
from .graph_files import graph_of, read_request, reading_options
from .session import CHECK_FAILED, Session, catalogue_options, json_option, say, say_aside, say_json
from .shape_command import ShapeCommand, word_arguments


@click.command("identify", cls=ShapeCommand)
@word_arguments("FILE|SHAPE", "[KNOB]...", completers.for_graphs)
@json_option
@reading_options
@catalogue_options
@click.pass_obj
def identify(session: Session, /, words: list[str], as_json: bool, **reading: Any) -> int:
    """Find the shape and the knobs that build a given graph.

    It prints the recipes of graphs that are isomorphic to yours, the simplest first. The exit
    status is 1 if none is found. The file - is standard input.

    \b
    Examples:
      shapegen identify mystery.g6
      shapegen identify kneser 5 2
    """
    from ..authoring.identifying import identify_among

    graph = graph_of(read_request(session, words, reading), reading)
    found = identify_among(graph, registry.shapes())
    if as_json:
        say_json(found._asdict())
    else:
        for recipe in found.recipes:
            say(recipe)
        if not found.recipes:
            say_aside("No recipe was found that builds this graph.")
        if found.undecided:
            say_aside(f"The search {found.note_on_undecided()}.")
    return 0 if found.recipes else CHECK_FAILED

"""`shapegen draw`: a shape or a graph file as an SVG picture."""

import re
import sys
from pathlib import Path
from typing import Any

import click

from ..errors import ShapegenError, suggest
from ..files import free_name, write_text
from ..registry.building import build_call, prepare, stated_count
from . import completers, vocabulary
from .graph_files import graph_of, read_request, reading_options
from .options import NamesOption
from .session import STANDARD_FILE, Session, catalogue_options, say
from .shape_command import ShapeCommand, word_arguments
from .words import Request


@click.command("draw", cls=ShapeCommand)
@word_arguments("SHAPE|FILE", "[KNOB]...", completers.for_graphs)
@click.option(
    "--output",
    "-o",
    type=click.Path(dir_okay=False, allow_dash=True),
    metavar="FILE",
    help="The SVG file to write. The default is a new file named after the graph, or standard "
    "output if that is not a terminal.",
)
@click.option(
    "--layout",
    cls=NamesOption,
    names=vocabulary.layout_names,
    metavar="LAYOUT",
    help="How to place the nodes. The default is the shape's own drawing, or a layout that suits "
    "the graph.",
)
@click.option("--format", "-f", "picture_format", hidden=True)  # only to explain that SVG is all
@reading_options
@catalogue_options
@click.pass_obj
def draw(
    session: Session,
    /,
    words: list[str],
    output: str | None,
    layout: str | None,
    picture_format: str | None,
    **reading: Any,
) -> None:
    """Draw a shape or a graph file as an SVG picture.

    A picture can show up to 1,000 nodes and 10,000 edges. Any web browser opens it.

    \b
    Examples:
      shapegen draw petersen -o petersen.svg
      shapegen draw grid 3 4 > grid.svg
      shapegen draw roads.csv --undirected --layout stress
      shapegen draw my-shape.yaml n=8
    """
    from ..drawing import picture, require_drawable

    request = read_request(session, words, reading, takes_output=output is None)
    output = output or request.output
    _require_svg(f".{picture_format}" if picture_format else Path(output or "").suffix)
    layouts = vocabulary.layout_names()
    if layout is not None and layout not in layouts:
        raise click.UsageError(f"unknown layout '{layout}'{suggest(layout, layouts, 'layouts')}")

    if request.shape is None:
        svg = picture(graph_of(request, reading), layout=layout)
    else:
        call = prepare(request.shape, request.knobs)
        # A graph that is too large is refused before any time goes into building.
        require_drawable(stated_count(call, "order") or 0, stated_count(call, "size") or 0)
        svg = picture(build_call(call), call, layout=layout)

    if output == STANDARD_FILE or (output is None and not sys.stdout.isatty()):
        sys.stdout.buffer.write(svg.encode())
        return
    path = Path(output) if output else free_name(_stem(request), ".svg")
    write_text(path, svg)
    say(f"Wrote {path}")


def _require_svg(ending: str) -> None:
    if ending.lower() in ("", ".svg"):
        return
    advice = f"To get {ending} from it, use a converter such as rsvg-convert or Inkscape"
    if vocabulary.has_format_ending(f"graph{ending}"):
        advice = f"`shapegen convert` writes {ending} files"
    message = f"draw writes SVG and not {ending}, so give a name that ends in .svg. {advice}"
    raise ShapegenError("unknown-format", message)


def _stem(request: Request) -> str:
    """The start of the picture's file name."""
    if request.is_file and request.text != STANDARD_FILE:
        return Path(request.text).name.partition(".")[0] or "graph"
    if request.shape is None:
        return "graph"
    if request.shape.setting:
        return re.sub(r"[^\w,-]", "", request.text.partition("(")[0])
    return request.shape.short_name

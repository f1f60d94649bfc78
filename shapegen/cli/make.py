"""The subcommands that make things: a graph, or a new manifest."""

import re
import shlex
import sys
from pathlib import Path

import click

from .. import registry
from ..errors import ShapegenError
from ..files import whole_file, write_text
from ..formats.edge_list import write_edge_list
from ..manifest.schema import shape_schema
from ..registry.names import builtin_files
from ..resources import SHAPE_SCHEMA
from .session import Session, catalogue_options, say


@click.command("build")
@click.argument("target", metavar="SHAPE")
@click.argument("knobs", nargs=-1, metavar="[KNOB=VALUE]...")
@click.option("--output", "-o", type=click.Path(dir_okay=False, path_type=Path), help="Write to this file.")
@click.option("--no-header", is_flag=True, help="Leave out the comment lines that give the recipe and the counts.")
@click.option("--threads", type=int, help="Use at most this many threads. The graph is the same.")
@catalogue_options
@click.pass_obj
def build(
    session: Session, target: str, knobs: tuple[str, ...], output: Path | None, no_header: bool, threads: int | None
) -> None:
    """Build a graph and write its edge list.

    SHAPE is a name, a recipe such as "grid(m=4, n=6)", or a manifest's file.
    """
    shape, values = session.call(target, knobs)
    graph = registry.build(shape, threads=threads, **values)
    if output is None or str(output) == "-":
        write_edge_list(graph, sys.stdout.buffer, not no_header)
    else:
        with whole_file(output) as stream:
            write_edge_list(graph, stream, not no_header)


@click.command("new")
@click.argument("name")
@click.option("--output", "-o", type=click.Path(path_type=Path), help="The file or folder to write to.")
@catalogue_options
@click.pass_obj
def new(session: Session, name: str, output: Path | None) -> None:
    """Write a commented manifest to start a shape from.

    NAME is family.shape; a bare name gets the family "my". The file is <shape>.yaml, in the folder of --catalogue or
    else in this one.
    """
    extensions = (".yaml", ".yml")
    if name.lower().endswith(extensions):
        name, output = Path(name).stem, output or Path(name)
    name = name if "." in name else f"my.{name}"
    rule = shape_schema()["properties"]["name"]
    if not re.match(rule["pattern"], name) or len(name) > rule["maxLength"]:
        raise ShapegenError("bad-name", f"'{name}' cannot be a shape's name: {rule['x-hint']}")
    if name.replace("_", "-") in builtin_files():
        raise ShapegenError("duplicate-shape", f"the name {name} is taken by a built-in shape; choose another")
    path = output or (session.catalogues[0] if session.catalogues else Path())
    if not path.name.lower().endswith(extensions):
        path /= f"{name.partition('.')[2]}.yaml"
    if path.exists():
        raise ShapegenError("file-exists", f"{path} is already there, and is left as it is; choose another name")
    starter = Path(__file__).with_name("starter.yaml").read_text(encoding="utf-8")
    write_text(path, starter.replace("NAME", name).replace("SCHEMA", SHAPE_SCHEMA.as_uri()))
    file = shlex.quote(str(path))
    say(f"Wrote {path}. Edit it, and then try:\n  shapegen verify {file}\n  shapegen build {file}")
    say(f"  shapegen docs site --catalogue {file}")


COMMANDS = (build, new)

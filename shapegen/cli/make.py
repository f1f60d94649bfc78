"""The subcommands that make things: a graph, or a new manifest."""

import re
import shlex
import warnings
from pathlib import Path

import click

from .. import registry
from ..errors import ShapegenError, ShapegenWarning
from ..files import write_text
from ..manifest.schema import shape_schema
from ..registry.names import builtin_files
from ..registry.recipes import is_literal
from ..resources import SHAPE_SCHEMA
from .files import lossy_option, write_output
from .session import Session, catalogue_options, say


@click.command("build")
@click.argument("target", metavar="SHAPE")
@click.argument("knobs", nargs=-1, metavar="[KNOB=VALUE]...")
@click.option(
    "--output", "-o", type=click.Path(path_type=Path), help="Write to this file, in the format that it ends in."
)
@click.option("--format", "-f", help="The format; docs/formats.md lists them. The default is an edge list.")
@click.option("--no-header", is_flag=True, help="Write a bare edge list, without the recipe and the counts.")
@click.option("--threads", type=int, help="Use at most this many threads. The graph is the same.")
@lossy_option
@catalogue_options
@click.pass_obj
def build(
    session: Session,
    target: str,
    knobs: tuple[str, ...],
    output: Path | None,
    format: str | None,
    no_header: bool,
    threads: int | None,
    lossy: bool,
) -> None:
    """Build a graph and write it.

    SHAPE is a name, a recipe such as "grid(m=4, n=6)", or a manifest's file.
    """
    from ..formats.api import output_format

    shape, values = (target, {}) if is_literal(target) and not knobs else session.call(target, knobs)
    kind = output_format(output.name if output else "", format).name
    if no_header and kind != "edgelist":
        raise ShapegenError("unknown-format", f"--no-header is for edge lists, and this is {kind}")
    graph = registry.build(shape, threads=threads, **values)
    with warnings.catch_warnings():
        if kind == "edgelist":  # its recipe brings back the nodes' labels, so a first command needs no warning
            warnings.filterwarnings("ignore", ".* the node data label, so", ShapegenWarning)
        write_output(graph, output, "pairs" if no_header else kind, lossy)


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

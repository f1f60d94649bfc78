"""The subcommand that starts a new manifest."""

import re
import shlex
from pathlib import Path

import click

from ..errors import ShapegenError
from ..files import write_text
from ..manifest.schema import shape_schema
from ..registry.names import builtin_files
from ..resources import SHAPE_SCHEMA
from .session import Session, catalogue_options, say


@click.command("new")
@click.argument("name")
@click.option(
    "--output", "-o", type=click.Path(path_type=Path), help="The file or folder to write to."
)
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
        raise ShapegenError(
            "duplicate-shape", f"the name {name} is taken by a built-in shape; choose another"
        )
    path = output or (session.catalogues[0] if session.catalogues else Path())
    if not path.name.lower().endswith(extensions):
        path /= f"{name.partition('.')[2]}.yaml"
    if path.exists():
        raise ShapegenError(
            "file-exists", f"{path} is already there, and is left as it is; choose another name"
        )
    starter = Path(__file__).with_name("starter.yaml").read_text(encoding="utf-8")
    write_text(path, starter.replace("NAME", name).replace("SCHEMA", SHAPE_SCHEMA.as_uri()))
    file = shlex.quote(str(path))
    say(f"Wrote {path}. Edit it, and then try:\n  shapegen verify {file}\n  shapegen build {file}")
    say(f"  shapegen docs site --catalogue {file}")


COMMANDS = (new,)

"""`shapegen new`: a manifest to start from, made from starter.yaml."""

import re
import shlex
from pathlib import Path

import click

from ..errors import ShapegenError
from ..files import write_text
from ..manifest.schema import shape_schema
from ..registry.names import builtin_files
from ..resources import SHAPE_SCHEMA
from .session import Session, catalogue_options, is_manifest_file, say


@click.command("new")
@click.argument("name")
@click.option(
    "--output", "-o", type=click.Path(path_type=Path), help="The file or folder to write to."
)
@catalogue_options
@click.pass_obj
def new(session: Session, name: str, output: Path | None) -> None:
    """Write a commented manifest to start a shape from.

    NAME is family.shape; a bare name gets the family "my". The file is <shape>.yaml, in the folder
    of --catalogue or else in this one.

    \b
    Examples:
      shapegen new my-shape
      shapegen new roads.ring-road --catalogue shapes
    """
    if is_manifest_file(name):  # as in `shapegen new fan.yaml`
        output = output or Path(name)
        name = Path(name).stem
    if "." not in name:
        name = f"my.{name}"
    _require_usable_name(name)

    path = _manifest_path(name, output, session.catalogues)
    if path.exists():
        raise ShapegenError(
            "file-exists", f"{path} is already there, and is left as it is; choose another name"
        )
    starter = Path(__file__).with_name("starter.yaml").read_text(encoding="utf-8")
    write_text(path, starter.replace("NAME", name))

    quoted = shlex.quote(str(path))
    say(f"Wrote {path}. Edit it, and then try:")
    say(f"  shapegen build {quoted}")
    say(f"  shapegen guess {quoted}")
    say(f"  shapegen verify {quoted}")
    say(f"  shapegen docs preview {quoted}")
    say(f"An editor can complete and explain the keys, given the schema {SHAPE_SCHEMA}")


def _require_usable_name(name: str) -> None:
    rule = shape_schema()["properties"]["name"]
    if not re.match(rule["pattern"], name) or len(name) > rule["maxLength"]:
        raise ShapegenError("bad-name", f"'{name}' cannot be a shape's name: {rule['x-hint']}")
    if name.replace("_", "-") in builtin_files():
        raise ShapegenError(
            "duplicate-shape", f"the name {name} is taken by a built-in shape; choose another"
        )


def _manifest_path(name: str, output: Path | None, catalogues: list[Path]) -> Path:
    if output:
        place = output
    elif catalogues:
        place = catalogues[0]
    else:
        place = Path()
    if is_manifest_file(place.name):
        return place
    _family, _, short_name = name.partition(".")
    return place / f"{short_name}.yaml"

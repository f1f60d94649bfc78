"""`shapegen docs`: the catalogue as a static site."""

import shlex
from pathlib import Path

import click

from .. import registry
from .progress import with_progress
from .session import (
    Session,
    catalogue_options,
    counted,
    is_manifest_file,
    say,
    say_aside,
    targets_argument,
)


@click.command("docs")
@click.argument("folder", type=click.Path(path_type=Path), metavar="DIR")
@targets_argument
@catalogue_options
@click.pass_obj
def docs(session: Session, folder: Path, targets: tuple[str, ...]) -> None:
    """Render the site in DIR: the catalogue, the manual and the API reference.

    It needs no network and no server. Open DIR/index.html in a browser.

    To preview your own shapes, name them after DIR. The site then has only those shapes, and is
    ready much sooner. It replaces any earlier site in DIR, so give it a folder of its own.

    \b
    Examples:
      shapegen docs site
      shapegen docs site --catalogue shapes
      shapegen docs preview my-shape.yaml
    """
    from ..site import render_site

    _require_folder(folder)
    if targets:
        shapes = session.select(targets)
        if not shapes:
            return  # their faults have been printed, and the earlier site stays
        say_aside("Rendering a preview ...")
    else:
        session.load()
        shapes = registry.shapes()

    page = render_site(shapes, folder, track=with_progress, preview=bool(targets))
    if len(shapes) == 1:
        page = folder / "shapes" / f"{shapes[0].name}.html"
    say(f"Rendered {counted(len(shapes), 'shape')}. Open {page}")


def _require_folder(folder: Path) -> None:
    if not folder.is_file():
        return
    message = f"{folder} is a file, and DIR is the folder to write the site to"
    if is_manifest_file(folder.name):
        command = shlex.join(["shapegen", "docs", "preview", str(folder)])
        message += f". To see this shape's page, run `{command}`"
    raise click.UsageError(message)

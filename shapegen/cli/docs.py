"""`shapegen docs`: the catalogue as a static site."""

from pathlib import Path

import click

from .. import registry
from .session import Session, catalogue_options, counted, say


@click.command("docs")
@click.argument("folder", type=click.Path(file_okay=False, path_type=Path), metavar="DIR")
@catalogue_options
@click.pass_obj
def docs(session: Session, folder: Path) -> None:
    """Render the catalogue as a static site in DIR."""
    from ..site import render_site

    session.load()
    shapes = registry.shapes()
    front_page = render_site(shapes, folder)
    say(f"Rendered {counted(len(shapes), 'shape')}. Open {front_page}")

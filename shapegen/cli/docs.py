"""`shapegen docs`: the catalogue as a static site."""

from pathlib import Path

import click

from .. import registry
from .session import Session, catalogue_options, counted, say, with_progress


@click.command("docs")
@click.argument("folder", type=click.Path(file_okay=False, path_type=Path), metavar="DIR")
@catalogue_options
@click.pass_obj
def docs(session: Session, folder: Path) -> None:
    """Render the site in DIR: the catalogue, the manual and the API reference.

    It needs no network and no server. Open DIR/index.html in a browser.

    \b
    Examples:
      shapegen docs site
      shapegen docs site --catalogue shapes
    """
    from ..site import render_site

    session.load()
    shapes = registry.shapes()
    front_page = render_site(shapes, folder, track=with_progress)
    say(f"Rendered {counted(len(shapes), 'shape')}. Open {front_page}")

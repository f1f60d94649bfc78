"""The catalogue as a static site.

`render` fills the templates from the `Page` that `pages` makes of each shape. A page draws on
`figures`, `degree_plot`, `value_table` and `filters`. `export` makes catalogue.json, and `folder`
writes the files.

The rest of the site is the same for any shapes: `manual` reads docs/, `api` reads the docstrings,
and `questions` describes the oracle's questions. `prose` turns their Markdown into HTML.
"""

from .render import render_site

__all__ = ["render_site"]

"""The catalogue as a static site.

`render` fills the templates from the `Page` that `pages` makes of each shape. A page draws on
`figures`, `degree_plot`, `value_table` and `filters`. `export` makes catalogue.json, and `folder`
writes the files.
"""

from .render import render_site

__all__ = ["render_site"]

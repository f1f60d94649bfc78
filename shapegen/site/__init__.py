"""The catalogue as a static site."""

from .pages import render_site

__all__ = ["render_site"]

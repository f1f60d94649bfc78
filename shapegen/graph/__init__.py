"""The frozen graph and its conversions."""

from .core import Graph

__all__ = ["Graph"]

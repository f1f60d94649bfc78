"""The formula language: a safe subset of Python's expressions, with exact arithmetic."""

from .exact import Scope
from .formula import Formula
from .values import plain, show

__all__ = ["Formula", "Scope", "plain", "show"]

"""Pickles from release 0.1.0 look for Mapper under this module's name.

Nothing else should import it.
"""

from .mutable.mapper import Mapper

__all__ = ["Mapper"]

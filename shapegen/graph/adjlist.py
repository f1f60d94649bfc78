"""Pickles from release 0.1.0 look for these classes under this module's name.

Nothing else should import it.
"""

from .mutable.adjlist import AdjList, _Link

__all__ = ["AdjList", "_Link"]

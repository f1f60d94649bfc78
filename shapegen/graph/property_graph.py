"""Pickles from release 0.1.0 look for PropertyGraph under this module's name.

Nothing else should import it.
"""

from .mutable.property_graph import PropertyGraph

__all__ = ["PropertyGraph"]

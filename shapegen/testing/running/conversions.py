"""`convert`: from a Graph to what the function takes."""

import warnings
from collections.abc import Callable
from typing import Any

from ...errors import ShapegenError, ShapegenWarning, suggest
from ...graph import Graph

Convert = str | Callable[[Graph], Any] | None

LIBRARIES = ("networkx", "igraph", "rustworkx", "networkit", "scipy", "adjlist", "property_graph")


def name_of(function: object, otherwise: str) -> str:
    """The name that a reproduction calls a function by."""
    name = getattr(function, "__name__", "")
    return name if isinstance(name, str) and name.isidentifier() else otherwise


class Conversion:
    """A checked `convert`."""

    def __init__(self, convert: Convert) -> None:
        if convert is not None and not callable(convert) and convert not in LIBRARIES:
            hint = suggest(str(convert), LIBRARIES, "libraries")
            message = f"`convert` is a function or a library, not {convert!r}{hint}"
            raise ShapegenError("unknown-library", message)
        self.convert = convert

    @property
    def is_users_code(self) -> bool:
        return callable(self.convert)

    def __call__(self, graph: Graph) -> Any:
        if self.convert is None:
            return graph
        if callable(self.convert):
            return self.convert(graph)
        with warnings.catch_warnings():
            warnings.simplefilter("ignore", ShapegenWarning)
            return getattr(graph, f"to_{self.convert}")()

    def code(self, variable: str) -> str:
        if self.convert is None:
            return variable
        if callable(self.convert):
            return f"{name_of(self.convert, 'convert')}({variable})"
        return f"{variable}.to_{self.convert}()"

    def library(self) -> str | None:
        """The library that is named, or the one whose graph the user's own function returns."""
        if not callable(self.convert):
            return self.convert
        try:
            converted = self.convert(Graph(2, [(0, 1)], weights=[1]))
        except Exception:
            return None
        package = type(converted).__module__.partition(".")[0]
        return package if package in LIBRARIES else None

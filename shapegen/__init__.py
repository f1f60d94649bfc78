"""Graphs that come with their answers."""

import importlib
from typing import TYPE_CHECKING, Any

from .errors import KnobError, LimitError, ManifestError, ShapegenError, ShapegenWarning, ShardFullError
from .graph import Graph
from .manifest import Knob, Shape
from .registry import build, facts, load_catalogue, load_shape, register, shape, shapes, unregister

if TYPE_CHECKING:
    from . import adversarial, blockmodel, datasets, testing
    from .cluster.run import write_parts
    from .formats.api import read, read_all, write
    from .graph.adjlist import AdjList
    from .graph.libraries import from_igraph, from_networkit, from_networkx, from_rustworkx, from_scipy
    from .graph.property_graph import PropertyGraph
    from .registry.piecewise import chunks
    from .testing.search import find

__version__ = "0.1.0"
__all__ = [
    "AdjList", "Graph", "Knob", "KnobError", "LimitError", "ManifestError", "PropertyGraph", "Shape", "ShapegenError",
    "ShapegenWarning", "ShardFullError", "adversarial", "blockmodel", "build", "chunks", "datasets", "facts", "find",
    "from_igraph", "from_networkit", "from_networkx", "from_rustworkx", "from_scipy", "load_catalogue", "load_shape",
    "measure", "read", "read_all", "register", "shape", "shapes", "testing", "unregister", "write", "write_parts",
]  # fmt: skip

# Where the names are that a first build should not wait for. The others in __all__ that are missing are modules.
_HOMES = {
    **dict.fromkeys(("read", "read_all", "write"), "formats.api"),
    **dict.fromkeys((name for name in __all__ if name.startswith("from_")), "graph.libraries"),
    "chunks": "registry.piecewise",
    "write_parts": "cluster.run",
    "find": "testing.search",
    "AdjList": "graph.adjlist",
    "PropertyGraph": "graph.property_graph",
}


def __getattr__(name: str) -> Any:
    if name not in __all__:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    module = importlib.import_module(f"{__name__}.{_HOMES.get(name, name)}")
    return getattr(module, name) if name in _HOMES else module


def __dir__() -> list[str]:
    return [*__all__, "__version__"]


def measure(graph: Graph, name: str, *, limit: int | None = None) -> Any:
    """A property of a graph, computed from its edges. It is None where it has no meaning.

    A costly measure raises LimitError (`work-limit`) rather than take more than `limit` steps, which is
    20,000,000 unless given. A step takes about a microsecond.
    """
    from .measures import measure as compute  # only now, as it brings in SciPy and networkx

    return compute(graph, name, limit)

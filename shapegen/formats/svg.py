"""A picture of a graph. `drawing` is imported only on use, as it brings in SciPy."""

from collections.abc import Iterator

from ..graph import Graph


def write_svg(graph: Graph) -> Iterator[bytes]:
    from ..drawing import picture

    yield picture(graph).encode()


def require_drawable(order: int, size: int) -> None:
    from .. import drawing

    drawing.require_drawable(order, size)

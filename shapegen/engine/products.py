"""The four standard graph products. In each, the node (a, b) is `a * right.order + b`."""

from enum import Enum, auto

from ..graph.core import Graph, adopt
from .edge_writer import EdgeWriter
from .operands import check_graphs


class _Kind(Enum):
    """A kind of edge from (a, b) to (c, d). Each product is a choice of kinds."""

    RIGHT = auto()  # a = c, and b-d is an edge
    LEFT = auto()  # a-c is an edge, and b = d
    BOTH = auto()  # a-c and b-d are edges
    LEFT_TO_ANY = auto()  # a-c is an edge, and b and d are any nodes


def cartesian(left: Graph, right: Graph) -> Graph:
    """The Cartesian product: an edge moves along an edge of exactly one factor."""
    return _product("cartesian", left, right, [_Kind.RIGHT, _Kind.LEFT])


def tensor(left: Graph, right: Graph) -> Graph:
    """The tensor (direct) product: an edge moves along an edge of both factors."""
    return _product("tensor", left, right, [_Kind.BOTH])


def strong(left: Graph, right: Graph) -> Graph:
    """The strong product: the edges of the Cartesian product, and then those of the tensor one."""
    return _product("strong", left, right, [_Kind.RIGHT, _Kind.LEFT, _Kind.BOTH])


def lexicographic(left: Graph, right: Graph) -> Graph:
    """The lexicographic product: a copy of `right` for each node of `left`.

    Two copies are joined completely if their nodes are adjacent.
    """
    return _product("lexicographic", left, right, [_Kind.RIGHT, _Kind.LEFT_TO_ANY])


def _product(name: str, left: Graph, right: Graph, kinds: list[_Kind]) -> Graph:
    """The product with these kinds of edge, which are written in the order given."""
    check_graphs(name, [left, right], only_simple=True)
    sizes = [_size(kind, left, right) for kind in kinds]
    writer = EdgeWriter(left.order * right.order, sum(sizes))
    for kind, size in zip(kinds, sizes, strict=True):
        if size:
            _write(writer, kind, left, right)
    return adopt(writer.order, writer.edges, left.directed)


def _size(kind: _Kind, left: Graph, right: Graph) -> int:
    if kind is _Kind.RIGHT:
        return left.order * right.size
    if kind is _Kind.LEFT:
        return left.size * right.order
    if kind is _Kind.LEFT_TO_ANY:
        return left.size * right.order * right.order
    # Two undirected edges can be paired in two ways.
    pairings = 1 if left.directed else 2
    return left.size * right.size * pairings


def _write(writer: EdgeWriter, kind: _Kind, left: Graph, right: Graph) -> None:
    n = right.order
    if kind is _Kind.RIGHT:
        writer.add_shifted(right.edges, writer.nodes(0, left.order)[:, None] * n)
        return

    # Each edge a-c of `left` is a row here, and gives the nodes (a, 0) and (c, 0).
    tail_offsets = writer.ids(left.edges[:, 0, None]) * n
    head_offsets = writer.ids(left.edges[:, 1, None]) * n
    if kind is _Kind.LEFT:
        nodes = writer.nodes(0, n)
        writer.add(nodes, nodes, tail_offsets, head_offsets)
    elif kind is _Kind.LEFT_TO_ANY:
        nodes = writer.nodes(0, n)
        writer.add(nodes[:, None], nodes, tail_offsets[..., None], head_offsets[..., None])
    else:
        tails = writer.ids(right.edges[:, 0])
        heads = writer.ids(right.edges[:, 1])
        writer.add(tails, heads, tail_offsets, head_offsets)
        if not left.directed:
            writer.add(heads, tails, tail_offsets, head_offsets)

"""Refusing what an operator is not defined on. Every error here has the code `bad-operand`."""

from collections.abc import Sequence
from typing import Any

from ..errors import ShapegenError, shorten
from ..expressions import show
from ..graph.core import Graph


def bad_operand(message: str) -> ShapegenError:
    return ShapegenError("bad-operand", message)


def shown(operand: Any) -> str:
    """An operand as a message quotes it."""
    return shorten(show(operand), 60)


def has_loops(graph: Graph) -> bool:
    return bool((graph.edges[:, 0] == graph.edges[:, 1]).any())


def check_graphs(
    operator: str, graphs: Sequence[Any], *, allow_weights: bool = False, only_simple: bool = False
) -> None:
    """Refuse operands that are not graphs of one direction, and of the kind that is asked for."""
    for graph in graphs:
        if not isinstance(graph, Graph):
            raise bad_operand(f"{operator} takes graphs, not {shown(graph)}")
        if graph.weights is not None and not allow_weights:
            raise bad_operand(
                f"{operator} has no weights for the edges that it makes; give it unweighted graphs"
            )
        if only_simple and (graph.multigraph or has_loops(graph)):
            raise bad_operand(f"{operator} takes graphs without loops that are not multigraphs")
    if len({graph.directed for graph in graphs}) > 1:
        raise bad_operand(f"{operator} cannot mix directed and undirected graphs")


def check_count(role: str, value: Any, least: int = 0) -> None:
    if type(value) is not int or value < least:
        raise bad_operand(f"{role} must be a whole number from {least} up, not {shown(value)}")

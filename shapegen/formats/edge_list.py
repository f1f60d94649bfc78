"""The edge list: a comment header, then `tail head` or `tail head weight` on each line."""

from typing import BinaryIO

from ..graph import Graph
from ..graph.arrays import BLOCK, Array
from ..parallel import ordered_map, spans
from .numbers import format_rows


def write_edge_list(graph: Graph, stream: BinaryIO, header: bool = True) -> None:
    """The header keeps what the lines cannot show: the recipe, the direction, and nodes that no edge touches."""
    if header:
        kind = ("directed" if graph.directed else "undirected") + (" multigraph" if graph.multigraph else "")
        recipe = f"# {graph.recipe}\n" if graph.recipe else ""
        stream.write(f"{recipe}# Nodes: {graph.order} Edges: {graph.size} ({kind})\n".encode())

    def lines(span: slice) -> bytes:
        columns: list[Array | bytes] = [graph.edges[span, 0], b" ", graph.edges[span, 1]]
        weights: list[Array | bytes] = [] if graph.weights is None else [b" ", graph.weights[span]]
        return format_rows([*columns, *weights, b"\n"])

    for block in ordered_map(lines, spans(graph.size, BLOCK)):
        stream.write(block)

"""Graphviz's DOT.

Only labels and weights are written, as Graphviz would take other attribute names for commands.
"""

import re
from collections.abc import Iterator

from ..errors import warn
from ..graph import Graph
from ..graph.arrays import BATCH, Array
from ..parallel import spans
from .numbers import Field
from .writing import as_text, edge_lines, recipe_comment


def label_name(graph: Graph) -> str:
    """The name of the node data that is written as the labels."""
    return "label" if "label" in graph.node_data else "id"


def write_dot(graph: Graph) -> Iterator[bytes]:
    link = b" -> " if graph.directed else b" -- "

    def edge_fields(edges: Array, weights: Array | None) -> list[Field]:
        fields: list[Field] = [b"  ", edges[:, 0], link, edges[:, 1]]
        if weights is not None:
            fields += [b' [weight="', weights, b'"]']
        return [*fields, b";\n"]

    yield recipe_comment(graph, "//")
    yield b"digraph {\n" if graph.directed else b"graph {\n"
    yield from _node_lines(graph)
    yield from edge_lines(graph, edge_fields)
    yield b"}\n"


def _node_lines(graph: Graph) -> Iterator[bytes]:
    column = graph.node_data.get(label_name(graph))
    for span in spans(graph.order, BATCH):
        if column is None:
            labels = [None] * (span.stop - span.start)
        else:
            labels = column[span].tolist()
        lines = []
        for node, label in enumerate(labels, span.start):
            if label is None:
                lines.append(f"  {node};\n")
            else:
                lines.append(f"  {node} [label={_quoted(label)}];\n")
        yield "".join(lines).encode(errors="backslashreplace")


def _quoted(value: object) -> str:
    text = as_text(value)
    if "\0" in text:
        warn("DOT cannot hold the character NUL, so it is written as U+FFFD; json keeps it")
        text = text.replace("\0", "\ufffd")
    # Graphviz gives a meaning to HTML entities and to backslashes, also within quotes.
    text = re.sub(r"&(?=#?\w+;)", "&amp;", text)
    text = text.replace("\\", "\\\\").replace('"', '\\"')
    text = text.replace("\n", "\\n").replace("\r", "\\r")
    return f'"{text}"'

"""Graphviz's DOT. Only labels and weights are written, as other attribute names are commands to Graphviz."""

import re
from collections.abc import Iterator

from ..errors import warn
from ..graph import Graph
from ..graph.arrays import BATCH, Array
from ..parallel import spans
from .writing import as_text, edge_lines, recipe_comment


def _quoted(value: object) -> str:
    text = as_text(value)
    if "\0" in text:
        warn("DOT cannot hold the character NUL, so it is written as U+FFFD; json keeps it")
    # Graphviz gives a meaning to backslashes and to HTML entities, also within quotes.
    text = (
        re.sub(r"&(?=#?\w+;)", "&amp;", text.replace("\0", "\ufffd"))
        .replace("\\", "\\\\")
        .replace('"', '\\"')
    )
    return '"' + text.replace("\n", "\\n").replace("\r", "\\r") + '"'


def label_name(graph: Graph) -> str:
    return "label" if "label" in graph.node_data else "id"


def write_dot(graph: Graph) -> Iterator[bytes]:
    labels = graph.node_data.get(label_name(graph))
    yield recipe_comment(graph, "//") + (b"digraph {\n" if graph.directed else b"graph {\n")
    for span in spans(graph.order, BATCH):
        texts = [None] * (span.stop - span.start) if labels is None else labels[span].tolist()
        lines = (
            f"  {v};\n" if text is None else f"  {v} [label={_quoted(text)}];\n"
            for v, text in enumerate(texts, span.start)
        )
        yield "".join(lines).encode(errors="backslashreplace")
    link = b" -> " if graph.directed else b" -- "

    def parts(edges: Array, weights: list[Array]) -> list[Array | bytes]:
        ending: list[Array | bytes] = [b' [weight="', weights[0], b'"];\n'] if weights else [b";\n"]
        return [b"  ", edges[:, 0], link, edges[:, 1], *ending]

    yield from edge_lines(graph, parts)
    yield b"}\n"

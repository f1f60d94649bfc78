"""The DIMACS formats, in which each line begins with a letter and nodes are numbered from 1.

`c` begins a comment. The problem line is `p sp NODES ARCS` for shortest paths, followed by arcs
`a TAIL HEAD WEIGHT`; or `p edge NODES EDGES` for colouring and cliques, followed by edges `e U V`.
`n NODE VALUE` gives a node a value.
"""

from collections.abc import Iterable, Iterator

import numpy as np

from ..errors import shorten
from ..graph import Graph
from ..graph.arrays import Array
from .numbers import Field
from .raw_graph import RawGraph, stated_recipe
from .source import LineBatch, Lines, Source
from .table import INTEGER, Layout, checked_number, header_counts, read_rows, require_count
from .writing import edge_lines, one_based_fields, recipe_comment

# The letter that begins the edge lines, by the second word of the problem line.
_TAGS = {"sp": "a", "edge": "e", "edges": "e", "col": "e"}
_BYTES_PER_VALUE = 8


def write_dimacs_arcs(graph: Graph) -> Iterator[bytes]:
    yield recipe_comment(graph, "c")
    yield f"p sp {graph.order} {graph.size}\n".encode()
    yield from edge_lines(graph, _arc_fields)


def _arc_fields(edges: Array, weights: Array | None) -> list[Field]:
    if weights is None:
        weights = np.ones(len(edges), np.int8)
    return [b"a ", *one_based_fields(edges, weights)]


def write_dimacs_edges(graph: Graph) -> Iterator[bytes]:
    yield recipe_comment(graph, "c")
    yield f"p edge {graph.order} {graph.size}\n".encode()
    yield from edge_lines(graph, _edge_fields)


def _edge_fields(edges: Array, _weights: Array | None) -> list[Field]:
    return [b"e ", *one_based_fields(edges, None)]


def read_dimacs(source: Source) -> Iterator[RawGraph]:
    lines = Lines(source)
    comments = lines.comments(("c", "C"))
    problem_line = lines.number
    tag, order, size = _read_problem(source, lines)
    directed = tag == "a"

    body = _Body(source, tag, order)
    # An arc must have a weight, and an edge may.
    layout = Layout("#", width=3 if directed else None, low=1, high=order)
    edges, columns = read_rows(source, body.without_tags(lines.rest()), layout)
    if len(columns) > 1:
        raise source.error("an edge line has more than two nodes and a weight", problem_line + 1)
    edges -= 1
    weights = columns[0] if columns else None
    raw = RawGraph(edges, order, directed, weights, recipe=stated_recipe(comments))

    # The standard benchmarks list each edge both ways. The header may count lines or edges.
    if not directed:
        raw.merge_reverses()
    if size != len(raw.edges):
        require_count(source, size, len(edges), "edge lines", problem_line)
    if body.node_values:
        raw.node_data["value"] = body.value_column()
    return iter([raw])


def _read_problem(source: Source, lines: Lines) -> tuple[str, int, int]:
    """Pass over the problem line. Returns the letter of the edge lines, the order and the size."""
    line = lines.number
    fields = [field.lower() for field in lines.fields()]
    if len(fields) != 4 or fields[0] != "p" or fields[1] not in _TAGS:
        message = "after the comments should come `p sp nodes arcs` or `p edge nodes edges`"
        raise source.error(message, line)
    _, problem, *counts = fields
    order, size = header_counts(source, counts, line, f"p {problem} nodes edges", lengths=(2,))
    lines.skip()
    return _TAGS[problem], order, size


class _Body:
    """Turns the lines after the problem line into a plain table, and collects the nodes' values."""

    def __init__(self, source: Source, tag: str, order: int) -> None:
        self.source = source
        self.tag = tag
        self.order = order
        self.node_values: dict[int, float] = {}

    def without_tags(self, batches: Iterable[LineBatch]) -> Iterator[LineBatch]:
        """Edge lines lose their letter. Other lines become blank, so line numbers stay right."""
        prefix = f"{self.tag} "
        for first_line, text in batches:
            edge_line_count = text.count(f"\n{prefix}") + int(text.startswith(prefix))
            if edge_line_count == text.count("\n"):  # the usual case, and much faster
                yield first_line, text.removeprefix(self.tag).replace(f"\n{prefix}", "\n")
            else:
                rows = enumerate(text.split("\n"), first_line)
                yield first_line, "\n".join(self._edge_text(row, line) for line, row in rows)

    def _edge_text(self, row: str, line: int) -> str:
        fields = row.split()
        if not fields:
            return ""
        letter, *values = fields
        letter = letter.lower()
        if letter == self.tag and values:
            return " ".join(values)
        if letter == "n" and len(values) == 2 and self._is_node(values[0]):
            node, value = values
            self.node_values[int(node) - 1] = checked_number(self.source, value, line)
        elif not letter.startswith("c"):
            shown = shorten(" ".join(fields), 60)
            message = f"`{shown}` should be `{self.tag} tail head`, or a comment"
            raise self.source.error(message, line)
        return ""

    def _is_node(self, field: str) -> bool:
        return bool(INTEGER.fullmatch(field)) and 1 <= int(field) <= self.order

    def value_column(self) -> Array:
        """The value of each node, which is 0 if the file gives none."""
        self.source.require_expansion(_BYTES_PER_VALUE * self.order)
        values = np.array(list(self.node_values.values()))
        column = np.zeros(self.order, values.dtype)
        column[list(self.node_values)] = values
        return column

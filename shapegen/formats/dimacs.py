"""The DIMACS formats, in which each line begins with a letter and nodes are numbered from 1.

`c` begins a comment. The problem line is `p sp NODES ARCS` for shortest paths, followed by arcs
`a TAIL HEAD WEIGHT`; or `p edge NODES EDGES` for colouring and cliques, followed by edges `e U V`.
`n NODE VALUE` gives a node a value.

Two relatives are read too. `p max` has arcs with capacities, and `n NODE s` and `n NODE t` for the
source and the sink. The PACE challenges have `p tw` and the like, with edges `U V` and no letter.
"""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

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
_TAGS = {"sp": "a", "max": "a", "edge": "e", "edges": "e", "col": "e"}
_PACE_PROBLEMS = ("tw", "td", "tdp", "tww", "vc", "ds", "cep", "ocr")
_OTHER_PROBLEMS = {
    "min": "a DIMACS minimum-cost flow problem",
    "asn": "a DIMACS assignment problem",
    "hs": "a PACE hitting-set problem, which is a hypergraph",
}
_TERMINALS = {"s": "source", "t": "sink"}
_BYTES_PER_VALUE = 8


class _Problem(NamedTuple):
    name: str
    order: int
    size: int
    # Of a bipartite graph: how many nodes are on the first side.
    first_side: int | None = None

    @property
    def tag(self) -> str:
        """The letter that begins the edge lines. PACE has none."""
        return _TAGS.get(self.name, "")


def write_dimacs_arcs(graph: Graph) -> Iterator[bytes]:
    yield recipe_comment(graph, "c", wrapped=True)
    yield f"p sp {graph.order} {graph.size}\n".encode()
    yield from edge_lines(graph, _arc_fields)


def _arc_fields(edges: Array, weights: Array | None) -> list[Field]:
    if weights is None:
        weights = np.ones(len(edges), np.int8)
    return [b"a ", *one_based_fields(edges, weights)]


def write_dimacs_edges(graph: Graph) -> Iterator[bytes]:
    yield recipe_comment(graph, "c", wrapped=True)
    yield f"p edge {graph.order} {graph.size}\n".encode()
    yield from edge_lines(graph, _edge_fields)


def _edge_fields(edges: Array, _weights: Array | None) -> list[Field]:
    return [b"e ", *one_based_fields(edges, None)]


def read_dimacs(source: Source) -> Iterator[RawGraph]:
    lines = Lines(source)
    comments = lines.comments(("c", "C"))
    problem_line = lines.number
    problem = _read_problem(source, lines)
    order = problem.order
    size = problem.size
    directed = problem.tag == "a"

    body = _Body(source, problem)
    # An arc must have a weight, and an edge may.
    layout = Layout("#", width=3 if directed else None, low=1, high=order)
    edges, columns = read_rows(source, body.without_tags(lines.rest()), layout)
    if len(columns) > 1:
        raise source.error("an edge line has more than two nodes and a weight", problem_line + 1)
    edges -= 1
    weights = columns[0] if columns else None
    raw = RawGraph(edges, order, directed, weights, recipe=stated_recipe(comments))

    # The standard benchmarks list each edge both ways. The header may count lines or edges.
    if problem.tag == "e":
        raw.merge_reverses()
    if size != len(raw.edges):
        require_count(source, size, len(edges), "edge lines", problem_line)
    if body.node_values:
        raw.node_data["value"] = body.value_column()
    if body.terminals:
        raw.node_data["terminal"] = body.terminal_column()
    if problem.first_side is not None:
        source.require_expansion(_BYTES_PER_VALUE * order)
        raw.node_data["block_id"] = (np.arange(order) >= problem.first_side).astype(np.int64)
    return iter([raw])


def _read_problem(source: Source, lines: Lines) -> _Problem:
    """Pass over the problem line."""
    line = lines.number
    fields = [field.lower() for field in lines.fields()]
    name = fields[1] if len(fields) > 1 and fields[0] == "p" else ""
    if name in _OTHER_PROBLEMS:
        message = f"this is {_OTHER_PROBLEMS[name]}, and shapegen does not read those"
        raise source.error(message, line, "unknown-format")
    if name not in _TAGS and name not in _PACE_PROBLEMS:
        message = (
            "after the comments should come `p sp nodes arcs`, `p max nodes arcs`, "
            "`p edge nodes edges` or `p tw nodes edges`"
        )
        raise source.error(message, line)
    lines.skip()
    if name != "ocr":
        order, size = header_counts(source, fields[2:], line, f"p {name} nodes edges", lengths=(2,))
        return _Problem(name, order, size)

    # One-sided crossing minimisation. After a cutwidth come the nodes, in an order that has it.
    form = "p ocr nodes nodes edges [cutwidth]"
    first_side, second_side, size, *cutwidth = header_counts(source, fields[2:], line, form, (3, 4))
    if cutwidth:
        source.warn("the order of the nodes that shows the cutwidth is skipped", line)
        while len(lines.fields()) == 1:
            lines.skip()
            lines.comments(("c", "C"))
    return _Problem(name, first_side + second_side, size, first_side)


class _Body:
    """Turns the lines after the problem line into a plain table, and collects the nodes' values."""

    def __init__(self, source: Source, problem: _Problem) -> None:
        self.source = source
        self.tag = problem.tag
        self.order = problem.order
        self.is_flow = problem.name == "max"
        self.node_values: dict[int, float] = {}
        self.terminals: dict[int, str] = {}

    def without_tags(self, batches: Iterable[LineBatch]) -> Iterator[LineBatch]:
        """Edge lines lose their letter. Other lines become blank, so line numbers stay right."""
        prefix = f"{self.tag} "
        for first_line, text in batches:
            edge_line_count = text.count(f"\n{prefix}") + int(text.startswith(prefix))
            # The first two cases are the usual ones, and much faster.
            if not self.tag and "c" not in text and "C" not in text:
                yield first_line, text
            elif self.tag and edge_line_count == text.count("\n"):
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
        if not self.tag and not letter.startswith("c"):
            return row
        if letter == "n" and len(values) == 2 and self._is_node(values[0]):
            self._add_node_line(int(values[0]) - 1, values[1], line)
        elif not letter.startswith("c"):
            shown = shorten(" ".join(fields), 60)
            message = f"`{shown}` should be `{self.tag} tail head`, or a comment"
            raise self.source.error(message, line)
        return ""

    def _add_node_line(self, node: int, value: str, line: int) -> None:
        if not self.is_flow:
            self.node_values[node] = checked_number(self.source, value, line)
        elif value.lower() in _TERMINALS and node not in self.terminals:
            self.terminals[node] = _TERMINALS[value.lower()]
        else:
            raise self.source.error("a node is either the source, `s`, or the sink, `t`", line)

    def terminal_column(self) -> Array:
        """The words source and sink, and None for every other node."""
        self.source.require_expansion(_BYTES_PER_VALUE * self.order)
        column = np.full(self.order, None, object)
        column[list(self.terminals)] = list(self.terminals.values())
        return column

    def _is_node(self, field: str) -> bool:
        return bool(INTEGER.fullmatch(field)) and 1 <= int(field) <= self.order

    def value_column(self) -> Array:
        """The value of each node, which is 0 if the file gives none."""
        self.source.require_expansion(_BYTES_PER_VALUE * self.order)
        values = np.array(list(self.node_values.values()))
        column = np.zeros(self.order, values.dtype)
        column[list(self.node_values)] = values
        return column

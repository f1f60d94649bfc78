"""The input of programming contests: a line `n m`, and then `u v [weight]` for each of m edges.

Nodes are numbered from 1, and weights are whole numbers. The file does not say whether the graph
is directed.
"""

from collections.abc import Iterator

from ..errors import shorten
from ..graph import Graph
from .raw_graph import RawGraph
from .source import Lines, Source
from .table import (
    INTEGER,
    Layout,
    header_counts,
    quoted_row,
    read_rows,
    require_count,
    row_fields,
)
from .writing import edge_lines, one_based_fields

# The format has no comments, but a test case that someone has annotated is still read.
_COMMENT = "#"


def write_contest(graph: Graph) -> Iterator[bytes]:
    yield f"{graph.order} {graph.size}\n".encode()
    yield from edge_lines(graph, one_based_fields)


def read_contest(source: Source) -> Iterator[RawGraph]:
    lines = Lines(source)
    lines.comments((_COMMENT,))
    header_line = lines.number
    fields = row_fields(lines.peek() or "", Layout(_COMMENT))
    order, size = header_counts(source, fields, header_line, "n m", lengths=(2,))
    lines.skip()

    layout = Layout(_COMMENT, low=1, high=order)
    edges, columns = read_rows(source, lines.rest(), layout)
    weights = columns[0] if columns else None
    if len(columns) > 1 or (weights is not None and weights.dtype.kind == "f"):
        _refuse_first_bad_row(source, layout)
    require_count(source, size, len(edges), "edges", header_line)
    edges -= 1
    return iter([RawGraph(edges, order, directed=None, weights=weights, lists_edges_once=True)])


def _refuse_first_bad_row(source: Source, layout: Layout) -> None:
    """`read_rows` takes any columns of numbers, so the file is read again to find the line."""
    for line, row in source.lines():
        weights = row_fields(row, layout)[2:]
        if len(weights) > 1:
            raise source.error(f"{quoted_row(row)} should be `u v` or `u v weight`", line)
        if weights and not INTEGER.fullmatch(weights[0]):
            problem = f"the weight {shorten(weights[0], 40)} is not a whole number"
            raise source.error(f"in {quoted_row(row)}, {problem}", line)

"""GoGraph's golden text.

It has `u -> v [weight]` for each arc in ascending order, and then `iso v` for each isolated node.
"""

import re
from collections.abc import Iterator

import numpy as np

from ..errors import shorten
from ..graph import Graph
from ..graph.arrays import BATCH, require_room
from ..graph.neighbours import arcs
from ..parallel import spans
from .features import Feature, Loss
from .ids import distinct_ids, id_data, renumbered
from .numbers import format_rows
from .raw_graph import RawGraph
from .source import LineBatch, Source
from .table import Layout, read_rows

# A line that is not an arc, an isolated node or blank.
_STRAY_LINE = r"(?m)^(?!\d+ -> \d+ \[\S+\] *$|iso \d{1,18} *$| *$).*"
_ISOLATED_NODE = r"(?m)^iso (\d+)"
# Deleting these leaves `u v weight`.
_ALL_BUT_THE_ARCS_NUMBERS = r"(?m)^iso .*|->|[][]"


def golden_text(graph: Graph) -> Iterator[bytes]:
    """The text, a batch at a time. An edge is two arcs, and no weight is written as 0."""
    require_room(graph.order, graph.size, extra_per_edge=80, per_node=9)
    pairs, weights = arcs(graph)
    if weights is None:
        weights = np.zeros(len(pairs), np.int8)
    ascending = np.lexsort((weights, pairs[:, 1], pairs[:, 0]))
    for span in spans(len(pairs), BATCH):
        rows = ascending[span]
        yield format_rows([pairs[rows, 0], b" -> ", pairs[rows, 1], b" [", weights[rows], b"]\n"])

    is_isolated = np.ones(graph.order, bool)
    is_isolated[graph.edges.ravel()] = False
    isolated = np.flatnonzero(is_isolated)
    for span in spans(len(isolated), BATCH):
        yield format_rows([b"iso ", isolated[span], b"\n"])


def ambiguities(graph: Graph) -> Iterator[Loss]:
    """The ways in which the text of this graph reads back as another graph."""
    if graph.directed and RawGraph.from_graph(graph).is_symmetric():
        what = "the direction of a symmetric digraph"
        yield Loss(Feature.DIRECTED, what, "read it with directed=True")
    if graph.weights is not None and graph.size and not graph.weights.any():
        yield Loss(Feature.ZEROS, "weights that are all 0", "they read back as no weights")


def read_golden(source: Source) -> Iterator[RawGraph]:
    """A symmetric digraph has the same text as an undirected graph, and is read as one."""
    isolated: list[int] = []

    def arc_rows() -> Iterator[LineBatch]:
        for first_line, text in source.line_batches():
            _require_no_stray_line(source, first_line, text)
            isolated.extend(map(int, re.findall(_ISOLATED_NODE, text)))
            yield first_line, re.sub(_ALL_BUT_THE_ARCS_NUMBERS, "", text)

    edges, columns = read_rows(source, arc_rows(), Layout("#", width=3, low=0, high=2**62))
    ids = distinct_ids(np.append(edges, np.array(isolated, np.int64)))
    has_weights = bool(columns) and columns[0].any()
    yield RawGraph(
        renumbered(edges, ids),
        order=len(ids),
        directed=True,
        weights=columns[0] if has_weights else None,
        node_data=id_data(ids),
        symmetric_means_undirected=True,
    )


def _require_no_stray_line(source: Source, first_line: int, text: str) -> None:
    stray = re.search(_STRAY_LINE, text)
    if stray:
        line = first_line + text.count("\n", 0, stray.start())
        message = f"`{shorten(stray[0], 60)}` should be `u -> v [weight]` or `iso v`"
        raise source.error(message, line)

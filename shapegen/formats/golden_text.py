"""GoGraph's golden text: `u -> v [w]` for each arc in ascending order, then `iso v` for each untouched node."""

import re
from collections.abc import Iterator

import numpy as np

from ..errors import shorten
from ..graph import Graph
from ..graph.arrays import BATCH, require_room
from ..graph.neighbours import arcs
from ..parallel import spans
from .features import Feature, Loss
from .numbers import format_rows
from .raw_graph import RawGraph, distinct_ids, id_data, numbered, parsed_graph
from .source import Source
from .table import Layout, read_rows


def golden_text(graph: Graph) -> Iterator[bytes]:
    """The text, in pieces. An unweighted edge has weight 0."""
    require_room(graph.order, graph.size, extra_per_edge=80, per_node=9)
    pairs, weights = arcs(graph)
    weights = np.zeros(len(pairs), np.int8) if weights is None else weights
    ascending = np.lexsort((weights, pairs[:, 1], pairs[:, 0]))
    for span in spans(len(pairs), BATCH):
        rows = ascending[span]
        yield format_rows([pairs[rows, 0], b" -> ", pairs[rows, 1], b" [", weights[rows], b"]\n"])
    untouched = np.ones(graph.order, bool)
    untouched[graph.edges.ravel()] = False
    isolated = np.flatnonzero(untouched)
    for span in spans(len(isolated), BATCH):
        yield format_rows([b"iso ", isolated[span], b"\n"])


def ambiguities(graph: Graph) -> Iterator[Loss]:
    """The ways in which the text of this graph reads back as another graph."""
    if graph.directed and parsed_graph(graph, None).is_symmetric():
        what = "the direction of a symmetric digraph"
        yield Loss(Feature.DIRECTED, what, "read it with directed=True")
    if graph.weights is not None and graph.size and not graph.weights.any():
        yield Loss(Feature.ZEROS, "weights that are all 0", "they read back as no weights")


def read_golden(source: Source) -> Iterator[RawGraph]:
    """The text cannot tell an undirected graph from a symmetric digraph, and takes it for the first."""
    isolated: list[int] = []

    def rows() -> Iterator[tuple[int, str]]:
        for first, text in source.blocks():
            if stray := re.search(
                r"^(?!\d+ -> \d+ \[\S+\] *$|iso \d{1,18} *$| *$).*", text, re.MULTILINE
            ):
                line = first + text.count("\n", 0, stray.start())
                raise source.error(
                    f"`{shorten(stray[0], 60)}` should be `u -> v [weight]` or `iso v`", line
                )
            isolated.extend(map(int, re.findall(r"^iso (\d+)", text, re.MULTILINE)))
            yield first, re.sub(r"^iso .*|->|[][]", "", text, flags=re.MULTILINE)

    edges, columns = read_rows(source, rows(), Layout("#", 3, 0, 2**62))
    ids = distinct_ids(np.append(edges, np.array(isolated, np.int64)))
    weights = columns[0] if columns and columns[0].any() else None
    yield RawGraph(
        numbered(edges, ids),
        len(ids),
        True,
        weights,
        node_data=id_data(ids),
        symmetric_means_undirected=True,
    )

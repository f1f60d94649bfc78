"""GoGraph's golden text: `u -> v [w]` for each arc in ascending order, then `iso v` for each untouched node."""

from collections.abc import Iterator

import numpy as np

from ..graph import Graph
from ..graph.arrays import BLOCK, require_room
from ..graph.convert import arcs
from ..parallel import spans
from .numbers import format_rows


def golden_text(graph: Graph) -> Iterator[bytes]:
    """The text, in pieces. An unweighted edge has weight 0."""
    require_room(graph.order, graph.size, extra_per_edge=80, per_node=9)
    pairs, weights = arcs(graph)
    weights = np.zeros(len(pairs), np.int8) if weights is None else weights
    ascending = np.lexsort((weights, pairs[:, 1], pairs[:, 0]))
    for span in spans(len(pairs), BLOCK):
        rows = ascending[span]
        yield format_rows([pairs[rows, 0], b" -> ", pairs[rows, 1], b" [", weights[rows], b"]\n"])
    untouched = np.ones(graph.order, bool)
    untouched[graph.edges.ravel()] = False
    isolated = np.flatnonzero(untouched)
    for span in spans(len(isolated), BLOCK):
        yield format_rows([b"iso ", isolated[span], b"\n"])

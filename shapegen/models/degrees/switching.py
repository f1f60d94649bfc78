"""The Markov chain of edge switches. Each try depends on all before it, so they run one at a time."""

from collections.abc import Iterator

import numpy as np

from ...errors import KnobError
from ...graph.arrays import BATCH, pair_up, require_room
from ...graph.core import Graph, adopt
from ...parallel import spans
from ...sampling.rng import Rng


def switched(graph: Graph, tries: int, seed: int) -> Graph:
    n, m = graph.order, graph.size
    require_room(n, m, extra_per_edge=320)
    if (graph.edges[:, 0] == graph.edges[:, 1]).any():
        raise KnobError("not-simple", "switching needs a graph without loops")
    rng, ends = Rng(seed, "edge-switching"), graph.edges.ravel().tolist()

    def picks() -> Iterator[tuple[int, int]]:
        """Two places in the list of ends: a head, and a head or, without direction, any end."""
        for span in spans(tries if m > 1 else 0, BATCH):
            drawn = rng.child(span.start).below(2 * m, (span.stop - span.start, 2))
            drawn |= np.array([1, graph.directed])
            yield from zip(*drawn.T.tolist(), strict=True)

    (_switch_arcs if graph.directed else _switch_edges)(n, ends, picks())
    edges = pair_up(n, ends[::2], ends[1::2])
    return adopt(n, edges, graph.directed, False, graph.weights, graph.node_data, graph.edge_data)


def _switch_edges(n: int, ends: list[int], picks: Iterator[tuple[int, int]]) -> None:
    present = {
        u * n + v if u < v else v * n + u for u, v in zip(ends[::2], ends[1::2], strict=True)
    }
    for i, j in picks:
        a, b, c, d = ends[i ^ 1], ends[i], ends[j ^ 1], ends[j]
        if a == d or c == b or (one := a * n + d if a < d else d * n + a) in present:
            continue
        if (other := c * n + b if c < b else b * n + c) not in present:
            present.remove(a * n + b if a < b else b * n + a)
            present.remove(c * n + d if c < d else d * n + c)
            present.add(one)
            present.add(other)
            ends[i], ends[j] = d, b


def _switch_arcs(n: int, ends: list[int], picks: Iterator[tuple[int, int]]) -> None:
    places = {ends[i - 1] * n + ends[i]: i for i in range(1, len(ends), 2)}
    for i, j in picks:
        a, b, c, d = ends[i - 1], ends[i], ends[j - 1], ends[j]
        if a == d or a * n + d in places:
            continue
        if b != c:
            if c * n + b not in places:
                del places[a * n + b], places[c * n + d]
                places[a * n + d], places[c * n + b] = i, j
                ends[i], ends[j] = d, b
        # Switches alone cannot always turn a triangle round, and so would miss some digraphs.
        elif d * n + a in places and b * n + a not in places and d * n + b not in places:
            del places[a * n + b], places[b * n + d]
            third = places.pop(d * n + a)
            places[a * n + d], places[b * n + a], places[d * n + b] = i, j, third
            ends[i], ends[j], ends[third] = d, a, b

"""Growth by building a triangle on a random edge."""

import numpy as np

from ...graph.arrays import new_edges, require_room
from ...graph.core import Graph, adopt
from ...sampling.rng import Rng


def dorogovtsev_mendes(n: int, seed: int) -> Graph:
    """The Dorogovtsev-Mendes model: each newcomer joins both ends of a uniform earlier edge.

    Node v makes edge 2v-3 to the tail of the edge that it picks, and edge 2v-2 to that edge's head.
    So all tails are known in advance, and all picks are drawn at once and then followed back.
    """
    require_room(n, 2 * n, per_node=40)
    rng = Rng(seed, "dorogovtsev-mendes")
    edges = new_edges(n, 2 * n - 3)
    edges[:3] = [[1, 0], [2, 1], [2, 0]]
    newcomers = np.arange(3, n)
    # The edge that each node picks. The nodes of the first triangle pick none.
    picks = np.append([0, 0, 0], rng.below(2 * newcomers - 3, len(newcomers)))
    edges[3:, 0] = newcomers.repeat(2)
    edges[3::2, 1] = edges[picks[3:], 0]

    # The head of an even edge is the head of the edge that its node picked, which may be even too.
    # Half of all edges are odd and end such a chain, so the chains are short.
    sources = picks[3:].copy()
    pending = np.arange(len(sources))
    while len(pending):
        has_unknown_head = (sources[pending] % 2 == 0) & (sources[pending] > 2)
        pending = pending[has_unknown_head]
        makers = sources[pending] // 2 + 1
        sources[pending] = picks[makers]
    edges[4::2, 1] = edges[sources, 1]
    return adopt(n, edges)

"""Random graphs with given degrees."""

import numpy as np

from ...engine.operators import complement
from ...errors import KnobError
from ...graph.arrays import BATCH, Array, edges_of_keys, new_edges, require_room
from ...graph.core import Graph, adopt
from ...parallel import for_each, spans
from ...sampling.rng import Draws, Rng
from ...sampling.subsets import row_subsets
from ..common import stubs

# A pairing is simple with a chance of about exp(-x/2 - x**2/4), where x is the sum of d(d-1) over the sum of d.
# Up to x = 3 that is 1 in 43, and pairing again until it is simple is affordable. It is also exactly uniform.
_MOST_FOR_RESTARTS = 3
_MAX_RESTARTS = 20_000
_SWITCHES_PER_EDGE = 10


def configuration(degrees: list[int], mode: str, seed: int) -> Graph:
    rng, n = Rng(seed, "configuration"), len(degrees)
    require_room(n, sum(degrees) // 2, extra_per_edge=48)
    if mode == "simple":
        return _simple(rng, np.array(degrees, np.int64))
    keys = stubs.ascending_keys(stubs.pairing(rng, np.array(degrees, np.int64)))
    return adopt(n, edges_of_keys(n, keys if mode == "multigraph" else stubs.simplified(keys)))


def regular(n: int, d: int, seed: int) -> Graph:
    require_room(n, n * d // 2, extra_per_edge=40, per_node=24)
    return _simple(Rng(seed, "regular"), np.full(n, d))


def _simple(rng: Rng, degrees: Array) -> Graph:
    n, total = len(degrees), int(degrees.sum())
    if 2 * total > n * (n - 1):
        return complement(_simple(rng, n - 1 - degrees))
    for _ in range(
        _MAX_RESTARTS if int(degrees @ (degrees - 1)) <= _MOST_FOR_RESTARTS * total else 0
    ):
        pairs = stubs.pairing(rng, degrees)
        if (pairs[:, 0] != pairs[:, 1]).all():  # most pairings fail here, which spares the sort
            sound, faulty = stubs.split_faulty(pairs)
            if not len(faulty):
                return adopt(n, edges_of_keys(n, sound))
    sound, faulty = stubs.split_faulty(stubs.pairing(rng, degrees))
    sound, faulty = stubs.repair(rng, sound, faulty)
    return adopt(n, edges_of_keys(n, _built_then_mixed(rng, degrees) if len(faulty) else sound))


def _built_then_mixed(rng: Rng, degrees: Array) -> Array:
    """For degrees so tight that repair gets stuck: Havel and Hakimi's graph, mixed by random switches."""
    require_room(len(degrees), int(degrees.sum()) // 2, extra_per_edge=200)
    nodes = np.argsort(degrees, kind="stable")
    left, edges = degrees[nodes], []
    for last in range(len(nodes) - 1, -1, -1):
        if not (need := int(left[last])):
            break
        if need > last or not (least := left[last - need]):
            raise KnobError("not-graphical", "no simple graph has these degrees")
        # Of the nodes that tie for the last places, the first are taken, which keeps `left` ascending.
        low, high = np.searchsorted(left[:last], [least, least + 1])
        chosen = np.r_[low : low + need - (last - high), high:last]
        left[chosen] -= 1
        edges += [
            (min(u, v), max(u, v)) for u in [int(nodes[last])] for v in nodes[chosen].tolist()
        ]
    present, draws = set(edges), Draws(rng)
    for _ in range(_SWITCHES_PER_EDGE * len(edges)):
        i, (j, turned) = draws.below(len(edges)), divmod(draws.below(2 * len(edges)), 2)
        (a, b), (c, d) = edges[i], edges[j][:: -1 if turned else 1]
        one, other = (min(a, c), max(a, c)), (min(b, d), max(b, d))
        if a != c and b != d and i != j and one not in present and other not in present:
            present.symmetric_difference_update((edges[i], edges[j], one, other))
            edges[i], edges[j] = one, other
    return np.sort([u << 32 | v for u, v in edges])


def regular_digraph(n: int, k: int, direction: str, seed: int) -> Graph:
    rng, edges = Rng(seed, "regular-digraph"), new_edges(n, n * k)
    own, other = (0, 1) if direction == "out" else (1, 0)

    def fill(span: slice) -> None:
        nodes = np.arange(span.start, span.stop)[:, None]
        chosen = row_subsets(rng.child(span.start), len(nodes), n - 1, k)
        block = edges[span.start * k : span.stop * k].reshape(len(nodes), k, 2)
        block[:, :, own], block[:, :, other] = nodes, chosen + (chosen >= nodes)

    for_each(fill, spans(n if k else 0, 1 + BATCH // max(k, 1)))
    return adopt(n, edges, directed=True)

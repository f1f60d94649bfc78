"""Digraphs and bipartite graphs with given degrees.

Both match the stubs of tails with those of heads, which are numbered after the tails. In a digraph each node is one of
each, and may not be matched with itself.
"""

import heapq

import numpy as np

from ...errors import KnobError
from ...graph.arrays import Array, edges_of_keys, id_type, pair_up, require_room, without_repeats
from ...graph.core import Graph, adopt
from ...sampling.rng import Draws, Rng
from ...sampling.shuffles import shuffled
from ..common import stubs

# With x loops and repeats expected, a matching is simple with a chance of about exp(-x). Up to here, matching again
# until it is simple is affordable. It is also exactly uniform.
_MOST_FOR_RESTARTS = 3
_MAX_RESTARTS = 20_000
# That chance is far lower if one node has most of the edges, unless it has as few as this.
_HARMLESS_DEGREE = 10
_SWITCHES_PER_EDGE = 10


def directed_configuration(
    out_degrees: list[int], in_degrees: list[int], mode: str, seed: int
) -> Graph:
    n = len(out_degrees)
    require_room(n, sum(out_degrees), extra_per_edge=48)
    outs, ins = np.array(out_degrees, np.int64), np.array(in_degrees, np.int64)
    if mode == "simple" and not is_digraphical(outs, ins):
        raise KnobError("not-graphical", "no digraph without loops and repeats has these degrees")
    keys = (
        _matched(Rng(seed, "directed-configuration"), outs, ins, mode == "simple", directed=True)
        - n
    )
    return adopt(
        n, edges_of_keys(n, stubs.simplified(keys) if mode == "erased" else keys), directed=True
    )


def bipartite_configuration(left: list[int], right: list[int], mode: str, seed: int) -> Graph:
    rng, n = Rng(seed, "bipartite-configuration"), len(left) + len(right)
    require_room(n, sum(left), extra_per_edge=48)
    keys = _matched(
        rng, np.array(left, np.int64), np.array(right, np.int64), mode == "simple", directed=False
    )
    return adopt(n, edges_of_keys(n, without_repeats(keys) if mode == "erased" else keys))


def is_digraphical(outs: Array, ins: Array) -> bool:
    """The test of Fulkerson, Chen and Anstee, for equal sums: the k busiest tails must find room among the heads."""
    n, order = len(outs), np.lexsort((-ins, -outs))
    if ins.max(initial=-1) >= n:
        return False
    outs, ins = outs[order], ins[order]
    room = np.cumsum(n - np.cumsum(np.bincount(ins, minlength=n)))
    # The node in place i has no room for itself while i < k <= its in-degree.
    places = np.flatnonzero(ins > np.arange(n))
    own = np.cumsum(np.bincount(places, minlength=n) - np.bincount(ins[places], minlength=n))
    return bool((np.cumsum(outs) <= room - own).all())


def _matched(rng: Rng, outs: Array, ins: Array, simple: bool, directed: bool) -> Array:
    """As ascending keys."""
    first, n = len(outs), len(outs) + len(ins)
    nodes = np.arange(n, dtype=id_type(n))
    tails, heads = nodes[:first].repeat(outs), nodes[first:].repeat(ins)

    def matching() -> Array:
        return pair_up(n, tails, shuffled(rng, heads.copy()))

    def barred(u: Array, v: Array) -> Array:
        is_barred: Array = ((u < first) == (v < first)) | (np.abs(u - v) == first) & directed
        return is_barred

    if not simple:
        return stubs.ascending_keys(matching())
    size, loops = len(tails), int(outs @ ins) if directed else 0
    is_sparse = (
        2 * loops * size + int(outs @ (outs - 1)) * int(ins @ (ins - 1))
        <= 2 * _MOST_FOR_RESTARTS * size**2
    )
    has_hub = max(outs.max(initial=0), ins.max(initial=0)) > max(size // 2, _HARMLESS_DEGREE)
    for _ in range(_MAX_RESTARTS if is_sparse and not has_hub else 1):
        sound, faulty = stubs.split_faulty(matching(), barred)
        if not len(faulty):
            return sound
    sound, faulty = stubs.repair(rng, sound, faulty, barred)
    if not len(faulty):
        return sound
    require_room(n, size, extra_per_edge=200)
    arcs = _mixed(Draws(rng), _built(outs.tolist(), ins.tolist(), directed), directed)
    return np.sort([tail << 32 | head + first for tail, head in arcs])


def _built(outs: list[int], ins: list[int], directed: bool) -> list[tuple[int, int]]:
    """For degrees so tight that repair gets stuck, Kleitman and Wang's graph.

    Each tail takes the heads that lack most arcs, and among equals those that still have most arcs to give.
    """

    def entry(head: int) -> tuple[int, int, int]:
        return -ins[head], -outs[head] if directed else 0, head

    heap, arcs = sorted(map(entry, range(len(ins)))), []
    for tail, need in enumerate(outs):
        outs[tail] = 0  # which makes its entry stale
        heads: set[int] = set()
        while len(heads) < need:
            found = heapq.heappop(heap)
            if found == entry(found[2]):
                heads.add(found[2])
        for head in sorted(heads):
            ins[head] -= 1
            arcs.append((tail, head))
            heapq.heappush(heap, entry(head))
        if directed and need:
            heapq.heappush(heap, entry(tail))
    return arcs


def _mixed(draws: Draws, arcs: list[tuple[int, int]], directed: bool) -> list[tuple[int, int]]:
    present = set(arcs)
    for _ in range(_SWITCHES_PER_EDGE * len(arcs)):
        i, j = draws.below(len(arcs)), draws.below(len(arcs))
        (a, b), (c, d) = arcs[i], arcs[j]
        if (
            (a, d) not in present
            and (c, b) not in present
            and not (directed and (a == d or c == b))
        ):
            present.symmetric_difference_update((arcs[i], arcs[j], (a, d), (c, b)))
            arcs[i], arcs[j] = (a, d), (c, b)
    return arcs

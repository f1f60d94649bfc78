"""The configuration model for digraphs and for bipartite graphs.

Both match the stubs of tails with the stubs of heads. While they do, the heads are numbered after
the tails, so that a digraph too is a bipartite graph. Each of its nodes is there twice, as a tail
and as a head, and the two may not be matched in a simple digraph.
"""

from heapq import heappop, heappush

import numpy as np

from ...errors import KnobError
from ...graph.arrays import Array, edges_of_keys, id_type, pair_up, require_room, without_repeats
from ...graph.core import Graph, adopt
from ...sampling.rng import Draws, Rng
from ...sampling.shuffles import shuffled
from ..common import stubs
from ..common.repair import repair

# With x loops and repeats expected, a matching is simple with a chance of about exp(-x). Up to
# here, matching again until it is simple is affordable.
_MAX_FAULTS_FOR_RESTARTS = 3
_MAX_RESTARTS = 20_000
# That chance is far lower if one node has most of the edges, unless it has as few as this.
_HARMLESS_DEGREE = 10
_SWITCHES_PER_EDGE = 10

# A tail and a head, each numbered from 0.
Arc = tuple[int, int]


def directed_configuration(
    out_degrees: list[int], in_degrees: list[int], mode: str, seed: int
) -> Graph:
    """The directed configuration model: a uniform matching of the out-stubs with the in-stubs.

    The mode `multigraph` keeps the loops and repeats that this gives, and `erased` drops them. The
    mode `simple` has none and still meets the degrees: see `_matched_keys`.
    """
    n = len(out_degrees)
    require_room(n, sum(out_degrees), extra_per_edge=48)
    outs = np.array(out_degrees, np.int64)
    ins = np.array(in_degrees, np.int64)
    if mode == "simple" and not is_digraphical(outs, ins):
        raise KnobError("not-graphical", "no digraph without loops and repeats has these degrees")

    rng = Rng(seed, "directed-configuration")
    keys = _matched_keys(rng, outs, ins, simple=mode == "simple", directed=True)
    keys -= n  # the heads, in the low half of each key, get their own numbers back
    if mode == "erased":
        keys = stubs.simplified(keys)
    return adopt(n, edges_of_keys(n, keys), directed=True)


def bipartite_configuration(left: list[int], right: list[int], mode: str, seed: int) -> Graph:
    """The bipartite configuration model: a uniform matching of the left stubs with the right ones.

    The modes are those of `directed_configuration`, though here no loop can arise.
    """
    n = len(left) + len(right)
    require_room(n, sum(left), extra_per_edge=48)
    keys = _matched_keys(
        Rng(seed, "bipartite-configuration"),
        outs=np.array(left, np.int64),
        ins=np.array(right, np.int64),
        simple=mode == "simple",
        directed=False,
    )
    if mode == "erased":
        keys = without_repeats(keys)
    return adopt(n, edges_of_keys(n, keys))


def is_digraphical(outs: Array, ins: Array) -> bool:
    """Whether some simple digraph has these out- and in-degrees, whose sums must be equal.

    This is the Fulkerson-Chen-Anstee theorem: with the nodes in descending lexicographic order, the
    first k tails must find room for their arcs among the heads, for every k. Entry k - 1 of each
    running sum below is for that k.
    """
    n = len(outs)
    if ins.max(initial=-1) >= n:
        return False
    descending = np.lexsort((-ins, -outs))
    outs = outs[descending]
    ins = ins[descending]

    # A head has room for min(k, its in-degree) arcs from k tails.
    heads_with_at_least_k = n - np.cumsum(np.bincount(ins, minlength=n))
    room = np.cumsum(heads_with_at_least_k)
    # But it has none for its own arc, which costs the node in place i one while i < k <= ins[i].
    places = np.flatnonzero(ins > np.arange(n))
    lost_room = np.cumsum(np.bincount(places, minlength=n) - np.bincount(ins[places], minlength=n))
    return bool((np.cumsum(outs) <= room - lost_room).all())


def _matched_keys(rng: Rng, outs: Array, ins: Array, simple: bool, directed: bool) -> Array:
    """A random matching of the stubs, as ascending keys with the heads numbered after the tails.

    A `simple` one comes from the first of three methods that works.

    1. If few faults are expected, match again until there are none. This is rejection sampling, and
       the only one of the three that is exactly uniform.
    2. Switch the faults of a matching away.
    3. If the degrees are so tight that this gets stuck, mix the Kleitman-Wang graph by switches.
    """
    first_head = len(outs)
    n = len(outs) + len(ins)
    nodes = np.arange(n, dtype=id_type(n))
    tails = nodes[:first_head].repeat(outs)
    heads = nodes[first_head:].repeat(ins)

    def draw_matching() -> Array:
        return pair_up(n, tails, shuffled(rng, heads.copy()))

    def barred(u: Array, v: Array) -> Array:
        """Two nodes of one side, which a switch may propose, or the tail and head of one node."""
        is_barred: Array = (u < first_head) == (v < first_head)
        if directed:
            is_barred |= np.abs(u - v) == first_head
        return is_barred

    if not simple:
        return stubs.ascending_keys(draw_matching())

    attempts = _MAX_RESTARTS if _is_often_simple(outs, ins, directed) else 1
    for _ in range(attempts):
        sound, faulty = stubs.split_faulty(draw_matching(), barred)
        if not len(faulty):
            return sound

    sound, stuck = repair(rng, sound, faulty, barred)
    if not len(stuck):
        return sound

    require_room(n, len(tails), extra_per_edge=200)
    arcs = _kleitman_wang_arcs(outs.tolist(), ins.tolist(), directed)
    _mix(Draws(rng), arcs, directed)
    return np.sort([(tail << 32) | (first_head + head) for tail, head in arcs])


def _is_often_simple(outs: Array, ins: Array, directed: bool) -> bool:
    """Whether a uniform matching is simple so often that it pays to wait for one."""
    size = int(outs.sum())
    max_degree = max(outs.max(initial=0), ins.max(initial=0))
    if max_degree > max(size // 2, _HARMLESS_DEGREE):
        return False
    # The expected numbers of faults, times a common denominator that keeps them integers.
    denominator = 2 * size**2
    loops = 2 * size * int(outs @ ins) if directed else 0
    repeats = int(outs @ (outs - 1)) * int(ins @ (ins - 1))
    return loops + repeats <= _MAX_FAULTS_FOR_RESTARTS * denominator


def _kleitman_wang_arcs(outs: list[int], ins: list[int], directed: bool) -> list[Arc]:
    """The arcs of a simple graph with these degrees, by the Kleitman-Wang algorithm.

    Each tail in turn takes the heads that lack most arcs, and among equals those that still have
    most arcs to send. The two lists are used up. The heap has lazy deletion: an entry that is out
    of date stays in it, and is passed over when it comes up.
    """

    def entry(head: int) -> tuple[int, int, int]:
        to_send = outs[head] if directed else 0
        return -ins[head], -to_send, head

    heap = sorted(entry(head) for head in range(len(ins)))
    arcs = []
    for tail, need in enumerate(outs):
        outs[tail] = 0  # in a digraph this puts its entry out of date, so it cannot take itself
        heads: set[int] = set()
        while len(heads) < need:
            popped = heappop(heap)
            _, _, head = popped
            if popped == entry(head):
                heads.add(head)
        for head in sorted(heads):
            ins[head] -= 1
            arcs.append((tail, head))
            heappush(heap, entry(head))
        if directed and need:
            heappush(heap, entry(tail))
    return arcs


def _mix(draws: Draws, arcs: list[Arc], directed: bool) -> None:
    """Switch random arcs (a, b) and (c, d) to (a, d) and (c, b), where the graph stays simple."""
    present = set(arcs)
    for _ in range(_SWITCHES_PER_EDGE * len(arcs)):
        i = draws.below(len(arcs))
        j = draws.below(len(arcs))
        a, b = arcs[i]
        c, d = arcs[j]
        if (a, d) in present or (c, b) in present:
            continue
        if directed and (a == d or c == b):
            continue
        present.difference_update((arcs[i], arcs[j]))
        arcs[i] = (a, d)
        arcs[j] = (c, b)
        present.update((arcs[i], arcs[j]))

"""The models of `local.py` as kernels for Numba. They make the same draws, and the same edges.

`local.py` describes the models. Here its lists and sets are flat arrays, which Numba needs, but
which are up to half as slow again in plain Python.
"""

from math import comb

import numpy as np

from ... import fast
from ...fast import kernel
from ...graph.arrays import BATCH, Array, edges_of_keys, id_type, ragged_range, require_room
from ...graph.buckets import sort_in_place
from ...graph.core import Graph, adopt
from ...parallel import spans
from ...sampling.rng import Reals, Rng
from .node_lists import Lists, append_to_each, new_lists, with_places

# The time of the loops in `local.py`.
_SECONDS_PER_EDGE = 2e-6
# The edges that a kernel makes in one call.
_EDGES_PER_CALL = 1 << 16


def holme_kim(rng: Rng, n: int, k: int, p: float) -> Graph | None:
    """The graph, or None if compiled code is not available or would not pay."""
    size = comb(k, 2) + (n - k) * k
    attach = fast.compiled(_attach_with_triads, size * _SECONDS_PER_EDGE)
    if attach is None:
        return None
    require_room(n, size, extra_per_edge=56, per_node=24)
    # Node v brings min(v, k) edges, so the first end of every edge is known in advance.
    all_nodes = np.arange(n, dtype=id_type(n))
    ends = all_nodes.repeat(2 * np.minimum(all_nodes, min(k, n)).astype(np.int64))
    neighbours = new_lists(n, n, places=4 * len(ends))
    taken_by = np.zeros(n, id_type(n))

    reals = rng.for_kernel()
    filled = 0
    for nodes in spans(n, max(1, _EDGES_PER_CALL // max(k, 1))):
        filled = attach(
            reals, nodes.start, nodes.stop, k, float(p), ends, filled, neighbours, taken_by
        )
    return adopt(n, ends.reshape(-1, 2))


@kernel
def _attach_with_triads(
    reals: Reals,
    first: int,
    stop: int,
    k: int,
    p: float,
    ends: Array,
    filled: int,
    neighbours: Lists,
    taken_by: Array,
) -> int:
    """Add the nodes from `first` to before `stop`, and return how many of the ends are filled.

    `taken_by` has the latest newcomer that took each node as a target.
    """
    draw = reals.random
    starts, lengths, items = neighbours
    room = 1
    for node in range(first, stop):
        # The targets are the beginning of the newcomer's own list.
        count = min(node, k)
        while room < count:
            room *= 2
        start = starts[node] = starts[-1]
        starts[-1] = start + room
        lengths[node] = count
        targets = items[start : start + count]
        second_ends = ends[filled + 1 : filled + 2 * count : 2]
        # The list of the anchor's neighbours.
        pool = degree = 0
        for turn in range(count):
            if node <= k:  # the clique
                target = turn
            elif turn and draw() < p:
                # Every node has k neighbours or more, so a triangle can always be closed.
                target = items[pool + int(draw() * degree)]
                while taken_by[target] == node:
                    target = items[pool + int(draw() * degree)]
            else:
                target = ends[int(draw() * filled)]
                while taken_by[target] == node:
                    target = ends[int(draw() * filled)]
                pool = starts[target]
                degree = lengths[target]
            taken_by[target] = node
            targets[turn] = second_ends[turn] = target
        filled += 2 * count
        append_to_each(neighbours, targets, 0, node)
    return filled


def forest_fire(
    rng: Rng, n: int, chances: tuple[float, float], ambassadors: int, most_misses: int, work: float
) -> Graph | None:
    """The graph, or None if compiled code is not available or would not pay for `work` edges."""
    burn = fast.compiled(_burn, work * _SECONDS_PER_EDGE)
    if burn is None:
        return None
    reals = rng.for_kernel()
    burnt_by = np.zeros(n, id_type(n))

    def places_for(size: int) -> int:
        """An arc takes up to five places, and the last fire may pass the size by n."""
        return 5 * min(size + n, comb(n, 2)) + n  # and n for `_set_aside_unburnt`

    checked_size = BATCH
    lists = new_lists(2 * n, n, places_for(checked_size))
    node = 1
    size = 0
    while node < n:
        wanted = min(_EDGES_PER_CALL, checked_size - size)
        node, made = burn(reals, node, wanted, chances, ambassadors, most_misses, lists, burnt_by)
        size += made
        # Only the draws tell how dense the graph will be, so room is asked for in steps.
        if size > checked_size:
            checked_size = size + size // 2
            require_room(n, checked_size, extra_per_edge=40)
            lists = with_places(lists, places_for(checked_size))

    starts, lengths, items = lists
    keys = np.arange(n).repeat(lengths[:n]) << 32
    keys |= items.take(ragged_range(starts[:n], lengths[:n]))
    sort_in_place(keys)
    return adopt(n, edges_of_keys(n, keys), directed=True)


@kernel
def _burn(
    reals: Reals,
    node: int,
    wanted: int,
    chances: tuple[float, float],
    ambassadors: int,
    most_misses: int,
    lists: Lists,
    burnt_by: Array,
) -> tuple[int, int]:
    """Add nodes until they have more than `wanted` arcs. Return the next node, and their arcs.

    List v has the nodes that v cites, and list n + v those that cite it. `burnt_by` has the latest
    newcomer whose fire reached each node, so nothing need be cleared between fires.

    Neighbours are drawn by a partial Fisher-Yates shuffle: those that have been tried go to the
    back of their list, so that a hub costs no more than what burns.
    """
    draw = reals.random
    starts, lengths, items = lists
    n = len(burnt_by)
    made = 0
    while node < n and made <= wanted:
        # The queue of burning nodes stays, as the list of those that the newcomer cites.
        start = front = back = starts[-1]
        for _ in range(ambassadors):
            target = int(draw() * node)
            if burnt_by[target] != node:
                burnt_by[target] = node
                items[back] = target
                back += 1
        while front < back:
            which = items[front] - n
            front += 1
            for chance in chances:
                which += n
                untried = lengths[which]
                first = starts[which]
                misses = 0
                while untried and draw() < chance:
                    while untried:  # until one catches fire
                        place = first + int(draw() * untried)
                        untried -= 1
                        target = items[place]
                        items[place] = items[first + untried]
                        items[first + untried] = target
                        if burnt_by[target] != node:
                            burnt_by[target] = node
                            items[back] = target
                            back += 1
                            break
                        misses += 1
                        if misses == most_misses and untried > most_misses:
                            first = _set_aside_unburnt(items, first, untried, burnt_by, node)
                            untried = len(items) - first
            if back - start == node:  # the whole graph is burnt
                break
        starts[node] = start
        lengths[node] = back - start
        starts[-1] = back
        append_to_each(lists, items[start:back], n, node)
        made += back - start
        node += 1
    return node, made


@kernel
def _set_aside_unburnt(items: Array, first: int, count: int, burnt_by: Array, node: int) -> int:
    """Copy the unburnt among some items to the last places, and return where they begin."""
    candidates = np.asarray(items[first : first + count])
    unburnt = candidates[np.asarray(burnt_by)[candidates] != node]
    start = len(items) - len(unburnt)
    # This copies them. Assigning to the slice would take Numba seconds to compile.
    np.positive(unburnt, np.asarray(items)[start:])
    return start

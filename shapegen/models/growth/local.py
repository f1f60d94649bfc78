"""Growth in which a newcomer explores the neighbours of its targets.

Each choice depends on all that came before it, so these run a node at a time. A uniform member of a
list is written out as `pool[int(draw() * len(pool))]`, as these loops cannot afford a call for it.
A large build uses the versions in `compiled_local.py` instead, if Numba is installed.
"""

from array import array
from collections.abc import Callable
from math import comb

import numpy as np

from ...graph.arrays import BATCH, edges_of_keys, id_type, require_room
from ...graph.buckets import sort_in_place
from ...graph.core import Graph, adopt
from ...sampling.rng import Rng, rounds
from . import compiled_local

# A fire that meets this many burnt neighbours of one node picks out all the unburnt ones at once.
_MOST_MISSES = 12
# After each so many arcs, a forest fire estimates the work that is left.
_ARCS_PER_ESTIMATE = 1 << 16


def clique_ends(order: int) -> list[int]:
    """The ends of a clique's edges in one flat list, with the later end of each edge first."""
    ends: list[int] = []
    for node in range(order):
        for earlier in range(node):
            ends += (node, earlier)
    return ends


def holme_kim(n: int, k: int, p: float, seed: int) -> Graph:
    """Holme and Kim's model: preferential attachment with triad formation, from a clique.

    A newcomer's first target, the anchor, is drawn by degree: it is a uniform entry of the list of
    all edge ends. With chance p each further target is a neighbour of the anchor, which closes a
    triangle. Otherwise it is drawn by degree too, and becomes the anchor.
    """
    compiled = compiled_local.holme_kim(Rng(seed, "holme-kim"), n, k, p)
    if compiled is not None:
        return compiled

    require_room(n, comb(k, 2) + (n - k) * k, extra_per_edge=56, per_node=120)
    draw = Rng(seed, "holme-kim").one_by_one()
    start_order = min(n, k + 1)
    clique = list(range(start_order))
    neighbours = [clique[:node] + clique[node + 1 :] for node in clique]
    ends = clique_ends(start_order)
    new_ends = [0] * (2 * k)
    further_edges = range(k - 1)
    for node in range(start_order, n):
        anchor = ends[int(draw() * len(ends))]
        targets = {anchor: None}  # a set that keeps its order
        for _ in further_edges:
            # Every node has k neighbours or more, so a triangle can always be closed.
            pool = neighbours[anchor] if draw() < p else ends
            target = pool[int(draw() * len(pool))]
            if target in targets:
                target = _draw_untaken(draw, pool, targets)
            targets[target] = None
            if pool is ends:
                anchor = target
        for target in targets:
            neighbours[target].append(node)
        neighbours.append([*targets])
        new_ends[::2] = [node] * k
        new_ends[1::2] = neighbours[node]
        ends += new_ends
    return adopt(n, np.array(ends, id_type(n)).reshape(-1, 2))


def _draw_untaken(draw: Callable[[], float], pool: list[int], taken: dict[int, None]) -> int:
    for _ in rounds("finding distinct targets", 100 * len(pool) + 1000):
        target = pool[int(draw() * len(pool))]
        if target not in taken:
            break
    return target


def forest_fire(n: int, forward: float, backward: float, ambassadors: int, seed: int) -> Graph:
    """The forest fire model of Leskovec, Kleinberg and Faloutsos.

    A newcomer sets fire to some uniform earlier nodes, its ambassadors, and cites all that burns.
    The fire spreads breadth first: each burning node lights a geometric number of the unburnt nodes
    that it cites, and another of those that cite it.
    """
    require_room(n, n, extra_per_edge=40, per_node=80)
    chances = (float(forward), float(backward))

    def compiled_if_it_pays(arcs_left: float) -> Graph | None:
        rng = Rng(seed, "forest-fire")
        return compiled_local.forest_fire(rng, n, chances, ambassadors, _MOST_MISSES, arcs_left)

    compiled = compiled_if_it_pays(n)
    if compiled is not None:
        return compiled

    require_room(n, n, extra_per_edge=32, per_node=240)
    draw = Rng(seed, "forest-fire").one_by_one()
    cited = [array("i")]
    citing = [array("i")]
    burn = _fire_starter(n, draw, ambassadors, ((cited, forward), (citing, backward)))
    size = 0
    checked_size = BATCH
    next_estimate = _ARCS_PER_ESTIMATE
    for node in range(1, n):
        burnt = burn(node)
        for target in burnt:
            citing[target].append(node)
        cited.append(array("i", burnt))
        citing.append(array("i"))
        size += len(burnt)
        # Only the draws tell how dense the graph will be, so room is asked for in steps.
        if size > checked_size:
            checked_size = size + size // 2
            require_room(n, checked_size, extra_per_edge=32)
        # They may also show that it pays to start again, with compiled code.
        if size > next_estimate:
            next_estimate += _ARCS_PER_ESTIMATE
            compiled = compiled_if_it_pays((n - node) * size / node)
            if compiled is not None:
                return compiled

    keys = np.arange(n).repeat(list(map(len, cited))) << 32
    keys |= np.frombuffer(b"".join(cited), np.intc)
    sort_in_place(keys)
    return adopt(n, edges_of_keys(n, keys), directed=True)


def _fire_starter(
    n: int,
    draw: Callable[[], float],
    ambassadors: int,
    directions: tuple[tuple[list["array[int]"], float], ...],
) -> Callable[[int], list[int]]:
    """A function from a newcomer to the nodes that its fire burns.

    A direction is each node's neighbours that way, and the chance of lighting one more of them.
    They are drawn by a partial Fisher-Yates shuffle: those that have been tried go to the back of
    the list, so that a hub costs no more than what burns.
    """
    # The latest newcomer whose fire reached each node, so nothing need be cleared between fires.
    burnt_by = array("i", [0]) * n
    burnt_by_view = np.asarray(burnt_by)

    def unburnt(candidates: "array[int]", node: int) -> "array[int]":
        nodes = np.array(candidates)
        return array("i", nodes[burnt_by_view.take(nodes) != node].tobytes())

    def burn(node: int) -> list[int]:
        burnt = []
        for _ in range(ambassadors):
            target = int(draw() * node)
            if burnt_by[target] != node:
                burnt_by[target] = node
                burnt.append(target)
        for burning in burnt:  # which grows as the fire spreads
            for neighbours, chance in directions:
                pool = neighbours[burning]
                untried = len(pool)
                misses = 0
                while untried and draw() < chance:
                    while untried:  # until one catches fire
                        place = int(draw() * untried)
                        untried -= 1
                        target = pool[place]
                        pool[place], pool[untried] = pool[untried], target
                        if burnt_by[target] != node:
                            burnt_by[target] = node
                            burnt.append(target)
                            break
                        misses += 1
                        if misses == _MOST_MISSES and untried > _MOST_MISSES:
                            pool = unburnt(pool[:untried], node)
                            untried = len(pool)
            if len(burnt) == node:  # the whole graph is burnt
                break
        return burnt

    return burn

"""Growth in which a newcomer explores the neighbours of its targets.

Each choice depends on all that came before it, so these run a node at a time.
"""

from array import array
from collections.abc import Callable
from math import comb

import numpy as np

from ...graph.arrays import BATCH, edges_of_keys, id_type, require_room
from ...graph.core import Graph, adopt
from ...sampling.rng import Rng, rounds

# A fire that meets this many burnt neighbours of one node picks out all the unburnt ones at once.
_MOST_MISSES = 12


def clique_ends(nodes: int) -> list[int]:
    return [end for node in range(nodes) for earlier in range(node) for end in (node, earlier)]


def holme_kim(n: int, k: int, p: float, seed: int) -> Graph:
    require_room(n, comb(k, 2) + (n - k) * k, extra_per_edge=56, per_node=120)
    draw, first = Rng(seed, "holme-kim").one_by_one(), min(n, k + 1)
    clique = list(range(first))
    neighbours = [clique[:node] + clique[node + 1 :] for node in clique]
    # A uniform place in the list of all edge ends is a node, drawn in proportion to its degree.
    ends = clique_ends(first)
    new_ends, later_edges = [0] * (2 * k), range(k - 1)
    for node in range(first, n):
        anchor = ends[int(draw() * len(ends))]
        targets = {anchor: None}  # a set that keeps its order
        for _ in later_edges:
            # Every node has k neighbours or more, so a triangle can always be closed.
            pool = neighbours[anchor] if draw() < p else ends
            if (target := pool[int(draw() * len(pool))]) in targets:
                target = _another(draw, pool, targets)
            targets[target] = None
            if pool is ends:
                anchor = target
        for target in targets:
            neighbours[target].append(node)
        neighbours.append([*targets])
        new_ends[::2], new_ends[1::2] = [node] * k, neighbours[node]
        ends += new_ends
    return adopt(n, np.array(ends, id_type(n)).reshape(-1, 2))


def _another(draw: Callable[[], float], pool: list[int], taken: dict[int, None]) -> int:
    for _ in rounds("finding distinct targets", 100 * len(pool) + 1000):
        if (target := pool[int(draw() * len(pool))]) not in taken:
            break
    return target


def forest_fire(n: int, forward: float, backward: float, ambassadors: int, seed: int) -> Graph:
    require_room(n, n, extra_per_edge=32, per_node=240)
    draw = Rng(seed, "forest-fire").one_by_one()
    cited, citing = [array("i")], [array("i")]
    burnt_by, ways = array("i", [0]) * n, ((cited, forward), (citing, backward))
    all_burnt_by, size, checked_size = np.asarray(burnt_by), 0, BATCH
    for node in range(1, n):
        burnt = []
        for _ in range(ambassadors):
            if burnt_by[target := int(draw() * node)] != node:
                burnt_by[target] = node
                burnt.append(target)
        for burning in burnt:  # which grows as the fire spreads
            for pools, chance in ways:
                pool = pools[burning]
                left, misses = len(pool), 0
                while left and draw() < chance:
                    # Those that have been tried go to the back, so that a hub costs no more than what burns.
                    while left:
                        place = int(draw() * left)
                        left -= 1
                        target = pool[place]
                        pool[place], pool[left] = pool[left], target
                        if burnt_by[target] != node:
                            burnt_by[target] = node
                            burnt.append(target)
                            break
                        if (misses := misses + 1) == _MOST_MISSES and left > _MOST_MISSES:
                            untried = np.array(pool[:left])
                            pool = array("i", untried[all_burnt_by.take(untried) != node].tobytes())
                            left = len(pool)
            if len(burnt) == node:
                break
        for target in burnt:
            citing[target].append(node)
        cited.append(array("i", burnt))
        citing.append(array("i"))
        if (
            size := size + len(burnt)
        ) > checked_size:  # only the draws tell how dense the graph will be
            checked_size = size + size // 2
            require_room(n, checked_size, extra_per_edge=32)
    tails = np.arange(n).repeat([*map(len, cited)])
    return adopt(
        n,
        edges_of_keys(n, np.sort(tails << 32 | np.frombuffer(b"".join(cited), np.intc))),
        directed=True,
    )

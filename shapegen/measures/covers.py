"""Smallest sets of nodes that touch every edge, or every node."""

import numpy as np

from .cliques import independence_number
from .declaration import Cost, declare
from .parts import induced, lowest, masks_along, sweeps
from .view import View, bits


@declare(
    meaning="The size of a smallest set of nodes that contains an endpoint of every edge. The set "
    "must include every node that has a loop.",
    cost=Cost.EXPONENTIAL,
)
def vertex_cover_number(view: View) -> int:
    """Gallai's identity: the nodes outside a cover are independent, and have no loop."""
    if not view.loops:
        return view.order - independence_number(view)
    view.spend_linear(1)
    tails, heads = view.edges.T
    without_loop = np.setdiff1d(np.arange(view.order), tails[tails == heads])
    return view.order - independence_number(induced(view, without_loop.tolist()))


@declare(
    meaning="The size of a smallest set of nodes such that every other node has a neighbour in "
    "the set, ignoring direction.",
    cost=Cost.EXPONENTIAL,
)
def domination_number(view: View) -> int:
    total = 0
    for nodes in sweeps(view):
        rows = masks_along(view, nodes)
        total += _fewest_to_dominate(view, [row | 1 << node for node, row in enumerate(rows)])
    return total


def _fewest_to_dominate(view: View, covers: list[int]) -> int:
    """A breadth-first search over the sets of nodes that are not yet dominated.

    Always covering the first such node makes many choices lead to the same set. No set is kept
    that has too many nodes to beat a greedy solution.
    """
    everything = (1 << len(covers)) - 1
    greedy = 0
    undominated = everything
    while undominated:
        undominated = _ways_on(view, covers, undominated)[0]
        greedy += 1

    widest = max(cover.bit_count() for cover in covers)
    level = {everything}
    for chosen in range(1, greedy):
        most_left = (greedy - 1 - chosen) * widest
        next_level = set()
        for undominated in level:
            for rest in _ways_on(view, covers, undominated):
                if rest.bit_count() <= most_left:
                    next_level.add(rest)
        if 0 in next_level:
            return chosen
        level = next_level
    return greedy


def _ways_on(view: View, covers: list[int], undominated: int) -> list[int]:
    """What each way to cover the first node leaves, the least first.

    A way is left out if another covers all that it does.
    """
    choices = covers[lowest(undominated)]
    view.spend((2 + choices.bit_count()) * view.mask_cost)
    remainders = [undominated & ~covers[node] for node in bits(choices)]
    useful: list[int] = []
    for rest in sorted(remainders, key=int.bit_count):
        view.spend(len(useful) * view.mask_cost // 8)
        if all(better & ~rest for better in useful):
            useful.append(rest)
    return useful

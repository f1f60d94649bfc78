"""Cliques and independent sets. These searches are our own, as they have to count their steps.

Sets of nodes are masks, and `rows[v]` is the mask of the neighbours of v.
"""

from dataclasses import dataclass

from .declaration import Cost, declare
from .sharing import shared
from .structure import bipartite, matching_number
from .view import View, bits


@dataclass(slots=True)
class _Branch:
    """The ways to extend one clique."""

    # The nodes that are joined to all of the clique, and have not been tried.
    candidates: int
    # The same nodes, each with its colour, in rising order of colour.
    coloured: list[tuple[int, int]]


def _colour_greedily(view: View, rows: list[int], nodes: int) -> list[tuple[int, int]]:
    """Each node with its colour, counted from 1. Each colour in turn takes all that it can."""
    view.spend(1 + nodes.bit_count() * view.mask_cost)
    coloured = []
    colour = 0
    while nodes:
        colour += 1
        allowed = nodes
        while allowed:
            node = (allowed & -allowed).bit_length() - 1  # the lowest
            allowed &= ~(rows[node] | (1 << node))
            nodes ^= 1 << node
            coloured.append((node, colour))
    return coloured


def _largest_clique(view: View, rows: list[int]) -> int:
    """Branch and bound, with a greedy colouring of the candidates as the bound.

    A clique has at most one node of each colour, so it cannot grow by more than there are colours.
    """
    best = 0
    stack = [_Branch(view.full_mask, _colour_greedily(view, rows, view.full_mask))]
    while stack:
        branch = stack[-1]
        if not branch.coloured:
            stack.pop()
            continue
        clique_size = len(stack) - 1
        node, colours_left = branch.coloured.pop()
        if clique_size + colours_left <= best:
            stack.pop()
            continue
        best = max(best, clique_size + 1)
        branch.candidates ^= 1 << node
        candidates = branch.candidates & rows[node]
        stack.append(_Branch(candidates, _colour_greedily(view, rows, candidates)))
    return best


@declare(
    meaning="The number of nodes in a largest clique. Direction, loops and parallel edges are "
    "ignored.",
    cost=Cost.EXPONENTIAL,
)
@shared
def clique_number(view: View) -> int:
    if not view.size:
        return min(view.order, 1)
    if bipartite(view):
        return 2
    return _largest_clique(view, view.masks(view.links))


@declare(
    meaning="The number of nodes in a largest independent set, in which no two nodes are "
    "adjacent. Loops are ignored.",
    cost=Cost.EXPONENTIAL,
)
@shared
def independence_number(view: View) -> int:
    """An independent set is a clique of the complement."""
    if bipartite(view):
        return view.order - matching_number(view)  # König's theorem
    everything = view.full_mask
    rows = view.masks(view.links)
    complement = [everything ^ row ^ (1 << node) for node, row in enumerate(rows)]
    return _largest_clique(view, complement)


@declare(
    meaning="The number of cliques that are not part of a larger clique. An isolated node counts "
    "as a clique.",
    cost=Cost.CUBIC,
)
def maximal_cliques(view: View) -> int:
    """The Bron-Kerbosch algorithm, with the pivot that has most neighbours among the candidates.

    Both the candidates and the excluded nodes are joined to all of the current clique. The cliques
    with an excluded node are counted in another branch.
    """
    if not view.order:
        return 0
    rows = view.masks(view.links)
    count = 0
    stack = [(view.full_mask, 0)]
    while stack:
        candidates, excluded = stack.pop()
        joined_to_all = candidates | excluded
        view.spend((1 + joined_to_all.bit_count()) * view.mask_cost)
        if not candidates:
            if not excluded:
                count += 1
            continue
        _, pivot = max(((rows[v] & candidates).bit_count(), v) for v in bits(joined_to_all))
        for node in bits(candidates & ~rows[pivot]):
            stack.append((candidates & rows[node], excluded & rows[node]))
            candidates ^= 1 << node
            excluded |= 1 << node
    return count

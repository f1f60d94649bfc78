"""Colourings of nodes and of edges. The search is our own, as it has to count its steps."""

from dataclasses import dataclass

import numpy as np

from .cliques import clique_number
from .declaration import Cost, declare
from .structure import bipartite
from .view import View


@declare(
    meaning="The minimum number of colours needed to give adjacent nodes different colours. It is "
    "None if there is a loop.",
    cost=Cost.EXPONENTIAL,
)
def chromatic_number(view: View) -> int | None:
    """Try each number of colours in turn, from the size of a largest clique."""
    if view.loops:
        return None
    colours = clique_number(view)
    if bipartite(view):
        return colours
    colours = max(colours, 3)
    while not _can_colour(view, view.neighbours, colours):
        colours += 1
    return colours


@declare(
    meaning="The minimum number of colours needed to give edges that share an endpoint different "
    "colours, ignoring direction. It is None if there is a loop.",
    cost=Cost.EXPONENTIAL,
)
def chromatic_index(view: View) -> int | None:
    """Colour the nodes of the line graph, with each number of colours between two bounds."""
    if view.loops:
        return None
    max_degree = int(view.degrees.max(initial=0))
    if bipartite(view):
        return max_degree  # König's theorem

    # The edges of one colour are a matching, which takes two nodes for each edge.
    max_edges_per_colour = int(np.count_nonzero(view.degrees)) // 2
    colours_for_all_edges = (view.size + max_edges_per_colour - 1) // max_edges_per_colour
    lower_bound = max(max_degree, colours_for_all_edges)
    max_multiplicity = int(view.links.max())
    upper_bound = max_degree + max_multiplicity  # Vizing's theorem
    if lower_bound == upper_bound:
        return upper_bound

    line_graph = _line_graph(view)
    for colours in range(lower_bound, upper_bound):
        if _can_colour(view, line_graph, colours):
            return colours
    return upper_bound


def _line_graph(view: View) -> list[list[int]]:
    """For each edge, the other edges that have an end in common with it."""
    view.spend(view.order + view.size + int(view.degrees @ view.degrees) // 4)
    edges = view.edges.tolist()
    edges_at: list[set[int]] = [set() for _ in range(view.order)]
    for edge, (u, v) in enumerate(edges):
        edges_at[u].add(edge)
        edges_at[v].add(edge)
    return [sorted((edges_at[u] | edges_at[v]) - {edge}) for edge, (u, v) in enumerate(edges)]


@dataclass(slots=True)
class _Choice:
    """A colour given to a node, with what it takes to undo that and try the next."""

    node: int
    colour: int
    untried: int
    newly_banned_at: list[int]
    colours_used_before: int


def _can_colour(view: View, neighbours: list[list[int]], colours: int) -> bool:
    """Backtracking in Brélaz's DSATUR order: always at the node with the fewest colours left.

    A colour is one bit, and a set of colours is a mask.
    """
    banned = [0] * len(neighbours)
    # The number of banned colours and then the degree, as one number of two digits.
    base = len(neighbours)
    urgency = [len(row) for row in neighbours]
    uncoloured = set(range(len(neighbours)))
    choices: list[_Choice] = []
    colours_used = 0
    while uncoloured:
        view.spend(1 + len(uncoloured) // 2)
        node = max(uncoloured, key=urgency.__getitem__)
        # All unused colours are alike, so only the first of them is tried.
        worth_trying = (1 << min(colours, colours_used + 1)) - 1
        options = worth_trying & ~banned[node]
        uncoloured.remove(node)

        while not options:  # back to the latest choice that has a colour left to try
            uncoloured.add(node)
            if not choices:
                return False
            undone = choices.pop()
            for other in undone.newly_banned_at:
                banned[other] ^= undone.colour
                urgency[other] -= base
            node = undone.node
            options = undone.untried
            colours_used = undone.colours_used_before

        colour = options & -options  # the lowest
        view.spend(len(neighbours[node]) // 4)
        newly_banned_at = [other for other in neighbours[node] if not (banned[other] & colour)]
        for other in newly_banned_at:
            banned[other] |= colour
            urgency[other] += base
        choices.append(_Choice(node, colour, options ^ colour, newly_banned_at, colours_used))
        colours_used = max(colours_used, colour.bit_length())
    return True

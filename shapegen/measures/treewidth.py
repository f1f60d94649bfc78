"""Treewidth, by a search for an elimination order.

To eliminate a node is to join its neighbours to each other and remove it. The treewidth is at most
k just if all nodes can be eliminated, each while it has at most k neighbours.
"""

import heapq

from .connectivity import components
from .declaration import Cost, declare
from .parts import cyclic_blocks, is_clique, lowest, masks_along
from .view import View, bits

# The mask of the neighbours of each node that is left.
Rows = dict[int, int]


@declare(
    meaning="The minimum width of a tree decomposition. It is 0 with no edges, 1 for any other "
    "forest, and n - 1 for a complete graph of n nodes. Direction, loops and parallel "
    "edges are ignored.",
    cost=Cost.EXPONENTIAL,
)
def treewidth(view: View) -> int | None:
    """It is the greatest of any block. Each width is tried in turn, from a lower bound."""
    if not view.order:
        return None
    width = min(view.simple_size, 1)
    if view.simple_size == view.order - components(view):
        return width
    for block in cyclic_blocks(view):
        rows = dict(enumerate(masks_along(view, block)))
        width = max(width, _minor_min_width(view, rows))
        while not _has_width(view, rows, width):
            width += 1
    return width


def _has_width(view: View, whole: Rows, width: int) -> bool:
    """A depth-first search, with the rules of Gogate and Dechter's QuickBB."""
    seen = set()
    stack: list[tuple[Rows, int | None]] = [(whole, None)]
    while stack:
        before, node = stack.pop()
        view.spend(len(before) * view.mask_cost)
        rows = dict(before)
        if node is not None:
            _eliminate(rows, node)
        _eliminate_safe_nodes(view, rows, width)
        if len(rows) <= width + 1:
            return True

        # The graph that is left does not depend on the order in which the other nodes went.
        left = sum(1 << v for v in rows)
        if left in seen:
            continue
        seen.add(left)
        if _minor_min_width(view, rows) > width:
            continue

        # Some best order ends with any given clique, so its nodes need not be tried yet.
        last = _greedy_clique(rows, left, width)
        choices = [v for v in bits(left & ~last) if rows[v].bit_count() <= width]
        view.spend(len(choices) * width * view.mask_cost // 2)
        choices.sort(key=lambda v: _fill(rows, v), reverse=True)
        stack += [(rows, v) for v in choices]
    return False


def _eliminate(rows: Rows, node: int) -> None:
    around = rows.pop(node)
    for other in bits(around):
        rows[other] = (rows[other] | around) & ~(1 << other | 1 << node)


def _fill(rows: Rows, node: int) -> int:
    """A number that grows with the edges that eliminating the node would add."""
    return sum((rows[node] & ~rows[other]).bit_count() - 1 for other in bits(rows[node]))


def _greedy_clique(rows: Rows, candidates: int, width: int) -> int:
    """A clique, of nodes that could be eliminated as far as there are any."""
    clique = 0
    for node in sorted(rows, key=lambda v: rows[v].bit_count() > width):
        if candidates >> node & 1:
            clique |= 1 << node
            candidates &= rows[node]
    return clique


def _eliminate_safe_nodes(view: View, rows: Rows, width: int) -> None:
    """Eliminating an almost simplicial node leaves a minor, whose treewidth is no greater."""
    waiting = set(rows)
    while waiting:
        node = waiting.pop()
        around = rows[node]
        if around.bit_count() > width:
            continue
        view.spend((2 + around.bit_count() // 2) * view.mask_cost)
        if _is_clique_but_for_one(rows, around):
            _eliminate(rows, node)
            waiting.update(bits(around))


def _is_clique_but_for_one(rows: Rows, nodes: int) -> bool:
    for node in bits(nodes):
        strangers = nodes & ~rows[node] & ~(1 << node)
        if strangers:  # one end of a missing edge has to be the exception
            ends = (node, lowest(strangers))
            return any(is_clique(rows, nodes ^ (1 << end)) for end in ends)
    return True


def _minor_min_width(view: View, whole: Rows) -> int:
    """A lower bound: no minor has a least degree above the treewidth.

    A node of least degree is contracted into the neighbour that it shares fewest neighbours with.
    """
    rows = dict(whole)
    heap = sorted((row.bit_count(), node) for node, row in rows.items())
    bound = 0
    while len(rows) > bound + 1:
        degree, node = heapq.heappop(heap)
        if node not in rows or rows[node].bit_count() != degree:
            continue
        view.spend((2 + 2 * degree) * view.mask_cost)
        bound = max(bound, degree)
        around = rows.pop(node)
        if not around:
            continue
        _, partner = min(((rows[v] & around).bit_count(), v) for v in bits(around))
        rows[partner] |= around
        for other in bits(around):
            rows[other] = (rows[other] | 1 << partner) & ~(1 << other | 1 << node)
            heapq.heappush(heap, (rows[other].bit_count(), other))
    return bound

"""The longest cycle, and counts of cycles."""

import math
from collections import Counter

import numpy as np

from .counts import opposite_arcs
from .declaration import Cost, declare
from .parts import cyclic_blocks, cyclic_strong_components, induced
from .path_search import arc_masks, next_nodes, reachable
from .paths import hamiltonian, imbalance
from .structure import bipartite, dense_by_degree
from .view import View, bits


@declare(
    meaning="The length of a longest cycle, or 0 if there is no cycle. Cycles follow edge "
    "directions. A loop has length 1, and two parallel undirected edges have length 2.",
    cost=Cost.EXPONENTIAL,
)
def circumference(view: View) -> int:
    """A cycle of three or more nodes lies within one strong component, and one block of that."""
    longest = min(view.loops, 1)
    if view.size == view.loops:
        return longest
    has_digon = opposite_arcs(view) if view.directed else view.links.max() > 1
    if has_digon:
        longest = 2
    for nodes in cyclic_strong_components(view):
        if len(nodes) <= longest:
            break
        component = induced(view, nodes)
        for block in cyclic_blocks(component):
            if len(block) > longest:
                longest = _longest_cycle(induced(component, block), longest)
    return longest


def _longest_cycle(view: View, best: int) -> int:
    """`best`, or the length of a longer cycle of this block, by branch and bound.

    The cycles through each node are searched in turn, and then it is removed. A path can grow by no
    more than the unvisited nodes that its end still reaches.
    """
    if hamiltonian(view):
        return view.order
    possible = view.order - 1
    if bipartite(view):  # a cycle alternates between the sides
        possible = view.order - (imbalance(view) or 2)

    out, into = arc_masks(view)
    allowed = view.full_mask
    for start in sorted(range(view.order), key=lambda v: -out[v].bit_count()):
        allowed ^= 1 << start
        stack = [(start, allowed, 1)]
        seen = set()
        while stack and best < possible:
            end, unvisited, length = stack.pop()
            if length > 2 and out[end] >> start & 1:
                best = max(best, length)
            view.spend((2 + unvisited.bit_count() // 2) * view.mask_cost)
            unvisited = reachable(out, end, unvisited)
            state = (end, unvisited, length)
            can_improve = into[start] & unvisited and length + unvisited.bit_count() > best
            if can_improve and state not in seen:
                seen.add(state)
                for node in bits(out[end] & unvisited):
                    stack.append((node, unvisited ^ (1 << node), length + 1))
    return best


@declare(
    meaning="The number of cycles of four nodes, with or without chords. Direction, loops and "
    "parallel edges are ignored.",
    cost=Cost.CUBIC,
)
def four_cycles(view: View) -> int:
    """Chiba and Nishizeki's method: count each cycle at its node of highest degree.

    Any two paths of two steps from there to the same node make a cycle.
    """
    if view.simple_size < 4:
        return 0
    dense = dense_by_degree(view)
    if dense is not None:
        downward = np.tril(dense)
        view.spend(int(downward.sum(axis=0) @ dense.sum(axis=1)) // 20)
        paths = np.tril(downward @ dense, k=-1)
        return int((paths * (paths - 1)).sum()) // 2

    from scipy import sparse

    by_degree = np.argsort(view.simple_degrees, kind="stable")
    adjacency = view.links[by_degree][:, by_degree].astype(bool).astype(np.int64)
    downward = sparse.tril(adjacency, format="csr")
    view.spend(int(downward.sum(axis=0) @ adjacency.sum(axis=1)) // 20)
    paths = sparse.tril(downward @ adjacency, k=-1).data
    return int((paths * (paths - 1) // 2).sum())


@declare(
    meaning="The number of cycles that visit each node exactly once. Cycles follow edge "
    "directions. Two cycles are the same if they have the same edges, so parallel edges "
    "give different cycles.",
    cost=Cost.EXPONENTIAL,
)
def hamiltonian_cycles(view: View) -> int:
    """Held and Karp's dynamic programme, over the paths from one node that could yet be closed."""
    if not hamiltonian(view):
        return 0
    if view.order == 1:
        return view.loops
    if view.order == 2 and not view.directed:
        return math.comb(view.size - view.loops, 2)

    out, into = arc_masks(view)
    arcs = view.arcs.tocoo()
    tails, heads = (ends.tolist() for ends in arcs.coords)
    multiplicity = dict(zip(zip(tails, heads, strict=True), arcs.data.tolist(), strict=True))
    if view.order == 2:
        return math.prod(multiplicity.values())

    start = min(range(view.order), key=lambda v: out[v].bit_count())
    paths = Counter({(start, view.full_mask ^ (1 << start)): 1})
    for unvisited_count in range(view.order - 1, 0, -1):
        view.spend(len(paths) * (3 + 2 * unvisited_count) * view.mask_cost)
        longer: Counter[tuple[int, int]] = Counter()
        for (end, unvisited), count in paths.items():
            if into[start] & unvisited and reachable(out, end, unvisited) == unvisited:
                for node in next_nodes(out, into, start, end, unvisited):
                    longer[node, unvisited ^ (1 << node)] += count * multiplicity[end, node]
        paths = longer
    total: int = sum(count * multiplicity.get((end, start), 0) for (end, _), count in paths.items())
    return total if view.directed else total // 2

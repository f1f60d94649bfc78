"""Long paths and cycles, and the paths and orders of acyclic digraphs. All follow the arcs."""

from collections import Counter

import numpy as np

from .connectivity import acyclic, articulation_points, connected, strong_components
from .declaration import Cost, declare
from .structure import bipartite
from .view import View, bits


def _sorted_topologically(g: View) -> list[int]:
    g.spend_linear(1)
    waiting_for = Counter(v for row in g.successors for v in row)
    result = [v for v in range(g.order) if not waiting_for[v]]
    for u in result:
        for v in g.successors[u]:
            waiting_for[v] -= 1
            if not waiting_for[v]:
                result.append(v)
    return result


def _reachable(rows: list[int], start: int, allowed: int) -> int:
    seen, frontier = 0, rows[start] & allowed
    while frontier:
        seen |= frontier
        following = 0
        for node in bits(frontier):
            following |= rows[node]
        frontier = following & allowed & ~seen
    return seen


def _has_cycle_through(
    g: View, out: list[int], into: list[int], nodes: int, start: int | None = None
) -> bool:
    """Whether one cycle passes through all of at least three nodes. Depth first, the tightest node first."""
    if start is None:
        start = min(bits(nodes), key=lambda v: (out[v] & nodes).bit_count())
    stack, seen = [(start, nodes ^ 1 << start)], set()
    while stack:
        state = end, left = stack.pop()
        if not left:
            if out[end] >> start & 1:
                return True
            continue
        g.spend((1 + left.bit_count()) * g.mask_cost)
        if state not in seen and into[start] & left and _reachable(out, end, left) == left:
            seen.add(state)
            stack += [(node, left ^ 1 << node) for node in _next_nodes(out, into, start, end, left)]
    return False


def _next_nodes(out: list[int], into: list[int], start: int, end: int, left: int) -> list[int]:
    """Where a path from `start` to `end` can go on, if it is to come back through all that is left."""
    must_be_next, must_be_last = [], 0
    for node in bits(left):
        # Each node needs a way in and another way out. One that has no more than that must use both.
        ways_in, ways_out = into[node] & (left | 1 << end), out[node] & (left | 1 << start)
        ways = (ways_in | ways_out).bit_count()
        if not ways_out or ways < 2:
            return []
        is_tight = out is into and end != start and ways == 2
        if ways_in == 1 << end or (is_tight and ways_in >> end & 1):
            must_be_next.append(node)
        must_be_last += ways_out == 1 << start or (is_tight and ways_out >> start & 1)
    if len(must_be_next) > 1 or must_be_last > 1:
        return []
    return must_be_next or sorted(bits(out[end] & left), key=lambda v: -(out[v] & left).bit_count())


def _masks(g: View) -> tuple[list[int], list[int]]:
    out = g.masks(g.arcs)
    return out, g.masks(g.arcs.T.tocsr()) if g.directed else out


def _imbalance(g: View) -> int:
    """For a connected bipartite graph, how much larger one side is. Otherwise 0."""
    from scipy.sparse.csgraph import dijkstra

    if not bipartite(g):
        return 0
    odd = int((dijkstra(g.links, unweighted=True, indices=0) % 2).sum())
    return abs(g.order - 2 * odd)


@declare(
    meaning="Whether a cycle along the arcs visits each node once. One node needs a loop, and two "
    "nodes need two edges.",
    cost=Cost.EXPONENTIAL,
)
def hamiltonian(g: View) -> bool:
    if strong_components(g) != 1:
        return False
    if g.order < 3:
        return g.loops > 0 if g.order == 1 else g.size - g.loops > 1
    if _imbalance(g) or articulation_points(g):
        return False
    if g.links.nnz == 2 * g.order and (not g.directed or g.arcs.nnz == g.order):
        return True  # one ring, however long
    return _has_cycle_through(g, *_masks(g), (1 << g.order) - 1)


@declare(meaning="Whether a path along the arcs visits each node once.", cost=Cost.EXPONENTIAL)
def hamiltonian_path(g: View) -> bool:
    if not connected(g):
        return False
    if acyclic(g) or g.order == 1:
        return longest_path(g) == g.order - 1
    if _imbalance(g) > 1:
        return False
    # A path through all nodes is a cycle through them and one more, which is joined to all.
    out, into = ([row | 1 << g.order for row in rows] + [(1 << g.order) - 1] for rows in _masks(g))
    return _has_cycle_through(
        g, out, into if g.directed else out, (1 << g.order + 1) - 1, start=g.order
    )


@declare(
    meaning="Whether the graph has four or more nodes and is not Hamiltonian, but becomes so when "
    "any one node is removed.",
    cost=Cost.EXPONENTIAL,
)
def hypohamiltonian(g: View) -> bool:
    if g.order < 4 or not connected(g) or hamiltonian(g):
        return False
    out, into = _masks(g)
    return all(
        _has_cycle_through(g, out, into, (1 << g.order) - 1 ^ 1 << node) for node in range(g.order)
    )


@declare(
    meaning="The number of edges in a longest path along the arcs that repeats no node.",
    cost=Cost.EXPONENTIAL,
)
def longest_path(g: View) -> int | None:
    from scipy.sparse.csgraph import dijkstra

    if not g.order:
        return None
    if g.directed and strong_components(g) == g.order:
        depth = [0] * g.order
        for u in _sorted_topologically(g):
            for v in g.successors[u]:
                depth[v] = max(depth[v], depth[u] + 1)
        return max(depth)
    if not g.directed and g.links.nnz // 2 == g.order - len(np.unique(g.component_labels)):
        # In a tree, a longest path begins at the node that is farthest from any given one.
        starts = np.unique(g.component_labels, return_index=True)[1]
        distances = dijkstra(g.links, unweighted=True, indices=starts, min_only=True)
        farthest_first = np.argsort(-distances, kind="stable")
        ends = farthest_first[np.unique(g.component_labels[farthest_first], return_index=True)[1]]
        return int(dijkstra(g.links, unweighted=True, indices=ends, min_only=True).max())
    return g.order - 1 if hamiltonian_path(g) else _longest_by_search(g)


def _longest_by_search(g: View) -> int:
    """For a graph that has no path through all of its nodes."""
    rows, everything, best = g.masks(g.arcs), (1 << g.order) - 1, 0
    stack, seen = [(node, everything ^ 1 << node, 0) for node in range(g.order)], set()
    while stack and best < g.order - 2:
        end, left, length = stack.pop()
        best = max(best, length)
        g.spend((1 + left.bit_count()) * g.mask_cost)
        left = _reachable(rows, end, left)
        if length + left.bit_count() > best and (end, left, length) not in seen:
            seen.add((end, left, length))
            stack += [(node, left ^ 1 << node, length + 1) for node in bits(rows[end] & left)]
    return best


@declare(
    meaning="The number of paths from a source to a sink; an isolated node is one. Acyclic "
    "digraphs only.",
    cost=Cost.LINEAR,
)
def source_sink_paths(g: View) -> int | None:
    if not g.directed or not acyclic(g):
        return None
    counts: list[int] = (g.in_degrees == 0).astype(int).tolist()
    multiplicities, bounds = g.arcs.data.tolist(), g.arcs.indptr.tolist()
    for u in _sorted_topologically(g):
        g.spend(len(g.successors[u]) * counts[u].bit_length() // 2000)
        for at, v in enumerate(g.successors[u], bounds[u]):
            counts[v] += counts[u] * multiplicities[at]
    return sum(count for count, row in zip(counts, g.successors, strict=True) if not row)


@declare(
    meaning="The number of orders of the nodes in which all arcs point forward. Digraphs only.",
    cost=Cost.EXPONENTIAL,
)
def topological_orders(g: View) -> int | None:
    """Counts the ways to reach each set of nodes that can come first, one size of set after another."""
    if not g.directed or not acyclic(g):
        return 0 if g.directed else None
    if g.order and longest_path(g) == g.order - 1:
        return 1
    before = _masks(g)[1]
    ways = Counter({0: 1})
    for _ in range(g.order):
        g.spend(len(ways) * g.order * g.mask_cost // 2)
        following: Counter[int] = Counter()
        for placed, count in ways.items():
            for node, needed in enumerate(before):
                if not placed >> node & 1 and not needed & ~placed:
                    following[placed | 1 << node] += count
        ways = following
    return sum(ways.values())

"""Classes of graphs, and other measures of the simple undirected graph underneath."""

from itertools import combinations, count
from typing import Any

import networkx as nx
import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import connected_components

from .connectivity import components, tree
from .view import View, bits

_STEPS_PER_PLANARITY_ITEM = 30


def bipartite(g: View) -> bool:
    if g.loops or not g.size:
        return not g.loops
    # The double cover of a component falls in two just if the component has no odd cycle.
    cover = sparse.block_array([[None, g.links], [g.links, None]], format="csr")
    return bool(connected_components(cover, directed=False)[0] == 2 * components(g))


def planar(g: View) -> bool:
    g.spend_linear(1)
    g.spend(_STEPS_PER_PLANARITY_ITEM * (g.order + g.links.nnz // 2))
    return bool(nx.is_planar(g.simple))


def crossing_number(g: View) -> int:
    """A drawing with k crossings is a plane graph once each crossing is made a node. All choices are tried."""

    def can_draw(graph: Any, crossings: int) -> bool:
        if not crossings:
            g.spend(_STEPS_PER_PLANARITY_ITEM * (len(graph) + graph.number_of_edges()))
            return bool(nx.is_planar(graph))
        for (a, b), (c, d) in combinations(list(graph.edges), 2):
            g.spend(1)
            if len({a, b, c, d}) == 4:
                g.spend(5 * len(graph))
                crossed = graph.copy()
                crossed.remove_edges_from([(a, b), (c, d)])
                crossed.add_edges_from((len(graph), end) for end in (a, b, c, d))
                if can_draw(crossed, crossings - 1):
                    return True
        return False

    g.spend_linear(1)
    # Euler's formula gives the least that is worth trying; far above planarity the search has no hope.
    least = max(0, g.links.nnz // 2 - 3 * g.order + 6) if g.order > 2 else 0
    g.spend(2 ** min(least, 100))
    if planar(g):
        return 0
    return next(crossings for crossings in count(max(least, 1)) if can_draw(g.simple, crossings))


def chordal(g: View) -> bool:
    g.spend(g.order * (g.order + g.size) // 4)
    return not g.order or bool(nx.is_chordal(g.simple))


def interval(g: View) -> bool:
    """Lekkerkerker and Boland: the chordal graphs with no asteroidal triple."""
    if tree(g):
        return caterpillar(g)
    if not chordal(g):
        return False
    g.spend(g.order**3 // 6 + 3 * g.order * (g.order + g.size))
    return bool(nx.is_at_free(g.simple))


def cograph(g: View) -> bool:
    """A cograph of two or more nodes falls apart, or else its complement does, and the parts are cographs."""
    rows = g.masks(g.links)

    def part_of(nodes: int, flip: int) -> int:
        """The component of the lowest node: in the graph if `flip` is 0, and in its complement if it is -1."""
        part = frontier = nodes & -nodes
        while frontier:
            g.spend(frontier.bit_count() * g.mask_cost)
            following = 0
            for node in bits(frontier):
                following |= rows[node] ^ flip
            frontier = following & nodes & ~part
            part |= frontier
        return part

    stack = [(1 << g.order) - 1]
    while stack:
        nodes = stack.pop()
        if nodes.bit_count() > 3:
            if (part := part_of(nodes, 0)) == nodes and (part := part_of(nodes, -1)) == nodes:
                return False
            stack += [part, nodes ^ part]
    return True


def threshold(g: View) -> bool:
    from networkx.algorithms.threshold import is_threshold_sequence

    g.spend_linear(1)
    g.spend(g.order**2 // 10_000)  # networkx removes from the front of a list
    return bool(is_threshold_sequence(np.diff(g.links.indptr).tolist()))


def strongly_regular(g: View) -> list[int] | bool:
    degrees = np.unique(np.diff(g.links.indptr)).tolist()
    if len(degrees) != 1 or degrees[0] in (0, g.order - 1):
        return False
    k = degrees[0]
    g.spend(g.order * k * k // 50)
    joined = g.links.astype(bool).astype(np.int64)
    common = joined @ joined
    # The graph is strongly regular just if A² = kI + λA + μ(J - I - A). Node 0 tells what λ and μ have to be.
    near = int(common[0, int(joined.indices[0])])
    far, rest = divmod(k * (k - 1 - near), g.order - 1 - k)
    left = common - (k - far) * sparse.eye_array(g.order, dtype=np.int64) - (near - far) * joined
    left.eliminate_zeros()
    holds = not rest and left.nnz == (g.order**2 if far else 0) and (left.data == far).all()
    return [k, near, far] if holds else False


def _left_by_pruning(g: View, rounds: int) -> bool:
    """Whether the graph is a tree that becomes a path, or nothing, when its leaves are cut off `rounds` times."""
    if not tree(g):
        return False
    alive = np.ones(g.order, np.int32)
    for _ in range(rounds):
        alive *= g.links @ alive > 1
    return bool(((g.links @ alive) * alive).max() <= 2)


def caterpillar(g: View) -> bool:
    return _left_by_pruning(g, 1)


def lobster(g: View) -> bool:
    return _left_by_pruning(g, 2)


def triangles(g: View) -> int:
    if not g.size:
        return 0
    # With each edge pointing to its end of higher degree, no node has many ways out, even beside a hub.
    rank = np.argsort(np.diff(g.links.indptr), kind="stable")
    upward = sparse.triu(g.links[rank][:, rank].astype(bool), format="csr").astype(np.int64)
    g.spend(int(upward.sum(axis=0) @ upward.sum(axis=1)) // 20)
    return int((upward @ upward).multiply(upward).sum())


def degeneracy(g: View) -> int:
    g.spend_linear(3)
    g.spend(
        int((np.diff(g.links.indptr).astype(np.int64) ** 2).sum()) // 200
    )  # networkx removes from lists
    return int(max(nx.core_number(g.simple).values(), default=0))


def matching_number(g: View) -> int:
    g.spend_linear(3)
    if not g.loops and bipartite(g):
        from scipy.sparse.csgraph import maximum_bipartite_matching

        # The double cover of a bipartite graph is two copies of it.
        return int(np.count_nonzero(maximum_bipartite_matching(g.links) >= 0)) // 2 if g.size else 0
    g.spend(g.order * (g.order + g.size) // 2)
    return len(nx.max_weight_matching(g.simple, maxcardinality=True))


MEASURES = (
    *(bipartite, planar, crossing_number, chordal, interval, cograph, threshold, strongly_regular),
    *(caterpillar, lobster, triangles, degeneracy, matching_number),
)

"""Classes of graphs, and other measures of the simple undirected graph underneath."""

from itertools import combinations, count
from typing import Any

import numpy as np

from .connectivity import components, tree
from .declaration import Cost, declare
from .view import View, bits

_STEPS_PER_PLANARITY_ITEM = 30


@declare(
    meaning="Whether two colours suffice, ignoring direction. False with a loop.", cost=Cost.LINEAR
)
def bipartite(g: View) -> bool:
    from scipy import sparse
    from scipy.sparse.csgraph import connected_components

    if g.loops or not g.size:
        return not g.loops
    # The double cover of a component falls in two just if the component has no odd cycle.
    cover = sparse.block_array([[None, g.links], [g.links, None]], format="csr")
    return bool(connected_components(cover, directed=False)[0] == 2 * components(g))


@declare(
    meaning="Whether the graph can be drawn in the plane without a crossing.", cost=Cost.QUADRATIC
)
def planar(g: View) -> bool:
    import networkx as nx

    g.spend_linear(1)
    g.spend(_STEPS_PER_PLANARITY_ITEM * (g.order + g.links.nnz // 2))
    return bool(nx.is_planar(g.simple))


@declare(
    meaning="The fewest crossings in a drawing of the simple graph underneath. Only within reach "
    "when it is about 2 or less.",
    cost=Cost.EXPONENTIAL,
)
def crossing_number(g: View) -> int:
    """A drawing with k crossings is a plane graph once each crossing is made a node. All choices are tried."""
    import networkx as nx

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


@declare(
    meaning="Whether each cycle of four or more nodes has a chord, ignoring direction, loops and "
    "repeats.",
    cost=Cost.CUBIC,
)
def chordal(g: View) -> bool:
    import networkx as nx

    g.spend(g.order * (g.order + g.size) // 4)
    return not g.order or bool(nx.is_chordal(g.simple))


@declare(
    meaning="Whether the nodes can be intervals of a line that are joined just if they meet, "
    "ignoring direction, loops and repeats.",
    cost=Cost.CUBIC,
)
def interval(g: View) -> bool:
    """Lekkerkerker and Boland: the chordal graphs with no asteroidal triple."""
    import networkx as nx

    if tree(g):
        return caterpillar(g)
    if not chordal(g):
        return False
    g.spend(g.order**3 // 6 + 3 * g.order * (g.order + g.size))
    return bool(nx.is_at_free(g.simple))


@declare(
    meaning="Whether no four nodes induce a path, ignoring direction, loops and repeats.",
    cost=Cost.CUBIC,
)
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


@declare(
    meaning="Whether the graph can be grown by adding nodes that are joined to none or to all "
    "before them, ignoring direction, loops and repeats.",
    cost=Cost.QUADRATIC,
)
def threshold(g: View) -> bool:
    from networkx.algorithms.threshold import is_threshold_sequence

    g.spend_linear(1)
    g.spend(g.order**2 // 10_000)  # networkx removes from the front of a list
    return bool(is_threshold_sequence(np.diff(g.links.indptr).tolist()))


@declare(
    meaning="[k, λ, μ] if each node has k neighbours, joined nodes have λ in common and other "
    "pairs μ, ignoring direction, loops and repeats. Otherwise false, as for a complete "
    "or edgeless graph.",
    cost=Cost.CUBIC,
)
def strongly_regular(g: View) -> list[int] | bool:
    from scipy import sparse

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


@declare(
    meaning="Whether the graph is a tree that leaves a path, or nothing, when its leaves are cut "
    "off.",
    cost=Cost.LINEAR,
)
def caterpillar(g: View) -> bool:
    return _left_by_pruning(g, 1)


@declare(
    meaning="Whether the graph is a tree that leaves a path, or nothing, when its leaves are cut "
    "off twice.",
    cost=Cost.LINEAR,
)
def lobster(g: View) -> bool:
    return _left_by_pruning(g, 2)


@declare(
    meaning="The number of sets of three mutually joined nodes, ignoring direction, loops and "
    "repeats.",
    cost=Cost.QUADRATIC,
)
def triangles(g: View) -> int:
    from scipy import sparse

    if not g.size:
        return 0
    # With each edge pointing to its end of higher degree, no node has many ways out, even beside a hub.
    rank = np.argsort(np.diff(g.links.indptr), kind="stable")
    upward = sparse.triu(g.links[rank][:, rank].astype(bool), format="csr").astype(np.int64)
    g.spend(int(upward.sum(axis=0) @ upward.sum(axis=1)) // 20)
    return int((upward @ upward).multiply(upward).sum())


@declare(
    meaning="The greatest k for which some subgraph has all degrees k or more, ignoring "
    "direction, loops and repeats.",
    cost=Cost.QUADRATIC,
)
def degeneracy(g: View) -> int:
    import networkx as nx

    g.spend_linear(3)
    g.spend(
        int((np.diff(g.links.indptr).astype(np.int64) ** 2).sum()) // 200
    )  # networkx removes from lists
    return int(max(nx.core_number(g.simple).values(), default=0))


@declare(
    meaning="The size of a largest set of edges with no end in common, ignoring direction and "
    "loops.",
    cost=Cost.CUBIC,
)
def matching_number(g: View) -> int:
    import networkx as nx

    g.spend_linear(3)
    if not g.loops and bipartite(g):
        from scipy.sparse.csgraph import maximum_bipartite_matching

        # The double cover of a bipartite graph is two copies of it.
        return int(np.count_nonzero(maximum_bipartite_matching(g.links) >= 0)) // 2 if g.size else 0
    g.spend(g.order * (g.order + g.size) // 2)
    return len(nx.max_weight_matching(g.simple, maxcardinality=True))

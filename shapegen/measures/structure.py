"""Classes of graphs, and other measures of the underlying simple undirected graph."""

from itertools import combinations

import numpy as np

from ..graph.arrays import Array
from . import by_lists, hooking, planarity, small
from .connectivity import components, tree
from .declaration import Cost, declare
from .sharing import shared
from .view import NetworkxGraph, View, bits

_STEPS_PER_PLANARITY_ITEM = 30
# Up to here a dense matrix is quicker than setting up the sparse ones.
_MOST_NODES_FOR_DENSE = 200


def dense_by_degree(view: View) -> Array | None:
    """The 0-1 matrix of the simple graph with its nodes in order of degree, unless it is large."""
    if view.order > _MOST_NODES_FOR_DENSE:
        return None
    adjacency = np.zeros((view.order, view.order), np.float64)
    adjacency[view.edges[:, 0], view.edges[:, 1]] = 1
    adjacency[view.edges[:, 1], view.edges[:, 0]] = 1
    np.fill_diagonal(adjacency, 0)
    by_degree = adjacency.sum(axis=0).argsort(kind="stable")
    reordered: Array = adjacency.take(by_degree, axis=0).take(by_degree, axis=1)
    return reordered


@declare(
    meaning="Whether the nodes can be split into two sets so that every edge goes between the "
    "sets, ignoring direction. A graph with a loop is not bipartite.",
    cost=Cost.LINEAR,
)
@shared
def bipartite(view: View) -> bool:
    """The bipartite double cover of a component falls in two just if it has no odd cycle."""
    if view.is_small:
        return small.is_bipartite(view.order, view.edges)

    if view.loops:
        return False
    if not view.size:
        return True
    # Node v has the copies 2v and 2v + 1.
    doubled = 2 * view.edges.astype(np.int64)
    cover = np.concatenate([np.add(doubled, (0, 1)), np.add(doubled, (1, 0))])
    labels = hooking.component_labels(2 * view.order, cover)
    return bool((labels[::2] != labels[1::2]).all())


@declare(
    meaning="Whether the graph can be drawn in the plane without a crossing.", cost=Cost.QUADRATIC
)
@shared
def planar(view: View) -> bool:
    view.spend_linear(1)
    view.spend(_STEPS_PER_PLANARITY_ITEM * (view.order + view.simple_size))
    # Kuratowski's graphs have a circuit rank of 4 and of 6, and no subgraph raises it.
    if view.simple_size - view.order + components(view) < 4:
        return True
    if view.simple_size > 3 * view.order - 6:  # Euler's formula
        return False
    return planarity.is_planar(view.neighbours)


@declare(
    meaning="The minimum number of edge crossings in a drawing of the underlying simple graph. In "
    "practice it can be computed only up to about 2.",
    cost=Cost.EXPONENTIAL,
)
def crossing_number(view: View) -> int:
    """Planarisation, by exhaustive search.

    A drawing with k crossings is a plane graph once each crossing is made a node. So for each k in
    turn, every choice of the edges that cross is tried.
    """
    view.spend_linear(1)
    # By Euler's formula a planar graph has at most 3n - 6 edges, and each further edge crosses one.
    lower_bound = 0
    if view.order > 2:
        lower_bound = max(0, view.simple_size - (3 * view.order - 6))
    view.spend(2 ** min(lower_bound, 100))  # far above planarity the search has no hope
    if planar(view):
        return 0
    crossings = max(lower_bound, 1)
    while not _can_draw(view, view.simple, crossings):
        crossings += 1
    return crossings


def _can_draw(view: View, graph: NetworkxGraph, crossings: int) -> bool:
    """Whether the graph becomes planar when this many pairs of edges are made to meet in a node."""
    if not crossings:
        view.spend(_STEPS_PER_PLANARITY_ITEM * (len(graph) + graph.number_of_edges()))
        return planarity.is_planar([list(graph[node]) for node in range(len(graph))])
    for first, second in combinations(list(graph.edges), 2):
        view.spend(1)
        ends = (*first, *second)
        if len(set(ends)) < 4:  # edges with an end in common need never cross
            continue
        view.spend(5 * len(graph))
        crossed = graph.copy()
        crossed.remove_edges_from([first, second])
        new_node = len(graph)
        crossed.add_edges_from((new_node, end) for end in ends)
        if _can_draw(view, crossed, crossings - 1):
            return True
    return False


@declare(
    meaning="Whether every cycle of four or more nodes has a chord. Direction, loops and parallel "
    "edges are ignored.",
    cost=Cost.CUBIC,
)
@shared
def chordal(view: View) -> bool:
    if not view.order:
        return True
    view.spend(view.order * (view.order + view.size) // 4)
    return by_lists.is_chordal(view.neighbours)


@declare(
    meaning="Whether the graph is an interval graph: each node can be given an interval on a "
    "line, so that two nodes are adjacent exactly when their intervals intersect. "
    "Direction, loops and parallel edges are ignored.",
    cost=Cost.CUBIC,
)
def interval(view: View) -> bool:
    """Lekkerkerker and Boland's theorem: these are the chordal graphs with no asteroidal triple."""
    import networkx as nx

    if tree(view):
        return caterpillar(view)
    if not chordal(view):
        return False
    n = view.order
    view.spend(n**3 // 6 + 3 * n * (n + view.size))
    return bool(nx.is_at_free(view.simple))


@declare(
    meaning="Whether the graph has no induced path of four nodes. Direction, loops and parallel "
    "edges are ignored.",
    cost=Cost.CUBIC,
)
def cograph(view: View) -> bool:
    """Split the graph again and again, as in its cotree.

    A cograph of two or more nodes is disconnected, or else its complement is, and both sides of the
    split are cographs.
    """
    rows = view.masks(view.links)
    stack = [view.full_mask]
    while stack:
        nodes = stack.pop()
        if nodes.bit_count() < 4:  # too few to induce the path
            continue
        side = _first_component(view, rows, nodes, in_complement=False)
        if side == nodes:
            side = _first_component(view, rows, nodes, in_complement=True)
        if side == nodes:
            return False
        stack += [side, nodes ^ side]
    return True


def _first_component(view: View, rows: list[int], nodes: int, in_complement: bool) -> int:
    """The component of the lowest of these nodes, in their induced subgraph or its complement."""
    frontier = nodes & -nodes
    component = frontier
    while frontier:
        view.spend(frontier.bit_count() * view.mask_cost)
        adjacent = 0
        for node in bits(frontier):
            adjacent |= ~rows[node] if in_complement else rows[node]
        frontier = adjacent & nodes & ~component
        component |= frontier
    return component


@declare(
    meaning="Whether the graph can be built by adding one node at a time, each adjacent to either "
    "all or none of the earlier nodes. Direction, loops and parallel edges are ignored.",
    cost=Cost.QUADRATIC,
)
def threshold(view: View) -> bool:
    from networkx.algorithms.threshold import is_threshold_sequence

    view.spend_linear(1)
    view.spend(view.order**2 // 10_000)  # networkx removes from the front of a list
    return bool(is_threshold_sequence(view.simple_degrees.tolist()))


@declare(
    meaning="The parameters [k, λ, μ] if the graph is strongly regular, and otherwise false. Each "
    "node has k neighbours, adjacent nodes have λ common neighbours, and other pairs have "
    "μ. It is false for complete and edgeless graphs. Direction, loops and parallel edges "
    "are ignored.",
    cost=Cost.CUBIC,
)
def strongly_regular(view: View) -> list[int] | bool:
    """A graph is strongly regular just if A² = kI + λA + μ(J - I - A), where J is all ones."""
    from scipy import sparse

    n = view.order
    degrees = np.unique(view.simple_degrees).tolist()
    if len(degrees) != 1:
        return False
    k = degrees[0]
    if k in (0, n - 1):
        return False
    view.spend(n * k * k // 50)
    adjacency = view.links.astype(bool).astype(np.int64)
    common_neighbours = adjacency @ adjacency

    # Node 0 and its first neighbour tell what λ has to be, and then k(k - 1 - λ) = (n - 1 - k)μ.
    lambda_ = int(common_neighbours[0, int(adjacency.indices[0])])
    mu, remainder = divmod(k * (k - 1 - lambda_), n - 1 - k)
    if remainder:
        return False

    # The equation is rearranged so that only μJ is dense, and that is never built.
    identity = sparse.eye_array(n, dtype=np.int64)
    rest = common_neighbours - (k - mu) * identity - (lambda_ - mu) * adjacency
    rest.eliminate_zeros()
    expected_entries = n**2 if mu else 0
    if rest.nnz == expected_entries and (rest.data == mu).all():
        return [k, lambda_, mu]
    return False


def _prunes_to_a_path(view: View, rounds: int) -> bool:
    """Whether this is a tree that becomes a path, or nothing, as its leaves are cut off."""
    if not tree(view):
        return False
    is_left = np.ones(view.order, np.int32)
    for _ in range(rounds):
        degrees = view.links @ is_left
        is_left *= degrees > 1
    degrees = (view.links @ is_left) * is_left
    return bool(degrees.max() <= 2)


@declare(
    meaning="Whether the graph is a tree that becomes a path, or empty, when its leaves are "
    "removed.",
    cost=Cost.LINEAR,
)
def caterpillar(view: View) -> bool:
    return _prunes_to_a_path(view, rounds=1)


@declare(
    meaning="Whether the graph is a tree that becomes a path, or empty, after two rounds of "
    "removing its leaves.",
    cost=Cost.LINEAR,
)
def lobster(view: View) -> bool:
    return _prunes_to_a_path(view, rounds=2)


@declare(
    meaning="The number of sets of three mutually adjacent nodes. Direction, loops and parallel "
    "edges are ignored.",
    cost=Cost.QUADRATIC,
)
def triangles(view: View) -> int:
    """Orient each edge towards its end of higher degree, and count the closed two-step paths.

    Each triangle is then counted once, and no node has many arcs out, even beside a hub.
    """
    if not view.size:
        return 0
    dense = dense_by_degree(view)
    if dense is not None:
        upward = np.triu(dense)
        view.spend(int(upward.sum(axis=0) @ upward.sum(axis=1)) // 20)
        return int(((upward @ upward) * upward).sum())

    from scipy import sparse

    by_degree = np.argsort(view.simple_degrees, kind="stable")
    adjacency = view.links[by_degree][:, by_degree].astype(bool)
    upward = sparse.triu(adjacency, format="csr").astype(np.int64)
    two_step_paths = int(upward.sum(axis=0) @ upward.sum(axis=1))
    view.spend(two_step_paths // 20)
    return int((upward @ upward).multiply(upward).sum())


@declare(
    meaning="The greatest k such that some subgraph has minimum degree k. Direction, loops and "
    "parallel edges are ignored.",
    cost=Cost.QUADRATIC,
)
def degeneracy(view: View) -> int:
    """The greatest core number of a node."""
    view.spend_linear(3)
    return by_lists.degeneracy(view.neighbours)


@declare(
    meaning="The number of edges in a maximum matching, which is a largest set of edges that "
    "share no endpoint. Direction and loops are ignored.",
    cost=Cost.CUBIC,
)
@shared
def matching_number(view: View) -> int:
    """The Hopcroft-Karp algorithm on a bipartite graph, and else Edmonds's blossom algorithm."""
    view.spend_linear(3)
    if bipartite(view):
        return _bipartite_matching_number(view)

    import networkx as nx

    view.spend(view.order * (view.order + view.size) // 2)
    return len(nx.max_weight_matching(view.simple, maxcardinality=True))


def _bipartite_matching_number(view: View) -> int:
    from scipy.sparse.csgraph import maximum_bipartite_matching

    if not view.size:
        return 0
    # SciPy matches rows with columns, which is a matching of the double cover. That of a bipartite
    # graph is two copies of it.
    partners = maximum_bipartite_matching(view.links)
    return int(np.count_nonzero(partners >= 0)) // 2

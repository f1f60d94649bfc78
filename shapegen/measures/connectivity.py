"""How a graph hangs together."""

from itertools import combinations
from typing import Any

import numpy as np

from .declaration import Cost, Form, declare
from .view import View

_STEPS_PER_FLOW = 200


@declare(meaning="The number of connected components, ignoring direction.", cost=Cost.LINEAR)
def components(g: View) -> int:
    return int(g.component_labels.max(initial=-1)) + 1


@declare(meaning="Whether there is exactly one component, ignoring direction.", cost=Cost.LINEAR)
def connected(g: View) -> bool:
    return components(g) == 1


@declare(
    meaning="The number of strongly connected components. On an undirected graph, the components.",
    cost=Cost.LINEAR,
)
def strong_components(g: View) -> int:
    return int(g.strong_labels.max(initial=-1)) + 1


@declare(
    meaning="Whether there is no cycle along the arcs. A loop is a cycle, and so are two parallel "
    "undirected edges.",
    cost=Cost.LINEAR,
)
def acyclic(g: View) -> bool:
    if g.directed:
        return not g.loops and strong_components(g) == g.order
    return g.size == g.order - components(g)


@declare(
    meaning="Whether the graph is connected and has one edge fewer than nodes, ignoring direction.",
    cost=Cost.LINEAR,
)
def tree(g: View) -> bool:
    return g.size == g.order - 1 and connected(g)


@declare(
    meaning="Whether a closed walk along the arcs takes each edge once and visits every node.",
    cost=Cost.LINEAR,
)
def eulerian(g: View) -> bool:
    balanced = (g.in_degrees == g.out_degrees).all() if g.directed else not (g.degrees % 2).any()
    return bool(balanced) and connected(g)


@declare(
    meaning="The number of edges whose removal adds a component. Parallel edges and opposite arcs "
    "are not bridges.",
    cost=Cost.LINEAR,
)
def bridges(g: View) -> int:
    import networkx as nx

    g.spend_linear(5)
    parts = nx.biconnected_components(g.simple)
    pairs = np.array([tuple(part) for part in parts if len(part) == 2], int).reshape(-1, 2)
    return int(np.count_nonzero(g.links[pairs[:, 0], pairs[:, 1]] == 1)) if len(pairs) else 0


@declare(meaning="The number of nodes whose removal adds a component.", cost=Cost.LINEAR)
def articulation_points(g: View) -> int:
    import networkx as nx

    g.spend_linear(5)
    return sum(1 for _ in nx.articulation_points(g.simple))


@declare(
    meaning="The number of biconnected components, ignoring direction and loops. A bridge is one, "
    "and an isolated node is not.",
    cost=Cost.LINEAR,
)
def blocks(g: View) -> int:
    import networkx as nx

    g.spend_linear(5)
    return sum(1 for _ in nx.biconnected_components(g.simple))


def _least_flow(g: View, capacities: Any, pairs: list[tuple[int, int]], bound: int) -> int:
    from scipy.sparse.csgraph import maximum_flow

    g.spend(len(pairs) * (_STEPS_PER_FLOW + capacities.nnz // 10))
    return min(
        [bound, *(int(maximum_flow(capacities, source, sink).flow_value) for source, sink in pairs)]
    )


def _with_small_indices(matrix: Any) -> Any:
    from scipy import sparse

    parts = matrix.data, matrix.indices, matrix.indptr
    return sparse.csr_array(tuple(part.astype(np.int32) for part in parts), shape=matrix.shape)


@declare(
    meaning="The fewest nodes whose removal leaves a disconnected graph or one node, ignoring "
    "direction.",
    cost=Cost.CUBIC,
)
def node_connectivity(g: View) -> int:
    from scipy import sparse

    if g.order < 2 or not connected(g):
        return 0
    if articulation_points(g):
        return 1
    # A least cut either misses a given node, and parts it from a non-neighbour, or parts two of its neighbours.
    node = min(range(g.order), key=lambda v: len(g.neighbours[v]))
    around = g.neighbours[node]
    if len(around) <= 2:
        return len(around)
    g.spend(len(around) ** 2)
    pairs = [(node, v) for v in range(g.order) if v != node] + list(combinations(around, 2))
    # Node v becomes an arc of capacity 1 from v to order + v, so that a flow counts paths with no node in common.
    split = sparse.block_array([[None, sparse.eye_array(g.order)], [g.links, None]], format="csr")
    apart = [(g.order + u, v) for u, v in pairs if not g.simple.has_edge(u, v)]
    return _least_flow(g, _with_small_indices(split), apart, len(around))


@declare(
    meaning="The fewest edges whose removal disconnects the graph, ignoring direction; 0 for one "
    "node.",
    cost=Cost.CUBIC,
)
def edge_connectivity(g: View) -> int:
    if g.order < 2 or not connected(g):
        return 0
    if bridges(g):
        return 1
    least_degree = int(g.links.sum(axis=1).min())
    pairs = [(0, v) for v in range(1, g.order)] if least_degree > 2 else []
    return _least_flow(g, _with_small_indices(g.links), pairs, least_degree)


@declare(
    meaning="The number of spanning trees, ignoring direction. Parallel edges give different "
    "trees.",
    cost=Cost.CUBIC,
)
def spanning_trees(g: View) -> int:
    """Kirchhoff's determinant, exactly, by Bareiss's elimination without fractions."""
    if not connected(g):
        return 0
    if g.size - g.loops == g.order - 1:
        return 1
    n = g.order - 1
    digits = int(np.log2(g.degrees).sum())
    g.spend(n**3 * (1 + digits // 200 + (digits // 1000) ** 2) // 20)
    links = g.links.toarray()
    matrix = (np.diag(links.sum(axis=1)) - links)[:n, :n].astype(object)
    divisor = 1
    while len(matrix) > 1:  # the matrix is positive definite, so no pivot is zero
        pivot = matrix[0, 0]
        matrix = (matrix[1:, 1:] * pivot - np.outer(matrix[1:, 0], matrix[0, 1:])) // divisor
        divisor = pivot
    return int(matrix[0, 0])


@declare(
    meaning="The immediate dominator of each node on the way from node 0; none for node 0 and for "
    "nodes that it cannot reach.",
    cost=Cost.LINEAR,
    form=Form.PER_NODE,
)
def dominators(g: View) -> list[int | None] | None:
    import networkx as nx

    if not g.order:
        return None
    g.spend_linear(10)
    # networkx's algorithm walks up the tree for each edge that closes a cycle, which is quadratic on a deep graph.
    g.spend(g.order * max(0, g.links.nnz // 2 - g.order) // 100)
    found = nx.immediate_dominators(
        nx.from_dict_of_lists(dict(enumerate(g.successors)), nx.DiGraph), 0
    )
    return [None, *(found.get(v) for v in range(1, g.order))]

"""Feedback sets: the fewest nodes or edges whose removal leaves no cycle along the arcs."""

from collections import Counter

import numpy as np

from ..graph.arrays import Array
from .connectivity import acyclic, components
from .declaration import Cost, declare
from .feedback_search import fewest_nodes_directed, fewest_nodes_undirected
from .parts import cyclic_strong_components, induced, sweeps
from .view import View

# Up to here, a table of all sets of nodes is surer than a search.
_MOST_NODES_FOR_TABLE = 18


@declare(
    meaning="The minimum number of nodes whose removal leaves no cycle. Cycles follow edge "
    "directions. A loop is a cycle, and so are two parallel undirected edges.",
    cost=Cost.EXPONENTIAL,
)
def feedback_vertex_number(view: View) -> int:
    if acyclic(view):
        return 0
    view.spend_linear(2)
    if view.directed:
        return fewest_nodes_directed(view, _arcs_on_cycles(view))

    rows: list[Counter[int]] = [Counter() for _ in range(view.order)]
    for u, v in view.edges.tolist():
        rows[u][v] += 1
        rows[v][u] += 1
    total = 0
    for nodes in sweeps(view):
        total += fewest_nodes_undirected(view, {node: dict(rows[node]) for node in sorted(nodes)})
    return total


def _arcs_on_cycles(view: View) -> list[list[int]]:
    tails, heads = view.edges.T
    is_on_a_cycle = view.strong_labels[tails] == view.strong_labels[heads]
    arcs: list[list[int]] = view.edges[is_on_a_cycle].tolist()
    return arcs


@declare(
    meaning="The minimum number of edges whose removal leaves no cycle, ignoring weights. Cycles "
    "follow edge directions. In an undirected graph, this is the circuit rank.",
    cost=Cost.EXPONENTIAL,
)
def feedback_arc_number(view: View) -> int:
    """It is the fewest arcs that point backwards in any order of the nodes."""
    if not view.directed:
        return view.size - view.order + components(view)
    total = view.loops
    for nodes in cyclic_strong_components(view):
        part = induced(view, nodes)
        # Of two opposite arcs, just one points backwards whatever the order.
        opposed = part.arcs.minimum(part.arcs.T)
        total += int(opposed.sum()) // 2
        rest = (part.arcs - opposed).tocoo()
        if not rest.nnz:
            continue
        if part.order <= _MOST_NODES_FOR_TABLE:
            total += _fewest_backward_arcs(view, rest.toarray())
        else:
            arcs = np.repeat(np.column_stack(rest.coords), rest.data, axis=0)
            total += fewest_nodes_directed(view, _line_digraph(view, sorted(arcs.tolist())))
    return total


def _fewest_backward_arcs(view: View, matrix: Array) -> int:
    """Held and Karp's dynamic programme: the best order of each set of nodes that comes first."""
    n = len(matrix)
    view.spend(10 * n * n + n * 2**n // 40)
    # For each node and each set: the arcs from the node into the set. Each node doubles the sets.
    arcs_into = np.zeros((n, 1), np.int32)
    set_sizes = np.zeros(1, np.int8)
    for node in range(n):
        arcs_into = np.hstack([arcs_into, arcs_into + matrix[:, [node]]])
        set_sizes = np.concatenate([set_sizes, set_sizes + 1])

    fewest = np.full(2**n, matrix.sum())
    fewest[0] = 0
    for size in range(n):
        sets = np.flatnonzero(set_sizes == size)
        for node in range(n):
            before = sets[sets >> node & 1 == 0]
            after = before | 1 << node
            fewest[after] = np.minimum(fewest[after], fewest[before] + arcs_into[node, before])
    return int(fewest[-1])


def _line_digraph(view: View, arcs: list[list[int]]) -> list[list[int]]:
    """The pairs of arcs that follow one another. Its feedback nodes are the feedback arcs."""
    leaving: dict[int, list[int]] = {}
    for index, (tail, _) in enumerate(arcs):
        leaving.setdefault(tail, []).append(index)
    pairs = []
    for index, (_, head) in enumerate(arcs):
        following = leaving.get(head, [])
        view.spend(1 + len(following))
        pairs += [[index, other] for other in following]
    return pairs

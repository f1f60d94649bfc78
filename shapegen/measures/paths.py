"""Long paths and cycles, and the paths and orders of acyclic digraphs. All follow the arcs."""

from collections import Counter

from .connectivity import acyclic, articulation_points, components, connected, strong_components
from .declaration import Cost, declare
from .path_search import (
    arc_masks,
    has_cycle_through,
    longest_path_by_search,
    longest_path_in_dag,
    longest_path_in_forest,
    topological_order,
)
from .sharing import shared
from .structure import bipartite
from .view import View


@shared
def imbalance(view: View) -> int:
    """How much larger one side of a connected bipartite graph is; 0 if it is not bipartite.

    A path alternates between the sides, so this can rule out a search.
    """
    from scipy.sparse.csgraph import dijkstra

    if not bipartite(view):
        return 0
    distances = dijkstra(view.links, unweighted=True, indices=0)
    odd_side = int((distances % 2).sum())
    even_side = view.order - odd_side
    return abs(even_side - odd_side)


@declare(
    meaning="Whether some cycle visits each node exactly once. Cycles follow edge directions. A "
    "graph of one node needs a loop, and a graph of two nodes needs two edges.",
    cost=Cost.EXPONENTIAL,
)
@shared
def hamiltonian(view: View) -> bool:
    n = view.order
    if strong_components(view) != 1:
        return False
    if n == 1:
        return view.loops > 0
    if n == 2:
        return view.size - view.loops > 1
    if imbalance(view) or articulation_points(view):
        return False
    is_one_cycle = view.simple_size == n and (not view.directed or view.arcs.nnz == n)
    if is_one_cycle:  # the search would take quadratic time on a long one
        return True
    out, into = arc_masks(view)
    return has_cycle_through(view, out, into, view.full_mask)


@declare(
    meaning="Whether some path visits each node exactly once. Paths follow edge directions.",
    cost=Cost.EXPONENTIAL,
)
@shared
def hamiltonian_path(view: View) -> bool:
    """A path through all nodes is a cycle through them and one more, which is joined to all."""
    if not connected(view):
        return False
    if acyclic(view) or view.order == 1:
        return longest_path(view) == view.order - 1
    if imbalance(view) > 1:
        return False

    apex = view.order
    apex_bit = 1 << apex

    def with_apex(rows: list[int]) -> list[int]:
        return [*(row | apex_bit for row in rows), view.full_mask]

    out, into = arc_masks(view)
    out = with_apex(out)
    into = with_apex(into) if view.directed else out
    return has_cycle_through(view, out, into, view.full_mask | apex_bit, start=apex)


@declare(
    meaning="Whether the graph has four or more nodes and is not Hamiltonian, but removing any "
    "one node makes it Hamiltonian.",
    cost=Cost.EXPONENTIAL,
)
def hypohamiltonian(view: View) -> bool:
    if view.order < 4 or not connected(view) or hamiltonian(view):
        return False
    out, into = arc_masks(view)
    for node in range(view.order):
        if not has_cycle_through(view, out, into, view.full_mask ^ (1 << node)):
            return False
    return True


@declare(
    meaning="The number of edges in a longest path that repeats no node. Paths follow edge "
    "directions.",
    cost=Cost.EXPONENTIAL,
)
def longest_path(view: View) -> int | None:
    n = view.order
    if not n:
        return None
    # Loops and repeated edges make no path longer, so these two tests look past them.
    if view.directed and strong_components(view) == n:
        return longest_path_in_dag(view)
    if not view.directed and view.simple_size == n - components(view):
        return longest_path_in_forest(view)
    if hamiltonian_path(view):
        return n - 1
    return longest_path_by_search(view)


@declare(
    meaning="The number of paths from a source to a sink. An isolated node counts as one path. "
    "Acyclic digraphs only.",
    cost=Cost.LINEAR,
)
def source_sink_paths(view: View) -> int | None:
    """Dynamic programming along a topological order."""
    if not view.directed or not acyclic(view):
        return None
    paths_to: list[int] = (view.in_degrees == 0).astype(int).tolist()
    multiplicities = view.arcs.data.tolist()
    row_starts = view.arcs.indptr.tolist()
    for u in topological_order(view):
        view.spend(len(view.successors[u]) * paths_to[u].bit_length() // 2000)
        for entry, v in enumerate(view.successors[u], row_starts[u]):
            paths_to[v] += paths_to[u] * multiplicities[entry]
    return sum(paths_to[v] for v in range(view.order) if not view.successors[v])


@declare(
    meaning="The number of orderings of the nodes in which every arc points forward. Digraphs "
    "only.",
    cost=Cost.EXPONENTIAL,
)
def topological_orders(view: View) -> int | None:
    """Count linear extensions by dynamic programming over downsets.

    A downset is a set of nodes that can come first. The ways to order each are counted, for one
    size of set after another.
    """
    if not view.directed:
        return None
    if not acyclic(view):
        return 0
    if view.order and longest_path(view) == view.order - 1:
        return 1
    _, predecessors = arc_masks(view)
    orders_of = Counter({0: 1})
    for _ in range(view.order):
        view.spend(len(orders_of) * view.order * view.mask_cost // 2)
        orders_of_larger: Counter[int] = Counter()
        for placed, count in orders_of.items():
            unplaced = ~placed
            for node, needed in enumerate(predecessors):
                if (unplaced >> node) & 1 and not (needed & unplaced):
                    orders_of_larger[placed | (1 << node)] += count
        orders_of = orders_of_larger
    return sum(orders_of.values())

"""The cycle space of an undirected graph. A set of edges is a number with a bit for each."""

from heapq import heappop, heappush

from .sorted_arcs import SortedArcs


class Span:
    """The sums of some sets of edges, modulo 2, kept by Gaussian elimination."""

    def __init__(self) -> None:
        self._by_top_bit: dict[int, int] = {}

    def add(self, edges: int) -> bool:
        """Add a set, and say whether it is independent of the earlier ones."""
        while edges.bit_length() in self._by_top_bit:
            edges ^= self._by_top_bit[edges.bit_length()]
        if edges:
            self._by_top_bit[edges.bit_length()] = edges
        return edges != 0


def least_basis_weight(arcs: SortedArcs, dimension: int) -> int:
    """Horton's algorithm: choose greedily among the cycles of two shortest paths and an edge.

    Two paths that share their first edges make a candidate that is priced too high. That does no
    harm, as each cycle is a sum of candidates that are priced no higher than itself.
    """
    candidates: set[tuple[int, int]] = set()
    for root in range(arcs.order):
        candidates.update(_cycles_through(arcs, root))
    span = Span()
    total = 0
    for weight, edges in sorted(candidates):
        if dimension == 0:
            break
        if span.add(edges):
            total += weight
            dimension -= 1
    return total


def _cycles_through(arcs: SortedArcs, root: int) -> list[tuple[int, int]]:
    """The weight and edges of each cycle that an edge closes in a tree of Dijkstra's algorithm.

    Each cycle is needed only from its least node, so lesser nodes than the root are passed over.
    """
    weights = arcs.weights.values
    rows = arcs.rows.data
    paths: dict[int, tuple[int, int]] = {}
    cycles = []
    heap = [(0, root, 0)]
    while heap:
        distance, node, edges = heappop(heap)
        if node in paths:
            tree_distance, tree_edges = paths[node]
            cycles.append((distance + tree_distance, edges ^ tree_edges))
            continue
        for arc in arcs.out_of(node):
            head = arcs.head_of[arc]
            if head >= root and head not in paths:
                heappush(heap, (distance + weights[arc], head, edges | (1 << rows[arc])))
        paths[node] = (distance, edges)
    return cycles

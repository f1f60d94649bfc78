"""Shortest paths and flows from node 0, and lightest trees. They add the weights exactly."""

import math
from collections import Counter, deque
from fractions import Fraction

import numpy as np

from .declaration import Cost, Form, declare
from .view import View

# Each arc is a tail, a head and a whole weight.
Arcs = list[tuple[int, int, int]]
# For each node, the weight of its lightest arc to each successor.
WeightedRows = list[dict[int, int]]

# SciPy's flows are 32-bit integers, and it adds an arc's capacity to the flow on its opposite.
_MAX_SCIPY_CAPACITY = 2**30


def _weights_are_finite(view: View) -> bool:
    return view.weights is None or bool(np.isfinite(view.weights).all())


def _whole_weights(view: View) -> tuple[list[int], int | None]:
    """The weights as integers, and the scale that real weights were multiplied by."""
    if view.weights is None:
        return [1] * view.size, None
    if view.weights.dtype.kind != "f":
        return view.weights.tolist(), None
    # As in a formula, a real is the decimal that it prints as, so 0.1 + 0.2 ties with 0.3.
    view.spend(8 * view.size)
    fractions = [Fraction(repr(weight)) for weight in view.weights.tolist()]
    scale = math.lcm(*{fraction.denominator for fraction in fractions})
    return [int(fraction * scale) for fraction in fractions], scale


def _whole_arcs(view: View) -> tuple[Arcs, int | None]:
    """The arcs with whole weights, and their scale. An undirected edge gives an arc each way."""
    view.spend_linear(2)
    weights, scale = _whole_weights(view)
    arcs = [(u, v, weight) for (u, v), weight in zip(view.edges.tolist(), weights, strict=True)]
    if not view.directed:
        arcs += [(v, u, weight) for u, v, weight in arcs]
    return arcs, scale


def _unscaled(total: int, scale: int | None) -> int | float:
    """A sum of whole weights, in the units of the graph's own."""
    if scale is None:
        return total
    try:
        return total / scale
    except OverflowError:
        return math.inf if total > 0 else -math.inf


def _distances(view: View, arcs: Arcs) -> dict[int, int] | None:
    """The distance of each node that node 0 reaches, or None if it reaches a negative cycle."""
    rows: WeightedRows = [{} for _ in range(view.order)]
    for u, v, weight in arcs:
        rows[u][v] = min(weight, rows[u].get(v, weight))
    if all(weight >= 0 for _, _, weight in arcs):
        return _dijkstra(view, rows)
    return _bellman_ford(view, rows)


def _dijkstra(view: View, rows: WeightedRows) -> dict[int, int]:
    import networkx as nx

    view.spend_linear(6)
    digraph = nx.from_dict_of_lists(dict(enumerate(rows)), nx.DiGraph)
    distances = nx.single_source_dijkstra_path_length(digraph, 0, weight=lambda u, v, _: rows[u][v])
    return dict(distances)


def _bellman_ford(view: View, rows: WeightedRows) -> dict[int, int] | None:
    """The Bellman-Ford algorithm with a queue. It is our own, as it has to count its steps."""
    distance = {0: 0}
    hops = {0: 0}
    queue = deque([0])
    queued = {0}
    while queue:
        u = queue.popleft()
        queued.remove(u)
        view.spend(1 + len(rows[u]) // 2)
        for v, weight in rows[u].items():
            if v in distance and distance[u] + weight >= distance[v]:
                continue
            distance[v] = distance[u] + weight
            hops[v] = hops[u] + 1
            # A shortest walk of so many arcs repeats a node, so it goes round a negative cycle.
            if hops[v] >= view.order:
                return None
            # So does a walk to and fro along a negative edge.
            if weight < 0 and not view.directed:
                return None
            if v not in queued:
                queued.add(v)
                queue.append(v)
    return distance


@declare(
    meaning="The distance from node 0 to each node, or inf for an unreachable node. Paths follow "
    "edge directions, and use the weights if there are any. The result is None if a "
    "negative cycle is reachable.",
    cost=Cost.QUADRATIC,
    form=Form.PER_NODE,
    uses_weights=True,
    uses_numbering=True,
)
def source_distances(view: View) -> list[int | float] | None:
    if not view.order or not _weights_are_finite(view):
        return None
    arcs, scale = _whole_arcs(view)
    distance = _distances(view, arcs)
    if distance is None:
        return None
    result: list[int | float] = [math.inf] * view.order
    for node, total in distance.items():
        result[node] = _unscaled(total, scale)
    return result


@declare(
    meaning="The number of shortest paths from node 0 to the last node, using the weights if "
    "there are any. Parallel edges give different paths. It is None if a negative cycle "
    "is reachable, or if a cycle of weight 0 lies between the two nodes.",
    cost=Cost.QUADRATIC,
    uses_weights=True,
    uses_numbering=True,
)
def shortest_paths(view: View) -> int | None:
    """Count the paths along tight arcs: those whose weight is the difference of the distances."""
    if not view.order or not _weights_are_finite(view):
        return None
    arcs, _ = _whole_arcs(view)
    distance = _distances(view, arcs)
    if distance is None:
        return None
    last = view.order - 1
    if last not in distance:
        return 0

    view.spend_linear(3)
    predecessors: list[list[int]] = [[] for _ in range(view.order)]
    for u, v, weight in arcs:
        if u in distance and distance[u] + weight == distance[v]:
            can_be_on_a_path = u != v and v != 0 and u != last
            if can_be_on_a_path:
                predecessors[v].append(u)
    return _count_paths(view, predecessors, last)


def _count_paths(view: View, predecessors: list[list[int]], last: int) -> int | None:
    """The number of paths from node 0 to `last`, or None if a cycle leads to `last`."""
    # A first search back from the last node finds the arcs that lead to it.
    uncounted_arcs: Counter[int] = Counter()
    reached = [last]
    for v in reached:
        for u in predecessors[v]:
            if not uncounted_arcs[u]:
                reached.append(u)
            uncounted_arcs[u] += 1

    # A second counts along them, in reverse topological order.
    paths_from = Counter({last: 1})
    finished = [last]
    for v in finished:
        view.spend(len(predecessors[v]) * paths_from[v].bit_length() // 2000)
        for u in predecessors[v]:
            paths_from[u] += paths_from[v]
            uncounted_arcs[u] -= 1
            if not uncounted_arcs[u]:
                finished.append(u)
    if len(finished) != len(reached):
        return None
    return paths_from[0]


@declare(
    meaning="The value of a maximum flow from node 0 to the last node. The capacities are the "
    "weights, or 1 in an unweighted graph. It is None if there is only one node or a "
    "weight is negative.",
    cost=Cost.CUBIC,
    uses_weights=True,
    uses_numbering=True,
)
def max_flow(view: View) -> int | float | None:
    if view.order < 2 or not _weights_are_finite(view):
        return None
    if view.weights is not None and (view.weights < 0).any():
        return None
    arcs, scale = _whole_arcs(view)
    capacities: Counter[tuple[int, int]] = Counter()
    for u, v, weight in arcs:
        if u != v:
            capacities[u, v] += weight
    if capacities.total() < _MAX_SCIPY_CAPACITY:
        return _unscaled(_flow_by_scipy(view, capacities), scale)
    return _unscaled(_flow_by_networkx(view, capacities), scale)


def _flow_by_scipy(view: View, capacities: Counter[tuple[int, int]]) -> int:
    from scipy import sparse
    from scipy.sparse.csgraph import maximum_flow

    n = view.order
    view.spend(500 + n * len(capacities) // 1000)
    tails, heads = np.array(list(capacities), np.int32).reshape(-1, 2).T
    values = np.array(list(capacities.values()), np.int32)
    matrix = sparse.csr_array((values, (tails, heads)), shape=(n, n))
    return int(maximum_flow(matrix, 0, n - 1).flow_value)


def _flow_by_networkx(view: View, capacities: Counter[tuple[int, int]]) -> int:
    """Slower than SciPy, but exact for capacities of any size."""
    import networkx as nx

    n = view.order
    view.spend((20 + n // 4) * (n + len(capacities)))
    digraph = nx.empty_graph(n, nx.DiGraph)
    digraph.add_edges_from((u, v, {"capacity": value}) for (u, v), value in capacities.items())
    return int(nx.maximum_flow_value(digraph, 0, n - 1))


@declare(
    meaning="The total weight of a minimum spanning forest, ignoring direction.",
    cost=Cost.QUADRATIC,
    uses_weights=True,
)
def minimum_spanning_weight(view: View) -> int | float | None:
    """Kruskal's algorithm."""
    from scipy.cluster.hierarchy import DisjointSet

    if view.weights is None or not _weights_are_finite(view):
        return None
    view.spend_linear(2)
    weights, scale = _whole_weights(view)
    trees = DisjointSet(range(view.order))
    total = 0
    for weight, (u, v) in sorted(zip(weights, view.edges.tolist(), strict=True)):
        if trees.merge(u, v):
            total += weight
    return _unscaled(total, scale)

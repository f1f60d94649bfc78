"""Shortest paths and flows from node 0. These go by the weights, if there are any, and are worked out exactly."""

import math
from collections import Counter, deque
from fractions import Fraction
from typing import Any

import numpy as np

from .declaration import Cost, Form, declare
from .view import View

Arcs = list[tuple[int, int, int]]
# SciPy's flows are 32-bit integers, and it adds an arc's capacity to the flow on its opposite.
_MOST_FOR_SCIPY = 2**30


def _has_weights_to_add(g: View) -> bool:
    return g.weights is None or bool(np.isfinite(g.weights).all())


def _whole_arcs(g: View) -> tuple[Arcs, int | None]:
    """Each way from a node to another with a whole weight, and for real weights what they were multiplied by."""
    g.spend_linear(2)
    weights, scale = [1] * g.size if g.weights is None else g.weights.tolist(), None
    if g.weights is not None and g.weights.dtype.kind == "f":
        # As in a formula, a real is the decimal that it prints as, so 0.1 + 0.2 ties with 0.3.
        g.spend(8 * g.size)
        fractions = [Fraction(repr(weight)) for weight in weights]
        scale = math.lcm(*{fraction.denominator for fraction in fractions})
        weights = [int(fraction * scale) for fraction in fractions]
    arcs = [(u, v, weight) for (u, v), weight in zip(g.edges.tolist(), weights, strict=True)]
    return arcs if g.directed else arcs + [(v, u, weight) for u, v, weight in arcs], scale


def _unscaled(total: int, scale: int | None) -> int | float:
    try:
        return total if scale is None else total / scale
    except OverflowError:
        return math.inf if total > 0 else -math.inf


def _distances(g: View, arcs: Arcs) -> dict[int, int] | None:
    """Of the nodes that node 0 reaches. None if it reaches a negative cycle."""
    import networkx as nx

    rows: list[dict[int, int]] = [{} for _ in range(g.order)]
    for u, v, weight in arcs:
        rows[u][v] = min(weight, rows[u].get(v, weight))
    if all(weight >= 0 for *_, weight in arcs):
        g.spend_linear(6)
        graph = nx.from_dict_of_lists(dict(enumerate(rows)), nx.DiGraph)
        return dict(
            nx.single_source_dijkstra_path_length(graph, 0, weight=lambda u, v, _: rows[u][v])
        )
    # Bellman and Ford's algorithm with a queue. It is our own, as its steps cannot be told in advance.
    found, hops, queue, queued = {0: 0}, {0: 0}, deque([0]), {0}
    while queue:
        u = queue.popleft()
        queued.remove(u)
        g.spend(1 + len(rows[u]) // 2)
        for v, weight in rows[u].items():
            if v not in found or found[u] + weight < found[v]:
                found[v], hops[v] = found[u] + weight, hops[u] + 1
                if hops[v] >= g.order or (weight < 0 and not g.directed):
                    return None
                if v not in queued:
                    queued.add(v)
                    queue.append(v)
    return found


@declare(
    meaning="The distance of each node from node 0 along the arcs, by weight if there are "
    "weights; inf if it cannot be reached. None if a negative cycle can be.",
    cost=Cost.QUADRATIC,
    form=Form.PER_NODE,
)
def source_distances(g: View) -> list[int | float] | None:
    if not g.order or not _has_weights_to_add(g):
        return None
    arcs, scale = _whole_arcs(g)
    if (found := _distances(g, arcs)) is None:
        return None
    return [_unscaled(found[v], scale) if v in found else math.inf for v in range(g.order)]


@declare(
    meaning="The number of shortest paths from node 0 to the last node, by weight if there are "
    "weights. Parallel edges give different paths. None if a negative cycle can be "
    "reached, or a cycle of weight 0 lies between the two.",
    cost=Cost.QUADRATIC,
)
def shortest_paths(g: View) -> int | None:
    if not g.order or not _has_weights_to_add(g):
        return None
    arcs, last = _whole_arcs(g)[0], g.order - 1
    if (found := _distances(g, arcs)) is None:
        return None
    if last not in found:
        return 0
    g.spend_linear(3)
    before: list[list[int]] = [[] for _ in range(g.order)]
    for u, v, weight in arcs:
        if u in found and found[u] + weight == found[v] and v not in (0, u) and u != last:
            before[v].append(u)
    # Back from the last node twice: to see which arcs lead to it, and then to count along them.
    waiting_for: Counter[int] = Counter()
    reached = [last]
    for v in reached:
        for u in before[v]:
            reached += [] if waiting_for[u] else [u]
            waiting_for[u] += 1
    counts, ready = Counter({last: 1}), [last]
    for v in ready:
        g.spend(len(before[v]) * counts[v].bit_length() // 2000)
        for u in before[v]:
            counts[u] += counts[v]
            waiting_for[u] -= 1
            ready += [] if waiting_for[u] else [u]
    return counts[0] if len(ready) == len(reached) else None


@declare(
    meaning="The value of a greatest flow from node 0 to the last node. The capacities are the "
    "weights, or else 1. None with one node, or a negative weight.",
    cost=Cost.CUBIC,
)
def max_flow(g: View) -> int | float | None:
    import networkx as nx
    from scipy import sparse
    from scipy.sparse.csgraph import maximum_flow

    if (
        g.order < 2
        or not _has_weights_to_add(g)
        or (g.weights is not None and (g.weights < 0).any())
    ):
        return None
    arcs, scale = _whole_arcs(g)
    capacities: Counter[tuple[int, int]] = Counter()
    for u, v, weight in arcs:
        if u != v:
            capacities[u, v] += weight
    if capacities.total() < _MOST_FOR_SCIPY:
        g.spend(500 + g.order * len(capacities) // 1000)
        tails, heads = np.array(list(capacities), np.int32).reshape(-1, 2).T
        values = np.array(list(capacities.values()), np.int32)
        matrix = sparse.csr_array((values, (tails, heads)), shape=(g.order, g.order))
        return _unscaled(int(maximum_flow(matrix, 0, g.order - 1).flow_value), scale)
    g.spend((20 + g.order // 4) * (g.order + len(capacities)))
    graph: Any = nx.empty_graph(g.order, nx.DiGraph)
    graph.add_edges_from((u, v, {"capacity": capacity}) for (u, v), capacity in capacities.items())
    return _unscaled(nx.maximum_flow_value(graph, 0, g.order - 1), scale)

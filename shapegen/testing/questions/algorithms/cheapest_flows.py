"""Minimum-cost flows, for costs, capacities and supplies that are whole numbers."""

from collections.abc import Sequence
from heapq import heappop, heappush
from typing import NamedTuple

from ....graph import Graph
from .max_flows import Network


class _PathForest(NamedTuple):
    """For each node that is reached its distance, and unless it is a root the arc into it."""

    distances: dict[int, int]
    arcs_in: dict[int, int]


def cheapest_flow(
    graph: Graph, costs: Sequence[int], capacities: Sequence[int], supplies: Sequence[int]
) -> list[int] | None:
    """The flow on each arc, or None if the supplies cannot be met. They add up to 0.

    Successive shortest paths. The arcs of negative cost begin full, so that no residual arc is
    negative, and potentials keep it so.
    """
    network = Network(graph.order, graph.size)
    excess = list(supplies)
    arc_costs: list[int] = []
    for (u, v), cost, capacity in zip(graph.edges.tolist(), costs, capacities, strict=True):
        flow = capacity if cost < 0 else 0
        network.join(u, v, capacity - flow, flow)
        arc_costs += (cost, -cost)
        excess[u] -= flow
        excess[v] += flow

    potentials = [0] * graph.order
    while any(excess):
        network.work.spend(graph.order + 2 * graph.size)
        forest = _cheapest_paths(network, arc_costs, potentials, excess)
        in_need = [node for node in forest.distances if excess[node] < 0]
        if not in_need:
            return None
        farthest = max(forest.distances.values())
        for node in range(graph.order):
            potentials[node] += forest.distances.get(node, farthest)
        for node in in_need:
            _serve(node, network, forest, excess)
    return network.capacities[1::2]


def _cheapest_paths(
    network: Network, costs: list[int], potentials: list[int], excess: list[int]
) -> _PathForest:
    """Dijkstra's algorithm on the reduced costs, from all the nodes that have an excess."""
    forest = _PathForest({}, {})
    heap = [(0, node, -1) for node, amount in enumerate(excess) if amount > 0]
    roots = {node for _, node, _ in heap}
    while heap:
        distance, node, arc_in = heappop(heap)
        if node in forest.distances:
            continue
        forest.distances[node] = distance
        if node not in roots:
            forest.arcs_in[node] = arc_in
        for arc in network.arcs_from[node]:
            head = network.heads[arc]
            if network.capacities[arc] and head not in forest.distances:
                reduced = costs[arc] + potentials[node] - potentials[head]
                heappush(heap, (distance + reduced, head, arc))
    return forest


def _serve(node: int, network: Network, forest: _PathForest, excess: list[int]) -> None:
    """Send the node as much as its path still allows."""
    room = network.capacities
    path = []
    root = node
    while root in forest.arcs_in:
        path.append(forest.arcs_in[root])
        root = network.heads[path[-1] ^ 1]
    network.work.spend(len(path))
    amount = min(excess[root], -excess[node], *(room[arc] for arc in path))
    for arc in path:
        room[arc] -= amount
        room[arc ^ 1] += amount
    excess[root] -= amount
    excess[node] += amount

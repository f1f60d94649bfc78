"""Maximum flows and minimum cuts, for capacities that are whole numbers from 0 up."""

from collections.abc import Iterator, Sequence
from heapq import heappop, heappush
from typing import NamedTuple

import numpy as np

from ....graph import Graph
from .connected_parts import component_numbers, count_of
from .work_limit import WorkLimit

_STEPS = 10_000_000


class Cut(NamedTuple):
    value: int
    target_side: set[int]


class Network:
    """A residual network. The arcs come in pairs, so that arc ^ 1 is the opposite of an arc."""

    def __init__(self, order: int, size: int) -> None:
        """`size` is the number of edges to come, so that too many are refused at once."""
        self.work = WorkLimit(_STEPS)
        self.work.spend(10 * (order + size))
        self.arcs_from: list[list[int]] = [[] for _ in range(order)]
        self.heads: list[int] = []
        self.capacities: list[int] = []

    def join(self, tail: int, head: int, forward: int, backward: int = 0) -> None:
        self.arcs_from[tail].append(len(self.heads))
        self.arcs_from[head].append(len(self.heads) + 1)
        self.heads += (head, tail)
        self.capacities += (forward, backward)

    def max_flow(self, source: int, target: int, enough: int | None = None) -> int:
        """The value of a maximum flow, or `enough` if that is less."""
        return self._augment(source, target, self.capacities.copy(), enough)

    def min_cut(self, source: int, target: int) -> Cut:
        room = self.capacities.copy()
        value = self._augment(source, target, room, None)
        return Cut(value, set(self._distances_to(target, source, room)))

    def _augment(self, source: int, target: int, room: list[int], enough: int | None) -> int:
        """Dinic's algorithm: saturate all the shortest augmenting paths, then longer ones."""
        if enough is None:
            enough = sum(room[arc] for arc in self.arcs_from[source])
        value = 0
        while value < enough:
            self.work.spend(len(self.arcs_from) + len(self.heads))
            distances = self._distances_to(target, source, room)
            if source not in distances:
                return value
            value += self._blocking_flow(source, target, distances, room)
        return enough

    def _distances_to(self, target: int, source: int, room: list[int]) -> dict[int, int]:
        distances = {target: 0}
        queue = [target]
        for node in queue:
            for arc in self.arcs_from[node]:
                tail = self.heads[arc]
                if room[arc ^ 1] and tail not in distances:
                    distances[tail] = distances[node] + 1
                    queue.append(tail)
            if source in distances:
                break
        return distances

    def _blocking_flow(
        self, source: int, target: int, distances: dict[int, int], room: list[int]
    ) -> int:
        heads = self.heads
        next_arc = [0] * len(self.arcs_from)
        value = 0
        path: list[int] = []
        node = source
        while True:
            if node == target:
                self.work.spend(len(path))
                amount = min(room[arc] for arc in path)
                for arc in path:
                    room[arc] -= amount
                    room[arc ^ 1] += amount
                value += amount
                path.clear()
                node = source
            arcs = self.arcs_from[node]
            nearer = distances[node] - 1
            for at in range(next_arc[node], len(arcs)):
                arc = arcs[at]
                if room[arc] and distances.get(heads[arc]) == nearer:
                    next_arc[node] = at
                    path.append(arc)
                    node = heads[arc]
                    break
            else:
                if node == source:
                    return value
                del distances[node]  # a dead end
                node = heads[path.pop() ^ 1]


def edge_network(graph: Graph, capacities: Sequence[int] | None = None) -> Network:
    """Without capacities, each edge has 1."""
    network = Network(graph.order, graph.size)
    if capacities is None:
        capacities = [1] * graph.size
    for (u, v), capacity in zip(graph.edges.tolist(), capacities, strict=True):
        network.join(u, v, capacity, 0 if graph.directed else capacity)
    return network


class NodeNetwork:
    """Counts paths that share no inner node. Each node is split into an arc of capacity 1."""

    def __init__(self, graph: Graph) -> None:
        self.graph = graph
        self.network = Network(2 * graph.order, graph.order + 2 * graph.size)
        self.arcs = {(u, v) for u, v in graph.edges.tolist() if u != v}
        if not graph.directed:
            self.arcs |= {(v, u) for u, v in self.arcs}
        for node in range(graph.order):
            self.network.join(2 * node, 2 * node + 1, 1)
        for u, v in self.arcs:
            self.network.join(2 * u + 1, 2 * v, 1)

    def paths(self, source: int, target: int, enough: int | None = None) -> int:
        return self.network.max_flow(2 * source + 1, 2 * target, enough)

    def connectivity(self) -> int:
        """The fewest nodes without which one node cannot reach another, or else order - 1.

        Even's algorithm: a cut of k nodes misses one of the first k + 1, and separates that from
        some other node.
        """
        least = self.graph.order - 1
        for node in range(self.graph.order):
            if node >= least:
                break
            for source, target in self._pairs_with(node):
                if (source, target) not in self.arcs:
                    least = self.paths(source, target, least)
        return least

    def _pairs_with(self, node: int) -> Iterator[tuple[int, int]]:
        for other in range(node + 1, self.graph.order):
            yield node, other
            if self.graph.directed:
                yield other, node


def fewest_cut_arcs(graph: Graph) -> int:
    """The edge connectivity of a digraph. Each cut separates some node from the next, in a ring."""
    network = edge_network(graph)
    least = graph.size
    for node in range(graph.order):
        least = network.max_flow(node, (node + 1) % graph.order, least)
    return least


def all_cut_values(graph: Graph, weights: Sequence[int]) -> list[list[int]]:
    """For each node of an undirected graph, its lightest cut from each earlier node.

    Gusfield's method takes one cut for each node, from its neighbour in a tree. The other values
    are the least on their paths in that tree.
    """
    network = edge_network(graph, weights)
    network.work.spend(graph.order**2)
    neighbours = [0] * graph.order
    values: list[list[int]] = [[] for _ in range(graph.order)]
    for node in range(1, graph.order):
        neighbour = neighbours[node]
        cut = network.min_cut(neighbour, node)
        for other in cut.target_side:
            if other > node and neighbours[other] == neighbour:
                neighbours[other] = node
        onward = [*values[neighbour], cut.value]
        onward += [values[other][neighbour] for other in range(neighbour + 1, node)]
        values[node] = [min(cut.value, value) for value in onward]
    return values


def lightest_cut_weight(graph: Graph, weights: Sequence[int]) -> int:
    """For an undirected graph of two nodes or more.

    Nagamochi and Ibaraki's algorithm: each node by itself is a cut. Contract the edges that no
    lighter cut than the best of those can cross, and repeat.
    """
    work = WorkLimit(_STEPS // 5)
    work.spend(graph.order + graph.size)
    order = graph.order
    edges = graph.edges
    least = sum(weights)
    while order > 1 and least > 0:
        work.spend(order + graph.size)
        joined: list[dict[int, int]] = [{} for _ in range(order)]
        for (u, v), weight in zip(edges.tolist(), weights, strict=True):
            if u != v:
                joined[u][v] = joined[v][u] = joined[u].get(v, 0) + weight
        least = min(least, *(sum(row.values()) for row in joined))
        numbers = component_numbers(order, np.array(_inseparable_pairs(joined, least)))
        edges = numbers[edges]
        order = count_of(numbers)
    return least


def _inseparable_pairs(joined: list[dict[int, int]], bound: int) -> list[tuple[int, int]]:
    """Pairs that no cut lighter than `bound` separates: some, if no node weighs less than that.

    In a maximum adjacency order, a node's weight to the nodes scanned so far is a lower bound on
    each cut between it and the neighbour that was scanned last.
    """
    attachments = dict.fromkeys(range(len(joined)), 0)  # of the nodes that are not yet scanned
    heap = [(0, 0)]
    pairs = []
    while heap:
        _, node = heappop(heap)
        if attachments.pop(node, None) is None:
            continue
        for other, weight in joined[node].items():
            if other in attachments:
                attachments[other] += weight
                heappush(heap, (-attachments[other], other))
                if attachments[other] >= bound:
                    pairs.append((node, other))
    return pairs

"""Plain algorithms that count their steps. Each starts at node 0, and takes a node's arcs in the order listed."""

import heapq
import math
from collections import Counter, defaultdict, deque
from itertools import count, pairwise
from typing import NamedTuple

import numpy as np


class Run(NamedTuple):
    answer: object
    counts: Counter


def arcs_of(graph):
    weights = [1] * graph.size if graph.weights is None else graph.weights.tolist()
    arcs = [(u, v, weight) for (u, v), weight in zip(graph.edges.tolist(), weights, strict=True)]
    return arcs if graph.directed else arcs + [(v, u, weight) for u, v, weight in arcs]


def successors(graph):
    """For each node, its successors with the weights."""
    rows = [{} for _ in range(graph.order)]
    for u, v, weight in arcs_of(graph):
        rows[u][v] = weight
    return rows


def predecessors(graph):
    rows = [[] for _ in range(graph.order)]
    for u, v, _ in arcs_of(graph):
        rows[v].append(u)
    return rows


def breadth_first(rows):
    """Each node's parent, in the order of the search. An arc of weight 0 is not taken."""
    parents, queue = {0: None}, [0]
    for u in queue:
        for v, weight in rows[u].items():
            if weight and v not in parents:
                parents[v] = u
                queue.append(v)
    return parents


def depth_first(rows):
    """Each node's parent, in preorder; and the postorder."""
    parents, postorder = {}, []

    def visit(u, parent):
        parents[u] = parent
        for v in rows[u]:
            if v not in parents:
                visit(v, u)
        postorder.append(u)

    visit(0, None)
    return parents, postorder


def ancestors(parents, node):
    """From the node itself up to the root."""
    chain = [node]
    while parents[chain[-1]] is not None:
        chain.append(parents[chain[-1]])
    return chain


# Shortest paths. The answer is the list of distances.


def initial_distances(graph):
    return [0] + [math.inf] * (graph.order - 1)


def bellman_ford(graph):
    distances = initial_distances(graph)
    arcs = arcs_of(graph)
    counts = Counter()
    while True:
        before = list(distances)
        for u, v, weight in arcs:
            distances[v] = min(distances[v], distances[u] + weight)
        if distances == before:
            return Run(distances, counts)
        counts["rounds"] += 1


def spfa(graph):
    distances = initial_distances(graph)
    rows = successors(graph)
    queue = deque([0])
    counts = Counter()
    while queue:
        u = queue.popleft()
        counts["dequeues"] += 1
        for v, weight in rows[u].items():
            if distances[u] + weight < distances[v]:
                distances[v] = distances[u] + weight
                if v not in queue:
                    queue.append(v)
    return Run(distances, counts)


def dijkstra(graph, skip_stale=True):
    distances = initial_distances(graph)
    rows = successors(graph)
    heap = [(0, 0)]
    counts = Counter()
    while heap:
        key, u = heapq.heappop(heap)
        if skip_stale and key > distances[u]:
            continue
        counts.update(expansions=1, scans=len(rows[u]))
        for v, weight in rows[u].items():
            if distances[u] + weight < distances[v]:
                counts["decreases"] += distances[v] < math.inf
                distances[v] = distances[u] + weight
                heapq.heappush(heap, (distances[v], v))
    return Run(distances, counts)


def all_paths(graph):
    """The answer is the number of paths to the last node."""
    rows, stack, visits = successors(graph), [0], Counter()
    while stack:
        u = stack.pop()
        visits[u] += 1
        stack += rows[u]
    return Run(visits[graph.order - 1], Counter(visits=visits.total()))


# Flows to the last node. The answer is the value.


def residual_network(graph):
    rows = successors(graph)
    for u, v, _ in arcs_of(graph):
        rows[v].setdefault(u, 0)
    return rows


def augment(rows, path):
    amount = min(rows[u][v] for u, v in pairwise(path))
    for u, v in pairwise(path):
        rows[u][v] -= amount
        rows[v][u] += amount
    return amount


def ford_fulkerson(graph, choose=max):
    rows, sink, value = residual_network(graph), graph.order - 1, 0
    counts = Counter()
    while True:
        paths = [[0]]
        for path in paths:
            paths += [[*path, v] for v, room in rows[path[-1]].items() if room and v not in path]
        complete = [path for path in paths if path[-1] == sink]
        if not complete:
            return Run(value, counts)
        counts["augmentations"] += 1
        value += augment(rows, choose(complete, key=len))


def dinic(graph):
    rows, sink, value = residual_network(graph), graph.order - 1, 0
    counts = Counter()
    while True:
        levels = {}
        for v, parent in breadth_first(rows).items():
            levels[v] = levels.get(parent, -1) + 1
        if sink not in levels:
            return Run(value, counts)
        counts["phases"] += 1
        path = [0]
        while path:
            u = path[-1]
            if u == sink:
                value += augment(rows, path)
                path = [0]
                continue
            onward = [v for v, room in rows[u].items() if room and levels.get(v) == levels[u] + 1]
            if onward:
                path.append(onward[0])
            else:
                del levels[path.pop()]


def push_relabel(graph):
    """First in, first out, from labels of 0, and with no heuristics."""
    rows, sink, counts = residual_network(graph), graph.order - 1, Counter()
    labels, excess, queue = [graph.order] + [0] * sink, [math.inf] + [0] * sink, deque()

    def push(u, v):
        amount = min(excess[u], rows[u][v])
        if amount and not excess[v] and v != sink:
            queue.append(v)
        rows[u][v] -= amount
        rows[v][u] += amount
        excess[u] -= amount
        excess[v] += amount
        counts["pushes"] += amount > 0

    for v in rows[0]:
        push(0, v)
    while queue:
        u = queue.popleft()
        while excess[u]:
            for v in rows[u]:
                if labels[u] == labels[v] + 1:
                    push(u, v)
            if excess[u]:
                labels[u] = 1 + min(labels[v] for v, room in rows[u].items() if room)
    return Run(excess[sink], counts)


# Greedy choices and cliques.


def greedy_colouring(graph):
    rows, colours = successors(graph), {}
    for u in range(graph.order):
        taken = {colours.get(v) for v in rows[u]}
        colours[u] = next(colour for colour in count() if colour not in taken)
    return Run(colours, Counter(colours=len(set(colours.values()))))


def greedy_cover(graph):
    edges, cover = graph.edges.tolist(), []
    while edges:
        cover.append(Counter(node for edge in edges for node in edge).most_common(1)[0][0])
        edges = [edge for edge in edges if cover[-1] not in edge]
    return Run(cover, Counter(nodes=len(cover)))


def bron_kerbosch(graph):
    """The answer is the number of maximal cliques."""
    rows, counts = [set(row) for row in successors(graph)], Counter()

    def extend(candidates, excluded):
        counts["calls"] += 1
        if not candidates | excluded:
            return 1
        pivot, found = max(candidates | excluded, key=lambda u: len(candidates & rows[u])), 0
        for u in candidates - rows[pivot]:
            found += extend(candidates & rows[u], excluded & rows[u])
            candidates, excluded = candidates - {u}, excluded | {u}
        return found

    return Run(extend(set(range(graph.order)), set()), counts)


def union_find(graph, by_rank):
    """The first end's root goes under the second's, unless its rank is higher. The answer is the number of sets."""
    parents, ranks = [None] * graph.order, [0] * graph.order

    def find(node):
        *below, root = ancestors(parents, node)
        for other in below:
            parents[other] = root
        return root

    for u, v in graph.edges.tolist():
        low, high = find(u), find(v)
        if by_rank and ranks[low] > ranks[high]:
            low, high = high, low
        if low != high:
            parents[low], ranks[high] = high, max(ranks[high], ranks[low] + 1)
    depth = max(len(ancestors(parents, node)) - 1 for node in range(graph.order))
    return Run(parents.count(None), Counter(depth=depth))


# Dominators. The answer is the list of immediate dominators.


def iterative_dominators(graph, breadth=False):
    """Cooper, Harvey and Kennedy's, in reverse postorder; or from the breadth-first tree, and in its order."""
    rows, before, counts = successors(graph), predecessors(graph), Counter()
    above = breadth_first(rows) if breadth else {0: None}
    order = list(above) if breadth else depth_first(rows)[1][::-1]
    place = {node: at for at, node in enumerate(order)}
    while True:
        old = dict(above)
        for v in order[1:]:
            meeting, *others = (u for u in before[v] if u in above)
            for u in others:
                while u != meeting:
                    counts["steps"] += 1
                    if place[u] > place[meeting]:
                        u = above[u]
                    else:
                        meeting = above[meeting]
            above[v] = meeting
        if above == old:
            return Run([above[v] for v in range(graph.order)], counts)
        counts["passes"] += 1


def semi_nca(graph):
    parents, before, counts = depth_first(successors(graph))[0], predecessors(graph), Counter()
    place, semi = {node: at for at, node in enumerate(parents)}, {}
    for v in reversed(list(parents)[1:]):
        through = [semi[a] for u in before[v] for a in ancestors(parents, u) if place[a] > place[v]]
        semi[v] = min(through + [place[u] for u in before[v]])
    above = dict(parents)
    for v in list(parents)[1:]:
        while place[above[v]] > semi[v]:
            counts["steps"] += 1
            above[v] = above[above[v]]
    return Run([above[v] for v in range(graph.order)], counts)


def dominance_frontiers(graph):
    above, frontiers = iterative_dominators(graph).answer, defaultdict(set)
    for u, v, _ in arcs_of(graph):
        while u != above[v]:
            frontiers[u].add(v)
            u = above[u]
    return Run(above, Counter(entries=sum(map(len, frontiers.values()))))


# Isomorphism.


def weisfeiler_leman(graphs, dimension):
    """The stable tally of colours of each graph, on tuples of `dimension` nodes. The graphs have one order."""
    n, rng = graphs[0].order, np.random.default_rng(0)
    matrices = np.array([graph.to_scipy().toarray() for graph in graphs], np.uint64)

    def renamed(*parts):
        keys = sum(part.astype(np.uint64) * rng.integers(2**64, dtype=np.uint64) for part in parts)
        return np.unique(keys, return_inverse=True)[1].reshape(keys.shape)

    def hashed(colours):
        return rng.integers(2**64, size=colours.max() + 1, dtype=np.uint64)[colours]

    # A tuple starts with which of its nodes are equal or joined.
    nodes, kinds = np.indices([n] * dimension), matrices + 2 * np.eye(n, dtype=np.uint64)
    colours = renamed(*(kinds[:, u, v] for u in nodes for v in nodes))
    # A sum of products of random numbers stands for the multiset, over w, of the colours with w in each place.
    places = "abcd"[:dimension]
    sums = ",".join("g" + places.replace(place, "w") for place in places) + "->g" + places
    while True:
        if dimension == 1:
            around = np.einsum("gaw,gw->ga", matrices, hashed(colours))
        else:
            around = np.einsum(sums, *(hashed(colours) for _ in places))
        refined = renamed(colours, around)
        if refined.max() == colours.max():
            return [tuple(np.bincount(row.ravel()).tolist()) for row in colours]
        colours = refined

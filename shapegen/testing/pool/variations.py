"""Small random changes to a graph."""

from collections.abc import Sequence
from random import Random

from ...graph import Graph
from .small_graphs import literal


def weights_of(graph: Graph, rows: Sequence[int]) -> list[float] | None:
    """The weights of some edges, or None if the graph has none."""
    if graph.weights is None:
        return None
    weights: list[float] = graph.weights[list(rows)].tolist()
    return weights


def shuffled(graph: Graph, rng: Random) -> Graph:
    """Other numbers for the nodes, another order of the edges, and either end first."""
    numbers = rng.sample(range(graph.order), graph.order)
    rows = rng.sample(range(graph.size), graph.size)
    pairs = []
    for u, v in graph.edges[rows].tolist():
        if not graph.directed and rng.random() < 0.5:
            u, v = v, u
        pairs.append((numbers[u], numbers[v]))
    return literal(graph.order, pairs, graph.directed, weights_of(graph, rows))


def with_loop_or_repeat(graph: Graph, rng: Random) -> Graph:
    pairs = graph.edges.tolist()
    if pairs and rng.random() < 0.5:
        extra = rng.choice(pairs)
    else:
        node = rng.randrange(graph.order)
        extra = [node, node]
    return literal(graph.order, [*pairs, extra], graph.directed)


def with_loops(graph: Graph, rng: Random) -> Graph:
    """A loop at one node or more, and never two at one."""
    looped = {u for u, v in graph.edges.tolist() if u == v}
    nodes = rng.sample(range(graph.order), rng.randint(1, graph.order))
    loops = [(node, node) for node in nodes if node not in looped]
    return literal(graph.order, [*graph.edges.tolist(), *loops], graph.directed)


def oriented(graph: Graph, rng: Random) -> Graph:
    """A direction for each edge. Half of the time they follow one order of the nodes."""
    rank = rng.sample(range(graph.order), graph.order)
    follows_rank = rng.random() < 0.5
    arcs = []
    for u, v in graph.edges.tolist():
        is_turned = rank[u] > rank[v] if follows_rank else rng.random() < 0.5
        arcs.append((v, u) if is_turned else (u, v))
    return literal(graph.order, arcs, directed=True)


def union(first: Graph, second: Graph) -> Graph:
    pairs = [*first.edges.tolist(), *(second.edges + first.order).tolist()]
    return literal(first.order + second.order, pairs, first.directed)

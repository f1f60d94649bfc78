"""The graphs that need no manifest: all the small ones, and variations on others."""

import random
from collections.abc import Iterator, Sequence
from itertools import combinations_with_replacement, permutations, product

import numpy as np

from ..graph import Graph

Pairs = Sequence[Sequence[int]]
# Ties and zeros; values that are all likely to differ; reals; negatives.
_WEIGHT_KINDS = (range(4), range(1, 100), [eighths / 8 for eighths in range(1, 40)], range(-3, 10))


def _pair(u: int, v: int, directed: bool) -> tuple[int, int]:
    return (u, v) if directed or u < v else (v, u)


def literal(
    order: int, pairs: Pairs, directed: bool, weights: Sequence[float] | None = None
) -> Graph:
    """A multigraph just if it has to be."""
    repeats = len({_pair(u, v, directed) for u, v in pairs}) < len(pairs)
    return Graph(order, pairs, directed=directed, multigraph=repeats, weights=weights)


def simple_graphs(max_order: int) -> Iterator[Graph]:
    """One of each isomorphism class, up to seven nodes."""
    from networkx.generators.atlas import graph_atlas_g

    return (
        Graph(len(graph), list(graph.edges)) for graph in graph_atlas_g() if len(graph) <= max_order
    )


def simple_digraphs(order: int) -> Iterator[Graph]:
    """One of each isomorphism class: the arc sets that no renumbering makes smaller, as binary numbers."""
    pairs = list(permutations(range(order), 2))
    least = codes = np.arange(1 << len(pairs))
    bits = codes[:, None] >> np.arange(len(pairs)) & 1
    for names in permutations(range(order)):
        least = np.minimum(
            least, bits @ np.array([1 << pairs.index((names[u], names[v])) for u, v in pairs], int)
        )
    for row in bits[least == codes].tolist():
        yield Graph(
            order, [pair for pair, bit in zip(pairs, row, strict=True) if bit], directed=True
        )


def multigraphs(max_order: int, max_size: int) -> Iterator[Graph]:
    """Those with a loop or a parallel edge, one of each isomorphism class."""
    for order, directed in product(range(1, max_order + 1), (False, True)):
        pairs = [(u, v) for u, v in product(range(order), repeat=2) if directed or u <= v]
        for size in range(1, max_size + 1):
            for edges in combinations_with_replacement(pairs, size):
                copies = (
                    sorted(_pair(names[u], names[v], directed) for u, v in edges)
                    for names in permutations(range(order))
                )
                is_simple = len(set(edges)) == size and all(u != v for u, v in edges)
                if not is_simple and all(list(edges) <= copy for copy in copies):
                    yield literal(order, edges, directed)


def shuffled(graph: Graph, rng: random.Random) -> Graph:
    names, rows = (
        rng.sample(range(graph.order), graph.order),
        rng.sample(range(graph.size), graph.size),
    )
    pairs = [[names[u], names[v]] for u, v in graph.edges[rows].tolist()]
    pairs = pairs if graph.directed else [rng.sample(pair, 2) for pair in pairs]
    return literal(
        graph.order,
        pairs,
        graph.directed,
        None if graph.weights is None else graph.weights[rows].tolist(),
    )


def weighted(graph: Graph, rng: random.Random) -> Graph:
    weights = rng.choices(rng.choice(_WEIGHT_KINDS), k=graph.size)
    return literal(graph.order, graph.edges.tolist(), graph.directed, weights)


def with_loop_or_repeat(graph: Graph, rng: random.Random) -> Graph:
    pairs = graph.edges.tolist()
    extra = rng.choice([rng.choice(pairs), [rng.randrange(graph.order)] * 2])
    return literal(graph.order, [*pairs, extra], graph.directed)


def oriented(graph: Graph, rng: random.Random) -> Graph:
    """Half of the time without a cycle."""
    rank, is_acyclic = rng.sample(range(graph.order), graph.order), rng.random() < 0.5
    pairs = [
        sorted(pair, key=rank.__getitem__) if is_acyclic else rng.sample(pair, 2)
        for pair in graph.edges.tolist()
    ]
    return literal(graph.order, pairs, True)


def union(first: Graph, second: Graph) -> Graph:
    pairs = [*first.edges.tolist(), *(second.edges + first.order).tolist()]
    return literal(first.order + second.order, pairs, first.directed)

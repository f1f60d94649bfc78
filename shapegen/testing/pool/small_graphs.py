"""All the smallest graphs, one of each isomorphism class."""

from collections.abc import Iterator, Sequence
from itertools import combinations_with_replacement, permutations, product

import numpy as np

from ...graph import Graph

Pairs = Sequence[Sequence[int]]


def edge_key(u: int, v: int, directed: bool) -> tuple[int, int]:
    """A pair that is the same for parallel edges: an undirected edge has its lower end first."""
    if directed or u < v:
        return u, v
    return v, u


def literal(
    order: int, pairs: Pairs, directed: bool, weights: Sequence[float] | None = None
) -> Graph:
    """A graph of these edges, which is a multigraph only if it has to be."""
    distinct = {edge_key(u, v, directed) for u, v in pairs}
    has_repeats = len(distinct) < len(pairs)
    return Graph(order, pairs, directed=directed, multigraph=has_repeats, weights=weights)


def simple_graphs(least_order: int, most_order: int) -> Iterator[Graph]:
    """From Read and Wilson's Atlas of Graphs, which ends at seven nodes."""
    from networkx.generators.atlas import graph_atlas_g

    for graph in graph_atlas_g():
        if least_order <= len(graph) <= most_order:
            yield Graph(len(graph), list(graph.edges))


def simple_digraphs(order: int) -> Iterator[Graph]:
    """Each set of arcs is a binary number. A class is given by the least number in it."""
    pairs = list(permutations(range(order), 2))
    codes = np.arange(1 << len(pairs))
    has_arc = (codes[:, None] >> np.arange(len(pairs))) & 1
    least = codes
    for numbers in permutations(range(order)):
        bit_values = [1 << pairs.index((numbers[u], numbers[v])) for u, v in pairs]
        least = np.minimum(least, has_arc @ np.array(bit_values, int))
    for row in has_arc[least == codes].tolist():
        arcs = [pair for pair, is_present in zip(pairs, row, strict=True) if is_present]
        yield Graph(order, arcs, directed=True)


def multigraphs(max_order: int, size: int) -> Iterator[Graph]:
    """Those with `size` edges, among them a loop or a parallel edge."""
    for order, directed in product(range(1, max_order + 1), (False, True)):
        pairs = [(u, v) for u, v in product(range(order), repeat=2) if directed or u <= v]
        for edges in combinations_with_replacement(pairs, size):
            has_loop = any(u == v for u, v in edges)
            has_repeat = len(set(edges)) < size
            if (has_loop or has_repeat) and _is_first_of_its_class(order, edges, directed):
                yield literal(order, edges, directed)


def _is_first_of_its_class(order: int, edges: Sequence[tuple[int, int]], directed: bool) -> bool:
    for numbers in permutations(range(order)):
        renumbered = sorted(edge_key(numbers[u], numbers[v], directed) for u, v in edges)
        if renumbered < list(edges):
            return False
    return True

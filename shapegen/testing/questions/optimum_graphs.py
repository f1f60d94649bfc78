"""Graphs on which the plain guess at a cut, a tree or a matching is wrong, for `own_cases`."""

from collections.abc import Callable, Iterator, Sequence
from itertools import combinations, pairwise, product
from random import Random

from ...graph import Graph
from ..cases import Case
from ..given import Argument, draw_values
from ..pool.small_graphs import edge_key, literal
from ..pool.specimens import Specimen
from ..pool.weights import any_weigher, weighted

Maker = Callable[[int, Random], Graph]
_ORDERS = sorted([*range(6, 21)] * 4 + [24, 30, 40, 60, 100, 200])


def cases_from(maker: Maker, *takes: Argument) -> Callable[[int], Iterator[Case]]:
    """The `own_cases` of a question with these arguments."""

    def cases(max_order: int) -> Iterator[Case]:
        for seed, order in enumerate(_ORDERS):
            if order > max_order:
                return
            specimen = Specimen(maker(order, Random(seed)))
            for values in draw_values(takes, specimen, 1, admits=lambda _: True):
                yield Case(specimen, values)

    return cases


def _shuffled(order: int, pairs: Sequence[tuple[int, int]], directed: bool, rng: Random) -> Graph:
    numbers = rng.sample(range(order), order)
    renumbered = [(numbers[u], numbers[v]) for u, v in rng.sample(pairs, len(pairs))]
    return literal(order, renumbered, directed)


def chain_of_cliques(order: int, rng: Random, directed: bool = False) -> Graph:
    """Few edges join the cliques, so the lightest cut is seldom the edges of one node."""
    size = rng.randint(3, min(order // 2, 8))
    bounds = [*range(0, order - size + 1, size), order]
    cliques = [range(start, stop) for start, stop in pairwise(bounds)]
    pairs = [pair for clique in cliques for pair in combinations(clique, 2)]
    links = list(pairwise(cliques))
    if directed:
        pairs += [(v, u) for u, v in pairs]
        links += [(second, first) for first, second in links]
    for first, second in links:
        pairs += rng.sample(list(product(first, second)), rng.randint(1, size - 2))
    return weighted(_shuffled(order, pairs, directed, rng), any_weigher(rng), rng)


def directed_chain_of_cliques(order: int, rng: Random) -> Graph:
    return chain_of_cliques(order, rng, directed=True)


def random_bipartite(order: int, rng: Random) -> Graph:
    """With about enough edges for a full matching, whose augmenting paths are then long."""
    left = order // 2 - rng.choice([0, 0, 1, order // 4])
    possible = list(product(range(left), range(left, order)))
    count = min(len(possible), rng.choice([1, 2, 3, 5]) * order)
    graph = _shuffled(order, rng.sample(possible, count), False, rng)
    return weighted(graph, any_weigher(rng), rng)


def nested_odd_cycles(order: int, rng: Random) -> Graph:
    """Odd cycles of odd cycles, heavier the deeper they are, so that blossoms nest and reopen."""
    parts = [[node] for node in range(order)]
    level = 20 * order
    weights: dict[tuple[int, int], int] = {}
    while len(parts) > 2:
        rng.shuffle(parts)
        length = 3 if len(parts) < 5 else rng.choice([3, 3, 5])
        ring = parts[:length]
        parts = [[node for part in ring for node in part], *parts[length:]]
        level -= rng.randrange(12)
        for first, second in pairwise([*ring, ring[0]]):
            weights[edge_key(rng.choice(first), rng.choice(second), False)] = level
    for _ in range(order // 2):
        u, v = sorted(rng.sample(range(order), 2))
        weights.setdefault((u, v), level - rng.randrange(5 * order))
    return literal(order, list(weights), False, list(weights.values()))


def tree_with_back_arcs(order: int, rng: Random) -> Graph:
    """A deep arborescence, with arcs that lead back up it and so close cycles within cycles."""
    pairs = [(rng.randrange(max(0, node - 2), node), node) for node in range(1, order)]
    highest = rng.choice([0, 1])  # with 1, only the tree's own root reaches every node
    pairs += [(v, u) for u, v in pairs if u >= highest and rng.random() < 0.8]
    for _ in range(rng.choice([0, 2, order])):
        pairs.append((rng.randrange(order), rng.randrange(highest, order)))
    graph = _shuffled(order, list(dict.fromkeys(pairs)), True, rng)
    return weighted(graph, any_weigher(rng), rng)

"""The random graphs of the Stanford GraphBase. Knuth's generator is part of their definition."""

from collections.abc import Callable, Iterator
from functools import partial

import numpy as np

from ...errors import LimitError
from ...graph.arrays import require_room
from ...graph.core import Graph, adopt

_MODULUS = 1 << 31
_TOTAL = 1 << 30
# Filling a complete graph takes m log m rounds. Far beyond that, the pairs that are left are too rare to wait for.
_ROUNDS_PER_EDGE = 50
_SPARE_ROUNDS = 1_000_000


def flip_numbers(seed: int) -> Iterator[int]:
    """The 31-bit numbers of gb_flip, the subtractive generator with lags 24 and 55."""
    table = [0] * 56
    table[55] = previous = rotating = seed % _MODULUS
    current = 1
    for k in range(1, 55):
        table[21 * k % 55] = current
        rotating = rotating >> 1 | (rotating & 1) << 30
        previous, current = current, (previous - current - rotating) % _MODULUS
    refills = 0
    while True:
        for i in range(1, 56):
            table[i] = (table[i] - table[i + 31 if i < 25 else i - 24]) % _MODULUS
        refills += 1
        if refills >= 5:
            yield from table[54 if refills == 5 else 55 : 0 : -1]


def uniform(numbers: Iterator[int], bound: int) -> int:
    limit = _MODULUS - _MODULUS % bound
    while (number := next(numbers)) >= limit:  # less than half of the time
        pass
    return number % bound


def _sampler(numbers: Iterator[int], count: int, shares: list[int] | None) -> Callable[[], int]:
    """Uniform draws below `count`, or draws by Knuth's alias table for shares that add up to 2**30."""
    if shares is None:
        return partial(uniform, numbers, count)
    bits = (count - 1).bit_length()
    slots, left = 1 << bits, shares + [0] * ((1 << bits) - count)
    room = _TOTAL // slots
    high = [slot for slot in reversed(range(slots)) if left[slot] > room]
    low = [slot for slot in reversed(range(slots)) if left[slot] <= room]
    limits, others = [2 * room * (slot + 1) - 1 for slot in range(slots)], [0] * slots
    while high:
        donor, slot = high.pop(), low.pop()
        limits[slot], others[slot] = 2 * (room * slot + left[slot]) - 1, donor
        left[donor] -= room - left[slot]
        (high if left[donor] > room else low).append(donor)

    def sample() -> int:
        slot = (number := next(numbers)) >> 31 - bits
        return slot if number <= limits[slot] else others[slot]

    return sample


def _lengths(
    numbers: Iterator[int], least: int, most: int, shares: list[int] | None = None
) -> Callable[[], int]:
    if least == most and shares is None:
        return lambda: least
    offset = _sampler(numbers, most - least + 1, shares)
    return lambda: least + offset()


def random_graph(
    n: int,
    m: int,
    parallel: str,
    loops: bool,
    directed: bool,
    dist_from: list[int] | None,
    dist_to: list[int] | None,
    min_length: int,
    max_length: int,
    seed: int,
) -> Graph:
    require_room(n, m, extra_per_edge=300)
    numbers = flip_numbers(seed)
    tail, head = _sampler(numbers, n, dist_from), _sampler(numbers, n, dist_to)
    length = _lengths(numbers, min_length, max_length)
    edges: list[tuple[int, int]] = []
    weights: list[int] = []
    places: dict[tuple[int, int], int] = {}
    counted, budget = 0, _ROUNDS_PER_EDGE * m + _SPARE_ROUNDS
    for _ in range(budget):
        if counted == m:
            break
        u, v = tail(), head()
        if u == v and not loops:
            continue
        place = (
            len(edges)
            if parallel == "keep"
            else places.setdefault((u, v) if directed or u < v else (v, u), len(edges))
        )
        if place == len(edges):
            edges.append((u, v))
            weights.append(length())
        elif parallel == "shortest":
            weights[place] = min(weights[place], length())
        else:
            continue
        counted += 1
    if counted < m:
        message = f"after {budget:,} draws only {counted:,} edges are found, as the other pairs are too rare"
        raise LimitError("draws-exhausted", message + "; lower m, or even out the distributions")
    return adopt(
        n, np.array(edges, np.int64).reshape(-1, 2), directed, weights=np.array(weights, np.int64)
    )


def random_bigraph(
    n1: int,
    n2: int,
    m: int,
    parallel: str,
    dist1: list[int] | None,
    dist2: list[int] | None,
    min_length: int,
    max_length: int,
    seed: int,
) -> Graph:
    require_room(n1 + n2, m, per_node=400)
    first, second = (
        shares or [(_TOTAL + k) // n for k in range(n)] for n, shares in ((n1, dist1), (n2, dist2))
    )
    return random_graph(
        n1 + n2,
        m,
        parallel,
        False,
        False,
        first + [0] * n2,
        [0] * n1 + second,
        min_length,
        max_length,
        seed,
    )


def random_lengths(
    graph: Graph, min_length: int, max_length: int, dist: list[int] | None, seed: int
) -> Graph:
    """The GraphBase walks the nodes upwards, and each one's edges newest first. An edge is met at its lower end."""
    require_room(graph.order, graph.size, extra_per_edge=64)
    length = _lengths(flip_numbers(seed), min_length, max_length, dist)
    owners = graph.edges[:, 0] if graph.directed else graph.edges.min(axis=1)
    weights = np.empty(graph.size, np.int64)
    weights[np.lexsort((-np.arange(graph.size), owners))] = [length() for _ in range(graph.size)]
    return adopt(
        graph.order,
        graph.edges,
        graph.directed,
        graph.multigraph,
        weights,
        graph.node_data,
        graph.edge_data,
    )

"""The random graphs of the Stanford GraphBase. Knuth's generator is part of their definition.

A distribution is a list of shares: whole numbers that add up to 2**30.
"""

from collections.abc import Callable, Iterator
from functools import partial

import numpy as np

from ...errors import LimitError
from ...graph.arrays import require_room
from ...graph.core import Graph, adopt

_BITS = 31
_MODULUS = 1 << _BITS
_SHORT_LAG = 24
_LONG_LAG = 55
_WARM_UP_CYCLES = 5
_TOTAL_SHARES = 1 << 30
# Filling a complete graph takes m log m rounds. Far beyond that, the pairs that are left are too
# rare to wait for.
_ROUNDS_PER_EDGE = 50
_SPARE_ROUNDS = 1_000_000

Sampler = Callable[[], int]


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
    """Knuth's random_graph: m edges with independent ends and uniform lengths, by rejection.

    A loop is drawn again unless `loops` allows it. By `parallel`, a repeated pair is kept, is drawn
    again, or counts towards m and leaves one edge with the shorter of the two lengths.
    """
    require_room(n, m, extra_per_edge=300)
    numbers = flip_numbers(seed)
    draw_tail = _sampler(numbers, n, dist_from)
    draw_head = _sampler(numbers, n, dist_to)
    draw_length = _length_sampler(numbers, min_length, max_length)
    edges: list[tuple[int, int]] = []
    weights: list[int] = []
    place_of_pair: dict[tuple[int, int], int] = {}
    counted = 0
    budget = _ROUNDS_PER_EDGE * m + _SPARE_ROUNDS
    for _ in range(budget):
        if counted == m:
            break
        u = draw_tail()
        v = draw_head()
        if u == v and not loops:
            continue
        place = len(edges)
        if parallel != "keep":
            pair = (u, v) if directed or u < v else (v, u)
            place = place_of_pair.setdefault(pair, place)
        if place == len(edges):
            edges.append((u, v))
            weights.append(draw_length())
            counted += 1
        elif parallel == "shortest":
            weights[place] = min(weights[place], draw_length())
            counted += 1
    if counted < m:
        raise LimitError(
            "draws-exhausted",
            f"after {budget:,} draws only {counted:,} edges are found, "
            "as the other pairs are too rare; lower m, or even out the distributions",
        )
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
    """Knuth's random_bigraph: `random_graph` with tails on one side and heads on the other.

    Each of the two distributions gives no share to the nodes of the other side.
    """
    require_room(n1 + n2, m, per_node=400)
    first_side = dist1 or _even_shares(n1)
    second_side = dist2 or _even_shares(n2)
    return random_graph(
        n1 + n2,
        m,
        parallel,
        loops=False,
        directed=False,
        dist_from=first_side + [0] * n2,
        dist_to=[0] * n1 + second_side,
        min_length=min_length,
        max_length=max_length,
        seed=seed,
    )


def _even_shares(count: int) -> list[int]:
    return [(_TOTAL_SHARES + place) // count for place in range(count)]


def random_lengths(
    graph: Graph, min_length: int, max_length: int, dist: list[int] | None, seed: int
) -> Graph:
    """Knuth's random_lengths: a given graph with an independent random length on each edge.

    The lengths are drawn in the GraphBase's order: the nodes upwards, and each one's edges newest
    first. An arc is met at its tail, and an edge at its lower end.
    """
    require_room(graph.order, graph.size, extra_per_edge=64)
    draw_length = _length_sampler(flip_numbers(seed), min_length, max_length, dist)
    met_at = graph.edges[:, 0] if graph.directed else graph.edges.min(axis=1)
    lengths = [draw_length() for _ in range(graph.size)]
    in_order_met = np.lexsort((-np.arange(graph.size), met_at))
    weights = np.empty(graph.size, np.int64)
    weights[in_order_met] = lengths
    return adopt(
        graph.order,
        graph.edges,
        graph.directed,
        graph.multigraph,
        weights,
        graph.node_data,
        graph.edge_data,
    )


def flip_numbers(seed: int) -> Iterator[int]:
    """The 31-bit numbers of gb_flip, a subtractive lagged Fibonacci generator.

    Its lags are 24 and 55. Each cycle renews the whole table, which is then read backwards.
    """
    table = _seeded_table(seed)
    for _ in range(_WARM_UP_CYCLES):
        _cycle(table)
    # The warm-up uses up the first number of its last cycle.
    yield from table[_LONG_LAG - 1 : 0 : -1]
    while True:
        _cycle(table)
        yield from table[_LONG_LAG:0:-1]


def _seeded_table(seed: int) -> list[int]:
    """The table as gb_init_rand fills it. Its places run from 1 to 55, as Knuth's do."""
    seed %= _MODULUS
    table = [0] * (_LONG_LAG + 1)
    table[_LONG_LAG] = seed
    previous = seed
    current = 1
    for step in range(1, _LONG_LAG):
        # Strides of 21 visit every place, and keep consecutive values far apart.
        table[21 * step % _LONG_LAG] = current
        seed = (seed >> 1) | ((seed & 1) << (_BITS - 1))  # rotated right by one bit
        previous, current = current, (previous - current - seed) % _MODULUS
    return table


def _cycle(table: list[int]) -> None:
    """Make the next 55 numbers in place, by a[n] = a[n - 55] - a[n - 24]."""
    for place in range(1, _SHORT_LAG + 1):
        table[place] = (table[place] - table[place + _LONG_LAG - _SHORT_LAG]) % _MODULUS
    for place in range(_SHORT_LAG + 1, _LONG_LAG + 1):
        table[place] = (table[place] - table[place - _SHORT_LAG]) % _MODULUS


def uniform(numbers: Iterator[int], bound: int) -> int:
    """A uniform integer below the bound, by rejecting the numbers past its last whole multiple."""
    limit = _MODULUS - _MODULUS % bound
    number = next(numbers)
    while number >= limit:  # less than half of the time
        number = next(numbers)
    return number % bound


def _sampler(numbers: Iterator[int], count: int, shares: list[int] | None) -> Sampler:
    """Draws below `count`: uniform ones, or else by the given shares."""
    if shares is None:
        return partial(uniform, numbers, count)
    return _alias_sampler(numbers, count, shares)


def _alias_sampler(numbers: Iterator[int], count: int, shares: list[int]) -> Sampler:
    """Draws by Walker's alias method, with the table built as Knuth builds it.

    The top bits of a number pick one of some equal slots. A slot gives its own value for numbers up
    to its limit. The rest of it is filled from a value with too large a share, which is its alias.
    """
    slot_bits = (count - 1).bit_length()
    slots = 1 << slot_bits
    capacity = _TOTAL_SHARES // slots
    unplaced = shares + [0] * (slots - count)
    overfull = [slot for slot in reversed(range(slots)) if unplaced[slot] > capacity]
    underfull = [slot for slot in reversed(range(slots)) if unplaced[slot] <= capacity]
    # There are twice as many numbers as shares.
    limits = [2 * capacity * (slot + 1) - 1 for slot in range(slots)]
    aliases = [0] * slots
    while overfull:
        donor = overfull.pop()
        slot = underfull.pop()
        limits[slot] = 2 * (capacity * slot + unplaced[slot]) - 1
        aliases[slot] = donor
        unplaced[donor] -= capacity - unplaced[slot]
        if unplaced[donor] > capacity:
            overfull.append(donor)
        else:
            underfull.append(donor)

    shift = _BITS - slot_bits

    def sample() -> int:
        number = next(numbers)
        slot = number >> shift
        return slot if number <= limits[slot] else aliases[slot]

    return sample


def _length_sampler(
    numbers: Iterator[int], least: int, most: int, shares: list[int] | None = None
) -> Sampler:
    """Draws from `least` to `most`. A fixed length without shares uses up no number."""
    if least == most and shares is None:
        return lambda: least
    draw_offset = _sampler(numbers, most - least + 1, shares)
    return lambda: least + draw_offset()

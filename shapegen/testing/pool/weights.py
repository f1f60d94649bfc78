"""Kinds of weights, each of which trips up some code."""

import math
from collections.abc import Callable, Sequence
from random import Random

from ...graph import Graph
from .small_graphs import literal

Weigher = Callable[[Graph, Random], Sequence[float]]


def _drawn_from(values: Sequence[float]) -> Weigher:
    def weigh(graph: Graph, rng: Random) -> list[float]:
        return [rng.choice(values) for _ in range(graph.size)]

    return weigh


def _all_equal(graph: Graph, rng: Random) -> list[float]:
    return [rng.choice([1, 2, 5, 0.5])] * graph.size


def _filling(bits: int) -> Weigher:
    """Each weight fits this many bits, and the sum of two seldom does."""

    def weigh(graph: Graph, rng: Random) -> list[float]:
        return [rng.randrange(3 << (bits - 3), 1 << bits) for _ in range(graph.size)]

    return weigh


def _negative_reals(graph: Graph, rng: Random) -> list[float]:
    # With five decimals a cycle is hardly ever of weight 0, where rounding would decide its sign.
    return [rng.randint(-300_000, 900_000) / 100_000 for _ in range(graph.size)]


def _by_potentials(unit: int, least: int) -> Weigher:
    """Johnson's reweighting, backwards: many arcs are negative, and no directed cycle is.

    An arc's weight is a base of `least` or more, plus the difference between its ends' potentials.
    The potentials cancel round a cycle. The weights are in multiples of 1 / `unit`.
    """

    def weigh(graph: Graph, rng: Random) -> list[float]:
        potentials = [rng.randrange(25) for _ in range(graph.order)]
        weights: list[float] = []
        for u, v in graph.edges.tolist():
            whole = rng.randint(least, 6) + potentials[u] - potentials[v]
            weights.append(whole if unit == 1 else whole / unit)
        return weights

    return weigh


# The first few are the everyday ones, which are drawn most often.
PLAIN_WEIGHERS: tuple[Weigher, ...] = (
    _drawn_from(range(1, 4)),  # many ties
    _drawn_from(range(4)),  # zeros
    _drawn_from(range(1, 100)),
    _drawn_from(range(1, 10_000)),  # hardly any ties
    _drawn_from([tenths / 10 for tenths in range(1, 20)]),  # reals whose sums round
)
WEIGHERS: tuple[Weigher, ...] = (
    *PLAIN_WEIGHERS,
    _all_equal,
    _drawn_from([1, 2, 100, 101]),  # light and heavy, with nothing between
    _drawn_from([eighths / 8 for eighths in range(1, 40)]),  # reals whose sums are exact
    _drawn_from(range(-3, 10)),
    _drawn_from(range(-5, 0)),
    _negative_reals,
    _by_potentials(unit=1, least=0),
    _by_potentials(unit=10, least=1),
    _drawn_from([1e-12, 3e-12, 1e-10, 2e-10, 7e-10]),  # below a careless epsilon
    _drawn_from([1e-10, 3e-10, 1.0, 1e10, 3e10]),  # tiny beside huge
    _filling(31),
    _filling(53),
    _filling(63),
)
NON_FINITE_WEIGHERS: tuple[Weigher, ...] = (
    _drawn_from([1.0, 2.0, 3.0, math.nan]),
    _drawn_from([1.0, 2.0, 3.0, math.inf]),
    _drawn_from([1.0, -1.0, math.inf, -math.inf]),
)


def weighted(graph: Graph, weigher: Weigher, rng: Random) -> Graph:
    return literal(graph.order, graph.edges.tolist(), graph.directed, weigher(graph, rng))


def any_weigher(rng: Random) -> Weigher:
    """An everyday kind about half of the time."""
    return rng.choice(PLAIN_WEIGHERS if rng.random() < 0.3 else WEIGHERS)

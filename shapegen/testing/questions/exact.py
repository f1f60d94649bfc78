"""A graph's weights as whole numbers, so that a judge can add them without rounding."""

import math
from fractions import Fraction
from typing import NamedTuple

from ...graph import Graph
from ..pool.small_graphs import edge_key


class ExactWeights(NamedTuple):
    """Edge i weighs values[i] / denominator. The denominator is None for whole weights."""

    values: list[int]
    denominator: int | None

    def amount(self, total: int) -> int | float:
        """A sum of `values` in the graph's own units."""
        if self.denominator is None:
            return total
        return total / self.denominator


def exact_weights(graph: Graph) -> ExactWeights:
    """Without weights each edge weighs 1. A real is the decimal that it prints as."""
    if graph.weights is None:
        return ExactWeights([1] * graph.size, None)
    weights = graph.weights.tolist()
    if graph.weights.dtype.kind != "f":
        return ExactWeights(weights, None)
    fractions = {weight: Fraction(repr(weight)) for weight in set(weights)}
    denominator = math.lcm(*(fraction.denominator for fraction in fractions.values()))
    wholes = {weight: int(fraction * denominator) for weight, fraction in fractions.items()}
    return ExactWeights([wholes[weight] for weight in weights], denominator)


def lightest_edges(graph: Graph, values: list[int]) -> dict[tuple[int, int], int]:
    """The least of `values` between each joined pair, by its `edge_key`."""
    least: dict[tuple[int, int], int] = {}
    for (u, v), value in zip(graph.edges.tolist(), values, strict=True):
        pair = edge_key(u, v, graph.directed)
        if pair not in least or value < least[pair]:
            least[pair] = value
    return least

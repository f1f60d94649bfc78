"""A graph's arcs in sorted order, to search along and to look up many at a time."""

from collections.abc import Sequence
from functools import cached_property

import numpy as np

from ....graph import Graph
from ....graph.arrays import Array
from ..exact import ExactWeights, exact_weights

NO_NODE = -1
Nodes = Sequence[int] | Array

_MANTISSA_BITS = 53
# Reading more reals than this as decimals would take longer than the search itself.
_MOST_DECIMALS = 100_000


class SortedArcs:
    """Arcs by tail and then by head. An undirected edge gives one each way, and a loop one.

    Attributes:
        graph: The graph.
        order: Its number of nodes.
        by_weight: Whether the weights count. If not, each arc weighs 1.
        tails: Each arc's tail.
        heads: Each arc's head.
        rows: Each arc's row in the graph's edges.
    """

    def __init__(self, graph: Graph, by_weight: bool = False, backward: bool = False) -> None:
        self.graph = graph
        self.order = graph.order
        self.by_weight = by_weight and graph.weights is not None
        tails, heads = graph.edges.astype(np.int64).T
        rows = np.arange(graph.size)
        if not graph.directed:
            is_link = tails != heads
            rows = np.concatenate([rows, rows[is_link]])
            all_tails = np.concatenate([tails, heads[is_link]])
            heads = np.concatenate([heads, tails[is_link]])
            tails = all_tails
        if backward:
            tails, heads = heads, tails
        keys = tails * self.order + heads
        by_key = keys.argsort()
        self._keys: Array = keys[by_key]
        self.tails: Array = tails[by_key]
        self.heads: Array = heads[by_key]
        self.rows: Array = rows[by_key]

    def __len__(self) -> int:
        return len(self.heads)

    @cached_property
    def starts(self) -> Sequence[int]:
        """The arcs out of node u are those from starts[u] up to starts[u + 1]."""
        return self.tails.searchsorted(np.arange(self.order + 1)).data

    @cached_property
    def head_of(self) -> Sequence[int]:
        """`heads` for loops in Python. A view misses the cache less often than a list."""
        return self.heads.data

    def after(self, node: int) -> Sequence[int]:
        """The heads of the arcs out of a node."""
        return self.head_of[self.starts[node] : self.starts[node + 1]]

    def out_of(self, node: int) -> range:
        """The numbers of the arcs out of a node."""
        return range(self.starts[node], self.starts[node + 1])

    @cached_property
    def weights(self) -> ExactWeights:
        """Each arc's weight, as a whole number."""
        weights = self.graph.weights
        if weights is None or not self.by_weight:
            return ExactWeights([1] * len(self), None)
        if weights.dtype.kind != "f":
            return ExactWeights(weights[self.rows].tolist(), None)
        if len(weights) > _MOST_DECIMALS:
            return _binary_fractions(weights[self.rows])
        values, denominator = exact_weights(self.graph)
        return ExactWeights([values[row] for row in self.rows.tolist()], denominator)

    @cached_property
    def has_negative_weight(self) -> bool:
        weights = self.graph.weights
        return self.by_weight and weights is not None and bool((weights < 0).any())

    @cached_property
    def sums_can_round(self) -> bool:
        """Whether adding up weights in floating point can give an inexact result."""
        values, denominator = self.weights
        if denominator is not None and denominator.bit_count() != 1:
            return True
        return sum(map(abs, values)) >= 1 << _MANTISSA_BITS

    @property
    def has_parallel_edges(self) -> bool:
        return bool((self._keys[1:] == self._keys[:-1]).any())

    def counts(self, tails: Nodes, heads: Nodes) -> Array:
        """The number of arcs from each of `tails` to the matching one of `heads`."""
        firsts, stops = self.spans(tails, heads)
        counts: Array = stops - firsts
        return counts

    def weights_between(self, tails: Nodes, heads: Nodes, heaviest: bool = False) -> list[int]:
        """The weight of the lightest arc, or the heaviest, for each pair. It has to have one."""
        firsts, stops = self.spans(tails, heads)
        values = self.weights.values
        found = [values[first] for first in firsts.tolist()]
        choose = max if heaviest else min
        for pair in np.flatnonzero(stops - firsts > 1).tolist():
            found[pair] = choose(values[firsts[pair] : stops[pair]])
        return found

    def spans(self, tails: Nodes, heads: Nodes) -> tuple[Array, Array]:
        """For each pair, the number of its first arc, and the number after that of its last."""
        keys = np.asarray(tails, np.int64) * self.order + np.asarray(heads, np.int64)
        # A binary search for keys in ascending order stays in the cache.
        by_key = keys.argsort()
        ascending = keys[by_key]
        firsts = np.empty_like(by_key)
        stops = np.empty_like(by_key)
        firsts[by_key] = self._keys.searchsorted(ascending)
        stops[by_key] = self._keys.searchsorted(ascending, side="right")
        return firsts, stops


def _binary_fractions(reals: Array) -> ExactWeights:
    """Each real is a whole mantissa times a power of two."""
    fractions, exponents = np.frexp(reals.astype(float))
    mantissas = np.ldexp(fractions, _MANTISSA_BITS).astype(np.int64)
    least = min(int(exponents.min()), 0)
    shifts = (exponents - least).tolist()
    values = [mantissa << shift for mantissa, shift in zip(mantissas.tolist(), shifts, strict=True)]
    return ExactWeights(values, 1 << (_MANTISSA_BITS - least))

"""Variants of preferential attachment."""

from math import comb

import numpy as np

from ...graph.arrays import Array, id_type, pair_up, require_room
from ...graph.core import Graph, adopt
from ...sampling import portable
from ...sampling.rng import Rng, rounds
from .local import clique_ends
from .uniform import followed


def dual_barabasi_albert(n: int, k1: int, k2: int, p: float, seed: int) -> Graph:
    """A uniform place in the list of all edge ends so far is a node, drawn in proportion to its degree."""
    rng, first = Rng(seed, "dual-barabasi-albert"), max(k1, k2) + 1
    require_room(n, comb(first, 2) + (n - first) * min(k1, k2), extra_per_edge=48, per_node=72)
    counts = np.where(rng.child("counts").reals(n - first) < p, k1, k2)
    require_room(n, comb(first, 2) + int(counts.sum()), extra_per_edge=48, per_node=72)
    draw, ends = rng.one_by_one(), clique_ends(first)
    for node, k in enumerate(counts.tolist(), first):
        known = len(ends)
        targets = {ends[int(draw() * known)] for _ in range(k)}
        if len(targets) < k:
            for _ in rounds("finding distinct targets", 100 * known + 1000):
                targets.add(ends[int(draw() * known)])
                if len(targets) == k:
                    break
        for target in sorted(targets):
            ends += (node, target)
    return adopt(n, np.array(ends, id_type(n)).reshape(-1, 2))


class _Urn:
    """Nodes in bins by the power of two above their weight. A draw by those powers is kept at least half of the time.

    The total is an integer, so that taking out a hub leaves no rounding error to swamp the lighter nodes.
    """

    def __init__(self, rng: Rng, weights: Array, degrees: list[int]) -> None:
        fractions, exponents = np.frexp(weights)
        self.draw, self.degrees, self.total = rng.one_by_one(), degrees, 0
        self.fractions, self.shifts = fractions.tolist(), (exponents - exponents.min()).tolist()
        self.bins: dict[int, list[int]] = {}

    def put(self, node: int) -> None:
        if self.fractions[degree := self.degrees[node]]:
            shift = self.shifts[degree]
            self.bins.setdefault(shift, []).append(node)
            self.total += 1 << shift

    def take(self) -> int:
        for _ in rounds("drawing a node"):
            left = int(self.draw() * 2.0**53) * self.total >> 53
            for shift, nodes in self.bins.items():
                if (place := left >> shift) < len(nodes):
                    break
                left -= len(nodes) << shift
            if self.draw() < self.fractions[self.degrees[node := nodes[place]]]:
                break
        nodes[place] = nodes[-1]
        nodes.pop()
        if not nodes:
            del self.bins[shift]
        self.total -= 1 << shift
        return node


def nonlinear_attachment(
    n: int, k: int, power: float, appeal: float, degree: str, directed: bool, seed: int
) -> Graph:
    require_room(n, comb(k, 2) + (n - k) * k, extra_per_edge=48, per_node=200)
    weights = (portable.power(np.arange(n), power) if power else np.ones(n)) + appeal
    degrees = [k] * n if degree == "total" else [*range(k, 0, -1)] + [0] * (n - k)
    urn, ends = _Urn(Rng(seed, "nonlinear-attachment"), weights, degrees), clique_ends(k + 1)
    for node in range(k + 1):  # the first k have a degree above 0, so there are always k to take
        urn.put(node)
    for node in range(k + 1, n):
        for target in sorted([urn.take() for _ in range(k)]):
            ends += (node, target)
            degrees[target] += 1
            urn.put(target)
        urn.put(node)
    return adopt(n, np.array(ends, id_type(n)).reshape(-1, 2), directed)


def k_out(n: int, k: int, alpha: float, seed: int) -> Graph:
    """The heads come from Pólya's urn, whose draws are exchangeable. So the tails may take their turns in order."""
    require_room(n, n * k, extra_per_edge=64)
    rng, arcs = Rng(seed, "preferential-k-out"), np.arange(n * k)
    # In proportion to in-degree + alpha is either the head of a uniform earlier arc, or a uniform node.
    by_degree = rng.reals(n * k) * (arcs + n * float(alpha)) < arcs
    draws = rng.below(np.where(by_degree, arcs, n), n * k)
    return adopt(
        n,
        pair_up(n, arcs // max(k, 1), draws[followed(np.where(by_degree, draws, arcs))]),
        directed=True,
    )

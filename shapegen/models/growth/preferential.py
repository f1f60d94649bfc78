"""Variants of preferential attachment."""

from math import comb

import numpy as np

from ...graph.arrays import Array, id_type, pair_up, require_room
from ...graph.core import Graph, adopt
from ...sampling import portable
from ...sampling.rng import Rng, rounds
from .local import clique_ends
from .pointer_jumping import chain_ends


def dual_barabasi_albert(n: int, k1: int, k2: int, p: float, seed: int) -> Graph:
    """The dual Barabási-Albert model: a newcomer brings k1 edges with chance p, and otherwise k2.

    It grows from a clique, a node at a time. A target is a uniform entry of the list of all edge
    ends so far, which is a node drawn in proportion to its degree.
    """
    rng = Rng(seed, "dual-barabasi-albert")
    start_order = max(k1, k2) + 1
    start_size = comb(start_order, 2)
    newcomers = n - start_order
    require_room(n, start_size + newcomers * min(k1, k2), extra_per_edge=48, per_node=72)
    edge_counts = np.where(rng.child("counts").reals(newcomers) < p, k1, k2)
    require_room(n, start_size + int(edge_counts.sum()), extra_per_edge=48, per_node=72)

    draw = rng.one_by_one()
    ends = clique_ends(start_order)
    for node, k in enumerate(edge_counts.tolist(), start_order):
        places = len(ends)
        targets = {ends[int(draw() * places)] for _ in range(k)}
        if len(targets) < k:
            for _ in rounds("finding distinct targets", 100 * places + 1000):
                targets.add(ends[int(draw() * places)])
                if len(targets) == k:
                    break
        for target in sorted(targets):
            ends += (node, target)
    return adopt(n, np.array(ends, id_type(n)).reshape(-1, 2))


class _Urn:
    """Draws nodes by a weight that depends on their degree, by composition and rejection.

    Nodes lie in bins by the power of two above their weight. A node is proposed in proportion to
    that power, and accepted with the chance weight / power, which is at least a half. The total of
    the powers is an integer, so that taking out a hub leaves no rounding error to swamp the lighter
    nodes.
    """

    def __init__(self, rng: Rng, weight_by_degree: Array, degrees: list[int]) -> None:
        """`degrees` is shared with the caller, who may change it for a node that is taken out."""
        fractions, exponents = np.frexp(weight_by_degree)
        self.draw = rng.one_by_one()
        self.degrees = degrees
        # For each degree: the chance of acceptance, and the bin, whose power of two is 1 << shift.
        self.acceptance = fractions.tolist()
        self.shifts = (exponents - exponents.min()).tolist()
        self.bins: dict[int, list[int]] = {}
        self.total = 0

    def put(self, node: int) -> None:
        """Add a node, unless its weight is 0."""
        degree = self.degrees[node]
        if self.acceptance[degree]:
            shift = self.shifts[degree]
            self.bins.setdefault(shift, []).append(node)
            self.total += 1 << shift

    def take(self) -> int:
        """Remove a node, drawn in proportion to its weight."""
        for _ in rounds("drawing a node"):
            # This is draw() * total, rounded down, with no float to limit the total.
            offset = (int(self.draw() * 2.0**53) * self.total) >> 53
            for shift, nodes in self.bins.items():
                place = offset >> shift
                if place < len(nodes):
                    break
                offset -= len(nodes) << shift
            node: int = nodes[place]
            if self.draw() < self.acceptance[self.degrees[node]]:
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
    """Nonlinear preferential attachment: a node's weight is degree**power + appeal.

    It grows from a clique of k + 1 nodes. Each newcomer takes k nodes from an urn, which keeps them
    distinct, and puts them back with their new weights.
    """
    require_room(n, comb(k, 2) + (n - k) * k, extra_per_edge=48, per_node=200)
    if power:
        weight_by_degree = portable.power(np.arange(n), power) + appeal
    else:
        weight_by_degree = np.ones(n) + appeal
    # The degree of each node when it arrives. The clique's arcs run from new to old.
    if degree == "total":
        degrees = [k] * n
    else:
        degrees = list(range(k, 0, -1)) + [0] * (n - k)

    urn = _Urn(Rng(seed, "nonlinear-attachment"), weight_by_degree, degrees)
    ends = clique_ends(k + 1)
    for node in range(k + 1):  # the first k have a degree above 0, so there are always k to take
        urn.put(node)
    for node in range(k + 1, n):
        targets = [urn.take() for _ in range(k)]
        for target in sorted(targets):
            ends += (node, target)
            degrees[target] += 1
            urn.put(target)
        urn.put(node)
    return adopt(n, np.array(ends, id_type(n)).reshape(-1, 2), directed)


def k_out(n: int, k: int, alpha: float, seed: int) -> Graph:
    """The preferential k-out digraph: each node sends k arcs, to heads drawn by in-degree + alpha.

    The heads come from Pólya's urn, whose draws are exchangeable, so the tails may take their turns
    in order. Such a draw is either the head of a uniform earlier arc or a uniform node. All are
    drawn at once, and the references to earlier arcs are resolved by pointer jumping.
    """
    size = n * k
    require_room(n, size, extra_per_edge=64)
    rng = Rng(seed, "preferential-k-out")
    arcs = np.arange(size)  # the number of each arc is also the sum of the in-degrees before it
    copies_a_head = rng.reals(size) * (arcs + n * float(alpha)) < arcs
    arc_or_node = rng.below(np.where(copies_a_head, arcs, n), size)
    heads = arc_or_node[chain_ends(np.where(copies_a_head, arc_or_node, arcs))]
    tails = arcs // max(k, 1)
    return adopt(n, pair_up(n, tails, heads), directed=True)

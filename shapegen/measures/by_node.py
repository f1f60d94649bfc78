"""Measures that give each node a value: its eccentricity, core, clustering and centrality."""

import heapq
import math

import numpy as np

from ..graph.arrays import Array, require_room
from .declaration import Cost, Form, declare
from .distances import all_distances, int_or_inf
from .view import View, ratio

# Betweenness is summed in fixed point, with this many bits after the point.
_FRACTION_BITS = 128
# Up to here two masks intersect about as quickly as two small sets.
_MOST_NODES_FOR_MASKS = 2000
_DAMPING = 0.85
# Each round shrinks PageRank's error by the damping, so this many leave less than 1e-20.
_PAGERANK_ROUNDS = 290


@declare(
    meaning="The distance from each node to the node farthest from it, counted in edges. Paths "
    "follow edge directions. It is inf for a node that cannot reach every other.",
    cost=Cost.QUADRATIC,
    form=Form.PER_NODE,
)
def eccentricities(view: View) -> list[int | float]:
    if not view.order:
        return []
    farthest = all_distances(view).farthest
    return [int_or_inf(distance) for distance in farthest.tolist()]


@declare(
    meaning="The core number of each node: the greatest k such that the node is in a subgraph "
    "with minimum degree k or more. Degrees count both incoming and outgoing edges, and a "
    "loop adds 2.",
    cost=Cost.QUADRATIC,
    form=Form.PER_NODE,
)
def core_numbers(view: View) -> list[int]:
    """Peeling: remove a node of the least degree, again and again.

    No degree is let fall below that of the node being removed, so each ends as the core number.
    """
    view.spend_linear(2)
    degrees: list[int] = view.degrees.tolist()
    multiplicities = view.links.data.tolist()
    starts = view.links.indptr.tolist()
    waiting = [(degree, node) for node, degree in enumerate(degrees)]
    heapq.heapify(waiting)
    while waiting:
        level, node = heapq.heappop(waiting)
        if level != degrees[node]:  # the node was queued again with a lower degree
            continue
        for place, other in enumerate(view.neighbours[node], starts[node]):
            if degrees[other] > level:
                degrees[other] = max(level, degrees[other] - multiplicities[place])
                heapq.heappush(waiting, (degrees[other], other))
    return degrees


@declare(
    meaning="The local clustering coefficient of each node: the fraction of pairs of its "
    "neighbours that are adjacent. It is 0 for a node with fewer than two neighbours. "
    "Direction, loops and parallel edges are ignored.",
    cost=Cost.QUADRATIC,
    form=Form.PER_NODE,
)
def clustering(view: View) -> list[int | float]:
    view.spend_linear(1)
    degrees = view.simple_degrees.astype(np.int64)
    # An intersection walks over the smaller of its two sets.
    walked = np.minimum(np.repeat(degrees, degrees), degrees[view.links.indices])
    view.spend(int(walked.sum()) // 30)
    shares = []
    for degree, joined in zip(degrees.tolist(), _joined_neighbours(view), strict=True):
        ordered_pairs = degree * (degree - 1)
        shares.append(ratio(joined, max(1, ordered_pairs)))
    return shares


def _joined_neighbours(view: View) -> list[int]:
    """For each node, the ordered pairs of its neighbours that are joined."""
    if view.order <= _MOST_NODES_FOR_MASKS:
        rows = view.neighbour_masks
        return [
            sum([(row & rows[other]).bit_count() for other in around])
            for row, around in zip(rows, view.neighbours, strict=True)
        ]
    sets = [set(row) for row in view.neighbours]
    return [sum(len(around & sets[other]) for other in around) for around in sets]


@declare(
    meaning="The betweenness centrality of each node, not normalised: the fraction of shortest "
    "paths that pass through it, summed over all pairs of other nodes (ordered pairs in a "
    "digraph). Paths follow edge directions and ignore weights. Parallel edges count as "
    "one.",
    cost=Cost.CUBIC,
    form=Form.PER_NODE,
)
def betweenness(view: View) -> list[int | float]:
    """Brandes's algorithm, in integers, so that no count of paths overflows."""
    view.spend(view.order * (view.order + view.arcs.nnz // 6))
    totals = [0] * view.order
    for source in range(view.order):
        _add_dependencies(view, source, totals)
    times_counted = 1 if view.directed else 2
    return [ratio(total, times_counted << _FRACTION_BITS) for total in totals]


def _add_dependencies(view: View, source: int, totals: list[int]) -> None:
    """Add to each node's total its shares of the shortest paths that start at one source."""
    successors = view.successors
    depth = [-1] * view.order
    paths = [0] * view.order
    depth[source] = 0
    paths[source] = 1
    reached = [source]
    for node in reached:  # which grows meanwhile
        below = depth[node] + 1
        for other in successors[node]:
            if depth[other] < 0:
                depth[other] = below
                reached.append(other)
            if depth[other] == below:
                paths[other] += paths[node]

    # What one path to a node is worth: its share of the paths to that node, and to those beyond.
    spare_bits = max(paths).bit_length()
    one = 1 << (_FRACTION_BITS + spare_bits)
    worth = [0] * view.order
    for node in reversed(reached[1:]):
        below = depth[node] + 1
        beyond = 0
        for other in successors[node]:
            if depth[other] == below:
                beyond += worth[other]
        totals[node] += (paths[node] * beyond) >> spare_bits
        worth[node] = beyond + one // paths[node]


@declare(
    meaning="The PageRank of each node, with damping factor 0.85. The values sum to 1. The walk "
    "follows edge directions, and uses the weights if there are any. An undirected loop "
    "counts once. From a dangling node, the walk jumps to a uniformly random node. The "
    "result is None if a weight is negative or not finite.",
    cost=Cost.QUADRATIC,
    form=Form.PER_NODE,
    uses_weights=True,
)
def pagerank(view: View) -> list[float] | None:
    """Power iteration. Every sum is taken in a fixed order, so all machines give the same bits."""
    if not view.order:
        return []
    weights = np.ones(view.size) if view.weights is None else view.weights.astype(float)
    if not np.isfinite(weights).all() or (weights < 0).any():
        return None
    view.spend(_PAGERANK_ROUNDS * (5 + (view.order + view.size) // 100))
    require_room(view.order, view.size, extra_per_edge=96, per_node=32)

    tails, heads = np.ascontiguousarray(view.edges.T, np.intp)
    if not view.directed:
        is_link = tails != heads
        weights = np.concatenate([weights, weights[is_link]])
        tails, heads = np.append(tails, heads[is_link]), np.append(heads, tails[is_link])
    chances = _DAMPING * _shares_of_tails(view.order, tails, weights)

    # A share with no way out would be spread as the jumps are, so losing it only scales the ranks.
    ranks: Array = np.ones(view.order)
    for _ in range(_PAGERANK_ROUNDS):
        passed_on = ranks.take(tails, mode="clip")  # which spares checking the bounds
        passed_on *= chances
        following = 1.0 + np.bincount(heads, passed_on, view.order)
        if following.tobytes() == ranks.tobytes():
            break
        ranks = following
    scaled: list[float] = (ranks / math.fsum(ranks)).tolist()
    return scaled


def _shares_of_tails(order: int, tails: Array, weights: Array) -> Array:
    """Each arc's weight as a share of all that leaves its tail."""
    heaviest = np.zeros(order)
    np.maximum.at(heaviest, tails, weights)
    bounded = weights / np.where(heaviest > 0, heaviest, 1)[tails]  # so that no sum overflows
    shares: Array = bounded / np.maximum(np.bincount(tails, bounded, order), 1)[tails]
    return shares

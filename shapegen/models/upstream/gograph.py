"""The seeded generators of GoGraph v0.1.0, apart from LFR.

Its chances are whole percentages, so a coin is `rng.below(100) < percentage`.
"""

import heapq
from collections.abc import Iterable, Mapping, Sequence
from itertools import chain, combinations
from math import comb

import numpy as np

from ...errors import KnobError
from ...graph.arrays import BATCH, Array, pair_up, require_room
from ...graph.core import Graph, adopt
from ...parallel import spans
from ..pairs.block_models import block_ids
from ..spatial.euclidean import coordinates
from .pcg import Pcg, draws_below_100

# What an edge costs while it is a Python object.
_BYTES_PER_EDGE = 250
_REGULAR_ATTEMPTS = 100
_LARGEST_WEIGHT = 1000

Edge = tuple[int, int]


def percent(chance: float) -> int:
    return round(100 * chance)


def graph_of(
    order: int,
    pairs: Iterable[Sequence[int]],
    directed: bool = False,
    weights: Array | None = None,
    node_data: Mapping[str, Array] | None = None,
) -> Graph:
    edges = np.fromiter(chain.from_iterable(pairs), np.int64).reshape(-1, 2)
    return adopt(order, edges, directed, weights=weights, node_data=node_data)


def stubs_of(degrees: Iterable[tuple[int, int]]) -> list[int]:
    """From pairs of a node and its degree, a list that holds each node that many times."""
    stubs = []
    for node, degree in degrees:
        stubs += [node] * degree
    return stubs


def paired(stubs: list[int]) -> list[Edge]:
    """Consecutive stubs as edges, each with its lower end first."""
    return [(min(pair), max(pair)) for pair in zip(stubs[::2], stubs[1::2], strict=True)]


def prufer(n: int, directed: bool, seed: int) -> Graph:
    """A uniform labelled tree, by decoding a uniform Prüfer sequence.

    Each entry of the sequence is the parent of the lowest leaf that is left, which a heap keeps.
    """
    rng = Pcg(seed)
    sequence = [rng.below(n) for _ in range(n - 2)]
    children_left = np.bincount(np.array(sequence, int), minlength=n).tolist()
    leaves = [node for node in range(n) if children_left[node] == 0]
    arcs = []
    for parent in sequence:
        arcs.append((heapq.heappop(leaves), parent))
        children_left[parent] -= 1
        if children_left[parent] == 0:
            heapq.heappush(leaves, parent)
    if n > 1:
        arcs.append((min(leaves), max(leaves)))
    return graph_of(n, arcs, directed)


def layered(layers: int, width: int, p: float, seed: int) -> Graph:
    """A layered acyclic digraph, by a coin for each pair from one layer to the next."""
    coins = draws_below_100(seed, max(layers - 1, 0) * width * width)
    tails, places = np.divmod((coins < percent(p)).nonzero()[0], width)
    heads = (tails // width + 1) * width + places
    return adopt(layers * width, pair_up(layers * width, tails, heads), directed=True)


def build_dependencies(depth: int, fan_in: int, fan_out: int, max_width: int, seed: int) -> Graph:
    """A build graph: each layer is `fan_out` times as wide as the one above, up to `max_width`.

    Each node draws `fan_in` distinct parents from the layer above, by a partial Fisher-Yates
    shuffle.
    """
    rng = Pcg(seed)
    above = range(1)
    arcs = []
    for _ in range(depth):
        width = min(max_width, fan_out * len(above))
        layer = range(above.stop, above.stop + width)
        parent_count = min(fan_in, len(above))
        for node in layer:
            parents = list(above)
            for place in range(parent_count):
                other = place + rng.below(len(above) - place)
                parents[place], parents[other] = parents[other], parents[place]
            arcs += [(parent, node) for parent in sorted(parents[:parent_count])]
        above = layer
    return graph_of(above.stop, arcs, directed=True)


def negative_weight_acyclic(n: int, p_negative: float, seed: int) -> Graph:
    """The transitive tournament. Each arc draws a uniform weight, and then a coin for its sign."""
    rng = Pcg(seed)
    percentage = percent(p_negative)
    weights = []
    for _ in range(comb(n, 2)):
        weight = 1 + rng.below(_LARGEST_WEIGHT)
        if rng.below(100) < percentage:
            weight = -weight
        weights.append(weight)
    arcs = combinations(range(n), 2)
    return graph_of(n, arcs, directed=True, weights=np.array(weights, np.int64))


def gnp(n: int, p: float, seed: int, directed: bool = False) -> Graph:
    """The Erdős-Rényi G(n,p), by a coin for each pair. GoGraph's is never directed."""
    is_edge = draws_below_100(seed, comb(n, 2)) < percent(p)
    return adopt(n, _numbered_pairs(n, is_edge.nonzero()[0]))


def _numbered_pairs(n: int, numbers: Array) -> Array:
    """The edge array of some pairs u < v, by their places in lexicographic order."""
    nodes = np.arange(n)
    row_starts = nodes * (2 * n - 1 - nodes) // 2
    tails = row_starts.searchsorted(numbers, side="right") - 1
    return pair_up(n, tails, numbers - row_starts[tails] + tails + 1)


def gnm(n: int, m: int, seed: int, directed: bool = False) -> Graph:
    """The Erdős-Rényi G(n,m), by Floyd's sampling of m pair numbers. GoGraph's is never directed.

    Each draw is from one more number than the last, and a repeat takes that newest number instead.
    """
    rng = Pcg(seed)
    chosen: set[int] = set()
    for newest in range(comb(n, 2) - m, comb(n, 2)):
        number = rng.below(newest + 1)
        chosen.add(newest if number in chosen else number)
    return adopt(n, _numbered_pairs(n, np.array(sorted(chosen), np.int64)))


def barabasi_albert(n: int, k: int, seed: int) -> Graph:
    """The Barabási-Albert model, from a clique of k nodes, by roulette-wheel selection.

    A draw below the sum of the degrees picks a node by their running sums.
    """
    rng = Pcg(seed)
    edges = list(combinations(range(k), 2))
    degrees = _DegreeSums(n)
    degrees.add_edges(edges)
    for node in range(k, n):
        targets: set[int] = set()
        if not edges:  # k is 1, and node 0 has no degree to be drawn by
            targets.add(0)
        while len(targets) < k:  # at least k nodes have a degree, and k is at most 50
            targets.add(degrees.node_at(rng.below(2 * len(edges))))
        added = [(node, target) for target in sorted(targets)]
        degrees.add_edges(added)
        edges += added
    return graph_of(n, edges)


class _DegreeSums:
    """The running sums of the degrees, in a Fenwick tree."""

    def __init__(self, n: int) -> None:
        self.n = n
        self.sums = [0] * (n + 1)

    def add_edges(self, edges: list[Edge]) -> None:
        n = self.n
        sums = self.sums
        for edge in edges:
            for node in edge:
                place = node + 1
                while place <= n:
                    sums[place] += 1
                    place += place & -place

    def node_at(self, offset: int) -> int:
        """The first node at which the running sum is above the offset."""
        n = self.n
        sums = self.sums
        node = 0
        for bit in reversed(range(n.bit_length())):
            ahead = node + (1 << bit)
            if ahead <= n and sums[ahead] <= offset:
                node = ahead
                offset -= sums[ahead]
        return node


def watts_strogatz(n: int, k: int, beta: float, seed: int) -> Graph:
    """The Watts-Strogatz model: a ring lattice, rewired in laps from its shortest edges up.

    With chance beta an edge keeps its first end and draws a new second one, again and again until
    that makes no loop and no repeat.
    """
    rng = Pcg(seed)
    percentage = percent(beta)
    steps = [step for step in range(-k // 2, k // 2 + 1) if step != 0]
    neighbours = []
    for u in range(n):
        neighbours.append({(u + step) % n for step in steps})

    for step in range(1, k // 2 + 1):
        for u in range(n):
            if rng.below(100) < percentage and len(neighbours[u]) < n - 1:
                old = (u + step) % n
                new = rng.below(n)
                # Some node is free, as the degree is below n - 1.
                while new == u or new in neighbours[u]:
                    new = rng.below(n)
                neighbours[u].remove(old)
                neighbours[old].remove(u)
                neighbours[u].add(new)
                neighbours[new].add(u)

    edges = []
    for u in range(n):
        edges += [(u, v) for v in sorted(neighbours[u]) if u < v]
    return graph_of(n, edges)


def regular(n: int, d: int, seed: int) -> Graph:
    """A random regular graph, by the pairing model with greedy repair. It is not uniform.

    The stubs are shuffled and paired. If that gets stuck, it starts again from a new shuffle.
    """
    rng = Pcg(seed, inverted=True)
    for _ in range(_REGULAR_ATTEMPTS):
        stubs = stubs_of((node, d) for node in range(n))
        rng.shuffle(stubs)
        edges = _pair_greedily(stubs)
        if edges is not None:
            return graph_of(n, sorted(edges))
    raise KnobError(
        "regular-construction",
        f"GoGraph's pairing fails in all of its {_REGULAR_ATTEMPTS} attempts; "
        "the native stream never does",
    )


def _pair_greedily(stubs: list[int]) -> set[Edge] | None:
    """Pair each stub with the first later one that makes no loop or repeat. None if stuck."""
    edges: set[Edge] = set()
    for place in range(0, len(stubs), 2):
        u = stubs[place]
        for other in range(place + 1, len(stubs)):
            v = stubs[other]
            edge = (min(u, v), max(u, v))
            if u != v and edge not in edges:
                break
        else:
            return None
        stubs[place + 1], stubs[other] = stubs[other], stubs[place + 1]
        edges.add(edge)
    return edges


def configuration(degrees: list[int], mode: str, seed: int) -> Graph:
    """The configuration model: a shuffle of the stubs, read in pairs.

    Unless the mode is "multigraph", loops and repeats are erased.
    """
    require_room(len(degrees), sum(degrees) // 2, extra_per_edge=_BYTES_PER_EDGE)
    stubs = stubs_of(enumerate(degrees))
    Pcg(seed, inverted=True).shuffle(stubs)
    edges: Iterable[Edge] = paired(stubs)
    if mode != "multigraph":
        edges = {(u, v) for u, v in edges if u != v}
    return graph_of(len(degrees), sorted(edges))


def rmat(scale: int, edge_factor: int, a: float, b: float, c: float, seed: int) -> Graph:
    """R-MAT: each arc falls into the adjacency matrix, a quadrant at a time. Repeats are dropped.

    A quadrant's number is two bits: the next bit of the tail, and the next bit of the head.
    """
    order = 1 << scale
    draws = edge_factor << scale
    require_room(order, draws, extra_per_edge=_BYTES_PER_EDGE)
    coins = draws_below_100(seed, draws * scale, inverted=True).reshape(draws, scale)
    # The quadrant for each draw below 100. The last one takes whatever the others leave.
    quadrant_of = np.arange(4).repeat([percent(a), percent(b), percent(c), 100])
    ends = np.zeros((2, draws), np.int64)
    for level in range(scale):
        quadrants = quadrant_of.take(coins[:, level])
        ends <<= 1
        ends[0] |= quadrants >> 1
        ends[1] |= quadrants & 1
    _, first_draws = np.unique(ends[0] << scale | ends[1], return_index=True)
    first_draws.sort()
    return adopt(order, ends.T[first_draws], directed=True)


def rgg(n: int, radius: float, dim: int, seed: int) -> Graph:
    """The random geometric graph, by trying all pairs. One at exactly the radius is joined."""
    rng = Pcg(seed, inverted=True)
    points = np.array([rng.real() for _ in range(n * dim)]).reshape(n, dim)
    pairs = _numbered_pairs(n, np.arange(comb(n, 2)))
    gaps = (points.take(pairs[:, 0], axis=0) - points.take(pairs[:, 1], axis=0)).T
    # Python's sum adds axis by axis, whereas NumPy's may change its order.
    is_edge = sum(gaps * gaps) <= radius * radius
    return adopt(n, pairs[is_edge], node_data=coordinates(points))


def sbm(sizes: list[int], p: list[list[float]], seed: int) -> Graph:
    """The stochastic block model, by a coin for each pair at the chance for its two blocks."""
    order = sum(sizes)
    coins = draws_below_100(seed, comb(order, 2), inverted=True)
    percentages = np.array([list(map(percent, row)) for row in p]).reshape(len(p), len(p))
    node_data = block_ids(sizes, slice(0, order))
    edges = [np.empty((0, 2), np.int32)]
    for span in spans(len(coins), BATCH):
        pairs = _numbered_pairs(order, np.arange(span.start, span.stop))
        blocks = node_data["block_id"].take(pairs)
        is_edge = coins[span] < percentages[blocks[:, 0], blocks[:, 1]]
        edges.append(pairs.compress(is_edge, axis=0))
    return adopt(order, np.concatenate(edges), node_data=node_data)


def planted_partition(k: int, block_size: int, p_in: float, p_out: float, seed: int) -> Graph:
    """The planted partition model: `sbm` on k equal blocks, with p_in within and p_out between."""
    chances = [[p_out] * k for _ in range(k)]
    for block in range(k):
        chances[block][block] = p_in
    return sbm([block_size] * k, chances, seed)

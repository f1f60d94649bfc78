"""The seeded generators of GoGraph v0.1.0, apart from LFR. Its chances are whole percentages."""

import heapq
from collections.abc import Iterable, Sequence
from itertools import combinations
from math import comb
from typing import Any

import numpy as np

from ...errors import KnobError
from ...graph.arrays import require_room
from ...graph.core import Graph, adopt
from ..pairs.block_models import block_ids
from ..spatial.euclidean import coordinates
from .pcg import Pcg

# What an edge costs while it is a Python object.
BYTES_PER_EDGE = 250
_REGULAR_ATTEMPTS = 100


def percent(chance: float) -> int:
    return round(100 * chance)


def graph_of(
    order: int, pairs: Iterable[Sequence[int]], directed: bool = False, **more: Any
) -> Graph:
    return adopt(order, np.array(list(pairs), np.int64).reshape(-1, 2), directed, **more)


def paired(stubs: list[int]) -> list[tuple[int, int]]:
    return [(min(pair), max(pair)) for pair in zip(stubs[::2], stubs[1::2], strict=True)]


def prufer(n: int, directed: bool, seed: int) -> Graph:
    rng = Pcg(seed)
    sequence = [rng.below(n) for _ in range(n - 2)]
    still_to_come = np.bincount(np.array(sequence, int), minlength=n).tolist()
    leaves = [node for node in range(n) if not still_to_come[node]]
    arcs = []
    for parent in sequence:
        arcs.append((heapq.heappop(leaves), parent))
        still_to_come[parent] -= 1
        if not still_to_come[parent]:
            heapq.heappush(leaves, parent)
    return graph_of(n, [*arcs, sorted(leaves)] if n > 1 else [], directed)


def layered(layers: int, width: int, p: float, seed: int) -> Graph:
    rng, chance = Pcg(seed), percent(p)
    pairs = (
        (u, (u // width + 1) * width + place)
        for u in range((layers - 1) * width)
        for place in range(width)
    )
    return graph_of(
        layers * width, (pair for pair in pairs if rng.below(100) < chance), directed=True
    )


def build_dependencies(depth: int, fan_in: int, fan_out: int, max_width: int, seed: int) -> Graph:
    rng, above, arcs = Pcg(seed), range(1), []
    for _ in range(depth):
        layer = range(above.stop, above.stop + min(max_width, fan_out * len(above)))
        for node in layer:
            parents, count = list(above), min(fan_in, len(above))
            for place in range(count):
                other = place + rng.below(len(above) - place)
                parents[place], parents[other] = parents[other], parents[place]
            arcs += [(parent, node) for parent in sorted(parents[:count])]
        above = layer
    return graph_of(above.stop, arcs, directed=True)


def negative_weight_acyclic(n: int, p_negative: float, seed: int) -> Graph:
    rng, chance = Pcg(seed), percent(p_negative)
    weights = [
        (1 + rng.below(1000)) * (-1 if rng.below(100) < chance else 1) for _ in range(comb(n, 2))
    ]
    return graph_of(
        n, combinations(range(n), 2), directed=True, weights=np.array(weights, np.int64)
    )


def gnp(n: int, p: float, seed: int, directed: bool = False) -> Graph:
    rng, chance = Pcg(seed), percent(p)
    return graph_of(n, (pair for pair in combinations(range(n), 2) if rng.below(100) < chance))


def gnm(n: int, m: int, seed: int, directed: bool = False) -> Graph:
    rng, picks = Pcg(seed), set()
    for top in range(comb(n, 2) - m, comb(n, 2)):
        pick = rng.below(top + 1)
        picks.add(top if pick in picks else pick)
    return graph_of(
        n, (pair for place, pair in enumerate(combinations(range(n), 2)) if place in picks)
    )


def barabasi_albert(n: int, k: int, seed: int) -> Graph:
    """A draw below the degree sum picks a node by running sums of the degrees, which a Fenwick tree keeps."""
    rng, edges, sums = Pcg(seed), [], [0] * (n + 1)

    def add_edges(pairs: Iterable[tuple[int, int]]) -> None:
        for pair in pairs:
            edges.append(pair)
            for node in pair:
                place = node + 1
                while place <= n:
                    sums[place] += 1
                    place += place & -place

    def node_at(draw: int) -> int:
        node = 0
        for bit in reversed(range(n.bit_length())):
            if (ahead := node + (1 << bit)) <= n and sums[ahead] <= draw:
                node, draw = ahead, draw - sums[ahead]
        return node

    add_edges(combinations(range(k), 2))
    for node in range(k, n):
        targets = set() if edges else {0}
        while len(targets) < k:  # at least k nodes have a degree, and k is at most 50
            targets.add(node_at(rng.below(2 * len(edges))))
        add_edges((node, target) for target in sorted(targets))
    return graph_of(n, edges)


def watts_strogatz(n: int, k: int, beta: float, seed: int) -> Graph:
    rng, chance = Pcg(seed), percent(beta)
    around = [{(u + step) % n for step in range(-k // 2, k // 2 + 1) if step} for u in range(n)]
    for step in range(1, k // 2 + 1):
        for u in range(n):
            if rng.below(100) < chance and len(around[u]) < n - 1:
                old, new = (u + step) % n, u
                while new == u or new in around[u]:  # some node is free, as the degree is below n-1
                    new = rng.below(n)
                around[u] ^= {old, new}
                around[old].remove(u)
                around[new].add(u)
    return graph_of(n, ((u, v) for u in range(n) for v in sorted(around[u]) if u < v))


def regular(n: int, d: int, seed: int) -> Graph:
    rng = Pcg(seed, inverted=True)
    for _ in range(_REGULAR_ATTEMPTS):
        stubs, edges = [node for node in range(n) for _ in range(d)], set()
        rng.shuffle(stubs)
        for place in range(0, len(stubs), 2):
            u, later = stubs[place], range(place + 1, len(stubs))
            fit = next(
                (
                    j
                    for j in later
                    if stubs[j] != u and (min(u, stubs[j]), max(u, stubs[j])) not in edges
                ),
                None,
            )
            if fit is None:
                break
            stubs[place + 1], stubs[fit] = stubs[fit], stubs[place + 1]
            edges.update(paired(stubs[place : place + 2]))
        else:
            return graph_of(n, sorted(edges))
    message = f"GoGraph's pairing fails in all of its {_REGULAR_ATTEMPTS} attempts; the native stream never does"
    raise KnobError("regular-construction", message)


def configuration(degrees: list[int], mode: str, seed: int) -> Graph:
    require_room(len(degrees), sum(degrees) // 2, BYTES_PER_EDGE)
    stubs = [node for node, degree in enumerate(degrees) for _ in range(degree)]
    Pcg(seed, inverted=True).shuffle(stubs)
    pairs = paired(stubs)
    return graph_of(
        len(degrees),
        sorted(pairs if mode == "multigraph" else {(u, v) for u, v in pairs if u != v}),
    )


def rmat(scale: int, edge_factor: int, a: float, b: float, c: float, seed: int) -> Graph:
    require_room(1 << scale, edge_factor << scale, BYTES_PER_EDGE)
    rng = Pcg(seed, inverted=True)
    arcs: dict[tuple[int, int], None] = {}
    quadrants = ([0] * percent(a) + [1] * percent(b) + [2] * percent(c) + [3] * 100)[:100]
    for _ in range(edge_factor << scale):
        tail = head = 0
        for _ in range(scale):
            quadrant = quadrants[rng.below(100)]
            tail, head = 2 * tail + (quadrant >> 1), 2 * head + (quadrant & 1)
        arcs[tail, head] = None
    return graph_of(1 << scale, arcs, directed=True)


def rgg(n: int, radius: float, dim: int, seed: int) -> Graph:
    rng = Pcg(seed, inverted=True)
    points = np.array([rng.real() for _ in range(n * dim)]).reshape(n, dim)
    pairs = np.stack(np.triu_indices(n, 1), axis=1)
    gaps = (points[pairs[:, 0]] - points[pairs[:, 1]]).T
    return adopt(n, pairs[sum(gaps * gaps) <= radius * radius], node_data=coordinates(points))


def sbm(sizes: list[int], p: list[list[float]], seed: int) -> Graph:
    rng, order, chances = (
        Pcg(seed, inverted=True),
        sum(sizes),
        [list(map(percent, row)) for row in p],
    )
    node_data = block_ids(sizes, slice(0, order))
    block = node_data["block_id"].tolist()
    pairs = (
        (u, v)
        for u, v in combinations(range(order), 2)
        if rng.below(100) < chances[block[u]][block[v]]
    )
    return graph_of(order, pairs, node_data=node_data)


def planted_partition(k: int, block_size: int, p_in: float, p_out: float, seed: int) -> Graph:
    return sbm(
        [block_size] * k, [[p_in if a == b else p_out for b in range(k)] for a in range(k)], seed
    )

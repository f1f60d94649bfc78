"""GoGraph's simplified LFR. It erases what does not fit, so it misses the mean degree and the size bounds."""

import math

import numpy as np

from ...graph.core import Graph
from ...sampling import portable
from .gograph import graph_of, paired
from .pcg import Pcg


def _rounded(x: float) -> int:
    return math.floor(x) + (x - math.floor(x) >= 0.5)


def _power_law(uniforms: list[float], low: int, high: int, exponent: float) -> list[int]:
    if (e := 1 - exponent) == 0:
        return [low] * len(uniforms)
    a, b = portable.power([low, high], e)
    return [
        min(max(_rounded(x), low), high)
        for x in portable.power(a - np.array(uniforms) * (a - b), 1 / e).tolist()
    ]


def _sizes(rng: Pcg, n: int, beta: float, least: int, most: int) -> list[int]:
    sizes, total = [], 0
    while total < n:
        sizes += _power_law([rng.real()], least, most, beta)
        total += sizes[-1]
    sizes[-1] -= total - n
    return [*sizes[:-2], sizes[-2] + sizes[-1]] if sizes[-1] < least and len(sizes) > 1 else sizes


def _assigned(degrees: list[int], inner: list[int], sizes: list[int]) -> list[int]:
    widths, free, largest = np.array(sizes), np.array(sizes), max(sizes)
    community = [0] * len(degrees)
    for node in sorted(range(len(degrees)), key=lambda node: -degrees[node]):
        room = np.where(widths > min(inner[node], largest - 1), free, 0)
        community[node] = int(room.argmax()) if room.max() > 0 else sizes.index(largest)
        free[community[node]] -= 1
    return community


def _wired(rng: Pcg, counts: dict[int, int]) -> list[tuple[int, int]]:
    if sum(counts.values()) % 2:
        counts[max(counts, key=lambda node: counts[node])] -= 1
    stubs = [node for node, count in counts.items() for _ in range(count)]
    rng.shuffle(stubs)
    return paired(stubs)


def lfr(
    n: int,
    gamma: float,
    beta: float,
    avg_degree: float,
    max_degree: int,
    min_community: int,
    max_community: int,
    mu: float,
    seed: int,
) -> Graph:
    rng = Pcg(seed, inverted=True)
    degrees = _power_law(
        [rng.real() for _ in range(n)], max(1, int(avg_degree) // 2), max_degree, gamma
    )
    sizes = _sizes(rng, n, beta, min_community, max_community)
    inner = [_rounded(degree * (1 - mu)) for degree in degrees]
    community = _assigned(degrees, inner, sizes)
    members: list[dict[int, int]] = [{} for _ in sizes]
    for node in range(n):
        members[community[node]][node] = inner[node]
    edges = {
        (u, v) for counts in members if len(counts) > 1 for u, v in _wired(rng, counts) if u != v
    }
    outer = _wired(rng, {node: degrees[node] - inner[node] for node in range(n)})
    edges.update((u, v) for u, v in outer if community[u] != community[v])
    return graph_of(n, sorted(edges), node_data={"community_id": np.array(community, np.int32)})

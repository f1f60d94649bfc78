"""GoGraph's simplified LFR.

It erases what does not fit, so it misses the mean degree and the bounds on a community's size.
"""

import math

import numpy as np

from ...graph.core import Graph
from ...sampling import portable
from .gograph import Edge, graph_of, paired, stubs_of
from .pcg import Pcg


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
    """The Lancichinetti-Fortunato-Radicchi benchmark, as GoGraph makes it.

    Degrees and community sizes follow power laws, and a share mu of each degree is to leave its
    community. An erased configuration model wires each community, and one more wires the rest.
    """
    rng = Pcg(seed, inverted=True)
    min_degree = max(1, int(avg_degree) // 2)
    degrees = _power_law(rng, n, min_degree, max_degree, gamma)
    sizes = _community_sizes(rng, n, beta, min_community, max_community)
    inner_degrees = [_round_half_up(degree * (1 - mu)) for degree in degrees]
    community_of = _assign_communities(degrees, inner_degrees, sizes)

    # For each community, the inner degree of each member.
    communities: list[dict[int, int]] = [{} for _ in sizes]
    for node in range(n):
        communities[community_of[node]][node] = inner_degrees[node]
    edges: set[Edge] = set()
    for members in communities:
        if len(members) > 1:
            edges.update((u, v) for u, v in _pair_at_random(rng, members) if u != v)

    outer_degrees = {node: degrees[node] - inner_degrees[node] for node in range(n)}
    for u, v in _pair_at_random(rng, outer_degrees):
        if community_of[u] != community_of[v]:
            edges.add((u, v))
    return graph_of(n, sorted(edges), node_data={"community_id": np.array(community_of, np.int32)})


def _round_half_up(x: float) -> int:
    """As Go rounds a positive number. Python's `round` takes a half to the even side."""
    whole = math.floor(x)
    return whole + 1 if x - whole >= 0.5 else whole


def _power_law(rng: Pcg, count: int, low: int, high: int, exponent: float) -> list[int]:
    """Rounded draws from a power law between two bounds, by inverse transform sampling."""
    uniforms = np.array([rng.real() for _ in range(count)])
    power = 1 - exponent
    if power == 0:
        return [low] * count
    low_power, high_power = portable.power([low, high], power)
    values = portable.power(low_power - uniforms * (low_power - high_power), 1 / power)
    return [min(max(_round_half_up(value), low), high) for value in values.tolist()]


def _community_sizes(rng: Pcg, n: int, beta: float, least: int, most: int) -> list[int]:
    """Sizes that add up to n. The last is cut to fit, and if too small joins the one before it."""
    sizes = []
    total = 0
    while total < n:
        sizes += _power_law(rng, 1, least, most, beta)
        total += sizes[-1]
    sizes[-1] -= total - n
    if sizes[-1] < least and len(sizes) > 1:
        remainder = sizes.pop()
        sizes[-1] += remainder
    return sizes


def _assign_communities(
    degrees: list[int], inner_degrees: list[int], sizes: list[int]
) -> list[int]:
    """Each node's community, chosen greedily from the highest degree down.

    Of those that are large enough for its inner degree, a node takes the one with the most free
    places. If they are all full, it overfills the largest.
    """
    capacities = np.array(sizes)
    free_places = np.array(sizes)
    largest = max(sizes)
    community_of = [0] * len(degrees)
    for node in sorted(range(len(degrees)), key=lambda node: -degrees[node]):
        is_large_enough = capacities > min(inner_degrees[node], largest - 1)
        usable_places = np.where(is_large_enough, free_places, 0)
        if usable_places.max() > 0:
            community = int(usable_places.argmax())
        else:
            community = sizes.index(largest)
        community_of[node] = community
        free_places[community] -= 1
    return community_of


def _pair_at_random(rng: Pcg, degrees: dict[int, int]) -> list[Edge]:
    """The configuration model. If the degrees have an odd sum, the highest is lowered by one."""
    if sum(degrees.values()) % 2:
        hub = max(degrees, key=lambda node: degrees[node])
        degrees[hub] -= 1
    stubs = stubs_of(degrees.items())
    rng.shuffle(stubs)
    return paired(stubs)

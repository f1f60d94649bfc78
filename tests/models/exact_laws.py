"""Working out the exact law of a small random process, and drawing graphs to compare with it."""

from collections import defaultdict
from itertools import combinations

from support import edge_set


def outcomes(builder, *knobs, count=2000):
    """The sorted edges that a builder gives for each of many seeds."""
    graphs = (builder(*knobs, seed) for seed in range(count))
    return [tuple(edge_set(graph.edges, graph.directed)) for graph in graphs]


def evolved(start, turns, step):
    """The exact law of a chain. `step(state, turn)` gives each next state with its chance."""
    law = {start: 1}
    for turn in turns:
        before = law
        law = defaultdict(float)
        for state, chance in before.items():
            for after, share in step(state, turn):
                law[after] += chance * share
    return law


def kept(items, p):
    """Each subset of the items, with the chance that a coin for each item keeps just those."""
    for count in range(len(items) + 1):
        chance = p**count * (1 - p) ** (len(items) - count)
        for some in combinations(items, count):
            yield some, chance

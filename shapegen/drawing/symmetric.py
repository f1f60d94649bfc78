"""Drawing on concentric rings, so that an automorphism of the graph rotates the picture."""

import math
import random
from collections import defaultdict
from collections.abc import Iterator

import numpy as np
from scipy.sparse.csgraph import shortest_path

from ..graph.arrays import Array
from ..measures.view import View
from .geometry import clutter, joined_pairs, on_circle

_MAX_ORDER = 130
_MAX_RINGS = 7
# How many automorphisms are drawn, and the steps that all of those searches share.
_DRAWS = 40
_MAX_STEPS = 1_500
# The longest few lengths of ring are tried, and a few rotations of each.
_LENGTHS_TRIED = 3
_ROTATIONS_PER_LENGTH = 8

# The cycles of a rotation, which are all of one length. A node in none of them is the centre.
Rings = list[list[int]]


def symmetric(view: View) -> Array | None:
    """None if no automorphism is found that turns all nodes, or all but one, in equal rings."""
    if view.order > _MAX_ORDER:
        return None
    rng = random.Random(view.order)
    distances = shortest_path(view.links, unweighted=True)
    by_length: defaultdict[int, list[Rings]] = defaultdict(list)
    for image in _random_automorphisms(distances, rng):
        for rings in _rotations(image):
            by_length[len(rings[0])].append(rings)

    pairs = joined_pairs(view)
    best = None
    best_score = math.inf
    for length in sorted(by_length, reverse=True)[:_LENGTHS_TRIED]:
        for rings in by_length[length][:_ROTATIONS_PER_LENGTH]:
            points = _arranged(rings, view.order, pairs, rng)
            # Fewer rings show more of the symmetry, which is worth some crossings.
            score = clutter(points, pairs) * (1 + len(rings))
            if score < best_score:
                best = points
                best_score = score
    return best


def _random_automorphisms(distances: Array, rng: random.Random) -> Iterator[list[int]]:
    """The image of each node under some automorphisms, by backtracking until the steps run out.

    `possible[u, v]` tells whether u may still go to v. An automorphism keeps distances, so each
    choice of an image rules out many others.
    """
    profiles = np.sort(distances)
    same_profile = (profiles[:, None] == profiles).all(axis=2)
    steps = 0
    for _ in range(_DRAWS):
        # Each entry holds what was possible, and then a choice of a node and its image.
        stack: list[tuple[Array, tuple[int, int] | None]] = [(same_profile, None)]
        while stack:
            steps += 1
            if steps > _MAX_STEPS:
                return
            possible, choice = stack.pop()
            if choice is not None:
                node, target = choice
                possible = possible & (distances[node][:, None] == distances[target])
            options = possible.sum(axis=1)
            if not options.all():
                continue
            if options.max() == 1:
                image = possible.argmax(axis=1)
                if (distances[np.ix_(image, image)] == distances).all():
                    yield image.tolist()
                    break
                continue
            # Go on at the undecided node that has the fewest options.
            undecided = np.flatnonzero(options > 1)
            node = int(undecided[options[undecided].argmin()])
            targets = np.flatnonzero(possible[node]).tolist()
            for target in rng.sample(targets, len(targets)):
                stack.append((possible, (node, target)))


def _cycles(image: list[int]) -> list[list[int]]:
    """The cycles of a permutation, without its fixed points."""
    cycles = []
    seen = set()
    for node in range(len(image)):
        cycle = []
        while node not in seen:
            seen.add(node)
            cycle.append(node)
            node = image[node]
        if len(cycle) > 1:
            cycles.append(cycle)
    return cycles


def _rotations(image: list[int]) -> Iterator[Rings]:
    """The powers of a permutation whose cycles have one length, of 3 or more, but for one node."""
    cycles = _cycles(image)
    fixed_nodes = len(image) - sum(map(len, cycles))
    if fixed_nodes > 1:
        return
    for power in range(1, max(map(len, cycles), default=0)):
        # Such a power has the rings of a smaller one, and `_arranged` tries each pace round them.
        if any(len(cycle) % power for cycle in cycles):
            continue
        lengths = {len(cycle) // power for cycle in cycles}
        if len(lengths) != 1:
            continue
        length = lengths.pop()
        if length < 3 or len(image) // length > _MAX_RINGS:
            continue
        rings: Rings = []
        for cycle in cycles:
            rings.extend(cycle[first::power] for first in range(power))
        yield rings


def _arranged(rings: Rings, order: int, pairs: Array, rng: random.Random) -> Array:
    """The least cluttered of several orders of the rings, and paces round them.

    The pace is how many places lie from a node to its image: 2 makes a pentagram of a 5-cycle.
    """
    length = len(rings[0])
    count = len(rings)
    paces = [pace for pace in range(1, length // 2 + 1) if math.gcd(pace, length) == 1]
    if count == 1:
        innermost = 1.0
        attempts = len(paces)
    else:
        innermost = max(0.55 - 0.07 * count, 0.2)
        attempts = max(len(paces), 3 * count)
    radii = np.linspace(1, innermost, count)

    drawings: list[Array] = []
    for attempt in range(attempts):
        outside_in = rng.sample(rings, count) if attempt else rings
        pace = paces[attempt % len(paces)]
        points = np.zeros(order, complex)
        for ring, radius in zip(outside_in, radii, strict=True):
            points[ring] = radius * on_circle(np.arange(length) * pace / length)
        if count > 1:
            for ring in [*rings, *rings]:  # twice, as turning one ring changes the best for others
                points = _with_ring_turned(points, ring, pairs)
        outermost = points[abs(points).round(9).argmax()]
        drawings.append(points * -1j / outermost)  # which puts that node at the top
    return min(drawings, key=lambda points: clutter(points, pairs))


def _with_ring_turned(points: Array, ring: list[int], pairs: Array) -> Array:
    """Turn one ring, by whole and half places, to where the edges are shortest."""
    rotations = np.exp(1j * math.pi * np.arange(2 * len(ring)) / len(ring))
    trials = np.tile(points, (len(rotations), 1))
    trials[:, ring] *= rotations[:, None]
    squared_lengths = abs(trials[:, pairs[:, 0]] - trials[:, pairs[:, 1]]) ** 2
    best: Array = trials[squared_lengths.sum(axis=1).round(9).argmin()]
    return best

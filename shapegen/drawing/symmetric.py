"""Drawing on concentric rings, so that an automorphism of the graph is a rotation of the picture."""

import math
import random
from collections.abc import Iterator

import numpy as np
from scipy.sparse.csgraph import shortest_path

from ..graph.arrays import Array
from ..measures.view import View
from .geometry import clutter, joined_pairs, on_circle

_MAX_ORDER = 130
_MAX_RINGS = 7
_DRAWS = 40
_MAX_STEPS = 1_500
_ROTATIONS = 8

Rings = list[list[int]]


def symmetric(view: View) -> Array | None:
    """None if no automorphism is found that turns all nodes, or all but one, in rings of three or more."""
    if view.order > _MAX_ORDER:
        return None
    rng = random.Random(view.order)
    by_length: dict[int, list[Rings]] = {}
    for image in _automorphisms(shortest_path(view.links, unweighted=True), rng):
        for rings in _rotations(image):
            by_length.setdefault(len(rings[0]), []).append(rings)
    tried = [
        rings
        for length in sorted(by_length, reverse=True)[:3]
        for rings in by_length[length][:_ROTATIONS]
    ]
    pairs = joined_pairs(view)
    drawings = [(_arranged(rings, view.order, pairs, rng), len(rings)) for rings in tried]
    # Fewer rings show more of the symmetry, which is worth some crossings.
    return min(drawings, key=lambda pair: clutter(pair[0], pairs) * (1 + pair[1]), default=[None])[
        0
    ]


def _automorphisms(distances: Array, rng: random.Random) -> Iterator[list[int]]:
    """Random ones, as far as the steps go. Each choice of an image leaves the others only those at equal distances."""
    profiles = np.sort(distances)
    start = (profiles[:, None] == profiles).all(axis=2)
    steps = 0
    for _ in range(_DRAWS):
        stack: list[tuple[Array, int, int]] = [(start, -1, -1)]
        while stack and (steps := steps + 1) <= _MAX_STEPS:
            possible, node, target = stack.pop()
            possible = (
                possible if node < 0 else possible & (distances[node][:, None] == distances[target])
            )
            counts = possible.sum(axis=1)
            if not counts.all():
                continue
            if counts.max() > 1:
                node = int(np.where(counts > 1, counts, len(counts) + 1).argmin())
                targets = np.flatnonzero(possible[node]).tolist()
                stack += [(possible, node, target) for target in rng.sample(targets, len(targets))]
            elif (distances[np.ix_(image := possible.argmax(axis=1), image)] == distances).all():
                yield image.tolist()
                break


def _rotations(image: list[int]) -> Iterator[Rings]:
    """The cycles of each power that has them all of one length, but for one fixed node."""
    cycles, seen = [], set()
    for node in range(len(image)):
        cycle = []
        while node not in seen:
            seen.add(node)
            cycle.append(node)
            node = image[node]
        cycles += [cycle] if len(cycle) > 1 else []
    if sum(map(len, cycles)) < len(image) - 1:
        return
    for power in range(1, max(map(len, cycles), default=0)):
        lengths = {len(cycle) // math.gcd(len(cycle), power) for cycle in cycles}
        if (
            len(lengths) == 1
            and (length := min(lengths)) >= 3
            and len(image) // length <= _MAX_RINGS
        ):
            if any(len(cycle) % power for cycle in cycles) and power > 1:
                continue  # the same rings as a smaller power's, and `_arranged` tries each pace round them
            yield [cycle[first::power] for cycle in cycles for first in range(power)]


def _arranged(rings: Rings, order: int, pairs: Array, rng: random.Random) -> Array:
    """Each ring is turned to shorten the edges. The rings' order and the pace round them are the least cluttered."""
    length, count = len(rings[0]), len(rings)
    radii = np.linspace(1, max(0.55 - 0.07 * count, 0.2) if count > 1 else 1, count)
    paces = [pace for pace in range(1, length // 2 + 1) if math.gcd(pace, length) == 1]
    turns = np.exp(1j * math.pi * np.arange(2 * length) / length)[:, None]
    found: list[Array] = []
    for attempt in range(len(paces) if count == 1 else max(len(paces), 3 * count)):
        points = np.zeros(order, complex)
        for ring, radius in zip(rng.sample(rings, count) if attempt else rings, radii, strict=True):
            points[ring] = radius * on_circle(
                np.arange(length) * paces[attempt % len(paces)] / length
            )
        for ring in rings * (2 if count > 1 else 0):
            trials = np.tile(points, (len(turns), 1))
            trials[:, ring] *= turns
            points = trials[
                (abs(trials[:, pairs[:, 0]] - trials[:, pairs[:, 1]]) ** 2)
                .sum(axis=1)
                .round(9)
                .argmin()
            ]
        top = points[abs(points).round(9).argmax()]
        found.append(points * -1j / top)
    return min(found, key=lambda points: clutter(points, pairs))

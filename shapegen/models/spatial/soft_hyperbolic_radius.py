"""How the radius of a hyperbolic disk sets the chance of an edge at a temperature, and the reverse.

At the temperature T, a pair is joined as if it had a threshold of its own on its distance, which is
logistic with the centre R and the scale 2 T. So the chance of an edge is the mean, over thresholds,
of the chance that two points are closer than that.
"""

import math
from functools import lru_cache, partial

import numpy as np

from ...graph.arrays import Array
from ...sampling import portable
from .hyperbolic_radius import quadrature, radius_with_chance, sinh

# The search for a radius ends when the chance is right to within this share.
_TOLERANCE = 1e-5


def _quadrature(steps: int) -> tuple[Array, Array]:
    return quadrature(steps, reach=steps * 9 // 4)


def _total(terms: Array) -> Array:
    """The sums along the last axis. Unlike `sum`, `cumsum` adds in a fixed order."""
    return np.cumsum(terms, axis=-1)[..., -1]


def _chances_closer(thresholds: Array, radius: float, alpha: float, steps: int) -> Array:
    """For each threshold x, the chance that two points at the radii r and s are closer than x."""
    places, weights = _quadrature(steps)
    rim_sinh = sinh(alpha * radius / 2)
    density_scale = alpha / (2 * rim_sinh * rim_sinh)
    x = thresholds[:, None]
    r = radius * places
    r_chances = radius * weights * sinh(alpha * r) * density_scale

    # Up to s = x - r the points are closer at any angle. This is the root of the chance of that.
    near_root = sinh(alpha * np.clip(x - r, 0, radius) / 2) / rim_sinh

    # From s = |x - r| to x + r they are closer at some angles. The last axis is for s.
    lowest = np.minimum(np.abs(x - r), radius)[..., None]
    width = np.minimum(x + r, radius)[..., None] - lowest
    s = lowest + width * places
    s_chances = width * weights * sinh(alpha * s) * density_scale
    # The law of cosines gives sin(angle / 2)**2 for the angle at which the distance is x.
    gap = r[:, None] - s
    square = sinh((x[..., None] + gap) / 2) * sinh((x[..., None] - gap) / 2)
    square /= sinh(r)[:, None] * sinh(s)
    angle_shares = portable.arcsine(np.sqrt(np.clip(square, 0, 1))) * (2 / math.pi)
    return _total(r_chances * (near_root * near_root + _total(s_chances * angle_shares)))


@lru_cache(maxsize=256)
def edge_chance(radius: float, alpha: float, temperature: float) -> float:
    """The chance that two points are joined.

    What is integrated is the difference from the chance at the threshold R. That vanishes where
    the density of a low temperature is too narrow for the quadrature.
    """
    # At a high temperature distant pairs count, and the integrands have kinks there.
    steps = 5 if temperature <= 1 else 10
    places, weights = _quadrature(steps)
    scale = 2 * temperature
    shifts = radius * places
    thresholds = np.concatenate([[radius], radius - shifts, radius + shifts])
    chances = _chances_closer(thresholds, radius, alpha, steps)
    at_radius = float(chances[0])
    below, above = chances[1:].reshape(2, -1)

    odds = portable.exp(-shifts / scale)
    densities = odds / (scale * (1 + odds) * (1 + odds))
    between = _total(radius * weights * densities * (below + above - 2 * at_radius))
    # No pair is closer than 0, and all are closer than 2 R. Each tail has this chance.
    tail = 1 / (1 + portable.exp(radius / scale))
    return at_radius + float(between + tail * (1 - 2 * at_radius))


@lru_cache(maxsize=256)
def disk_radius(chance: float, alpha: float, temperature: float) -> float:
    """The radius at which `edge_chance` is the given one."""
    # In a large disk the chance falls as exp(-R / 2), or above the temperature 1 as exp(-R / 2T).
    guess = (1 - 2 * portable.log_of(chance)) * max(temperature, 1)
    chance_at = partial(edge_chance, alpha=alpha, temperature=temperature)
    return radius_with_chance(chance, chance_at, guess, _TOLERANCE)

"""How the radius of a hyperbolic disk sets the chance of an edge, and the reverse.

In a disk of radius R, a point's distance r from the centre has the density
alpha sinh(alpha r) / (2 sinh(alpha R / 2)**2). Two points are joined if they are closer than R.
"""

import math
from collections.abc import Callable
from functools import cache, lru_cache

import numpy as np

from ...graph.arrays import Array
from ...sampling import portable
from ...sampling.rng import rounds

# The search for a radius ends when the chance is right to within this share.
_TOLERANCE = 1e-7


def sinh(x: Array | float) -> Array:
    """For x from 0 up, with the same bits on every machine. It is accurate also where x is tiny."""
    exp = portable.exp(x)
    return np.where(x < 1e-4, x, (exp - 1 / exp) / 2)


@cache
def quadrature(steps: int, reach: int) -> tuple[Array, Array]:
    """The places and weights of tanh-sinh quadrature from 0 to 1.

    It takes `reach` steps of 1 / `steps` to each side. The places crowd at both ends, as the
    integrands do.
    """
    exp = portable.exp(np.arange(-reach, reach + 1) / steps)
    odds = portable.exp(math.pi / 2 * (exp - 1 / exp))
    places = odds / (1 + odds)
    weights = math.pi / (2 * steps) * (exp + 1 / exp) * odds / ((1 + odds) * (1 + odds))
    return places, weights


@lru_cache(maxsize=256)
def edge_chance(radius: float, alpha: float) -> float:
    """The chance that two points are joined, as a double integral over their radii r and s.

    Up to s = R - r they are joined at any angle, and that part of the inner integral has a closed
    form. Beyond it, the integrand is the share of the angles at which they are joined.
    """
    places, weights = quadrature(steps=8, reach=22)
    rim_sinh = sinh(alpha * radius / 2)
    density_scale = alpha / (2 * rim_sinh * rim_sinh)

    # A row for each r from 0 to R.
    r = radius * places[:, None]
    r_chances = radius * weights[:, None] * sinh(alpha * r) * density_scale
    # Its square is the chance that s is below R - r.
    near_root = sinh(alpha * (radius - r) / 2) / rim_sinh

    # A column for each s from R down to R - r.
    depth = r * places  # R - s
    s = radius - depth
    s_chances = r * weights * sinh(alpha * s) * density_scale
    # The law of cosines gives sin(angle / 2)**2 for the angle at which the distance is R.
    square = sinh((r + depth) / 2) * sinh(radius - (r + depth) / 2) / (sinh(r) * sinh(s))
    angle_shares = portable.arcsine(np.sqrt(np.minimum(square, 1))) * (2 / math.pi)

    far_terms = r_chances * (s_chances * angle_shares)
    near_terms = r_chances * near_root * near_root
    return math.fsum(np.append(far_terms, near_terms).tolist())


@lru_cache(maxsize=256)
def disk_radius(chance: float, alpha: float) -> float:
    """The radius at which `edge_chance` is the given one, of at most 1/2."""
    # In a large disk the chance falls as exp(-R / 2), which gives the first guess.
    guess = 1 - 2 * portable.log_of(chance)
    return radius_with_chance(chance, lambda radius: edge_chance(radius, alpha), guess, _TOLERANCE)


def radius_with_chance(
    chance: float, chance_at: Callable[[float], float], guess: float, tolerance: float
) -> float:
    """The secant method, on the logarithm of the chance, which is nearly linear in the radius."""

    def error_at(radius: float) -> float:
        return portable.log_of(chance_at(radius) / chance)

    radius = guess
    previous_radius = radius + 1
    previous_error = error_at(previous_radius)
    for _ in rounds("finding the radius of the disk", 100):
        error = error_at(radius)
        if abs(error) < tolerance:
            break
        step = error * (radius - previous_radius) / (error - previous_error)
        previous_radius = radius
        previous_error = error
        radius = max(radius - step, radius / 2)  # which keeps it above 0
    return radius

"""Binomial, hypergeometric and geometric draws, for any size, in constant time each."""

import math
from collections.abc import Callable
from itertools import accumulate

import numpy as np

from ..graph.arrays import Array
from .portable import exp, log_of, log_of_normal, log_of_one_plus
from .rng import Rng, rounds

_SMALL = 32
_LOG_FACTORIALS = list(accumulate((log_of(k) for k in range(1, _SMALL)), initial=0.0))
_HALF_LOG_TWO_PI = 0.9189385332046728


def _stirling_rest(n: int) -> float:
    inverse = 1 / n
    square = inverse * inverse
    return inverse * (1 / 12 - square * (1 / 360 - square / 1260))


def _log_factorial(n: int) -> float:
    return (
        _LOG_FACTORIALS[n]
        if n < _SMALL
        else (n + 0.5) * log_of(n) - n + _HALF_LOG_TWO_PI + _stirling_rest(n)
    )


def _log_factorial_step(n: int, step: int) -> float:
    """log((n + step)! / n!), without the cancellation that would ruin it for a large n."""
    end = n + step
    if min(n, end) < _SMALL or abs(step) > n // 2:
        return _log_factorial(end) - _log_factorial(n)
    return (
        (n + 0.5) * log_of_one_plus(step / n)
        + step * (log_of(end) - 1)
        + _stirling_rest(end)
        - _stirling_rest(n)
    )


def _around_mode(
    rng: Rng,
    mode: int,
    mean_offset: float,
    variance: float,
    most: int,
    log_ratio: Callable[[int], float],
) -> int:
    """Stadlober's ratio of uniforms. `log_ratio(step)` is log(chance of mode + step / chance of mode)."""
    width = 1.7155277699214135 * math.sqrt(variance + 0.5) + 0.8989161620588988
    for _ in rounds("drawing a count"):
        u = rng.real()
        step = math.floor(mean_offset + 0.5 + width * (rng.real() - 0.5) / u)
        if 0 <= mode + step <= most and 2 * log_of(u) <= log_ratio(step):
            break
    return mode + step


def binomial(rng: Rng, trials: int, p: float) -> int:
    if p > 0.5:
        return trials - binomial(rng, trials, 1 - p)
    if p == 0 or trials == 0:
        return 0
    odds = p / (1 - p)
    if trials * p < 10:
        chance, left, count = float(exp(trials * log_of_one_plus(-p))), rng.real(), 0
        while left > chance > 0 and count < trials:
            left -= chance
            chance *= odds * (trials - count) / (count + 1)
            count += 1
        return count
    top, bottom = p.as_integer_ratio()
    mode, log_odds = (trials + 1) * top // bottom, log_of(odds)

    def log_ratio(step: int) -> float:
        return (
            step * log_odds
            - _log_factorial_step(mode, step)
            - _log_factorial_step(trials - mode, -step)
        )

    return _around_mode(
        rng, mode, (trials * top - mode * bottom) / bottom, trials * p * (1 - p), trials, log_ratio
    )


def hypergeometric(rng: Rng, marked: int, total: int, taken: int) -> int:
    """How many marked items are among `taken` that are drawn from `total` without replacement."""
    if 2 * taken > total:
        return marked - hypergeometric(rng, marked, total, total - taken)
    if 2 * marked > total:
        return taken - hypergeometric(rng, total - marked, total, taken)
    if min(taken, marked) < _SMALL:
        few, many = sorted((taken, marked))
        count = 0
        for drawn in range(few):
            count += rng.real() < (many - count) / (total - drawn)
        return count
    mode = (taken + 1) * (marked + 1) // (total + 2)
    variance = taken * marked * (total - marked) * (total - taken) / (total * total * (total - 1))

    def log_ratio(step: int) -> float:
        cells = (
            (mode, step),
            (marked - mode, -step),
            (taken - mode, -step),
            (total - marked - taken + mode, step),
        )
        return -math.fsum(_log_factorial_step(*cell) for cell in cells)

    return _around_mode(
        rng, mode, (taken * marked - mode * total) / total, variance, min(taken, marked), log_ratio
    )


def geometric(rng: Rng, p: float, count: int) -> Array:
    """Independent numbers of successes before a first failure. The chance of success is p, which is below 1."""
    if p == 0:
        return np.zeros(count, np.int64)
    return (log_of_normal(1 - rng.reals(count)) / log_of(p)).astype(np.int64)

"""Primes, powers and inverses modulo a number: each on exact values, and on columns."""

import math
from typing import Any

import numpy as np

from ..errors import LimitError
from .columns import Column, NoArrayForm, integer, operand, tightened
from .values import formula_error, whole

# The time of a power grows with the cube of the digits, so these functions stop well short of other integers.
MAX_BITS = 64
# On columns, the product of two residues has to fit in 63 bits.
_MAX_COLUMN_MODULUS = 1 << 31

# No composite below 2**64 passes the Miller-Rabin test to all the small primes, and none below 2**32 to the few bases.
_SMALL_PRIMES = (2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37)
_FEW_BASES = (2, 7, 61)
_SMALL_PRODUCT = math.prod(_SMALL_PRIMES)
_LEAST_UNSIEVED = 41 * 41


def _bounded(value: Any, least: float, role: str) -> int:
    number = whole(value, role)
    if number < least:
        raise formula_error(f"{role} must be at least {least}")
    if number >= 1 << MAX_BITS:
        raise LimitError("value-too-large", f"{role} passes the limit of {MAX_BITS} bits")
    return number


def is_prime(n: Any) -> bool:
    number = _bounded(n, -math.inf, "is_prime's argument")
    if number < 2 or math.gcd(number, _SMALL_PRODUCT) > 1:
        return number in _SMALL_PRIMES
    bases = _SMALL_PRIMES if number >> 32 else _FEW_BASES
    return number < _LEAST_UNSIEVED or all(_passes(number, base) for base in bases)


def _passes(n: int, base: int) -> bool:
    twos = ((n - 1) & (1 - n)).bit_length() - 1
    x = pow(base, n >> twos, n)
    if x == 1:
        return True
    for _ in range(twos):
        if x == n - 1:
            return True
        x = x * x % n
    return False


def modpow(a: Any, e: Any, m: Any) -> int:
    return pow(
        whole(a, "modpow's base"), _bounded(e, 0, "modpow's exponent"), _bounded(m, 1, "a modulus")
    )


def modinv(a: Any, m: Any) -> int:
    number, modulus = whole(a, "modinv's argument"), _bounded(m, 1, "a modulus")
    return pow(number % modulus, -1, modulus) if math.gcd(number, modulus) == 1 else 0


def _within(value: Any, least: int, most: int) -> Any:
    """The values in 64 bits, if they all lie in this range."""
    values, low, high = operand(tightened(value))
    if low < least or high > most:
        raise NoArrayForm
    return np.asarray(values, np.int64)


def _residues(a: Any, m: Any) -> tuple[Any, Any]:
    modulus = _within(m, 1, _MAX_COLUMN_MODULUS)
    return _within(integer("%", a, tightened(m)), 0, _MAX_COLUMN_MODULUS), modulus


def _column(values: Any, modulus: Any) -> Any:
    return Column(values, 0, int(modulus.max()) - 1) if np.ndim(values) else int(values)


def _power(base: Any, exponent: Any, modulus: Any) -> Any:
    result = np.ones(np.broadcast(base, exponent, modulus).shape, np.int64) % modulus
    for bit in range(int(exponent.max(initial=0)).bit_length()):
        if bit:
            base = base * base % modulus
        if np.any(is_set := exponent >> bit & 1):
            result = result * np.where(is_set, base, 1) % modulus
    return result


def modpow_column(a: Any, e: Any, m: Any) -> Any:
    base, modulus = _residues(a, m)
    return _column(_power(base, _within(e, 0, (1 << 63) - 1), modulus), modulus)


def modinv_column(a: Any, m: Any) -> Any:
    """Euclid's algorithm in all rows at once. Each remainder is its factor times `a`; finished rows drop out."""
    residue, modulus = _residues(a, m)
    shape = np.broadcast(residue, modulus).shape
    large, small = (np.broadcast_to(part, shape).ravel() for part in (modulus, residue))
    rows, inverses = np.arange(len(small)), np.zeros(len(small), np.int64)
    large_factor, small_factor = np.zeros_like(small), np.ones_like(small)
    while len(rows):
        if small.min() <= 1:
            found = np.flatnonzero(small == 1)
            inverses[rows[found]] = small_factor[found]
            left = np.flatnonzero(small > 1)
            rows, large, small, large_factor, small_factor = (
                part[left] for part in (rows, large, small, large_factor, small_factor)
            )
        quotient, remainder = np.divmod(large, small)
        large, small = small, remainder
        large_factor, small_factor = small_factor, large_factor - quotient * small_factor
    return _column(inverses.reshape(shape) % modulus, modulus)


def is_prime_column(n: Any) -> Any:
    numbers = _within(n, -(1 << 63), _MAX_COLUMN_MODULUS)
    if not numbers.ndim:
        return is_prime(int(numbers))
    result = numbers > 1
    for prime in _SMALL_PRIMES:
        result &= (numbers // prime * prime != numbers) | (numbers == prime)
    for base in _FEW_BASES:
        rows = np.flatnonzero(result & (numbers >= _LEAST_UNSIEVED))
        odd = numbers[rows]
        twos = np.bitwise_count((odd - 1) ^ (odd - 2)) - 1
        x = _power(base, odd >> twos, odd)
        passes = x == 1
        for step in range(twos.max(initial=0)):
            passes |= (x == odd - 1) & (step < twos)
            x = x * x % odd
        result[rows] = passes
    return Column(result, 0, 1)


ON_COLUMNS: dict[str, Any] = {
    "is_prime": is_prime_column,
    "modinv": modinv_column,
    "modpow": modpow_column,
}

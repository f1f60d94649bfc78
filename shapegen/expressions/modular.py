"""Primes, powers and inverses modulo a number: first on exact values, and then on columns."""

import math
from typing import Any

import numpy as np

from ..errors import LimitError
from ..graph.arrays import Array
from .columns import Column, NoArrayForm, integer, operand, tightened
from .values import formula_error, whole

# The time of a power grows with the cube of the digits, so these functions stop well short of the
# limit on other integers.
MAX_BITS = 64
# On columns, the product of two residues has to fit in 63 bits.
_MAX_COLUMN_MODULUS = 1 << 31
_INT64_MIN = -(1 << 63)
_INT64_MAX = (1 << 63) - 1

# No composite below 2**64 passes the Miller-Rabin test to all the small primes as bases, and none
# below FEW_BASES_LIMIT passes it to the few bases.
_SMALL_PRIMES = (2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37)
_FEW_BASES = (2, 7, 61)
FEW_BASES_LIMIT = 1 << 32
_SMALL_PRODUCT = math.prod(_SMALL_PRIMES)
# The least composite that none of the small primes divides.
_LEAST_UNSIEVED = 41 * 41


def is_prime(n: Any) -> bool:
    """Trial division by the small primes, and then a deterministic Miller-Rabin test."""
    number = _checked(n, -math.inf, "is_prime's argument")
    if number < 2 or math.gcd(number, _SMALL_PRODUCT) > 1:
        return number in _SMALL_PRIMES
    if number < _LEAST_UNSIEVED:
        return True
    bases = _FEW_BASES if number < FEW_BASES_LIMIT else _SMALL_PRIMES
    return all(_is_strong_probable_prime(number, base) for base in bases)


def _is_strong_probable_prime(n: int, base: int) -> bool:
    """One round of Miller-Rabin, for an odd n.

    Write n - 1 as odd * 2**twos. Modulo a prime, base**odd is 1, or else -1 turns up as it is
    squared again and again.
    """
    lowest_bit = (n - 1) & -(n - 1)
    twos = lowest_bit.bit_length() - 1
    power = pow(base, n >> twos, n)
    if power == 1:
        return True
    for _ in range(twos):
        if power == n - 1:
            return True
        power = power * power % n
    return False


def modpow(a: Any, e: Any, m: Any) -> int:
    base = whole(a, "modpow's base")
    exponent = _checked(e, 0, "modpow's exponent")
    modulus = _checked(m, 1, "a modulus")
    return pow(base, exponent, modulus)


def modinv(a: Any, m: Any) -> int:
    """The inverse of `a` modulo `m`, or 0 if there is none."""
    number = whole(a, "modinv's argument")
    modulus = _checked(m, 1, "a modulus")
    if math.gcd(number, modulus) != 1:
        return 0
    return pow(number % modulus, -1, modulus)


def _checked(value: Any, least: float, role: str) -> int:
    number = whole(value, role)
    if number < least:
        raise formula_error(f"{role} must be at least {least}")
    if number >= (1 << MAX_BITS):
        raise LimitError("value-too-large", f"{role} passes the limit of {MAX_BITS} bits")
    return number


# On columns. Each argument is a Column or an int.


def is_prime_column(n: Any) -> Column | bool:
    """`is_prime` in all rows at once. Each base is tried only on the rows that are still in."""
    numbers = _int64_within(n, _INT64_MIN, _MAX_COLUMN_MODULUS)
    if numbers.ndim == 0:
        return is_prime(int(numbers))
    may_be_prime = numbers > 1
    for prime in _SMALL_PRIMES:
        # NumPy divides by one number much faster than it takes the remainder.
        leaves_remainder = numbers // prime * prime != numbers
        may_be_prime &= leaves_remainder | (numbers == prime)
    for base in _FEW_BASES:
        rows = np.flatnonzero(may_be_prime & (numbers >= _LEAST_UNSIEVED))
        may_be_prime[rows] = _are_strong_probable_primes(numbers[rows], base)
    return Column(may_be_prime, 0, 1)


def _are_strong_probable_primes(n: Array, base: int) -> Array:
    """`_is_strong_probable_prime` for each of some odd numbers."""
    # x and x - 1 differ in the trailing zeros of x, and in one bit more.
    twos = np.bitwise_count((n - 1) ^ (n - 2)) - 1
    power = _power(base, n >> twos, n)
    passes: Array = power == 1
    for step in range(twos.max(initial=0)):
        passes |= (power == n - 1) & (step < twos)
        power = power * power % n
    return passes


def modpow_column(a: Any, e: Any, m: Any) -> Column | int:
    base, modulus = _residues_and_moduli(a, m)
    exponent = _int64_within(e, 0, _INT64_MAX)
    return _residue_column(_power(base, exponent, modulus), modulus)


def _power(base: Any, exponent: Array, modulus: Array) -> Array:
    """Exponentiation by squaring, from the lowest bit of the exponents up."""
    shape = np.broadcast(base, exponent, modulus).shape
    result: Array = np.ones(shape, np.int64) % modulus
    for bit in range(int(exponent.max(initial=0)).bit_length()):
        if bit > 0:
            base = base * base % modulus
        is_set = (exponent >> bit) & 1
        if np.any(is_set):
            result = result * np.where(is_set, base, 1) % modulus
    return result


def modinv_column(a: Any, m: Any) -> Column | int:
    """The extended Euclidean algorithm, in all rows at once.

    Each remainder is congruent to its factor times `a`, so the factor of a remainder of 1 is the
    inverse. A row drops out when it reaches 1, or when it reaches 0 and so has no inverse.
    """
    residue, modulus = _residues_and_moduli(a, m)
    shape = np.broadcast(residue, modulus).shape
    large = np.broadcast_to(modulus, shape).ravel()
    small = np.broadcast_to(residue, shape).ravel()
    large_factor = np.zeros_like(small)
    small_factor = np.ones_like(small)
    rows = np.arange(len(small))
    inverses = np.zeros(len(small), np.int64)
    while len(rows):
        if small.min() <= 1:
            found = np.flatnonzero(small == 1)
            inverses[rows[found]] = small_factor[found]
            unfinished = np.flatnonzero(small > 1)
            rows = rows[unfinished]
            large = large[unfinished]
            small = small[unfinished]
            large_factor = large_factor[unfinished]
            small_factor = small_factor[unfinished]
        quotient, remainder = np.divmod(large, small)
        large, small = small, remainder
        large_factor, small_factor = small_factor, large_factor - quotient * small_factor
    return _residue_column(inverses.reshape(shape) % modulus, modulus)


def _int64_within(value: Any, least: int, most: int) -> Array:
    """The values in 64 bits, if they all lie in this range. One int gives an array of no axes."""
    values, low, high = operand(tightened(value))
    if low < least or high > most:
        raise NoArrayForm
    return np.asarray(values, np.int64)


def _residues_and_moduli(a: Any, m: Any) -> tuple[Array, Array]:
    moduli = _int64_within(m, 1, _MAX_COLUMN_MODULUS)
    residues = integer("%", a, tightened(m))
    return _int64_within(residues, 0, _MAX_COLUMN_MODULUS), moduli


def _residue_column(residues: Array, modulus: Array) -> Column | int:
    if np.ndim(residues) == 0:
        return int(residues)
    return Column(residues, 0, int(modulus.max()) - 1)

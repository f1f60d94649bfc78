"""The eigenvalues of a symmetric matrix of integers, with their exact multiplicities.

LAPACK gives the eigenvalues to about 14 digits. That cannot tell a double eigenvalue from two that
nearly meet, as the greatest two of a long dumbbell do, nor an integer from a number beside it. So
the minimal polynomial is found too, modulo a prime. Its degree is the number of distinct
eigenvalues, and its roots say which are integers. Where LAPACK has seen too few, the
characteristic polynomial decides.
"""

from fractions import Fraction
from functools import cached_property
from itertools import pairwise
from operator import mul
from random import Random

import numpy as np

from ..graph.arrays import Array
from .characteristic import Polynomial, roots_above, square_free_factors, value_at
from .view import Matrix, View

Number = int | float
# Pairs of an eigenvalue and its multiplicity, ascending.
Spectrum = list[list[Number]]

# The greatest prime for which a product of two residues, and two more residues, fit in 63 bits.
_PRIME = 3_037_000_493
# As a share of the matrix's norm, this is a hundred times LAPACK's usual error or more.
_RESOLUTION = 1e-12
# A refined eigenvalue is a multiple of 2**-_FRACTION_BITS.
_FRACTION_BITS = 128
_DECIMALS_WHEN_CLOSE = 13
# Up to here a dense matrix multiplies a vector more quickly than a sparse one.
_MOST_ROWS_FOR_DENSE = 80


def steps_to_solve(order: int, size: int) -> int:
    """The steps of `Eigenvalues` for a graph, unless it needs the characteristic polynomial."""
    return order**3 // 3000 + order * (80 + order // 2 + size // 150)


class Eigenvalues:
    """The eigenvalues of a matrix with one row or more. A position counts them from the least."""

    def __init__(self, matrix: Array) -> None:
        self.order = len(matrix)
        self._matrix = matrix if self.order <= _MOST_ROWS_FOR_DENSE else _sparse(matrix)
        self._norm = int(abs(matrix).sum(axis=1).max())
        self._rough, self._vectors = np.linalg.eigh(matrix.astype(float))
        self._resolution = _RESOLUTION * max(1, self._norm)
        starts = 1 + np.flatnonzero(np.diff(self._rough) > self._resolution)
        # The runs of positions whose values LAPACK cannot tell apart.
        self._clusters = [range(*ends) for ends in pairwise([0, *starts.tolist(), self.order])]

    def refined(self, position: int) -> Fraction:
        """The Rayleigh quotient of LAPACK's eigenvector, in integer arithmetic.

        Its error is about the square of the vector's, which is far below the last bit of a float.
        So the value rounds to the same float whichever LAPACK gave the vector.
        """
        scale = 2.0 ** (62 - self._norm.bit_length())
        vector = np.rint(self._vectors[:, position] * scale).astype(np.int64)
        entries = vector.tolist()
        numerator = sum(map(mul, entries, (self._matrix @ vector).tolist()))
        denominator = sum(map(mul, entries, entries))
        return Fraction((numerator << _FRACTION_BITS) // denominator, 1 << _FRACTION_BITS)

    def at(self, position: int) -> Number:
        """An eigenvalue: an int if it is whole, and otherwise the nearest float."""
        value = self.refined(position)
        whole = round(value)
        if abs(value - whole) <= self._resolution and self._is_eigenvalue(whole):
            return whole
        return float(value)

    def difference(self, position: int) -> Number:
        """How far an eigenvalue lies above the one before it."""
        lower = self.at(position - 1)
        upper = self.at(position)
        if isinstance(lower, int) and isinstance(upper, int):
            return upper - lower
        is_close = self._rough[position] - self._rough[position - 1] <= self._resolution
        if is_close and self._clusters_are_eigenvalues:
            return 0
        distance = float(abs(self.refined(position) - self.refined(position - 1)))
        # LAPACK mixes the vectors of close eigenvalues, so the further digits would be noise.
        return round(distance, _DECIMALS_WHEN_CLOSE) if is_close else distance

    @property
    def distinct(self) -> int:
        """The number of different eigenvalues."""
        return len(self._recurrence)

    def spectrum(self, view: View) -> Spectrum:
        """Each eigenvalue with its multiplicity. `view` pays for any characteristic polynomial."""
        if self._clusters_are_eigenvalues:
            return [[self.at(cluster.start), len(cluster)] for cluster in self._clusters]
        factors = square_free_factors(view, _sparse(self._matrix))
        spectrum: Spectrum = []
        for cluster in self._clusters:
            if len(cluster) == 1:
                spectrum.append([self.at(cluster.start), 1])
            else:
                spectrum += self._split(view, cluster, factors)
        return spectrum

    def _split(self, view: View, cluster: range, factors: dict[int, Polynomial]) -> Spectrum:
        """The eigenvalues of one cluster, by counting the roots that each factor has in it."""
        low = Fraction(self._rough[cluster[0]] - self._resolution / 2)
        high = Fraction(self._rough[cluster[-1]] + self._resolution / 2)
        whole = round(low)
        value = float(sum(map(self.refined, cluster)) / len(cluster))
        spectrum: Spectrum = []
        for multiplicity, factor in factors.items():
            roots = roots_above(view, factor, low) - roots_above(view, factor, high)
            if low < whole < high and value_at(factor, whole) == 0:
                spectrum.append([whole, multiplicity])
                roots -= 1
            spectrum += [[value, multiplicity] for _ in range(roots)]
        return sorted(spectrum)

    @property
    def _clusters_are_eigenvalues(self) -> bool:
        return self.distinct == len(self._clusters)

    @cached_property
    def _recurrence(self) -> list[tuple[int, int]]:
        """The minimal polynomial modulo the prime, as the coefficients of Lanczos's recurrence."""
        random = Random(0)
        while True:
            start = np.array([random.randrange(_PRIME) for _ in range(self.order)], np.int64)
            recurrence = _lanczos(self._matrix, start)
            if recurrence is not None:
                return recurrence

    def _is_eigenvalue(self, whole: int) -> bool:
        previous = 0
        value = 1
        for alpha, beta in self._recurrence:
            previous, value = value, ((whole - alpha) * value - beta * previous) % _PRIME
        return value == 0


def _sparse(matrix: Matrix) -> Matrix:
    from scipy.sparse import csr_array

    return csr_array(matrix)


def _lanczos(matrix: Matrix, vector: Array) -> list[tuple[int, int]] | None:
    """Lanczos's iteration modulo the prime, where no rounding spoils it.

    Each step makes the next vector (A - alpha) v - beta u from the last two. From a random start
    it reaches 0 after a step for each distinct eigenvalue. None is the rare breakdown, in which a
    vector is orthogonal to itself.
    """
    recurrence = []
    previous = np.zeros_like(vector)
    previous_inverse = 0
    while vector.any():
        square = _dot(vector, vector)
        if square == 0:
            return None
        inverse = pow(square, -1, _PRIME)
        image = matrix @ vector % _PRIME
        alpha = _dot(image, vector) * inverse % _PRIME
        beta = square * previous_inverse % _PRIME
        recurrence.append((alpha, beta))
        following = (image - alpha * vector - beta * previous % _PRIME) % _PRIME
        previous = vector
        previous_inverse = inverse
        vector = following
    return recurrence


def _dot(left: Array, right: Array) -> int:
    return int((left * right % _PRIME).sum()) % _PRIME

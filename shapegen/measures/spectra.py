"""Measures of the eigenvalues of an undirected graph's adjacency and Laplacian matrices."""

import math
from collections.abc import Callable

import numpy as np

from ..graph.arrays import Array, require_room
from .connectivity import connected
from .declaration import Cost, Form, declare
from .eigenvalues import Eigenvalues, Number, Spectrum, steps_to_solve
from .view import View, ratio

_KIRCHHOFF_BITS = 128


def _solved(view: View, matrix_of: Callable[[View], Array]) -> Eigenvalues:
    """Each measure pays in full, so that its steps do not depend on those measured before it."""
    view.spend(steps_to_solve(view.order, view.size))
    if matrix_of not in view.eigenvalues:
        view.eigenvalues[matrix_of] = Eigenvalues(matrix_of(view))
    solved: Eigenvalues = view.eigenvalues[matrix_of]
    return solved


def _adjacency_matrix(view: View) -> Array:
    """A loop counts twice, so that each row adds up to its node's degree."""
    n = view.order
    require_room(n, view.size, extra_per_edge=16, per_node=48 * n)
    cells = view.edges[:, 0].astype(np.int64) * n + view.edges[:, 1]
    one_way = np.bincount(cells, minlength=n * n).reshape(n, n)
    return one_way + one_way.T


def _laplacian_matrix(view: View) -> Array:
    adjacency = _adjacency_matrix(view)
    laplacian: Array = np.diag(view.degrees) - adjacency
    return laplacian


@declare(
    meaning="The eigenvalues of the adjacency matrix, as [eigenvalue, multiplicity] pairs in "
    "ascending order. Each matrix entry is a number of edges, and a loop counts twice. "
    "Undirected graphs only.",
    cost=Cost.CUBIC,
    form=Form.SPECTRUM,
)
def adjacency_spectrum(view: View) -> Spectrum | None:
    if view.directed:
        return None
    if not view.order:
        return []
    return _solved(view, _adjacency_matrix).spectrum(view)


@declare(
    meaning="The eigenvalues of the Laplacian (the degree matrix minus the adjacency matrix), as "
    "[eigenvalue, multiplicity] pairs in ascending order. Loops have no effect. "
    "Undirected graphs only.",
    cost=Cost.CUBIC,
    form=Form.SPECTRUM,
)
def laplacian_spectrum(view: View) -> Spectrum | None:
    if view.directed:
        return None
    if not view.order:
        return []
    return _solved(view, _laplacian_matrix).spectrum(view)


@declare(
    meaning="The number of different eigenvalues of the adjacency matrix. Undirected graphs only.",
    cost=Cost.CUBIC,
)
def distinct_eigenvalues(view: View) -> int | None:
    if view.directed:
        return None
    if not view.order:
        return 0
    return _solved(view, _adjacency_matrix).distinct


@declare(
    meaning="The greatest eigenvalue of the adjacency matrix. Undirected graphs only.",
    cost=Cost.CUBIC,
)
def spectral_radius(view: View) -> Number | None:
    if view.directed or not view.order:
        return None
    if view.degrees.min() == view.degrees.max():
        return int(view.degrees[0])
    return _solved(view, _adjacency_matrix).at(view.order - 1)


@declare(
    meaning="The second greatest eigenvalue of the adjacency matrix, counted with multiplicity. "
    "Undirected graphs of two or more nodes only.",
    cost=Cost.CUBIC,
)
def second_eigenvalue(view: View) -> Number | None:
    if view.directed or view.order < 2:
        return None
    return _solved(view, _adjacency_matrix).at(view.order - 2)


@declare(
    meaning="The least eigenvalue of the adjacency matrix. Undirected graphs only.",
    cost=Cost.CUBIC,
)
def least_eigenvalue(view: View) -> Number | None:
    if view.directed or not view.order:
        return None
    return _solved(view, _adjacency_matrix).at(0)


@declare(
    meaning="The greatest eigenvalue of the adjacency matrix minus the second greatest. Undirected "
    "graphs of two or more nodes only.",
    cost=Cost.CUBIC,
)
def spectral_gap(view: View) -> Number | None:
    if view.directed or view.order < 2:
        return None
    return _solved(view, _adjacency_matrix).difference(view.order - 1)


@declare(
    meaning="The second least eigenvalue of the Laplacian, or Fiedler value; 0 if the graph is "
    "disconnected. Undirected graphs of two or more nodes only.",
    cost=Cost.CUBIC,
)
def algebraic_connectivity(view: View) -> Number | None:
    if view.directed or view.order < 2:
        return None
    if not connected(view):
        return 0
    return _solved(view, _laplacian_matrix).at(1)


@declare(
    meaning="The sum of the effective resistances between all pairs of nodes, where each edge has "
    "resistance 1. It is inf if the graph is disconnected. Undirected graphs only.",
    cost=Cost.CUBIC,
)
def kirchhoff_index(view: View) -> Number | None:
    """The order times the sum of the reciprocals of the Laplacian's eigenvalues, but for the 0."""
    if view.directed:
        return None
    if view.order < 2:
        return 0
    if not connected(view):
        return math.inf
    eigenvalues = _solved(view, _laplacian_matrix)
    # In fixed point, as the denominators of a sum of fractions would multiply.
    one = 1 << _KIRCHHOFF_BITS
    total = sum(one // eigenvalues.refined(position) for position in range(1, view.order))
    return ratio(view.order * total, one)

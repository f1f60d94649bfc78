"""Scores that count walks: PageRank, and eigenvector and Katz centrality."""

from collections.abc import Iterator

import numpy as np

from ....graph.arrays import Array
from ...pool.specimens import TooCostly
from .counting_rules import Arcs

DAMPING = 0.85
_MOST_FOR_ELIMINATION = 200
_MOST_FOR_EIGENVALUES = 1_200
# A step shrinks the error by the damping at least, so this many reach the limit of rounding.
_POWER_STEPS = 250
_SETTLED = 1e-13


def _with_chances(arcs: Arcs) -> Arcs:
    """Each arc's weight as a share of all the weight that leaves its tail."""
    leaving = np.bincount(arcs.tails, arcs.weights, arcs.order)
    return arcs._replace(weights=arcs.weights / np.where(leaving > 0, leaving, 1)[arcs.tails])


def leaking_pagerank(arcs: Arcs, damping: float = DAMPING) -> Array:
    """PageRank by Gaussian elimination, where a node without arcs out loses its share."""
    if arcs.order > _MOST_FOR_EIGENVALUES:
        raise TooCostly
    system = np.eye(arcs.order) - damping * _with_chances(arcs).matrix().T
    return np.linalg.solve(system, np.full(arcs.order, (1 - damping) / arcs.order))


def pagerank(arcs: Arcs, damping: float = DAMPING) -> Array:
    if arcs.order <= _MOST_FOR_ELIMINATION:
        # A lost share would be spread just as the jumps are, so losing it only scales the ranks.
        ranks = leaking_pagerank(arcs, damping)
    else:
        for ranks, change in pagerank_steps(arcs, damping):  # noqa: B007 (the last is wanted)
            if change < _SETTLED:
                break
    scaled: Array = ranks / ranks.sum()
    return scaled


def pagerank_steps(arcs: Arcs, damping: float = DAMPING) -> Iterator[tuple[Array, float]]:
    """Power iteration from equal ranks: the ranks after each step, and their total change."""
    from scipy.sparse import csr_array

    chances = damping * _with_chances(arcs).weights
    step = csr_array((chances, (arcs.heads, arcs.tails)), shape=(arcs.order, arcs.order))
    ranks = np.full(arcs.order, 1 / arcs.order)
    for _ in range(_POWER_STEPS):
        following = step @ ranks
        following += (1 - following.sum()) / arcs.order
        yield following, float(np.abs(following - ranks).sum())
        ranks = following


def _inward_matrix(arcs: Arcs) -> Array:
    if arcs.order > _MOST_FOR_EIGENVALUES:
        raise TooCostly
    return arcs.turned().matrix()


def is_irreducible(arcs: Arcs) -> bool:
    """Whether each node reaches each other: by a search from node 0, and another towards it."""
    for successors in (arcs.successors(), arcs.turned().successors()):
        reached = {0}
        waiting = [0]
        while waiting:
            new = set(successors[waiting.pop()]) - reached
            reached |= new
            waiting += new
        if len(reached) < arcs.order:
            return False
    return True


def perron_vector(arcs: Arcs) -> Array:
    """The positive eigenvector of an irreducible graph, of length 1."""
    matrix = _inward_matrix(arcs)
    if np.array_equal(matrix, matrix.T):
        vector = np.linalg.eigh(matrix).eigenvectors[:, -1]
    else:
        values, vectors = np.linalg.eig(matrix)
        vector = vectors[:, values.real.argmax()]
    positive: Array = np.abs(vector)
    return positive


def power_step(arcs: Arcs, scores: Array) -> Array:
    """One step of power iteration, with the identity added so that it cannot oscillate."""
    following = scores + np.bincount(arcs.heads, scores[arcs.tails], arcs.order)
    return unit_vector(following)


def unit_vector(scores: Array) -> Array:
    bounded = scores / np.abs(scores).max()  # so that no square overflows
    unit: Array = bounded / np.linalg.norm(bounded)
    return unit


def katz_scores(arcs: Arcs, attenuation: float) -> Array | None:
    """The solution of x = attenuation * A x + 1, or None if the sum over walks diverges.

    By the theory of M-matrices the sum converges exactly if the solution is positive.
    """
    inward = _inward_matrix(arcs)
    try:
        scores = np.linalg.solve(np.eye(arcs.order) - attenuation * inward, np.ones(arcs.order))
    except np.linalg.LinAlgError:
        return None
    return scores if (scores > 0).all() else None

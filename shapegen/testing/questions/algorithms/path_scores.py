"""Scores from the shortest paths between all pairs, for positive weights."""

from itertools import pairwise
from typing import NamedTuple

import numpy as np

from ....graph.arrays import Array
from ...pool.specimens import NotAsked, TooCostly
from .counting_rules import Arcs

_MOST_NODES = 1_200
_MOST_SOURCES_TIMES_ARCS = 10_000_000
# Libraries take two lengths as equal if their relative difference is below about 1e-10.
_NEARLY_TIED = 1e-9


class Betweenness(NamedTuple):
    """Summed over ordered pairs."""

    of_nodes: Array
    of_arcs: Array


def distance_matrix(arcs: Arcs) -> Array:
    """Floyd-Warshall. Positive weights cannot cancel, so rounding stays small beside each sum."""
    if arcs.order > _MOST_NODES:
        raise TooCostly
    # Counts of edges are exact in four bytes, which is about twice as fast.
    precision = np.float32 if (arcs.weights == 1).all() else np.float64
    distances: Array = np.full((arcs.order, arcs.order), np.inf, precision)
    np.minimum.at(distances, (arcs.tails, arcs.heads), arcs.weights.astype(precision))
    np.fill_diagonal(distances, 0)
    for via in range(arcs.order):
        np.minimum(distances, distances[:, via, None] + distances[via], out=distances)
    return distances.astype(float)


def _has_exact_sums(weights: Array) -> bool:
    """Whether each length is a real without rounding, and far from every other length."""
    units = weights * 1024
    return bool(weights.sum() * _NEARLY_TIED * 1024 < 1 and (units == np.round(units)).all())


def _steps_of_shortest_paths(arcs: Arcs, distances: Array) -> tuple[Array, Array]:
    """Each source with each arc that ends a shortest path from it, as two arrays."""
    through = distances[:, arcs.tails] + arcs.weights
    is_tight = (through <= distances[:, arcs.heads] * (1 + _NEARLY_TIED)) & (through < np.inf)
    sources, steps = np.nonzero(is_tight)
    if not _has_exact_sums(arcs.weights):
        last_arcs = np.bincount(sources * arcs.order + arcs.heads[steps])
        lengths = distances[sources, arcs.heads[steps]]
        is_lost_in_sum = arcs.weights[steps] < lengths * _NEARLY_TIED
        if (last_arcs > 1).any() or is_lost_in_sum.any():
            raise NotAsked("rounding could decide which paths are shortest")
    return sources, steps


def betweenness(arcs: Arcs) -> Betweenness:
    """Brandes's algorithm, from all sources at once.

    Going outwards it counts the shortest paths to each node. Coming back, each node shares its
    dependency among the arcs that lead to it, in proportion to their paths.
    """
    order = arcs.order
    if order * len(arcs.tails) > _MOST_SOURCES_TIMES_ARCS:
        raise TooCostly
    distances = distance_matrix(arcs)
    sources, steps = _steps_of_shortest_paths(arcs, distances)

    # A step's stage is the place of its head among the nodes, by distance from its source.
    stages = _dense_ranks(distances)[sources, arcs.heads[steps]]
    by_stage = np.argsort(stages)
    sources = sources[by_stage]
    steps = steps[by_stage]
    bounds = np.cumsum(np.bincount(stages)).tolist()
    spans = [slice(start, stop) for start, stop in pairwise(bounds)]
    # These index a flattened table, with a row for each source.
    tails = sources * order + arcs.tails[steps]
    heads = sources * order + arcs.heads[steps]

    paths = np.eye(order).ravel()
    for span in spans:
        np.add.at(paths, heads[span], paths[tails[span]])
    dependencies = np.zeros(order * order)
    shares = paths[tails] / paths[heads]
    for span in reversed(spans):
        shares[span] *= 1 + dependencies[heads[span]]
        np.add.at(dependencies, tails[span], shares[span])

    table = dependencies.reshape(order, order)
    np.fill_diagonal(table, 0)
    return Betweenness(table.sum(axis=0), np.bincount(steps, shares, len(arcs.tails)))


def _dense_ranks(table: Array) -> Array:
    """For each entry, the number of distinct values in its row that are smaller."""
    rows = np.arange(len(table))[:, None]
    columns = np.argsort(table)
    ascending = table[rows, columns]
    ranks = np.zeros(table.shape, np.int64)
    ranks[rows, columns[:, 1:]] = np.cumsum(ascending[:, 1:] != ascending[:, :-1], axis=1)
    return ranks

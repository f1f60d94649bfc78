"""What the questions on cuts, flows, trees and matchings share: a witness and its total weight."""

import math
from typing import Any, NamedTuple

import numpy as np

from ...graph import Graph
from ...graph.arrays import Array
from ..answers import Sides
from ..cases import Case
from ..pool.specimens import NoMeaning, NotAsked, TooCostly
from .declaration import Wrong
from .edge_answers import is_none
from .exact import ExactWeights, exact_weights
from .reading import brief

Amount = int | float
# No algorithm here that works edge by edge in Python is begun on a larger graph.
_MOST_NODES_AND_EDGES = 500_000
# With the usual tolerance of 1e-9, this allows some hundred roundings of the heaviest weight.
_SHARE_OF_HEAVIEST = 1e-4


def require_moderate_size(graph: Graph) -> None:
    if graph.order + graph.size > _MOST_NODES_AND_EDGES:
        raise TooCostly


def require_no_negative(graph: Graph) -> None:
    if graph.weights is not None and (graph.weights < 0).any():
        raise NotAsked("the question is for weights from 0 up")


def exact_capacities(graph: Graph) -> ExactWeights:
    require_no_negative(graph)
    require_moderate_size(graph)
    return exact_weights(graph)


def two_ends(case: Case) -> tuple[int, int]:
    """The source and the target, which are the last two arguments and have to differ."""
    source, target = case.arguments[-2:]
    if source == target:
        raise NoMeaning("the source is the target")
    return source, target


def total_weight(graph: Graph, rows: Array) -> Amount:
    """Of the edges in these rows. It is exact for whole weights, and never depends on the order."""
    if graph.weights is None:
        return len(rows)
    total: Amount = sum(np.sort(graph.weights[rows]).tolist())
    return total


def residual_scale(case: Case) -> float:
    """The `scale` for a method that subtracts weights, as flows and dual values do.

    What is left then has the rounding error of the heaviest weight, however light the optimum is.
    """
    weights = case.graph.weights
    if weights is None or len(weights) == 0:
        return 1
    return max(case.sum_scale(), _SHARE_OF_HEAVIEST * float(np.abs(weights.astype(float)).max()))


def same_amount(case: Case, expected: Amount | None, got: Any) -> None:
    """The judge of an optimum that such a method finds, or of None if there is none."""
    if expected is None and is_none(got):
        return
    if not case.agrees(expected, got, residual_scale(case)):
        raise Wrong


def require_best(case: Case, best: Amount, total: Amount, scale: float) -> None:
    """A witness that was found in floating point may be off by rounding, so it counts as a real."""
    if not case.agrees(best, float(total), scale):
        extreme = "least" if total > best else "most"
        raise Wrong(f"it weighs {total}, and the {extreme} is {best}")


def expects_witness(expected: Any, got: Any, name: str) -> bool:
    """Whether there is a witness to judge. `expected` is None if no such thing exists."""
    if expected is None and not is_none(got):
        raise Wrong(f"there is no {name}, so the answer is None")
    if expected is not None and is_none(got):
        raise Wrong(f"there is such a {name}")
    return expected is not None


def is_number(value: Any) -> bool:
    """Whether it is a finite number that a real can hold."""
    if type(value) is int:
        return abs(value) < 2**1000
    return type(value) is float and math.isfinite(value)


class Claim(NamedTuple):
    """A witness, and the value that came with it, if one did."""

    witness: Any
    value: Any = None

    def require_value(self, case: Case, actual: Amount, scale: float) -> None:
        if self.value is not None and not case.agrees(actual, self.value, scale):
            raise Wrong(f"it gives the value {brief(self.value)}, but that is {actual}")


def read_claim(got: Any) -> Claim:
    """Take a (value, witness) pair apart. Any other answer is a witness by itself."""
    if isinstance(got, Sides):
        return Claim(got, got.value)
    if not isinstance(got, list) or len(got) != 2:
        return Claim(got)
    value, witness = got
    if value is None or isinstance(value, list | dict) or not isinstance(witness, list | dict):
        return Claim(got)
    return Claim(witness, value)

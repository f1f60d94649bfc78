"""A case: one graph, with the arguments that follow it."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from ..graph import Graph
from .comparing import agree
from .pool.specimens import Specimen


@dataclass(frozen=True)
class Case:
    """One input of the function under test.

    Attributes:
        specimen: The graph, with its recipe and its manifest's closed forms.
        arguments: The values after the graph. Nodes are numbers, and a second graph is a Graph.
        tolerance: How far a number may be off. None is 1e-9 for reals, and exact otherwise.
        planted: The right value, if the case was built around it. Shrinking drops it.
        presentation: The name of the form in which the function gets the graph, if not the plain.
    """

    specimen: Specimen
    arguments: tuple[Any, ...] = ()
    tolerance: float | None = None
    planted: Any = None
    presentation: str | None = None

    @property
    def graph(self) -> Graph:
        return self.specimen.graph

    def agrees(self, expected: Any, got: Any, scale: float = 1) -> bool:
        """Whether a number, or a list of them, is right. See `comparing.agree`."""
        return agree(expected, got, self.tolerance, scale)

    def sum_scale(self) -> float:
        """The `scale` for comparing sums of weights.

        Weights of both signs cancel, which leaves the rounding error of the largest. Otherwise an
        error is small beside the sum itself, however small the weights are.
        """
        weights = self.graph.weights
        if weights is None or not weights.any():
            return 1
        sizes = np.abs(weights.astype(float))
        if weights.min() < 0:
            return float(sizes.max())
        return min(1, float(sizes[sizes > 0].min()))

"""`where`: a formula that selects graphs by their measures."""

import re
from collections.abc import Callable, Mapping
from typing import Any, NamedTuple

import numpy as np

from ...errors import ShapegenError
from ...expressions import Formula, Scope
from ...expressions.functions import CONSTANTS
from ...graph import Graph
from ...hints import hint
from ...hints.terms import rows, squashed
from ...measures import MEASURES
from .specimens import Specimen, Unknown


def has_real_weights(graph: Graph) -> bool:
    return graph.weights is not None and graph.weights.dtype.kind == "f"


def count_nan_weights(graph: Graph) -> int:
    return 0 if graph.weights is None else int(np.isnan(graph.weights).sum())


def count_infinite_weights(graph: Graph) -> int:
    return 0 if graph.weights is None else int(np.isinf(graph.weights).sum())


def is_simple(graph: Graph) -> bool:
    """No loop, and not of a library's class of multigraphs. It may be directed."""
    return not graph.multigraph and not (graph.edges[:, 0] == graph.edges[:, 1]).any()


# The names that a formula may use beside the measures.
PROPERTIES: Mapping[str, Callable[[Graph], bool | int]] = {
    "directed": lambda graph: graph.directed,
    "multigraph": lambda graph: graph.multigraph,
    "simple": is_simple,
    "weighted": lambda graph: graph.weights is not None,
    "real_weights": has_real_weights,
    "nan_weights": count_nan_weights,
    "infinite_weights": count_infinite_weights,
}
# True unless the question has no meaning for the graph and its arguments.
_DEFINED = "defined"


def _hint(name: str) -> str:
    """A word such as `undirected` needs a formula, as the nearest name means the opposite."""
    for phrases, formula in rows("properties"):
        if squashed(name) in map(squashed, phrases):
            return f"; write `{formula}`"
    return hint(name, "measure", also=[*PROPERTIES, _DEFINED, *CONSTANTS])


class _LazyName(NamedTuple):
    """Stands for a name in the formula, so that only the measures that it reaches are computed."""

    specimen: Specimen
    name: str

    def evaluate(self, _scope: Scope) -> Any:
        if self.name in PROPERTIES:
            return PROPERTIES[self.name](self.specimen.graph)
        return self.specimen.measure(self.name).value


class Condition:
    """A checked `where`. None selects every graph."""

    def __init__(self, where: str | None) -> None:
        self.text = where
        self.names: frozenset[str] = frozenset()
        self._formula = None
        if where is None:
            return
        if not isinstance(where, str):
            message = f'`where` is a formula in text, such as "connected", not {where!r}'
            raise ShapegenError("bad-where", message)
        self._formula = Formula(where)
        faults = self._formula.unknown_names([*MEASURES, *PROPERTIES, _DEFINED], hint_for=_hint)
        if faults:
            raise faults[0]
        self.names = frozenset(self._formula.tree.names)

    def holds(self, specimen: Specimen, is_defined: bool = True) -> bool:
        """A graph does not match if the formula needs a value that is unknown for it."""
        if self._formula is None:
            return True
        lazy_names: dict[str, Any] = {}
        for name in self.names - {_DEFINED}:
            lazy_names[name] = _LazyName(specimen, name)
        try:
            return bool(self._formula.evaluate(Scope({_DEFINED: is_defined}, lazy_names)))
        except Unknown:
            return False

    def may_hold(self, specimen: Specimen) -> bool:
        """Whether it holds, before it is known whether the question has an answer."""
        if self.holds(specimen):
            return True
        return _DEFINED in self.names and self.holds(specimen, is_defined=False)

    @property
    def asks_for_non_finite_weights(self) -> bool:
        """Whether it names such weights, or compares a measure of the weights with `inf`."""
        if self.names & {"nan_weights", "infinite_weights"}:
            return True
        return self.measures_weights and re.search(r"\binf\b", self.text or "") is not None

    @property
    def measures_weights(self) -> bool:
        return bool(self.names & {"min_weight", "max_weight", "total_weight"})


def nothing_matches(where: str | None, purpose: str = "") -> ShapegenError:
    wanted = "" if where is None else f" where `{where}`"
    message = f"there is no graph{wanted}{purpose}; loosen `where`, or raise `effort`"
    return ShapegenError("nothing-matches", message)

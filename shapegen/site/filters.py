"""The gallery's filters: the kinds of graph that a shape can be, and the properties it always has.

Both are found by evaluating the manifest's formulas on a sample of knob values.
"""

import math
from collections.abc import Callable
from functools import partial
from typing import Any

from ..expressions import Formula
from ..graph import Graph
from ..manifest.model import Shape
from ..registry.building import evaluate_flag, stated_count
from ..registry.calls import Call
from ..verify import cases
from .stated import accepted_calls, stated_fact

# A sweep is thinned to at most this many cases.
_MAX_SWEPT_CASES = 40
# Below this order most graphs are degenerate, and would deny a shape the property it is known for.
_MIN_ORDER = 4
_MAX_ORDER = 50_000

# From a measure's name to its stated value at one call, or to None if none is stated.
FactLookup = Callable[[str], Any]


def _is_connected(fact: FactLookup) -> bool:
    if fact("connected") or fact("tree"):
        return True
    if fact("components") == 1 or fact("strong_components") == 1:
        return True
    return fact("radius") not in (None, math.inf)


def _is_regular(fact: FactLookup) -> bool:
    if fact("regular") or _has_equal_degrees(fact, "degree"):
        return True
    return _has_equal_degrees(fact, "in_degree") and _has_equal_degrees(fact, "out_degree")


def _has_equal_degrees(fact: FactLookup, degree: str) -> bool:
    """`degree` is "degree", "in_degree" or "out_degree"."""
    lowest = fact(f"min_{degree}")
    if lowest is not None and lowest == fact(f"max_{degree}"):
        return True
    sequence = fact(f"{degree}s") or ()
    return len(set(sequence)) == 1


# A property holds if it is stated, or if it follows from something else that is.
_PROPERTY_TESTS: dict[str, Callable[[FactLookup], Any]] = {
    "connected": _is_connected,
    "tree": lambda fact: fact("tree"),
    "acyclic": lambda fact: fact("acyclic") or fact("tree"),
    "bipartite": lambda fact: fact("bipartite") or fact("tree"),
    "planar": lambda fact: fact("planar") or fact("tree"),
    "chordal": lambda fact: fact("chordal") or fact("tree"),
    "triangle-free": lambda fact: fact("triangles") == 0 or fact("bipartite") or fact("tree"),
    "regular": _is_regular,
    "vertex-transitive": lambda fact: fact("node_orbits") == 1,
    "eulerian": lambda fact: fact("eulerian"),
    "hamiltonian": lambda fact: fact("hamiltonian"),
}
PROPERTIES = tuple(_PROPERTY_TESTS)
KINDS = ("deterministic", "random", "directed", "weighted", "multigraph")


def properties(shape: Shape) -> list[str]:
    """The properties that the invariants state at every case tried.

    Boolean knobs and choices stay at their defaults.
    """
    calls = list(accepted_calls(shape, _property_cases(shape)))
    typical_calls = [call for call in calls if _has_typical_order(call)]
    lookups = [partial(stated_fact, call) for call in typical_calls or calls]
    found = []
    for name, holds in _PROPERTY_TESTS.items():
        if all(holds(fact) for fact in lookups):
            found.append(name)
    return found


def _has_typical_order(call: Call) -> bool:
    order = stated_count(call, "order")
    return order is None or _MIN_ORDER <= order <= _MAX_ORDER


def _property_cases(shape: Shape) -> list[dict[str, Any]]:
    """The examples, a sample of the sweep, and some cases beyond the sweep."""
    varied = [name for name, knob in shape.knobs.items() if knob.type not in ("bool", "choice")]
    if not varied:
        # With no other knob to vary, the choices are what selects a graph.
        varied = [name for name, knob in shape.knobs.items() if knob.type == "choice"]

    def varied_knobs(case: dict[str, Any]) -> dict[str, Any]:
        return {name: case[name] for name in varied}

    pinned = [varied_knobs(case) for case in cases.pinned(shape)]
    swept = cases.distinct(varied_knobs(case) for case in cases.swept(shape))
    return [*pinned, *_thin_out(swept), *_cases_beyond_sweeps(shape)]


def _cases_beyond_sweeps(shape: Shape) -> list[dict[str, int]]:
    """Integer knobs past the ends of their sweeps, as a shape may lose a property only there."""
    ends = {}
    for name, knob in shape.knobs.items():
        if knob.type == "int" and knob.sweep:
            _low, high = knob.sweep
            ends[name] = high

    # Each knob by itself, and then all together.
    beyond = []
    for name, end in ends.items():
        for value in (end + 1, end + 2, end + 3, 2 * end + 1):
            beyond.append({name: value})
    for step in (1, 2):
        beyond.append({name: end + step for name, end in ends.items()})
    return beyond


def _thin_out(swept: list[dict[str, Any]]) -> list[dict[str, Any]]:
    stride = 1 + len(swept) // _MAX_SWEPT_CASES
    return swept[::stride]


def kinds(shape: Shape, examples: list[Graph]) -> dict[str, bool]:
    """The kinds of graph that a shape can be, each with whether it always is."""
    calls = list(accepted_calls(shape, _thin_out(cases.swept(shape))))

    def flag_values(formula: Formula | None) -> list[bool | None]:
        if not formula:
            return []
        return [evaluate_flag(formula, call.scope) for call in calls]

    weighted = [graph.weights is not None for graph in examples if graph.size]
    for call in calls:
        if "weighted" in call.values:
            weighted.append(bool(call.values["weighted"]))

    observed: dict[str, list[Any]] = {
        "deterministic": [not shape.seeded],
        "random": [shape.seeded],
        "directed": [graph.directed for graph in examples] + flag_values(shape.directed),
        "weighted": weighted,
        "multigraph": [graph.multigraph for graph in examples] + flag_values(shape.multigraph),
    }
    return {kind: all(observed[kind]) for kind in KINDS if any(observed[kind])}

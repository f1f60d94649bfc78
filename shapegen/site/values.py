"""What a shape's invariants come to at small knobs: the table on its page, and the properties that filters use."""

import math
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import suppress
from functools import partial
from itertools import islice
from typing import Any, NamedTuple

from ..errors import ShapegenError, shorten
from ..expressions import Formula, show
from ..graph import Graph
from ..manifest.model import Shape
from ..registry.building import flag, prepare, stated_count
from ..registry.calls import Call
from ..registry.recipes import spell_value
from ..verify import cases

_COLUMNS = 7
_PROPERTY_CASES = 40
# Below this order most graphs are degenerate, and would deny a family the property that it is known for.
_LEAST_ORDER = 4
_MOST_ORDER = 50_000


def accepted_calls(shape: Shape, knob_sets: Iterable[Mapping[str, Any]]) -> Iterator[Call]:
    for knobs in cases.distinct(knob_sets):
        with suppress(ShapegenError):
            yield prepare(shape, knobs)


def stated(call: Call, measure: str) -> dict[str, Any]:
    """The values of a measure's claims that apply at a call, by is, min, max and mean."""
    keys = ("is", "min", "max", "mean")
    return {key: found[1] for key in keys if (found := call.stated(measure, key, ShapegenError))}


def brief(value: Any) -> str:
    if isinstance(value, list):
        shown = ", ".join(map(brief, value[:8]))
        return f"({shown}{', …' if len(value) > 8 else ''})"
    if isinstance(value, bool) or value is None:
        return {True: "yes", False: "no", None: "none"}[value]
    if isinstance(value, int):
        digits = str(abs(value))
        rounded = f"≈{'-' * (value < 0)}{digits[0]}.{digits[1:4]}e{len(digits) - 1}"
        return str(value) if len(digits) <= 13 else rounded
    with suppress(OverflowError, ValueError):
        return f"{float(value):.5g}".replace("inf", "∞")
    return shorten(show(value), 30)


def telling_knobs(call: Call) -> dict[str, str]:
    """Those that a caption names: the sizes if they are few, and whatever is not at its default."""
    defaults = prepare(call.shape, {}).values
    sizes = [
        name for name, knob in call.shape.knobs.items() if knob.type == "int" and not knob.optional
    ]
    named = sizes if len(sizes) <= 3 else []
    return {
        name: spell_value(value)
        for name, value in call.values.items()
        if name in named or value != defaults[name]
    }


class Table(NamedTuple):
    """`fixed` are the knobs that all columns share."""

    fixed: list[str]
    heads: list[list[str]]
    rows: dict[str, list[str]]


def value_table(shape: Shape) -> Table | None:
    calls = _columns(shape)
    if len(calls) < 2:
        return None
    knobs = {
        name: [shorten(spell_value(call.values[name]), 40) for call in calls]
        for name in shape.knobs
    }
    varied = [name for name, texts in knobs.items() if len(set(texts)) > 1]
    measures = dict.fromkeys(claim.measure for claim in shape.invariants)
    rows = {measure: [_cell(stated(call, measure)) for call in calls] for measure in measures}
    return Table(
        [f"{name}={texts[0]}" for name, texts in knobs.items() if name not in varied],
        [[f"{name}={knobs[name][at]}" for name in varied] for at in range(len(calls))],
        {measure: cells for measure, cells in rows.items() if any(cells)},
    )


def _columns(shape: Shape) -> list[Call]:
    """The first whole-number knob through its sweep; failing that the examples, and then the sweep."""
    for name, knob in shape.knobs.items():
        if knob.type == "int" and knob.sweep and not knob.samples:
            low, high = knob.sweep
            values = range(low, high + 1)[:200]
            calls = list(accepted_calls(shape, ({name: value} for value in values)))
            if len(calls) >= 3:
                return (
                    calls[:: max(1, len(calls) // _COLUMNS)][:_COLUMNS]
                    if shape.seeded
                    else calls[:_COLUMNS]
                )
    knob_sets = (
        {name: knobs[name] for name in shape.knobs}
        for knobs in (*cases.pinned(shape), *cases.swept(shape))
    )
    small = (
        call
        for call in accepted_calls(shape, knob_sets)
        if (stated_count(call, "order") or 0) <= 10_000
    )
    return list(islice(small, _COLUMNS - 2))


def _cell(values: dict[str, Any]) -> str:
    if "is" in values:
        return brief(values["is"])
    words = {"mean": "mean", "min": "≥", "max": "≤"}
    return ", ".join(f"{word} {brief(values[key])}" for key, word in words.items() if key in values)


Facts = Callable[[str], Any]


def _is_regular(fact: Facts) -> bool:
    def is_level(side: str) -> bool:
        least = fact(f"min_{side}degree")
        return bool(
            (least is not None and least == fact(f"max_{side}degree"))
            or len(set(fact(f"{side}degrees") or ())) == 1
        )

    return bool(fact("regular") or is_level("") or (is_level("in_") and is_level("out_")))


def _is_connected(fact: Facts) -> bool:
    is_one = 1 in (fact("components"), fact("strong_components"))
    return bool(
        fact("connected") or fact("tree") or is_one or fact("radius") not in (None, math.inf)
    )


_PROPERTIES: dict[str, Callable[[Facts], Any]] = {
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
PROPERTIES = tuple(_PROPERTIES)
KINDS = ("deterministic", "random", "directed", "weighted", "multigraph")


def properties(shape: Shape) -> list[str]:
    """Those that the invariants state at every size that is tried, with the switches and choices at their defaults."""
    orders = [(call, stated_count(call, "order")) for call in accepted_calls(shape, _sizes(shape))]
    calls = [
        call for call, order in orders if order is None or _LEAST_ORDER <= order <= _MOST_ORDER
    ]
    calls = calls or [call for call, _ in orders]
    return [
        name
        for name, holds in _PROPERTIES.items()
        if all(holds(partial(_exact, call)) for call in calls)
    ]


def _exact(call: Call, measure: str) -> Any:
    found = call.stated(measure, "is", ShapegenError)
    return found[1] if found else None


def _sizes(shape: Shape) -> list[dict[str, Any]]:
    """Some of the sweep; and each whole number beyond it, as a family may lose a property only there."""
    names = [name for name, knob in shape.knobs.items() if knob.type != "bool"]
    names = [name for name in names if shape.knobs[name].type != "choice"] or names
    swept = cases.distinct({name: knobs[name] for name in names} for knobs in cases.swept(shape))
    pinned = [{name: knobs[name] for name in names} for knobs in cases.pinned(shape)]
    ends = {
        name: knob.sweep[1]
        for name, knob in shape.knobs.items()
        if knob.type == "int" and knob.sweep
    }
    beyond = [{name: end + step} for name, end in ends.items() for step in (1, 2, 3, end + 1)]
    together = [{name: end + step for name, end in ends.items()} for step in (1, 2)]
    return [*pinned, *swept[:: 1 + len(swept) // _PROPERTY_CASES], *beyond, *together]


def kinds(shape: Shape, graphs: list[Graph]) -> dict[str, bool]:
    """What the shape can be, each with whether it is so at all knobs. `graphs` are those of its examples."""
    swept = cases.swept(shape)
    calls = list(accepted_calls(shape, swept[:: 1 + len(swept) // _PROPERTY_CASES]))

    def flags(formula: Formula | None) -> list[bool | None]:
        return [flag(formula, call.scope) for call in calls] if formula else []

    seen: dict[str, list[Any]] = {
        "deterministic": [not shape.seeded],
        "random": [shape.seeded],
        "directed": [graph.directed for graph in graphs] + flags(shape.directed),
        "weighted": [graph.weights is not None for graph in graphs if graph.size]
        + [bool(call.values["weighted"]) for call in calls if "weighted" in call.values],
        "multigraph": [graph.multigraph for graph in graphs] + flags(shape.multigraph),
    }
    return {kind: all(seen[kind]) for kind in KINDS if any(seen[kind])}

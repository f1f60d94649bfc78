"""Reading the build of a manifest."""

from itertools import groupby
from typing import Any

import numpy as np

from ..errors import ShapegenError
from ..expressions import Formula
from ..graph.core import data_column
from .document import Keys
from .model import Build, Emission, FunctionBuild, GraphBuild, Literals, NodeData, Rule, RuleBuild
from .reading import Reading


def read_build(reading: Reading, keys: Keys) -> Build | None:
    data = reading.at(*keys)
    if "function" in data:
        names = reading.at(*keys, "args", default={})
        args = {
            name: formula for name in names if (formula := reading.formula(*keys, "args", name))
        }
        place = reading.document.place(*keys, "function")
        build = FunctionBuild(data["function"], args if "args" in data else None, place)
        return (
            build
            if len(args) == len(names) and (*keys, "function") not in reading.document.broken
            else None
        )
    if "graph" in data:
        formula = reading.formula(*keys, "graph", outside_calls=True)
        return GraphBuild(formula, reading.document.place(*keys, "graph")) if formula else None
    order = reading.formula(*keys, "order")
    items = _read_edges(reading, (*keys, "edges"))
    return RuleBuild(order, items, reading.document.place(*keys)) if order else None


def _is_literal(entry: Any) -> bool:
    return (
        isinstance(entry, list)
        and len(entry) in (2, 3)
        and all(type(end) is int and abs(end) < 2**63 for end in entry[:2])
        and all(type(weight) in (int, float) and abs(weight) < 2**53 for weight in entry[2:])
    )


def _read_edges(reading: Reading, keys: Keys) -> tuple[Rule | Literals, ...]:
    entries = reading.at(*keys, default=[])
    items: list[Rule | Literals] = []
    for width, run in groupby(
        range(len(entries)), lambda i: len(entries[i]) if _is_literal(entries[i]) else 0
    ):
        if not width:
            items += filter(None, (reading.part(_read_rule, *keys, index) for index in run))
            continue
        positions = list(run)
        edges = np.array([entries[i][:2] for i in positions], np.int64)
        weights = np.array([entries[i][2] for i in positions]) if width == 3 else None
        items.append(
            Literals(edges, weights, tuple(reading.document.place(*keys, i) for i in positions))
        )
    return tuple(items)


def _read_rule(reading: Reading, keys: Keys) -> Rule | None:
    data, place = reading.at(*keys), reading.document.place(*keys)
    if any(known[:-1] == keys for known in reading.document.broken):
        return None  # with its loops in doubt, every name in it would be reported
    faults_before = len(reading.document.faults)
    if isinstance(data, list):
        loops, lets, condition, emissions = {}, {}, None, [_read_emission(reading, keys, [], None)]
    else:
        loop_names = list(reading.at(*keys, "for", default={}))
        names = [*loop_names, *reading.at(*keys, "let", default={})]
        loops = reading.formulas(*keys, "for")
        lets = reading.formulas(*keys, "let", extra=loop_names)
        condition = reading.formula(*keys, "if", extra=names)
        if "edge" in data:
            emissions = [_read_emission(reading, keys, names, None)]
        else:
            emissions = [
                _read_emission(reading, at, names, reading.formula(*at, "if", extra=names))
                for at in ((*keys, "edges", index) for index in range(len(data["edges"])))
            ]
    is_faulty = len(reading.document.faults) > faults_before or None in emissions
    if is_faulty or any(known[: len(keys)] == keys for known in reading.document.broken):
        return None
    return Rule(loops, lets, condition, tuple(filter(None, emissions)), place)


def _read_emission(
    reading: Reading, keys: Keys, names: list[str], condition: Formula | None
) -> Emission | None:
    data = reading.at(*keys)
    ends = keys if isinstance(data, list) else (*keys, "edge")
    has_third = len(reading.at(*ends)) == 3
    if has_third and isinstance(data, dict) and "weight" in data:
        raise ShapegenError(
            "bad-value", "this edge has two weights; keep the third entry or the key 'weight'"
        )
    tail, head = (reading.formula(*ends, end, extra=names) for end in (0, 1))
    if has_third or isinstance(data, dict):
        weight = reading.formula(*((*ends, 2) if has_third else (*keys, "weight")), extra=names)
    else:
        weight = None
    return (
        Emission(tail, head, weight, condition, reading.document.place(*ends))
        if tail and head
        else None
    )


def read_node_data(reading: Reading, keys: Keys) -> NodeData | None:
    data, place = reading.at(*keys), reading.document.place(*keys)
    source = data_column(data) if isinstance(data, list) else reading.formula(*keys, extra=["node"])
    return None if source is None else NodeData(source, place)

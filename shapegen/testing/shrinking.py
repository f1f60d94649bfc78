"""From a case that fails to a smaller one that fails too.

It is greedy, as in delta debugging: take the first smaller case that still fails, and start again.
"""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from itertools import islice
from typing import Any, NamedTuple

from ..graph import Graph
from ..manifest.knobs import Knob
from ..verify import cases
from .cases import Case
from .given import Argument, Role, draw_values, renumbered
from .pool.elementary import ELEMENTARY_TAG, elementary_like
from .pool.smaller_graphs import Smaller, lighter_graphs, smaller_graphs
from .pool.specimens import SMALL_ORDER, Specimen, specimen_of

_TRIES_BY_KNOBS = 600
_TRIES_BY_PARTS = 2_000
_VALUES_OF_A_KNOB = 40


class Shrunk(NamedTuple):
    """The least case that a shape builds, and the least of all. Either may be the first case."""

    by_knobs: Case
    least: Case


def shrink(case: Case, arguments: Sequence[Argument], fails: Callable[[Case], bool]) -> Shrunk:
    by_knobs = _descend(case, lambda now: _by_knobs(now, arguments), fails, _TRIES_BY_KNOBS)
    least = _descend(by_knobs, lambda now: _by_parts(now, arguments), fails, _TRIES_BY_PARTS)
    for familiar in _familiar_cases(least, arguments):
        if fails(familiar):
            return Shrunk(familiar, familiar)
    return Shrunk(by_knobs, least)


def _familiar_cases(case: Case, arguments: Sequence[Argument]) -> Iterator[Case]:
    """Cases that are just as small, on elementary shapes. A list of edges needs no other name."""
    call = case.specimen.call
    if call is None or ELEMENTARY_TAG in call.shape.tags or case.graph.order > SMALL_ORDER:
        return
    needs_same_edges = any(argument.role is Role.BY_EDGE for argument in arguments)
    for specimen in elementary_like(case.graph):
        if not needs_same_edges or specimen.graph.edges.tolist() == case.graph.edges.tolist():
            yield replace(case, specimen=specimen, planted=None)


def _descend(
    case: Case, smaller: Callable[[Case], Iterator[Case]], fails: Callable[[Case], bool], tries: int
) -> Case:
    candidates = smaller(case)
    for _ in range(tries):
        candidate = next(candidates, None)
        if candidate is None:
            break
        if fails(candidate):
            case = candidate
            candidates = smaller(case)
    return case


def _by_knobs(case: Case, arguments: Sequence[Argument]) -> Iterator[Case]:
    specimen = case.specimen
    call = specimen.call
    if call is None:
        return
    for name, knob in call.shape.knobs.items():
        for value in _lower_values(knob, call.values[name], specimen):
            knobs = {**call.values, name: value}
            smaller = specimen_of(call.shape, knobs, specimen.extent, specimen.disguise)
            if smaller is None or smaller.extent >= specimen.extent:
                continue
            # The old arguments may name nodes that are gone.
            for values in draw_values(arguments, smaller, 3, admits=lambda _: True):
                yield replace(case, specimen=smaller, arguments=values, planted=None)


def _lower_values(knob: Knob, value: Any, specimen: Specimen) -> list[Any]:
    if knob.type == "graph":
        return []
    if specimen.extent.order <= SMALL_ORDER:
        return list(islice(cases.simpler(knob, value), _VALUES_OF_A_KNOB))
    # A large graph is only halved. A stack overflow at its very threshold would not show elsewhere.
    if knob.type == "int" and value is not None:
        return [value // 2]
    return []


def _by_parts(case: Case, arguments: Sequence[Argument]) -> Iterator[Case]:
    case = replace(case, planted=None)
    others = [at for at, argument in enumerate(arguments) if argument.role is Role.GRAPH]
    for smaller in smaller_graphs(case.graph):
        # Libraries refuse to mix their classes of graph.
        if others and smaller.graph.multigraph != case.graph.multigraph:
            continue
        values = _following(case, arguments, smaller)
        if values is not None:
            yield replace(case, specimen=Specimen(smaller.graph), arguments=values)
    for at, argument in enumerate(arguments):
        for value in _simpler_values(argument, case.arguments[at], case.graph):
            yield replace(case, arguments=(*case.arguments[:at], value, *case.arguments[at + 1 :]))
    for lighter in lighter_graphs(case.graph):
        if lighter.weights is not None or not others:
            yield replace(case, specimen=Specimen(lighter))


def _following(
    case: Case, arguments: Sequence[Argument], smaller: Smaller
) -> tuple[Any, ...] | None:
    """The arguments in the smaller graph's numbers, or None if it has no node to give."""
    values = []
    for argument, value in zip(arguments, case.arguments, strict=True):
        moved = renumbered(argument.role, value, smaller.numbers)
        if argument.role is Role.NODE and moved is None:
            if smaller.graph.order == 0:
                return None
            moved = 0
        if argument.role is Role.BY_EDGE:
            pairs = [(u, v) for u, v in smaller.graph.edges.tolist()]
            moved = {pair: moved[pair] for pair in pairs}
        values.append(moved)
    return tuple(values)


def _simpler_values(argument: Argument, value: Any, graph: Graph) -> Iterator[Any]:
    match argument.role:
        case Role.NODE:
            yield from range(min(value, 8))
        case Role.NODES:
            members = sorted(value)
            if len(members) > 3:
                yield set(members[: len(members) // 2])
                yield set(members[len(members) // 2 :])
            for node in members[:30]:
                yield value - {node}
        case Role.BY_EDGE:
            for pair in value:
                if value[pair] not in (0, 1):
                    yield value | {pair: 1}
        case Role.GRAPH:
            for smaller in smaller_graphs(value):
                if smaller.graph.multigraph == value.multigraph:
                    yield smaller.graph
        case Role.CHOICE:
            for choice in argument.choices:
                if choice is value:
                    return
                yield choice

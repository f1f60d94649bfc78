"""Reading a flow in any of the forms that libraries return, and checking that it is feasible."""

from collections.abc import Callable, Iterator
from functools import partial
from typing import Any, NamedTuple

import numpy as np

from ...graph import Graph
from ...graph.arrays import Array
from ..answers import Entries, Sides, settled
from ..cases import Case
from .algorithms.connected_parts import both_ways
from .declaration import Wrong
from .edge_answers import is_flat, node_array, pair_keys, places_in, spell_pair
from .optima import Claim, is_number, read_claim
from .reading import brief

# A flow of reals may be off by this share of the greatest capacity, which is many roundings.
_ROUNDING = 1e-12


class Flow(NamedTuple):
    """amounts[i] flows along arcs[i]. If `is_by_edge`, that is the graph's edge i."""

    arcs: Array
    amounts: Array
    is_by_edge: bool = False


def read_flow_claim(got: Any) -> Claim:
    if isinstance(got, Sides):  # igraph's Flow
        return Claim(got.flow, got.value)
    if hasattr(got, "flow") and hasattr(got, "flow_value"):  # SciPy's result
        return Claim(settled(got.flow), settled(got.flow_value))
    return read_claim(got)


def judge_any_reading(graph: Graph, got: Any, judge: Callable[[Flow], None]) -> None:
    """Some answers can be read in two ways. If neither is right, the first gives the reason."""
    objections = []
    for read in _readers(graph, got):
        try:
            return judge(read())
        except Wrong as wrong:
            objections.append(wrong)
    if not objections:
        raise Wrong(f"it should have a flow for each of the {graph.size} edges, or for pairs")
    raise objections[0]


def _readers(graph: Graph, got: Any) -> Iterator[Callable[[], Flow]]:
    if isinstance(got, dict):
        yield partial(_from_dictionary, graph, got)
    elif is_flat(got):
        if len(got) == graph.size:
            yield lambda: Flow(graph.edges, _numbers(got), is_by_edge=True)
        if len(got) == graph.size and not graph.directed:  # igraph's signs
            yield lambda: Flow(np.sort(graph.edges), _numbers(got), is_by_edge=True)
    elif isinstance(got, list) and all(isinstance(row, list) for row in got):
        lengths = set(map(len, got))
        if lengths <= {3}:
            yield partial(_from_triples, graph, got)
        if lengths == {graph.order} and len(got) == graph.order and not isinstance(got, Entries):
            by_node = {u: dict(enumerate(row)) for u, row in enumerate(got)}
            yield partial(_from_dictionary, graph, by_node)


def _numbers(values: list[Any]) -> Array:
    for value in values:
        if not is_number(value):
            raise Wrong(f"{brief(value)} is not an amount of flow")
    if any(type(value) is float for value in values):
        return np.array(values, float)
    return summable(values)


def summable(wholes: list[int]) -> Array:
    """An array of a type in which sums of these do not overflow."""
    fits = sum(map(abs, wholes)) < 2**60
    return np.array(wholes, np.int64 if fits else object)


def _from_dictionary(graph: Graph, got: dict[Any, Any]) -> Flow:
    """Keyed by pairs, or by tail and then by head. A further key tells parallel edges apart."""
    ends: list[Any] = []
    amounts = []
    for key, value in got.items():
        if isinstance(key, tuple) and len(key) >= 2:
            ends += key[:2]
            amounts.append(value)
        elif isinstance(value, dict):
            for head, entry in value.items():
                for amount in entry.values() if isinstance(entry, dict) else (entry,):
                    ends += (key, head)
                    amounts.append(amount)
        else:
            raise Wrong(f"the key {brief(key)} is not a pair of nodes")
    return _from_entries(graph, settled(ends), amounts)


def _from_triples(graph: Graph, got: list[list[Any]]) -> Flow:
    ends = [node for triple in got for node in triple[:2]]
    return _from_entries(graph, ends, [triple[2] for triple in got])


def _from_entries(graph: Graph, ends: list[Any], values: list[Any]) -> Flow:
    """In a skew-symmetric flow, each negative entry only repeats the one in the other direction."""
    arcs = node_array(graph, ends).reshape(-1, 2)
    amounts = _numbers(values)
    if not (amounts < 0).any():
        return Flow(arcs, amounts)
    keys = pair_keys(graph.order, arcs, directed=True)
    rows = np.argsort(keys)
    places = places_in(keys[rows], pair_keys(graph.order, arcs[:, ::-1], directed=True))
    is_repeat = (amounts < 0) & (places >= 0) & (amounts[rows[places]] == -amounts)
    return Flow(arcs[~is_repeat], amounts[~is_repeat])


def allowed_error(case: Case, flow: Flow, capacities: Array) -> float:
    """How far an amount may be off. Whole numbers that a real holds exactly have no excuse."""
    greatest = float(capacities.max(initial=0))
    if case.tolerance is not None:
        return case.tolerance * greatest
    if (
        "f" in (flow.amounts.dtype.kind, capacities.dtype.kind)
        or greatest * len(capacities) > 2**53
    ):
        return _ROUNDING * greatest
    return 0


class Loads(NamedTuple):
    """For each ordered pair that an edge joins, its capacity and its flow, over parallel edges."""

    arcs: Array
    capacities: Array
    amounts: Array


def loads_within(graph: Graph, flow: Flow, capacities: Array, error: float) -> Loads:
    """Raises `Wrong` unless the flow keeps to the edges, their directions and their capacities."""
    is_negative = flow.amounts < 0
    if graph.directed:
        _refuse(flow.amounts < -error, flow, "which is negative")
    else:
        turned = np.where(is_negative[:, None], flow.arcs[:, ::-1], flow.arcs)
        flow = Flow(turned, abs(flow.amounts), flow.is_by_edge)
    if flow.is_by_edge:
        _refuse(flow.amounts - capacities > error, flow, "which is more than its capacity")

    arcs = graph.edges
    if not graph.directed:
        arcs = both_ways(arcs)
        capacities = np.tile(capacities, 2)
    keys, groups = np.unique(pair_keys(graph.order, arcs, directed=True), return_inverse=True)
    places = places_in(keys, pair_keys(graph.order, flow.arcs, directed=True))
    _refuse((places < 0) & (flow.amounts > error), flow, "and there is no such edge")
    loads = Loads(
        arcs=np.column_stack(np.divmod(keys, graph.order)),
        capacities=_sums(groups, capacities, len(keys)),
        amounts=_sums(places[places >= 0], flow.amounts[places >= 0], len(keys)),
    )
    is_over = loads.amounts - loads.capacities > error
    _refuse(is_over, Flow(loads.arcs, loads.amounts), "which is more than its capacity")
    return loads


def _refuse(is_faulty: Array, flow: Flow, fault: str) -> None:
    if is_faulty.any():
        row = is_faulty.argmax()
        raise Wrong(f"the flow on {spell_pair(flow.arcs[row])} is {flow.amounts[row]}, {fault}")


def _sums(groups: Array, values: Array, count: int) -> Array:
    sums = np.zeros(count, values.dtype)
    np.add.at(sums, groups, values)
    return sums


def net_outflows(order: int, loads: Loads) -> Array:
    tails, heads = loads.arcs.T
    outflows: Array = _sums(tails, loads.amounts, order) - _sums(heads, loads.amounts, order)
    return outflows


def require_balance(loads: Loads, outflows: Array, supplies: Array, error: float) -> None:
    """Each arc at a node may add its error."""
    degrees = np.bincount(loads.arcs.ravel(), minlength=len(outflows))
    is_off = abs(outflows - supplies) > error * degrees
    if is_off.any():
        node = is_off.argmax()
        raise Wrong(f"the net flow out of node {node} is {outflows[node]}, not {supplies[node]}")

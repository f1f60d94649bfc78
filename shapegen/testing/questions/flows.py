"""Maximum flows and minimum-cost flows."""

from collections.abc import Mapping
from dataclasses import replace
from fractions import Fraction
from functools import partial
from random import Random
from typing import Any, NamedTuple

import numpy as np

from ...graph import Graph
from ...graph.arrays import Array
from ..cases import Case
from ..given import SOURCE, TARGET, Argument, Role, Values
from ..pool.specimens import NotAsked, Specimen
from .algorithms.cheapest_flows import cheapest_flow
from .algorithms.connected_parts import reached_from
from .algorithms.max_flows import edge_network
from .declaration import MIDDLING, AnswerForm, Convention, Direction, Question, Weights, Wrong
from .exact import exact_weights
from .flow_answers import (
    Flow,
    Loads,
    allowed_error,
    judge_any_reading,
    loads_within,
    net_outflows,
    read_flow_claim,
    require_balance,
    summable,
)
from .optima import (
    Amount,
    exact_capacities,
    expects_witness,
    require_moderate_size,
    require_no_negative,
    residual_scale,
    same_amount,
    two_ends,
)
from .overlooking import ignoring_direction, ignoring_weights

# Beyond this, a real does not hold each whole number.
_GREATEST_AMOUNT = 2**53


def max_flow_value(case: Case) -> Amount:
    source, target = two_ends(case)
    capacities = exact_capacities(case.graph)
    return capacities.amount(edge_network(case.graph, capacities.values).max_flow(source, target))


def _require_network(case: Case) -> None:
    """A maximum flow is judged by its certificate, so there is nothing to solve."""
    two_ends(case)
    require_no_negative(case.graph)


def _capacity_array(graph: Graph) -> Array:
    if graph.weights is None:
        return np.ones(graph.size, np.int64)
    if graph.weights.dtype.kind == "f":
        return graph.weights.astype(float)
    return summable(graph.weights.tolist())


def _judge_maximum_flow(case: Case, _expected: None, got: Any) -> None:
    """By Ford and Fulkerson's theorem, a flow is maximum just if it has no augmenting path."""
    graph = case.graph
    source, target = case.arguments
    capacities = _capacity_array(graph)
    claim = read_flow_claim(got)

    def judge(flow: Flow) -> None:
        error = allowed_error(case, flow, capacities)
        loads = loads_within(graph, flow, capacities, error)
        outflows = net_outflows(graph.order, loads)
        supplies = np.zeros_like(outflows)
        supplies[[source, target]] = outflows[[source, target]]
        require_balance(loads, outflows, supplies, error)

        value = outflows.tolist()[source]
        has_room = loads.capacities - loads.amounts > error
        residual = np.concatenate([loads.arcs[has_room], loads.arcs[loads.amounts > error, ::-1]])
        if reached_from(graph.order, residual, [source])[target]:
            raise Wrong(f"its value is {value}, and a path from {source} to {target} can add more")
        claim.require_value(case, float(value) if error else value, residual_scale(case))

    judge_any_reading(graph, claim.witness, judge)


def _capacities(specimen: Specimen, _earlier: Values, rng: Random) -> list[dict[Any, int]]:
    """Small ones with ties and zeros, or larger ones."""
    most = rng.choice([2, 5, 5, 100])
    return [{(u, v): rng.randint(0, most) for u, v in specimen.graph.edges.tolist()}]


def _supplies(specimen: Specimen, earlier: Values, rng: Random) -> list[dict[int, int]]:
    """Those of a random flow, which can be met. Now and then also others, which may not."""
    order = specimen.graph.order
    supplies = dict.fromkeys(range(order), 0)
    for (u, v), capacity in earlier[0].items():
        amount = rng.randint(0, capacity)
        supplies[u] += amount
        supplies[v] -= amount
    if order < 2 or rng.random() < 0.7:
        return [supplies]
    u, v = rng.sample(range(order), 2)
    return [supplies, supplies | {u: supplies[u] + 2, v: supplies[v] - 2}]


CAPACITIES = Argument("capacities", Role.BY_EDGE, _capacities)
SUPPLIES = Argument("supplies", Role.BY_NODE, _supplies)


class _Demand(NamedTuple):
    """A checked problem: a capacity for each arc, and a supply for each node."""

    capacities: list[int]
    supplies: list[int]


def _whole_numbers(given: Any, keys: list[Any], complaint: str) -> list[int]:
    if not isinstance(given, Mapping):
        raise NotAsked(complaint)
    values = [given.get(key) for key in keys]
    for value in values:
        if not isinstance(value, int | np.integer) or abs(int(value)) > _GREATEST_AMOUNT:
            raise NotAsked(complaint)
    return [int(given[key]) for key in keys]


def _demand(case: Case) -> _Demand:
    """From the capacities and the supplies, or from the capacities, a source and a target."""
    graph = case.graph
    require_moderate_size(graph)
    pairs = [(u, v) for u, v in graph.edges.tolist()]
    capacities = _whole_numbers(case.arguments[0], pairs, "each arc needs a whole capacity")
    if min(capacities, default=0) < 0:
        raise NotAsked("a capacity is negative")
    if len(case.arguments) == 2:
        nodes = list(range(graph.order))
        supplies = _whole_numbers(case.arguments[1], nodes, "each node needs a whole supply")
        if sum(supplies) != 0:
            raise NotAsked("the supplies do not add up to 0")
    else:
        source, target = two_ends(case)
        supplies = [0] * graph.order
        supplies[source] = edge_network(graph, capacities).max_flow(source, target)
        supplies[target] = -supplies[source]
    return _Demand(capacities, supplies)


def _least_cost(case: Case) -> Amount | None:
    demand = _demand(case)
    costs = exact_weights(case.graph)
    flow = cheapest_flow(case.graph, costs.values, demand.capacities, demand.supplies)
    if flow is None:
        return None
    return costs.amount(sum(cost * amount for cost, amount in zip(costs.values, flow, strict=True)))


def _cheapest_first(
    graph: Graph, costs: list[int], capacities: list[int], loads: Loads
) -> list[Any]:
    """The flow on each arc, if that between two nodes takes the cheapest parallel arcs."""
    left = dict(zip(map(tuple, loads.arcs.tolist()), loads.amounts.tolist(), strict=True))
    pairs = [(u, v) for u, v in graph.edges.tolist()]
    amounts = [0] * graph.size
    for row in sorted(range(graph.size), key=costs.__getitem__):
        amounts[row] = min(left[pairs[row]], capacities[row])
        left[pairs[row]] -= amounts[row]
    return amounts


def _judge_cheapest_flow(case: Case, least: Amount | None, got: Any) -> None:
    if not expects_witness(least, got, "flow that meets the supplies"):
        return
    graph = case.graph
    demand = _demand(case)
    capacities = summable(demand.capacities)
    costs = exact_weights(graph)
    claim = read_flow_claim(got)

    def judge(flow: Flow) -> None:
        error = allowed_error(case, flow, capacities)
        loads = loads_within(graph, flow, capacities, error)
        require_balance(loads, net_outflows(graph.order, loads), summable(demand.supplies), error)
        if flow.is_by_edge:
            amounts = flow.amounts.tolist()
        else:
            amounts = _cheapest_first(graph, costs.values, demand.capacities, loads)
        terms = zip(costs.values, amounts, strict=True)
        total = sum(cost * Fraction(amount) for cost, amount in terms if amount)
        cost = float(total / (costs.denominator or 1))
        if not case.agrees(least, cost, residual_scale(case)):
            raise Wrong(f"it costs {cost:.15g}, and the least is {least}")

    judge_any_reading(graph, claim.witness, judge)
    assert least is not None
    claim.require_value(case, least, residual_scale(case))


def _least_cost_of_demands(case: Case, _ours: Any) -> Amount | None:
    capacities, supplies = case.arguments
    negated = {node: -supply for node, supply in supplies.items()}
    return _least_cost(replace(case, arguments=(capacities, negated)))


_with_costs = partial(
    Question,
    solve=_least_cost,
    max_order=MIDDLING,
    direction=Direction.DIRECTED,
    weights=Weights.REQUIRED,
)

QUESTIONS = (
    Question(
        name="maximum_flow_value",
        returns=(
            "The value of a maximum flow from the source to the target. The weights are the "
            "capacities, and are never negative. In an unweighted graph each capacity is 1. An "
            "undirected edge carries flow in either direction, and parallel edges add up."
        ),
        form=AnswerForm.VALUE,
        solve=max_flow_value,
        judge=same_amount,
        max_order=MIDDLING,
        takes=(SOURCE, TARGET),
        weights=Weights.USED,
        conventions=(ignoring_weights(max_flow_value), ignoring_direction(max_flow_value)),
    ),
    Question(
        name="maximum_flow",
        returns=(
            "A flow that achieves the `maximum_flow_value`, optionally preceded by that value. "
            "Return a list in edge order, (u, v, amount) triples, a matrix, or a dictionary "
            "indexed as `flow[u, v]` or `flow[u][v]`. On an undirected edge a negative amount "
            "flows backwards, and a matrix may be skew-symmetric."
        ),
        form=AnswerForm.PER_EDGE,
        solve=_require_network,
        judge=_judge_maximum_flow,
        max_order=MIDDLING,
        takes=(SOURCE, TARGET),
        weights=Weights.USED,
        has_value=False,
    ),
    _with_costs(
        name="min_cost_flow_cost",
        returns=(
            "The minimum cost of a flow in which each node's net outflow equals its supply, or "
            "`None` if there is no such flow. The function receives an integer capacity for each "
            "pair (u, v) that has an edge, and an integer supply for each node. A weight is the "
            "cost per unit. Costs may be negative, even around a cycle or a self-loop. Each "
            "parallel edge has the full capacity of its pair."
        ),
        form=AnswerForm.VALUE,
        judge=same_amount,
        takes=(CAPACITIES, SUPPLIES),
        conventions=(
            Convention("a node's number is its demand, not its supply", _least_cost_of_demands),
        ),
    ),
    _with_costs(
        name="min_cost_flow",
        returns=(
            "A flow that achieves the `min_cost_flow_cost`, written as in `maximum_flow` and "
            "optionally preceded by its cost. Return `None` if there is no such flow."
        ),
        form=AnswerForm.PER_EDGE,
        judge=_judge_cheapest_flow,
        takes=(CAPACITIES, SUPPLIES),
    ),
    _with_costs(
        name="min_cost_max_flow",
        returns=(
            "The cheapest of the maximum flows from the source to the target. Capacities, costs "
            "and the answer are as in `min_cost_flow`."
        ),
        form=AnswerForm.PER_EDGE,
        judge=_judge_cheapest_flow,
        takes=(CAPACITIES, SOURCE, TARGET),
    ),
)

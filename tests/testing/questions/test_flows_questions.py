from itertools import product
from random import Random

import networkx as nx
import pytest
from optima_support import assert_verdict, graph_of, objection, random_graphs, refusal, solved
from scipy.sparse.csgraph import maximum_flow

from shapegen.testing import validate
from shapegen.testing.given import draw_values
from shapegen.testing.pool.specimens import Specimen
from shapegen.testing.questions import QUESTIONS

# Once a unit has taken 0, 1, 2, 3, only a path that undoes part of it can add more.
DIAMOND = graph_of("01:1 02:1 12:1 13:1 23:1", directed=True)
BACKWARDS = graph_of("10:3 12:2")
HUGE = 2**63 - 1
WIDE = graph_of(f"01:{HUGE} 01:{HUGE}", directed=True)
REALS = graph_of("01:0.1 01:0.2 12:0.3", directed=True)


@pytest.mark.parametrize(
    ("graph", "answer", "reason"),
    [
        (DIAMOND, [1, 1, 0, 1, 1], None),
        (DIAMOND, (2, [1.0, 1, 0, 1, 1]), None),
        (DIAMOND, {(0, 1): 1, (0, 2): 1, (1, 3): 1, (2, 3): 1}, None),
        (DIAMOND, [(0, 1, 1), (0, 2, 1), (1, 3, 1), (2, 3, 1)], None),
        (DIAMOND, {0: {1: 1, 2: 1}, 1: {3: {0: 1}}, 2: {3: 1}}, None),
        (DIAMOND, maximum_flow(DIAMOND.to_scipy(), 0, 3), None),
        (DIAMOND, maximum_flow(DIAMOND.to_scipy(), 0, 3).flow.toarray(), None),
        (DIAMOND, DIAMOND.to_igraph().maxflow(0, 3), None),
        (DIAMOND, (3, [1, 1, 0, 1, 1]), "it gives the value 3, but that is 2"),
        (DIAMOND, [1, 0, 1, 0, 1], "its value is 1, and a path from 0 to 3 can add more"),
        (DIAMOND, [1, 1, 1, 1, 1], "the net flow out of node 1 is 1, not 0"),
        (DIAMOND, [2, 0, 1, 1, 1], "(0, 1) is 2, which is more than its capacity"),
        (DIAMOND, {(0, 1): 2}, "(0, 1) is 2, which is more than its capacity"),
        (DIAMOND, [0, 1, -1, 1, 0], "(1, 2) is -1, which is negative"),
        (DIAMOND, {(0, 3): 1}, "no such edge"),
        (DIAMOND, {(0, 1): 1, (1, 0): -2}, "negative"),
        (DIAMOND, {0: 1}, "not a pair"),
        (DIAMOND, [1, 1, float("nan"), 1, 1], "not an amount"),
        (DIAMOND, [1, 1], "for each of the 5 edges"),
        (BACKWARDS, [-2, 2], None),
        (BACKWARDS, [2, 2], None),  # igraph counts from the lower end
        (BACKWARDS, [[0, 2, 0], [0, 0, 2], [0, 0, 0]], None),
        (BACKWARDS, {(0, 1): 2, (2, 1): -2}, None),
        (BACKWARDS, [-1, 1], "can add more"),
        (BACKWARDS, [-3, 3], "more than its capacity"),
        (WIDE, (2 * HUGE, [HUGE, HUGE]), None),
        (WIDE, [float(HUGE)] * 2, None),
        (WIDE, [HUGE, 0], "can add more"),
        (WIDE, [2 * HUGE, 0], "more than its capacity"),
        (graph_of("01:2000000000"), [1999999999.0], "can add more"),
        (REALS, [0.1, 0.2, 0.1 + 0.2], None),
        (REALS, [0.1, 0.19999, 0.29999], "can add more"),
        (graph_of("01 12"), [1, 1], None),
    ],
)
def test_maximum_flow_verdicts(graph, answer, reason):
    assert_verdict(graph, "maximum_flow", answer, reason)


def test_a_tolerance_widens_what_counts_as_a_flow():
    validate(REALS, "maximum_flow", [0.1, 0.19999, 0.29999], tolerance=1e-3)
    assert objection(REALS, "maximum_flow", [0.1, 0.19, 0.29], tolerance=1e-3)


def test_maximum_flow_value():
    arcs = graph_of("01:3 12:2 20:4", directed=True)
    validate(arcs, "maximum_flow_value", 2)
    assert "whatever its weight" in objection(arcs, "maximum_flow_value", 1)
    assert "direction is ignored" in objection(arcs, "maximum_flow_value", 6)
    assert "from 0 up" in refusal(graph_of("01:-1"), "maximum_flow")
    assert "the source is the target" in refusal(arcs, "maximum_flow", target=0)


def test_what_is_left_of_a_heavy_weight_may_be_off_by_its_rounding():
    graph = graph_of("01:1.e10 12:1.e-10", directed=True)
    validate(graph, "maximum_flow_value", 1e10 - (1e10 - 1e-10))
    assert_verdict(graph, "maximum_flow_value", 0.1, "")


@pytest.mark.parametrize("directed", [False, True])
def test_maximum_flows_agree_with_igraph(directed):
    for graph in random_graphs(60, 14, 60, directed, weights=range(9)):
        flow = graph.to_igraph().maxflow(0, 1, capacity="weight")
        validate(graph, "maximum_flow", flow, target=1)
        validate(graph, "maximum_flow_value", flow.value, target=1)


COSTS = graph_of("01:1 12:1 02:5 02:3", directed=True)
CAPACITIES = {(0, 1): 1, (1, 2): 1, (0, 2): 2}


@pytest.mark.parametrize(
    ("question", "supply", "answer", "reason"),
    [
        ("min_cost_flow_cost", 2, 5, None),
        ("min_cost_flow_cost", 6, None, None),
        ("min_cost_flow_cost", 6, "infeasible", None),
        ("min_cost_flow_cost", 6, 0, ""),
        ("min_cost_flow_cost", -2, 5, "its demand"),
        ("min_cost_flow", 2, [1, 1, 0, 1], None),
        ("min_cost_flow", 2, (5, {0: {1: 1, 2: 1}, 1: {2: 1}}), None),
        ("min_cost_flow", 4, {(0, 1): 1, (1, 2): 1, (0, 2): 3}, None),
        ("min_cost_flow", 2, (6, [1, 1, 0, 1]), "it gives the value 6"),
        ("min_cost_flow", 2, [1, 1, 1, 0], "it costs 7, and the least is 5"),
        ("min_cost_flow", 2, [1, 1, 0, 0], "out of node 0 is 1, not 2"),
        ("min_cost_flow", 2, [2, 2, 0, 0], "more than its capacity"),
        ("min_cost_flow", 2, None, "there is such a flow"),
        ("min_cost_flow", 6, None, None),
        ("min_cost_flow", 6, [1, 1, 2, 2], "there is no flow"),
    ],
)
def test_min_cost_flow_verdicts(question, supply, answer, reason):
    supplies = {0: supply, 1: 0, 2: -supply}
    assert_verdict(COSTS, question, answer, reason, capacities=CAPACITIES, supplies=supplies)


def test_min_cost_max_flow():
    validate(COSTS, "min_cost_max_flow", (18, [1, 1, 2, 2]), capacities=CAPACITIES)
    assert "not 5" in objection(COSTS, "min_cost_max_flow", [1, 1, 0, 2], capacities=CAPACITIES)
    reals = graph_of("01:0.5 12:0.25", directed=True)
    validate(reals, "min_cost_max_flow", (0.75, [1, 1]), capacities=CAPACITIES)


@pytest.mark.parametrize(
    ("capacities", "supplies", "reason"),
    [
        ({}, {0: 0, 1: 0}, "whole capacity"),
        ([1], {0: 0, 1: 0}, "whole capacity"),
        ({(0, 1): -1}, {0: 0, 1: 0}, "negative"),
        ({(0, 1): 1}, {0: 0.5, 1: -0.5}, "whole supply"),
        ({(0, 1): 1}, {0: 1, 1: 0}, "add up"),
    ],
)
def test_bad_arguments_are_not_asked(capacities, supplies, reason):
    graph = graph_of("01:1", directed=True)
    assert reason in refusal(graph, "min_cost_flow", capacities=capacities, supplies=supplies)


def test_least_costs_agree_with_trying_every_flow():
    rng = Random(0)
    for graph in random_graphs(40, 4, 6, directed=True, weights=range(-3, 6)):
        pairs = [tuple(pair) for pair in graph.edges.tolist()]
        capacities = {pair: rng.randint(0, 2) for pair in pairs}
        least = {}
        for flow in product(*(range(capacities[pair] + 1) for pair in pairs)):
            supplies = [0] * graph.order
            for (u, v), amount in zip(pairs, flow, strict=True):
                supplies[u] += amount
                supplies[v] -= amount
            cost = int(graph.weights @ flow)
            least[tuple(supplies)] = min(cost, least.get(tuple(supplies), cost))
        for supplies in [*list(least)[:5], (2, -2, 0, 0)[: graph.order]]:
            ours = solved("min_cost_flow_cost", graph, capacities, dict(enumerate(supplies)))
            assert ours == least.get(supplies)


def test_drawn_problems_agree_with_networkx_and_some_are_infeasible():
    costs = []
    for graph in random_graphs(60, 12, 40, directed=True, weights=range(-3, 20)):
        takes = QUESTIONS["min_cost_flow"].takes
        for capacities, supplies in draw_values(takes, Specimen(graph), 2, lambda _: True):
            theirs = graph.to_networkx()
            for u, v, data in theirs.edges(data=True):
                data["capacity"] = capacities[u, v]
            nx.set_node_attributes(theirs, {u: -supplies[u] for u in supplies}, "demand")
            try:
                answer = nx.network_simplex(theirs)
            except nx.NetworkXUnfeasible:
                answer = None
            validate(graph, "min_cost_flow", answer, capacities=capacities, supplies=supplies)
            costs.append(answer)
    assert 0 < costs.count(None) < len(costs) / 3

"""The libraries' maximum flows and minimum-cost flows."""

from functools import partial

import networkit as nk
import networkx as nx
from networkx.algorithms import flow
from scipy.sparse import csgraph

from . import Peer

FLOW_FUNCTIONS = (
    flow.preflow_push,
    flow.edmonds_karp,
    flow.shortest_augmenting_path,
    flow.dinitz,
    flow.boykov_kolmogorov,
)
# networkx has no maximum flows on multigraphs, and warns against real numbers in all its flows.
WHOLE = "not multigraph and not real_weights"


def with_capacities(graph):
    """To networkx, an edge without a capacity has an infinite one."""
    for _, _, record in graph.edges(data=True):
        record["capacity"] = record.get("weight", 1)
    return graph


def capacities_of(graph):
    return "weight" if graph.is_weighted() else None


def networkx_flow(graph, source, target, **options):
    return nx.maximum_flow(with_capacities(graph), source, target, **options)


def networkx_flow_value(graph, source, target):
    return nx.maximum_flow_value(with_capacities(graph), source, target)


def networkit_flow(graph, source, target):
    graph.indexEdges()
    return nk.flow.EdmondsKarp(graph, source, target).run().getMaxFlow()


def set_capacities(graph, capacities):
    for u, v, record in graph.edges(data=True):
        record["capacity"] = capacities[u, v]


def networkx_cheapest(solve):
    def cheapest(graph, capacities, supplies):
        set_capacities(graph, capacities)
        for node, supply in supplies.items():
            graph.nodes[node]["demand"] = -supply
        try:
            return solve(graph)
        except nx.NetworkXUnfeasible:
            return None

    return cheapest


def networkx_cheapest_maximum(graph, capacities, source, target):
    set_capacities(graph, capacities)
    return nx.max_flow_min_cost(graph, source, target)


def networkit_least_cost(graph, capacities, supplies):
    graph.indexEdges()
    capacity = graph.attachEdgeAttribute("capacity", float)
    for u, v in graph.iterEdges():
        capacity[u, v] = float(capacities[u, v])
    supply = graph.attachNodeAttribute("supply", float)
    for node, amount in supplies.items():
        supply[node] = float(amount)
    solver = nk.flow.SuccessiveShortestPathMinCostFlow(graph, "capacity", "supply")
    try:
        solver.run()
    except RuntimeError:
        return None
    return solver.getTotalCost()


PEERS = [
    *[
        Peer(
            "networkx",
            "maximum_flow",
            f"maximum_flow({function.__name__})",
            partial(networkx_flow, flow_func=function),
            WHOLE,
        )
        for function in FLOW_FUNCTIONS
    ],
    Peer(
        "networkx",
        "maximum_flow",
        "maximum_flow(shortest_augmenting_path, two_phase)",
        partial(networkx_flow, flow_func=flow.shortest_augmenting_path, two_phase=True),
        WHOLE,
    ),
    Peer("networkx", "maximum_flow_value", "maximum_flow_value", networkx_flow_value, WHOLE),
    Peer("igraph", "maximum_flow", "maxflow", lambda g, s, t: g.maxflow(s, t, capacities_of(g))),
    Peer(
        "igraph",
        "maximum_flow_value",
        "maxflow_value",
        lambda g, s, t: g.maxflow_value(s, t, capacities_of(g)),
    ),
    *[
        Peer(
            "scipy",
            "maximum_flow",
            f"maximum_flow({method})",
            partial(csgraph.maximum_flow, method=method),
            "size > 0 and not real_weights",
            options={"raises": TypeError},
            bug="`maximum_flow` wraps capacities to 32 bits",
        )
        for method in ("dinic", "edmonds_karp")
    ],
    Peer(
        "networkit",
        "maximum_flow_value",
        "EdmondsKarp",
        networkit_flow,
        "not multigraph",  # NetworKit does not support parallel edges
    ),
    Peer(
        "networkit",
        "maximum_flow_value",
        "Dinic",
        lambda g, s, t: nk.flow.Dinic(g, s, t).run().getMaxFlow(),
        "directed and weighted and not multigraph",
        bug="`Dinic` loses a capacity that is far below the greatest",
    ),
    Peer(
        "networkx",
        "min_cost_flow",
        "network_simplex",
        networkx_cheapest(nx.network_simplex),
        "order > 0 and not real_weights",
    ),
    Peer(
        "networkx",
        "min_cost_flow",
        "capacity_scaling",
        networkx_cheapest(nx.capacity_scaling),
        "order > 0 and not real_weights",
        bug="`capacity_scaling` returns a flow for demands that cannot be met",
    ),
    Peer("networkx", "min_cost_max_flow", "max_flow_min_cost", networkx_cheapest_maximum, WHOLE),
    Peer(
        "networkit",
        "min_cost_flow_cost",
        "SuccessiveShortestPathMinCostFlow",
        networkit_least_cost,
        "not multigraph and negative_edges == 0",
        bug="`SuccessiveShortestPathMinCostFlow` never ends when real costs round",
    ),
]

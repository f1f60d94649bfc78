"""The libraries' functions for cycles and trails."""

import networkit as nk
import networkx as nx
import rustworkx as rx

from .distances import UNWEIGHTED, by_igraph, by_networkit, by_networkx, by_rustworkx, cost, ran
from .paths import or_none

# For networkx, an Euler trail has to visit every node.
_NO_ISOLATED = "isolated_nodes == 0"


def _networkx_negative_cycle(g):
    """It looks only at what the source reaches."""
    for source in g:
        if nx.negative_edge_cycle(g.subgraph({source, *nx.descendants(g, source)}).copy()):
            return nx.find_negative_cycle(g, source)
    return None


def _networkit_has_negative_cycle(g):
    return any(map(ran(nk.distance.FloydWarshall(g)).isNodeInNegativeCycle, g.iterNodes()))


def _rustworkx_basis(g):
    """With no root, it chooses one at random."""
    return rx.cycle_basis(g, min(g.node_indices(), default=None))


PEERS = [
    by_networkx(
        "negative_cycle",
        "find_negative_cycle",
        _networkx_negative_cycle,
        "order <= 64",
        bug="`find_negative_cycle` fails to find a negative loop",
    ),
    by_networkx("has_negative_cycle", "negative_edge_cycle", nx.negative_edge_cycle),
    by_networkx(
        "has_negative_cycle",
        "negative_edge_cycle(heuristic=False)",
        lambda g: nx.negative_edge_cycle(g, heuristic=False),
    ),
    by_networkx("find_cycle", "find_cycle", or_none(nx.find_cycle, nx.NetworkXNoCycle)),
    by_networkx("simple_cycles", "simple_cycles", nx.simple_cycles),
    by_networkx(
        "simple_cycles", "simple_cycles(length_bound)", lambda g: nx.simple_cycles(g, len(g))
    ),
    by_networkx("simple_cycles", "recursive_simple_cycles", nx.recursive_simple_cycles, "directed"),
    by_networkx("cycle_basis", "cycle_basis", nx.cycle_basis, "not multigraph"),
    by_networkx(
        "minimum_cycle_basis",
        "minimum_cycle_basis",
        lambda g: nx.minimum_cycle_basis(g, "weight"),
        "not multigraph and size <= 40",
    ),
    by_networkx(
        "euler_trail",
        "eulerian_path",
        or_none(lambda g: list(nx.eulerian_path(g)), nx.NetworkXError),
        _NO_ISOLATED,
    ),
    by_networkx("has_euler_trail", "has_eulerian_path", nx.has_eulerian_path, _NO_ISOLATED),
    by_networkx(
        "euler_circuit",
        "eulerian_circuit",
        or_none(lambda g: list(nx.eulerian_circuit(g)), nx.NetworkXError),
        _NO_ISOLATED,
    ),
    by_networkx("aperiodic", "is_aperiodic", nx.is_aperiodic),
    by_igraph(
        "simple_cycles",
        "simple_cycles",
        lambda g: g.simple_cycles(),
        bug="`simple_cycles` misses a cycle that an arc enters from outside",
    ),
    by_igraph("cycle_basis", "fundamental_cycles", lambda g: g.fundamental_cycles()),
    by_igraph(
        "minimum_cycle_basis", "minimum_cycle_basis", lambda g: g.minimum_cycle_basis(), UNWEIGHTED
    ),
    by_rustworkx(
        "negative_cycle",
        "find_negative_cycle",
        or_none(lambda g: rx.find_negative_cycle(g, cost), ValueError),
        "directed",
    ),
    by_rustworkx(
        "has_negative_cycle",
        "negative_edge_cycle",
        lambda g: rx.negative_edge_cycle(g, cost),
        "directed",
    ),
    by_rustworkx("find_cycle", "digraph_find_cycle", rx.digraph_find_cycle, "directed"),
    by_rustworkx("simple_cycles", "simple_cycles", rx.simple_cycles, "directed"),
    by_rustworkx("cycle_basis", "cycle_basis", _rustworkx_basis),
    by_networkit(
        "has_negative_cycle",
        "FloydWarshall.isNodeInNegativeCycle",
        _networkit_has_negative_cycle,
        "order <= 260 and parallel_edges == 0",
        bug="`FloydWarshall` crashes after a node is removed",
    ),
]

"""Graphs made by putting a gadget in the place of each node of a given graph."""

import numpy as np

from ...errors import KnobError
from ...graph.arrays import Array, new_edges, require_room
from ...graph.core import Graph, adopt
from ...sampling.shuffles import inverse

# A gadget begins with an inner node for each string of three bits with even parity. Then come three
# ports, each with a node for the bit 0 and a node for the bit 1.
_EVEN_STRINGS = ((0, 0, 0), (1, 0, 1), (0, 1, 1), (1, 1, 0))
_PORTS = 3
_FIRST_PORT_NODE = len(_EVEN_STRINGS)
_GADGET_ORDER = _FIRST_PORT_NODE + 2 * _PORTS

_MEASURES_OF_A_BASE = {
    "min_degree": 3,
    "max_degree": 3,
    "loops": 0,
    "parallel_edges": 0,
    "components": 1,
}


def cai_furer_immerman(base: Graph, twisted: bool) -> Graph:
    """The Cai-Fürer-Immerman construction on a connected cubic graph.

    Each node becomes a parity gadget with a port for each of its edges. Each edge joins two ports,
    0 to 0 and 1 to 1. The twist crosses the first such pair, which changes the graph's isomorphism
    class though no local test can tell.
    """
    n = base.order
    order = _GADGET_ORDER * n
    gadget = _gadget_edges()
    inner_size = len(gadget) * n
    size = inner_size + _PORTS * n  # each port has two edges, and shares them with another
    require_room(order, size, extra_per_edge=24)
    _check_base(base)

    edges = new_edges(order, size)
    gadget_starts = _GADGET_ORDER * np.arange(n)
    edges[:inner_size] = (gadget_starts[:, None, None] + gadget).reshape(-1, 2)
    zero_nodes = _zero_nodes(base)
    between_ports = edges[inner_size:]
    between_ports[::2] = zero_nodes
    between_ports[1::2] = zero_nodes + 1
    if twisted:
        between_ports[[0, 1], 1] = between_ports[[1, 0], 1]
    return adopt(order, edges)


def _check_base(base: Graph) -> None:
    from ...measures import measure

    for name, needed in _MEASURES_OF_A_BASE.items():
        found = measure(base, name)
        if found != needed:
            raise KnobError(
                "bad-base",
                f"the base must be simple, cubic and connected, but its {name} is {found}",
            )


def _gadget_edges() -> Array:
    """Each inner node is joined, at each port, to the node for its bit there."""
    edges = []
    for inner_node, bits in enumerate(_EVEN_STRINGS):
        for port, bit in enumerate(bits):
            edges.append((inner_node, _FIRST_PORT_NODE + 2 * port + bit))
    return np.array(edges)


def _zero_nodes(base: Graph) -> Array:
    """For both ends of each edge of the base, the node for the bit 0 in the port that it uses."""
    ends = base.edges.astype(np.int64)
    other_end_ahead = (ends[:, ::-1] - ends) % base.order
    # Sorted by node and then by how far ahead the other end is, each node's three ends are its
    # ports in order.
    ranks = inverse(np.lexsort((other_end_ahead.ravel(), ends.ravel())))
    ports = (ranks % _PORTS).reshape(-1, 2)
    nodes: Array = _GADGET_ORDER * ends + _FIRST_PORT_NODE + 2 * ports
    return nodes

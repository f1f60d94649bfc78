"""Graphs made by putting a gadget in the place of each node of a given graph."""

import numpy as np

from ...errors import KnobError
from ...graph.arrays import new_edges, require_room
from ...graph.core import Graph, adopt
from ...sampling.shuffles import inverse

# Inner node i stands for three bits of even parity, and is joined to the outer node for each bit's value.
_EVEN = ((0, 0, 0), (1, 0, 1), (0, 1, 1), (1, 1, 0))
_GADGET = [
    (inner, 4 + 2 * port + bit) for inner, bits in enumerate(_EVEN) for port, bit in enumerate(bits)
]


def cai_furer_immerman(base: Graph, twisted: bool) -> Graph:
    from ...measures import measure

    n, m = base.order, base.size
    require_room(10 * n, 15 * n, extra_per_edge=24)
    needs = {"min_degree": 3, "max_degree": 3, "loops": 0, "parallel_edges": 0, "components": 1}
    for name, needed in needs.items():
        if (found := measure(base, name)) != needed:
            raise KnobError(
                "bad-base",
                f"the base must be simple, cubic and connected, but its {name} is {found}",
            )
    ends = base.edges.astype(np.int64)
    # Sorted by node and then by how far ahead the other end is, each node's three ends are its ports in order.
    ranks = inverse(np.lexsort((((ends[:, ::-1] - ends) % n).ravel(), ends.ravel())))
    outer = 10 * ends + 4 + 2 * (ranks % 3).reshape(m, 2)
    edges = new_edges(10 * n, 15 * n)
    edges[: 12 * n] = (10 * np.arange(n)[:, None, None] + _GADGET).reshape(-1, 2)
    edges[12 * n :: 2], edges[12 * n + 1 :: 2] = outer, outer + 1
    if twisted:
        edges[12 * n : 12 * n + 2, 1] = outer[0, 1] + 1, outer[0, 1]
    return adopt(10 * n, edges, False, False)

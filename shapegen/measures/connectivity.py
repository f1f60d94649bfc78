"""Components, cuts, spanning trees and dominators."""

from collections import Counter
from itertools import chain

import numpy as np

from ..graph.arrays import edge_keys
from . import fans, small
from .declaration import Cost, Form, declare
from .flows import least_flow, pay_for_flows
from .view import View


@declare(meaning="The number of connected components, ignoring direction.", cost=Cost.LINEAR)
def components(view: View) -> int:
    if view.is_small:
        return len(set(small.component_marks(view.order, view.edges)))
    return int(view.component_labels.max(initial=-1)) + 1


@declare(meaning="Whether there is exactly one component, ignoring direction.", cost=Cost.LINEAR)
def connected(view: View) -> bool:
    return components(view) == 1


@declare(
    meaning="The number of strongly connected components. In an undirected graph, these are the "
    "connected components.",
    cost=Cost.LINEAR,
)
def strong_components(view: View) -> int:
    if not view.directed:
        return components(view)
    return int(view.strong_labels.max(initial=-1)) + 1


@declare(
    meaning="Whether the graph has no cycle. Cycles follow edge directions. A loop is a cycle, "
    "and so are two parallel undirected edges.",
    cost=Cost.LINEAR,
)
def acyclic(view: View) -> bool:
    if view.directed and view.is_small:
        return small.has_topological_order(view.order, view.edges)
    if view.directed:
        return not view.loops and strong_components(view) == view.order
    # Each tree of a forest has one edge fewer than nodes.
    return view.size == view.order - components(view)


@declare(
    meaning="Whether the graph is a tree, ignoring direction: it is connected, and has one edge "
    "fewer than it has nodes.",
    cost=Cost.LINEAR,
)
def tree(view: View) -> bool:
    return view.size == view.order - 1 and connected(view)


@declare(
    meaning="Whether some closed walk uses each edge exactly once and visits every node. The walk "
    "follows edge directions.",
    cost=Cost.LINEAR,
)
def eulerian(view: View) -> bool:
    """Euler's theorem: the graph is connected, and each node can be left as often as entered."""
    if view.directed:
        is_balanced = (view.in_degrees == view.out_degrees).all()
    else:
        is_balanced = (view.degrees % 2 == 0).all()
    return bool(is_balanced) and connected(view)


@declare(
    meaning="The number of edges whose removal increases the number of components. Parallel edges "
    "and opposite arcs are not bridges.",
    cost=Cost.LINEAR,
)
def bridges(view: View) -> int:
    """A bridge is a biconnected block of two nodes that only one edge joins."""
    view.spend_linear(5)
    pairs = [tuple(block) for block in view.blocks if len(block) == 2]
    if not pairs:
        return 0
    wanted = edge_keys(view.order, np.array(pairs, np.int64), directed=False)
    keys = np.sort(edge_keys(view.order, view.edges, directed=False))
    multiplicities = keys.searchsorted(wanted, side="right") - keys.searchsorted(wanted)
    return int(np.count_nonzero(multiplicities == 1))


@declare(
    meaning="The number of nodes whose removal increases the number of components. They are also "
    "called cut vertices.",
    cost=Cost.LINEAR,
)
def articulation_points(view: View) -> int:
    """These are the nodes that lie in more than one block."""
    view.spend_linear(5)
    blocks_at = Counter(chain.from_iterable(view.blocks))
    return sum(count > 1 for count in blocks_at.values())


@declare(
    meaning="The number of biconnected components, ignoring direction and loops. A bridge counts "
    "as a component, but an isolated node does not.",
    cost=Cost.LINEAR,
)
def blocks(view: View) -> int:
    view.spend_linear(5)
    return len(view.blocks)


@declare(
    meaning="The minimum number of nodes whose removal disconnects the graph or leaves a single "
    "node, ignoring direction.",
    cost=Cost.CUBIC,
)
def node_connectivity(view: View) -> int:
    """Menger's theorem, with Esfahanian and Hakimi's choice of the pairs to separate.

    Take a node of least degree. A least cut either misses it, and separates it from a node that is
    not its neighbour, or holds it, and separates two of its neighbours.
    """
    n = view.order
    if n < 2 or not connected(view):
        return 0
    if articulation_points(view):
        return 1
    node = min(range(n), key=lambda v: len(view.neighbours[v]))
    neighbours = view.neighbours[node]
    least_degree = len(neighbours)
    if least_degree <= 2:
        return least_degree

    view.spend(least_degree**2)
    sinks_of = {node: set(range(n)).difference([node, *neighbours])}
    for place, u in enumerate(neighbours):
        sinks_of[u] = set(neighbours[place + 1 :]).difference(view.neighbours[u])
    pay_for_flows(view, n + view.links.nnz, sum(map(len, sinks_of.values())))

    terminals = []
    for source, sinks in sinks_of.items():
        for sink in fans.doubtful_sinks(view.neighbour_masks, source, sinks, least_degree):
            terminals.append((n + source, sink))
    if not terminals:
        return least_degree

    from scipy import sparse

    # Node v is split into an arc of capacity 1 from v to n + v, so that a flow counts paths that
    # have no node in common.
    split = sparse.block_array([[None, sparse.eye_array(n)], [view.links, None]], format="csr")
    return least_flow(split, terminals, bound=least_degree)


@declare(
    meaning="The minimum number of edges whose removal disconnects the graph, ignoring direction. "
    "It is 0 for a single node.",
    cost=Cost.CUBIC,
)
def edge_connectivity(view: View) -> int:
    """A least cut separates node 0 from some node, so it is the least flow from node 0."""
    if view.order < 2 or not connected(view):
        return 0
    if bridges(view):
        return 1
    least_degree = int(view.links.sum(axis=1).min())
    if least_degree <= 2:
        return least_degree
    pay_for_flows(view, view.links.nnz, view.order - 1)
    sinks = list(range(1, view.order))
    if view.links.data.max() == 1:
        # Matula's lemma: in a simple graph, a cut below the least degree splits every dominating
        # set. One such set is node 0 with all that are not its neighbours.
        strangers = set(sinks).difference(view.neighbours[0])
        doubtful = fans.doubtful_sinks(view.neighbour_masks, 0, strangers, least_degree)
        sinks = min(doubtful, _dominating_set(view)[1:], key=len)
    if not sinks:
        return least_degree
    return least_flow(view.links, [(0, v) for v in sinks], bound=least_degree)


def _dominating_set(view: View) -> list[int]:
    """A maximal independent set that begins with node 0."""
    chosen = []
    dominated: set[int] = set()
    for node, neighbours in enumerate(view.neighbours):
        if node not in dominated:
            chosen.append(node)
            dominated.update(neighbours)
    return chosen


@declare(
    meaning="The number of spanning trees, ignoring direction. Parallel edges give different "
    "trees.",
    cost=Cost.CUBIC,
)
def spanning_trees(view: View) -> int:
    """Kirchhoff's matrix-tree theorem: the determinant of the Laplacian without one node.

    The determinant is exact, by Bareiss's elimination, in which every division comes out whole.
    """
    if not connected(view):
        return 0
    if view.size - view.loops == view.order - 1:
        return 1
    n = view.order - 1
    # The product of the degrees bounds the determinant, and so the length of the numbers.
    bit_length = int(np.log2(view.degrees).sum())
    cost_of_product = 1 + bit_length // 200 + (bit_length // 1000) ** 2
    view.spend(n**3 * cost_of_product // 20)

    links = view.links.toarray()
    laplacian = np.diag(links.sum(axis=1)) - links
    # The matrix stays symmetric, so only its upper triangle is kept, one row after another.
    rows, columns = np.triu_indices(n)
    entries = laplacian[rows, columns].astype(object)  # Python's integers do not overflow
    divisor = 1
    for done in range(n - 1):  # the matrix is positive definite, so no pivot is zero
        width = n - done
        top = entries[:width]
        rows = rows[width:] - 1
        columns = columns[width:] - 1
        entries = (entries[width:] * top[0] - top[1:][rows] * top[1:][columns]) // divisor
        divisor = top[0]
    return int(entries[0])


@declare(
    meaning="The immediate dominator of each node, with node 0 as the entry. It is None for node "
    "0 and for unreachable nodes.",
    cost=Cost.LINEAR,
    form=Form.PER_NODE,
    uses_numbering=True,
)
def dominators(view: View) -> list[int | None] | None:
    import networkx as nx

    if not view.order:
        return None
    view.spend_linear(10)
    # networkx's algorithm walks up the tree for each edge that closes a cycle, which is quadratic
    # on a deep graph.
    closing_edges = max(0, view.simple_size - view.order)
    view.spend(view.order * closing_edges // 100)
    digraph = nx.from_dict_of_lists(dict(enumerate(view.successors)), nx.DiGraph)
    dominator_of = nx.immediate_dominators(digraph, 0)
    return [None, *(dominator_of.get(v) for v in range(1, view.order))]

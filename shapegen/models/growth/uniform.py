"""Growth from uniform choices of an earlier node or arc.

The choices do not depend on each other, so all are drawn at once and then followed back together.
"""

import numpy as np

from ...graph.arrays import BATCH, Array, new_edges, pair_up, require_room
from ...graph.core import Graph, adopt
from ...parallel import for_each, spans
from ...sampling.counts import geometric
from ...sampling.rng import Rng
from .pointer_jumping import chain_ends, tree_depths


def uniform_attachment(n: int, k: int, directed: bool, seed: int) -> Graph:
    """Uniform attachment: each newcomer makes k edges to uniform earlier nodes, which may repeat.

    With k = 1 it is the random recursive tree. The draws are independent, so each batch of edges
    has a generator of its own.
    """
    rng = Rng(seed, "uniform-attachment")
    edges = new_edges(n, (n - 1) * k)

    def fill(span: slice) -> None:
        tails = np.arange(span.start, span.stop) // k + 1
        edges[span, 0] = tails
        edges[span, 1] = rng.child(span.start).below(tails, len(tails))

    for_each(fill, spans(len(edges), BATCH))
    return adopt(n, edges, directed)


def _recursive_tree_parents(n: int, seed: int) -> Array:
    """Each node's parent in the random recursive tree. The root is its own parent."""
    tree = uniform_attachment(n, k=1, directed=True, seed=seed)
    return np.append(0, tree.edges[:, 1])


def redirection(n: int, p: float, seed: int) -> Graph:
    """Krapivsky and Redner's growing network with redirection.

    Each newcomer picks a uniform earlier node, and points to it or, with chance p, to its parent.
    That parent may itself come from a redirection, and such chains are resolved by pointer jumping.
    """
    require_room(n, n, per_node=56)
    picks = _recursive_tree_parents(n, seed)
    nodes = np.arange(n)
    is_redirected = Rng(seed, "redirection").reals(n) < p
    same_parent_as = np.where(is_redirected, picks, nodes)
    parents = picks[chain_ends(same_parent_as)]
    return adopt(n, pair_up(n, nodes[1:], parents[1:]), directed=True)


def copying(n: int, seed: int) -> Graph:
    """Krapivsky and Redner's growing network with copying.

    Each newcomer points to a uniform earlier node, and to all that this node points to. Those are
    its ancestors in the random recursive tree of the picks, and they are listed nearest first.
    """
    # The mean depth is about log(n), which is 0.7 times the number of bits of n.
    require_room(n, n * n.bit_length() * 7 // 10, per_node=56)
    parents = _recursive_tree_parents(n, seed)
    depths = tree_depths(parents)
    edges = new_edges(n, int(depths.sum()))
    edges[:, 0] = np.arange(n, dtype=edges.dtype).repeat(depths)
    # All nodes climb together, and each writes its next arc until it has reached the root.
    next_arcs = np.cumsum(depths)[:-1]
    ancestors = parents[1:]
    while len(next_arcs):
        edges[next_arcs, 1] = ancestors
        is_below_root = ancestors > 0
        next_arcs = next_arcs[is_below_root] + 1
        ancestors = parents[ancestors[is_below_root]]
    return adopt(n, edges, directed=True)


def directed_scale_free(
    n: int, alpha: float, beta: float, delta_in: float, delta_out: float, seed: int
) -> Graph:
    """The directed scale-free graph of Bollobás, Borgs, Chayes and Riordan, from a 3-cycle.

    Each step adds an arc: from a new node with chance alpha, between old nodes with chance beta,
    and otherwise to a new node. An old tail is drawn by out-degree + delta_out, and an old head by
    in-degree + delta_in. Such a draw is either that end of a uniform earlier arc or a uniform node.
    All are drawn at once, and the references to earlier arcs are resolved by pointer jumping.
    """
    require_room(n, 3 + int((n - 3) / (1 - beta)), extra_per_edge=72, per_node=32)
    rng = Rng(seed, "directed-scale-free")
    newcomers = np.arange(3, n)
    # Each newcomer's first arc comes after a run of arcs between old nodes.
    steps = geometric(rng, beta, n - 3) + 1
    first_arcs = np.cumsum(steps) + 2
    arrives_as_tail = rng.reals(n - 3) * (1 - beta) < alpha
    # For each arc after the cycle: the order and the size of the graph that it is added to.
    orders = newcomers.repeat(steps)
    edges = new_edges(n, 3 + len(orders))
    sizes = np.arange(3, len(edges))

    def draw_ends(cycle_ends: list[int], delta: float, arrives_here: Array) -> Array:
        """The tails of all arcs, or their heads."""
        copies_an_end = rng.reals(len(sizes)) * (sizes + delta * orders) < sizes
        copies_an_end[first_arcs[arrives_here] - 3] = False
        arc_or_node = rng.below(np.where(copies_an_end, sizes, orders), len(sizes))
        nodes = np.concatenate([cycle_ends, arc_or_node])
        nodes[first_arcs[arrives_here]] = newcomers[arrives_here]
        # An arc's number is the size before it, so one that copies nothing points to itself.
        same_end_as = np.concatenate([np.arange(3), np.where(copies_an_end, arc_or_node, sizes)])
        return nodes[chain_ends(same_end_as)]

    edges[:, 0] = draw_ends([0, 1, 2], delta_out, arrives_as_tail)
    edges[:, 1] = draw_ends([1, 2, 0], delta_in, ~arrives_as_tail)
    return adopt(n, edges, directed=True)


def lobster(spine: int, p1: float, p2: float, seed: int) -> Graph:
    """The random lobster: a path, with legs on its nodes and toes on its legs.

    It grows a level at a time. Each node of a level gets a geometric number of children: one more
    with chance p1 on the spine, and with chance p2 on a leg.
    """
    expected_order = int(spine * (1 + p1 / (1 - p1) / (1 - p2)))
    require_room(expected_order, expected_order, per_node=48)
    rng = Rng(seed, "lobster")
    parents_by_level = [np.arange(spine - 1)]
    level_start = 0
    order = spine
    for p in (p1, p2):
        child_counts = geometric(rng, p, order - level_start)
        children = int(child_counts.sum())
        require_room(order, order + children, extra_per_edge=32)
        parents_by_level.append(np.arange(level_start, order).repeat(child_counts))
        level_start = order
        order += children
    return adopt(order, pair_up(order, np.concatenate(parents_by_level), np.arange(1, order)))

"""Graphs that are trees of nodes, cliques or cycles.

The uniform ones use Aldous and Broder's random walk, through `attachments`. There each member of
the tree offers some slots, and each later member hangs from one slot of an earlier one.
"""

from math import comb
from typing import NamedTuple

import numpy as np

from ...graph.arrays import Array, id_type, pair_up, ragged_range, require_room
from ...graph.core import Graph, adopt
from ...sampling.attachments import attachments
from ...sampling.rng import Rng
from ...sampling.shuffles import inverse, permutation
from ...sampling.subsets import coin_flips
from ..common.fans import fans
from ..common.pair_spaces import triangle_ends
from ..growth.pointer_jumping import tree_depths
from .assembly import ascending

_UNKNOWN = -1


def forest(n: int, k: int, directed: bool, seed: int) -> Graph:
    """A uniform forest whose roots are the nodes below k, by Aldous and Broder's walk.

    Taken together, the roots are the first member of one tree, and offer k slots.
    """
    require_room(n, n, per_node=64)
    rng = Rng(seed, "forest")
    slot_counts = np.ones(n - k + 1, np.int64)
    slot_counts[0] = k
    # The roots keep their names, and the other nodes arrive in random order.
    names = np.concatenate([np.arange(k), permutation(rng.child("names"), n - k) + np.int64(k)])
    parents = np.empty(n, np.int64)
    parents[names[k:]] = names[attachments(rng, slot_counts)]
    return adopt(n, pair_up(n, np.arange(k, n), parents[k:]), directed)


def k_tree(n: int, k: int, seed: int, p: float = 1) -> Graph:
    """A uniform k-tree, by Aldous and Broder's walk on its cliques.

    Every k-tree has equally many k-cliques. So one that is uniform given its first clique is
    uniform once its nodes are renamed at random. Keeping each edge with a chance p below 1 gives a
    partial k-tree.
    """
    require_room(n, comb(k, 2) + (n - k) * k, extra_per_edge=32, per_node=56)
    rng = Rng(seed, "k-tree")
    names = permutation(rng.child("names"), n)
    first_clique = pair_up(n, *triangle_ends(0, np.arange(comb(k, 2))))
    edges = pair_up(n, np.arange(k, n)[:, None], _joined_cliques(rng, n, k).members)
    edges = np.concatenate([first_clique, edges])
    if p < 1:
        edges = edges[coin_flips(rng.child("kept"), len(edges), float(p))]
    return adopt(n, ascending(n, names.take(edges)), node_data={"arrival": inverse(names)})


def series_parallel(n: int, p: float, directed: bool, seed: int) -> Graph:
    """A random two-terminal series-parallel graph, by thinning a uniform 2-tree.

    The 2-tree grows on the edge between the terminals. A node that joins an edge makes a path
    beside it. The edge then stays with chance p, which is a parallel composition, and otherwise it
    has been subdivided.
    """
    require_room(n, 2 * n, extra_per_edge=16, per_node=72)
    rng = Rng(seed, "series-parallel")
    inner_nodes = np.arange(2, n)
    joined = _joined_cliques(rng, n, 2)
    # The 2-cliques are the edges, and edge i is slot i.
    edges = np.empty((2 * n - 3, 2), joined.members.dtype)
    edges[0] = (0, 1)
    edges[1::2] = pair_up(n, inner_nodes, joined.members[:, 1])
    edges[2::2] = pair_up(n, joined.members[:, 0], inner_nodes)

    is_kept = np.ones(len(edges), bool)
    is_kept[joined.slots] = False
    is_kept[coin_flips(rng.child("kept"), len(edges), float(p))] = True
    # The terminals become the first node and the last.
    names = np.concatenate([[0, n - 1], inner_nodes - 1])
    return adopt(n, names.take(edges[is_kept]), directed)


class _JoinedCliques(NamedTuple):
    """For each node of a k-tree from k on, the k-clique that it joins.

    Slot 0 is the clique of the nodes below k. Slot 1 + k * i + j is the clique that node k + i
    joined, with that node put in column j.
    """

    members: Array  # a row of k nodes
    slots: Array


def _joined_cliques(rng: Rng, n: int, k: int) -> _JoinedCliques:
    """Draw all the slots at once, and then find their members by pointer jumping."""
    slot_counts = np.full(n - k + 1, k)
    slot_counts[0] = 1
    slots = attachments(rng, slot_counts)

    members = np.full((n - k, k), _UNKNOWN, id_type(n))
    members[slots == 0] = np.arange(k)
    # Any other slot names one member: the node that made it, whose row holds the rest.
    ancestors, columns = np.divmod(slots - 1, k)
    pending = np.flatnonzero(slots)
    members[pending, columns[pending]] = ancestors[pending] + k
    # The other columns come from ancestors, and each round looks twice as far up.
    while len(pending):
        rows = members.take(pending, axis=0)
        np.copyto(rows, members.take(ancestors[pending], axis=0), where=rows == _UNKNOWN)
        members[pending] = rows
        ancestors[pending] = ancestors[ancestors[pending]]
        pending = pending[(rows == _UNKNOWN).any(axis=1)]
    return _JoinedCliques(members, slots)


def block_graph(sizes: list[int], copies: int, seed: int) -> Graph:
    """A uniform block graph with `copies` cliques of each size, by Aldous and Broder's walk.

    Each node joins the hook of its block, and the nodes of that block that come before it.
    """
    rng = Rng(seed, "block-graph")
    size = copies * sum(comb(block_size, 2) for block_size in sizes)
    blocks = _tree_of_blocks(rng, sizes, copies, size)
    n = blocks.order
    nodes = np.arange(1, n)
    block_starts = blocks.starts.repeat(blocks.widths)
    to_hooks = pair_up(n, nodes, blocks.hooks.repeat(blocks.widths))
    within_blocks = fans(n, nodes, block_starts, nodes - block_starts)
    return _renamed_at_random(rng, n, [to_hooks, within_blocks])


def cactus(sizes: list[int], copies: int, seed: int) -> Graph:
    """A uniform cactus with `copies` cycles of each size, by Aldous and Broder's walk.

    A block is a path from its hook through its other nodes, and an edge back to the hook. One of
    size 2 is a bridge, and has no edge back.
    """
    rng = Rng(seed, "cactus")
    blocks = _tree_of_blocks(rng, sizes, copies, copies * sum(sizes))
    n = blocks.order
    predecessors = np.arange(n - 1)  # of the nodes from 1 on
    predecessors[blocks.starts - 1] = blocks.hooks
    paths = pair_up(n, np.arange(1, n), predecessors)
    back_to_hooks = pair_up(n, blocks.starts + blocks.widths - 1, blocks.hooks)[blocks.widths > 1]
    return _renamed_at_random(rng, n, [paths, back_to_hooks])


class _Blocks(NamedTuple):
    """A tree of blocks that grows from node 0.

    Block i hangs from the node hooks[i], and brings the widths[i] new nodes from starts[i] on.
    """

    order: int
    hooks: Array
    starts: Array
    widths: Array


def _tree_of_blocks(rng: Rng, sizes: list[int], copies: int, size: int) -> _Blocks:
    """A uniform tree of the given blocks, if there is room for a graph of `size` edges."""
    n = 1 + copies * (sum(sizes) - len(sizes))
    require_room(n, size, extra_per_edge=32, per_node=80)
    widths = np.tile(np.array(sizes) - 1, copies)
    # A walk finds a wide block sooner. So the blocks come in the order in which a shuffle of the
    # nodes first names them.
    turns = permutation(rng.child("order"), n - 1)
    first_turns = np.minimum.reduceat(turns, np.cumsum(widths) - widths)
    widths = widths[np.argsort(first_turns)]
    hooks = attachments(rng, np.append(1, widths))
    return _Blocks(n, hooks, starts=1 + np.cumsum(widths) - widths, widths=widths)


def _renamed_at_random(rng: Rng, n: int, edge_arrays: list[Array]) -> Graph:
    names = permutation(rng.child("names"), n)
    return adopt(n, ascending(n, names.take(np.concatenate(edge_arrays))))


def chordal(n: int, p: float, chain: float, seed: int) -> Graph:
    """A random connected chordal graph, grown along the reverse of a perfect elimination order.

    A node's parent is the node just before it with chance `chain`, and otherwise a uniform earlier
    one. It joins its parent, and each earlier neighbour of its parent with chance p, so its own
    earlier neighbours are a clique. Those edges are handed down a generation at a time.
    """
    require_room(n, n, per_node=80)
    rng = Rng(seed, "chordal")
    nodes = np.arange(1, n)
    is_chained = rng.reals(n - 1) < chain
    parents = np.append(0, np.where(is_chained, nodes - 1, rng.below(nodes, n - 1)))
    # A node joins only its ancestors, and on average no more than 1 + p + p**2 + ... of them.
    mean_bound = 1 / (1 - p) if p < 1 else n
    require_room(n, int(np.minimum(tree_depths(parents), mean_bound).sum()), extra_per_edge=32)

    # In the sorted edges of the tree, each node's children are a run.
    generation = ascending(n, pair_up(n, parents[1:], nodes))
    children = generation[:, 1]
    child_counts = np.bincount(parents[1:], minlength=n)
    child_starts = np.cumsum(child_counts) - child_counts
    generations = [generation]
    while len(generation):
        ancestors, descendants = generation.T
        offers = child_counts[descendants]
        heirs = children[ragged_range(child_starts[descendants], offers)]
        offered = pair_up(n, ancestors.repeat(offers), heirs)
        generation = offered[rng.reals(len(offered)) < p]
        generations.append(generation)
    return adopt(n, ascending(n, np.concatenate(generations)))

"""Graphs that are trees of nodes, cliques or cycles."""

from math import comb

import numpy as np

from ...graph.arrays import Array, id_type, pair_up, ragged_range, require_room
from ...graph.core import Graph, adopt
from ...sampling.attachments import attachments
from ...sampling.rng import Rng
from ...sampling.shuffles import inverse, permutation
from ...sampling.subsets import coin_flips
from ..common.fans import fans
from ..common.pair_spaces import triangle_ends
from ..growth.uniform import tree_depths
from .assembly import ascending


def forest(n: int, k: int, directed: bool, seed: int) -> Graph:
    require_room(n, n, per_node=64)
    rng, widths = Rng(seed, "forest"), np.ones(n - k + 1, np.int64)
    widths[0] = k
    names = np.concatenate([np.arange(k), permutation(rng.child("names"), n - k) + np.int64(k)])
    parents = np.empty(n, np.int64)
    parents[names[k:]] = names[attachments(rng, widths)]
    return adopt(n, pair_up(n, np.arange(k, n), parents[k:]), directed)


def _cliques(rng: Rng, n: int, k: int) -> tuple[Array, Array]:
    """For each node from k on, the k-clique that it joins: as a row of nodes, and as a slot.

    Slot 0 is the nodes below k. Slot 1 + k * i + j is the clique of node k + i, with that node put in column j.
    """
    widths = np.full(n - k + 1, k)
    widths[0] = 1
    slots = attachments(rng, widths)
    cliques = np.full((n - k, k), -1, id_type(n))
    cliques[slots == 0] = np.arange(k)
    above, columns = np.divmod(slots - 1, k)
    pending = np.flatnonzero(slots)
    cliques[pending, columns[pending]] = above[pending] + k
    # The other columns come from ancestors, and each round looks twice as far up.
    while len(pending):
        own = cliques.take(pending, axis=0)
        np.copyto(own, cliques.take(above[pending], axis=0), where=own < 0)
        cliques[pending] = own
        above[pending] = above[above[pending]]
        pending = pending[(own < 0).any(axis=1)]
    return cliques, slots


def k_tree(n: int, k: int, seed: int, p: float = 1) -> Graph:
    """Every k-tree has equally many k-cliques. So one that is uniform given its first clique is uniform, renamed."""
    require_room(n, comb(k, 2) + (n - k) * k, extra_per_edge=32, per_node=56)
    rng = Rng(seed, "k-tree")
    names = permutation(rng.child("names"), n)
    first = pair_up(n, *triangle_ends(0, np.arange(comb(k, 2))))
    edges = np.concatenate([first, pair_up(n, np.arange(k, n)[:, None], _cliques(rng, n, k)[0])])
    if p < 1:
        edges = edges[coin_flips(rng.child("kept"), len(edges), float(p))]
    return adopt(n, ascending(n, names.take(edges)), node_data={"arrival": inverse(names)})


def series_parallel(n: int, p: float, directed: bool, seed: int) -> Graph:
    """A 2-tree on the edge between the terminals. An edge that a node joins has a path beside it, and so may go."""
    require_room(n, 2 * n, extra_per_edge=16, per_node=72)
    rng, nodes = Rng(seed, "series-parallel"), np.arange(2, n)
    ends, slots = _cliques(rng, n, 2)
    # Edge i is slot i.
    edges = np.empty((2 * n - 3, 2), ends.dtype)
    edges[0], edges[1::2], edges[2::2] = (
        (0, 1),
        pair_up(n, nodes, ends[:, 1]),
        pair_up(n, ends[:, 0], nodes),
    )
    is_kept = np.ones(len(edges), bool)
    is_kept[slots] = False
    is_kept[coin_flips(rng.child("kept"), len(edges), float(p))] = True
    names = np.concatenate([[0, n - 1], nodes - 1])
    return adopt(n, names.take(edges[is_kept]), directed)


def _tree_of_blocks(
    rng: Rng, sizes: list[int], copies: int, size: int
) -> tuple[int, Array, Array, Array]:
    """The order; and for each block the node that it hangs from, and the first and the number of its other nodes."""
    n = 1 + copies * (sum(sizes) - len(sizes))
    require_room(n, size, extra_per_edge=32, per_node=80)
    widths = np.tile(np.array(sizes) - 1, copies)
    # A walk finds a wide block sooner: the blocks come in the order in which a shuffle of the nodes first names them.
    found = np.minimum.reduceat(permutation(rng.child("order"), n - 1), np.cumsum(widths) - widths)
    widths = widths[np.argsort(found)]
    return n, attachments(rng, np.append(1, widths)), 1 + np.cumsum(widths) - widths, widths


def _renamed(rng: Rng, n: int, *parts: Array) -> Graph:
    return adopt(n, ascending(n, permutation(rng.child("names"), n).take(np.concatenate(parts))))


def block_graph(sizes: list[int], copies: int, seed: int) -> Graph:
    rng = Rng(seed, "block-graph")
    n, hooks, firsts, widths = _tree_of_blocks(
        rng, sizes, copies, copies * sum(comb(size, 2) for size in sizes)
    )
    nodes, own_firsts = np.arange(1, n), firsts.repeat(widths)
    return _renamed(
        rng,
        n,
        pair_up(n, nodes, hooks.repeat(widths)),
        fans(n, nodes, own_firsts, nodes - own_firsts),
    )


def cactus(sizes: list[int], copies: int, seed: int) -> Graph:
    rng = Rng(seed, "cactus")
    n, hooks, firsts, widths = _tree_of_blocks(rng, sizes, copies, copies * sum(sizes))
    before = np.arange(n - 1)
    before[firsts - 1] = hooks
    closing = pair_up(n, firsts + widths - 1, hooks)[widths > 1]
    return _renamed(rng, n, pair_up(n, np.arange(1, n), before), closing)


def chordal(n: int, p: float, chain: float, seed: int) -> Graph:
    """An edge from a node up to an ancestor is handed down to each child with the chance p, a generation at a time."""
    require_room(n, n, per_node=80)
    rng, nodes = Rng(seed, "chordal"), np.arange(1, n)
    parents = np.append(0, np.where(rng.reals(n - 1) < chain, nodes - 1, rng.below(nodes, n - 1)))
    require_room(
        n,
        int(np.minimum(tree_depths(parents), 1 / (1 - p) if p < 1 else n).sum()),
        extra_per_edge=32,
    )
    found = [ascending(n, pair_up(n, parents[1:], nodes))]
    children, counts = found[0][:, 1], np.bincount(parents[1:], minlength=n)
    firsts = np.cumsum(counts) - counts
    while len(found[-1]):
        ancestors, heirs = found[-1].T
        offers = counts[heirs]
        offered = pair_up(
            n, ancestors.repeat(offers), children[ragged_range(firsts[heirs], offers)]
        )
        found.append(offered[rng.reals(len(offered)) < p])
    return adopt(n, ascending(n, np.concatenate(found)))

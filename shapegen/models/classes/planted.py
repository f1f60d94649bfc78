"""Graphs of exactly m edges that hide a witness of their class among uniform further edges."""

from collections.abc import Mapping
from math import comb

import numpy as np

from ...graph.arrays import Array, pair_up, require_room
from ...graph.core import Graph, adopt
from ...parallel import ordered_map
from ...sampling.attachments import attachments
from ...sampling.rng import Rng
from ...sampling.shuffles import inverse, permutation
from ...sampling.subsets import Subrange, subset, subset_subranges
from ..common.pair_spaces import all_pairs, triangle_ends
from .assembly import ascending


def connected(n: int, m: int, seed: int) -> Graph:
    """A random connected graph: a planted spanning tree, and uniform further edges.

    The tree is uniform, by Aldous and Broder's random walk.
    """
    require_room(n, m, extra_per_edge=40, per_node=56)
    rng = Rng(seed, "connected")
    names = permutation(rng.child("names"), n)
    parents = names[attachments(rng, np.ones(n, np.int64))]
    return _hide_among_others(rng, n, m, names[1:], parents, directed=False)


def strongly_connected(n: int, m: int, seed: int) -> Graph:
    """A random strongly connected digraph: a planted ear decomposition, and uniform further arcs.

    A row of the nodes is cut into paths. The first path is closed into a cycle. Each other one is
    an ear: it is entered from a uniform node before it, and leads back to another such node.
    """
    require_room(n, m, extra_per_edge=40, per_node=96)
    rng = Rng(seed, "strongly-connected")
    names = permutation(rng.child("names"), n)
    # The cycle needs two nodes, and each ear has one more arc than it has nodes.
    most_ears = min(m - n, n - 2)
    ears = int(rng.below(most_ears + 1, 1)[0])
    ear_starts = 2 + subset(rng, n - 2, ears)

    # An arc enters each node from 1 on, and one more leaves the last node of each path.
    entered_from = np.arange(n - 1)
    entered_from[ear_starts - 1] = rng.below(ear_starts, ears)
    path_ends = np.append(ear_starts - 1, n - 1)
    leads_back_to = np.append(0, rng.below(ear_starts, ears))
    tails = np.concatenate([entered_from, path_ends])
    heads = np.concatenate([np.arange(1, n), leads_back_to])
    return _hide_among_others(rng, n, m, names[tails], names[heads], directed=True)


def hamiltonian(n: int, m: int, directed: bool, seed: int) -> Graph:
    """A planted Hamiltonian cycle through a shuffle of the nodes, and uniform further edges."""
    require_room(n, m, extra_per_edge=40, per_node=56)
    rng = Rng(seed, "planted-hamiltonian")
    tour = permutation(rng.child("names"), n)
    node_data = {"place": inverse(tour)}
    return _hide_among_others(rng, n, m, tour, np.roll(tour, -1), directed, node_data)


def colouring(n: int, k: int, m: int, clique: bool, seed: int) -> Graph:
    """A planted colouring: a uniform choice of m pairs whose ends differ in colour.

    The k colour classes lie in a row, so a node may join all that come before its own class. Those
    pairs are numbered by their later node, and a subset of the numbers is drawn. With `clique` it
    holds all pairs of the classes' first nodes. The nodes are then renamed at random.
    """
    require_room(n, m, extra_per_edge=40, per_node=48)
    rng = Rng(seed, "planted-colouring")
    class_sizes = (n + np.arange(k)[::-1]) // k
    class_starts = np.cumsum(class_sizes) - class_sizes
    # The pair u < v has the number first_pairs[v] + u. The last entry is the count of all pairs.
    first_pairs = np.append(0, np.cumsum(class_starts.repeat(class_sizes)))

    clique_size = comb(k, 2) if clique else 0
    low_colours, high_colours = triangle_ends(0, np.arange(clique_size))
    planted = first_pairs[class_starts[high_colours]] + class_starts[low_colours]
    numbers = _subset_containing(rng, int(first_pairs[-1]), planted, m)

    pairs_per_node = np.diff(np.searchsorted(numbers, first_pairs))
    later = np.arange(n).repeat(pairs_per_node)
    names = permutation(rng.child("names"), n)
    edges = ascending(n, pair_up(n, names[numbers - first_pairs[later]], names[later]))
    colours = np.arange(k, dtype=names.dtype).repeat(class_sizes)
    return adopt(n, edges, node_data={"block_id": colours[inverse(names)]})


def _hide_among_others(
    rng: Rng,
    n: int,
    m: int,
    tails: Array,
    heads: Array,
    directed: bool,
    node_data: Mapping[str, Array] | None = None,
) -> Graph:
    """The graph of the given edges and uniform others, m in all.

    They come in the order of `all_pairs`, which does not tell them apart.
    """
    space = all_pairs(n, directed)
    planted = _pair_numbers(n, tails.astype(np.int64), heads.astype(np.int64), directed)
    numbers = _subset_containing(rng.child("others"), space.pairs, planted, m)
    return adopt(n, pair_up(n, *space.ends(0, numbers)), directed, node_data=node_data)


def _pair_numbers(n: int, tails: Array, heads: Array, directed: bool) -> Array:
    """The numbers that `all_pairs` gives to these pairs."""
    if directed:
        return np.asarray(tails * (n - 1) + heads - (heads > tails))
    higher = np.maximum(tails, heads)
    return np.asarray(higher * (higher - 1) // 2 + np.minimum(tails, heads))


def _subset_containing(rng: Rng, length: int, planted: Array, count: int) -> Array:
    """`count` ascending numbers of range(length): the planted ones, and a uniform choice of others.

    The others are drawn by their rank among the free numbers, so no draw hits a planted one.
    """
    planted = np.sort(planted)
    free_below = planted - np.arange(len(planted))

    def ranks_in(subrange: Subrange) -> Array:
        ranks: Array = subrange.offsets(rng) + subrange.start
        return ranks

    subranges = subset_subranges(rng, length - len(planted), count - len(planted))
    # The free number of a rank is that rank plus the count of planted numbers below it.
    others = (
        ranks + np.searchsorted(free_below, ranks, side="right")
        for ranks in ordered_map(ranks_in, subranges)
    )
    numbers = np.concatenate([planted, *others])
    numbers.sort(kind="stable")  # which merges the two ascending runs
    return numbers

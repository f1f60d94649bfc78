"""Isomorphism and edit distance, against searches of all mappings."""

from collections import Counter
from itertools import permutations, product

import networkx as nx
from networkx.algorithms import isomorphism

from .laws import DIRECTED, UNDIRECTED, Law, as_sets, need, subsets


def embeddings(host, pattern):
    """Each induced copy of the pattern, as a sorted list of (host node, pattern node)."""
    need(host.is_directed() == pattern.is_directed() and len(pattern) > 0)
    found = []
    for images in permutations(host, len(pattern)):
        image = dict(zip(pattern, images, strict=True))
        pairs = product(pattern, repeat=2)
        if all(
            pattern.number_of_edges(u, v) == host.number_of_edges(image[u], image[v])
            for u, v in pairs
        ):
            found.append(sorted(zip(images, pattern, strict=True)))
    return sorted(found)


def isomorphisms(one, other):
    need(len(one) == len(other))
    return embeddings(one, other)


def listed(mappings):
    return as_sets(mapping.items() for mapping in mappings)


def matcher(host, pattern):
    if host.is_directed():
        return isomorphism.DiGraphMatcher(host, pattern)
    return isomorphism.GraphMatcher(host, pattern)


def largest_common_order(one, other):
    parts = (other.subgraph(nodes) for nodes in subsets(other) if nodes)
    return max(len(part) for part in parts if embeddings(one, part))


def edit_distance(one, other):
    """With unit costs it never pays to delete one node and insert another."""
    need(one.is_directed() == other.is_directed())
    small, large = sorted([one, other], key=len)
    most_kept = 0
    for images in permutations(large, len(small)):
        image = dict(zip(small, images, strict=True))
        counts = Counter(small.edges())
        kept = sum(
            min(n, large.number_of_edges(image[u], image[v])) for (u, v), n in counts.items()
        )
        most_kept = max(most_kept, kept)
    return len(large) - len(small) + one.size() + other.size() - 2 * most_kept


LAWS = [
    Law(
        "vf2pp_all_isomorphisms",
        lambda g, h: listed(nx.vf2pp_all_isomorphisms(g, h)),
        isomorphisms,
        given=["graph"],
        max_order=5,
    ),
    Law(
        "vf2pp's automorphisms",
        lambda g: len(list(nx.vf2pp_all_isomorphisms(g, g))),
        lambda g: len(list(matcher(g, g).isomorphisms_iter())),
        where=f"{DIRECTED} and size >= order",
        max_order=7,
    ),
    Law(
        "vf2pp_is_isomorphic",
        nx.vf2pp_is_isomorphic,
        nx.is_isomorphic,
        given=["graph"],
        where=f"{DIRECTED} and order > 4",
        max_order=16,
    ),
    Law(
        "subgraph_isomorphisms_iter",
        lambda g, h: listed(matcher(g, h).subgraph_isomorphisms_iter()),
        embeddings,
        given=["graph"],
        max_order=4,
    ),
    Law(
        "ISMAGS",
        lambda g, h: listed(isomorphism.ISMAGS(g, h).find_isomorphisms(symmetry=False)),
        embeddings,
        given=["graph"],
        max_order=4,
    ),
    Law(
        "ISMAGS with symmetry",
        lambda g, h: len(list(isomorphism.ISMAGS(g, h).find_isomorphisms())),
        lambda g, h: len(embeddings(g, h)) // len(embeddings(h, h)),
        given=["graph"],
        max_order=5,
    ),
    Law(
        "ISMAGS on one graph",
        lambda g: len(list(isomorphism.ISMAGS(g, g).find_isomorphisms())),
        lambda g: 1,
        max_order=10,
    ),
    Law(
        "largest_common_subgraph",
        lambda g, h: max(map(len, isomorphism.ISMAGS(g, h).largest_common_subgraph()), default=0),
        largest_common_order,
        given=["graph"],
        max_order=4,
    ),
    Law(
        "could_be_isomorphic",
        lambda g, h: nx.could_be_isomorphic(g, h) or not nx.is_isomorphic(g, h),
        lambda g, h: True,
        given=["graph"],
        where=UNDIRECTED,
        max_order=5,
    ),
    Law(
        "tree_isomorphism",
        lambda g, h: bool(isomorphism.tree_isomorphism(g, h)),
        nx.is_isomorphic,
        given=["graph"],
        where=f"{UNDIRECTED} and tree",
        max_order=10,
    ),
    Law(
        "graph_edit_distance",
        nx.graph_edit_distance,
        edit_distance,
        given=["graph"],
        where="size < 5",
        max_order=3,
    ),
    Law(
        "weisfeiler_lehman_graph_hash",
        nx.weisfeiler_lehman_graph_hash,
        lambda g: nx.weisfeiler_lehman_graph_hash(nx.relabel_nodes(g, lambda v: -v)),
    ),
]

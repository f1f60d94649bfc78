"""Isomorphism."""

import networkx as nx
import rustworkx as rx
from networkx.algorithms import isomorphism

from . import Peer

SIMPLE = "not multigraph and loops == 0"
MATCHERS = {
    nx.Graph: isomorphism.GraphMatcher,
    nx.DiGraph: isomorphism.DiGraphMatcher,
    nx.MultiGraph: isomorphism.MultiGraphMatcher,
    nx.MultiDiGraph: isomorphism.MultiDiGraphMatcher,
}


def vf2(method):
    return lambda graph, other: getattr(MATCHERS[type(graph)](graph, other), method)()


def ismags(method, **options):
    return lambda graph, other: getattr(isomorphism.ISMAGS(graph, other), method)(**options)


def first(mappings):
    return lambda graph, other: next(iter(mappings(graph, other)), None)


def vf2_mapping(graph, other):
    matcher = MATCHERS[type(graph)](graph, other)
    return matcher.mapping if matcher.is_isomorphic() else None


def same_canonical_form(graph, other):
    forms = [one.permute_vertices(one.canonical_permutation()) for one in (graph, other)]
    edges = [sorted(form.get_edgelist()) for form in forms]
    return graph.vcount() == other.vcount() and edges[0] == edges[1]


PEERS = [
    Peer("networkx", "isomorphic", "is_isomorphic", nx.is_isomorphic),
    Peer(
        "networkx",
        "isomorphic",
        "vf2pp_is_isomorphic",
        nx.vf2pp_is_isomorphic,
        bug="`vf2pp_is_isomorphic` says that two null graphs differ",
    ),
    Peer(
        "networkx",
        "isomorphic",
        "ISMAGS.is_isomorphic",
        ismags("is_isomorphic"),
        bug="`ISMAGS` matches a node that has a loop to one that has none",
    ),
    Peer(
        "networkx",
        "isomorphism",
        "GraphMatcher.mapping",
        vf2_mapping,
    ),
    Peer(
        "networkx",
        "isomorphism",
        "vf2pp_isomorphism",
        nx.vf2pp_isomorphism,
        bug="`vf2pp_is_isomorphic` says that two null graphs differ",
    ),
    Peer(
        "networkx",
        "isomorphism",
        "tree_isomorphism",
        lambda g, h: dict(isomorphism.tree_isomorphism(g, h)),
        "tree and not directed and not multigraph",
    ),
    Peer(
        "networkx",
        "subgraph_isomorphic",
        "GraphMatcher.subgraph_is_monomorphic",
        vf2("subgraph_is_monomorphic"),
    ),
    Peer(
        "networkx",
        "induced_subgraph_isomorphic",
        "GraphMatcher.subgraph_is_isomorphic",
        vf2("subgraph_is_isomorphic"),
    ),
    Peer(
        "networkx",
        "induced_subgraph_isomorphic",
        "ISMAGS.subgraph_is_isomorphic",
        ismags("subgraph_is_isomorphic"),
        bug="`ISMAGS` matches a node that has a loop to one that has none",
    ),
    Peer(
        "networkx",
        "subgraph_isomorphisms",
        "GraphMatcher.subgraph_monomorphisms_iter",
        vf2("subgraph_monomorphisms_iter"),
    ),
    Peer(
        "networkx",
        "induced_subgraph_isomorphisms",
        "GraphMatcher.subgraph_isomorphisms_iter",
        vf2("subgraph_isomorphisms_iter"),
    ),
    Peer(
        "networkx",
        "induced_subgraph_isomorphisms",
        "ISMAGS.find_isomorphisms",
        ismags("find_isomorphisms", symmetry=False),
        bug="`ISMAGS` matches a node that has a loop to one that has none",
    ),
    Peer("igraph", "isomorphic", "isomorphic", lambda g, h: g.isomorphic(h)),
    Peer("igraph", "isomorphic", "canonical_permutation", same_canonical_form, "not multigraph"),
    Peer(
        "igraph",
        "isomorphism",
        "isomorphic_bliss",
        lambda g, h: g.isomorphic_bliss(h, return_mapping_12=True),
        "not multigraph",
    ),
    Peer(
        "igraph",
        "isomorphism",
        "isomorphic_vf2",
        lambda g, h: g.isomorphic_vf2(h, return_mapping_12=True),
        SIMPLE,
    ),
    Peer(
        "igraph",
        "subgraph_isomorphic",
        "subisomorphic_vf2",
        lambda g, h: g.subisomorphic_vf2(h),
        SIMPLE,
    ),
    Peer(
        "igraph",
        "subgraph_isomorphic",
        "subisomorphic_lad",
        lambda g, h: g.subisomorphic_lad(h),
        "not multigraph",
    ),
    Peer(
        "igraph",
        "induced_subgraph_isomorphic",
        "subisomorphic_lad",
        lambda g, h: g.subisomorphic_lad(h, induced=True),
        where="not multigraph",
        bug="`subisomorphic_lad` ignores a loop when it looks for an induced subgraph",
    ),
    Peer(
        "igraph",
        "subgraph_isomorphisms",
        "count_subisomorphisms_vf2",
        lambda g, h: g.count_subisomorphisms_vf2(h),
        SIMPLE,
    ),
    Peer(
        "igraph",
        "subgraph_isomorphisms",
        "get_subisomorphisms_lad",
        lambda g, h: g.get_subisomorphisms_lad(h),
        "not multigraph",
    ),
    Peer(
        "igraph",
        "induced_subgraph_isomorphisms",
        "get_subisomorphisms_lad",
        lambda g, h: g.get_subisomorphisms_lad(h, induced=True),
        where="not multigraph",
        bug="`subisomorphic_lad` ignores a loop when it looks for an induced subgraph",
    ),
    Peer("rustworkx", "isomorphic", "is_isomorphic", rx.is_isomorphic),
    Peer(
        "rustworkx",
        "isomorphic",
        "is_isomorphic(id_order=False)",
        lambda g, h: rx.is_isomorphic(g, h, id_order=False),
    ),
    Peer(
        "rustworkx",
        "isomorphism",
        "vf2_mapping",
        first(lambda g, h: rx.vf2_mapping(g, h, id_order=False)),
    ),
    Peer(
        "rustworkx",
        "subgraph_isomorphic",
        "is_subgraph_isomorphic",
        lambda g, h: rx.is_subgraph_isomorphic(g, h, induced=False),
    ),
    Peer(
        "rustworkx",
        "induced_subgraph_isomorphic",
        "is_subgraph_isomorphic",
        rx.is_subgraph_isomorphic,
    ),
    Peer(
        "rustworkx",
        "subgraph_isomorphisms",
        "vf2_mapping",
        lambda g, h: rx.vf2_mapping(g, h, subgraph=True, induced=False),
    ),
    Peer(
        "rustworkx",
        "induced_subgraph_isomorphisms",
        "vf2_mapping",
        lambda g, h: rx.vf2_mapping(g, h, subgraph=True),
    ),
]

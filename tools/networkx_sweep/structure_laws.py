"""Cliques, colourings, classes of graph and communities, against their definitions."""

from collections import Counter
from itertools import combinations, product

import networkx as nx
from networkx.algorithms import approximation, bipartite, community

from .laws import CONNECTED, DIRECTED, UNDIRECTED, Law, as_sets, need, subsets, without

STRATEGIES = list(nx.coloring.greedy_coloring.STRATEGIES)


def is_clique(graph, nodes):
    return all(graph.has_edge(u, v) for u, v in combinations(nodes, 2))


def is_proper(graph, colours, *_):
    return colours.keys() == set(graph) and all(
        u == v or colours[u] != colours[v] for u, v in graph.edges()
    )


def is_equitable(graph, colours):
    sizes = Counter(colours.values()).values()
    return is_proper(graph, colours) and max(sizes) - min(sizes) <= 1


def is_tree_decomposition(graph, tree):
    assert nx.is_tree(tree), "it is no tree"
    for u, v in graph.edges():
        assert any(u in bag and v in bag for bag in tree), "an edge is in no bag"
    for node in graph:
        assert nx.is_connected(tree.subgraph(bag for bag in tree if node in bag))


def is_perfect(graph):
    for side in (graph, nx.complement(graph)):
        if any(len(cycle) > 4 and len(cycle) % 2 for cycle in nx.chordless_cycles(side)):
            return False
    return True


def is_distance_regular(graph):
    lengths = dict(nx.all_pairs_shortest_path_length(graph))
    counts = {}
    for u, v in product(graph, repeat=2):
        around = Counter(lengths[u][w] for w in graph[v])
        if counts.setdefault(lengths[u][v], around) != around:
            return False
    return True


def nodes_on_induced_paths(graph, source, target):
    need(source != target and not graph.has_edge(source, target))
    paths = nx.all_simple_paths(graph, source, target)
    return set().union(*(path for path in paths if graph.subgraph(path).size() == len(path) - 1))


def triad_census(graph, nodes):
    triads = [triad for triad in combinations(graph, 3) if nodes & set(triad)]
    plain = without(graph, edges=nx.selfloop_edges(graph))
    return Counter(nx.triad_type(plain.subgraph(triad)) for triad in triads)


def count_colourings(graph, count):
    colourings = product(range(count), repeat=len(graph))
    return sum(all(colours[u] != colours[v] for u, v in graph.edges()) for colours in colourings)


def partition_law(function, **options):
    return Law(
        function.__name__,
        lambda g: list(function(g, **options)),
        holds=community.is_partition,
        where="size > 0",
        weights="positive",
    )


def contracted_size(graph, u, v):
    need(u != v and graph.is_multigraph())
    return graph.size()


def product_law(function, pairs):
    """`pairs` gives the adjacency matrix of the product from those of its factors."""

    def matrix(one, other):
        nodes = list(product(one, other))
        return nx.to_numpy_array(function(one, other), nodes) > 0

    def defined(one, other):
        nodes = list(product(one, other))
        return [
            [
                bool(pairs(a == c, one.has_edge(a, c), b == d, other.has_edge(b, d)))
                for c, d in nodes
            ]
            for a, b in nodes
        ]

    return Law(function.__name__, matrix, defined, given=["graph"], max_order=3)


LAWS = [
    Law(
        "find_cliques_recursive",
        lambda g: as_sets(nx.find_cliques_recursive(g)),
        lambda g: as_sets(nx.find_cliques(g)),
        where=UNDIRECTED,
    ),
    Law(
        "enumerate_all_cliques",
        lambda g: as_sets(nx.enumerate_all_cliques(g)),
        lambda g: as_sets(s for s in subsets(g) if s and is_clique(g, s)),
        where=UNDIRECTED,
    ),
    Law(
        "max_weight_clique",
        lambda g: nx.max_weight_clique(g, None)[1],
        lambda g: max(map(len, nx.find_cliques(g))),
        where=UNDIRECTED,
    ),
    Law("max_clique", approximation.max_clique, holds=is_clique, where=UNDIRECTED),
    Law(
        "large_clique_size",
        approximation.large_clique_size,
        holds=lambda g, size: size <= max(map(len, nx.find_cliques(g))),
        where=UNDIRECTED,
    ),
    Law(
        "all_triangles",
        lambda g: as_sets(nx.all_triangles(g)),
        lambda g: as_sets(s for s in combinations(g, 3) if is_clique(g, s)),
        where=UNDIRECTED,
    ),
    Law(
        "chordal_graph_cliques",
        lambda g: as_sets(nx.chordal_graph_cliques(g)),
        lambda g: as_sets(nx.find_cliques(g)),
        where=UNDIRECTED,
    ),
    Law(
        "complete_to_chordal_graph",
        lambda g: nx.complete_to_chordal_graph(g)[0],
        holds=lambda g, h: (
            nx.is_chordal(h)
            and not any(nx.is_chordal(without(h, edges=[e])) for e in h.edges - g.edges)
        ),
        where=UNDIRECTED,
        max_order=8,
    ),
    Law(
        "find_induced_nodes",
        nx.find_induced_nodes,
        nodes_on_induced_paths,
        given=["node", "node"],
        where=f"{CONNECTED} and chordal",
        max_order=8,
    ),
    Law("is_perfect_graph", nx.is_perfect_graph, is_perfect, where=UNDIRECTED, max_order=8),
    Law(
        "is_distance_regular",
        nx.is_distance_regular,
        is_distance_regular,
        where=f"{CONNECTED} and regular",
        max_order=32,
    ),
    Law(
        "is_strongly_regular",
        nx.is_strongly_regular,
        lambda g: is_distance_regular(g) and nx.diameter(g) == 2,
        where=f"{CONNECTED} and regular",
        max_order=32,
    ),
    Law(
        "greedy_color",
        lambda g, strategy: nx.greedy_color(g, strategy, True),
        holds=is_proper,
        given=[STRATEGIES],
        where=f"{UNDIRECTED} and order > 4",
        max_order=9,
    ),
    Law(
        "equitable_color",
        lambda g: nx.equitable_color(g, max(d for _, d in g.degree) + 1),
        holds=is_equitable,
        where=UNDIRECTED,
        max_order=32,
    ),
    Law(
        "treewidth_min_degree",
        lambda g: approximation.treewidth_min_degree(g)[1],
        holds=is_tree_decomposition,
        where=UNDIRECTED,
    ),
    Law(
        "treewidth_min_fill_in",
        lambda g: approximation.treewidth_min_fill_in(g)[1],
        holds=is_tree_decomposition,
        where=UNDIRECTED,
    ),
    Law(
        "junction_tree", nx.junction_tree, holds=is_tree_decomposition, where=CONNECTED, max_order=8
    ),
    Law(
        "triadic_census",
        lambda g, nodes: +Counter(nx.triadic_census(g, nodes)),
        triad_census,
        given=["nodes"],
        where=DIRECTED,
        max_order=5,
    ),
    Law(
        "k_truss",
        lambda g, k: nx.k_truss(g, k),
        holds=lambda g, h, k: all(len(nx.common_neighbors(h, *e)) >= k - 2 for e in h.edges),
        given=[[3, 4]],
        where=UNDIRECTED,
    ),
    Law("bipartite.color", bipartite.color, holds=is_proper),
    Law("is_bipartite", nx.is_bipartite, lambda g: count_colourings(g, 2) > 0),
    Law(
        "contracted_nodes",
        lambda g, u, v: nx.contracted_nodes(g, u, v).size(),
        contracted_size,
        given=["node", "node"],
        where="multigraph",
    ),
    Law(
        "double_edge_swap",
        lambda g: dict(nx.double_edge_swap(g, seed=1).degree),
        lambda g: dict(g.degree),
        where=UNDIRECTED,
    ),
    Law(
        "directed_edge_swap",
        lambda g: dict(nx.directed_edge_swap(g, seed=1).degree),
        lambda g: dict(g.degree),
        where=DIRECTED,
    ),
    Law(
        "greedy_modularity_communities with best_n",
        lambda g: community.greedy_modularity_communities(g, best_n=1),
        holds=lambda g, found: len(found) == 1,
        where="size > 0",
    ),
    Law(
        "partition_quality",
        lambda g: community.partition_quality(g, [set(g)]),
        lambda g: (1, nx.density(g)),
        where="size > 0 and loops == 0 and not multigraph",
    ),
    Law(
        "modularity",
        lambda g: community.modularity(g, [set(g)]),
        lambda g: 0,
        where="size > 0",
        weights="positive",
    ),
    partition_law(community.louvain_communities, seed=1),
    partition_law(community.greedy_modularity_communities, weight="weight"),
    partition_law(community.fast_label_propagation_communities, weight="weight", seed=1),
    partition_law(community.kernighan_lin_bisection, seed=1),
    product_law(
        nx.tensor_product, lambda same, joined, other_same, other_joined: joined and other_joined
    ),
    product_law(
        nx.lexicographic_product,
        lambda same, joined, _, other_joined: joined or (same and other_joined),
    ),
]

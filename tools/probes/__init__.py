"""The calls that sweep_libraries.py tries. Each module lists one library's in `PROBES`."""

import networkx as nx

UNWEIGHTED = "not weighted"
# Small whole weights, so that rounding decides no tie.
TAME = "(not weighted or (not real_weights and min_weight > 0 and max_weight < 10000))"
GRAPH = "not weighted and not directed"
DIGRAPH = "not weighted and directed"
SIMPLE = "not weighted and not multigraph and loops == 0"
SIMPLE_GRAPH = f"{SIMPLE} and not directed"
SIMPLE_DIGRAPH = f"{SIMPLE} and directed"
NETWORK = f"{TAME} and not multigraph"
UNDIRECTED_NETWORK = f"{NETWORK} and not directed"
DAG = "not weighted and directed and acyclic"


class Probe:
    """One call of a library.

    Attributes:
        title: The library's function.
        function: Takes the library's graph, and the arguments of `given`.
        where: The graphs to try.
        options: Further arguments of `check`. `model` becomes a `reference` that gets the graph in
            networkx, and `rule` likewise becomes `holds`.
    """

    def __init__(self, title, function, where, model=None, rule=None, **options):
        self.title = title
        self.function = function
        self.where = where
        self.options = options
        if model:
            options["reference"] = lambda *values: model(*map(in_networkx, values))
        if rule:
            options["holds"] = lambda graph, *rest: rule(in_networkx(graph), *rest)


def in_networkx(value):
    """A library's graph in networkx, with the same ids. Any other value stays as it is."""
    if hasattr(value, "get_edgelist"):
        weights = value.es["weight"] if value.is_weighted() else [1] * value.ecount()
        edges = [(*ends, w) for ends, w in zip(value.get_edgelist(), weights, strict=True)]
        return _made(range(value.vcount()), edges, value.is_directed())
    if hasattr(value, "weighted_edge_list"):
        edges = []
        for u, v, data in value.weighted_edge_list():
            edges.append((u, v, data.get("weight", 1) if isinstance(data, dict) else 1))
        return _made(value.node_indices(), edges, hasattr(value, "in_degree"))
    if hasattr(value, "iterEdges"):
        return _made(value.iterNodes(), list(value.iterEdgesWeights()), value.isDirected())
    if hasattr(value, "tocoo"):
        entries = value.tocoo()
        edges = zip(entries.row.tolist(), entries.col.tolist(), entries.data.tolist(), strict=True)
        return _made(range(value.shape[0]), list(edges), True)
    return value


def _made(nodes, edges, directed):
    pairs = {(u, v) if directed else frozenset((u, v)) for u, v, _ in edges}
    if len(pairs) < len(edges):
        graph = nx.MultiDiGraph() if directed else nx.MultiGraph()
    else:
        graph = nx.DiGraph() if directed else nx.Graph()
    graph.add_nodes_from(nodes)
    graph.add_weighted_edges_from(edges)
    return graph


def ordered(groups):
    """Sets of nodes, in a form in which two collections of them can be compared."""
    return sorted(sorted(group) for group in groups)


def listed(paths):
    return sorted(list(path) for path in paths)


def distances(graph, source):
    return nx.single_source_dijkstra_path_length(graph, source)


def lightest_paths(graph, source, target):
    if not nx.has_path(graph, source, target):
        return []
    # networkx repeats a path where an edge weighs 0.
    return listed(set(map(tuple, nx.all_shortest_paths(graph, source, target, weight="weight"))))


def simple_path_weights(graph, source, target):
    paths = nx.all_simple_paths(graph, source, target)
    return sorted(nx.path_weight(graph, path, "weight") for path in paths)

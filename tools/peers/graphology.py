"""graphology's functions. graphology.js makes the calls, and finds each by question and title."""

from . import Peer

# JavaScript rounds whole numbers past 2**53, so sums of weights have to stay below that.
EXACT = "(not weighted or size == 0 or (min_weight >= 0 and max_weight < 2**44))"
SIMPLE = "not multigraph and loops == 0"
DAG = "directed and acyclic"


def peer(question, title, where=None, bug=None):
    return Peer("graphology", question, title, None, where, bug=bug)


PEERS = [
    peer("degrees", "degree"),
    peer("components", "countConnectedComponents"),
    peer("component_labels", "connectedComponents"),
    peer("strong_component_labels", "stronglyConnectedComponents", "directed"),
    peer("acyclic", "hasCycle", "directed"),
    peer("topological_order", "topologicalSort", DAG),
    peer("topological_generations", "topologicalGenerations", DAG),
    peer("diameter", "diameter"),
    peer("eccentricities", "eccentricity"),
    peer("triangles", "simmelianStrength", f"not directed and {SIMPLE}"),
    peer("distances", "singleSourceLength"),
    peer("distances", "singleSource"),
    peer("weighted_distances", "dijkstra.singleSource", EXACT),
    peer("shortest_path", "bidirectional", "not weighted"),
    peer("shortest_path", "dijkstra.bidirectional", EXACT),
    peer("shortest_path", "astar.bidirectional", EXACT),
    peer("has_path", "willCreateCycle", DAG),
    peer("all_simple_paths", "allSimplePaths"),
    peer("breadth_first_order", "bfsFromNode"),
    peer("breadth_first_layers", "bfsFromNode"),
    peer("depth_first_order", "dfsFromNode"),
    peer("core_numbers", "coreNumber", SIMPLE),
    peer("pagerank", "pagerank"),
    peer("weighted_pagerank", "pagerank", EXACT),
    peer("eigenvector_centrality", "eigenvector"),
    peer("betweenness", "betweenness"),
    peer("weighted_betweenness", "betweenness", EXACT),
    peer("edge_betweenness", "edgeBetweenness"),
    peer("closeness", "closeness"),
    peer("modularity", "modularity", EXACT),
    peer("communities", "louvain", EXACT),
    peer("communities_with_modularity", "louvain.detailed", EXACT),
]

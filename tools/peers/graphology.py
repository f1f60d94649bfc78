"""graphology's functions. graphology.js makes the calls, and finds each by question and title."""

from . import Peer

# JavaScript rounds whole numbers past 2**53, so sums of weights have to stay below that.
EXACT = "(not weighted or size == 0 or (min_weight >= 0 and max_weight < 2**44))"
SIMPLE = "not multigraph and loops == 0"
DAG = "directed and acyclic"


def peer(question, title, where=None, bug=None):
    return Peer("graphology", question, title, None, where, bug=bug)


# Where a call shows a bug, another call beside it leaves those graphs out, to look for a second.
PEERS = [
    peer("degrees", "degree"),
    peer("components", "countConnectedComponents"),
    peer("component_labels", "connectedComponents"),
    peer("strong_component_labels", "stronglyConnectedComponents", "directed"),
    peer("acyclic", "hasCycle", "directed"),
    peer("topological_order", "topologicalSort", DAG),
    peer("topological_generations", "topologicalGenerations", DAG),
    peer("diameter", "diameter", "order > 1"),
    peer("eccentricities", "eccentricity", "order > 1"),
    peer("eccentricities", "eccentricity", bug="`eccentricity` of the only node is infinite"),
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
    peer("depth_first_order", "dfsFromNode", bug="`dfsFromNode` is not depth-first"),
    peer("core_numbers", "coreNumber", SIMPLE),
    peer("pagerank", "pagerank"),
    peer("weighted_pagerank", "pagerank", f"{EXACT} and zero_edges == 0"),
    peer(
        "weighted_pagerank",
        "pagerank",
        EXACT,
        bug="`pagerank` does not converge if all arcs out of a node weigh 0",
    ),
    peer("eigenvector_centrality", "eigenvector"),
    peer(
        "betweenness",
        "betweenness",
        bug="`betweenness` fails inside a dependency on a graph with no nodes",
    ),
    peer("betweenness", "betweenness", "order > 0"),
    peer("weighted_betweenness", "betweenness", f"{EXACT} and order > 0"),
    peer("edge_betweenness", "edgeBetweenness", "order > 0 and not multigraph"),
    peer("closeness", "closeness", "order > 0"),
    peer("modularity", "modularity", f"{EXACT} and not multigraph"),
    peer("communities", "louvain", EXACT),
    peer("communities_with_modularity", "louvain.detailed", f"{EXACT} and loops == 0"),
    peer(
        "communities_with_modularity",
        "louvain.detailed",
        EXACT,
        bug="Louvain reports a wrong modularity for parallel loops",
    ),
]

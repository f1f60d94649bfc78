"""NetworKit's calls. It documents parallel edges as unsupported, so no call gets them."""

import networkit as nk
import networkx as nx
from networkit import centrality, community, components, distance, graphtools

from . import (
    NETWORK,
    SIMPLE,
    SIMPLE_DIGRAPH,
    SIMPLE_GRAPH,
    UNDIRECTED_NETWORK,
    Probe,
    distances,
    in_networkx,
    lightest_paths,
    listed,
    networkit_updates,
    ordered,
)
from .networkit_support import (
    between,
    edge_scores,
    forest_weight,
    halves,
    indexed,
    is_group_of,
    is_half_of_heaviest,
    is_lightest_path,
    is_maximal_independent,
    labels_every_node,
    length,
    mates,
    pairs_within,
    path_to,
    queries_read,
    ran,
    reached,
    scores,
    sfigality,
    squares_by_edge,
    top_closeness,
    top_harmonic,
    triangles_by_edge,
    weighted_edges,
)

REFUSALS = (RuntimeError,)
NODE = ["node"]
PAIR = ["node", "node"]
CONNECTED = f"{SIMPLE_GRAPH} and connected"


def predictor(make, model):
    def call(graph):
        pairs = ordered(nx.non_edges(in_networkx(graph)))
        return [make(graph).run(u, v) for u, v in pairs]

    def reference(graph):
        return [score for *_, score in model(graph, ordered(nx.non_edges(graph)))]

    return Probe(make.__name__, call, f"{SIMPLE_GRAPH} and order < 6", reference)


def detector(make):
    return Probe(
        make.__name__,
        lambda g: ran(make(g)).getPartition(),
        UNDIRECTED_NETWORK,
        rule=labels_every_node,
    )


PROBES = [
    Probe(
        "Betweenness, normalised",
        lambda g: scores(g, centrality.Betweenness(g, True)),
        f"{NETWORK} and order > 2",
        lambda g: nx.betweenness_centrality(g, weight="weight"),
    ),
    Probe(
        "DynBetweenness",
        lambda g: scores(g, centrality.DynBetweenness(g)),
        NETWORK,
        reference=lambda g: scores(g, centrality.Betweenness(g)),
        forms=False,
    ),
    Probe(
        "DegreeCentrality",
        lambda g: scores(g, centrality.DegreeCentrality(g)),
        NETWORK,
        lambda g: {u: len(set(g[u]) - {u}) for u in g},
    ),
    Probe(
        "DegreeCentrality, inward",
        lambda g: scores(g, centrality.DegreeCentrality(g, False, False)),
        f"{NETWORK} and directed",
        lambda g: {u: len(set(g.pred[u]) - {u}) for u in g},
    ),
    Probe(
        "KatzCentrality",
        lambda g: scores(g, centrality.KatzCentrality(g, 0.1, 1)),
        SIMPLE,
        lambda g: nx.katz_centrality(g, tol=1e-10),
    ),
    Probe(
        "LaplacianCentrality",
        lambda g: scores(g, centrality.LaplacianCentrality(g)),
        f"{UNDIRECTED_NETWORK} and loops == 0 and order < 6",
        lambda g: nx.laplacian_centrality(g, normalized=False),
    ),
    Probe(
        "LocalSquareClusteringCoefficient",
        lambda g: scores(g, centrality.LocalSquareClusteringCoefficient(g)),
        SIMPLE_GRAPH,
        nx.square_clustering,
    ),
    Probe("Sfigality", lambda g: scores(g, centrality.Sfigality(g)), SIMPLE_GRAPH, sfigality),
    Probe(
        "TopCloseness",
        lambda g, k, a, b: ran(centrality.TopCloseness(g, k, a, b)).topkScoresList(),
        f"{SIMPLE} and order > 2",
        lambda g, k, *_: top_closeness(g, k),
        given=[[1, 3], [True, False], [True, False]],
    ),
    Probe(
        "TopHarmonicCloseness",
        lambda g, k: ran(centrality.TopHarmonicCloseness(g, k)).topkScoresList(),
        f"{NETWORK} and order > 2",
        top_harmonic,
        given=[[1, 3]],
    ),
    Probe(
        "TopHarmonicCloseness, useNBbound",
        lambda g, k: ran(centrality.TopHarmonicCloseness(g, k, True)).topkScoresList(),
        f"{SIMPLE} and order > 2",
        top_harmonic,
        given=[[1, 3]],
    ),
    Probe(
        "DynTopHarmonicCloseness",
        lambda g, k, bound: ran(centrality.DynTopHarmonicCloseness(g, k, bound)).topkScoresList(),
        f"{SIMPLE} and order > 2",
        lambda g, k, _: top_harmonic(g, k),
        given=[[1, 3], [True, False]],
    ),
    Probe(
        "GroupDegree",
        lambda g: ran(centrality.GroupDegree(g, 2)).groupMaxDegree(),
        f"{SIMPLE} and order > 2",
        rule=is_group_of(2),
    ),
    Probe(
        "GroupCloseness",
        lambda g: ran(centrality.GroupCloseness(g, 2)).groupMaxCloseness(),
        f"{CONNECTED} and order > 2",
        rule=is_group_of(2),
    ),
    Probe(
        "GroupHarmonicCloseness",
        lambda g: ran(centrality.GroupHarmonicCloseness(g, 2)).groupMaxHarmonicCloseness(),
        f"{NETWORK} and order > 2",
        rule=is_group_of(2),
    ),
    Probe(
        "GedWalk",
        lambda g: ran(centrality.GedWalk(g, 2)).groupMaxGedWalk(),
        f"{SIMPLE} and order > 2",
        rule=is_group_of(2),
    ),
    Probe("ApproxBetweenness", lambda g: scores(g, centrality.ApproxBetweenness(g, 0.5)), SIMPLE),
    Probe("EstimateBetweenness", lambda g: scores(g, centrality.EstimateBetweenness(g, 3)), SIMPLE),
    Probe("KPathCentrality", lambda g: scores(g, centrality.KPathCentrality(g)), SIMPLE),
    Probe(
        "SpanningEdgeCentrality",
        lambda g: sum(ran(centrality.SpanningEdgeCentrality(indexed(g), 1e-9)).scores()),
        f"{CONNECTED} and order < 6",
        lambda g: len(g) - 1,
    ),
    Probe(
        "BiconnectedComponents",
        lambda g: ordered(ran(components.BiconnectedComponents(g)).getComponents()),
        SIMPLE_GRAPH,
        lambda g: ordered(nx.biconnected_components(g)),
    ),
    Probe(
        "ParallelConnectedComponents",
        lambda g: ran(components.ParallelConnectedComponents(g)).numberOfComponents(),
        SIMPLE_GRAPH,
        nx.number_connected_components,
    ),
    Probe(
        "extractLargestConnectedComponent",
        lambda g: components.ConnectedComponents.extractLargestConnectedComponent(
            g, True
        ).numberOfNodes(),
        SIMPLE_GRAPH,
        lambda g: max(map(len, nx.connected_components(g))),
    ),
    Probe(
        "Assortativity",
        lambda g: ran(
            nk.correlation.Assortativity(g, ran(centrality.DegreeCentrality(g)).scores())
        ).getCoefficient(),
        f"{CONNECTED} and not regular",
        nx.degree_assortativity_coefficient,
    ),
    Probe(
        "AStar",
        lambda g, s, t: path_to(distance.AStar(g, [0] * g.upperNodeIdBound(), s, t), s, t),
        NETWORK,
        rule=is_lightest_path,
        given=PAIR,
    ),
    Probe(
        "BidirectionalBFS",
        lambda g, s, t: length(ran(distance.BidirectionalBFS(g, s, t)).getDistance()),
        SIMPLE,
        between,
        given=PAIR,
    ),
    Probe(
        "BidirectionalDijkstra",
        lambda g, s, t: length(ran(distance.BidirectionalDijkstra(g, s, t)).getDistance()),
        NETWORK,
        between,
        given=PAIR,
    ),
    Probe(
        "BidirectionalDijkstra, its path",
        lambda g, s, t: path_to(distance.BidirectionalDijkstra(g, s, t), s, t),
        NETWORK,
        rule=is_lightest_path,
        given=PAIR,
    ),
    Probe(
        "Dijkstra, all paths",
        lambda g, s, t: listed(ran(distance.Dijkstra(g, s)).getPaths(t)) if s != t else [[s]],
        NETWORK,
        lightest_paths,
        given=PAIR,
    ),
    Probe(
        "MultiTargetBFS",
        lambda g, s, ends: list(
            map(length, ran(distance.MultiTargetBFS(g, s, sorted(ends))).getDistances())
        ),
        SIMPLE,
        lambda g, s, ends: [between(g, s, t) for t in sorted(ends)],
        given=["node", "nodes"],
    ),
    Probe(
        "MultiTargetDijkstra",
        lambda g, s, ends: list(
            map(length, ran(distance.MultiTargetDijkstra(g, s, sorted(ends))).getDistances())
        ),
        NETWORK,
        lambda g, s, ends: [between(g, s, t) for t in sorted(ends)],
        given=["node", "nodes"],
    ),
    Probe(
        "SPSP",
        lambda g, s, t: length(ran(distance.SPSP(g, [s])).getDistance(s, t)),
        NETWORK,
        between,
        given=PAIR,
    ),
    Probe(
        "PrunedLandmarkLabeling",
        lambda g: queries_read(g, ran(distance.PrunedLandmarkLabeling(g))),
        SIMPLE,
        lambda g: [between(g, u, v) for u in g for v in g],
    ),
    Probe(
        "ReverseBFS",
        lambda g, s: reached(g, ran(distance.ReverseBFS(g, s)).getDistances()),
        SIMPLE_DIGRAPH,
        lambda g, s: distances(g.reverse(), s),
        given=NODE,
    ),
    Probe(
        "NeighborhoodFunction",
        lambda g: ran(distance.NeighborhoodFunction(g)).getNeighborhoodFunction(),
        SIMPLE,
        pairs_within,
    ),
    Probe(
        "EffectiveDiameter",
        lambda g: ran(distance.EffectiveDiameter(g)).getEffectiveDiameter(),
        SIMPLE,
        invariant="value",
    ),
    Probe(
        "Diameter, estimated range",
        lambda g: ran(
            distance.Diameter(g, distance.DiameterAlgo.ESTIMATED_RANGE, 0.1)
        ).getDiameter(),
        CONNECTED,
        rule=lambda g, bounds: bounds[0] <= nx.diameter(g) <= bounds[1],
    ),
    Probe(
        "Diameter, weighted",
        lambda g: ran(distance.Diameter(g, distance.DiameterAlgo.EXACT)).getDiameter()[0],
        f"{NETWORK} and strong_components == 1",
        lambda g: nx.diameter(g, weight="weight"),
    ),
    Probe(
        "CommuteTimeDistance",
        lambda g, s, t: ran(distance.CommuteTimeDistance(g, 1e-9)).distance(s, t) ** 2,
        f"{CONNECTED} and order < 5",
        lambda g, s, t: 2 * g.size() * nx.resistance_distance(g, s, t),
        given=PAIR,
    ),
    Probe(
        "ReachableNodes",
        lambda g, s: ran(nk.reachability.ReachableNodes(g, True)).numberOfReachableNodes(s),
        SIMPLE,
        lambda g, s: len(distances(g, s)),
        given=NODE,
    ),
    Probe(
        "ReachableNodes, bounds",
        lambda g, s: ran(nk.reachability.ReachableNodes(g, False)).numberOfReachableNodesLB(s),
        SIMPLE_DIGRAPH,
        rule=lambda g, least, s: least <= len(distances(g, s)),
        given=NODE,
    ),
    Probe(
        "exactGlobal",
        nk.globals.ClusteringCoefficient.exactGlobal,
        f"{SIMPLE_GRAPH} and max_degree > 1",
        nx.transitivity,
    ),
    Probe(
        "SpanningForest",
        lambda g: ran(nk.graph.SpanningForest(g)).getForest().numberOfEdges(),
        SIMPLE_GRAPH,
        forest_weight,
    ),
    Probe(
        "RandomMaximumSpanningForest",
        lambda g: ran(nk.graph.RandomMaximumSpanningForest(g, [])).getMSF(False).numberOfEdges(),
        SIMPLE_GRAPH,
        forest_weight,
    ),
    Probe("density", graphtools.density, SIMPLE, nx.density),
    Probe("isBipartite", graphtools.isBipartite, UNDIRECTED_NETWORK, nx.is_bipartite),
    Probe(
        "transpose",
        lambda g: weighted_edges(graphtools.transpose(g)),
        f"{NETWORK} and directed",
        lambda g: weighted_edges(g.reverse()),
    ),
    Probe(
        "toUndirected",
        lambda g: ordered(graphtools.toUndirected(g).iterEdges()),
        f"{NETWORK} and directed and opposite_arcs == 0",
        lambda g: ordered(g.edges),
    ),
    Probe(
        "subgraphFromNodes",
        lambda g, nodes: weighted_edges(graphtools.subgraphFromNodes(g, list(nodes))),
        NETWORK,
        lambda g, nodes: weighted_edges(g.subgraph(nodes)),
        given=["nodes"],
    ),
    Probe(
        "Luby", lambda g: nk.independentset.Luby().run(g), SIMPLE_GRAPH, rule=is_maximal_independent
    ),
    Probe(
        "PathGrowingMatcher",
        lambda g: mates(g, nk.matching.PathGrowingMatcher(g)),
        UNDIRECTED_NETWORK,
        rule=is_half_of_heaviest,
    ),
    Probe(
        "SuitorMatcher",
        lambda g: mates(g, nk.matching.SuitorMatcher(g, False)),
        UNDIRECTED_NETWORK,
        rule=is_half_of_heaviest,
    ),
    Probe(
        "MaximalCliques, maximumOnly",
        lambda g: len(ran(nk.clique.MaximalCliques(g, True)).getCliques()[0]),
        f"{SIMPLE_GRAPH} and order > 0",
        lambda g: max(map(len, nx.find_cliques(g))),
    ),
    Probe(
        "EdgeCut",
        lambda g, nodes: community.EdgeCut().getQuality(halves(g, nodes), g),
        UNDIRECTED_NETWORK,
        lambda g, nodes: nx.cut_size(g, nodes, weight="weight"),
        given=["nodes"],
    ),
    Probe(
        "ChibaNishizekiTriangleEdgeScore",
        lambda g: edge_scores(g, nk.sparsification.ChibaNishizekiTriangleEdgeScore(indexed(g))),
        SIMPLE_GRAPH,
        triangles_by_edge,
    ),
    Probe(
        "ChibaNishizekiQuadrangleEdgeScore",
        lambda g: edge_scores(g, nk.sparsification.ChibaNishizekiQuadrangleEdgeScore(indexed(g))),
        SIMPLE_GRAPH,
        squares_by_edge,
    ),
    predictor(nk.linkprediction.JaccardIndex, nx.jaccard_coefficient),
    predictor(nk.linkprediction.AdamicAdarIndex, nx.adamic_adar_index),
    predictor(nk.linkprediction.ResourceAllocationIndex, nx.resource_allocation_index),
    predictor(nk.linkprediction.PreferentialAttachmentIndex, nx.preferential_attachment),
    *map(
        detector,
        [
            community.PLM,
            community.PLP,
            community.LPDegreeOrdered,
            community.ParallelLeiden,
            community.LouvainMapEquation,
        ],
    ),
    *networkit_updates.PROBES,
]

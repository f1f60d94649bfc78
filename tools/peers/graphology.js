// graphology's answers to the oracle's questions, for `shapegen check --batch`.
//
//     shapegen check QUESTION --batch -- node tools/peers/graphology.js QUESTION [FUNCTION]
//
// NODE_PATH must lead to the packages that are loaded below. graphology.py says which graphs each
// function gets.

const readline = require("readline");
const Graph = require("graphology");
const louvain = require("graphology-communities-louvain");
const components = require("graphology-components");
const cores = require("graphology-cores");
const dag = require("graphology-dag");
const metrics = require("graphology-metrics");
const paths = require("graphology-shortest-path");
const simplePaths = require("graphology-simple-path");
const traversal = require("graphology-traversal");

const { centrality } = metrics;
const UNWEIGHTED = { getEdgeWeight: null };
const CONVERGED = { tolerance: 1e-10, maxIterations: 100000 };

function built({ order, edges, directed, weights }) {
  const pairs = edges.map(([u, v]) => (directed || u < v ? `${u} ${v}` : `${v} ${u}`));
  const multi = new Set(pairs).size < edges.length;
  const graph = new Graph({ type: directed ? "directed" : "undirected", multi });
  for (let node = 0; node < order; node++) graph.addNode(node);
  edges.forEach(([u, v], at) => graph.addEdgeWithKey(at, u, v, weights ? { weight: weights[at] } : {}));
  return graph;
}

function mapValues(object, change) {
  return Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value)]));
}

function weightOf(graph, path) {
  let total = 0;
  for (let at = 1; at < path.length; at++) {
    const edges = graph.outboundEdges(path[at - 1], path[at]);
    total += Math.min(...edges.map((edge) => graph.getEdgeAttribute(edge, "weight") ?? 1));
  }
  return total;
}

function visited(search, graph, source) {
  const nodes = [];
  search(graph, source, (node) => void nodes.push(node));
  return nodes;
}

function layers(graph, source) {
  const found = [];
  traversal.bfsFromNode(graph, source, (node, _, depth) => void (found[depth] ??= []).push(node));
  return found;
}

function modularity(graph, groups) {
  const labels = {};
  groups.forEach((group, label) => group.forEach((node) => (labels[node] = label)));
  return metrics.graph.modularity(graph, { getNodeCommunity: (node) => labels[node] });
}

function communitiesWithModularity(graph) {
  const found = louvain.detailed(graph, { randomWalk: false });
  return [found.communities, found.modularity];
}

function triangles(graph) {
  const strengths = Object.values(metrics.edge.simmelianStrength(graph));
  return strengths.reduce((total, strength) => total + strength, 0) / 3;
}

// By question, and then by the function that answers it.
const ANSWERS = {
  degrees: { degree: (g) => g.mapNodes((node) => g.degree(node)) },
  components: { countConnectedComponents: components.countConnectedComponents },
  component_labels: { connectedComponents: components.connectedComponents },
  strong_component_labels: { stronglyConnectedComponents: components.stronglyConnectedComponents },
  acyclic: { hasCycle: (g) => !dag.hasCycle(g) },
  topological_order: { topologicalSort: dag.topologicalSort },
  topological_generations: { topologicalGenerations: dag.topologicalGenerations },
  diameter: { diameter: metrics.graph.diameter },
  eccentricities: { eccentricity: (g) => g.mapNodes((node) => metrics.node.eccentricity(g, node)) },
  triangles: { simmelianStrength: triangles },
  distances: {
    singleSourceLength: paths.singleSourceLength,
    singleSource: (g, s) => mapValues(paths.singleSource(g, s), (path) => path.length - 1),
  },
  weighted_distances: {
    "dijkstra.singleSource": (g, s) =>
      mapValues(paths.dijkstra.singleSource(g, s), (path) => weightOf(g, path)),
  },
  shortest_path: {
    bidirectional: paths.bidirectional,
    "dijkstra.bidirectional": paths.dijkstra.bidirectional,
    "astar.bidirectional": (g, s, t) => paths.astar.bidirectional(g, String(s), String(t)),
  },
  has_path: { willCreateCycle: (g, s, t) => dag.willCreateCycle(g, t, s) },
  all_simple_paths: { allSimplePaths: simplePaths.allSimplePaths },
  breadth_first_order: { bfsFromNode: (g, s) => visited(traversal.bfsFromNode, g, s) },
  breadth_first_layers: { bfsFromNode: layers },
  depth_first_order: { dfsFromNode: (g, s) => visited(traversal.dfsFromNode, g, s) },
  core_numbers: { coreNumber: cores.coreNumber },
  pagerank: { pagerank: (g) => centrality.pagerank(g, { ...UNWEIGHTED, ...CONVERGED }) },
  weighted_pagerank: { pagerank: (g) => centrality.pagerank(g, CONVERGED) },
  eigenvector_centrality: {
    eigenvector: (g) => centrality.eigenvector(g, { ...UNWEIGHTED, ...CONVERGED }),
  },
  betweenness: {
    betweenness: (g) => centrality.betweenness(g, { ...UNWEIGHTED, normalized: false }),
  },
  weighted_betweenness: { betweenness: (g) => centrality.betweenness(g, { normalized: false }) },
  edge_betweenness: {
    edgeBetweenness: (g) =>
      Object.values(centrality.edgeBetweenness(g, { ...UNWEIGHTED, normalized: false })),
  },
  closeness: { closeness: centrality.closeness },
  modularity: { modularity },
  communities: { louvain: (g) => louvain(g, { randomWalk: false }) },
  communities_with_modularity: { "louvain.detailed": communitiesWithModularity },
};

// JSON has no infinity and no NaN, so they go as text.
function spelt(_key, value) {
  return typeof value === "number" && !Number.isFinite(value) ? String(value) : value;
}

const [question, name] = process.argv.slice(2);
const answer = name ? ANSWERS[question][name] : Object.values(ANSWERS[question])[0];
readline.createInterface({ input: process.stdin }).on("line", (line) => {
  const asked = JSON.parse(line);
  let reply;
  try {
    reply = answer(built(asked), ...asked.arguments);
  } catch (error) {
    reply = { error: String(error) };
  }
  console.log(JSON.stringify(reply, spelt));
});

# yaml-language-server: $schema=../../schemas/shape.schema.json
name: trivial.isolated
summary: n nodes and no edge.
description: The nodes are 0 to n-1.
aliases: [IsolatedOnly, empty_graph, edgeless]
tags: [degenerate, elementary]
knobs:
  n: {type: int, min: 0, max: 2**62, default: 5, sweep: [0, 8], summary: Number of nodes.}
  directed: {type: bool, default: false, summary: Make it a digraph.}
directed: directed
build:
  order: n
invariants:
  order: n
  size: 0
  adjacency_spectrum: {is: "[[0, n]]", when: not directed}
  laplacian_spectrum: {is: "[[0, n]]", when: not directed}
  betweenness: "[0] * n"
  pagerank: {is: "[1 / n] * n", when: n > 0}
  max_degree: {is: 0, when: n > 0}
  isolated_nodes: n
  components: n
  strong_components: n
  connected: n == 1
  acyclic: true
  bipartite: true
  planar: true
  diameter: {is: 0 if n == 1 else inf, when: n > 0}
  girth: inf
  clique_number: min(n, 1)
  maximal_cliques: n
  independence_number: n
  chromatic_number: min(n, 1)
  matching_number: 0
  spanning_trees: 1 if n == 1 else 0
  topological_orders: {is: factorial(n), when: directed}
  automorphisms: factorial(n)
  node_orbits: min(n, 1)
  regular: true
  chordal: true
  treewidth: {is: 0, when: n > 0}
  domination_number: n
  vertex_cover_number: 0
  perfect_matchings: int(n == 0)
  chromatic_polynomial: coefficients(x**n for x in range(n + 1))
examples:
  - {directed: true}
drawing:
  knobs: {n: 8}
  layout: circle
related: [empty, complete, self-loop-universe]
peers:
  networkx: empty_graph(n, DiGraph if directed else Graph)
  igraph: Graph(n, directed=directed)
references:
  - title: "GoGraph: package shapegen"
    where: v0.1.0, IsolatedOnly
    url: https://github.com/FlavioCFOliveira/GoGraph

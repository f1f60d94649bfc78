# yaml-language-server: $schema=../../schemas/shape.schema.json
name: trivial.k1
summary: One node and no edge.
description: The node is 0.
aliases: [SingleNode, trivial_graph]
tags: [degenerate, elementary]
knobs:
  directed: {type: bool, default: false, summary: Make it a digraph.}
directed: directed
build:
  order: 1
invariants:
  order: 1
  size: 0
  degrees: [0]
  isolated_nodes: 1
  connected: true
  strong_components: 1
  tree: true
  bipartite: true
  planar: true
  eulerian: true
  hamiltonian: false
  diameter: 0
  radius: 0
  girth: inf
  node_connectivity: 0
  clique_number: 1
  independence_number: 1
  chromatic_number: 1
  spanning_trees: 1
  automorphisms: 1
examples:
  - {directed: true}
related: [empty, k1-selfloop, k2]
peers:
  networkx: trivial_graph(DiGraph if directed else Graph)
  igraph: Graph(1, directed=directed)
references:
  - title: "GoGraph: package shapegen"
    where: v0.1.0, SingleNode
    url: https://github.com/FlavioCFOliveira/GoGraph

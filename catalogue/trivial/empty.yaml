# yaml-language-server: $schema=../../schemas/shape.schema.json
name: trivial.empty
summary: The graph with no nodes.
description: It is the first input to try on any algorithm. Its diameter, radius and extreme degrees are undefined.
aliases: [EmptyGraph, null_graph, nil]
tags: [degenerate, elementary]
knobs:
  directed: {type: bool, default: false, summary: Make it a digraph.}
directed: directed
build:
  order: 0
invariants:
  order: 0
  size: 0
  degrees: []
  components: 0
  strong_components: 0
  connected: false
  acyclic: true
  tree: false
  bipartite: true
  planar: true
  eulerian: false
  hamiltonian: false
  girth: inf
  triangles: 0
  clique_number: 0
  independence_number: 0
  chromatic_number: 0
  matching_number: 0
  spanning_trees: 0
examples:
  - {directed: true}
related: [k1, isolated]
peers:
  networkx: null_graph(DiGraph if directed else Graph)
  igraph: Graph(directed=directed)
references:
  - title: "GoGraph: package shapegen"
    where: v0.1.0, EmptyGraph
    url: https://github.com/FlavioCFOliveira/GoGraph

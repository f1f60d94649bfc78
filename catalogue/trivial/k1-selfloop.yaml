# yaml-language-server: $schema=../../schemas/shape.schema.json
name: trivial.k1-selfloop
summary: One node with a loop.
description: The node is 0. Its loop is one edge, and adds 2 to its degree.
aliases: [trivial.k1.selfloop]
tags: [degenerate, loops, elementary]
knobs:
  directed: {type: bool, default: false, summary: Make the loop an arc.}
  weighted: {type: bool, default: false, summary: Give the loop the weight 1.}
directed: directed
build:
  graph: self_loop_universe(n=1, weighted=weighted, directed=directed)
invariants:
  order: 1
  size: 1
  loops: 1
  degrees: [2]
  out_degrees: {is: [1], when: directed}
  min_weight: {is: 1, when: weighted}
  max_weight: {is: 1, when: weighted}
  isolated_nodes: 0
  connected: true
  acyclic: false
  tree: false
  bipartite: false
  eulerian: true
  hamiltonian: true
  diameter: 0
  girth: 1
  triangles: 0
  bridges: 0
  matching_number: 0
  spanning_trees: 1
examples:
  - {directed: true, weighted: true}
related: [k1, self-loop-universe]
references:
  - title: "GoGraph: package shapegen"
    where: v0.1.0, SingleEdge with selfLoop
    url: https://github.com/FlavioCFOliveira/GoGraph

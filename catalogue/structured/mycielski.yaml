# yaml-language-server: $schema=../../schemas/shape.schema.json
name: structured.mycielski
summary: A graph with no triangle that still needs k colours.
description: >-
  It starts from one node and then one edge. Each further step keeps the n nodes, gives each node v a shadow n+v that
  is joined to the neighbours of v, and joins node 2n to all shadows. At k=3 it is a ring of five, and at k=4 the
  Grötzsch graph. Its clique number is a poor bound on its chromatic number, which makes it hard for exact colouring.
aliases: [mycielski_graph]
tags: [recursive, colouring, counterexample]
knobs:
  k: {type: int, min: 1, max: 22, default: 4, sweep: [1, 6], summary: The chromatic number.}
let:
  n: 3 * 2**(k - 2) - 1 if k > 1 else 1
  m: (7 * 3**(k - 2) + 1) / 2 - n - 1 if k > 1 else 0
build:
  graph: mycielskian(mycielski(k=k - 1)) if k > 2 else complete(n=k)
invariants:
  order: n
  size: m
  min_degree: k - 1
  max_degree: n // 2
  connected: true
  bipartite: k <= 2
  planar: k <= 3
  hamiltonian: k >= 3
  diameter: min(k - 1, 2)
  radius: min(k - 1, 2)
  wiener_index: n * (n - 1) - m
  girth: inf if k <= 2 else 5 if k == 3 else 4
  triangles: 0
  node_connectivity: k - 1
  edge_connectivity: k - 1
  clique_number: min(k, 2)
  maximal_cliques: max(m, 1)
  independence_number: max(n // 2, 1)
  chromatic_number: {is: k, note: Mycielski's theorem.}
  matching_number: n // 2
  automorphisms: k if k <= 2 else 10
  domination_number: max(k - 1, 1)
  vertex_cover_number: n - max(n // 2, 1)
  circumference: n if k >= 3 else 0
  perfect: k <= 2
examples:
  - {k: 5}
drawing:
  let:
    place: [0, 1, 2, 4, 3]
  polar: ["[1, 0.55, 0][node // 5]", "place[node % 5] / 5"]
  when: 3 <= k <= 4
  group: 0 if k <= 2 else 2 * node // (n - 1)
  caption: The ring of five is blue, its shadows are orange, and the node joined to all shadows is green.
related: [chvatal, cycle, kneser, grotzsch]
peers:
  networkx: mycielski_graph(k)
  SageMath: graphs.MycielskiGraph(k)
references:
  - title: Mycielski graph
    where: MathWorld
    url: http://mathworld.wolfram.com/MycielskiGraph.html

# yaml-language-server: $schema=../../schemas/shape.schema.json
name: random.recursive-tree
summary: Each new node is joined to a uniformly random earlier one.
description: >-
  The nodes are numbered in order of arrival, and edge v-1 runs from node v to its parent. It is the simplest growing
  tree. Its depth grows as log(n), where that of a uniform labelled tree grows as sqrt(n), and about half of its nodes
  are leaves. It is uniform-attachment with k = 1.
aliases: [random-recursive-tree, uniform-recursive-tree]
tags: [tree]
seeded: true
law:
  summary: >-
    The parents are independent, so all (n-1)! trees in which every node has a higher number than its parent are
    equally likely.
  uniform: true
  trials:
    - {knobs: {n: 5}, graphs: 24}
knobs:
  n: {type: int, min: 1, max: 2**40, default: 30, sweep: [1, 20], summary: Number of nodes.}
  directed: {type: bool, default: false, summary: Point each edge towards node 0.}
directed: directed
let:
  harmonic: sum(1 / k for k in range(1, n + 1))
build:
  function: uniform_growth:uniform_attachment
  args: {n: n, k: 1, directed: directed}
invariants:
  order: n
  size: n - 1
  tree: true
  acyclic: true
  bipartite: true
  bridges: n - 1
  chromatic_number: min(n, 2)
  out_degrees: {is: "[0] + [1] * (n - 1)", when: directed}
  sources: {mean: n / 2, variance: n / 12, when: directed and n >= 3}
  leaves: {mean: n / 2 + 1 / (n - 1), within: 0, when: n >= 2}
  wiener_index: {mean: n * (n + 1) * harmonic - 2 * n**2, within: 0, when: not directed and n <= 20}
  treewidth: min(n - 1, 1)
  max_cut: n - 1
  feedback_vertex_number: 0
  chromatic_polynomial: coefficients(x * (x - 1)**(n - 1) for x in range(n + 1))
  perfect: true
  outerplanar: true
examples:
  - {n: 20, directed: true}
  - {n: 70_000, seed: 1}
drawing:
  knobs: {n: 28}
  layout: tree
  caption: Each node is below its parent.
  plot: {n: 10_000}
related: [prufer, uniform-attachment, growing-redirect, barabasi-albert]
peers:
  networkx: {call: "gnr_graph(n, 0)", when: directed}
  igraph: Graph.Growing_Random(n, 1, directed, citation=True)
references:
  - title: A survey of recursive trees
    authors: [R. T. Smythe, H. M. Mahmoud]
    year: 1995
    where: Theory of Probability and Mathematical Statistics 51, 1-27

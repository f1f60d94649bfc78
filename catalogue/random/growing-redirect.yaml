# yaml-language-server: $schema=../../schemas/shape.schema.json
name: random.growing-redirect
summary: Each new node points to a random one, or is redirected to its parent.
description: >-
  The nodes are numbered in order of arrival, and arc v-1 runs from node v to its parent. Redirection favours nodes
  with many children, though no new node looks at a degree, and the in-degrees follow a power law with the exponent 1
  + 1/p. At p = 0 it is recursive-tree. At p = 1/2 it approximates the plain growing network, which is barabasi-albert
  with k = 1.
aliases: [gnr_graph]
tags: [tree, scale-free]
seeded: true
law:
  summary: >-
    A new node picks a uniformly random earlier node. With probability p it takes that node's parent instead, unless
    it picked node 0, which has none.
  uniform: false
knobs:
  n: {type: int, min: 1, max: 2**40, default: 40, sweep: [1, 20], summary: Number of nodes.}
  p: {type: probability, default: 0.5, samples: [0, 0.3, 1], summary: Probability of a redirection.}
directed: true
build:
  function: uniform_growth:redirection
invariants:
  order: n
  size: n - 1
  tree: true
  acyclic: true
  bipartite: true
  out_degrees: "[0] + [1] * (n - 1)"
  sinks: 1
  max_in_degree: {is: n - 1, when: p == 1}
  sources:
    mean: (n - p * prod(1 - (1 - p) / t for t in range(2, n))) / (2 - p)
    within: 0
    when: 2 <= n <= 300
    note: Each step adds a source, and removes one if the new node picks a source and is not redirected.
  treewidth: min(n - 1, 1)
  max_cut: n - 1
  feedback_vertex_number: 0
  chromatic_polynomial: coefficients(x * (x - 1)**(n - 1) for x in range(n + 1))
  perfect: true
  outerplanar: true
examples:
  - {n: 70_000, p: 0.7, seed: 1}
drawing:
  knobs: {n: 40}
  layout: stress
  plot: {n: 10_000}
related: [recursive-tree, growing-copy, barabasi-albert]
peers:
  networkx: gnr_graph(n, p)
references:
  - title: Organization of Growing Random Networks
    authors: [P. L. Krapivsky, S. Redner]
    year: 2001
    where: Physical Review E 63, 066123

# yaml-language-server: $schema=../../schemas/shape.schema.json
name: random.dual-barabasi-albert
summary: Preferential attachment in which each new node adds either k1 or k2 edges.
description: >-
  The first max(k1, k2) + 1 nodes are a clique, and the others follow in order of arrival. In Barabási and Albert's
  model the mean degree is always near an even number, and a graph with leaves is a tree. Here the mean degree may be
  anything between 2 * k1 and 2 * k2, and leaves can hang from a dense core.
aliases: [dual-preferential-attachment]
tags: [scale-free]
seeded: true
law:
  summary: >-
    Each new node independently adds k1 edges with probability p, and otherwise k2. It samples earlier nodes in
    proportion to their degrees before its arrival, until it has that many distinct ones.
  uniform: false
knobs:
  n: {type: int, min: 2, max: 2**31, default: 50, samples: [2, 3, 5, 6, 25], summary: Number of nodes in the end.}
  k1: {type: int, min: 1, max: 2**31, default: 1, sweep: [1, 4], summary: Edges of a new node of the first kind.}
  k2: {type: int, min: 1, max: 2**31, default: 3, sweep: [1, 4], summary: Edges of a new node of the second kind.}
  p: {type: probability, default: 0.5, samples: [0, 0.3, 1], summary: Probability that a new node adds k1 edges.}
requires:
  - that: max(k1, k2) < n
    code: bad-start-size
    message: the starting clique has max(k1, k2) + 1 nodes, so n is at least that
let:
  k: max(k1, k2)
  start: binomial(k + 1, 2)
  newcomers: n - k - 1
  fewest: k1 if p == 1 else k2 if p == 0 else min(k1, k2)
  most: k1 if p == 1 else k2 if p == 0 else k
build:
  function: preferential:dual_barabasi_albert
invariants:
  order: n
  size:
    - {min: start + newcomers * fewest, max: start + newcomers * most}
    - mean: start + newcomers * (p * k1 + (1 - p) * k2)
      variance: newcomers * p * (1 - p) * (k1 - k2)**2
  loops: 0
  parallel_edges: 0
  min_degree: {min: fewest, max: k}
  connected: true
  tree: k == 1
  girth: 3 if k > 1 else inf
  edge_connectivity: {min: fewest, max: k}
  node_connectivity: {min: fewest, max: k}
  degeneracy: {is: k, note: "The clique has this degeneracy, and no later node adds more than k edges."}
  clique_number: k + 1
  chromatic_number: {is: k + 1, note: Colour greedily in order of arrival.}
examples:
  - {n: 60, k1: 5, k2: 2, p: 0.2}
  - {n: 15_000, k1: 1, k2: 5, seed: 1}
drawing:
  knobs: {n: 40, k1: 1, k2: 2, p: 0.7}
  layout: stress
  plot: {n: 10_000}
related: [barabasi-albert, nonlinear-attachment, holme-kim]
peers:
  networkx:
    call: dual_barabasi_albert_graph(n, k1, k2, p, initial_graph=complete_graph(max(k1, k2) + 1))
    when: 0 < p < 1
references:
  - title: The dual-Barabasi-Albert model
    authors: [N. Moshiri]
    where: arXiv:1810.10538

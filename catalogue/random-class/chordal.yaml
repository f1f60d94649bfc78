# yaml-language-server: $schema=../../schemas/shape.schema.json
name: random-class.chordal
summary: A random connected graph in which every long cycle has a chord.
description: >-
  The nodes arrive in order. Each is joined to a parent, and to each of the parent's earlier neighbours with
  probability p. So its earlier neighbours are a clique, and n-1 down to 0 is a perfect elimination order. With p and
  `chain` strictly between 0 and 1, every connected chordal graph can occur, up to isomorphism. With p below 1 there
  are fewer than n/(1-p) edges on average; a dense graph needs both p and `chain` near 1.
aliases: [random-chordal]
tags: [chordal]
seeded: true
law:
  summary: >-
    The parent of v is v-1 with probability `chain`, and otherwise a uniformly random earlier node. All choices are
    independent. It is not uniform over chordal graphs. At n=7 the defaults give about 6.4 triangles on average, and a
    uniform labelled chordal graph has 5.0.
  uniform: false
knobs:
  n: {type: int, min: 1, max: 2**31, default: 20, sweep: [1, 14], summary: Number of nodes.}
  p: {type: probability, default: 0.7, summary: Probability of joining each earlier neighbour of the parent.}
  chain: {type: probability, default: 0.5, summary: Probability that the parent is simply the node before.}
build:
  function: classes.tree_like:chordal
invariants:
  order: n
  size:
    - {min: n - 1, max: "binomial(n, 2)"}
    - {is: "binomial(n, 2)", when: p == 1 and chain == 1}
    - {mean: "sum((n - d) * p**(d - 1) for d in range(1, n))", within: 0, when: chain == 1 and 14 < n <= 300}
  loops: 0
  parallel_edges: 0
  connected: true
  chordal: true
  tree: {is: true, when: p == 0}
  interval: {is: true, when: chain == 1}
  cograph: {is: true, when: p == 1}
  max_degree: {is: n - 1, when: p == 1}
  maximal_cliques: {max: "max(n - 1, 1)"}
  perfect: true
examples:
  - {n: 16, p: 0.6, chain: 1}
  - {n: 50_000, p: 0.8, seed: 1}
drawing:
  knobs: {n: 16, p: 0.6, seed: 1}
  plot: {n: 10_000}
related: [k-tree, block-graph, random-interval, split]
peers:
  SageMath: {call: graphs.RandomChordalGraph(n), differs: "It intersects random subtrees, and may be disconnected."}
references:
  - title: Algorithmic Graph Theory and Perfect Graphs
    authors: [Martin Charles Golumbic]
    year: 1980
    where: Academic Press

# yaml-language-server: $schema=../../schemas/shape.schema.json
name: random-class.random-threshold
summary: Each new node joins all the earlier ones, or none, on the toss of a coin.
description: >-
  The nodes arrive in order. Any two neighbourhoods are nested, apart from the two nodes themselves, and no other graph
  has the same degrees. A threshold graph is at once a split graph, a cograph and an interval graph.
tags: [chordal, dense]
seeded: true
law:
  summary: >-
    The n-1 coins are independent, and no two outcomes give isomorphic graphs. So at p = 1/2 it is uniform over the
    2**(n-1) unlabelled threshold graphs.
  uniform: p in [0, 0.5, 1]
  trials:
    - {knobs: {n: 6}, graphs: 32}
knobs:
  n: {type: int, min: 1, max: 2**31, default: 16, sweep: [1, 12], summary: Number of nodes.}
  p: {type: probability, default: 0.5, summary: Probability that a node joins all before it.}
build:
  function: classes.perfect:threshold
invariants:
  order: n
  size:
    - {is: "p * binomial(n, 2)", when: p == 0 or p == 1}
    - {mean: "p * binomial(n, 2)", variance: p * (1 - p) * (n - 1) * n * (2 * n - 1) / 6, when: 12 < n <= 300}
  loops: 0
  parallel_edges: 0
  threshold: true
  cograph: true
  interval: true
  chordal: true
  perfect: true
  split: true
examples:
  - {n: 900, seed: 1}
drawing:
  knobs: {n: 14, p: 0.35}
  layout: circle
  caption: The nodes arrive clockwise from the top.
related: [split, cograph, random-interval, threshold-graph]
references:
  - title: Threshold Graph Limits and Random Threshold Graphs
    authors: [Persi Diaconis, Susan Holmes, Svante Janson]
    year: 2008
    where: Internet Mathematics 5(3), 267-320
    doi: 10.1080/15427951.2008.10129166

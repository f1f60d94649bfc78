# yaml-language-server: $schema=../../schemas/shape.schema.json
name: random-class.split
summary: A clique and an independent set, with random edges between them.
description: >-
  The clique is 0 to n1-1 and the independent set follows. The node data `block_id` records which of the two a node is
  in. Split graphs are the chordal graphs whose complements are chordal, and the simplest model of a core with a
  periphery.
aliases: [random-split]
tags: [chordal]
seeded: true
law:
  summary: >-
    Each pair of a clique node and an independent node is an edge independently. At p = 1/2 all split graphs with
    these two parts are equally likely.
  uniform: p in [0, 0.5, 1]
  trials:
    - {knobs: {n1: 2, n2: 2, p: 0.5}, graphs: 16}
knobs:
  n1: {type: int, min: 1, max: 2**31, default: 6, sweep: [1, 6], summary: Nodes in the clique.}
  n2: {type: int, min: 1, max: 2**40, default: 12, sweep: [1, 8], summary: Nodes in the independent set.}
  p: {type: probability, default: 0.3, summary: Probability of each edge between the two.}
let:
  inner: binomial(n1, 2)
build:
  function: classes.allowed_pairs:split
invariants:
  order: n1 + n2
  size:
    - {min: inner, max: inner + n1 * n2}
    - {is: inner + n1 * n2 * p, when: p == 0 or p == 1}
    - {mean: inner + n1 * n2 * p, variance: n1 * n2 * p * (1 - p), when: n2 > 8}
  loops: 0
  parallel_edges: 0
  community_sizes: "[n1, n2]"
  chordal: true
  threshold: {is: true, when: p == 0 or p == 1}
  clique_number: {min: n1, max: n1 + 1}
  chromatic_number: {min: n1, max: n1 + 1}
  independence_number: {min: n2, max: n2 + 1}
  perfect: true
  split: true
examples:
  - {n1: 300, n2: 20_000, p: 0.04, seed: 1}
drawing:
  knobs: {n1: 5, n2: 10, seed: 1}
  polar: "[1, node / n1] if node < n1 else [2.2, (node - n1 + 0.5) / n2]"
  caption: The clique is blue, and the independent set is orange.
related: [chordal, random-threshold, bipartite-np, sbm]
references:
  - title: Algorithmic Graph Theory and Perfect Graphs
    authors: [Martin Charles Golumbic]
    year: 1980
    where: Academic Press

# yaml-language-server: $schema=../../schemas/shape.schema.json
name: random-class.random-permutation
summary: A random permutation graph, whose edges are the inversions of a random shuffle.
description: >-
  The node data `place` is each node's position after the shuffle. Two nodes are joined if the shuffle reverses their
  order. A clique is a decreasing subsequence, and an independent set an increasing one. With `reach` the shuffle is
  local, and the graph long and sparse.
tags: [dense]
seeded: true
law:
  summary: >-
    Without `reach` it is uniform over the n! permutations, which all give different labelled graphs. With it, the nodes
    are sorted by v + reach * U, for independent U that are uniform from 0 to 1.
  uniform: reach == none
  trials:
    - {knobs: {n: 4}, graphs: 24}
knobs:
  n: {type: int, min: 0, max: 2**31, default: 16, sweep: [0, 12], summary: Number of nodes.}
  reach:
    type: int
    min: 1
    max: 2**31
    default: null
    sweep: [1, 6]
    summary: Nodes this far apart never change order. If it is left out, the shuffle is uniform.
build:
  function: classes.perfect:inversions
invariants:
  order: n
  size:
    - {is: 0, when: reach == 1}
    - {mean: "binomial(n, 2) / 2", variance: n * (n - 1) * (2 * n + 5) / 72, when: reach == none and n > 12}
    - mean: sum((n - d) * (1 - d / reach)**2 / 2 for d in range(1, min(n, reach)))
      within: 0
      when: reach != none and n > 12
  loops: 0
  parallel_edges: 0
  max_degree: {max: 2 * (reach - 1), when: reach != none and n > 0}
  perfect: true
examples:
  - {n: 30, reach: 10}
  - {n: 800, seed: 1}
  - {n: 40_000, reach: 30, seed: 1}
drawing:
  knobs: {n: 10, seed: 1}
  layout: circle
related: [cograph, random-interval, dag-np, permutation]
references:
  - title: Algorithmic Graph Theory and Perfect Graphs
    authors: [Martin Charles Golumbic]
    year: 1980
    where: Academic Press

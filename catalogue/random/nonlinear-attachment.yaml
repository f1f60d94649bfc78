# yaml-language-server: $schema=../../schemas/shape.schema.json
name: random.nonlinear-attachment
summary: Each new node joins k earlier ones, drawn in proportion to a power of their degree.
description: >-
  The first k + 1 nodes are a clique, and the others follow in order of arrival. Arcs run from new to old. Only the
  power 1 gives a power law. Below it the hubs stay small, and above it k nodes take nearly all the edges.


  With power=1 and degree=in it is Price's model of citations, whose degrees have the exponent 2 + appeal / k.
aliases: [nonlinear-preferential-attachment]
tags: [scale-free]
seeded: true
law:
  summary: >-
    A node of degree d has the weight d**power + appeal, where 0**0 is 1. A new node draws k nodes one after another,
    each from those that it has not yet drawn, in proportion to their weights before its arrival.
  uniform: false
knobs:
  n: {type: int, min: 2, max: 2**31, default: 40, samples: [2, 4, 20], summary: Number of nodes in the end.}
  k: {type: int, min: 1, max: 2**31, default: 2, samples: [1, 3], summary: Edges of each new node.}
  power: {type: real, min: 0, max: 30, default: 1.5, samples: [0, 0.5, 1, 30], summary: The power of the degree.}
  appeal: {type: real, min: 0, max: 1e9, default: 1, samples: [0, 2.5], summary: What is added to each weight.}
  degree:
    type: choice
    choices: [total, in]
    default: total
    summary: Count all the edges of a node, or only those from later nodes.
  directed: {type: bool, default: false, summary: Make each edge an arc.}
requires:
  - that: k < n
    code: bad-start-size
    message: the starting clique has k + 1 nodes, so n is at least that
directed: directed
let:
  closed: degree == "in" and appeal == 0 and power > 0
build:
  function: preferential:nonlinear_attachment
invariants:
  order: n
  size: k * n - binomial(k + 1, 2)
  loops: 0
  parallel_edges: 0
  min_degree: k
  max_degree: {is: n - 1, when: closed, note: Only the first k nodes ever have a weight.}
  max_out_degree: {is: k, when: directed}
  sinks: {is: 1, when: directed}
  connected: true
  acyclic: directed or k == 1
  tree: k == 1
  edge_connectivity: k
  node_connectivity: k
  degeneracy: k
  clique_number: k + 1
  chromatic_number: {is: k + 1, note: Colour greedily in order of arrival.}
  sources:
    mean: ((1 + appeal) * n - 1) / (1 + 2 * appeal)
    within: 0
    when: directed and degree == "in" and power == 1 and k == 1
    note: Each step adds a source, and removes one with probability appeal * sources / (size + appeal * order).
examples:
  - {n: 60, k: 1, power: 1, appeal: 0.5, degree: in, directed: true}
  - {n: 9000, k: 3, power: 0.7, seed: 1}
drawing:
  knobs: {n: 45, k: 1, power: 1.6}
  layout: stress
  plot: {n: 10_000, power: 1.2}
related: [barabasi-albert, dual-barabasi-albert, uniform-attachment, directed-scale-free]
peers:
  igraph:
    call: Graph.Barabasi(n, k, outpref=degree == "total", directed=directed, power=power, zero_appeal=appeal)
    when: appeal > 0 and (directed or degree == "total")
references:
  - title: Connectivity of Growing Random Networks
    authors: [P. L. Krapivsky, S. Redner, F. Leyvraz]
    year: 2000
    where: Physical Review Letters 85(21), 4629-4632
    doi: 10.1103/PhysRevLett.85.4629

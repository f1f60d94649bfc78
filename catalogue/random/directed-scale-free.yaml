# yaml-language-server: $schema=../../schemas/shape.schema.json
name: random.directed-scale-free
summary: Preferential attachment by in-degree and out-degree, a model of the web.
description: >-
  It grows an arc at a time from the cycle 0, 1, 2, and both nodes and arcs come in order of arrival. Loops and
  parallel arcs are kept. The in-degrees and out-degrees follow power laws with separate exponents, as those of the
  web do. The defaults are networkx's.



  In networkx a new node can be drawn as the head of its own first arc, if delta_in is above 0. Here, as in the paper,
  only older nodes can.
aliases: [scale_free_graph]
tags: [scale-free, multigraph, loops]
seeded: true
law:
  summary: >-
    Each step adds an arc: with probability alpha from a new node to an old one, with probability beta between two old
    nodes, and otherwise from an old node to a new one. An old tail is drawn in proportion to out-degree + delta_out,
    and an old head independently in proportion to in-degree + delta_in. It ends when node n-1 arrives.
  uniform: false
knobs:
  n: {type: int, min: 3, max: 2**40, default: 30, samples: [3, 4, 20], summary: Number of nodes in the end.}
  alpha: {type: probability, default: 0.41, samples: [0, 0.4, 1], summary: Probability of an arc from a new node.}
  beta: {type: probability, default: 0.54, samples: [0, 0.6, 1], summary: Probability of an arc between old nodes.}
  delta_in: {type: real, min: 0, max: 1e9, default: 0.2, samples: [0, 2], summary: What is added to each in-degree.}
  delta_out: {type: real, min: 0, max: 1e9, default: 0, samples: [0, 2], summary: What is added to each out-degree.}
requires:
  - that: alpha + beta <= 1 and beta < 1
    code: bad-probabilities
    message: alpha and beta add up to 1 at most, and beta is below 1 so that nodes arrive
directed: true
multigraph: true
build:
  function: uniform_growth:directed_scale_free
invariants:
  order: n
  size:
    - min: n
    - {is: n, when: beta == 0}
    - {mean: 3 + (n - 3) / (1 - beta), variance: (n - 3) * beta / (1 - beta)**2}
  connected: true
  acyclic: false
  loops: {is: 0, when: beta == 0}
  girth: [{max: 3, when: n <= 1000}, {is: 3, when: beta == 0}]
  sources:
    - {is: 0, when: alpha == 0}
    - mean: (n - 3) * alpha / (1 - beta)
      variance: (n - 3) * alpha * (1 - alpha - beta) / (1 - beta)**2
      when: delta_in == 0
      note: A node that arrives with no arc in then never gets one.
  sinks:
    - {is: 0, when: alpha + beta == 1}
    - mean: (n - 3) * (1 - alpha - beta) / (1 - beta)
      variance: (n - 3) * alpha * (1 - alpha - beta) / (1 - beta)**2
      when: delta_out == 0
examples:
  - {alpha: 0.4, beta: 0.3, delta_in: 0}
  - {n: 30_000, delta_out: 0.5, seed: 1}
drawing:
  knobs: {n: 30, alpha: 0.6, beta: 0.2, delta_in: 0.5, delta_out: 0.5}
  layout: stress
  plot: {n: 10_000}
related: [barabasi-albert, static-scale-free, rmat]
peers:
  networkx:
    call: scale_free_graph(n, alpha, beta, 1 - alpha - beta, delta_in, delta_out)
    when: delta_in == 0 and alpha > 0 and beta > 0 and alpha + beta < 1
references:
  - title: Directed scale-free graphs
    authors: [B. Bollobás, C. Borgs, J. Chayes, O. Riordan]
    year: 2003
    where: Proceedings of the 14th ACM-SIAM Symposium on Discrete Algorithms, 132-139

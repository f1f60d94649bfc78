# yaml-language-server: $schema=../../schemas/shape.schema.json
name: random.preferential-k-out
summary: Each node sends k arcs, which favour the nodes that already have a high in-degree.
description: >-
  Node v is the tail of the arcs v * k to v * k + k - 1. Loops and parallel arcs are kept. All nodes are there from the
  start, so no node is favoured by its number. A small alpha gathers the arcs on a few nodes, and a large one spreads
  them uniformly. With k=1 it is a random mapping.
aliases: [random_k_out_graph]
tags: [multigraph]
seeded: true
law:
  summary: >-
    Each arc in turn draws its head from all nodes, in proportion to alpha plus their in-degree so far. This is Pólya's
    urn, so the order of the turns does not matter.
  uniform: false
knobs:
  n: {type: int, min: 1, max: 2**31, default: 20, samples: [1, 2, 3, 12], summary: Number of nodes.}
  k: {type: int, min: 0, max: 2**31, default: 2, sweep: [0, 3], summary: Arcs out of each node.}
  alpha:
    type: real
    min: 1e-9
    max: 1e9
    default: 1
    samples: [1e-9, 0.5, 3, 1e9]
    summary: The weight of a node that has no arc in.
directed: true
multigraph: true
let:
  total: n * alpha
build:
  function: preferential:k_out
invariants:
  order: n
  size: n * k
  out_degrees: {is: "[k] * n", when: n <= 100_000}
  min_out_degree: k
  max_out_degree: k
  max_in_degree: {min: k}
  min_in_degree: {max: k}
  sinks: n if k == 0 else 0
  acyclic: k == 0
  loops: {mean: k, variance: k * (n - 1) * alpha / (total + 1)}
  sources:
    mean: n * prod(1 - alpha / (total + i) for i in range(n * k))
    within: 0
    when: n * k <= 100 and 0.01 <= alpha <= 100
  parallel_edges:
    mean: n * k - n**2 * (1 - prod(1 - alpha / (total + i) for i in range(k)))
    within: 0
    when: k <= 100 and 0.01 <= alpha <= 100
examples:
  - {n: 30_000, k: 3, alpha: 0.5, seed: 1}
drawing:
  knobs: {n: 16, k: 2, alpha: 0.7}
  layout: stress
  plot: {n: 10_000}
related: [regular-digraph, directed-scale-free, directed-configuration]
peers:
  networkx: random_k_out_graph(n, k, alpha)
references:
  - title: Distance between two random k-out digraphs, with and without preferential attachment
    authors: [Nicholas R. Peterson, Boris Pittel]
    year: 2013
    url: https://arxiv.org/abs/1311.5961

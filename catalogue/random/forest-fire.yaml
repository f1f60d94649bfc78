# yaml-language-server: $schema=../../schemas/shape.schema.json
name: random.forest-fire
summary: Each new node links to every node that a random fire reaches from an earlier node.
description: >-
  The nodes are numbered in order of arrival. Arcs run from new to old, and come in ascending order. It models
  citations: in-degrees and out-degrees both have heavy tails. Near forward = 0.37 and backward = 0.32 the graph grows
  denser with time while its distances shrink. Not far above that, the size grows almost as n**2.
aliases: [Forest_Fire]
tags: [scale-free]
seeded: true
law:
  summary: >-
    A new node picks earlier nodes, its ambassadors, uniformly and independently, and they start to burn. Each burning
    node in turn sets fire to x of its unburnt out-neighbours and then to y of its unburnt in-neighbours. These are
    chosen uniformly, and if there are too few, all of them burn. x and y are geometric random variables that start at
    0, with means forward / (1 - forward) and backward / (1 - backward). The new node gets an arc to every burnt node.
  uniform: false
knobs:
  n: {type: int, min: 1, max: 2**31, default: 40, samples: [1, 2, 3, 9, 25], summary: Number of nodes in the end.}
  forward: {type: probability, default: 0.37, samples: [0, 0.4, 1], summary: Probability of burning another out-neighbour.}
  backward: {type: probability, default: 0.32, samples: [0, 0.3, 1], summary: Probability of burning another in-neighbour.}
  ambassadors: {type: int, min: 1, max: 1000, default: 1, samples: [1, 3], summary: Draws of a node to start from.}
directed: true
let:
  no_fire: forward == 0 and backward == 0
build:
  function: local_growth:forest_fire
invariants:
  order: n
  size:
    - {min: n - 1, max: "binomial(n, 2)"}
    - {max: ambassadors * (n - 1), when: no_fire}
    - {is: "binomial(n, 2)", when: forward == 1 and backward == 1}
    - mean: n * (sum(1 / k for k in range(1, n + 1)) - 1)
      within: 0
      when: forward == 1 and backward == 0 and ambassadors == 1 and n <= 1000
      note: The fire then reaches every out-neighbour of the ambassador, so the model is the same as growing-copy.
  loops: 0
  parallel_edges: 0
  acyclic: true
  connected: true
  strong_components: n
  sinks: 1
  max_in_degree: {is: n - 1, when: forward == 1}
  tree: {is: true, when: no_fire and ambassadors == 1}
examples:
  - {n: 30, forward: 0.25, backward: 0.1, ambassadors: 2}
  - {n: 12, forward: 1, backward: 0}
  - {n: 10_000, forward: 0.35, seed: 1}
drawing:
  knobs: {n: 20, seed: 4}
  layout: stress
  plot: {n: 10_000}
related: [growing-copy, holme-kim, duplication-divergence]
peers:
  igraph:
    call: Graph.Forest_Fire(n, forward, backward / forward, ambassadors, directed=True)
    when: 0 < forward < 1 and backward < 1
references:
  - title: "Graphs over time: densification laws, shrinking diameters and possible explanations"
    authors: [Jure Leskovec, Jon Kleinberg, Christos Faloutsos]
    year: 2005
    where: KDD '05, 177-187. The law here is that of the authors' corrected version, as in igraph

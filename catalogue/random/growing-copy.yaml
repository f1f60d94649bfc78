# yaml-language-server: $schema=../../schemas/shape.schema.json
name: random.growing-copy
summary: Each new node points to a random one, and to all of that node's out-neighbours.
description: >-
  The nodes are numbered in order of arrival, and each one's arcs come in descending order of their heads. It models
  authors who cite a paper and copy its references. It is the transitive closure of the directed recursive-tree with the
  same seed, so its mean degree grows as log(n).
aliases: [gnc_graph]
tags: [scale-free, chordal]
seeded: true
law:
  summary: >-
    Each new node picks a uniformly random earlier node, so all (n-1)! digraphs that can arise are equally likely.
  uniform: true
  trials:
    - {knobs: {n: 5}, graphs: 24}
knobs:
  n: {type: int, min: 1, max: 2**36, default: 20, sweep: [1, 16], summary: Number of nodes.}
directed: true
let:
  harmonic: sum(1 / k for k in range(1, n + 1))
build:
  function: uniform_growth:copying
invariants:
  order: n
  size:
    - {min: n - 1, max: "binomial(n, 2)"}
    - mean: n * (harmonic - 1)
      variance: n**2 * (2 - sum(1 / k**2 for k in range(1, n + 1))) - n * harmonic
      when: n <= 1000
      note: It is the sum of the depths in the tree that links each node to the node that it picked.
  loops: 0
  parallel_edges: 0
  acyclic: true
  connected: true
  chordal: true
  max_in_degree: n - 1
  sinks: 1
  sources: {mean: n / 2, variance: n / 12, when: n >= 3}
  feedback_vertex_number: 0
  feedback_arc_number: 0
  perfect: true
examples:
  - {n: 7000, seed: 1}
drawing:
  knobs: {n: 14}
  layout: stress
  plot: {n: 10_000}
related: [recursive-tree, growing-redirect, forest-fire]
peers:
  networkx: gnc_graph(n)
references:
  - title: Network Growth by Copying
    authors: [P. L. Krapivsky, S. Redner]
    year: 2005
    where: Physical Review E 71, 036118

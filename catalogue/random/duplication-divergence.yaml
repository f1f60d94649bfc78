# yaml-language-server: $schema=../../schemas/shape.schema.json
name: random.duplication-divergence
summary: Each new node copies a random one, and keeps some of its edges.
description: >-
  It grows from the edge between 0 and 1, and the nodes are numbered in order of arrival. Each edge lists its later
  node first, and the edges come in ascending order. It models how a network of proteins grows as genes are
  duplicated. The mean degree stays bounded for a small p, and grows as a power of n above p = 1/2. A copy is on the
  same side as its original, so the graph is bipartite and has many 4-cycles.
aliases: [duplication_divergence_graph]
tags: [scale-free, bipartite]
seeded: true
law:
  summary: >-
    A uniformly random node is copied, and the copy is joined to each of its neighbours independently with probability
    p. A copy with no edge is thrown away. This goes on until there are n nodes.
  uniform: false
knobs:
  n: {type: int, min: 2, max: 2**30, default: 50, samples: [2, 3, 4, 9, 30], summary: Number of nodes in the end.}
  p:
    type: real
    min: 0.01
    max: 1
    default: 0.4
    samples: [0.01, 0.3, 0.7, 1]
    summary: Probability that an edge is kept. A node takes up to 1/p tries.
build:
  function: duplication:duplication_divergence
invariants:
  order: n
  size:
    - {min: n - 1, max: n**2 // 4}
    - mean: n * (n + 1) / 6
      within: 0
      when: p == 1
      note: The graph is then complete bipartite, and the size of a side is uniform, as in Pólya's urn.
  loops: 0
  parallel_edges: 0
  connected: true
  bipartite: true
  triangles: 0
  chromatic_number: 2
  diameter: {max: 2, when: p == 1}
examples:
  - {n: 40, p: 0.2}
  - {n: 5, p: 1}
  - {n: 12_000, seed: 1}
drawing:
  knobs: {n: 30, p: 0.3, seed: 1}
  plot: {n: 10_000}
related: [partial-duplication, growing-copy, barabasi-albert]
peers:
  networkx: duplication_divergence_graph(n, p)
references:
  - title: Duplication-divergence model of protein interaction network
    authors: [I. Ispolatov, P. L. Krapivsky, A. Yuryev]
    year: 2005
    where: Physical Review E 71, 061911

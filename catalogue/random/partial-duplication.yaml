# yaml-language-server: $schema=../../schemas/shape.schema.json
name: random.partial-duplication
summary: Each new node copies some edges of a random one, and may join it too.
description: >-
  The first n0 nodes form a clique, and the others follow in order of arrival. Each edge lists its later node first,
  and the edges come in ascending order. Unlike duplication-divergence it keeps a copy that gets no edge, and an edge
  from a copy to its original makes triangles. If q is above 0, the expected size grows as n below p = 1/2, and as
  n**(2p) above it.
aliases: [partial_duplication_graph]
tags: [scale-free]
seeded: true
law:
  summary: >-
    Each new node picks a uniformly random earlier node. It is joined to each neighbour of that node with probability
    p, and to the node itself with probability q, all independently.
  uniform: false
knobs:
  n: {type: int, min: 1, max: 2**31, default: 40, samples: [1, 2, 5, 20], summary: Number of nodes in the end.}
  p: {type: probability, default: 0.3, samples: [0, 0.5, 1], summary: Probability that an edge is copied.}
  q: {type: probability, default: 0.7, samples: [0, 0.6, 1], summary: Probability that a copy joins its original.}
  n0: {type: int, min: 1, max: 2**31, default: 3, samples: [1, 2, 4], summary: Nodes of the starting clique.}
requires:
  - {that: n0 <= n, code: bad-start-size, message: the start has at most n nodes}
let:
  known: binomial(n0, 2)
  steady: q / (1 - 2 * p)
build:
  function: duplication:partial_duplication
invariants:
  order: n
  size:
    - {min: known + (n - n0) * floor(q), max: "binomial(n, 2)"}
    - {is: known + (n - n0) * q, when: "p == 0 and q in [0, 1]"}
    - {is: "binomial(n, 2)", when: p == 1 and q == 1}
    - mean: steady * n + (known - steady * n0) * prod(1 + 2 * p / t for t in range(n0, n))
      within: 0
      when: p != 0.5 and n <= 300
      note: With t nodes, a step multiplies the expected size by 1 + 2p/t and adds q.
  loops: 0
  parallel_edges: 0
  connected: {is: true, when: q == 1 or (p == 1 and n0 > 1)}
  clique_number: [{min: n0}, {is: n0, when: q == 0}]
  chromatic_number: {is: n0, when: q == 0, note: A copy can take the colour of its original.}
examples:
  - {n: 20_000, seed: 1}
drawing:
  knobs: {n: 28, q: 1}
  plot: {n: 10_000}
related: [duplication-divergence, growing-copy, recursive-tree]
peers:
  networkx: partial_duplication_graph(n, n0, p, q)
references:
  - title: A Markov chain approach to randomly grown graphs
    authors: [Michael Knudsen, Carsten Wiuf]
    year: 2008
    doi: 10.1155/2008/190836
    where: Journal of Applied Mathematics

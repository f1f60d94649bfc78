# yaml-language-server: $schema=../../schemas/shape.schema.json
name: random.kronecker
summary: "Graph500's Kronecker graph: R-MAT with its nodes renumbered at random."
description: >-
  It is rmat with the same knobs and seed, after one permutation of the nodes, so a node's number says nothing of its
  degree. Loops are kept, and repeated arcs are merged. The arcs keep the order that they have in rmat.
aliases: [graph500]
tags: [scale-free, benchmark]
seeded: true
law:
  summary: >-
    The distribution of rmat, with the nodes renumbered. Up to scale 16 the permutation is exactly uniform. Above that
    it is a four-round Feistel network with random tables, which avoids storing an entry for every node.
  uniform: false
knobs:
  scale: {type: int, min: 0, max: 40, default: 10, sweep: [0, 6], summary: There are 2**scale nodes.}
  edge_factor: {type: int, min: 0, max: 2**20, default: 16, sweep: [0, 8], summary: Draws for each node.}
  a: {type: probability, default: 0.57, summary: Probability of the quadrant with low tails and low heads.}
  b: {type: probability, default: 0.19, sweep: [0, 0.4], summary: Probability of low tails and high heads.}
  c: {type: probability, default: 0.19, sweep: [0, 0.4], summary: Probability of high tails and low heads.}
requires:
  - that: a + b + c <= 1 + 1e-15
    code: chances-exceed-one
    message: the four quadrants' chances add up to 1
directed: true
let:
  d: max(1 - a - b - c, 0)
  draws: edge_factor * 2**scale
  # The cells fall into classes by how many levels chose each quadrant: [how many cells, the chance of each].
  cells: >-
    [[binomial(scale, i) * binomial(scale - i, j) * binomial(scale - i - j, k), a**i * b**j * c**k * d**(scale - i - j - k)]
    for i in range(scale + 1) for j in range(scale - i + 1) for k in range(scale - i - j + 1)]
  uneven: 1 <= scale <= 12 and max(a, b, c, d) < 0.999
build:
  function: rmat:kronecker
invariants:
  order: 2**scale
  size:
    - {min: "min(draws, 1)", max: "min(draws, 4**scale)"}
    - {mean: "sum(cell[0] * (1 - exp(draws * log(1 - cell[1]))) for cell in cells)", within: 0, when: uneven}
  parallel_edges: 0
  loops: {is: 0, when: a == 0 and d == 0 and scale > 0}
examples:
  - {scale: 5, edge_factor: 2}
  - {scale: 4, edge_factor: 1, a: 0, b: 0.5, c: 0.5}
  - {scale: 17, edge_factor: 4, seed: 1}
drawing:
  knobs: {scale: 4, edge_factor: 3}
  layout: circle
  plot: {scale: 14}
related: [rmat, directed-scale-free, static-scale-free]
peers:
  Graphs.jl: kronecker(scale, edge_factor, a, b, c)
references:
  - title: "Graphs.jl: Generators for common graphs"
    where: kronecker
  - title: Graph 500 benchmark specification
    url: http://www.graph500.org/specifications#alg:generator

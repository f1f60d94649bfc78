# yaml-language-server: $schema=../../schemas/shape.schema.json
name: random.rmat
summary: The R-MAT model, which places each arc by recursively choosing a quadrant of the adjacency matrix.
description: >-
  There are 2**scale nodes, and edge_factor * 2**scale draws. Loops are kept, and a repeated arc is dropped and not
  drawn again, so the size is below the number of draws. With the usual probabilities node 0 is the hub.
aliases: [RMAT]
tags: [scale-free, benchmark]
seeded: true
law:
  summary: >-
    The draws are independent. In each draw, every pair of corresponding bits of the tail and the head is (0,0),
    (0,1), (1,0) or (1,1) with probabilities a, b, c and 1-a-b-c.
  uniform: false
knobs:
  scale: {type: int, min: 0, max: 40, default: 10, sweep: [1, 6], summary: There are 2**scale nodes.}
  edge_factor: {type: int, min: 0, max: 2**20, default: 16, sweep: [1, 8], summary: Draws for each node.}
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
  diagonal: "[[binomial(scale, i), a**i * d**(scale - i)] for i in range(scale + 1)]"
  uneven: 1 <= scale <= 12 and max(a, b, c, d) < 0.999
build:
  function: rmat:rmat
streams:
  gograph:
    summary: GoGraph's RMAT.
    function: upstream.gograph:rmat
    requires:
      - that: 1 <= scale <= 30 and 1 <= edge_factor <= 64 and all(100 * x % 1 == 0 for x in [a, b, c])
        code: outside-upstream-range
        message: GoGraph takes a scale of 1 to 30, an edge factor of 1 to 64, and whole percentages
    examples:
      - {scale: 4, edge_factor: 3, seed: 42}
      - {scale: 14, edge_factor: 3, seed: 1}
invariants:
  order: 2**scale
  size:
    - {min: "min(draws, 1)", max: "min(draws, 4**scale)"}
    - {mean: "sum(cell[0] * (1 - exp(draws * log(1 - cell[1]))) for cell in cells)", within: 0, when: uneven}
  parallel_edges: 0
  loops:
    - {is: 0, when: a == 0 and d == 0 and scale > 0}
    - {mean: "sum(cell[0] * (1 - exp(draws * log(1 - cell[1]))) for cell in diagonal)", within: 0, when: uneven}
examples:
  - {scale: 5, edge_factor: 2}
  - {scale: 4, edge_factor: 1, a: 0, b: 0.5, c: 0.5}
  - {scale: 16, edge_factor: 10, seed: 1}
drawing:
  knobs: {scale: 5, edge_factor: 2}
  layout: circle
  plot: {scale: 14}
related: [kronecker, directed-scale-free, static-scale-free]
peers:
  NetworKit:
    call: generators.RmatGenerator(scale, edge_factor, a, b, c, 1 - a - b - c).generate()
    differs: Its graph is undirected, and it draws until it has edge_factor edges for each node.
references:
  - title: "GoGraph: package shapegen"
    where: v0.1.0, RMAT
    url: https://github.com/FlavioCFOliveira/GoGraph
  - title: "R-MAT: A Recursive Model for Graph Mining"
    authors: [Deepayan Chakrabarti, Yiping Zhan, Christos Faloutsos]
    year: 2004
    doi: 10.1137/1.9781611972740.43

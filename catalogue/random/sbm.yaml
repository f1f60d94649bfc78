# yaml-language-server: $schema=../../schemas/shape.schema.json
name: random.sbm
summary: The stochastic block model, in which an edge's probability depends on the blocks of its ends.
description: >-
  Each block has consecutive node numbers, and the node data block_id records each node's block. An empty block keeps
  its number.
aliases: [SBM, stochastic-block-model]
tags: [communities]
seeded: true
law:
  summary: Each pair of distinct nodes is an edge independently.
  uniform: false
knobs:
  sizes:
    type: ints
    min: 0
    max: 2**40
    default: [12, 10, 8]
    samples: [[], [9], [1, 1], [7, 0], [6, 9], [3, 0, 4], [12, 10, 8]]
    summary: Number of nodes in each block.
  p:
    type: matrix
    default: [[0.5, 0.03, 0.01], [0.03, 0.6, 0.03], [0.01, 0.03, 0.7]]
    samples:
      - []
      - [[0.4]]
      - [[1, 0], [0, 1]]
      - [[0, 0.7], [0.7, 0]]
      - [[1, 0.5, 0], [0.5, 0.5, 0.5], [0, 0.5, 0.6]]
      - [[0.1, 0.2], [0.3]]
      - [[0.1, 0.2], [0.3, 0.1]]
      - [[1.5]]
    summary: The symmetric matrix of probabilities between blocks.
requires:
  - that: len(p) == len(sizes)
    code: sbm-block-mismatch
    message: p has one row for each block
  - that: all(len(row) == len(p) for row in p)
    code: sbm-non-square
    message: p has one column for each block
  - that: all(p[a][:a] == [row[a] for row in p[:a]] for a in range(len(p)))
    code: sbm-asymmetric
    message: the edges are undirected, so p is symmetric
  - that: all(0 <= min(row) and max(row) <= 1 for row in p)
    code: sbm-prob-out-of-range
    message: each entry of p is a probability, from 0 to 1
let:
  k: len(sizes)
  # For each pair of blocks: [how many pairs of nodes, the chance of each].
  inner: "[[binomial(sizes[a], 2), p[a][a]] for a in range(k)]"
  outer: "[[sizes[a] * sizes[b], p[a][b]] for a in range(k) for b in range(a)]"
build:
  function: blocks:sbm
streams:
  gograph:
    summary: GoGraph's SBM. It tries every pair, so it is limited here to 10,000 nodes.
    function: upstream.gograph:sbm
    requires:
      - that: sum(sizes) <= 10_000 and all(100 * x % 1 == 0 for row in p for x in row)
        code: outside-upstream-range
        message: this stream takes up to 10,000 nodes, and whole percentages
    examples:
      - {seed: 42}
      - {sizes: [300, 200, 100], seed: 1}
invariants:
  order: sum(sizes)
  size:
    - min: sum(x[0] for x in inner + outer if x[1] == 1)
      max: sum(x[0] for x in inner + outer if x[1] > 0)
    - mean: sum(x[0] * x[1] for x in inner + outer)
      variance: sum(x[0] * x[1] * (1 - x[1]) for x in inner + outer)
  loops: 0
  parallel_edges: 0
  community_sizes: "[size for size in sizes if size > 0]"
  outer_edges:
    mean: sum(x[0] * x[1] for x in outer)
    variance: sum(x[0] * x[1] * (1 - x[1]) for x in outer)
examples:
  - sizes: [5, 4, 6, 3, 0, 5, 1, 4, 6, 5]
    p: "[[0.9 if a == b else 0.03 for b in range(10)] for a in range(10)]"
  - {sizes: [30_000, 20_000], p: [[1e-3, 1e-4], [1e-4, 2e-3]], seed: 1}
drawing:
  knobs: {sizes: [14, 10, 7], p: [[0.4, 0.02, 0.02], [0.02, 0.55, 0.02], [0.02, 0.02, 0.8]]}
  layout: communities
  caption: Colours are the blocks.
related: [planted-partition, sbm-degrees, sbm-affinity, lfr]
peers:
  networkx: stochastic_block_model(sizes, p)
  igraph: Graph.SBM(p, sizes)
references:
  - title: "GoGraph: package shapegen"
    where: v0.1.0, SBM
    url: https://github.com/FlavioCFOliveira/GoGraph
  - title: "Stochastic blockmodels: First steps"
    authors: [Paul W. Holland, Kathryn Blackmond Laskey, Samuel Leinhardt]
    year: 1983
    where: Social Networks 5(2)

# yaml-language-server: $schema=../../schemas/shape.schema.json
name: random.directed-sbm
summary: The directed stochastic block model, in which an arc's probability depends on the blocks of its ends.
description: >-
  Each block has consecutive node numbers, and the node data block_id records each node's block. An empty block keeps
  its number. The matrix need not be symmetric, so the arcs can flow from block to block. The arcs are grouped by pair
  of blocks, and each group is in ascending order.
aliases: [directed-stochastic-block-model]
tags: [communities]
seeded: true
law:
  summary: Each ordered pair of distinct nodes is an arc independently.
  uniform: all(x in [0, 0.5, 1] for row in p for x in row)
  trials:
    - {knobs: {sizes: [2, 1], p: [[0.5, 0.5], [1, 0]]}, graphs: 16}
knobs:
  sizes:
    type: ints
    min: 0
    max: 2**30
    default: [10, 8, 6]
    samples: [[], [9], [1, 1], [7, 0], [6, 9], [3, 0, 4], [10, 8, 6]]
    summary: Number of nodes in each block.
  p:
    type: matrix
    default: [[0.3, 0.05, 0], [0, 0.4, 0.05], [0.03, 0, 0.5]]
    samples:
      - []
      - [[0.4]]
      - [[0, 1], [0, 0]]
      - [[0.1, 0.7], [0.2, 1]]
      - [[1, 0.5, 0], [0, 0.5, 0.5], [0.1, 0.5, 0.6]]
      - [[0.1, 0.2], [0.3]]
      - [[1.5]]
    summary: Probability of an arc from the block of each row to the block of each column.
requires:
  - that: len(p) == len(sizes)
    code: sbm-block-mismatch
    message: p has one row for each block
  - that: all(len(row) == len(p) for row in p)
    code: sbm-non-square
    message: p has one column for each block
  - that: all(0 <= min(row) and max(row) <= 1 for row in p)
    code: sbm-prob-out-of-range
    message: each entry of p is a probability, from 0 to 1
directed: true
let:
  k: len(sizes)
  starts: offsets(sizes)
  # For each ordered pair of blocks: [how many pairs of nodes, the chance of each].
  inner: "[[sizes[a] * (sizes[a] - 1), p[a][a]] for a in range(k)]"
  outer: "[[sizes[a] * sizes[b], p[a][b]] for a in range(k) for b in range(k) if a != b]"
build:
  order: sum(sizes)
  edges:
    # One loop takes all the pairs of two blocks, so that those without an arc are skipped.
    - for: {a: range(k), b: range(k), pair: "range(sizes[a] * sizes[b])"}
      let: {u: "starts[a] + pair // sizes[b]", v: "starts[b] + pair % sizes[b]"}
      if: u != v
      edge: [u, v]
      chance: p[a][b]
node_data:
  block_id: sum(start <= node for start in starts) - 1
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
  acyclic: {is: true, when: "all(max(p[a][:a + 1]) == 0 for a in range(k))"}
examples:
  - {sizes: [30_000, 20_000], p: [[1e-4, 1e-4], [1e-5, 2e-4]], seed: 1}
drawing:
  layout: communities
  caption: Colours are the blocks.
related: [sbm, directed-expected-degree, layered]
peers:
  networkx: stochastic_block_model(sizes, p, directed=True)
  igraph: Graph.SBM(p, sizes, directed=True)
references:
  - title: Stochastic blockmodels for directed graphs
    authors: [Y. J. Wang, G. Y. Wong]
    year: 1987
    where: Journal of the American Statistical Association 82(397), 8-19
  - title: "Stochastic blockmodels: First steps"
    authors: [Paul W. Holland, Kathryn Blackmond Laskey, Samuel Leinhardt]
    year: 1983
    where: Social Networks 5(2)

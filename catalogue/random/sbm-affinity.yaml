# yaml-language-server: $schema=../../schemas/shape.schema.json
name: random.sbm-affinity
summary: Exactly m edges between blocks, drawn in proportion to the blocks' affinities.
description: >-
  Each block has consecutive node numbers, and the node data block_id records each node's block. Only the ratios of
  the affinities matter. The module shapegen.blockmodel builds common affinity matrices, and provides the draws as an
  endless iterator.
aliases: [StochasticBlockModel]
tags: [communities]
seeded: true
law:
  summary: >-
    The first m distinct edges among independent draws of ordered pairs, each in proportion to the affinity of its
    blocks. With equal affinities that is G(n,m). Repeated pairs are skipped, so a dense block gets less than its
    share. With sizes=[10, 90], m=200 and an affinity of 100 within block 0 and 1 elsewhere, that block has 43 edges
    on average, where its share of the affinity would give it 96.
  uniform: len(unique([x for row in affinity for x in row])) <= 1
  trials:
    - {knobs: {sizes: [2, 2], affinity: [[3, 3], [3, 3]], m: 3}, graphs: 20}
knobs:
  sizes:
    type: ints
    min: 0
    max: 2**30
    default: [15, 15]
    samples: [[], [6], [1, 1], [5, 0], [4, 7], [15, 15]]
    summary: Number of nodes in each block.
  affinity:
    type: matrix
    min: 0
    max: 1e300
    default: [[1, 0.05], [0.05, 1]]
    samples: [[], [[2]], [[1, 0], [0, 1]], [[0, 1], [0, 0]], [[1, 1], [1, 1]], [[1, 1e-12], [1e-12, 0]]]
    summary: The weight of a pair, by its two blocks.
  m: {type: int, min: 0, max: 2**40, default: 70, sweep: [0, 30], summary: Number of edges.}
requires:
  - that: len(affinity) == k and all(len(row) == k for row in affinity)
    code: sbm-block-mismatch
    message: affinity has one row and one column for each block
  - that: m <= inner + outer
    code: edge-count-too-high
    message: there are not that many pairs of positive affinity
let:
  k: len(sizes)
  inner: sum(binomial(sizes[a], 2) for a in range(k) if affinity[a][a] > 0)
  outer: sum(sizes[a] * sizes[b] for a in range(k) for b in range(a) if affinity[a][b] + affinity[b][a] > 0)
  even: len(unique([x for row in affinity for x in row])) == 1
build:
  function: weighted_pairs:sbm_affinity
invariants:
  order: sum(sizes)
  size: m
  loops: 0
  parallel_edges: 0
  community_sizes: "[size for size in sizes if size > 0]"
  outer_edges:
    - {min: m - inner, max: "min(m, outer)"}
    - {mean: m * outer / (inner + outer), within: 0, when: even and m > 0}
examples:
  - {affinity: [[1, 1], [1, 1]], m: 40}
  - {sizes: [20_000, 30_000], m: 250_000, seed: 1}
drawing:
  knobs: {sizes: [10, 10, 10], affinity: [[1, 0.08, 0], [0.08, 1, 0.08], [0, 0.08, 1]], m: 75}
  layout: communities
  caption: Colours are the blocks.
related: [sbm, sbm-degrees, erdos-renyi-nm]
peers:
  Graphs.jl: SimpleGraph(sum(sizes), m, sbm::StochasticBlockModel)
references:
  - title: "Graphs.jl: Generators for common graphs"
    where: StochasticBlockModel

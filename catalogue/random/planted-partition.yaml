# yaml-language-server: $schema=../../schemas/shape.schema.json
name: random.planted-partition
summary: k equal blocks, with one probability inside a block and another between blocks.
description: Node v is in block v // block_size, which is also stored as the node data block_id.
aliases: [PlantedPartition, planted_partition_graph]
tags: [communities]
seeded: true
law:
  summary: Each pair of distinct nodes is an edge independently.
  uniform: p_in == p_out == 0.5
  trials:
    - {knobs: {k: 2, block_size: 2, p_in: 0.5, p_out: 0.5}, graphs: 64}
knobs:
  k: {type: int, min: 1, max: 2**31, default: 4, sweep: [1, 6], summary: Number of blocks.}
  block_size: {type: int, min: 0, max: 2**30, default: 25, sweep: [0, 12], summary: Nodes in each block.}
  p_in: {type: probability, default: 0.5, summary: Probability of an edge inside a block.}
  p_out: {type: probability, default: 0.01, summary: Probability of an edge between blocks.}
let:
  inner: k * binomial(block_size, 2)
  outer: binomial(k, 2) * block_size**2
build:
  function: blocks:planted_partition
streams:
  gograph:
    summary: GoGraph's PlantedPartition.
    function: upstream.gograph:planted_partition
    requires:
      - that: k <= 20 and block_size <= 500 and 100 * p_in % 1 == 0 and 100 * p_out % 1 == 0
        code: outside-upstream-range
        message: GoGraph takes up to 20 blocks of up to 500 nodes, and whole percentages
    examples:
      - {k: 3, block_size: 6, p_out: 0.05, seed: 42}
      - {k: 3, block_size: 280, seed: 1}
invariants:
  order: k * block_size
  size:
    - {min: inner * (p_in == 1) + outer * (p_out == 1), max: inner * (p_in > 0) + outer * (p_out > 0)}
    - {mean: inner * p_in + outer * p_out, variance: inner * p_in * (1 - p_in) + outer * p_out * (1 - p_out)}
  loops: 0
  parallel_edges: 0
  community_sizes: "[block_size] * k if block_size > 0 else []"
  outer_edges:
    - {is: outer * p_out, when: p_out == 0 or p_out == 1}
    - {mean: outer * p_out, variance: outer * p_out * (1 - p_out)}
  components: {is: k, when: p_in == 1 and p_out == 0 and block_size > 0}
examples:
  - {k: 500, block_size: 100, p_in: 0.2, p_out: 2e-4, seed: 1}
drawing:
  knobs: {k: 4, block_size: 9, p_in: 0.6, p_out: 0.02}
  layout: communities
  caption: Colours are the blocks.
related: [sbm, relaxed-caveman, lfr, planted-colouring]
peers:
  networkx: planted_partition_graph(k, block_size, p_in, p_out)
references:
  - title: "GoGraph: package shapegen"
    where: v0.1.0, PlantedPartition
    url: https://github.com/FlavioCFOliveira/GoGraph
  - title: Algorithms for graph partitioning on the planted partition model
    authors: [Anne Condon, Richard M. Karp]
    year: 2001
    where: Random Structures and Algorithms 18(2)

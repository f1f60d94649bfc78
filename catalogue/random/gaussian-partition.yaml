# yaml-language-server: $schema=../../schemas/shape.schema.json
name: random.gaussian-partition
summary: A planted partition whose blocks have normally distributed sizes.
description: >-
  Each block has consecutive node numbers, and the node data block_id records each node's block. The edges come in
  ascending order. It tests a clustering method on blocks of unequal size, whose number is not known beforehand. The
  last block takes the nodes that are left, and so may be much smaller than the others.



  networkx's s and v give block_size = s - 1/2 and spread = s / v + 1/2.
aliases: [gaussian-random-partition]
tags: [communities]
seeded: true
law:
  summary: >-
    Each size is an independent normal draw, rounded to the nearest integer with halves up, and discarded if that is
    below 1. Blocks are added until they contain n nodes, and the last is cut to fit. Given the blocks, each pair of
    distinct nodes is an edge independently.
  uniform: p_in == p_out == 0.5
  trials:
    - {knobs: {n: 3, block_size: 2, spread: 1, p_in: 0.5, p_out: 0.5}, graphs: 8}
knobs:
  n: {type: int, min: 1, max: 2**31, default: 60, samples: [1, 2, 23], summary: Number of nodes.}
  block_size: {type: real, min: 1, max: 2**31, default: 12, samples: [1, 4.5, 30], summary: The mean of the normal law.}
  spread: {type: real, min: 0, max: 2**31, default: 4, samples: [0, 3], summary: Its standard deviation.}
  p_in: {type: probability, default: 0.5, samples: [0, 0.5, 1], summary: Probability of an edge inside a block.}
  p_out: {type: probability, default: 0.02, samples: [0, 0.5, 1], summary: Probability of an edge between blocks.}
let:
  pairs: binomial(n, 2)
  s: floor(block_size + 1 / 2)
  inner: n // s * binomial(s, 2) + binomial(n % s, 2)
  outer: pairs - inner
build:
  function: gaussian_partition:gaussian_partition
invariants:
  order: n
  size:
    - {min: pairs * (p_in == p_out == 1), max: pairs * (p_in + p_out > 0)}
    - {mean: pairs * p_in, variance: pairs * p_in * (1 - p_in), when: p_in == p_out}
    - mean: inner * p_in + outer * p_out
      variance: inner * p_in * (1 - p_in) + outer * p_out * (1 - p_out)
      when: spread == 0
  loops: 0
  parallel_edges: 0
  community_sizes: {is: "[s] * (n // s) + [n % s] * (n % s > 0)", when: spread == 0}
  outer_edges: [{is: 0, when: p_out == 0}, {is: outer, when: p_out == 1 and spread == 0}]
  cograph:
    is: true
    when: p_in in [0, 1] and p_out in [0, 1]
    note: It is then a union of cliques, or the complement of one.
examples:
  - {n: 40, block_size: 3, spread: 5, p_in: 0.9, p_out: 0.05}
  - {n: 40, spread: 0, p_out: 0.1}
  - {n: 20_000, block_size: 40, spread: 15, p_in: 0.2, p_out: 1e-4, seed: 1}
drawing:
  knobs: {n: 42, block_size: 9, spread: 4, p_in: 0.6, p_out: 0.025}
  layout: communities
  caption: Colours are the blocks.
  plot: {n: 10_000, block_size: 40, spread: 15, p_out: 2e-4}
related: [planted-partition, sbm, lfr]
peers:
  networkx:
    call: gaussian_random_partition_graph(n, block_size + 0.5, (block_size + 0.5) / (spread - 0.5), p_in, p_out)
    when: spread > 0.5 and block_size + 0.5 <= n
references:
  - title: Experiments on Graph Clustering Algorithms
    authors: [Ulrik Brandes, Marco Gaertler, Dorothea Wagner]
    year: 2003
    where: 11th European Symposium on Algorithms

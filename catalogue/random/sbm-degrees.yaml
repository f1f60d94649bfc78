# yaml-language-server: $schema=../../schemas/shape.schema.json
name: random.sbm-degrees
summary: The stochastic block model, given by mean degrees within and between blocks.
description: >-
  Each block has consecutive node numbers, and the node data block_id records each node's block. For a <= b, c[a][b]
  is the mean number of neighbours in block b of a node in block a; the entries below the diagonal are not read.
  Without c, the matrix has c_in on the diagonal and c_out elsewhere. So c_out is the mean for each other block, and
  not a total.
tags: [communities]
seeded: true
law:
  summary: Each pair is an edge independently, with probability c[a][a] / (sizes[a] - 1) or c[a][b] / sizes[b].
  uniform: false
knobs:
  sizes:
    type: ints
    min: 0
    max: 2**40
    default: [12, 12, 12]
    samples: [[], [1], [8], [5, 9], [1, 6], [12, 12, 12]]
    summary: Number of nodes in each block.
  c_in: {type: real, min: 0, default: 5, sweep: [0, 4], summary: Mean neighbours in a node's own block.}
  c_out: {type: real, min: 0, default: 0.25, sweep: [0, 2], summary: Mean neighbours in each later block.}
  c:
    type: matrix
    min: 0
    default: null
    samples: [null, [[3, 1], [0, 4]], [[0, 6], [0, 5]]]
    summary: All the mean degrees, in place of c_in and c_out.
requires:
  - that: c == none or (len(c) == k and all(len(row) == k for row in c))
    code: sbm-block-mismatch
    message: c has one row and one column for each block
  - that: scalars_fit if c == none else matrix_fits
    code: degree-too-high
    message: a node cannot have more neighbours in a block than the block has other nodes
let:
  k: len(sizes)
  filled: "[a for a in range(k) if sizes[a] > 0]"
  scalars_fit: all(c_in <= sizes[a] - 1 for a in filled) and all(c_out <= sizes[b] for b in filled[1:])
  matrix_fits: all(c[a][b] <= sizes[b] - (a == b) for a in filled for b in filled if a <= b)
  inner: sum(sizes[a] * (c_in if c == none else c[a][a]) for a in filled) / 2
  outer: >-
    c_out * sum(sizes[filled[i]] * (len(filled) - 1 - i) for i in range(len(filled))) if c == none
    else sum(sizes[a] * c[a][b] for a in filled for b in filled if a < b)
build:
  function: blocks:sbm_degrees
invariants:
  order: sum(sizes)
  size: {mean: inner + outer, within: 0}
  loops: 0
  parallel_edges: 0
  community_sizes: "[size for size in sizes if size > 0]"
  outer_edges: {mean: outer, within: 0}
examples:
  - {sizes: [10, 20], c: [[4, 1], [0, 3]]}
  - {sizes: [30_000, 20_000], c_in: 30, c_out: 2, seed: 1}
  - {sizes: "[40, 60] * 600", c_in: 3, c_out: 0.001, seed: 1}
drawing:
  knobs: {sizes: [12, 12, 12], c_in: 5, c_out: 0.25}
  layout: communities
  caption: Colours are the blocks.
related: [sbm, sbm-affinity, planted-partition]
peers:
  Graphs.jl: {call: "stochastic_block_model(c_in, c_out, sizes)", when: c == none}
references:
  - title: "Graphs.jl: Generators for common graphs"
    where: stochastic_block_model

# yaml-language-server: $schema=../../schemas/shape.schema.json
name: random-class.cactus
summary: A uniform random tree of cycles, which meet in single nodes.
description: >-
  No edge lies on two cycles. There are `copies` cycles for each entry of `sizes`, and a size of 2 means a bridge. The
  nodes are numbered at random.
aliases: [random-cactus]
tags: [planar]
seeded: true
law:
  summary: Uniform over all connected labelled graphs whose blocks are cycles and bridges of these sizes.
  uniform: true
  trials:
    - {knobs: {sizes: [3], copies: 2}, graphs: 15}
knobs:
  sizes:
    type: ints
    min: 2
    max: 2**31
    min_length: 1
    default: [2, 3, 4, 5]
    sweep: [2, 5]
    sweep_length: [1, 2]
    summary: The nodes in each kind of block.
  copies: {type: int, min: 1, max: 2**31, default: 2, samples: [1, 2, 3, 2147483648], summary: Blocks of each kind.}
requires:
  - {that: n <= 2**31, code: too-many-nodes, message: the graph can have 2**31 nodes at most}
let:
  b: copies * len(sizes)
  n: 1 + copies * sum(s - 1 for s in sizes)
  cycles: "[s for s in sizes if s > 2]"
  even: all(s % 2 == 0 for s in sizes)
build:
  function: classes.tree_like:cactus
invariants:
  order: n
  size: n - 1 + copies * len(cycles)
  loops: 0
  parallel_edges: 0
  connected: true
  planar: true
  blocks: b
  bridges: b - copies * len(cycles)
  articulation_points: {min: "min(b - 1, 1)", max: b - 1}
  edge_connectivity: 2 if min(sizes) > 2 else 1
  eulerian: min(sizes) > 2
  bipartite: even
  chordal: max(sizes) <= 3
  girth: min(cycles + [inf])
  triangles: copies * sum(s == 3 for s in sizes)
  spanning_trees: prod(cycles)**copies
  degeneracy: min(max(sizes) - 1, 2)
  chromatic_number: 2 if even else 3
  treewidth: min(max(sizes) - 1, 2)
  max_cut: copies * sum(s - s % 2 if s > 2 else 1 for s in sizes)
  feedback_arc_number: copies * len(cycles)
  circumference: max(cycles + [0])
  four_cycles: copies * sum(s == 4 for s in sizes)
  chromatic_polynomial: >-
    coefficients(0 if x == 0 else x * prod(((x - 1)**s + (-1)**s * (x - 1)) / x for s in sizes)**copies
    for x in range(n + 1))
  perfect: all(s % 2 == 0 or s == 3 for s in sizes)
  outerplanar: true
examples:
  - {sizes: [2, 3, 8], copies: 2200, seed: 1}
drawing:
  knobs: {sizes: [3, 4, 5, 6], copies: 2, seed: 7}
related: [block-graph, series-parallel, forest, windmill]
references:
  - title: On the number of Husimi trees, I
    authors: [F. Harary, G. E. Uhlenbeck]
    year: 1953
    where: Proceedings of the National Academy of Sciences 39(4), 315-322
    doi: 10.1073/pnas.39.4.315

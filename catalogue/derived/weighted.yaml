# yaml-language-server: $schema=../../schemas/shape.schema.json
name: derived.weighted
summary: A given graph with new random weights.
description: >-
  The nodes and edges stay as they are. The weights are uniform from low to high, both included. Then a fraction
  `zeros` of the weights are set to 0, and a fraction `negatives` are negated. Both counts are rounded up. On an
  undirected graph a negative edge is a negative cycle.
tags: [weighted]
seeded: true
law:
  summary: All weightings that meet the knobs are equally likely; reals are drawn from 2**52 evenly spaced values.
  uniform: kind == "int"
  trials:
    - {knobs: {graph: "path(n=4)", high: 4, distinct: true}, graphs: 24}
    - {knobs: {graph: "path(n=4)", high: 2, zeros: 0.3, negatives: 0.3}, graphs: 24}
knobs:
  graph:
    type: graph
    default: petersen()
    samples: ["empty()", "k1-selfloop(weighted=true)", "parallel-digon(k=4)", "wheel(n=6, directed=true)"]
    summary: The graph to give weights to.
  kind: {type: choice, choices: [int, real], default: int, summary: Whole numbers or reals.}
  low: {type: real, min: -2**53, max: 2**53, default: 1, samples: [1, -3, 0.5, 4], summary: Least weight.}
  high:
    type: real
    min: -2**53
    max: 2**53
    default: null
    samples: [null, 2, 9]
    summary: "Greatest weight. If left out it is low + 99, or as much more as distinct weights need."
  distinct: {type: bool, default: false, summary: "Make all weights differ, so that a minimum spanning tree is unique."}
  zeros: {type: probability, default: 0, samples: [0, 0.2, 0.7], summary: Share of the edges of weight 0.}
  negatives: {type: probability, default: 0, samples: [0, 0.5], summary: Share of the edges whose weight is negated.}
requires:
  - that: low <= top and (kind == "real" or low % 1 == top % 1 == 0)
    code: bad-weight-range
    message: low is at most high, and both are whole for whole weights
  - that: zeros + negatives == 0 or (low > 0 and zeros + negatives <= 1)
    code: bad-weight-shares
    message: with zeros or negatives, low is above 0 and the two shares add up to 1 at most
  - that: not distinct or (zero_count <= 1 and (m <= top - low + 1 if kind == "int" else low < top))
    code: range-too-narrow
    message: distinct weights need as many values as edges, and at most one 0
directed: graph.directed
multigraph: graph.multigraph
let:
  m: graph.size
  top: low + max(99, m - 1 if distinct else 0) if high == none else high
  zero_count: ceil(zeros * m)
  negative_count: min(ceil(negatives * m), m - zero_count)
build:
  function: derived:weighted
  args: {graph: graph, kind: kind, low: low, high: top, distinct: distinct, zeros: zeros, negatives: negatives}
invariants:
  order: graph.order
  size: m
  min_weight: {min: -top if negatives > 0 else 0 if zeros > 0 else low, when: m > 0}
  max_weight: {max: top, when: m > 0}
  zero_edges: {is: zero_count, when: low > 0}
  negative_edges: {is: negative_count, when: low > 0}
  distinct_weights: {is: m, when: distinct}
  total_weight: {mean: (m - zero_count - 2 * negative_count) * (low + top) / 2, within: 0}
examples:
  - {kind: real, low: 0, high: 1}
  - {distinct: true, zeros: 0.05, negatives: 0.3}
  - {graph: "grid(m=400, n=400)", distinct: true, seed: 1}
drawing:
  knobs: {graph: "grid(m=3, n=3)", high: 9}
  caption: A grid, with the weights on its edges.
related: [graphbase-lengths, shuffled, negative-weight-acyclic]
references:
  - title: "The Stanford GraphBase: GB_RAND"
    authors: [Donald E. Knuth]
    year: 1993
    where: "random_lengths, which this extends"

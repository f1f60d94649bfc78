# yaml-language-server: $schema=../../schemas/shape.schema.json
name: random.graphbase-lengths
summary: "Knuth's random_lengths: a given graph with a new random length on each edge."
description: >-
  The nodes and edges stay as they are, and the lengths are the weights. They are those that the Stanford GraphBase
  gives for the same seed, taken modulo 2**31, if the edges were made in the same order.
aliases: [random_lengths]
tags: [weighted]
seeded: true
law:
  summary: The lengths are independent, and without a distribution they are uniform.
  uniform: dist == none
  trials:
    - {knobs: {graph: "path(n=4)", min_length: 1, max_length: 3}, graphs: 27}
knobs:
  graph:
    type: graph
    default: petersen()
    samples: ["empty()", "self-loop-universe(n=3)", "parallel-digon(k=4)", "wheel(n=6, directed=true)", "petersen()"]
    summary: The graph to give lengths to.
  min_length: {type: int, min: -2**62, max: 2**62, default: 1, sweep: [-1, 2], summary: Least length of an edge.}
  max_length: {type: int, min: -2**62, max: 2**62, default: 100, sweep: [1, 4], summary: Greatest length of an edge.}
  dist:
    type: ints
    min: 0
    max: 2**30
    default: null
    samples: [null, "[2**29, 2**28, 2**28]"]
    summary: Probability of each length from the least up, adding up to 2**30; uniform if left out.
requires:
  - that: 0 <= max_length - min_length < 2**31
    code: bad-length-range
    message: max_length is at least min_length, and less than 2**31 above it
  - that: dist == none or (len(dist) == lengths and sum(dist) == 2**30)
    code: bad-distribution
    message: the distribution has an entry for each length, and they add up to 2**30
directed: graph.directed
multigraph: graph.multigraph
let:
  lengths: max_length - min_length + 1
  above: (lengths - 1) / 2 if dist == none else sum(i * dist[i] for i in range(lengths)) / 2**30
  squared: (lengths - 1) * (2 * lengths - 1) / 6 if dist == none else sum(i**2 * dist[i] for i in range(lengths)) / 2**30
build:
  function: graphbase:random_lengths
invariants:
  order: graph.order
  size: graph.size
  min_weight: {min: min_length, when: graph.size > 0}
  max_weight: {max: max_length, when: graph.size > 0}
  total_weight: {mean: graph.size * (min_length + above), variance: graph.size * (squared - above**2)}
examples:
  - {max_length: 3, dist: "[2**29, 2**28, 2**28]"}
  - {graph: "grid(m=150, n=150)", seed: 1}
drawing:
  knobs: {graph: "wheel(n=7)", max_length: 9}
  caption: A wheel, with the lengths on its edges.
related: [graphbase, weighted]
references:
  - title: "The Stanford GraphBase: GB_RAND"
    authors: [Donald E. Knuth]
    year: 1993
    where: random_lengths
